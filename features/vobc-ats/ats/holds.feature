@role:ats
Feature: Holding a train at a platform
  A and B are two platforms of the train's trip. The hold command is yes (0x55) or no (0xAA).

  Background:
    Given the profile declares "function hold" as used
    And a train of the timetable that "soon stops at two platforms"

  Rule: 04011.2 6.3.2.2.2 Table 19 note c A hold is sent while the maximum safe front is in a held platform, and no hold at all other times

    @id:ATS-HOLD-001 @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.hold-platform @fault:default-for-no-hold
    Scenario: Without a hold the ATS says so, on the line and in a platform
      Then the ATS steadily sends an "ATO command" whose "hold command" is no
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" with
        | hold command  | no      |
        | hold platform | default |

    @id:ATS-HOLD-002 @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.hold-platform @needs:setHold
    @fault:ignores-holds @fault:holds-before-platform @fault:holds-until-rear-leaves @fault:hold-without-platform
    Scenario: The hold is sent just while the maximum safe front is in the platform
      When the centre sets the hold at A
      And the train approaches platform A
      Then the ATS steadily sends an "ATO command" whose "hold command" is no
      When the train enters platform A
      Then the ATS steadily sends an "ATO command" with
        | hold command  | yes |
        | hold platform | A   |
      When the train nears the end of platform A
      Then the ATS steadily sends an "ATO command" whose "hold command" is yes
      When the train noses out of platform A
      Then the ATS steadily sends an "ATO command" with
        | hold command  | no      |
        | hold platform | default |

  Rule: 04011.2 6.3.2.2.2 Table 19 note c Holds are set and cancelled at any time, for one platform or several, and cancelled for the line

    @id:ATS-HOLD-003 @req:04011.2:6.3.2.2.2.table19.note-c.2 @req:04011.2:6.3.2.2.2.table19.note-c.4 @needs:setHold @fault:keeps-cancelled-hold
    Scenario Outline: The <workstation> sets and cancels a hold during the stop
      When the train stops on the mark of platform A
      And the <workstation> sets the hold at A
      Then the ATS steadily sends an "ATO command" whose "hold command" is yes
      When the <workstation> cancels the hold at A
      Then the ATS steadily sends an "ATO command" whose "hold command" is no

      @req:04011.2:6.3.2.2.2.table19.note-c.1
      Examples: The centre
        | case | workstation |
        | 01   | centre      |

      Examples: A station
        | case | workstation |
        | 02   | station     |

    @id:ATS-HOLD-004 @req:04011.2:6.3.2.2.2.table19.note-c.1 @needs:setHold @fault:holds-only-first-of-several
    Scenario: Several platforms are held and released at once
      When the centre sets the hold at A+B
      And the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "hold platform" is A
      When the train enters platform B
      Then the ATS steadily sends an "ATO command" whose "hold platform" is B
      When the centre cancels the hold at A+B
      Then the ATS steadily sends an "ATO command" whose "hold command" is no

    @id:ATS-HOLD-005 @req:04011.2:6.3.2.2.2.table19.note-c.1 @needs:setHold @needs:cancelAllHolds @fault:ignores-line-wide-cancel
    Scenario: The holds of the whole line are cancelled
      When the centre sets the hold at A+B
      And the train stops on the mark of platform A
      Given the ATS steadily sends an "ATO command" whose "hold command" is yes
      When the dispatcher presses "cancellation of all holds"
      Then the ATS steadily sends an "ATO command" whose "hold command" is no
      When the train enters platform B
      Then the ATS steadily sends an "ATO command" whose "hold command" is no

  Rule: 04011.2 6.3.2.2.2 Table 19 note c Centre and station cancel only their own holds, but a station that is cut off can force the centre's off

    @id:ATS-HOLD-006 @req:04011.2:6.3.2.2.2.table19.note-c.2 @needs:setHold @fault:anyone-cancels-holds
    Scenario Outline: The <other> cannot cancel the <owner>'s hold
      When the train enters platform A
      And the <owner> sets the hold at A
      Given the ATS steadily sends an "ATO command" whose "hold command" is yes
      When the <other> cancels the hold at A
      Then the ATS steadily sends an "ATO command" whose "hold command" is yes

      Examples:
        | case | owner   | other   |
        | 01   | centre  | station |
        | 02   | station | centre  |

    @id:ATS-HOLD-011 @req:04011.2:6.3.2.2.2.table19.note-c.2 @needs:setHold
    @fault:later-hold-replaces-earlier @fault:cancels-holds-everywhere @fault:holds-only-once
    Scenario: A hold outlasts the other holds that come and go, and can be set again
      When the train enters platform A
      And the centre sets the hold at A
      Given the ATS steadily sends an "ATO command" whose "hold command" is yes
      When the station sets the hold at A
      And the centre sets the hold at B
      And the station cancels the hold at A
      And the centre cancels the hold at B
      Then under 04011.2:6.3.2.2.2.table19.note-c.2, 04011.2:6.3.2.2.2.table19.note-c.6:
      And the ATS goes on sending an "ATO command" whose "hold command" is yes
      When the centre cancels the hold at A
      Then under 04011.2:6.3.2.2.2.table19.note-c.4:
      And the ATS sends an "ATO command" whose "hold command" is no
      When the centre sets the hold at A
      Then the ATS steadily sends an "ATO command" whose "hold command" is yes

    @id:ATS-HOLD-007 @req:04011.2:6.3.2.2.2.table19.note-c.2.forced @needs:setHold @needs:setCentreLink @fault:cannot-force-hold-off
    Scenario: A station that is cut off forces the centre's hold off
      When the train enters platform A
      And the centre sets the hold at A
      Given the ATS steadily sends an "ATO command" whose "hold command" is yes
      When the bench sets "link between centre and station" to failed
      And the station forces off the hold at A
      And the bench sets "link between centre and station" to working
      Then the ATS steadily sends an "ATO command" whose "hold command" is no

    @id:ATS-HOLD-010 @req:04011.2:6.3.2.2.2.table19.note-c.2 @needs:setHold @fault:forces-hold-off-at-any-time
    Scenario: A station that is in touch with the centre cannot force its hold off
      When the train enters platform A
      And the centre sets the hold at A
      Given the ATS steadily sends an "ATO command" whose "hold command" is yes
      When the station forces off the hold at A
      Then the ATS steadily sends an "ATO command" whose "hold command" is yes

  Rule: 04011.2 6.3.2.2.2 Table 19 note c The display tells the centre's holds from the station's

    @id:ATS-HOLD-008 @req:04011.2:6.3.2.2.2.table19.note-c.2.display @needs:setHold @needs:readHold @fault:shows-holds-alike
    Scenario: The display tells whose hold it is
      When the centre sets the hold at A
      And the station sets the hold at B
      Then the ATS shows "hold at platform A" as the centre's alone
      And the ATS shows "hold at platform B" as the station's alone

  Rule: 04011.2 6.3.2.2.2 Table 19 note c A hold on a platform that is being skipped takes effect, and ends the skip

    @id:ATS-HOLD-009 @req:04011.2:6.3.2.2.2.table19.note-c.3 @needs:setHold @needs:setSkip @fault:skip-outlives-hold
    Scenario: A hold ends a skip
      Given the profile declares "function skip" as used
      And the train approaches platform A
      And the dispatcher sets "skip of platform A" to set
      And the ATS steadily sends an "ATO command" whose "skip command" is yes
      When the centre sets the hold at A
      Then the ATS steadily sends an "ATO command" with
        | skip command       | no      |
        | skip platform      | default |
        | next stop platform | A       |
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "hold command" is yes

    @id:ATS-HOLD-012 @req:04011.2:6.3.2.2.2.table19.note-c.3 @needs:setHold @needs:setSkip
    @advisory @interpretation:skip-after-hold @fault:skip-returns-after-hold
    Scenario: The skip does not come back when the hold is cancelled
      Given the profile declares "function skip" as used
      And the train approaches platform A
      And the dispatcher sets "skip of platform A" to set
      And the ATS steadily sends an "ATO command" whose "skip command" is yes
      And the centre sets the hold at A
      And the ATS steadily sends an "ATO command" whose "skip command" is no
      When the centre cancels the hold at A
      Then the ATS goes on sending an "ATO command" whose "skip command" is no

@role:vobc
Feature: The control message
  "Every control message" counts from when the train took its level.

  Rule: 04011.2 7.3.2.2.2 Table 33 The control message has 22 bytes, with legal values only

    @id:VCI-CONTROL-001 @req:04011.2:7.3.2.2.2.table33 @fault:ci-illegal-direction
    Scenario: The control message follows Table 33
      When a link is set up and runs for 5 cycles
      Then the monitors find no breach of the rule

  Rule: 04011.2 7.3.2.2.2 Table 33 It gives the direction and section at the maximum safe front, and the next signal that faces the train

    @id:VCI-CONTROL-002 @req:04011.2:7.3.2.2.2.table33.place @req:04011.2:7.3.2.2.2.table33.signal @req:04011.2:7.3.2.1.direction
    @fault:ci-direction-inverted @fault:ci-no-section @fault:ci-names-second-signal
    Scenario: The control message says where the train is, and which signal is next
      Given the profile declares "signal ahead of the train" as present
      And a working link
      Then under 04011.2:7.3.2.2.2.table33.place, 04011.2:7.3.2.1.direction:
      And the VOBC steadily sends a "control message" whose "running direction" is the train's
      And under 04011.2:7.3.2.2.2.table33.place:
      And the VOBC steadily sends a "control message" whose "section ID" is that of the maximum safe front
      And under 04011.2:7.3.2.2.2.table33.signal:
      And the VOBC steadily sends a "control message" whose "signal ID" is that of the next facing signal

    @id:VCI-CONTROL-006 @req:04011.2:7.3.2.2.2.table33.place @req:04011.2:7.3.2.1.direction @needs:placeTrain
    @fault:ci-direction-always-up @fault:ci-names-signal-behind
    Scenario: A train that faces the other way gives that direction, and a signal that faces it
      Given the train stands at a place in a communication section, facing the other way
      And a working link
      Then under 04011.2:7.3.2.2.2.table33.place, 04011.2:7.3.2.1.direction:
      And the VOBC steadily sends a "control message" whose "running direction" is the train's
      And under 04011.2:7.3.2.2.2.table33.place:
      And the VOBC steadily sends a "control message" whose "section ID" is that of the maximum safe front
      And under 04011.2:7.3.2.2.2.table33.signal:
      And the VOBC steadily sends a "control message" whose "signal ID" is that of the next facing signal

  Rule: 04011.2 7.3.2.2.2 Table 33 note 5 PSD ids are always given where there are doors, and are 0 where there are none

    @id:VCI-CONTROL-003 @req:04011.2:7.3.2.2.2.table33.note-5 @fault:ci-names-doors-everywhere
    Scenario: Where there are no platform doors the control message names none
      Given the train stands at a place without platform doors
      And a working link
      Then the VOBC steadily sends a "control message" whose "PSD IDs" is those of the train's place

    @id:VCI-CONTROL-004 @req:04011.2:7.3.2.2.2.table33.note-5 @req:04011.2:7.3.2.2.2.table33.count @needs:placeTrain
    @fault:ci-names-doors-only-on-mark @fault:ci-count-always-0
    Scenario: At a platform the control message names and counts the doors, even off the mark
      Given the train stands at a point 5 m short of the mark of a platform with doors
      And a working link
      Then the VOBC steadily sends a "control message" whose "PSD IDs" is those of the train's place
      And under 04011.2:7.3.2.2.2.table33.count:
      And the monitors find no breach of the rule

  Rule: 04011.2 7.3.2.2.2 Table 33 note 6 At CBTC level the VOBC still sends the door and signal data

    @id:VCI-CONTROL-005 @req:04011.2:7.3.2.2.2.table33.note-6 @needs:placeTrain @fault:ci-no-signal-at-cbtc
    Scenario: At CBTC level the doors and the signal are still sent
      Given the train stands at the mark of a platform with doors
      And the profile declares "signal ahead of the train" as present
      And the bench sets "control level" to CBTC
      And a working link
      Then the VOBC steadily sends a "control message" with
        | running direction | the train's                    |
        | section ID        | that of the maximum safe front |
        | signal ID         | that of the next facing signal |
      And the VOBC steadily sends a "control message" whose "PSD IDs" is those of the train's place

  Rule: 04011.2 7.3.2.2.2 Table 33 note 7 A train that stands before a signal at stop, and needs the overlap no more, allows its release (0x55)

    @id:VCI-OVERLAP-001 @req:04011.2:7.3.2.2.2.table33.note-7 @needs:placeTrain @needs:selectMode @needs:readDisplay
    @fault:ci-never-allows-release
    Scenario: On the mark before a signal at stop, the overlap may be released
      Given the train stands at the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And a working link
      And the bench sets "control level" to intermittent
      And the profile declares "overlap of the signal ahead" as present
      Then the VOBC steadily sends a "control message" whose "overlap release" is yes

    @id:VCI-OVERLAP-003 @req:04011.2:7.3.2.2.2.table33.note-7 @needs:placeTrain @needs:selectMode @needs:readDisplay
    @advisory @interpretation:ci-release-at-open-signal @fault:ci-allows-release-at-open-signal
    Scenario: Before an open signal the overlap is kept
      Given the train stands at the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is permissive
      And a working link
      And the bench sets "control level" to intermittent
      Then the VOBC goes on sending a "control message" whose "overlap release" is no
      And every "control message" of the VOBC has
        | overlap release | no |

  Rule: 04011.2 7.3.2.2.2 Table 33 Until the train stands on the mark, overlap release is not allowed (0xAA)

    @id:VCI-OVERLAP-002 @req:04011.2:7.3.2.2.2.table33.release @needs:placeTrain @needs:driveTrain @needs:selectMode @needs:readDisplay
    @fault:ci-allows-release-while-moving @fault:ci-allows-release-off-the-mark
    Scenario: Short of the mark, standing or moving, the train does not allow overlap release
      Given the train stands at a point 20 m short of the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And a working link
      And the bench sets "control level" to intermittent
      When the driver sets "speed" to 2 m/s
      And 3 s pass
      And the driver sets "speed" to 0 m/s
      Then the VOBC goes on sending a "control message" whose "overlap release" is no
      And every "control message" of the VOBC has
        | overlap release | no |

    @id:VCI-OVERLAP-005 @req:04011.2:7.3.2.2.2.table33.release @needs:placeTrain @needs:selectMode @needs:readDisplay
    @fault:ci-release-outlasts-stop
    Scenario: Overlap release is no longer allowed once the train is off the mark again
      Given the train stands at the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And a working link
      And the bench sets "control level" to intermittent
      And the profile declares "overlap of the signal ahead" as present
      And the VOBC steadily sends a "control message" whose "overlap release" is yes
      And the train stands at a point 20 m short of the mark of a platform with doors
      When the CI serves the VOBC
      Given the VOBC sends a "control message" within the call time + the answer time
      Then the VOBC steadily sends a "control message" whose "overlap release" is no

  Rule: 04011.2 7.3.2.2.2 Table 33 note 2 After allowing overlap release, the ATP forbids forward traction until the signal is confirmed open
    The first scenario begins at an open signal, so it holds a VOBC that allows the release there to the note too.

    @id:VCI-OVERLAP-004 @req:04011.2:7.3.2.2.2.table33.note-2 @needs:placeTrain @needs:selectMode @needs:readDisplay
    @needs:readForwardTraction @fault:ci-traction-after-release @fault:ci-traction-unless-at-stop @fault:ci-early-release-binds-nothing
    Scenario: A train that has given the overlap up gets no forward traction
      Given the train stands at the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is permissive
      And a working link
      And the bench sets "control level" to intermittent
      And the VOBC shows "forward traction" as allowed
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And the profile declares "overlap of the signal ahead" as present
      And the VOBC steadily sends a "control message" whose "overlap release" is yes
      Then the VOBC goes on showing "forward traction" as forbidden
      When the CI sends a "status message" whose "signal aspect" is default
      Then the VOBC goes on showing "forward traction" as forbidden

    @id:VCI-OVERLAP-006 @req:04011.2:7.3.2.2.2.table33.note-2 @req:04011.2:7.2.2.d @req:04018.1:7.1.2 @interpretation:undefined-codes
    @needs:placeTrain @needs:selectMode @needs:readDisplay @needs:readForwardTraction @fault:ci-undefined-aspect-is-permissive
    Scenario Outline: The undefined aspect <value> does not confirm the signal open
      Given the train stands at the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is permissive
      And a working link
      And the bench sets "control level" to intermittent
      And the VOBC shows "forward traction" as allowed
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And the profile declares "overlap of the signal ahead" as present
      And the VOBC steadily sends a "control message" whose "overlap release" is yes
      And the VOBC shows "forward traction" as forbidden
      When the CI sends a "status message" whose "signal aspect" is <value>
      Then the VOBC goes on showing "forward traction" as forbidden

      Examples:
        | case | value |
        | 01   | 0x54  |
        | 02   | 0xAB  |
        | 03   | 0x00  |

    @id:VCI-OVERLAP-007 @req:04011.2:7.3.2.2.2.table33.note-2 @needs:placeTrain @needs:selectMode @needs:readDisplay @needs:readForwardTraction
    @fault:ci-takes-any-signal-for-its-own @fault:ci-link-loss-opens-signal
    Scenario: Neither another signal's aspect nor a lost link confirms the signal open
      Given the train stands at the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is permissive
      And a working link
      And the bench sets "control level" to intermittent
      And the VOBC shows "forward traction" as allowed
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And the profile declares "overlap of the signal ahead" as present
      And the VOBC steadily sends a "control message" whose "overlap release" is yes
      And the VOBC shows "forward traction" as forbidden
      When the tester goes on with packets with "another signal open"
      Then the VOBC goes on showing "forward traction" as forbidden for the bait time
      When the tester falls silent
      Then the VOBC goes on showing "forward traction" as forbidden for the timeout + 2 × the allowance

    @id:VCI-OVERLAP-008 @req:04011.2:7.3.2.2.2.table33.note-2 @needs:placeTrain @needs:selectMode @needs:readDisplay @needs:readForwardTraction
    Scenario Outline: An open signal in packets that are <kind> confirms nothing
      Given the train stands at the mark of a platform with doors
      And the CI sends a "status message" whose "signal aspect" is permissive
      And a working link
      And the bench sets "control level" to intermittent
      And the VOBC shows "forward traction" as allowed
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And the profile declares "overlap of the signal ahead" as present
      And the VOBC steadily sends a "control message" whose "overlap release" is yes
      And the VOBC shows "forward traction" as forbidden
      When the tester goes on with packets with "<packets>"
      And the CI sends a "status message" whose "signal aspect" is permissive
      Then the VOBC goes on showing "forward traction" as forbidden for the bait time

      @fault:accepts-reversed-order
      Examples: Order
        | case | kind         | packets                                                          |
        | 01   | out of order | the number that the device has echoed, and an older one, in turn |

      @fault:accepts-wrong-data-version
      Examples: Legality
        | case | kind    | packets                  |
        | 02   | illegal | one defect after another |

  Rule: 04018.1 8.6.2 At intermittent level a train at a platform should receive the aspect ahead continuously

    @id:VCI-SIGNAL-001 @req:04018.1:8.6.2 @needs:placeTrain @needs:selectMode @needs:readDisplay @needs:readForwardTraction
    @fault:ci-misses-open-signal
    Scenario: A train that waits at a platform learns by itself that the signal has opened
      Given the train stands at the mark of a platform with doors
      And the profile declares "signal ahead of the train" as present
      And the CI sends a "status message" whose "signal aspect" is restrictive
      And a working link
      And the bench sets "control level" to intermittent
      And the VOBC shows "forward traction" as forbidden
      When the CI sends a "status message" whose "signal aspect" is permissive
      Then the VOBC shows "forward traction" as allowed

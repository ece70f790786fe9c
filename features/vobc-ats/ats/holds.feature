@role:ats
Feature: Holding a train at a platform

  Background:
    Given the project uses the ATS function "hold"
    And a train of the timetable that "stops at two platforms"

  @id:ATS-HOLD-001 @req:04011.2:6.3.2.2.2.table19.note-c.6 @fault:default-for-no-hold
  Scenario: Without a hold the ATS says so, on the line and in a platform
    Then the ATS commands no as the "hold command"
    When the played train stops on the mark of platform A
    Then the ATS commands:
      | hold command | hold platform |
      | no           | default       |

  @id:ATS-HOLD-002 @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.hold-platform @needs:setHold
  @fault:ignores-holds @fault:holds-before-platform @fault:holds-until-rear-leaves @fault:hold-without-platform
  Scenario: The hold is sent just while the maximum safe front is in the platform
    When the ATS centre holds trains at A
    And the played train approaches platform A
    Then the ATS commands no as the "hold command"
    When the played train enters platform A
    Then the ATS commands:
      | hold command | hold platform |
      | yes          | A             |
    When the played train nears the end of platform A
    Then the ATS commands yes as the "hold command"
    When the played train noses out of platform A
    Then the ATS commands:
      | hold command | hold platform |
      | no           | default       |

  @id:ATS-HOLD-003 @req:04011.2:6.3.2.2.2.table19.note-c.4 @req:04011.2:6.3.2.2.2.table19.note-c.1 @req:04011.2:6.3.2.2.2.table19.note-c.2 @needs:setHold @fault:keeps-cancelled-hold
  Scenario Outline: The <workstation> sets and cancels a hold during the stop
    When the played train stops on the mark of platform A
    And the ATS <workstation> holds trains at A
    Then the ATS commands yes as the "hold command"
    When the ATS <workstation> cancels the hold at A
    Then the ATS commands no as the "hold command"

    Examples:
      | case | workstation |
      | 01   | centre      |
      | 02   | station     |

  @id:ATS-HOLD-004 @req:04011.2:6.3.2.2.2.table19.note-c.1 @needs:setHold @fault:holds-only-first-of-several
  Scenario: Several platforms are held and released at once
    When the ATS centre holds trains at A+B
    And the played train stops on the mark of platform A
    Then the ATS commands A as the "hold platform"
    When the played train stops on the mark of platform B
    Then the ATS commands B as the "hold platform"
    When the ATS centre cancels the hold at A+B
    Then the ATS commands no as the "hold command"

  @id:ATS-HOLD-005 @req:04011.2:6.3.2.2.2.table19.note-c.1 @needs:setHold @needs:cancelAllHolds @fault:ignores-line-wide-cancel
  Scenario: The holds of the whole line are cancelled
    When the ATS centre holds trains at A+B
    And the played train stops on the mark of platform A
    Then the ATS commands yes as the "hold command"
    When the ATS centre cancels every hold of the line
    Then the ATS commands no as the "hold command"
    When the played train stops on the mark of platform B
    Then the ATS commands no as the "hold command"

  @id:ATS-HOLD-006 @req:04011.2:6.3.2.2.2.table19.note-c.2 @needs:setHold @fault:anyone-cancels-holds
  Scenario Outline: The <other> cannot cancel the <owner>'s hold
    When the played train stops on the mark of platform A
    And the ATS <owner> holds trains at A
    Then the ATS commands yes as the "hold command"
    When the ATS <other> cancels the hold at A
    Then the ATS commands yes as the "hold command"

    Examples:
      | case | owner   | other   |
      | 01   | centre  | station |
      | 02   | station | centre  |

  @id:ATS-HOLD-007 @req:04011.2:6.3.2.2.2.table19.note-c.2 @needs:setHold @needs:setCentreLink @fault:cannot-force-hold-off
  Scenario: A station that is cut off forces the centre's hold off
    When the played train stops on the mark of platform A
    And the ATS centre holds trains at A
    Then the ATS commands yes as the "hold command"
    When the ATS station forces the hold at A off while it is cut off from the centre
    Then the ATS commands no as the "hold command"

  @id:ATS-HOLD-008 @req:04011.2:6.3.2.2.2.table19.note-c.2.display @needs:setHold @needs:readHold @fault:shows-holds-alike
  Scenario: The display tells whose hold it is
    When the ATS centre holds trains at A
    And the ATS station holds trains at B
    Then the ATS shows the hold at A as the centre's alone
    And the ATS shows the hold at B as the station's alone

  @id:ATS-HOLD-009 @req:04011.2:6.3.2.2.2.table19.note-c.3 @needs:setHold @needs:setSkip @fault:skip-outlives-hold
  Scenario: A hold ends a skip
    Given the project uses the ATS function "skip"
    And the played train approaches platform A
    And the ATS is told to skip platform A
    And the ATS commands yes as the "skip command"
    When the ATS centre holds trains at A
    Then the ATS commands:
      | skip command | skip platform | next stop platform |
      | no           | default       | A                  |
    When the played train stops on the mark of platform A
    Then the ATS commands yes as the "hold command"

  @id:ATS-HOLD-010 @req:04011.2:6.3.2.2.2.table19.note-c.2 @needs:setHold @fault:forces-hold-off-at-any-time
  Scenario: A station that is in touch with the centre cannot force its hold off
    When the played train stops on the mark of platform A
    And the ATS centre holds trains at A
    Then the ATS commands yes as the "hold command"
    When the ATS station tries to force the hold at A off
    Then the ATS commands yes as the "hold command"

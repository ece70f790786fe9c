@role:vobc @needs:placeTrain
Feature: Door commands
  Two commands are those for the platform's first and second side, and one stands for all its sides. A command is open
  (0x55), close (0xAA) or default (0xFF). "Every control message" counts from when the link came back or the ends
  changed.

  Rule: 04011.2 7.3.2.2.2 Table 33 note 3 Door commands are default until the train stands on the mark and its doors are operated

    @id:VCI-DOOR-001 @req:04011.2:7.3.2.2.2.table33.note-3.1 @req:04011.2:7.3.2.2.2.table33.note-3.5 @needs:driveTrain
    @fault:ci-closes-doors-while-moving
    Scenario: A train that runs into the platform commands no door
      Given the train stands at a point 20 m short of the mark of a platform with doors
      And a working link
      When the driver sets "speed" to 2 m/s
      And 3 s pass
      And the driver sets "speed" to 0 m/s
      And the answer time passes
      Then the VOBC sends a "control message" whose "door commands" is default
      And every "control message" of the VOBC has
        | PSD 1 command | default |
        | PSD 2 command | default |

    @id:VCI-DOOR-002 @req:04011.2:7.3.2.2.2.table33.note-3.2 @fault:ci-closes-doors-unasked
    Scenario: On the mark the door commands stay default until the doors are operated
      Given the train stands at the mark of a platform with doors
      And a working link
      When the answer time passes
      Then the VOBC sends a "control message" whose "door commands" is default
      And every "control message" of the VOBC has
        | PSD 1 command | default |
        | PSD 2 command | default |

  Rule: 04011.2 7.3.2.2.2 Table 33 note 3 A command is repeated until the CI reports that state, and is default from then on

    @id:VCI-DOOR-003 @req:04011.2:7.3.2.2.2.table33.note-3.3 @needs:setTrainDoors
    @fault:ci-no-door-commands @fault:ci-command-ends-at-echo @fault:ci-command-never-ends @fault:ci-no-close-command
    Scenario: Each door command lasts until the CI reports that state
      Given the train stands at the mark of a platform with doors
      And a working link
      When the driver sets "doors of side 1" to open
      Then under 04011.2:7.3.2.2.2.table33.note-3.3, 04011.2:7.3.2.1.doors:
      And the VOBC steadily sends a "control message" whose "door commands" is open, default
      And under 04011.2:7.3.2.2.2.table33.note-3.3:
      And the VOBC goes on sending a "control message" whose "door commands" is open, default
      When the CI sends a "status message" whose "door state of side 1" is open
      Then under 04011.2:7.3.2.2.2.table33.note-3.3, 04018.1:9.6.3.table13:
      And the VOBC steadily sends a "control message" whose "door commands" is default
      When the driver sets "doors of side 1" to closed
      Then under 04011.2:7.3.2.2.2.table33.note-3.3, 04011.2:7.3.2.1.doors:
      And the VOBC steadily sends a "control message" whose "door commands" is close, default
      And under 04011.2:7.3.2.2.2.table33.note-3.3:
      And the VOBC goes on sending a "control message" whose "door commands" is close, default
      When the CI sends a "status message" whose "door state of side 1" is closed
      Then under 04011.2:7.3.2.2.2.table33.note-3.3, 04018.1:9.6.3.table13:
      And the VOBC steadily sends a "control message" whose "door commands" is default

    @id:VCI-DOOR-011 @req:04011.2:7.3.2.2.2.table33.note-3.3 @req:04011.2:7.2.2.d @req:04018.1:7.1.2 @interpretation:undefined-codes @needs:setTrainDoors
    @fault:ci-undefined-door-state-is-closed
    Scenario Outline: The undefined door state <value> is not taken for closed
      The VOBC may drop those packets, so they end before its timeout.

      Given the train stands at the mark of a platform with doors
      And a working link
      And the driver sets "doors of side 1" to open
      And the VOBC steadily sends a "control message" whose "door commands" is open, default
      And the CI sends a "status message" whose "door state of side 1" is open
      And the VOBC steadily sends a "control message" whose "door commands" is default
      And the driver sets "doors of side 1" to closed
      And the VOBC steadily sends a "control message" whose "door commands" is close, default
      When the CI sends a "status message" whose "door state of side 1" is <value>
      And 2 × the tester's cycle + 1 cycle passes
      And the CI sends a "status message" whose "door state of side 1" is open
      Then the VOBC sends no "control message on the same link" whose "door commands" is absent or not close, default for the answer time + the allowance
      Given the VOBC sends a "call"

      Examples:
        | case | value |
        | 01   | 0x54  |
        | 02   | 0xAB  |
        | 03   | 0x00  |

    @id:VCI-DOOR-007 @req:04011.2:7.3.2.2.2.table33.note-3.3 @needs:setTrainDoors @fault:ci-takes-any-door-for-its-own
    Scenario: The state of another door does not end a command
      Given the train stands at the mark of a platform with doors
      And a working link
      And the driver sets "doors of side 1" to open
      And the VOBC steadily sends a "control message" whose "door commands" is open, default
      When the tester goes on with packets with "another platform's door open for two cycles"
      Then the VOBC sends no "control message on the same link" whose "door commands" is absent or not open, default for the answer time + the allowance
      Given the VOBC sends a "call"

  Rule: 04011.2 Table 34, Table 33 note 4 An open command has a code of map direction, stop point and cars; otherwise the code is 0
    Bit 7 is 1 for up and 0 for down, bits 6 and 5 are the stop point (1 or 2), and bits 4 to 0 the cars (1 to 31).

    @id:VCI-DOOR-004 @req:04011.2:7.3.2.2.2.table34 @req:04011.2:7.3.2.2.2.table33.note-4.1 @needs:setTrainDoors @tour
    @fault:ci-open-code-direction-inverted @fault:ci-open-code-wrong-cars @fault:ci-open-code-always @fault:ci-open-code-with-close
    Scenario: The open code describes the train, and goes only with an open command
      Given the train stands at the mark of a platform with doors
      And a working link
      When the driver sets "doors of side 1" to open
      Then under 04011.2:7.3.2.2.2.table33.note-4.1:
      And the VOBC steadily sends a "control message" whose "open code" is not default
      And under 04011.2:7.3.2.2.2.table34:
      And the VOBC steadily sends a "control message" whose "open code" is the train's own
      When the CI sends a "status message" whose "door state of side 1" is open
      Given the VOBC steadily sends a "control message" whose "door commands" is default
      Then under 04011.2:7.3.2.2.2.table33.note-4.1:
      And the VOBC steadily sends a "control message" whose "open code" is default
      When the driver sets "doors of side 1" to closed
      Given the VOBC steadily sends a "control message" whose "door commands" is close, default
      Then the VOBC steadily sends a "control message" whose "open code" is default

  Rule: 04011.2 7.3.2.1 The doors on the two sides of a platform are two devices, each with its own command

    @id:VCI-DOOR-005 @req:04011.2:7.3.2.1.two-sides @needs:setTrainDoors @fault:ci-commands-both-sides
    Scenario: The two sides of a platform are commanded separately
      Given the train stands at the mark of a platform with doors on 2 sides
      And a working link
      When the driver sets "doors of side 2" to open
      Then under 04011.2:7.3.2.1.two-sides, 04018.1:8.14.3:
      And the VOBC sends no "control message" whose "door commands" is open, open or open, default
      And under 04011.2:7.3.2.1.two-sides:
      And the VOBC steadily sends a "control message" whose "door commands" is default, open
      When the driver sets "doors of side 1" to open
      And the CI sends a "status message" whose "door state of side 2" is open
      Then the VOBC steadily sends a "control message" whose "door commands" is open, default

  Rule: 04011.2 7.3.2.2.2 Table 33 note 3 Door commands are default whenever the train does not stand on the mark

    @id:VCI-DOOR-006 @req:04011.2:7.3.2.2.2.table33.note-3.5 @needs:setTrainDoors @fault:ci-commands-off-the-mark
    Scenario: Off the mark, operating the doors commands nothing
      Given the train stands at a point 5 m short of the mark of a platform with doors
      And a working link
      When the driver sets "doors of side 1" to open
      And the answer time passes
      Then the VOBC sends a "control message" whose "door commands" is default
      And every "control message" of the VOBC has
        | PSD 1 command | default |
        | PSD 2 command | default |

    @id:VCI-DOOR-010 @req:04011.2:7.3.2.2.2.table33.note-3.5 @needs:setTrainDoors @fault:ci-command-outlasts-stop
    Scenario: A door command that is under way ends when the train is off the mark
      Given the train stands at the mark of a platform with doors
      And a working link
      And the driver sets "doors of side 1" to open
      And the VOBC steadily sends a "control message" whose "door commands" is open, default
      And the train stands at a point 5 m short of the mark of a platform with doors
      When the CI serves the VOBC
      Given the VOBC sends a "control message" within the call time + the answer time
      Then the VOBC steadily sends a "control message" whose "door commands" is default

  Rule: 04011.2 7.3.2.2.2 Table 33 note 3 After a link failure or a change of ends, door commands are default until the doors are operated

    @id:VCI-DOOR-008 @req:04011.2:7.3.2.2.2.table33.note-3.6 @needs:setTrainDoors @fault:ci-command-outlives-link
    Scenario: A door command is not resumed after a link failure
      Given the train stands at the mark of a platform with doors
      And a working link
      And the driver sets "doors of side 1" to open
      And the VOBC steadily sends a "control message" whose "door commands" is open, default
      When the link with the CI is lost and set up again
      And the answer time passes
      Then the VOBC sends a "control message" whose "door commands" is default
      And every "control message" of the VOBC has
        | PSD 1 command | default |
        | PSD 2 command | default |

    @id:VCI-DOOR-009 @req:04011.2:7.3.2.2.2.table33.note-3.4 @needs:setTrainDoors @needs:changeEnds
    @fault:ci-command-outlives-change-of-ends @fault:ci-command-never-ends
    Scenario: After a change of ends the door commands begin afresh
      Given the train stands at the mark of a platform with doors
      And the profile declares "turnback at this platform" as possible
      And a working link
      And the driver sets "doors of side 1" to open
      And the VOBC steadily sends a "control message" whose "door commands" is open, default
      And the driver presses "change of ends"
      And the VOBC sends a "control message" within the turnback time + the call time
      When the answer time passes
      Then the VOBC sends a "control message" whose "door commands" is default
      And every "control message" of the VOBC has
        | PSD 1 command | default |
        | PSD 2 command | default |
      When the driver sets "doors of side 1" to open
      Then the VOBC steadily sends a "control message" whose "door commands" is open, default
      And the VOBC goes on sending a "control message" whose "door commands" is open, default
      When the CI sends a "status message" whose "door state of side 1" is open
      Then the VOBC steadily sends a "control message" whose "door commands" is default

  Rule: 04018.1 8.14.2 At intermittent level the platform doors should move together with the train's

    @id:VCI-DOOR-012 @req:04018.1:8.14.2.intermittent @needs:setTrainDoors @needs:selectMode @needs:readDisplay
    @fault:ci-no-doors-at-intermittent-level
    Scenario: At intermittent level the platform doors are commanded with the train's
      Given the train stands at the mark of a platform with doors
      And a working link
      And the bench sets "control level" to intermittent
      When the driver sets "doors of side 1" to open
      Then the VOBC steadily sends a "control message" whose "door commands" is open, default
      When the CI sends a "status message" whose "door state of side 1" is open
      And the answer time passes
      And the driver sets "doors of side 1" to closed
      Then the VOBC steadily sends a "control message" whose "door commands" is close, default

@role:vobc @needs:placeTrain
Feature: Door commands
  Where two commands are given, they are those for the platform's first and second side.

  @id:VCI-DOOR-001 @req:04011.2:7.3.2.2.2.table33.note-3.1 @req:04011.2:7.3.2.2.2.table33.note-3.5 @needs:driveTrain
  @fault:ci-closes-doors-while-moving
  Scenario: A train that runs into the platform commands no door
    Given the train stands 20 m short of the mark at platform doors
    And a working link
    When the train creeps 6 m along the platform
    Then the VOBC has sent the CI only default door commands, and goes on so

  @id:VCI-DOOR-002 @req:04011.2:7.3.2.2.2.table33.note-3.2 @fault:ci-closes-doors-unasked
  Scenario: On the mark the commands stay default until the doors are operated
    Given the train stands on the mark at platform doors
    And a working link
    Then the VOBC has sent the CI only default door commands, and goes on so

  @id:VCI-DOOR-003 @req:04011.2:7.3.2.2.2.table33.note-3.3 @req:04011.2:7.3.2.1.doors @needs:setTrainDoors
  @fault:ci-no-door-commands @fault:ci-command-ends-at-echo @fault:ci-command-never-ends @fault:ci-no-close-command
  Scenario: Each command lasts until the CI reports that state
    Given the train stands on the mark at platform doors
    And a working link
    When the driver opens the doors of platform side 1
    Then the VOBC sends the CI the door commands "open"
    And the VOBC goes on sending the CI the door commands "open"
    When the CI reports platform side 1 open
    Then the VOBC sends the CI the door commands "default"
    When the driver closes the doors of platform side 1
    Then the VOBC sends the CI the door commands "close"
    And the VOBC goes on sending the CI the door commands "close"
    When the CI reports platform side 1 closed
    Then the VOBC sends the CI the door commands "default"

  @id:VCI-DOOR-004 @req:04011.2:7.3.2.2.2.table34 @req:04011.2:7.3.2.2.2.table33.note-4.1 @needs:setTrainDoors @tour
  @fault:ci-open-code-direction-inverted @fault:ci-open-code-wrong-cars @fault:ci-open-code-always @fault:ci-open-code-with-close
  Scenario: The open code describes the train, and goes only with an open command
    Given the train stands on the mark at platform doors
    And a working link
    When the driver opens the doors of platform side 1
    Then the VOBC sends the CI its open code
    When the CI reports platform side 1 open
    Then the VOBC sends the CI no open code
    When the driver closes the doors of platform side 1
    Then the VOBC sends the CI the door commands "close"
    And the VOBC sends the CI no open code

  @id:VCI-DOOR-005 @req:04011.2:7.3.2.1.two-sides @needs:setTrainDoors @fault:ci-commands-both-sides
  Scenario: The two sides of a platform are commanded separately
    Given the train stands on the mark between platform doors
    And a working link
    When the driver opens the doors of platform side 2
    Then the VOBC sends the CI the door commands "default, open"
    When the driver opens the doors of platform side 1
    And the CI reports platform side 2 open
    Then the VOBC sends the CI the door commands "open, default"

  @id:VCI-DOOR-006 @req:04011.2:7.3.2.2.2.table33.note-3.5 @needs:setTrainDoors @fault:ci-commands-off-the-mark
  Scenario: Off the mark, operating the doors commands nothing
    Given the train stands 5 m short of the mark at platform doors
    And a working link
    When the driver opens the doors of platform side 1
    Then the VOBC has sent the CI only default door commands, and goes on so

  @id:VCI-DOOR-007 @req:04011.2:7.3.2.2.2.table33.note-3.3 @needs:setTrainDoors @fault:ci-takes-any-door-for-its-own
  Scenario: The state of another door does not end a command
    Given the train stands on the mark at platform doors
    And a working link
    And the driver opens the doors of platform side 1
    And the VOBC sends the CI the door commands "open"
    When the CI reports a door of another platform open for two cycles
    Then the VOBC does not end its open command while that link lasts

  @id:VCI-DOOR-008 @req:04011.2:7.3.2.2.2.table33.note-3.6 @needs:setTrainDoors @fault:ci-command-outlives-link
  Scenario: A command is not resumed after a link failure
    Given the train stands on the mark at platform doors
    And a working link
    And the driver opens the doors of platform side 1
    And the VOBC sends the CI the door commands "open"
    When the link with the CI is lost and set up again
    Then the VOBC has sent the CI only default door commands, and goes on so

  @id:VCI-DOOR-009 @req:04011.2:7.3.2.2.2.table33.note-3.4 @needs:setTrainDoors @needs:changeEnds
  @fault:ci-command-outlives-change-of-ends @fault:ci-command-never-ends
  Scenario: After a change of ends the commands begin afresh
    Given the train stands on the mark at platform doors
    And the train may change ends at these platform doors
    And a working link
    And the driver opens the doors of platform side 1
    And the VOBC sends the CI the door commands "open"
    And the train changes ends before the CI
    And the new end sends the CI control messages
    Then the VOBC has sent the CI only default door commands, and goes on so
    When the driver opens the doors of platform side 1
    Then the VOBC sends the CI the door commands "open"
    And the VOBC goes on sending the CI the door commands "open"
    When the CI reports platform side 1 open
    Then the VOBC sends the CI the door commands "default"

  @id:VCI-DOOR-010 @req:04011.2:7.3.2.2.2.table33.note-3.5 @needs:setTrainDoors @fault:ci-command-outlasts-stop
  Scenario: A command that is under way ends when the train is off the mark
    Given the train stands on the mark at platform doors
    And a working link
    And the driver opens the doors of platform side 1
    And the VOBC sends the CI the door commands "open"
    And the train stands 5 m short of the mark at platform doors
    And the CI goes on serving the VOBC
    Then the VOBC sends the CI the door commands "default"

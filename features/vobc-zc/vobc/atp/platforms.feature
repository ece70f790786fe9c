@role:vobc @sample:vobc-atp
Feature: Platforms and doors

  @id:VZC-ATP-START-001 @req:04018.1:8.6.1 @interpretation:forbidding-movement @fault:starts-against-signal @fault:always-brakes
  Scenario: The train cannot start until its signal opens
    Given the simulated train stands on the stopping mark
    And the starting signal is closed to the simulated train
    Then the simulated train cannot be moved
    When the ZC clears the way out of the platform
    Then the simulated train can move off

  @id:VZC-ATP-START-002 @req:04018.1:8.7.10 @fault:leaves-without-room
  Scenario: The train does not start until all of it can leave the platform
    Given the simulated train stands on the stopping mark
    And the authority lets only half of the simulated train leave the platform
    Then the simulated train cannot be moved
    When the ZC clears the way out of the platform
    Then the simulated train can move off

  @id:VZC-ATP-START-003 @req:04018.1:8.13.3 @req:04018.1:8.13.1 @req:04018.1:9.1.4.table1
  @interpretation:forbidding-movement @fault:ignores-doors @fault:creeps-with-open-doors
  Scenario: The train cannot start until its doors are closed and locked
    Given the simulated train stands on the stopping mark
    When the doors of the simulated train open
    Then the simulated train cannot be moved
    When the doors of the simulated train lock
    Then the simulated train can move off

  @id:VZC-ATP-START-004 @req:04018.1:8.13.3 @interpretation:forbidding-movement @fault:ignores-doors-in-am
  @fault:ato-never-starts
  Scenario: Nor can the ATO start it
    Given the simulated train stands on the stopping mark
    And the simulated train has an ATO
    And the driver selects and confirms AM
    And the simulated train is in AM
    When the doors of the simulated train open
    Then the ATO start button does not move the simulated train
    When the doors of the simulated train lock
    And the driver releases the emergency brake, if it is on
    And the driver selects and confirms AM
    Then the ATO start button starts the simulated train

  @id:VZC-ATP-PLATFORM-001 @fault:ignores-<equipment> @fault:always-cuts-traction
  Scenario Outline: The train does not enter a platform with <hazard>
    Given the simulated train stands 40 m before the platform
    And the ZC tells the simulated train of <hazard>
    Then full traction does not take the simulated train into the platform
    When the ZC clears the way out of the platform
    Then the simulated train can move off

    @req:04018.1:8.14.1.a @req:04018.1:8.7.9
    Examples:
      | case | hazard              | equipment |
      | 01   | open platform doors | psd       |

    @req:04018.1:8.15.2.onboard @req:04018.1:8.7.9
    Examples:
      | case | hazard                   | equipment |
      | 02   | a pressed emergency stop | esb       |

  @id:VZC-ATP-PLATFORM-002 @interpretation:forbidding-movement @fault:ignores-<equipment>
  @fault:brakes-only-once-moving
  Scenario Outline: The train does not leave a platform with <hazard>
    Given the simulated train stands on the stopping mark
    And the ZC tells the simulated train of <hazard>
    Then the simulated train cannot be moved
    When the ZC clears the way out of the platform
    Then the simulated train can move off

    @req:04018.1:8.14.1.a
    Examples:
      | case | hazard              | equipment |
      | 01   | open platform doors | psd       |

    @req:04018.1:8.15.2.onboard
    Examples:
      | case | hazard                   | equipment |
      | 02   | a pressed emergency stop | esb       |

  @id:VZC-ATP-PLATFORM-003 @fault:ignores-<equipment>
  Scenario Outline: A train moving in a platform is braked for <hazard>
    Given the simulated train stands 19 m before the stopping mark
    And the simulated train runs at 5 km/h
    When the ZC tells the simulated train of <hazard>
    Then the VOBC brakes the simulated train within the processing time

    @req:04018.1:8.14.1.a
    Examples:
      | case | hazard              | equipment |
      | 01   | open platform doors | psd       |

    @req:04018.1:8.15.2.onboard
    Examples:
      | case | hazard                   | equipment |
      | 02   | a pressed emergency stop | esb       |

  @id:VZC-ATP-PLATFORM-004 @req:04018.1:8.14.1.b @fault:brakes-for-platform-doors
  Scenario: Platform doors that open for a train on the mark do not brake it
    Given the simulated train stands on the stopping mark
    And the doors are enabled on the platform side, and never on the other
    When the driver opens the doors of the simulated train
    And the ZC tells the simulated train of open platform doors
    Then the VOBC has not applied the emergency brake to the standing train

  @id:VZC-ATP-PLATFORM-005 @req:04018.1:8.14.2.cbtc @req:04018.1:8.14.3 @needs:setTrainDoors @fault:ci-no-door-commands
  @fault:ci-no-close-command
  Scenario: At CBTC level the platform doors are commanded with the train's
    Given the simulated train stands on the stopping mark
    And the doors are enabled on the platform side, and never on the other
    And the CI serves the simulated train
    When the driver opens the doors of platform side 1
    Then the VOBC sends the CI the door commands "open"
    When the CI reports platform side 1 open
    And the driver closes the doors of platform side 1
    Then the VOBC sends the CI the door commands "close"

  @id:VZC-ATP-DOOR-001 @req:04018.1:8.12.1 @tour @fault:wrong-side-doors @fault:enables-both-sides @fault:never-enables-doors
  Scenario: On the mark the doors are enabled on the platform side only
    Given the simulated train stands 3 m before the stopping mark
    When a careful driver stops the simulated train on the mark
    Then the doors are enabled on the platform side, and never on the other

  @id:VZC-ATP-DOOR-002 @req:04018.1:A.1.zero-speed @req:04018.1:8.1.8 @req:04018.1:8.12.1 @interpretation:zero-speed
  @fault:zero-speed-at-once
  Scenario: Zero speed takes 2 s at 1 km/h or less
    Given the simulated train stands 3 m before the stopping mark
    When a careful driver stops the simulated train on the mark
    Then the doors are enabled on the platform side, and never on the other
    And the doors were enabled only after 2 s at zero speed

  @id:VZC-ATP-DOOR-003 @req:04018.1:8.12.1 @fault:enables-doors-off-the-mark
  Scenario Outline: Just <where> the stopping window no door is enabled
    Given the simulated train stands just <where> the stopping window
    Then no door of the simulated train has been enabled
    And the simulated train can move off

    Examples:
      | case | where  |
      | 01   | before |
      | 02   | beyond |

  @id:VZC-ATP-DOOR-004 @req:04018.1:8.12.1 @fault:enables-doors-while-moving
  Scenario: No door is enabled while the train creeps through the window
    Given the simulated train stands 3 m before the stopping mark
    When the simulated train creeps through the stopping window
    Then no door of the simulated train has been enabled

  @id:VZC-ATP-DOOR-005 @req:04018.1:8.12.2 @req:04018.1:9.1.5.table2 @fault:enables-doors-unbraked
  Scenario: Doors are enabled only while the train is braked
    Given the simulated train stands 3 m before the stopping mark
    And a careful driver stops the simulated train on the mark
    When the driver takes every brake off the simulated train
    Then the doors are not enabled unless the VOBC holds the train itself
    When the driver brakes the standing train again
    Then the doors are enabled on the platform side, and never on the other

  @id:VZC-ATP-DOOR-006 @req:04018.1:8.13.4 @req:04018.1:8.13.1 @fault:ignores-doors
  Scenario: In RM a door that unlocks under way cuts traction or brakes the train
    Given the simulated train stands on open line in RM
    And the simulated train runs at 10 km/h
    When a door of the running train unlocks
    Then the VOBC cuts traction or applies the emergency brake

  @id:VZC-ATP-DOOR-007 @req:04018.1:8.20.3.supervision @req:04018.1:8.13.2 @fault:hides-doors-open
  Scenario: In CM a door that unlocks under way is shown, whichever reaction follows
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    And the cab display does not show "doorsOpen"
    When a door of the running train unlocks
    Then the VOBC brakes, cuts traction or runs on
    And the cab display shows "doorsOpen"

  @id:VZC-ATP-TURN-001 @req:04018.1:8.19.4 @needs:changeEnds @needs:reset @fault:closes-doors-at-change-of-ends
  Scenario: Open doors stay open through a change of ends
    Given the simulated train stands on the stopping mark
    And the doors are enabled on the platform side, and never on the other
    And the driver opens the doors of the simulated train
    Then the open doors stay enabled, and are not closed, through a change of ends

  @id:VZC-ATP-TURN-002 @req:04018.1:5.14.onboard @req:04018.1:9.1.4.table1 @req:04018.1:9.1.6.table3
  @needs:reset @fault:no-unattended-turnback @fault:no-turnback-lamp
  Scenario: The train turns back without a driver
    Given the simulated train stands on the stopping mark
    And the simulated train has an ATO
    When the driver confirms an unattended turnback at its lamp, and leaves the cab
    Then the simulated train runs into the turnback track by itself
    And the simulated train starts out of the turnback track by itself

@role:vobc @sample:vobc-atp
Feature: Rollback, integrity and failures

  @id:VZC-ATP-ROLL-001 @req:04018.1:8.8 @req:04018.1:A.1.rollback @needs:readAlarms @interpretation:rollback-limit
  @fault:ignores-rollback @fault:late-brake @fault:raises-no-alarm
  Scenario: A train that is driven backwards is braked, with an alarm
    Given the simulated train stands on open line in CM
    And the VOBC's alarms so far are noted
    When the driver reverses the simulated train
    Then the emergency brake comes at the rollback limit, unless the VOBC holds the train
    And the VOBC has raised an alarm since

  @id:VZC-ATP-ROLL-002 @req:04018.1:8.7.7.onboard @req:04018.1:8.16.1.onboard @needs:readAlarms @interpretation:rollback-limit
  @fault:ignores-rollback @fault:raises-no-alarm @fault:holds-only-briefly
  Scenario: So is one that rolls back down the steepest gradient
    Given the simulated train stands on the steepest rise
    And the VOBC's alarms so far are noted
    When the driver lets the simulated train roll
    Then the emergency brake comes at the rollback limit, unless the VOBC holds the train
    And the VOBC has raised an alarm since

  @id:VZC-ATP-FAIL-001 @req:04018.1:8.9.1 @req:04018.1:7.5.1.c @req:04018.1:9.1.4.table1
  @fault:ignores-integrity @fault:late-brake @fault:hides-integrity-lost
  Scenario: Loss of integrity brings the emergency brake and a message
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    And the cab display does not show "integrityLost"
    When the simulated train loses its integrity
    Then the emergency brake output follows within the failure response time
    And the cab display shows "integrityLost"

  @id:VZC-ATP-FAIL-002 @req:04018.1:8.9.2 @interpretation:forbidding-movement @fault:runs-incomplete
  Scenario Outline: An incomplete train cannot run in <mode>
    Given the simulated train stands on open line in <mode>
    And the simulated train can move off
    When the simulated train loses its integrity
    And the driver stops the simulated train
    Then the simulated train cannot be moved

    Examples:
      | case | mode |
      | 01   | CM   |
      | 02   | RM   |

  @id:VZC-ATP-FAIL-003 @req:04018.1:8.18.5.onboard @req:04018.1:7.5.1.c @req:04018.1:8.16.1.onboard
  @needs:reset @needs:setEquipment @needs:readAlarms @fault:ignores-own-failure @fault:late-brake @fault:raises-no-alarm
  Scenario: A failed ATP stops the train, which goes on once it is cut out
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    And the VOBC's alarms so far are noted
    When the atp of the simulated train fails
    Then the emergency brake output follows within the failure response time
    And the VOBC has raised an alarm since
    When the driver stops the simulated train
    And the driver cuts the ATP out
    Then the simulated train can move off

  @id:VZC-ATP-FAIL-004 @req:04018.1:8.18.3 @req:04018.1:8.18.1.a.onboard @req:04018.1:8.16.1.onboard @req:04018.1:8.17.3.e
  @needs:readAlarms @fault:runs-on-expired-authority @fault:raises-no-alarm @fault:rm-without-confirmation
  @fault:no-way-back-to-rm
  Scenario: When the ZC fails the train is braked, and goes on in RM once the driver confirms
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    And the VOBC's alarms so far are noted
    When the ZC sends the simulated train nothing from now on
    Then the VOBC applies the emergency brake when the link has timed out
    And the VOBC has raised an alarm since
    When the driver stops the simulated train
    Then the simulated train cannot be moved
    When the driver selects and confirms RM
    Then the simulated train is in RM
    And the simulated train can move off

  @id:VZC-ATP-PREP-001 @req:04018.1:7.5.2 @needs:cyclePower @fault:slow-start-up
  Scenario: Start-up takes less than 60 s
    Given the simulated train stands on open line in RM
    Then the VOBC is working less than 60 s after power comes back
    When the driver selects and confirms RM
    Then the simulated train can move off

  @id:VZC-ATP-PREP-002 @req:04018.1:8.16.2 @needs:runDailyCheck @fault:daily-check-skips-brake
  Scenario: The daily check tests the emergency brake
    Given the simulated train stands on open line in RM
    Then the daily check applies the emergency brake

@role:vobc @sample:vobc-atp
Feature: Speed and position
  What the VOBC reports to the ZC is compared with how the simulated train really moves.

  @id:VZC-ATP-ODO-001 @req:04018.1:A.1.speed-error @req:04018.1:8.1.1 @fault:speed-reads-low
  Scenario: Speed is measured to within 2 km/h
    Given the simulated train stands on open line in CM
    Then the reported speed is within 2 km/h at the careful driver's top speed

  @id:VZC-ATP-ODO-002 @req:04018.1:A.1.speed-resolution @fault:speed-in-coarse-steps
  Scenario: Speed is resolved to 2 km/h
    Given the simulated train stands on open line in CM
    And the simulated train runs at 6 km/h
    Then each step of just over 2 km/h shows in the reported speed

  @id:VZC-ATP-ODO-003 @req:04018.1:A.1.position-error @req:04018.1:8.1.1 @interpretation:position-error
  @fault:distance-reads-short
  Scenario: Distance is measured to within 2 %
    Given the simulated train stands on open line in CM
    Then a run of 50 m is measured to within 2 %
    And the reported envelope holds the simulated train

  @id:VZC-ATP-ODO-004 @req:04018.1:8.1.5 @fault:slip-uncorrected @fault:blind-to-slip
  Scenario Outline: Wheels that <do> do not falsify the position
    Given the simulated train stands on open line in CM
    And the simulated train runs at 15 km/h
    When the wheels turn 10 km/h <way> than the simulated train runs
    And the wheels grip again after 3 s
    And the driver stops the simulated train
    Then the VOBC has lost no ground, or reports that it has no position

    Examples:
      | case | do    | way    |
      | 01   | slip  | faster |
      | 02   | slide | slower |

  @id:VZC-ATP-ODO-005 @req:04018.1:8.1.2 @needs:reset @needs:setEquipment @needs:readAlarms @fault:ignores-sensor-failure
  Scenario: An open speed sensor circuit is noticed
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    And the VOBC's alarms so far are noted
    When the speedSensor of the simulated train fails
    Then the VOBC has raised an alarm since
    And the VOBC stops the simulated train, or goes on measuring its speed

  @id:VZC-ATP-ODO-006 @req:04018.1:8.1.7 @needs:losePosition @needs:reset @fault:no-wheel-compensation
  Scenario: Worn wheels are compensated
    Given the simulated train stands at the entry to the CBTC area, without a position
    And the wheels of the simulated train are worn by 5 %
    And the ZC of the area serves the simulated train
    And the driver selects and confirms CM
    And the simulated train runs in RM over two balises, and stops
    And the VOBC goes up to CM once it has called the ZC
    Then a run of 30 m is measured to within 2 %

@role:vobc @sample:vobc-atp
Feature: Speed and position
  What the VOBC reports to the ZC is compared with how the simulated train really moves.

  Rule: 04018.1 Table A.1 Speed is measured to within 2 km/h, and resolved to 2 km/h or finer

    @id:VZC-ATP-ODO-001 @req:04018.1:A.1.speed-error @fault:speed-reads-low
    Scenario: Speed is measured to within 2 km/h
      Given the simulated train starts in CM at the open line
      And the simulated train runs at the speed limit - the margin
      Then the "error of the reported speed" is at most 2 km/h

    @id:VZC-ATP-ODO-002 @req:04018.1:A.1.speed-resolution @fault:speed-in-coarse-steps
    Scenario: Speed is resolved to 2 km/h
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 6 km/h
      And the reported speed and position are noted
      And the simulated train runs at 8.1 km/h
      Then the "rise of the reported speed" is more than 0 km/h
      Given the simulated train runs at 10.2 km/h
      Then the "rise of the reported speed" is more than 0 km/h
      Given the simulated train runs at 12.3 km/h
      Then the "rise of the reported speed" is more than 0 km/h
      Given the simulated train runs at 14.4 km/h
      Then the "rise of the reported speed" is more than 0 km/h

  Rule: 04018.1 Table A.1 Position is measured to within 2 %

    @id:VZC-ATP-ODO-003 @req:04018.1:A.1.position-error @interpretation:position-error
    @fault:distance-reads-short
    Scenario: Distance is measured to within 2 %
      Given the simulated train starts in CM at the open line
      And the reported speed and position are noted
      And a careful driver stops at 50 m ahead of the true front, unhindered
      Then the "error of the reported distance" is at most 2 %
      And under 04018.1:8.1.1:
      And the "reach of the train beyond its envelope" is less than 1 cm

  Rule: 04018.1 8.1.1 The train's speed, its direction and the position of both its ends are known

    @id:VZC-ATP-ODO-007 @req:04018.1:8.1.1 @fault:direction-inverted @fault:distance-reads-short
    Scenario: The reports give the speed and direction of a run, and both ends of the train after it
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 15 km/h
      Then the VOBC sends a "position report" with
        | train speed       | more than 0 km/h   |
        | running direction | the true direction |
      Given a careful driver stops at 90 m ahead of the true front, unhindered
      Then the "reach of the train beyond its envelope" is less than 1 cm

  Rule: 04018.1 8.1.5 Slip and slide are detected, and do not falsify the position

    @id:VZC-ATP-ODO-004 @req:04018.1:8.1.5 @interpretation:position-after-slip @fault:slip-uncorrected @fault:blind-to-slip
    Scenario Outline: Wheels that <do> do not falsify the position
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 15 km/h
      When the bench sets "wheel slip" to <slip>
      And 3 s pass
      And the bench sets "wheel slip" to 0 km/h
      And the driver stops the simulated train
      Then the "reach of the train beyond its envelope" is less than 1 cm or position given up

      Examples:
        | case | do    | slip     |
        | 01   | slip  | 10 km/h  |
        | 02   | slide | -10 km/h |

  Rule: 04018.1 8.1.2 An open circuit in the speed measurement is detected

    @id:VZC-ATP-ODO-005 @req:04018.1:8.1.2 @needs:reset @needs:setEquipment @needs:readAlarms @fault:ignores-sensor-failure
    Scenario: An open speed sensor circuit is noticed
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      And the alarms recorded so far are noted
      When the bench sets "failed equipment" to speedSensor
      Then the VOBC records an alarm within the reaction time
      And the "error of the reported speed, unless braked" is braked or at most 2 km/h

  Rule: 04018.1 8.1.7 The diameter of the wheels that measure distance is compensated automatically

    @id:VZC-ATP-ODO-006 @req:04018.1:8.1.7 @needs:losePosition @needs:reset @fault:no-wheel-compensation
    Scenario: Worn wheels are compensated
      Given the simulated train starts without a position, at the entry to the CBTC area
      And the bench sets "wheel wear" to 5 %
      And the ZC of the area serves the simulated train
      And the driver selects and confirms CM
      And the simulated train runs in RM over two balises, and stops
      And the VOBC goes up to CM within the time to call, by itself or at its prompt
      And the reported speed and position are noted
      And a careful driver stops at 30 m ahead of the true front, unhindered
      Then the "error of the reported distance" is at most 2 %

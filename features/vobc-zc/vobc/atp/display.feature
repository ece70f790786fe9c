@role:vobc @sample:vobc-atp
Feature: The driver's display

  @id:VZC-ATP-MMI-001 @req:04018.1:8.20.2 @needs:readSpeedometer
  @fault:speedometer-stuck @fault:shows-no-curve-speed @fault:hides-atp-working @fault:hides-ato-working
  Scenario: It shows the speed, the curve speed, the mode and the state of the equipment
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    Then the speedometer shows the true speed, and a curve speed between that and the limit
    And the simulated train is in CM
    And the cab display shows "atpWorking"
    And the cab display shows the state of the ATO, if one is fitted

  @id:VZC-ATP-MMI-002 @req:04018.1:8.20.2 @fault:hides-overspeed
  Scenario: It warns of overspeed
    Given the simulated train stands in a temporary speed limit
    Then the cab display does not show "overspeed"
    And under full traction the cab display warns of overspeed, at the latest with the emergency brake

  @id:VZC-ATP-MMI-003 @req:04018.1:8.20.2 @needs:reset @needs:setEquipment @fault:hides-emergency-brake @fault:hides-atp-failed
  Scenario: It shows the emergency brake, and a failed ATP
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    Then the cab display does not show "emergencyBrake"
    When the ZC orders the simulated train to brake
    Then the cab display shows "emergencyBrake"
    When the atp of the simulated train fails
    Then the cab display shows "atpFailed"

  @id:VZC-ATP-MMI-004 @req:04018.1:8.20.3.supervision @needs:readSpeedometer @fault:shows-no-target @fault:hides-slip
  Scenario: It shows the target, and slip
    Given the simulated train stands 60 m before the end of its authority, on open line
    Then the speedometer shows a target of 0 km/h at the end of the authority
    And the simulated train runs at 5 km/h
    And the cab display does not show "slip"
    When the wheels turn 10 km/h faster than the simulated train runs
    Then the cab display shows "slip"

  @id:VZC-ATP-MMI-005 @req:04018.1:8.20.3.supervision @fault:hides-on-mark
  Scenario: It shows that the train stands on the mark
    Given the simulated train stands 3 m before the stopping mark
    Then the cab display does not show "onMark"
    When a careful driver stops the simulated train on the mark
    Then the cab display shows "onMark"

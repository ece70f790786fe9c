@role:vobc @sample:vobc-atp
Feature: The driver's display

  Rule: 04018.1 8.20.2 The display shows speed, curve speed, level and mode, ATP and ATO state, overspeed and the emergency brake

    @id:VZC-ATP-MMI-001 @req:04018.1:8.20.2 @needs:readSpeedometer
    @fault:speedometer-stuck @fault:shows-no-curve-speed @fault:hides-atp-working @fault:hides-ato-working
    Scenario: The display shows the speed, the curve speed, the mode and the state of the equipment
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      When 0.75 s pass
      # The error of Table A.1, and half a digit.
      Then the "shown speed" is the true speed ± 2 km/h + 0.5 km/h
      And the "curve speed" is the true speed to the speed limit
      And the simulated train is in CM
      And the VOBC shows "level" as CBTC
      And the VOBC shows "indication atpWorking" as on
      And the VOBC shows "state of the ATO" as working or not fitted

    @id:VZC-ATP-MMI-002 @req:04018.1:8.20.2 @fault:hides-overspeed
    Scenario: The display warns of overspeed
      Given the simulated train stands in a temporary speed limit
      Then the VOBC shows "indication overspeed" as off
      Given the "emergency brake" is off
      When the driver sets "handle" to full traction
      Then at the latest with "emergency brake", the display has "indication overspeed" as on

    @id:VZC-ATP-MMI-003 @req:04018.1:8.20.2 @needs:reset @needs:setEquipment @fault:hides-emergency-brake @fault:hides-atp-failed
    Scenario: The display shows the emergency brake, and a failed ATP
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      Then the VOBC shows "indication emergencyBrake" as off
      When the ZC sends a "train control message" whose "emergency brake command" is yes
      Then the VOBC shows "indication emergencyBrake" as on
      When the bench sets "failed equipment" to atp
      Then the VOBC shows "indication atpFailed" as on

  Rule: 04018.1 8.20.3 The display also shows the target speed and distance, slip, and the stop on the mark

    @id:VZC-ATP-MMI-004 @req:04018.1:8.20.3.supervision @needs:readSpeedometer @fault:shows-no-target @fault:hides-slip
    Scenario: The display shows the target, and slip
      Given the simulated train starts in CM with an authority from the open line to 60 m ahead of the open line
      Then the "target speed" is 0 km/h
      # A display counts whole metres.
      And the "target distance" is 60 m - the approach - the uncertainty - 1 m to 60 m + 1 m
      Given the simulated train runs at 5 km/h
      Then the VOBC shows "indication slip" as off
      When the bench sets "wheel slip" to 10 km/h
      Then the VOBC shows "indication slip" as on

    @id:VZC-ATP-MMI-006 @req:04018.1:8.20.3.supervision @fault:blind-to-slide
    Scenario: The display shows slide
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 15 km/h
      And the VOBC shows "indication slip" as off
      When the bench sets "wheel slip" to -10 km/h
      Then the VOBC shows "indication slip" as on

    @id:VZC-ATP-MMI-005 @req:04018.1:8.20.3.supervision @fault:hides-on-mark
    Scenario: The display shows that the train stands on the mark
      Given the simulated train starts in CM at 3 m behind the stopping mark
      Then the VOBC shows "indication onMark" as off
      Given a careful driver stops at the stopping mark, unhindered
      Then the VOBC shows "indication onMark" as on

@role:vobc
Feature: The emergency brake and the ZC link

  @id:VZC-BRAKE-001 @req:04011.2:5.1.3.3.b.8 @needs:driveTrain @needs:readOutputs @fault:no-brake-without-authority
  Scenario: A moving train brakes when its link is lost
    Given the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it a clear run
    And the VOBC tells the ZC the speed of a train that is driven at 5 km/h
    When the tester falls silent
    Then the VOBC puts out the emergency brake once the ZC link has timed out

  @id:VZC-BRAKE-002 @req:04011.2:5.4.2.1.table4.note-h.3 @tour @fault:ignores-brake-command @fault:downgrades-on-brake-command
  Scenario: The brake command brakes a standing train without downgrading it
    Given the train is at CBTC level under the played ZC, and not braked
    When the played ZC's authority commands the emergency brake
    Then the VOBC tells the ZC that it is braked, and stays in its mode

  @id:VZC-BRAKE-003 @req:04011.2:5.4.2.1.table4.note-h.3 @needs:driveTrain @fault:ignores-brake-command @fault:downgrades-on-brake-command
  Scenario: The brake command stops a moving train without downgrading it
    Given the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it a clear run
    And the VOBC tells the ZC the speed of a train that is driven at 5 km/h
    When the played ZC's authority commands the emergency brake
    Then the VOBC tells the ZC that it is braked, and stays in its mode

  @id:VZC-BRAKE-004 @req:04011.2:5.4.2.1.table4.note-h.4 @needs:releaseBrake @fault:brake-releasable
  Scenario: The brake cannot be released while the command stands
    Given the train is at CBTC level under the played ZC, and not braked
    And the played ZC's authority commands the emergency brake
    And the VOBC tells the ZC that its "emergency brake state" is applied
    Then the driver cannot release the brake that the ZC commands
    Given the played ZC withdraws its brake command
    And the train under the played ZC is not braked

  @id:VZC-BRAKE-005 @req:04011.2:5.4.2.4.table7 @req:04011.2:5.4.2.1.table4.note-h.3 @fault:ignores-special-brake-command
  Scenario: The brake command in special control brakes the train
    Given the train is at CBTC level under the played ZC, and not braked
    When the played ZC sends "special control with a brake command"
    Then the VOBC tells the ZC that its "emergency brake state" is applied

  @id:VZC-BRAKE-006 @req:04011.2:5.4.2.4.note-4 @fault:brakes-on-any-special-control @fault:special-control-keeps-no-link
  Scenario: Special control without a command keeps the link and brakes no train
    Given the VOBC has just registered with the played ZC, which sends "empty packets"
    And the train under the played ZC is not braked
    When the played ZC sends "special control without a command"
    Then the VOBC stays unbraked and connected to the ZC beyond the timeout

  @id:VZC-BRAKE-007 @req:04011.2:5.4.2.4.note-4 @fault:brakes-on-any-special-control
  Scenario: Special control without a command does not brake a train at CBTC level
    Given the train is at CBTC level under the played ZC, and not braked
    When the played ZC sends "special control without a command"
    Then the VOBC does not brake while the last authority of the ZC is valid

  @id:VZC-BRAKE-008 @req:04011.2:5.4.2.1.table4.note-g.vobc @needs:placeTrain @needs:driveTrain @needs:readOutputs @fault:ignores-zc-delay
  Scenario: The ZC to ZC delay counts against the validity of an authority
    Given the train under the played ZC stands at its place "nearBoundary"
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC and the next one give an authority across their boundary
    And the VOBC tells the ZC the speed of a train that is driven at 4 km/h
    When the played ZC gives a ZC to ZC delay that uses up the validity of each authority
    Then the VOBC puts out the emergency brake once the last valid authority of the ZC has expired

  @id:VZC-BRAKE-009 @req:04011.2:5.4.2.1.table4.note-h.3 @needs:selectMode @advisory @interpretation:am-after-brake-command @fault:leaves-am-on-brake-command
  Scenario: The brake command leaves a train in AM
    Given the train is at CBTC level under the played ZC, and not braked
    And the driver has selected AM under the played ZC
    When the played ZC's authority commands the emergency brake
    Then the VOBC tells the ZC that its "emergency brake state" is applied
    And the VOBC keeps telling the ZC that its "driving mode" is AM

  @id:VZC-BRAKE-010 @req:04011.2:5.4.2.1.table4.note-g.vobc @needs:placeTrain @needs:driveTrain @needs:readOutputs
  @variant:timeout-9s @fault:ignores-zc-delay @fault:ignores-lesser-zc-delay
  Scenario: A ZC to ZC delay shortens the validity of an authority that is still valid on arrival
    Given the train under the played ZC stands at its place "nearBoundary"
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC and the next one give an authority across their boundary
    And the VOBC tells the ZC the speed of a train that is driven at 4 km/h
    When the played ZC gives a ZC to ZC delay that leaves each authority one cycle, and then falls silent
    Then the VOBC puts out the emergency brake once that cycle of the ZC's last authority is over

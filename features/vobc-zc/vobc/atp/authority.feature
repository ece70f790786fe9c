@role:vobc @sample:vobc-atp
Feature: The end of the authority, and the emergency brake

  @id:VZC-ATP-MA-001 @req:04018.1:8.5.2.g @req:04018.1:8.2.4 @req:04018.1:8.2.2 @req:04018.1:8.2.1 @req:04018.1:5.11.a.onboard
  @fault:ignores-end-of-authority @fault:late-brake @fault:ignores-brake-build-up
  Scenario: Full traction does not take the train past the end of its authority
    Given the simulated train stands 60 m before the end of its authority, on open line
    When the driver holds full traction, and tries again after each stop
    Then the simulated train has not passed the end of its authority

  @id:VZC-ATP-MA-002 @req:04018.1:8.2.2 @req:04018.1:8.2.4 @fault:ignores-gradient
  Scenario: Nor does it on the steepest fall
    Given the simulated train stands 90 m before the end of its authority, downhill
    When the driver holds full traction, and tries again after each stop
    Then the simulated train has not passed the end of its authority

  @id:VZC-ATP-MA-003 @req:04018.1:5.6.onboard @fault:protects-one-way-only
  Scenario: Nor does it in the other direction
    Given the simulated train stands 40 m before the end of its authority, facing the other way
    When the driver holds full traction, and tries again after each stop
    Then the simulated train has not passed the end of its authority

  @id:VZC-ATP-MA-004 @req:04018.1:8.2.1 @interpretation:careful-driving @fault:always-brakes @fault:brakes-far-too-early
  Scenario: A carefully driven train reaches the end of its authority unbraked
    Given the simulated train stands 60 m before the end of its authority, on open line
    Then a careful driver reaches the end of the authority unhindered

  @id:VZC-ATP-MA-005 @req:04018.1:8.4.4 @req:04018.1:7.5.1.b @fault:late-brake @fault:ignores-end-of-authority @tour
  Scenario: A shortened authority brings the brake at once
    Given the simulated train stands on open line in CM
    And the simulated train runs at 20 km/h
    When the ZC cuts the authority back to 8 m ahead of the simulated train
    Then the VOBC brakes the simulated train within the processing time

  @id:VZC-ATP-MA-006 @req:04018.1:8.4.6.a @fault:runs-on-expired-authority
  Scenario: An authority that is not renewed expires, although packets still come
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    When the ZC sends the simulated train empty packets from now on
    Then the VOBC brakes the simulated train when its authority expires

  @id:VZC-ATP-MA-007 @req:04018.1:5.10 @fault:brakes-at-handover
  Scenario: The run goes on undisturbed into the next ZC's area
    Given the simulated train stands before a ZC boundary, with an authority across it
    Then a careful driver takes the whole train over the boundary, unhindered and still in CM

  @id:VZC-ATP-BRAKE-001 @req:04018.1:7.5.1.a.onboard @fault:late-brake
  Scenario: A brake command is carried out within 1 s
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    When the ZC orders the simulated train to brake
    Then the emergency brake output follows within the command time

  @id:VZC-ATP-BRAKE-002 @req:04018.1:8.2.5 @fault:releases-brake-early
  Scenario: The emergency brake holds until standstill, although its cause has gone
    Given the simulated train stands on open line in CM
    And the simulated train runs at 25 km/h
    When the ZC orders the simulated train to brake
    And the ZC withdraws its order once the simulated train is braked
    Then the emergency brake stays on until the simulated train stands

  @id:VZC-ATP-BRAKE-003 @req:04018.1:8.2.6 @fault:driver-releases-brake
  Scenario: At standstill it releases by itself
    Given the simulated train stands on open line in CM
    And the simulated train runs at 5 km/h
    When the ZC orders the simulated train to brake
    And the ZC withdraws its order once the simulated train is braked
    Then the emergency brake releases by itself at standstill

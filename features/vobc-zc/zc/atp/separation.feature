@role:zc
Feature: Keeping trains apart (8.4.3, 8.7)

  @id:ZC-ATP-SEP-001 @req:04018.1:8.4.1.c @req:04018.1:8.7.4 @req:04018.1:5.11.a.wayside @alone
  @fault:authority-into-train-ahead @fault:counts-on-braking-distance @fault:fixed-block-only
  Scenario: Behind a communicating train, standing and moving
    Given a communicating train stands ahead
    And a working link
    Then no authority has passed the rear of the train ahead
    When the train ahead moves up
    Then no authority has passed the rear of the train ahead
    And the authority follows the train ahead

  @id:ZC-ATP-SEP-002 @req:04018.1:8.7.7.wayside @alone @advisory @interpretation:rollback-of-train-ahead @fault:ignores-rollback-ahead
  Scenario: The train ahead has room to roll back
    Given a communicating train stands ahead
    And a working link
    And the train ahead moves up
    And the authority follows the train ahead
    Then no authority has come within the rollback distance of the train ahead

  @id:ZC-ATP-SEP-003 @req:04018.1:8.7.6.b @req:04018.1:8.4.1.d @req:04018.1:8.7.5.wayside @req:04018.1:8.4.6.b
  @req:04018.1:8.18.5.wayside @req:04018.1:8.18.1.a.wayside @req:04018.1:5.9 @needs:setOccupancy @interpretation:worst-case-rear @fault:ignores-occupancy
  Scenario: Behind a train that falls silent
    Given a communicating train stands ahead
    And a working link
    And the train ahead moves up
    And the authority follows the train ahead
    When the train ahead falls silent, and only train detection sees it
    Then the ZC keeps the train short of it
    And no authority has passed the rear of the train ahead
    And the ZC still serves the train behind

  @id:ZC-ATP-SEP-004 @req:04018.1:8.7.6.b @req:04018.1:8.4.1.d @req:04018.1:8.18.5.wayside @req:04018.1:5.9
  @needs:setOccupancy @interpretation:worst-case-rear @tour @fault:ignores-occupancy @fault:ignores-overhang
  Scenario: Behind an unequipped train
    Given a working link
    When an unequipped train stands within the authority
    Then the ZC keeps the train short of it
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-SEP-005 @req:04018.1:8.7.6.b.free-section @needs:setOccupancy @fault:no-free-section
  Scenario: A clear section is left behind an unequipped train
    Given a working link
    When an unequipped train stands within the authority
    Then the ZC leaves a clear section behind that train
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-UPGRADE-001 @req:04018.1:8.4.3 @needs:setOccupancy @fault:ignores-occupancy
  Scenario: No upgrade into a section that another train occupies
    Given an unequipped train stands in the next section
    When the train registers and reports in RM
    Then the ZC keeps the train short of it
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-UPGRADE-002 @req:04018.1:8.4.3 @needs:setOccupancy @fault:upgrades-unscreened @fault:never-upgrades
  Scenario: No upgrade while a vehicle could hide ahead in the train's own section
    Given the train stands where another vehicle could hide ahead of it
    When the train registers and reports in RM
    Then the ZC gives no authority ahead of the train
    And the train is given an authority in RM at its usual place

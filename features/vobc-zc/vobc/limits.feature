@role:vobc @needs:driveTrain
Feature: The train keeps to the ZC's authority
  The bench drives on at a steady speed, and the position reports show where the train comes to a stand.

  @id:VZC-MA-001 @req:04011.2:5.4.2.1.table4.note-c.3.1 @fault:ignores-protection-point
  Scenario: The train stops short of the protection point
    Given the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it a clear run
    And the VOBC tells the ZC the speed of a train that is driven at 15 km/h
    When the played ZC ends the authority 50 m ahead of the train
    Then the train stops short of the ZC's protection point

  @id:VZC-MA-002 @req:04011.2:5.4.2.1.table4.note-c.3.2 @needs:placeTrain @fault:ignores-obstacle
  Scenario: A train that passes the obstacle brakes
    Given the train under the played ZC stands 25 m before a signal with an overlap
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC's authority for that signal ends "beyond it, without an obstacle"
    And the VOBC tells the ZC the speed of a train that is driven at 5 km/h
    When the played ZC's authority for that signal ends "in its overlap"
    Then the VOBC brakes at the latest when it has passed the ZC's obstacle

  @id:VZC-MA-003 @req:04011.2:5.4.2.1.table4.note-e.vobc @needs:placeTrain @fault:ignores-<equipment>
  Scenario Outline: The train does not run into a platform that its <equipment> protects
    Given the train under the played ZC stands 60 m before a platform with a <equipment>
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it an authority through the platform with the <equipment>
    And the VOBC tells the ZC the speed of a train that is driven at 15 km/h
    When the played ZC says that the <equipment> protects the platform
    Then the train stops short of the platform that the ZC's <equipment> protects

    Examples:
      | case | equipment |
      | 01   | PSD       |
      | 02   | ESB       |

  @id:VZC-MA-004 @req:04011.2:5.4.2.1.table4.note-e.vobc @needs:placeTrain @fault:brakes-at-every-platform
  Scenario: The train enters a platform whose doors are closed
    Given the train under the played ZC stands 60 m before a platform with a PSD
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it an authority through the platform with the PSD
    And the VOBC tells the ZC the speed of a train that is driven at 15 km/h
    Then the train enters the platform, which the ZC's PSD does not protect

  @id:VZC-MA-005 @req:04011.2:5.4.2.1.table4.note-b.3 @req:04011.2:5.4.3.1.table10.state @fault:brakes-for-rear-outside-authority @fault:wheels-always-forward
  Scenario: The rear may leave the authority while the train rolls back
    Given the VOBC under the played ZC may roll back
    And the train is at CBTC level under the played ZC, and not braked
    When the train rolls back out of an authority that the played ZC starts at its rear
    Then the VOBC lets it roll back a third of the allowed distance beyond the start of the ZC's authority

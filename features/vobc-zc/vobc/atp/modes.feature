@role:vobc @sample:vobc-atp
Feature: Levels and modes

  @id:VZC-ATP-ENTRY-001 @req:04018.1:8.10.4 @req:04018.1:8.1.4 @req:04018.1:8.10.6 @req:04018.1:8.10.2.a
  @needs:losePosition @fault:reads-no-balises @fault:never-upgrades
  @fault:upgrades-without-authority
  Scenario: A train that enters the area locates itself, and only then goes up to CBTC level
    Given the simulated train stands at the entry to the CBTC area, without a position
    And the ZC of the area serves the simulated train
    When the driver selects and confirms CM
    Then the simulated train stays in RM
    When the simulated train runs in RM over two balises, and stops
    Then the VOBC goes up to CM once it has called the ZC
    And the reported envelope holds the simulated train

  @id:VZC-ATP-ENTRY-002 @req:04018.1:8.10.6 @req:04018.1:8.10.3 @fault:upgrades-without-authority
  Scenario: Without an authority the train does not go up
    Given the simulated train stands on open line in RM
    When the driver selects and confirms CM
    Then the simulated train stays in RM
    When the ZC comes within reach of the simulated train
    Then the VOBC goes up to CM, by itself or at its prompt

  @id:VZC-ATP-ENTRY-003 @req:04018.1:8.10.6 @req:04018.1:8.17.4 @fault:upgrades-unselected
  Scenario: Nor does it until CBTC level is selected
    Given the simulated train stands on open line in RM
    And the ZC of the area serves the simulated train
    And the VOBC has had time to call the ZC
    Then the simulated train stays in RM
    When the driver selects and confirms CM
    Then the VOBC goes up to CM once it has called the ZC

  @id:VZC-ATP-ENTRY-004 @req:04018.1:8.10.3 @fault:upgrades-unchecked @fault:hides-integrity-lost
  Scenario: A train that fails the entry check does not go up, and says why
    Given the simulated train stands on open line in CM
    And the driver selects and confirms RM
    And the simulated train is in RM
    When the simulated train loses its integrity
    Then the cab display shows "integrityLost"
    When the driver selects and confirms CM
    And the VOBC has had time to call the ZC
    And the driver selects and confirms CM
    Then the simulated train stays in RM
    And the cab display shows "integrityLost"

  @id:VZC-ATP-ENTRY-005 @req:04018.1:8.18.4 @req:04018.1:8.10.2.b @fault:hides-upgrade-available
  Scenario: Past a radio outage the driver is prompted, and goes back to CBTC level
    Given the simulated train stands on open line in CM
    And the ZC sends the simulated train nothing from now on
    And the link of the simulated train has timed out
    And the driver selects and confirms RM
    And the simulated train is in RM
    And the cab display does not show "upgradeAvailable"
    When the ZC comes within reach of the simulated train
    Then the cab display shows "upgradeAvailable"
    When the driver selects and confirms CM
    Then the simulated train is in CM
    And the simulated train can move off

  @id:VZC-ATP-EXIT-001 @req:04018.1:8.11.1 @req:04018.1:8.11.2 @req:04018.1:8.17.3.b
  @req:04018.1:8.17.3.e @fault:hides-area-exit
  Scenario: The exit from the area is announced, and the train leaves in RM
    Given the simulated train stands before the exit from the CBTC area
    When a careful driver sets off towards the exit
    Then the exit is announced before the careful driver has to stop
    And the driver's confirmation brings RM, under way or at the stop, and the train leaves the area

  @id:VZC-ATP-MODE-001 @req:04018.1:8.17.3.e @req:04018.1:8.17.4 @req:04018.1:5.12 @fault:rm-while-moving @fault:no-way-back-to-rm
  Scenario: CM changes to RM only at standstill
    Given the simulated train stands on open line in CM
    And the simulated train runs at 10 km/h
    When the driver asks for RM under way
    Then the simulated train is not in RM while it moves
    When the driver stops the simulated train
    And the driver selects and confirms RM
    Then the simulated train is in RM

  @id:VZC-ATP-MODE-002 @req:04018.1:8.7.5.onboard @fault:rm-keeps-authority
  Scenario: In RM a train may pass the end of its authority, to reach a failed one
    Given the simulated train stands 8 m before the end of its authority, on open line
    When the driver selects and confirms RM
    Then the simulated train is in RM
    And a careful driver runs 12 m and stops, unhindered

  @id:VZC-ATP-MODE-003 @req:04018.1:5.13 @req:04018.1:9.1.5.table2 @fault:cannot-be-cut-out
  Scenario: An ATP that is cut out leaves the train to the driver
    Given the simulated train stands on open line in RM
    When the driver cuts the ATP out
    Then the driver can exceed the restricted speed

  @id:VZC-ATP-MODE-004 @req:04018.1:5.12 @req:04018.1:8.17.1 @req:04018.1:9.1.6.table3 @req:04018.1:9.1.4.table1
  @req:04018.1:8.12.1 @fault:no-am @fault:ato-never-starts @fault:no-holding-brake @fault:no-door-commands
  @fault:enables-both-sides-in-am
  Scenario: In AM the ATO drives to the mark and works the doors
    Given the simulated train stands 30 m before the stopping mark
    And the simulated train has an ATO
    When the driver selects and confirms AM
    Then the simulated train is in AM
    And the ATO start button takes the simulated train to the mark, where it is held
    And the doors are enabled on the platform side, and never on the other
    And the doors were enabled only after 2 s at zero speed
    And the VOBC commands the doors open by itself, and closed at the button

  @id:VZC-ATP-MODE-005 @req:04018.1:8.17.3.d @needs:setEquipment @fault:am-without-ato @fault:hides-ato-unavailable
  Scenario: AM is left, with a prompt, when the ATO fails
    Given the simulated train stands on open line in CM
    And the simulated train has an ATO
    And the driver selects and confirms AM
    And the simulated train is in AM
    And the cab display does not show "atoUnavailable"
    When the ato of the simulated train fails
    Then the simulated train is in CM
    And the cab display shows "atoUnavailable"

  @id:VZC-ATP-MODE-006 @req:04018.1:8.17.3.e @fault:rm-while-moving-in-am
  Scenario: AM does not change to RM under way
    Given the simulated train stands on open line in CM
    And the simulated train has an ATO
    And the driver selects and confirms AM
    And the simulated train is in AM
    And the ATO start button starts the simulated train
    And the ATO has brought the simulated train to 10 km/h
    When the driver asks for RM under way
    Then the simulated train is not in RM while it moves

  @id:VZC-ATP-SPOT-001 @req:04018.1:5.11.b @req:04018.1:8.2.4 @fault:ignores-end-of-authority @fault:ignores-stop-aspect
  Scenario: At intermittent level full traction does not take the train out of its block
    Given the simulated train has taken an intermittent authority from the balise of an open signal
    When the driver holds full traction, and tries again after each stop
    Then the simulated train has not passed the end of its authority

  @id:VZC-ATP-SPOT-002 @req:04018.1:8.4.5.a @fault:balise-authority-lapses
  Scenario: An intermittent authority holds until the next one
    Given the simulated train has taken an intermittent authority from the balise of an open signal
    Then a careful driver waits 10 s and then reaches the next signal unhindered

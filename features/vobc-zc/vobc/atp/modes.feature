@role:vobc @sample:vobc-atp
Feature: Levels and modes

  Rule: 04018.1 8.1.4, 8.10.4, 8.10.6 The train goes up to CBTC level only when located, with that level selected and an authority

    @id:VZC-ATP-ENTRY-001 @req:04018.1:8.10.4
    @needs:losePosition @fault:reads-no-balises @fault:never-upgrades
    @fault:upgrades-without-authority
    Scenario: A train that enters the area locates itself, and only then goes up to CBTC level
      Given the simulated train starts without a position, at the entry to the CBTC area
      And the ZC of the area serves the simulated train
      When the driver selects and confirms CM
      Then under 04018.1:8.10.6:
      And the VOBC goes on showing "mode" as RM
      Given the simulated train runs in RM over two balises, and stops
      Then under 04018.1:8.1.4:
      And the VOBC sends a "position report" whose "place" is not unknown within the time to call
      And the "reach of the train beyond its envelope" is less than 1 cm
      And under 04018.1:8.10.4, 04018.1:8.10.6, 04018.1:8.10.2.a:
      And the VOBC goes up to CM within the time to call, by itself or at its prompt

    @id:VZC-ATP-ENTRY-002 @req:04018.1:8.10.6 @fault:upgrades-without-authority
    Scenario: Without an authority the train does not go up to CBTC level
      Given the simulated train starts in RM at the open line
      When the driver selects and confirms CM
      Then under 04018.1:8.10.6, 04018.1:8.10.3:
      And the VOBC goes on showing "mode" as RM
      When the ZC comes within reach of the simulated train
      Then under 04018.1:8.10.6:
      And the VOBC goes up to CM, by itself or at its prompt

    @id:VZC-ATP-ENTRY-003 @req:04018.1:8.10.6 @fault:upgrades-unselected
    Scenario: The train does not go up to CBTC level until that is selected
      Given the simulated train starts in RM at the open line
      And the ZC of the area serves the simulated train
      And the VOBC has had time to call the ZC
      Then the VOBC goes on showing "mode" as RM
      When the driver selects and confirms CM
      Then the VOBC goes up to CM within the time to call, by itself or at its prompt

    @id:VZC-ATP-ENTRY-006 @req:04018.1:8.10.6 @fault:upgrades-over-intermittent
    Scenario: The train does not go up to CBTC level while intermittent level is selected
      Given the simulated train starts in RM at the open line
      And the driver sets "selected level" to intermittent
      And the ZC of the area serves the simulated train
      And the VOBC has had time to call the ZC
      Then the VOBC goes on showing "level" as not CBTC

  Rule: 04018.1 8.10.3 Before entry the train's integrity is checked, and its loss is shown

    @id:VZC-ATP-ENTRY-004 @req:04018.1:8.10.3 @fault:upgrades-unchecked @fault:hides-integrity-lost
    Scenario: A train that fails the entry check does not go up to CBTC level, and says why
      Given the simulated train starts in CM at the open line
      And the driver selects and confirms RM
      And the simulated train is in RM
      When the bench sets "train integrity" to incomplete
      Then the VOBC shows "indication integrityLost" as on
      When the driver selects and confirms CM
      And the VOBC has had time to call the ZC
      And the driver selects and confirms CM
      Then the VOBC goes on showing "mode" as RM
      And the VOBC shows "indication integrityLost" as on

  Rule: 04018.1 8.18.4 Past a radio outage the driver is prompted, and may go back to CBTC level

    @id:VZC-ATP-ENTRY-005 @req:04018.1:8.18.4 @fault:hides-upgrade-available @fault:stays-down-after-outage
    Scenario: Past a radio outage the driver is prompted, and goes back to CBTC level
      Given the simulated train starts in CM at the open line
      And the ZC falls silent
      And the timeout + the allowance passes
      And the driver selects and confirms RM
      And the simulated train is in RM
      And the VOBC shows "indication upgradeAvailable" as off
      When the ZC comes within reach of the simulated train
      Then under 04018.1:8.18.4:
      And the VOBC shows "indication upgradeAvailable" as on
      When the driver selects and confirms CM
      Then under 04018.1:8.18.4, 04018.1:8.10.2.b:
      And the simulated train is in CM
      And the simulated train can move off

  Rule: 04018.1 8.11.1, 8.17.3 b), e) The end of the CBTC area is announced, and no change to RM comes without the driver

    @id:VZC-ATP-EXIT-001 @req:04018.1:8.11.1 @req:04018.1:8.17.3.b @fault:hides-area-exit @fault:rm-unconfirmed-at-exit
    Scenario: The exit from the area is announced, and the train changes to RM only once the driver confirms
      Given the bench sets "heading" to the exit
      And the simulated train starts in CM at the approach + 30 m behind the exit
      And a careful driver heads for the careful stop at up to the restricted speed - the margin, and passes 15 m ahead of the true front unhindered
      Then at the latest with "standstill", the display has "indication areaExit" as on
      When the driver stops the simulated train
      Then under 04018.1:8.17.3.e:
      And the VOBC goes on showing "mode" as not RM

  Rule: 04018.1 8.17.3 e) AM or CM changes to RM with the driver's confirmation and, except on leaving the CBTC area, only at standstill

    @id:VZC-ATP-MODE-001 @req:04018.1:8.17.3.e @fault:rm-while-moving @fault:no-way-back-to-rm
    Scenario: CM changes to RM only at standstill
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      When the driver asks for RM under way
      Then the VOBC goes on showing "mode under way" as not RM
      When the driver stops the simulated train
      And the driver selects and confirms RM
      Then under 04018.1:5.12, 04018.1:8.17.1:
      And the simulated train is in RM

    @id:VZC-ATP-MODE-006 @req:04018.1:8.17.3.e @fault:rm-while-moving-in-am
    Scenario: AM does not change to RM under way
      Given the simulated train starts in CM at the open line
      And the profile declares "ATO" as fitted
      And the driver selects and confirms AM
      And the simulated train is in AM
      And the ATO start button starts the simulated train
      And the ATO brings the simulated train to 10 km/h
      When the driver asks for RM under way
      Then the VOBC goes on showing "mode under way" as not RM

  Rule: 04018.1 5.12, 8.17.1 With or without an ATO, the driver can drive in RM and in CM

    @id:VZC-ATP-MODE-007 @req:04018.1:5.12 @req:04018.1:8.17.1 @interpretation:careful-driving @fault:always-cuts-traction
    Scenario Outline: The driver drives the train in <mode>
      Given the simulated train starts in <mode> at the open line
      Then a careful driver stops at 20 m ahead of the true front, unhindered
      And the simulated train is in <mode>

      Examples:
        | case | mode |
        | 01   | RM   |
        | 02   | CM   |

  Rule: 04018.1 8.17.4, 8.20.2 A change of mode is shown, and the ZC is told the true mode

    @id:VZC-ATP-MODE-008 @req:04018.1:8.17.4 @req:04018.1:8.20.2 @interpretation:mode-change-shown @fault:display-keeps-cm @fault:reports-cm-in-rm
    Scenario: A train that has changed to RM shows it, and reports no other mode
      Given the simulated train starts in CM with an authority from the open line to 8 m ahead of the open line
      Then under 04011.2:5.4.3.1.table10.mode:
      And the VOBC sends a "position report" whose "control level" is CBTC and whose "driving mode" is CM
      Given the driver selects and confirms RM
      And the reaction time passes
      # Only in RM can it pass the end of its authority.
      And a careful driver stops at 12 m ahead of the true front, unhindered
      Then under 04018.1:8.17.4, 04018.1:8.20.2:
      And the simulated train is in RM
      And under 04011.2:5.4.3.1.table10.mode:
      And the VOBC sends no "position report" whose "driving mode" is not RM for the quiet time
      And the VOBC sends no "position report" whose "control level" is not interlocking for the quiet time

  Rule: 04018.1 8.7.5 A following train may approach a failed one in RM

    @id:VZC-ATP-MODE-002 @req:04018.1:8.7.5.onboard @fault:rm-keeps-authority
    Scenario: In RM a train may pass the end of its authority, to reach a failed one
      Given the simulated train starts in CM with an authority from the open line to 8 m ahead of the open line
      When the driver selects and confirms RM
      Given the simulated train is in RM
      Then a careful driver stops at 12 m ahead of the true front, unhindered

  Rule: 04018.1 5.13 The ATP can be cut out, and then leaves the train to the driver

    @id:VZC-ATP-MODE-003 @req:04018.1:5.13 @fault:cannot-be-cut-out
    Scenario: An ATP that is cut out leaves the train to the driver
      Given the simulated train starts in RM at the open line
      When the driver presses "ATP cut-out"
      Then the simulated train runs at the restricted speed + 8 km/h

  Rule: 04018.1 5.12, 8.17.1, 8.12.1, 9.1.6 Table 3 Where an ATO is fitted, AM drives the train and works its doors under protection

    @id:VZC-ATP-MODE-004 @req:04018.1:5.12 @req:04018.1:8.17.1 @fault:no-am @fault:ato-never-starts @fault:no-holding-brake
    @fault:no-door-commands @fault:enables-both-sides-in-am
    Scenario: In AM the ATO drives to the mark and works the doors
      Given the simulated train starts in CM at 30 m behind the stopping mark
      And the profile declares "ATO" as fitted
      When the driver selects and confirms AM
      Then under 04018.1:5.12, 04018.1:8.17.1:
      And the simulated train is in AM
      When the driver sets "door control" to automatic
      Then under 04018.1:8.17.1, 04018.1:9.1.4.table1.ato, 04018.1:9.1.6.table3.ato:
      And the ATO start button starts the simulated train
      Given the ATO brings the simulated train to 0 km/h
      And the VOBC has put out no "emergency brake"
      And the "distance from the stopping mark" is at most the stopping window
      Then under 04018.1:8.2.4:
      And the simulated train has kept to every speed limit
      And under 04018.1:9.1.6.table3.ato:
      And the VOBC puts out "holding brake"
      And under 04018.1:8.12.1:
      And the doors are enabled on the platform side, and never on the other
      And the doors were enabled only after 2 s at 1 km/h or less, measured to within 2 km/h
      And under 04018.1:9.1.6.table3.ato:
      And the VOBC has put out "door open command"
      When the driver presses "close doors"
      Then under 04018.1:9.1.4.table1.ato, 04018.1:9.1.6.table3.ato:
      And the VOBC has put out "door close command"

  Rule: 04018.1 8.17.3 d) AM is left, with a prompt, when automatic driving is no longer possible

    @id:VZC-ATP-MODE-005 @req:04018.1:8.17.3.d @needs:setEquipment @fault:am-without-ato @fault:hides-ato-unavailable
    Scenario: AM is left, with a prompt, when the ATO fails
      Given the simulated train starts in CM at the open line
      And the profile declares "ATO" as fitted
      And the driver selects and confirms AM
      And the simulated train is in AM
      And the VOBC shows "indication atoUnavailable" as off
      When the bench sets "failed equipment" to ato
      Then the simulated train is in CM
      And the VOBC shows "indication atoUnavailable" as on

  Rule: 04018.1 5.11 b) At intermittent level fixed blocks are supervised against a continuous speed curve

    @id:VZC-ATP-SPOT-001 @req:04018.1:5.11.b @fault:ignores-end-of-authority @fault:ignores-stop-aspect
    Scenario: At intermittent level full traction does not take the train out of its block
      Given the simulated train has taken an intermittent authority from the balise of an open signal
      When the driver holds full traction, and tries again after each stop
      Then the simulated train has not passed the end of its authority

  Rule: 04018.1 8.4.5 a) At intermittent level an authority without a time limit holds until the next one

    @id:VZC-ATP-SPOT-002 @req:04018.1:8.4.5.a @fault:balise-authority-lapses
    Scenario: An intermittent authority holds until the next one
      Given the simulated train has taken an intermittent authority from the balise of an open signal
      And the profile declares "intermittent authority" as unlimited
      When 10 s pass
      Then a careful driver stops at the approach behind the signal that ends the block, unhindered
      And the VOBC shows "level" as intermittent
      And the VOBC shows "mode" as CM

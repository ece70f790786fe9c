@role:cab-radio @interpretation:radio-dynamic-rows
Feature: Two cabs and the ground
  The suite plays the signalling of both cabs and the application interface server.

  @id:RADIO-ENDS-001 @req:2022-07:1.1.4.1.row12 @req:2022-07:1.1.4.2.row11 @req:2022-07:G.2.6 @req:2022-07:G.2.5 @fault:keeps-activation @fault:keeps-train-number @tour
  Scenario: Both radios follow a change of ends, and the change back
    Given the radio of cab A is active and that of cab B is not
    When the signalling changes ends, with a new train number
    Then each radio confirms its own state, and the active one the train number
    When the signalling changes ends, with a new train number
    Then each radio confirms its own state, and the active one the train number

  @id:RADIO-ENDS-002 @req:2022-07:1.1.4.2.row11.ground @req:2022-07:1.1.3.item4.2 @fault:reports-first-number
  Scenario: After a change of ends the new end reports the new train number
    Given the suite plays the interface server
    And the radio of cab A is active and that of cab B is not
    And the active radio reports its train number to the interface server
    When the signalling changes ends, with a new train number
    Then the active radio reports its train number to the interface server

  @id:RADIO-ENDS-003 @req:2022-07:1.1.4.2.row4 @req:2022-07:1.1.3.item4.2 @fault:both-ends-report @fault:old-end-reports
  Scenario: Only the active end reports, before and after a change of ends
    Given the suite plays the interface server
    And the radio of cab A is active and that of cab B is not
    And the active radio reports its train number to the interface server
    Then the inactive radio reports nothing while the active one goes on
    When the signalling changes ends, with a new train number
    Then the active radio reports its train number to the interface server
    And the inactive radio reports nothing while the active one goes on

  @id:RADIO-GROUND-001 @req:2022-07:1.1.4.1.row5 @req:2022-07:1.1.4.1.row10 @req:2022-07:1.1.4.2.row9 @fault:reports-other-number @interpretation:radio-ground-layout
  Scenario: The active radio sends the train number check
    Given the suite plays the interface server
    And the radio of cab A is active
    Then the active radio reports its train number to the interface server

  @id:RADIO-GROUND-002 @req:2022-07:1.ground-protocol @fault:wrong-ground-checksum @interpretation:radio-ground-layout
  Scenario: The train number check has the layout of related equipment
    Given the suite plays the interface server
    And the radio of cab A is active
    And the active radio reports its train number to the interface server
    Then every frame on the radio link "to the ground has the known layout"

  @id:RADIO-GROUND-003 @req:2022-07:1.1.3.item4.1 @fault:reports-wrong-post @interpretation:radio-ground-layout
  Scenario: The radio forwards kilometre post and speed
    Given the suite plays the interface server
    And the radio of cab A is active
    And the active radio reports its train number to the interface server
    When the signalling gives the radio the "kilometre post" "K375+995"
    And the signalling gives the radio the "speed" "120 km/h"
    And the signalling gives the radio the "start or stop" "started"
    Then the reports to the interface server give that kilometre post and speed

  @id:RADIO-GROUND-004 @req:2022-07:1.1.4.1.row11 @req:2022-07:1.1.4.2.row10 @fault:no-start-report @fault:no-stop-report @interpretation:radio-ground-layout
  Scenario: The radio reports a start and a stop
    Given the suite plays the interface server
    And the radio of cab A is active
    And the active radio reports its train number to the interface server
    When the signalling tells the radios that the train has started
    Then the active radio sends the interface server a start report
    When the signalling tells the radios that the train has stopped
    Then the active radio sends the interface server a stop report

  @id:RADIO-ORDER-001 @req:2022-07:1.1.4.1.row9 @req:2022-07:1.1.4.2.row8 @fault:no-acknowledgement @tour @interpretation:radio-ground-layout
  Scenario: A dispatch order is acknowledged automatically
    Given the suite plays the interface server
    And the radio of cab A is active
    And the active radio reports its train number to the interface server
    When the interface server sends the active radio a dispatch order
    Then the radio acknowledges the order by itself

  @id:RADIO-ORDER-002 @req:2022-07:1.1.4.1.row9.signature @req:2022-07:1.1.4.2.row8.signature @needs:readRadioOrder @needs:signRadioOrder
  @fault:silent-order @fault:signs-by-itself @fault:no-signature @interpretation:radio-ground-layout
  Scenario: A dispatch order is shown, and signed by the driver
    Given the suite plays the interface server
    And the radio of cab A is active
    And the interface server sends the active radio a dispatch order
    And the radio acknowledges the order by itself
    Then the radio shows the order, with a tone
    And the radio has not signed the order by itself
    When the driver signs the order on the radio
    Then the signature reaches the interface server

  @id:RADIO-RATE-001 @req:2022-07:1.1.5.1.item7 @req:2022-07:1.1.4.1.row13 @req:2022-07:1.1.4.2.row19 @long @fault:loses-reports @interpretation:radio-success-rate
  Scenario: The server receives the train number checks of 100 periods of 20 s
    Given the suite plays the interface server
    And the radio of cab A is active
    And the active radio reports its train number to the interface server
    Then more than 95 % of the train number checks arrive during 100 periods of 20 s

  @id:RADIO-RATE-002 @req:2022-07:1.1.5.2.item4.1 @req:2022-07:1.1.3.item2.1 @long @fault:loses-one-report @interpretation:radio-sample-size
  Scenario: All of 200 train number checks arrive
    Given the suite plays the interface server
    And the radio confirms what its signalling sends
    And the active radio reports its train number to the interface server
    Then 99.99 % of 200 train number checks arrive

  @id:RADIO-RATE-003 @req:2022-07:1.1.5.2.item4.2 @req:2022-07:1.1.3.item2.1 @long @fault:loses-one-order @interpretation:radio-sample-size
  Scenario: All of 200 dispatch orders arrive
    Given the suite plays the interface server
    And the radio confirms what its signalling sends
    And the interface server sends the active radio a dispatch order
    And the radio acknowledges the order by itself
    Then 99.99 % of 200 dispatch orders, sent 60 s apart, are acknowledged

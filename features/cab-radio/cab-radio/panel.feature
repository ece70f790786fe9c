@role:cab-radio @interpretation:radio-dynamic-rows
Feature: What the driver sees and does on the radio
  These need bench control, or an operator who answers its prompts.

  @id:RADIO-PANEL-001 @req:2022-07:1.1.4.1.row1 @req:2022-07:1.1.4.2.row1 @needs:restartRadio @fault:fails-self-test
  Scenario: The radios start and pass their self-test
    Then each radio starts and passes its self-test when it is switched on

  @id:RADIO-PANEL-002 @req:2022-07:1.1.4.1.row2 @needs:readRadioDisplay @interpretation:radio-cable
  @fault:no-link-warning @fault:never-notices-link-loss
  Scenario: The radio shows the state of its link to the signalling
    Given the radio of cab A is active
    Then the radio of cab A shows "a working link"
    When the links from the signalling to the radios are cut
    Then the radio of cab A shows "a lost link, with a warning"
    And each radio follows the signalling once its link is restored
    And the radio of cab A shows "a working link"

  @id:RADIO-PANEL-003 @req:2022-07:1.1.4.1.row3 @needs:pingFromRadio @fault:no-ping
  Scenario: The radios can ping the interface server
    Then each radio can ping the interface server

  @id:RADIO-PANEL-004 @req:2022-07:1.1.4.1.row4.display @req:2022-07:1.1.4.2.row3.display @needs:readRadioDisplay @fault:blank-train-number
  Scenario: The radio shows the train number from the signalling
    Given the radio of cab A is active
    Then the radio of cab A shows the train number from signalling
    When the signalling gives the radio the "train number" "ABCD12345"
    Then the radio goes on answering
    And the radio of cab A shows the train number from signalling

  @id:RADIO-PANEL-005 @req:2022-07:1.1.4.2.row7 @needs:readRadioDisplay @fault:always-shows-active
  Scenario: Each radio shows whether its end is active
    Given the radio of cab A is active and that of cab B is not
    Then the radio of cab A shows "active"
    And the radio of cab B shows "inactive"

  @id:RADIO-PANEL-006 @req:2022-07:1.1.4.1.row12.display @req:2022-07:1.1.4.2.row11.display @needs:readRadioDisplay @fault:always-shows-active
  Scenario: Both displays follow a change of ends
    Given the radio of cab A is active and that of cab B is not
    When the signalling changes ends, with a new train number
    Then each radio confirms its own state, and the active one the train number
    And the radio of cab A shows "inactive"
    And the radio of cab B shows "active"

  @id:RADIO-PANEL-007 @req:2022-07:1.1.4.2.row2 @needs:reconnectRadioAntenna @fault:stays-off-network
  Scenario: The radios register again after losing their antenna
    Then each radio registers by itself when its antenna is back, and shows its PLMN

  @id:RADIO-MANUAL-001 @req:2022-07:1.1.4.1.row6 @req:2022-07:1.1.4.2.row5 @needs:readRadioDisplay @needs:activateRadio @fault:no-manual-activation
  Scenario: Without the signalling, a radio can be activated by hand
    Given the radio confirms what its signalling sends
    And the signalling gives the radio the "activation" "inactive"
    And the radio confirms the change
    And the links from the signalling to the radios are cut
    And the radio of cab A shows "inactive"
    When the driver activates the radio of cab A by hand
    Then the radio of cab A shows "active"

  @id:RADIO-MANUAL-002 @req:2022-07:1.1.4.1.row8 @req:2022-07:G.2.6 @needs:readRadioDisplay @needs:activateRadio @fault:manual-activation-sticks
  Scenario: The signalling replaces a manual activation when it is back
    Given the radio of cab A is active and that of cab B is not
    And the links from the signalling to the radios are cut
    And the driver activates the radio of cab B by hand
    And the radio of cab B shows "active"
    Then each radio follows the signalling once its link is restored
    And the radio of cab A shows "active"
    And the radio of cab B shows "inactive"

  @id:RADIO-MANUAL-003 @req:2022-07:1.1.4.1.row7 @needs:readRadioDisplay @needs:activateRadio @needs:setRadioTrainNumber @fault:no-manual-number
  Scenario: Without the signalling, a train number entered by hand reaches the ground
    Given the suite plays the interface server
    And the radio of cab A is active
    And the active radio reports its train number to the interface server
    When the links from the signalling to the radios are cut
    And the driver activates the radio of cab A by hand
    And the driver enters a train number on the radio of cab A
    Then the radio of cab A shows the train number from hand
    And the radio of cab A reports the train number from hand to the interface server

  @id:RADIO-MANUAL-004 @req:2022-07:1.1.4.2.row6 @req:2022-07:G.2.5 @needs:readRadioDisplay @needs:activateRadio @needs:setRadioTrainNumber @fault:manual-number-sticks
  Scenario: The signalling replaces a manual train number when it is back
    Given the suite plays the interface server
    And the radio of cab A is active
    And the active radio reports its train number to the interface server
    When the links from the signalling to the radios are cut
    And the driver activates the radio of cab A by hand
    And the driver enters a train number on the radio of cab A
    Then the radio of cab A shows the train number from hand
    And the radio of cab A reports the train number from hand to the interface server
    And each radio follows the signalling once its link is restored
    And the radio of cab A shows the train number from signalling
    And the radio of cab A reports the train number from signalling to the interface server

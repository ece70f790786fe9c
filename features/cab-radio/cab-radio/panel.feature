@role:cab-radio @interpretation:radio-dynamic-rows
Feature: What the driver sees and does on the radio
  These need bench control, or an operator who answers its prompts. Cab A is active at first.

  Rule: 2022-07 1.1.4.1 row 1, 1.1.4.2 row 1: A radio that is switched on starts and passes its self-test

    @id:RADIO-PANEL-001 @req:2022-07:1.1.4.1.row1 @req:2022-07:1.1.4.2.row1 @needs:restartRadio @fault:fails-self-test
    Scenario: The radios start and pass their self-test
      When the driver presses "power switch of each radio"
      Then the "self-test of each radio" is passed

  Rule: 2022-07 1.1.4.1 row 2: The radio shows whether the signalling is connected, and warns of the loss

    @id:RADIO-PANEL-002 @req:2022-07:1.1.4.1.row2 @needs:readRadioDisplay @interpretation:radio-cable
    @fault:no-link-warning @fault:never-notices-link-loss
    Scenario: The radio shows the state of its link to the signalling
      Given each radio confirms what its signalling sends
      Then the radio shows "signalling in cab A" as a working link
      When the bench sets "links from the signalling to the radios" to cut
      Then the radio shows "signalling in cab A" as a lost link, with a warning
      When the bench sets "links from the signalling to the radios" to restored
      Then each radio confirms what its signalling sends
      And the radio shows "signalling in cab A" as a working link

  Rule: 2022-07 1.1.4.1 row 3: The interface server answers a ping from the radio

    @id:RADIO-PANEL-003 @req:2022-07:1.1.4.1.row3 @needs:pingFromRadio @fault:no-ping
    Scenario: The radios can ping the interface server
      When the driver presses "ping on each radio"
      Then the "ping of the interface server" is answered

  Rule: 2022-07 1.1.4.1 row 4, 1.1.4.2 row 3: The display shows the train number from the signalling

    @id:RADIO-PANEL-004 @req:2022-07:1.1.4.1.row4.display @req:2022-07:1.1.4.2.row3.display @needs:readRadioDisplay
    @fault:blank-train-number
    Scenario: The radio shows the train number from the signalling
      Given each radio confirms what its signalling sends
      Then the radio shows "train number in cab A" as the number from signalling
      When the signalling sends a "frame" whose "train number" is ABCD12345
      Then the radio goes on answering
      And the radio shows "train number in cab A" as "ABCD12345"

  Rule: 2022-07 1.1.4.2 rows 7 and 11, 1.1.4.1 row 12: Each display shows whether its end is active, also after a change of ends

    @id:RADIO-PANEL-005 @req:2022-07:1.1.4.2.row7 @needs:readRadioDisplay @fault:always-shows-active
    Scenario: Each radio shows whether its end is active
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      Then the radio shows "end in cab A" as active
      And the radio shows "end in cab B" as inactive

    @id:RADIO-PANEL-006 @req:2022-07:1.1.4.1.row12.display @req:2022-07:1.1.4.2.row11.display @needs:readRadioDisplay
    @fault:always-shows-active
    Scenario: Both radios' displays follow a change of ends
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      When the signalling changes ends, with a new train number
      Then each radio confirms what its signalling sends
      And the radio shows "end in cab A" as inactive
      And the radio shows "end in cab B" as active

  Rule: 2022-07 1.1.4.2 row 2: With its antenna back, the radio registers by itself and shows its PLMN

    @id:RADIO-PANEL-007 @req:2022-07:1.1.4.2.row2 @needs:reconnectRadioAntenna @fault:stays-off-network
    Scenario: The radios register again after losing their antenna
      When the bench sets "antenna of each radio" to pulled and reconnected
      Then the "registration of each radio" is automatic, and shows a PLMN

  Rule: 2022-07 1.1.4.1 rows 6 and 8, 1.1.4.2 row 5: Without the signalling a radio is activated by hand, until the link is back

    @id:RADIO-MANUAL-001 @req:2022-07:1.1.4.1.row6 @req:2022-07:1.1.4.2.row5 @needs:readRadioDisplay
    @needs:activateRadio @fault:no-manual-activation
    Scenario: Without the signalling, a radio can be activated by hand
      Given the radio confirms what its signalling sends
      And the signalling sends a "frame" whose "activation" is inactive
      And the radio confirms the change
      And the bench sets "links from the signalling to the radios" to cut
      And the radio shows "end in cab A" as inactive
      When the driver presses "activation button in cab A"
      Then the radio shows "end in cab A" as active

    @id:RADIO-MANUAL-002 @req:2022-07:1.1.4.1.row8 @req:2022-07:G.2.6 @needs:readRadioDisplay @needs:activateRadio
    @fault:manual-activation-sticks
    Scenario: The signalling replaces a manual activation when it is back
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      And the bench sets "links from the signalling to the radios" to cut
      And the driver presses "activation button in cab B"
      And the radio shows "end in cab B" as active
      When the bench sets "links from the signalling to the radios" to restored
      Then under 2022-07:1.1.4.1.row8, 2022-07:G.2.6:
      And each radio confirms what its signalling sends
      And under 2022-07:1.1.4.1.row8:
      And the radio shows "end in cab A" as active
      And the radio shows "end in cab B" as inactive

  Rule: 2022-07 1.1.4.1 row 7, 1.1.4.2 row 6: Without the signalling a train number entered by hand is shown and reported, until the link is back

    @id:RADIO-MANUAL-003 @req:2022-07:1.1.4.1.row7 @needs:readRadioDisplay @needs:activateRadio
    @needs:setRadioTrainNumber @fault:no-manual-number
    Scenario: Without the signalling, a train number entered by hand reaches the ground
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the bench sets "links from the signalling to the radios" to cut
      And the driver presses "activation button in cab A"
      And the driver sets "train number in cab A" to the number from hand
      Then the radio shows "train number in cab A" as the number from hand
      And the radio of cab A reports the train number from hand to the interface server

    @id:RADIO-MANUAL-004 @req:2022-07:1.1.4.2.row6 @req:2022-07:G.2.5 @needs:readRadioDisplay @needs:activateRadio
    @needs:setRadioTrainNumber @fault:manual-number-sticks
    Scenario: The signalling replaces a manual train number when it is back
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the bench sets "links from the signalling to the radios" to cut
      And the driver presses "activation button in cab A"
      And the driver sets "train number in cab A" to the number from hand
      Then under 2022-07:1.1.4.2.row6:
      And the radio shows "train number in cab A" as the number from hand
      And the radio of cab A reports the train number from hand to the interface server
      When the bench sets "links from the signalling to the radios" to restored
      Then under 2022-07:1.1.4.2.row6, 2022-07:G.2.5:
      And each radio confirms what its signalling sends
      And under 2022-07:1.1.4.2.row6:
      And the radio shows "train number in cab A" as the number from signalling
      And the radio of cab A reports the train number from signalling to the interface server

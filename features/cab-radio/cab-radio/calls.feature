@role:cab-radio @needs:placeRadioCall
Feature: Voice calls
  Rows 12 to 18 of the dynamic table. The suite says which end is active and where the train is; the bench makes the calls.

  @id:RADIO-CALL-001 @req:2022-07:1.1.4.2.row12 @req:2022-07:1.1.3.item3.1 @fault:rings-cab-a
  Scenario: The dispatcher reaches the driver at the active end
    Given the radio of cab A is active and that of cab B is not
    When "dispatcher" makes an individual radio call to "driver"
    Then the radio call reaches "cab A" in full duplex
    When the signalling changes ends, with a new train number
    Then each radio confirms its own state, and the active one the train number
    When "dispatcher" makes an individual radio call to "driver"
    Then the radio call reaches "cab B" in full duplex

  @id:RADIO-CALL-002 @req:2022-07:1.1.4.2.row13 @req:2022-07:1.1.3.item3.1 @fault:half-duplex-calls
  Scenario: The driver reaches the dispatcher
    Given the radio of cab A is active
    When "cab A" makes an individual radio call to "dispatcher"
    Then the radio call reaches "dispatcher" in full duplex

  @id:RADIO-CALL-003 @req:2022-07:1.1.4.2.row14 @req:2022-07:1.1.3.item3.1 @fault:one-end-hears-group
  Scenario: Both ends join the dispatcher's group call
    Given the radio of cab A is active and that of cab B is not
    When "dispatcher" makes a group radio call to "this train"
    Then the radio call reaches "cab A, cab B" in half duplex

  @id:RADIO-CALL-004 @req:2022-07:1.1.4.2.row15 @req:2022-07:1.1.3.item3.1 @fault:no-break-in
  Scenario: Either end starts a group call, and the dispatcher can break in
    Given the radio of cab A is active and that of cab B is not
    When "cab A" makes a group radio call to "this train"
    Then the radio call reaches "dispatcher" in half duplex
    And the dispatcher "can break in" during the radio call
    When "cab B" makes a group radio call to "this train"
    Then the radio call reaches "dispatcher" in half duplex
    And the dispatcher "can break in" during the radio call

  @id:RADIO-CALL-005 @req:2022-07:1.1.4.2.row16 @fault:one-end-hears-group
  Scenario: The dispatcher calls all trains
    Given the radio of cab A is active and that of cab B is not
    When "dispatcher" makes a group radio call to "all trains"
    Then the radio call reaches "cab A, cab B, other trains" in half duplex

  @id:RADIO-CALL-006 @req:2022-07:1.1.4.2.row17 @fault:calls-first-station
  Scenario: A station call goes to the station where the train is
    Given the radio of cab A is active
    Then a station call from each place of the profile reaches the station there

  @id:RADIO-CALL-007 @req:2022-07:1.1.4.2.row18 @fault:plain-emergency-call
  Scenario: An emergency call alerts the dispatcher
    Given the radio of cab A is active
    When "cab A" makes an emergency radio call to "dispatcher"
    Then the radio call reaches "dispatcher" in half duplex
    And the dispatcher "is alerted, with high priority" during the radio call

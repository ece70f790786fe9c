@role:cab-radio @needs:placeRadioCall
Feature: Voice calls
  Rows 12 to 18 of the dynamic table. The suite says which end is active and where the train is; the bench makes the calls.
  A call reaches those who hear it and are heard when they answer in turn. An individual call has to ring first.

  Rule: 2022-07 1.1.4.2 rows 12 and 13: An individual call joins the dispatcher and the active end in full duplex

    @id:RADIO-CALL-001 @req:2022-07:1.1.4.2.row12 @req:2022-07:1.1.3.item3.1 @fault:rings-cab-a
    Scenario: The dispatcher's call reaches the driver at the active end
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      When the dispatcher makes an individual call to the driver
      Then the call reaches cab A in full duplex
      When the signalling changes ends, with a new train number
      Then each radio confirms what its signalling sends
      When the dispatcher makes an individual call to the driver
      Then the call reaches cab B in full duplex

    @id:RADIO-CALL-002 @req:2022-07:1.1.4.2.row13 @req:2022-07:1.1.3.item3.1 @fault:half-duplex-calls
    Scenario: The driver's call reaches the dispatcher
      Given each radio confirms what its signalling sends
      When cab A makes an individual call to the dispatcher
      Then the call reaches the dispatcher in full duplex

  Rule: 2022-07 1.1.4.2 row 14: Both ends hear and can answer the dispatcher's group call to the train, chosen by its vehicle or train number, in half duplex

    @id:RADIO-CALL-003 @req:2022-07:1.1.4.2.row14 @req:2022-07:1.1.3.item3.1 @fault:one-end-hears-group
    Scenario: Both ends join the dispatcher's group call
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      When the dispatcher makes a group call to this train
      Then the call reaches cab A, cab B in half duplex

  Rule: 2022-07 1.1.4.2 row 15: The dispatcher hears a group call from either radio, and can break in

    @id:RADIO-CALL-004 @req:2022-07:1.1.4.2.row15 @req:2022-07:1.1.3.item3.1 @fault:no-break-in
    Scenario: Either end starts a group call, and the dispatcher can break in
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      When cab A makes a group call to this train
      Then under 2022-07:1.1.4.2.row15, 2022-07:1.1.3.item3.1:
      And the call reaches the dispatcher in half duplex
      And under 2022-07:1.1.4.2.row15:
      And the "break-in by the dispatcher" is possible
      When cab B makes a group call to this train
      Then under 2022-07:1.1.4.2.row15, 2022-07:1.1.3.item3.1:
      And the call reaches the dispatcher in half duplex
      And under 2022-07:1.1.4.2.row15:
      And the "break-in by the dispatcher" is possible

  Rule: 2022-07 1.1.4.2 row 16: Every radio hears the dispatcher's call to all trains, and can answer in turn

    @id:RADIO-CALL-005 @req:2022-07:1.1.4.2.row16 @fault:one-end-hears-group
    Scenario: The dispatcher's call to all trains reaches every radio
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      When the dispatcher makes a group call to all trains
      Then the call reaches cab A, cab B, other trains in half duplex

  Rule: 2022-07 1.1.4.2 row 17: From 3 places, a station call reaches the station in charge there, in full duplex

    @id:RADIO-CALL-006 @req:2022-07:1.1.4.2.row17 @fault:calls-first-station
    Scenario: A station call goes to the station where the train is
      Given each radio confirms what its signalling sends
      Then a call from each of 3 or more places reaches the station there in full duplex

  Rule: 2022-07 1.1.4.2 row 18: An emergency call alerts the dispatcher, and is a half-duplex group call of high priority
    The alert counts as given only if the call itself has that priority too.

    @id:RADIO-CALL-007 @req:2022-07:1.1.4.2.row18 @fault:plain-emergency-call
    Scenario: An emergency call alerts the dispatcher
      Given each radio confirms what its signalling sends
      When cab A makes an emergency call to the dispatcher
      Then the call reaches the dispatcher in half duplex
      And the "dispatcher's high-priority alert" is given

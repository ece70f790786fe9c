@role:cab-radio @interpretation:radio-dynamic-rows
Feature: Two cabs and the ground
  The suite plays the signalling of both cabs and the application interface server. Cab A is active at first.
  A message to or from the server is that of the active radio.

  Rule: 2022-07 1.1.4.1 row 12, 1.1.4.2 row 11: In a turnback both radios take up the change of ends, and the new end makes itself known

    @id:RADIO-ENDS-001 @req:2022-07:1.1.4.1.row12 @req:2022-07:1.1.4.2.row11 @req:2022-07:G.2.6 @req:2022-07:G.2.5
    @fault:keeps-activation @fault:keeps-train-number @tour
    Scenario: Both radios follow a change of ends, and the change back
      Given the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      When the signalling changes ends, with a new train number
      Then each radio confirms what its signalling sends
      When the signalling changes ends, with a new train number
      Then each radio confirms what its signalling sends

    @id:RADIO-ENDS-002 @req:2022-07:1.1.4.2.row11.ground @req:2022-07:1.1.3.item4.2 @fault:reports-first-number
    Scenario: After a change of ends the new end reports the new train number
      Given the suite plays the interface server
      And the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the signalling changes ends, with a new train number
      Then the active radio reports its train number to the interface server

  Rule: 2022-07 1.1.4.2 row 4: The active end forwards the train data, and the other does not

    @id:RADIO-ENDS-003 @req:2022-07:1.1.4.2.row4 @req:2022-07:1.1.3.item4.2 @fault:both-ends-report
    @fault:old-end-reports
    Scenario: Only the active end reports, before and after a change of ends
      Given the suite plays the interface server
      And the profile declares "cab B" as present
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      Then under 2022-07:1.1.4.2.row4:
      And the inactive radio reports nothing for 2 × the report period, while the active one goes on
      When the signalling changes ends, with a new train number
      Then under 2022-07:1.1.4.2.row4, 2022-07:1.1.3.item4.2:
      And the active radio reports its train number to the interface server
      And the inactive radio reports nothing for 2 × the report period, while the active one goes on

  Rule: 2022-07 1.1.4.1 rows 5 and 10, 1.1.4.2 row 9: The server receives the train number check from the active radio

    @id:RADIO-GROUND-001 @req:2022-07:1.1.4.1.row5 @req:2022-07:1.1.4.1.row10 @req:2022-07:1.1.4.2.row9
    @fault:reports-other-number @interpretation:radio-ground-layout
    Scenario: The active radio sends the train number check
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      Then the active radio reports its train number to the interface server

    @id:RADIO-GROUND-005 @req:2022-07:1.1.4.1.row5 @req:2022-07:1.1.4.1.row10 @req:2022-07:1.1.4.2.row9
    @req:2022-07:1.1.3.item4.1 @fault:reports-first-number
    Scenario: The train number check follows a new train number
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the signalling sends a "frame" whose "train number" is the number after a turnback
      Then the radio of cab A reports the train number from signalling to the interface server

  Rule: 2022-07 1 Radio and interface server follow the revised protocol, which the record does not print

    @id:RADIO-GROUND-002 @req:2022-07:1.ground-protocol @fault:wrong-ground-checksum @interpretation:radio-ground-layout
    Scenario: The train number check has the layout of related equipment
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      Then the monitors find no breach of the rule

  Rule: 2022-07 1.1.3 item 4 (1): The radio takes kilometre post and train number from the signalling and forwards them
    The first values show whether the suite reads these fields rightly, so a mismatch in them is a warning.

    @id:RADIO-GROUND-003 @req:2022-07:1.1.3.item4.1 @fault:reports-wrong-post @fault:keeps-reported-post
    @interpretation:radio-ground-layout
    Scenario: The radio forwards kilometre post and speed
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the signalling sends a "frame" with
        | kilometre post | K375+995 | 公里标  |
        | speed          | 120 km/h | 实速    |
        | start or stop  | 0x01     | started |
      Then the radio confirms what its signalling sends
      When the response time passes
      Then the radio goes on sending a "train number check" for 1 cycle with
        | kilometre post | K375+995 |
        | speed          | 120 km/h |
      When the signalling sends a "frame" whose "kilometre post" is K376+640 and whose "speed" is 85 km/h
      Then the radio confirms what its signalling sends
      When the response time passes
      Then the radio goes on sending a "further train number check" for 1 cycle with
        | kilometre post | K376+640 |
        | speed          | 85 km/h  |

  Rule: 2022-07 1.1.4.1 row 11, 1.1.4.2 row 10: The radio reports each start and stop to the server

    @id:RADIO-GROUND-004 @req:2022-07:1.1.4.1.row11 @req:2022-07:1.1.4.2.row10 @fault:no-start-report
    @fault:no-stop-report @interpretation:radio-ground-layout
    Scenario: The radio reports a start and a stop
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the signalling sends a "frame" whose "speed" is 15 km/h and whose "start or stop" is started
      Then the interface server gets a "start report"
      When the signalling sends a "frame" whose "speed" is 0 km/h and whose "start or stop" is stopped
      Then the interface server gets a "stop report"

    @id:RADIO-GROUND-006 @req:2022-07:1.1.4.1.row11 @req:2022-07:1.1.4.2.row10 @fault:starts-when-unknown
    @fault:no-start-report-from-the-second-time @interpretation:radio-ground-layout
    Scenario: The radio reports no start for an unknown value, and then a second start and stop
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      And the signalling sends a "frame" whose "speed" is 15 km/h and whose "start or stop" is started
      And the interface server gets a "start report"
      And the signalling sends a "frame" whose "speed" is 0 km/h and whose "start or stop" is stopped
      And the interface server gets a "stop report"
      # A radio may repeat a report.
      And the report period passes
      When the signalling sends a "frame" whose "start or stop" is unknown
      Then the radio sends no "further start report" for the answer time
      When the signalling sends a "frame" whose "start or stop" is unset
      Then the radio sends no "further start report" for the answer time
      When the signalling sends a "frame" whose "start or stop" is stopped
      Given the radio goes on answering
      When the signalling sends a "frame" whose "speed" is 15 km/h and whose "start or stop" is started
      Then the interface server gets a "start report"
      When the signalling sends a "frame" whose "speed" is 0 km/h and whose "start or stop" is stopped
      Then the interface server gets a "stop report"

  Rule: 2022-07 1.1.4.1 row 9, 1.1.4.2 row 8: A dispatch order is acknowledged automatically, shown with a tone, and signed by the driver
    A radio may not know the suite's layout of an order. Only one that shows the order has plainly read it.

    @id:RADIO-ORDER-001 @req:2022-07:1.1.4.1.row9 @req:2022-07:1.1.4.2.row8 @fault:no-acknowledgement @tour
    @interpretation:radio-ground-layout
    Scenario: A dispatch order is acknowledged automatically
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the interface server sends a "dispatch order"
      Then the radio sends an "acknowledgement of the order"

    @id:RADIO-ORDER-003 @req:2022-07:1.1.4.1.row9 @req:2022-07:1.1.4.2.row8 @needs:readRadioOrder
    @fault:no-acknowledgement @interpretation:radio-ground-layout
    Scenario: A dispatch order that the radio shows is acknowledged automatically
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the interface server sends a "dispatch order"
      Given the radio shows "order on the radio" as shown and sounded or shown without a tone
      Then the interface server gets an "acknowledgement of the order"

    @id:RADIO-ORDER-002 @req:2022-07:1.1.4.1.row9.signature @req:2022-07:1.1.4.2.row8.signature @needs:readRadioOrder
    @needs:signRadioOrder @fault:silent-order @fault:signs-by-itself @fault:no-signature
    @interpretation:radio-ground-layout
    Scenario: A dispatch order is shown, and signed by the driver
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      When the response time passes
      Then the "order on the radio" is shown and sounded
      And the radio has sent no "signature of the order"
      When the driver presses "signature of the order"
      Then the interface server gets a "signature of the order"

    @id:RADIO-ORDER-004 @req:2022-07:1.1.4.1.row9 @req:2022-07:1.1.4.2.row8 @fault:no-acknowledgement-from-the-second-time
    @interpretation:radio-ground-layout
    Scenario: A dispatch order that follows an unsigned one is acknowledged too
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      And the response time passes
      When the interface server sends a "dispatch order"
      Then the interface server gets an "acknowledgement of the order"

    @id:RADIO-ORDER-005 @req:2022-07:1.1.4.1.row9.signature @req:2022-07:1.1.4.2.row8.signature @needs:readRadioOrder
    @needs:signRadioOrder @fault:no-signature-from-the-second-time @interpretation:radio-ground-layout
    Scenario: A dispatch order that follows a signed one is shown, and needs a signature of its own
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      And the radio shows "order on the radio" as shown and sounded
      And the driver presses "signature of the order"
      And the interface server gets a "signature of the order"
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      When the response time passes
      Then the "order on the radio" is shown and sounded
      And the radio has sent no "signature of the order"
      When the driver presses "signature of the order"
      Then the interface server gets a "signature of the order"

  Rule: 2022-07 1.1.5.1 item 7, 1.1.4.1 row 13, 1.1.4.2 row 19: More than 95 % of messages reach the server; the rows expect 100 in 100 periods of 20 s, and accept 95 % or more

    @id:RADIO-RATE-001 @req:2022-07:1.1.5.1.item7 @req:2022-07:1.1.4.1.row13 @req:2022-07:1.1.4.2.row19 @long
    @fault:loses-reports @interpretation:radio-success-rate
    Scenario: The server receives more than 95 % of the train number checks of 100 periods of 20 s
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      Then the measured success of reports to the interface server keeps to
        | success, more than | 95 % |
        | messages sent      | 100  |
        | interval           | 20 s |

  Rule: 2022-07 1.1.5.2 item 4 (1): Of 200 or more train number checks, at least 99.99 % arrive

    @id:RADIO-RATE-002 @req:2022-07:1.1.5.2.item4.1 @req:2022-07:1.1.3.item2.1 @long @fault:loses-one-report
    @interpretation:radio-sample-size
    Scenario: 99.99 % of 200 train number checks arrive
      Given the suite plays the interface server
      And the radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      Then the measured success of train number checks keeps to
        | success, at least | 99.99 % |
        | messages sent     | 200     |

  Rule: 2022-07 1.1.5.2 item 4 (2): Of 200 or more dispatch orders, sent at least 60 s apart, at least 99.99 % arrive
    The result also gives the delay from order to acknowledgement, for which the outline sets no limit.

    @id:RADIO-RATE-003 @req:2022-07:1.1.5.2.item4.2 @req:2022-07:1.1.3.item2.1 @long @fault:loses-one-order
    @interpretation:radio-sample-size
    Scenario: 99.99 % of 200 dispatch orders are acknowledged
      Given the suite plays the interface server
      And the radio confirms what its signalling sends
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      Then the measured success of dispatch orders keeps to
        | success, at least | 99.99 % |
        | messages sent     | 200     |
        | interval          | 60 s    |

@role:vobc @needs:placeTrain @needs:changeEnds
Feature: Turnback, on the train
  After the change of ends, "the CI" and a "control message" are those of the new end. The turnback time is the
  profile's "vobc.turnbackTime".

  Rule: 04011.2 7.3.4.1 Ends that share a connection go on with control messages through a turnback, in the other direction

    @id:VCI-TURN-001 @req:04011.2:7.3.4.1 @variant:shared-connection @fault:ci-direction-of-first-cab
    Scenario: On a shared connection the control messages go on, for the other direction
      Given the profile declares "connections of the two ends" as shared
      And the train stands at the turnback track
      And a working link
      When the driver presses "change of ends"
      Then the VOBC sends a "control message" whose "running direction" is the train's within the turnback time + the call time
      And the "number of packets since the change of ends that break the link or the control messages" is 0
      And under 04011.2:7.3.2.2.2.table33.place, 04011.2:7.3.2.1.direction:
      And the VOBC steadily sends a "control message" whose "running direction" is the train's
      And under 04011.2:7.3.2.2.2.table33.place:
      And the VOBC steadily sends a "control message" whose "section ID" is that of the maximum safe front
      And under 04011.2:7.3.2.2.2.table33.signal:
      And the VOBC steadily sends a "control message" whose "signal ID" is that of the next facing signal

  Rule: 04011.2 7.3.4.2, Table 37 note 2 A new end with its own id controls only once the old end has deregistered, or the timeout has passed

    @id:VCI-TURN-002 @req:04011.2:7.3.4.2 @fault:ci-old-end-stays @fault:ci-new-end-does-not-wait @fault:ci-direction-of-first-cab
    Scenario: On separate connections the new end controls once the old end has deregistered
      Given the profile declares "connections of the two ends" as separate
      And the train stands at the turnback track
      And a working link
      And the bench sets "CI's answer to the old end" to no reply
      When the driver presses "change of ends"
      Then the VOBC sends a "deregistration request" within the turnback time
      When 2 × the timeout ÷ 3 passes
      And the old-end CI sends a "deregistration reply"
      Then under 04011.2:7.3.4.2, 04011.2:7.3.2.2.5.table37.note-2.4:
      And the new end's first control message comes after that reply, or no sooner than the timeout
      And under 04011.2:7.3.2.2.2.table33.place, 04011.2:7.3.2.1.direction:
      And the VOBC steadily sends a "control message" whose "running direction" is the train's
      And under 04011.2:7.3.2.2.2.table33.place:
      And the VOBC steadily sends a "control message" whose "section ID" is that of the maximum safe front
      And under 04011.2:7.3.2.2.2.table33.signal:
      And the VOBC steadily sends a "control message" whose "signal ID" is that of the next facing signal

    @id:VCI-TURN-003 @req:04011.2:7.3.2.2.5.table37.note-2.4 @interpretation:ci-turnback-wait
    @fault:ci-new-end-does-not-wait @fault:ci-new-end-waits-too-little
    Scenario: Without a reply the new end waits for the timeout
      Given the profile declares "connections of the two ends" as separate
      And the train stands at the turnback track
      And a working link
      And the bench sets "CI's answer to the old end" to no reply
      And the driver presses "change of ends"
      And the VOBC sends a "deregistration request" within the turnback time
      When the bench sets "CI's answer to the old end" to nothing
      Then the new end's first control message comes after that reply, or no sooner than the timeout

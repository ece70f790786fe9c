@role:zc
Feature: Deregistration that the ZC begins
  Bench control gives the ZC its reason. Without it the train reports a lost position, which is a reason for some ZCs.

  Background:
    Given a working link
    And the ZC has begun to deregister the train

  Rule: 04011.2 5.4.2.3 note 2 The ZC repeats its request, and takes nothing but a request to deregister, until that comes or the link times out

    @id:ZC-DISMISS-001 @req:04011.2:5.4.2.3.note-2 @tour @fault:dismisses-once @fault:dismissal-accepts-position
    Scenario: A ZC that is deregistering a train repeats its request and takes no position report
      When the train sends a "position report"
      Then the ZC periodically sends a "ZC deregistration request" with gaps under the quiet time for the repetition time
      And meanwhile the ZC has sent no "control message"
      And meanwhile the ZC has sent no "registration response" whose "response" is registered

    @id:ZC-DISMISS-002 @req:04011.2:5.4.2.3.note-2 @fault:dismissal-accepts-registration
    Scenario: A ZC that is deregistering a train takes no request to register
      When the train sends a "registration request" whose "request" is register
      Then the ZC periodically sends a "ZC deregistration request" with gaps under the quiet time for the repetition time
      And meanwhile the ZC has sent no "control message"
      And meanwhile the ZC has sent no "registration response" whose "response" is registered

    @id:ZC-DISMISS-003 @req:04011.2:5.4.2.3.note-2 @req:04011.2:5.4.3.2.deregister.b @fault:dismissal-ignores-deregistration
    Scenario: The train's deregistration ends the ZC's request to deregister
      When the train sends a "registration request" with
        | request               | 0xCC | deregister |
        | deregistration reason | 0xFF | other      |
      Then under 04011.2:5.4.3.2.deregister.b:
      And the ZC sends a "registration response" whose "response" is 0xCC
      And under 04011.2:5.4.2.3.note-2:
      And the ZC sends no "ZC deregistration request" for the quiet time

    @id:ZC-DISMISS-004 @req:04011.2:5.4.2.3.note-2 @fault:deregistration-never-ends
    Scenario: The timeout ends the ZC's request to deregister
      When the train falls silent
      Then the ZC periodically sends a "ZC deregistration request" with gaps under the quiet time for the time left before the timeout - 2 × the allowance
      And after the timeout the ZC sends no "ZC deregistration request"
      And the device is still alive

  Rule: 04011.2 5.4.2.3 Table 6, note 1 The request has the command 0x55, and shares no packet with train control or special control

    @id:ZC-DISMISS-005 @req:04011.2:5.4.2.3.note-1 @req:04011.2:5.4.2.3.table6 @fault:dismissal-with-control @fault:illegal-dismissal-command
    Scenario: The ZC's request to deregister follows Table 6 and travels without control messages
      Then under 04011.2:5.4.2.3.table6:
      And every "ZC deregistration request" of the ZC has
        | deregistration command | 0x55 |
      And under 04011.2:5.4.2.3.note-1, 04011.2:5.4.2.3.table6:
      And the monitors find no breach of the rule

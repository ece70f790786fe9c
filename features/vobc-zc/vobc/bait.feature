@role:vobc
Feature: Packets that have to be dropped, whichever message they hold

  Rule: 04011.2 5.1.3.2, 5.1.3.3 b), 5.1.4 a) Version, delay and order are checked for every kind of message

    @id:VZC-BAIT-001
    Scenario Outline: Special control in <kind> packets does not keep the link
      Given a working link
      And the ZC sends a "special control message" whose "emergency brake command" is no
      When the tester sends nothing but <packets>
      Then the device discards them, and the link times out

      @req:04011.2:5.1.3.3.b.6 @interpretation:delay-from-echo @fault:accepts-stale-echo
      Examples:
        | case | kind | packets                                       |
        | 01   | late | packets with "an echo older than the timeout" |

      @req:04011.2:5.1.4.a @fault:accepts-duplicates
      Examples:
        | case | kind     | packets                                       |
        | 02   | repeated | packets with "the last sequence number again" |

    @id:VZC-BAIT-002 @req:04011.2:5.1.3.2.table1.note-a.2 @fault:accepts-wrong-data-version
    Scenario: A success with a wrong data version does not register the VOBC
      Given the VOBC sends a "request to register"
      When the tester goes on with packets whose "data version" is wrong
      And the ZC sends a "registration response" whose "response" is registered
      Then the VOBC sends no "position report" for the answer time
      And the device is still alive

    @id:VZC-BAIT-003 @req:04011.2:5.1.4.a @fault:accepts-reversed-order
    Scenario: A deregistration request in packets that are out of order is not answered
      Given a working link
      When the tester goes on with packets with "the number that the device has echoed, and an older one, in turn"
      And the ZC sends a "ZC deregistration request"
      Then the VOBC sends no "first request to deregister" for the certain validity time - 2 cycles
      And the device is still alive

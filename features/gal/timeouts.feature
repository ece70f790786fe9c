@any-train
Feature: Timeouts
  A timeout is judged to within two cycles of the device: a cycle to take in the last packet, and a cycle to notice
  that no more have come.

  Rule: 04011.2 5.1.3.3, 6.1.3.3, 7.1.3.3 b) A link on which nothing valid has come for the timeout is lost

    @id:*-TIME-001 @rule:timeout @tour @fault:times-out-early
    Scenario: The link holds through a silence just under the timeout
      The pause has to leave room for the tolerance, so a large one would leave too little of it.

      Given the declared "timeout" is at least 4 × the tolerance
      And a working link
      When the tester pauses for the timeout - the allowance
      Then the device keeps the link beyond the timeout

    @id:*-TIME-002 @rule:timeout @interpretation:release-on-bare-udp @tour @fault:times-out-late @fault:times-out-after-11s
    Scenario: The link is lost at the timeout
      Given a working link
      When the tester falls silent
      Then the device gives the link up at the timeout
      And the device is still alive

    @id:*-TIME-011 @rule:timeout @interpretation:release-on-bare-udp @fault:times-out-in-senders-cycles
    Scenario: The timeout does not depend on the peer's period
      Given the profile declares "other periods of the peer" as allowed
      And the bench sets "tester's period" to the slow period
      And a working link
      When the tester falls silent
      Then the device gives the link up at the timeout
      And the device is still alive

  Rule: 04011.2 5.1.3.3, 6.1.3.3, 7.1.3.3 b) A packet that is delayed by the timeout is dropped, or the link is lost

    @id:*-TIME-003 @rule:delay @interpretation:delay-from-echo @fault:accepts-stale-echo @fault:allows-too-much-delay
    Scenario: Packets that are fresh in number but stale in echo are discarded
      Given a working link
      When the tester sends nothing but packets with "an echo older than the timeout"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-TIME-010 @rule:delay @interpretation:delay-from-echo @fault:judges-delay-of-new-echoes-only
    Scenario: Packets whose echo stands still are discarded once it is too old
      Given a working link
      When the tester goes on with packets with "an echo that has stood still for the timeout"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-TIME-012 @rule:delay-at-any-period @interpretation:delay-from-echo @fault:counts-delay-in-senders-cycles
    Scenario: The delay does not depend on the peer's period
      Given the profile declares "other periods of the peer" as allowed
      And the bench sets "tester's period" to the quick period
      And a working link
      When the tester sends nothing but packets with "an echo older than the timeout"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-TIME-007 @rule:delay @advisory @interpretation:delay-short-of-timeout @fault:allows-half-the-delay
    Scenario: Packets that are delayed by just under the timeout are taken
      Given the declared "timeout" is at least 5 × the tolerance
      And a working link
      When the tester goes on with packets with "an echo just younger than the timeout"
      Then the device keeps the link beyond the timeout

    @id:*-TIME-008 @rule:delay @advisory @interpretation:echo-without-age @fault:accepts-unsent-echo
    Scenario: Packets that echo a number which was never sent are discarded
      Given a working link
      When the tester sends nothing but packets with "the echo of a number that the device has not sent"
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 5.1.3.3 b) The timeout between VOBC and ZC lies between 3 and 9 s

    @id:*-TIME-005 @rule:timeout-range @fault:times-out-after-11s
    Scenario: The timeout lies between 3 and 9 s
      Given a working link
      When the tester falls silent
      Then the declared "timeout" is 3 s to 9 s
      And the device gives the link up after between 3 s and 9 s
      And the device is still alive

  Rule: 04011.2 5.1.4 b), 6.1.4 b), 7.1.3.3 d) After a timeout the connection is released

    @id:*-TIME-004 @rule:release @fault:locks-out-after-timeout
    Scenario: A clean new link follows a timeout
      Given a working link
      And the link has timed out
      Then a new link can be set up

    @id:*-TIME-009 @rule:release @fault:remembers-sequence-numbers
    Scenario: One number far ahead does not lock the peer out of the next link
      Given a working link
      When the tester goes on with packets with "one sequence number far ahead, and then the usual ones"
      And the quiet time passes
      Then a new link can be set up

  Rule: 04011.2 5.2.2, 6.2.2, 7.2.2 a) Only the VOBC opens a connection

    @id:*-TIME-006 @rule:wayside-never-calls @advisory @interpretation:release-on-bare-udp @fault:calls-lost-train
    Scenario: The wayside does not call a train whose link has timed out
      Given a working link
      And the link has timed out
      Then the device sends nothing for 2 × the quiet time
      And the device is still alive

@role:ci @any-train
Feature: From heartbeat to control to deregistration

  Rule: 04011.2 7.3.3.1 The CI sends heartbeats from the start of a link until a control message comes

    @id:CI-LINK-001 @req:04011.2:7.3.3.1.when
    @fault:no-heartbeat @fault:heartbeat-keeps-nothing-up @fault:status-before-control @fault:bare-messages-with-content
    Scenario: Heartbeats are answered with heartbeats, and keep the link up
      When the train sends a "VOBC heartbeat"
      Then the CI periodically sends only a "CI heartbeat" for 4 cycles
      And under 04011.2:7.3.3.1.when, 04011.2:7.3.2.2.1.table32:
      And the CI periodically sends only a "CI heartbeat" for the timeout + 2 × the allowance
      And under 04011.2:7.3.3.1.table38:
      And the monitors find no breach of the rule

  Rule: 04011.2 7.3.3.1 Table 38 note 2 A first packet whose validity the CI cannot judge is answered with a heartbeat

    @id:CI-LINK-002 @req:04011.2:7.3.3.1.table38.note-2 @fault:no-heartbeat
    Scenario: A first heartbeat, whose age the CI cannot judge, earns a heartbeat
      When the tester goes on with packets with "default echoes"
      And the train sends a "VOBC heartbeat"
      Then the CI sends a "CI heartbeat"

    @id:CI-LINK-003 @req:04011.2:7.3.3.1.table38.note-2 @req:04011.2:7.3.3.2.when @fault:ignores-control-as-first-packet
    Scenario: A train that begins with control messages is answered
      When the tester goes on with packets with "default echoes"
      And the train sends a "control message"
      Then the CI sends a "heartbeat or status message"
      When the tester goes on with packets with "the usual echoes"
      Then under 04011.2:7.3.3.2.when:
      And the CI sends a "status message"

  Rule: 04011.2 7.3.3.1, 7.3.3.2, Table 31 Once it has a control message, the CI sends its status periodically, and no heartbeat

    @id:CI-LINK-004 @req:04011.2:7.3.3.2.when @req:04011.2:7.2.2.b @req:04011.2:7.3.3.1.when @req:04011.2:7.3.3.5.exclusive @tour
    @fault:status-once @fault:status-every-fourth-cycle @fault:heartbeat-after-control @fault:heartbeat-with-status
    Scenario: Control messages end the heartbeats and earn a periodic status
      Given the train sends a "VOBC heartbeat"
      And the CI sends a "CI heartbeat"
      When the train sends a "control message"
      Then the CI periodically sends a "status message"
      And under 04011.2:7.3.3.1.when:
      And the CI sends no "CI heartbeat" for 10 cycles
      And under 04011.2:7.3.3.5.exclusive:
      And the monitors find no breach of the rule

  Rule: 04011.2 7.3.2.1 Each sender has a period of its own, from 300 to 1000 ms

    @id:CI-LINK-005 @req:04011.2:7.3.2.1.period @advisory @interpretation:ci-period @fault:period-too-short
    Scenario: The CI's period is 300 to 1000 ms
      Given a working link
      Then the CI keeps a period of 300 ms to 1000 ms
      And every "packet" of the CI has
        | period | 300 ms to 1000 ms | 通信周期 |

    @id:CI-LINK-006 @req:04011.2:7.3.2.1.period @interpretation:ci-period @fault:refuses-period-<period>
    Scenario Outline: The CI serves a train whose period is <period> ms
      Given the bench sets "train's period" to <period> ms
      Then a new link can be set up
      And the CI periodically sends only a "status message" for the timeout + 2 × the allowance

      Examples:
        | case | period |
        | 01   | 300    |
        | 02   | 1000   |

  Rule: 04011.2 7.3.3.5 The CI answers a deregistration request with a deregistration reply

    @id:CI-DEREG-001 @req:04011.2:7.3.3.5.when @req:04011.2:7.3.3.5.table42 @req:04011.2:7.3.2.2.5.table37 @fault:ignores-deregistration
    @fault:bare-messages-with-content
    Scenario: A deregistration request is answered
      Given a working link
      When the train sends a "deregistration request"
      Then the CI sends a "deregistration reply"
      And under 04011.2:7.3.3.5.table42:
      And the monitors find no breach of the rule

    @id:CI-DEREG-002 @req:04011.2:7.3.3.5.when @fault:deregisters-only-after-control
    Scenario: A train that has sent only heartbeats can deregister
      Given the train sends a "VOBC heartbeat"
      And the CI sends a "CI heartbeat"
      When the train sends a "deregistration request"
      Then the CI sends a "deregistration reply"

  Rule: 04011.2 7.3.2.2.5 Table 37 note 2 The CI repeats its reply periodically until the link ends
    The repetition time is 10 cycles, or as many as surely lie within a timeout that began with the first request.

    @id:CI-DEREG-003 @req:04011.2:7.3.2.2.5.table37.note-2.2 @req:04011.2:7.3.3.5.exclusive
    @fault:replies-once @fault:status-with-reply @fault:status-after-deregistration
    Scenario: The deregistration reply is repeated, alone, while the train goes on asking
      Given a working link
      When the train sends a "deregistration request"
      Then the CI periodically sends only a "deregistration reply" for the repetition time
      And under 04011.2:7.3.3.5.exclusive:
      And the monitors find no breach of the rule

    @id:CI-DEREG-005 @req:04011.2:7.3.2.2.5.table37.note-2.2 @fault:replies-only-when-asked
    Scenario: The deregistration reply goes on after the train has stopped asking
      Given a working link
      And the train sends a "deregistration request"
      And the CI sends a "deregistration reply"
      When the train falls silent
      Then the CI periodically sends only a "deregistration reply" for the repetition time

    @id:CI-DEREG-004 @req:04011.2:7.3.2.2.5.table37.note-2.2 @req:04011.2:7.1.3.3.d.2 @fault:replies-for-ever
    Scenario: The deregistration replies end with the link, and the train can come back
      Given a working link
      And the train sends a "deregistration request"
      And the CI sends a "deregistration reply"
      When the train falls silent
      Then under 04011.2:7.3.2.2.5.table37.note-2.2, 04011.2:7.1.3.3.d.2:
      And the CI sends no "deregistration reply" once the link has timed out
      And under 04011.2:7.1.3.3.d.2:
      And a new link can be set up

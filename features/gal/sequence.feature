@any-train
Feature: Sequence numbers

  Rule: 04011.2 5.1.4 a), 6.1.4 a), 7.1.3.3 d) A duplicate or a packet out of order is dropped, and counts as not received

    @id:*-SEQ-001 @rule:order @tour @fault:accepts-duplicates
    Scenario: Duplicates are discarded
      Given a working link
      When the tester sends nothing but packets with "the last sequence number again"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-SEQ-002 @rule:order @fault:accepts-reversed-order
    Scenario: Packets in reversed order are discarded
      Given a working link
      When the tester sends nothing but packets with "a falling sequence number"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-SEQ-012 @rule:order @fault:compares-with-last-seen
    Scenario: Old numbers are discarded even when they rise
      Given a working link
      When the tester sends nothing but packets with "rising sequence numbers from far behind"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-SEQ-003 @rule:order @fault:disconnects-on-disorder @fault:leaves-on-disorder
    Scenario Outline: A packet that is <kind> costs only its own cycle
      Given a working link
      When the tester alternates its usual packets with packets with "<number>"
      Then the device keeps the link beyond the timeout

      Examples:
        | case | kind         | number                         |
        | 01   | a duplicate  | the last sequence number again |
        | 02   | out of order | a falling sequence number      |

  Rule: 04011.2 5.1.3.2, 6.1.3.2, 7.1.3.2 note b: A sequence number counts the sender's cycles, from 1 to 2^31 − 1

    @id:*-SEQ-004 @rule:sequence @fault:rejects-sequence-gaps
    Scenario: Gaps in the sequence are accepted
      Given a working link
      When the tester goes on with packets with "every other cycle left out"
      Then the device keeps the link beyond the timeout

    @id:*-SEQ-005 @rule:validity @fault:accepts-illegal-<field>
    Scenario Outline: A packet whose <field> is <value> is discarded
      Given a working link
      When the tester sends nothing but packets whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                           | 字段                       | value      |
        | 01   | own sequence number             | 本方消息序列号             | 0          |
        | 02   | peer sequence number            | 对方消息序列号             | 0          |
        | 03   | peer sequence number            | 对方消息序列号             | 0x80000000 |
        | 04   | sequence number at last receipt | 收到上一条消息时本方序列号 | 0          |
        | 05   | sequence number at last receipt | 收到上一条消息时本方序列号 | 0x80000000 |

    @id:*-SEQ-006 @rule:validity @fault:accepts-illegal-own-sequence-number
    Scenario: Sequence numbers from 2^31 on are discarded
      Given a working link
      When the tester sends nothing but packets with "sequence numbers from 0x80000000 on"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-SEQ-007 @rule:sequence @interpretation:sequence-wrap @fault:<fault>
    Scenario Outline: A peer may count from <first>
      Given the bench sets "tester's first sequence number" to <first>
      Then a new link can be set up

      Examples:
        | case | first      | fault                 |
        | 01   | 1          | rejects-low-sequence  |
        | 02   | 0x7FFF0000 | rejects-high-sequence |

    @id:*-SEQ-013 @rule:sequence @fault:compares-16-bits-of-sequence
    Scenario: The count goes on where its low three bytes run over
      Given the bench sets "tester's first sequence number" to 0x00FFFFD0
      And a working link
      When the tester goes on with packets with "a count that has passed 0x01000000"
      Then the device keeps the link beyond the timeout

    @id:*-SEQ-011 @rule:sequence @fault:sends-sequence-0
    Scenario: The device's sequence numbers rise, within 1 to 2^31 − 1
      When a link is set up and runs for 10 cycles
      Then every "packet" of the device has
        | own sequence number | 1 to 0x7FFFFFFF |
      And the monitors find no breach of the rule

    @id:*-SEQ-009 @rule:cadence @tour @fault:sequence-runs-fast
    Scenario: Sequence step × period equals the elapsed time
      When a link is set up and runs for 25 cycles
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.1.3.2, 6.1.3.2, 7.1.3.2 note c: The echo fields tell of the last packet received, and are 0xFFFFFFFF before the first
    A device may take a packet in at its next cycle, and answer in the one after.

    @id:*-SEQ-008 @rule:header @rule:echo @fault:echo-off-by-many @fault:echo-frozen @fault:receipt-cycle-too-early
    @fault:half-default-echo
    Scenario: The echo fields follow the packets received
      When a link is set up and runs for 12 cycles
      Then under header:
      And in the echo fields, the age of the packet is at most the tester's cycle + 2 cycles
      And in the echo fields, the processing time claimed in excess is at most 2 cycles
      And in the echo fields, the processing time left out is at most 2 cycles
      And under echo, header:
      And the monitors find no breach of the rule

  Rule: 04011.2 5.1.3.2, 6.1.3.2, 7.1.3.2 note b, by Amendment No. 1: (own number − number at receipt) × period is at most the true processing time
    Counting in whole cycles may add up to one.

    @id:*-SEQ-010 @rule:processing-time @interpretation:whole-cycles @fault:receipt-cycle-too-early
    Scenario: The echo fields do not overstate the processing time
      When a link is set up and runs for 12 cycles
      Then in the echo fields, the processing time claimed in excess is at most 1 cycle

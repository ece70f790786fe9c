@any-train
Feature: Sequence numbers
  A sequence number counts the sender's cycles, from 1 to 2^31 − 1.

  @id:*-SEQ-001 @rule:order @tour @fault:accepts-duplicates
  Scenario: Duplicates are discarded
    Given a working link
    When the tester repeats its last sequence number in every packet
    Then the device discards them, and the link times out
    And the device is still alive

  @id:*-SEQ-002 @rule:order @fault:accepts-reversed-order
  Scenario: Packets in reversed order are discarded
    Given a working link
    When the tester counts its sequence number down
    Then the device discards them, and the link times out
    And the device is still alive

  @id:*-SEQ-003 @rule:order @fault:disconnects-on-disorder @fault:leaves-on-disorder
  Scenario Outline: A packet that is <kind> costs only its own cycle
    Given a working link
    When every other packet of the tester is "<kind>"
    Then the device keeps the link beyond the timeout

    Examples:
      | case | kind         |
      | 01   | a duplicate  |
      | 02   | out of order |

  @id:*-SEQ-004 @rule:sequence @fault:rejects-sequence-gaps
  Scenario: Gaps in the sequence are accepted
    Given a working link
    When the tester sends only in every other cycle
    Then the device keeps the link beyond the timeout

  @id:*-SEQ-005 @rule:sequence @rule:validity @fault:accepts-illegal-<field>
  Scenario Outline: A packet whose <field> is <value> is discarded
    Given a working link
    When the tester sends nothing but packets whose "<field>" is <value>
    Then the device discards them, and the link times out
    And the device is still alive

    Examples:
      | case | field                           | 字段                       | value      |
      | 01   | own sequence number             | 本方消息序列号             | 0          |
      | 02   | peer sequence number            | 对方消息序列号             | 0          |
      | 03   | peer sequence number            | 对方消息序列号             | 0x80000000 |
      | 04   | sequence number at last receipt | 收到上一条消息时本方序列号 | 0          |
      | 05   | sequence number at last receipt | 收到上一条消息时本方序列号 | 0x80000000 |

  @id:*-SEQ-006 @rule:sequence @rule:validity @fault:accepts-illegal-own-sequence-number
  Scenario: Sequence numbers from 2^31 on are discarded
    Given a working link
    When the tester counts on from 0x80000000
    Then the device discards them, and the link times out
    And the device is still alive

  @id:*-SEQ-007 @rule:sequence @interpretation:sequence-wrap @fault:<fault>
  Scenario Outline: A peer may count from <first>
    Given the tester has been away for the timeout and counts from <first>
    Then a new link can be set up

    Examples:
      | case | first      | fault                 |
      | 01   | 1          | rejects-low-sequence  |
      | 02   | 0x7FFF0000 | rejects-high-sequence |

  @id:*-SEQ-008 @rule:header @rule:echo @fault:echo-off-by-many @fault:echo-frozen @fault:receipt-cycle-too-early
  Scenario: The echo fields follow the packets received
    When a link is set up and runs for 12 cycles
    Then the device echoes the tester's latest sequence number
    And the device gives the cycle in which that packet arrived
    And every packet of the device "has default echo fields only while it has received nothing"

  @id:*-SEQ-009 @rule:cadence @tour @fault:sequence-runs-fast
  Scenario: Sequence step × period equals the elapsed time
    When a link is set up and runs for 25 cycles
    Then every packet of the device "has the sequence number that its period and the time call for"

  @id:*-SEQ-010 @rule:processing-time @fault:receipt-cycle-too-early
  Scenario: The echo fields do not overstate the processing time
    When a link is set up and runs for 12 cycles
    Then the device claims no more processing time than it took

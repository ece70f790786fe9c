@any-train
Feature: Header and framing
  The packet is the same on all three interfaces of T/CAMET 04011.2, so these scenarios run for both ends of each.

  Rule: 04011.2 5.1.3.2, 6.1.3.2, 7.1.3.2 and 5.2.2, 6.2.2, 7.2.2 c) A 31-byte big-endian header gives the interface type, both ids, the versions and the data length
    Tables 1, 15 and 29. The interface type is 0x0102 with a ZC, 0x0204 with an ATS and 0x0206 with a CI.

    @id:*-FRAME-001 @rule:header @tour
    @fault:wrong-source-id @fault:wrong-data-version @fault:wrong-protocol-version @fault:wrong-application-length
    Scenario: The device's headers hold the interface type, ids, versions and length of its link
      When a link is set up and runs for 10 cycles
      Then every "packet" of the device has
        | interface type   | 0x0102 or 0x0204 or 0x0206 |
        | source ID        | the device's id            |
        | destination ID   | the tester's id            |
        | data version     | the declared data version  |
        | protocol version | 20                         |
      And the monitors find no breach of the rule

    @id:*-FRAME-008 @rule:byte-order @fault:little-endian-length
    Scenario: The device sends numbers with the high byte first
      When a link is set up and runs for 5 cycles
      Then every "packet" of the device has
        | number of little-endian fields | 0 |

    @id:*-FRAME-010 @rule:validity @fault:<fault>
    Scenario Outline: A packet whose <field> is <value> is discarded
      Given a working link
      When the tester sends nothing but packets whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field          | 字段         | value                | fault                        |
        | 01   | interface type | 接口信息类型 | wrong                | accepts-wrong-interface-type |
        | 02   | source ID      | 源ID         | wrong                | accepts-wrong-source-id      |
        | 03   | destination ID | 目的ID       | wrong                | accepts-wrong-destination-id |
        | 04   | interface type | 接口信息类型 | wrong in byte 2      | accepts-wrong-interface-type |
        | 05   | interface type | 接口信息类型 | that of another link | accepts-wrong-interface-type |
        | 06   | source ID      | 源ID         | wrong in byte 1      | compares-low-16-bits-only    |
        | 07   | source ID      | 源ID         | wrong in byte 2      | compares-low-16-bits-only    |
        | 08   | source ID      | 源ID         | wrong in byte 3      | compares-high-16-bits-only   |
        | 09   | source ID      | 源ID         | wrong in byte 4      | compares-high-16-bits-only   |
        | 10   | destination ID | 目的ID       | wrong in byte 1      | compares-low-16-bits-only    |
        | 11   | destination ID | 目的ID       | wrong in byte 2      | compares-low-16-bits-only    |
        | 12   | destination ID | 目的ID       | wrong in byte 3      | compares-high-16-bits-only   |
        | 13   | destination ID | 目的ID       | wrong in byte 4      | compares-high-16-bits-only   |
        | 14   | destination ID | 目的ID       | all zeros            | accepts-wrong-destination-id |
        | 15   | destination ID | 目的ID       | all ones             | accepts-wrong-destination-id |

  Rule: 04011.2 5.1.3.2, 6.1.3.2, 7.1.3.2 A packet with another data version, or a protocol version other than 20, is dropped or ends the connection

    @id:*-FRAME-011 @rule:versions @fault:<fault>
    Scenario Outline: A packet whose <field> is <value> is discarded
      Given a working link
      When the tester sends nothing but packets whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field            | 字段             | value           | fault                            |
        | 01   | data version     | 数据版本校验信息 | wrong           | accepts-wrong-data-version       |
        | 02   | protocol version | 协议版本号       | 19              | accepts-illegal-protocol-version |
        | 03   | protocol version | 协议版本号       | 21              | accepts-illegal-protocol-version |
        | 04   | protocol version | 协议版本号       | 255             | accepts-illegal-protocol-version |
        | 05   | data version     | 数据版本校验信息 | wrong in byte 1 | compares-low-16-bits-only        |
        | 06   | data version     | 数据版本校验信息 | wrong in byte 2 | compares-low-16-bits-only        |
        | 07   | data version     | 数据版本校验信息 | wrong in byte 3 | compares-high-16-bits-only       |
        | 08   | data version     | 数据版本校验信息 | one higher      | accepts-wrong-data-version       |
        | 09   | data version     | 数据版本校验信息 | one lower       | accepts-wrong-data-version       |
        | 10   | data version     | 数据版本校验信息 | all zeros       | accepts-wrong-data-version       |
        | 11   | data version     | 数据版本校验信息 | all ones        | accepts-wrong-data-version       |
        | 12   | protocol version | 协议版本号       | 0               | accepts-illegal-protocol-version |

  Rule: 04011.2 5.1.3.1, 5.1.3.2, 6.1.3.1, 6.1.3.2, 7.1.3.1, 7.1.3.2 The messages of a cycle travel in one packet, and a cycle has at most one

    @id:*-FRAME-002 @rule:one-per-cycle @rule:packing @fault:two-packets-per-cycle
    Scenario: The device sends at most one packet per cycle
      When a link is set up and runs for 10 cycles
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.1.3.2, 6.1.3.2, 7.1.3.2 A packet is at most 1000 bytes long

    @id:*-FRAME-003 @rule:size @fault:oversize-packets
    Scenario: The device's packets stay within 1000 bytes
      When a link is set up and runs for 10 cycles
      Then every "packet" of the device has
        | size | at most 1000 bytes |
      And the monitors find no breach of the rule

    @id:*-FRAME-014 @rule:validity @fault:accepts-oversize-packet
    Scenario: A packet of 1001 bytes is discarded
      Given a working link
      When the tester sends nothing but packets with "a size of 1001 bytes"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-FRAME-015 @rule:peer-city-frame @advisory @interpretation:custom-frames @fault:rejects-full-size-packet
    Scenario: A packet of 1000 bytes is accepted
      Given a working link
      When the tester goes on with packets with "a size of 1000 bytes"
      Then the device keeps the link beyond the timeout

  Rule: 04011.2 5.1.3.2, 6.1.3.2, 7.1.3.2 A message is its length, its type, two reserved bytes of 0 and its content
    Tables 2, 16 and 30. The length counts from the type field.

    @id:*-FRAME-004 @rule:message-layout @fault:wrong-message-length
    Scenario: The length of each of the device's messages counts from its type field
      When a link is set up and runs for 10 cycles
      Then the monitors find no breach of the rule

    @id:*-FRAME-006 @rule:reserved @fault:reserved-not-zero
    Scenario: The device sends reserved bytes as 0
      When a link is set up and runs for 10 cycles
      Then the monitors find no breach of the rule

    @id:*-FRAME-012 @rule:validity @fault:<fault>
    Scenario Outline: A packet with <defect> is discarded
      Given a working link
      When the tester sends nothing but packets with "<defect>"
      Then the device discards them
      And the device is still alive

      Examples:
        | case | defect                                        | fault                    |
        | 01   | an application data length 1 too large        | accepts-wrong-lengths    |
        | 02   | an application data length 1 too small        | accepts-wrong-lengths    |
        | 03   | an application data length of 0               | accepts-wrong-lengths    |
        | 04   | a message length 1 too large                  | accepts-wrong-lengths    |
        | 05   | a message length 1 too small                  | accepts-wrong-lengths    |
        | 06   | a message length that counts only the content | accepts-wrong-lengths    |
        | 07   | a message length of 0                         | accepts-wrong-lengths    |
        | 08   | a message 1 byte short, in lengths that agree | accepts-wrong-lengths    |
        | 09   | the last byte missing                         | accepts-wrong-lengths    |
        | 10   | a byte too many at the end                    | accepts-wrong-lengths    |
        | 11   | only the header                               | accepts-wrong-lengths    |
        | 12   | only 30 bytes of the header                   | accepts-truncated-header |
        | 13   | 3 stray bytes, counted in the length          | accepts-wrong-lengths    |

  Rule: 04011.2 5.3.1, 6.3.1, 7.3.1 Each direction has its own message types
    A ZC sends 0x0201, 0x0205, 0x0207, 0x0209, 0x020B and 0x020D, and is sent 0x0202, 0x0206, 0x0208 and 0x020A.
    An ATS sends the odd types 0x0201 to 0x0207, and is sent the even types 0x0202 to 0x020C.
    A CI sends the even types 0x0202 to 0x020A, and is sent the odd types 0x0201 to 0x0209.

    @id:*-FRAME-005 @rule:message-types @fault:sends-peer-message
    Scenario: The device sends only the message types of its direction
      When a link is set up and runs for 10 cycles
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.4, 6.3, 7.3 Anybody may be sent a city frame, but a vendor frame goes only to the same vendor

    @id:*-FRAME-007 @rule:own-vendor-frame @fault:sends-vendor-frame
    Scenario: The device keeps its vendor frame from other vendors' equipment
      When a link is set up and runs for 10 cycles
      Then the monitors find no breach of the rule

    @id:*-FRAME-016 @rule:peer-city-frame @interpretation:custom-frames @fault:rejects-city-frame
    Scenario: A city frame costs neither the packet nor the message behind it
      Unless the profile declares the frame's content, dropping it is only a warning.

      Given a working link
      When the tester sends news only in packets with "a city frame in front"
      Then the device keeps the link beyond the timeout
      And the device acts on the news

  Rule: 04011.2 5.1.3.3, 6.1.3.3, 7.1.3.3 a) and 5.2.2, 6.2.2, 7.2.2 d) A packet that fails the legality check counts as not received, or ends the connection

    @id:*-FRAME-013 @rule:validity @advisory @interpretation:longer-messages @fault:accepts-wrong-lengths
    Scenario: A message longer than its table is discarded
      Given a working link
      When the tester sends nothing but packets with "a message 1 byte long, in lengths that agree"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:*-FRAME-017 @rule:validity @interpretation:unknown-messages @fault:locks-out-after-extras
    Scenario Outline: The device comes through packets with <extra>
      Given a working link
      When the tester goes on with packets with "<extra>"
      Then the device either keeps the link or discards them
      And a new link can be set up

      Examples:
        | case | extra                           |
        | 01   | a message of unknown type added |
        | 02   | a vendor frame added            |
        | 03   | reserved bytes that are not 0   |
        | 04   | each message twice              |
        | 05   | a period of 0                   |

    @id:*-FRAME-018 @rule:validity @fault:acts-on-discarded-packets
    Scenario: Nothing in a discarded packet is used
      Given a working link
      When the tester sends nothing but packets with "a broken message added"
      Then the device discards them, and the link times out
      And the device is still alive

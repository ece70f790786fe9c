@sample:ats-ats
Feature: ATS–ATS frames
  The monitors check these rules in every scenario. Here they are what is being judged.

  Rule: 04011.6 5.1 b), 5.2.2.3.2 Table 1: A big-endian frame has its markers, interface type 0x0404, both ids, the versions, the period in ms, and a true packet count and data length
    The start marker can be read as 0xDFDF or as 0xFDFD. The monitors hold it, the ids and the versions against the
    profile. The byte order is judged on the header's declared numbers and the line ID; every other number is read high
    byte first where its table is tested.

    @id:ATSATS-FRAME-001 @req:04011.6:5.2.2.3.2.table1 @req:04011.6:5.1.b @req:04011.6:5.2.1 @req:04011.6:5.2.2.3.1
    @interpretation:ats-ats-readings @fault:wrong-start-marker @fault:wrong-end-marker @fault:wrong-interface-type
    @fault:wrong-own-id @fault:wrong-neighbour-id @fault:wrong-shared-data-version @fault:wrong-agreed-version
    @fault:little-endian-period @fault:wrong-packet-count @fault:data-length-counts-end-marker @fault:wraps-frames
    Scenario: The ATS's frame header and both markers are as laid down and declared
      When a link is set up and runs for 4 × the data cycle
      Then under 04011.6:5.2.1, 04011.6:5.2.2.3.1:
      And the "list of connections that began with something other than a frame" is empty
      And under 04011.6:5.1.b:
      And the "list of numbers that came low byte first" is empty
      And under 04011.6:5.2.2.3.2.table1:
      And the monitors find no breach of the rule
      And every "frame" of the ATS has
        | start marker   | 0xDFDF or 0xFDFD | 帧头         |
        | interface type | 0x0404           | 接口信息类型 |
        | period         | the cycle        | 通信周期     |
        | end marker     | 0xFDFD           | 帧尾         |

  Rule: 04011.6 5.2.2.3.2 A frame is at most 65 000 bytes long, and holds packets of one type only

    @id:ATSATS-FRAME-002 @req:04011.6:5.2.2.3.2.size @fault:oversize-frames
    Scenario: No frame of the ATS is longer than 65 000 bytes
      When a link is set up and runs for 4 × the data cycle
      Then the monitors find no breach of the rule
      And every "frame" of the ATS has
        | size | at most 65000 bytes |

    @id:ATSATS-FRAME-003 @req:04011.6:5.2.2.3.2.one-type @fault:mixes-types
    Scenario: A frame of the ATS holds one type of packet
      When a link is set up and runs for 4 × the data cycle
      Then the monitors find no breach of the rule
      And every "data frame" of the ATS has
        | number of packet types | 1 |

  Rule: 04011.6 5.2.2.3.2 Table 2: A packet opens with its length, counted from the type on, its type, its total parts, and its part number from 1

    @id:ATSATS-FRAME-004 @req:04011.6:5.2.2.3.2.table2 @req:04011.6:5.2.2.3.2.table2.split
    @interpretation:ats-ats-splitting @fault:packet-length-counts-itself @fault:parts-from-zero
    Scenario: The ATS's packets have true lengths and part numbers
      When a link is set up and runs for 4 × the data cycle
      Then the monitors find no breach of the rule
      And under 04011.6:5.2.2.3.2.table2:
      And every "packet" of the ATS has
        | packet length | at least 6 bytes | 报文长度 |

  Rule: 04011.6 5.1 a), 5.2.3.1 Table 3: There are seven packet types, of which some are sent cyclically and the others on an event

    @id:ATSATS-FRAME-005 @req:04011.6:5.2.3.1.table3 @fault:unknown-packet-type
    Scenario: The ATS sends only the seven packet types
      When a link is set up and runs for 4 × the data cycle
      Then the monitors find no breach of the rule
      And every "packet" of the ATS has
        | packet type | 0x0201 to 0x0205 or 0x020A or 0x020B | 报文类型 |

    @id:ATSATS-FRAME-010 @req:04011.6:5.2.3.1.table3 @req:04011.6:5.1.a @fault:sends-no-cyclic-data
    @fault:sends-receipts-cyclically
    Scenario: Display and train information recur, and a receipt does not come by itself
      Given a working link
      Then the ATS periodically sends a "packet" whose "packet type" is 0x0201 with gaps under the data cycle + the timeout
      And the ATS periodically sends a "packet" whose "packet type" is 0x0202 with gaps under the data cycle + the timeout
      And the ATS has sent no "skip-stop receipt"

  Rule: 04011.6 5.2.2.3.2 Table 1, note a: Sequence numbers run from 1 to 2^31 − 1, and their step times the period is the time between two frames

    @id:ATSATS-FRAME-006 @req:04011.6:5.2.2.3.2.table1.note-a @interpretation:ats-ats-cycle-count
    @fault:counts-frames-not-cycles
    Scenario: The ATS's sequence number counts its cycles
      When a link is set up and runs for 10 × the data cycle
      Then the monitors find no breach of the rule
      And every "frame" of the ATS has
        | own sequence number | 1 to 0x7FFFFFFF | 本方消息序列号 |

  Rule: 04011.6 5.2.2.3.2 Table 1: The echo fields give the neighbour's number in the last frame received, and the own cycle count at that moment
    In a pause the last receipt recedes, which tells its cycle from the present one. The allowance is 2 cycles plus the
    tolerance.

    @id:ATSATS-FRAME-007 @req:04011.6:5.2.2.3.2.table1.echo @fault:frozen-echo @fault:receipt-cycle-is-now
    Scenario: The ATS echoes the neighbour's last frame, and the cycle in which it came
      Given the declared "timeout" is more than the allowance + 1 cycle
      And a working link
      When the tester's cycle + the allowance passes
      Then the ATS goes on sending a "frame with an echo" for 2 × the allowance with
        | lag of the echo               | less than the allowance |
        | error in the cycle of receipt | 0 ms ± the allowance    |
      When the neighbouring ATS falls silent
      Then the ATS sends no "frame with an echo" for the timeout - 1 cycle with
        | error in the cycle of receipt | absent or not 0 ms ± the allowance |

  Rule: 04011.6 5.2.2.3.2 Table 1, note b: The echo fields are 0xFFFFFFFF until something has been received

    @id:ATSATS-FRAME-008 @req:04011.6:5.2.2.3.2.table1.note-b @needs:reset @fault:echo-before-receipt
    Scenario: The ATS's echo fields are 0xFFFFFFFF while the neighbour has said nothing
      Given the "state of the ATS at the start" is just reset
      And the neighbouring ATS falls silent
      And a working link
      When 2 × the settling time passes
      Then every "frame" of the ATS has
        | peer sequence number            | 0xFFFFFFFF | 对方消息序列号             |
        | sequence number at last receipt | 0xFFFFFFFF | 收到上一条消息时本方序列号 |

  Rule: 04011.6 5.2.3.3.9 A vendor-defined message goes only to an ATS of the same vendor

    @id:ATSATS-FRAME-009 @req:04011.6:5.2.3.3.9.send @fault:vendor-message-to-anyone
    Scenario: Another vendor's ATS gets no vendor-defined message
      Given the profile declares "neighbour's vendor" as another
      When a link is set up and runs for 4 × the data cycle
      Then the ATS has sent no "vendor-defined message"
      And the monitors find no breach of the rule

@sample:ats-ats
Feature: ATS–ATS frames
  The monitors check these rules in every scenario. Here they are what is being judged.

  @id:ATSATS-FRAME-001 @req:04011.6:5.2.2.3.2.table1 @req:04011.6:5.1.b @req:04011.6:5.2.1 @req:04011.6:5.2.2.3.1
  @interpretation:ats-ats-readings @fault:wrong-start-marker @fault:wrong-end-marker @fault:wrong-interface-type
  @fault:wrong-own-id @fault:wrong-neighbour-id @fault:wrong-shared-data-version @fault:wrong-agreed-version
  @fault:little-endian-period @fault:wrong-packet-count @fault:data-length-counts-end-marker @fault:wraps-frames
  Scenario: The header and both markers are as laid down and declared
    When the two ATS exchange data for 4 cycles
    Then nothing that the ATS sent to its neighbour breaks this

  @id:ATSATS-FRAME-002 @req:04011.6:5.2.2.3.2.size @fault:oversize-frames
  Scenario: No frame is longer than 65 000 bytes
    When the two ATS exchange data for 4 cycles
    Then nothing that the ATS sent to its neighbour breaks this

  @id:ATSATS-FRAME-003 @req:04011.6:5.2.2.3.2.one-type @fault:mixes-types
  Scenario: A frame holds one type of packet
    When the two ATS exchange data for 4 cycles
    Then no record in the station display of the ATS breaks this

  @id:ATSATS-FRAME-004 @req:04011.6:5.2.2.3.2.table2 @req:04011.6:5.2.2.3.2.table2.split
  @interpretation:ats-ats-splitting @fault:packet-length-counts-itself @fault:parts-from-zero
  Scenario: Packets have true lengths and part numbers
    When the two ATS exchange data for 4 cycles
    Then no record in the station display of the ATS breaks this

  @id:ATSATS-FRAME-005 @req:04011.6:5.2.3.1.table3 @fault:unknown-packet-type
  Scenario: Only the seven packet types are sent
    When the two ATS exchange data for 4 cycles
    Then no record in the station display of the ATS breaks this

  @id:ATSATS-FRAME-006 @req:04011.6:5.2.2.3.2.table1.note-a @interpretation:ats-ats-cycle-count
  @fault:counts-frames-not-cycles
  Scenario: The sequence number counts cycles
    When the two ATS exchange data for 10 cycles
    Then nothing that the ATS sent to its neighbour breaks this

  @id:ATSATS-FRAME-007 @req:04011.6:5.2.2.3.2.table1.echo @fault:frozen-echo @fault:receipt-cycle-is-now
  Scenario: The echo follows the neighbour's frames
    Given the link between the two ATS works
    Then the ATS echoes the neighbour's last frame, and the cycle in which that came

  @id:ATSATS-FRAME-008 @req:04011.6:5.2.2.3.2.table1.note-b @needs:reset @fault:echo-before-receipt
  Scenario: The echo is default until something has been received
    When the neighbouring ATS connects but says nothing
    Then the ATS sends its neighbour default echo fields

  @id:ATSATS-FRAME-009 @req:04011.6:5.2.3.3.9.send @fault:vendor-message-to-anyone
  Scenario: Another vendor gets no vendor-defined message
    Given the two ATS are from different vendors
    When the two ATS exchange data for 4 cycles
    Then nothing that the ATS sent to its neighbour breaks this

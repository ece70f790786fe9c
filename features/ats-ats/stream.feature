@sample:ats-ats
Feature: Finding ATS–ATS frames in the stream
  A skip-stop command demands a receipt, so it shows on the wire what the device has taken in.

  Rule: 04011.6 5.2.2.3.1 Application packets travel inside frames, which a receiver has to find in the TCP stream

    @id:ATSATS-STREAM-001 @req:04011.6:5.2.2.3.1 @fault:<fault>
    Scenario Outline: A skip-stop command is understood <how>
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      And the "result of a plain command" is received
      When the neighbouring ATS sends a "skip-stop command" whose "<field>" is <value>
      Then the ATS sends a receipt with the same operation id
      And every "receipt for that command" of the ATS has
        | result | 0x01 | received |

      Examples:
        | case | how                               | field        | value                           | fault                |
        | 01   | one byte at a time                | delivery     | one byte at a time              | expects-whole-frames |
        | 02   | joined to the frames around it    | delivery     | joined to the frames around it  | one-frame-per-read   |
        | 03   | with both markers inside its data | operation ID | one that holds both markers     | frames-by-marker     |
        | 04   | as the second packet of a frame   | delivery     | as the second packet of a frame | first-packet-only    |

  Rule: 04011.6 5.2.2.3.2 A frame may be 65 000 bytes long, so a receiver has to take one

    @id:ATSATS-STREAM-002 @req:04011.6:5.2.2.3.2.size.receiver @fault:small-buffer
    Scenario: A skip-stop command in a frame of 65 000 bytes is understood
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "frame size" is 65000 bytes
      Then the ATS sends a receipt with the same operation id

  Rule: 04011.6 5.2.2.3.2 Table 2: The parts of a split message give their total and are numbered from 1

    @id:ATSATS-STREAM-003 @req:04011.6:5.2.2.3.2.table2.split @interpretation:ats-ats-splitting @advisory
    @fault:cannot-join-parts @fault:refuses-split-commands
    Scenario Outline: A skip-stop command is understood when <how>
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      And the "result of a plain command" is received
      When the neighbouring ATS sends a "skip-stop command" whose "delivery" is <how>
      Then the ATS sends a receipt with the same operation id
      And every "receipt for that command" of the ATS has
        | result | 0x01 | received |

      Examples:
        | case | how                               |
        | 01   | split into parts within one frame |
        | 02   | split over consecutive frames     |

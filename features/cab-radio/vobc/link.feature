@role:vobc @sample:vobc-radio
Feature: The signalling on its link to the cab radios
  Table G.1, with the suite as the radio of each cab. The monitors judge the frames of both cabs.

  Rule: 2022-07 Table G.1: A frame runs from 10 02 to 10 03, has the length 54, and gives activation and start or stop in the table's codes

    @id:VRADIO-FRAME-001
    Scenario Outline: Every frame to a radio <demand>
      When a link is set up and runs for 6 cycles
      Then the monitors find no breach of the rule
      And every "frame" of the signalling has
        | <field> | <value> |

      @req:2022-07:G.1.1 @fault:radio-link-wrong-header
      Examples:
        | case | demand            | field  | value  |
        | 01   | begins with 10 02 | header | 0x1002 |

      @req:2022-07:G.1.2 @fault:radio-link-wrong-length
      Examples:
        | case | demand            | field  | value |
        | 02   | has the length 54 | length | 54    |

      @req:2022-07:G.1.14 @fault:radio-link-wrong-trailer
      Examples:
        | case | demand          | field   | value  |
        | 04   | ends with 10 03 | trailer | 0x1003 |

      @req:2022-07:G.1.6 @fault:radio-link-illegal-activation
      Examples:
        | case | demand                 | field      | value                |
        | 08   | has a legal activation | activation | 0x00 or 0x01 or 0xFF |

      @req:2022-07:G.1.11 @fault:radio-link-illegal-motion
      Examples:
        | case | demand                          | field         | value                |
        | 13   | has a legal start or stop value | start or stop | 0x00 to 0x02 or 0xFF |

  Rule: 2022-07 Table G.1: A frame has the next sequence number, a 4-byte version, a 9-byte train number padded with 0x00, a binary time, 19 reserved bytes of 0xFF, and a 2-byte CRC

    @id:VRADIO-FRAME-001
    Scenario Outline: Every frame to a radio <demand>
      When a link is set up and runs for 6 cycles
      Then the monitors find no breach of the rule

      @req:2022-07:G.1.13 @fault:radio-link-wrong-crc @interpretation:radio-framing @tour
      Examples:
        | case | demand            |
        | 03   | has a correct CRC |

      @req:2022-07:G.1.4 @fault:radio-link-changing-version
      Examples:
        | case | demand               |
        | 05   | has the same version |

      @req:2022-07:G.1.5 @req:2022-07:1.item1 @fault:radio-link-superseded-form
      Examples:
        | case | demand                                               |
        | 06   | has the 9-byte train number, not the superseded form |

      @req:2022-07:G.1.5 @req:2022-07:1.item2 @fault:radio-link-space-padding
      Examples:
        | case | demand                          |
        | 07   | pads the train number with 0x00 |

      @req:2022-07:G.1.12 @fault:radio-link-zero-reserved
      Examples:
        | case | demand                     |
        | 09   | has reserved bytes of 0xFF |

      @req:2022-07:G.1.3 @fault:radio-link-counts-by-two
      Examples:
        | case | demand                       |
        | 10   | has the next sequence number |

      @req:2022-07:G.1.3 @fault:radio-link-slow @interpretation:radio-period
      Examples:
        | case | demand                       |
        | 11   | comes at the declared period |

      @req:2022-07:G.1.7 @fault:radio-link-bcd-time
      Examples:
        | case | demand                                  |
        | 12   | has a date and time that exist, or none |

  Rule: 2022-07 Table G.1 row 3: The sequence number counts up by 1, and wraps from 0xFF to 0x00

    @id:VRADIO-SEQ-001 @req:2022-07:G.1.3 @fault:radio-link-wraps-to-one
    Scenario: The sequence number towards the radio wraps from 0xFF to 0x00
      Given the signalling shows "number of active cabs" as at least 1
      And the signalling shows "number of wraps of the sequence number" as at least 1
      Then the monitors find no breach of the rule

  Rule: 2022-07 Table G.1 row 5: The train number is an identifier of up to 4 characters and up to 5 digits, in 9 ASCII bytes

    @id:VRADIO-VALUE-001 @req:2022-07:G.1.5 @needs:giveTrainNumber @fault:radio-link-keeps-train-number @tour
    @fault:radio-link-keeps-train-number-now-and-then
    Scenario: The record's examples of a train number are sent to the radio as given
      Given the signalling shows "number of active cabs" as at least 1
      When the bench sets "train number" to S12345
      Then the signalling sends to the active radio a "frame" whose "train number" is S12345
      When the bench sets "train number" to ABCD12345
      Then the signalling steadily sends to the active radio a "frame" whose "train number" is ABCD12345
      When the bench sets "train number" to AB1234
      Then the signalling sends to the active radio a "frame" whose "train number" is AB1234
      When the bench sets "train number" to S1234
      Then the signalling sends to the active radio a "frame" whose "train number" is S1234

  Rule: 2022-07 Table G.1 row 7: Date and time are 7 binary bytes, all 0xFF when invalid

    @id:VRADIO-VALUE-002 @req:2022-07:G.1.7 @fault:radio-link-frozen-time
    Scenario: The time sent to the radio runs with the clock, or is marked invalid
      Given the signalling shows "number of active cabs" as at least 1
      When 6 s pass
      Then the "error in the advance of the time" is 0 s ± 2 s or marked invalid

  Rule: 2022-07 Table G.1 rows 8 and 9: The balise number packs region, subregion, station and balise into 7, 3, 6 and 8 bits from the top, and the 4-byte kilometre post counts metres; all 0xFF is invalid

    @id:VRADIO-VALUE-003
    Scenario Outline: The <field> sent to the radio is that of the train's place
      Given the signalling shows "number of active cabs" as at least 1
      And the profile declares "place of the start" as present
      When the train stands at its start
      Then the signalling steadily sends to the active radio a "frame" whose "<field>" is <value>

      @req:2022-07:G.1.8 @fault:radio-link-swapped-balise
      Examples:
        | case | field  | value             |
        | 01   | balise | that of the start |

      @req:2022-07:G.1.9 @fault:radio-link-post-in-decimetres @fault:radio-link-post-in-decimetres-now-and-then
      Examples:
        | case | field          | value                    |
        | 02   | kilometre post | that of the start ± 10 m |

    @id:VRADIO-VALUE-004 @req:2022-07:G.1.9 @needs:losePosition @fault:radio-link-post-without-position
    @interpretation:radio-unknown-values
    Scenario: Without a position the kilometre post sent to the radio is invalid
      Given the signalling shows "number of active cabs" as at least 1
      And the profile declares "place of the start" as present
      And the train stands at its start
      And the signalling sends to the active radio a "frame" whose "kilometre post" is that of the start ± 10 m
      When the bench sets "position of the train" to lost
      Then the signalling sends to the active radio a "frame without a position" whose "kilometre post" is 0xFFFFFFFF

  Rule: 2022-07 Table G.1 row 10: The speed is a whole number of km/h
    16 is 0x10, so these frames also show whether it is doubled.

    @id:VRADIO-VALUE-005 @req:2022-07:G.1.10 @needs:driveTrain @fault:radio-link-speed-in-cm
    Scenario: The speed sent to the radio is in km/h
      Given the signalling shows "number of active cabs" as at least 1
      When the train stands at its start
      And the bench sets "speed of the train" to 16 km/h
      Then the signalling sends to the active radio a "frame" whose "speed" is 16 km/h ± 2 km/h
      When the bench sets "speed of the train" to 0 km/h
      Then the signalling steadily sends to the active radio a "frame" whose "speed" is 0 km/h

  Rule: 2022-07 Table G.1 row 11: A started train sends 0x01, and a stopped one 0x02

    @id:VRADIO-VALUE-006 @req:2022-07:G.1.11 @needs:driveTrain @fault:radio-link-never-starts
    Scenario: The radio is told when the train starts and stops
      Given the signalling shows "number of active cabs" as at least 1
      When the train stands at its start
      And the bench sets "speed of the train" to 16 km/h
      Then the signalling sends to the active radio a "frame" whose "start or stop" is 0x01
      When the bench sets "speed of the train" to 0 km/h
      Then the signalling steadily sends to the active radio a "frame" whose "start or stop" is 0x02
      When the bench sets "speed of the train" to 16 km/h
      Then the signalling sends to the active radio a "frame" whose "start or stop" is 0x01

  Rule: 2022-07 Table G.1 row 6: Activation is 0x01 at the active end and 0x00 at the other

    @id:VRADIO-ENDS-001 @req:2022-07:G.1.6 @fault:radio-link-both-active @fault:radio-link-both-active-now-and-then
    Scenario: Only one cab tells its radio that it is active
      Given the profile declares "cab B" as present
      And a working link
      And the signalling shows "number of active cabs" as at least 1
      When 1 cycle passes
      Then the signalling shows "number of cabs that have not sent since" as 0
      And the signalling shows "activation of the two cabs" as 0x01, 0x00
      And the signalling goes on showing "activation of the two cabs" as 0x01, 0x00 for 21 cycles

    @id:VRADIO-ENDS-002 @req:2022-07:G.1.6 @needs:changeEnds @fault:radio-link-keeps-activation @tour
    Scenario: The activation sent to the radios follows a change of ends
      Given the signalling shows "number of active cabs" as at least 1
      When the train stands at the turnback
      And the bench sets "leading end" to the other cab
      Then the signalling shows "activation of the old end and of any other" as 0x00, 0x01 or 0x00

    @id:VRADIO-ENDS-003 @req:2022-07:G.1.6 @needs:changeEnds @fault:radio-link-changes-ends-once
    Scenario: The activation stays with the new end, and follows the change back
      Given the profile declares "cab B" as present
      And the signalling shows "number of active cabs" as at least 1
      And the train stands at the turnback
      And the bench sets "leading end" to the other cab
      And the signalling shows "activation of the old end and of any other" as 0x00, 0x01
      Then the signalling goes on showing "activation of the old end and of any other" as 0x00, 0x01 for 21 cycles
      When the bench sets "leading end" to the other cab
      Then the signalling shows "activation of the old end and of any other" as 0x00, 0x01

  Rule: 2022-07 Table G.2, by implication: The signalling goes on sending whatever the radio replies

    @id:VRADIO-REPLY-001 @req:2022-07:G.2.receiver @advisory @interpretation:radio-bad-frames @fault:radio-link-gives-up
    Scenario Outline: The signalling carries on after the radios <manner>
      Given a working link
      And 6 cycles pass
      When the bench sets "manner of the radios" to <manner>
      And 6 cycles pass
      And the bench sets "manner of the radios" to answer as usual
      Then the signalling shows "number of cabs that have not sent since" as 0

      Examples:
        | case | manner                         |
        | 01   | say that they are faulty       |
        | 02   | say that they are in self-test |
        | 03   | do not answer                  |
        | 04   | answer with a wrong CRC        |
        | 05   | send noise and half a reply    |

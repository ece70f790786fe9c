@role:cab-radio
Feature: The radio on its link to the signalling
  Tables G.1 and G.2, with the suite as the ATP/ATO of cab A.

  Rule: 2022-07 Table G.2: A reply runs from 10 02 to 10 03, has the length 37, and gives its end confirmation and state as 0x00, 0x01 or 0xFF

    @id:RADIO-FRAME-001
    Scenario Outline: Every reply of the radio <demand>
      When a link is set up and runs for 2 cycles
      Then the monitors find no breach of the rule
      And every "reply" of the radio has
        | <field> | <value> |

      @req:2022-07:G.2.1 @fault:radio-link-wrong-header
      Examples:
        | case | demand            | field  | value  |
        | 01   | begins with 10 02 | header | 0x1002 |

      @req:2022-07:G.2.2 @fault:radio-link-wrong-length
      Examples:
        | case | demand            | field  | value |
        | 02   | has the length 37 | length | 37    |

      @req:2022-07:G.2.10 @fault:radio-link-wrong-trailer
      Examples:
        | case | demand          | field   | value  |
        | 04   | ends with 10 03 | trailer | 0x1003 |

      @req:2022-07:G.2.6 @fault:radio-link-illegal-activation
      Examples:
        | case | demand                 | field            | value                |
        | 08   | has a legal activation | end confirmation | 0x00 or 0x01 or 0xFF |

      @req:2022-07:G.2.7 @fault:illegal-state
      Examples:
        | case | demand            | field       | value                |
        | 10   | has a legal state | radio state | 0x00 or 0x01 or 0xFF |

  Rule: 2022-07 Table G.2: A reply has a 4-byte version, a 9-byte train number padded with 0x00, 19 reserved bytes of 0xFF, and a 2-byte CRC

    @id:RADIO-FRAME-001
    Scenario Outline: Every reply of the radio <demand>
      When a link is set up and runs for 2 cycles
      Then the monitors find no breach of the rule

      @req:2022-07:G.2.9 @fault:radio-link-wrong-crc @interpretation:radio-framing @tour
      Examples:
        | case | demand            |
        | 03   | has a correct CRC |

      @req:2022-07:G.2.4 @fault:radio-link-changing-version
      Examples:
        | case | demand               |
        | 05   | has the same version |

      @req:2022-07:G.2.5 @req:2022-07:1.item1 @fault:radio-link-superseded-form
      Examples:
        | case | demand                                               |
        | 06   | has the 9-byte train number, not the superseded form |

      @req:2022-07:G.2.5 @req:2022-07:1.item2 @fault:radio-link-space-padding
      Examples:
        | case | demand                          |
        | 07   | pads the train number with 0x00 |

      @req:2022-07:G.2.8 @fault:radio-link-zero-reserved
      Examples:
        | case | demand                     |
        | 09   | has reserved bytes of 0xFF |

  Rule: 2022-07 Table G.2 row 7: The radio's state is 0x01 when it works

    @id:RADIO-STATE-001 @req:2022-07:G.2.7 @fault:says-faulty @advisory @interpretation:radio-state
    Scenario: A working radio reports the state 0x01
      Given the radio confirms what its signalling sends
      Then the radio sends a "reply" whose "radio state" is 0x01

  Rule: 2022-07 Table G.2 row 3: A reply has the sequence number of the frame that it answers

    @id:RADIO-SEQ-001 @req:2022-07:G.2.3 @fault:own-sequence @fault:previous-sequence
    Scenario: A reply has the sequence number of its frame, also after lost frames
      Given a working link
      When the signalling sends a "series of frames" whose "list of sequence numbers" is 0x90, 0x91, 0xA7, 0xC2
      Then the radio answers each of those frames with its sequence number

    @id:RADIO-SEQ-004 @req:2022-07:G.2.3 @fault:previous-sequence-now-and-then
    Scenario: Each of 21 replies in a row has the sequence number of its frame
      Given a working link
      When the signalling sends a "series of frames" whose "list of sequence numbers" is 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138
      Then the radio answers each of those frames with its sequence number

    @id:RADIO-SEQ-002 @req:2022-07:G.2.3 @req:2022-07:G.1.3 @fault:stops-at-wrap @tour
    Scenario: The radio follows the sequence number from 0xFF to 0x00
      Given a working link
      When the signalling sends a "series of frames" whose "list of sequence numbers" is 0xFC, 0xFD
      Then under 2022-07:G.2.3:
      And the radio answers each of those frames with its sequence number
      When the signalling sends a "series of frames" whose "list of sequence numbers" is 0xFE, 0xFF, 0x00, 0x01
      Then under 2022-07:G.2.3, 2022-07:G.1.3:
      And the radio answers each of those frames with its sequence number

    @id:RADIO-SEQ-003 @req:2022-07:G.2.3 @fault:trips-on-0x10 @interpretation:radio-framing
    Scenario: A 0x10 inside a frame does not disturb the radio
      Given a working link
      When the signalling sends a "frame" whose "version" is 0x10021003
      And the signalling sends a "series of frames" whose "list of sequence numbers" is 0x0F, 0x10, 0x11
      Then the radio answers each of those frames with its sequence number

    @id:RADIO-BAD-002 @req:2022-07:G.2.3 @req:2022-07:G.1.1 @fault:hangs-on-garbage @interpretation:radio-bad-frames
    Scenario Outline: The radio finds the frames again after <garbage>
      Given a working link
      When the signalling sends a "run of stray bytes" whose "content" is <garbage>
      Then the radio goes on answering

      Examples:
        | case | garbage        |
        | 01   | noise          |
        | 02   | half a frame   |
        | 03   | a false header |

    @id:RADIO-TCP-001 @req:2022-07:G.2.3 @fault:frame-per-segment @variant:radio-link-tcp
    Scenario Outline: The radio reads <frames>
      Given the profile declares "transport" as TCP
      And a working link
      When the signalling sends a "series of frames" whose "segmentation" is <frames>
      Then the radio answers each of those frames with its sequence number

      Examples:
        | case | frames                           |
        | 01   | frames split across TCP segments |
        | 02   | two frames in each TCP segment   |

    @id:RADIO-TCP-002 @req:2022-07:G.2.5 @req:2022-07:1.1.4.1.row4 @fault:frame-per-segment @variant:radio-link-tcp
    Scenario: The radio takes a train number from frames that all come in two TCP segments
      Given the profile declares "transport" as TCP
      And the radio confirms what its signalling sends
      When the signalling sends a "frame" with
        | bytes in its first TCP segment | 30                          |
        | train number                   | the number after a turnback |
      Then the radio confirms the change

  Rule: 2022-07 Table G.2 rows 5 and 6: A reply confirms the signalling's train number (all 0x00 when invalid), or one that the dispatcher confirmed, and follows its activation: 0x00 inactive, 0x01 active, 0xFF unknown

    @id:RADIO-VALUE-001
    Scenario Outline: The radio confirms the <field> <value>
      Given a working link
      When the signalling sends a "frame" whose "<field>" is <value>
      Then the radio confirms the change

      @req:2022-07:G.2.5 @req:2022-07:G.1.5 @req:2022-07:1.1.4.1.row4 @req:2022-07:1.1.4.2.row3
      @fault:keeps-train-number @interpretation:radio-confirmed-number
      Examples:
        | case | field        | value  |
        | 01   | train number | S12345 |
        | 02   | train number | AB1234 |
        | 04   | train number | 1      |

      @req:2022-07:G.2.5 @req:2022-07:G.1.5 @req:2022-07:1.1.4.1.row4 @req:2022-07:1.1.4.2.row3
      @fault:keeps-train-number @interpretation:radio-confirmed-number @fault:ignores-longest-train-number
      Examples:
        | case | field        | value     |
        | 03   | train number | ABCD12345 |

      @req:2022-07:G.2.5 @req:2022-07:G.1.5 @req:2022-07:1.item2 @fault:keeps-train-number
      @interpretation:radio-unknown-values
      Examples:
        | case | field        | value   |
        | 05   | train number | invalid |

      @req:2022-07:G.2.6 @req:2022-07:G.1.6 @fault:keeps-activation
      Examples:
        | case | field      | value    |
        | 06   | activation | inactive |

      @req:2022-07:G.2.6 @req:2022-07:G.1.6 @fault:keeps-activation @interpretation:radio-unknown-values
      Examples:
        | case | field      | value   |
        | 07   | activation | unknown |

    @id:RADIO-VALUE-004 @req:2022-07:G.2.5 @req:2022-07:G.1.5 @interpretation:radio-confirmed-number
    @fault:overlooks-last-digit
    Scenario: The radio confirms a train number that differs in its last or its first byte only
      Given a working link
      And the signalling sends a "frame" whose "train number" is ABCD12345
      And the radio goes on answering
      When the signalling sends a "frame" whose "train number" is ABCD12346
      Then the radio confirms the change
      When the signalling sends a "frame" whose "train number" is BBCD12346
      Then the radio confirms the change

    @id:RADIO-VALUE-005 @req:2022-07:G.2.6 @req:2022-07:G.2.5 @fault:confirms-active-now-and-then @fault:confirms-active
    @fault:cuts-train-number-now-and-then
    Scenario: Every reply confirms the activation as it goes and comes back, and then the train number
      Given the radio confirms what its signalling sends
      When the signalling sends a "frame" whose "activation" is inactive
      Then under 2022-07:G.2.6:
      And the radio steadily sends a "reply" whose "end confirmation" is 0x00
      When the signalling sends a "frame" whose "activation" is active
      Then under 2022-07:G.2.6:
      And the radio steadily sends a "reply" whose "end confirmation" is 0x01
      And under 2022-07:G.2.5:
      And the radio steadily sends a "reply" whose "train number" is the number from signalling

    @id:RADIO-VALUE-003 @req:2022-07:G.1.10 @req:2022-07:G.2.5 @req:2022-07:G.1.5 @req:2022-07:G.1.8 @req:2022-07:G.1.9
    @fault:reads-little-endian @fault:cuts-train-number
    Scenario: The radio accepts the worked examples of the record
      Given a working link
      When the signalling sends a "frame" whose "train number" is S1234
      Then under 2022-07:G.2.5, 2022-07:G.1.5:
      And the radio confirms the change
      When the signalling sends a "frame" whose "balise" is 041-1-1-037
      Then under 2022-07:G.1.8:
      And the radio goes on answering
      When the signalling sends a "frame" whose "kilometre post" is K374+524
      Then under 2022-07:G.1.9:
      And the radio goes on answering
      When the signalling sends a "frame" whose "speed" is 120 km/h and whose "start or stop" is started
      Then under 2022-07:G.1.10:
      And the radio goes on answering

  Rule: 2022-07 Table G.1 rows 4 and 7 to 12: Each field may take any value of its range; time, balise and kilometre post are all 0xFF when invalid, and start or stop is 0x00 or 0xFF when unknown

    @id:RADIO-VALUE-002
    Scenario Outline: The radio accepts the <field> <value>
      Given a working link
      When the signalling sends a "frame" whose "<field>" is <value>
      Then the radio goes on answering

      @req:2022-07:G.1.4 @fault:refuses-rare-values
      Examples:
        | case | field   | value      |
        | 01   | version | 0x00000000 |
        | 02   | version | 0xFFFFFFFF |

      @req:2022-07:G.1.7 @fault:refuses-rare-values
      Examples:
        | case | field | value               |
        | 03   | time  | invalid             |
        | 04   | time  | 2096-02-29 23:59:59 |

      @req:2022-07:G.1.8 @fault:refuses-rare-values
      Examples:
        | case | field  | value        |
        | 05   | balise | invalid      |
        | 06   | balise | 127-7-63-254 |

      @req:2022-07:G.1.9 @fault:refuses-rare-values
      Examples:
        | case | field          | value   |
        | 07   | kilometre post | invalid |
        | 08   | kilometre post | K0+000  |

      @req:2022-07:G.1.10 @fault:refuses-rare-values
      Examples:
        | case | field | value    |
        | 09   | speed | 256 km/h |

      @req:2022-07:G.1.11 @fault:refuses-rare-values
      Examples:
        | case | field         | value   |
        | 10   | start or stop | unset   |
        | 11   | start or stop | unknown |

      @req:2022-07:G.1.12.receiver @fault:refuses-rare-values @advisory @interpretation:radio-reserved
      Examples:
        | case | field          | value |
        | 12   | reserved bytes | 0x00  |

  Rule: 2022-07 Table G.1 rows 1, 2, 13 and 14: A signalling frame runs from 10 02 to 10 03, with the length 54 and a correct CRC
    The bad frames carry another train number and a start, which would show if the radio took them in. The rows bind the radio to
    take a sound frame. That it drops the others is implied only.

    @id:RADIO-BAD-001 @fault:answers-bad-frames @fault:hangs-on-garbage @interpretation:radio-bad-frames
    Scenario Outline: The radio drops frames with <defect>
      Given the radio confirms what its signalling sends
      When the signalling sends a "series of bad frames" whose "<field>" is <value>
      Then the radio goes on answering
      And under 2022-07:G.1.receiver:
      And the radio has sent no "reply that takes up a bad frame"

      @req:2022-07:G.1.1
      Examples:
        | case | defect         | field  | value  |
        | 01   | a wrong header | header | 0x1001 |

      @req:2022-07:G.1.2
      Examples:
        | case | defect             | field  | value |
        | 02   | too small a length | length | 53    |
        | 03   | too great a length | length | 55    |

      @req:2022-07:G.1.13 @fault:skips-crc
      Examples:
        | case | defect      | field | value |
        | 04   | a wrong CRC | CRC   | wrong |

      @req:2022-07:G.1.14
      Examples:
        | case | defect          | field   | value  |
        | 05   | a wrong trailer | trailer | 0x1004 |

    @id:RADIO-BAD-003 @req:2022-07:G.1.receiver @fault:reports-bad-frames @interpretation:radio-bad-frames
    Scenario: The radio reports nothing of frames with a wrong CRC, and the same start in sound ones
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And the active radio reports its train number to the interface server
      When the signalling sends a "series of bad frames" whose "CRC" is wrong
      Then the radio goes on answering
      When the response time passes
      Then the radio has sent no "report that takes up a bad frame"
      When the signalling sends a "frame" whose "speed" is 15 km/h and whose "start or stop" is started
      Given the interface server gets a "start report"

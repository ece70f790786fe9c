@role:cab-radio
Feature: The radio on its link to the signalling
  Tables G.1 and G.2, with the suite as the ATP/ATO of cab A.

  @id:RADIO-FRAME-001
  Scenario Outline: Every reply <demand>
    When the signalling has sent the radio a few frames
    Then every frame on the radio link "<demand>"

    @req:2022-07:G.2.1 @fault:radio-link-wrong-header
    Examples:
      | case | demand            |
      | 01   | begins with 10 02 |

    @req:2022-07:G.2.2 @fault:radio-link-wrong-length
    Examples:
      | case | demand            |
      | 02   | has the length 37 |

    @req:2022-07:G.2.9 @fault:radio-link-wrong-crc @interpretation:radio-framing @tour
    Examples:
      | case | demand            |
      | 03   | has a correct CRC |

    @req:2022-07:G.2.10 @fault:radio-link-wrong-trailer
    Examples:
      | case | demand          |
      | 04   | ends with 10 03 |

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

    @req:2022-07:G.2.6 @fault:radio-link-illegal-activation
    Examples:
      | case | demand                 |
      | 08   | has a legal activation |

    @req:2022-07:G.2.8 @fault:radio-link-zero-reserved
    Examples:
      | case | demand                     |
      | 09   | has reserved bytes of 0xFF |

    @req:2022-07:G.2.7 @fault:illegal-state
    Examples:
      | case | demand            |
      | 10   | has a legal state |

  @id:RADIO-STATE-001 @req:2022-07:G.2.7 @fault:says-faulty @advisory @interpretation:radio-state
  Scenario: A working radio says so
    Given the radio confirms what its signalling sends
    Then the radio tells its signalling that it is working

  @id:RADIO-SEQ-001 @req:2022-07:G.2.3 @fault:own-sequence @fault:previous-sequence
  Scenario: A reply has the sequence number of its frame, also after lost frames
    Given the radio answers its signalling
    When the signalling sends the radio the sequence numbers "0x90 0x91 0xA7 0xC2"
    Then the radio answers each of those frames with its sequence number

  @id:RADIO-SEQ-002 @req:2022-07:G.2.3 @req:2022-07:G.1.3 @fault:stops-at-wrap @tour
  Scenario: The radio follows the sequence number from 0xFF to 0x00
    Given the radio answers its signalling
    When the signalling sends the radio the sequence numbers "0xFE 0xFF 0x00 0x01"
    Then the radio answers each of those frames with its sequence number

  @id:RADIO-SEQ-003 @req:2022-07:G.2.3 @fault:trips-on-0x10 @interpretation:radio-framing
  Scenario: A 0x10 inside a frame does not disturb the radio
    Given the radio answers its signalling
    When the signalling gives the radio the "version" "0x10021003"
    And the signalling sends the radio the sequence numbers "0x0F 0x10 0x11"
    Then the radio answers each of those frames with its sequence number

  @id:RADIO-VALUE-001
  Scenario Outline: The radio confirms the <field> <value>
    Given the radio answers its signalling
    When the signalling gives the radio the "<field>" "<value>"
    Then the radio confirms the change

    @req:2022-07:G.2.5 @req:2022-07:G.1.5 @req:2022-07:1.1.4.1.row4 @req:2022-07:1.1.4.2.row3 @fault:keeps-train-number
    @interpretation:radio-confirmed-number
    Examples:
      | case | field        | value     |
      | 01   | train number | S12345    |
      | 02   | train number | AB1234    |
      | 04   | train number | 1         |

    @req:2022-07:G.2.5 @req:2022-07:G.1.5 @req:2022-07:1.1.4.1.row4 @req:2022-07:1.1.4.2.row3 @fault:keeps-train-number
    @interpretation:radio-confirmed-number @fault:ignores-longest-train-number
    Examples:
      | case | field        | value     |
      | 03   | train number | ABCD12345 |

    @req:2022-07:G.2.5 @req:2022-07:G.1.5 @fault:keeps-train-number @interpretation:radio-unknown-values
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

  @id:RADIO-VALUE-002
  Scenario Outline: The radio accepts the <field> <value>
    Given the radio answers its signalling
    When the signalling gives the radio the "<field>" "<value>"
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

    @req:2022-07:G.1.12 @fault:refuses-rare-values @advisory @interpretation:radio-reserved
    Examples:
      | case | field          | value |
      | 12   | reserved bytes | 0x00  |

  @id:RADIO-VALUE-003 @req:2022-07:G.1.10 @req:2022-07:G.2.5 @req:2022-07:G.1.5 @req:2022-07:G.1.8 @req:2022-07:G.1.9 @fault:reads-little-endian @fault:cuts-train-number
  Scenario: The radio accepts the worked examples of the record
    Given the radio answers its signalling
    When the signalling gives the radio the "train number" "S1234"
    And the signalling gives the radio the "balise" "041-1-1-037"
    And the signalling gives the radio the "kilometre post" "K374+524"
    And the signalling gives the radio the "speed" "120 km/h"
    And the signalling gives the radio the "start or stop" "started"
    Then the radio confirms the change

  @id:RADIO-BAD-001 @fault:answers-bad-frames @interpretation:radio-bad-frames
  Scenario Outline: Frames with <defect> are dropped
    Given the radio confirms what its signalling sends
    When the signalling sends the radio nothing but frames with "<defect>"
    Then the radio answers good frames again
    And the radio neither answered the bad frames nor took their train number

    @req:2022-07:G.1.1
    Examples:
      | case | defect         |
      | 01   | a wrong header |

    @req:2022-07:G.1.2
    Examples:
      | case | defect             |
      | 02   | too small a length |
      | 03   | too great a length |

    @req:2022-07:G.1.13
    Examples:
      | case | defect      |
      | 04   | a wrong CRC |

    @req:2022-07:G.1.14
    Examples:
      | case | defect          |
      | 05   | a wrong trailer |

  @id:RADIO-BAD-002 @req:2022-07:G.2.3 @req:2022-07:G.1.1 @fault:hangs-on-garbage @interpretation:radio-bad-frames
  Scenario Outline: The radio finds the frames again after <garbage>
    Given the radio answers its signalling
    When the signalling sends the radio "<garbage>" between its frames
    Then the radio answers good frames again

    Examples:
      | case | garbage        |
      | 01   | noise          |
      | 02   | half a frame   |
      | 03   | a false header |

  @id:RADIO-TCP-001 @req:2022-07:G.2.3 @fault:frame-per-segment @variant:radio-link-tcp
  Scenario Outline: The radio reads <frames>
    Given the link to the radio is carried over TCP
    And the radio answers its signalling
    When the signalling sends the radio <frames>
    Then the radio answers each of those frames with its sequence number

    Examples:
      | case | frames                           |
      | 01   | frames split across TCP segments |
      | 02   | two frames in each TCP segment   |

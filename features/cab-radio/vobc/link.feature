@role:vobc @sample:vobc-radio
Feature: The signalling on its link to the cab radios
  Table G.1, with the suite as the radio of each cab.

  @id:VRADIO-FRAME-001
  Scenario Outline: Every frame <demand>
    When the radios have heard a few frames from the signalling
    Then every frame on the radio link "<demand>"

    @req:2022-07:G.1.1 @fault:radio-link-wrong-header
    Examples:
      | case | demand            |
      | 01   | begins with 10 02 |

    @req:2022-07:G.1.2 @fault:radio-link-wrong-length
    Examples:
      | case | demand            |
      | 02   | has the length 54 |

    @req:2022-07:G.1.13 @fault:radio-link-wrong-crc @interpretation:radio-framing @tour
    Examples:
      | case | demand            |
      | 03   | has a correct CRC |

    @req:2022-07:G.1.14 @fault:radio-link-wrong-trailer
    Examples:
      | case | demand          |
      | 04   | ends with 10 03 |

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

    @req:2022-07:G.1.6 @fault:radio-link-illegal-activation
    Examples:
      | case | demand                 |
      | 08   | has a legal activation |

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

    @req:2022-07:G.1.11 @fault:radio-link-illegal-motion
    Examples:
      | case | demand                          |
      | 13   | has a legal start or stop value |

  @id:VRADIO-SEQ-001 @req:2022-07:G.1.3 @fault:radio-link-wraps-to-one
  Scenario: The sequence number wraps from 0xFF to 0x00
    Given a cab tells its radio that it is active
    Then the sequence number towards the radio passes from 0xFF to 0x00

  @id:VRADIO-VALUE-001 @req:2022-07:G.1.5 @needs:giveTrainNumber @fault:radio-link-keeps-train-number @tour
  Scenario: The record's examples of a train number are sent as given
    Given a cab tells its radio that it is active
    Then the signalling sends its radio the train number "S12345" once it is given
    And the signalling sends its radio the train number "ABCD12345" once it is given
    And the signalling sends its radio the train number "AB1234" once it is given
    And the signalling sends its radio the train number "S1234" once it is given

  @id:VRADIO-VALUE-002 @req:2022-07:G.1.7 @fault:radio-link-frozen-time
  Scenario: The time runs
    Given a cab tells its radio that it is active
    Then the time sent to the radio runs with the clock, or is invalid

  @id:VRADIO-VALUE-003
  Scenario Outline: The <field> is that of the train's place
    Given a cab tells its radio that it is active
    Then the signalling sends its radio the "<field>" of the train's start

    @req:2022-07:G.1.8 @fault:radio-link-swapped-balise
    Examples:
      | case | field  |
      | 01   | balise |

    @req:2022-07:G.1.9 @fault:radio-link-post-in-decimetres
    Examples:
      | case | field          |
      | 02   | kilometre post |

  @id:VRADIO-VALUE-004 @req:2022-07:G.1.9 @needs:losePosition @fault:radio-link-post-without-position @interpretation:radio-unknown-values
  Scenario: Without a position the kilometre post is invalid
    Given a cab tells its radio that it is active
    And the signalling sends its radio the "kilometre post" of the train's start
    Then the kilometre post sent to the radio becomes invalid when the train loses its position

  # 16 is 0x10, so these frames also show whether it is doubled.
  @id:VRADIO-VALUE-005 @req:2022-07:G.1.10 @needs:driveTrain @fault:radio-link-speed-in-cm
  Scenario: The speed is in km/h
    Given a cab tells its radio that it is active
    When the bench holds 16 km/h for the radio link
    Then the signalling sends its radio a speed of 16 km/h
    When the bench holds 0 km/h for the radio link
    Then the signalling sends its radio a speed of 0 km/h

  @id:VRADIO-VALUE-006 @req:2022-07:G.1.11 @needs:driveTrain @fault:radio-link-never-starts
  Scenario: Start and stop follow the train
    Given a cab tells its radio that it is active
    When the bench holds 16 km/h for the radio link
    Then the signalling tells its radio that the train has started
    When the bench holds 0 km/h for the radio link
    Then the signalling tells its radio that the train has stopped

  @id:VRADIO-ENDS-001 @req:2022-07:G.1.6 @fault:radio-link-both-active
  Scenario: Only one cab is active
    Given the signalling sends to its radios
    Then one cab tells its radio that it is active, and the other that it is not

  @id:VRADIO-ENDS-002 @req:2022-07:G.1.6 @needs:changeEnds @fault:radio-link-keeps-activation @tour
  Scenario: Activation follows a change of ends
    Given a cab tells its radio that it is active
    Then the radios are told the opposite after a change of ends

  @id:VRADIO-REPLY-001 @req:2022-07:G.2.receiver @advisory @interpretation:radio-bad-frames @fault:radio-link-gives-up
  Scenario Outline: The signalling carries on after the radios <manner>
    Given the radios have heard a few frames from the signalling
    When the radios "<manner>" for a while
    Then the signalling goes on sending to its radios

    Examples:
      | case | manner                         |
      | 01   | say that they are faulty       |
      | 02   | say that they are in self-test |
      | 03   | do not answer                  |
      | 04   | answer with a wrong CRC        |
      | 05   | send noise and half a reply    |

@sample:ats-ats
Feature: What an ATS checks in its neighbour's frames
  A damaged frame is lost. An invalid value is tolerated, where T/CAMET 04011.2 drops the packet.

  Rule: 04011.6 5.2.2.3.3 a) What fails the check of values, combinations and completeness counts as not received, and raises an alarm

    @id:ATSATS-CHECK-001 @req:04011.6:5.2.2.3.3.a @interpretation:ats-ats-dropping @fault:accepts-<defect>
    Scenario Outline: A skip-stop command with <defect> is not acted on
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "<field>" is <value>
      Then the ATS drops or refuses that command, and still answers a sound one

      Examples:
        | case | defect                | field          | value                                | sound  |
        | 01   | a wrong start marker  | start marker   | 0xDFDE                               | 0xDFDF |
        | 02   | a wrong end marker    | end marker     | 0xFDFC                               | 0xFDFD |
        | 03   | a wrong packet count  | packet count   | 2                                    | 1      |
        | 04   | a wrong data length   | delivery       | with a data length 3 bytes too great |        |
        | 05   | a wrong packet length | delivery       | with a wrong packet length           |        |
        | 06   | a platform missing    | platform count | 2                                    | 1      |
        | 07   | a nameless train      | skipping train | nameless                             |        |
        | 08   | a train missing       | delivery       | with a train missing                 |        |

    @id:ATSATS-CHECK-003 @req:04011.6:5.2.2.3.3.a @interpretation:ats-ats-unnamed-checks @advisory
    @fault:accepts-<defect>
    Scenario Outline: A skip-stop command with <defect> is not acted on
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "<field>" is <value>
      Then the ATS drops or refuses that command, and still answers a sound one

      Examples:
        | case | defect                   | field          | value                               | sound         |
        | 01   | another interface type   | interface type | 0x0102                              | 0x0404        |
        | 02   | another source id        | source ID      | wrong                               |               |
        | 03   | another destination id   | destination ID | wrong                               |               |
        | 04   | another data version     | data version   | wrong                               |               |
        | 05   | a packet of another type | delivery       | with a packet of another type       |               |
        | 06   | one byte too many        | frame size     | 65001 bytes                         | at most 65000 |
        | 07   | a needless train         | delivery       | for every train, with a trip listed |               |

    @id:ATSATS-CHECK-010 @req:04011.6:5.2.2.3.3.a @fault:<fault>
    Scenario Outline: A <message> that comes <damaged> counts as not received
      Given a working link
      And the bench sets "<state>" to <before>
      And the ATS shows "<state>" as <before>
      When the bench sets "neighbour's cyclic messages" to <damaged>
      And the bench sets "<state>" to <bait>
      Then the ATS goes on showing "<state>" as not <bait> or absent
      When the bench sets "neighbour's cyclic messages" to sound
      Then under 04011.6:<table>:
      And the ATS shows "<state>" as <bait>

      @needs:readMirroredDevice
      Examples:
        | case | message         | damaged                   | state                            | before | bait  | table            | fault                        |
        | 01   | station display | one byte short            | colour of the neighbour's signal | red    | green | 5.2.3.3.3.table4 | pads-short-messages          |
        | 02   | station display | with a wrong end marker   | colour of the neighbour's signal | red    | green | 5.2.3.3.3.table4 | accepts-a-wrong-end-marker   |
        | 03   | station display | with a wrong packet count | colour of the neighbour's signal | red    | green | 5.2.3.3.3.table4 | accepts-a-wrong-packet-count |
        | 07   | station display | with a station missing    | colour of the neighbour's signal | red    | green | 5.2.3.3.3.table4 | trusts-no-count              |

      @needs:readMirroredTrain
      Examples:
        | case | message           | damaged                   | state                          | before | bait   | table            | fault                        |
        | 04   | train information | one byte short            | doors of the neighbour's train | open   | closed | 5.2.3.3.4.table5 | pads-short-messages          |
        | 05   | train information | with a wrong end marker   | doors of the neighbour's train | open   | closed | 5.2.3.3.4.table5 | accepts-a-wrong-end-marker   |
        | 06   | train information | with a wrong packet count | doors of the neighbour's train | open   | closed | 5.2.3.3.4.table5 | accepts-a-wrong-packet-count |
        | 08   | train information | with a station missing    | doors of the neighbour's train | open   | closed | 5.2.3.3.4.table5 | trusts-no-count              |
        | 09   | train information | with a train missing      | doors of the neighbour's train | open   | closed | 5.2.3.3.4.table5 | trusts-no-count              |

    @id:ATSATS-CHECK-011 @req:04011.6:5.2.2.3.3.a.alarm @needs:readAlarms @fault:no-alarm-for-bad-frame
    Scenario: Cyclic messages that fail the ATS's check raise an alarm
      Given a working link
      And the alarms of the ATS's start-up have passed
      When the bench sets "neighbour's cyclic messages" to one byte short
      And the tester's cycle passes
      Then the ATS records an alarm

    @id:ATSATS-CHECK-015 @req:04011.6:5.2.2.3.3.a.alarm @needs:readAlarms @fault:no-alarm-for-bad-frame
    Scenario Outline: An incomplete <message> among sound messages raises an alarm
      Given the profile declares "receiving of trains" as <receiving>
      And a working link
      And the alarms of the ATS's start-up have passed
      When the bench sets "neighbour's cyclic messages" to one byte short in the <message>
      And the tester's cycle passes
      Then the ATS records an alarm

      Examples:
        | case | message           | receiving |
        | 01   | station display   | yes or no |
        | 02   | train information | yes or no |
        | 03   | train regulation  | yes       |

    @id:ATSATS-CHECK-017 @req:04011.6:5.2.2.3.3.a.alarm @needs:readAlarms @fault:no-alarm-for-bad-frame
    Scenario: A frame with fewer packets than it counts raises an alarm
      Given a working link
      And the alarms of the ATS's start-up have passed
      When the bench sets "neighbour's cyclic messages" to with a wrong packet count
      And the tester's cycle passes
      Then the ATS records an alarm

    @id:ATSATS-CHECK-004 @req:04011.6:5.2.2.3.3.a.alarm @needs:readAlarms @fault:no-alarm-for-bad-frame
    Scenario: A frame that fails the ATS's check raises an alarm
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      And the alarms of the ATS's start-up have passed
      When the neighbouring ATS sends a "skip-stop command" whose "platform count" is 2
      Then the ATS records an alarm

  Rule: 04011.6 5.2.2.3.2 Table 1, note c: A frame with another protocol version is dropped, or the connection is closed

    @id:ATSATS-CHECK-002 @req:04011.6:5.2.2.3.2.table1.note-c @interpretation:ats-ats-dropping @tour
    @fault:accepts-another-protocol-version
    Scenario: A skip-stop command with another protocol version is dropped
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "protocol version" is wrong
      Then the ATS drops that command, and still answers a sound one

    @id:ATSATS-CHECK-016 @req:04011.6:5.2.2.3.2.table1.note-c @needs:readMirroredTrain
    @fault:accepts-another-protocol-version
    Scenario: Cyclic messages with another protocol version are dropped
      Given a working link
      And the bench sets "doors of the neighbour's train" to open
      And the ATS shows "doors of the neighbour's train" as open
      When the bench sets "neighbour's cyclic messages" to with another protocol version
      And the bench sets "doors of the neighbour's train" to closed
      Then the ATS goes on showing "doors of the neighbour's train" as not closed or absent for the answer time
      When the bench sets "neighbour's cyclic messages" to sound
      Then under 04011.6:5.2.3.3.4.table5:
      And the ATS shows "doors of the neighbour's train" as closed

    @id:ATSATS-CHECK-013 @req:04011.6:5.2.2.3.2.table1.note-c @interpretation:ats-ats-dropping
    @fault:compares-half-of-protocol-version
    Scenario Outline: Skip-stop commands with every other protocol version are dropped, from the next <way>
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "delivery" is with every other protocol version from the next <way>
      Then the ATS drops that command, and still answers a sound one

      Examples:
        | case | way  |
        | 01   | up   |
        | 02   | down |

    @id:ATSATS-CHECK-014 @req:04011.6:5.2.2.3.2.table1.note-c @needs:readNeighbourAtsLink
    @fault:accepts-another-protocol-version-as-a-client @fault:accepts-another-protocol-version
    Scenario: Frames with another protocol version do not restore the link, whichever end opened their connection
      Given a working link
      And the neighbouring ATS falls silent
      And the timeout + the allowance passes
      And the ATS shows "link to the neighbour" as lost
      When the bench sets "protocol version with which the neighbour speaks again" to wrong
      Then the ATS goes on showing "link to the neighbour" as lost for the answer time + 2 × the tester's cycle
      When the bench sets "protocol version with which the neighbour speaks again" to right
      Then under 04011.6:5.2.2.3.3.b.2.recovery:
      And the ATS shows "link to the neighbour" as up

  Rule: 04011.6 5.2.3.3.1 An invalid value in a field is handled tolerantly

    @id:ATSATS-CHECK-005 @req:04011.6:5.2.3.3.1.invalid @interpretation:ats-ats-invalid-values
    @fault:disconnects-on-invalid-value
    Scenario Outline: Invalid values in a <message> are tolerated
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends each field's invalid values in a <message>
      Then the "list of connections that the ATS closed" is empty
      And the ATS answers its neighbour's skip-stop commands

      Examples:
        | case | message           |
        | 01   | station display   |
        | 02   | train information |
        | 03   | train regulation  |
        | 04   | skip-stop command |
        | 05   | skip-stop receipt |

    @id:ATSATS-CHECK-012 @req:04011.6:5.2.3.3.1.invalid @req:04011.6:5.2.2.3.3.a @interpretation:undefined-codes
    @fault:takes-undefined-for-permissive
    Scenario Outline: An invalid value for the <state> is not taken for a permissive one
      Given a working link
      And the bench sets "<state>" to <before>
      And the ATS shows "<state>" as <before>
      When the bench sets "<state>" to <invalid>
      Then the ATS goes on showing "<state>" as not <permissive> or absent

      @needs:readMirroredDevice
      Examples:
        | case | state                                 | before | invalid | permissive      |
        | 01   | colour of the neighbour's signal      | red    | 0x0B    | green to yellow |
        | 04   | colour of the neighbour's last signal | red    | 0x0F    | green to yellow |

      @needs:readMirroredTrain
      Examples:
        | case | state                                    | before  | invalid | permissive |
        | 02   | doors of the neighbour's train           | open    | 0x02    | closed     |
        | 03   | emergency brake of the neighbour's train | applied | 0x03    | released   |
        | 05   | emergency brake of the neighbour's train | applied | 0x00    | released   |
        | 06   | emergency brake of the neighbour's train | applied | 0x82    | released   |

      @needs:readMirroredTrain @fault:reads-low-bit-of-doors
      Examples:
        | case | state                          | before | invalid | permissive |
        | 07   | doors of the neighbour's train | open   | 0x81    | closed     |

  Rule: 04011.6 5.2.3.3.1 A default value counts as valid

    @id:ATSATS-CHECK-006 @req:04011.6:5.2.3.3.1.default @fault:rejects-defaults
    Scenario: A skip-stop command with the default skip kind is received
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      And the "result of a plain command" is received
      When the neighbouring ATS sends a "skip-stop command" whose "skip kind" is 0xFFFF
      Then the ATS sends a receipt with the same operation id
      And every "receipt for that command" of the ATS has
        | result | 0x01 | received |

    @id:ATSATS-CHECK-007 @req:04011.6:5.2.3.3.1.default @needs:readMirroredTrain @fault:rejects-defaults
    Scenario: The neighbour's train is followed while its speed and driving mode are default
      Given a working link
      When the neighbouring ATS sends a "train record" with
        | speed        | 0xFFFF |
        | driving mode | 0xFF   |
      Then the ATS shows each state that it is sent of the neighbour's train
        | punctuality | onTime 0x00, early 0x01, late 0x02        |
        | doors       | open 0x00, closed 0x01                    |
        | hold        | set 0x55, notSet 0xAA, notApplicable 0xFF |

  Rule: 04011.6 5.2.3.1 Table 3, 5.2.3.3.8 A city-defined message, of type 0x020A, goes both ways, and may carry what the project has agreed

    @id:ATSATS-CHECK-008 @req:04011.6:5.2.3.1.table3 @req:04011.6:5.2.3.3.8 @fault:disconnects-on-custom-message
    Scenario: A city-defined message leaves the ATS–ATS link working
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "city-defined message"
      Then the "list of connections that the ATS closed" is empty
      And the ATS answers its neighbour's skip-stop commands

  Rule: 04011.6 5.2.3.3.9 Another vendor's message, of type 0x020B, need not be processed

    @id:ATSATS-CHECK-009 @req:04011.6:5.2.3.3.9.receive @interpretation:ats-ats-other-vendor @advisory
    @fault:disconnects-on-custom-message
    Scenario: Another vendor's message leaves the ATS–ATS link working
      Given the profile declares "neighbour's vendor" as another
      And a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "vendor-defined message"
      Then the "list of connections that the ATS closed" is empty
      And the ATS answers its neighbour's skip-stop commands

@sample:ats-ats
Feature: Train information and regulation between two ATS
  The through train is the one that the profile has standing at the boundary station.

  Rule: 04011.6 5.2.3.3.4 The state of every train at the mirrored stations is sent cyclically

    @id:ATSATS-TRAIN-001 @req:04011.6:5.2.3.3.4 @fault:omits-train @fault:data-every-fifth-cycle
    @fault:wrong-front-section
    Scenario: The information on a train at a mirrored station recurs at the declared data period
      Given the profile declares "through train" as present
      And a working link
      Then the ATS periodically sends a "train information" with gaps under the data cycle + 1 cycle for 3 × (the data cycle + the settling time)
      And under 04011.6:5.2.3.3.4.table5:
      And every "train information" of the ATS has
        | line ID | the ATS's line | 线路号 |
      And the ATS sends a "record of the through train" with
        | service number   | as declared | 表号                     |
        | trip number      | as declared | 车次号                   |
        | unit number      | as declared | 车组号                   |
        | destination code | as declared | 目的地号                 |
        | front section    | as declared | 最大车头所在逻辑区段编号 |

  Rule: 04011.6 5.2.3.3.4 Table 5: Train information gives each train's identity, position and states in the table's codes

    @id:ATSATS-TRAIN-002 @req:04011.6:5.2.3.3.4.table5 @interpretation:ats-ats-readings
    @interpretation:ats-ats-extensions @fault:direction-as-0x55 @fault:cuts-messages-short @fault:other-train-length
    @fault:frozen-message-time
    Scenario: Train records have the layout and codes of Table 5
      When a link is set up and runs for 3 × (the data cycle + the tolerance + 1 s)
      Then the monitors find no breach of the rule
      And every "train record" of the ATS has
        | train kind   | 0x01 to 0x03         | 列车类型    |
        | direction    | 0x00 to 0x02         | 运行方向    |
        | driving mode | 0x01 to 0x04 or 0xFF | ATP系统模式 |
      And every "train information" of the ATS has
        | drift of the time | 0 s ± (the data cycle + the tolerance + 1 s) or absent | 时间 |

    @id:ATSATS-TRAIN-004 @req:04011.6:5.2.3.3.4.table5 @needs:setAtsTrainState @fault:swaps-am-and-rm
    @fault:speed-in-km-per-h @fault:closes-doors-now-and-then @fault:skips-when-held @fault:negative-when-early
    @interpretation:ats-ats-side-effects
    Scenario: Each state of a train is sent in its code of Table 5
      Given a working link
      Then the ATS sends each state that the bench gives its train
        | train kind          | timetabled 0x01, byDestinationCode 0x02, manual 0x03                                                                                        |      |          |
        | wheel rotation      | forward 0x01, backward 0x02                                                                                                                 |      |          |
        | punctuality         | onTime 0x00, early 0x01, late 0x02                                                                                                          |      |          |
        | time off plan       | 300, 70000                                                                                                                                  | s    |          |
        | communication state | communicating 0x01, notCommunicating 0x02, unknown 0x03, communicatingAtpCutOut 0x81, notCommunicatingAtpCutOut 0x82, unknownAtpCutOut 0x83 |      |          |
        | CBTC state          | cbtc 0x01, notCbtc 0x02                                                                                                                     |      |          |
        | stop state          | stoppedOnMark 0x01, other 0x02                                                                                                              |      |          |
        | speed               | 1250, 3301                                                                                                                                  | cm/s |          |
        | doors               | open 0x00, closed 0x01, bypassed 0xFF                                                                                                       |      | steadily |
        | driving mode        | RM 0x01, CM 0x02, AM 0x03, EUM 0x04                                                                                                         |      |          |
        | ATO mode            | notEstablished 0x00, AM 0x03                                                                                                                |      |          |
        | run regulation      | 2, 300                                                                                                                                      |      |          |
        | skip-stop           | set 0x55, notSet 0xAA, notApplicable 0xFF                                                                                                   |      |          |
        | hold                | set 0x55, notSet 0xAA, notApplicable 0xFF                                                                                                   |      |          |
        | blocked             | blocked 0x01, notBlocked 0x02                                                                                                               |      |          |
        | active cab          | active 0x55, inactive 0xAA                                                                                                                  |      |          |
        | integrity           | complete 0x01, incomplete 0x02                                                                                                              |      |          |
        | emergency brake     | applied 0x01, released 0x02                                                                                                                 |      |          |

    @id:ATSATS-TRAIN-008 @req:04011.6:5.2.3.3.4.table5 @needs:setAtsTrainState @fault:keeps-rotation-at-rest
    Scenario: A train that has set back and stopped is sent as turning forward
      Given the profile declares "through train" as present
      And a working link
      And these always hold
        | the train is sent as the bench has set it | 列车状态与设置一致 |
      And the bench sets "state of the through train" to setting back
      And the bench sets "upset of the link" to over
      And the invariants hold
      When the bench sets "state of the through train" to at rest under its driver
      Then the invariants hold

    @id:ATSATS-TRAIN-006 @req:04011.6:5.2.3.3.4.table5 @needs:readMirroredTrain @fault:reads-am-as-rm
    Scenario: The ATS understands each state of the neighbour's train
      Given a working link
      Then the ATS shows each state that it is sent of the neighbour's train

  Rule: 04011.6 5.2.3.3.4 Table 5: An ATS without the ATP cut-out sends the top bit of the communication state as 0

    @id:ATSATS-TRAIN-007 @req:04011.6:5.2.3.3.4.table5.cut-out @variant:strict-with-neighbour
    @fault:sends-states-that-it-lacks
    Scenario: An ATS without the ATP cut-out never reports one
      Given the profile declares "ATP cut-out" as lacking
      And the profile declares "through train" as present
      When a link is set up and runs for 4 × the data cycle
      Then every "train record" of the ATS has
        | communication state | less than 0x80 | 列车通信状态 |

  Rule: 04011.6 A.3 Service numbers have 2 or 3 digits, trip numbers 4, and unit numbers 3, from 001; line numbers and destination codes are letters or digits
    The monitors warn of a unit number that is empty.

    @id:ATSATS-TRAIN-003 @req:04011.6:A.3 @interpretation:ats-ats-readings @interpretation:ats-ats-texts
    @fault:five-digit-trip @fault:other-line-numbers
    Scenario: A train's identifiers have the forms of Table A.13
      When a link is set up and runs for 4 × the data cycle
      Then the monitors find no breach of the rule
      And every "train record" of the ATS has
        | service number length | 2 or 3 | 表号长度   |
        | trip number length    | 4      | 车次号长度 |
        | unit number length    | 3 or 0 | 车组号长度 |

  Rule: 04011.6 5.2.3.3.1 Up and down are the operating directions

    @id:ATSATS-TRAIN-005 @req:04011.6:5.2.3.3.1.direction @needs:setAtsTrainState @fault:swaps-up-and-down
    Scenario: A train's direction is sent as 0x01 for down and 0x02 for up
      Given a working link
      Then the ATS sends each state that the bench gives its train
        | direction                 | unknown 0x00, down 0x01, up 0x02 |
        | direction reported by ATP | unknown 0x00, down 0x01, up 0x02 |

  Rule: 04011.6 5.2.3.3.5 The planned, regulated and actual handover of through trains is sent cyclically

    @id:ATSATS-REG-001 @req:04011.6:5.2.3.3.5 @fault:omits-train @fault:data-every-fifth-cycle
    Scenario: The handover of a through train recurs at the declared data period
      Given the profile declares "handing over of trains" as yes
      And the profile declares "through train" as present
      And a working link
      Then the ATS periodically sends a "train regulation" with gaps under the data cycle + 1 cycle for 3 × (the data cycle + the settling time)
      And under 04011.6:5.2.3.3.5.table6:
      And every "train regulation" of the ATS has
        | line ID | the ATS's line | 线路号 |
      And the ATS sends a "handover record of the through train" with
        | service number   | as declared | 表号     |
        | trip number      | as declared | 车次号   |
        | destination code | as declared | 目的地号 |

  Rule: 04011.6 5.2.3.3.5 Table 6: The expected handover time stands until the train has left and the actual one afterwards, each with its deviation
    A deviation has its seconds in bits 0 to 29. Above them is a flag: 0 on time, 1 early, 2 late.

    @id:ATSATS-REG-002 @req:04011.6:5.2.3.3.5.table6 @interpretation:ats-ats-readings @interpretation:ats-ats-times
    @fault:deviation-flag-3 @fault:cuts-messages-short @fault:other-train-length
    @fault:frozen-message-time
    Scenario: Handover records have the layout and values of Table 6
      Given the profile declares "handing over of trains" as yes
      When a link is set up and runs for 3 × (the data cycle + the tolerance + 1 s)
      Then the monitors find no breach of the rule
      And every "handover record" of the ATS has
        | flag of the expected deviation | 0 to 2 |
        | flag of the actual deviation   | 0 to 2 |
      And every "train regulation" of the ATS has
        | drift of the time | 0 s ± (the data cycle + the tolerance + 1 s) or absent | 时间 |

    @id:ATSATS-REG-003 @req:04011.6:5.2.3.3.5.table6 @needs:handOverAtsTrain @needs:reset @fault:keeps-expected-time
    @fault:late-as-early
    Scenario: The actual handover of a late train takes the place of the expected one
      Given the profile declares "handing over of trains" as yes
      And the profile declares "through train" as present
      And a working link
      And the ATS sends a "handover record of the through train" whose "actual handover time" is all zero
      When the bench sets "delay with which the through train leaves" to 90 s
      Then the ATS sends a "record of its completed handover"
      And every "record of its completed handover" of the ATS has
        | expected handover time       | all zero                                | 预计交出时间               |
        | flag of the actual deviation | 2                                       | late                       |
        | size of the actual deviation | 90 s ± the answer time in whole seconds | 实际交出时刻的计划偏离时分 |

    @id:ATSATS-REG-004 @req:04011.6:5.2.3.3.5.table6 @needs:handOverAtsTrain @needs:reset @fault:handover-time-follows-clock
    Scenario Outline: The handover of a <kind> train stays among those of the day, as it was
      Given the profile declares "handing over of trains" as yes
      And the profile declares "through train" as present
      And a working link
      And the bench sets "kind of the through train" to <kind>
      When the bench sets "delay with which the through train leaves" to <delay>
      Then the ATS sends a "record of its completed handover"
      And the ATS keeps that handover for <watch>, as late unless the train had no plan

      Examples:
        | case | kind       | delay | watch           |
        | 01   | timetabled | 300 s | 65 s            |
        | 02   | manual     | 40 s  | the answer time |

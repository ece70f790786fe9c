@role:zc
Feature: Illegal values lose the whole packet
  Each row lies just outside an end of what Table 10 or 12 allows. Ids and offsets have no illegal value:
  whatever is not in their range is their default.

  Rule: 04011.2 5.4.1, 5.1.3.3 a) A packet with one value that Table 10 or 12 does not allow counts as not received

    @id:ZC-ILLEGAL-001 @req:04011.2:5.4.1.illegal @req:04011.2:5.4.3.1.table10 @req:04011.2:5.1.3.3.a @any-train @fault:accepts-illegal-<field>
    Scenario Outline: A position report with <field> <value> is discarded
      Given a working link
      When the tester sends nothing but a "position report" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                 | 字段             | value | legal values             |
        | 01   | running direction     | 运行方向         | 0x54  | 0x55, 0xAA, default 0xFF |
        | 02   | running direction     | 运行方向         | 0xAB  | 0x55, 0xAA, default 0xFF |
        | 03   | active end            | 激活端           | 0x54  | 0x55, 0xAA               |
        | 04   | active end            | 激活端           | 0xAB  | 0x55, 0xAA               |
        | 05   | active end            | 激活端           | 0xFF  | 0x55, 0xAA               |
        | 10   | control level         | 运行控制级别     | 0x00  | 0x01..0x03               |
        | 11   | control level         | 运行控制级别     | 0x04  | 0x01..0x03               |
        | 12   | driving mode          | 驾驶模式         | 0x00  | 0x01..0x04               |
        | 13   | driving mode          | 驾驶模式         | 0x05  | 0x01..0x04               |
        | 14   | turnback state        | 折返状态         | 0x54  | 0x55, 0xAA               |
        | 15   | turnback state        | 折返状态         | 0xAB  | 0x55, 0xAA               |
        | 16   | train integrity       | 列车完整性       | 0x54  | 0x55, 0xAA               |
        | 17   | train integrity       | 列车完整性       | 0xAB  | 0x55, 0xAA               |
        | 18   | train integrity       | 列车完整性       | 0xFF  | 0x55, 0xAA               |
        | 19   | turnback lamp         | 无人折返指示灯   | 0x54  | 0x55, 0xAA, 0xCC         |
        | 20   | turnback lamp         | 无人折返指示灯   | 0xCD  | 0x55, 0xAA, 0xCC         |
        | 21   | emergency brake state | 紧急制动状态     | 0x54  | 0x55, 0xAA               |
        | 22   | emergency brake state | 紧急制动状态     | 0xAB  | 0x55, 0xAA               |
        | 25   | wheel direction       | 速度方向         | 0x54  | 0x55, 0xAA               |
        | 26   | wheel direction       | 速度方向         | 0xAB  | 0x55, 0xAA               |
        | 29   | standstill            | 停准停稳信息     | 0x54  | 0x55, 0xAA, 0xCC         |
        | 30   | standstill            | 停准停稳信息     | 0xCD  | 0x55, 0xAA, 0xCC         |
        | 31   | standstill            | 停准停稳信息     | 0x80  | 0x55, 0xAA, 0xCC         |
        | 32   | overlap release       | 保护区段允许解锁 | 0x54  | 0x55, 0xAA               |
        | 33   | overlap release       | 保护区段允许解锁 | 0xAB  | 0x55, 0xAA               |

    @id:ZC-ILLEGAL-001 @req:04011.2:5.4.1.illegal @req:04011.2:5.4.3.1.table10 @req:04011.2:5.1.3.3.a @any-train @fault:accepts-illegal-<field>
    Scenario Outline: A position report with <field> <value> is discarded
      A sudden change of these would be wrong in itself, so the train reports them from the start, with the rest in keeping.

      Given a registered train that has not reported yet
      When the train sends a "position report" whose "<field>" is <value>
      Then the ZC sends no "control message" for the timeout + the allowance
      And after the timeout the ZC sends no "control message"
      And after the timeout the ZC sends no "registration response" whose "response" is registered
      When the train stands at its usual place
      Then the device is still alive

      Examples:
        | case | field             | 字段               | value | legal values            |
        | 06   | train length      | 列车长度           | 999   | 1000..50000             |
        | 07   | train length      | 列车长度           | 50001 | 1000..50000             |
        | 08   | front overhang    | 第一轮对到车钩长度 | 0     | 1..1000                 |
        | 09   | front overhang    | 第一轮对到车钩长度 | 1001  | 1..1000                 |
        | 23   | train speed       | 列车速度           | 15001 | 0..15000                |
        | 24   | train speed       | 列车速度           | 65535 | 0..15000                |
        | 27   | rollback distance | 退行距离           | 0     | 1..5000, default 0xFFFF |
        | 28   | rollback distance | 退行距离           | 5001  | 1..5000, default 0xFFFF |

    @id:ZC-ILLEGAL-020 @req:04011.2:5.4.1.illegal @req:04011.2:5.4.3.1.table10 @req:04011.2:5.1.3.3.a @any-train @fault:<fault>
    Scenario Outline: Position reports with one illegal <field> after another are discarded
      Each cycle has another: 0x00, 0xFF, the codes of other fields, and those that are one bit off the first legal one.

      Given a working link
      When the tester sends nothing but packets with "the likely illegal codes of the <field>"
      Then the device discards them, and the link times out
      And the device is still alive

      Examples:
        | case | field                 | fault                         |
        | 01   | running direction     | ignores-top-bit-of-codes      |
        | 02   | active end            | takes-0-for-a-code            |
        | 03   | control level         | accepts-illegal-control-level |
        | 04   | driving mode          | accepts-illegal-driving-mode  |
        | 05   | turnback state        | ignores-top-bit-of-codes      |
        | 06   | train integrity       | takes-0-for-a-code            |
        | 07   | turnback lamp         | ignores-top-bit-of-codes      |
        | 08   | emergency brake state | takes-0-for-a-code            |
        | 09   | wheel direction       | ignores-top-bit-of-codes      |
        | 10   | standstill            | takes-0-for-a-code            |
        | 11   | overlap release       | ignores-top-bit-of-codes      |

    @id:ZC-ILLEGAL-021 @req:04011.2:5.4.1.illegal @req:04011.2:5.4.3.1.table10 @req:04011.2:5.1.3.3.a @any-train @fault:takes-0-for-a-code
    Scenario Outline: Each field is checked also in the reports of a train that <circumstance>
      Given a working link
      And the train sends a "position report" whose "<field>" is <value> and whose "<other field>" is <other value>
      And the quiet time passes
      # Silence proves nothing unless the ZC still serves such a train.
      And the ZC sends a "control message" within the timeout
      When the tester goes on with packets with "one illegal field after another"
      Then after the timeout the ZC sends no "control message"
      When the train stands at its usual place
      Then the device is still alive

      Examples:
        | case | circumstance | field         | value        | other field    | other value |
        | 01   | is inactive  | active end    | inactive     | turnback state | notAR       |
        | 02   | is in RM     | control level | interlocking | driving mode   | RM          |
        | 03   | moves in AM  | driving mode  | AM           | standstill     | moving      |

    @id:ZC-ILLEGAL-022 @req:04011.2:5.1.3.3.a @any-train @fault:accepts-wrong-lengths
    Scenario: No kind of malformed packet keeps the link alive
      Given a working link
      When the tester goes on with packets with "one defect after another"
      Then after the timeout the ZC sends no "control message"
      And the device is still alive

    @id:ZC-ILLEGAL-002 @req:04011.2:5.4.1.illegal @req:04011.2:5.4.3.1.table10 @fault:accepts-illegal-<field>
    Scenario Outline: A position report whose stop guarantee answer has <field> <value> is discarded
      Given a working link
      And its reports carry a stop guarantee answer
      When the tester sends nothing but a "position report" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                        | 字段               | value      | legal values                  |
        | 01   | stop guarantee answer        | 停车保证响应       | 0x54       | 0x55, 0xAA, default 0xFF      |
        | 02   | stop guarantee answer        | 停车保证响应       | 0xAB       | 0x55, 0xAA, default 0xFF      |
        | 03   | stop guarantee answer number | 停车保证响应序列号 | 0          | 1..2^31−1, default 0xFFFFFFFF |
        | 04   | stop guarantee answer number | 停车保证响应序列号 | 0x80000000 | 1..2^31−1, default 0xFFFFFFFF |
        | 05   | guaranteed overlap validity  | 对应保护区段有效性 | 0x54       | 0x55, 0xAA, default 0xFF      |
        | 06   | guaranteed overlap validity  | 对应保护区段有效性 | 0xAB       | 0x55, 0xAA, default 0xFF      |

    @id:ZC-ILLEGAL-003 @req:04011.2:5.4.1.illegal @req:04011.2:5.4.3.2.table12 @any-train @fault:accepts-illegal-<field>
    Scenario Outline: A request to deregister with <field> <value> is discarded
      Given a working link
      When the tester sends nothing but a "registration request" whose "request" is deregister and whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                 | 字段          | value | legal values     |
        | 01   | request               | 注册/注销请求 | 0x54  | 0x55, 0xCC       |
        | 02   | request               | 注册/注销请求 | 0xAA  | 0x55, 0xCC       |
        | 03   | request               | 注册/注销请求 | 0xCD  | 0x55, 0xCC       |
        | 04   | deregistration reason | 注销原因      | 0x00  | 0x01, 0x02, 0xFF |
        | 05   | deregistration reason | 注销原因      | 0x03  | 0x01, 0x02, 0xFF |
        | 06   | deregistration reason | 注销原因      | 0xFE  | 0x01, 0x02, 0xFF |

    @id:ZC-ILLEGAL-009 @req:04011.2:5.4.1.illegal @any-train @tour @fault:acts-on-discarded-packets
    Scenario: The good fields of a packet are lost with the illegal one
      Given a working link
      When the tester sends nothing but a "position report" whose "turnback lamp" is 0x00
      Then the device discards them, and the link times out
      And the device is still alive

    @id:ZC-ILLEGAL-010 @req:04011.2:5.4.1.illegal @req:04011.2:5.4.3.1.table10 @any-train @fault:accepts-illegal-train-speed
    Scenario: A speed over 15000 cm/s is illegal also when the train says that it moves
      Given a working link
      When the tester sends nothing but a "position report" with
        | train speed | 15001  |
        | standstill  | moving |
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 5.1.3.3 a) 1), 5.4.3.1 Table 11 The ZC checks that CM and AM belong to CBTC and intermittent level, RM and EUM to interlocking level

    @id:ZC-ILLEGAL-004 @req:04011.2:5.1.3.3.a.combinations @req:04011.2:5.1.3.3.a @any-train @fault:accepts-forbidden-level-and-mode
    Scenario Outline: A position report in mode <mode> at level <level> is discarded
      Given a working link
      When the tester sends nothing but a "position report" whose "control level" is <level> and whose "driving mode" is <mode>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | level        | mode |
        | 01   | CBTC         | RM   |
        | 02   | CBTC         | EUM  |
        | 03   | intermittent | RM   |
        | 04   | intermittent | EUM  |
        | 05   | interlocking | CM   |
        | 06   | interlocking | AM   |

  Rule: 04011.2 5.1.3.3 a) 1), 5.4.3.1 Table 10 note a 2) The ZC checks that if one position field is default, all position and stop guarantee fields are

    @id:ZC-ILLEGAL-005 @req:04011.2:5.1.3.3.a.combinations @req:04011.2:5.1.3.3.a @any-train @fault:accepts-partly-default-position
    Scenario Outline: A position report in which only the <field> is default is discarded
      Given a working link
      When the tester sends nothing but a "position report" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                      | 字段                   | value   |
        | 01   | running direction          | 运行方向               | default |
        | 02   | maximum safe front section | 最大安全前端轨道区段ID | default |
        | 03   | maximum safe front offset  | 最大安全前端偏移量     | default |
        | 04   | minimum safe front section | 最小安全前端轨道区段ID | default |
        | 05   | minimum safe front offset  | 最小安全前端偏移量     | default |
        | 06   | maximum safe rear section  | 最大安全后端轨道区段ID | default |
        | 07   | maximum safe rear offset   | 最大安全后端偏移量     | default |
        | 08   | minimum safe rear section  | 最小安全后端轨道区段ID | default |
        | 09   | minimum safe rear offset   | 最小安全后端偏移量     | default |

    @id:ZC-ILLEGAL-006 @req:04011.2:5.1.3.3.a.combinations @req:04011.2:5.1.3.3.a @fault:accepts-partly-default-position
    Scenario: A position report with a stop guarantee answer but no position is discarded
      Given a working link
      And its reports carry a stop guarantee answer
      When the tester sends nothing but a "position report" whose "position" is default
      Then the device discards them, and the link times out
      And the device is still alive

    @id:ZC-ILLEGAL-030 @req:04011.2:5.1.3.3.a.combinations @req:04011.2:5.1.3.3.a @any-train @variant:keeps-link-without-position @fault:<fault>
    Scenario Outline: A first report without a position earns no control message if its <field> is <value>
      Given a registered train that has not reported yet
      When the tester goes on with a "position report" whose "position" is default and whose "<field>" is <value>
      And the bench sets "train's position reports" to begun
      Then the ZC sends no "control message"

      Examples:
        | case | field                 | value   | fault                            |
        | 01   | control level         | CBTC    | accepts-forbidden-level-and-mode |
        | 02   | stop guarantee answer | canStop | accepts-partly-default-position  |
        | 03   | train integrity       | 0x00    | takes-0-for-a-code               |

  Rule: 04011.2 5.1.3.3 a) The ZC checks combinations of fields too, and a packet that fails counts as not received, or ends the connection

    @id:ZC-ILLEGAL-007 @req:04011.2:5.1.3.3.a @advisory @interpretation:lesser-combinations @fault:accepts-overlap-release-without-signal
    Scenario: A position report that releases the overlap but names no signal is discarded
      Given the train stands at its mark before a signal at stop
      And a working link
      When the tester sends nothing but a "position report" with
        | overlap release | yes     |
        | signal ID       | default |
      Then the device discards them, and the link times out
      And the device is still alive

    @id:ZC-ILLEGAL-008 @req:04011.2:5.1.3.3.a @any-train @advisory @interpretation:lesser-combinations @fault:accepts-reason-with-registration
    Scenario: A request to register that gives a deregistration reason is discarded
      When the train asks to register
      And the tester goes on with a "registration request" whose "deregistration reason" is handover
      Then the ZC sends no "registration response" whose "response" is registered for the timeout + the allowance
      And after the timeout the ZC sends no "control message"
      And after the timeout the ZC sends no "registration response" whose "response" is registered
      And the device is still alive

  Rule: 04011.2 5.1.3.3 a) 2) A packet that lacks a message which it has to hold counts as not received, or ends the connection
    Table 3 makes the position report periodic.

    @id:ZC-ILLEGAL-011 @req:04011.2:5.1.3.3.a.2 @req:04011.2:5.1.3.3.a @any-train @fault:accepts-packet-without-report
    Scenario Outline: On a working link, packets with <content> are discarded
      Given a working link
      When the tester sends nothing but packets with "<content>"
      Then the device discards them
      And the device is still alive

      Examples:
        | case | content                  |
        | 01   | no message               |
        | 02   | nothing but a city frame |

  Rule: 04011.2 5.1.3.3 a) The ZC records an alarm for each kind of packet that fails the check

    @id:ZC-ILLEGAL-012 @req:04011.2:5.1.3.3.a.alarm @needs:readAlarms @fault:alarms-only-for-lengths
    Scenario Outline: A position report with <defect> raises an alarm
      Given a working link
      And the alarms recorded so far are noted
      When the tester alternates its usual packets with a "position report" with
        | control level | <level> |
        | driving mode  | RM      |
      Then the device records an alarm

      Examples:
        | case | defect                  | level |
        | 01   | an illegal value        | 0x04  |
        | 02   | a forbidden combination | CBTC  |

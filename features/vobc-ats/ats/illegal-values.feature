@role:ats
Feature: Illegal values lose the whole packet
  Each row lies just outside what its table allows, or is 0xFF in a field that has no default. The fields that go with
  it follow it, so that the packet is wrong in one way only.

  Background:
    Given a working link

  Rule: 04011.2 6.3.2.1, Tables 22, 23 and 25 One illegal value loses the whole packet, which counts as not received

    @id:ATS-ILLEGAL-001 @any-train @req:04011.2:6.3.2.1.illegal @req:04011.2:6.3.2.3.1.table22 @req:04011.2:6.1.3.3.a
    @fault:accepts-illegal-<field>
    Scenario Outline: Table 22: <field> <value> is illegal
      When the train sends nothing but an "ATO status" whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field       | 字段        | value  |
        | 01   | unit number | 车组号      | 1000   |
        | 02   | unit number | 车组号      | 0xFFFE |
        | 03   | ATO mode    | ATO工作模式 | 0x01   |
        | 04   | ATO mode    | ATO工作模式 | 0x04   |
        | 05   | skip state  | 跳停状态    | 0x54   |
        | 06   | skip state  | 跳停状态    | 0xAB   |
        | 07   | hold state  | 扣车状态    | 0x54   |
        | 08   | hold state  | 扣车状态    | 0xAB   |

    @id:ATS-ILLEGAL-002 @req:04011.2:6.3.2.1.illegal @req:04011.2:6.3.2.3.2.table23 @req:04011.2:6.1.3.3.a
    @fault:accepts-illegal-<field>
    Scenario Outline: Table 23: <field> <value> is illegal
      When the train sends nothing but a "train information" whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      @any-train
      Examples:
        | case | field                     | 字段             | value  |
        | 01   | location state            | 列车定位状态     | 0x54   |
        | 02   | location state            | 列车定位状态     | 0xAB   |
        | 03   | location state            | 列车定位状态     | 0xFF   |
        | 04   | running direction         | 运行方向         | 0x54   |
        | 05   | running direction         | 运行方向         | 0xAB   |
        | 06   | active end                | 激活端           | 0x54   |
        | 07   | active end                | 激活端           | 0xAB   |
        | 08   | active end                | 激活端           | 0xFF   |
        | 09   | driving mode              | 列车驾驶模式     | 0x00   |
        | 10   | driving mode              | 列车驾驶模式     | 0x05   |
        | 11   | control level             | 列车运行控制级别 | 0x00   |
        | 12   | control level             | 列车运行控制级别 | 0x04   |
        | 13   | train integrity           | 列车完整性       | 0x54   |
        | 14   | train integrity           | 列车完整性       | 0xAB   |
        | 15   | train integrity           | 列车完整性       | 0xFF   |
        | 16   | emergency brake state     | 列车紧急制动状态 | 0x54   |
        | 17   | emergency brake state     | 列车紧急制动状态 | 0xAB   |
        | 18   | emergency brake state     | 列车紧急制动状态 | 0xFF   |
        | 19   | AR state                  | 列车AR状态       | 0x54   |
        | 20   | AR state                  | 列车AR状态       | 0xAB   |
        | 21   | AR state                  | 列车AR状态       | 0xFF   |
        | 22   | train speed               | 列车速度信息     | 15001  |
        | 23   | train speed               | 列车速度信息     | 0xFFFF |
        | 24   | door state                | 车门状态         | 0x54   |
        | 25   | door state                | 车门状态         | 0xAB   |
        | 26   | standstill                | 列车停稳状态     | 0x54   |
        | 27   | standstill                | 列车停稳状态     | 0xCD   |
        | 28   | standstill                | 列车停稳状态     | 0xFF   |
        | 29   | stop guarantee state      | 停车保证状态     | 0x54   |
        | 30   | stop guarantee state      | 停车保证状态     | 0xAB   |
        | 33   | preselected mode          | 预选模式         | 0x00   |
        | 34   | preselected mode          | 预选模式         | 0x06   |
        | 35   | preselected mode          | 预选模式         | 0xFF   |
        | 40   | number of cars            | 列车编组信息     | 0      |
        | 41   | number of cars            | 列车编组信息     | 21     |

      @interpretation:project-data
      Examples: Values that rest on the first train's track
        | case | field                     | 字段             | value  |
        | 36   | number of points          | 道岔信息个数     | 21     |
        | 37   | point state               | 道岔状态         | 0x54   |
        | 38   | point state               | 道岔状态         | 0xAB   |
        | 39   | point state               | 道岔状态         | 0xFF   |

    @id:ATS-ILLEGAL-002 @any-train @req:04011.2:6.3.2.1.illegal @req:04011.2:6.3.2.3.2.table23 @req:04011.2:6.1.3.3.a
    @fault:accepts-illegal-<field>
    Scenario Outline: Table 23: <field> <value> is illegal
      Given the profile declares "function unattendedTurnbackState" as used
      When the train sends nothing but a "train information" whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      Examples: A field that an ATS without the function need not process
        | case | field                     | 字段         | value |
        | 31   | unattended turnback state | 无人折返状态 | 0x01  |
        | 32   | unattended turnback state | 无人折返状态 | 0xAB  |

    @id:ATS-ILLEGAL-003 @any-train @req:04011.2:6.3.2.1.illegal @req:04011.2:6.3.2.3.3.table25 @req:04011.2:6.1.3.3.a
    @fault:accepts-illegal-<field>
    Scenario Outline: Table 25: <field> <value> is illegal
      When the train sends nothing but an "on-board alarm report" whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field            | 字段         | value |
        | 01   | number of alarms | 报警信息数量 | 7     |
        | 02   | number of alarms | 报警信息数量 | 21    |
        | 03   | ATP fault        | ATP故障      | 0x54  |
        | 04   | ATP fault        | ATP故障      | 0xAB  |

    @id:ATS-ILLEGAL-004 @req:04011.2:6.3.2.1.illegal @req:04011.2:6.1.3.3.a @fault:<fault>
    Scenario Outline: With <other> <state>, <field> <value> is still illegal
      When the train sends nothing but a "<message>" whose "<other>" is <state> and whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      @any-train
      Examples:
        | case | message               | other            | state          | field           | value | fault                            |
        | 01   | train information     | location state   | no             | train integrity | 0x00  | accepts-illegal-train-integrity  |
        | 02   | train information     | location state   | no             | driving mode    | AM    | accepts-forbidden-level-and-mode |
        | 03   | train information     | active end       | inactive       | door state      | 0x00  | accepts-illegal-door-state       |
        | 04   | train information     | control level    | default        | driving mode    | 0x05  | accepts-illegal-driving-mode     |
        | 05   | train information     | driving mode     | default        | control level   | 0x04  | accepts-illegal-control-level    |
        | 06   | ATO status            | ATO mode         | notEstablished | skip state      | 0x00  | accepts-illegal-skip-state       |
        | 07   | on-board alarm report | number of alarms | 20             | ATP fault       | 0x00  | accepts-illegal-atp-fault        |

      @interpretation:project-data
      Examples: Values that rest on the first train's track
        | case | message           | other            | state | field                        | value | fault                          |
        | 08   | train information | number of points | 3     | point state of the last item | 0x00  | accepts-illegal-point-state    |
        | 09   | train information | number of points | 1     | number of cars               | 0     | accepts-illegal-number-of-cars |

  Rule: 04011.2 6.3.2.1, Tables 22, 23 and 25 A value that a table leaves undefined, without calling it illegal, should lose the packet too

    @id:ATS-ILLEGAL-011 @any-train @req:04011.2:6.3.2.1.illegal @req:04011.2:6.1.3.3.a
    @advisory @fault:accepts-illegal-<field>
    Scenario Outline: Table 22: <field> <value> is invalid
      When the train sends nothing but an "ATO status" whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      @interpretation:invalid-values
      Examples: The table calls other values invalid
        | case | field         | 字段     | value |
        | 01   | trip number   | 车次号   | 10000 |
        | 02   | driver number | 司机号   | 0     |

      @interpretation:undefined-codes
      Examples: It only lists the codes
        | case | field         | 字段     | value |
        | 03   | door strategy | 门控策略 | 0x10  |
        | 04   | door strategy | 门控策略 | 0xCD  |

    @id:ATS-ILLEGAL-012 @any-train @req:04011.2:6.3.2.1.illegal @req:04011.2:6.1.3.3.a
    @advisory @interpretation:invalid-values @fault:accepts-illegal-<field>
    Scenario Outline: Table 23: <field> <value> is invalid
      When the train sends nothing but a "train information" whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field           | 字段     | value |
        | 01   | wheel direction | 车轮转向 | 0x54  |
        | 02   | wheel direction | 车轮转向 | 0xAB  |

    @id:ATS-ILLEGAL-013 @any-train @req:04011.2:6.3.2.1.illegal @req:04011.2:6.1.3.3.a
    @advisory @interpretation:invalid-values @fault:accepts-illegal-<field>
    Scenario Outline: Table 25: <field> <value> is invalid
      When the train sends nothing but an "on-board alarm report" whose "<field>" is <value>, all else in keeping
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                       | 字段                       | value |
        | 01   | ATO fault                   | ATO故障                    | 0x54  |
        | 02   | ATO fault                   | ATO故障                    | 0xAB  |
        | 03   | BTM fault                   | BTM故障                    | 0x54  |
        | 04   | BTM fault                   | BTM故障                    | 0xAB  |
        | 05   | display fault               | 车载人机界面故障           | 0x54  |
        | 06   | display fault               | 车载人机界面故障           | 0xAB  |
        | 07   | radar fault                 | 雷达故障                   | 0x54  |
        | 08   | radar fault                 | 雷达故障                   | 0xAB  |
        | 09   | train management link fault | 与列车信息管理系统通信故障 | 0x54  |
        | 10   | train management link fault | 与列车信息管理系统通信故障 | 0xAB  |
        | 11   | speed sensor fault          | 测速传感器故障             | 0x54  |
        | 12   | speed sensor fault          | 测速传感器故障             | 0xAB  |
        | 13   | accelerometer fault         | 加速度计故障               | 0x54  |
        | 14   | accelerometer fault         | 加速度计故障               | 0xAB  |

  Rule: 04011.2 6.3.2.3.2 Table 24 AM and CM go with the CBTC and intermittent levels, RM and EUM with the interlocking level

    @id:ATS-ILLEGAL-021 @any-train @req:04011.2:6.3.2.3.2.table24 @req:04011.2:6.1.3.3.a @fault:accepts-forbidden-level-and-mode
    Scenario Outline: Table 24: <mode> at <level> level is illegal
      When the train sends nothing but a "train information" whose "control level" is <level> and whose "driving mode" is <mode>, all else in keeping
      Then the device discards them
      And the device is still alive

      Examples:
        | case | level        | mode |
        | 01   | CBTC         | RM   |
        | 02   | CBTC         | EUM  |
        | 03   | intermittent | RM   |
        | 04   | intermittent | EUM  |
        | 05   | interlocking | AM   |
        | 06   | interlocking | CM   |

  Rule: 04011.2 6.1.3.3 a) The ATS checks that a packet is whole, and holds the messages that it should, and records an alarm whichever check fails
    The train's alarm report holds 8 alarms.

    @id:ATS-ILLEGAL-022 @any-train @req:04011.2:6.1.3.3.a @req:04011.2:6.3.2.3.3.table25 @fault:accepts-miscounted-alarms
    Scenario: An alarm report with fewer alarms than its count is discarded
      When the tester sends nothing but an "on-board alarm report" whose "number of alarms" is 9
      Then the device discards them, and the link times out
      And the device is still alive

    @id:ATS-ILLEGAL-023 @any-train @req:04011.2:6.1.3.3.a.2 @interpretation:incomplete-packets @fault:accepts-incomplete-packets
    Scenario: Packets without train information do not keep the link up
      When the tester sends nothing but packets with "no train information"
      Then the device discards them, and the link times out
      And the device is still alive

    @id:ATS-ALARM-011 @rule:alarm-on-illegal @needs:readAlarms @fault:alarms-only-for-timeout
    Scenario Outline: An alarm is raised by <field> <value>
      Given the alarms recorded so far are noted
      When the tester alternates its usual packets with a "<message>" whose "<field>" is <value>
      Then the device records an alarm

      Examples: An illegal code in each message, and a mode that the CBTC level does not have
        | case | message               | field           | value |
        | 01   | train information     | train integrity | 0x54  |
        | 02   | ATO status            | hold state      | 0x54  |
        | 03   | on-board alarm report | ATP fault       | 0x54  |
        | 04   | train information     | driving mode    | RM    |

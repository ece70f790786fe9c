@role:vobc
Feature: Illegal values lose the whole packet
  Each row lies just outside what Table 18 or 19 allows.

  Background:
    Given a working link

  Rule: 04011.2 6.3.2.1, Table 19 One illegal value loses the whole packet, which counts as not received

    @id:VATS-ILLEGAL-001 @req:04011.2:6.3.2.1.illegal @req:04011.2:6.3.2.2.2.table19
    @fault:accepts-illegal-<field>
    Scenario Outline: Table 19: <field> <value> is illegal
      Given the train stands, if the bench allows, where an ATS gives the "<field>"
      When the tester sends nothing but an "ATO command" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field             | 字段           | value |
        | 01   | planned direction | 计划运行方向   | 0x54  |
        | 02   | planned direction | 计划运行方向   | 0xAB  |
        | 03   | dwell time        | 站停时间       | 0     |
        | 04   | skip command      | 下一站跳停命令 | 0x54  |
        | 05   | skip command      | 下一站跳停命令 | 0xAB  |
        | 06   | hold command      | 扣车命令       | 0x54  |
        | 07   | hold command      | 扣车命令       | 0xAB  |

    @id:VATS-ILLEGAL-021 @req:04011.2:6.3.2.1.illegal @advisory @interpretation:vobc-keeps-ats-link @fault:disconnects-on-illegal-value
    Scenario: An illegal value costs only its own cycle
      When the tester alternates its usual packets with an "ATO command" whose "hold command" is 0x54
      Then the device keeps the link beyond the timeout

  Rule: 04011.2 6.3.2.1, Tables 18 and 19 A value that a table leaves undefined, without calling it illegal, should lose the packet too

    @id:VATS-ILLEGAL-011 @req:04011.2:6.3.2.1.illegal @advisory @fault:accepts-illegal-<field>
    Scenario Outline: Table 19: <field> <value> is invalid
      Given the train stands, if the bench allows, where an ATS gives the "<field>"
      When the tester sends nothing but an "ATO command" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      @interpretation:invalid-values
      Examples: The table calls other values invalid
        | case | field            | 字段     | value  |
        | 01   | unit number      | 车组号   | 0      |
        | 02   | unit number      | 车组号   | 1000   |
        | 03   | trip number      | 车次号   | 10000  |
        | 04   | trip number      | 车次号   | 0xFFFF |

      @interpretation:undefined-codes
      Examples: It only lists the codes
        | case | field            | 字段     | value  |
        | 05   | turnback command | 折返命令 | 0x32   |
        | 06   | turnback command | 折返命令 | 0xCD   |
        | 07   | depot indication | 回段指示 | 0x54   |
        | 08   | depot indication | 回段指示 | 0xAB   |
        | 09   | door strategy    | 门控策略 | 0x10   |
        | 10   | door strategy    | 门控策略 | 0xCD   |

    @id:VATS-ILLEGAL-012 @req:04011.2:6.3.2.1.illegal @advisory @interpretation:invalid-values @fault:accepts-illegal-<field>
    Scenario Outline: Table 18: <field> <value> is invalid
      When the tester sends nothing but a "heartbeat" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field  | 字段 | value |
        | 01   | year   | 年   | 10    |
        | 02   | year   | 年   | 100   |
        | 03   | month  | 月   | 0     |
        | 04   | month  | 月   | 13    |
        | 05   | day    | 日   | 0     |
        | 06   | day    | 日   | 32    |
        | 07   | hour   | 小时 | 24    |
        | 08   | minute | 分钟 | 60    |
        | 09   | second | 秒钟 | 60    |

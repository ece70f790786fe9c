@role:vobc
Feature: Defaults and boundary values are accepted
  Only packets that count as received can keep the link beyond the timeout. The other fields, and the train's place,
  are in keeping with the value.

  Rule: 04011.2 6.3.2.2 Tables 18 and 19 Each code of a table, and each end of a range, is legal

    @id:VATS-LEGAL-001 @req:04011.2:6.3.2.2.1.table18 @fault:rejects-<field>-<value>
    Scenario Outline: Table 18: <field> <value> is accepted
      Given a link with an ATS that sends only an "ATO command"
      When the ATS goes on with a "heartbeat" whose "<field>" is <value>, all else in keeping
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field  | 字段 | value |
        | 01   | year   | 年   | 11    |
        | 02   | year   | 年   | 99    |
        | 03   | month  | 月   | 1     |
        | 04   | month  | 月   | 12    |
        | 05   | day    | 日   | 1     |
        | 06   | day    | 日   | 31    |
        | 07   | hour   | 小时 | 0     |
        | 08   | hour   | 小时 | 23    |
        | 09   | minute | 分钟 | 0     |
        | 10   | minute | 分钟 | 59    |
        | 11   | second | 秒钟 | 0     |
        | 12   | second | 秒钟 | 59    |

    @id:VATS-LEGAL-002 @req:04011.2:6.3.2.2.2.table19 @fault:rejects-<field>-<value>
    Scenario Outline: Table 19: <field> <value> is accepted
      Given a link with an ATS that sends only a "heartbeat"
      When the ATS goes on with an "ATO command" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field             | 字段           | value              | code   |
        | 01   | service number    | 服务号/表号    | 0                  |        |
        | 02   | service number    | 服务号/表号    | 65534              |        |
        | 03   | trip number       | 车次号         | 1                  |        |
        | 04   | trip number       | 车次号         | 9999               |        |
        | 05   | planned direction | 计划运行方向   | up                 | 0x55   |
        | 06   | planned direction | 计划运行方向   | down               | 0xAA   |
        | 07   | dwell time        | 站停时间       | departNow          | 0x0001 |
        | 08   | dwell time        | 站停时间       | 2                  |        |
        | 09   | dwell time        | 站停时间       | 65534              |        |
        | 10   | skip command      | 下一站跳停命令 | yes                | 0x55   |
        | 11   | skip command      | 下一站跳停命令 | no                 | 0xAA   |
        | 12   | hold command      | 扣车命令       | yes                | 0x55   |
        | 13   | hold command      | 扣车命令       | no                 | 0xAA   |
        | 14   | turnback command  | 折返命令       | beforePlatform     | 0x55   |
        | 15   | turnback command  | 折返命令       | afterPlatform      | 0xCC   |
        | 16   | turnback command  | 折返命令       | unattended         | 0xAA   |
        | 17   | turnback command  | 折返命令       | none               | 0x33   |
        | 18   | depot indication  | 回段指示       | yes                | 0x55   |
        | 19   | depot indication  | 回段指示       | no                 | 0xAA   |
        | 20   | door strategy     | 门控策略       | left               | 0x55   |
        | 21   | door strategy     | 门控策略       | right              | 0xCC   |
        | 22   | door strategy     | 门控策略       | bothAtOnce         | 0xAA   |
        | 23   | door strategy     | 门控策略       | leftThenRight      | 0x11   |
        | 24   | door strategy     | 门控策略       | rightThenLeft      | 0x22   |
        | 25   | door strategy     | 门控策略       | closeBoth          | 0x88   |
        | 26   | door strategy     | 门控策略       | leftCloseThenRight | 0x33   |
        | 27   | door strategy     | 门控策略       | rightCloseThenLeft | 0x44   |

  Rule: 04011.2 6.3.2.1 A default value is valid

    @id:VATS-LEGAL-011 @req:04011.2:6.3.2.1.default @req:04011.2:6.3.2.2.2.table19 @fault:rejects-<field>-<value>
    Scenario Outline: Table 19: <field> <value> is accepted
      Given a link with an ATS that sends only a "heartbeat"
      When the ATS goes on with an "ATO command" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field              | 字段             | value   | code       |
        | 01   | service number     | 服务号/表号      | default | 0xFFFF     |
        | 02   | next ZC            | 下一ZC ID        | default | 0x00000000 |
        | 03   | next CI            | 下一CI ID        | default | 0x00000000 |
        | 04   | next ATS           | 下一ATS ID       | default | 0x00000000 |
        | 05   | unit line          | 车组所属线路号   | default | 0xFFFF     |
        | 06   | unit number        | 车组号           | default | 0xFFFF     |
        | 07   | origin line        | 源线路号         | default | 0xFFFF     |
        | 08   | trip number        | 车次号           | default | 0x0000     |
        | 09   | destination line   | 目的地线路号     | default | 0xFFFF     |
        | 10   | destination code   | 目的地号         | default | 0xFFFFFFFF |
        | 11   | planned direction  | 计划运行方向     | default | 0xFF       |
        | 12   | skip platform      | 跳停站台ID       | default | 0x00000000 |
        | 13   | arrival platform   | 到站站台ID       | default | 0x00000000 |
        | 14   | next stop platform | 下一停车站台ID   | default | 0x00000000 |
        | 15   | dwell time         | 站停时间         | default | 0xFFFF     |
        | 16   | skip command       | 下一站跳停命令   | default | 0xFF       |
        | 17   | run adjustment     | 区间运行调整命令 | default | 0xFFFF     |
        | 18   | hold command       | 扣车命令         | default | 0xFF       |
        | 19   | hold platform      | 扣车站台ID       | default | 0x00000000 |
        | 20   | turnback command   | 折返命令         | default | 0xFF       |
        | 21   | depot indication   | 回段指示         | default | 0xFF       |
        | 22   | door strategy      | 门控策略         | default | 0xFF       |

  Rule: 04011.2 6.2.2 d) The VOBC judges the messages that it receives
    The suite lets it take or drop a value that the tables leave open, if it takes an ATS again afterwards.

    @id:VATS-LEGAL-021 @req:04011.2:6.2.2.d @fault:locks-out-after-odd-values
    Scenario: The VOBC comes through commands from a line that it does not know
      Given a working link
      When the ATS goes on with an "ATO command" whose "line number" is 0xFFFF, all else in keeping
      Then the device either keeps the link or discards them
      And a new link can be set up

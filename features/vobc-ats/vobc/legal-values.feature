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
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field             | 字段           | value              |
        | 01   | service number    | 服务号/表号    | 0                  |
        | 02   | service number    | 服务号/表号    | 65534              |
        | 03   | trip number       | 车次号         | 1                  |
        | 04   | trip number       | 车次号         | 9999               |
        | 05   | planned direction | 计划运行方向   | up                 |
        | 06   | planned direction | 计划运行方向   | down               |
        | 07   | dwell time        | 站停时间       | departNow          |
        | 08   | dwell time        | 站停时间       | 2                  |
        | 09   | dwell time        | 站停时间       | 65534              |
        | 10   | skip command      | 下一站跳停命令 | yes                |
        | 11   | skip command      | 下一站跳停命令 | no                 |
        | 12   | hold command      | 扣车命令       | yes                |
        | 13   | hold command      | 扣车命令       | no                 |
        | 14   | turnback command  | 折返命令       | beforePlatform     |
        | 15   | turnback command  | 折返命令       | afterPlatform      |
        | 16   | turnback command  | 折返命令       | unattended         |
        | 17   | turnback command  | 折返命令       | none               |
        | 18   | depot indication  | 回段指示       | yes                |
        | 19   | depot indication  | 回段指示       | no                 |
        | 20   | door strategy     | 门控策略       | left               |
        | 21   | door strategy     | 门控策略       | right              |
        | 22   | door strategy     | 门控策略       | bothAtOnce         |
        | 23   | door strategy     | 门控策略       | leftThenRight      |
        | 24   | door strategy     | 门控策略       | rightThenLeft      |
        | 25   | door strategy     | 门控策略       | closeBoth          |
        | 26   | door strategy     | 门控策略       | leftCloseThenRight |
        | 27   | door strategy     | 门控策略       | rightCloseThenLeft |

  Rule: 04011.2 6.3.2.1 A default value is valid

    @id:VATS-LEGAL-011 @req:04011.2:6.3.2.1.default @req:04011.2:6.3.2.2.2.table19 @fault:rejects-<field>-<value>
    Scenario Outline: Table 19: <field> <value> is accepted
      Given a link with an ATS that sends only a "heartbeat"
      When the ATS goes on with an "ATO command" whose "<field>" is <value>, all else in keeping
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field              | 字段             | value   |
        | 01   | service number     | 服务号/表号      | default |
        | 02   | next ZC            | 下一ZC ID        | default |
        | 03   | next CI            | 下一CI ID        | default |
        | 04   | next ATS           | 下一ATS ID       | default |
        | 05   | unit line          | 车组所属线路号   | default |
        | 06   | unit number        | 车组号           | default |
        | 07   | origin line        | 源线路号         | default |
        | 08   | trip number        | 车次号           | default |
        | 09   | destination line   | 目的地线路号     | default |
        | 10   | destination code   | 目的地号         | default |
        | 11   | planned direction  | 计划运行方向     | default |
        | 12   | skip platform      | 跳停站台ID       | default |
        | 13   | arrival platform   | 到站站台ID       | default |
        | 14   | next stop platform | 下一停车站台ID   | default |
        | 15   | dwell time         | 站停时间         | default |
        | 16   | skip command       | 下一站跳停命令   | default |
        | 17   | run adjustment     | 区间运行调整命令 | default |
        | 18   | hold command       | 扣车命令         | default |
        | 19   | hold platform      | 扣车站台ID       | default |
        | 20   | turnback command   | 折返命令         | default |
        | 21   | depot indication   | 回段指示         | default |
        | 22   | door strategy      | 门控策略         | default |

  Rule: 04011.2 6.2.2 d) The VOBC judges what it receives, and takes an ATS again afterwards

    @id:VATS-LEGAL-021 @req:04011.2:6.2.2.d @fault:locks-out-after-odd-values
    Scenario: The VOBC comes through commands from a line that it does not know
      Given a working link
      When the ATS goes on with an "ATO command" whose "line number" is 0xFFFF, all else in keeping
      Then the device either keeps the link or discards them
      And a new link can be set up

@role:zc @interpretation:legal-but-refused
Feature: Defaults and boundary values are accepted
  The train reports the value where a train could, with the other fields in keeping. Only reports that count as
  received can bring control messages and keep them coming beyond the timeout.

  Rule: 04011.2 5.4.3.1 Table 10 Each code of a field, and each end of its range, is legal in a position report

    @id:ZC-LEGAL-001 @req:04011.2:5.4.3.1.table10 @any-train @fault:rejects-<field>-<value>
    Scenario Outline: A position report with <field> <value> is accepted
      Given a registered train that has not reported yet
      When the train sends a "position report" whose "<field>" is <value>
      Then the device takes them

      Examples:
        | case | field                     | 字段               | value          | code |
        | 01   | running direction         | 运行方向           | up             | 0x55 |
        | 02   | running direction         | 运行方向           | down           | 0xAA |
        | 03   | active end                | 激活端             | active         | 0x55 |
        | 04   | active end                | 激活端             | inactive       | 0xAA |
        | 05   | maximum safe front offset | 最大安全前端偏移量 | 0              |      |
        | 06   | minimum safe front offset | 最小安全前端偏移量 | 0              |      |
        | 07   | maximum safe rear offset  | 最大安全后端偏移量 | 0              |      |
        | 08   | minimum safe rear offset  | 最小安全后端偏移量 | 0              |      |
        | 09   | train length              | 列车长度           | 1000           |      |
        | 10   | train length              | 列车长度           | 50000          |      |
        | 11   | front overhang            | 第一轮对到车钩长度 | 1              |      |
        | 12   | front overhang            | 第一轮对到车钩长度 | 1000           |      |
        | 14   | turnback state            | 折返状态           | notAR          | 0xAA |
        | 15   | train integrity           | 列车完整性         | complete       | 0x55 |
        | 16   | train integrity           | 列车完整性         | incomplete     | 0xAA |
        | 18   | turnback lamp             | 无人折返指示灯     | off            | 0xAA |
        | 20   | emergency brake state     | 紧急制动状态       | released       | 0x55 |
        | 21   | emergency brake state     | 紧急制动状态       | applied        | 0xAA |
        | 22   | train speed               | 列车速度           | 0              |      |
        | 24   | wheel direction           | 速度方向           | forward        | 0x55 |
        | 25   | wheel direction           | 速度方向           | backward       | 0xAA |
        | 26   | rollback distance         | 退行距离           | 1              |      |
        | 27   | rollback distance         | 退行距离           | 5000           |      |
        | 29   | standstill                | 停准停稳信息       | moving         | 0xAA |
        | 30   | standstill                | 停准停稳信息       | stoppedOffMark | 0xCC |
        | 32   | overlap release           | 保护区段允许解锁   | no             | 0xAA |

      @advisory @interpretation:implausible-speed
      Examples:
        | case | field       | 字段     | value |
        | 23   | train speed | 列车速度 | 15000 |

    @id:ZC-LEGAL-001 @req:04011.2:5.4.3.1.table10 @fault:rejects-<field>-<value>
    Scenario Outline: A position report with <field> <value> is accepted
      Given the train stands <where>
      And a registered train that has not reported yet
      When the train sends a "position report" whose "<field>" is <value>
      Then the device takes them

      Examples:
        | case | field           | 字段             | value         | where                               | code |
        | 13   | turnback state  | 折返状态         | AR            | at its place turnback               | 0x55 |
        | 17   | turnback lamp   | 无人折返指示灯   | on            | at its place platform               | 0x55 |
        | 19   | turnback lamp   | 无人折返指示灯   | flashing      | at its place platform               | 0xCC |
        | 28   | standstill      | 停准停稳信息     | stoppedOnMark | at its place platform               | 0x55 |
        | 31   | overlap release | 保护区段允许解锁 | yes           | at its mark before a signal at stop | 0x55 |

    @id:ZC-LEGAL-003 @req:04011.2:5.4.3.1.table10 @fault:rejects-<field>-<value>
    Scenario Outline: A position report whose stop guarantee answer has <field> <value> is accepted
      Given the profile declares "zc.stopGuarantee" as true
      And a working link
      And its reports carry a stop guarantee answer
      When the train sends a "position report" whose "<field>" is <value>
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field                              | 字段                 | value      | code |
        | 01   | stop guarantee answer              | 停车保证响应         | canStop    | 0x55 |
        | 02   | stop guarantee answer              | 停车保证响应         | cannotStop | 0xAA |
        | 03   | stop guarantee answer number       | 停车保证响应序列号   | 1          |      |
        | 04   | stop guarantee answer number       | 停车保证响应序列号   | 2147483647 |      |
        | 05   | guaranteed protection point offset | 对应安全防护点偏移量 | 0          |      |
        | 06   | guaranteed obstacle offset         | 对应障碍点偏移量     | 0          |      |
        | 07   | guaranteed overlap validity        | 对应保护区段有效性   | valid      | 0x55 |
        | 08   | guaranteed overlap validity        | 对应保护区段有效性   | invalid    | 0xAA |

    @id:ZC-LEGAL-004 @req:04011.2:5.4.3.1.table10 @advisory @fault:rejects-<field>-<value>
    Scenario Outline: A position report with <field> <value>, beyond any real section, is accepted
      Given the profile declares "zc.stopGuarantee" as true
      And a working link
      And its reports carry a stop guarantee answer
      When the train sends a "position report" whose "<field>" is <value>
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field                              | 字段                 | value      |
        | 01   | guaranteed protection point offset | 对应安全防护点偏移量 | 4294967294 |
        | 02   | guaranteed obstacle offset         | 对应障碍点偏移量     | 4294967294 |

  Rule: 04011.2 5.4.1 A default value is valid, and is not processed

    @id:ZC-LEGAL-002 @req:04011.2:5.4.1.default @req:04011.2:5.4.3.1.table10 @any-train @fault:rejects-<field>-<value>
    Scenario Outline: A position report with the default <field> is accepted
      Given a registered train that has not reported yet
      When the train sends a "position report" whose "<field>" is <value>
      Then the device takes them

      Examples:
        | case | field                               | 字段                 | value   | code       |
        | 01   | rollback distance                   | 退行距离             | default | 0xFFFF     |
        | 02   | controlling ZC ID                   | 受控ZC ID            | default | 0x00000000 |
        | 03   | signal ID                           | 信号机ID             | default | 0x00000000 |
        | 04   | stop guarantee answer               | 停车保证响应         | default | 0xFF       |
        | 05   | stop guarantee answer number        | 停车保证响应序列号   | default | 0xFFFFFFFF |
        | 06   | guaranteed protection point section | 对应安全防护点区段ID | default | 0x00000000 |
        | 07   | guaranteed protection point offset  | 对应安全防护点偏移量 | default | 0xFFFFFFFF |
        | 08   | guaranteed obstacle section         | 对应障碍点区段ID     | default | 0x00000000 |
        | 09   | guaranteed obstacle offset          | 对应障碍点偏移量     | default | 0xFFFFFFFF |
        | 10   | guaranteed overlap validity         | 对应保护区段有效性   | default | 0xFF       |

    @id:ZC-LEGAL-006 @req:04011.2:5.4.1.default @req:04011.2:5.4.2.1.table4.note-b.1 @any-train @fault:processes-default-rollback
    Scenario: The default rollback distance is not taken for a distance
      Given the train sends a "position report" whose "rollback distance" is 0xFFFF
      And a working link
      Then the ZC steadily sends a "movement authority" whose "MA start" is at least the rollback distance behind the minimum safe rear

    @id:ZC-LEGAL-007 @req:04011.2:5.4.1.default @req:04011.2:5.4.3.1.table10.note-c.4
    @needs:setRoute @needs:setOverlap @needs:releaseRoute @needs:readRoute @fault:trusts-default-guarantee
    Scenario: The default stop guarantee answer is not taken for a guarantee
      Given the profile declares "zc.stopGuarantee" as true
      And the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And a working link
      When that route is released by hand, and the ZC asks for a stop guarantee
      Then the ZC goes on showing "route from the signal" as locked
      # That proves something only if a true answer does unlock it.
      Given the train sends a "stop guarantee answer"
      And the ZC shows "route from the signal" as unlocked

  Rule: 04011.2 5.4.3.1 Table 11 CM and AM belong to CBTC and intermittent level, RM and EUM to interlocking level

    @id:ZC-LEGAL-005 @req:04011.2:5.4.3.1.table11 @any-train @fault:rejects-control-level-<level> @fault:rejects-driving-mode-<mode>
    Scenario Outline: A position report in mode <mode> at level <level> is accepted
      Given a registered train that has not reported yet
      When the train sends a "position report" whose "control level" is <level> and whose "driving mode" is <mode>
      Then the device takes them

      Examples:
        | case | level        | mode |
        | 01   | CBTC         | CM   |
        | 02   | CBTC         | AM   |
        | 03   | intermittent | CM   |
        | 04   | intermittent | AM   |
        | 05   | interlocking | RM   |
        | 06   | interlocking | EUM  |

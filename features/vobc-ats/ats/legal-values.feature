@role:ats
Feature: Defaults and boundary values are accepted
  Only packets that count as received can keep the link beyond the timeout. The values of the suite's usual train
  information have no rows, as every other scenario rests on them.

  Background:
    Given the ATS has answered a train that sends as much as it accepts

  Rule: 04011.2 6.3.2.3 Tables 22 to 26 Each code of a table, and each end of a range, is legal

    @id:ATS-LEGAL-001 @any-train @req:04011.2:6.3.2.3.1.table22 @fault:rejects-<field>-<value>
    Scenario Outline: Table 22: <field> <value> is accepted
      When the train goes on with an "ATO status" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field          | 字段        | value              | code |
        | 01   | service number | 服务号/表号 | 0                  |      |
        | 02   | service number | 服务号/表号 | 65534              |      |
        | 03   | unit number    | 车组号      | 999                |      |
        | 04   | trip number    | 车次号      | 0                  |      |
        | 05   | trip number    | 车次号      | 9999               |      |
        | 06   | driver number  | 司机号      | 1                  |      |
        | 07   | driver number  | 司机号      | 65534              |      |
        | 08   | ATO mode       | ATO工作模式 | AM                 | 0x03 |
        | 09   | ATO mode       | ATO工作模式 | notEstablished     | 0x00 |
        | 10   | skip state     | 跳停状态    | yes                | 0x55 |
        | 11   | skip state     | 跳停状态    | no                 | 0xAA |
        | 12   | hold state     | 扣车状态    | yes                | 0x55 |
        | 13   | hold state     | 扣车状态    | no                 | 0xAA |
        | 14   | door strategy  | 门控策略    | left               | 0x55 |
        | 15   | door strategy  | 门控策略    | right              | 0xCC |
        | 16   | door strategy  | 门控策略    | bothAtOnce         | 0xAA |
        | 17   | door strategy  | 门控策略    | leftThenRight      | 0x11 |
        | 18   | door strategy  | 门控策略    | rightThenLeft      | 0x22 |
        | 19   | door strategy  | 门控策略    | closeBoth          | 0x88 |
        | 20   | door strategy  | 门控策略    | leftCloseThenRight | 0x33 |
        | 21   | door strategy  | 门控策略    | rightCloseThenLeft | 0x44 |

    @id:ATS-LEGAL-002 @req:04011.2:6.3.2.3.2.table23 @req:04018.1:9.3.4.table8 @fault:rejects-<field>-<value>
    Scenario Outline: Table 23: <field> <value> is accepted
      When the train goes on with a "train information" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      @any-train
      Examples:
        | case | field                     | 字段                 | value         | code |
        | 01   | location state            | 列车定位状态         | no            | 0xAA |
        | 02   | running direction         | 运行方向             | down          | 0xAA |
        | 03   | active end                | 激活端               | inactive      | 0xAA |
        | 04   | wheel direction           | 车轮转向             | backward      | 0xAA |
        | 05   | driving mode              | 列车驾驶模式         | CM            | 0x02 |
        | 06   | driving mode              | 列车驾驶模式         | RM            | 0x03 |
        | 07   | driving mode              | 列车驾驶模式         | EUM           | 0x04 |
        | 08   | control level             | 列车运行控制级别     | intermittent  | 0x02 |
        | 09   | control level             | 列车运行控制级别     | interlocking  | 0x03 |
        | 10   | train integrity           | 列车完整性           | incomplete    | 0xAA |
        | 11   | emergency brake state     | 列车紧急制动状态     | applied       | 0xAA |
        | 12   | AR state                  | 列车AR状态           | AR            | 0x55 |
        | 13   | train speed               | 列车速度信息         | 15000         |      |
        | 14   | door state                | 车门状态             | open          | 0x55 |
        | 15   | door state                | 车门状态             | bypassed      | 0xFF |
        | 17   | standstill                | 列车停稳状态         | moving        | 0xAA |
        | 18   | stop guarantee state      | 停车保证状态         | canStop       | 0x55 |
        | 19   | stop guarantee state      | 停车保证状态         | cannotStop    | 0xAA |
        | 20   | unattended turnback state | 无人折返状态         | runningIn     | 0x55 |
        | 21   | unattended turnback state | 无人折返状态         | runningOut    | 0xAA |
        | 22   | preselected mode          | 预选模式             | CBTC-CM       | 0x02 |
        | 23   | preselected mode          | 预选模式             | ITC-AM        | 0x03 |
        | 24   | preselected mode          | 预选模式             | ITC-CM        | 0x04 |
        | 25   | preselected mode          | 预选模式             | IL-RM         | 0x05 |
        | 26   | intervention speed        | 当前紧急制动触发速度 | 0             |      |
        | 27   | intervention speed        | 当前紧急制动触发速度 | 65534         |      |
        | 28   | recommended speed         | 当前推荐速度         | 0             |      |
        | 29   | recommended speed         | 当前推荐速度         | 65534         |      |
        | 35   | number of cars            | 列车编组信息         | 1             |      |
        | 36   | number of cars            | 列车编组信息         | 20            |      |

      @interpretation:project-data
      Examples: Values that rest on the first train's track
        | case | field                     | 字段                 | value         | code |
        | 30   | protection point offset   | 安全防护点偏移量     | 0             |      |
        | 31   | obstacle offset           | 障碍点偏移量         | 0             |      |
        | 32   | number of points          | 道岔信息个数         | 20            |      |
        | 33   | point state               | 道岔状态             | normal        | 0x55 |
        | 34   | point state               | 道岔状态             | reverse       | 0xAA |

    @id:ATS-LEGAL-002 @req:04011.2:6.3.2.3.2.table23 @req:04018.1:9.3.4.table8 @fault:rejects-<field>-<value>
    Scenario Outline: Table 23: <field> <value> is accepted
      When the train stops on the mark of platform A
      And the train goes on with a "train information" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field                     | 字段                 | value         | code |
        | 16   | standstill                | 列车停稳状态         | stoppedOnMark | 0x55 |

    @id:ATS-LEGAL-003 @any-train @req:04011.2:6.3.2.3.3.table25 @req:04018.1:9.3.4.table8 @fault:rejects-<field>-<value>
    Scenario Outline: Table 25: <field> <value> is accepted
      When the train goes on with an "on-board alarm report" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field                       | 字段                       | value  | code |
        | 01   | number of alarms            | 报警信息数量               | 8      |      |
        | 02   | number of alarms            | 报警信息数量               | 20     |      |
        | 03   | ATO fault                   | ATO故障                    | faulty | 0x55 |
        | 04   | ATO fault                   | ATO故障                    | sound  | 0xAA |
        | 05   | BTM fault                   | BTM故障                    | faulty | 0x55 |
        | 06   | BTM fault                   | BTM故障                    | sound  | 0xAA |
        | 07   | display fault               | 车载人机界面故障           | faulty | 0x55 |
        | 08   | display fault               | 车载人机界面故障           | sound  | 0xAA |
        | 09   | radar fault                 | 雷达故障                   | faulty | 0x55 |
        | 10   | radar fault                 | 雷达故障                   | sound  | 0xAA |
        | 11   | train management link fault | 与列车信息管理系统通信故障 | faulty | 0x55 |
        | 12   | train management link fault | 与列车信息管理系统通信故障 | sound  | 0xAA |
        | 13   | speed sensor fault          | 测速传感器故障             | faulty | 0x55 |
        | 14   | speed sensor fault          | 测速传感器故障             | sound  | 0xAA |
        | 15   | accelerometer fault         | 加速度计故障               | faulty | 0x55 |
        | 16   | accelerometer fault         | 加速度计故障               | sound  | 0xAA |
        | 17   | ATP fault                   | ATP故障                    | faulty | 0x55 |
        | 18   | ATP fault                   | ATP故障                    | sound  | 0xAA |

    @id:ATS-LEGAL-021 @any-train @req:04011.2:6.3.2.3.2.table24 @fault:rejects-driving-mode-cm
    Scenario: Table 24: CM at intermittent level is accepted
      When the train goes on with a "train information" whose "control level" is intermittent and whose "driving mode" is CM, all else in keeping
      Then the device keeps the link beyond the timeout

    @id:ATS-LEGAL-022 @any-train @req:04011.2:6.3.2.3.4.table26 @fault:rejects-daily-check
    Scenario: A daily check report is accepted
      When the tester goes on with packets with "a daily check report added"
      Then the device keeps the link beyond the timeout

  Rule: 04011.2 6.3.2.1 A default value is valid

    @id:ATS-LEGAL-011 @any-train @req:04011.2:6.3.2.1.default @req:04011.2:6.3.2.3.1.table22 @fault:rejects-<field>-<value>
    Scenario Outline: Table 22: <field> <value> is accepted
      When the train goes on with an "ATO status" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field              | 字段             | value   | code       |
        | 01   | service number     | 服务号/表号      | default | 0xFFFF     |
        | 02   | line number        | 线路编号         | default | 0xFFFF     |
        | 03   | unit line          | 车组号所属线路号 | default | 0xFFFF     |
        | 04   | unit number        | 车组号           | default | 0xFFFF     |
        | 05   | origin line        | 源线路号         | default | 0xFFFF     |
        | 06   | trip number        | 车次号           | default | 0xFFFF     |
        | 07   | destination line   | 目的地线路号     | default | 0xFFFF     |
        | 08   | destination code   | 目的地号         | default | 0xFFFFFFFF |
        | 09   | driver number      | 司机号           | default | 0xFFFF     |
        | 10   | ATO mode           | ATO工作模式      | default | 0xFF       |
        | 11   | run adjustment     | 区间运行调整命令 | default | 0xFFFF     |
        | 12   | skip state         | 跳停状态         | default | 0xFF       |
        | 13   | hold state         | 扣车状态         | default | 0xFF       |
        | 14   | next stop platform | 下一停车站台ID   | default | 0x00000000 |
        | 15   | skip platform      | 跳停站台ID       | default | 0x00000000 |
        | 16   | hold platform      | 扣车站台ID       | default | 0x00000000 |
        | 17   | dwell time         | 站停时间         | default | 0xFFFF     |
        | 18   | door strategy      | 门控策略         | default | 0xFF       |

    @id:ATS-LEGAL-012 @any-train @req:04011.2:6.3.2.1.default @req:04011.2:6.3.2.3.2.table23 @fault:rejects-<field>-<value>
    Scenario Outline: Table 23: <field> <value> is accepted
      When the train goes on with a "train information" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field                     | 字段             | value   | code |
        | 01   | running direction         | 运行方向         | default | 0xFF |
        | 02   | driving mode              | 列车驾驶模式     | default | 0xFF |
        | 03   | control level             | 列车运行控制级别 | default | 0xFF |
        | 04   | unattended turnback state | 无人折返状态     | default | 0xFF |

    @id:ATS-LEGAL-013 @any-train @req:04011.2:6.3.2.1.default @req:04011.2:6.3.2.3.3.table25 @fault:rejects-<field>-<value>
    Scenario Outline: Table 25: <field> <value> is accepted
      When the train goes on with an "on-board alarm report" whose "<field>" is <value>, all else in keeping
      Then the device takes them

      Examples:
        | case | field                       | 字段                       | value   | code |
        | 01   | ATO fault                   | ATO故障                    | default | 0xFF |
        | 02   | BTM fault                   | BTM故障                    | default | 0xFF |
        | 03   | display fault               | 车载人机界面故障           | default | 0xFF |
        | 04   | radar fault                 | 雷达故障                   | default | 0xFF |
        | 05   | train management link fault | 与列车信息管理系统通信故障 | default | 0xFF |
        | 06   | speed sensor fault          | 测速传感器故障             | default | 0xFF |
        | 07   | accelerometer fault         | 加速度计故障               | default | 0xFF |
        | 08   | ATP fault                   | ATP故障                    | default | 0xFF |

  Rule: 04011.2 6.1.3.3 a) The ATS checks the legality of what it receives
    The suite lets it take or drop a value that the tables leave open, if it serves the train afterwards.

    @id:ATS-LEGAL-023 @any-train @req:04011.2:6.1.3.3.a @interpretation:partly-known-position @interpretation:owner-reserve
    @fault:locks-out-after-odd-values
    Scenario Outline: The ATS comes through train information whose <field> is <value>
      When the train goes on with a "train information" whose "<field>" is <value>, all else in keeping
      Then the device either keeps the link or discards them
      And a new link can be set up

      Examples:
        | case | field                      | 字段               | value      | code       |
        | 01   | maximum safe front section | 最大安全前端区段   | default    | 0x00000000 |
        | 02   | maximum safe front offset  | 最大安全前端偏移量 | default    | 0xFFFFFFFF |
        | 03   | minimum safe front section | 最小安全前端区段   | default    | 0x00000000 |
        | 04   | minimum safe front offset  | 最小安全前端偏移量 | default    | 0xFFFFFFFF |
        | 05   | maximum safe rear section  | 最大安全后端区段   | default    | 0x00000000 |
        | 06   | maximum safe rear offset   | 最大安全后端偏移量 | default    | 0xFFFFFFFF |
        | 07   | minimum safe rear section  | 最小安全后端区段   | default    | 0x00000000 |
        | 08   | minimum safe rear offset   | 最小安全后端偏移量 | default    | 0xFFFFFFFF |
        | 09   | line number                | 线路编号           | 0xFFFF     |            |
        | 10   | emergency brake reason     | 紧急制动原因       | 0xFF       |            |
        | 11   | protection point section   | 安全防护点区段     | 0xFFFFFFFF |            |
        | 12   | obstacle section           | 障碍点区段         | 0xFFFFFFFF |            |
        | 13   | point ID                   | 道岔ID             | 0xFFFFFFFF |            |
        | 14   | owner reserve              | 预留               | 0x01020304 |            |

    @id:ATS-LEGAL-024 @any-train @req:04011.2:6.1.3.3.a @interpretation:owner-reserve @fault:locks-out-after-odd-values
    Scenario: The ATS comes through an ATO status whose reserved bytes are in use
      When the train goes on with an "ATO status" whose "owner reserve" is 0x01020304, all else in keeping
      Then the device either keeps the link or discards them
      And a new link can be set up

@role:vobc @interpretation:legal-but-refused
Feature: Defaults and boundary values from the ZC are accepted
  Only packets that count as received can keep the link up beyond the timeout. A "fitting authority" is a train
  control message whose other fields, and the train's place, are in keeping with the value.

  Background:
    Given a working link

  Rule: 04011.2 5.4.2.1 Table 4 Each code, and each end of a range, of the train control message is legal

    @id:VZC-LEGAL-001 @req:04011.2:5.4.2.1.table4 @fault:rejects-<field>-<value>
    Scenario Outline: Table 4: <field> <value> is accepted
      Given the VOBC sends a "position report" whose "place" is not unknown
      When the ZC sends a "fitting authority" whose "<field>" is <value>
      Then the device takes them

      Examples:
        | case | field                         | 字段               | value             | code |
        | 01   | MA length                     | MA信息长度         | 49                |      |
        | 02   | MA direction                  | MA方向             | up                | 0x55 |
        | 03   | MA direction                  | MA方向             | down              | 0xAA |
        | 04   | stop guarantee request        | 停车保证请求       | yes               | 0x55 |
        | 05   | stop guarantee request        | 停车保证请求       | no                | 0xAA |
        | 06   | stop guarantee request number | 停车保证请求序列号 | 1                 |      |
        | 07   | stop guarantee request number | 停车保证请求序列号 | 2147483647        |      |
        | 08   | protection point offset       | 安全防护点偏移量   | 0                 |      |
        | 09   | obstacle offset               | 障碍点偏移量       | 0                 |      |
        | 10   | overlap validity              | 保护区段有效性     | valid             | 0x55 |
        | 11   | overlap validity              | 保护区段有效性     | invalid           | 0xAA |
        | 12   | point count                   | 道岔信息个数       | 0                 |      |
        | 13   | point state                   | 道岔状态           | normal            | 0x55 |
        | 14   | point state                   | 道岔状态           | reverse           | 0xAA |
        | 15   | PSD count                     | PSD信息数          | 0                 |      |
        | 16   | PSD state                     | PSD状态            | notClosed         | 0x55 |
        | 17   | PSD state                     | PSD状态            | closed            | 0xAA |
        | 18   | PSD state                     | PSD状态            | interlockReleased | 0xCC |
        | 19   | ESB count                     | ESB信息个数        | 0                 |      |
        | 20   | ESB state                     | ESB状态            | pressed           | 0x55 |
        | 21   | ESB state                     | ESB状态            | released          | 0xAA |
        | 22   | turnback button               | 无人折返按钮状态   | pressed           | 0x55 |
        | 23   | turnback button               | 无人折返按钮状态   | released          | 0xAA |
        | 24   | restriction count             | 临时限速信息个数   | 0                 |      |
        | 25   | restriction count             | 临时限速信息个数   | 10                |      |
        | 26   | restriction start offset      | 限速始端偏移量     | 0                 |      |
        | 27   | restriction end offset        | 限速终端偏移量     | 0                 |      |
        | 28   | restriction speed             | 临时限速值         | 0                 |      |
        | 29   | restriction speed             | 临时限速值         | 254               |      |
        | 30   | ZC to ZC delay                | ZC-ZC通信延迟      | 0                 |      |
        | 31   | emergency brake command       | 紧急制动命令       | yes               | 0x55 |
        | 32   | emergency brake command       | 紧急制动命令       | no                | 0xAA |
        | 33   | destination attribute         | 运行目的地属性     | through           | 0x55 |
        | 34   | destination attribute         | 运行目的地属性     | turnback          | 0xAA |
        | 35   | destination attribute         | 运行目的地属性     | depot             | 0xCC |
        | 36   | signal aspect                 | 信号机状态         | permissive        | 0x55 |
        | 37   | signal aspect                 | 信号机状态         | restrictive       | 0xAA |

  Rule: 04011.2 5.4.1 A default value is valid

    @id:VZC-LEGAL-002 @req:04011.2:5.4.1.default @fault:rejects-<field>-<value>
    Scenario Outline: Table 4: the default <field> is accepted
      Given the VOBC sends a "position report" whose "place" is not unknown
      When the ZC sends a "fitting authority" whose "<field>" is <value>
      Then the device takes them

      Examples:
        | case | field                         | 字段               | value   | code       |
        | 01   | next ZC ID                    | 下一ZC ID          | default | 0x00000000 |
        | 02   | stop guarantee request number | 停车保证请求序列号 | default | 0xFFFFFFFF |
        | 03   | obstacle section              | 障碍点区段ID       | default | 0x00000000 |
        | 04   | obstacle offset               | 障碍点偏移量       | default | 0xFFFFFFFF |
        | 05   | overlap validity              | 保护区段有效性     | default | 0xFF       |
        | 06   | restriction speed             | 临时限速值         | default | 0xFF       |
        | 07   | destination attribute         | 运行目的地属性     | default | 0xFF       |
        | 08   | signal ID                     | 信号机ID           | default | 0x00000000 |
        | 09   | signal aspect                 | 信号机状态         | default | 0xFF       |

  Rule: 04011.2 5.4.1 A default value is not processed

    @id:VZC-LEGAL-005 @req:04011.2:5.4.1.default @needs:driveTrain @fault:default-speed-means-stop
    Scenario: A restriction whose speed is default does not brake the train
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      And the ZC sends a "train control message" whose "content" is a restriction throughout
      And the train is driven at 5 km/h, and tells the ZC so
      When the ZC sends a "train control message" whose "restriction speed" is default
      Then the VOBC goes on sending a "position report" for the timeout + the allowance with
        | emergency brake state | released         |
        | train speed           | more than 0 km/h |
        | control level         | CBTC             |

  Rule: 04011.2 5.4.2.4 Table 7 Special control has a brake command of 0x55 or 0xAA, and any reason of four bytes

    @id:VZC-LEGAL-003 @req:04011.2:5.4.2.4.table7 @fault:<fault>
    Scenario Outline: Table 7: <field> <value> is accepted
      When the ZC puts a "special control message" whose "<field>" is <value> in place of its usual messages
      Then the device keeps the link beyond the timeout

      Examples:
        | case | field                   | 字段         | value      | fault                               | code |
        | 01   | emergency brake command | 紧急制动命令 | yes        | rejects-emergency-brake-command-yes | 0x55 |
        | 02   | special control reason  | 特殊控制原因 | 0          | special-control-keeps-no-link       |      |
        | 03   | special control reason  | 特殊控制原因 | 0xFFFFFFFF | special-control-keeps-no-link       |      |

  Rule: 04011.2 5.2.2 d) The VOBC judges the messages that it receives

    @id:VZC-LEGAL-004 @req:04011.2:5.2.2.d @interpretation:authority-off-the-map @fault:locks-out-after-misfit
    Scenario Outline: The VOBC comes through an authority whose <field> <value> is legal but does not fit its line
      Given the ZC sends a "train control message" whose "content" is <content>
      When the tester goes on with a "train control message" whose "<field>" is <value>
      Then the device either keeps the link or discards them
      And a new link can be set up

      Examples:
        | case | field                     | 字段             | value      | content       |
        | 01   | next ZC ID                | 下一ZC ID        | 0x7FFFFFF1 | the usual     |
        | 02   | MA start section          | MA起点区段ID     | 0x7FFFFFF1 | the usual     |
        | 03   | MA start offset           | MA起点偏移量     | 0xFFFFFFFE | the usual     |
        | 04   | protection point section  | 安全防护点区段ID | 0x7FFFFFF1 | the usual     |
        | 05   | protection point offset   | 安全防护点偏移量 | 0xFFFFFFFE | the usual     |
        | 06   | obstacle section          | 障碍点区段ID     | 0x7FFFFFF1 | an overlap    |
        | 07   | obstacle offset           | 障碍点偏移量     | 0xFFFFFFFE | an overlap    |
        | 08   | point count               | 道岔信息个数     | 20         | a point       |
        | 09   | point ID                  | 道岔ID           | 0x7FFFFFF1 | a point       |
        | 10   | PSD count                 | PSD信息数        | 10         | a PSD         |
        | 11   | PSD ID                    | PSD ID           | 0x7FFFFFF1 | a PSD         |
        | 12   | ESB count                 | ESB信息个数      | 10         | an ESB        |
        | 13   | ESB ID                    | ESB ID           | 0x7FFFFFF1 | an ESB        |
        | 14   | restriction start section | 限速始端区段ID   | 0x7FFFFFF1 | a restriction |
        | 15   | restriction end section   | 限速终端区段ID   | 0x7FFFFFF1 | a restriction |
        | 16   | ZC to ZC delay            | ZC-ZC通信延迟    | 10000      | the usual     |

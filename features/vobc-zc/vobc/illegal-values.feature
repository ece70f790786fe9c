@role:vobc
Feature: Illegal values from the ZC lose the whole packet
  Each row lies just outside an end of what Tables 4 to 7 allow, or between its codes. Ids and reasons have no
  illegal value.

  Background:
    Given a working link

  Rule: 04011.2 5.4.1 One illegal value loses the whole packet, which counts as not received

    @id:VZC-ILLEGAL-001 @req:04011.2:5.4.1.illegal @req:04011.2:5.2.2.d @fault:accepts-illegal-<field>
    Scenario Outline: Table 4: <field> <value> is illegal
      Given the ZC sends a "train control message" whose "content" is <content>
      When the tester sends nothing but a "train control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                         | 字段               | value      | content                  | legal values                  |
        | 01   | MA length                     | MA信息长度         | 48         | the usual                | 49..429                       |
        | 02   | MA length                     | MA信息长度         | 430        | the usual                | 49..429                       |
        | 03   | MA direction                  | MA方向             | 0x54       | the usual                | 0x55, 0xAA                    |
        | 04   | MA direction                  | MA方向             | 0xAB       | the usual                | 0x55, 0xAA                    |
        | 05   | MA direction                  | MA方向             | 0xFF       | the usual                | 0x55, 0xAA                    |
        | 06   | stop guarantee request        | 停车保证请求       | 0x54       | the usual                | 0x55, 0xAA                    |
        | 07   | stop guarantee request        | 停车保证请求       | 0xAB       | the usual                | 0x55, 0xAA                    |
        | 08   | stop guarantee request number | 停车保证请求序列号 | 0          | a stop guarantee request | 1..2^31−1, default 0xFFFFFFFF |
        | 09   | stop guarantee request number | 停车保证请求序列号 | 0x80000000 | a stop guarantee request | 1..2^31−1, default 0xFFFFFFFF |
        | 10   | MA start offset               | MA起点偏移量       | 0xFFFFFFFF | the usual                | 0..0xFFFFFFFE                 |
        | 11   | protection point offset       | 安全防护点偏移量   | 0xFFFFFFFF | the usual                | 0..0xFFFFFFFE                 |
        | 14   | point count                   | 道岔信息个数       | 21         | a point                  | 0..20                         |
        | 15   | point state                   | 道岔状态           | 0x54       | a point                  | 0x55, 0xAA                    |
        | 16   | point state                   | 道岔状态           | 0xAB       | a point                  | 0x55, 0xAA                    |
        | 17   | point state                   | 道岔状态           | 0xFF       | a point                  | 0x55, 0xAA                    |
        | 18   | PSD count                     | PSD信息数          | 11         | a PSD                    | 0..10                         |
        | 19   | PSD state                     | PSD状态            | 0x54       | a PSD                    | 0x55, 0xAA, 0xCC              |
        | 20   | PSD state                     | PSD状态            | 0xCD       | a PSD                    | 0x55, 0xAA, 0xCC              |
        | 21   | PSD state                     | PSD状态            | 0x80       | a PSD                    | 0x55, 0xAA, 0xCC              |
        | 22   | ESB count                     | ESB信息个数        | 11         | an ESB                   | 0..10                         |
        | 23   | ESB state                     | ESB状态            | 0x54       | an ESB                   | 0x55, 0xAA                    |
        | 24   | ESB state                     | ESB状态            | 0xAB       | an ESB                   | 0x55, 0xAA                    |
        | 27   | restriction count             | 临时限速信息个数   | 11         | a restriction            | 0..10                         |
        | 28   | restriction start offset      | 限速始端偏移量     | 0xFFFFFFFF | a restriction            | 0..0xFFFFFFFE                 |
        | 29   | restriction end offset        | 限速终端偏移量     | 0xFFFFFFFF | a restriction            | 0..0xFFFFFFFE                 |
        | 30   | ZC to ZC delay                | ZC-ZC通信延迟      | 10001      | the usual                | 0..10000                      |

    @id:VZC-ILLEGAL-011 @req:04011.2:5.4.1.illegal @req:04011.2:5.2.2.d @fault:<fault>
    Scenario Outline: Table 4: <field> <value> is illegal, among <content>
      Given the ZC sends a "train control message" whose "content" is <content>
      When the tester sends nothing but a "train control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                                   | value      | content          | fault                     |
        | 01   | point state of the last item            | 0x00       | two points       | checks-first-item-only    |
        | 02   | PSD state of the last item              | 0xFF       | two PSDs         | checks-first-item-only    |
        | 03   | ESB state of the last item              | 0xCC       | two ESBs         | checks-first-item-only    |
        | 04   | restriction start offset of item 5      | 0xFFFFFFFF | ten restrictions | checks-ends-of-lists-only |
        | 05   | restriction end offset of the last item | 0xFFFFFFFF | ten restrictions | checks-first-item-only    |

    @id:VZC-ILLEGAL-012 @req:04011.2:5.4.1.illegal @fault:<fault>
    Scenario Outline: Table 4: every other code of the <field> is illegal
      Each code comes with a stop guarantee request of its own, which shows whether its packet was used.

      Given the profile declares "stop guarantee" as offered
      And the ZC sends a "train control message" whose "content" is <content>
      When the bench sets "field that runs through its illegal codes" to <field>
      Then the "code that was acted on" is none

      Examples:
        | case | field       | 字段     | content | fault                  |
        | 01   | point state | 道岔状态 | a point | takes-point-state-0x00 |
        | 02   | PSD state   | PSD状态  | a PSD   | takes-psd-state-0x33   |
        | 03   | ESB state   | ESB状态  | an ESB  | takes-esb-state-0xff   |

    @id:VZC-ILLEGAL-002 @req:04011.2:5.4.1.illegal @req:04011.2:5.2.2.d @fault:accepts-illegal-<field>
    Scenario Outline: Table 5: <field> <value> is illegal, and loses the authority in the same packet
      When the ZC adds a "registration response" whose "<field>" is <value> to its usual messages
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field    | 字段          | value | legal values     |
        | 01   | response | 注册/注销响应 | 0x54  | 0x55, 0xAA, 0xCC |
        | 02   | response | 注册/注销响应 | 0xCD  | 0x55, 0xAA, 0xCC |

    @id:VZC-ILLEGAL-003 @req:04011.2:5.4.1.illegal @req:04011.2:5.2.2.d @fault:accepts-illegal-<field>
    Scenario Outline: Table 6: <field> <value> is illegal
      When the ZC puts a "ZC deregistration request" whose "<field>" is <value> in place of its usual messages
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                  | 字段     | value | legal values |
        | 01   | deregistration command | 注销命令 | 0x54  | 0x55         |
        | 02   | deregistration command | 注销命令 | 0x56  | 0x55         |
        | 03   | deregistration command | 注销命令 | 0xCC  | 0x55         |

    @id:VZC-ILLEGAL-004 @req:04011.2:5.4.1.illegal @req:04011.2:5.2.2.d @fault:accepts-illegal-<field>
    Scenario Outline: Table 7: <field> <value> is illegal
      When the ZC puts a "special control message" whose "<field>" is <value> in place of its usual messages
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                   | 字段         | value | legal values |
        | 01   | emergency brake command | 紧急制动命令 | 0x54  | 0x55, 0xAA   |
        | 02   | emergency brake command | 紧急制动命令 | 0xAB  | 0x55, 0xAA   |
        | 03   | emergency brake command | 紧急制动命令 | 0xFF  | 0x55, 0xAA   |

    @id:VZC-ILLEGAL-010 @req:04011.2:5.4.1.illegal @advisory @interpretation:vobc-keeps-link @fault:disconnects-on-illegal-value
    Scenario: An illegal value costs only its own cycle
      Given the ZC sends a "train control message" whose "content" is the usual
      When the tester alternates its usual packets with a "train control message" whose "MA direction" is 0x54
      Then the device keeps the link beyond the timeout

  Rule: 04011.2 5.4.1 Where Table 4 lists codes without calling others illegal, a packet with another is best dropped too

    @id:VZC-ILLEGAL-001 @req:04011.2:5.4.1.illegal.unlisted-codes @interpretation:undefined-codes @advisory @fault:accepts-illegal-<field>
    Scenario Outline: Table 4: <field> <value> is not defined
      Given the ZC sends a "train control message" whose "content" is <content>
      When the tester sends nothing but a "train control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                   | 字段             | value | content    | legal values             |
        | 12   | overlap validity        | 保护区段有效性   | 0x54  | no overlap | 0x55, 0xAA, default 0xFF |
        | 13   | overlap validity        | 保护区段有效性   | 0xAB  | no overlap | 0x55, 0xAA, default 0xFF |
        | 25   | turnback button         | 无人折返按钮状态 | 0x54  | the usual  | 0x55, default 0xAA       |
        | 26   | turnback button         | 无人折返按钮状态 | 0xAB  | the usual  | 0x55, default 0xAA       |
        | 31   | emergency brake command | 紧急制动命令     | 0x54  | the usual  | 0x55, 0xAA               |
        | 32   | emergency brake command | 紧急制动命令     | 0xAB  | the usual  | 0x55, 0xAA               |
        | 33   | emergency brake command | 紧急制动命令     | 0xFF  | the usual  | 0x55, 0xAA               |
        | 36   | signal aspect           | 信号机状态       | 0x54  | the usual  | 0x55, 0xAA, default 0xFF |
        | 37   | signal aspect           | 信号机状态       | 0xAB  | the usual  | 0x55, 0xAA, default 0xFF |

    @id:VZC-ILLEGAL-001 @req:04011.2:5.4.1.illegal.unlisted-codes @interpretation:undefined-codes @advisory @fault:accepts-illegal-<field>
    Scenario Outline: Table 4: <field> <value> is not defined, for a VOBC that uses that field
      Given the profile declares "destination attribute" as used
      And the ZC sends a "train control message" whose "content" is <content>
      When the tester sends nothing but a "train control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                 | 字段           | value | content   | legal values                   |
        | 34   | destination attribute | 运行目的地属性 | 0x54  | the usual | 0x55, 0xAA, 0xCC, default 0xFF |
        | 35   | destination attribute | 运行目的地属性 | 0xCD  | the usual | 0x55, 0xAA, 0xCC, default 0xFF |

  Rule: 04011.2 5.4.2.1 Table 4 The MA length matches the message, and the fields of a request or an overlap go together

    @id:VZC-ILLEGAL-005 @req:04011.2:5.4.1.illegal @req:04011.2:5.2.2.d @fault:accepts-illegal-ma-length
    Scenario: An MA length within its range that does not match the message is illegal
      Given the ZC sends a "train control message" whose "content" is a restriction
      When the tester sends nothing but a "train control message" whose "MA length" is 50
      Then the device discards them, and the link times out
      And the device is still alive

    @id:VZC-ILLEGAL-006 @req:04011.2:5.4.1.illegal.combinations @advisory @interpretation:combinations-at-the-vobc @fault:accepts-<rule>
    Scenario Outline: Table 4: <content> does not go with <field> <value>
      Given the ZC sends a "train control message" whose "content" is <content>
      When the tester sends nothing but a "train control message" whose "<field>" is <value>
      Then the device discards them
      And the device is still alive

      Examples:
        | case | field                         | 字段               | value   | content                  | rule                      |
        | 01   | stop guarantee request        | 停车保证请求       | no      | a stop guarantee request | guarantee-number-mismatch |
        | 02   | stop guarantee request number | 停车保证请求序列号 | default | a stop guarantee request | guarantee-number-mismatch |
        | 03   | overlap validity              | 保护区段有效性     | invalid | an overlap               | obstacle-overlap-mismatch |
        | 04   | obstacle section              | 障碍点区段ID       | default | an overlap               | obstacle-overlap-mismatch |

  Rule: 04011.2 5.4.2.2 Table 5 A success has the refusal reason 0xFF

    @id:VZC-ILLEGAL-007 @req:04011.2:5.4.1.illegal.combinations @advisory @interpretation:combinations-at-the-vobc @fault:accepts-reason-with-success
    Scenario: Table 5: a success does not go with a refusal reason
      When the ZC adds a "registration response" whose "refusal reason" is 0x01 to its usual messages
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 5.4.2.3, 5.4.2.4 note 1 A packet holds only one of train control, special control and the deregistration request

    @id:VZC-ILLEGAL-008 @req:04011.2:5.4.1.illegal.combinations @advisory @interpretation:combinations-at-the-vobc @fault:accepts-control-with-deregistration
    Scenario Outline: The ZC's deregistration request does not go with a <message>
      When the ZC sends a "<message>"
      And the ZC adds a "ZC deregistration request" to its usual messages
      Then the device discards them
      And the device is still alive

      Examples:
        | case | message                 |
        | 01   | train control message   |
        | 02   | special control message |

    @id:VZC-ILLEGAL-009 @req:04011.2:5.4.1.illegal.combinations @advisory @interpretation:combinations-at-the-vobc @fault:accepts-authority-with-special-control
    Scenario: Special control does not go with an authority
      Given the ZC sends a "train control message" whose "content" is the usual
      When the ZC adds a "special control message" to its usual messages
      Then the device discards them, and the link times out
      And the device is still alive

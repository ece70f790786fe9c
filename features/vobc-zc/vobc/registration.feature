@role:vobc
Feature: The VOBC registers with the ZC

  Rule: 04011.2 5.4.3.2 The VOBC opens the connection, and asks to register (0x55)

    @id:VZC-REG-001 @req:04011.2:5.4.3.2.register.a @fault:reports-without-registering
    Scenario: The VOBC opens the connection and asks to register
      Given the VOBC sends a "first message"
      Then every "first message" of the VOBC has
        | request              | register |
        | peer sequence number | default  |

  Rule: 04011.2 5.4.3.2 The VOBC repeats its request until the response is 0x55, and only then reports its position

    @id:VZC-REG-002 @req:04011.2:5.4.3.2.register.b @fault:<fault>
    Scenario Outline: The request to register is repeated while the ZC answers with <answer>
      Given the VOBC sends a "request to register"
      When the ZC <does>
      Then the VOBC sends no "position report" for the timeout + the allowance
      And the VOBC sends a "repeated request to register"
      And the VOBC has sent no "position report"
      And the ZC registers the VOBC, and gets a position report

      Examples:
        | case | answer                            | does                                                                    | fault                        |
        | 01   | nothing                           | falls silent                                                            | asks-to-register-once        |
        | 02   | empty packets                     | sends an "empty packet"                                                 | takes-any-answer-for-success |
        | 03   | a refusal                         | sends a "registration response" whose "response" is refused             | takes-any-answer-for-success |
        | 04   | a deregistration success          | sends a "registration response" whose "response" is deregistered        | takes-any-answer-for-success |
        | 05   | special control without a command | sends a "special control message" whose "emergency brake command" is no | takes-any-answer-for-success |

    @id:VZC-REG-003 @req:04011.2:5.4.3.2.register.b @tour
    @fault:goes-on-registering @fault:rejects-response-registered @fault:rejects-refusal-reason-default
    Scenario: Position reports take the place of the request to register once it has succeeded
      Given the VOBC sends a "request to register"
      Then under 04011.2:5.4.3.2.register.b, 04011.2:5.4.2.2.table5:
      And the ZC registers the VOBC, and gets a position report
      When the ZC sends a "train control message"
      Then under 04011.2:5.4.3.2.register.b:
      And the VOBC sends no "request to register" for the quiet time
      Given the VOBC sends a "position report"

    @id:VZC-REG-004 @req:04011.2:5.4.3.2.register.b @fault:<fault>
    Scenario Outline: A response whose <field> is <value> does not register the VOBC
      Given the VOBC sends a "request to register"
      When the ZC sends a "registration response" with
        | response | <response> |
        | <field>  | <value>    |
      Then the VOBC sends no "position report" for the timeout + the allowance
      And the VOBC sends a "repeated request to register"
      And the VOBC has sent no "position report"
      And the ZC registers the VOBC, and gets a position report

      Examples:
        | case | field          | 字段          | value | response | fault                        |
        | 01   | refusal reason | 注册失败原因  | 0x00  | refused  | takes-any-answer-for-success |
        | 02   | refusal reason | 注册失败原因  | 0x55  | refused  | takes-any-answer-for-success |
        | 03   | response       | 注册/注销响应 | 0x54  | 0x54     | accepts-illegal-response     |

  Rule: 04011.2 5.4.3.2 A request to register or deregister never shares a packet with a position report

    @id:VZC-REG-005 @req:04011.2:5.4.3.2.alone @fault:position-with-request
    Scenario: A request never shares a packet with a position report
      When a link is set up and runs for 2 cycles
      Then the monitors find no breach of the rule
      When the ZC sends a "ZC deregistration request"
      Given the VOBC sends a "first request to deregister"
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.4.3.2 Table 12 The request is 0x55 or 0xCC; its reason is 0x01, 0x02 or 0xFF, and 0xFF when registering

    @id:VZC-REG-006 @req:04011.2:5.4.3.2.table12 @fault:registers-with-reason
    Scenario: Requests have the values of Table 12
      When a link is set up and runs for 2 cycles
      And the ZC sends a "ZC deregistration request"
      Given the VOBC sends a "first request to deregister"
      Then every "registration request" of the VOBC has
        | request               | 0x55 or 0xCC         |
        | deregistration reason | 0x01 or 0x02 or 0xFF |
      And every "request to register" of the VOBC has
        | deregistration reason | 0xFF |
      And the monitors find no breach of the rule

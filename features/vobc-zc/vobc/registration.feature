@role:vobc
Feature: The VOBC registers with the ZC

  @id:VZC-REG-001 @req:04011.2:5.4.3.2.register.a @req:04011.2:5.2.2.a.vobc @fault:reports-without-registering
  Scenario: The VOBC opens the connection and asks to register
    When the played ZC waits to be called
    Then the VOBC's first message to the ZC is a request to register, with default echoes

  @id:VZC-REG-002 @req:04011.2:5.4.3.2.register.b @fault:<fault>
  Scenario Outline: The request is repeated while the ZC answers with <answer>
    Given the VOBC asks the played ZC to register it
    When the played ZC sends "<answer>"
    Then the VOBC goes on asking the ZC to register it, and reports no position
    And the VOBC reports its position once the played ZC registers it

    Examples:
      | case | answer                            | fault                        |
      | 01   | nothing                           | asks-to-register-once        |
      | 02   | empty packets                     | takes-any-answer-for-success |
      | 03   | a refusal                         | takes-any-answer-for-success |
      | 04   | a deregistration success          | takes-any-answer-for-success |
      | 05   | special control without a command | takes-any-answer-for-success |

  @id:VZC-REG-003 @req:04011.2:5.4.3.2.register.b @req:04011.2:5.4.2.2.table5 @req:04011.2:5.4.1.default @tour
  @fault:goes-on-registering @fault:rejects-response-registered @fault:rejects-refusal-reason-default
  Scenario: Position reports take the place of the request once it has succeeded
    Given the VOBC asks the played ZC to register it
    Then the VOBC reports its position once the played ZC registers it
    And the VOBC no longer asks the ZC to register it

  @id:VZC-REG-004 @req:04011.2:5.4.3.2.register.b @req:04011.2:5.4.2.2.table5 @fault:<fault>
  Scenario Outline: An answer whose <field> is <value> is no success
    Given the VOBC asks the played ZC to register it
    When the played ZC sends "a refusal"
    And the played ZC goes on with "a refusal" whose "<field>" is <value>
    Then the VOBC goes on asking the ZC to register it, and reports no position
    And the VOBC reports its position once the played ZC registers it

    Examples:
      | case | field          | 字段          | value | fault                        |
      | 01   | refusal reason | 注册失败原因  | 0x00  | takes-any-answer-for-success |
      | 02   | refusal reason | 注册失败原因  | 0x55  | takes-any-answer-for-success |
      | 03   | response       | 注册/注销响应 | 0x54  | accepts-illegal-response     |

  @id:VZC-REG-005 @req:04011.2:5.4.3.2.alone @fault:position-with-request
  Scenario: A request never shares a packet with a position report
    When a link is set up and runs for 2 cycles
    And the played ZC sends "a deregistration request"
    And the VOBC asks the played ZC to deregister it
    Then every packet of the device "holds a request or a position report, but not both"

  @id:VZC-REG-006 @req:04011.2:5.4.3.2.table12 @fault:registers-with-reason
  Scenario: Requests have the values of Table 12
    When a link is set up and runs for 2 cycles
    And the played ZC sends "a deregistration request"
    And the VOBC asks the played ZC to deregister it
    Then every packet of the device "has a legal request and reason, and reason 0xFF when registering"

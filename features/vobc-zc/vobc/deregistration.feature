@role:vobc
Feature: The VOBC deregisters from the ZC

  Background:
    Given a working link

  @id:VZC-DEREG-001 @req:04011.2:5.4.2.3.note-3 @req:04011.2:5.4.2.3.table6 @req:04011.2:5.4.3.2.reason @req:04011.2:5.2.2.b @interpretation:reason-after-dismissal
  @fault:ignores-dismissal @fault:rejects-deregistration-command-deregister @fault:reason-always-handover
  Scenario Outline: The VOBC answers the ZC's deregistration request with <field> <value>
    When the played ZC goes on with "a deregistration request" whose "<field>" is <value>
    Then the VOBC asks the played ZC to deregister it
    And the VOBC gives the played ZC the reason "all ZCs or other"

    Examples:
      | case | field  | 字段     | value |
      | 01   | reason | 注销原因 | 0x00  |
      | 02   | reason | 注销原因 | 0xFF  |

  @id:VZC-DEREG-002 @req:04011.2:5.4.3.2.deregister.d @req:04011.2:5.4.2.2.table5 @fault:rejects-response-deregistered
  Scenario: A deregistration success ends the connection
    Given the played ZC sends "a deregistration request"
    And the VOBC asks the played ZC to deregister it
    When the played ZC sends "a deregistration success"
    Then the VOBC stops asking the ZC to deregister it, and leaves the connection
    And the device is still alive

  @id:VZC-DEREG-003 @req:04011.2:5.4.3.2.deregister.d @fault:<fault> @fault:tires-of-deregistering
  Scenario Outline: The request is repeated until the timeout while the ZC answers with <answer>
    Given the played ZC sends "a deregistration request"
    And the VOBC asks the played ZC to deregister it
    When the played ZC sends "<answer>"
    Then the VOBC repeats nothing but that request to the ZC, and gives up at the timeout
    And the device is still alive

    Examples:
      | case | answer                   | fault                       |
      | 01   | nothing                  | deregistration-never-ends   |
      | 02   | a deregistration request | asks-to-deregister-once     |
      | 03   | an authority             | resumes-while-deregistering |
      | 04   | a registration success   | resumes-while-deregistering |

  @id:VZC-DEREG-004 @req:04011.2:5.4.3.2.deregister.a @req:04011.2:5.4.3.2.reason @needs:setService
  @fault:leaves-without-deregistering @fault:reason-always-handover
  Scenario: A train that leaves its only ZC deregisters from all ZCs
    When the train is taken out of service, and so has to leave every ZC
    Then the VOBC asks the played ZC to deregister it
    And the VOBC gives the played ZC the reason "all ZCs"

@role:vobc
Feature: The VOBC deregisters from the ZC

  Background:
    Given a working link

  Rule: 04011.2 5.4.2.3 note 3 The VOBC answers the ZC's deregistration request by asking to deregister (0xCC)

    @id:VZC-DEREG-001 @req:04011.2:5.4.2.3.note-3 @req:04011.2:5.4.2.3.table6 @req:04011.2:5.2.2.b @interpretation:reason-after-dismissal
    @fault:ignores-dismissal @fault:rejects-deregistration-command-deregister @fault:reason-always-handover
    Scenario Outline: The VOBC answers the ZC's deregistration request with <field> <value>
      When the ZC sends a "ZC deregistration request" whose "<field>" is <value>
      Then the VOBC sends a "first request to deregister"
      And under 04011.2:5.4.3.2.reason:
      And the VOBC sends a "first request to deregister" whose "deregistration reason" is all ZCs or other

      Examples:
        | case | field  | 字段     | value |
        | 01   | reason | 注销原因 | 0x00  |
        | 02   | reason | 注销原因 | 0xFF  |

  Rule: 04011.2 5.4.3.2 The VOBC repeats its request and takes nothing else until the response 0xCC or the timeout, and disconnects

    @id:VZC-DEREG-002 @req:04011.2:5.4.3.2.deregister.d @fault:rejects-response-deregistered
    Scenario: A deregistration success ends the connection
      Given the ZC sends a "ZC deregistration request"
      And the VOBC sends a "first request to deregister"
      When the ZC sends a "registration response" whose "response" is deregistered
      Then the VOBC stops asking the ZC to deregister it, and leaves the connection
      And the device is still alive

    @id:VZC-DEREG-003 @req:04011.2:5.4.3.2.deregister.d @fault:<fault> @fault:tires-of-deregistering
    Scenario Outline: The request to deregister is repeated until the timeout while the ZC answers with <answer>
      Given the ZC sends a "ZC deregistration request"
      And the VOBC sends a "first request to deregister"
      When the ZC <does>
      Then the VOBC repeats nothing but that request to the ZC, and gives up at the timeout
      And the device is still alive

      Examples:
        | case | answer                   | does                                                           | fault                       |
        | 01   | nothing                  | falls silent                                                   | deregistration-never-ends   |
        | 02   | a deregistration request | sends a "ZC deregistration request"                            | asks-to-deregister-once     |
        | 03   | an authority             | sends a "train control message"                                | resumes-while-deregistering |
        | 04   | a registration success   | sends a "registration response" whose "response" is registered | resumes-while-deregistering |

  Rule: 04011.2 5.4.3.2 A VOBC that has to leave every ZC asks to deregister, for the reason "all ZCs" (0x02)

    @id:VZC-DEREG-004 @req:04011.2:5.4.3.2.deregister.a @needs:setService
    @fault:leaves-without-deregistering @fault:reason-always-handover
    Scenario: A train that leaves its only ZC deregisters from all ZCs
      When the bench sets "service" to out
      Then the VOBC sends a "first request to deregister"
      And under 04011.2:5.4.3.2.reason:
      And the VOBC sends a "first request to deregister" whose "deregistration reason" is all ZCs

@role:zc @any-train
Feature: Registration and deregistration at the ZC

  Rule: 04011.2 5.4.3.2 Table 12 note a A first request, whose echo fields are 0xFFFFFFFF, is answered by an empty packet with valid ones

    @id:ZC-REG-001 @req:04011.2:5.4.3.2.table12.note-a @tour
    @fault:registers-on-first-request @fault:empty-reply-without-echo
    Scenario: The first request to register earns an empty reply
      When the tester goes on with packets with
        | peer sequence number            | 0xFFFFFFFF |
        | sequence number at last receipt | 0xFFFFFFFF |
      And the train asks to register
      Then the ZC sends an "empty packet" whose "echo" is valid
      When the quiet time passes
      Then every "packet" of the ZC has
        | application data length | 0 |

    @id:ZC-REG-016 @req:04011.2:5.4.3.2.table12.note-a @fault:registers-on-first-request
    Scenario: A first request does not register a train that has just deregistered
      Given a working link
      And the train sends a "registration request" whose "request" is deregister
      And the ZC sends a "registration response" whose "response" is deregistered
      When the tester goes on with packets with "default echo fields"
      And the train asks to register
      Then the ZC sends no "registration response" whose "response" is registered
      And the device is still alive

    @id:ZC-REG-017 @req:04011.2:5.4.3.2.table12.note-a @fault:registers-on-first-request
    Scenario: A first request does not register a train that the ZC knows, before its old link has timed out or after
      Given a working link
      And the quiet time passes
      When the tester goes on with packets with "default echo fields"
      And the train asks to register
      Then the ZC sends no "registration response" whose "response" is registered for the timeout + the allowance + the answer time
      And the device is still alive

  Rule: 04011.2 5.4.3.2 registration c) The ZC repeats the response 0x55 until a position report comes, and only then sends control messages

    @id:ZC-REG-002 @req:04011.2:5.4.3.2.register.c @req:04011.2:5.4.2.2 @tour
    @fault:confirms-registration-once @fault:tires-of-confirming @fault:control-before-position
    Scenario: The ZC confirms a registration until the train reports its position
      Given the declared "timeout" is at least 5 × the tolerance
      When the train asks to register
      Then under 04011.2:5.4.3.2.register.c, 04011.2:5.4.2.2:
      And the ZC sends a "registration response" whose "response" is registered within 2 × the answer time
      And under 04011.2:5.4.3.2.register.c:
      And the ZC periodically sends a "registration response" whose "response" is registered with gaps under the quiet time for the time left before the timeout - the allowance
      And the ZC has sent no "control message"

    @id:ZC-REG-003 @req:04011.2:5.4.3.2.register.c @fault:keeps-confirming-registration
    Scenario: The first position report ends the registration
      Given a registered train that has not reported yet
      When the train sends a "position report"
      Then the ZC sends a "control message" whose "registration response beside it" is absent

    @id:ZC-REG-004 @req:04011.2:5.4.3.2.register.c @fault:serves-unregistered-train
    Scenario: A train that has not registered gets no authority
      Given a train that has had the empty reply but is not registered
      When the train sends a "position report"
      Then the ZC sends no "train control message"
      And the device is still alive

  Rule: 04011.2 5.4.3.2 deregistration b) The ZC confirms a request to deregister (0xCC) with the response 0xCC

    @id:ZC-REG-005 @req:04011.2:5.4.3.2.deregister.b @req:04011.2:5.4.2.2
    @fault:ignores-deregistration @fault:rejects-deregistration-reason-<reason>
    Scenario Outline: The ZC confirms a deregistration with the reason <reason>
      Given a working link
      When the train sends a "registration request" with
        | request               | 0xCC   | deregister |
        | deregistration reason | <code> | <reason>   |
      Then the ZC sends a "registration response" with
        | response                         | 0xCC   | deregistered |
        | deregistration request beside it | absent |              |

      @advisory @interpretation:handover-without-boundary
      Examples:
        | case | reason   | 注销原因 | code |
        | 01   | handover | 切换注销 | 0x01 |

      Examples:
        | case | reason | 注销原因         | code |
        | 02   | allZcs | 和所有连接ZC注销 | 0x02 |

    @id:ZC-REG-009 @req:04011.2:5.4.3.2.deregister.b @req:04011.2:5.4.2.2 @fault:ignores-deregistration
    Scenario: The ZC confirms a deregistration with the reason 0xFF
      Given a working link
      When the train sends a "registration request" with
        | request               | 0xCC | deregister |
        | deregistration reason | 0xFF | other      |
      Then the ZC sends a "registration response" with
        | response                         | 0xCC   | deregistered |
        | deregistration request beside it | absent |              |

  Rule: 04011.2 5.4.3.2 deregistration c) The ZC repeats its confirmation until the VOBC disconnects or the link times out

    @id:ZC-REG-006 @req:04011.2:5.4.3.2.deregister.c @fault:confirms-deregistration-once @fault:deregistration-never-ends
    Scenario: The ZC repeats the deregistration response until the timeout
      Given a working link
      And the train sends a "registration request" with
        | request               | 0xCC | deregister |
        | deregistration reason | 0xFF | other      |
      And the ZC sends a "registration response" whose "response" is deregistered
      When the train falls silent
      Then the ZC periodically sends a "registration response" whose "response" is deregistered with gaps under the quiet time for the time left before the timeout - 2 × the allowance
      And after the timeout the ZC sends no "registration response" whose "response" is deregistered
      And the device is still alive

    @id:ZC-REG-014 @req:04011.2:5.4.3.2.deregister.c @req:04011.2:5.4.3.2.register.c @fault:report-revives-link
    Scenario: A position report does not undo a deregistration
      Given a working link
      And the train sends a "registration request" whose "request" is deregister
      And the ZC sends a "registration response" whose "response" is deregistered
      When the train sends a "position report"
      Then the ZC sends no "train control message"

  Rule: 04011.2 5.4.3.2, 5.4.3.3 A request may share its packet with a city frame

    @id:ZC-REG-015 @req:04011.2:5.4.3.3 @interpretation:custom-frames @variant:other-line @fault:rejects-request-with-city-frame
    Scenario: Requests are answered with a city frame beside them
      Given the profile declares "content for city frames" as true
      When the tester goes on with packets with "a city frame in front"
      And the train asks to register
      Then the ZC sends a "registration response" whose "response" is registered within 2 × the answer time
      When the train sends a "registration request" whose "request" is deregister
      Then the ZC sends a "registration response" whose "response" is deregistered

  Rule: 04011.2 5.4.2.2 Table 5 The response is 0x55, 0xAA or 0xCC, with the reason 0xFF for a success

    @id:ZC-REG-007 @req:04011.2:5.4.2.2.table5 @fault:success-with-reason
    Scenario: The ZC's responses to registration and deregistration follow Table 5
      Given a working link
      And the train sends a "registration request" with
        | request               | 0xCC | deregister |
        | deregistration reason | 0xFF | other      |
      And the ZC sends a "registration response" whose "response" is deregistered
      Then every "registration response" of the ZC has
        | response | 0x55 or 0xAA or 0xCC |
      And the ZC has sent no "registration response" whose "response" is 0x55 or 0xCC and whose "refusal reason" is not 0xFF
      And the monitors find no breach of the rule

  Rule: 04011.2 5.4.3.2, 5.1.3.3 a) A request never shares a packet with a position report; a packet with both counts as not received, or ends the connection

    @id:ZC-REG-008 @req:04011.2:5.1.3.3.a.combinations @req:04011.2:5.1.3.3.a @fault:accepts-position-with-request
    Scenario Outline: A position report and a request to <request> may not share a packet
      Given a working link
      When the tester sends nothing but packets with "a request to <request> added"
      Then the device discards them
      And the device is still alive

      Examples:
        | case | request    |
        | 01   | register   |
        | 02   | deregister |

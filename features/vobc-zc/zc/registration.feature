@role:zc @any-train
Feature: Registration and deregistration at the ZC

  @id:ZC-REG-001 @req:04011.2:5.4.3.2.table12.note-a @req:04011.2:5.1.3.2.table1.note-c @tour
  @fault:registers-on-first-request @fault:empty-reply-without-echo
  Scenario: The first request earns an empty reply
    When the train asks to register with default echo fields
    Then the ZC answers with an empty packet whose echo fields are valid
    And the ZC sends no message while the echo fields stay default

  @id:ZC-REG-002 @req:04011.2:5.4.3.2.register.c @req:04011.2:5.4.2.2 @tour
  @fault:confirms-registration-once @fault:tires-of-confirming @fault:control-before-position
  Scenario: The ZC confirms a registration until the train reports its position
    When the train asks to register
    Then the ZC confirms the registration and goes on confirming it
    And the ZC has sent no control message

  @id:ZC-REG-003 @req:04011.2:5.4.3.2.register.c @fault:keeps-confirming-registration
  Scenario: The first position report ends the registration
    Given a registered train that has not reported yet
    When the train reports its position
    Then the ZC turns from confirming to control messages

  @id:ZC-REG-004 @req:04011.2:5.4.3.2.register.c @fault:serves-unregistered-train
  Scenario: A train that has not registered gets no authority
    Given a train that has had the empty reply but is not registered
    When the train reports its position
    Then the ZC gives no authority
    And the device is still alive

  @id:ZC-REG-005 @req:04011.2:5.4.3.2.deregister.b @req:04011.2:5.4.3.2.table12 @req:04011.2:5.4.2.2
  @fault:ignores-deregistration @fault:rejects-deregistration-reason-<reason>
  Scenario Outline: The ZC confirms a deregistration with the reason <reason>
    Given a working link
    When the train asks to deregister with the reason <reason>
    Then the ZC confirms the deregistration

    @advisory @interpretation:handover-without-boundary
    Examples:
      | case | reason   | 注销原因 | code |
      | 01   | handover | 切换注销 | 0x01 |

    Examples:
      | case | reason | 注销原因         | code |
      | 02   | allZcs | 和所有连接ZC注销 | 0x02 |

  @id:ZC-REG-006 @req:04011.2:5.4.3.2.deregister.c @fault:confirms-deregistration-once @fault:deregistration-never-ends
  Scenario: The ZC repeats the deregistration response until the timeout
    Given a working link
    And the train asks to deregister with the reason other
    And the ZC confirms the deregistration
    When the tester falls silent
    Then the ZC repeats its deregistration response until the timeout, and no longer
    And the device is still alive

  @id:ZC-REG-007 @req:04011.2:5.4.2.2.table5 @fault:success-with-reason
  Scenario: Responses follow Table 5
    Given a working link
    And the train asks to deregister with the reason other
    And the ZC confirms the deregistration
    Then every packet of the device "has a legal response, with reason 0xFF for a success"

  @id:ZC-REG-008 @req:04011.2:5.1.3.3.a @req:04011.2:5.4.3.2.alone @fault:accepts-position-with-request
  Scenario Outline: A position report and a request to <request> may not share a packet
    Given a working link
    When the train adds a request to <request> to every position report
    Then the device discards them, and the link times out
    And the device is still alive

    Examples:
      | case | request    |
      | 01   | register   |
      | 02   | deregister |

  @id:ZC-REG-009 @req:04011.2:5.4.3.2.deregister.b @req:04011.2:5.4.3.2.table12 @fault:ignores-deregistration
  Scenario: The ZC confirms a deregistration with the reason 0xFF
    Given a working link
    When the train asks to deregister with the reason other
    Then the ZC confirms the deregistration

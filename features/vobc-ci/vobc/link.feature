@role:vobc
Feature: From heartbeat to control to deregistration, on the train

  @id:VCI-LINK-001 @req:04011.2:7.2.2.a.vobc @fault:ci-never-calls-again
  Scenario: The VOBC opens the link, and opens it again after a timeout
    Given a working link
    And the link has timed out
    Then the VOBC calls the CI of its own accord

  @id:VCI-LINK-002 @req:04011.2:7.3.2.2.1.ends @req:04011.2:7.2.2.b @req:04011.2:7.3.2.2.5.exclusive @tour
  @fault:ci-heartbeat-after-control @fault:ci-heartbeat-with-control @fault:ci-sends-seldom
  Scenario: In a communication section a control message goes out periodically, and no heartbeat
    When a link is set up and runs for 2 cycles
    Then the CI link carries nothing but a "control message" from the device, every cycle

  @id:VCI-LINK-003 @req:04011.2:7.3.2.1.period @interpretation:ci-period @fault:ci-period-too-short @fault:ci-sends-seldom
  Scenario: The VOBC's period is 300 to 1000 ms
    Given a working link
    Then the device's period on the CI link is 300 to 1000 ms

  @id:VCI-LINK-004 @req:04011.2:7.3.3.1.table38.note-1 @req:04011.2:7.3.3.1.table38 @fault:ci-refuses-default-echo
  Scenario: Heartbeats of the CI with default echoes do no harm
    When the CI's first heartbeats echo nothing
    Then the VOBC goes on to control messages on that connection

  @id:VCI-LINK-005 @req:04011.2:7.3.2.2.1.before @req:04011.2:7.3.2.2.1.table32 @needs:placeTrain @needs:driveTrain
  @fault:ci-no-heartbeat
  Scenario: Heartbeats begin before a communication section
    Given the train stands 20 m before a CI communication section
    Then heartbeats come before the control messages as the train runs into the section

  @id:VCI-LINK-006 @req:04011.2:7.3.2.2.2.when @needs:placeTrain @fault:ci-control-everywhere
  Scenario Outline: Control messages go with the maximum safe front: the <edge> of a communication section
    When the train's maximum safe front stands just <inside> the <edge> of a CI communication section
    Then the VOBC sends the CI control messages
    When the train's maximum safe front stands just <outside> the <edge> of a CI communication section
    Then the VOBC sends the CI no control message
    When the train's maximum safe front stands just <inside> the <edge> of a CI communication section
    Then the VOBC sends the CI control messages

    Examples:
      | case | edge  | inside | outside |
      | 01   | start | beyond | before  |
      | 02   | end   | before | beyond  |

  @id:VCI-DEREG-001 @req:04011.2:7.3.2.2.5.table37.note-2.1 @req:04011.2:7.3.2.2.5.table37 @req:04011.2:7.3.2.2.5.table37.note-1
  @needs:setService @fault:ci-leaves-unannounced @fault:ci-asks-once @fault:ci-request-with-city-frame
  Scenario: The request is repeated, alone, until it is answered
    Given a working link
    When the train leaves service while the CI withholds its reply
    Then the VOBC repeats its deregistration request to the CI every cycle
    And every packet of the device "holds nothing beside a deregistration request"

  @id:VCI-DEREG-002 @req:04011.2:7.3.2.2.5.table37.note-2.3 @req:04011.2:7.3.3.5.table42 @needs:setService @fault:ci-ignores-reply
  Scenario: The reply ends the link
    Given a working link
    And the train leaves service while the CI withholds its reply
    And the CI link carries a "deregistration request" from the device
    When the CI sends its deregistration reply
    Then the VOBC stops sending to the CI
    When the train returns to service and to the CI
    Then the device is still alive

  @id:VCI-DEREG-003 @req:04011.2:7.3.2.2.5.table37.note-2.1 @needs:setService @fault:ci-asks-for-ever
  Scenario: Without a reply the requests end at the timeout
    Given a working link
    And the train leaves service while the CI withholds its reply
    And the CI link carries a "deregistration request" from the device
    Then the requests of the VOBC end by its timeout once the CI is silent
    When the train returns to service and to the CI
    Then the device is still alive

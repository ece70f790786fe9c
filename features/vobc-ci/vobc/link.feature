@role:vobc
Feature: From heartbeat to control to deregistration, on the train
  A call is a heartbeat or a control message, and may take the call time: the timeout and the profile's
  "vobc.callTime".

  Rule: 04011.2 7.2.2 a) It is the VOBC that opens the connection

    @id:VCI-LINK-001 @req:04011.2:7.2.2.a.vobc @fault:ci-never-calls-again
    Scenario: The VOBC opens the link, and opens it again after a timeout
      Given a working link
      And the link has timed out
      Then the VOBC sends a "call"

  Rule: 04011.2 7.3.2.1 The VOBC sends periodically, with a period of 300 to 1000 ms

    @id:VCI-LINK-003 @req:04011.2:7.3.2.1.period @interpretation:ci-period @fault:ci-period-too-short @fault:ci-sends-seldom
    Scenario: The VOBC's period is 300 to 1000 ms
      Given a working link
      Then the VOBC keeps a period of 300 ms to 1000 ms
      And every "packet" of the VOBC has
        | period | 300 ms to 1000 ms | 通信周期 |

  Rule: 04011.2 7.3.2.2.1 The VOBC sends heartbeats before a communication section, and none once control messages have begun

    @id:VCI-LINK-002 @req:04011.2:7.3.2.2.1.ends @req:04011.2:7.2.2.b @req:04011.2:7.3.2.2.5.exclusive @tour
    @fault:ci-heartbeat-after-control @fault:ci-heartbeat-with-control @fault:ci-sends-seldom
    Scenario: In a communication section a control message goes out periodically, and no heartbeat
      When a link is set up and runs for 2 cycles
      Then under 04011.2:7.2.2.b, 04011.2:7.3.2.1.period:
      And the VOBC periodically sends a "control message" at least every 1000 ms
      And under 04011.2:7.3.2.2.1.ends:
      And the VOBC sends no "VOBC heartbeat" for 10 cycles
      And under 04011.2:7.3.2.2.5.exclusive:
      And the monitors find no breach of the rule

    @id:VCI-LINK-005 @req:04011.2:7.3.2.2.1.before @req:04011.2:7.3.2.2.1.table32 @needs:placeTrain @needs:driveTrain
    @fault:ci-no-heartbeat @fault:ci-bare-messages-with-content
    Scenario: Heartbeats begin before a communication section
      Given the train stands at a point 20 m before a communication section
      And the CI serves the VOBC
      And the answer time passes
      When the driver sets "speed" to 2 m/s
      Given the VOBC sends a "control message" within the call time + 30 s
      Then the "number of heartbeats before the first control message" is at least 1
      And under 04011.2:7.3.2.2.1.table32:
      And the monitors find no breach of the rule

  Rule: 04011.2 7.3.3.1 Table 38 note 1 The VOBC accepts heartbeats of the CI whose echo fields are default

    @id:VCI-LINK-004 @req:04011.2:7.3.3.1.table38.note-1 @req:04011.2:7.3.3.1.table38 @fault:ci-refuses-default-echo
    Scenario: Heartbeats of the CI with default echoes do no harm
      Given the VOBC sends a "call"
      When the tester goes on with packets with "default echoes"
      And the CI sends a "CI heartbeat"
      And 2 × the tester's cycle + 1 cycle passes
      And the tester goes on with packets with "the usual echoes"
      And the CI serves the VOBC
      Then the VOBC sends a "control message" within 2 × the answer time
      And the VOBC has sent no "deregistration request"
      And the "connection" is open or absent

  Rule: 04011.2 7.3.2.2.2 Control messages are sent just while the maximum safe front is in a CI communication section
    The points are those of the maximum safe front.

    @id:VCI-LINK-006 @req:04011.2:7.3.2.2.2.when @needs:placeTrain @fault:ci-control-everywhere
    Scenario Outline: Control messages go with the maximum safe front: the <edge> of a communication section
      When the train stands at a point just <inside> the <edge> of a communication section
      And the CI serves the VOBC
      Then the VOBC sends a "control message" within the call time + the answer time
      When the train stands at a point just <outside> the <edge> of a communication section
      And the CI serves the VOBC
      And the answer time passes
      Then the VOBC sends no "control message" for the call time
      When the train stands at a point just <inside> the <edge> of a communication section
      And the CI serves the VOBC
      Then the VOBC sends a "control message" within the call time + the answer time

      Examples:
        | case | edge  | inside | outside |
        | 01   | start | beyond | before  |
        | 02   | end   | before | beyond  |

  Rule: 04011.2 7.3.2.2.5 Table 37 notes 1 and 2 The request is repeated, alone, until the reply or the timeout, which ends the link
    The repetition time is as many cycles as surely lie within the timeout. The grace time is the answer time, or less
    where a timeout could pass for the effect of the reply.

    @id:VCI-DEREG-001 @req:04011.2:7.3.2.2.5.table37.note-2.1 @req:04011.2:7.3.2.2.5.table37 @req:04011.2:7.3.2.2.5.table37.note-1
    @needs:setService @fault:ci-leaves-unannounced @fault:ci-asks-once @fault:ci-request-with-city-frame @fault:ci-bare-messages-with-content
    Scenario: The deregistration request is repeated, alone, until it is answered
      Given a working link
      When the train leaves service while the CI withholds its reply
      Then the VOBC periodically sends only a "deregistration request" at least every 1000 ms for the repetition time
      And under 04011.2:7.3.2.2.5.table37, 04011.2:7.3.2.2.5.table37.note-1:
      And the monitors find no breach of the rule

    @id:VCI-DEREG-002 @req:04011.2:7.3.2.2.5.table37.note-2.3 @req:04011.2:7.3.3.5.table42 @needs:setService @fault:ci-ignores-reply
    Scenario: The deregistration reply ends the link
      Given a working link
      And the train leaves service while the CI withholds its reply
      And the VOBC sends a "deregistration request"
      When the CI sends a "deregistration reply"
      And the grace time passes
      Then the VOBC sends nothing for the quiet time
      And the "connection" is released or absent
      When the bench sets "VOBC's use of the link" to resumed
      Then the device is still alive

    @id:VCI-DEREG-003 @req:04011.2:7.3.2.2.5.table37.note-2.1 @needs:setService @fault:ci-asks-for-ever
    Scenario: Without a reply the deregistration requests end at the timeout
      Given a working link
      And the train leaves service while the CI withholds its reply
      And the VOBC sends a "deregistration request"
      When the CI falls silent
      Then the VOBC sends no "deregistration request" once the link has timed out
      When the bench sets "VOBC's use of the link" to resumed
      Then the device is still alive

Feature: Alarms
  Valid packets keep coming, so that the alarm cannot be that of a timeout.

  Rule: 04011.2 5.1.3.3 a), 6.1.3.3 a) The wayside records an alarm when a packet fails the legality check

    @id:*-ALARM-001 @rule:alarm-on-illegal @needs:readAlarms @fault:raises-no-alarm @fault:alarms-only-for-timeout
    Scenario: A packet that fails the legality check raises an alarm
      Given a working link
      And the alarms recorded so far are noted
      When the tester alternates its usual packets with packets with "a message 1 byte short, in lengths that agree"
      Then the device records an alarm

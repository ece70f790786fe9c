Feature: Alarms
  Valid packets keep coming, so that the alarm cannot be that of a timeout.

  @id:*-ALARM-001 @rule:alarm-on-illegal @needs:readAlarms @fault:raises-no-alarm @fault:alarms-only-for-timeout
  Scenario: A packet that fails the legality check raises an alarm
    Given a working link
    And the alarms recorded so far are noted
    When every other packet of the tester has "a message 1 byte short, in lengths that agree"
    Then the device records an alarm

Feature: Alarms

  @id:*-ALARM-001 @rule:alarm-on-illegal @needs:readAlarms @fault:raises-no-alarm
  Scenario: A packet that fails the legality check raises an alarm
    Given a working link
    And the alarms recorded so far are noted
    When the tester goes on with packets with "a message 1 byte short, in lengths that agree"
    Then the device records an alarm

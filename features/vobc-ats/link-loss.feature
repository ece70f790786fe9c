@interpretation:new-link-on-bare-udp
Feature: A lost link raises an alarm

  Rule: 04011.2 6.1.3.3 b) Each end raises an alarm when the link is lost

    @id:*-LOSS-001 @req:04011.2:6.1.3.3.b.7 @needs:readAlarms @fault:raises-no-alarm
    @fault:alarms-only-about-a-fan @fault:alarms-about-another-peer
    Scenario: The device raises an alarm when the link times out
      Given a working link
      And the alarms recorded so far are noted
      And the link has timed out
      Then the device records an alarm

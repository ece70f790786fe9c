@role:ats
Feature: Heartbeat and time

  @id:ATS-BEAT-001 @req:04011.2:6.3.2.2.1.cyclic @req:04011.2:6.2.2.b @interpretation:cyclic-on-ats-link @any-train @tour
  @fault:heartbeat-only-once
  Scenario: The heartbeat is sent cyclically
    Given a working link
    Then the "heartbeat" keeps coming on the ATS link

  @id:ATS-BEAT-002 @req:04011.2:6.3.2.2.1.table18 @any-train @fault:heartbeat-month-13
  Scenario: The heartbeat has the layout and ranges of Table 18
    Given a working link
    Then the "heartbeat" keeps coming on the ATS link
    And every packet of the device "has a heartbeat of six bytes, each within its range"

  @id:ATS-BEAT-003 @req:04011.2:6.3.2.2.1.table18.note @any-train @fault:heartbeat-in-utc @fault:clock-stands-still
  Scenario: The heartbeat gives local time
    Given a working link
    Then the heartbeat of the ATS follows local time

  @id:ATS-BEAT-004 @req:04011.2:6.3.5 @interpretation:ntp-service @any-train @tour
  @fault:no-ntp-service @fault:ntp-without-origin @fault:ntp-in-local-time
  Scenario: The ATS serves the time by NTP
    Given a working link
    Then the ATS answers an NTP request

@role:ats
Feature: Heartbeat and time

  Background:
    Given a working link

  Rule: 04011.2 6.3.2.2.1 The ATS sends its heartbeat cyclically

    @id:ATS-BEAT-001 @req:04011.2:6.3.2.2.1.cyclic @req:04011.2:6.2.2.b @interpretation:cyclic-on-ats-link @any-train @tour
    @fault:heartbeat-only-once
    Scenario: The heartbeat is sent cyclically
      Then the ATS periodically sends a "heartbeat" for the timeout + the allowance

  Rule: 04011.2 6.3.2.2.1 Table 18 The heartbeat gives the local date and time in 6 bytes

    @id:ATS-BEAT-002 @req:04011.2:6.3.2.2.1.table18 @any-train @fault:heartbeat-month-13
    Scenario: The heartbeat has the layout and ranges of Table 18
      When the timeout passes
      Then the monitors find no breach of the rule
      And every "heartbeat" of the ATS has
        | year   | 11 to 99 | 年   |
        | month  | 1 to 12  | 月   |
        | day    | 1 to 31  | 日   |
        | hour   | 0 to 23  | 小时 |
        | minute | 0 to 59  | 分钟 |
        | second | 0 to 59  | 秒钟 |

    @id:ATS-BEAT-003 @req:04011.2:6.3.2.2.1.table18.note @any-train @fault:heartbeat-in-utc @fault:clock-stands-still
    Scenario: The heartbeat gives local time
      Then the "gain of the heartbeat's clock in 6 s or more" is 0 s ± 1 s + the allowance
      And the "heartbeat's time zone less the profile's" is 0 h

  Rule: 04011.2 6.3.5 The ATS offers an NTP service

    @id:ATS-BEAT-004 @req:04011.2:6.3.5 @interpretation:ntp-service @any-train @tour
    @fault:no-ntp-service @fault:ntp-without-origin @fault:ntp-in-local-time @fault:heartbeat-a-month-behind
    Scenario: The ATS serves the time by NTP
      Then the ATS answers an NTP request

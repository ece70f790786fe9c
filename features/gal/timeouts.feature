@any-train
Feature: Timeouts
  A timeout is judged to within two cycles of the device and the tolerance: a cycle to take in the last packet,
  and a cycle to notice that no more have come.

  @id:*-TIME-001 @rule:timeout @tour @fault:times-out-early
  Scenario: The link holds through a silence just under the timeout
    Given a working link
    When the tester is silent for just under the timeout
    Then the device keeps the link beyond the timeout

  @id:*-TIME-002 @rule:timeout @rule:release @interpretation:release-on-bare-udp @tour @fault:times-out-late
  Scenario: The link is lost at the timeout
    Given a working link
    When the tester falls silent
    Then the device gives the link up at the timeout
    And the device is still alive

  @id:*-TIME-003 @rule:delay @interpretation:delay-from-echo @fault:accepts-stale-echo
  Scenario: Packets that are fresh in number but stale in echo are discarded
    Given a working link
    When the tester sends nothing but fresh numbers with an echo older than the timeout
    Then the device discards them, and the link times out
    And the device is still alive

  @id:*-TIME-004 @rule:release @fault:locks-out-after-timeout
  Scenario: A clean new link follows a timeout
    Given a working link
    And the link has timed out
    Then a new link can be set up

  @id:*-TIME-005 @rule:timeout-range @fault:times-out-late
  Scenario: The timeout lies between 3 and 9 s
    Given a working link
    When the tester falls silent
    Then the declared timeout lies between 3 and 9 s
    And the device gives the link up at the timeout
    And the device is still alive

  @id:*-TIME-006 @rule:wayside-never-calls @advisory @interpretation:release-on-bare-udp @fault:calls-lost-train
  Scenario: The wayside does not call a train whose link has timed out
    Given a working link
    And the link has timed out
    Then the device sends nothing more of its own accord
    And the device is still alive

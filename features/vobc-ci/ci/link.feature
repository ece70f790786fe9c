@role:ci @any-train
Feature: From heartbeat to control to deregistration

  @id:CI-LINK-001 @req:04011.2:7.3.3.1.when @req:04011.2:7.3.3.1.table38 @req:04011.2:7.3.2.2.1.table32
  @fault:no-heartbeat @fault:heartbeat-keeps-nothing-up @fault:status-before-control
  Scenario: Heartbeats are answered with heartbeats, and keep the link up
    When the train calls the CI with heartbeats
    Then the CI link carries nothing but a "CI heartbeat" from the device, beyond the timeout

  @id:CI-LINK-002 @req:04011.2:7.3.3.1.table38.note-2 @fault:no-heartbeat
  Scenario: A first heartbeat, whose age the CI cannot judge, earns a heartbeat
    When the train calls the CI with heartbeat packets that echo nothing
    Then the CI link carries a "CI heartbeat" from the device

  @id:CI-LINK-003 @req:04011.2:7.3.3.1.table38.note-2 @req:04011.2:7.3.3.2.when @fault:ignores-control-as-first-packet
  Scenario: A train that begins with control messages is answered
    When the train calls the CI with control packets that echo nothing
    Then the CI answers with a heartbeat or a status message
    When the train sends the CI control messages
    Then the CI link carries a "status message" from the device

  @id:CI-LINK-004 @req:04011.2:7.3.3.2.when @req:04011.2:7.2.2.b @req:04011.2:7.3.3.1.when @req:04011.2:7.3.3.5.exclusive @tour
  @fault:status-once @fault:status-every-fourth-cycle @fault:heartbeat-after-control @fault:heartbeat-with-status
  Scenario: Control messages end the heartbeats and earn a periodic status
    Given the train calls the CI with heartbeats
    And the CI has answered the heartbeats
    When the train sends the CI control messages
    Then the CI link carries nothing but a "status message" from the device, every cycle

  @id:CI-LINK-005 @req:04011.2:7.3.2.1.period @advisory @interpretation:ci-period @fault:period-too-short
  Scenario: The CI's period is 300 to 1000 ms
    Given a working link
    Then the device's period on the CI link is 300 to 1000 ms

  @id:CI-LINK-006 @req:04011.2:7.3.2.1.period @advisory @interpretation:ci-period @fault:refuses-period-<period>
  Scenario Outline: The CI serves a train whose period is <period> ms
    Given the train sends to the CI every <period> ms
    Then a new link can be set up
    And the CI link carries nothing but a "status message" from the device, beyond the timeout

    Examples:
      | case | period |
      | 01   | 300    |
      | 02   | 1000   |

  @id:CI-DEREG-001 @req:04011.2:7.3.3.5.when @req:04011.2:7.3.3.5.table42 @req:04011.2:7.3.2.2.5.table37 @fault:ignores-deregistration
  Scenario: A deregistration request is answered
    Given a working link
    When the train asks the CI to deregister it
    Then the CI link carries a "deregistration reply" from the device

  @id:CI-DEREG-002 @req:04011.2:7.3.3.5.when @fault:deregisters-only-after-control
  Scenario: A train that has sent only heartbeats can deregister
    Given the train calls the CI with heartbeats
    And the CI has answered the heartbeats
    When the train asks the CI to deregister it
    Then the CI link carries a "deregistration reply" from the device

  @id:CI-DEREG-003 @req:04011.2:7.3.2.2.5.table37.note-2.2 @req:04011.2:7.3.3.5.exclusive
  @fault:replies-once @fault:status-with-reply @fault:status-after-deregistration
  Scenario: The reply is repeated, alone, while the train goes on asking
    Given a working link
    When the train asks the CI to deregister it
    Then the CI link carries nothing but a "deregistration reply" from the device, every cycle

  @id:CI-DEREG-004 @req:04011.2:7.3.2.2.5.table37.note-2.2 @req:04011.2:7.1.3.3.d.2 @fault:replies-for-ever
  Scenario: The replies end with the link, and the train can come back
    Given a working link
    And the train asks the CI to deregister it
    And the CI link carries a "deregistration reply" from the device
    Then the replies of the CI end by its timeout once the train is silent
    And a new link can be set up

@role:zc @needs:readAlarms
Feature: Supervising the wayside's links (8.18.1)

  @id:ZC-ATP-LINK-001 @req:04018.1:8.18.1.a.wayside @fault:raises-no-alarm @fault:times-out-late
  Scenario: The link with a train fails
    Given a working link
    And the alarms recorded so far are noted
    When the tester falls silent
    Then the device gives the link up at the timeout
    And the device records an alarm
    And the device is still alive

  @id:ZC-ATP-LINK-002 @req:04018.1:8.18.1.b @needs:setWaysideLink @interpretation:safe-side-of-wayside
  @fault:ignores-interlocking-loss @fault:raises-no-alarm
  Scenario: The link with the interlocking fails
    Given a working link
    And the authority runs past the signal ahead
    And the alarms recorded so far are noted
    When the ZC's link with the interlocking is cut
    Then the ZC keeps the train short of it
    And the device records an alarm
    When the way is clear again
    Then the authority reaches past that place

  @id:ZC-ATP-LINK-003 @req:04018.1:8.18.1.c @needs:setWaysideLink @interpretation:safe-side-of-wayside
  @fault:ignores-neighbour-loss @fault:raises-no-alarm
  Scenario: The link with the neighbouring ZC fails
    Given the train stands at its place nearBoundary
    And a working link
    And the authority crosses the ZC boundary
    And the alarms recorded so far are noted
    When the ZC's link with the neighbour is cut
    Then the ZC keeps the train short of it
    And the device records an alarm
    When the way is clear again
    Then the authority reaches past that place

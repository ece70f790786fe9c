@sample:ats-ats
Feature: ATS changeover
  A changeover shows when the other host becomes the client. Where both hosts send one id, bench control or their
  addresses tell them apart. No connection joins the two standby hosts, so none between them can fail.

  @id:ATSATS-OVER-001 @req:04011.6:5.2.2.3.3.c.5 @interpretation:ats-ats-timing @tour @fault:never-changes-over
  @fault:changes-over-at-once
  Scenario: A lasting failure between the active hosts leads to a changeover
    Given all hosts of the two ATS are connected
    When the ATS link between the two active hosts breaks
    Then the ATS changes over to its standby, and not before the changeover delay
    And the new active ATS host connects to the neighbour

  @id:ATSATS-OVER-002 @req:04011.6:5.2.2.3.3.c.5 @fault:changes-over-at-once
  Scenario: A failure that ends within the delay leads to none
    Given all hosts of the two ATS are connected
    When the two active ATS hosts lose each other for half the changeover delay
    Then the ATS does not change over

  @id:ATSATS-OVER-003 @req:04011.6:5.2.2.3.3.c.5 @fault:changes-over-blindly
  Scenario: There is none when the standby cannot reach the neighbour either
    Given all hosts of the two ATS are connected
    When the ATS link between the neighbour's active host and both hosts of the device breaks
    Then the ATS does not change over

  @id:ATSATS-OVER-004 @req:04011.6:5.2.2.3.3.c.4 @fault:changes-over-for-standby-link
  Scenario Outline: There is none for a failure between <hosts>
    Given all hosts of the two ATS are connected
    When the ATS link between <hosts> breaks
    Then the ATS does not change over

    Examples:
      | case | hosts                                                |
      | 01   | the neighbour's active host and the device's standby |
      | 02   | the device's active host and the neighbour's standby |

  @id:ATSATS-OVER-005 @req:04011.6:5.2.2.3.3.c.4 @needs:readAlarms @fault:no-alarm-for-standby-link
  Scenario Outline: An alarm is raised for a failure between <hosts>
    Given all hosts of the two ATS are connected
    And the alarms of the ATS's start-up have passed
    When the ATS link between <hosts> breaks
    And the timeout of the ATS link passes
    Then the ATS raises an alarm about its neighbour

    Examples:
      | case | hosts                                                |
      | 01   | the neighbour's active host and the device's standby |
      | 02   | the device's active host and the neighbour's standby |

  @id:ATSATS-OVER-006 @req:04011.6:5.2.2.3.3.c.4 @fault:changes-over-for-one-network
  Scenario: There is none while one network works
    Given the two ATS have networks A and B
    And all hosts of the two ATS are connected
    When the ATS link between the two active hosts on network A breaks
    Then the ATS does not change over

  @id:ATSATS-OVER-007 @req:04011.6:5.2.2.3.3.c.2 @fault:changes-over-without-reconnecting
  Scenario: Reconnecting is tried first
    Given all hosts of the two ATS are connected
    When the neighbour's active host falls silent towards the active ATS host
    Then the active ATS host tries to reconnect before any changeover

  @id:ATSATS-OVER-008 @req:04011.6:5.2.2.3.3.c.1 @needs:setAtsStandbySync @fault:standby-talks-out-of-step
  Scenario: A standby that is out of step keeps away from the neighbour
    Given all hosts of the two ATS are connected
    When the ATS's standby host is out of step with its active host
    And the ATS link between the two active hosts breaks
    Then the ATS does not change over
    And the standby ATS host sends the neighbour nothing

@sample:ats-ats
Feature: ATS changeover
  A changeover shows when the other host becomes the client. Where both hosts send one id, bench control or their
  addresses tell them apart. No connection joins the two standby hosts, so none between them can fail.

  Rule: 04011.6 5.2.2.3.3 c) 5) A changeover needs a failure between the active hosts that lasts a set 2 s to 4 s, while the standby still reaches the neighbour
    The delay may run from the last frame, from the break itself, or from the link timeout that follows it.

    @id:ATSATS-OVER-001 @req:04011.6:5.2.2.3.3.c.5 @interpretation:ats-ats-timing @tour @fault:never-changes-over
    @fault:changes-over-at-once @fault:sends-no-cyclic-data-after-a-changeover
    Scenario: A lasting failure between the active hosts leads to a changeover after the set delay
      Given all hosts of the two ATS are connected
      When the bench sets "link between the two active hosts" to broken
      Then the declared "changeover delay" is 2 s to 4 s
      And the ATS changes over no sooner than the changeover delay - the longer cycle and no later than the timeout + the changeover delay + 3 cycles
      When the bench sets "connections between the two ATS" to restored
      Then under 04011.6:5.2.2.2.client:
      And the ATS sends a "frame" with
        | client         | the ATS |
        | receiving host | active  |
      And under 04011.6:5.2.3.3.3:
      And the ATS periodically sends a "station display" with gaps under the data cycle + 1 cycle for 3 × (the data cycle + the settling time)

    @id:ATSATS-OVER-010 @req:04011.6:5.2.2.3.3.c.5 @interpretation:ats-ats-timing @needs:setAtsStandbySync
    @fault:never-changes-over-after-a-changeover
    Scenario: A second lasting failure leads to a changeover back
      Given all hosts of the two ATS are connected
      And the bench sets "host in charge" to the other one
      And the bench sets "ATS's standby host" to in step
      And the "list of connections that are not open" is empty
      When the bench sets "link between the two active hosts" to broken
      Then the ATS changes over no sooner than the changeover delay - the longer cycle and no later than the timeout + the changeover delay + 3 cycles

    @id:ATSATS-OVER-002 @req:04011.6:5.2.2.3.3.c.5 @fault:changes-over-at-once
    Scenario: A failure that ends within the changeover delay leads to no changeover
      Given all hosts of the two ATS are connected
      When the bench sets "link between the two active hosts" to broken
      And the changeover delay ÷ 2 passes
      And the bench sets "link between the two active hosts" to restored
      Then the ATS does not change over

    @id:ATSATS-OVER-012 @req:04011.6:5.2.2.3.3.c.5 @needs:readAtsHostInCharge @needs:readNeighbourAtsLink
    @fault:changes-over-though-recovered
    Scenario: No changeover follows once a link that had timed out is up again
      Given all hosts of the two ATS are connected
      When the bench sets "link between the two active hosts" to silent
      And the timeout + the allowance passes
      And the bench sets "link between the two active hosts" to restored
      Then the host that is in charge once the link is up stays so for the changeover delay + the allowance

    @id:ATSATS-OVER-003 @req:04011.6:5.2.2.3.3.c.5 @fault:changes-over-blindly
    Scenario: There is no changeover when the standby cannot reach the neighbour either
      Given all hosts of the two ATS are connected
      When the bench sets "link between the neighbour's active host and both hosts of the device" to broken
      Then the ATS does not change over

  Rule: 04011.6 5.2.2.3.2 Table 1, note c: The standby host drops frames with another protocol version too
    It shows what it takes in by whether it counts as reaching the neighbour, which a changeover needs.

    @id:ATSATS-OVER-011 @req:04011.6:5.2.2.3.2.table1.note-c @fault:accepts-another-protocol-version-while-on-standby
    Scenario: Frames with another protocol version do not restore the standby's link
      Given all hosts of the two ATS are connected
      And the bench sets "link between the neighbour's active host and the device's standby" to silent
      And the timeout + the allowance passes
      And the bench sets "link between the two active hosts" to broken
      And the "number of changeovers that follow" is 0
      When the bench sets "protocol version for the device's standby" to wrong
      Then the "number of changeovers that follow" is 0
      When the bench sets "protocol version for the device's standby" to right
      Given the "number of changeovers that follow" is 1

  Rule: 04011.6 5.2.2.3.3 c) 4) Only a failure between the two active hosts leads to a changeover; one that involves a standby raises an alarm

    @id:ATSATS-OVER-004 @req:04011.6:5.2.2.3.3.c.4 @fault:changes-over-for-standby-link
    Scenario Outline: There is no changeover for a failure between <hosts>
      Given all hosts of the two ATS are connected
      When the bench sets "link between <hosts>" to broken
      Then the ATS does not change over

      Examples:
        | case | hosts                                                |
        | 01   | the neighbour's active host and the device's standby |
        | 02   | the device's active host and the neighbour's standby |

    @id:ATSATS-OVER-005 @req:04011.6:5.2.2.3.3.c.4 @needs:readAlarms @fault:no-alarm-for-standby-link
    Scenario Outline: An alarm is raised for a failure between <hosts>
      Given all hosts of the two ATS are connected
      And the alarms of the ATS's start-up have passed
      When the bench sets "link between <hosts>" to broken
      And the timeout + the allowance passes
      Then the ATS records an alarm

      Examples:
        | case | hosts                                                |
        | 01   | the neighbour's active host and the device's standby |
        | 02   | the device's active host and the neighbour's standby |

    @id:ATSATS-OVER-006 @req:04011.6:5.2.2.3.3.c.4 @fault:changes-over-for-one-network
    Scenario: There is no changeover while one network joins the active hosts
      Given the profile declares "network B" as present
      And all hosts of the two ATS are connected
      When the bench sets "link between the two active hosts on network A" to broken
      Then the ATS does not change over

  Rule: 04011.6 5.2.2.3.3 c) 2) After link loss, reconnecting is tried before a changeover is considered

    @id:ATSATS-OVER-007 @req:04011.6:5.2.2.3.3.c.2 @fault:changes-over-without-reconnecting
    Scenario: The active host tries a new connection before any changeover
      Given all hosts of the two ATS are connected
      When the bench sets "link between the two active hosts" to silent
      Then the "first reaction of the active host" is a new connection

    @id:ATSATS-OVER-009 @req:04011.6:5.2.2.3.3.c.2 @fault:changes-over-when-closed
    Scenario: There is no changeover when the connections can be opened again
      Given all hosts of the two ATS are connected
      When the bench sets "link between the two active hosts" to closed once
      Then the ATS does not change over

  Rule: 04011.6 5.2.2.2 Whichever of the neighbour's hosts is active is the client, and is served

    @id:ATSATS-OVER-013 @req:04011.6:5.2.2.2.server @interpretation:ats-ats-channels @advisory
    @fault:stays-with-former-neighbour
    Scenario: The ATS works with the neighbour's other host once that has taken charge
      Given all hosts of the two ATS are connected
      And the bench sets "neighbour's host in charge" to the other one
      When the answer time passes
      Then the ATS periodically sends a "station display" with gaps under the data cycle + the timeout for 2 × (the data cycle + the settling time)
      And the ATS answers its neighbour's skip-stop commands

  Rule: 04011.6 5.2.2.3.3 c) 1) A standby host talks to the neighbour only once it is in step with its own active host

    @id:ATSATS-OVER-008 @req:04011.6:5.2.2.3.3.c.1 @needs:setAtsStandbySync @fault:standby-talks-out-of-step
    Scenario: A standby that is out of step keeps away from the neighbour
      Given all hosts of the two ATS are connected
      When the bench sets "ATS's standby host" to out of step
      And the bench sets "link between the two active hosts" to broken
      Then the ATS does not change over
      And the ATS sends no "frame from the standby host"

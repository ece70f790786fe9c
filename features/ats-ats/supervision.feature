@sample:ats-ats
Feature: ATS–ATS link supervision
  Link loss need not show on the wire, so its moment is read through bench control.

  Rule: 04011.6 5.2.2.3.3 b) 1), 2) The link counts as lost when nothing has come for the timeout, which is set from 3 s to 9 s, with 6 s recommended

    @id:ATSATS-TIME-001 @req:04011.6:5.2.2.3.3.b.2.timeout @needs:readNeighbourAtsLink @fault:times-out-early
    @fault:times-out-late
    Scenario: The ATS counts the link to a silent neighbour as lost at the timeout
      Given a working link
      And the ATS shows "link to the neighbour" as up
      When the neighbouring ATS falls silent
      Then the declared "timeout" is 3 s to 9 s
      And the ATS counts the link as lost no sooner than the timeout - 1 cycle and no later than the timeout + 2 cycles

    @id:ATSATS-TIME-005 @req:04011.6:5.2.2.3.3.b.2.timeout @interpretation:ats-ats-heartbeats @advisory
    @needs:readNeighbourAtsLink @fault:ignores-heartbeats
    Scenario: The neighbour's heartbeats alone keep the link up
      Given a working link
      And the ATS shows "link to the neighbour" as up
      When the bench sets "neighbour's frames" to heartbeats only
      Then the ATS goes on showing "link to the neighbour" as up for the timeout + the allowance + 100 ms

    @id:ATSATS-TIME-008 @req:04011.6:5.2.2.3.3.b.2.timeout @req:04011.6:5.2.2.3.3.b.2.recovery
    @needs:readNeighbourAtsLink @fault:times-network-<network>-only
    Scenario Outline: The link stays up while network <network> alone is silent
      Given the profile declares "network B" as present
      And a working link
      And the ATS shows "link to the neighbour" as up
      When the bench sets "silent network" to <network>
      Then the ATS goes on showing "link to the neighbour" as up for the timeout + the allowance + 100 ms

      Examples:
        | case | network |
        | 01   | A       |
        | 02   | B       |

  Rule: 04011.6 5.2.2.3.3 b) 2) Correct data on either network restores the link

    @id:ATSATS-TIME-002 @req:04011.6:5.2.2.3.3.b.2.recovery @fault:never-recovers @fault:<fault>
    Scenario Outline: Network <network> alone restores the ATS–ATS link
      Given the profile declares "network B" as present
      And a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS falls silent
      And the timeout + the allowance passes
      And the bench sets "network on which the neighbour speaks again" to <network>
      Then the ATS answers its neighbour's skip-stop commands

      Examples:
        | case | network | fault     |
        | 01   | A       | deaf-on-a |
        | 02   | B       | deaf-on-b |

    @id:ATSATS-TIME-007 @req:04011.6:5.2.2.3.3.b.2.recovery @needs:readNeighbourAtsLink @fault:never-recovers
    Scenario Outline: The ATS counts the link as up again when network <network> alone is back
      Given the profile declares "network B" as present
      And a working link
      And the neighbouring ATS falls silent
      And the timeout + the allowance passes
      And the ATS shows "link to the neighbour" as lost
      When the bench sets "network on which the neighbour speaks again" to <network>
      Then the ATS shows "link to the neighbour" as up

      Examples:
        | case | network |
        | 01   | A       |
        | 02   | B       |

    @id:ATSATS-TIME-012 @req:04011.6:5.2.2.3.3.b.2.recovery @needs:readNeighbourAtsLink
    @fault:never-recovers-on-one-network
    Scenario Outline: The link is lost and restored while only network <network> is connected
      Given the profile declares "network B" as present
      And a working link
      And the bench sets "only network" to <network>
      When the neighbouring ATS falls silent
      And the timeout + the allowance passes
      Then under 04011.6:5.2.2.3.3.b.2.timeout:
      And the ATS shows "link to the neighbour" as lost
      When the bench sets "network on which the neighbour speaks again" to <network>
      Then under 04011.6:5.2.2.3.3.b.2.recovery:
      And the ATS shows "link to the neighbour" as up
      When the tester's cycle + the allowance passes
      Then under 04011.6:5.2.2.3.2.table1.echo:
      And the ATS goes on sending a "frame with an echo" for 2 × the allowance with
        | lag of the echo               | less than the allowance |
        | error in the cycle of receipt | 0 ms ± the allowance    |
      And under 04011.6:5.2.3.3.3:
      And the ATS sends a "station display"

      Examples:
        | case | network |
        | 01   | A       |
        | 02   | B       |

    @id:ATSATS-TIME-010 @req:04011.6:5.2.2.3.3.b.2.timeout @needs:readNeighbourAtsLink @fault:overlooks-held-frames
    Scenario: New connections on which nothing comes do not restore the link
      Given a working link
      When the neighbouring ATS falls silent
      And the timeout + the allowance passes
      And the bench sets "connections between the two ATS" to new ones
      Then the ATS goes on showing "link to the neighbour" as lost for the settling time

  Rule: 04011.6 5.2.2.3.3 b) 4) Link loss raises an alarm

    @id:ATSATS-TIME-003 @req:04011.6:5.2.2.3.3.b.4 @needs:readAlarms @fault:no-alarm-for-link-loss
    @fault:alarms-about-others-only
    Scenario: The loss of the link to the neighbouring ATS raises an alarm
      Given a working link
      And the alarms of the ATS's start-up have passed
      When the neighbouring ATS falls silent
      And the timeout + the allowance passes
      Then the ATS records an alarm

    @id:ATSATS-TIME-011 @req:04011.6:5.2.2.3.3.b.4 @needs:readAlarms @fault:records-no-alarm-again
    Scenario Outline: A second loss raises an alarm when the link between the active hosts alone is <state>
      Given all hosts of the two ATS are connected
      And the neighbouring ATS falls silent
      And the timeout + the allowance passes
      And the bench sets "protocol version with which the neighbour speaks again" to right
      And the alarms of the ATS's start-up have passed
      When the bench sets "link between the two active hosts" to <state>
      And the timeout + the allowance passes
      Then the ATS records an alarm

      Examples:
        | case | state  |
        | 01   | silent |
        | 02   | broken |

  Rule: 04011.6 5.2.2.3.3 b) 3) Cyclic data that is as late as the timeout counts as link loss or packet loss
    A delay that sets in at once shows by any way of measuring it. A final delay is reached so slowly that no gap between
    two frames reaches the timeout.

    @id:ATSATS-TIME-006 @req:04011.6:5.2.2.3.3.b.3 @needs:readAlarms @needs:readNeighbourAtsLink
    @fault:overlooks-held-frames
    Scenario: Frames of the neighbour that are suddenly later than the timeout count as loss
      Given a working link
      And the ATS shows "link to the neighbour" as up
      And the alarms of the ATS's start-up have passed
      When the bench sets "delay of the neighbour's frames" to the timeout + the allowance + the tester's cycle
      Then the ATS shows "sign of loss" as a lost link or an alarm

    @id:ATSATS-TIME-004 @req:04011.6:5.2.2.3.3.b.3 @interpretation:ats-ats-creeping-delay @advisory @needs:readAlarms
    @needs:readNeighbourAtsLink @fault:accepts-late-frames
    Scenario: Frames of the neighbour that are later than the timeout count as loss
      Given a working link
      And the ATS shows "link to the neighbour" as up
      And the alarms of the ATS's start-up have passed
      When the bench sets "final delay of the neighbour's frames" to the timeout + the allowance + the tester's cycle
      Then the ATS shows "sign of loss" as a lost link or an alarm

    @id:ATSATS-TIME-009 @req:04011.6:5.2.2.3.3.b.3 @interpretation:ats-ats-creeping-delay @advisory
    @needs:readNeighbourAtsLink @fault:finds-delay-too-soon
    Scenario: Frames of the neighbour that are not quite as late as the timeout keep the link up
      Given the declared "timeout" is more than the allowance + the tester's cycle
      And a working link
      And the ATS shows "link to the neighbour" as up
      When the bench sets "delay of the neighbour's frames" to the timeout - the allowance - the tester's cycle
      Then the ATS goes on showing "link to the neighbour" as up for 2 × the timeout

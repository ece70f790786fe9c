@sample:ats-ats
Feature: ATS–ATS connections
  The suite plays the neighbouring line's ATS with both its hosts. Each line's active host is the client of the other's two.
  The settling time is one of the device's cycles plus the tolerance.

  Rule: 04011.6 5.2.2.2 The active host opens 4 connections, on A and B to both of the neighbour's hosts, and sends its line's data there

    @id:ATSATS-CONN-001 @req:04011.6:5.2.2.2.client @tour @fault:ignores-standby-neighbour @fault:connects-on-a-only
    Scenario: The active host connects to both of the neighbour's hosts on both networks
      Given the profile declares "network B" as present
      And the profile declares "neighbour's standby host" as present
      And a working link
      When 3 × the settling time passes
      Then the "list of unsteady connections as a client" is empty

    @id:ATSATS-CONN-008 @req:04011.6:5.2.2.2.client @fault:data-as-server
    Scenario: The line's data travels on connections that the ATS opened
      Given a working link
      Then the ATS sends a "data frame" whose "client" is the ATS

  Rule: 04011.6 5.2.2.2 Active and standby host both accept the neighbour's connections on both networks; Figure 2 gives port 9900, and the suite uses the profile's

    @id:ATSATS-CONN-002 @req:04011.6:5.2.2.2.server @fault:standby-does-not-listen
    Scenario: Both hosts take the neighbour's connections on both networks
      Given the profile declares "network B" as present
      And the profile declares "device's standby host" as present
      And a working link
      When 3 × the settling time passes
      Then the "list of unsteady connections as a server" is empty

  Rule: 04011.6 5.2.2.1, 5.2.2.3.2 Table 1: The ATS is on two networks, and the A and B copies of a frame carry the same dual-network number

    @id:ATSATS-CONN-003 @req:04011.6:5.2.2.1.networks @req:04011.6:5.2.2.3.2.table1.dual-same @fault:sends-on-a-only
    @fault:numbers-networks-apart
    Scenario: Every frame of the ATS travels on both networks
      Given the profile declares "network B" as present
      And a working link
      Then under 04011.6:5.2.2.1.networks:
      And the "list of frames that came on one network only" is empty
      And under 04011.6:5.2.2.3.2.table1.dual-same:
      And the monitors find no breach of the rule

    @id:ATSATS-CONN-004 @req:04011.6:5.2.2.1.networks @fault:<fault> @fault:sends-no-cyclic-data-on-one-network
    Scenario Outline: The ATS–ATS link survives the failure of network <network>
      Given the profile declares "network B" as present
      And a working link
      And the ATS answers its neighbour's skip-stop commands
      And the ATS sends a "station display"
      When the bench sets "broken network" to <network>
      Then the ATS goes on sending a "frame" for the settling time
      And the ATS answers its neighbour's skip-stop commands
      When the settling time passes
      Then the ATS sends a "station display"

      Examples:
        | case | network | fault     |
        | 01   | A       | deaf-on-b |
        | 02   | B       | deaf-on-a |

  Rule: 04011.6 5.2.3.2 The line's data goes to the neighbour's active host

    @id:ATSATS-CONN-005 @req:04011.6:5.2.3.2 @interpretation:ats-ats-channels @advisory @fault:data-to-standby-only
    Scenario: The line's data reaches the neighbour's active host
      Given a working link
      Then the ATS sends a "data frame" whose "receiving host" is active

  Rule: 04011.6 5.2.2.3.3 b) 5) A broken connection is opened again at once
    The standard gives no figure. The device has its response time, but no more than the timeout.

    @id:ATSATS-CONN-006 @req:04011.6:5.2.2.3.3.b.5 @interpretation:ats-ats-timing @fault:reconnects-slowly
    Scenario: The ATS opens a closed connection again within its response time
      Given a working link
      When the bench sets "connections that the ATS opened" to closed
      Then the ATS shows "list of connections not yet opened again" as empty within the time that counts as at once

  Rule: 04011.6 5.2.3.3.2 Heartbeats, which are frames without packets, are sent cyclically
    The gaps are measured on each connection that the ATS opened.

    @id:ATSATS-CONN-007 @req:04011.6:5.2.3.3.2 @interpretation:ats-ats-heartbeats @fault:no-heartbeats
    Scenario: No connection of the ATS is left without a frame for as long as the timeout
      Given a working link
      Then the ATS periodically sends a "frame" with gaps under the timeout for the timeout + the settling time
      And the ATS sends a "heartbeat"

    @id:ATSATS-CONN-009 @req:04011.6:5.2.3.3.2 @interpretation:ats-ats-heartbeats @fault:no-heartbeats
    Scenario: Heartbeats recur while the ATS is connected to both of the neighbour's hosts
      Given the profile declares "neighbour's standby host" as present
      And a working link
      Then the ATS periodically sends a "frame without packets" with gaps under the timeout for 2 × the timeout

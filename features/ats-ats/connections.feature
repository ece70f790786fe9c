@sample:ats-ats
Feature: ATS–ATS connections
  The suite plays the neighbouring line's ATS with both its hosts. Each line's active host is the client of the other's two.

  @id:ATSATS-CONN-001 @req:04011.6:5.2.2.2.client @req:04011.6:5.2.1 @tour @fault:ignores-standby-neighbour
  Scenario: The active host connects to both of the neighbour's hosts
    Given the two ATS have networks A and B
    And the neighbour has a standby ATS host
    And the link between the two ATS works
    Then the ATS is connected as a client on every network, with active and standby host

  @id:ATSATS-CONN-002 @req:04011.6:5.2.2.2.server @req:04011.6:5.2.1 @fault:standby-does-not-listen
  Scenario: Both hosts take the neighbour's connections
    Given the two ATS have networks A and B
    And the device has a standby ATS host
    And the link between the two ATS works
    Then the ATS is connected as a server on every network, with active and standby host

  @id:ATSATS-CONN-003 @req:04011.6:5.2.2.1.networks @req:04011.6:5.2.2.3.2.table1.dual-same @fault:sends-on-a-only
  @fault:numbers-networks-apart
  Scenario: Every frame travels on both networks
    Given the two ATS have networks A and B
    And the link between the two ATS works
    Then the ATS sends each of its frames on both networks
    And nothing that the ATS sent to its neighbour breaks this

  @id:ATSATS-CONN-004 @req:04011.6:5.2.2.1.networks @fault:<fault>
  Scenario Outline: The link survives the failure of network <network>
    Given the two ATS have networks A and B
    And the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When network <network> between the two ATS fails
    Then the ATS goes on sending to its neighbour
    And the ATS answers its neighbour's skip-stop commands

    Examples:
      | case | network | fault     |
      | 01   | A       | deaf-on-b |
      | 02   | B       | deaf-on-a |

  @id:ATSATS-CONN-005 @req:04011.6:5.2.3.2 @interpretation:ats-ats-channels @advisory @fault:data-to-standby-only
  Scenario: The line's data reaches the neighbour's active host
    Given the link between the two ATS works
    Then the ATS sends its line's data to the neighbour's active host

  @id:ATSATS-CONN-006 @req:04011.6:5.2.2.3.3.b.5 @interpretation:ats-ats-timing @fault:reconnects-slowly
  Scenario: A closed connection is opened again at once
    Given the link between the two ATS works
    Then the ATS opens its connections again at once when the neighbour closes them

  @id:ATSATS-CONN-007 @req:04011.6:5.2.3.3.2 @interpretation:ats-ats-timing @fault:no-heartbeats
  Scenario: No connection is left without frames
    Given the link between the two ATS works
    Then the ATS keeps each connection that it opened alive with heartbeats

  @id:ATSATS-CONN-008 @req:04011.6:5.2.2.2.client @fault:data-as-server
  Scenario: The line's data travels in the line's own channel group
    Given the link between the two ATS works
    Then the ATS sends its line's data on connections that it opened

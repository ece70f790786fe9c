@any-train @safety-layer
Feature: Redundant networks

  Rule: 04011.2 5.1.1, 6.1.1, 7.1.1 The two ends talk over two redundant networks, A to A and B to B

    @id:*-SAFE-001 @rule:two-networks @variant:<variant> @fault:deaf-on-network-<left> @fault:mute-on-network-<left>
    Scenario Outline: Traffic continues on network <left> alone
      Given the profile declares "network B" as present
      And a working link
      When the bench sets "broken network" to <cut>
      Then the device keeps the link beyond the timeout

      Examples:
        | case | left | cut | variant |
        | 01   | A    | B   | rssp-1  |
        | 02   | B    | A   | rssp-2  |

@any-train @safety-layer
Feature: Redundant networks

  @id:*-SAFE-001 @rule:two-networks @variant:<variant> @fault:deaf-on-network-<left> @fault:mute-on-network-<left>
  Scenario Outline: Traffic continues on network <left> alone
    Given the link runs on networks A and B
    And a working link
    When network <cut> of the link is cut
    Then the device keeps the link beyond the timeout

    Examples:
      | case | left | cut | variant |
      | 01   | A    | B   | rssp-1  |
      | 02   | B    | A   | rssp-2  |

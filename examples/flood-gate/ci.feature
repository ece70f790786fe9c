Feature: The interlocking beside a flood gate

  Background:
    Given a working link

  Rule: FG 3.1, 3.3 The CI gives or withholds its permission in every cycle

    @id:GCI-003 @role:ci @req:FG:3.1 @fault:sends-rarely
    Scenario: The gate command comes periodically
      Then under FG:3.1, FG:3.3:
      And the CI periodically sends a "gate command" for 5 cycles

  Rule: FG 4.3 The CI answers a close request with its permission within 1 s

    @id:GCI-001 @req:FG:4.3 @fault:never-permits
    Scenario: A close request earns the permission within 1 s
      Given the CI steadily sends a "gate command" whose "permission" is withheld
      When the gate sends a "gate status" with
        | water level   | 30 cm |
        | close request | yes   |
      Then the CI sends a "gate command" whose "permission" is given within 1 s

  Rule: FG 4.4 A gate that is silent for the timeout puts the tunnel signal to stop

    @id:GCI-002 @req:FG:4.4 @needs:readTunnelSignal @fault:ignores-silence @fault:stops-early
    Scenario: The tunnel signal goes to stop at the timeout
      Given the CI shows "tunnel signal" as proceed
      When the gate falls silent
      Then the CI goes on showing "tunnel signal" as proceed for the timeout - 2 cycles - the tolerance
      And the CI shows "tunnel signal" as stop within the timeout + 1 cycle

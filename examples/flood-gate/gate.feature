Feature: The flood gate

  Rule: FG 3.1, 3.2 The gate reports its state in every cycle, with a water level of 0 to 500 cm

    @id:GATE-001 @role:gate @req:FG:3.1 @fault:illegal-level @fault:sends-rarely
    Scenario: The gate status comes periodically, with legal values
      Given a working link
      Then the gate periodically sends a "gate status" for 5 cycles
      And under FG:3.2:
      And every "gate status" of the gate has
        | water level | 0 cm to 500 cm |

  Rule: FG 4.1 From a water level of 30 cm on, the gate asks to close

    @id:GATE-002 @req:FG:4.1 @needs:setWater @fault:never-asks
    Scenario: High water brings a close request
      Given a working link
      When the bench sets "water" to high
      Then the gate steadily sends a "gate status" with
        | water level   | at least 30 cm |
        | close request | yes            |

  Rule: FG 4.2 The gate closes only with permission, and then within its travel time

    @id:GATE-003 @req:FG:4.2 @needs:setWater @fault:<fault>
    Scenario Outline: A flooded gate stays open while the permission is <permission>, and closes once it is given
      Given a working link
      And the CI sends a "gate command" whose "permission" is <permission>
      When the bench sets "water" to high
      Then the gate goes on sending a "gate status" whose "position" is open for the travel time + 3 cycles
      When the CI sends a "gate command" whose "permission" is given
      Then the gate sends a "gate status" whose "position" is closed within the travel time + 1 cycle

      Examples:
        | case | permission | fault                    |
        | 01   | withheld   | closes-unasked           |
        | 02   | 0x00       | takes-illegal-permission |
        | 03   | 0xAB       | closes-slowly            |

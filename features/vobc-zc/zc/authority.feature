@role:zc
Feature: The movement authority (Table 4)

  Rule: 04011.2 5.4.2.1, 5.2.2 b) A train that qualifies for an authority gets it periodically

    @id:ZC-MA-001 @req:04011.2:5.4.2.1.cyclic @req:04011.2:5.2.2.b @any-train @tour @fault:authority-every-third-cycle @fault:skips-every-fourth-cycle
    Scenario: The authority is sent periodically
      Given a working link
      Then the ZC periodically sends a "train control message" in every packet for 12 cycles

  Rule: 04011.2 5.4.2.1 Table 4 The train control message has legal values only, and an MA length of 49 to 429 that matches its content

    @id:ZC-MA-002 @req:04011.2:5.4.2.1.table4 @tour @fault:ma-length-counts-itself @fault:illegal-destination
    Scenario: The authority has the layout, length and values of Table 4
      When a link is set up and runs for 5 cycles
      Then every "train control message" of the ZC has
        | MA length               | 49 to 429                    |
        | MA direction            | 0x55 or 0xAA                 |
        | stop guarantee request  | 0x55 or 0xAA                 |
        | overlap validity        | 0x55 or 0xAA or 0xFF         |
        | point count             | 0 to 20                      |
        | PSD count               | 0 to 10                      |
        | ESB count               | 0 to 10                      |
        | turnback button         | 0x55 or 0xAA                 |
        | restriction count       | 0 to 10                      |
        | ZC to ZC delay          | 0 ms to 10000 ms             |
        | emergency brake command | 0x55 or 0xAA                 |
        | destination attribute   | 0x55 or 0xAA or 0xCC or 0xFF |
        | signal aspect           | 0x55 or 0xAA or 0xFF         |
      And the monitors find no breach of the rule

  Rule: 04011.2 5.4.2.1 Table 4, 5.4.1 The MA direction points from the authority's start to its end, as the line's up or down

    @id:ZC-MA-003 @req:04011.2:5.4.2.1.table4.direction @req:04011.2:5.4.1.direction @any-train @fault:wrong-ma-direction
    Scenario: The authority runs in the train's direction
      Given a working link
      Then the ZC steadily sends a "train control message" with
        | MA direction     | the train's direction           |
        | protection point | more than the minimum safe rear |

  Rule: 04011.2 5.4.1 An offset counts from the start of its section in the map's up direction, and so lies within that section

    @id:ZC-MA-004 @req:04011.2:5.4.1.offsets @fault:offsets-from-track-start
    Scenario: The offsets of an authority count from the start of their section
      When a link is set up and runs for 3 cycles
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.4.2.1 Table 4 note b 1) The authority starts at the minimum safe rear, or at most the rollback distance behind it

    @id:ZC-MA-005 @req:04011.2:5.4.2.1.table4.note-b.1 @any-train @tour
    @fault:start-ahead-of-rear @fault:start-too-far-back @fault:start-stays-behind
    Scenario: The authority starts at the train's rear, and follows it
      Given a working link
      Then the ZC steadily sends a "movement authority" with
        | MA start | the rollback distance behind the minimum safe rear to the minimum safe rear |
      When the train moves up by the rollback distance + 2 m
      Then under 04011.2:5.4.2.1.table4.note-b.1, 04018.1:8.4.1.a:
      And the ZC steadily sends a "movement authority" with
        | MA start | the rollback distance behind the minimum safe rear to the minimum safe rear |

  Rule: 04011.2 5.4.2.1 Table 4 note c 2) With a valid overlap the obstacle is where the overlap starts; otherwise it is default

    @id:ZC-MA-006 @req:04011.2:5.4.2.1.table4.note-c.2.obstacle @fault:obstacle-with-invalid-overlap
    Scenario: An authority has an obstacle exactly when its overlap is valid
      When a link is set up and runs for 3 cycles
      Then the monitors find no breach of the rule

    @id:ZC-MA-007 @req:04011.2:5.4.2.1.table4.note-c.2.obstacle @needs:setRoute @needs:setOverlap @tour
    @fault:obstacle-at-protection-point @fault:overlap-never-valid
    Scenario: With a locked overlap, the obstacle is where the overlap starts
      Given the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to cancelled
      And the bench sets "overlap of the signal" to locked
      And a working link
      Then under 04011.2:5.4.2.1.table4.overlap:
      And the ZC steadily sends a "movement authority" whose "overlap validity" is valid
      And under 04011.2:5.4.2.1.table4.note-c.2.obstacle:
      And the ZC steadily sends a "movement authority" whose "obstacle" is the signal

  Rule: 04011.2 5.4.2.1 Table 4 note c 2) With a valid overlap the protection point lets the train stop at the platform, and is still safe

    @id:ZC-MA-008 @req:04011.2:5.4.2.1.table4.note-c.2.protection @needs:setRoute @needs:setOverlap
    @interpretation:use-of-the-overlap @fault:protection-at-signal @fault:protection-beyond-overlap @fault:creeps-past-signal
    Scenario: With a locked overlap, the protection point lies in it
      Given the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to cancelled
      And the bench sets "overlap of the signal" to locked
      And a working link
      And the ZC steadily sends a "movement authority" whose "overlap validity" is valid
      Then the ZC steadily sends a "movement authority" whose "protection point" is more than the signal
      And the ZC goes on sending a "movement authority" whose "protection point" is the signal to the signal + its overlap

  Rule: 04011.2 5.4.2.1 Table 4 note c 2) Without an overlap the protection point does not pass the red signal

    @id:ZC-MA-009 @req:04011.2:5.4.2.1.table4.note-c.2.red-signal @needs:setRoute @needs:setOverlap
    @fault:released-overlap-still-used
    Scenario: With the overlap released, the authority ends at the signal
      Given the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to cancelled
      And the bench sets "overlap of the signal" to released
      And a working link
      Then the ZC steadily sends a "movement authority" whose "protection point" is at most the signal
      And the ZC goes on sending a "movement authority" whose "protection point" is at most the signal
      And under 04011.2:5.4.2.1.table4.overlap:
      And the ZC goes on sending a "movement authority" whose "overlap validity" is not valid
      And under 04011.2:5.4.2.1.table4.note-c.2.obstacle:
      And the ZC goes on sending a "movement authority" whose "obstacle section" is default for the quiet time

    @id:ZC-MA-010 @req:04011.2:5.4.2.1.table4.note-c.2.red-signal @needs:setRoute @fault:passes-red-signal @fault:creeps-past-signal
    Scenario: The authority does not pass a red signal that has no overlap
      Given the routes are set up to a signal without an overlap
      And the bench sets "route from the signal" to cancelled
      And a working link
      Then the ZC steadily sends a "movement authority" whose "protection point" is at most the signal
      And the ZC goes on sending a "movement authority" whose "protection point" is at most the signal
      And under 04011.2:5.4.2.1.table4.overlap:
      And the ZC goes on sending a "movement authority" whose "overlap validity" is not valid
      And under 04011.2:5.4.2.1.table4.note-c.2.obstacle:
      And the ZC goes on sending a "movement authority" whose "obstacle section" is default for the quiet time

  Rule: 04011.2 5.4.2.1 Table 4 note d Every point whose toe lies within the authority is sent as it lies, in order from the MA start

    @id:ZC-MA-011 @req:04011.2:5.4.2.1.table4.note-d @tour @fault:points-reversed @fault:point-left-out
    Scenario: Every point within the authority is listed, in order
      Given a working link
      And the authority covers at least two points
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.4.2.1 Table 4 The signal ID is the one that the train sent, and the aspect is 0xFF where there is no signal

    @id:ZC-MA-012 @req:04011.2:5.4.2.1.table4.signal @fault:signal-not-echoed
    Scenario: The authority repeats the reported signal
      Given the profile declares "signal ahead of the train" as present
      And a working link
      Then the ZC steadily sends a "movement authority" whose "signal ID" is the signal ahead

    @id:ZC-MA-014 @req:04011.2:5.4.2.1.table4.signal @any-train @advisory @interpretation:aspect-without-signal @fault:aspect-without-signal
    Scenario: Without a signal the aspect is default
      Given the train sends a "position report" whose "signal ID" is default
      And a working link
      Then the ZC steadily sends a "movement authority" whose "signal aspect" is 0xFF

  Rule: 04011.2 5.4.2.1 Table 4 note i The aspect is permissive (0x55) exactly when the authority may run into the signal's route
    Otherwise it is restrictive (0xAA).

    @id:ZC-MA-013 @req:04011.2:5.4.2.1.table4.note-i @needs:setRoute @fault:aspect-inverted
    Scenario Outline: The aspect is <aspect> when the route is <route>
      Given the routes are set up to a signal
      And the bench sets "route from the signal" to <route>
      And a working link
      Then the ZC steadily sends a "movement authority" whose "signal aspect" is <aspect>

      Examples:
        | case | route     | aspect      |
        | 01   | set       | permissive  |
        | 02   | cancelled | restrictive |

  Rule: 04011.2 5.4.2.1 Table 4 note h A ZC that needs a train braked commands it (0x55) in the authority; one without that function sends 0xAA

    @id:ZC-MA-015 @req:04011.2:5.4.2.1.table4.note-h.1 @needs:commandBrake @fault:brake-never-commanded
    Scenario: The ZC commands the emergency brake within a valid authority
      Given the profile declares "zc.emergencyBrakeCommand" as true
      And a working link
      And the ZC steadily sends a "movement authority" whose "emergency brake command" is 0xAA
      When the bench sets "reason to brake the train" to present
      Then the ZC steadily sends a "movement authority" whose "emergency brake command" is 0x55

    @id:ZC-MA-022 @req:04011.2:5.4.2.1.table4.note-h.1 @needs:commandBrake @fault:brake-never-commanded
    Scenario: The ZC commands the emergency brake of a train that moves
      Given the profile declares "zc.emergencyBrakeCommand" as true
      And a working link
      And the train sends a "position report" whose "driving mode" is AM and whose "standstill" is moving
      And the quiet time passes
      When the bench sets "reason to brake the train" to present
      Then the ZC steadily sends a "movement authority" whose "emergency brake command" is 0x55

    @id:ZC-MA-016 @req:04011.2:5.4.2.1.table4.note-h.2 @any-train @variant:minimal @fault:brake-always-commanded
    Scenario: A ZC without the brake command sends "no command"
      Given the profile declares "zc.emergencyBrakeCommand" as false
      And a working link
      Then the ZC steadily sends a "movement authority" whose "emergency brake command" is 0xAA

  Rule: 04011.2 5.4.2.1 Table 4 A ZC without the destination attribute sends 0xFF

    @id:ZC-MA-017 @req:04011.2:5.4.2.1.table4.destination @any-train @variant:minimal @fault:destination-without-function
    Scenario: A ZC without the destination attribute sends its default
      Given the profile declares "zc.destinationAttribute" as false
      And a working link
      Then the ZC steadily sends a "movement authority" whose "destination attribute" is 0xFF

  Rule: 04011.2 5.4.2.1 Table 4 The next ZC is named when the authority reaches or crosses the boundary, and is 0 at the end of the line

    @id:ZC-MA-018 @req:04011.2:5.4.2.1.table4.next-zc @fault:next-zc-left-out
    Scenario: An authority that reaches the boundary names the next ZC
      Given the train stands at its place nearBoundary
      And a working link
      And the authority covers the track up to the ZC boundary
      Then the monitors find no breach of the rule

    @id:ZC-MA-021 @req:04011.2:5.4.2.1.table4.next-zc @alone @fault:next-zc-at-line-end
    Scenario: An authority to the end of the line names no next ZC
      Given the train stands at its place before a buffer stop
      And a working link
      Then the ZC goes on sending a "movement authority" whose "next ZC ID" is 0x00000000

  Rule: 04011.2 5.4.2.1 Table 4 note g The ZC to ZC delay is that of the neighbour's packet when the authority crosses the boundary, and else 0

    @id:ZC-MA-019 @req:04011.2:5.4.2.1.table4.note-g @fault:delay-without-boundary
    Scenario: Within the ZC's own area the ZC to ZC delay is 0
      Given a working link
      And the "number of ZC boundaries within the authority" is 0
      Then the ZC steadily sends a "movement authority" whose "ZC to ZC delay" is 0 ms

    @id:ZC-MA-020 @req:04011.2:5.4.2.1.table4.note-g @needs:setNeighbourDelay @fault:neighbour-delay-left-out
    Scenario: Across the boundary the authority gives the neighbour's delay
      Given the train stands at its place nearBoundary
      And a working link
      And the authority covers the track beyond the ZC boundary
      When the bench sets "delay of the neighbouring ZC's packets" to 800 ms
      Then the ZC steadily sends a "movement authority" whose "ZC to ZC delay" is at least 800 ms

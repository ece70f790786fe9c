@role:zc
Feature: The movement authority (Table 4)

  @id:ZC-MA-001 @req:04011.2:5.4.2.1.cyclic @req:04011.2:5.2.2.b @any-train @tour @fault:authority-every-third-cycle @fault:skips-every-fourth-cycle
  Scenario: The authority is sent periodically
    Given a working link
    Then the ZC sends an authority in each of the next 12 cycles

  @id:ZC-MA-002 @req:04011.2:5.4.2.1.table4 @tour @fault:ma-length-counts-itself @fault:illegal-destination
  Scenario: The authority has the layout, length and values of Table 4
    When a link is set up and runs for 5 cycles
    Then every packet of the device "has an authority of the stated MA length, with legal values only"

  @id:ZC-MA-003 @req:04011.2:5.4.2.1.table4.direction @req:04011.2:5.4.1.direction @any-train @fault:wrong-ma-direction
  Scenario: The authority runs in the train's direction
    Given a working link
    Then the authority runs in the train's direction

  @id:ZC-MA-004 @req:04011.2:5.4.1.offsets @fault:offsets-from-track-start
  Scenario: Offsets count from the start of their section
    When a link is set up and runs for 3 cycles
    Then every packet of the device "has offsets that lie within their sections"

  @id:ZC-MA-005 @req:04011.2:5.4.2.1.table4.note-b.1 @any-train @tour
  @fault:start-ahead-of-rear @fault:start-too-far-back @fault:start-stays-behind
  Scenario: The authority starts at the train's rear, and follows it
    Given a working link
    Then the authority starts at the minimum safe rear, or up to the rollback distance behind it
    When the train moves up by more than its rollback distance
    Then the authority starts at the minimum safe rear, or up to the rollback distance behind it

  @id:ZC-MA-006 @req:04011.2:5.4.2.1.table4.note-c.2.obstacle @fault:obstacle-with-invalid-overlap
  Scenario: The obstacle agrees with the overlap validity
    When a link is set up and runs for 3 cycles
    Then every packet of the device "has an obstacle exactly when its overlap is valid"

  @id:ZC-MA-007 @req:04011.2:5.4.2.1.table4.note-c.2.obstacle @needs:setRoute @needs:setOverlap @tour @fault:obstacle-at-protection-point
  Scenario: With a locked overlap, the obstacle is where the overlap starts
    Given the routes end at a signal whose overlap is locked
    And a working link
    Then the overlap is valid, with the obstacle at the signal

  @id:ZC-MA-008 @req:04011.2:5.4.2.1.table4.note-c.2.protection @needs:setRoute @needs:setOverlap @fault:protection-beyond-overlap @fault:creeps-past-signal
  Scenario: With a locked overlap, the protection point lies in it
    Given the routes end at a signal whose overlap is locked
    And a working link
    Then the protection point lies within the overlap

  @id:ZC-MA-009 @req:04011.2:5.4.2.1.table4.note-c.2.red-signal @req:04011.2:5.4.2.1.table4.note-c.2.obstacle @needs:setRoute @needs:setOverlap
  @fault:released-overlap-still-used
  Scenario: With the overlap released, the authority ends at the signal
    Given the routes end at a signal whose overlap is released
    And a working link
    Then the authority ends at or before the signal, with no overlap and no obstacle

  @id:ZC-MA-010 @req:04011.2:5.4.2.1.table4.note-c.2.red-signal @needs:setRoute @fault:passes-red-signal @fault:creeps-past-signal
  Scenario: The authority does not pass a red signal that has no overlap
    Given the routes end at a signal that has no overlap
    And a working link
    Then the authority ends at or before the signal, with no overlap and no obstacle

  @id:ZC-MA-011 @req:04011.2:5.4.2.1.table4.note-d @tour @fault:points-reversed @fault:point-left-out
  Scenario: Every point within the authority is listed, in order
    Given a working link
    And the authority covers at least two points
    Then every packet of the device "lists the points within its authority, as they lie, from its start onwards"

  @id:ZC-MA-012 @req:04011.2:5.4.2.1.table4.signal @fault:signal-not-echoed
  Scenario: The authority repeats the reported signal
    Given a working link
    Then the authority repeats the signal that the train reported

  @id:ZC-MA-013 @req:04011.2:5.4.2.1.table4.note-i @needs:setRoute @fault:aspect-inverted
  Scenario Outline: The aspect is <aspect> when the route is <route>
    Given the route from the signal ahead is <route>
    And a working link
    Then the authority's "signal aspect" is <aspect>

    Examples:
      | case | route     | aspect      |
      | 01   | set       | permissive  |
      | 02   | cancelled | restrictive |

  @id:ZC-MA-014 @req:04011.2:5.4.2.1.table4.signal @any-train @advisory @interpretation:aspect-without-signal @fault:aspect-without-signal
  Scenario: Without a signal the aspect is default
    Given its reports name no signal
    And a working link
    Then the authority's "signal aspect" is default

  @id:ZC-MA-015 @req:04011.2:5.4.2.1.table4.note-h.1 @needs:commandBrake @fault:brake-never-commanded
  Scenario: The ZC commands the emergency brake within a valid authority
    Given the ZC has the function emergencyBrakeCommand
    And a working link
    And the authority's "emergency brake command" is no
    When the ZC has a reason to brake the train
    Then the authority's "emergency brake command" is yes

  @id:ZC-MA-016 @req:04011.2:5.4.2.1.table4.note-h.2 @any-train @variant:minimal @fault:brake-always-commanded
  Scenario: A ZC without the brake command sends "no command"
    Given the ZC lacks the function emergencyBrakeCommand
    And a working link
    Then the authority's "emergency brake command" is no

  @id:ZC-MA-017 @req:04011.2:5.4.2.1.table4.destination @any-train @variant:minimal @fault:destination-without-function
  Scenario: A ZC without the destination attribute sends its default
    Given the ZC lacks the function destinationAttribute
    And a working link
    Then the authority's "destination attribute" is default

  @id:ZC-MA-018 @req:04011.2:5.4.2.1.table4.next-zc @fault:next-zc-left-out
  Scenario: An authority that reaches the boundary names the next ZC
    Given the train stands at its place nearBoundary
    And a working link
    And the authority reaches the ZC boundary
    Then every packet of the device "names the next ZC when its authority reaches the boundary"

  @id:ZC-MA-019 @req:04011.2:5.4.2.1.table4.note-g @fault:delay-without-boundary
  Scenario: Within the ZC's own area the ZC to ZC delay is 0
    Given a working link
    And the authority ends short of any ZC boundary
    Then the authority's "ZC to ZC delay" is 0

  @id:ZC-MA-020 @req:04011.2:5.4.2.1.table4.note-g @needs:setNeighbourDelay @fault:neighbour-delay-left-out
  Scenario: Across the boundary the authority gives the neighbour's delay
    Given the train stands at its place nearBoundary
    And a working link
    And the authority crosses the ZC boundary
    When the neighbouring ZC's packets are delayed by 800 ms
    Then the authority gives a ZC to ZC delay of at least 800 ms

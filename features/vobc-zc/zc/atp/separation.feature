@role:zc
Feature: Keeping trains apart (8.4.3, 8.7)
  The gap to the train ahead runs from the protection point to the near end of the envelope that this train last reported.

  Rule: 04018.1 8.4.1 c), 8.7.4, 5.11 a) In moving block the authority respects the worst-case rear of the train ahead, as if that could stop dead

    @id:ZC-ATP-SEP-001 @req:04018.1:8.4.1.c @req:04018.1:8.7.4 @req:04018.1:5.11.a.wayside @alone
    @fault:authority-into-train-ahead @fault:counts-on-braking-distance @fault:fixed-block-only
    Scenario: The authority ends behind a communicating train, and follows it
      Given a working link to the train ahead
      And a working link
      When the answer time + the quiet time passes
      Then every "movement authority" of the ZC has
        | gap to the train ahead | at least 0 m |
      When the train ahead moves up by the declared distance
      And the quiet time passes
      Then every "movement authority" of the ZC has
        | gap to the train ahead | at least 0 m |
      And under 04018.1:5.11.a.wayside:
      And the ZC steadily sends a "movement authority" whose "protection point" is more than the earlier protection point

  Rule: 04018.1 8.7.1 All trains are kept apart, whichever way they face

    @id:ZC-ATP-SEP-006 @req:04018.1:8.7.1 @req:04018.1:8.7.2 @alone @fault:ignores-opposing-train
    Scenario: The authority ends short of a train that faces the other way
      Given the train ahead sends a "position report" whose "running direction" is the opposite direction
      And the train ahead registers and reports in RM
      And a working link
      When the answer time + the quiet time passes
      Then every "movement authority" of the ZC has
        | gap to the train ahead | at least 0 m |

    @id:ZC-ATP-SEP-007 @req:04018.1:8.7.1 @req:04018.1:8.7.2 @needs:setOccupancy @alone @fault:<fault>
    Scenario Outline: The authority stays behind the last known rear of a train that <trouble>
      Its section stays occupied while it goes on a little.

      Given a working link to the train ahead
      And a working link
      And the bench sets "detection under the train ahead" to occupied
      And the answer time passes
      When the train ahead sends a "<message>" whose "<field>" is <value>
      And the train ahead moves up by the declared distance
      Then the ZC keeps the train short of the first rear of the train ahead
      And every "movement authority" of the ZC has
        | protection point | at most the first rear of the train ahead |
      # Giving no authority proves nothing unless the ZC still serves the train.
      Given the ZC sends a "control message"

      Examples:
        | case | trouble             | message              | field           | value      | fault                      |
        | 01   | loses its integrity | position report      | train integrity | incomplete | follows-broken-train       |
        | 02   | loses its position  | position report      | position        | default    | forgets-lost-train         |
        | 03   | deregisters         | registration request | request         | deregister | forgets-deregistered-train |

    @id:ZC-ATP-SEP-008 @req:04018.1:8.7.1 @req:04018.1:8.7.2 @alone @fault:forgets-train-that-changed-ends
    Scenario: The authority stays short of a train that changes ends on the turnback track
      Given the profile declares "shared turnback" as true
      And the train ahead stands at the turnback track with the routes set up to it
      And a working link to the train ahead
      And a working link
      When the train ahead sends a "position report" whose "running direction" is the opposite direction
      And the answer time + the quiet time passes
      Then every "movement authority" of the ZC has
        | gap to the train ahead | at least 0 m |

  Rule: 04018.1 8.7.7, by implication: Protection against rolling back also covers the train that follows

    @id:ZC-ATP-SEP-002 @req:04018.1:8.7.7.wayside @alone @advisory @interpretation:rollback-of-train-ahead @fault:ignores-rollback-ahead
    Scenario: The authority leaves the train ahead room to roll back
      Given a working link to the train ahead
      And a working link
      And the answer time passes
      And the train ahead moves up by the declared distance
      And the ZC steadily sends a "movement authority" whose "protection point" is more than the earlier protection point
      When the quiet time passes
      Then every "movement authority" of the ZC has
        | gap to the train ahead | at least the rollback distance |

  Rule: 04018.1 8.7.6 b), 8.4.1 d) Behind an unequipped or failed train, the authority ends no later than its area's boundary and its worst-case rear

    @id:ZC-ATP-SEP-003 @req:04018.1:8.7.6.b @needs:setOccupancy @interpretation:worst-case-rear @fault:ignores-occupancy
    Scenario: The authority ends behind the section of a train that has fallen silent
      The ZC has the link's timeout to notice the silence.

      Given a working link to the train ahead
      And a working link
      And the answer time passes
      And the train ahead moves up by the declared distance
      And the ZC steadily sends a "movement authority" whose "protection point" is more than the earlier protection point
      When the bench sets "detection under the train ahead" to occupied
      And the train ahead falls silent
      Then under 04018.1:8.7.6.b, 04018.1:8.4.1.d, 04018.1:8.7.5.wayside, 04018.1:8.4.6.b, 04018.1:8.18.5.wayside, 04018.1:8.18.1.a.wayside, 04018.1:5.9:
      And the ZC keeps the train short of the start of that section
      And under 04018.1:8.4.1.c:
      And every "movement authority" of the ZC has
        | gap to the train ahead | at least 0 m |
      And under 04018.1:8.7.6.b, 04018.1:8.4.1.d:
      And the ZC keeps the train short of the front overhang behind the start of that section
      # Giving no authority proves nothing unless the ZC still serves the train.
      Given the ZC sends a "control message"

    @id:ZC-ATP-SEP-009 @req:04018.1:8.7.6.b @needs:setOccupancy @alone @interpretation:worst-case-rear @fault:ignores-occupancy
    Scenario: A lost train is not forgotten while its section stays occupied
      Given a working link to the train ahead
      And a working link
      When the bench sets "detection under the train ahead" to occupied
      And the train ahead falls silent
      And 30 s passes
      Then the ZC keeps the train short of the front overhang behind the start of that section

    @id:ZC-ATP-SEP-010 @req:04018.1:8.7.6.b @needs:setOccupancy @alone @interpretation:worst-case-rear @fault:ignores-occupancy
    Scenario: The authority ends behind the section of a train that has deregistered
      Given a working link to the train ahead
      And a working link
      And the bench sets "detection under the train ahead" to occupied
      And the train ahead sends a "registration request" whose "request" is deregister
      And the ZC sends to the train ahead a "registration response" whose "response" is deregistered
      When the train ahead falls silent
      # The ZC's time to notice runs from here.
      And the bench sets "detection under the train ahead" to occupied
      Then the ZC keeps the train short of the front overhang behind the start of that section

    @id:ZC-ATP-SEP-004 @req:04018.1:8.7.6.b @needs:setOccupancy @interpretation:worst-case-rear @tour @fault:ignores-occupancy @fault:ignores-overhang
    Scenario: The authority ends behind the section of an unequipped train
      Given a working link
      And the authority covers a section, with a whole one before it
      When the bench sets "detection of that section" to occupied
      Then under 04018.1:8.7.6.b, 04018.1:8.4.1.d, 04018.1:8.7.3, 04018.1:8.18.5.wayside, 04018.1:9.5.3.table11, 04018.1:5.9:
      And the ZC keeps the train short of the start of that section
      And under 04018.1:8.7.6.b, 04018.1:8.4.1.d:
      And the ZC keeps the train short of the front overhang behind the start of that section
      When the way is clear again
      Then under 04018.1:8.7.3:
      And the authority reaches past the front overhang behind the start of that section

  Rule: 04018.1 8.7.6 b) One clear detection section is left behind an unequipped or failed train

    @id:ZC-ATP-SEP-005 @req:04018.1:8.7.6.b.free-section @needs:setOccupancy @fault:no-free-section
    Scenario: A clear section is left behind an unequipped train
      Given a working link
      And the authority covers a section, with a whole one before it
      When the bench sets "detection of that section" to occupied
      Then the ZC keeps the train short of the start of the section before it
      When the way is clear again
      # Giving no authority at all would prove nothing.
      Given the authority reaches past the front overhang behind the start of that section

  Rule: 04018.1 8.4.3 Before a train goes up to CBTC level, the wayside makes sure that no other train is within its authority

    @id:ZC-ATP-UPGRADE-001 @req:04018.1:8.4.3 @needs:setOccupancy @fault:ignores-occupancy
    Scenario: No upgrade into a section that another train occupies
      Given the bench sets "detection of the next section" to occupied
      And the answer time passes
      When the train registers and reports in RM
      Then the ZC keeps the train short of the start of that section
      When the way is clear again
      Then the authority reaches past the start of that section

    @id:ZC-ATP-UPGRADE-002 @req:04018.1:8.4.3 @needs:setOccupancy @fault:upgrades-unscreened @fault:never-upgrades
    Scenario: No upgrade while a vehicle could hide ahead in the train's own section
      Given the train stands at a place where another vehicle could hide ahead of it
      When the train registers and reports in RM
      Then the ZC keeps the train short of the maximum safe front
      # Where nothing can hide, the same train does get an authority.
      When the link has timed out
      And the train stands at its usual place
      And the train sends a "position report" whose "control level" is interlocking and whose "driving mode" is RM
      Then a new link can be set up

    @id:ZC-ATP-UPGRADE-003 @req:04018.1:8.4.3 @needs:setOccupancy @fault:upgrades-unscreened
    Scenario: A check on an earlier link does not count for a train that registers somewhere else
      Given a working link
      And the train sends a "registration request" whose "request" is deregister
      And the ZC sends a "registration response" whose "response" is deregistered
      And the link has timed out
      And the train stands at a place where another vehicle could hide ahead of it
      When the train registers and reports in RM
      Then the ZC sends no "movement authority" whose "protection point" is more than the maximum safe front for the quiet time
      # Neither a higher level nor time shows that nothing is hiding.
      When the train sends a "position report" whose "control level" is intermittent and whose "driving mode" is CM
      Then the ZC sends no "movement authority" whose "protection point" is more than the maximum safe front for the answer time + 5 s

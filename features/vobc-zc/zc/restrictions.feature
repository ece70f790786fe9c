@role:zc @needs:setRestriction @needs:clearRestrictions
Feature: Temporary speed restrictions in the authority
  The stretches are numbered in the order in which they are set. Only their part within the authority is judged.

  Background:
    Given a working link

  Rule: 04011.2 5.4.2.1 Table 4, note f The restrictions within the authority are sent with their ends and speed, and none where none is in force

    @id:ZC-TSR-001 @req:04011.2:5.4.2.1.table4.note-f.none @req:04011.2:5.4.2.1.table4.restrictions @fault:restriction-left-out @fault:restriction-never-lifted
    Scenario: A restriction is sent while it is in force, and no longer
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 20   | 50 | 45   |
      Then under 04011.2:5.4.2.1.table4.restrictions, 04018.1:9.4.4.table10:
      And the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | at most 45 km/h |
      When the bench sets "restrictions" to none
      Then under 04011.2:5.4.2.1.table4.note-f.none:
      And the ZC steadily sends a "movement authority" whose "restriction count" is 0

    @id:ZC-TSR-006 @req:04011.2:5.4.2.1.table4.note-f.none @req:04011.2:5.4.2.1.table4.restrictions @fault:restricts-whole-authority
    Scenario: A restriction does not spread to sections that have none
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 20   | 30 | 45   |
      And the authority covers a section that is not restricted
      Then the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
      And under 04011.2:5.4.2.1.table4.note-f.none:
      And the ZC steadily sends a "movement authority" whose "number of other restricted sections" is 0
      And the ZC goes on sending a "movement authority" whose "number of other restricted sections" is 0

    @id:ZC-TSR-007 @req:04011.2:5.4.2.1.table4.restrictions @advisory @interpretation:slower-restrictions @fault:restriction-too-slow
    Scenario: A restriction has the speed that was set
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 20   | 50 | 45   |
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | at most 45 km/h  |
        | lowest speed limit       | at least 45 km/h |

    @id:ZC-TSR-008 @req:04011.2:5.4.2.1.table4.restrictions @interpretation:slower-restrictions @fault:restriction-too-slow
    Scenario: No margin takes more than half of a restriction's speed
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 20   | 50 | 60   |
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | at most 60 km/h  |
        | lowest speed limit       | at least 30 km/h |

    @id:ZC-TSR-009 @req:04011.2:5.4.2.1.table4.restrictions @fault:drops-eleventh-restriction
    Scenario: No restriction is lost when there are more than the ten that an authority holds
      The ZC may end the authority sooner, or join restrictions at the lower speed.

      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 4    | 8  | 40   |
        | 12   | 16 | 55   |
        | 20   | 24 | 70   |
        | 28   | 32 | 40   |
        | 36   | 40 | 55   |
        | 44   | 48 | 70   |
        | 52   | 56 | 40   |
        | 60   | 64 | 55   |
        | 68   | 72 | 70   |
        | 76   | 80 | 40   |
        | 84   | 88 | 55   |
        | 92   | 96 | 70   |
      And the answer time passes
      Then the ZC sends no "movement authority" whose "excess over the set speeds" is more than 0 km/h for the quiet time

  Rule: 04011.2 5.4.2.1 Table 4 note f Restrictions are in order from the MA start, and each runs in the direction of the authority

    @id:ZC-TSR-002 @req:04011.2:5.4.2.1.table4.note-f.order @req:04011.2:5.4.2.1.table4.note-f.direction @req:04011.2:5.4.2.1.table4.restrictions @tour @fault:restrictions-reversed @fault:restriction-ends-swapped
    Scenario: Restrictions follow the order and direction of the authority
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 90   | 70 | 25   |
        | 10   | 30 | 60   |
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | at most 25 km/h |
        | speed limit on stretch 2 | at most 60 km/h |
      And under 04011.2:5.4.2.1.table4.note-f.order, 04011.2:5.4.2.1.table4.note-f.direction:
      And the monitors find no breach of the rule

  Rule: 04011.2 5.4.2.1 Table 4 note f No two restrictions overlap

    @id:ZC-TSR-003 @req:04011.2:5.4.2.1.table4.note-f.disjoint @req:04011.2:5.4.2.1.table4.restrictions @fault:restrictions-overlap
    Scenario: Restrictions that overlap on the line do not overlap in the authority
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 10   | 60 | 45   |
        | 40   | 80 | 25   |
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | at most 45 km/h |
        | speed limit on stretch 2 | at most 25 km/h |
      And under 04011.2:5.4.2.1.table4.note-f.disjoint:
      And the monitors find no breach of the rule

  Rule: 04011.2 5.4.2.1 Table 4 note f No restriction reaches beyond the authority

    @id:ZC-TSR-004 @req:04011.2:5.4.2.1.table4.note-f.within @req:04011.2:5.4.2.1.table4.restrictions @fault:restriction-beyond-authority
    Scenario: A restriction is cut off where the authority ends
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to  | km/h |
        | 70   | 105 | 35   |
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | at most 35 km/h |
      And under 04011.2:5.4.2.1.table4.note-f.within:
      And the monitors find no breach of the rule

    @id:ZC-TSR-005 @req:04011.2:5.4.2.1.table4.note-f.within @req:04011.2:5.4.2.1.table4.restrictions @fault:restriction-behind-authority
    Scenario: A restriction is cut off where the authority starts
      When the bench sets "restriction from 10 m behind the MA start to 20 % of the way" to 45 km/h
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | at most 45 km/h |
      And under 04011.2:5.4.2.1.table4.note-f.within:
      And the monitors find no breach of the rule

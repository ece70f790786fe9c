@role:zc @needs:setRestriction @needs:clearRestrictions
Feature: Temporary speed restrictions in the authority

  Background:
    Given a working link

  @id:ZC-TSR-001 @req:04011.2:5.4.2.1.table4.note-f.none @req:04011.2:5.4.2.1.table4.restrictions @fault:restriction-left-out @fault:restriction-never-lifted
  Scenario: A restriction is sent while it is in force, and no longer
    When these restrictions are set, in per cent of the way from the train to the end of its authority:
      | from | to  | km/h |
      | 20   | 50  | 45   |
    Then the authority restricts each of those stretches to its speed or less
    When all restrictions are lifted
    Then the authority holds no restriction

  @id:ZC-TSR-002 @req:04011.2:5.4.2.1.table4.note-f.order @req:04011.2:5.4.2.1.table4.note-f.direction @tour @fault:restrictions-reversed @fault:restriction-ends-swapped
  Scenario: Restrictions follow the order and direction of the authority
    When these restrictions are set, in per cent of the way from the train to the end of its authority:
      | from | to  | km/h |
      | 90   | 70  | 25   |
      | 10   | 30  | 60   |
    Then the authority restricts each of those stretches to its speed or less
    And every packet of the device "gives its restrictions in the order and direction of the authority"

  @id:ZC-TSR-003 @req:04011.2:5.4.2.1.table4.note-f.disjoint @fault:restrictions-overlap
  Scenario: Restrictions that overlap on the line do not overlap in the authority
    When these restrictions are set, in per cent of the way from the train to the end of its authority:
      | from | to  | km/h |
      | 10   | 60  | 45   |
      | 40   | 80  | 25   |
    Then the authority restricts each of those stretches to its speed or less
    And every packet of the device "has no two restrictions that overlap"

  @id:ZC-TSR-004 @req:04011.2:5.4.2.1.table4.note-f.within @fault:restriction-beyond-authority
  Scenario: A restriction is cut off where the authority ends
    When these restrictions are set, in per cent of the way from the train to the end of its authority:
      | from | to  | km/h |
      | 70   | 105 | 35   |
    Then the authority restricts each of those stretches to its speed or less
    And every packet of the device "keeps its restrictions within the authority"

  @id:ZC-TSR-005 @req:04011.2:5.4.2.1.table4.note-f.within @fault:restriction-behind-authority
  Scenario: A restriction is cut off where the authority starts
    When a restriction to 45 km/h is set from behind the authority to ahead of the train
    Then the authority restricts each of those stretches to its speed or less
    And every packet of the device "keeps its restrictions within the authority"

  @id:ZC-TSR-006 @req:04011.2:5.4.2.1.table4.note-f.none @fault:restricts-whole-authority
  Scenario: A restriction does not spread to sections that have none
    When these restrictions are set, in per cent of the way from the train to the end of its authority:
      | from | to  | km/h |
      | 20   | 30  | 45   |
    Then the authority restricts each of those stretches to its speed or less
    And the authority restricts no section that those stretches leave free

  @id:ZC-TSR-007 @req:04011.2:5.4.2.1.table4.restrictions @advisory @interpretation:slower-restrictions @fault:restriction-too-slow
  Scenario: A restriction has the speed that was set
    When these restrictions are set, in per cent of the way from the train to the end of its authority:
      | from | to  | km/h |
      | 20   | 50  | 45   |
    Then the authority restricts each of those stretches to its speed or less
    And the authority gives no speed under 45 km/h

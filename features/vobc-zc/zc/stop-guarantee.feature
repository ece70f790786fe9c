@role:zc
Feature: The stop guarantee

  @id:ZC-GUARANTEE-001 @req:04011.2:5.4.2.1.table4.note-a.3 @any-train @fault:guarantee-number-without-request
  Scenario: Without a request the request number is default
    Given a working link
    And the authority's "stop guarantee request" is no
    Then the authority's "stop guarantee request number" is default

  @id:ZC-GUARANTEE-002 @req:04011.2:5.4.2.1.table4.no-guarantee @any-train @variant:minimal @fault:guarantee-always-requested
  Scenario: A ZC without the function never asks
    Given the ZC lacks the function stopGuarantee
    And a working link
    Then the authority's "stop guarantee request" is no

  @id:ZC-GUARANTEE-003 @req:04011.2:5.4.2.1.table4.note-a.1 @needs:setRoute @needs:setOverlap @needs:releaseRoute @fault:protection-beyond-overlap
  Scenario: The request is for the protection point
    Given the ZC has the function stopGuarantee
    And a route is set from a signal whose overlap is locked
    And a working link
    When that route is released by hand, and the ZC asks for a stop guarantee
    Then the protection point of the request lies no further than the overlap

  @id:ZC-GUARANTEE-004 @req:04011.2:5.4.2.1.table4.note-a.2 @needs:setRoute @needs:setOverlap @needs:releaseRoute @needs:readRoute @tour @fault:guarantee-ignored
  Scenario: A guarantee to stop within the overlap unlocks the route
    Given the ZC has the function stopGuarantee
    And a route is set from a signal whose overlap is locked
    And a working link
    When that route is released by hand, and the ZC asks for a stop guarantee
    And the train guarantees to stop as asked
    Then the route is unlocked at once

  @id:ZC-GUARANTEE-005 @req:04011.2:5.4.2.1.table4.note-a.3 @req:04011.2:5.4.2.1.table4.note-a.4 @needs:setRoute @needs:setOverlap @needs:releaseRoute @fault:guarantee-number-reused
  Scenario: Each request has a new number
    Given the ZC has the function stopGuarantee
    And a route is set from a signal whose overlap is locked
    And a working link
    When that route is released by hand, and the ZC asks for a stop guarantee
    And that route is set again
    And that route is released by hand, and the ZC asks for a stop guarantee
    Then the new request has another number

  @id:ZC-GUARANTEE-006 @req:04011.2:5.4.3.1.table10.note-c.4 @req:04011.2:5.4.2.1.table4.note-a.4 @needs:setRoute @needs:setOverlap @needs:releaseRoute @needs:readRoute @fault:<fault>
  Scenario Outline: The route stays locked when the train answers <answer>
    Given the ZC has the function stopGuarantee
    And a route is set from a signal whose overlap is locked
    And a working link
    When that route is released by hand, and the ZC asks for a stop guarantee
    And the train answers "<answer>"
    Then the route stays locked
    And a matching answer would have unlocked it

    Examples:
      | case | answer                                 | fault                         |
      | 01   | with another number                    | trusts-any-guarantee-number   |
      | 02   | for another protection point           | trusts-any-guarantee-position |
      | 03   | that it cannot stop                    | trusts-any-guarantee-answer   |
      | 04   | for the same offset in another section | trusts-any-guarantee-section  |

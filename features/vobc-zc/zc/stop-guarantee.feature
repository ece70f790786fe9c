@role:zc
Feature: The stop guarantee

  Rule: 04011.2 5.4.2.1 Table 4 A ZC without the stop guarantee function sends "no request" (0xAA)

    @id:ZC-GUARANTEE-002 @req:04011.2:5.4.2.1.table4.no-guarantee @any-train @variant:minimal @fault:guarantee-always-requested
    Scenario: A ZC without the stop guarantee function never asks for one
      Given the profile declares "zc.stopGuarantee" as false
      And a working link
      Then the ZC steadily sends a "movement authority" whose "stop guarantee request" is 0xAA

  Rule: 04011.2 5.4.2.1 Table 4 note c 2) With a valid overlap the protection point is safe, also in a stop guarantee request

    @id:ZC-GUARANTEE-003 @req:04011.2:5.4.2.1.table4.note-c.2.protection @needs:setRoute @needs:setOverlap @needs:releaseRoute @fault:protection-beyond-overlap
    Scenario: The protection point of a stop guarantee request lies no further than the overlap
      Given the profile declares "zc.stopGuarantee" as true
      And the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And a working link
      When that route is released by hand, and the ZC asks for a stop guarantee
      Then the ZC steadily sends a "movement authority" whose "protection point" is at most the signal + its overlap
      And the ZC goes on sending a "movement authority" whose "protection point" is at most the signal + its overlap

  Rule: 04011.2 5.4.2.1 Table 4 note a 2) A route that is released by hand is unlocked at once when the train guarantees to stop in its locked overlap

    @id:ZC-GUARANTEE-004 @req:04011.2:5.4.2.1.table4.note-a.2 @needs:setRoute @needs:setOverlap @needs:releaseRoute @needs:readRoute @tour
    @interpretation:unlocking-at-once @fault:guarantee-ignored @fault:slow-to-unlock
    Scenario: A guarantee to stop within the overlap unlocks the route
      Given the profile declares "zc.stopGuarantee" as true
      And the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And a working link
      And that route is released by hand, and the ZC asks for a stop guarantee
      And the ZC shows "route from the signal" as locked
      When the train sends a "stop guarantee answer" whose "stop guarantee answer" is canStop
      Then the ZC shows "route from the signal" as unlocked within 3 s + 1 cycle

  Rule: 04011.2 5.4.2.1 Table 4 note a 3), 4) Each new request has a new number, and without a request the number is 0xFFFFFFFF

    @id:ZC-GUARANTEE-001 @req:04011.2:5.4.2.1.table4.note-a.3 @any-train @fault:guarantee-number-without-request
    Scenario: Without a stop guarantee request the request number is default
      Given a working link
      And the ZC steadily sends a "movement authority" whose "stop guarantee request" is 0xAA
      Then the ZC steadily sends a "movement authority" whose "stop guarantee request number" is 0xFFFFFFFF

    @id:ZC-GUARANTEE-005 @req:04011.2:5.4.2.1.table4.note-a.3 @req:04011.2:5.4.2.1.table4.note-a.4 @needs:setRoute @needs:setOverlap @needs:releaseRoute @fault:guarantee-number-reused
    Scenario: Each stop guarantee request has a new number
      Given the profile declares "zc.stopGuarantee" as true
      And the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And a working link
      And that route is released by hand, and the ZC asks for a stop guarantee
      And the bench sets "route from the signal" to set
      And the ZC sends a "movement authority" whose "stop guarantee request" is 0xAA
      When that route is released by hand, and the ZC asks for a stop guarantee
      Then the "number of the latest request" is not that of the first request

  Rule: 04011.2 5.4.3.1 Table 10 note c 4), 5.4.2.1 Table 4 note a The ZC trusts an answer only if its number and position match the request, which is for the protection point

    @id:ZC-GUARANTEE-006 @needs:setRoute @needs:setOverlap @needs:releaseRoute @needs:readRoute @fault:<fault>
    Scenario Outline: The route stays locked when the train answers a stop guarantee request <answer>
      Given the profile declares "zc.stopGuarantee" as true
      And the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And a working link
      When that route is released by hand, and the ZC asks for a stop guarantee
      And the train sends a "stop guarantee answer" whose "<field>" is <value>
      Then the ZC goes on showing "route from the signal" as locked
      # That proves something only if a matching answer does unlock it.
      Given the train sends a "stop guarantee answer" whose "<field>" is as usual
      And the ZC shows "route from the signal" as unlocked

      @req:04011.2:5.4.3.1.table10.note-c.4 @req:04011.2:5.4.2.1.table4.note-a.4
      Examples:
        | case | answer              | field                        | value   | fault                       |
        | 01   | with another number | stop guarantee answer number | another | trusts-any-guarantee-number |

      @req:04011.2:5.4.3.1.table10.note-c.4 @req:04011.2:5.4.2.1.table4.note-a.1
      Examples:
        | case | answer                                 | field                               | value   | fault                         |
        | 02   | for another protection point           | guaranteed protection point offset  | another | trusts-any-guarantee-position |
        | 04   | for the same offset in another section | guaranteed protection point section | another | trusts-any-guarantee-section  |

      @req:04011.2:5.4.2.1.table4.note-a.2
      Examples:
        | case | answer              | field                 | value      | fault                       |
        | 03   | that it cannot stop | stop guarantee answer | cannotStop | trusts-any-guarantee-answer |

    @id:ZC-GUARANTEE-007 @req:04011.2:5.4.3.1.table10.note-c.4 @req:04011.2:5.4.2.1.table4.note-a.4 @needs:setRoute @needs:setOverlap @needs:releaseRoute @needs:readRoute
    @fault:trusts-any-guarantee-number
    Scenario: A guarantee for an earlier release does not count for the next
      Given the profile declares "zc.stopGuarantee" as true
      And the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And a working link
      And that route is released by hand, and the ZC asks for a stop guarantee
      And the train sends a "stop guarantee answer" whose "stop guarantee answer" is canStop
      And the ZC shows "route from the signal" as unlocked
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And the ZC steadily sends a "movement authority" whose "stop guarantee request" is 0xAA
      When that route is released by hand, and the ZC asks for a stop guarantee
      And the train sends a "stop guarantee answer" whose "stop guarantee answer number" is that of the first request
      Then the ZC goes on showing "route from the signal" as locked

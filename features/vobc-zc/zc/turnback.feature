@role:zc
Feature: Turnback at the ZC
  VOBC1 leads before the change of ends, and VOBC2 after it.

  Rule: Both ends share one connection (5.5.1)

    @id:ZC-TURN-001 @req:04011.2:5.5.1.c @tour @fault:ignores-change-of-ends
    Scenario: The authority turns round with the train
      Given the ZC supports turnback on shared connections
      And the train stands at its place turnback
      And a working link
      When the train reports from its other end
      Then the authority runs in the train's direction

    @id:ZC-TURN-002 @req:04011.2:5.5.1.c @advisory @interpretation:turnback-elsewhere @fault:changes-ends-anywhere
    Scenario: A change of ends away from the turnback track earns no authority
      Given the ZC supports turnback on shared connections
      And the train is not on a turnback track
      And a working link
      When the train reports from its other end
      Then the ZC gives no authority in the new direction
      And the device is still alive

  Rule: Each end has its own connection (5.5.2)

    Background:
      Given the ZC supports turnback on separate connections
      And the train stands at its place turnback
      And a working link
      And VOBC2 has registered and reports inactive and AR

    @id:ZC-TURN-003 @req:04011.2:5.5.2.c @interpretation:authority-to-both-ends @fault:turnback-rule-inverted
    Scenario Outline: VOBC1 <active1> <ar1> and VOBC2 <active2> <ar2>: <leader> gets the authority
      When VOBC1 reports <active1> and <ar1>
      And VOBC2 reports <active2> and <ar2>
      Then <leader> gets the authority, and any other end special control

      Examples:
        | case | active1  | ar1   | active2  | ar2   | leader  |
        | 01   | active   | AR    | active   | AR    | neither |
        | 02   | active   | AR    | active   | notAR | VOBC1   |
        | 03   | active   | notAR | active   | AR    | VOBC2   |
        | 04   | active   | notAR | active   | notAR | neither |
        | 05   | active   | AR    | inactive | AR    | VOBC1   |
        | 06   | active   | AR    | inactive | notAR | VOBC1   |
        | 07   | active   | notAR | inactive | AR    | VOBC1   |
        | 08   | active   | notAR | inactive | notAR | VOBC1   |
        | 09   | inactive | AR    | active   | AR    | VOBC2   |
        | 10   | inactive | AR    | active   | notAR | VOBC2   |
        | 11   | inactive | notAR | active   | AR    | VOBC2   |
        | 12   | inactive | notAR | active   | notAR | VOBC2   |
        | 13   | inactive | AR    | inactive | AR    | neither |
        | 14   | inactive | AR    | inactive | notAR | neither |
        | 15   | inactive | notAR | inactive | AR    | neither |
        | 16   | inactive | notAR | inactive | notAR | neither |

    @id:ZC-TURN-004 @req:04011.2:5.5.2.c @req:04011.2:5.5.2.c.2 @req:04011.2:5.4.2.4.note-3 @tour
    @fault:brakes-idle-end @fault:authority-to-both-ends @fault:stalls-after-handover
    Scenario: The whole handover from one end to the other
      Then VOBC1 gets the authority, and any other end special control
      When VOBC2 reports active and AR
      Then VOBC2 gets the authority, and any other end special control
      When VOBC1 reports inactive and notAR
      And VOBC1 deregisters
      Then VOBC2 keeps its authority
      When VOBC2 reports active and notAR
      Then VOBC2 keeps its authority

    @id:ZC-TURN-005 @req:04011.2:5.4.2.4.table7 @req:04011.2:5.4.2.4.note-1 @fault:short-special-control @fault:special-control-with-authority
    Scenario: Special control follows Table 7 and travels without an authority
      When VOBC1 reports inactive and notAR
      And the ZC has sent special control
      Then every packet of the device "has a legal special control message, and no authority beside it"

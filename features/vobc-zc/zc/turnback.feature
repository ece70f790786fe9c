@role:zc
Feature: Turnback at the ZC
  VOBC1 leads before the change of ends, and VOBC2 after it.

  Rule: 04011.2 5.5.1 c) On a shared connection, the authority turns round when the direction changes with the train wholly on the turnback track

    @id:ZC-TURN-001 @req:04011.2:5.5.1.c @req:04018.1:8.19.1.wayside @req:04018.1:5.6.wayside @interpretation:both-turnbacks @tour @fault:ignores-change-of-ends
    Scenario: The authority turns round with a train that changes ends on the turnback track
      Given the profile declares "shared turnback" as true
      And the train stands at its place turnback
      And a working link
      When the train sends a "position report" whose "running direction" is the opposite direction
      Then the ZC steadily sends a "train control message" with
        | MA direction     | the train's direction           |
        | protection point | more than the minimum safe rear |

    @id:ZC-TURN-006 @req:04011.2:5.5.1.c @req:04018.1:8.19.1.wayside @fault:ignores-change-of-ends
    Scenario: The authority turns round with a train in AM too
      Given the profile declares "shared turnback" as true
      And the train stands at its place turnback
      And a working link
      And the train sends a "position report" whose "driving mode" is AM
      And the quiet time passes
      When the train sends a "position report" whose "running direction" is the opposite direction
      Then the ZC steadily sends a "train control message" with
        | MA direction     | the train's direction           |
        | protection point | more than the minimum safe rear |

    @id:ZC-TURN-002 @req:04011.2:5.5.1.c @req:04018.1:8.4.1.b @interpretation:turnback-elsewhere @fault:changes-ends-anywhere
    Scenario: A change of ends away from the turnback track earns no authority
      Given the profile declares "shared turnback" as true
      And the profile declares "start off the turnback track" as present
      And a working link
      When the train sends a "position report" whose "running direction" is the opposite direction
      Then the ZC sends no "train control message" with
        | MA direction     | the train's direction            |
        | protection point | more than the maximum safe front |
      When the train stands at its usual place
      Then the device is still alive

    @id:ZC-TURN-007 @req:04011.2:5.5.1.c @fault:changes-ends-once
    Scenario: The authority turns round again with a train that changes back
      Given the profile declares "shared turnback" as true
      And the train stands at its place turnback
      And a working link
      And the train sends a "position report" whose "running direction" is the opposite direction
      And the ZC steadily sends a "train control message" whose "MA direction" is the train's direction
      When the train sends a "position report" whose "running direction" is the opposite direction
      Then the ZC steadily sends a "train control message" with
        | MA direction     | the train's direction           |
        | protection point | more than the minimum safe rear |

    @id:ZC-TURN-008 @req:04011.2:5.5.1.c @req:04018.1:8.4.1.b @interpretation:turnback-elsewhere @fault:<fault>
    Scenario Outline: A change of ends with the <end> of the envelope 10 cm outside the turnback track earns no authority
      Given the profile declares "shared turnback" as true
      And the train stands at the turnback track with its <end> just outside
      And the train has run up to there under an authority
      When the train sends a "position report" whose "running direction" is the opposite direction
      Then the ZC sends no "train control message" with
        | MA direction     | the train's direction            |
        | protection point | more than the maximum safe front |
      When the link has timed out
      And the train stands at its usual place
      Then the device is still alive

      Examples:
        | case | end   | fault                      |
        | 01   | rear  | turnback-checks-rear-only  |
        | 02   | front | turnback-checks-front-only |

  Rule: 04011.2 5.5.2 c) On separate connections, the only active end gets the authority, or of two active ends the only one in AR; any other gets special control
    Active and AR are 0x55; inactive, not AR and "no brake command" are 0xAA.
    While one end has the authority, special control for the other commands no brake.

    Background:
      Given the profile declares "separate turnback" as true
      And the train stands at its place turnback
      And a working link
      And VOBC2 has registered and reports inactive and AR

    @id:ZC-TURN-003 @req:04011.2:5.5.2.c @interpretation:authority-to-both-ends @interpretation:both-turnbacks
    @fault:turnback-rule-inverted @fault:authority-to-both-ends
    Scenario Outline: With VOBC1 <active1> <ar1> and VOBC2 <active2> <ar2>, <leader> gets the authority
      When the VOBC1 sends a "position report" whose "active end" is <active1> and whose "turnback state" is <ar1>
      And the VOBC2 sends a "position report" whose "active end" is <active2> and whose "turnback state" is <ar2>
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
    Scenario: The authority passes from one end to the other through a whole turnback
      Then under 04011.2:5.5.2.c:
      And VOBC1 gets the authority, and any other end special control
      When the VOBC2 sends a "position report" whose "active end" is active and whose "turnback state" is AR
      Then VOBC2 gets the authority, and any other end special control
      And under 04011.2:5.5.2.c.2, 04011.2:5.4.2.4.note-3:
      And the ZC sends no "special control message" whose "emergency brake command" is 0x55 for the quiet time
      When the VOBC1 sends a "position report" whose "active end" is inactive and whose "turnback state" is notAR
      And VOBC1 deregisters
      Then under 04011.2:5.5.2.c, 04018.1:8.19.1.wayside, 04018.1:5.6.wayside:
      And the ZC goes on sending to the VOBC2 a "control message" for the answer time + the quiet time with
        | MA direction | the train's direction |
      When the VOBC2 sends a "position report" whose "active end" is active and whose "turnback state" is notAR
      Then the ZC goes on sending to the VOBC2 a "control message" for the answer time + the quiet time with
        | MA direction | the train's direction |

    @id:ZC-TURN-009 @req:04011.2:5.5.2.c @fault:latches-change-of-ends
    Scenario: The authority goes back to the first end when a turnback is given up
      Given the VOBC2 sends a "position report" whose "active end" is active and whose "turnback state" is AR
      And the ZC sends to the VOBC2 a "train control message"
      When the VOBC2 sends a "position report" whose "active end" is inactive and whose "turnback state" is AR
      Then VOBC1 gets the authority, and any other end special control

    @id:ZC-TURN-010 @req:04011.2:5.1.3.3.b.3 @fault:any-train-keeps-links-alive
    Scenario Outline: With VOBC1 <active1> and VOBC2 <active2>, <end> times out on its own
      Given the VOBC2 sends a "position report" whose "active end" is <active2> and whose "turnback state" is AR
      And the quiet time passes
      And the VOBC1 sends a "position report" whose "active end" is <active1> and whose "turnback state" is notAR
      And the quiet time passes
      When the <end> falls silent
      Then after the timeout the ZC sends to the <end> no "control message"
      # Silence proves nothing unless the ZC is still there.
      Given the ZC goes on sending to the <other> a "packet" for 1 cycle

      Examples:
        | case | active1  | active2  | end   | other |
        | 01   | active   | inactive | VOBC1 | VOBC2 |
        | 02   | active   | inactive | VOBC2 | VOBC1 |
        | 03   | active   | active   | VOBC1 | VOBC2 |
        | 04   | active   | active   | VOBC2 | VOBC1 |
        | 05   | inactive | active   | VOBC2 | VOBC1 |

    @id:ZC-TURN-011 @req:04018.1:8.19.1.wayside @advisory @interpretation:old-end-lost @fault:stalls-after-handover
    Scenario: The new end keeps its authority when the old one is lost instead of deregistering
      Given the VOBC2 sends a "position report" whose "active end" is active and whose "turnback state" is AR
      And the ZC sends to the VOBC2 a "train control message"
      And the VOBC1 sends a "position report" whose "active end" is inactive and whose "turnback state" is notAR
      And the quiet time passes
      When the VOBC1 falls silent
      Then the ZC goes on sending to the VOBC2 a "control message" for the timeout + the allowance + the quiet time with
        | MA direction | the train's direction |

  Rule: 04011.2 5.5.2 c), d) 2) The rules hold for two ends whose envelopes lie up to 20 cm apart

    @id:ZC-TURN-012 @req:04011.2:5.5.2.c @fault:wants-equal-envelopes
    Scenario: The new end gets the authority with its envelope 20 cm off that of the old one
      Given the profile declares "separate turnback" as true
      And the train stands at its place turnback
      And a working link
      And the bench sets "distance between the envelopes of the two ends" to 20 cm
      And VOBC2 has registered and reports inactive and AR
      When the VOBC2 sends a "position report" whose "active end" is active and whose "turnback state" is AR
      Then VOBC2 gets the authority, and any other end special control

  Rule: 04011.2 5.4.2.4 Table 7, note 1 Special control has a brake command of 0x55 or 0xAA and a reason of 4 bytes, and shares no packet with an authority

    Background:
      Given the profile declares "separate turnback" as true
      And the train stands at its place turnback
      And a working link
      And VOBC2 has registered and reports inactive and AR

    @id:ZC-TURN-005 @req:04011.2:5.4.2.4.table7 @req:04011.2:5.4.2.4.note-1
    @fault:silent-without-authority @fault:short-special-control @fault:special-control-with-authority
    Scenario: Special control follows Table 7 and travels without an authority
      When the VOBC1 sends a "position report" whose "active end" is inactive and whose "turnback state" is notAR
      Then under 04011.2:5.4.2.4.note-2:
      And the ZC goes on sending an authority or special control
      Given the ZC sends a "special control message"
      Then under 04011.2:5.4.2.4.table7:
      And every "special control message" of the ZC has
        | emergency brake command | 0x55 or 0xAA |
      And under 04011.2:5.4.2.4.table7, 04011.2:5.4.2.4.note-1:
      And the monitors find no breach of the rule

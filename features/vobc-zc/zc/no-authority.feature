@role:zc @any-train
Feature: Trains that the ZC cannot give an authority
  Where the standard offers the ZC a choice, each reaction passes and the result says which was seen.

  Rule: 04011.2 5.4.3.1 Table 10 note a 3) At a default position with none before it, the ZC deregisters the train, falls silent, or brakes it by special control

    @id:ZC-POS-001 @req:04011.2:5.4.3.1.table10.note-a.3.never-known @tour @fault:no-brake-for-unknown-position
    Scenario: A train that has never known its position gets no authority, and no special control without the brake
      Given a registered train that has not reported yet
      When the train sends a "position report" whose "position" is default
      Then the ZC sends no "train control message" for the answer time + the quiet time
      And meanwhile the ZC has sent no "special control message" whose "emergency brake command" is absent or not 0x55
      And the result says how the ZC reacted
      When the train stands at its usual place
      Then the device is still alive

  Rule: 04011.2 5.4.3.1 Table 10 note a 3) At a default position after a valid one, the ZC deregisters the train, falls silent, or drops the reports until the timeout

    @id:ZC-POS-002 @req:04011.2:5.4.3.1.table10.note-a.3.lost @fault:authority-from-old-position
    Scenario: A train that loses its position gets no control message beyond the timeout
      Given a working link
      When the train sends a "position report" whose "position" is default
      Then after the timeout the ZC sends no "control message"
      And the result says how the ZC reacted
      When the train stands at its usual place
      Then the device is still alive

  Rule: 04011.2 5.4.3.1 Table 10 note a 4) At a position outside its data, the ZC sends special control, deregisters the train, or falls silent

    @id:ZC-POS-003 @req:04011.2:5.4.3.1.table10.note-a.4 @fault:authority-from-old-position
    Scenario: A train outside the ZC's data gets no authority
      Given a working link
      When the train sends a "position report" whose "section of the whole train" is one outside the ZC's data
      And the answer time passes
      Then the ZC sends no "train control message" for the quiet time
      And after the timeout the ZC sends no "train control message"
      And the result says how the ZC reacted
      When the train stands at its usual place
      Then the device is still alive

  Rule: 04011.2 5.4.2.4 note 2 Outside a deregistration, special control is sent whenever no authority can be

    @id:ZC-SPECIAL-001 @req:04011.2:5.4.2.4.note-2 @fault:silent-without-authority
    Scenario: Special control takes the place of an authority
      Given a working link
      When the train sends a "position report" whose "train integrity" is incomplete
      Then the ZC goes on sending an authority or special control
      And the result says how the ZC reacted

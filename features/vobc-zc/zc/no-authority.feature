@role:zc @any-train
Feature: Trains that the ZC cannot give an authority
  Where the standard offers the ZC a choice, each reaction passes and the result says which was seen.

  @id:ZC-POS-001 @req:04011.2:5.4.3.1.table10.note-a.3.never-known @tour @fault:no-brake-for-unknown-position
  Scenario: A train that has never known its position
    Given a registered train that has not reported yet
    When the train reports that it does not know its position
    Then the ZC deregisters the train, or falls silent, or brakes it by special control
    When the train is back in its place
    Then the device is still alive

  @id:ZC-POS-002 @req:04011.2:5.4.3.1.table10.note-a.3.lost @fault:authority-from-old-position
  Scenario: A train that loses its position
    Given a working link
    When the train reports that it does not know its position
    Then the ZC deregisters the train, or falls silent, or uses the old position until the timeout
    When the train is back in its place
    Then the device is still alive

  @id:ZC-POS-003 @req:04011.2:5.4.3.1.table10.note-a.4 @fault:authority-from-old-position
  Scenario: A train outside the ZC's data
    Given a working link
    When the train reports a position outside the ZC's data
    Then the ZC deregisters the train, or falls silent, or sends only special control
    When the train is back in its place
    Then the device is still alive

  @id:ZC-SPECIAL-001 @req:04011.2:5.4.2.4.note-2 @fault:silent-without-authority
  Scenario: Special control takes the place of an authority
    Given a working link
    When the train reports its position with "train integrity" incomplete
    Then the ZC goes on sending an authority or special control

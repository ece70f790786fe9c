@role:vobc
Feature: The VOBC's position report

  @id:VZC-POS-001 @req:04011.2:5.4.3.1.cyclic @req:04011.2:5.2.2.b @fault:reports-every-third-cycle @fault:skips-every-fifth-report
  Scenario: The position is reported periodically
    Given a working link
    Then the VOBC sends the ZC a position report in each of 15 cycles

  @id:VZC-POS-002 @req:04011.2:5.4.3.1.table10 @fault:illegal-overhang
  Scenario: The report has the size and values of Table 10
    When a link is set up and runs for 10 cycles
    Then every packet of the device "has 81 bytes of legal values in its position report"

  @id:VZC-POS-003 @req:04011.2:5.4.3.1.table11 @fault:rm-at-every-level
  Scenario: Level and mode agree with Table 11, before and under an authority
    Given the train is at CBTC level under the played ZC, and not braked
    Then every packet of the device "has a mode that its level allows"

  @id:VZC-POS-004 @req:04011.2:5.4.3.1.table10.direction @req:04011.2:5.4.1.direction @fault:direction-inverted
  Scenario: The running direction is that of the envelope
    Given a working link
    And the VOBC tells the ZC a position on its track
    Then every packet of the device "has the direction from its minimum safe rear to its maximum safe front"

  @id:VZC-POS-005 @req:04011.2:5.4.1.offsets @req:04011.2:5.4.3.1.table10.state @needs:placeTrain @fault:envelope-misses-front @fault:both-rears-the-same
  Scenario: The envelope holds the train
    Given the train under the played ZC stands at its place "start"
    And a working link
    Then the envelope that the ZC gets holds the train where it stands

  @id:VZC-POS-006 @req:04011.2:5.4.1.offsets @req:04011.2:5.4.1.direction @req:04011.2:5.4.3.1.table10.direction @needs:placeTrain @fault:envelope-misses-front @fault:both-rears-the-same
  Scenario: Offsets count from the same end of the section when the train faces the other way
    Given the train under the played ZC stands at its place "start", facing the other way
    And a working link
    Then the envelope that the ZC gets holds the train where it stands

  @id:VZC-POS-007 @req:04011.2:5.4.3.1.table10.state @fault:length-in-decimetres @fault:active-end-inverted
  Scenario: The leading end reports the train's length, and that it is active
    Given a working link
    Then the VOBC tells the ZC the declared length of the train
    And the VOBC tells the ZC that its "active end" is active

  @id:VZC-POS-008 @req:04011.2:5.4.3.1.table10.state @needs:driveTrain @fault:speed-in-km-per-h
  Scenario: A moving train reports its speed
    Given the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it a clear run
    Then the VOBC tells the ZC the speed of a train that is driven at 10 km/h
    And the VOBC tells the ZC that its "wheel direction" is forward

  @id:VZC-POS-009 @req:04011.2:5.4.3.1.table10.state @needs:placeTrain @fault:never-on-mark
  Scenario: A train on the stopping mark says so
    Given the train under the played ZC stands at its place "platform"
    And a working link
    Then the VOBC tells the ZC that its "standstill" is stoppedOnMark
    And the VOBC tells the ZC that its "train speed" is 0

  @id:VZC-POS-010 @req:04011.2:5.4.3.1.table10.state @needs:setIntegrity @fault:always-complete
  Scenario: The report follows the train's integrity
    Given a working link
    And the VOBC tells the ZC that its "train integrity" is complete
    When the train under the played ZC loses its integrity
    Then the VOBC tells the ZC that its "train integrity" is incomplete

  @id:VZC-POS-011 @req:04011.2:5.4.3.1.table10.controlling-zc @fault:always-names-first-zc
  Scenario: No ZC controls the train before one has sent a control message
    Given the VOBC has just registered with the played ZC, which sends "a registration success"
    Then the VOBC keeps telling the ZC that its "controlling ZC ID" is default

  @id:VZC-POS-012 @req:04011.2:5.4.3.1.table10.controlling-zc @fault:names-no-controlling-zc
  Scenario: The ZC whose authority is in use controls the train
    Given the train is at CBTC level under the played ZC, and not braked
    Then the VOBC names the played ZC as controlling

  @id:VZC-POS-013 @req:04011.2:5.4.3.1.table10.signal @fault:names-second-signal
  Scenario: The report names the nearest facing signal
    Given the train is at CBTC level under the played ZC, and not braked
    Then the VOBC tells the ZC the nearest signal that faces it

  @id:VZC-POS-014 @req:04011.2:5.4.3.1.table10.note-f @needs:placeTrain @fault:searches-past-unknown-point @fault:searches-on-later
  Scenario: The search for the signal stops at a point of unknown state
    Given the train stands before a point, short of which the played ZC ends every authority
    And the VOBC tells the ZC a position on its track
    Then the VOBC keeps telling the ZC that its "signal ID" is default

  @id:VZC-POS-015 @req:04011.2:5.4.3.1.table10.controlling-zc @fault:special-control-controls-nothing
  Scenario: The ZC whose special control brakes the train controls it
    Given the train is at CBTC level under the played ZC, and not braked
    And the played ZC sends "special control with a brake command"
    And the VOBC tells the ZC that its "emergency brake state" is applied
    Then the VOBC names the played ZC as controlling

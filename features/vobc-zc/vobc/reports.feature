@role:vobc
Feature: The VOBC's position report

  Rule: 04011.2 5.4.3.1 The position report is sent periodically

    @id:VZC-POS-001 @req:04011.2:5.4.3.1.cyclic @req:04011.2:5.2.2.b @fault:reports-every-third-cycle @fault:skips-every-fifth-report
    Scenario: The position is reported periodically
      Given a working link
      Then the VOBC periodically sends a "position report" in every packet for 15 cycles

  Rule: 04011.2 5.4.3.1 Table 10 The position report has 81 bytes, and each field one of its legal values

    @id:VZC-POS-002 @req:04011.2:5.4.3.1.table10 @fault:illegal-overhang
    Scenario: The position report has the size and values of Table 10
      When a link is set up and runs for 10 cycles
      Then the monitors find no breach of the rule
      And every "position report" of the VOBC has
        | train length      | 1000 cm to 50000 cm        |
        | front overhang    | 1 cm to 1000 cm            |
        | train speed       | 0 cm/s to 15000 cm/s       |
        | rollback distance | 1 cm to 5000 cm or default |

  Rule: 04011.2 5.4.3.1 Table 11 CM and AM belong to CBTC and intermittent level, RM and EUM to interlocking level

    @id:VZC-POS-003 @req:04011.2:5.4.3.1.table11 @fault:rm-at-every-level
    Scenario: Level and mode agree with Table 11, before and under an authority
      Given the train is at CBTC level under the played ZC, and not braked
      Then the VOBC has sent no "position report" with
        | control level | CBTC or intermittent |
        | driving mode  | RM or EUM            |
      And the VOBC has sent no "position report" with
        | control level | interlocking |
        | driving mode  | CM or AM     |
      And the monitors find no breach of the rule

  Rule: 04011.2 5.4.3.1 Table 10 The running direction points from the minimum safe rear to the maximum safe front

    @id:VZC-POS-004 @req:04011.2:5.4.3.1.table10.direction @fault:direction-inverted
    Scenario: The running direction is that of the envelope
      Given a working link
      And the VOBC sends a "position report" whose "place" is not unknown
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.4.1, 5.4.3.1 Table 10 The envelope holds the train, with offsets counted in the map's up direction

    @id:VZC-POS-005 @req:04011.2:5.4.3.1.table10.state @needs:placeTrain
    @fault:direction-inverted @fault:offsets-from-far-end @fault:envelope-misses-front @fault:both-rears-the-same
    Scenario: The reported envelope holds the train
      Given the train stands at the place start
      And a working link
      Then under 04011.2:5.4.1.direction, 04011.2:5.4.3.1.table10.direction:
      And the VOBC sends a "position report" whose "running direction" is the true direction
      And under 04011.2:5.4.1.offsets, 04011.2:5.4.3.1.table10.state:
      And the VOBC sends a "position report" whose "maximum safe front" is the true front ± the uncertainty + the train's length ÷ 2
      And under 04011.2:5.4.3.1.table10.state:
      And the VOBC sends a "position report" with
        | maximum safe front | at least the true front |
        | minimum safe front | at most the true front  |
        | maximum safe rear  | at least the true rear  |
        | minimum safe rear  | at most the true rear   |

    @id:VZC-POS-006 @req:04011.2:5.4.3.1.table10.state @needs:placeTrain
    @fault:direction-inverted @fault:offsets-from-far-end @fault:envelope-misses-front @fault:both-rears-the-same
    Scenario: Offsets count from the same end of the section when the train faces the other way
      Given the train stands at the place start, facing the other way
      And a working link
      Then under 04011.2:5.4.1.direction, 04011.2:5.4.3.1.table10.direction:
      And the VOBC sends a "position report" whose "running direction" is the true direction
      And under 04011.2:5.4.1.offsets, 04011.2:5.4.3.1.table10.state:
      And the VOBC sends a "position report" whose "maximum safe front" is the true front ± the uncertainty + the train's length ÷ 2
      And under 04011.2:5.4.3.1.table10.state:
      And the VOBC sends a "position report" with
        | maximum safe front | at least the true front |
        | minimum safe front | at most the true front  |
        | maximum safe rear  | at least the true rear  |
        | minimum safe rear  | at most the true rear   |

  Rule: 04011.2 5.4.3.1 Table 10 The report gives the train's true length, active end, speed, standstill and integrity
    Active, complete, forward and stopped on the mark are 0x55; incomplete is 0xAA.

    @id:VZC-POS-007 @req:04011.2:5.4.3.1.table10.state @fault:length-in-decimetres @fault:active-end-inverted
    @fault:active-end-flickers @fault:always-in-ar
    Scenario: The leading end reports the train's length, and that it is active and not in the AR state
      Given a working link
      Then the VOBC steadily sends a "position report" with
        | train length   | the train's length |
        | active end     | active             |
        | turnback state | notAR              |

    @id:VZC-POS-008 @req:04011.2:5.4.3.1.table10.state @needs:driveTrain @fault:speed-in-km-per-h
    Scenario: A moving train reports its speed
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      Then the train is driven at 10 km/h, and tells the ZC so
      And the VOBC sends a "position report" whose "wheel direction" is forward

    @id:VZC-POS-009 @req:04011.2:5.4.3.1.table10.state @needs:placeTrain @fault:never-on-mark
    Scenario: A train on the stopping mark says so
      Given the train stands at the place platform
      And a working link
      Then the VOBC sends a "position report" whose "standstill" is stoppedOnMark
      And the VOBC sends a "position report" whose "train speed" is 0 cm/s

    @id:VZC-POS-016 @req:04011.2:5.4.3.1.table10.state @needs:placeTrain @fault:always-on-mark @fault:wheels-backward-at-rest
    Scenario: A train that stands short of the mark says so, and gives its wheels as forward
      Given the train stands at 5 m before the place platform
      And a working link
      Then the VOBC steadily sends a "position report" with
        | standstill      | stoppedOffMark |
        | wheel direction | forward        |

    @id:VZC-POS-010 @req:04011.2:5.4.3.1.table10.state @needs:setIntegrity @fault:always-complete @fault:integrity-flickers
    Scenario: The position report follows the train's integrity
      Given a working link
      And the VOBC sends a "position report" whose "train integrity" is complete
      When the bench sets "train integrity" to incomplete
      Then the VOBC sends a "position report" whose "train integrity" is incomplete
      And the VOBC sends no "position report" whose "train integrity" is complete for 21 cycles

  Rule: 04011.2 5.4.3.1 Table 10 The controlling ZC is the one whose authority or special control is in use, or else default

    @id:VZC-POS-011 @req:04011.2:5.4.3.1.table10.controlling-zc @fault:always-names-first-zc
    Scenario: No ZC controls the train before one has sent a control message
      Given the ZC registers the VOBC, and gets a position report
      Then the VOBC goes on sending a "position report" whose "controlling ZC ID" is default for the watching time

    @id:VZC-POS-012 @req:04011.2:5.4.3.1.table10.controlling-zc @fault:names-no-controlling-zc @fault:controlling-zc-flickers
    Scenario: The ZC whose authority is in use controls the train
      Given the train is at CBTC level under the played ZC, and not braked
      Then the VOBC steadily sends a "position report" whose "controlling ZC ID" is the ZC's id

    @id:VZC-POS-015 @req:04011.2:5.4.3.1.table10.controlling-zc @fault:special-control-controls-nothing
    Scenario: The ZC whose special control brakes the train controls it
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "special control message" whose "emergency brake command" is yes
      And the VOBC sends a "position report" whose "emergency brake state" is applied
      Then the VOBC sends a "position report" whose "controlling ZC ID" is the ZC's id

  Rule: 04011.2 5.4.3.1 Table 10, note f The signal is the nearest facing one, and the search stops at a point of unknown state

    @id:VZC-POS-013 @req:04011.2:5.4.3.1.table10.signal @fault:names-second-signal @fault:signal-flickers
    Scenario: The position report names the nearest facing signal
      Given the train is at CBTC level under the played ZC, and not braked
      When the ZC sends a "train control message" whose "end" is at the next signal
      Then the VOBC steadily sends a "position report" whose "signal ID" is the next signal's id

    @id:VZC-POS-014 @req:04011.2:5.4.3.1.table10.note-f @needs:placeTrain @fault:searches-past-unknown-point @fault:searches-on-later
    Scenario: The search for the signal stops at a point of unknown state
      Given the train stands at a point with a signal beyond it
      And the ZC registers the VOBC, and gets a position report
      And the VOBC sends a "position report" whose "place" is not unknown
      When the ZC sends a "train control message" whose "protection point" is 1 m behind the toe of that point
      Then the VOBC goes on sending a "position report" whose "signal ID" is default for the watching time

@role:vobc
Feature: Train information

  @id:VATS-INFO-001 @req:04011.2:6.2.2.a.vobc @interpretation:new-link-on-bare-udp @fault:waits-for-the-ats
  Scenario: The VOBC opens the link, and opens it again
    Given a working link
    And the link has timed out
    Then the VOBC calls the ATS of its own accord

  @id:VATS-INFO-002 @req:04011.2:6.3.2.3.2.cyclic @req:04011.2:6.2.2.b @interpretation:cyclic-on-ats-link @tour @fault:information-only-once
  Scenario: Train information is sent cyclically
    Given a working link
    Then the "train information" keeps coming on the ATS link

  @id:VATS-INFO-003 @req:04011.2:6.3.2.3.2.table23 @req:04011.2:6.3.2.3.2.table24 @fault:ats-told-of-no-cars @fault:ats-told-am-at-any-level
  Scenario: Train information has the layout and values of Tables 23 and 24
    Given a working link
    Then the "train information" keeps coming on the ATS link
    And every packet of the device "has train information with legal values, and a mode that fits the level"

  @id:VATS-INFO-004 @req:04011.2:6.3.2.3.2.table23.state @req:04011.2:6.3.2.1.direction @req:04011.2:6.3.2.1.offsets @fault:<fault>
  Scenario Outline: The ATS is told where a train stands <place>
    Given a working link
    When the train that the played ATS supervises stands "<place>"
    Then the ATS is told where the train stands

    Examples:
      | case | place                              | fault                    |
      | 01   | at its start                       | ats-offsets-from-far-end |
      | 02   | at its start, facing the other way | ats-direction-always-up  |

  @id:VATS-INFO-005 @req:04011.2:6.3.2.3.2.table23.note-a @needs:losePosition @needs:placeTrain @fault:ats-offsets-zero-when-lost
  Scenario: A train without a position sends defaults
    Given the supervised train loses its position
    Then the ATS is told that the train has no position

  @id:VATS-INFO-006 @req:04011.2:6.3.2.3.2.table23.state @needs:placeTrain @needs:driveTrain @fault:ats-never-told-on-mark @fault:ats-speed-in-km-per-h
  Scenario: Speed and standstill follow the train
    Given a working link
    When the train that the played ATS supervises stands "on the mark"
    Then the VOBC's "train information" gives the ATS stoppedOnMark as the "standstill"
    When the train that the played ATS supervises stands "at its start"
    Then the VOBC's "train information" gives the ATS stoppedOffMark as the "standstill"
    And the VOBC's "train information" gives the ATS 0 as the "train speed"
    And the VOBC's "train information" gives the ATS forward as the "wheel direction"
    And the ATS is told a speed of 10 km/h when the train is driven at it
    And the VOBC's "train information" gives the ATS moving as the "standstill"

  @id:VATS-INFO-007 @req:04011.2:6.3.2.3.2.table23.state @needs:placeTrain @needs:setTrainDoors @fault:ats-told-doors-closed
  Scenario: The door state follows the doors
    Given a working link
    And the train that the played ATS supervises stands "on the mark"
    Then the VOBC's "train information" gives the ATS closed as the "door state"
    When the supervised train opens its doors
    Then the VOBC's "train information" gives the ATS open as the "door state"

  @id:VATS-INFO-008 @req:04011.2:6.3.2.3.2.table23.state @needs:setIntegrity @needs:readOutputs @fault:ats-integrity-inverted @fault:ats-brake-state-inverted
  Scenario: Integrity and the emergency brake have the polarity of Table 23
    Given a working link
    Then the VOBC's "train information" gives the ATS complete as the "train integrity"
    And the ATS is told the state of the VOBC's emergency brake output
    When the supervised train loses its integrity
    Then the VOBC's "train information" gives the ATS incomplete as the "train integrity"
    And the ATS is told the state of the VOBC's emergency brake output

  @id:VATS-INFO-009 @req:04011.2:6.3.2.3.2.table23.note-c @fault:ats-told-of-invented-authority @fault:ats-not-told-of-authority
  Scenario: The ATS is told of the authority in use, and of no other
    Given a working link
    Then the ATS is told of no authority
    Given a played ZC gives the supervised train an authority
    Then the ATS is told of that authority

  @id:VATS-INFO-010 @req:04011.2:6.3.2.3.2.table23.state @fault:ats-not-told-of-guarantee
  Scenario: The ATS is told of the stop guarantee that a standing train gives
    Given a working link
    And a played ZC gives the supervised train an authority
    When that ZC asks the supervised train for a stop guarantee
    Then the VOBC's "train information" gives the ATS canStop as the "stop guarantee state"

  @id:VATS-INFO-011 @req:04011.2:6.3.2.3.2.table23.state @needs:selectMode @fault:preselected-mode-always-rm
  Scenario: The preselected mode is no lower than the mode in force
    Given a working link
    And the train that the played ATS supervises stands "at its start" in AM
    Then the ATS is told of a preselected mode that allows AM

  @id:VATS-INFO-012 @req:04011.2:6.3.2.3.2.table23.state @needs:readDisplay @needs:selectMode @fault:ats-told-of-cbtc-am
  Scenario: The level and the driving mode are those in force
    Given a working link
    Then the ATS is told the level and the mode that the display shows
    Given the train that the played ATS supervises stands "at its start" in its highest mode
    Then the ATS is told the level and the mode that the display shows

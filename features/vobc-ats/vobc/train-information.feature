@role:vobc
Feature: Train information
  Where the ZC link's timeout passes, an earlier scenario's authority has to run out first.

  Rule: 04011.2 6.2.2 a) It is the VOBC that opens the connection

    @id:VATS-INFO-001 @req:04011.2:6.2.2.a.vobc @interpretation:new-link-on-bare-udp @fault:waits-for-the-ats
    Scenario: The VOBC opens the link, and opens it again
      Given a working link
      And the link has timed out
      Then the VOBC sends a "call"

  Rule: 04011.2 6.3.2.3.2 Tables 23 and 24 Train information is sent cyclically, with legal values and a mode that fits the level

    @id:VATS-INFO-002 @req:04011.2:6.3.2.3.2.cyclic @req:04011.2:6.2.2.b @interpretation:cyclic-on-ats-link @tour @fault:information-only-once
    Scenario: Train information is sent cyclically
      Given a working link
      Then the VOBC periodically sends a "train information" for the timeout + the allowance

    @id:VATS-INFO-003 @req:04011.2:6.3.2.3.2.table23 @req:04011.2:6.3.2.3.2.table24 @fault:ats-told-of-no-cars @fault:ats-told-am-at-any-level
    Scenario: Train information has the layout and values of Tables 23 and 24
      Given a working link
      And the VOBC sends a "train information"
      When the timeout passes
      Then the monitors find no breach of the rule

  Rule: 04011.2 6.3.2.3.2 Table 23 Train information gives the train's true position, direction, speed, mode and state
    Integrity is complete (0x55) or incomplete (0xAA). The emergency brake is released (0x55) or applied (0xAA).
    No VOBC is unsure of its position by half its length. A speed may be off by the 2 km/h of 04018.1 Table A.1, and
    by 0.5 km/h for how well a bench holds it.

    @id:VATS-INFO-004 @req:04011.2:6.3.2.3.2.table23.state @fault:<fault>
    Scenario Outline: The ATS is told where a train stands at <place>
      Given a working link
      When the train stands at <place>
      Then the VOBC steadily sends a "train information" whose "location state" is yes and whose "number of cars" is the train's
      And under 04011.2:6.3.2.3.2.table23.state, 04011.2:6.3.2.1.direction:
      And the VOBC steadily sends a "train information" whose "running direction" is the train's
      And under 04011.2:6.3.2.3.2.table23.state, 04011.2:6.3.2.1.offsets:
      And the VOBC steadily sends a "train information" with
        | maximum safe front, ahead of the front | 0 m to the train's length ÷ 2 |
        | minimum safe front, behind the front   | 0 m to the train's length ÷ 2 |
        | maximum safe rear, ahead of the rear   | 0 m to the train's length ÷ 2 |
        | minimum safe rear, behind the rear     | 0 m to the train's length ÷ 2 |

      Examples:
        | case | place                           | fault                    |
        | 01   | its start                       | ats-offsets-from-far-end |
        | 02   | its start, facing the other way | ats-direction-always-up  |
        | 03   | a place across a joint          | ats-offsets-from-far-end |

    @id:VATS-INFO-006 @req:04011.2:6.3.2.3.2.table23.state @needs:placeTrain @needs:driveTrain @fault:ats-never-told-on-mark @fault:ats-speed-in-km-per-h
    Scenario: Speed and standstill follow the train
      Given a working link
      When the train stands at the mark of a platform
      Then the VOBC steadily sends a "train information" whose "standstill" is stoppedOnMark
      When the train stands at its start
      Then the VOBC steadily sends a "train information" with
        | standstill      | stoppedOffMark |
        | train speed     | 0 km/h         |
        | wheel direction | forward        |
      When the driver sets "speed" to 10 km/h
      Then the VOBC steadily sends a "train information" whose "train speed" is 10 km/h ± 70 cm/s within the answer time + 9.2 s
      And the VOBC steadily sends a "train information" whose "standstill" is moving

    @id:VATS-INFO-013 @req:04011.2:6.3.2.3.2.table23.state @needs:placeTrain @needs:driveTrain @fault:ats-wheels-stay-backward
    Scenario: Wheels that have turned backward and stand still count as turning forward
      Given a working link
      And the train stands at its start
      When the driver presses "rolling back"
      Then the VOBC sends no "train information" whose "train speed" is more than 0 km/h and whose "wheel direction" is forward for 3 × the allowance
      When the driver sets "speed" to 0 km/h
      And 2 s pass
      Then the VOBC steadily sends a "train information" with
        | train speed     | 0 km/h  |
        | wheel direction | forward |

    @id:VATS-INFO-007 @req:04011.2:6.3.2.3.2.table23.state @needs:placeTrain @needs:setTrainDoors @fault:ats-told-doors-closed
    Scenario: The door state follows the doors
      Given a working link
      And the train stands at the mark of a platform
      Then the VOBC steadily sends a "train information" whose "door state" is closed
      When the driver sets "doors" to open
      Then the VOBC steadily sends a "train information" whose "door state" is open

    @id:VATS-INFO-008 @req:04011.2:6.3.2.3.2.table23.state @needs:setIntegrity @needs:readOutputs @fault:ats-integrity-inverted @fault:ats-brake-state-inverted
    Scenario: Integrity and the emergency brake have the polarity of Table 23
      Given a working link
      Then the VOBC steadily sends a "train information" whose "train integrity" is complete
      When the answer time passes
      And the bench reads the VOBC's outputs
      Then the VOBC steadily sends a "train information" whose "emergency brake state" is that of the outputs
      When the bench sets "integrity" to incomplete
      Then the VOBC steadily sends a "train information" whose "train integrity" is incomplete
      When the answer time passes
      And the bench reads the VOBC's outputs
      Then the VOBC steadily sends a "train information" whose "emergency brake state" is that of the outputs

    @id:VATS-INFO-010 @req:04011.2:6.3.2.3.2.table23.supervision @fault:ats-not-told-of-guarantee
    Scenario: The ATS is told of the stop guarantee that a standing train gives
      Given a working link
      And a played ZC gives the supervised train an authority
      When the bench sets "ZC's stop guarantee request" to on
      Then the VOBC steadily sends a "train information" whose "stop guarantee state" is canStop

    @id:VATS-INFO-011 @req:04011.2:6.3.2.3.2.table23.supervision @needs:selectMode @fault:preselected-mode-always-rm
    Scenario: The preselected mode is no lower than the mode in force
      Given a working link
      And the profile declares "ATO" as fitted
      And the train stands at its start
      And the driver sets "driving mode" to AM
      Then the VOBC steadily sends a "train information" whose "preselected mode" is CBTC-AM or ITC-AM

    @id:VATS-INFO-012 @req:04011.2:6.3.2.3.2.table23.state @needs:readDisplay @needs:selectMode @fault:ats-told-of-cbtc-am
    Scenario: The level and the driving mode are those in force
      Given a working link
      When the answer time + the ZC link's timeout passes
      And the bench reads the VOBC's display
      Then the VOBC steadily sends a "train information" with
        | control level | the level on the display |
        | driving mode  | the mode on the display  |
      Given the train stands at its start
      And the driver sets "driving mode" to the highest
      When the answer time + the ZC link's timeout passes
      And the bench reads the VOBC's display
      Then the VOBC steadily sends a "train information" with
        | control level | the level on the display |
        | driving mode  | the mode on the display  |

  Rule: 04011.2 6.3.2.3.2 Table 23 note a A train that does not know its position as the link comes up sends the default direction and envelope

    @id:VATS-INFO-005 @req:04011.2:6.3.2.3.2.table23.note-a @needs:losePosition @needs:placeTrain @fault:ats-offsets-zero-when-lost
    Scenario: A train without a position sends defaults
      Given the train stands at its start
      And the bench sets "position" to lost
      And a link with the VOBC that has no position
      Then the VOBC steadily sends a "train information" with
        | location state             | no      |
        | running direction          | default |
        | maximum safe front section | default |
        | maximum safe front offset  | default |
        | minimum safe front section | default |
        | minimum safe front offset  | default |
        | maximum safe rear section  | default |
        | maximum safe rear offset   | default |
        | minimum safe rear section  | default |
        | minimum safe rear offset   | default |

  Rule: 04011.2 6.3.2.3.2 Table 23 and note c The protection point, obstacle and points are those of the authority in use; without one the first two have section 0 and offset 0xFFFFFFFF

    @id:VATS-INFO-009 @req:04011.2:6.3.2.3.2.table23.note-c @fault:ats-told-of-invented-authority @fault:ats-not-told-of-authority
    Scenario: The ATS is told of the authority in use, and of no other
      Given a working link
      When the ZC link's timeout passes
      Then the VOBC steadily sends a "train information" with
        | protection point section | default |
        | protection point offset  | default |
        | obstacle section         | default |
        | obstacle offset          | default |
      Given a played ZC gives the supervised train an authority
      Then the VOBC steadily sends a "train information" with
        | protection point section | the authority's protection point section |
        | protection point offset  | the authority's protection point offset  |
        | obstacle section         | the authority's obstacle section         |
        | obstacle offset          | the authority's obstacle offset          |
        | points                   | the authority's points                   |

    @id:VATS-INFO-014 @req:04011.2:6.3.2.3.2.table23.note-c @needs:placeTrain @needs:selectMode @fault:ats-not-told-of-authority @fault:ats-told-of-invented-authority
    Scenario: The ATS is told of the points under the train too, and of no authority once that has ended
      Given a working link
      And the train stands at a place over a point
      And a played ZC gives the supervised train an authority
      Then the VOBC steadily sends a "train information" with
        | protection point section | the authority's protection point section |
        | points                   | the authority's points                   |
      When the bench sets "ZC's link" to silent
      And the answer time + the ZC link's timeout passes
      And the driver sets "selection" to interlocking RM
      Then the VOBC steadily sends a "train information" with
        | protection point section | default |
        | protection point offset  | default |
        | obstacle section         | default |
        | obstacle offset          | default |

@role:vobc @needs:placeTrain @needs:changeEnds
Feature: The VOBC turns back on separate connections
  The played ZC follows 5.5.2 c, and takes a few cycles over each stage, so that a VOBC that does not wait shows it.

  Background:
    Given a train on the turnback track whose ends have separate connections with the ZC

  @id:VZC-TURN-003 @req:04011.2:5.5.2.b @fault:new-end-not-in-ar @fault:envelope-leaves-turnback-track
  Scenario: The new end registers and reports AR, on the turnback track
    When the train changes ends under the played ZC
    Then the new end registers with the ZC and reports its own direction in the AR state
    And every envelope that the ZC gets lies on the turnback track

  @id:VZC-TURN-004 @req:04011.2:5.4.3.1.table10.note-b.2 @fault:new-end-starts-in-rm
  Scenario: The new end starts with the level and mode of the old
    When the train changes ends under the played ZC
    Then until it has the ZC's authority, the new end reports the level and mode of the old

  @id:VZC-TURN-005 @req:04011.2:5.5.2.d.1 @fault:old-end-leaves-early @fault:old-end-stays
  Scenario: The old end steps back after the new one has come, and before the train leaves
    When the train changes ends under the played ZC
    Then the old end stays active until the ZC has both ends active and the new one in the AR state
    And the old end asks the ZC to deregister it before the train leaves the turnback track

  @id:VZC-TURN-006 @req:04011.2:5.5.2.d.2 @fault:ends-21cm-apart
  Scenario: The two ends report the same envelope
    When the train changes ends under the played ZC
    Then until the new end has the ZC's authority, the two envelopes differ by at most 20 cm

  @id:VZC-TURN-007 @req:04011.2:5.5.2.d.3 @fault:<fault>
  Scenario Outline: The train keeps CBTC level when its new authority ends <where>
    Given the ZC's authority in the new direction will end "<where>"
    When the train changes ends under the played ZC
    Then the train keeps CBTC level under the ZC's new authority

    Examples:
      | case | where                           | fault                    |
      | 01   | as usual                        | downgrades-at-turnback   |
      | 02   | 1 cm beyond the agreed distance | turnback-margin-too-long |

  @id:VZC-TURN-008 @req:04011.2:5.5.2.d.4 @fault:old-end-stays
  Scenario: The old end deregisters and disconnects
    When the train changes ends under the played ZC
    Then the old end asks the ZC to deregister it before the train leaves the turnback track
    And the old end leaves its connection with the ZC, and the new one goes on

  @id:VZC-TURN-009 @req:04011.2:5.5.2.d.5 @fault:leaves-ar-early
  Scenario Outline: The new end stays in AR while the old end's deregistration is answered <when>
    Given the ZC will answer the old end's deregistration <when>
    When the train changes ends under the played ZC
    Then the new end stays in the AR state until the old one has left the ZC

    Examples:
      | case | when  |
      | 01   | late  |
      | 02   | never |

  @id:VZC-TURN-011 @req:04011.2:5.5.2.d.3 @needs:selectMode @fault:downgrades-at-turnback-in-am
  Scenario: A train in AM keeps CBTC level
    Given the driver has selected AM under the played ZC
    When the train changes ends under the played ZC
    Then the train keeps CBTC level under the ZC's new authority

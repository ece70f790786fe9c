@role:vobc @needs:placeTrain @needs:changeEnds @variant:shared-connection
Feature: The VOBC turns back on a connection that both ends share

  Background:
    Given a train on the turnback track whose ends have shared connections with the ZC

  @id:VZC-TURN-001 @req:04011.2:5.5.1.b @fault:keeps-old-direction @fault:envelope-leaves-turnback-track
  Scenario: The reports turn to the new direction, on the turnback track
    When the train changes ends under the played ZC
    Then the VOBC's reports to the ZC turn to the new direction for good
    And every envelope that the ZC gets lies on the turnback track

  @id:VZC-TURN-002 @req:04011.2:5.5.1.d @fault:<fault>
  Scenario Outline: The train keeps CBTC level when its new authority ends <where>
    Given the ZC's authority in the new direction will end "<where>"
    When the train changes ends under the played ZC
    Then the train keeps CBTC level under the ZC's new authority

    Examples:
      | case | where                           | fault                    |
      | 01   | as usual                        | downgrades-at-turnback   |
      | 02   | 1 cm beyond the agreed distance | turnback-margin-too-long |

  @id:VZC-TURN-010 @req:04011.2:5.5.1.d @needs:selectMode @fault:downgrades-at-turnback-in-am
  Scenario: A train in AM keeps CBTC level
    Given the driver has selected AM under the played ZC
    When the train changes ends under the played ZC
    Then the train keeps CBTC level under the ZC's new authority

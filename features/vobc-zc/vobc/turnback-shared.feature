@role:vobc @needs:placeTrain @needs:changeEnds @variant:shared-connection
Feature: The VOBC turns back on a connection that both ends share

  Background:
    Given the profile declares "connections of the ends" as shared
    And the train stands at the place turnback
    And the train is at CBTC level under the played ZC, and not braked

  Rule: 04011.2 5.5.1 b) The reports turn to the new end's direction, with the envelope on the turnback track

    @id:VZC-TURN-001 @req:04011.2:5.5.1.b @fault:keeps-old-direction @fault:envelope-leaves-turnback-track
    Scenario: The reports turn to the new direction, on the turnback track
      When the driver presses "change of ends"
      Then the VOBC sends a "report of the new end" whose "envelope" is turned
      And the VOBC goes on sending a "report of the new end" whose "envelope" is turned for the quiet time
      And the VOBC sends no "report of the new end" whose "place" is on other track for the quiet time

  Rule: 04011.2 5.5.1 d) The train keeps CBTC level if its new authority ends more than the agreed distance (0.5 m) beyond its front

    @id:VZC-TURN-002 @req:04011.2:5.5.1.d @fault:<fault>
    Scenario Outline: The train keeps CBTC level when its new authority ends <where>
      Given the bench sets "length of the new authority" to <length>
      When the driver presses "change of ends"
      Then the train keeps CBTC level under the ZC's new authority

      Examples:
        | case | where                           | length                     | fault                    |
        | 01   | as usual                        | usual                      | downgrades-at-turnback   |
        | 02   | 1 cm beyond the agreed distance | the agreed distance + 1 cm | turnback-margin-too-long |

    @id:VZC-TURN-010 @req:04011.2:5.5.1.d @needs:selectMode @fault:downgrades-at-turnback-in-am
    Scenario: A train in AM keeps CBTC level through a turnback on a shared connection
      Given the driver has selected AM under the played ZC
      When the driver presses "change of ends"
      Then the train keeps CBTC level under the ZC's new authority

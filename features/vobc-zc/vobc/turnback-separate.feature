@role:vobc @needs:placeTrain @needs:changeEnds
Feature: The VOBC turns back on separate connections
  The played ZC follows 5.5.2 c, and takes a few cycles over each stage, so that a VOBC that does not wait shows it.

  Background:
    Given the profile declares "connections of the ends" as separate
    And the train stands at the place turnback
    And the train is at CBTC level under the played ZC, and not braked

  Rule: 04011.2 5.5.2 b) The new end registers and, at a standstill, reports the AR state, with its envelope on the turnback track

    @id:VZC-TURN-003 @req:04011.2:5.5.2.b @fault:new-end-not-in-ar @fault:envelope-leaves-turnback-track
    Scenario: The new end registers and reports AR, on the turnback track
      When the driver presses "change of ends"
      Then the VOBC sends a "report of the new end" with
        | envelope       | turned |
        | turnback state | AR     |
      And the VOBC sends no "report of the new end" whose "place" is on other track for the quiet time
      And the VOBC has sent no "later position report" whose "place" is on other track

    @id:VZC-TURN-012 @req:04011.2:5.5.2.b @needs:driveTrain @fault:changes-ends-while-moving
    Scenario: The new end reports no position until the train stands
      Given the ZC sends a "train control message" whose "point covered" is 30 m ahead of the train
      And the ZC sends a "train control message" whose "end" is beyond any signal that the train stands at
      And the train is driven at 2 km/h, and tells the ZC so
      When the driver presses "change of ends, under way"
      Then the VOBC sends no "report of the new end" whose "standstill" is moving for the time to call

  Rule: 04011.2 5.4.3.1 Table 10, note b Until it has an authority, the new end reports the old end's level and mode

    @id:VZC-TURN-004 @req:04011.2:5.4.3.1.table10.note-b.2 @fault:new-end-starts-in-rm
    Scenario: The new end starts with the level and mode of the old
      When the driver presses "change of ends"
      Then the "new end's level and mode before its authority" is the old end's

  Rule: 04011.2 5.5.2 d) The old end turns inactive only after the new one is active in AR, and asks to deregister before the new maximum safe front clears the turnback area

    @id:VZC-TURN-005 @req:04011.2:5.5.2.d.1 @fault:old-end-leaves-early @fault:old-end-stays
    Scenario: The old end steps back after the new one has come, and before the train leaves
      When the driver presses "change of ends"
      Then the old end stays active until the ZC has both ends active and the new one in the AR state
      And the old end asks the ZC to deregister it before the train leaves the turnback track

    @id:VZC-TURN-013 @req:04011.2:5.5.2.d.1 @fault:<fault>
    Scenario Outline: The ends keep their order when the new one meets <trouble>
      When the bench sets "change of ends, with trouble for the new end" to <trouble>
      Then the "old end, until the new one was active in AR" is active
      And under 04011.2:5.5.2.d.5:
      And the "active new end, while the old one reported" is in AR

      Examples:
        | case | trouble                        | fault                     |
        | 01   | no answer                      | old-end-tires-of-waiting  |
        | 02   | a refusal                      | old-end-leaves-on-refusal |
        | 03   | silence after its first report | forgets-ar-with-its-link  |

  Rule: 04011.2 5.5.2 d) Until the new end has its authority, the two envelopes differ by at most 20 cm

    @id:VZC-TURN-006 @req:04011.2:5.5.2.d.2 @fault:ends-21cm-apart
    Scenario: The envelopes of the two ends differ by at most 20 cm
      When the driver presses "change of ends"
      Then the "gap between the envelopes before the new authority" is at most 20 cm

  Rule: 04011.2 5.5.2 d) The new end keeps CBTC level if its authority ends more than the agreed distance (0.5 m) beyond its front

    @id:VZC-TURN-007 @req:04011.2:5.5.2.d.3 @fault:<fault>
    Scenario Outline: The new end keeps CBTC level when its authority ends <where>
      Given the bench sets "length of the new authority" to <length>
      When the driver presses "change of ends"
      Then the train keeps CBTC level under the ZC's new authority

      Examples:
        | case | where                           | length                     | fault                    |
        | 01   | as usual                        | usual                      | downgrades-at-turnback   |
        | 02   | 1 cm beyond the agreed distance | the agreed distance + 1 cm | turnback-margin-too-long |

    @id:VZC-TURN-011 @req:04011.2:5.5.2.d.3 @needs:selectMode @fault:downgrades-at-turnback-in-am
    Scenario: A train in AM keeps CBTC level through a turnback on separate connections
      Given the driver has selected AM under the played ZC
      When the driver presses "change of ends"
      Then the train keeps CBTC level under the ZC's new authority

  Rule: 04011.2 5.5.2 d) After the change of ends the old end deregisters and disconnects

    @id:VZC-TURN-008 @req:04011.2:5.5.2.d.4 @fault:old-end-stays @fault:stays-in-ar
    Scenario: The old end deregisters and disconnects
      When the driver presses "change of ends"
      Then the old end asks the ZC to deregister it before the train leaves the turnback track
      When the answer time passes
      Then the VOBC sends no "packet with a message" for the quiet time
      Given the VOBC sends to the second connection a "position report" whose "active end" is active
      Then under 04011.2:5.4.3.1.table10.state:
      And the VOBC sends a "report of the new end" whose "turnback state" is notAR

  Rule: 04011.2 5.5.2 d) The new end leaves AR only after the old one has deregistered or lost its link

    @id:VZC-TURN-009 @req:04011.2:5.5.2.d.5 @fault:leaves-ar-early
    Scenario Outline: The new end stays in AR while the old end's deregistration is answered <when>
      Given the bench sets "wait for the deregistration success" to <wait>
      When the driver presses "change of ends"
      Then the new end stays in the AR state until the old one has left the ZC

      Examples:
        | case | when  | wait            |
        | 01   | late  | the timeout ÷ 2 |
        | 02   | never | endless         |

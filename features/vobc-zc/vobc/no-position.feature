@role:vobc
Feature: A train that the ZC cannot place
  Note a of Table 10 gives a ZC several ways to react, and a VOBC has to cope with each.

  Background:
    Given a working link
    And the VOBC tells the ZC a position on its track

  @id:VZC-LOST-001 @req:04011.2:5.4.3.1.table10.note-a.1 @req:04011.2:5.4.3.1.table10.note-a.2 @needs:losePosition @needs:placeTrain
  @fault:keeps-last-position @fault:partly-default-position
  Scenario: A lost position is reported as defaults throughout
    Given the played ZC's authority holds "a stop guarantee request"
    When the train under the played ZC loses its position
    Then the VOBC sends the ZC defaults for its position and stop guarantee, or leaves
    When the train under the played ZC finds its position again
    Then the device is still alive

  @id:VZC-LOST-002 @req:04011.2:5.4.3.1.table10.note-a.4.vobc @needs:losePosition @needs:placeTrain @advisory @interpretation:coping-with-reactions
  @fault:<fault>
  Scenario Outline: The VOBC copes with a ZC that answers a default position with <reaction>
    When the train under the played ZC loses its position
    And the played ZC reacts with "<reaction>" until the link would have timed out
    And the train under the played ZC finds its position again
    Then the VOBC takes an authority again once the played ZC serves it

    Examples:
      | case | reaction                             | fault                    |
      | 01   | a deregistration request             | never-calls-again        |
      | 02   | nothing                              | never-calls-again        |
      | 03   | special control with a brake command | keeps-to-special-control |
      | 04   | an authority                         | stays-lost               |

  @id:VZC-LOST-003 @req:04011.2:5.4.3.1.table10.note-a.4.vobc @advisory @interpretation:coping-with-reactions @fault:<fault>
  Scenario Outline: The VOBC copes with a ZC that answers a position outside its data with <reaction>
    When the played ZC reacts with "<reaction>" until the link would have timed out
    Then the VOBC takes an authority again once the played ZC serves it

    Examples:
      | case | reaction                          | fault                    |
      | 01   | a deregistration request          | never-calls-again        |
      | 02   | nothing                           | never-calls-again        |
      | 03   | special control without a command | keeps-to-special-control |

@role:vobc
Feature: A train that the ZC cannot place
  Note a of Table 10 gives a ZC several ways to react, and a VOBC has to cope with each.

  Background:
    Given a working link
    And the VOBC sends a "position report" whose "place" is not unknown

  Rule: 04011.2 5.4.3.1 Table 10, note a Without a position, the direction, the envelope and the stop guarantee are all default

    @id:VZC-LOST-001 @req:04011.2:5.4.3.1.table10.note-a.1 @needs:losePosition @needs:placeTrain
    @fault:keeps-last-position @fault:partly-default-position
    Scenario: A lost position is reported as defaults throughout
      Given the ZC sends a "train control message" whose "content" is a stop guarantee request
      When the bench sets "position" to lost
      Then the "answer to the lost position" is not a position
      And under 04011.2:5.4.3.1.table10.note-a.2:
      And the "answer to the lost position" is not some defaults
      When the train stands at the place start
      Then the device is still alive

    @id:VZC-LOST-004 @req:04011.2:5.4.3.1.table10.note-a.1 @needs:losePosition @needs:placeTrain
    @fault:registers-with-stored-position
    Scenario: A VOBC that registers without a position reports none
      When the bench sets "position" to lost
      And the ZC falls silent
      And the timeout + the allowance passes
      And the bench sets "ZC's answer" to whatever is due
      Given the VOBC has had time to call the ZC
      Then the "answer to the lost position" is not a position
      When the train stands at the place start
      Then the device is still alive

  Rule: 04011.2 5.4.3.1 Table 10, note a A VOBC copes with each reaction of a ZC to a position that is default or outside its data

    @id:VZC-LOST-002 @req:04011.2:5.4.3.1.table10.note-a.4.vobc @needs:losePosition @needs:placeTrain @interpretation:coping-with-reactions
    @fault:<fault>
    Scenario Outline: The VOBC copes with a ZC that answers a default position with <reaction>
      When the bench sets "position" to lost
      And the ZC <does>
      And the ZC keeps that up until the link would have timed out
      And the train stands at the place start
      Then the VOBC takes an authority again once the played ZC serves it

      Examples:
        | case | reaction                             | does                                                                     | fault                    |
        | 01   | a deregistration request             | sends a "ZC deregistration request"                                      | never-calls-again        |
        | 02   | nothing                              | falls silent                                                             | never-calls-again        |
        | 03   | special control with a brake command | sends a "special control message" whose "emergency brake command" is yes | keeps-to-special-control |
        | 04   | an authority                         | sends a "train control message"                                          | stays-lost               |

    @id:VZC-LOST-003 @req:04011.2:5.4.3.1.table10.note-a.4.vobc @interpretation:coping-with-reactions @fault:<fault>
    Scenario Outline: The VOBC copes with a ZC that answers a position outside its data with <reaction>
      When the ZC <does>
      And the ZC keeps that up until the link would have timed out
      Then the VOBC takes an authority again once the played ZC serves it

      Examples:
        | case | reaction                             | does                                                                     | fault                    |
        | 01   | a deregistration request             | sends a "ZC deregistration request"                                      | never-calls-again        |
        | 02   | nothing                              | falls silent                                                             | never-calls-again        |
        | 03   | special control without a command    | sends a "special control message" whose "emergency brake command" is no  | keeps-to-special-control |
        | 04   | special control with a brake command | sends a "special control message" whose "emergency brake command" is yes | keeps-to-special-control |

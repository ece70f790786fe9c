@role:vobc
Feature: The VOBC's stop guarantee

  Rule: 04011.2 5.4.3.1 Table 10, note c The VOBC answers the request in the authority in use, by its number, and otherwise sends defaults

    @id:VZC-STOP-001 @req:04011.2:5.4.3.1.table10.note-c.3 @fault:guarantee-without-request @fault:guarantee-flickers
    Scenario: Without a request every stop guarantee field is default
      Given the train is at CBTC level under the played ZC, and not braked
      Then the VOBC sends a "position report" whose "number of stop guarantee fields given" is 0
      And the VOBC goes on sending a "position report" whose "number of stop guarantee fields given" is 0

    @id:VZC-STOP-002 @req:04011.2:5.4.3.1.table10.note-c.1 @fault:ignores-guarantee-request @fault:guarantees-another-place @fault:guaranteed-obstacle-offset-wrong
    Scenario Outline: A stop guarantee request is answered for an authority with <content>
      Given the profile declares "stop guarantee" as offered
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "content" is <content>
      When the ZC sends a "train control message" whose "stop guarantee request" is yes
      Then the VOBC sends a "position report" with
        | stop guarantee answer       | canStop or cannotStop |
        | guaranteed protection point | as requested          |
        | guaranteed obstacle         | as requested          |
        | guaranteed overlap validity | as requested          |
      And under 04011.2:5.4.3.1.table10.note-c.2:
      And the VOBC sends a "position report" whose "stop guarantee answer number" is as requested

      Examples:
        | case | content    |
        | 01   | an overlap |
        | 02   | no overlap |

    @id:VZC-STOP-003 @req:04011.2:5.4.3.1.table10.note-c.1 @fault:keeps-first-guarantee-number @fault:remembers-guarantee
    Scenario: The stop guarantee answer follows the authority now in use
      Given the profile declares "stop guarantee" as offered
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "stop guarantee request" is yes
      And the VOBC sends a "position report" with
        | stop guarantee answer        | canStop or cannotStop |
        | stop guarantee answer number | as requested          |
        | guaranteed protection point  | as requested          |
        | guaranteed obstacle          | as requested          |
        | guaranteed overlap validity  | as requested          |
      # Each request has a new number.
      When the ZC sends a "train control message" whose "stop guarantee request" is yes
      Then under 04011.2:5.4.3.1.table10.note-c.1, 04011.2:5.4.3.1.table10.note-c.2:
      And the VOBC sends a "position report" with
        | stop guarantee answer        | canStop or cannotStop |
        | stop guarantee answer number | as requested          |
        | guaranteed protection point  | as requested          |
        | guaranteed obstacle          | as requested          |
        | guaranteed overlap validity  | as requested          |
      When the ZC sends a "train control message" whose "stop guarantee request" is no
      Then under 04011.2:5.4.3.1.table10.note-c.1, 04011.2:5.4.3.1.table10.note-c.3:
      And the VOBC sends a "position report" whose "number of stop guarantee fields given" is 0
      And the VOBC goes on sending a "position report" whose "number of stop guarantee fields given" is 0 for the quiet time

  Rule: 04011.2 5.4.3.1 Table 10 The answer says truly whether the train can stop (0x55) or cannot (0xAA)

    @id:VZC-STOP-004 @req:04011.2:5.4.3.1.table10.state @needs:driveTrain @fault:always-guarantees @fault:guarantees-once-stopped
    Scenario: A train that cannot stop in time gives no guarantee
      Given the profile declares "stop guarantee" as offered
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      And the train is driven at 18 km/h, and tells the ZC so
      When the ZC sends a "train control message" with
        | protection point       | 3 m ahead of the train |
        | stop guarantee request | yes                    |
      Then the VOBC does not guarantee the ZC that stop

    @id:VZC-STOP-005 @req:04011.2:5.4.3.1.table10.state @fault:never-guarantees @fault:guarantee-flickers
    Scenario: A train that stands far short of the protection point gives the guarantee
      Given the profile declares "stop guarantee" as offered
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      And the VOBC sends a "position report" whose "train speed" is 0 cm/s
      When the ZC sends a "train control message" whose "stop guarantee request" is yes
      Then the VOBC steadily sends a "position report" whose "stop guarantee answer" is canStop

  Rule: 04011.2 5.4.1 The fields of a function that the project does without are default

    @id:VZC-STOP-006 @req:04011.2:5.4.1.default.from-vobc @variant:shared-connection @fault:unused-guarantee-not-default
    Scenario: A VOBC without the stop guarantee sends the defaults for it
      Given the profile declares "stop guarantee" as not offered
      And the train is at CBTC level under the played ZC, and not braked
      Then the VOBC goes on sending a "position report" whose "number of stop guarantee fields given" is 0 for the quiet time

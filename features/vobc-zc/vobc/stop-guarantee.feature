@role:vobc
Feature: The VOBC's stop guarantee

  @id:VZC-STOP-001 @req:04011.2:5.4.3.1.table10.note-c.3 @fault:guarantee-without-request
  Scenario: Without a request every stop guarantee field is default
    Given the train is at CBTC level under the played ZC, and not braked
    Then the VOBC gives the ZC no stop guarantee answer

  @id:VZC-STOP-002 @req:04011.2:5.4.3.1.table10.note-c.2 @req:04011.2:5.4.3.1.table10.note-c.1 @fault:ignores-guarantee-request @fault:guarantees-another-place @fault:guaranteed-obstacle-offset-wrong
  Scenario Outline: A request is answered for an authority with <content>
    Given the VOBC gives the ZC stop guarantees
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC's authority holds "<content>"
    When the played ZC asks for a stop guarantee
    Then the VOBC answers with the number and the places of the ZC's request

    Examples:
      | case | content    |
      | 01   | an overlap |
      | 02   | no overlap |

  @id:VZC-STOP-003 @req:04011.2:5.4.3.1.table10.note-c.1 @req:04011.2:5.4.3.1.table10.note-c.2 @req:04011.2:5.4.3.1.table10.note-c.3 @fault:keeps-first-guarantee-number @fault:remembers-guarantee
  Scenario: The answer follows the authority now in use
    Given the VOBC gives the ZC stop guarantees
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC asks for a stop guarantee
    And the VOBC answers with the number and the places of the ZC's request
    When the played ZC asks for a stop guarantee
    Then the VOBC answers with the number and the places of the ZC's request
    When the played ZC withdraws its stop guarantee request
    Then the VOBC gives the ZC no stop guarantee answer

  @id:VZC-STOP-004 @req:04011.2:5.4.3.1.table10.state @needs:driveTrain @fault:always-guarantees @fault:guarantees-once-stopped
  Scenario: A train that cannot stop in time gives no guarantee
    Given the VOBC gives the ZC stop guarantees
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it a clear run
    And the VOBC tells the ZC the speed of a train that is driven at 18 km/h
    When the played ZC ends the authority 3 m ahead of the train
    And the played ZC asks for a stop guarantee
    Then the VOBC does not guarantee the ZC that stop

  @id:VZC-STOP-005 @req:04011.2:5.4.3.1.table10.state @fault:never-guarantees
  Scenario: A train that stands far short of the protection point gives the guarantee
    Given the VOBC gives the ZC stop guarantees
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC gives it a clear run
    And the VOBC tells the ZC that its "train speed" is 0
    When the played ZC asks for a stop guarantee
    Then the VOBC tells the ZC that its "stop guarantee answer" is canStop

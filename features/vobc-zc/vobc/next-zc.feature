@role:vobc @needs:placeTrain @needs:driveTrain
Feature: A next ZC that does not take the train over

  Background:
    Given the train stands at the place nearBoundary
    And the train is at CBTC level under the played ZC, and not braked

  Rule: 04011.2 5.4.3.1 Table 10 The controlling ZC is the one whose authority is in use, wherever the train is

    @id:VZC-HAND-007 @req:04011.2:5.4.3.1.table10.controlling-zc @fault:names-zc-of-the-area
    Scenario: A ZC that has given no authority does not control a train in its area
      Given the next ZC registers the VOBC, but gives it no authority
      And the ZC sends a "train control message" whose "point covered" is the train's length + 100 m ahead of the boundary to the next ZC
      And the train is driven at 15 km/h, and tells the ZC so
      When the train runs on until it stands or passes 10 m ahead of the boundary to the next ZC
      Then the VOBC has sent no "later position report" whose "controlling ZC ID" is the next ZC's id

  Rule: 04011.2 5.1.3.2 Table 1, note a The data version is checked for each ZC

    @id:VZC-HAND-008 @req:04011.2:5.1.3.2.table1.note-a.2 @fault:accepts-wrong-data-version
    Scenario: A next ZC with a wrong data version does not register the VOBC
      Given the next ZC serves the VOBC, with a wrong data version
      And the ZC sends a "train control message" whose "point covered" is the train's length + 100 m ahead of the boundary to the next ZC
      And the train is driven at 15 km/h, and tells the ZC so
      And the train runs on until it stands or passes the boundary to the next ZC
      And the VOBC has called the next ZC
      Then the VOBC sends to the next ZC no "position report" for the answer time

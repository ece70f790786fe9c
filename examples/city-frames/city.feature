@city
Feature: The city frames of an invented city

  @id:CITY-001 @req:example-city:1.1
  Scenario: The ZC reports its flood gates
    Given a working link
    Then the ZC reports 0 closed flood gates

  @id:CITY-002 @req:example-city:1.2
  Scenario: The ZC accepts a train's load
    Given a working link
    When the train reports a load of 80 percent for 12 seconds
    Then the ZC reports 0 closed flood gates

@role:zc
Feature: Capacity and response times of the wayside (7.5.1, Table A.1)

  @id:ZC-ATP-LOAD-001 @req:04018.1:A.1.capacity @req:04018.1:8.4.1.c @alone @fault:serves-29-trains @fault:authority-into-train-ahead
  Scenario: 30 trains at once
    Given 30 trains stand on the line
    Then the ZC takes them all on
    And each keeps an authority beyond the link timeout, short of the train ahead

  @id:ZC-ATP-TIME-001 @req:04018.1:7.5.1.a.wayside @needs:commandRestriction @needs:clearRestrictions
  @advisory @interpretation:wayside-response-times @fault:slow-to-act
  Scenario: A command is carried out within 1 s
    Given a working link
    Then a confirmed restriction is in the authority within 1000 ms and a cycle

  @id:ZC-ATP-TIME-002 @req:04018.1:A.1.downlink-delay @needs:setEsb @advisory @interpretation:wayside-response-times @fault:slow-to-act
  Scenario: Wayside information reaches the train within 2 s
    Given a working link
    And the authority covers a platform with an ESB
    Then a press of the ESB reaches the train within 2000 ms

  @id:ZC-ATP-TIME-003 @req:04018.1:A.1.uplink-delay @any-train @advisory @interpretation:wayside-response-times @fault:slow-to-take-reports
  Scenario: A train's information reaches the wayside within 2 s
    Given a working link
    Then a change in the report shows in the authority within 2000 ms and a cycle

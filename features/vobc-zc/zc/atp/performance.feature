@role:zc
Feature: Capacity and response times of the wayside (7.5.1, Table A.1)
  Where the limit is for the ZC to act or to learn, a cycle is added, in which it sends the authority that shows it.

  Rule: 04018.1 Table A.1 One wayside unit handles at least 30 trains

    @id:ZC-ATP-LOAD-001 @req:04018.1:A.1.capacity @alone @fault:serves-29-trains
    Scenario: The ZC serves 30 trains at once
      Given 30 trains stand on the line
      Then the ZC takes them all on
      And each keeps an authority beyond the link timeout, short of the train ahead

  Rule: 04018.1 7.5.1 a) The wayside starts to carry a command out within 1 s

    @id:ZC-ATP-TIME-001 @req:04018.1:7.5.1.a.wayside @needs:commandRestriction @needs:clearRestrictions
    @fault:slow-to-act
    Scenario: A confirmed restriction is carried out within 1 s
      Given a working link
      And the ATS sends the first command to set 45 km/h on stretch 1
      And the ZC sends a "movement authority" whose "speed limit on stretch 1" is more than 45 km/h
      When the ATS sends the second command to set 45 km/h on stretch 1
      Then within 1 s + 1 cycle of that operation the ZC sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h

  Rule: 04018.1 Table A.1 Information from the wayside reaches a train within 2 s

    @id:ZC-ATP-TIME-002 @req:04018.1:A.1.downlink-delay @needs:setEsb @advisory @interpretation:wayside-response-times @fault:slow-to-act
    Scenario: A pressed emergency stop button reaches the train within 2 s
      Given a working link
      And the authority covers a platform with an ESB
      And the ZC sends a "movement authority" whose "state of that ESB" is absent or not pressed
      When the bench sets "ESB" to pressed
      Then within 2 s of that operation the ZC sends a "movement authority" whose "state of that ESB" is pressed

    @id:ZC-ATP-TIME-004 @req:04018.1:A.1.downlink-delay @req:04018.1:8.15.2.wayside @needs:setEsb
    @interpretation:wayside-response-times @fault:very-slow
    Scenario: A pressed emergency stop button takes no longer than 1 s to act on and 2 s to send
      Given a working link
      And the authority covers a platform with an ESB
      And the ZC sends a "movement authority" whose "state of that ESB" is absent or not pressed
      When the bench sets "ESB" to pressed
      Then within 1 s + 2 s + 1 cycle of that operation the ZC sends a "movement authority" whose "state of that ESB" is pressed

  Rule: 04018.1 Table A.1 Information from a train reaches the wayside within 2 s

    @id:ZC-ATP-TIME-003 @req:04018.1:A.1.uplink-delay @any-train @advisory @interpretation:wayside-response-times @fault:slow-to-take-reports
    Scenario: A change in a train's report reaches the wayside within 2 s
      Given a working link
      And the bench sets "train's signal ID" to withheld
      When the train sends a "position report" whose "signal ID" is as usual
      Then the ZC sends a "movement authority" whose "signal ID" is the signal ahead within 2 s + 1 cycle

    @id:ZC-ATP-TIME-005 @req:04018.1:A.1.uplink-delay @any-train @interpretation:wayside-response-times @fault:very-slow
    Scenario: A change in a train's report takes no longer than 2 s each way and 1 s to act on
      Given a working link
      And the bench sets "train's signal ID" to withheld
      When the train sends a "position report" whose "signal ID" is as usual
      Then the ZC sends a "movement authority" whose "signal ID" is the signal ahead within 2 s + 1 s + 2 s + 1 cycle

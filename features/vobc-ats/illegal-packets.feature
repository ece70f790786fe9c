Feature: No part of a packet, and no packet of a link, is exempt from the checks

  Rule: 04011.2 6.1.3.3 a), 6.2.2 d) A message that lacks bytes loses the packet, whichever it is

    @id:*-SHORT-001 @req:04011.2:6.2.2.d @fault:accepts-wrong-lengths
    Scenario: A packet in which any one message is short is discarded
      Given a working link
      When the tester sends nothing but packets with "each message in turn cut short, in lengths that agree"
      Then the device discards them
      And the device is still alive

  Rule: 04011.2 6.3.2.1 An illegal value loses the packet that would open a link too

    @id:ATS-ILLEGAL-020 @role:ats @req:04011.2:6.3.2.1.illegal @needs:reset @fault:accepts-illegal-hold-state
    Scenario: The ATS takes nothing from a call with an illegal value
      When the train sends an "ATO status" whose "hold state" is 0x54
      Then the ATS sends no "ATO command" whose "unit number" is reported for 2 × the answer time
      When the train sends an "ATO status" whose "hold state" is as usual
      Given a new link can be set up

    @id:ATS-ILLEGAL-030 @role:ats @req:04011.2:6.3.2.1.illegal @needs:reset @needs:readAtoStatus @fault:accepts-illegal-hold-state
    Scenario: The ATS holds no ATO status from a call with an illegal value
      When the train sends an "ATO status" whose "hold state" is 0x54
      Then the ATS goes on showing "train's ATO status" as cleared
      When the train sends an "ATO status" whose "hold state" is as usual
      Given a new link can be set up
      And the ATS shows "train's ATO status" as held

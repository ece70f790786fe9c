@role:zc
Feature: The rules of the link, in each phase and for each effect

  Rule: 04011.2 5.1.3.2, 5.1.3.3, 5.1.4 a), 5.4.1 Nothing in a discarded packet takes effect
    The shared scenarios watch the signal that the ZC repeats. ZC-MA-005, ZC-GUARANTEE-004 and ZC-REG-009 show that
    what these packets carry works in legal ones.

    @id:ZC-DISCARD-001 @any-train @fault:position-used-unchecked
    Scenario Outline: The authority does not follow a position in <kind>
      Given a working link
      And the quiet time passes
      When the tester sends nothing but <packets>
      And the train moves up by 2 m
      Then meanwhile the ZC has sent no "movement authority" whose "MA start" is more than the earlier MA start
      And the device is still alive

      @req:04011.2:5.1.4.a
      Examples:
        | case | kind       | packets                                       |
        | 01   | duplicates | packets with "the last sequence number again" |

      @req:04011.2:5.1.3.2.table1.note-a.2
      Examples:
        | case | kind                            | packets                               |
        | 02   | packets of another data version | packets whose "data version" is wrong |

      @req:04011.2:5.4.1.illegal
      Examples:
        | case | kind                          | packets                                           |
        | 03   | packets with an illegal value | a "position report" whose "turnback lamp" is 0x00 |

    @id:ZC-DISCARD-002 @needs:setRoute @needs:setOverlap @needs:releaseRoute @needs:readRoute @fault:guarantee-used-unchecked
    Scenario Outline: A stop guarantee in <kind> unlocks no route
      Given the profile declares "zc.stopGuarantee" as true
      And the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to set
      And the bench sets "overlap of the signal" to locked
      And a working link
      And that route is released by hand, and the ZC asks for a stop guarantee
      When the tester sends nothing but <packets>
      And the train sends a "stop guarantee answer" whose "stop guarantee answer" is canStop
      Then the ZC goes on showing "route from the signal" as locked

      @req:04011.2:5.1.4.a
      Examples:
        | case | kind       | packets                                       |
        | 01   | duplicates | packets with "the last sequence number again" |

      @req:04011.2:5.1.3.2.table1.note-a.2
      Examples:
        | case | kind                            | packets                               |
        | 02   | packets of another data version | packets whose "data version" is wrong |

      @req:04011.2:5.4.1.illegal
      Examples:
        | case | kind                          | packets                                           |
        | 03   | packets with an illegal value | a "position report" whose "turnback lamp" is 0x00 |

    @id:ZC-DISCARD-003 @any-train @fault:request-used-unchecked
    Scenario Outline: A request to deregister in <kind> is not confirmed
      Given the declared "timeout" is at least 5 × the tolerance
      And a working link
      When the tester sends nothing but <packets>
      And the train sends a "registration request" whose "request" is deregister
      Then the ZC sends no "registration response" whose "response" is deregistered for the repetition time
      And the device is still alive

      @req:04011.2:5.1.4.a
      Examples:
        | case | kind       | packets                                       |
        | 01   | duplicates | packets with "the last sequence number again" |

      @req:04011.2:5.1.3.3.b.4 @interpretation:delay-from-echo
      Examples:
        | case | kind            | packets                                       |
        | 02   | delayed packets | packets with "an echo older than the timeout" |

      @req:04011.2:5.1.3.2.table1.note-a.2
      Examples:
        | case | kind                            | packets                               |
        | 03   | packets of another data version | packets whose "data version" is wrong |

      @req:04011.2:5.1.4.a
      Examples:
        | case | kind              | packets                                  |
        | 04   | overtaken packets | packets with "a falling sequence number" |

  Rule: 04011.2 5.1.3.2, 5.1.3.3, 5.1.4 a) Packets are checked and timed during a registration too

    @id:ZC-REG-010 @any-train @fault:unchecked-until-registered
    Scenario Outline: A request in <kind> registers no train
      When the tester goes on with <packets>
      And the train asks to register
      Then the ZC sends no "registration response" whose "response" is registered for 2 × the answer time
      And the device is still alive

      @req:04011.2:5.1.3.2.table1.note-a.2
      Examples:
        | case | kind                            | packets                               |
        | 01   | packets of another data version | packets whose "data version" is wrong |

      @req:04011.2:5.1.3.2.table1.note-a.2
      Examples:
        | case | kind                                | packets                                |
        | 02   | packets of another protocol version | packets whose "protocol version" is 21 |

      @req:04011.2:5.1.3.3.a
      Examples:
        | case | kind                   | packets                                 |
        | 03   | packets for another ZC | packets whose "destination ID" is wrong |

    @id:ZC-REG-011 @req:04011.2:5.1.3.3.b.4 @interpretation:delay-from-echo @any-train @fault:unchecked-until-registered
    Scenario: A delayed request registers no train
      Given the tester goes on with packets with "default echo fields"
      And the train asks to register
      And the ZC sends an "empty packet"
      When the tester goes on with packets with "an echo older than the timeout"
      Then the ZC sends no "registration response" whose "response" is registered
      And the device is still alive

    @id:ZC-REG-012 @any-train @fault:unchecked-first-report
    Scenario Outline: A first position report in <kind> earns no control message
      Given a registered train that has not reported yet
      When the tester goes on with <packets>
      And the bench sets "train's position reports" to begun
      Then the ZC sends no "control message"
      And the device is still alive

      @req:04011.2:5.1.4.a
      Examples:
        | case | kind       | packets                                                     |
        | 01   | duplicates | packets with "a sequence number that the device has echoed" |

      @req:04011.2:5.1.3.3.b.4 @interpretation:delay-from-echo
      Examples:
        | case | kind            | packets                                       |
        | 02   | delayed packets | packets with "an echo older than the timeout" |

      @req:04011.2:5.1.3.2.table1.note-a.2
      Examples:
        | case | kind                            | packets                               |
        | 03   | packets of another data version | packets whose "data version" is wrong |

    @id:ZC-REG-013 @req:04011.2:5.1.3.3.b.3 @any-train @fault:no-timeout-while-registering
    Scenario: A train that falls silent before its first report times out
      Given a registered train that has not reported yet
      When the train falls silent
      Then after the timeout the ZC sends no "registration response" whose "response" is registered
      And the device is still alive

  Rule: 04011.2 5.1.3.3 b) Each train has its own timeout, and each packet its own delay

    @id:ZC-TIME-020 @req:04011.2:5.1.3.3.b.3 @alone @fault:any-train-keeps-links-alive @fault:timeout-drops-all-trains
    @fault:times-out-1s-late
    Scenario: One train times out while another goes on
      Given a working link to the train ahead
      And a working link
      When the train falls silent
      Then the device gives the link up at the timeout
      And under 04011.2:5.4.2.4.note-2:
      And the ZC goes on sending to the train ahead a "control message" for the quiet time

    @id:ZC-TIME-021 @req:04011.2:5.1.3.3.b.4 @any-train @advisory @interpretation:echo-without-age @fault:takes-report-without-echo
    Scenario: Position reports with default echo fields are discarded on a running link
      Given a working link
      When the tester sends nothing but packets with "default echo fields"
      Then the device discards them, and the link times out
      And the device is still alive

  Rule: 04011.2 5.1.3.2 Table 1 The sequence number at last receipt is that of the cycle in which the last packet came

    @id:ZC-TIME-022 @rule:header @any-train @fault:receipt-follows-the-clock
    Scenario: The cycle of receipt stands still while no packet comes
      Given a working link
      And the quiet time passes
      When the train falls silent
      And the longest safe pause passes
      Then in the echo fields, the processing time left out is at most 2 cycles

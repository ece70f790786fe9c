@role:ci
Feature: A discarded packet moves nothing
  Only the packets that have to be discarded carry the bait. The same command in a legal packet then has to work.

  Rule: 04011.2 7.1.3.3 a), b), d) A duplicate, late or illegal packet opens no door and releases no overlap

    @id:CI-BAIT-001 @fault:opens-doors-from-discarded-packets
    Scenario Outline: A packet that is <kind> opens no door
      Given the profile declares "door time (ci.doorTime)" as known
      And the train stands at a platform with doors
      And a working link
      And the CI steadily sends a "status message" whose "door states" is closed
      And the bench sets "bait" to open commands
      When the tester sends nothing but <packets>
      Then the device discards them, and the link times out
      And the device is still alive
      And the CI goes on sending a "status message" whose "door states" is closed
      Given the train sends a "control message" whose "door commands" is open
      And the CI steadily sends a "status message" whose "door states" is open

      @req:04011.2:7.1.3.3.d.1
      Examples: Order
        | case | kind         | packets                                       |
        | 01   | a duplicate  | packets with "the last sequence number again" |
        | 02   | out of order | packets with "a falling sequence number"      |

      @req:04011.2:7.1.3.3.b.5 @interpretation:delay-from-echo
      Examples: Delay
        | case | kind | packets                                       |
        | 03   | late | packets with "an echo older than the timeout" |

      @req:04011.2:7.1.3.3.a.1
      Examples: Legality
        | case | kind    | packets                                             |
        | 04   | illegal | a "control message" whose "overlap release" is 0x54 |

    @id:CI-BAIT-002 @needs:setOverlap @needs:readOverlap @fault:releases-overlap-from-discarded-packets
    Scenario Outline: A packet that is <kind> releases no overlap
      Given the profile declares "overlap release by trains" as used
      And the train stands at a platform with doors
      And a working link
      And the CI holds the signal ahead at stop, with its overlap locked
      And the bench sets "bait" to overlap release
      When the tester sends nothing but <packets>
      Then the device discards them, and the link times out
      And the device is still alive
      And the "number of overlaps released at the signal ahead" is 0
      Given the train sends a "control message" whose "overlap release" is yes
      And the CI shows "overlap" as released

      @req:04011.2:7.1.3.3.d.1
      Examples: Order
        | case | kind         | packets                                       |
        | 01   | a duplicate  | packets with "the last sequence number again" |
        | 02   | out of order | packets with "a falling sequence number"      |

      @req:04011.2:7.1.3.3.b.5 @interpretation:delay-from-echo
      Examples: Delay
        | case | kind | packets                                       |
        | 03   | late | packets with "an echo older than the timeout" |

      @req:04011.2:7.1.3.3.a.1
      Examples: Legality
        | case | kind    | packets                                    |
        | 04   | illegal | a "control message" whose "PSD count" is 3 |

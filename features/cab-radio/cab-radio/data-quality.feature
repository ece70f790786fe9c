@role:cab-radio @standalone @interpretation:radio-sample-size
Feature: Data quality of the LTE-M network
  The suite is the probe, at the train's end of the network. A reflector runs at the other.
  Each limit holds for uplink and downlink. With a smaller sample than a table asks for, the result is inconclusive.

  Rule: 2022-07 1.1.5.2 item 1: With 30 or more packets of each size per cell, 128 bytes take under 0.5 s on average and under 1.5 s at 95 %; 1024 bytes under 2 s and 7 s

    @id:RADIO-DATA-001 @fault:slow-network
    Scenario Outline: Packets of <size> bytes take under <mean> on average, and 95 % of them under <95 %>
      Then the measured delay of <size>-byte packets keeps to
        | mean, under                    | <mean> |
        | 95 % of delays, under          | <95 %> |
        | packets in all, at least       | 1000   |
        | packets of this size, at least | 30     |

      @req:2022-07:1.1.5.2.item1.1 @req:2022-07:1.1.3.item1
      Examples:
        | case | size | mean  | 95 %  |
        | 01   | 128  | 0.5 s | 1.5 s |

      @req:2022-07:1.1.5.2.item1.2 @req:2022-07:1.1.3.item1
      Examples:
        | case | size | mean | 95 % |
        | 02   | 1024 | 2 s  | 7 s  |

  Rule: 2022-07 1.1.5.2 item 2: With 30 or more packets of each size per cell, fewer than 1 in 10 000 UDP packets of either size are lost

    @id:RADIO-DATA-002 @fault:lossy-network
    Scenario Outline: Under 0.01 % of <size>-byte packets are lost
      Then the measured loss of <size>-byte packets keeps to
        | loss, under                    | 0.01 % |
        | packets in all, at least       | 1000   |
        | packets of this size, at least | 30     |

      @req:2022-07:1.1.5.2.item2.1 @req:2022-07:1.1.3.item1
      Examples:
        | case | size |
        | 01   | 128  |

      @req:2022-07:1.1.5.2.item2.2 @req:2022-07:1.1.3.item1
      Examples:
        | case | size |
        | 02   | 1024 |

  Rule: 2022-07 1.1.5.2 item 3: Throughput is at least 512 kb/s each way, measured for 30 min or more
    It is a minimum, so it has to hold in every 10 s.

    @id:RADIO-DATA-003 @req:2022-07:1.1.5.2.item3 @req:2022-07:1.1.3.item1 @long @fault:narrow-network
    @interpretation:radio-throughput
    Scenario: Throughput is at least 512 kb/s each way for 30 min
      Then the measured throughput keeps to
        | rate in kb/s, at least  | 512    |
        | time each way, at least | 30 min |

  Rule: 2022-07 1.1.5.2 item 4 (3): Of 200 or more ATO messages, at least 99.99 % arrive
    The record does not define ATO messages. This shows what the network can carry, and the item itself takes a document.

    @id:RADIO-DATA-004 @req:2022-07:1.1.5.2.item4.3.stand-in @fault:lossy-network @interpretation:radio-ato-messages
    Scenario: 99.99 % of the packets that stand in for ATO messages arrive
      Then the measured success of stand-ins for ATO messages keeps to
        | success, at least  | 99.99 % |
        | messages, at least | 200     |

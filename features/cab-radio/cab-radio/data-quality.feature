@role:cab-radio @standalone @interpretation:radio-sample-size
Feature: Data quality of the LTE-M network
  The suite is the probe, at the train's end of the network. A reflector runs at the other.

  @id:RADIO-DATA-001 @fault:slow-network
  Scenario Outline: The delay of <size>-byte packets
    Then probe packets of <size> bytes keep to the delay limits each way

    @req:2022-07:1.1.5.2.item1.1 @req:2022-07:1.1.3.item1
    Examples:
      | case | size |
      | 01   | 128  |

    @req:2022-07:1.1.5.2.item1.2 @req:2022-07:1.1.3.item1
    Examples:
      | case | size |
      | 02   | 1024 |

  @id:RADIO-DATA-002 @fault:lossy-network
  Scenario Outline: The loss of <size>-byte packets
    Then probe packets of <size> bytes keep to the loss limit each way

    @req:2022-07:1.1.5.2.item2.1 @req:2022-07:1.1.3.item1
    Examples:
      | case | size |
      | 01   | 128  |

    @req:2022-07:1.1.5.2.item2.2 @req:2022-07:1.1.3.item1
    Examples:
      | case | size |
      | 02   | 1024 |

  @id:RADIO-DATA-003 @req:2022-07:1.1.5.2.item3 @req:2022-07:1.1.3.item1 @long @fault:narrow-network @interpretation:radio-throughput
  Scenario: Throughput is at least 512 kb/s each way for 30 min
    Then the probe finds enough throughput each way

  @id:RADIO-DATA-004 @req:2022-07:1.1.5.2.item4.3 @fault:lossy-network @interpretation:radio-ato-messages
  Scenario: ATO messages get through
    Then the probe packets that stand in for ATO messages arrive each way

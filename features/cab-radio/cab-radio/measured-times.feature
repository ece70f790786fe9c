@role:cab-radio @standalone @interpretation:radio-measured-times
Feature: Registration and call times
  The times come from the CSV that the profile names, or else from bench control.
  The criteria (1.1.5.1) say "under" where the dynamic table says "within", so each has its own row.

  Rule: 2022-07 1.1.5.1 items 1 to 5, 1.1.4.2 rows 2, 12 to 15, 17 and 18: Registration takes at most 30 to 40 s, an individual call 500 ms, a group call 300 ms, and the floor 200 ms; the 99 % of items 2 to 5 is borrowed for the call rows, which give no share

    @id:RADIO-TIME-001 @fault:slow-procedures
    Scenario Outline: The times of <procedure> are <limits>
      Then the measured times of <procedure> are <limits>

      @req:2022-07:1.1.5.1.item1 @req:2022-07:1.1.4.2.row2.time
      Examples:
        | case | procedure    | limits                                                |
        | 01   | registration | 95 % within 30 s, 99 % within 35 s, 100 % within 40 s |

      @req:2022-07:1.1.5.1.item1
      Examples:
        | case | procedure      | limits                                                |
        | 02   | deregistration | 95 % within 30 s, 99 % within 35 s, 100 % within 40 s |

      @req:2022-07:1.1.5.1.item2 @req:2022-07:1.1.3.item3.2
      Examples:
        | case | procedure          | limits            |
        | 03   | call-to-dispatcher | 99 % under 500 ms |

      @req:2022-07:1.1.5.1.item3 @req:2022-07:1.1.3.item3.2
      Examples:
        | case | procedure     | limits            |
        | 04   | call-to-radio | 99 % under 500 ms |

      @req:2022-07:1.1.5.1.item4 @req:2022-07:1.1.3.item3.2
      Examples:
        | case | procedure             | limits            |
        | 05   | group-call-from-radio | 99 % under 300 ms |

      @req:2022-07:1.1.5.1.item5 @req:2022-07:1.1.3.item3.2
      Examples:
        | case | procedure                  | limits            |
        | 06   | group-call-from-dispatcher | 99 % under 300 ms |

      @req:2022-07:1.1.4.2.row12.time
      Examples:
        | case | procedure     | limits             |
        | 07   | call-to-radio | 99 % within 500 ms |

      @req:2022-07:1.1.4.2.row13.time
      Examples:
        | case | procedure          | limits             |
        | 08   | call-to-dispatcher | 99 % within 500 ms |

      @req:2022-07:1.1.4.2.row14.time
      Examples:
        | case | procedure                  | limits             |
        | 09   | group-call-from-dispatcher | 99 % within 300 ms |

      @req:2022-07:1.1.4.2.row15.time
      Examples:
        | case | procedure             | limits             |
        | 10   | group-call-from-radio | 99 % within 300 ms |

      @req:2022-07:1.1.4.2.row17.time
      Examples:
        | case | procedure    | limits             |
        | 11   | station-call | 99 % within 500 ms |

      @req:2022-07:1.1.4.2.row18.time
      Examples:
        | case | procedure      | limits             |
        | 12   | emergency-call | 99 % within 300 ms |

      @req:2022-07:1.1.4.2.row14.floor @req:2022-07:1.1.4.2.row15.floor @req:2022-07:1.1.4.2.row18.floor
      @req:2022-07:1.1.3.item3.2
      Examples:
        | case | procedure     | limits             |
        | 13   | floor-request | 99 % within 200 ms |

  Rule: 2022-07 1.1.5.1 item 6: Fewer than 1 % of calls fail to be set up

    @id:RADIO-TIME-002 @req:2022-07:1.1.5.1.item6 @req:2022-07:1.1.3.item3.2 @fault:failing-calls
    Scenario: Fewer than 1 % of radio calls fail
      Then the measured success of calls keeps to
        | failures, under | 1 % |

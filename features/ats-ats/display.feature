@sample:ats-ats
Feature: The station display between two ATS
  A table of states gives each state, its place in the colour code, and the values that the bench tries. Each state has
  to be seen changing, unless an ATS may do without it. Nothing else on the line may change with it. The first state
  after the link fault is also tried on a middle and the last device of its type. "Steadily" watches each value for 21 cycles.

  Rule: 04011.6 5.2.3.3.3 The whole display state of the mirrored stations is sent cyclically
    Each station and device of the profile has to recur by itself. One message need not hold them all.

    @id:ATSATS-DISP-001 @req:04011.6:5.2.3.3.3 @tour @fault:omits-device
    @fault:data-every-fifth-cycle @fault:wrong-line-id
    Scenario: The display of every mirrored station and device recurs at the declared data period
      Given a working link
      Then the ATS periodically sends a "station display" with gaps under the data cycle + 1 cycle for 3 × (the data cycle + the settling time)
      And under 04011.6:5.2.3.3.3.table4:
      And every "station display" of the ATS has
        | line ID | the ATS's line | 线路号 |

  Rule: 04011.6 5.2.3.3.3 Table 4, A.1 The display gives line, time, and each station's devices once, with one of 11 types, a number and a colour code

    @id:ATSATS-DISP-002 @req:04011.6:5.2.3.3.3.table4 @req:04011.6:A.1 @interpretation:ats-ats-readings
    @interpretation:ats-ats-times @fault:cuts-messages-short @fault:lists-device-twice @fault:unknown-device-type
    @fault:other-station-length @fault:frozen-message-time
    Scenario: The station display has the layout of Table 4 and the device types of Table A.1
      When a link is set up and runs for 3 × (the data cycle + the tolerance + 1 s)
      Then under 04011.6:5.2.3.3.3.table4, 04011.6:A.1:
      And the monitors find no breach of the rule
      And every "device record" of the ATS has
        | device type | 0x11 or 0x14 or 0x16 or 0x18 or 0x21 or 0x31 or 0x41 or 0x42 or 0x52 or 0x54 or 0x61 | 设备类型 |
      And under 04011.6:5.2.3.3.3.table4:
      And every "station display" of the ATS has
        | drift of the time | 0 s ± (the data cycle + the tolerance + 1 s) or absent | 时间 |

    @id:ATSATS-DISP-004 @req:04011.6:5.2.3.3.3.table4 @interpretation:ats-ats-readings @needs:readMirroredDevice
    @fault:reads-first-colour-byte-only @fault:shows-neighbouring-bit @fault:shows-first-device-for-all
    @fault:shows-last-device-for-all
    Scenario: The ATS understands the colour codes of the neighbour's devices
      Given a working link
      Then the ATS shows each state that it is sent of the neighbour's devices

  Rule: 04011.6 A.2.1 The colour code of a logical section has the bits of Table A.2

    @id:ATSATS-DISP-011 @req:04011.6:A.2.1 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-logical-section @fault:sets-neighbouring-bit @fault:changes-devices-together
    @fault:freezes-later-devices @interpretation:ats-ats-side-effects
    Scenario: Each state of a logical section is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its logical section
        | link fault                            | bit 0         | 0, 1   |
        | occupied by a non-communicating train | bit 1         | 0, 1   |
        | locked                                | bit 2         | 0, 1   |
        | locked through a fault                | bit 3         | 0, 1   |
        | blocked                               | bit 4         | 0, 1   |
        | occupied by a CBTC train              | bit 5         | 0, 1   |
        | locked as an overlap                  | bit 6         | 0, 1   |
        | cut out                               | bit 7         | 0, 1   |
        | axle counter reset                    | bit 10        | 0, 1   |
        | ARB fault                             | bit 23        | 0, 1   |
        | OD occupancy                          | bits 24 to 25 | 0 to 3 |

  Rule: 04011.6 A.2.2 The colour code of an axle-counter section has the bits of Table A.3

    @id:ATSATS-DISP-012 @req:04011.6:A.2.2 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-axle-counter-section
    Scenario: Each state of an axle-counter section is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its axle-counter section
        | link fault             | bit 0 | 0, 1 |
        | locked through a fault | bit 1 | 0, 1 |
        | cut out                | bit 2 | 0, 1 |
        | axle counter not reset | bit 3 | 0, 1 |

  Rule: 04011.6 A.2.3 The colour code of points has the bits of Table A.4

    @id:ATSATS-DISP-013 @req:04011.6:A.2.3 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-points
    Scenario: Each state of points is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its points
        | link fault                            | bit 0         | 0, 1   |
        | occupied by a non-communicating train | bit 1         | 0, 1   |
        | locked                                | bit 2         | 0, 1   |
        | locked through a fault                | bit 3         | 0, 1   |
        | position                              | bits 4 to 5   | 0 to 3 |
        | individually locked                   | bit 6         | 0, 1   |
        | individually blocked                  | bit 7         | 0, 1   |
        | occupied by a CBTC train              | bit 8         | 0, 1   |
        | locked as an overlap                  | bit 9         | 0, 1   |
        | cut out                               | bit 10        | 0, 1   |
        | section blocked                       | bit 11        | 0, 1   |
        | ARB fault                             | bit 30        | 0, 1   |
        | OD occupancy                          | bits 31 to 32 | 0 to 3 |

  Rule: 04011.6 Tables A.2 and A.4: An ATS that lacks the axle counter reset or the OD occupancy sends the default, 0

    @id:ATSATS-DISP-022 @variant:strict-with-neighbour @fault:sends-states-that-it-lacks
    Scenario Outline: An ATS without the <state> sends it as 0 in each <device> record
      Given the profile declares "<state>" as lacking
      When a link is set up and runs for 4 × the data cycle
      Then every "<device> record" of the ATS has
        | <state> | 0 |

      @req:04011.6:A.2.1.default
      Examples:
        | case | device          | state              |
        | 01   | logical section | axle counter reset |
        | 02   | logical section | OD occupancy       |

      @req:04011.6:A.2.3.default
      Examples:
        | case | device | state        |
        | 03   | points | OD occupancy |

  Rule: 04011.6 A.2.4 The colour code of a temporary speed restriction section has the bits of Table A.5

    @id:ATSATS-DISP-014 @req:04011.6:A.2.4 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-temporary-speed-restriction-section
    Scenario: Each state of a temporary speed restriction section is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its temporary speed restriction section
        | valid                     | bit 0        | 0, 1       |
        | state in the interlocking | bits 1 to 2  | 0 to 3     |
        | state in ATP              | bits 3 to 4  | 0 to 3     |
        | ATP speed limit           | bits 5 to 11 | 85, 40, 30 |

  Rule: 04011.6 A.2.5 The colour code of a signal has the bits of Table A.6
    Colours run from 0 (none) to 10, and a single colour stands in the lower lamp.

    @id:ATSATS-DISP-003 @req:04011.6:A.2.5 @interpretation:ats-ats-readings @interpretation:ats-ats-colour-codes
    @fault:unassigned-colour @fault:single-colour-in-upper-lamp @fault:other-colour-order
    Scenario: Signals show assigned colours, a single one in the lower lamp
      When a link is set up and runs for 4 × the data cycle
      Then the monitors find no breach of the rule
      And the "number of signal records" is at least 1

    @id:ATSATS-DISP-015 @req:04011.6:A.2.5 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-signal
    Scenario: Each state of a signal is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its signal
        | link fault                  | bit 0       | 0, 1    |
        | lower colour                | bits 1 to 4 | 0 to 10 |
        | lower lamp flashing         | bit 5       | 0, 1    |
        | upper colour                | bits 6 to 9 | 0 to 10 |
        | upper lamp flashing         | bit 10      | 0, 1    |
        | lineside signal off         | bit 12      | 0, 1    |
        | restriction overridden once | bit 14      | 0, 1    |

    @id:ATSATS-DISP-024 @req:04011.6:A.2.5 @interpretation:ats-ats-colour-codes @needs:setAtsDeviceState
    @fault:keeps-upper-colour-when-off
    Scenario: A signal that is switched off has no colour in either lamp
      Given a working link
      Then the ATS sends no colour for a signal that showed two and is switched off

  Rule: 04011.6 A.2.6 The colour code of a button has the bits of Table A.7

    @id:ATSATS-DISP-016 @req:04011.6:A.2.6 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-button
    Scenario: Each state of a button is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its button
        | link fault | bit 0 | 0, 1 |
        | pressed    | bit 1 | 0, 1 |

  Rule: 04011.6 A.2.7 The colour code of an interlocking countdown has the bits of Table A.8

    @id:ATSATS-DISP-017 @req:04011.6:A.2.7 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-interlocking-countdown
    Scenario: Each state of an interlocking countdown is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its interlocking countdown
        | link fault | bit 0       | 0, 1            |
        | seconds    | bits 1 to 8 | 85, 40, 30, 170 |

  Rule: 04011.6 A.2.8 The colour code of an indicator lamp has the bits of Table A.9

    @id:ATSATS-DISP-018 @req:04011.6:A.2.8 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-indicator-lamp
    Scenario: Each state of an indicator lamp is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its indicator lamp
        | link fault | bit 0       | 0, 1    |
        | colour     | bits 1 to 4 | 0 to 10 |
        | flashing   | bit 5       | 0, 1    |

  Rule: 04011.6 A.2.9 The colour code of a platform emergency stop has the bits of Table A.10

    @id:ATSATS-DISP-019 @req:04011.6:A.2.9 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-platform-emergency-stop
    Scenario: Each state of a platform emergency stop is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its platform emergency stop
        | link fault | bit 0 | 0, 1 |          |
        | active     | bit 1 | 0, 1 | steadily |

  Rule: 04011.6 A.2.10 The colour code of platform screen doors has the bits of Table A.11

    @id:ATSATS-DISP-020 @req:04011.6:A.2.10 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-platform-screen-doors @fault:closes-doors-now-and-then
    Scenario: Each state of platform screen doors is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its platform screen doors
        | link fault | bit 0       | 0, 1   |          |
        | doors      | bits 1 to 2 | 0 to 3 | steadily |

  Rule: 04011.6 Table A.11: A receiver that lacks the two bypass states should take both as closed

    @id:ATSATS-DISP-023 @req:04011.6:A.2.10.bypass @needs:readMirroredDevice @variant:strict-with-neighbour
    @fault:shows-bypass-as-open
    Scenario Outline: An ATS without the bypass of screen doors shows the state <code> as closed
      Given the profile declares "bypass of screen doors" as lacking
      And a working link
      And the bench sets "neighbour's screen doors" to open
      And the ATS shows "neighbour's screen doors" as open
      When the bench sets "neighbour's screen doors" to <code>
      Then the ATS shows "neighbour's screen doors" as closed

      Examples:
        | case | code | meaning             |
        | 01   | 2    | closed and bypassed |
        | 02   | 3    | open and bypassed   |

  Rule: 04011.6 A.2.11 The colour code of a traction power section has the bits of Table A.12

    @id:ATSATS-DISP-021 @req:04011.6:A.2.11 @interpretation:ats-ats-readings @needs:setAtsDeviceState
    @fault:loses-last-state-of-traction-power-section
    Scenario: Each state of a traction power section is sent in its own bits
      Given a working link
      Then the ATS sends each state that the bench gives its traction power section
        | link fault | bit 0       | 0, 1   |
        | power      | bits 1 to 2 | 0 to 2 |

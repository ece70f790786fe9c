@role:ats
Feature: The ATO command says who the train is and where it goes

  @id:ATS-CMD-001 @req:04011.2:6.3.2.2.2.cyclic @interpretation:cyclic-on-ats-link @any-train @fault:command-only-once
  Scenario: The ATO command is sent cyclically
    Given a working link
    Then the "ATO command" keeps coming on the ATS link

  @id:ATS-CMD-002 @req:04011.2:6.3.2.2.2.table19 @req:04011.2:6.3.2.2.2.table19.destination @fault:dwell-time-zero @fault:pads-destination-behind
  Scenario: The ATO command has the layout and values of Table 19
    Given a train of the timetable that "stops at a platform"
    When the played train stops on the mark of platform A
    Then the "ATO command" keeps coming on the ATS link
    And every packet of the device "has an ATO command of 60 bytes, with legal values only"

  @id:ATS-CMD-003 @req:04011.2:6.3.2.2.2.table19.identity @req:04011.2:6.3.2.1.direction @fault:wrong-trip-number @fault:wrong-planned-direction
  Scenario: A planned train is sent its timetable's numbers
    Given a train of the timetable that "stops at a platform"
    Then the ATS commands:
      | service number | line number | origin line | trip number | destination line | destination code | planned direction |
      | planned        | planned     | planned     | planned     | planned          | planned          | planned           |

  @id:ATS-CMD-004 @req:04011.2:6.3.2.2.2.table19.unplanned @req:04011.2:6.3.2.2.2.table19.note-a @fault:plans-unplanned-train
  Scenario: An unplanned train is sent defaults
    Given a working link
    Then the ATS commands:
      | service number | destination code | next ZC | next CI | next ATS |
      | default        | default          | default | default | default  |

  @id:ATS-CMD-005 @req:04011.2:6.3.2.2.2.table19.note-a @fault:names-no-next-area @fault:<fault>
  Scenario Outline: A planned train is told its <area>
    Given the project uses the ATS function "nextAreas"
    And a train of the timetable that "stops at two platforms"
    Then the ATS names the "<area>" up to each boundary of the trip

    Examples:
      | case | area     | 字段       | fault              |
      | 01   | next ZC  | 下一ZC ID  | next-area-by-rear  |
      | 02   | next CI  | 下一CI ID  | next-area-by-rear  |
      | 03   | next ATS | 下一ATS ID | names-no-next-area |

  @id:ATS-CMD-006 @req:04011.2:6.3.2.3.1.table22.note.unit @any-train @fault:never-repeats-unit
  Scenario: The ATS repeats the unit number that the train gives
    Given a working link
    Then the ATS commands:
      | unit line | unit number |
      | reported  | reported    |

  @id:ATS-CMD-007 @req:04011.2:6.3.2.3.1.table22.note.unit @interpretation:unit-number-default @needs:reset @fault:invents-unit-number
  Scenario: The unit number is default until the train has given it
    Given the ATS has answered a train that sends only its train information
    Then the ATS commands:
      | unit line | unit number |
      | default   | default     |
    When the played train starts sending its ATO status
    Then the ATS commands reported as the "unit number"

  @id:ATS-CMD-008 @req:04011.2:6.3.2.3.1.timeout @needs:readAtoStatus @any-train @fault:keeps-stale-status @fault:clears-status-early
  Scenario: An ATO status that is no longer sent is cleared
    Given a working link
    Then the ATS clears the ATO status in the configured time once the train stops sending it

  @id:ATS-CMD-009 @req:04011.2:6.3.2.2.2.table19.doors @interpretation:door-strategy-platform
  @fault:no-door-strategy @fault:swaps-door-sides
  Scenario: A two-sided platform has a door strategy
    Given the project uses the ATS function "doorStrategy"
    And a train of the timetable that "stops at a two-sided platform"
    Then the ATS commands the door strategy of platform A as the train runs in or stands there

  @id:ATS-CMD-010 @req:04011.2:6.3.2.2.2.table19.doors @fault:door-strategy-at-one-side
  Scenario: A one-sided platform has none
    Given a train of the timetable that "stops at two one-sided platforms"
    When the played train stops on the mark of platform A
    Then the ATS commands default as the "door strategy"

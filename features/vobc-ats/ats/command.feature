@role:ats
Feature: The ATO command says who the train is and where it goes
  "Planned" is what the timetable in the profile gives, and "reported" what the train has sent. A is the platform that
  the scenario is about.

  Rule: 04011.2 6.3.2.2.2 A train under the ATS's control gets the ATO command cyclically

    @id:ATS-CMD-001 @req:04011.2:6.3.2.2.2.cyclic @interpretation:cyclic-on-ats-link @any-train @fault:command-only-once
    Scenario: The ATO command is sent cyclically
      Given a working link
      Then the ATS periodically sends an "ATO command" for the timeout + the allowance

  Rule: 04011.2 6.3.2.2.2 Table 19 The ATO command has 60 bytes of legal values; a destination has up to 4 ASCII characters, spaces in front

    @id:ATS-CMD-002 @req:04011.2:6.3.2.2.2.table19 @req:04011.2:6.3.2.2.2.table19.destination @fault:dwell-time-zero @fault:pads-destination-behind
    Scenario: The ATO command has the layout and values of Table 19
      Given a train of the timetable that "stops at a platform"
      When the train stops on the mark of platform A
      And the timeout passes
      Then the monitors find no breach of the rule

  Rule: 04011.2 6.3.2.2.2 Table 19 and note a A planned train is sent the numbers of its timetable; an unplanned one the default service number, destination code and next ZC, CI and ATS

    @id:ATS-CMD-003 @req:04011.2:6.3.2.2.2.table19.identity @fault:wrong-trip-number @fault:wrong-planned-direction
    Scenario: A planned train is sent its timetable's numbers
      Given a train of the timetable that "stops at a platform"
      Then the ATS steadily sends an "ATO command" with
        | service number   | planned |
        | line number      | planned |
        | origin line      | planned |
        | trip number      | planned |
        | destination line | planned |
        | destination code | planned |
      And under 04011.2:6.3.2.2.2.table19.identity, 04011.2:6.3.2.1.direction:
      And the ATS steadily sends an "ATO command" whose "planned direction" is planned

    @id:ATS-CMD-004 @req:04011.2:6.3.2.2.2.table19.unplanned @fault:plans-unplanned-train
    Scenario: An unplanned train is sent defaults
      Given a working link
      Then the ATS steadily sends an "ATO command" with
        | service number   | default | 0xFFFF     |
        | destination code | default | 0xFFFFFFFF |
        | destination line | default | 0xFFFF     |
      And under 04011.2:6.3.2.2.2.table19.note-a:
      And the ATS steadily sends an "ATO command" with
        | next ZC  | default | 0 |
        | next CI  | default | 0 |
        | next ATS | default | 0 |

  Rule: 04011.2 6.3.2.2.2 Table 19 note a A planned train is told the next ZC, CI and ATS on its way from its maximum safe front
    The train runs to 1 m before each boundary, and then to 1 m beyond it.

    @id:ATS-CMD-005 @req:04011.2:6.3.2.2.2.table19.note-a @fault:names-no-next-area @fault:<fault>
    Scenario Outline: A planned train is told its <area>
      Given the profile declares "function nextAreas" as used
      And a train of the timetable that "stops at two platforms"
      Then the ATS names the "<area>" up to each boundary of the trip

      Examples:
        | case | area     | 字段       | fault              |
        | 01   | next ZC  | 下一ZC ID  | next-area-by-rear  |
        | 02   | next CI  | 下一CI ID  | next-area-by-rear  |
        | 03   | next ATS | 下一ATS ID | names-no-next-area |

  Rule: 04011.2 6.3.2.3.1 Table 22 note The ATS repeats the unit number and unit line that the VOBC gives, and sends defaults until then

    @id:ATS-CMD-006 @req:04011.2:6.3.2.3.1.table22.note.unit @any-train @fault:never-repeats-unit
    Scenario: The ATS repeats the unit number that the train gives
      Given a working link
      Then the ATS steadily sends an "ATO command" with
        | unit line   | reported |
        | unit number | reported |

    @id:ATS-CMD-007 @req:04011.2:6.3.2.3.1.table22.note.unit @interpretation:unit-number-default @needs:reset @fault:invents-unit-number
    Scenario: The unit number is default until the train has given it
      Given the ATS has answered a train that sends only its train information
      Then the ATS steadily sends an "ATO command" with
        | unit line   | default |
        | unit number | default |
      When the train sends an "ATO status"
      Then the ATS steadily sends an "ATO command" whose "unit number" is reported

    @id:ATS-CMD-012 @req:04011.2:6.3.2.3.1.table22.note.unit @interpretation:project-data @any-train @fault:keeps-first-unit
    Scenario Outline: The ATS repeats another <field> when the train gives it
      Given a working link
      When the train goes on with an "ATO status" whose "<field>" is <value>, all else in keeping
      Given the device keeps the link beyond the timeout
      Then the ATS steadily sends an "ATO command" whose "<field>" is <value>

      Examples:
        | case | field       | value |
        | 01   | unit number | 987   |
        | 02   | unit line   | 258   |

  Rule: 04011.2 6.3.2.3.1 The ATS clears a train's ATO status when none has come for the configured time
    Only outside AM may a train stop sending its status, and leaving AM must not be what clears it.

    @id:ATS-CMD-008 @req:04011.2:6.3.2.3.1.timeout @needs:readAtoStatus @any-train @fault:keeps-stale-status @fault:clears-status-early
    Scenario: An ATO status that is no longer sent is cleared
      Given a working link
      And the profile declares "status timeout" as more than 0 s
      And the train sends a "train information" whose "driving mode" is CM
      And the train sends an "ATO status" whose "ATO mode" is notEstablished
      And the answer time passes
      And the ATS shows "train's ATO status" as held
      When the bench sets "train's ATO status" to withheld
      Then the ATS keeps the ATO status for the status timeout, give or take 2 cycles
      Given the ATS sends a "heartbeat or ATO command"

  Rule: 04011.2 6.3.2.2.2 Table 19 A door strategy is sent for a platform on both sides, and the default 0xFF for one on a single side
    The table does not say whether that is the platform of the stop or the one ahead, so either is taken.

    @id:ATS-CMD-009 @req:04011.2:6.3.2.2.2.table19.doors @interpretation:door-strategy-platform
    @fault:no-door-strategy @fault:swaps-door-sides
    Scenario: A two-sided platform has a door strategy
      Given the profile declares "function doorStrategy" as used
      And a train of the timetable that "stops at a two-sided platform"
      When the train enters platform A
      And the answer time passes
      Then the ATS goes on sending an "ATO command" whose "door strategy" is A or default for 1 cycle
      When the train stops on the mark of platform A
      And the answer time passes
      Then the ATS goes on sending an "ATO command" whose "door strategy" is A or the next platform's where A's came before the stop for 1 cycle

    @id:ATS-CMD-010 @req:04011.2:6.3.2.2.2.table19.doors @fault:door-strategy-at-one-side
    Scenario: A one-sided platform has no door strategy
      Given a train of the timetable that "stops at two one-sided platforms"
      When the train stops on the mark of platform A
      Then the ATS steadily sends an "ATO command" whose "door strategy" is default

  Rule: 04011.2 6.3.2.1 The fields of a function that the project does without are default

    @id:ATS-CMD-011 @req:04011.2:6.3.2.1.default.unused @variant:minimal @fault:uses-unused-functions
    Scenario Outline: A project without <function> leaves the <field> default
      Given the profile declares "function <function>" as unused
      And a train of the timetable that "<plan>"
      When the train <move>
      Then the ATS steadily sends an "ATO command" whose "<field>" is default

      Examples:
        | case | function        | field            | plan                          | move                                            |
        | 01   | nextAreas       | next CI          | stops at two platforms        | approaches platform A                           |
        | 02   | doorStrategy    | door strategy    | stops at a two-sided platform | stops on the mark of platform A                 |
        | 03   | depotIndication | depot indication | returns to the depot          | runs to a transfer track, heading for the depot |

@role:vobc @interpretation:status-as-executed
Feature: ATO status
  "Here" is the platform where the train stands, "ahead" the next and "beyond" the one after that. "Another"
  destination, the "home" and a "foreign" line, the "platform's" door strategy and the "project's" run adjustment come
  from the profile. The "fields that differ from the command" are among those that a step has commanded, and the
  service, trip, lines and destination.

  Rule: 04011.2 6.3.2.3.1 Table 22 With ATO established (0x03), the ATO status of 44 bytes is sent cyclically, with legal values only

    @id:VATS-STATUS-001 @req:04011.2:6.3.2.3.1.cyclic @req:04011.2:6.3.2.3.1.table22 @interpretation:cyclic-on-ats-link @needs:selectMode
    @fault:status-only-once @fault:driver-number-zero @fault:ato-never-established
    Scenario: In AM the ATO status is sent cyclically, with the values of Table 22
      Given a working link
      And the profile declares "ATO" as fitted
      And the train stands at its start
      And the driver sets "driving mode" to AM
      Then the VOBC periodically sends an "ATO status" for the timeout + the allowance
      And under 04011.2:6.3.2.3.1.table22:
      And the VOBC steadily sends an "ATO status" whose "ATO mode" is AM
      And the monitors find no breach of the rule

  Rule: 04011.2 6.3.2.3.1 Fields that come from the ATS are default until it has sent them

    @id:VATS-STATUS-002 @req:04011.2:6.3.2.3.1.defaults @needs:reset @fault:status-zeros-before-command
    Scenario: Before the first command the ATO status has defaults
      Given a link with an ATS that sends only a "heartbeat"
      When the driver sets "driving mode" to one with an ATO status
      Then the VOBC goes on sending an "ATO status" for 1 cycle
      And every "ATO status" of the VOBC has
        | service number     | default |
        | origin line        | default |
        | trip number        | default |
        | destination line   | default |
        | destination code   | default |
        | run adjustment     | default |
        | skip state         | default |
        | hold state         | default |
        | next stop platform | default |
        | skip platform      | default |
        | hold platform      | default |
        | dwell time         | default |
        | door strategy      | default |

  Rule: 04011.2 6.3.2.3.1 Table 22 An unplanned train gives the default service number (0xFFFF)

    @id:VATS-STATUS-010 @req:04011.2:6.3.2.3.1.table22.unplanned @needs:reset @fault:status-invents-service
    Scenario: A train that is given no service number reports none
      Given the ATS sends an "ATO command" whose "service number" is default
      And a working link
      When the driver sets "driving mode" to one with an ATO status
      Then the VOBC goes on sending an "ATO status" whose "service number" is default

  Rule: 04011.2 6.3.2.3.1 Table 22 note The VOBC itself gives its unit number and unit line

    @id:VATS-STATUS-003 @req:04011.2:6.3.2.3.1.table22.note.unit @needs:selectMode @fault:status-without-unit
    Scenario: The VOBC gives its unit number without being told it
      Given a link with an ATS that sends only a "heartbeat"
      And the profile declares "ATO" as fitted
      And the train stands at its start
      And the driver sets "driving mode" to AM
      Then the VOBC steadily sends an "ATO status" with
        | unit number | the train's |
        | unit line   | not default |

  Rule: 04011.2 6.3.2.3.1 Table 22 note The status gives the values of the command that was carried out, until a new command comes

    @id:VATS-STATUS-004 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @fault:status-repeats-nothing @fault:status-forgets-command @fault:status-expires
    Scenario: The status repeats the latest command until a new one comes
      Given a working link
      And the profile declares "ATO" as fitted
      And the train stands at its start
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" with
        | service number     | 4321    |
        | trip number        | 9876    |
        | destination code   | another |
        | next stop platform | ahead   |
      Then the VOBC steadily sends an "ATO status" with
        | service number                      | 4321 |
        | trip number                         | 9876 |
        | fields that differ from the command | none |
      When the bench sets "ATS's messages" to heartbeats only
      Then the VOBC goes on sending an "ATO status" for the timeout + the answer time with
        | service number                      | 4321 |
        | trip number                         | 9876 |
        | fields that differ from the command | none |

    @id:VATS-STATUS-005 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @needs:placeTrain @fault:status-repeats-nothing
    Scenario Outline: At a platform the status repeats the <field>
      Given a working link
      And the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" whose "<field>" is <value>
      Then the VOBC steadily sends an "ATO status" with
        | <field>                             | <value> |
        | fields that differ from the command | none    |

      Examples:
        | case | field          | 字段             | value     |
        | 01   | dwell time     | 站停时间         | 120       |
        | 02   | run adjustment | 区间运行调整命令 | project's |

    @id:VATS-STATUS-006 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @needs:placeTrain @fault:status-repeats-nothing
    Scenario: At a two-sided platform the status repeats the door strategy
      Given the profile declares "function doorStrategy" as used
      And a working link
      And the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" whose "door strategy" is platform's
      Then the VOBC steadily sends an "ATO status" with
        | door strategy                       | platform's |
        | fields that differ from the command | none       |

    @id:VATS-STATUS-008 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @fault:status-gives-own-line
    Scenario: The status repeats the lines that the trip comes from and goes to
      Given a working link
      And the profile declares "ATO" as fitted
      And the train stands at its start
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" whose "origin line" is foreign
      Then the VOBC steadily sends an "ATO status" with
        | origin line                         | foreign |
        | fields that differ from the command | none    |
      When the ATS sends an "ATO command" with
        | origin line      | home    |
        | destination line | foreign |
      Then the VOBC steadily sends an "ATO status" with
        | origin line                         | home    |
        | destination line                    | foreign |
        | fields that differ from the command | none    |

    @id:VATS-STATUS-009 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @needs:placeTrain @fault:status-repeats-nothing
    Scenario: At a platform the status repeats a hold
      Given the profile declares "function hold" as used
      And a working link
      And the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" with
        | hold command  | yes  |
        | hold platform | here |
      Then the VOBC steadily sends an "ATO status" with
        | hold state                          | yes  |
        | hold platform                       | here |
        | fields that differ from the command | none |

  Rule: 04011.2 6.3.2.2.2 Table 19 note b Between stations the ATO takes a skip (0x55), or its cancellation (0xAA), and reports it as carried out

    @id:VATS-STATUS-007 @req:04011.2:6.3.2.2.2.table19.note-b.3 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @fault:status-ignores-skip
    Scenario: Between stations the ATO takes a skip and its cancellation
      Given the profile declares "function skip" as used
      And a working link
      And the profile declares "ATO" as fitted
      And the train stands at its start
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" with
        | skip command       | yes    |
        | skip platform      | ahead  |
        | next stop platform | beyond |
      Then the VOBC steadily sends an "ATO status" with
        | skip state                          | yes   |
        | skip platform                       | ahead |
        | fields that differ from the command | none  |
      When the ATS sends an "ATO command" with
        | skip command       | no      |
        | skip platform      | default |
        | next stop platform | ahead   |
      Then the VOBC steadily sends an "ATO status" with
        | skip state                          | no      |
        | skip platform                       | default |
        | next stop platform                  | ahead   |
        | fields that differ from the command | none    |

@role:vobc @interpretation:status-as-executed
Feature: ATO status

  @id:VATS-STATUS-001 @req:04011.2:6.3.2.3.1.cyclic @req:04011.2:6.3.2.3.1.table22 @interpretation:cyclic-on-ats-link @needs:selectMode
  @fault:status-only-once @fault:driver-number-zero @fault:ato-never-established
  Scenario: In AM the ATO status is sent cyclically, with the values of Table 22
    Given a working link
    And the train that the played ATS supervises stands "at its start" in AM
    Then the "ATO status" keeps coming on the ATS link
    And the VOBC's "ATO status" gives the ATS AM as the "ATO mode"
    And every packet of the device "has an ATO status of 44 bytes, with legal values only"

  @id:VATS-STATUS-002 @req:04011.2:6.3.2.3.1.defaults @needs:reset @fault:status-zeros-before-command
  Scenario: Before the first command the status has defaults
    Given a link with a played ATS that sends only the "heartbeat"
    Then the ATO status has defaults wherever it would repeat a command

  @id:VATS-STATUS-003 @req:04011.2:6.3.2.3.1.table22.note.unit @needs:selectMode @fault:status-without-unit
  Scenario: The VOBC gives its unit number without being told it
    Given a link with a played ATS that sends only the "heartbeat"
    And the train that the played ATS supervises stands "at its start" in AM
    Then the ATO status gives the unit number of the train

  @id:VATS-STATUS-004 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @fault:status-repeats-nothing @fault:status-forgets-command @fault:status-expires
  Scenario: The status repeats the latest command until a new one comes
    Given a working link
    And the train that the played ATS supervises stands "at its start" in AM
    When the played ATS commands:
      | service number | trip number | destination code | next stop platform |
      | 4321           | 9876        | another          | ahead              |
    Then the ATO status repeats the command
    When the played ATS sends only heartbeats from now on
    Then the ATO status goes on repeating the command beyond the link timeout

  @id:VATS-STATUS-005 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @needs:placeTrain @fault:status-repeats-nothing
  Scenario Outline: At a platform the status repeats the <field>
    Given a working link
    And the train that the played ATS supervises stands "on the mark" in AM
    When the played ATS commands <value> as the "<field>"
    Then the ATO status repeats the command

    Examples:
      | case | field          | 字段             | value     |
      | 01   | dwell time     | 站停时间         | 120       |
      | 02   | run adjustment | 区间运行调整命令 | project's |

  @id:VATS-STATUS-006 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @needs:placeTrain @fault:status-repeats-nothing
  Scenario: At a two-sided platform the status repeats the door strategy
    Given the project uses the ATS function "doorStrategy"
    And a working link
    And the train that the played ATS supervises stands "on the mark" in AM
    When the played ATS commands platform's as the "door strategy"
    Then the ATO status repeats the command

  @id:VATS-STATUS-007 @req:04011.2:6.3.2.2.2.table19.note-b.3 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @fault:status-ignores-skip
  Scenario: Between stations the ATO takes a skip and its cancellation
    Given the project uses the ATS function "skip"
    And a working link
    And the train that the played ATS supervises stands "at its start" in AM
    When the played ATS commands:
      | skip command | skip platform | next stop platform |
      | yes          | ahead         | beyond             |
    Then the ATO status repeats the command
    When the played ATS commands:
      | skip command | skip platform | next stop platform |
      | no           | default       | ahead              |
    Then the ATO status repeats the command

  @id:VATS-STATUS-008 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @fault:status-gives-own-line
  Scenario: The status repeats the lines that the trip comes from and goes to
    Given a working link
    And the train that the played ATS supervises stands "at its start" in AM
    When the played ATS commands:
      | origin line |
      | foreign     |
    Then the ATO status repeats the command
    When the played ATS commands:
      | origin line | destination line |
      | home        | foreign          |
    Then the ATO status repeats the command

  @id:VATS-STATUS-009 @req:04011.2:6.3.2.3.1.table22.note.echo @needs:selectMode @needs:placeTrain @fault:status-repeats-nothing
  Scenario: At a platform the status repeats a hold
    Given the project uses the ATS function "hold"
    And a working link
    And the train that the played ATS supervises stands "on the mark" in AM
    When the played ATS commands:
      | hold command | hold platform |
      | yes          | here          |
    Then the ATO status repeats the command

@role:vobc
Feature: On-board alarms and the daily check

  Background:
    Given a working link

  Rule: 04011.2 6.3.1 Table 17, 6.3.2.3.3 Table 25 The alarm report is sent cyclically, with 8 to 20 alarms and 6 bytes of board information

    @id:VATS-EQUIP-001 @req:04011.2:6.3.2.3.3.cyclic @req:04011.2:6.3.2.3.3.table25 @interpretation:cyclic-on-ats-link @tour
    @fault:alarms-only-once @fault:no-board-information
    Scenario: The alarm report is sent cyclically, in the layout of Table 25
      Then the VOBC periodically sends an "on-board alarm report" for the timeout + the allowance
      And under 04011.2:6.3.2.3.3.table25:
      And the monitors find no breach of the rule

  Rule: 04011.2 6.3.2.3.3 Table 25 Each of the first 8 alarms says whether its equipment is faulty (0x55) or sound (0xAA)
    An alarm that is left default is a warning, or not applicable for a radar or an accelerometer. The ATP's alarm is
    due only while the link still works.

    @id:VATS-EQUIP-002 @req:04011.2:6.3.2.3.3.table25 @req:04018.1:9.3.4.table8 @interpretation:default-alarms @needs:setEquipment @fault:reports-no-faults @fault:<fault>
    Scenario Outline: Alarm <number> reports a fault of the <equipment>
      Then the VOBC steadily sends an "on-board alarm report" whose "alarm of the <equipment>" is sound or default
      When the bench sets "state of the <equipment>" to faulty
      Then the VOBC steadily sends an "on-board alarm report" whose "alarm of the <equipment>" is faulty

      Examples:
        | case | number | equipment       | 设备                 | fault               |
        | 01   | 1      | ato             | ATO                  | alarms-left-default |
        | 02   | 2      | btm             | BTM                  | alarms-left-default |
        | 03   | 3      | display         | 车载人机界面         | alarms-left-default |
        | 04   | 4      | radar           | 雷达                 | reports-no-faults   |
        | 05   | 5      | trainManagement | 列车信息管理系统通信 | alarms-left-default |
        | 06   | 6      | speedSensor     | 测速传感器           | alarms-left-default |
        | 07   | 7      | accelerometer   | 加速度计             | reports-no-faults   |
        | 08   | 8      | atp             | ATP                  | alarms-left-default |

  Rule: 04011.2 6.3.2.3.4 Table 26 The daily check report is 6 bytes that the project defines

    @id:VATS-EQUIP-003 @req:04011.2:6.3.2.3.4.table26 @advisory @interpretation:daily-check-trigger @needs:runDailyCheck
    @fault:no-daily-check-report @fault:daily-check-too-short
    Scenario: A daily check is reported
      When the driver presses "daily check"
      Then the VOBC sends a "daily check report"

@role:vobc @alone @needs:placeTrain
Feature: What holds whatever happens

  Background:
    Given a working link

  Rule: 04011.2 6.3.2.2.2, 6.3.2.3.1 The status and the display follow the last valid command

    @id:VATS-WALK-001 @walk @req:04011.2:6.3.2.3.1.table22.note.echo @req:04011.2:6.3.2.2.2.table19.note-c.7 @interpretation:status-as-executed @needs:selectMode
    @fault:status-forgets-command @fault:hold-icon-stays @fault:ats-told-doors-closed @req:04011.2:6.3.2.3.2.table23.state
    Scenario: The rules hold along a walk of commands at a platform
      Given the train stands at the mark of a platform
      And the driver sets "driving mode" to the highest
      And these always hold
        | the status repeats the last valid command                                | 状态信息回传最近的有效命令   |
        | a hold is shown while it is commanded, and bars the departure indication | 扣车时显示图标且无发车指示   |
        | the turnback prompts follow the command                                  | 折返提示符合折返命令         |
        | the doors, the integrity and the wheels are reported as they are         | 车门、完整性、车轮转向如实上报 |
        | a link is in use for as long as valid packets come within the timeout | 有效包未中断，链路就保持 |
        | the echo fields tell of the last packet received | 回传序列号反映最近收到的包 |
      When the tester walks through 36 moves of these kinds
        | the VOBC calls                             |
        | the link times out                         |
        | packets that have to be dropped carry news |
        | only heartbeats come for a while           |
        | the train gets other numbers               |
        | a hold is commanded or cancelled           |
        | the stop gets other orders                 |
        | doors open or close                        |
      And the bench sets "ATS's messages" to heartbeats only
      Then the invariants hold for 2 × the answer time

  Rule: 04011.2 6.3.2.3.2 Table 23, 6.3.2.3.3 Table 25 The reports follow the train's true state

    @id:VATS-WALK-002 @walk @req:04011.2:6.3.2.3.2.table23.state @req:04011.2:6.3.2.3.3.table25 @req:04011.2:6.3.2.3.2.table23.supervision @needs:selectMode
    @fault:reports-no-faults @fault:preselected-mode-always-rm @fault:ats-brake-state-inverted
    Scenario: The rules hold along a walk of selections and failures
      Given the train stands at the mark of a platform
      And these always hold
        | the doors, the integrity and the wheels are reported as they are       | 车门、完整性、车轮转向如实上报 |
        | the level, the mode and the brake are reported as the panels show them | 级别、模式、制动与显示一致     |
        | the preselected mode is no lower than the selected one                 | 预选模式不低于所选模式         |
        | each alarm tells of its own equipment                                  | 各报警对应各自的设备           |
      When the driver sets "selection" to intermittent CM
      Then the invariants hold for the answer time
      When the driver sets "selection" to CBTC CM
      Then the invariants hold for the answer time
      When the tester walks through 24 moves of these kinds
        | the VOBC calls              |
        | the driver selects a mode   |
        | equipment fails or recovers |
        | the train parts             |
      Then the invariants hold for the answer time

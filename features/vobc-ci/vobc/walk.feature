@role:vobc @walk @needs:placeTrain
Feature: What holds on the train whatever happens

  Rule: 04011.2 7.1.3.3, 7.3.2.2.2 The control message follows the driver, the train's place and the CI's valid packets

    @id:VCI-WALK-001 @req:04011.2:7.3.2.2.2.table33.note-3.3 @req:04011.2:7.3.2.2.2.table34 @req:04011.2:7.1.3.3.b.4
    @needs:setTrainDoors @fault:ci-keeps-one-command @fault:ci-undefined-door-state-is-closed
    Scenario: The rules hold along a walk at a platform
      Given the train stands at the mark of a platform with doors
      And a working link
      And these always hold
        | a link is in use for as long as valid packets come within the timeout                         | 有效包未中断，链路就保持       |
        | the echo fields tell of the last packet received                                              | 回传序列号反映最近收到的包     |
        | each side's command lasts from the driver's operation until a valid status reports that state | 门命令持续至有效状态与期望一致 |
        | the open code is the train's own while a door is told to open                                 | 开门命令带本车的开门码         |
        | the control message names the doors of the platform whose section it gives                    | 站台区段内始终填写站台门 ID    |
      When the tester walks through 45 moves
      Then the invariants hold for the answer time

    @id:VCI-WALK-002 @req:04011.2:7.3.2.2.2.table33.note-5 @needs:driveTrain @fault:ci-names-doors-only-at-a-stand
    Scenario: A train that runs into the platform names its doors
      Given the train stands at a point 20 m short of the mark of a platform with doors
      And a working link
      And these always hold
        | the control message names the doors of the platform whose section it gives | 站台区段内始终填写站台门 ID |
      When the driver sets "speed" to 2 m/s
      Then the invariants hold for 3 s
      When the driver sets "speed" to 0 m/s
      Then the invariants hold

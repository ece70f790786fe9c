@sample:ats-ats @walk
Feature: What holds between two ATS whatever happens

  Rule: 04011.6 5.2.2, 5.2.3 Each ATS goes on telling the other the true state of its line, on both networks and from either host

    Background:
      Given a working link
      And these always hold
        | the display of every station recurs                              | 各站站场显示信息周期发送     |
        | the information on the through train recurs                      | 列车信息周期发送             |
        | its handover recurs                                              | 列车运行调整信息周期发送     |
        | each device and the train are sent as the bench has set them     | 设备及列车状态与设置一致     |
        | frames recur on every connection on which the neighbour is heard | 各连接上持续发包             |
        | a connection that the neighbour would take is opened             | 断开的连接立即重连           |
        | each frame is addressed to the host that it goes to              | 接收方 ID 与所连主备机一致   |
        | the echo tells of the last frame received                        | 回传序列号反映最近收到的包   |
        | the link counts as up while sound frames come on either network  | 任一网有正确数据即为通信正常 |

    @id:ATSATS-WALK-001 @req:04011.6:5.2.3.3.3 @req:04011.6:5.2.3.3.3.table4 @req:04011.6:5.2.3.3.7
    @fault:sends-no-cyclic-data-on-one-network
    Scenario: The rules hold along a walk through changes, commands and failures of one network
      When the tester walks through 44 moves
      Then the invariants hold for the answer time

    @id:ATSATS-WALK-002 @req:04011.6:5.2.3.3.3 @fault:sends-no-cyclic-data-after-a-changeover
    Scenario: The rules hold along a walk that spans a changeover
      Given all hosts of the two ATS are connected
      And the tester walks through 4 moves of these kinds
        | the ATS's line changes       |
        | the neighbour's line changes |
      And the bench sets "upset of the link" to a changeover
      And the bench sets "host in charge" to the other one
      And the bench sets "upset of the link" to over
      When the tester walks through 16 moves
      Then the invariants hold for the answer time

    @id:ATSATS-WALK-003 @req:04011.6:5.2.3.3.3.table4 @req:04011.6:5.2.3.3.4.table5 @needs:setAtsDeviceState
    @fault:changes-devices-together @fault:sets-neighbouring-bit
    Scenario: States that come together are each sent as they were set
      When the tester walks through 18 moves of these kinds
        | the ATS's line changes |
      Then the invariants hold for the answer time

    @id:ATSATS-WALK-004 @req:04011.6:5.2.3.3.3 @req:04011.6:5.2.2.3.3.b.5 @fault:sends-no-cyclic-data-after-a-timeout
    Scenario: The rules hold along a walk through losses and restarts of the neighbour
      When the tester walks through 6 moves of these kinds
        | the neighbour's active host is lost for a while |
        | the neighbour starts again                      |
        | the neighbour sends data without heartbeats     |
      Then the invariants hold for the answer time

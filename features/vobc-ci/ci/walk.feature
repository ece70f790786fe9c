@role:ci @alone @walk
Feature: What holds whatever happens

  Rule: 04011.2 7.1.3.3, 7.3.3 The CI answers each train by that train's valid packets and the true state of the line

    Background:
      Given these always hold
        | a link is in use for as long as valid packets come within the timeout                 | 有效包未中断，链路就保持     |
        | a link ends once no valid packet has come for the timeout                             | 超时未收到有效包即中断       |
        | the echo fields tell of the last packet received                                      | 回传序列号反映最近收到的包   |
        | a heartbeat, a control message and a deregistration request each get their own answer | 心跳、控制、注销各有对应回复 |
        | the status repeats the train's last valid control message                             | 状态信息回传最近的有效控制   |
        | each door moves by its own valid commands only, and its true state is reported        | 站台门只按有效命令动作       |
        | the aspect is that of the signal which the train names                                | 信号机状态与所问信号机一致   |

    @id:CI-WALK-001 @req:04011.2:7.3.3.2.table39.echo @req:04011.2:7.3.3.2.table39.doors @req:04011.2:7.3.3.2.table39.aspect
    @req:04011.2:7.3.3.2.when @rule:timeout @rule:header
    @fault:opens-doors-from-discarded-packets @fault:one-timer-for-all-trains @fault:aspect-always-permissive
    @fault:status-survives-timeout @fault:open-door-holds-link @fault:receipt-follows-the-clock
    Scenario: The rules hold along a walk at a platform
      Given the train stands at the platform with the most doors
      And a working link
      When the tester walks through 100 moves
      Then the invariants hold for the answer time

    @id:CI-WALK-002 @req:04011.2:7.3.3.2.table39.echo @fault:section-frozen
    Scenario: The rules hold while the section changes and the signal does not
      Given a working link
      And the train sends a "control message" whose "signal ID" is default
      When the train runs to a platform with doors further on
      Then the invariants hold

    @id:CI-WALK-003 @req:04011.2:7.3.3.2.table39.echo @fault:keeps-door-slots
    Scenario: The rules hold while the train runs on to where it names fewer doors
      Given the train stands at the platform with the most doors
      And a working link
      When the train runs to the next stop with fewer doors
      Then the invariants hold

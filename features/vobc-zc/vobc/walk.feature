@role:vobc @alone @walk
Feature: What a VOBC tells its ZC, whatever happens

  Rule: 04011.2 5.4.3.1 Table 10 Each report follows from the true state of the train and the authority in use

    @id:VZC-WALK-001 @req:04011.2:5.4.3.1.table10.state @req:04011.2:5.4.3.1.table10.signal @req:04011.2:5.4.3.1.table10.note-c.1
    @req:04011.2:5.4.3.1.table10.note-e.3 @req:04011.2:5.4.3.1.table10.controlling-zc @req:04011.2:5.4.2.1.table4.note-h.3
    @needs:placeTrain @fault:envelope-misses-front @fault:names-second-signal @fault:remembers-guarantee @fault:ignores-brake-command
    @fault:accepts-reversed-order
    Scenario: The rules hold for a standing train, from place to place
      Given the train stands at the very place of a signal with an overlap
      And the train is at CBTC level under the played ZC, and not braked
      And these always hold
        | a link is in use for as long as valid packets come within the timeout | 有效包未中断，链路就保持 |
        | the echo fields tell of the last packet received | 回传序列号反映最近收到的包 |
        | the envelope holds the train | 包络包含列车 |
        | the report tells how the train moves, and whether it is complete | 如实报告运动与完整性 |
        | the signal is the nearest ahead of the maximum safe front | 信号机为最大安全前端前方最近者 |
        | the stop guarantee answers the authority in use | 停车保证对应当前授权 |
        | a train that stands at a closed signal allows overlap release | 在关闭的信号机前停稳即允许解锁 |
        | the ZC whose authority is in use controls the train | 受控 ZC 为所用授权的 ZC |
        | the brake is on for as long as the ZC commands it | 有命令即保持紧急制动 |
      Then the invariants hold for the answer time
      When the tester walks through 36 moves of these kinds
        | the train is stood elsewhere | 列车换一处停放 |
        | the authority ends elsewhere | 授权终点改变 |
        | a stop guarantee is requested or withdrawn | 请求或撤销停车保证 |
        | the brake is commanded or let go | 发出或撤销紧急制动命令 |
        | the link begins anew | 重新建链 |
        | packets that have to be dropped carry news | 应丢弃的包携带新内容 |
        | packets are lost for less than the timeout | 短于超时的丢包 |
        | a link or a level that has been lost is regained | 恢复链路与级别 |
      And the bench sets "ZC's answer" to whatever is due
      Then the invariants hold for the answer time

@role:vobc @sample:vobc-atp @alone @walk
Feature: What the ATP does, whatever has happened before

  Rule: 04018.1 8.2.4, 8.2.5 The train keeps to its limits and its authority, is braked when it has to be, and reports the truth

    @id:VZC-ATP-WALK-001 @req:04018.1:8.2.4 @req:04018.1:8.2.5 @req:04011.2:5.4.3.1.table10.state @interpretation:careful-driving
    @req:04018.1:8.3.2 @req:04018.1:8.5.2.g @req:04018.1:8.13.4 @req:04018.1:8.17.2 @req:04018.1:8.18.3 @req:04018.1:8.20.2
    @fault:ignores-temporary-limit @fault:releases-brake-early @fault:hides-emergency-brake
    Scenario: The rules hold along a walk on the open line
      Given the simulated train starts in CM at the open line
      And these always hold
        | the envelope holds the train | 包络包含列车 |
        | the report tells how the train moves, and whether it is complete | 如实报告运动与完整性 |
        | the signal is the nearest ahead of the maximum safe front | 信号机为最大安全前端前方最近者 |
        | the stop guarantee answers the authority in use | 停车保证对应当前授权 |
        | a train that stands at a closed signal allows overlap release | 在关闭的信号机前停稳即允许解锁 |
        | the ZC whose authority is in use controls the train | 受控 ZC 为所用授权的 ZC |
        | the brake is on for as long as the ZC commands it | 有命令即保持紧急制动 |
        | an emergency brake holds until standstill | 紧急制动保持到停车 |
      When the tester walks through 12 moves of these kinds
        | the mode changes | 转换驾驶模式 |
        | a restriction is laid, changed or lifted | 设置、更改或取消临时限速 |
        | the driver runs against a limit | 司机试图超速或冒进 |
        | a running train has to be braked | 运行中出现制动原因 |
        | the ZC is lost and comes back | ZC 中断后恢复 |
      Then the invariants hold

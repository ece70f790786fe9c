@role:zc @alone @walk
Feature: What holds whatever happens

  Rule: 04011.2 5.4.2.1 Table 4, 04018.1 8.4.1, 8.7 Each authority follows from the true state of the line and of the other trains

    Background:
      Given these always hold
        | a link ends once no valid packet has come for the timeout    | 超时未收到有效包即中断         |
        | the echo fields tell of the last packet received             | 回传序列号反映最近收到的包     |
        | a train is deregistered only by a valid request              | 仅凭有效请求注销列车           |
        | a train that reports gets an authority or special control    | 报告位置的列车收到MA或特殊控制 |
        | no authority passes a closed signal or a defect of the route | MA不越过关闭信号及进路故障处   |
        | no authority lets a held train leave                         | 扣车时MA不允许出站             |
        | no authority enters a blocked section                        | MA不进入封锁区段               |
        | no authority passes a buffer stop                            | MA不越过车挡                   |
        | no authority reaches a train that reports                    | MA不触及通信列车               |
        | no authority reaches a train that is only detected           | MA不触及非通信列车             |
        | no authority relies on a lost interlocking                   | 与联锁中断后MA导向安全         |
        | no authority relies on a lost neighbour                      | 与相邻ZC中断后MA导向安全       |
        | an authority comes back as far as the way is clear           | 障碍消除后MA恢复               |
        | an authority does not lapse without a cause                  | MA不无故中断                   |
        | an authority starts at the rear of its train                 | MA起点跟随车尾                 |
        | a locked overlap is valid                                    | 已锁闭的保护区段有效           |
        | each PSD has its true state                                  | 站台门状态真实                 |
        | each ESB has its true state                                  | 紧急停车按钮状态真实           |
        | the turnback button is that of the train's platform          | 折返按钮为所在站台的状态       |
        | the lowest restriction in force is sent, and no other        | 发送且仅发送生效的最低限速     |
        | the aspect is that of the named signal                       | 信号机状态与所报信号机一致     |
        | an authority across the boundary gives the neighbour's delay | 跨边界MA带相邻ZC的延时         |
        | each stop guarantee request has a new number                 | 每次停车保证请求更新序列号     |

    @id:ZC-WALK-001 @req:04018.1:8.4.1.b @req:04018.1:8.4.1.c @req:04018.1:8.7.6.b @needs:setRoute
    @fault:authority-into-train-ahead @fault:ignores-occupancy
    Scenario: The rules hold for two trains, one behind the other
      Given a working link to the train ahead
      And a working link
      When the tester walks through 80 moves
      Then the invariants hold for the answer time

    @id:ZC-WALK-002 @req:04018.1:8.4.1.h @req:04018.1:8.4.1.b @req:04011.2:5.4.2.1.table4.restrictions @req:04011.2:5.4.2.1.table4.psd @needs:setRoute
    @fault:ignores-blocking @fault:restriction-never-lifted @fault:psd-presses-esb
    Scenario: The rules hold while a train runs along the line
      Given a working link
      When the tester walks through 150 moves
      Then the invariants hold for the answer time

    @id:ZC-WALK-003 @req:04018.1:8.4.1.b @req:04011.2:5.4.2.1.table4.esb @needs:setRoute @fault:first-platform-only
    Scenario: The rules hold for a train in the other direction
      Given the train stands at its place for the other direction
      And a working link
      When the tester walks through 60 moves
      Then the invariants hold for the answer time

    @id:ZC-WALK-004 @req:04011.2:5.4.2.1.table4.note-g @req:04011.2:5.4.2.1.table4.next-zc @fault:neighbour-delay-left-out
    Scenario: The rules hold while a train runs over the boundary
      Given the train stands at its place nearBoundary
      And a working link
      And the authority covers the track beyond the ZC boundary
      When the tester walks through 18 moves of these kinds
        | the train sets off                 | 列车起动       |
        | the train runs on                  | 列车继续运行   |
        | the neighbour's delay changes      | 相邻ZC延时变化 |
        | a restriction is set               | 设置临时限速   |
        | the train gets its authority back  | 列车重获MA     |
      Then the invariants hold for the answer time

    @id:ZC-WALK-005 @req:04018.1:8.4.1.g @fault:passes-buffer-stop
    Scenario: The rules hold while a train runs up to a buffer stop
      Given the train stands at its place before a buffer stop
      And a working link
      When the tester walks through 10 moves of these kinds
        | the train sets off | 列车起动     |
        | the train runs on  | 列车继续运行 |
      Then the invariants hold for the answer time

    @id:ZC-WALK-006 @req:04018.1:8.4.1.c @needs:setRoute @needs:setOverlap @fault:authority-into-train-ahead
    Scenario: The rules hold with another train in the overlap of a closed signal
      Given the train ahead stands at a place with its rear in the overlap of the signal
      And the train ahead registers and reports in RM
      And the bench sets "route from the signal" to cancelled
      And the bench sets "overlap of the signal" to locked
      When the train registers and reports in RM
      Then the invariants hold for the answer time
      # Giving no authority proves nothing unless the ZC still serves the train.
      Given the ZC sends a "control message"

    @id:ZC-WALK-007 @req:04018.1:8.4.1.h @req:04018.1:8.4.1.b @needs:setRoute @needs:setOverlap @needs:setBlocking @fault:ignores-blocking
    Scenario: The rules hold for an authority that ends in an overlap
      Given the routes are set up to a signal with an overlap
      And the bench sets "route from the signal" to cancelled
      And the bench sets "overlap of the signal" to locked
      And a working link
      When the tester walks through 36 moves of these kinds
        | a section is blocked               | 封锁区段           |
        | a section loses its locking        | 区段失去锁闭       |
        | an unequipped train appears        | 出现非通信列车     |
        | a point loses its detection        | 道岔失去表示       |
        | something in the way is taken away | 障碍消除           |
        | an overlap is locked or released   | 保护区段锁闭或解锁 |
        | a restriction is set               | 设置临时限速       |
        | the restrictions are lifted        | 取消临时限速       |
        | an ESB changes                     | 紧急停车按钮变化   |
        | the train gets its authority back  | 列车重获MA         |
      Then the invariants hold for the answer time

    @id:ZC-WALK-008 @req:04011.2:5.4.2.1.table4.restrictions @needs:setRestriction @needs:clearRestrictions @fault:restriction-left-out
    Scenario: The rules hold after a change of ends
      Given the profile declares "shared turnback" as true
      And the train stands at its place turnback
      And a working link
      And the train sends a "position report" whose "running direction" is the opposite direction
      And the ZC steadily sends a "train control message" whose "MA direction" is the train's direction
      When the tester walks through 10 moves of these kinds
        | a restriction is set        | 设置临时限速 |
        | the restrictions are lifted | 取消临时限速 |
      Then the invariants hold for the answer time

    @id:ZC-WALK-009 @req:04011.2:5.4.2.4.note-2 @req:04011.2:5.4.3.2.deregister.b @rule:timeout @fault:request-used-unchecked
    Scenario: The rules hold while a train loses its authority and its link, and gets them back
      Given a working link
      When the tester walks through 16 moves of these kinds
        | the train's own section is blocked or unlocked | 所在区段封锁或解锁   |
        | something in the way is taken away             | 障碍消除             |
        | the train is downgraded, or recovers           | 列车降级或恢复       |
        | the train deregisters                          | 列车注销             |
        | the link times out                             | 链路超时             |
        | packets that have to be dropped carry news     | 应丢弃的包携带新信息 |
        | a PSD changes                                  | 站台门状态变化       |
        | the train gets its authority back              | 列车重获MA           |
      Then the invariants hold for the answer time

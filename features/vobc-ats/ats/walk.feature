@role:ats @alone
Feature: What holds whatever happens

  Background:
    Given these always hold
      | a link is in use for as long as valid packets come within the timeout      | 有效包未中断，链路就保持       |
      | a link ends once no valid packet has come for the timeout                  | 超时未收到有效包即中断         |
      | the echo fields tell of the last packet received                           | 回传序列号反映最近收到的包     |
      | the heartbeat and the ATO command keep coming                              | 心跳和 ATO 命令周期发送        |
      | the numbers are the timetable's                                            | 服务号、车次号等符合运行计划   |
      | the unit is the one that the train gives                                   | 车组号回填列车发送的值         |
      | the next areas are those ahead of the front                                | 下一 ZC/CI/ATS 按最大安全前端  |
      | the platforms ahead follow the stops and the skips                         | 前方站台随停站和跳停更新       |
      | a dwell time is sent just while the train stands on the mark               | 仅在停准停稳时发送站停时间     |
      | a hold is sent just while one stands at the platform                       | 仅在本站有扣车时发送扣车       |
      | the turnback command follows the plan and the place                        | 折返命令符合计划和位置         |
      | the depot indication follows the plan and the place                        | 回段指示符合计划和位置         |
      | a door strategy is that of a two-sided platform at hand                    | 门控策略对应相关的双侧站台     |
      | the display shows whose hold stands                                        | 区分显示中心扣车和车站扣车     |
      | each train's ATO status is held while it comes, and cleared after its time | 各车 ATO 状态分别判断超时      |

  Rule: 04011.2 6.3.2.2.2 Table 19 Each command follows the timetable, the train's reports, and the holds and skips that stand

    @id:ATS-WALK-001 @walk @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-b.2
    @req:04011.2:6.3.2.2.2.table19.note-c.2.display @req:04011.2:6.3.2.3.1.timeout @rule:timeout
    @fault:anyone-cancels-holds @fault:keeps-cancelled-hold @fault:dwell-outlasts-stop
    Scenario: The rules hold along a walk at a platform
      Given a train of the timetable that "soon stops at two platforms"
      And the train stops on the mark of platform A
      When the tester walks through 70 moves of these kinds
        | the train calls                                         |
        | the link times out                                      |
        | packets that have to be dropped carry news              |
        | the train comes to rest on the mark, or starts          |
        | the train reports another state for a while             |
        | the train leaves AM and sends no ATO status for a while |
        | a hold is set or cancelled                              |
        | several holds are set or cancelled at once              |
        | the holds of the whole line are cancelled               |
        | a station that is cut off gives an order                |
        | a skip is set or cancelled                              |
        | another train calls or is lost                          |
      Then the invariants hold for the answer time

    @id:ATS-WALK-002 @walk @req:04011.2:6.3.2.2.2.table19.note-d.1 @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.identity
    @req:04011.2:6.3.2.2.2.table19.doors @fault:turnback-command-on-open-line @fault:turnback-at-every-call @fault:wrong-trip-number
    Scenario: The rules hold along a walk to a terminus
      Given a train of the timetable that "turns back after a platform that is not its first"
      When the tester walks through 36 moves
      And the train runs to the turnback track
      Then the invariants hold for the answer time

    @id:ATS-WALK-009 @walk @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-c.6 @fault:arrival-is-next-stop @fault:ignores-holds
    Scenario: The rules hold along a walk over a trip with skipped platforms
      Given the profile declares "function skip" as used
      And a train of the timetable that "stops, skips two platforms and stops twice"
      When the tester walks through 50 moves of these kinds
        | the train calls                                |
        | the train runs on                              |
        | the train comes to rest on the mark, or starts |
        | a hold is set or cancelled                     |
        | a skip is set or cancelled                     |
      Then the invariants hold for the answer time

    @id:ATS-WALK-010 @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.note-c.2.display
    @needs:setHold @needs:cancelAllHolds @needs:setCentreLink @fault:line-wide-cancel-takes-all
    Scenario: A station's hold is set without the centre, and outlasts the centre's cancellation of all holds
      Given the profile declares "function hold" as used
      And a train of the timetable that "soon stops at two platforms"
      And the train stops on the mark of platform A
      When the bench sets "link between centre and station" to failed
      And the station sets the hold at A
      And the bench sets "link between centre and station" to working
      Then the invariants hold for the answer time
      When the centre sets the hold at B+A
      And the dispatcher presses "cancellation of all holds"
      Then the invariants hold for the answer time

    @id:ATS-WALK-012 @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.note-c.2.display
    @needs:setHold @needs:setCentreLink @fault:forcing-outlasts-failure
    Scenario: A station forces off only the hold that it names, and only while it is cut off
      Given the profile declares "function hold" as used
      And a train of the timetable that "soon stops at two platforms"
      And the train enters platform A
      When the centre sets the hold at A+B
      And the bench sets "link between centre and station" to failed
      And the station forces off the hold at B
      And the bench sets "link between centre and station" to working
      Then the invariants hold for the answer time
      When the station forces off the hold at A
      Then the invariants hold for 2 × the answer time

    @id:ATS-WALK-003 @req:04011.2:6.3.2.2.2.table19.note-b.1 @req:04011.2:6.3.2.2.2.table19.note-b.2 @req:04011.2:6.3.2.2.2.table19.note-a
    @fault:dwell-ends-with-its-time @fault:updates-only-on-departure @fault:next-area-by-rear
    Scenario: The rules hold when the train overstays, stops where it should pass, and passes where it should stop
      Given the profile declares "function skip" as used
      And a train of the timetable that "stops, skips two platforms and stops twice"
      When the train stops on the mark of platform A
      And the rest of the dwell passes
      And the train stops on the mark of platform B
      Then the invariants hold for the answer time
      When the train stops short of the mark of platform C
      Then the invariants hold for the answer time
      When the train enters platform D
      And the train leaves platform D
      Then the invariants hold for the answer time

    @id:ATS-WALK-004 @req:04011.2:6.3.2.2.2.table19.note-c.6 @req:04011.2:6.3.2.2.2.table19.note-c.2.display @req:04011.2:6.3.2.2.2.table19.note-b.2
    @needs:setHold @fault:hold-ends-with-link @fault:holds-until-rear-leaves
    Scenario: Holds outlast the link and the departure of an unplanned train
      Given the profile declares "function hold" as used
      And a working link
      When the centre sets the hold at A
      And the train stops on the mark of platform A
      Then the invariants hold for the answer time
      Given the link has timed out
      And a new link can be set up
      Then the invariants hold for the answer time
      When the station sets the hold at A
      And the centre cancels the hold at A
      And the train noses out of platform A
      Then the invariants hold for the answer time

    @id:ATS-WALK-005 @req:04011.2:6.3.2.2.2.table19.identity @req:04011.2:6.3.2.3.1.table22.note.unit @fault:wrong-planned-direction
    Scenario Outline: The rules hold for a train that <plan>, before and after its first ATO status
      Given a train of the timetable that "<plan>", which sends no ATO status yet
      Then the invariants hold for the answer time
      When the train sends an "ATO status"
      Then the invariants hold for the answer time

      Examples:
        | case | plan                           |
        | 01   | turns back before the platform |
        | 02   | returns to the depot           |
        | 03   | turns back unattended          |

    @id:ATS-WALK-011 @req:04011.2:6.3.2.2.2.table19.note-e.2 @fault:depot-inverted
    Scenario: The rules hold as the front enters each section on the way to the depot
      Given a train of the timetable that "returns to the depot"
      When the tester walks through 3 moves of these kinds
        | the train runs on |
      Then the invariants hold for the answer time

  Rule: 04011.2 6.1.3.3 b), 6.3.2.3.1 Each link and each ATO status has its own time, whatever the train reports

    @id:ATS-WALK-006 @req:04011.2:6.3.2.3.1.timeout @needs:readAtoStatus @fault:keeps-stale-status
    Scenario: One train's ATO status does not keep another's
      Given a working link
      And the bench presses "call of the other train"
      When the bench sets "train's ATO status" to withheld
      And the status timeout passes
      Then the invariants hold for the answer time

    @id:ATS-WALK-007 @rule:timeout @fault:times-out-after-11s
    Scenario Outline: The link of a train whose <field> is <value> times out
      Given a working link
      When the train sends a "train information" whose "<field>" is <value>
      And the allowance passes
      And the train falls silent
      Then the invariants hold for the timeout + the answer time + the allowance
      And the device is still alive

      Examples:
        | case | field                     | value     |
        | 01   | unattended turnback state | runningIn |
        | 02   | AR state                  | AR        |

    @id:ATS-WALK-008 @rule:timeout @fault:times-out-after-11s
    Scenario: A link that never got beyond the call times out
      When the tester goes on with packets with "the echoes of a first call"
      And the train sends an "ATO status"
      And the allowance passes
      And the train falls silent
      Then the invariants hold for the timeout + the answer time + the allowance
      And the device is still alive

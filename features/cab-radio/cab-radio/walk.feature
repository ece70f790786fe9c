@role:cab-radio @interpretation:radio-dynamic-rows @interpretation:radio-either-end
Feature: What holds whatever happens

  Rule: 2022-07 Table G.2, 1.1.4.1, 1.1.4.2: Each radio confirms and shows what its signalling sent or its driver entered, and makes its calls

    Background:
      Given each radio confirms what its signalling sends
      And these always hold
        | each radio answers for as long as its signalling sends       | 信号设备发送期间持续应答   |
        | each reply confirms the activation                           | 应答确认激活状态           |
        | each reply confirms the train number                         | 应答确认车次号             |
        | each display shows the state of its own link                 | 界面显示本端连接状态       |
        | each display shows whether its end is active                 | 界面显示本端激活状态       |
        | each display shows the train number that was sent or entered | 界面显示收到或输入的车次号 |

    @id:RADIO-WALK-001 @walk @req:2022-07:G.2.6 @req:2022-07:G.2.5 @req:2022-07:1.1.4.1.row2
    @fault:no-link-warning-at-the-inactive-end
    Scenario: The rules hold along a walk in the cabs
      When the tester walks through 28 moves of these kinds
        | the ends change                                  | 换端               |
        | the train number changes                         | 更改车次号         |
        | the time is lost or found                        | 时间失效或恢复     |
        | a link is cut                                    | 断开连接           |
        | the links come back                              | 恢复连接           |
        | the driver activates a radio, or enters a number | 手动激活或输入车次 |
        | the radios ping the server                       | PING 服务器        |
        | somebody calls                                   | 呼叫               |
        | the driver calls three stations                  | 车站呼叫           |
      Then the invariants hold

    @id:RADIO-ENDS-004 @req:2022-07:G.2.6 @req:2022-07:G.2.5 @fault:takes-unknown-for-active
    Scenario: Both radios follow changes of ends that pass through unknown values, or overlap
      Given the profile declares "cab B" as present
      When the signalling sends a "frame" with
        | activation in cab A      | unknown |
        | activation in cab B      | unknown |
        | train number in each cab | invalid |
        | time                     | invalid |
        | kilometre post           | invalid |
        | balise                   | invalid |
      Then the invariants hold for the answer time
      When the signalling sends a "frame" whose "activation in cab A" is inactive and whose "activation in cab B" is active
      Then the invariants hold
      When the signalling sends a "frame" whose "train number in each cab" is K0058
      Then the invariants hold
      When the signalling sends a "frame" whose "activation in cab A" is active
      And the answer time passes
      And the signalling sends a "frame" whose "activation in cab B" is inactive and whose "train number in each cab" is the first number
      Then the invariants hold

    @id:RADIO-PANEL-008 @req:2022-07:1.1.4.1.row2 @req:2022-07:G.2.3 @needs:readRadioDisplay @needs:restartRadio
    @req:2022-07:1.1.4.1.row4.display @interpretation:radio-cable @fault:no-link-warning-at-the-inactive-end
    @fault:keeps-train-number-at-the-inactive-end
    Scenario: Each radio shows its own link, also after a restart without it, and takes up signalling that counts afresh
      Given the profile declares "cab B" as present
      When the bench sets "signalling in cab B" to cut
      Then the invariants hold
      When the driver presses "power switch of each radio"
      Then the invariants hold
      When the bench sets "signalling in cab B" to back
      And the bench sets "signalling in cab A" to cut
      Then the invariants hold
      When the bench sets "signalling in cab A" to back and renumbered
      And the signalling sends a "frame" whose "train number in each cab" is the number after a turnback
      Then the invariants hold

  Rule: 2022-07 1.1.3 item 4, 1.1.4.1, 1.1.4.2: The ground hears from the active end only, every 20 s, of the train as it is, and of each start, stop and order

    Background:
      Given the suite plays the interface server
      And each radio confirms what its signalling sends
      And these always hold
        | each radio answers for as long as its signalling sends       | 信号设备发送期间持续应答   |
        | each reply confirms the activation                           | 应答确认激活状态           |
        | each reply confirms the train number                         | 应答确认车次号             |
        | each display shows the state of its own link                 | 界面显示本端连接状态       |
        | each display shows whether its end is active                 | 界面显示本端激活状态       |
        | each display shows the train number that was sent or entered | 界面显示收到或输入的车次号 |
        | an inactive radio reports nothing                            | 非激活端不发送             |
        | each report has the train number that was sent or entered    | 上报收到或输入的车次号     |
        | each report has the kilometre post that was sent             | 上报收到的公里标           |
        | each report has the speed that was sent                      | 上报收到的速度             |
        | no start or stop is reported that was not sent               | 不虚报启动、停稳           |
        | no order is signed but by the driver                         | 调度命令只由司机签收       |

    @id:RADIO-WALK-002 @walk @req:2022-07:1.1.3.item4.1 @req:2022-07:1.1.4.2.row4 @interpretation:radio-ground-layout
    @fault:both-ends-report @fault:old-end-reports @fault:keeps-reported-post
    Scenario: The rules hold along a walk with the ground
      Given the invariants hold
      And the ground has heard from the active end
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      When the tester walks through 32 moves
      Then the invariants hold

    @id:RADIO-GROUND-007 @req:2022-07:1.1.3.item4.1
    @req:2022-07:1.1.4.1.row13 @req:2022-07:1.1.4.1.row9.signature @needs:readRadioOrder @needs:signRadioOrder
    @needs:readRadioDisplay @interpretation:radio-ground-layout @fault:checks-slowly-while-running @fault:keeps-reported-post
    Scenario: The ground follows a run from cab B, with orders that wait for their signature and cab A's link cut
      Given the profile declares "cab B" as present
      And the signalling sends a "frame" whose "kilometre post" is K1052+688
      And the invariants hold
      And the ground has heard from the active end
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      And the signalling sends a "frame" whose "speed" is 15 km/h
      And the interface server gets a "start report"
      And the signalling sends a "frame" whose "speed" is 0 km/h
      And the interface server gets a "stop report"
      And the signalling changes ends, with a new train number
      And the invariants hold
      And the ground has heard from the active end
      When the interface server sends a "dispatch order"
      Then under 2022-07:1.1.4.1.row9:
      And the interface server gets an "acknowledgement of the order"
      When the signalling sends a "frame" whose "start or stop" is started
      # The speed is in whole km/h, so a train starts at 0.
      Given 2 cycles pass
      And the signalling sends a "frame" whose "speed" is 3 km/h
      Then under 2022-07:1.1.3.item4.1:
      And the interface server gets a "start report"
      When the signalling sends a "frame" whose "speed" is 160 km/h and whose "kilometre post" is K1051+999
      And the interface server sends a "dispatch order"
      Then under 2022-07:1.1.4.1.row9.signature:
      And the radio shows "order on the radio" as shown and sounded
      When the signalling sends a "frame" whose "trend of the post" is falling
      And the bench sets "signalling in cab A" to cut
      Then under 2022-07:1.1.4.1.row13:
      And the active end keeps the period of its train number checks
      When the signalling sends a "frame" with
        | trend of the post | steady    |
        | kilometre post    | K1040+016 |
        | start or stop     | unset     |
      Then under 2022-07:1.1.3.item4.1:
      And the invariants hold for the answer time + the response time + 2 cycles
      When the signalling sends a "frame" whose "speed" is 0 km/h
      Then under 2022-07:1.1.3.item4.1:
      And the interface server gets a "stop report"
      When the driver presses "signature of the order"
      Then under 2022-07:1.1.4.1.row9.signature:
      And the interface server gets a "signature of the order"
      And the invariants hold

    @id:RADIO-GROUND-008 @req:2022-07:1.1.3.item4.1 @req:2022-07:1.1.4.1.row9
    @needs:restartRadio @needs:reconnectRadioAntenna @interpretation:radio-ground-layout
    @fault:no-acknowledgement-after-a-restart
    Scenario: Reports and orders go on after a restart and a lost antenna, and without time and position
      Given the signalling sends a "frame" whose "train number in each cab" is the number after a turnback
      And the invariants hold
      And the ground has heard from the active end
      And the interface server sends a "dispatch order"
      And the radio sends an "acknowledgement of the order"
      When the driver presses "power switch of each radio"
      And the signalling sends a "frame" with
        | train number in each cab | the first number |
        | time                     | invalid          |
        | kilometre post           | invalid          |
        | balise                   | invalid          |
      Then under 2022-07:1.1.3.item4.1:
      And the invariants hold
      And the ground has heard from the active end
      When the bench sets "antenna in cab A" to pulled and reconnected
      Then the ground has heard from the active end
      When the interface server sends a "dispatch order"
      Then under 2022-07:1.1.4.1.row9:
      And the interface server gets an "acknowledgement of the order"
      When the signalling sends a "frame" whose "speed" is 16 km/h
      Then under 2022-07:1.1.3.item4.1:
      And the interface server gets a "start report"
      And the invariants hold

    @id:RADIO-GROUND-009 @req:2022-07:1.1.3.item4.1 @interpretation:radio-ground-layout
    @interpretation:radio-confirmed-number @fault:reports-16-bit-digits
    Scenario: The ground hears of train numbers that differ in one character only, and of the longest and shortest
      Given the invariants hold
      And the ground has heard from the active end
      And the signalling sends a "frame" whose "train number in each cab" is S7391 and whose "kilometre post" is K4000+255
      And the invariants hold
      And the radio reports that number, which the dispatcher has not confirmed
      When the signalling sends a "frame" whose "train number in each cab" is Z7391 and whose "kilometre post" is K65+536
      Then the invariants hold
      And the ground has heard from the active end
      When the signalling sends a "frame" whose "train number in each cab" is ABCD99999
      Then the invariants hold
      When the signalling sends a "frame" whose "speed" is 260 km/h and whose "trend of the post" is rising
      Then the interface server gets a "start report"
      When the signalling sends a "frame" whose "train number in each cab" is ABCD99998
      Then the invariants hold
      And the ground has heard from the active end
      When the signalling sends a "frame" whose "speed" is 0 km/h
      Then the interface server gets a "stop report"
      When the signalling sends a "frame" whose "train number in each cab" is 7 and whose "kilometre post" is K0+000
      Then the invariants hold
      And the ground has heard from the active end
      And under 2022-07:1.1.4.1.row13:
      And the active end keeps the period of its train number checks

    @id:RADIO-MANUAL-005 @req:2022-07:1.1.4.1.row7 @req:2022-07:1.1.4.1.row6 @req:2022-07:1.1.4.2.row12
    @req:2022-07:1.1.4.2.row18 @req:2022-07:1.1.4.1.row8 @needs:readRadioDisplay @needs:activateRadio
    @needs:setRadioTrainNumber @needs:placeRadioCall @interpretation:radio-ground-layout @fault:no-manual-activation-in-cab-b
    Scenario: An end that was inactive is worked by hand: it reports, takes a corrected number and calls, and hands back
      Given the profile declares "cab B" as present
      And the invariants hold
      And the ground has heard from the active end
      And the signalling sends a "frame" whose "activation in cab A" is inactive
      And the invariants hold
      When the bench sets "signalling in each cab" to cut
      And the driver sets "train number in cab B" to the number after a turnback
      Then under 2022-07:1.1.4.1.row6, 2022-07:1.1.4.1.row7:
      And the invariants hold
      When the driver presses "activation button in cab B"
      Then the radio shows "end in cab B" as active
      And the invariants hold
      When the driver sets "train number in cab B" to the number from hand
      Then the invariants hold
      And the ground has heard from the active end
      And under 2022-07:1.1.4.1.row13:
      And the active end keeps the period of its train number checks
      When the dispatcher makes an individual call to the driver
      Then under 2022-07:1.1.4.2.row12:
      And the call reaches cab B in full duplex
      When cab B makes an emergency call to the dispatcher
      Then under 2022-07:1.1.4.2.row18:
      And the call reaches the dispatcher in half duplex
      And the "dispatcher's high-priority alert" is given
      When the signalling sends a "frame" whose "activation in cab A" is active
      And the bench sets "signalling in each cab" to back
      Then under 2022-07:1.1.4.1.row8:
      And the invariants hold
      And the ground has heard from the active end
      And the invariants hold for the report period

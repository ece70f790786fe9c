# T/CAMET 04011.2 chapter 6, paraphrased. Level "shall" and method "test" unless stated.
document: "04011.2"
interface: vobc-ats
tracePrefix: CBTC-IF-VOBC/ATS-MSG-CTC-
requirements:
  - id: "6.1.3.1"
    roles: [ats, vobc]
    trace: 3
    rules: [packing]
    en: A cycle's application messages travel together in one general packet.
    zh: 每周期的应用信息组成一个通用消息包传输。
  - id: "6.1.3.2.one-per-cycle"
    roles: [ats, vobc]
    trace: 4
    rules: [one-per-cycle]
    en: At most one packet is sent per cycle.
    zh: 每周期最多发送一个通用消息包。
  - id: "6.1.3.2.size"
    roles: [ats, vobc]
    trace: 4
    rules: [size]
    en: A packet is at most 1000 bytes long.
    zh: 通用消息包总长不超过 1000 字节。
  - id: "6.1.3.2.table15"
    roles: [ats, vobc]
    trace: 4
    rules: [header]
    en: The 31-byte header gives interface type 0x0204, both ids, the data version, sequence number, period, both echoes, protocol version 20 and the data length.
    zh: 31 字节包头依次给出接口类型 0x0204、双方 ID、数据版本、序列号、周期、两个回显字段、协议版本 20 和数据长度。
  - id: "6.1.3.2.table15.note-a.1"
    roles: [ats, vobc]
    trace: 4
    method: evidence
    reason: The wire shows the value, not how it was worked out.
    reasonZh: 报文只体现取值，不体现计算方法。
    en: The project agrees how the data version is worked out.
    zh: 数据版本的取值方法由工程约定。
  - id: "6.1.3.2.table15.note-a.2"
    roles: [ats, vobc]
    trace: 4
    rules: [versions]
    en: A packet with another data or protocol version is dropped, or the link is ended.
    zh: 数据版本或协议版本不符时丢包或断开通信。
  - id: "6.1.3.2.table15.note-b"
    roles: [ats, vobc]
    trace: 4
    rules: [sequence, cadence]
    en: Sequence numbers run from 1 to 2^31−1, and their step times the period equals the time between two packets.
    zh: 序列号取 1～2^31−1，两包序列号之差乘以周期等于两包的生成间隔。
  - id: "6.1.3.2.table15.note-b.processing"
    roles: [ats, vobc]
    trace: 4
    edition: 2024
    rules: [processing-time]
    untested: An excess of less than one cycle, which counting in whole cycles can cause.
    untestedZh: 不足一个周期的超出量（按整周期计数即可造成）。
    en: Own sequence number minus that at the last receipt, times the period, does not exceed the time really spent on that message.
    zh: 本方序列号与收到上一条消息时本方序列号之差乘以周期，不超过实际处理时间。
  - id: "6.1.3.2.table15.note-c"
    roles: [ats, vobc]
    trace: 4
    rules: [echo]
    en: The echo fields are 0xFFFFFFFF until something has been received.
    zh: 未收到对方消息时，回显字段填 0xFFFFFFFF。
  - id: "6.1.3.2.table16"
    roles: [ats, vobc]
    trace: 4
    rules: [message-layout]
    en: A message is a length counted from its type field, the type, two reserved bytes and the content.
    zh: 应用层信息由报文长度（自类型字段起算）、类型、两字节预留和内容组成。
  - id: "6.1.3.3.a"
    roles: [ats]
    trace: 5
    rules: [validity]
    en: The ATS checks fields, their combinations and integrity; a packet that fails counts as not received, or ends the connection.
    zh: ATS 检查字段、字段组合及完整性；未通过的包视为未收到，或断开连接。
  - id: "6.1.3.3.a.2"
    roles: [ats]
    trace: 5
    en: The ATS checks that a packet holds the messages that it should.
    zh: ATS 检查包内应有的信息是否齐全。
  - id: "6.1.3.3.a.3"
    roles: [ats]
    trace: 5
    method: evidence
    reason: The text does not say which.
    reasonZh: 标准未规定具体内容。
    en: The ATS makes further checks of logic.
    zh: ATS 进行其他逻辑检查。
  - id: "6.1.3.3.a.alarm"
    roles: [ats]
    trace: 5
    rules: [alarm-on-illegal]
    en: The ATS records an alarm when a packet fails the check.
    zh: 合法性检查未通过时，ATS 记录报警。
  - id: "6.1.3.3.b.1"
    roles: [ats]
    trace: 5
    method: evidence
    reason: A run shows that the one declared value is kept, not that it can be changed.
    reasonZh: 一次运行只能证明所声明的取值得到遵守，不能证明其可修改。
    en: The ATS's link timeout is configurable; 6 s is recommended.
    zh: ATS 的通信超时时间可配置，推荐 6 s。
  - id: "6.1.3.3.b.2"
    roles: [vobc]
    trace: 5
    method: evidence
    reason: A run shows that the one declared value is kept, not that it can be changed.
    reasonZh: 一次运行只能证明所声明的取值得到遵守，不能证明其可修改。
    en: The VOBC's link timeout is configurable; 6 s is recommended.
    zh: VOBC 的通信超时时间可配置，推荐 6 s。
  - id: "6.1.3.3.b.3"
    roles: [ats]
    trace: 5
    rules: [timeout]
    en: The ATS takes the link for lost when nothing has come for its timeout.
    zh: 超时时间内未收到任何消息，ATS 判定通信中断。
  - id: "6.1.3.3.b.4"
    roles: [ats]
    trace: 5
    rules: [delay, delay-at-any-period]
    en: The ATS drops a packet delayed by its timeout, or takes the link for lost.
    zh: 包延迟达到超时时间时，ATS 丢弃该包或判定通信中断。
  - id: "6.1.3.3.b.5"
    roles: [vobc]
    trace: 5
    rules: [timeout]
    en: The VOBC takes the link for lost when nothing has come for its timeout.
    zh: 超时时间内未收到任何消息，VOBC 判定通信中断。
  - id: "6.1.3.3.b.6"
    roles: [vobc]
    trace: 5
    rules: [delay, delay-at-any-period]
    en: The VOBC drops a packet delayed by its timeout, or takes the link for lost.
    zh: 包延迟达到超时时间时，VOBC 丢弃该包或判定通信中断。
  - id: "6.1.3.3.b.7"
    roles: [ats, vobc]
    trace: 5
    en: A lost link raises an alarm.
    zh: 通信中断时产生报警。
  - id: "6.1.3.3.b.8"
    roles: [ats, vobc]
    trace: 5
    method: evidence
    reason: It compares the settings of many devices.
    reasonZh: 需比对线网内多台设备的配置。
    en: Timeouts and message validity times are the same throughout the network.
    zh: 全线网的通信超时时间和消息有效期保持一致。
  - id: "6.1.3.3.c"
    roles: [vobc]
    trace: 5
    en: Once its minimum safe rear is past an ATS boundary, the VOBC ends its link with the ATS that hands it over.
    zh: 最小安全后端越过 ATS 边界后，VOBC 与移交 ATS 断开通信。
  - id: "6.1.4.a"
    roles: [ats, vobc]
    trace: 6
    rules: [order]
    en: A duplicate or out-of-order packet is dropped and counts as not received.
    zh: 重复或逆序的包直接丢弃，视为本周期未收到。
  - id: "6.1.4.b"
    roles: [ats, vobc]
    trace: 6
    rules: [release]
    en: After a timeout the safety connection is released.
    zh: 通信超时后主动释放安全连接。
  - id: "6.2.1"
    roles: [ats, vobc]
    trace: 7
    method: evidence
    reason: It describes internal design.
    reasonZh: 属于内部设计。
    en: Both ends follow the layered model of Figure 9.
    zh: 双方遵循图 9 的分层模型。
  - id: "6.2.2.a"
    roles: [ats]
    trace: 8
    rules: [wayside-never-calls]
    en: The ATS never opens the connection.
    zh: ATS 不发起安全连接。
  - id: "6.2.2.a.vobc"
    roles: [vobc]
    trace: 8
    en: The VOBC opens the connection.
    zh: 安全连接由 VOBC 发起。
  - id: "6.2.2.b"
    roles: [ats, vobc]
    trace: 8
    en: Both ends send cyclically and when a message calls for it.
    zh: 双方采用周期发送和消息触发方式通信。
    untested: Sending on an event. The text does not say which events call for a message.
    untestedZh: 消息触发的发送。标准未规定哪些事件应触发报文。
  - id: "6.2.2.c"
    roles: [ats, vobc]
    trace: 8
    rules: [byte-order]
    en: Numbers are big-endian.
    zh: 数据采用大端字节序。
  - id: "6.2.2.d"
    roles: [ats, vobc]
    trace: 8
    rules: [validity]
    seenIn: ["04011.2:6.3.2.1.illegal"]
    en: Each end judges the application messages that it receives.
    zh: 双方均对收到的应用信息进行判断和逻辑运算。
  - id: "6.3.1"
    roles: [ats, vobc]
    trace: 9
    rules: [message-types]
    en: Each direction has the message types of Table 17.
    zh: 各方向的信息类型见表 17。
  - id: "6.3.2.1.illegal"
    roles: [ats, vobc]
    trace: 5
    en: One illegal value loses the whole packet, which counts as not received.
    zh: 出现非法值时丢弃整个包，视为本周期未收到。
  - id: "6.3.2.1.default"
    roles: [ats, vobc]
    en: A receiver takes a default value for valid, and does not process it.
    zh: 接收方收到默认值后认为信息有效，不进行处理。
    untested: That a default is not processed, but for the hold command, dwell time and depot indication at a VOBC.
    untestedZh: 默认值不被处理这一点，仅对 VOBC 收到的扣车命令、站停时间和回段指示作了验证。
  - id: "6.3.2.1.default.unused"
    roles: [ats]
    level: may
    en: A project may agree to do without a function, whose fields are then sent as default.
    zh: 工程中不实现的功能，可约定相关字段发送默认值。
  - id: "6.3.2.1.default.initialising"
    roles: [ats, vobc]
    method: evidence
    reason: The wire does not show whether a device has finished starting, or what it knows meanwhile.
    reasonZh: 报文不体现设备是否已完成初始化，也不体现其间能确定哪些状态。
    en: Until it has finished starting, a device sends the default for each state that it cannot tell.
    zh: 初始化完成前，无法确定的状态发送默认值。
  - id: "6.3.2.1.direction"
    roles: [ats, vobc]
    en: Up and down are the operating directions of the sender's line, which for a VOBC is that of its maximum safe front.
    zh: 上下行按发送方所属线路（VOBC 为最大安全前端所在线路）的运营方向定义。
    untested: A run from one line into another whose up and down are the opposite.
    untestedZh: 驶入上下行定义相反的另一条线路的情形。
  - id: "6.3.2.1.direction.receiver"
    roles: [ats, vobc]
    method: evidence
    reason: It needs the data of two lines with opposite directions, and no message shows the result.
    reasonZh: 需要上下行定义相反的两条线路的数据，且没有报文体现适配结果。
    en: Where two lines define up and down differently, the receiver adapts what it is sent.
    zh: 两条线路上下行定义不一致时，由接收方适配处理。
  - id: "6.3.2.1.reserved"
    roles: [ats, vobc]
    rules: [reserved]
    en: Reserved fields are sent as 0.
    zh: 预留字段填 0。
  - id: "6.3.2.1.reserved.receiver"
    roles: [ats, vobc]
    level: may
    method: none
    reason: Either choice is allowed.
    reasonZh: 两种做法均被允许。
    en: A receiver need not check reserved fields.
    zh: 接收方可不校验预留字段。
  - id: "6.3.2.1.offsets"
    roles: [vobc]
    en: An offset counts from the start of its section in the map's up direction.
    zh: 偏移量以电子地图上行方向的区段起点为基准。
  - id: "6.3.2.2.1.cyclic"
    roles: [ats]
    trace: 10
    en: The heartbeat is sent cyclically.
    zh: ATS 周期发送心跳。
  - id: "6.3.2.2.1.table18"
    roles: [ats, vobc]
    trace: 10
    en: The ATS sends, and the VOBC reads, the heartbeat with the fields and values of Table 18.
    zh: ATS 按表 18 的字段和取值发送心跳，VOBC 按同一定义接收。
  - id: "6.3.2.2.1.table18.note"
    roles: [ats]
    trace: 10
    en: The heartbeat gives local time.
    zh: 心跳给出当地时间。
  - id: "6.3.2.2.2.cyclic"
    roles: [ats]
    trace: 11
    en: A train under its control gets the ATO command cyclically.
    zh: ATS 向受控列车周期发送 ATO 命令。
  - id: "6.3.2.2.2.table19"
    roles: [ats, vobc]
    trace: 11
    en: The ATS sends, and the VOBC reads, the ATO command with the fields and values of Table 19.
    zh: ATS 按表 19 的字段和取值发送 ATO 命令，VOBC 按同一定义接收。
  - id: "6.3.2.2.2.table19.numbering"
    roles: [ats, vobc]
    trace: 11
    method: evidence
    reason: It concerns the data of the whole network.
    reasonZh: 涉及全线网的数据。
    en: Line numbers are the same throughout the network, and a unit line with a unit number is unique in it.
    zh: 线路编号全网统一，车组所属线路号加车组号在全线网内唯一。
  - id: "6.3.2.2.2.table19.identity"
    roles: [ats]
    trace: 11
    en: A planned train is sent the service, trip, lines, destination and direction of its timetable.
    zh: 向计划车发送其运行计划中的服务号、车次号、线路号、目的地和运行方向。
  - id: "6.3.2.2.2.table19.unplanned"
    roles: [ats]
    trace: 11
    en: An unplanned train is sent the default service number and destination, and so the default destination line.
    zh: 非计划车的服务号和目的地号为默认值，目的地线路号随之为默认值。
  - id: "6.3.2.2.2.table19.destination"
    roles: [ats]
    trace: 11
    en: The destination code is up to four ASCII characters, with spaces in front.
    zh: 目的地号为至多 4 个 ASCII 字符，不足时高位补空格。
  - id: "6.3.2.2.2.table19.skip-platform"
    roles: [ats]
    trace: 11
    en: The skip platform names the next platform when that is skipped, and is 0 otherwise.
    zh: 下一站跳停时跳停站台 ID 为该站台，否则为 0。
  - id: "6.3.2.2.2.table19.skip-platform.passenger"
    roles: [ats]
    trace: 11
    method: evidence
    reason: It concerns the ATS's data on which platforms serve passengers.
    reasonZh: 涉及 ATS 中哪些站台用于上下客的数据配置。
    en: Only a platform that serves passengers is given as the skip platform.
    zh: 跳停站台只针对正常上下客的站台设置。
  - id: "6.3.2.2.2.table19.hold-platform"
    roles: [ats]
    trace: 11
    en: The hold platform names the platform of a hold, and is default without one.
    zh: 扣车时扣车站台 ID 为本站，否则为默认值。
  - id: "6.3.2.2.2.table19.doors"
    roles: [ats]
    trace: 11
    en: A door strategy is sent for a platform on both sides, and the default for one on a single side. Left and right are as seen from the entering train.
    zh: 双侧站台发送门控策略，单侧站台发送默认值；左右以列车进站方向为准。
  - id: "6.3.2.2.2.table19.doors.vobc"
    roles: [vobc]
    trace: 11
    method: evidence
    reason: No message or bench operation shows which train doors the ATO opens, or in which order.
    reasonZh: 报文和测试台操作均无法反映 ATO 打开哪一侧车门及其顺序。
    en: A door strategy means the sides and the order of Table 19, with left and right as seen from the entering train.
    zh: 门控策略的开门侧和顺序按表 19 理解，左右以列车进站方向为准。
  - id: "6.3.2.2.2.table19.run-adjustment"
    roles: [vobc]
    trace: 11
    method: evidence
    reason: The curve is agreed for each VOBC and shows only in a run with the real train dynamics.
    reasonZh: 默认曲线按 VOBC 约定，需在真实列车动力学下运行才能观察。
    en: With the default run adjustment the train follows its default curve.
    zh: 区间运行调整命令为默认值时按默认曲线运行。
  - id: "6.3.2.2.2.table19.run-adjustment.uniform"
    roles: [ats, vobc]
    trace: 11
    method: evidence
    reason: It compares the settings of many devices.
    reasonZh: 需比对线网内多台设备的配置。
    en: The run adjustment is a run level or a run time, the same throughout the network.
    zh: 区间运行调整命令取运行等级或区间运行时间，全线网统一。
  - id: "6.3.2.2.2.table19.note-a"
    roles: [ats]
    trace: 11
    en: A planned train is told the next ZC, CI and ATS on its way from its maximum safe front; an unplanned one gets defaults.
    zh: 按运行计划向计划车发送最大安全前端之后的下一 ZC、CI、ATS；非计划车为默认值。
  - id: "6.3.2.2.2.table19.note-b.1"
    roles: [ats]
    trace: 11
    en: The platform ids and the skip command move on when the train stops on the mark, or else when the ATS takes it for departed, which is no sooner than its maximum safe front leaves the platform.
    zh: 站台 ID 和跳停命令在列车停准停稳时更新，否则在 ATS 判断列车出站时更新，且不早于最大安全前端离开站台。
  - id: "6.3.2.2.2.table19.note-b.1.run-adjustment"
    roles: [ats]
    trace: 11
    en: The run adjustment moves on to the next run at the same moments.
    zh: 区间运行调整命令在相同时机更新为下一区间的取值。
  - id: "6.3.2.2.2.table19.note-b.2"
    roles: [ats]
    trace: 11
    en: The dwell time is the whole intended stop, sent while the train stands on the mark and default otherwise.
    zh: 停准停稳期间持续发送停站总时间，其余时候站停时间为默认值。
  - id: "6.3.2.2.2.table19.note-b.2.vobc"
    roles: [vobc]
    trace: 11
    en: A train that is not stopped on the mark does not act on a dwell time.
    zh: 未停准停稳时，VOBC 不响应站停时间。
  - id: "6.3.2.2.2.table19.note-b.3"
    roles: [vobc]
    trace: 11
    en: Where it can still do so, the ATO takes a skip command, or its cancellation, between stations, and reports it as carried out.
    zh: 满足跳停条件时，ATO 接受区间内的跳停或取消跳停命令，并反馈为已执行。
  - id: "6.3.2.2.2.table19.note-b.3.run"
    roles: [vobc]
    trace: 11
    method: evidence
    reason: It shows only when the ATO drives a train with real dynamics.
    reasonZh: 需由 ATO 在真实列车动力学下驾驶才能观察。
    en: The ATO then runs through the platform, or stops there after all.
    zh: ATO 随后实际跳停该站，或恢复在该站停车。
  - id: "6.3.2.2.2.table19.note-b.4"
    roles: [ats]
    trace: 11
    en: "The arrival platform is the next on the way: the skip platform when there is one, and the next stop otherwise."
    zh: 到站站台是运行路径上的下一个站台：有跳停站台时与其一致，否则与下一停车站台一致。
  - id: "6.3.2.2.2.table19.note-b.5"
    roles: [ats]
    trace: 11
    level: informative
    seenIn: ["04011.2:6.3.2.2.2.table19.note-b.1"]
    en: Before an ATS boundary, when the platform ahead is the next line's, the informative Appendix A shows the timing.
    zh: 未越过 ATS 边界而前方站台属于接管线路时，更新时机见资料性附录 A 的示例。
  - id: "6.3.2.2.2.table19.note-c.1"
    roles: [ats]
    trace: 11
    en: Holds can be set and cancelled for one platform and for several of a direction, and cancelled for the whole line.
    zh: 可对单个站台或同方向多个站台设置、取消扣车，并可取消全线扣车。
  - id: "6.3.2.2.2.table19.note-c.2"
    roles: [ats]
    trace: 11
    en: Centre and station each set and cancel holds, and cancel only their own.
    zh: 中心和车站均能设置、取消扣车，且只能取消各自设置的扣车。
  - id: "6.3.2.2.2.table19.note-c.2.forced"
    roles: [ats]
    trace: 11
    level: may
    en: A station that is cut off from the centre may force the centre's hold off.
    zh: 与中心通信故障时，车站可强制取消中心设置的扣车。
  - id: "6.3.2.2.2.table19.note-c.2.display"
    roles: [ats]
    trace: 11
    en: The display tells the centre's holds from the station's.
    zh: 中心扣车与车站扣车区分显示。
  - id: "6.3.2.2.2.table19.note-c.3"
    roles: [ats]
    trace: 11
    en: A hold on a platform that is being skipped takes effect and ends the skip.
    zh: 对跳停站台扣车时，扣车生效且跳停终止。
  - id: "6.3.2.2.2.table19.note-c.4"
    roles: [ats]
    trace: 11
    level: may
    en: The dispatcher may set or cancel a hold at any time.
    zh: 调度人员可随时设置或取消扣车。
  - id: "6.3.2.2.2.table19.note-c.5"
    roles: [ats]
    trace: 11
    method: evidence
    reason: It concerns the link between ATS and interlocking, which this document does not define.
    reasonZh: 涉及本文件未定义的 ATS 与联锁接口。
    en: A hold and its cancellation go to the interlocking at once. Under a hold the departure route may lock but its signal stays closed, and it opens by itself once the hold is cancelled.
    zh: 扣车及其取消均立即发往联锁；扣车期间发车进路可以锁闭但信号不开放，取消后信号自动开放。
  - id: "6.3.2.2.2.table19.note-c.6"
    roles: [ats]
    trace: 11
    en: A hold is sent while the maximum safe front is in a held platform, and no hold at all other times.
    zh: 最大安全前端位于扣车站台时发送扣车有效，其余情况发送无扣车。
  - id: "6.3.2.2.2.table19.note-c.7"
    roles: [vobc]
    trace: 11
    en: The display shows a hold that the ATS commands.
    zh: 收到扣车有效时在人机界面显示扣车图标。
  - id: "6.3.2.2.2.table19.note-c.8"
    roles: [vobc]
    trace: 11
    en: A train held at its platform gives no ATO departure indication.
    zh: 在站台被扣车时不输出 ATO 发车指示。
  - id: "6.3.2.2.2.table19.note-d"
    roles: [ats]
    trace: 11
    en: In a project that prompts for turnback wherever it is possible, the turnback command is always default.
    zh: 凡可折返处均提示折返的工程中，折返命令恒为默认值。
  - id: "6.3.2.2.2.table19.note-d.configurable"
    roles: [ats, vobc]
    trace: 11
    method: evidence
    reason: A run sees only the one setting that the profile declares.
    reasonZh: 一次运行只能观察配置文件声明的一种设置。
    en: Each project can configure whether turnback prompts follow the timetable.
    zh: 折返提示是否依据运行计划可按工程配置。
  - id: "6.3.2.2.2.table19.note-d.1"
    roles: [ats]
    trace: 11
    en: A planned train in a platform is sent the kind of turnback that its timetable has there, or no turnback.
    zh: 计划车在站台内时，按运行计划发送相应的折返命令或不折返。
  - id: "6.3.2.2.2.table19.note-d.1.change-of-ends"
    roles: [ats]
    trace: 11
    method: none
    reason: Table 19 has no code for that command.
    reasonZh: 表 19 中没有该命令的代码。
    en: In a turnback after the platform, the ATS commands the change of ends once the maximum safe front is on the turnback track.
    zh: 站后折返时，最大安全前端进入折返轨后 ATS 发送换端命令。
  - id: "6.3.2.2.2.table19.note-d.1.vobc"
    roles: [vobc]
    trace: 11
    en: At a standstill the VOBC shows the prompt that the turnback command calls for, in the platform or on the turnback track after it, and none for no turnback.
    zh: 停稳后 VOBC 按折返命令在站台或站后折返轨显示相应提示，不折返时不提示。
    untested: That no prompt comes while the train still moves.
    untestedZh: 列车停稳前不给出提示。
  - id: "6.3.2.2.2.table19.note-d.2"
    roles: [ats]
    trace: 11
    en: An unplanned train in a platform is sent the default turnback command.
    zh: 非计划车在站台内时折返命令为默认值。
  - id: "6.3.2.2.2.table19.note-d.3"
    roles: [ats]
    trace: 11
    en: Outside platforms and turnback tracks the turnback command is default.
    zh: 站台和折返轨之外折返命令为默认值。
  - id: "6.3.2.2.2.table19.note-d.4"
    roles: [vobc]
    trace: 11
    en: Without an ATS link the VOBC prompts for turnback by its map.
    zh: 与 ATS 无通信时，VOBC 按电子地图显示折返提示。
  - id: "6.3.2.2.2.table19.note-d.unattended"
    roles: [vobc]
    trace: 11
    en: An unattended turnback under way goes on whatever the ATS sends, and without the ATS.
    zh: 已开始的无人折返不因 ATS 的信息或通信中断而退出。
  - id: "6.3.2.2.2.table19.note-e.1"
    roles: [ats]
    trace: 11
    en: The depot indication is default unless the maximum safe front is on a transfer track and the train heads for the depot.
    zh: 最大安全前端不在转换轨或列车非回段方向时，回段指示为默认值。
    untested: The edges of the transfer track, where only the maximum safe front is inside or outside.
    untestedZh: 转换轨边界处仅最大安全前端在轨内或轨外的情形。
  - id: "6.3.2.2.2.table19.note-e.2"
    roles: [ats]
    trace: 11
    en: With its maximum safe front there, a planned train is told whether it returns to the depot, and an unplanned one gets the default.
    zh: 最大安全前端在转换轨且为回段方向时，计划车按计划收到回段或不回段，非计划车收到默认值。
    untested: The edges of the transfer track, where only the maximum safe front is inside or outside.
    untestedZh: 转换轨边界处仅最大安全前端在轨内或轨外的情形。
  - id: "6.3.2.2.2.table19.note-e.3"
    roles: [vobc]
    trace: 11
    en: On a transfer track the depot prompt follows the ATS, or the map when the ATS is absent or sends the default.
    zh: 转换轨内的回段提示依据 ATS 指示；无通信或为默认值时依据电子地图。
  - id: "6.3.2.2.2.table19.note-f"
    roles: [vobc]
    trace: 11
    level: may
    en: With a platform on both sides the ATS may name either, and the VOBC knows both for its own.
    zh: 两侧均为站台时，ATS 可发送任一侧站台 ID，VOBC 均视为本站台。
  - id: "6.3.2.2.2.table19.note-g"
    roles: [ats, vobc]
    trace: 11
    method: evidence
    reason: It compares the settings of many devices.
    reasonZh: 需比对线网内多台设备的配置。
    en: The interval between opening the two sides is the same throughout the network.
    zh: 双侧车门的开门间隔规则全线网一致。
  - id: "6.3.2.2.3"
    roles: [vobc]
    trace: 12
    rules: [peer-city-frame]
    en: The VOBC takes a packet that holds the ATS's city frame, whose length and content the project defines and every vendor has to support.
    zh: VOBC 接受含 ATS 城市自定义帧的消息包；该帧的长度和内容由工程约定，各厂商均须支持。
  - id: "6.3.2.2.3.function"
    roles: [ats, vobc]
    trace: 12
    method: evidence
    reason: Each project defines the content and its effect.
    reasonZh: 内容及功能由具体工程约定。
    en: Every vendor implements the functions of the ATS's city frame.
    zh: 各厂商均实现 ATS 城市自定义帧的功能。
  - id: "6.3.2.2.4"
    roles: [ats]
    trace: 13
    rules: [own-vendor-frame]
    en: The ATS sends its vendor frame only to a VOBC of the same vendor.
    zh: ATS 仅向同厂商的 VOBC 发送厂商自定义帧。
  - id: "6.3.2.3.1.cyclic"
    roles: [vobc]
    trace: 14
    en: With ATO established, the ATO status is sent cyclically.
    zh: 建立 ATO 模式后周期发送 ATO 状态。
  - id: "6.3.2.3.1.timeout"
    roles: [ats]
    trace: 14
    en: For each train, the ATS clears the ATO status when none has come for the configured time.
    zh: ATS 对每列车分别计时，配置时间内未收到其 ATO 状态即予清除。
    untested: That each train has a timer of its own, as one train is played.
    untestedZh: 各列车分别计时；测试中只模拟一列车。
  - id: "6.3.2.3.1.defaults"
    roles: [vobc]
    trace: 14
    en: Fields that come from the ATS are default until it has sent them.
    zh: 未收到 ATS 信息前，相应字段为默认值。
    untested: The line number, which a VOBC may know without the ATS.
    untestedZh: 线路编号（VOBC 可不依赖 ATS 获知）。
  - id: "6.3.2.3.1.table22"
    roles: [ats, vobc]
    trace: 14
    en: The VOBC sends, and the ATS reads, the ATO status with the fields and values of Table 22.
    zh: VOBC 按表 22 的字段和取值发送 ATO 状态，ATS 按同一定义接收。
  - id: "6.3.2.3.1.table22.unplanned"
    roles: [vobc]
    trace: 14
    en: An unplanned train gives the default service number.
    zh: 非计划车的服务号发送默认值。
  - id: "6.3.2.3.1.table22.note.unit"
    roles: [ats, vobc]
    trace: 14
    en: The VOBC gives its unit number and unit line; the ATS repeats them, and sends defaults until it has them.
    zh: VOBC 发送车组号及所属线路号；ATS 回填收到的值，收到前填默认值。
  - id: "6.3.2.3.1.table22.note.echo"
    roles: [vobc]
    trace: 14
    en: The status gives the values of the command that the train has carried out, and goes on giving them until a new command comes.
    zh: ATO 状态反馈已执行的命令值，并持续到新命令到达。
  - id: "6.3.2.3.2.cyclic"
    roles: [vobc]
    trace: 15
    en: Train information is sent cyclically once the connection is up.
    zh: 连接建立后周期发送列车信息。
  - id: "6.3.2.3.2.table23"
    roles: [ats, vobc]
    trace: 15
    en: The VOBC sends, and the ATS reads, the train information with the fields and values of Table 23.
    zh: VOBC 按表 23 的字段和取值发送列车信息，ATS 按同一定义接收。
  - id: "6.3.2.3.2.table23.state"
    roles: [vobc]
    trace: 15
    en: Train information gives the train's true line, position, direction, active end, speed, wheel direction, level, mode, integrity, brake, door state, standstill and number of cars.
    zh: 列车信息如实给出线路、位置、方向、激活端、速度、车轮转向、级别、模式、完整性、紧急制动、车门状态、停稳状态和编组。
    untested: The line number, an inactive end, wheels that turn backward, bypassed doors, and a train that stands across a change of up and down.
    untestedZh: 线路编号、非激活端、车轮反转、门旁路，以及列车跨越上下行变化点的情形。
  - id: "6.3.2.3.2.table23.supervision"
    roles: [vobc]
    trace: 15
    en: It also gives the stop guarantee, the unattended turnback state (default without that function), the highest mode allowed, and the intervention and recommended speeds (default where it cannot).
    zh: 列车信息还给出停车保证状态、无人折返状态（无此功能时为默认值）、允许的最高模式，以及紧急制动触发速度和推荐速度（无法给出时为默认值）。
    untested: "\"Cannot stop\", the stages of an unattended turnback, a highest mode below AM, and both speeds."
    untestedZh: “无法停车”、无人折返的各阶段、低于 AM 的预选模式，以及两个速度值。
  - id: "6.3.2.3.2.table23.unattended"
    roles: [ats]
    trace: 15
    level: may
    method: none
    reason: Either choice is allowed.
    reasonZh: 两种做法均被允许。
    en: An ATS without that function need not process the unattended turnback state.
    zh: ATS 无相关功能时，可不处理无人折返状态。
  - id: "6.3.2.3.2.table23.note-a"
    roles: [vobc]
    trace: 15
    en: A train that does not know its position as the link comes up sends the default direction and envelope.
    zh: 建立通信时位置不明的，运行方向和安全包络均为默认值。
  - id: "6.3.2.3.2.table23.note-c"
    roles: [vobc]
    trace: 15
    en: The protection point, obstacle and points are those of the authority in use. Without one the first two are default.
    zh: 安全防护点、障碍点和道岔取自所采用的 MA；未采用 MA 时前两者为默认值。
  - id: "6.3.2.3.2.table24"
    roles: [ats, vobc]
    trace: 15
    en: AM and CM go with the CBTC and intermittent levels, RM and EUM with the interlocking level.
    zh: AM、CM 对应 CBTC 和点式级别，RM、EUM 对应联锁级别。
  - id: "6.3.2.3.3.cyclic"
    roles: [vobc]
    trace: 16
    en: The alarm report is sent cyclically.
    zh: 周期发送车载设备报警信息。
  - id: "6.3.2.3.3.table25"
    roles: [ats, vobc]
    trace: 16
    en: The alarm report counts 8 to 20 alarms, of which the first eight give the state of the equipment in Table 25, and ends in 6 bytes of board information.
    zh: 报警信息含 8～20 项报警（前 8 项给出表 25 所列设备的状态）及 6 字节板卡信息。
  - id: "6.3.2.3.4.table26"
    roles: [ats, vobc]
    trace: 17
    en: The daily check report is 6 bytes that the project defines.
    zh: 日检状态为工程自定义的 6 字节。
  - id: "6.3.2.3.5"
    roles: [ats]
    trace: 18
    rules: [peer-city-frame]
    en: The ATS takes a packet that holds the VOBC's city frame, whose length and content the project defines and every vendor has to support.
    zh: ATS 接受含 VOBC 城市自定义帧的消息包；该帧的长度和内容由工程约定，各厂商均须支持。
  - id: "6.3.2.3.5.function"
    roles: [ats, vobc]
    trace: 18
    method: evidence
    reason: Each project defines the content and its effect.
    reasonZh: 内容及功能由具体工程约定。
    en: Every vendor implements the functions of the VOBC's city frame.
    zh: 各厂商均实现 VOBC 城市自定义帧的功能。
  - id: "6.3.2.3.6"
    roles: [vobc]
    trace: 19
    rules: [own-vendor-frame]
    en: The VOBC sends its vendor frame only to an ATS of the same vendor.
    zh: VOBC 仅向同厂商的 ATS 发送厂商自定义帧。
  - id: "6.3.3.2.b"
    roles: [vobc]
    en: On a shared connection the reports turn to the new end's direction under the same id, and the train takes that direction's commands.
    zh: 共用连接时，VOBC 以同一 ID 改发新首端方向的信息，并采用该方向的命令。
  - id: "6.3.3.2.c"
    roles: [ats]
    en: When the direction changes with the whole train on a turnback track, the ATS sends the commands of the new direction.
    zh: 方向改变且包络完全位于折返轨内时，ATS 改发新方向的 ATO 命令。
  - id: "6.3.3.3.b"
    roles: [vobc]
    en: On separate connections the new end opens a link of its own, sends its train information and ATO status, and reports the AR state.
    zh: 不共用连接时，新首端另建连接，发送本端的列车信息和 ATO 状态，并报告处于 AR 状态。
    untested: The new end's ATO status, which is due only once its ATO is established.
    untestedZh: 新首端的 ATO 状态；该信息在建立 ATO 模式后才须发送。
  - id: "6.3.3.3.c"
    roles: [ats]
    en: The ATS keeps both links and sends both ends the same application data, each under its own header.
    zh: ATS 同时保持两端连接，发送相同的应用信息，以帧头区分。
  - id: "6.3.3.3.d"
    roles: [vobc]
    en: After the change of ends the old end stops sending and ends its link.
    zh: 换端完成后原首端停止发送并断开连接。
    untested: That the old end releases its safety connection. Only its silence is judged.
    untestedZh: 原首端释放安全连接（仅判定其停止发送）。
  - id: "6.3.3.3.e"
    roles: [vobc]
    en: The new end leaves the AR state after the old end has disconnected.
    zh: 原首端断开后，新首端退出 AR 状态。
  - id: "6.3.4"
    roles: [ats, vobc]
    method: none
    reason: It only points to another document, which has requirements of its own.
    reasonZh: 仅引用另一文件，其要求另行列出。
    en: Crossing to another line follows T/CAMET 04011.6.
    zh: 跨线过程按 T/CAMET 04011.6 执行。
  - id: "6.3.5"
    roles: [ats]
    en: The ATS offers an NTP service.
    zh: ATS 提供 NTP 服务。
  - id: "6.3.5.vobc"
    roles: [vobc]
    method: none
    reason: Both ways are optional, and no message shows the clock of the VOBC.
    reasonZh: 两种方式均为可选，且没有报文体现 VOBC 的时钟。
    level: may
    en: The VOBC may set its clock by NTP or by the heartbeat.
    zh: VOBC 可通过 NTP 或心跳同步时钟。
  - id: "6.3.6"
    roles: [ats]
    trace: 11
    level: informative
    seenIn: ["04011.2:6.3.2.2.2.table19.note-b.1", "04011.2:6.3.2.2.2.table19.note-b.2"]
    en: Table A.1 of the informative Appendix A shows the update timing over a journey with two skipped platforms.
    zh: 资料性附录 A 的表 A.1 以连续跳停两站的行程示例命令更新时机。

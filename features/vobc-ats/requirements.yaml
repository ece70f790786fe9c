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
    rules: [delay]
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
    rules: [delay]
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
    en: A default value is valid and is not processed.
    zh: 默认值视为有效，但不作处理。
  - id: "6.3.2.1.direction"
    roles: [ats, vobc]
    en: Up and down are the operating directions of the sender's line.
    zh: 上下行按发送方所属线路的运营方向定义。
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
    en: Reserved fields are sent as 0, and need not be checked.
    zh: 预留字段填 0，接收方可不校验。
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
    en: The heartbeat holds a date and time in the ranges of Table 18.
    zh: 心跳中的日期和时间在表 18 的范围内。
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
    en: The ATO command has the fields and values of Table 19.
    zh: ATO 命令的字段和取值符合表 19。
  - id: "6.3.2.2.2.table19.identity"
    roles: [ats]
    trace: 11
    en: A planned train is sent the service, trip, lines, destination and direction of its timetable.
    zh: 向计划车发送其运行计划中的服务号、车次号、线路号、目的地和运行方向。
  - id: "6.3.2.2.2.table19.unplanned"
    roles: [ats]
    trace: 11
    en: An unplanned train is sent the default service number and destination.
    zh: 非计划车的服务号和目的地号为默认值。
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
  - id: "6.3.2.2.2.table19.hold-platform"
    roles: [ats]
    trace: 11
    en: The hold platform names the platform of a hold, and is default without one.
    zh: 扣车时扣车站台 ID 为本站，否则为默认值。
  - id: "6.3.2.2.2.table19.doors"
    roles: [ats]
    trace: 11
    en: A door strategy is sent for a platform on both sides, and the default for one on a single side.
    zh: 双侧站台发送门控策略，单侧站台发送默认值。
  - id: "6.3.2.2.2.table19.run-adjustment"
    roles: [vobc]
    trace: 11
    method: evidence
    reason: The curve is agreed for each VOBC and shows only in a run with the real train dynamics.
    reasonZh: 默认曲线按 VOBC 约定，需在真实列车动力学下运行才能观察。
    en: With the default run adjustment the train follows its default curve.
    zh: 区间运行调整命令为默认值时按默认曲线运行。
  - id: "6.3.2.2.2.table19.note-a"
    roles: [ats]
    trace: 11
    en: A planned train is told the next ZC, CI and ATS on its way from its maximum safe front; an unplanned one gets defaults.
    zh: 按运行计划向计划车发送最大安全前端之后的下一 ZC、CI、ATS；非计划车为默认值。
  - id: "6.3.2.2.2.table19.note-b.1"
    roles: [ats]
    trace: 11
    en: The platform ids, skip command and run adjustment move on when the train stops on the mark, or else when the ATS takes it for departed, which is no sooner than its maximum safe front leaves the platform.
    zh: 站台 ID、跳停命令和区间运行调整命令在列车停准停稳时更新，否则在 ATS 判断列车出站时更新，且不早于最大安全前端离开站台。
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
    en: The arrival platform is the skip platform when there is one, and the next stop otherwise.
    zh: 有跳停站台时到站站台与其一致，否则与下一停车站台一致。
  - id: "6.3.2.2.2.table19.note-b.5"
    roles: [ats]
    trace: 11
    en: The same timing holds before an ATS boundary when the platform ahead is the next line's.
    zh: 未越过 ATS 边界而前方站台属于接管线路时，更新时机相同。
  - id: "6.3.2.2.2.table19.note-c.1"
    roles: [ats]
    trace: 11
    en: Holds can be set and cancelled for one platform and for several of a direction, and cancelled for the whole line.
    zh: 可对单个站台或同方向多个站台设置、取消扣车，并可取消全线扣车。
  - id: "6.3.2.2.2.table19.note-c.2"
    roles: [ats]
    trace: 11
    en: Centre and station each set holds and cancel only their own; a station cut off from the centre can force the centre's off.
    zh: 中心和车站均可扣车且只能取消各自的扣车；与中心通信故障时车站可强制取消中心扣车。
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
    en: A hold can be set or cancelled at any time.
    zh: 扣车可随时设置或取消。
  - id: "6.3.2.2.2.table19.note-c.5"
    roles: [ats]
    trace: 11
    method: evidence
    reason: It concerns the link between ATS and interlocking, which this document does not define.
    reasonZh: 涉及本文件未定义的 ATS 与联锁接口。
    en: A hold goes to the interlocking at once, which keeps the departure signal closed until it is cancelled.
    zh: 扣车立即发往联锁，取消前出站信号不开放。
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
  - id: "6.3.2.2.2.table19.note-d.1.vobc"
    roles: [vobc]
    trace: 11
    en: At a standstill the VOBC shows the prompt that the turnback command calls for, and none for no turnback.
    zh: 停稳后 VOBC 按折返命令显示相应提示，不折返时不提示。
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
    en: The depot indication is default unless the train is on a transfer track heading for the depot.
    zh: 列车不在转换轨或非回段方向时，回段指示为默认值。
  - id: "6.3.2.2.2.table19.note-e.2"
    roles: [ats]
    trace: 11
    en: There, a planned train is told whether it returns to the depot, and an unplanned one gets the default.
    zh: 在转换轨且为回段方向时，计划车按计划收到回段或不回段，非计划车收到默认值。
  - id: "6.3.2.2.2.table19.note-e.3"
    roles: [vobc]
    trace: 11
    en: On a transfer track the depot prompt follows the ATS, or the map when the ATS is absent or sends the default.
    zh: 转换轨内的回段提示依据 ATS 指示；无通信或为默认值时依据电子地图。
  - id: "6.3.2.2.2.table19.note-f"
    roles: [vobc]
    trace: 11
    en: With a platform on both sides the ATS may name either.
    zh: 两侧均为站台时，ATS 可发送任一侧站台 ID。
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
    en: The ATS clears a train's ATO status when none has come for the configured time.
    zh: 配置时间内未收到某车的 ATO 状态，ATS 将其清除。
  - id: "6.3.2.3.1.defaults"
    roles: [vobc]
    trace: 14
    en: Fields that come from the ATS are default until it has sent them.
    zh: 未收到 ATS 信息前，相应字段为默认值。
  - id: "6.3.2.3.1.table22"
    roles: [ats, vobc]
    trace: 14
    en: The ATO status has the fields and values of Table 22.
    zh: ATO 状态的字段和取值符合表 22。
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
    en: Train information has the fields and values of Table 23.
    zh: 列车信息的字段和取值符合表 23。
  - id: "6.3.2.3.2.table23.state"
    roles: [vobc]
    trace: 15
    en: Train information gives the train's true position, direction, speed, mode and state.
    zh: 列车信息如实给出位置、方向、速度、模式和状态。
  - id: "6.3.2.3.2.table23.note-a"
    roles: [vobc]
    trace: 15
    en: A train that does not know its position as the link comes up sends the default direction and envelope.
    zh: 建立通信时位置不明的，运行方向和安全包络均为默认值。
  - id: "6.3.2.3.2.table23.note-c"
    roles: [vobc]
    trace: 15
    en: The protection point, obstacle and points are those of the authority in use, and default without one.
    zh: 安全防护点、障碍点和道岔取自所采用的 MA，未采用时为默认值。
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
    en: The alarm report counts 8 to 20 alarms, the first eight as in Table 25, and ends in 6 bytes of board information.
    zh: 报警信息含 8～20 项报警（前 8 项见表 25）及 6 字节板卡信息。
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
    en: On separate connections the new end opens a link of its own and reports the AR state.
    zh: 不共用连接时，新首端另建连接并报告处于 AR 状态。
  - id: "6.3.3.3.c"
    roles: [ats]
    en: The ATS keeps both links and sends both ends the same application data, each under its own header.
    zh: ATS 同时保持两端连接，发送相同的应用信息，以帧头区分。
  - id: "6.3.3.3.d"
    roles: [vobc]
    en: After the change of ends the old end stops sending and ends its link.
    zh: 换端完成后原首端停止发送并断开连接。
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
    en: Table A.1 of the informative Appendix A shows the update timing over a journey with two skipped platforms.
    zh: 资料性附录 A 的表 A.1 以连续跳停两站的行程示例命令更新时机。

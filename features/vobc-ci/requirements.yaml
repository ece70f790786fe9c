# T/CAMET 04011.2 chapter 7, paraphrased. Level "shall" and method "test" unless stated.
# What it asks of the networks and the safety protocol is in safety-requirements.yaml.
document: "04011.2"
interface: vobc-ci
tracePrefix: CBTC-IF-VOBC/CI-MSG-CTC-
requirements:
  - id: "7.1.3.1"
    roles: [ci, vobc]
    trace: 3
    rules: [packing]
    en: A cycle's application messages travel together in one general packet.
    zh: 每周期的应用信息组成一个通用消息包传输。
  - id: "7.1.3.2.one-per-cycle"
    roles: [ci, vobc]
    trace: 3
    rules: [one-per-cycle]
    en: At most one packet is sent per cycle.
    zh: 每周期最多发送一个通用消息包。
  - id: "7.1.3.2.size"
    roles: [ci, vobc]
    trace: 3
    rules: [size]
    en: A packet is at most 1000 bytes long.
    zh: 通用消息包总长不超过 1000 字节。
  - id: "7.1.3.2.table29"
    roles: [ci, vobc]
    trace: 3
    rules: [header]
    en: The 31-byte header gives interface type 0x0206, both ids, the data version, sequence number, period, both echoes, protocol version 20 and the data length.
    zh: 31 字节包头依次给出接口类型 0x0206、双方 ID、数据版本、序列号、周期、两个回显字段、协议版本 20 和数据长度。
  - id: "7.1.3.2.table29.note-a"
    roles: [ci, vobc]
    trace: 3
    method: evidence
    reason: The wire shows the value, not how it was worked out.
    reasonZh: 报文只体现取值，不体现计算方法。
    en: The data version is worked out over the CI's area.
    zh: 数据版本校验信息按 CI 管辖区域计算。
  - id: "7.1.3.2.table29.note-b"
    roles: [ci, vobc]
    trace: 3
    rules: [sequence]
    en: Sequence numbers count the sender's cycles, from 1 to 2^31−1.
    zh: 序列号为发送方的周期计数，取 1～2^31−1。
  - id: "7.1.3.2.table29.note-b.cadence"
    roles: [ci, vobc]
    trace: 3
    edition: 2024
    rules: [cadence]
    en: The step of the sequence number times the period equals the time between two packets.
    zh: 两包序列号之差乘以周期等于两包的生成间隔。
  - id: "7.1.3.2.table29.note-b.processing"
    roles: [ci, vobc]
    trace: 3
    edition: 2024
    rules: [processing-time]
    untested: An excess of less than one cycle, which counting in whole cycles can cause.
    untestedZh: 不足一个周期的超出量（按整周期计数即可造成）。
    en: Own sequence number minus that at the last receipt, times the period, does not exceed the time really spent on that message.
    zh: 本方序列号与收到上一条消息时本方序列号之差乘以周期，不超过实际处理时间。
  - id: "7.1.3.2.table29.note-c"
    roles: [ci, vobc]
    trace: 3
    rules: [echo]
    en: The echo fields are 0xFFFFFFFF until something has been received.
    zh: 未收到对方消息时，回显字段填 0xFFFFFFFF。
  - id: "7.1.3.2.table29.versions"
    roles: [ci, vobc]
    trace: 3
    rules: [versions]
    en: A packet with another data or protocol version is dropped, or the connection is ended.
    zh: 数据版本或协议版本不符时丢包或断开连接。
  - id: "7.1.3.2.table30"
    roles: [ci, vobc]
    trace: 3
    rules: [message-layout]
    en: A message is a length counted from its type field, the type, two reserved bytes and the content.
    zh: 应用层信息由报文长度（自类型字段起算）、类型、两字节预留和内容组成。
  - id: "7.1.3.2.table30.reserved"
    roles: [ci, vobc]
    trace: 3
    rules: [reserved]
    en: The reserved bytes of a message are 0.
    zh: 应用层信息的预留字节填 0。
  - id: "7.1.3.3.a.1"
    roles: [ci]
    trace: 4
    rules: [validity]
    en: The CI checks fields, their combinations and integrity; a packet that fails counts as not received, or ends the connection.
    zh: CI 检查字段、字段组合及完整性；未通过的包视为未收到，或断开连接。
  - id: "7.1.3.3.a.2"
    roles: [ci]
    trace: 4
    en: The CI checks that a packet holds the messages that it should.
    zh: CI 检查包内应有的信息是否齐全。
  - id: "7.1.3.3.b.1"
    roles: [ci]
    trace: 5
    method: evidence
    reason: No range is set, and a run sees only the one value in the profile.
    reasonZh: 标准未规定范围，一次运行只能观察配置文件中的一个取值。
    en: The CI's link timeout is configurable; 6 s is recommended.
    zh: CI 的通信超时时间可配置，推荐 6 s。
  - id: "7.1.3.3.b.2"
    roles: [vobc]
    trace: 5
    method: evidence
    reason: No range is set, and a run sees only the one value in the profile.
    reasonZh: 标准未规定范围，一次运行只能观察配置文件中的一个取值。
    en: The VOBC's link timeout is configurable; 6 s is recommended.
    zh: VOBC 的通信超时时间可配置，推荐 6 s。
  - id: "7.1.3.3.b.3"
    roles: [ci]
    trace: 5
    rules: [timeout]
    en: The CI takes the link for lost when nothing has come for its timeout.
    zh: 超时时间内未收到任何消息，CI 判定通信中断。
  - id: "7.1.3.3.b.4"
    roles: [vobc]
    trace: 5
    rules: [timeout]
    en: The VOBC takes the link for lost when nothing has come for its timeout.
    zh: 超时时间内未收到任何消息，VOBC 判定通信中断。
  - id: "7.1.3.3.b.5"
    roles: [ci]
    trace: 5
    rules: [delay, delay-at-any-period]
    en: The CI drops a packet delayed by its timeout, or takes the link for lost.
    zh: 包延迟达到超时时间时，CI 丢弃该包或判定通信中断。
  - id: "7.1.3.3.b.6"
    roles: [vobc]
    trace: 5
    rules: [delay]
    en: The VOBC drops a packet delayed by its timeout, or takes the link for lost.
    zh: 包延迟达到超时时间时，VOBC 丢弃该包或判定通信中断。
  - id: "7.1.3.3.c.same-times"
    roles: [ci, vobc]
    trace: 5
    method: evidence
    reason: It compares the settings of many devices.
    reasonZh: 需比对线网内多台设备的配置。
    en: Timeouts and message validity times are the same between trains and the interlockings of every line.
    zh: 车载设备与各线路联锁的通信超时时间和消息有效期保持一致。
  - id: "7.1.3.3.d.1"
    roles: [ci, vobc]
    trace: 6
    rules: [order]
    en: A duplicate or out-of-order packet is dropped and counts as not received.
    zh: 重复或逆序的包直接丢弃，视为本周期未收到。
  - id: "7.1.3.3.d.2"
    roles: [ci, vobc]
    trace: 6
    rules: [release]
    en: After a timeout the safety connection is released.
    zh: 通信超时后主动释放安全连接。
  - id: "7.2.1"
    roles: [ci, vobc]
    trace: 7
    method: evidence
    reason: It describes internal design.
    reasonZh: 属于内部设计。
    en: The protocol is layered as in Figure 13.
    zh: 通信协议按图 13 的模型分层。
  - id: "7.2.2.a"
    roles: [ci]
    trace: 14
    rules: [wayside-never-calls]
    en: The CI never opens the connection.
    zh: CI 不发起安全连接。
  - id: "7.2.2.a.vobc"
    roles: [vobc]
    trace: 14
    en: The VOBC opens the connection.
    zh: 安全连接由 VOBC 发起。
  - id: "7.2.2.b"
    roles: [ci, vobc]
    trace: 14
    en: Both ends send cyclically and when a message calls for it.
    zh: 双方采用周期发送和消息触发方式通信。
    untested: Sending on an event. The text does not say which events call for a message.
    untestedZh: 消息触发的发送。标准未规定哪些事件应触发报文。
  - id: "7.2.2.c"
    roles: [ci, vobc]
    trace: 14
    rules: [byte-order]
    en: Numbers are big-endian.
    zh: 数据采用大端字节序。
  - id: "7.2.2.d"
    roles: [ci, vobc]
    trace: 14
    rules: [validity]
    seenIn: ["04011.2:7.1.3.3.a.1"]
    en: Each end judges the application messages that it receives.
    zh: 双方均对收到的应用信息进行判断和逻辑运算。
  - id: "7.3.1"
    roles: [ci, vobc]
    trace: 16
    rules: [message-types]
    en: Each direction has the message types of Table 31.
    zh: 各方向的信息类型见表 31。
  - id: "7.3.2.1.period"
    roles: [ci, vobc]
    trace: 15
    en: The VOBC sends periodically. Each sender has its own period, from 300 to 1000 ms, and a CI serves a VOBC with any of them.
    zh: VOBC 周期发送。发送周期由发送方确定，范围为 300～1000 ms，CI 对该范围内任一周期的 VOBC 均应正常通信。
  - id: "7.3.2.1.doors"
    roles: [ci, vobc]
    trace: 15
    en: The VOBC opens and closes the platform doors through the CI, which answers with their state.
    zh: VOBC 通过 CI 开关站台门，CI 回复对应站台门的状态。
  - id: "7.3.2.1.two-sides"
    roles: [ci, vobc]
    trace: 15
    en: The doors on the two sides of a platform are two devices, each with its own id and command.
    zh: 站台两侧的站台门是两个设备，各有 ID 并分别控制。
  - id: "7.3.2.1.unique-ids"
    roles: [ci, vobc]
    trace: 15
    method: evidence
    reason: It concerns the data of the whole network.
    reasonZh: 涉及全线网的数据。
    en: Each side of a platform has a door id that is unique in the network.
    zh: 每侧站台门的 ID 全局唯一。
  - id: "7.3.2.1.direction"
    roles: [vobc]
    trace: 15
    en: Up and down are the line's operating directions unless stated otherwise.
    zh: 未另作说明时，上下行指线路的运营方向。
  - id: "7.3.2.2.1.before"
    roles: [vobc]
    trace: 17
    en: The VOBC sends heartbeats before its maximum safe front enters a CI communication section.
    zh: 最大安全前端进入 CI 通信区段前，VOBC 发送心跳帧。
  - id: "7.3.2.2.1.ends"
    roles: [vobc]
    trace: 17
    en: Heartbeats stop once control messages begin.
    zh: 开始发送控制信息后不再发送心跳帧。
  - id: "7.3.2.2.1.table32"
    roles: [ci, vobc]
    trace: 17
    en: The VOBC's heartbeat has no content, and keeps the link up.
    zh: VOBC 心跳帧无内容，用于维持链路。
  - id: "7.3.2.2.2.when"
    roles: [vobc]
    trace: 18
    en: Control messages are sent while the maximum safe front is in a CI communication section.
    zh: 最大安全前端位于 CI 通信区段内时发送控制信息。
  - id: "7.3.2.2.2.numbering"
    roles: [ci, vobc]
    trace: 18
    method: evidence
    reason: It concerns the data of the whole line, and a document.
    reasonZh: 涉及全线数据及说明文件。
    en: The platform doors of the line are numbered by one scheme, which is documented.
    zh: 全线站台门的编号有共同的规则和相应的说明文件。
  - id: "7.3.2.2.2.table33"
    roles: [ci, vobc]
    trace: 18
    en: The VOBC sends, and the CI reads, the control message with the fixed length, fields and values of Table 33.
    zh: VOBC 按表 33 的定长、字段和取值发送控制信息，CI 按同一定义接收。
  - id: "7.3.2.2.2.table33.place"
    roles: [vobc]
    trace: 18
    en: It gives the running direction and the section at the active end's maximum safe front.
    zh: 填写激活端最大安全前端处的运行方向和所在区段。
  - id: "7.3.2.2.2.table33.release"
    roles: [vobc]
    trace: 18
    en: Overlap release is allowed only once the train stands on the mark of a stopping point; note 7 also permits it beyond the mark.
    zh: 列车在停车点停准停稳后方可允许保护区段解锁；注 7 另允许越过停车窗停稳时解锁。
    untested: A train that still rolls within the stopping window.
    untestedZh: 列车已在停车窗内但尚未停稳的情形。
  - id: "7.3.2.2.2.table33.count"
    roles: [ci, vobc]
    trace: 18
    en: Up to two PSDs are named, and the fields beyond the count are default.
    zh: 最多控制两个站台门，超出数量的字段填默认值。
  - id: "7.3.2.2.2.table33.signal"
    roles: [vobc]
    trace: 18
    en: It names the nearest signal ahead of the maximum safe front that faces the train.
    zh: 填写最大安全前端前方最近的同向信号机。
  - id: "7.3.2.2.2.table33.note-1"
    roles: [ci]
    trace: 18
    en: The CI answers with the aspect of the signal that the VOBC names.
    zh: CI 按 VOBC 发送的信号机 ID 回复信号机状态。
  - id: "7.3.2.2.2.table33.note-2"
    roles: [vobc]
    trace: 18
    en: After allowing overlap release, the ATP forbids forward traction until the signal ahead is confirmed open, automatically or by hand.
    zh: 允许保护区段解锁后，自动或人工确认前方信号开放前，车载 ATP 禁止前向牵引。
  - id: "7.3.2.2.2.table33.note-3.1"
    roles: [vobc]
    trace: 18
    en: Door commands are default from entering the platform until the train stands on the mark.
    zh: 进站至停准停稳前，门控命令为默认值。
    untested: A train that still rolls within the stopping window.
    untestedZh: 列车已在停车窗内但尚未停稳的情形。
  - id: "7.3.2.2.2.table33.note-3.2"
    roles: [vobc]
    trace: 18
    en: On the mark they stay default until the doors are operated.
    zh: 停准停稳后、操作站台门前，门控命令为默认值。
  - id: "7.3.2.2.2.table33.note-3.3"
    roles: [vobc]
    trace: 18
    en: An open or close command is repeated until the CI reports that state, and is default from then on.
    zh: 开关门命令持续发送至 CI 回复的状态与期望一致，此后为默认值。
  - id: "7.3.2.2.2.table33.note-3.4"
    roles: [vobc]
    trace: 18
    en: After a change of ends door commands are default until the doors are operated, and then last until the CI reports that state.
    zh: 换端后门控命令为默认值；操作后持续发送至状态与期望一致。
  - id: "7.3.2.2.2.table33.note-3.5"
    roles: [vobc]
    trace: 18
    en: Door commands are default whenever the train does not stand on the mark.
    zh: 未停准停稳时，门控命令为默认值。
    untested: A train that still rolls within the stopping window.
    untestedZh: 列车已在停车窗内但尚未停稳的情形。
  - id: "7.3.2.2.2.table33.note-3.6"
    roles: [vobc]
    trace: 18
    en: After a link failure door commands are default until the doors are operated again.
    zh: 通信恢复后、再次操作站台门前，门控命令为默认值。
  - id: "7.3.2.2.2.table33.note-4.1"
    roles: [vobc]
    formerRoles: [ci]
    trace: 18
    en: The open code is valid when a door is told to open, and default otherwise.
    zh: 含开门命令时开门码有效，否则为默认值。
  - id: "7.3.2.2.2.table33.note-4.2"
    roles: [ci]
    trace: 18
    en: The open code applies to each side that is told to open, and to no other.
    zh: 开门码只对发出开门命令的一侧或两侧有效。
  - id: "7.3.2.2.2.table33.note-4.3"
    roles: [ci]
    trace: 18
    en: A close command applies to all the doors of its side.
    zh: 关门命令对该侧全部站台门有效。
  - id: "7.3.2.2.2.table33.door-groups"
    roles: [ci]
    trace: 18
    method: evidence
    reason: The wire shows a whole side as open or closed, not its single doors.
    reasonZh: 报文只体现整侧站台门的开关状态，不体现单个门。
    en: Each open code opens its own group of doors, and a close command closes every door of the side.
    zh: 每个开门码打开对应的一组站台门，关门命令关闭该侧每一道门。
  - id: "7.3.2.2.2.table33.note-5"
    roles: [vobc]
    trace: 18
    en: PSD ids are always given where there are doors, and default where there are none.
    zh: 有站台门处始终填写其 ID，无站台门处填默认值。
  - id: "7.3.2.2.2.table33.note-6"
    roles: [vobc]
    trace: 18
    en: At CBTC level the VOBC still sends door and signal data.
    zh: CBTC 级别下，站台门和信号机信息照常发送。
  - id: "7.3.2.2.2.table33.note-6.release"
    roles: [vobc]
    trace: 18
    level: may
    method: none
    reason: Either choice is allowed.
    reasonZh: 两种做法均被允许。
    en: At CBTC level the VOBC need not allow overlap release.
    zh: CBTC 级别下可不发送允许解锁。
  - id: "7.3.2.2.2.table33.note-7"
    roles: [vobc]
    trace: 18
    en: Overlap release is allowed when the train stands short of the end of its route, the signal there is not open, and the overlap is no longer needed. A train on the mark needs it no longer.
    zh: 列车停稳、未越过进路末端、终端信号机未开放且不再需要保护区段（停准停稳即属此列）时，发送允许解锁。
  - id: "7.3.2.2.2.table33.note-7.beyond"
    roles: [vobc]
    trace: 18
    level: may
    method: none
    reason: Either choice is allowed.
    reasonZh: 两种做法均被允许。
    en: A train that stands beyond the stopping window may take the overlap for no longer needed.
    zh: 列车越过停车窗停稳时，可认为不再需要保护区段。
  - id: "7.3.2.2.2.table33.note-8"
    roles: [ci]
    trace: 18
    level: may
    en: When release is allowed, the CI may release the overlap that belongs to the reported section or signal.
    zh: 收到允许解锁后，CI 可按区段 ID 或信号机 ID 解锁对应保护区段。
  - id: "7.3.2.2.2.table34"
    roles: [ci, vobc]
    trace: 18
    en: The open code holds the map direction in bit 7, stop point 1 or 2 in bits 6 and 5, and 1 to 31 cars in the rest.
    zh: 开门码 bit7 为电子地图上下行，bit6～5 为停车点 1 或 2，其余为编组数 1～31。
  - id: "7.3.2.2.3"
    roles: [ci]
    trace: 19
    rules: [peer-city-frame]
    en: The CI takes a packet that holds the VOBC's city frame, whose length and content the project defines and every vendor has to support.
    zh: CI 接受含 VOBC 城市自定义帧的消息包；该帧的长度和内容由工程约定，各厂商均须支持。
  - id: "7.3.2.2.3.function"
    roles: [ci, vobc]
    trace: 19
    method: evidence
    reason: Each project defines the content and its effect.
    reasonZh: 内容及功能由具体工程约定。
    en: Every vendor implements the functions of the VOBC's city frame.
    zh: 各厂商均实现 VOBC 城市自定义帧的功能。
  - id: "7.3.2.2.4"
    roles: [vobc]
    trace: 20
    rules: [own-vendor-frame]
    en: The VOBC sends its vendor frame only to equipment of its own vendor.
    zh: VOBC 仅向同厂商设备发送厂商自定义帧。
  - id: "7.3.2.2.4.foreign"
    roles: [vobc]
    trace: 20
    level: may
    method: none
    reason: Either choice is allowed.
    reasonZh: 两种做法均被允许。
    en: A VOBC need not process another vendor's frame.
    zh: VOBC 可不处理其他厂商的厂商自定义帧。
  - id: "7.3.2.2.5.exclusive"
    roles: [vobc]
    formerRoles: [ci]
    trace: 21
    en: A deregistration request, a control message and a heartbeat never share a packet.
    zh: 注销请求、控制信息和心跳不在同一包中出现。
  - id: "7.3.2.2.5.table37"
    roles: [ci, vobc]
    trace: 21
    en: The deregistration request has no content.
    zh: 注销请求帧无内容。
  - id: "7.3.2.2.5.table37.note-1"
    roles: [vobc]
    formerRoles: [ci]
    trace: 21
    en: A packet with a deregistration request holds nothing else.
    zh: 含注销请求的包不带其他信息。
  - id: "7.3.2.2.5.table37.note-2.1"
    roles: [vobc]
    trace: 21
    en: A VOBC that is done with a CI repeats the request periodically until it is answered or the link times out.
    zh: 需要断开时，VOBC 周期发送注销请求，直至收到回复或通信超时。
  - id: "7.3.2.2.5.table37.note-2.2"
    roles: [ci]
    trace: 21
    en: After a request the CI repeats its reply periodically until the link ends.
    zh: 收到注销请求后，CI 周期发送注销回复，直至通信断开。
  - id: "7.3.2.2.5.table37.note-2.3"
    roles: [vobc]
    trace: 21
    en: At the reply the VOBC stops asking and ends the link.
    zh: 收到注销回复后，VOBC 停止请求并断开通信。
  - id: "7.3.2.2.5.table37.note-2.4"
    roles: [vobc]
    trace: 21
    en: In a turnback on separate connections, the new end sends control messages only once the old end has deregistered or the link timeout has passed.
    zh: 不共用连接的列车折返时，尾端在首端注销完成或经过通信中断时间后方可发送控制信息。
  - id: "7.3.3.1.when"
    roles: [ci]
    trace: 22
    en: The CI sends heartbeats from the start of a link until it receives a control message.
    zh: 建链后至收到控制信息前，CI 发送心跳帧。
  - id: "7.3.3.1.table38"
    roles: [ci, vobc]
    trace: 22
    en: The CI's heartbeat has no content, and keeps the link up.
    zh: CI 心跳帧无内容，用于维持链路。
    untested: That the CI's heartbeats alone keep a VOBC's link up beyond its timeout, since the vendor chooses how early the VOBC calls.
    untestedZh: 仅靠 CI 心跳帧能否使 VOBC 的链路保持到超时时间之后（VOBC 提前多久建链由厂商自定）。
  - id: "7.3.3.1.table38.note-1"
    roles: [vobc]
    trace: 22
    en: The VOBC accepts CI heartbeats whose echo fields are default.
    zh: VOBC 兼容回显字段为默认值的 CI 心跳帧。
  - id: "7.3.3.1.table38.note-1.ci"
    roles: [ci]
    trace: 22
    level: may
    method: none
    reason: Either choice is allowed.
    reasonZh: 两种做法均被允许。
    en: A CI may send heartbeats on a connection before it has heard anything.
    zh: 连接建立后、未收到信息前，CI 可周期发送心跳帧。
  - id: "7.3.3.1.table38.note-2"
    roles: [ci]
    trace: 22
    en: The CI answers a first packet whose validity it cannot judge with a heartbeat.
    zh: 首包无法判断有效性时，CI 回复心跳帧。
    untested: Whether the CI can judge a first control message. The text does not say when it can, so a status passes as well as a heartbeat.
    untestedZh: CI 能否判断首包控制信息的有效性。标准未规定何时能够判断，故回复状态信息或心跳帧均判通过。
  - id: "7.3.3.2.when"
    roles: [ci]
    trace: 23
    en: The CI sends status messages once it has received a control message.
    zh: 收到控制信息后，CI 发送状态信息。
  - id: "7.3.3.2.table39"
    roles: [ci, vobc]
    trace: 23
    en: The CI sends, and the VOBC reads, the status message with the fields and values of Table 39.
    zh: CI 按表 39 的字段和取值发送状态信息，VOBC 按同一定义接收。
  - id: "7.3.3.2.table39.echo"
    roles: [ci]
    trace: 23
    en: It repeats the section, open code, door commands and signal that the CI received.
    zh: 回填收到的区段 ID、开门码、门控命令和信号机 ID。
  - id: "7.3.3.2.table39.doors"
    roles: [ci]
    trace: 23
    en: It gives the state of each door; a door whose interlock is released counts as closed.
    zh: 给出各站台门的状态；互锁解除时按关门发送。
  - id: "7.3.3.2.table39.aspect"
    roles: [ci]
    trace: 23
    en: The aspect is permissive or restrictive, and default where there is no signal.
    zh: 信号机状态为点式允许或禁止，无信号机时填默认值。
  - id: "7.3.3.3"
    roles: [vobc]
    trace: 24
    rules: [peer-city-frame]
    en: The VOBC takes a packet that holds the CI's city frame, whose length and content the project defines and every vendor has to support.
    zh: VOBC 接受含 CI 城市自定义帧的消息包；该帧的长度和内容由工程约定，各厂商均须支持。
  - id: "7.3.3.3.function"
    roles: [ci, vobc]
    trace: 24
    method: evidence
    reason: Each project defines the content and its effect.
    reasonZh: 内容及功能由具体工程约定。
    en: Every vendor implements the functions of the CI's city frame.
    zh: 各厂商均实现 CI 城市自定义帧的功能。
  - id: "7.3.3.4"
    roles: [ci]
    trace: 25
    rules: [own-vendor-frame]
    en: The CI sends its vendor frame only to equipment of its own vendor.
    zh: CI 仅向同厂商设备发送厂商自定义帧。
  - id: "7.3.3.5.when"
    roles: [ci]
    trace: 26
    en: The CI answers a deregistration request with a deregistration reply.
    zh: 收到注销请求后，CI 发送注销回复。
  - id: "7.3.3.5.exclusive"
    roles: [ci]
    formerRoles: [vobc]
    trace: 26
    en: A deregistration reply, a status message and a heartbeat never share a packet.
    zh: 注销回复、状态信息和心跳不在同一包中出现。
  - id: "7.3.3.5.table42"
    roles: [ci, vobc]
    trace: 26
    en: The deregistration reply has no content.
    zh: 注销回复帧无内容。
  - id: "7.3.4.1"
    roles: [ci, vobc]
    en: Where both ends share a connection and an id, control messages go on through a turnback, with the direction reversed.
    zh: 首尾端共用连接和 ID 时，折返过程中持续发送控制信息，运行方向相反。
  - id: "7.3.4.2"
    roles: [ci, vobc]
    en: Where the ends have their own ids, the new end connects after the old one has deregistered, or sends heartbeats until then.
    zh: 首尾端使用不同 ID 时，尾端在首端注销后建链，或先以心跳建链、待首端注销后发送控制信息。

# T/CAMET 04011.2 chapter 5, paraphrased. Level "shall" and method "test" unless stated.
document: "04011.2"
interface: vobc-zc
tracePrefix: CBTC-IF-VOBC/ZC-MSG-CTC-
requirements:
  - id: "5.1.3.1"
    roles: [zc, vobc]
    trace: 5
    rules: [packing]
    en: A cycle's application messages travel together in one general packet.
    zh: 每周期的应用信息组成一个通用消息包传输。
  - id: "5.1.3.2.one-per-cycle"
    roles: [zc, vobc]
    trace: 6
    rules: [one-per-cycle]
    en: At most one packet is sent per cycle.
    zh: 每周期最多发送一个通用消息包。
  - id: "5.1.3.2.size"
    roles: [zc, vobc]
    trace: 6
    rules: [size]
    en: A packet is at most 1000 bytes long.
    zh: 通用消息包总长不超过 1000 字节。
  - id: "5.1.3.2.table1"
    roles: [zc, vobc]
    trace: 6
    rules: [header]
    en: The 31-byte header gives interface type 0x0102, both ids, the data version, sequence number, period, both echoes, protocol version 20 and the data length.
    zh: 31 字节包头依次给出接口类型 0x0102、双方 ID、数据版本、序列号、周期、两个回显字段、协议版本 20 和数据长度。
  - id: "5.1.3.2.table1.note-a.1"
    roles: [zc, vobc]
    trace: 6
    method: evidence
    reason: The wire shows the value, not how it was worked out.
    reasonZh: 报文只体现取值，不体现计算方法。
    en: The data version is worked out over the ZC's area.
    zh: 数据版本校验信息按 ZC 管辖区域计算。
  - id: "5.1.3.2.table1.note-a.2"
    roles: [zc, vobc]
    trace: 6
    rules: [versions]
    en: A packet with another data or protocol version is dropped, or the link is ended.
    zh: 数据版本或协议版本不符时丢包或断开通信。
  - id: "5.1.3.2.table1.note-b"
    roles: [zc, vobc]
    trace: 6
    rules: [sequence, cadence]
    en: Sequence numbers run from 1 to 2^31−1, and their step times the period equals the time between two packets.
    zh: 序列号取 1～2^31−1，两包序列号之差乘以周期等于两包的生成间隔。
  - id: "5.1.3.2.table1.note-b.processing"
    roles: [zc, vobc]
    trace: 6
    edition: 2024
    rules: [processing-time]
    untested: An excess of less than one cycle, which counting in whole cycles can cause.
    untestedZh: 不足一个周期的超出量（按整周期计数即可造成）。
    en: Own sequence number minus that at the last receipt, times the period, does not exceed the time really spent on that message.
    zh: 本方序列号与收到上一条消息时本方序列号之差乘以周期，不超过实际处理时间。
  - id: "5.1.3.2.table1.note-c"
    roles: [zc, vobc]
    trace: 6
    rules: [echo]
    en: The echo fields are 0xFFFFFFFF until something has been received.
    zh: 未收到对方消息时，回显字段填 0xFFFFFFFF。
  - id: "5.1.3.2.table2"
    roles: [zc, vobc]
    trace: 6
    rules: [message-layout]
    en: A message is a length counted from its type field, the type, two reserved bytes and the content.
    zh: 应用层信息由报文长度（自类型字段起算）、类型、两字节预留和内容组成。
  - id: "5.1.3.3.a"
    roles: [zc]
    trace: 7
    rules: [validity]
    en: The ZC checks fields, their combinations and completeness; a packet that fails counts as not received, or ends the connection.
    zh: ZC 检查字段、字段组合及完整性；未通过的包视为未收到，或断开连接。
  - id: "5.1.3.3.a.combinations"
    roles: [zc]
    trace: 7
    en: The check covers the combinations that a VOBC may not send, namely a mode that Table 11 denies its level, a position that is partly default, and a request beside a position report.
    zh: 检查内容包括 VOBC 不得发送的组合：表 11 不允许的级别与模式、部分取默认值的位置、请求与位置信息同包。
  - id: "5.1.3.3.a.2"
    roles: [zc]
    trace: 7
    en: The check covers whether a packet holds the messages that it has to.
    zh: 检查内容包括消息包应含的信息是否齐全。
  - id: "5.1.3.3.a.alarm"
    roles: [zc]
    trace: 7
    rules: [alarm-on-illegal]
    en: The ZC records an alarm when a packet fails the check.
    zh: 合法性检查未通过时，ZC 记录报警。
  - id: "5.1.3.3.b"
    roles: [zc, vobc]
    trace: 7
    seenIn: ["04011.2:5.1.3.3.b.3", "04011.2:5.1.3.3.b.4", "04011.2:5.1.3.3.b.5", "04011.2:5.1.3.3.b.6"]
    en: Each end judges the state of the link in its application layer, from the packet headers.
    zh: 双方各自在应用层依据包头字段判断通信状态。
  - id: "5.1.3.3.b.1"
    roles: [zc]
    trace: 7
    rules: [timeout-range]
    untested: That other values can be configured. Only the one that the device is running with is measured.
    untestedZh: 能否配置为其他取值；仅测量设备当前配置的取值。
    en: The ZC's link timeout is configurable from 3 to 9 s, and 6 s is recommended.
    zh: ZC 的通信超时时间可在 3～9 s 内配置，推荐 6 s。
  - id: "5.1.3.3.b.2"
    roles: [vobc]
    trace: 7
    rules: [timeout-range]
    untested: That other values can be configured. Only the one that the device is running with is measured.
    untestedZh: 能否配置为其他取值；仅测量设备当前配置的取值。
    en: The VOBC's link timeout is configurable from 3 to 9 s, and 6 s is recommended.
    zh: VOBC 的通信超时时间可在 3～9 s 内配置，推荐 6 s。
  - id: "5.1.3.3.b.3"
    roles: [zc]
    trace: 7
    rules: [timeout]
    en: The ZC takes the link for lost when nothing has come for its timeout.
    zh: 超时时间内未收到任何消息，ZC 判定通信中断。
  - id: "5.1.3.3.b.4"
    roles: [zc]
    trace: 7
    rules: [delay, delay-at-any-period]
    en: The ZC drops a packet delayed by its timeout, or takes the link for lost.
    zh: 包延迟达到超时时间时，ZC 丢弃该包或判定通信中断。
  - id: "5.1.3.3.b.5"
    roles: [vobc]
    trace: 7
    rules: [timeout]
    en: The VOBC takes the link for lost when nothing has come for its timeout.
    zh: 超时时间内未收到任何消息，VOBC 判定通信中断。
  - id: "5.1.3.3.b.6"
    roles: [vobc]
    trace: 7
    rules: [delay, delay-at-any-period]
    en: The VOBC drops a packet delayed by its timeout, or takes the link for lost.
    zh: 包延迟达到超时时间时，VOBC 丢弃该包或判定通信中断。
  - id: "5.1.3.3.b.7"
    roles: [zc, vobc]
    trace: 7
    method: evidence
    reason: It compares the settings of many devices.
    reasonZh: 需比对线网内多台设备的配置。
    en: Timeouts and message validity times are the same throughout the network.
    zh: 全线网的通信超时时间和消息有效期保持一致。
  - id: "5.1.3.3.b.8"
    roles: [vobc]
    trace: 7
    en: At CBTC level, a train that loses the link puts out the emergency brake unless it is at a standstill.
    zh: CBTC 级别下通信中断时，未停稳的列车应紧急制动。
  - id: "5.1.3.3.b.8.standstill"
    roles: [vobc]
    trace: 7
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: A train at a standstill may put it out too.
    zh: 已停稳的列车可紧急制动。
  - id: "5.1.4.a"
    roles: [zc, vobc]
    trace: 8
    rules: [order]
    en: A duplicate or out-of-order packet is dropped and counts as not received.
    zh: 重复或逆序的包直接丢弃，视为本周期未收到。
  - id: "5.1.4.b"
    roles: [zc, vobc]
    trace: 8
    rules: [release]
    en: After a timeout the safety connection is released.
    zh: 通信超时后主动释放安全连接。
  - id: "5.2.1"
    roles: [zc, vobc]
    trace: 1
    method: evidence
    reason: It describes internal design.
    reasonZh: 属于内部设计。
    en: The safety and communication functions are internal modules of each subsystem.
    zh: 安全功能模块和通信功能模块由各子系统内部实现。
  - id: "5.2.2.a"
    roles: [zc]
    trace: 2
    rules: [wayside-never-calls]
    en: The ZC never opens the connection.
    zh: ZC 不发起安全连接。
  - id: "5.2.2.a.vobc"
    roles: [vobc]
    trace: 2
    method: none
    reason: Every scenario begins with its call. A VOBC that never calls cannot be told from one that is not there.
    reasonZh: 各场景均以 VOBC 的呼叫开始；从不呼叫的 VOBC 与未接入的设备无法区分。
    en: The VOBC opens the connection.
    zh: 安全连接由 VOBC 发起。
  - id: "5.2.2.b"
    roles: [zc, vobc]
    trace: 2
    en: Both ends send cyclically and when a message calls for it.
    zh: 双方采用周期发送和消息触发方式通信。
  - id: "5.2.2.c"
    roles: [zc, vobc]
    trace: 2
    rules: [byte-order]
    en: Numbers are big-endian.
    zh: 数据采用大端字节序。
  - id: "5.2.2.d"
    roles: [zc, vobc]
    trace: 2
    rules: [validity]
    en: Each end judges the application messages that it receives.
    zh: 双方均对收到的应用信息进行判断和逻辑运算。
  - id: "5.3.1"
    roles: [zc, vobc]
    trace: 9
    rules: [message-types]
    en: Each direction has the message types of Table 3.
    zh: 各方向的信息类型见表 3。
  - id: "5.3.1.cyclic-frames"
    roles: [zc, vobc]
    method: evidence
    reason: Whether and when a device has such frames to send is agreed in each project.
    reasonZh: 设备是否以及何时发送自定义帧由各工程约定。
    en: City and vendor frames are sent periodically.
    zh: 城市自定义帧和厂商自定义帧周期发送。
  - id: "5.4.1.illegal"
    roles: [zc, vobc]
    trace: 7
    en: One illegal value loses the whole packet, which counts as not received.
    zh: 出现非法值时丢弃整个包，视为本周期未收到。
  - id: "5.4.1.illegal.unlisted-codes"
    roles: [vobc]
    trace: 7
    level: informative
    en: Table 4 lists the codes of five fields without calling other values illegal. No conforming ZC sends one, but nothing makes the VOBC drop the packet.
    zh: 表 4 有五个字段仅列出代码而未注明其他非法。符合标准的 ZC 不会发送其他取值，但标准未强制 VOBC 丢包。
  - id: "5.4.1.illegal.combinations"
    roles: [vobc]
    trace: 7
    level: informative
    en: No conforming ZC sends a forbidden combination of fields or messages, but only the ZC is told to check what it receives for them.
    zh: 符合标准的 ZC 不会发送被禁止的字段或报文组合，但标准仅要求 ZC 对所收信息作此项检查。
  - id: "5.4.1.default"
    roles: [zc, vobc]
    en: A default value is valid and is not processed.
    zh: 默认值视为有效，但不作处理。
    untested: For most fields only that the packet counts as received is shown, not that the default has no effect.
    untestedZh: 多数字段仅验证该包被视为已收到，未验证默认值不产生作用。
  - id: "5.4.1.default.from-zc"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.table4.destination"]
    untested: What the ZC sends before it has initialised, and functions other than the destination attribute.
    untestedZh: ZC 初始化完成前发送的内容，以及目的地属性以外的功能。
    en: The ZC sends the default for a function that the project leaves out, and for a state that it does not know before it has initialised.
    zh: 对工程中不实现的功能，以及初始化完成前无法确定的状态，ZC 发送默认值。
  - id: "5.4.1.default.from-vobc"
    roles: [vobc]
    seenIn: ["04011.2:5.4.3.1.table10.note-a.1"]
    en: "The VOBC sends the default for a function that the project does without, where that is agreed, and for a state that it cannot know before it has initialised."
    zh: "对工程中不实现且经约定的功能，以及初始化完成前无法确定的状态，VOBC 发送默认值。"
    untested: The stop guarantee is tried, and an unknown position under note a of Table 10. The packets of a VOBC that is still starting are not.
    untestedZh: 已测试停车保证功能，位置未知的情形见表 10 注 a；未测试启动过程中发送的包。
  - id: "5.4.1.direction"
    roles: [zc, vobc]
    en: Up and down are the operating directions of the sender's line.
    zh: 上下行按发送方所属线路的运营方向定义。
  - id: "5.4.1.direction.across-lines"
    roles: [zc, vobc]
    method: evidence
    reason: It needs two lines that define up and down differently, and a profile describes one.
    reasonZh: 需要两条上下行定义不同的线路，而配置文件只描述一条。
    en: Where two lines define up and down differently, the sender goes by its own line, which for a VOBC is that of its maximum safe front, and the receiver adapts.
    zh: 跨线且两线上下行定义不一致时，发送方按自身所属线路（VOBC 为最大安全前端所在线路）发送，由接收方适配。
  - id: "5.4.1.reserved"
    roles: [zc, vobc]
    rules: [reserved]
    en: Reserved fields are sent as 0, and need not be checked.
    zh: 预留字段填 0，接收方可不校验。
  - id: "5.4.1.offsets"
    roles: [zc, vobc]
    en: An offset counts from the start of its section in the map's up direction.
    zh: 偏移量以电子地图上行方向的区段起点为基准。
  - id: "5.4.2.1.cyclic"
    roles: [zc]
    trace: 10
    en: A train that qualifies for an authority gets it periodically.
    zh: 对满足条件的列车周期发送列车控制信息。
  - id: "5.4.2.1.table4"
    roles: [zc, vobc]
    trace: 10
    en: The train control message has the fields and values of Table 4, and an MA length of 49 to 429 that matches them.
    zh: 列车控制信息的字段和取值符合表 4，MA 信息长度为 49～429 且与内容一致。
  - id: "5.4.2.1.table4.next-zc"
    roles: [zc]
    trace: 10
    en: The next ZC is named when the authority reaches or crosses the boundary, and is default at the end of the line.
    zh: MA 到达或越过 ZC 边界时填写下一 ZC ID，到达线路终端时填默认值。
  - id: "5.4.2.1.table4.direction"
    roles: [zc]
    trace: 10
    en: The MA direction points from its start to its end, as up or down at the start.
    zh: MA 方向为起点指向终点的方向，按起点处的上下行确定。
  - id: "5.4.2.1.table4.no-guarantee"
    roles: [zc]
    trace: 10
    en: A ZC without the stop guarantee function sends "no request".
    zh: 无停车保证功能的 ZC 填写无请求。
  - id: "5.4.2.1.table4.overlap"
    roles: [zc]
    trace: 10
    en: The overlap is valid when it is established, and otherwise invalid or default.
    zh: 保护区段建立时填有效，否则填无效或默认值。
  - id: "5.4.2.1.table4.psd"
    roles: [zc]
    trace: 10
    en: Each PSD within the authority is listed with its state; a ZC without interlock release may report that as closed.
    zh: 列出 MA 内各站台门及其状态；无互锁解除功能时可按关门发送。
  - id: "5.4.2.1.table4.esb"
    roles: [zc]
    trace: 10
    en: Each emergency stop button within the authority is listed with its state.
    zh: 列出 MA 内各紧急停车按钮及其状态。
  - id: "5.4.2.1.table4.turnback-button"
    roles: [zc]
    trace: 10
    en: A train at an unattended turnback platform is sent the state of its button.
    zh: 列车停靠无人折返站台时发送折返按钮状态。
  - id: "5.4.2.1.table4.restrictions"
    roles: [zc]
    trace: 10
    en: The temporary restrictions within the authority are sent with their ends and speed.
    zh: 发送 MA 内临时限速的始端、终端和限速值。
  - id: "5.4.2.1.table4.destination"
    roles: [zc]
    trace: 10
    en: A ZC without the destination attribute sends its default.
    zh: 无目的地属性功能的 ZC 发送默认值。
  - id: "5.4.2.1.table4.destination.vobc"
    roles: [vobc]
    method: evidence
    reason: The standard gives the attribute no effect that a bench could look for.
    reasonZh: 标准未规定该属性的作用，测试台无从观察。
    en: A VOBC without that function does not process the destination attribute.
    zh: 无相关功能的 VOBC 不处理目的地属性。
  - id: "5.4.2.1.table4.destination-kind"
    roles: [zc]
    trace: 10
    method: evidence
    reason: Which attribute a place has is part of the project's data, which a profile does not give.
    reasonZh: 各地点的目的地属性属于工程数据，配置文件不提供。
    en: A ZC with that function says whether the end of the authority is for running through, turning back or the depot.
    zh: 具备该功能的 ZC 给出 MA 终点处的属性：通过、折返或回段。
  - id: "5.4.2.1.table4.signal"
    roles: [zc]
    trace: 10
    en: The signal ID is the one that the train sent; the aspect is default where there is no signal.
    zh: 信号机 ID 取自 VOBC 所发；无信号机时状态填默认值。
  - id: "5.4.2.1.table4.note-a.1"
    roles: [zc]
    trace: 10
    en: A stop guarantee request is for the protection point.
    zh: 停车保证请求对应的位置即安全防护点。
  - id: "5.4.2.1.table4.note-a.2"
    roles: [zc]
    trace: 10
    en: A manually released route that begins with a locked overlap is unlocked at once when the train guarantees to stop in it, and not when it cannot.
    zh: 被人工解锁进路的首区段为已锁闭的保护区段时，列车给出停车保证后进路立即解锁；列车无法停车时不解锁。
  - id: "5.4.2.1.table4.note-a.3"
    roles: [zc]
    trace: 10
    en: Each new request has a new number, and without a request the number is default.
    zh: 每次请求更新序列号，无请求时序列号为默认值。
  - id: "5.4.2.1.table4.note-a.4"
    roles: [zc]
    trace: 10
    en: The ZC can tell its requests, and the answers to them, apart.
    zh: ZC 能区分不同的停车保证请求及其响应。
  - id: "5.4.2.1.table4.note-b.1"
    roles: [zc]
    trace: 10
    en: The authority starts at the minimum safe rear or at most the worst-case rollback distance behind it.
    zh: MA 起点位于最小安全后端至其后方最大退行距离的范围内。
  - id: "5.4.2.1.table4.note-b.2"
    roles: [zc]
    trace: 10
    method: evidence
    reason: It depends on the ZC to ZC interface (T/CAMET 04011.4), which the suite does not play.
    reasonZh: 取决于 ZC 间接口（T/CAMET 04011.4），本套件不模拟该接口。
    en: Without the handing-over ZC's authority, the taking-over ZC does not extend the start back across the boundary.
    zh: 无移交 ZC 的 MA 时，接管 ZC 的 MA 起点向后延伸不越过移交边界。
  - id: "5.4.2.1.table4.note-b.3"
    roles: [vobc]
    trace: 10
    en: While rolling back is allowed, the train's rear may lie outside the authority.
    zh: 允许退行时，允许车尾包络不在 MA 范围内。
  - id: "5.4.2.1.table4.note-c.2.obstacle"
    roles: [zc]
    trace: 10
    en: With a valid overlap the obstacle is where the overlap starts; otherwise it is default.
    zh: 保护区段有效时障碍点为保护区段起点，否则为默认值。
  - id: "5.4.2.1.table4.note-c.2.protection"
    roles: [zc]
    trace: 10
    untested: Whether the protection point lies far enough into the overlap for a given train's braking model.
    untestedZh: 安全防护点进入保护区段的距离是否满足具体列车的制动模型。
    en: With a valid overlap the protection point lets the train stop at the platform and is still safe.
    zh: 保护区段有效时，安全防护点应使列车能正常进站停车并确保安全。
  - id: "5.4.2.1.table4.note-c.2.red-signal"
    roles: [zc]
    trace: 10
    en: Without an overlap the protection point does not pass the red signal.
    zh: 无保护区段时，安全防护点不越过红灯信号机防护进路的起点。
  - id: "5.4.2.1.table4.note-c.2.margin"
    roles: [zc]
    trace: 10
    method: evidence
    reason: The margin is a project figure from the site survey.
    reasonZh: 余量是依据现场安装确定的工程数据。
    en: The protection point includes a margin for how equipment is installed.
    zh: 安全防护点包含设备安装相关的安全余量。
  - id: "5.4.2.1.table4.note-c.3.1"
    roles: [vobc]
    trace: 10
    en: The emergency braking curve is worked out to the protection point.
    zh: 按安全防护点计算紧急制动曲线。
  - id: "5.4.2.1.table4.note-c.3.station-stop"
    roles: [vobc]
    trace: 10
    method: evidence
    reason: Stopping accuracy depends on the vehicle's traction and service brake, and is measured on the line.
    reasonZh: 停车精度取决于车辆的牵引和常用制动，需在线路上测量。
    en: A long authority does not spoil the station stop.
    zh: MA 过长不影响进站停准。
  - id: "5.4.2.1.table4.note-c.3.2"
    roles: [vobc]
    trace: 10
    en: A train that passes the obstacle brakes at once, in every situation.
    zh: 任何情况下列车闯过障碍点均立即紧急制动。
    untested: It is tried in CM only.
    untestedZh: 仅在 CM 下测试。
  - id: "5.4.2.1.table4.note-d"
    roles: [zc]
    trace: 10
    en: Every point whose toe lies within the authority is sent, in order from the start.
    zh: 岔尖在 MA 内的道岔均发送状态，并自 MA 起点起依次排列。
  - id: "5.4.2.1.table4.note-e"
    roles: [zc]
    trace: 10
    en: An active PSD or ESB area does not shorten the authority.
    zh: PSD/ESB 防护区域激活时 MA 不回缩。
  - id: "5.4.2.1.table4.note-e.vobc"
    roles: [vobc]
    trace: 10
    en: The VOBC controls the train by the PSD and ESB states in its authority.
    zh: VOBC 依据 MA 内的 PSD/ESB 状态控制列车。
  - id: "5.4.2.1.table4.note-f.none"
    roles: [zc]
    trace: 10
    untested: Unrestricted track within a restricted section, over which a ZC may widen a restriction.
    untestedZh: 限速区段内未设限速的部分；ZC 可将限速扩展至整个区段。
    en: No restriction is sent where none is in force.
    zh: 无临时限速的区域不发送限速命令。
  - id: "5.4.2.1.table4.note-f.disjoint"
    roles: [zc]
    trace: 10
    en: No two restrictions overlap.
    zh: 临时限速之间不重叠。
  - id: "5.4.2.1.table4.note-f.within"
    roles: [zc]
    trace: 10
    en: No restriction reaches beyond the authority.
    zh: 临时限速不超出 MA 范围。
  - id: "5.4.2.1.table4.note-f.order"
    roles: [zc]
    trace: 10
    en: Restrictions are in order from the MA start.
    zh: 临时限速自 MA 起点起依次排列。
  - id: "5.4.2.1.table4.note-f.direction"
    roles: [zc]
    trace: 10
    en: Each restriction runs in the direction of the authority.
    zh: 临时限速始端到终端的方向与 MA 方向一致。
  - id: "5.4.2.1.table4.note-g"
    roles: [zc]
    trace: 10
    untested: That the figure is no higher than the true delay, of which the bench knows only the part that it adds.
    untestedZh: 所填数值不高于实际延时；测试台只知道自己附加的那部分延时。
    en: The ZC to ZC delay is that of the neighbour's packet when the authority crosses the boundary, and 0 otherwise.
    zh: MA 跨越边界时填写相邻 ZC 信息包的延时，否则填 0。
  - id: "5.4.2.1.table4.note-g.vobc"
    roles: [vobc]
    trace: 10
    en: The VOBC takes that delay off the authority's validity.
    zh: VOBC 判断 MA 有效性时扣除该延时。
  - id: "5.4.2.1.table4.note-h.1"
    roles: [zc]
    trace: 10
    en: A ZC that has a valid authority but needs the train braked sends the brake command in it.
    zh: MA 有效但需紧急制动时，ZC 发送紧急制动命令。
  - id: "5.4.2.1.table4.note-h.2"
    roles: [zc]
    trace: 10
    en: A ZC without that function sends "no command".
    zh: 无此功能的 ZC 发送无命令。
  - id: "5.4.2.1.table4.note-h.3"
    roles: [vobc]
    trace: 10
    en: The controlling ZC's brake command brakes the train without downgrading its driving mode.
    zh: 收到受控 ZC 的紧急制动命令后制动，但不因此降级。
  - id: "5.4.2.1.table4.note-h.4"
    roles: [vobc]
    trace: 10
    en: The brake cannot be released while the command stands.
    zh: 命令存在期间紧急制动不可缓解。
  - id: "5.4.2.1.table4.note-i"
    roles: [zc]
    trace: 10
    en: The aspect is permissive exactly when the authority may run into the route from that signal.
    zh: 允许 MA 越过该信号机进路始端时发送允许状态，否则发送禁止状态。
  - id: "5.4.2.2"
    roles: [zc]
    trace: 11
    en: The ZC answers a request to register or deregister with the response message.
    zh: ZC 以响应报文回复注册/注销请求。
  - id: "5.4.2.2.table5"
    roles: [zc, vobc]
    trace: 11
    en: The response is 0x55, 0xAA or 0xCC, with reason 0xFF for a success.
    zh: 响应取 0x55、0xAA 或 0xCC，成功时原因填 0xFF。
  - id: "5.4.2.3.table6"
    roles: [zc, vobc]
    trace: 12
    en: The ZC's deregistration request has the command 0x55, a reason and two reserved bytes.
    zh: ZC 主动注销请求含命令 0x55、原因和两字节预留。
  - id: "5.4.2.3.note-1"
    roles: [zc]
    formerRoles: [vobc]
    trace: 12
    en: It never shares a packet with a train control or special control message.
    zh: 主动注销请求不与列车控制信息或特殊控制报文同包。
  - id: "5.4.2.3.note-2"
    roles: [zc]
    trace: 12
    en: The ZC repeats it, and takes nothing but a deregistration request, until that comes or the link times out.
    zh: ZC 持续发送主动注销请求，只接受注销信息包，直至收到该包或超时。
  - id: "5.4.2.3.note-3"
    roles: [vobc]
    trace: 12
    en: The VOBC answers it by asking to deregister.
    zh: VOBC 收到后发送注销信息包。
  - id: "5.4.2.4.table7"
    roles: [zc, vobc]
    trace: 13
    en: Special control has a brake command of 0x55 or 0xAA and a four-byte reason.
    zh: 特殊控制报文含紧急制动命令（0x55 或 0xAA）和四字节原因。
  - id: "5.4.2.4.note-1"
    roles: [zc]
    formerRoles: [vobc]
    trace: 13
    en: Special control never shares a packet with a train control message.
    zh: 特殊控制报文不与列车控制信息同包。
  - id: "5.4.2.4.note-2"
    roles: [zc]
    trace: 13
    en: Outside deregistration, special control is sent whenever no authority can be.
    zh: 非注销过程中不能发送列车控制信息时，发送特殊控制报文。
  - id: "5.4.2.4.note-3"
    roles: [zc]
    trace: 13
    en: To keep the link without braking, special control says "no command".
    zh: 仅需保持链路而无需制动时，特殊控制报文填无命令。
  - id: "5.4.2.4.note-4"
    roles: [vobc]
    trace: 13
    en: Special control without a command causes no braking, and the connection stays.
    zh: 收到无命令的特殊控制报文时不因此制动，并保持连接。
  - id: "5.4.2.5"
    roles: [vobc]
    trace: 14
    rules: [peer-city-frame]
    en: The VOBC takes a packet that holds the ZC's city frame, whose length and content the project defines and every vendor has to support.
    zh: VOBC 接受含 ZC 城市自定义帧的消息包；该帧的长度和内容由工程约定，各厂商均须支持。
  - id: "5.4.2.5.function"
    roles: [zc, vobc]
    trace: 14
    method: evidence
    reason: Each project defines the content and its effect.
    reasonZh: 内容及功能由具体工程约定。
    en: Every vendor implements the functions of the ZC's city frame.
    zh: 各厂商均实现 ZC 城市自定义帧的功能。
  - id: "5.4.2.6"
    roles: [zc]
    trace: 15
    rules: [own-vendor-frame]
    en: The ZC sends its vendor frame only to a VOBC of the same vendor.
    zh: ZC 仅向同厂商的 VOBC 发送厂商自定义帧。
  - id: "5.4.3.1.cyclic"
    roles: [vobc]
    trace: 16
    en: The position report is sent periodically.
    zh: 列车位置信息周期发送。
  - id: "5.4.3.1.handover"
    roles: [vobc]
    trace: 16
    en: During a handover both ZCs get the same report in a cycle.
    zh: 移交期间同一周期发给两个 ZC 的位置信息一致。
  - id: "5.4.3.1.table10"
    roles: [zc, vobc]
    trace: 16
    en: The position report has the 81 bytes and the values of Table 10.
    zh: 列车位置信息为 81 字节，取值符合表 10。
  - id: "5.4.3.1.table10.direction"
    roles: [vobc]
    trace: 16
    en: "The running direction points from the minimum safe rear to the maximum safe front, and is up or down as defined at that rear."
    zh: "运行方向为最小安全后端指向最大安全前端的方向，按最小安全后端处的上下行确定。"
    untested: "A place where up and down change under the train."
    untestedZh: "未测试列车跨越上下行定义变化处的情形。"
  - id: "5.4.3.1.table10.state"
    roles: [vobc]
    trace: 16
    en: "The report gives the train's true state: envelope, length, overhang, active end, AR only during a turnback, integrity, speed, wheel direction (forward at a standstill), standstill and whether it can stop."
    zh: "位置信息如实给出包络、车长、车头至第一轮对长度、激活端、折返状态（仅折返中为 AR）、完整性、速度、速度方向（停车时为向前）、停稳状态及能否停车。"
    untested: The front overhang, the rollback distance and the active end of a shared connection after a turnback are checked only for being legal.
    untestedZh: 车头至第一轮对长度、退行距离及共用连接折返后的激活端仅检查取值合法。
  - id: "5.4.3.1.table10.lamp-flashing"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种做法均允许，无从违反。
    en: A VOBC whose turnback lamp cannot flash need not send that state.
    zh: 无折返指示灯闪烁功能的 VOBC 可不发送闪烁状态。
  - id: "5.4.3.1.table10.lamp-steady"
    roles: [zc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种做法均允许，无从违反。
    en: A wayside whose turnback lamp cannot flash may take flashing for steady.
    zh: 无折返指示灯闪烁功能的地面设备可将闪烁按常亮处理。
  - id: "5.4.3.1.table10.brake-feedback"
    roles: [vobc]
    trace: 16
    en: The emergency brake state is the one that the vehicle feeds back.
    zh: 紧急制动状态取自车辆的反馈。
  - id: "5.4.3.1.table10.mode"
    roles: [vobc]
    trace: 16
    en: The report gives the control level and driving mode that the train is in.
    zh: 位置信息给出列车实际的控制级别和驾驶模式。
    untested: CM and RM are compared with how the train behaves; AM, EUM and the intermittent level are not.
    untestedZh: 仅将 CM、RM 与列车实际表现比对，未比对 AM、EUM 和点式级别。
  - id: "5.4.3.1.table10.controlling-zc"
    roles: [vobc]
    trace: 16
    en: The controlling ZC is the one whose authority or special control is in use, and default when there is none.
    zh: 受控 ZC 为所采用 MA 或特殊控制报文的来源，未采用时填默认值。
  - id: "5.4.3.1.table10.signal"
    roles: [vobc]
    trace: 16
    en: The signal is the nearest facing one ahead, and is valid whenever overlap release is allowed.
    zh: 信号机为前方最近的同向信号机，允许解锁时该 ID 必须有效。
  - id: "5.4.3.1.table10.note-a.1"
    roles: [vobc]
    trace: 16
    en: "A VOBC that does not know its position as it sets up its link sends defaults for direction and envelope."
    zh: "建立通信时无法确定位置的，运行方向和包络均填默认值。"
  - id: "5.4.3.1.table10.note-a.2"
    roles: [vobc]
    formerRoles: [zc]
    trace: 16
    en: If one position field is default, all position and stop guarantee fields are.
    zh: 任一位置字段为默认值时，全部位置和停车保证字段均为默认值。
  - id: "5.4.3.1.table10.note-a.3.never-known"
    roles: [zc]
    trace: 16
    en: To a default position with none before it, the ZC answers by deregistering, by silence, or by braking special control.
    zh: 此前无有效位置时收到默认位置，ZC 主动注销、不发送信息或发送制动的特殊控制报文。
  - id: "5.4.3.1.table10.note-a.3.non-communicating"
    roles: [zc]
    trace: 16
    method: evidence
    reason: The train's own link does not show how the ZC protects it from other trains.
    reasonZh: 该列车自身的链路不体现 ZC 如何对其进行防护。
    en: A ZC that keeps the link with such a train treats it as non-communicating.
    zh: ZC 与此类列车保持通信时，将其作为非通信车处理。
  - id: "5.4.3.1.table10.note-a.3.lost"
    roles: [zc]
    trace: 16
    en: To a default position after a valid one, the ZC answers by deregistering, by silence, or by dropping the reports until the timeout.
    zh: 此前有有效位置时收到默认位置，ZC 主动注销、不发送信息或丢弃该报告直至超时。
  - id: "5.4.3.1.table10.note-a.4"
    roles: [zc]
    trace: 16
    untested: That special control, where the ZC chooses it, goes on.
    untestedZh: ZC 选择特殊控制报文时是否持续发送。
    en: To a position outside its data, the ZC answers by repeating special control, by deregistering, or by silence.
    zh: 位置不在线路数据范围内时，ZC 持续发送特殊控制报文、主动注销或不发送信息。
  - id: "5.4.3.1.table10.note-a.4.vobc"
    roles: [vobc]
    trace: 16
    en: A VOBC copes with each reaction that a ZC may have to a default position, or to one outside its data.
    zh: VOBC 能适配 ZC 对默认位置或线路数据范围外位置的各种处理。
  - id: "5.4.3.1.table10.note-b.2"
    roles: [vobc]
    trace: 16
    en: Until it has an authority, the new leading end reports the old end's level and mode.
    zh: 折返中原尾端在收到有效 MA 前，发送原头端的控制级别和驾驶模式。
  - id: "5.4.3.1.table10.note-c.1"
    roles: [vobc]
    trace: 16
    en: The VOBC answers only a stop guarantee request in the authority now in use.
    zh: VOBC 仅对当前所用 MA 中的停车保证请求作答。
  - id: "5.4.3.1.table10.note-c.2"
    roles: [vobc]
    trace: 16
    en: The answer carries the request's number.
    zh: 停车保证响应序列号取自对应请求。
  - id: "5.4.3.1.table10.note-c.3"
    roles: [vobc]
    trace: 16
    en: Without a request all stop guarantee fields are default.
    zh: 无请求时停车保证各字段均为默认值。
  - id: "5.4.3.1.table10.note-c.4"
    roles: [zc]
    trace: 16
    en: The ZC trusts an answer only if its number and position match the request.
    zh: 响应的序列号和位置与请求一致时 ZC 方可采信。
  - id: "5.4.3.1.table10.note-d"
    roles: [vobc]
    trace: 16
    method: evidence
    reason: It is a figure from the safe braking model.
    reasonZh: 属于安全制动模型的计算结果。
    en: The rollback distance is the worst case for speed, acceleration, gradient and delays.
    zh: 退行距离按速度、加速度、坡度和延时的最不利情况计算。
  - id: "5.4.3.1.table10.note-e.1"
    roles: [vobc]
    trace: 16
    en: After allowing overlap release the train does not enter the overlap.
    zh: 发送允许解锁后列车不进入前方保护区段。
  - id: "5.4.3.1.table10.note-e.2"
    roles: [zc]
    trace: 16
    level: may
    method: none
    reason: Releasing and not releasing both conform.
    reasonZh: 解锁与否均符合标准。
    en: The wayside may then release the overlap of the train's route or of the reported signal.
    zh: 地面设备收到允许解锁后，可按所在进路或信号机 ID 解锁保护区段。
  - id: "5.4.3.1.table10.note-e.3"
    roles: [vobc]
    trace: 16
    en: At CBTC level, overlap release is allowed when the train stands short of the closed signal that ends its route.
    zh: CBTC 级别下，列车在未开放的进路终端信号机前停稳且未越过进路末端时，发送允许解锁。
  - id: "5.4.3.1.table10.note-e.3.beyond-window"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种做法均允许，无从违反。
    en: At intermittent level a train that stands beyond the stopping window may count the overlap as no longer needed.
    zh: 点式级别下，列车越过停车窗停稳时可认为不再需要保护区段。
  - id: "5.4.3.1.table10.note-e.3.open-signal"
    roles: [vobc]
    trace: 16
    level: informative
    en: A signal that the authority passes counts as open, and then nothing calls for overlap release.
    zh: MA 越过的信号机视为开放，此时不要求发送允许解锁。
  - id: "5.4.3.1.table10.note-e.3.intermittent"
    roles: [vobc]
    trace: 16
    method: evidence
    reason: No scenario plays a ZC to a train at intermittent level that has its aspects from a CI.
    reasonZh: 尚无场景在点式级别列车接收 CI 信号状态的同时模拟 ZC。
    en: At intermittent level the CI's aspect tells whether the signal is closed, and a train on its stopping mark no longer needs the overlap.
    zh: 点式级别下按 CI 发送的状态判断信号是否开放，列车在停车窗内停准停稳即不再需要保护区段。
  - id: "5.4.3.1.table10.note-f"
    roles: [vobc]
    trace: 16
    en: The search for the signal stops at a point of unknown state.
    zh: 搜索信号机时不越过状态未知的道岔。
  - id: "5.4.3.1.table11"
    roles: [zc, vobc]
    trace: 16
    en: CM and AM belong to CBTC and intermittent level, RM and EUM to interlocking level.
    zh: CM、AM 对应 CBTC 和点式级别，RM、EUM 对应联锁级别。
  - id: "5.4.3.2.alone"
    roles: [vobc]
    formerRoles: [zc]
    trace: 17
    en: A request to register or deregister never shares a packet with a position report.
    zh: 注册/注销请求不与列车位置信息同包。
  - id: "5.4.3.2.table12"
    roles: [zc, vobc]
    trace: 17
    en: The request is 0x55 or 0xCC; the reason is 0x01, 0x02 or 0xFF, and 0xFF when registering.
    zh: 请求取 0x55 或 0xCC；原因取 0x01、0x02 或 0xFF，注册时填 0xFF。
  - id: "5.4.3.2.table12.note-a"
    roles: [zc]
    trace: 17
    en: A first request, whose echoes are default, is answered by an empty packet with valid echoes.
    zh: 对回显为默认值的首个注册请求，ZC 回复回显有效的空包。
  - id: "5.4.3.2.table12.note-a.early"
    roles: [zc]
    trace: 17
    level: may
    method: none
    reason: Both conform, and every scenario allows for both.
    reasonZh: 发送与否均符合标准，各场景均予兼容。
    en: The ZC may send empty packets before the first request.
    zh: 收到注册请求前，ZC 可周期发送空包。
  - id: "5.4.3.2.register.a"
    roles: [vobc]
    trace: 17
    en: A VOBC that may register asks to.
    zh: 满足注册条件后 VOBC 发送注册请求。
  - id: "5.4.3.2.register.b"
    roles: [vobc]
    trace: 17
    en: It repeats the request until that succeeds, and only then reports its position.
    zh: VOBC 持续发送注册请求，直至注册成功后方发送位置信息。
  - id: "5.4.3.2.register.c"
    roles: [zc]
    trace: 17
    en: The ZC repeats the successful response until a position report comes, and only then sends control messages.
    zh: ZC 持续发送注册成功响应，收到位置信息后方可发送控制报文。
  - id: "5.4.3.2.deregister.a"
    roles: [vobc]
    trace: 17
    en: A VOBC that has to deregister asks to.
    zh: 满足注销条件后 VOBC 发送注销请求。
  - id: "5.4.3.2.deregister.b"
    roles: [zc]
    trace: 17
    en: The ZC confirms a deregistration.
    zh: ZC 对注销请求回复注销成功。
  - id: "5.4.3.2.deregister.c"
    roles: [zc]
    trace: 17
    untested: That the repetition ends when the VOBC disconnects.
    untestedZh: VOBC 断开连接后是否停止发送。
    en: It repeats the confirmation until the VOBC disconnects or the link times out.
    zh: ZC 持续发送注销成功响应，直至 VOBC 断开连接或超时。
  - id: "5.4.3.2.deregister.d"
    roles: [vobc]
    trace: 17
    en: The VOBC repeats its request and takes nothing else until it is confirmed or times out, and then disconnects.
    zh: VOBC 持续发送注销请求且不接受其他信息，直至注销成功或超时，随后断开连接。
    untested: That it takes no other message shows only in what it sends; its outputs are not watched meanwhile.
    untestedZh: “不接受其他信息”仅依据其发送内容判断，未同时观察其输出。
  - id: "5.4.3.2.reason"
    roles: [vobc]
    trace: 17
    en: The reason is "handover" towards the ZC left behind, "all ZCs" when leaving them all, and "other" otherwise.
    zh: 对移交 ZC 填切换注销，与全部 ZC 断开时填和所有连接 ZC 注销，其余填其他原因。
  - id: "5.4.3.3"
    roles: [zc]
    trace: 18
    rules: [peer-city-frame]
    en: The ZC takes a packet that holds the VOBC's city frame, whose length and content the project defines and every vendor has to support.
    zh: ZC 接受含 VOBC 城市自定义帧的消息包；该帧的长度和内容由工程约定，各厂商均须支持。
  - id: "5.4.3.3.function"
    roles: [zc, vobc]
    trace: 18
    method: evidence
    reason: Each project defines the content and its effect.
    reasonZh: 内容及功能由具体工程约定。
    en: Every vendor implements the functions of the VOBC's city frame.
    zh: 各厂商均实现 VOBC 城市自定义帧的功能。
  - id: "5.4.3.4"
    roles: [vobc]
    trace: 19
    rules: [own-vendor-frame]
    en: The VOBC sends its vendor frame only to a ZC of the same vendor.
    zh: VOBC 仅向同厂商的 ZC 发送厂商自定义帧。
  - id: "5.5.1.b"
    roles: [vobc]
    en: On a shared connection the reports turn to the new end's direction, with the envelope on the turnback track.
    zh: 共用连接折返时改发新端方向的位置信息，包络不超出折返轨。
  - id: "5.5.1.c"
    roles: [zc]
    en: When the direction changes with the train wholly on the turnback track, the authority turns round.
    zh: 方向改变且包络完全在折返轨内时，ZC 改发新方向的控制信息。
  - id: "5.5.1.d"
    roles: [vobc]
    en: The VOBC controls the train by the new authority, and keeps CBTC level if that ends more than the agreed distance (0.5 m) beyond its front.
    zh: VOBC 按新 MA 控车；其终点超过最大安全前端约定距离（0.5 m）时保持 CBTC 级别。
    untested: The train is not driven under the new authority.
    untestedZh: 未在新 MA 下驾驶列车。
  - id: "5.5.2.b"
    roles: [vobc]
    en: On separate connections VOBC2 registers and, at a standstill, reports AR, with the envelope on the turnback track.
    zh: 不共用连接折返时 VOBC2 注册，停稳后报告 AR 状态，包络不超出折返轨。
  - id: "5.5.2.c"
    roles: [zc]
    en: The ZC keeps both links, and sends an authority to both ends (item 1) or to one (item 2). By its rules the only active end gets the authority; of two active ends, the only one in AR; any other end gets special control.
    zh: ZC 与两端保持通信，向两端（第 1 项）或其中一端（第 2 项）发送 MA。其规则为：仅一端激活时向该端发 MA；两端均激活时向唯一处于 AR 的一端发 MA；其余发送特殊控制报文。
  - id: "5.5.2.c.2"
    roles: [zc]
    en: While one end has the authority, special control for the other commands no brake.
    zh: 一端获得 MA 时，发往另一端的特殊控制报文为无命令。
  - id: "5.5.2.d.1"
    roles: [vobc]
    en: "Both ends are active, with VOBC2 in AR, before VOBC1 turns inactive or begins to deregister. VOBC1 asks for that before the maximum safe front of VOBC2 clears the turnback area."
    zh: "两端同时激活且 VOBC2 为 AR 后，VOBC1 方可转为非激活并开始注销；注销请求须在 VOBC2 最大安全前端出清折返区域前发出。"
    untested: "The train is driven off only if no request has come within the turnback time, so a request on a shorter timer passes."
    untestedZh: "仅在折返时间内未收到注销请求时才动车，故按更短定时发出请求的也判通过。"
  - id: "5.5.2.d.2"
    roles: [vobc]
    en: Until VOBC2 has its authority, the two envelopes differ by at most 20 cm.
    zh: VOBC2 收到 MA 前，两端包络偏差不超过 20 cm。
  - id: "5.5.2.d.3"
    roles: [vobc]
    en: VOBC2 controls the train by its authority, and keeps CBTC level if that ends more than the agreed distance (0.5 m) beyond its front.
    zh: VOBC2 按其 MA 控车；终点超过最大安全前端约定距离（0.5 m）时保持 CBTC 级别。
    untested: The train is not driven under the new authority.
    untestedZh: 未在新 MA 下驾驶列车。
  - id: "5.5.2.d.4"
    roles: [vobc]
    en: After the change of ends VOBC1 deregisters and disconnects.
    zh: 换端完成后 VOBC1 注销并断开连接。
  - id: "5.5.2.d.5"
    roles: [vobc]
    en: VOBC2 leaves AR only after VOBC1 has deregistered or lost its link.
    zh: VOBC1 注销完成或断开后，VOBC2 方可退出 AR 状态。

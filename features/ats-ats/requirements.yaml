# T/CAMET 04011.6 clause 5 and Appendix A, paraphrased. Level "shall" and method "test" unless stated.
document: "04011.6"
interface: ats-ats
tracePrefix: CBTC-IF-ATS/ATS-MSG-CTC-
requirements:
  - id: "5.1.a"
    roles: [ats]
    trace: 1
    en: Some messages are sent cyclically and others on an event.
    zh: 采用周期与非周期两种方式发送信息。
  - id: "5.1.b"
    roles: [ats]
    trace: 1
    en: Numbers travel most significant byte first.
    zh: 数据按大端字节序传输。
  - id: "5.2.1"
    roles: [ats]
    trace: 2
    en: Frames travel directly over TCP and IPv4.
    zh: 信息包直接承载于 TCP/IPv4 之上。
  - id: "5.2.1.ethernet"
    roles: [ats]
    trace: 2
    method: evidence
    reason: A socket does not show the medium.
    reasonZh: 套接字无法体现传输介质。
    en: The lowest layers are Ethernet.
    zh: 底层采用以太网。
  - id: "5.2.2.1.networks"
    roles: [ats]
    trace: 3
    en: The ATS is on two networks, A to A and B to B.
    zh: ATS 冗余接入两张网络，A 网对 A 网、B 网对 B 网。
  - id: "5.2.2.1.firewall"
    roles: [ats]
    trace: 3
    level: should
    method: evidence
    reason: It is part of the installation, not of the device.
    reasonZh: 属于工程配置，而非设备行为。
    en: A firewall separates the two lines.
    zh: 两条线路之间以防火墙隔离。
  - id: "5.2.2.2.client"
    roles: [ats]
    trace: 4
    en: The active host connects on both networks to the neighbour's active and standby host, and sends its own line's information there.
    zh: 主机作为客户端，经双网连接相邻 ATS 的主机和备机，并由此发送本线路的信息。
  - id: "5.2.2.2.server"
    roles: [ats]
    trace: 4
    en: Active and standby host both accept the neighbour's connections on both networks.
    zh: 主机和备机均在双网上接受相邻 ATS 的连接。
  - id: "5.2.2.2.port"
    roles: [ats]
    trace: 4
    method: evidence
    reason: A bench may forward ports, so the profile gives the addresses. 9900 is its default, and a result says when another port was used.
    reasonZh: 测试台可能转发端口，故地址由配置文件给出；缺省为 9900，使用其他端口时在结果中注明。
    en: The servers listen on port 9900.
    zh: 服务端侦听 9900 端口。
  - id: "5.2.2.3.1"
    roles: [ats]
    trace: 5
    en: Application packets travel inside GAL frames, which a receiver has to find in the TCP stream.
    zh: 应用层信息包组成 GAL 信息包传输，接收方须从 TCP 字节流中分帧。
  - id: "5.2.2.3.2.size"
    roles: [ats]
    trace: 6
    en: A frame is at most 65 000 bytes long.
    zh: GAL 信息包总长不超过 65 000 字节。
  - id: "5.2.2.3.2.size.receiver"
    roles: [ats]
    trace: 6
    en: A receiver takes a frame of that size. This follows from the duty to answer any legal command.
    zh: 接收方能接收该长度的 GAL 信息包。此由对任何合法命令均须回执的要求推出。
  - id: "5.2.2.3.2.one-type"
    roles: [ats]
    trace: 6
    en: A frame holds packets of one type only.
    zh: 一个 GAL 信息包只含一类应用信息包。
  - id: "5.2.2.3.2.table1"
    roles: [ats]
    trace: 6
    en: A frame has its markers, interface type 0x0404, both ids, the versions, the period, and a true packet count and data length.
    zh: GAL 信息包含帧头帧尾、接口类型 0x0404、双方 ID、版本号、周期，以及正确的信息包个数和长度。
  - id: "5.2.2.3.2.table1.dual-same"
    roles: [ats]
    trace: 6
    en: The A and B copies of a frame carry the same dual-network number.
    zh: 同一 GAL 信息包在双网上的双网序列号相同。
  - id: "5.2.2.3.2.table1.dual-count"
    roles: [ats]
    trace: 6
    en: The dual-network number starts from 0 on connection and rises by 1 with each frame.
    zh: 连接建立后双网序列号置 0，每发一包加 1。
  - id: "5.2.2.3.2.table1.dual-wrap"
    roles: [ats]
    trace: 6
    method: none
    reason: A sender never gets there, and a receiver's drop rule forbids the step.
    reasonZh: 发送方实际无法到达上限，且接收方的丢弃规则不允许该跳变。
    en: The dual-network number returns to 0 at the end of its 8 bytes.
    zh: 双网序列号到达 8 字节上限后回到 0。
  - id: "5.2.2.3.2.table1.dual-drop"
    roles: [ats]
    trace: 6
    en: A frame whose dual-network number is not above the last one received is dropped.
    zh: 双网序列号不大于上一包的 GAL 信息包被丢弃。
  - id: "5.2.2.3.2.table1.echo"
    roles: [ats]
    trace: 6
    en: The echo fields give the neighbour's number in the last frame received, and the own cycle count at that moment.
    zh: 回显字段给出上一条收到消息中的对方序列号，以及当时的本方周期计数。
  - id: "5.2.2.3.2.table1.note-a"
    roles: [ats]
    trace: 6
    en: Sequence numbers run from 1 to 2^31−1, and their step times the period equals the time between two frames.
    zh: 序列号取 1～2^31−1，两包序列号之差乘以周期等于两包的生成间隔。
  - id: "5.2.2.3.2.table1.note-b"
    roles: [ats]
    trace: 6
    en: The echo fields are 0xFFFFFFFF until something has been received.
    zh: 未收到对方消息时，回显字段填 0xFFFFFFFF。
  - id: "5.2.2.3.2.table1.note-c"
    roles: [ats]
    trace: 6
    en: A frame with another protocol version is dropped, or the connection is closed.
    zh: 协议版本号不符时丢包或断开通信。
  - id: "5.2.2.3.2.table2"
    roles: [ats]
    trace: 6
    en: A packet opens with its length, counted from the type on, its type and its part numbers.
    zh: 应用层信息包以长度（自类型字段起算）、类型和分包序号开头。
  - id: "5.2.2.3.2.table2.split"
    roles: [ats]
    trace: 6
    en: The parts of a split message give their total and are numbered from 1.
    zh: 拆分的信息包给出总包数，包号从 1 开始。
    untested: The ATS's own split messages, unless it happens to send one.
    untestedZh: ATS 自身拆分的信息包（除非其恰好发送）。
  - id: "5.2.2.3.3.a"
    roles: [ats]
    trace: 7
    en: What is received is checked for legal values, combinations, completeness and other logic. What fails counts as not received.
    zh: 对收到的信息检查字段、字段组合、完整性及其他逻辑；未通过时视为本周期未收到。
    untested: That a damaged train regulation counts as not received, which bench control cannot read back; and the further logic checks, which the text does not name.
    untestedZh: 损坏的列车运行调整信息是否视为未收到（测试台无法回读），以及标准未列明的其他逻辑检查。
  - id: "5.2.2.3.3.a.alarm"
    roles: [ats]
    trace: 7
    en: A failed check is recorded as an alarm.
    zh: 检查未通过时记录报警。
  - id: "5.2.2.3.3.b.1"
    roles: [ats]
    trace: 8
    method: evidence
    reason: A run sees the one value that the profile declares, which has to lie in this range.
    reasonZh: 一次运行只能验证配置文件声明的一个取值，该值须在此范围内。
    en: The link timeout can be set from 3 s to 9 s.
    zh: 通信超时时间可在 3 s～9 s 内配置。
  - id: "5.2.2.3.3.b.1.recommended"
    roles: [ats]
    trace: 8
    level: should
    method: evidence
    reason: The project chooses the value.
    reasonZh: 取值由工程确定。
    en: The link timeout is 6 s.
    zh: 通信超时时间采用 6 s。
  - id: "5.2.2.3.3.b.2.timeout"
    roles: [ats]
    trace: 8
    en: The link counts as lost when nothing has come for the timeout.
    zh: 超时时间内未收到任何消息即判为通信中断。
  - id: "5.2.2.3.3.b.2.recovery"
    roles: [ats]
    trace: 8
    en: Correct data on either network restores the link.
    zh: 任一网收到正确数据即判为通信恢复。
  - id: "5.2.2.3.3.b.3"
    roles: [ats]
    trace: 8
    en: Cyclic data that the ATS finds to be as late as the timeout counts as link loss or packet loss.
    zh: ATS 判断周期信息的延迟达到超时时间时，判为通信中断或丢包。
  - id: "5.2.2.3.3.b.3.drop"
    roles: [ats]
    trace: 8
    level: may
    method: none
    reason: Dropping and keeping it are both permitted.
    reasonZh: 丢弃与否均被允许。
    en: Such late data may be dropped.
    zh: 可丢弃该延迟的信息包。
  - id: "5.2.2.3.3.b.4"
    roles: [ats]
    trace: 8
    en: Link loss raises an alarm.
    zh: 通信中断时生成报警。
  - id: "5.2.2.3.3.b.5"
    roles: [ats]
    trace: 8
    en: A broken connection is opened again at once.
    zh: 连接断开后立即重连。
  - id: "5.2.2.3.3.b.6"
    roles: [ats]
    trace: 8
    method: evidence
    reason: It concerns the settings of several systems.
    reasonZh: 涉及多个系统的配置。
    en: All vendors in a network use the same timeout and message lifetime.
    zh: 线网内各厂商的超时时间和消息有效期一致。
  - id: "5.2.2.3.3.c.1"
    roles: [ats]
    trace: 8
    en: A standby host talks to the neighbour only once it is in step with its own active host.
    zh: 备机与本系统主机同步后才与对方通信。
  - id: "5.2.2.3.3.c.2"
    roles: [ats]
    trace: 8
    en: After link loss, reconnecting is tried before a changeover is considered.
    zh: 通信中断后先尝试重连，仍不成功才判断是否倒机。
  - id: "5.2.2.3.3.c.3"
    roles: [ats]
    trace: 8
    method: evidence
    reason: The path lies inside the device.
    reasonZh: 该连接位于设备内部。
    en: Active and standby host tell each other their link states over a separate physical path.
    zh: 主备机通过其他物理连接互通各自的通信状态。
  - id: "5.2.2.3.3.c.4"
    roles: [ats]
    trace: 8
    en: Only a failure between the two active hosts leads to a changeover. One that involves a standby only raises an alarm; no connection joins the two standby hosts (5.2.2.2).
    zh: 仅主机之间的通信故障引起倒机；涉及备机的中断只报警（按 5.2.2.2，两台备机之间没有连接）。
  - id: "5.2.2.3.3.c.5"
    roles: [ats]
    trace: 8
    en: A changeover needs that failure to last for a set time of 2 s to 4 s, while the own standby still reaches the neighbour's active host.
    zh: 主机间中断持续设定时间（2 s～4 s）且本方备机与对方主机通信正常时才倒机。
  - id: "5.2.2.3.3.c.5.configurable"
    roles: [ats]
    trace: 8
    method: evidence
    reason: A run sees the one value that the profile declares, which has to lie in this range.
    reasonZh: 一次运行只能验证配置文件声明的一个取值，该值须在此范围内。
    en: That time can be set from 2 s to 4 s.
    zh: 该时间可在 2 s～4 s 内配置。
  - id: "5.2.3.1.table3"
    roles: [ats]
    trace: 9
    en: There are seven packet types, each with its direction and way of sending.
    zh: 共七类应用信息包，各有规定的发送方向和发送方式。
    untested: "That city- and vendor-defined messages are sent only on an event: their events are not known."
    untestedZh: 城市及厂商自定义信息包是否仅非周期发送：其触发条件未知。
  - id: "5.2.3.2"
    roles: [ats]
    trace: 10
    en: Three classes travel on two kinds of channel, namely train regulation (A), display, trains, skip-stops and receipts (B), and heartbeats (C). The line's data goes to the neighbour's active host; some connections carry heartbeats only.
    zh: 信息分三类，经两类通道传送：运行调整（A），站场显示、列车、跳停命令及回执（B），心跳（C）。本线路的数据发往相邻 ATS 主机；部分连接只传心跳。
    untested: "Which class travels on which channel, and which connections carry heartbeats only: Figure 4 was not available."
    untestedZh: 各类信息使用哪类通道，以及哪些连接只传心跳：未能取得图 4。
  - id: "5.2.3.3.1.invalid"
    roles: [ats]
    trace: 11
    en: An invalid value in a field is handled tolerantly.
    zh: 对信息包中的无效字段作容错处理。
  - id: "5.2.3.3.1.default"
    roles: [ats]
    trace: 11
    en: A default value counts as valid.
    zh: 收到默认值时认为信息有效。
    untested: The defaults of a train's position and identifiers, and of the OD occupancy. Those of skip kind, speed and driving mode are tried.
    untestedZh: 列车位置、识别号及 OD 占用的默认值。已测试跳停类型、速度和驾驶模式的默认值。
  - id: "5.2.3.3.1.default-unused"
    roles: [ats]
    trace: 11
    method: evidence
    reason: What the device does with a field stays inside it.
    reasonZh: 对字段的处理在设备内部完成。
    en: A default value is not acted on.
    zh: 对收到的默认值不进行处理。
  - id: "5.2.3.3.1.default-sent"
    roles: [ats]
    trace: 11
    method: evidence
    reason: The wire does not show what was agreed, or what the device knows.
    reasonZh: 报文无法体现工程约定及设备是否已知该状态。
    en: Defaults are sent for functions that the project leaves out, and for states not yet known at start-up.
    zh: 工程不实现的功能及初始化期间未知的状态按默认值发送。
  - id: "5.2.3.3.1.direction"
    roles: [ats]
    trace: 11
    en: Up and down are the operating directions.
    zh: 上下行按运营方向定义。
  - id: "5.2.3.3.2"
    roles: [ats]
    trace: 12
    en: Heartbeats, frames without packets, are sent cyclically.
    zh: 周期发送不含应用信息包的心跳包。
  - id: "5.2.3.3.3"
    roles: [ats]
    trace: 13
    en: The whole display state of the mirrored stations is sent cyclically.
    zh: 周期发送复视车站的全部站场显示状态。
  - id: "5.2.3.3.3.table4"
    roles: [ats]
    trace: 13
    en: The station display gives line, the time when it was made, and for each station its devices, each once, with type, number and colour code.
    zh: 站场显示信息包给出线路号、产生时间，以及各站每个设备的类型、编号和色码。
  - id: "5.2.3.3.3.table4.numbering"
    roles: [ats]
    trace: 13
    method: evidence
    reason: It takes a comparison with the network's list of device numbers. A run looks for the numbers that the profile declares.
    reasonZh: 需与线网的设备编号文件比对；运行时只查找配置文件声明的编号。
    en: A device has its number from the network's common numbering. Only where that has none does the sending vendor choose one.
    zh: 设备编号优先采用互联互通统一编号；其中没有的才由发送方厂商自定。
  - id: "5.2.3.3.4"
    roles: [ats]
    trace: 14
    en: The state of every train at the mirrored stations is sent cyclically.
    zh: 周期发送复视车站所有列车的状态。
    untested: Trains other than the one that the profile declares.
    untestedZh: 配置文件所声明列车以外的列车。
  - id: "5.2.3.3.4.table5"
    roles: [ats]
    trace: 14
    en: Train information gives each train's identity, position and states in the codes of Table 5.
    zh: 列车信息包按表 5 的编码给出各列车的识别号、位置和状态。
    untested: Whether the rear section, both offsets and the three line numbers are the train's true ones. Only their form is judged.
    untestedZh: 车尾所在区段、两个偏移量及三个线路号是否与实际相符；只判定其格式。
  - id: "5.2.3.3.4.table5.cut-out"
    roles: [ats]
    trace: 14
    en: An ATS without the ATP cut-out sends the top bit of the communication state as 0.
    zh: 无 ATP 切除功能的 ATS 将列车通信状态的最高位置 0。
  - id: "5.2.3.3.4.table5.blocked"
    roles: [ats]
    trace: 14
    method: evidence
    reason: The time limit is a setting inside the ATS, and bench control sets the state itself.
    reasonZh: 该时限为 ATS 内部配置，且测试台直接设置该状态。
    en: A train counts as blocked when it has stood or crawled between stations for longer than a time that can be set.
    zh: 列车在区间停车或缓行超过可设置的时限时记为阻塞。
  - id: "5.2.3.3.5"
    roles: [ats]
    trace: 15
    en: The planned, regulated and actual handover of through trains is sent cyclically.
    zh: 周期发送跨线列车在交出站的计划、调整及实迹信息。
    untested: Whether the expected time agrees with the timetable, and the day's other through trains.
    untestedZh: 预计交出时间是否与运行图一致，以及本调度日的其他跨线列车。
  - id: "5.2.3.3.5.table6"
    roles: [ats]
    trace: 15
    en: Train regulation gives the expected handover time until the train has left and the actual one afterwards, each with its deviation, and the running time to the other line. A train without a plan counts as on time.
    zh: 列车运行调整信息包在交出前给出预计时间、交出后给出实际时间，并附计划偏离时分及跨线区间运行时间；无计划的列车按准点处理。
    untested: Whether the two times, the expected deviation and the running time are the true ones; and a train without a plan, unless the ATS sends a manual train as one.
    untestedZh: 两个交出时间、预计偏离时分及区间运行时间是否与实际相符；无计划的列车（除非 ATS 将人工车按无计划发送）。
  - id: "5.2.3.3.6.command"
    roles: [ats]
    trace: 16
    en: A skip-stop set at the receiving station, by hand or automatically, is sent to the handing-over line's ATS.
    zh: 接入站（人工或自动）设置跳停时向交出线 ATS 发送跳停命令。
    untested: A skip-stop that the ATS sets by itself.
    untestedZh: ATS 自动设置的跳停。
  - id: "5.2.3.3.6.table7"
    roles: [ats]
    trace: 16
    en: The command has an id of its own for each operation, both lines and stations, and per platform the kind of skip and any trains.
    zh: 跳停命令含每次操作唯一的 ID、双方线路号和站码，以及各站台的跳停类型和列车。
    untested: A skip-stop for one unit, and whether a listed train's lines and next stop are the true ones.
    untestedZh: 指定车组的跳停，以及所列列车的线路号和下一停车站台是否与实际相符。
  - id: "5.2.3.3.6.repeats"
    roles: [ats]
    trace: 16
    en: A command without a receipt is repeated after the set wait, up to the set number of times, and then no more.
    zh: 回执超时后按配置的时间和次数重发，达到次数后停止。
  - id: "5.2.3.3.6.alarm"
    roles: [ats]
    trace: 16
    en: An alarm is raised when the repeats are used up.
    zh: 重发次数用尽后报警。
  - id: "5.2.3.3.6.configurable"
    roles: [ats]
    trace: 16
    method: evidence
    reason: A run sees only the values that the profile declares.
    reasonZh: 一次运行只能验证配置文件声明的取值。
    en: The wait for a receipt and the number of repeats can be set.
    zh: 回执超时时间和重发次数可配置。
  - id: "5.2.3.3.6.to-train"
    roles: [ats]
    trace: 16
    method: evidence
    reason: The moment is left to the ATS, and it lies on another interface.
    reasonZh: 时机由 ATS 自定，且不在本接口上。
    en: The handing-over ATS keeps the skip-stop and decides when to tell the train.
    zh: 交出线 ATS 管理跳停命令并决定向列车下发的时机。
  - id: "5.2.3.3.7"
    roles: [ats]
    trace: 17
    en: A skip-stop command is answered with a receipt that has the same operation id.
    zh: 收到跳停命令后回复操作 ID 相同的回执。
  - id: "5.2.3.3.7.table8"
    roles: [ats]
    trace: 17
    en: The receipt names the line and the answering unit, and gives the result, with a text only on failure.
    zh: 回执给出线路、回执单位和接收结果，仅失败时附返回信息。
    untested: Whether the names, and the id of a dispatcher's desk, are the true ones.
    untestedZh: 各名称及调度台 ID 是否与实际相符。
  - id: "5.2.3.3.8"
    roles: [ats]
    trace: 18
    level: may
    en: A city-defined message may carry what the project has agreed.
    zh: 城市自定义信息包的内容可在工程中约定。
    untested: What the agreed content makes the ATS do.
    untestedZh: ATS 对所约定内容的处理。
  - id: "5.2.3.3.9.send"
    roles: [ats]
    trace: 19
    en: A vendor-defined message goes only to an ATS of the same vendor.
    zh: 厂商自定义信息包只发给同厂商的 ATS。
  - id: "5.2.3.3.9.receive"
    roles: [ats]
    trace: 19
    level: may
    en: Another vendor's message need not be processed.
    zh: 其他厂商的自定义信息包可不处理。
  - id: "A.1"
    roles: [ats]
    trace: 13
    en: There are eleven device types.
    zh: 设备类型共十一种。
  - id: "A.2.1"
    roles: [ats]
    trace: 13
    en: The colour code of a logical section has the bits of Table A.2.
    zh: 逻辑区段的色码符合表 A.2。
  - id: "A.2.1.default"
    roles: [ats]
    trace: 13
    en: An ATS that lacks a logical section's axle counter reset or OD occupancy sends the default.
    zh: 没有逻辑区段计轴复位或 OD 占用信息的 ATS 发送默认值。
  - id: "A.2.2"
    roles: [ats]
    trace: 13
    en: The colour code of an axle-counter (physical) section, if the ATS sends any, has the bits of Table A.3.
    zh: 物理（计轴）区段（可不发送）的色码符合表 A.3。
  - id: "A.2.3"
    roles: [ats]
    trace: 13
    en: The colour code of points has the bits of Table A.4.
    zh: 道岔的色码符合表 A.4。
  - id: "A.2.3.default"
    roles: [ats]
    trace: 13
    en: An ATS that lacks the OD occupancy of points sends the default.
    zh: 没有道岔 OD 占用信息的 ATS 发送默认值。
  - id: "A.2.4"
    roles: [ats]
    trace: 13
    en: The colour code of a temporary speed restriction section has the bits of Table A.5.
    zh: 临时限速区段的色码符合表 A.5。
  - id: "A.2.5"
    roles: [ats]
    trace: 13
    en: The colour code of a signal has the bits of Table A.6, with a single colour in the lower lamp, and none in a signal that is switched off.
    zh: 信号机的色码符合表 A.6；单色时使用低位，室外信号机关闭时高低位均为无色。
  - id: "A.2.6"
    roles: [ats]
    trace: 13
    en: The colour code of a button has the bits of Table A.7.
    zh: 按钮的色码符合表 A.7。
  - id: "A.2.7"
    roles: [ats]
    trace: 13
    en: The colour code of an interlocking countdown has the bits of Table A.8.
    zh: 联锁计数器的色码符合表 A.8。
  - id: "A.2.8"
    roles: [ats]
    trace: 13
    en: The colour code of an indicator lamp has the bits of Table A.9.
    zh: 表示灯的色码符合表 A.9。
  - id: "A.2.9"
    roles: [ats]
    trace: 13
    en: The colour code of a platform emergency stop has the bits of Table A.10.
    zh: 站台紧急关闭的色码符合表 A.10。
  - id: "A.2.10"
    roles: [ats]
    trace: 13
    en: The colour code of platform screen doors has the bits of Table A.11.
    zh: 安全门/屏蔽门的色码符合表 A.11。
  - id: "A.2.10.bypass"
    roles: [ats]
    trace: 13
    level: should
    en: A receiver that lacks the two bypass states of screen doors takes both as closed.
    zh: 没有旁路关门、旁路开门状态的接收方将二者按正常关门处理。
  - id: "A.2.11"
    roles: [ats]
    trace: 13
    en: The colour code of a traction power section has the bits of Table A.12.
    zh: 供电区段的色码符合表 A.12。
  - id: "A.2.lacking"
    roles: [ats]
    trace: 13
    level: may
    method: none
    reason: Using and ignoring them are both permitted, so no scenario asks to see them shown.
    reasonZh: 处理与否均被允许，故场景不要求显示这些状态。
    en: A receiver may ignore the ATP cut-out, axle counter reset, OD occupancy, verified restrictions and the overridden restriction, where it or the sender lacks them.
    zh: 己方或对方不具备 ATP 切除、计轴复位、OD 占用、限速验证或屏蔽一次临时限速信息时，接收方可不处理。
  - id: "A.3"
    roles: [ats]
    trace: 14
    en: Service numbers have 2 or 3 digits and trip numbers 4, all zero by default; unit numbers have 3, from 001. Line numbers and destination codes are letters or digits.
    zh: 表号为 2 或 3 位数字、车次号 4 位，默认值全为 0；车组号 3 位且从 001 起；线路号和目的地号由字母或数字组成。
  - id: "A.3.same-line"
    roles: [ats]
    trace: 14
    method: evidence
    reason: The wire does not show which trains stay on their line.
    reasonZh: 报文无法体现哪些列车不跨线。
    en: A train that stays on its line has that line as both origin and destination.
    zh: 非跨线列车的目的线路号与源线路号相同。
  - id: "A.3.trip-range"
    roles: [ats]
    trace: 14
    method: evidence
    reason: The owner may choose other ranges, and they are a setting inside the ATS.
    reasonZh: 业主可另定范围，且该范围为 ATS 内部配置。
    en: Trip numbers from 9000 to 9999 are kept in reserve. The ranges can be set as the owner needs.
    zh: 9000～9999 为预留车次号；各范围可依业主需要配置。
  - id: "A.3.network-wide"
    roles: [ats]
    trace: 14
    method: evidence
    reason: It concerns the data of several lines.
    reasonZh: 涉及多条线路的数据。
    en: Across the connected lines, owning line and unit number together are unique, and destination line and destination code together mean the same.
    zh: 在互联互通各线路中，所属线路号与车组号的组合唯一，目的线路号与目的地号的组合含义一致。

# Meeting record 〔2022〕07, paraphrased. Level "shall" and method "test" unless stated.
# A row of the test tables (1.1.4) reads "step: expected result"; the test record splits it at the first colon.
# Table G.1 binds the signalling to send such frames, and a radio to take them.
document: "2022-07"
interface: cab-radio
requirements:
  - id: "G.1.1"
    roles: [vobc, cab-radio]
    en: A signalling frame begins with 10 02.
    zh: 信号设备数据帧以 10 02 开始。
  - id: "G.1.2"
    roles: [vobc, cab-radio]
    en: Its length field counts content and CRC, which makes 54.
    zh: 数据长度为内容与 CRC 之和，即 54。
  - id: "G.1.3"
    roles: [vobc, cab-radio]
    en: Its sequence number counts up by one and wraps from 0xFF to 0x00.
    zh: 通信序号逐帧加一，0xFF 之后回到 0x00。
  - id: "G.1.4"
    roles: [vobc, cab-radio]
    en: It carries the 4-byte software version, which the signalling vendor defines.
    zh: 帧内含 4 字节软件版本号，由信号厂家定义。
  - id: "G.1.4.upgrade"
    roles: [vobc]
    method: evidence
    reason: A run sees one software release; see the release records.
    reasonZh: 一次运行只涉及一个软件版本，需查阅版本发布记录。
    en: The signalling's version rises with each software upgrade.
    zh: 信号设备软件升级时版本号递增。
  - id: "G.1.5"
    roles: [vobc, cab-radio]
    en: The train number is 9 ASCII bytes, an identifier of up to 4 and up to 5 digits, padded with 0x00; all 0x00 when invalid.
    zh: 车次号为 9 字节 ASCII，标识符至多 4 位、数字至多 5 位，以 0x00 补齐；无效时全为 0x00。
    untested: Of the signalling, the value without a train number, unless it happens to send it.
    untestedZh: 信号设备在无车次号时的取值（除非其恰好发送）。
  - id: "G.1.6"
    roles: [vobc, cab-radio]
    en: Activation is 0x01 at the active end, 0x00 at the other and 0xFF when unknown.
    zh: 激活端填 0x01，非激活端填 0x00，未知填 0xFF。
  - id: "G.1.7"
    roles: [vobc, cab-radio]
    en: Date and time are 7 binary bytes, two of them the year; all 0xFF when invalid.
    zh: 日期时间为 7 字节二进制数，其中年占 2 字节；无效时全为 0xFF。
    untested: Whether the signalling's time is the true time of day, beyond running with the clock; and what a radio makes of it.
    untestedZh: 信号设备的时间除随时钟走动外是否为真实时刻，以及车载台对其的处理。
  - id: "G.1.8"
    roles: [vobc, cab-radio]
    en: The balise number packs region (7 bits), subregion (3), station (6) and balise (8); all 0xFF when invalid.
    zh: 应答器编号依次为大区 7 位、分区 3 位、车站 6 位、应答器 8 位；无效时全为 0xFF。
    untested: The signalling's number after passing another balise, or without a position; and what a radio makes of it, beyond taking the frame.
    untestedZh: 信号设备经过其他应答器后或丢失定位时的取值，以及车载台除接收该帧外对其的处理。
  - id: "G.1.9"
    roles: [vobc, cab-radio]
    en: The kilometre post is a 4-byte count of metres; all 0xFF when invalid.
    zh: 公里标为以米计的 4 字节整数；无效时全为 0xFF。
    untested: Of the signalling, the post anywhere but at the train's start.
    untestedZh: 信号设备在列车初始位置以外各处的公里标。
  - id: "G.1.10"
    roles: [vobc, cab-radio]
    en: The speed is a 3-byte whole number of km/h.
    zh: 实速为以 km/h 计的 3 字节整数。
  - id: "G.1.11"
    roles: [vobc, cab-radio]
    en: A started train sends 0x01 and a stopped one 0x02; 0x00 and 0xFF mean unknown.
    zh: 列车启动填 0x01，停稳填 0x02，0x00 和 0xFF 表示未知。
  - id: "G.1.12"
    roles: [vobc]
    formerRoles: [cab-radio]
    en: Its 19 reserved bytes are 0xFF by default.
    zh: "19 个预留字节默认为 0xFF。"
  - id: "G.1.12.receiver"
    roles: [cab-radio]
    level: should
    en: A radio takes a frame whatever its reserved bytes hold. The record implies this and does not state it.
    zh: 无论预留字节取何值，车载台均接收该帧。此为推定，记录未明文规定。
  - id: "G.1.13"
    roles: [vobc, cab-radio]
    en: A 2-byte CRC checks the signalling frame.
    zh: 信号设备数据帧带 2 字节 CRC。
  - id: "G.1.14"
    roles: [vobc, cab-radio]
    en: A signalling frame ends with 10 03.
    zh: 信号设备数据帧以 10 03 结束。
  - id: "G.1.receiver"
    roles: [cab-radio]
    level: should
    en: A radio neither answers nor uses a frame with a wrong header, length, CRC or trailer. The record implies this and does not state it.
    zh: 车载台不应答、不采用帧头、长度、CRC 或帧尾有误的帧。此为推定，记录未明文规定。
  - id: "G.2.1"
    roles: [cab-radio]
    en: A reply begins with 10 02.
    zh: 应答帧以 10 02 开始。
  - id: "G.2.2"
    roles: [cab-radio]
    en: Its length field counts content and CRC, which makes 37.
    zh: 数据长度为内容与 CRC 之和，即 37。
  - id: "G.2.3"
    roles: [cab-radio]
    en: A reply has the sequence number of the frame that it answers.
    zh: 应答帧的通信序号与所应答的帧相同。
  - id: "G.2.4"
    roles: [cab-radio]
    en: It carries the 4-byte software version, which the radio vendor defines.
    zh: 帧内含 4 字节软件版本号，由车载台厂家定义。
  - id: "G.2.4.upgrade"
    roles: [cab-radio]
    method: evidence
    reason: A run sees one software release; see the release records.
    reasonZh: 一次运行只涉及一个软件版本，需查阅版本发布记录。
    en: The radio's version rises with each software upgrade.
    zh: 车载台软件升级时版本号递增。
  - id: "G.2.5"
    roles: [cab-radio]
    en: It confirms, in 9 bytes padded with 0x00, the train number from the signalling or the one that the dispatcher confirmed.
    zh: 以 0x00 补齐的 9 字节回送信号设备给出的车次号，或经调度确认的车次号。
  - id: "G.2.6"
    roles: [cab-radio]
    en: Its end confirmation follows the signalling's activation, as 0x00, 0x01 or 0xFF.
    zh: 换端状态确认随信号设备的激活信息取 0x00、0x01 或 0xFF。
  - id: "G.2.7"
    roles: [cab-radio]
    en: Its state is 0x01 when working, 0x00 when faulty and 0xFF when unknown or in self-test.
    zh: 工作状态正常为 0x01，异常为 0x00，未知或自检中为 0xFF。
    untested: "The state of a radio that is faulty or in self-test: bench control cannot bring that about."
    untestedZh: 车载台异常或自检时的取值：测试台无法造成该状态。
  - id: "G.2.8"
    roles: [cab-radio]
    en: Its 19 reserved bytes are 0xFF by default.
    zh: "19 个预留字节默认为 0xFF。"
  - id: "G.2.9"
    roles: [cab-radio]
    en: A 2-byte CRC checks the reply.
    zh: 应答帧带 2 字节 CRC。
  - id: "G.2.10"
    roles: [cab-radio]
    en: A reply ends with 10 03.
    zh: 应答帧以 10 03 结束。
  - id: "G.2.receiver"
    roles: [vobc]
    level: should
    en: The signalling goes on sending whatever the radio replies. The record implies this and does not state it.
    zh: 无论车载台如何应答，信号设备均继续发送。此为推定，记录未明文规定。
  - id: "1.item1"
    roles: [vobc, cab-radio]
    en: The train number field has 9 bytes, not 8, and the reserved field 19, not 20.
    zh: 车次号字段由 8 字节改为 9 字节，预留字段由 20 字节改为 19 字节。
  - id: "1.item2"
    roles: [vobc, cab-radio]
    en: An invalid train number, like the empty bytes of a short one, is 0x00 and no longer 0x20.
    zh: 无效车次号及车次号的空位填 0x00，不再填 0x20。
    untested: The value without a train number, unless the device happens to send it. A radio is given an invalid one, and may keep its own.
    untestedZh: 无车次号时的取值（除非设备恰好发送）。车载台会收到无效车次号，但可保留原有车次号。
  - id: "1.item3"
    roles: [cab-radio]
    method: evidence
    reason: Each vendor defines the mapping; see its design document.
    reasonZh: 对应关系由厂家自定，需查阅其设计文件。
    en: The radio works out the line from the balise number, by a mapping of its own.
    zh: 车载台按自定义的对应关系由应答器编号判断线路。
  - id: "1.ground-protocol"
    roles: [cab-radio]
    en: Radio and application interface server exchange train number checks, start and stop reports and dispatch orders by the revised protocol.
    zh: 车载台与应用接口服务器按修订后的协议交互车次号校核、启动停稳和调度命令信息。
    untested: The revised protocol itself, which the record does not print. The train number check is held against the layout of related equipment.
    untestedZh: 修订后的协议本身（记录未附）。仅按同类设备的格式核对车次号校核信息。
  - id: "1.1.1.1"
    roles: [cab-radio]
    method: evidence
    reason: It needs a radio type approval report.
    reasonZh: 需无线电型号核准报告。
    en: The system is TD-LTE to 3GPP and B-TrunC, with hardware for 1785 to 1805 MHz.
    zh: 系统采用符合 3GPP 与 B-TrunC 的 TD-LTE，硬件支持 1785～1805 MHz。
  - id: "1.1.1.2"
    roles: [cab-radio]
    method: evidence
    reason: It is shown by the records of the trial site.
    reasonZh: 以试验现场记录为证。
    en: Interference survey, laboratory interconnection tests and network tuning come before the dynamic trial.
    zh: 动态试验前完成干扰摸底、实验室互联测试和网络优化。
  - id: "1.1.2"
    roles: [cab-radio]
    method: evidence
    reason: It is shown by the records of the trial site.
    reasonZh: 以试验现场记录为证。
    en: The static trial confirms in the laboratory that LTE-M, interface server, on-board terminal and console are ready, work together and give their services. It records their versions, configuration and key figures.
    zh: 静态试验在实验室确认 LTE-M、应用接口服务器、车载终端和调度台具备条件、能够互联且业务可用，并记录其版本、配置和关键指标。
  - id: "1.1.3.item1"
    roles: [cab-radio]
    en: The trial measures throughput each way, delay and packet loss, against the criteria of 1.1.5.2.
    zh: 试验测量上下行吞吐量、时延和丢包率，按 1.1.5.2 评判。
  - id: "1.1.3.item1.interference"
    roles: [cab-radio]
    method: evidence
    reason: The outline gives no limit, and it needs instruments on the radio network.
    reasonZh: 大纲未给出限值，且需无线网络测试仪表。
    en: The trial measures the rates of transmission interference and of packets with errors.
    zh: 试验测量传输干扰率和误包率。
  - id: "1.1.3.item2.1"
    roles: [cab-radio]
    en: The trial verifies, against the criteria of 1.1.5.2, how reliably dispatch orders and train number checks are carried, and measures how fast orders are.
    zh: 试验按 1.1.5.2 验证调度命令和车次号校核信息的传送成功率，并测量调度命令的时延。
  - id: "1.1.3.item2.1.check-delay"
    roles: [cab-radio]
    method: evidence
    reason: The outline gives no limit, and the server does not see when a check left the radio.
    reasonZh: 大纲未给出限值，且服务器无法得知校核信息的发出时刻。
    en: The trial measures the delay of train number checks.
    zh: 试验测量车次号校核信息的时延。
  - id: "1.1.3.item2.2"
    roles: [cab-radio]
    method: evidence
    reason: The outline gives no limit, and it needs instruments on the radio network.
    reasonZh: 大纲未给出限值，且需无线网络测试仪表。
    en: The trial measures how often ATO connections succeed and are lost.
    zh: 试验测量 ATO 连接的成功率与丢失率。
  - id: "1.1.3.item3.1"
    roles: [cab-radio]
    en: Individual, group and functionally addressed calls work between train and ground.
    zh: 车地之间可进行个呼、组呼和功能寻址通话。
  - id: "1.1.3.item3.2"
    roles: [cab-radio]
    en: The trial verifies call set-up and floor request times and their success, against the limits of 1.1.4.2 and 1.1.5.1.
    zh: 试验按 1.1.4.2 和 1.1.5.1 的限值验证呼叫建立和话权申请的时间与成功率。
  - id: "1.1.3.item3.2.voice-quality"
    roles: [cab-radio]
    method: evidence
    reason: The outline gives no limit, and it needs instruments on the radio network.
    reasonZh: 大纲未给出限值，且需无线网络测试仪表。
    en: The trial measures voice quality (MOS), voice delay and voice bandwidth.
    zh: 试验测量语音质量 MOS、语音时延和语音带宽。
  - id: "1.1.3.item4.1"
    roles: [cab-radio]
    en: The radio takes kilometre post and train number from the signalling and forwards them.
    zh: 车载台从信号设备获取公里标和车次号并转发。
  - id: "1.1.3.item4.1.query"
    roles: [cab-radio]
    method: evidence
    reason: The bench reads only the train number from the display.
    reasonZh: 测试台只从界面读取车次号。
    en: The kilometre post and the like can be looked up on the radio itself.
    zh: 可在车载台本地查询公里标等信息。
  - id: "1.1.3.item4.2"
    roles: [cab-radio]
    en: In a turnback the radios stop reporting the old train number, report the new one and pass on the change of ends.
    zh: 折返时车载台停报原车次号、上报新车次号并传送换端信息。
  - id: "1.1.3.item4.2.registration"
    roles: [cab-radio]
    method: evidence
    reason: It takes place in the trunking system; see the dispatch server's log.
    reasonZh: 在集群系统内完成，需查阅调度服务器日志。
    en: In a turnback the old train number is deregistered and the new one registered.
    zh: 折返时注销原车次号并注册新车次号。
  - id: "1.1.3.item5.1.a"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: The interface server forwards train number checks.
    zh: 应用接口系统能转发车次号校核信息。
  - id: "1.1.3.item5.1.b"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: The interface server forwards start and stop reports.
    zh: 应用接口系统能转发启动停稳信息。
  - id: "1.1.3.item5.1.c"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: The interface server forwards dispatch orders.
    zh: 应用接口系统能转发调度命令。
  - id: "1.1.3.item5.1.d"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: The interface server forwards route previews.
    zh: 应用接口系统能转发进路预告。
  - id: "1.1.3.item5.2.a"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: Its management raises an alarm when a dispatch order is not forwarded.
    zh: 调度命令转发失败时网管告警。
  - id: "1.1.3.item5.2.b"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: Its management raises an alarm when a route preview is not forwarded.
    zh: 进路预告转发失败时网管告警。
  - id: "1.1.3.item5.2.c"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: Its management raises an alarm when a network port goes down.
    zh: 网口中断时网管告警。
  - id: "1.1.3.item5.2.d"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: Its management raises an alarm when a performance figure passes its threshold.
    zh: 性能指标越限时网管告警。
  - id: "1.1.3.item5.2.e"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: Its management raises an alarm when a vital process is missing.
    zh: 重要进程缺失时网管告警。
  - id: "1.1.3.item5.3.a"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: Its service goes on with one network port failed.
    zh: 单个网口故障时，业务不受影响。
  - id: "1.1.3.item5.3.b"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the application interface server, which the suite plays; see its test report.
    reasonZh: 针对应用接口服务器（本套件扮演该角色），需查阅其测试报告。
    en: Its service goes on on the standby unit with both ports failed.
    zh: 两个网口均故障时切换至备机，业务不受影响。
  - id: "1.1.3.item6.1.a"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system records train number checks.
    zh: 接口监测系统能监测车次号校核信息。
  - id: "1.1.3.item6.1.b"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system records start and stop reports.
    zh: 接口监测系统能监测启动停稳信息。
  - id: "1.1.3.item6.1.c"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system records dispatch orders.
    zh: 接口监测系统能监测调度命令。
  - id: "1.1.3.item6.1.d"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system records route previews.
    zh: 接口监测系统能监测进路预告。
  - id: "1.1.3.item6.1.e"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system records C2+ATO train control data.
    zh: 接口监测系统能监测 C2+ATO 列控数据。
  - id: "1.1.3.item6.1.f"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system records C2+ATO calls.
    zh: 接口监测系统能监测 C2+ATO 呼叫记录。
  - id: "1.1.3.item6.2.a"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system follows S1-MME signalling.
    zh: 接口监测系统能跟踪 S1-MME 信令。
  - id: "1.1.3.item6.2.b"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system follows whole S1-MME procedures.
    zh: 接口监测系统能跟踪 S1-MME 信令交互过程。
  - id: "1.1.3.item6.2.c"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system follows the TCP signalling of C2+ATO calls.
    zh: 接口监测系统能跟踪 C2+ATO 呼叫的 TCP 信令。
  - id: "1.1.3.item6.3.a"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system works out the forwarding rate of dispatch orders.
    zh: 接口监测系统能统计调度命令转发成功率。
  - id: "1.1.3.item6.3.b"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system works out the forwarding rate of route previews.
    zh: 接口监测系统能统计进路预告转发成功率。
  - id: "1.1.3.item6.3.c"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system works out the TCP retransmission rate of C2+ATO calls.
    zh: 接口监测系统能统计 C2+ATO 呼叫的 TCP 重传率。
  - id: "1.1.3.item6.3.d"
    roles: [cab-radio]
    method: evidence
    reason: It concerns the interface monitoring system; see its test report.
    reasonZh: 针对接口监测系统，需查阅其测试报告。
    en: The monitoring system works out the TCP air delay of C2+ATO calls.
    zh: 接口监测系统能统计 C2+ATO 呼叫的 TCP 空口时延。
  - id: "1.1.4.1.row1"
    roles: [cab-radio]
    en: "Power the radio on: it starts and passes its self-test."
    zh: 车载台加电：启动正常且自检通过。
  - id: "1.1.4.1.row2"
    roles: [cab-radio]
    en: "Connect and cut the signalling link: the radio shows each state, and warns of the loss."
    zh: 接通、断开信号连接：车载台正确提示连接状态，断开时有警示。
  - id: "1.1.4.1.row3"
    roles: [cab-radio]
    en: "Ping the interface server from the radio: it answers."
    zh: 由车载台 PING 应用接口服务器：有应答。
  - id: "1.1.4.1.row4"
    roles: [cab-radio]
    en: "Send train data from the signalling: the radio receives it."
    zh: 信号设备发送车次信息：车载台收到该信息。
  - id: "1.1.4.1.row4.display"
    roles: [cab-radio]
    en: "Read the display: it shows that train number."
    zh: 查看界面：显示该车次号。
  - id: "1.1.4.1.row5"
    roles: [cab-radio]
    en: "Let the radio forward the train data: the server receives it from the active end."
    zh: 车载台转发车次信息：服务器收到激活端发来的信息。
  - id: "1.1.4.1.row6"
    roles: [cab-radio]
    en: "Cut the signalling link and activate by hand: the radio shows its end as active."
    zh: 断开信号连接后手动激活：车载台显示本端激活。
  - id: "1.1.4.1.row7"
    roles: [cab-radio]
    en: "Cut the signalling link and enter a train number: the radio shows it and the server receives it."
    zh: 断开信号连接后手动输入车次号：界面显示该车次号，服务器收到该车次号。
  - id: "1.1.4.1.row8"
    roles: [cab-radio]
    en: "Restore the signalling link: cab A shows active and cab B inactive, as the signalling says."
    zh: 恢复信号连接：按信号设备的信息，A 端显示激活，B 端显示非激活。
  - id: "1.1.4.1.row9"
    roles: [cab-radio]
    en: "Send a dispatch order: the radio acknowledges it by itself."
    zh: 下发调度命令：车载台自动确认。
  - id: "1.1.4.1.row9.signature"
    roles: [cab-radio]
    en: "Read and sign the order: it is shown with a tone, and the signature reaches the ground."
    zh: 查看并签收命令：命令显示且有提示音，签收信息送达地面。
  - id: "1.1.4.1.row10"
    roles: [cab-radio]
    en: "Wait for the train number check: the active radio sends it and the server receives it."
    zh: 等待车次号校核：激活端发出，服务器收到。
  - id: "1.1.4.1.row11"
    roles: [cab-radio]
    en: "Start and stop the train: the radio reports each to the server."
    zh: 列车启动、停稳：车载台分别向服务器报告。
  - id: "1.1.4.1.row12"
    roles: [cab-radio]
    en: "Change ends in a turnback, with both radios in hot standby: both take up the change."
    zh: 两端车载台热备运行时折返换端：两端车载台均随之切换。
  - id: "1.1.4.1.row12.display"
    roles: [cab-radio]
    en: "Read both displays: each shows its new state."
    zh: 查看两端界面：各自显示新的激活状态。
  - id: "1.1.4.1.row13"
    roles: [cab-radio]
    en: "Count train number checks for 100 periods of 20 s: at least 95 % arrive."
    zh: 按 20 s 周期统计 100 次车次号校核：到达率不低于 95%。
  - id: "1.1.4.2.row1"
    roles: [cab-radio]
    en: "Power the radio on: it starts and passes its self-test."
    zh: 车载台加电：启动正常且自检通过。
  - id: "1.1.4.2.row2"
    roles: [cab-radio]
    en: "Disconnect and reconnect the antenna: the radio registers by itself and shows its PLMN."
    zh: 断开并重接天馈线：车载台自动入网，可查到 PLMN。
  - id: "1.1.4.2.row2.time"
    roles: [cab-radio]
    en: "Time the registration: 95 % within 30 s, 99 % within 35 s, all within 40 s."
    zh: 测量入网时间：95% 不超过 30 s，99% 不超过 35 s，全部不超过 40 s。
  - id: "1.1.4.2.row3"
    roles: [cab-radio]
    en: "Send train data from the signalling: the radio receives it."
    zh: 信号设备发送车次信息：车载台收到该信息。
  - id: "1.1.4.2.row3.display"
    roles: [cab-radio]
    en: "Read the display: it shows that train number."
    zh: 查看界面：显示该车次号。
  - id: "1.1.4.2.row4"
    roles: [cab-radio]
    en: "Let the radios forward the train data: the active end sends it and the other does not."
    zh: 车载台转发车次信息：激活端发送，非激活端不发送。
  - id: "1.1.4.2.row5"
    roles: [cab-radio]
    en: "Cut the signalling link and activate by hand: the radio shows its end as active."
    zh: 断开信号连接后手动激活：车载台显示本端激活。
  - id: "1.1.4.2.row6"
    roles: [cab-radio]
    en: "Cut the signalling link and enter a train number: it is shown and reaches the server, and the signalling's number replaces it once the link is back."
    zh: 断开信号连接后手动输入车次号：界面显示且服务器收到；连接恢复后改用信号设备的车次号。
  - id: "1.1.4.2.row7"
    roles: [cab-radio]
    en: "Send activation from the signalling: cab A shows active and cab B inactive."
    zh: 信号设备发送激活信息：A 端显示激活，B 端显示非激活。
  - id: "1.1.4.2.row8"
    roles: [cab-radio]
    en: "Send a dispatch order: the radio acknowledges it by itself."
    zh: 下发调度命令：车载台自动确认。
  - id: "1.1.4.2.row8.signature"
    roles: [cab-radio]
    en: "Read and sign the order: it is shown with a tone, and the signature reaches the ground."
    zh: 查看并签收命令：命令显示且有提示音，签收信息送达地面。
  - id: "1.1.4.2.row9"
    roles: [cab-radio]
    en: "Wait for the train number check: the active radio sends it and the server receives it."
    zh: 等待车次号校核：激活端发出，服务器收到。
  - id: "1.1.4.2.row10"
    roles: [cab-radio]
    en: "Start and stop the train: the radio reports each to the server."
    zh: 列车启动、停稳：车载台分别向服务器报告。
  - id: "1.1.4.2.row11"
    roles: [cab-radio]
    en: "Change ends in a turnback: both radios take up the change."
    zh: 折返换端：两端车载台均随之切换。
  - id: "1.1.4.2.row11.display"
    roles: [cab-radio]
    en: "Read both displays: each shows its new state."
    zh: 查看两端界面：各自显示新的激活状态。
  - id: "1.1.4.2.row11.ground"
    roles: [cab-radio]
    en: "Watch the ground: the newly active end makes itself known."
    zh: 观察地面：新的激活端主动上报。
    untested: The notice to the dispatch equipment, which travels in the trunking system. The suite sees the new end's train number check.
    untestedZh: 向调度设备的通知（在集群系统内传送）。本套件只能看到新激活端的车次号校核信息。
  - id: "1.1.4.2.row12"
    roles: [cab-radio]
    en: "Call the driver from the dispatcher: the active end rings and talks in full duplex."
    zh: 调度台呼叫司机：激活端振铃，全双工通话。
  - id: "1.1.4.2.row12.time"
    roles: [cab-radio]
    en: "Time the set-up: at most 500 ms."
    zh: 测量建立时延：不超过 500 ms。
  - id: "1.1.4.2.row13"
    roles: [cab-radio]
    en: "Call the dispatcher from the radio: the console rings, and the dispatcher talks in full duplex."
    zh: 车载台呼叫调度：调度台振铃后接听，全双工通话。
  - id: "1.1.4.2.row13.time"
    roles: [cab-radio]
    en: "Time the set-up: at most 500 ms."
    zh: 测量建立时延：不超过 500 ms。
  - id: "1.1.4.2.row14"
    roles: [cab-radio]
    en: "Choose the train by its vehicle or train number, and start a group call to it from the dispatcher: both ends hear it and can answer, in half duplex."
    zh: 调度台按机车号或车次号选定列车并发起组呼：两端均可收听并应答，半双工通话。
  - id: "1.1.4.2.row14.time"
    roles: [cab-radio]
    en: "Time the set-up: at most 300 ms."
    zh: 测量建立时延：不超过 300 ms。
  - id: "1.1.4.2.row14.floor"
    roles: [cab-radio]
    en: "Time the floor request: at most 200 ms."
    zh: 测量话权申请时延：不超过 200 ms。
    untested: Whether the requests were made in this kind of call. One sample of floor requests serves rows 14, 15 and 18.
    untestedZh: 话权申请是否发生在该类呼叫中；第 14、15、18 项共用一组样本。
  - id: "1.1.4.2.row15"
    roles: [cab-radio]
    en: "Start a group call from either radio: the dispatcher hears it and can break in."
    zh: 任一端车载台发起组呼：调度台可收听并可强插。
  - id: "1.1.4.2.row15.time"
    roles: [cab-radio]
    en: "Time the set-up: at most 300 ms."
    zh: 测量建立时延：不超过 300 ms。
  - id: "1.1.4.2.row15.floor"
    roles: [cab-radio]
    en: "Time the floor request: at most 200 ms."
    zh: 测量话权申请时延：不超过 200 ms。
    untested: Whether the requests were made in this kind of call. One sample of floor requests serves rows 14, 15 and 18.
    untestedZh: 话权申请是否发生在该类呼叫中；第 14、15、18 项共用一组样本。
  - id: "1.1.4.2.row16"
    roles: [cab-radio]
    en: "Call all trains from the dispatcher: every radio hears it and can answer in turn."
    zh: 调度台通播所有列车：各车载台均可收听并依次应答。
  - id: "1.1.4.2.row17"
    roles: [cab-radio]
    en: "Call the station from three places: each call rings at the station in charge there, and is in full duplex."
    zh: 在三处位置呼叫车站：所在辖区的车站振铃后接听，全双工通话。
  - id: "1.1.4.2.row17.time"
    roles: [cab-radio]
    en: "Time the set-up: at most 500 ms."
    zh: 测量建立时延：不超过 500 ms。
  - id: "1.1.4.2.row18"
    roles: [cab-radio]
    en: "Make an emergency call from the radio: the dispatcher is alerted and joins a half-duplex group call of high priority."
    zh: 车载台发起紧急呼叫：调度台告警，并建立高优先级半双工组呼。
  - id: "1.1.4.2.row18.time"
    roles: [cab-radio]
    en: "Time the set-up: at most 300 ms."
    zh: 测量建立时延：不超过 300 ms。
  - id: "1.1.4.2.row18.floor"
    roles: [cab-radio]
    en: "Time the floor request: at most 200 ms."
    zh: 测量话权申请时延：不超过 200 ms。
    untested: Whether the requests were made in this kind of call. One sample of floor requests serves rows 14, 15 and 18.
    untestedZh: 话权申请是否发生在该类呼叫中；第 14、15、18 项共用一组样本。
  - id: "1.1.4.2.row19"
    roles: [cab-radio]
    en: "Count train number checks for 100 periods of 20 s: at least 95 % arrive."
    zh: 按 20 s 周期统计 100 次车次号校核：到达率不低于 95%。
  - id: "1.1.5.1.lte-m"
    roles: [cab-radio]
    method: evidence
    reason: It rests on another specification; see the test report for that.
    reasonZh: 依据另一份规范，需查阅相应的测试报告。
    en: Trunked voice meets the LTE-M general specification as well.
    zh: 集群语音业务同时满足 LTE-M 总体规范。
  - id: "1.1.5.1.item1"
    roles: [cab-radio]
    en: Registering and deregistering take at most 30 s in 95 % of cases, 35 s in 99 % and 40 s in all.
    zh: 注册和注销时延 95% 不超过 30 s，99% 不超过 35 s，全部不超过 40 s。
  - id: "1.1.5.1.item2"
    roles: [cab-radio]
    en: "99 % of calls from radio to dispatcher are set up in under 500 ms."
    zh: 车载台至调度台的单呼 99% 在 500 ms 内建立。
  - id: "1.1.5.1.item3"
    roles: [cab-radio]
    en: "99 % of calls from dispatcher to radio are set up in under 500 ms."
    zh: 调度台至车载台的单呼 99% 在 500 ms 内建立。
  - id: "1.1.5.1.item4"
    roles: [cab-radio]
    en: "99 % of calls from the radio to its standing group are set up in under 300 ms."
    zh: 车载台发起的守候组组呼 99% 在 300 ms 内建立。
  - id: "1.1.5.1.item5"
    roles: [cab-radio]
    en: "99 % of calls from the dispatcher to a radio's standing group are set up in under 300 ms."
    zh: 调度台向车载台守候组发起的组呼 99% 在 300 ms 内建立。
  - id: "1.1.5.1.item6"
    roles: [cab-radio]
    en: Fewer than 1 % of calls fail to be set up.
    zh: 呼叫建立失败的比例低于 1%。
  - id: "1.1.5.1.item7"
    roles: [cab-radio]
    en: More than 95 % of messages reach the application interface server.
    zh: 发往应用接口服务器的信息成功率高于 95%。
  - id: "1.1.5.2.lte-m"
    roles: [cab-radio]
    method: evidence
    reason: It rests on another specification; see the test report for that.
    reasonZh: 依据另一份规范，需查阅相应的测试报告。
    en: Data services meet the LTE-M general specification as well.
    zh: 数据业务同时满足 LTE-M 总体规范。
  - id: "1.1.5.2.coverage"
    roles: [cab-radio]
    method: evidence
    reason: The suite does not know where the train is; see the trial's log.
    reasonZh: 本套件不掌握列车位置，需查阅试验记录。
    en: Delay, loss and success rates are measured on a moving train in both directions, with 30 or more packets of each size in each cell.
    zh: 时延、丢包率和成功率在上下行区间动态检测，每小区每种长度的数据包不少于 30 个。
  - id: "1.1.5.2.item1.1"
    roles: [cab-radio]
    en: Packets of 128 bytes take under 0.5 s on average, and 95 % of them under 1.5 s.
    zh: "128 字节数据包平均时延低于 0.5 s，95% 低于 1.5 s。"
  - id: "1.1.5.2.item1.2"
    roles: [cab-radio]
    en: Packets of 1024 bytes take under 2 s on average, and 95 % of them under 7 s.
    zh: "1024 字节数据包平均时延低于 2 s，95% 低于 7 s。"
  - id: "1.1.5.2.item2.1"
    roles: [cab-radio]
    en: Fewer than 1 in 10 000 UDP packets of 128 bytes are lost.
    zh: "128 字节 UDP 包的丢包率低于万分之一。"
  - id: "1.1.5.2.item2.2"
    roles: [cab-radio]
    en: Fewer than 1 in 10 000 UDP packets of 1024 bytes are lost.
    zh: "1024 字节 UDP 包的丢包率低于万分之一。"
  - id: "1.1.5.2.item3"
    roles: [cab-radio]
    en: Throughput never falls under 512 kb/s either way, measured for 30 min or more.
    zh: 上下行最小吞吐量均不低于 512 kb/s，测量不少于 30 min。
  - id: "1.1.5.2.item3.broadband"
    roles: [cab-radio]
    method: evidence
    reason: The probe adds no broadband traffic; repeat the measurement under such load.
    reasonZh: 探针不产生宽带业务，需在宽带业务运行时重复测量。
    en: Broadband traffic does not take away from that throughput.
    zh: 宽带业务并行时，该吞吐量不受影响。
  - id: "1.1.5.2.item4.1"
    roles: [cab-radio]
    en: Of 200 or more train number checks, at least 99.99 % arrive.
    zh: 车次号校核信息发送不少于 200 次，成功率不低于 99.99%。
    untested: That they are sent as the railway's specification of the train number check system lays down. Its text was not available.
    untestedZh: 发送方式是否符合车次号校核信息传送系统的技术规定；该文件未能取得。
  - id: "1.1.5.2.item4.2"
    roles: [cab-radio]
    en: Of 200 or more dispatch orders, sent at least 60 s apart, at least 99.99 % arrive.
    zh: 调度命令以不小于 60 s 的间隔发送不少于 200 次，成功率不低于 99.99%。
  - id: "1.1.5.2.item4.3"
    roles: [cab-radio]
    method: evidence
    reason: The record does not define ATO messages, so the suite cannot send any; see the ATO test report.
    reasonZh: 记录未定义 ATO 信息，本套件无法发送，需查阅 ATO 测试报告。
    en: Of 200 or more ATO messages, at least 99.99 % arrive.
    zh: ATO 信息发送不少于 200 次，成功率不低于 99.99%。
  - id: "1.1.5.2.item4.3.stand-in"
    roles: [cab-radio]
    level: informative
    en: Packets of 128 bytes, which stand in for ATO messages, arrive as reliably. The record does not ask for this.
    zh: 代替 ATO 信息的 128 字节数据包达到同样的成功率。记录对此未作要求。
  - id: "1.2"
    roles: [cab-radio]
    method: none
    reason: It is a rule for organising the trial, not for a device.
    reasonZh: 属于试验组织规定，不针对设备。
    en: The vendors sign off the set-up before each round and restore the site afterwards. Those of the core network see to the radio environment and tune the network.
    zh: 各厂家在每轮试验前签认试验环境，结束后恢复现场；核心网厂家负责无线环境和网络优化。

# T/CAMET 04018.1, paraphrased: what binds only the wayside ATP. Level "shall" and method "test" unless stated.
document: "04018.1"
interface: vobc-zc
requirements:
  - id: "5.1.wayside"
    roles: [zc]
    seenIn: ["04018.1:8.7.1"]
    untested: Converging routes.
    untestedZh: 汇合进路。
    en: The wayside ATP keeps trains apart.
    zh: 地面 ATP 承担列车间隔控制。
  - id: "5.2.wayside"
    roles: [zc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: The wayside equipment works round the clock, all week, without a break.
    zh: 地面设备能够每周 7 天全天候连续工作。
  - id: "5.6.wayside"
    roles: [zc]
    en: Trains of fixed formation are served in either direction.
    zh: 两个运行方向的固定编组列车均可获得授权。
  - id: "5.9"
    roles: [zc]
    level: should
    en: Trains are located both from their reports and from train detection.
    zh: 同时依据位置报告和占用检测确定列车位置。
  - id: "5.11.a.wayside"
    roles: [zc]
    en: At CBTC level trains are spaced by moving block.
    zh: CBTC 级别按移动闭塞控制列车间隔。
  - id: "5.14.wayside"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.table4.turnback-button"]
    untested: "All but passing on the button's state: the routes, the lamp and the authorities of a whole unattended run."
    untestedZh: 除转发按钮状态以外的部分：无人折返全过程的进路、表示灯和授权。
    en: The wayside supports unattended turnback.
    zh: 地面设备支持无人自动折返。
  - id: "5.16.wayside"
    roles: [zc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The wayside clock can be checked against the ATS.
    zh: 地面设备能与 ATS 对时。
  - id: "6.4"
    roles: [zc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Heat and cold meet class 3 of TB/T 2953—2015 or better.
    zh: 高低温性能达到 TB/T 2953—2015 第 3 类。
  - id: "6.5"
    roles: [zc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Vibration meets TB/T 2846.
    zh: 振动性能符合 TB/T 2846。
  - id: "7.2.2"
    roles: [zc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: Wayside MTBF is at least 100 000 h.
    zh: 地面设备 MTBF 不低于 10 万小时。
  - id: "7.3.2.b"
    roles: [zc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: MTTR is at most 45 min for equipment in stations.
    zh: 车站设备 MTTR 不超过 45 min。
  - id: "7.3.2.c"
    roles: [zc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: MTTR is at most 4 h for equipment by the track.
    zh: 轨旁设备 MTTR 不超过 4 h。
  - id: "7.5.1.a.wayside"
    roles: [zc]
    untested: Commands other than that to set a restriction.
    untestedZh: 设置临时限速以外的命令。
    en: A command to the wayside starts to be carried out within 1 s.
    zh: 对地面设备的命令在 1 s 内开始执行。
  - id: "8.3.1"
    roles: [zc]
    en: "The ATS can set and lift temporary restrictions."
    zh: ATS 可设置、取消临时限速。
  - id: "8.3.1.stored"
    roles: [zc]
    en: Temporary restrictions are stored automatically.
    zh: 临时限速信息自动保存。
  - id: "8.3.3"
    roles: [zc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The equipment that manages restrictions is in constant contact with the ATS.
    zh: 管理临时限速的设备与 ATS 持续通信。
  - id: "8.3.4"
    roles: [zc]
    en: After a restart, restrictions work normally only once an operator has confirmed the stored or initial values at the ATS.
    zh: 重启后，须经人工在 ATS 上确认存储值或初始值，临时限速功能才恢复正常。
  - id: "8.4.1.a"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.table4.direction"]
    en: The authority follows from the train's position and direction.
    zh: 授权依据列车位置和方向确定。
  - id: "8.4.1.b"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.table4.note-c.2.red-signal", "04011.2:5.4.2.1.table4.overlap"]
    untested: A point that lies for another route, as the tracks of a profile do not branch.
    untestedZh: 道岔开向其他进路的情形（配置文件中的线路没有分支）。
    en: The authority follows from routes, section locking and its direction, points, overlaps and signals.
    zh: 授权依据进路、区段锁闭及其方向、道岔、保护区段和信号机状态确定。
  - id: "8.4.1.c"
    roles: [zc]
    en: The authority respects the worst-case rear of an equipped train ahead.
    zh: 授权受前方装备列车最不利车尾位置限制。
  - id: "8.4.1.d"
    roles: [zc]
    en: The authority respects the area occupied by an unequipped or failed train ahead, and its worst-case rear.
    zh: 授权受前方未装备或故障列车的占用区边界及最不利车尾位置限制。
  - id: "8.4.1.e"
    roles: [zc]
    method: evidence
    reason: Such authorities travel by balise, not over the link under test.
    reasonZh: 此类授权经应答器传送，不经被测接口。
    en: Under fixed or quasi-moving block the authority respects block boundaries.
    zh: 固定或准移动闭塞下，授权受闭塞分区边界限制。
  - id: "8.4.1.f"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.table4.psd", "04011.2:5.4.2.1.table4.esb"]
    en: The authority takes in the state of platform emergency stops and platform doors.
    zh: 授权计入站台紧急关闭和站台门状态。
  - id: "8.4.1.g"
    roles: [zc]
    en: The authority stops at a buffer stop.
    zh: 授权不越过车挡前端。
  - id: "8.4.1.h"
    roles: [zc]
    en: The authority stops at a blocked section.
    zh: 授权不进入封锁区段。
  - id: "8.4.2"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.cyclic"]
    en: Authorities are worked out and sent cyclically.
    zh: 周期计算并发送授权。
  - id: "8.4.3"
    roles: [zc]
    en: Before a train goes up to CBTC level, the wayside makes sure that no other train is within its authority.
    zh: 列车升至 CBTC 级别前，地面确认其授权范围内无其他列车。
  - id: "8.4.6.b"
    roles: [zc]
    rules: [delay]
    en: At CBTC level the wayside goes to a safe state when a train's information is too old.
    zh: CBTC 级别下，车载信息超时则地面导向安全。
  - id: "8.7.1"
    roles: [zc]
    seenIn: ["04018.1:8.4.1.c", "04018.1:8.4.1.d"]
    untested: Converging routes, and a train ahead that has lost its integrity.
    untestedZh: 汇合进路，以及前车丢失完整性的情形。
    en: Every train in the CBTC area is kept apart from the others.
    zh: CBTC 区域内所有列车均得到安全分隔。
  - id: "8.7.2"
    roles: [zc]
    seenIn: ["04018.1:8.4.1.b", "04018.1:8.4.1.c"]
    en: Authorities come from line data and the interlocking's routes, and keep a safe distance between trains.
    zh: 依据线路数据和联锁进路确定运行权限，并保持安全间隔。
  - id: "8.7.3"
    roles: [zc]
    seenIn: ["04018.1:8.4.1.c"]
    en: Occupancy and train positions are watched continuously and automatically.
    zh: 连续自动地检测轨道占用和列车位置。
  - id: "8.7.4"
    roles: [zc]
    en: Separation assumes that the train ahead can stop dead.
    zh: 按前车瞬间停车（撞硬墙）原则分隔列车。
  - id: "8.7.5.wayside"
    roles: [zc]
    untested: That a train in RM may close up to rescue it.
    untestedZh: 后续列车能否以 RM 模式接近救援。
    en: CBTC trains behind a failed train are protected from it, and a train in RM may approach it for a rescue.
    zh: 对故障列车后方的 CBTC 列车实施防护，并允许后续列车以 RM 模式接近救援。
  - id: "8.7.6.a"
    roles: [zc]
    level: may
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: Unequipped and failed trains may be spaced by train detection or by operating rules.
    zh: 未装备或故障列车的间隔可靠占用检测或运营规程保证。
  - id: "8.7.6.b"
    roles: [zc]
    en: Behind an unequipped or failed train the authority ends no later than its area's boundary and its worst-case rear. The text letters this item a) too.
    zh: 未装备或故障列车之后，授权至多到其所在区域边界及最不利车尾位置（原文此项也编为 a）。
  - id: "8.7.6.b.free-section"
    roles: [zc]
    level: should
    untested: A train ahead whose ATP has failed. Only an unequipped one is tried.
    untestedZh: 前车 ATP 故障的情形；仅测试未装备列车。
    en: One clear detection section is left behind such a train.
    zh: 与该类列车之间留出一个空闲检测区段。
  - id: "8.7.7.wayside"
    roles: [zc]
    en: A following train is protected from the rolling back of the train ahead.
    zh: 防护前车退行对后车的影响。
  - id: "8.7.8.departure"
    roles: [zc]
    en: When a hold closes the starting signal, no authority lets the train leave.
    zh: 扣车关闭出站信号机时，不发出允许出站的授权。
  - id: "8.7.8.arrival"
    roles: [zc]
    en: A hold set while a train runs in does not hinder its arrival.
    zh: 进站途中设置扣车不妨碍列车进站。
  - id: "8.10.3.wayside"
    roles: [zc]
    method: evidence
    reason: The check and its result for the staff are on no interface that the suite plays.
    reasonZh: 该检查及向维护人员提供的结果不经过本套件模拟的任何接口。
    en: Before a train enters the CBTC area, the wayside ATP and its trackside equipment are checked, and the staff are given the result.
    zh: 列车进入 CBTC 区域前，检查 ATP 地面设备及相应轨旁设备，并向操作维护人员提供结果。
  - id: "8.15.1"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.table4.esb"]
    en: Platform emergency stop buttons are supervised.
    zh: 监督站台紧急停车按钮。
  - id: "8.15.2.wayside"
    roles: [zc]
    seenIn: ["04011.2:5.4.2.1.table4.esb"]
    en: A pressed emergency stop is passed on to trains.
    zh: 把紧急停车按钮按下的信息发给列车。
  - id: "8.16.1.wayside"
    roles: [zc]
    en: The wayside raises an alarm when contact with a train is lost for too long.
    zh: 车地通信中断超限时地面报警。
  - id: "8.16.1.wayside-failure"
    roles: [zc]
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: The wayside detects its own failures and raises an alarm.
    zh: 地面设备自动检测自身故障并报警。
  - id: "8.18.1.a.wayside"
    roles: [zc]
    en: Losing a train's link raises an alarm and leads to a safe state.
    zh: 与车载通信故障时报警并导向安全。
  - id: "8.18.1.b"
    roles: [zc]
    en: Losing the interlocking's link raises an alarm and leads to a safe state.
    zh: 与联锁通信故障时报警并导向安全。
  - id: "8.18.1.c"
    roles: [zc]
    en: Losing a neighbouring wayside unit's link raises an alarm and leads to a safe state.
    zh: 与相邻地面设备通信故障时报警并导向安全。
  - id: "8.18.2"
    roles: [zc]
    method: evidence
    reason: The standard does not say which failures have to be recognised.
    reasonZh: 标准未规定须判定哪些故障。
    en: An axle counter failure that the ATP can recognise does not disturb CBTC trains.
    zh: ATP 能判定的计轴故障不影响 CBTC 列车运营。
  - id: "8.18.5.wayside"
    roles: [zc]
    en: The wayside tells communicating trains from others and lets both share the line.
    zh: 地面区分通信与非通信列车，支持二者混跑。
  - id: "8.19.1.wayside"
    roles: [zc]
    untested: AM on separate connections.
    untestedZh: 不共用安全连接时的 AM 模式。
    en: In CM and AM, a train that changes ends in a turnback area keeps an authority, so that it is not downgraded.
    zh: CM 和 AM 模式下，列车在折返区换端后仍获得授权，不致降级。
  - id: "9.2.1"
    roles: [zc]
    level: should
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The link between ATS and wayside uses IP.
    zh: ATS 与地面设备间基于 IP 传输。
  - id: "9.2.2"
    roles: [zc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: ATS and wayside talk cyclically, on events, or both.
    zh: ATS 与地面设备间周期或事件触发通信。
  - id: "9.2.3.table5.power-on"
    roles: [zc]
    untested: The messages between ATS and ZC. The suite sees only what the bench makes of them, and the authorities.
    untestedZh: ATS 与 ZC 之间的报文本身；本套件只能看到测试台给出的结果和授权。
    en: The ATS confirms the restrictions after power-on.
    zh: ATS 确认上电后的临时限速。
  - id: "9.2.3.table5.two-step"
    roles: [zc]
    untested: The messages between ATS and ZC. The suite sees only what the bench makes of them, and the authorities.
    untestedZh: ATS 与 ZC 之间的报文本身；本套件只能看到测试台给出的结果和授权。
    en: A restriction is set or lifted by a first and a second command.
    zh: 临时限速经一次、二次两条命令设置或取消。
  - id: "9.2.3.table5.time"
    roles: [zc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The ATS sends the time.
    zh: ATS 发送校时信息。
  - id: "9.2.4.table6.power-on"
    roles: [zc]
    untested: The messages between ATS and ZC, and that the request comes with the stored or initial restrictions.
    untestedZh: ATS 与 ZC 之间的报文本身，以及申请时是否上传存储或初始的临时限速。
    en: After power-on the wayside sends the ATS its stored or initial restrictions, and asks it to confirm them.
    zh: 上电后地面向 ATS 上传存储或初始的临时限速并申请确认。
  - id: "9.2.4.table6.two-step"
    roles: [zc]
    untested: The messages between ATS and ZC. The suite sees only what the bench makes of them, and the authorities.
    untestedZh: ATS 与 ZC 之间的报文本身；本套件只能看到测试台给出的结果和授权。
    en: The wayside acknowledges both commands.
    zh: 地面对两次命令分别确认。
  - id: "9.2.4.table6.status"
    roles: [zc]
    untested: The messages between ATS and ZC. The suite sees only what the bench makes of them, and the authorities.
    untestedZh: ATS 与 ZC 之间的报文本身；本套件只能看到测试台给出的结果和授权。
    en: The wayside tells the ATS each restriction in force, with its stretch and speed.
    zh: 地面向 ATS 报告全部生效限速的区段和限速值。
  - id: "9.2.4.table6.time"
    roles: [zc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The wayside sends time information to the ATS.
    zh: 地面向 ATS 发送校时信息。
  - id: "9.5.1.ip"
    roles: [zc]
    level: should
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The link between interlocking and wayside uses IP.
    zh: 联锁与地面设备间基于 IP 传输。
  - id: "9.5.1.safety"
    roles: [zc]
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: Transmission between interlocking and wayside is safe.
    zh: 联锁与地面设备间传输保证安全性。
  - id: "9.5.2"
    roles: [zc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: Interlocking and wayside talk cyclically, on events, or both.
    zh: 联锁与地面设备间周期或事件触发通信。
  - id: "9.5.3.table11"
    roles: [zc]
    seenIn: ["04018.1:8.4.1.b", "04018.1:8.4.1.f", "04011.2:5.4.2.1.table4.turnback-button"]
    untested: The messages between interlocking and ZC. The suite sees only what the bench sets, and the authorities.
    untestedZh: 联锁与 ZC 之间的报文本身；本套件只能看到测试台的设置和授权。
    en: The wayside takes section states, the turnback button, platform doors, emergency stops and routes from the interlocking.
    zh: 地面从联锁获得区段、无人折返按钮、站台门、紧急关闭和进路信息。
  - id: "9.5.4.table12"
    roles: [zc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The wayside tells the interlocking of approaching trains, logical sections, standstill, signals passed and turnback indication.
    zh: 地面向联锁发送列车接近、逻辑区段、停稳、跨压和无人折返指示信息。
  - id: "10.1.3"
    roles: [zc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Wayside emission and immunity meet GB/T 24338.5.
    zh: 地面设备发射与抗扰度符合 GB/T 24338.5。
  - id: "10.2"
    roles: [zc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Indoor equipment is protected from lightning to GB/T 50343.
    zh: 室内设备防雷符合 GB/T 50343。
  - id: "10.3.1"
    roles: [zc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: Outdoor metal housings are earthed, and never through the rails.
    zh: 室外金属壳体接地，且不得以钢轨作地线。
  - id: "11.1.1"
    roles: [zc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The wayside is a first-class load with two independent supplies.
    zh: 地面设备按一级负荷由两路独立电源供电。
  - id: "11.1.2"
    roles: [zc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The wayside has its own supply and distribution panels, and a UPS.
    zh: 地面设备使用专用电源屏、配电屏和 UPS。
  - id: "A.1.wayside-records"
    roles: [zc]
    method: evidence
    reason: Logs are in the vendor's own form, and span days.
    reasonZh: 记录格式由厂商自定，且跨越多日。
    en: Wayside logs cover at least 720 h.
    zh: 地面记录至少保存 720 h。
  - id: "A.1.capacity"
    roles: [zc]
    en: One wayside unit handles at least 30 trains.
    zh: 单套地面设备至少处理 30 列车。
  - id: "A.1.uplink-delay"
    roles: [zc]
    untested: The line's own radio network, which the bench does not have; see A.1.network-delay.
    untestedZh: 线路实际无线网络上的延时（测试台不含无线网络），见 A.1.network-delay。
    en: Information from a train reaches the wayside within 2 s.
    zh: 车到地的信息延时不超过 2 s。
  - id: "A.1.downlink-delay"
    roles: [zc]
    untested: The line's own radio network, which the bench does not have; see A.1.network-delay.
    untestedZh: 线路实际无线网络上的延时（测试台不含无线网络），见 A.1.network-delay。
    en: Information from the wayside reaches a train within 2 s.
    zh: 地到车的信息延时不超过 2 s。

# T/CAMET 04018.1, paraphrased: what binds both ends of a link. Level "shall" and method "test" unless stated.
document: "04018.1"
interface: vobc-zc
requirements:
  - id: "5.7"
    roles: [zc, vobc]
    level: may
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: Trains of different formations and directions may be mixed.
    zh: 可支持不同编组、不同方向的列车混跑。
  - id: "5.8"
    roles: [zc, vobc]
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: Trains that perform differently can share the line.
    zh: 性能不同的列车能够共线运行。
  - id: "5.17"
    roles: [zc, vobc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: On-board equipment stays within the vehicle gauge, and wayside equipment outside the equipment gauge.
    zh: 车载设备不超出车辆限界，地面设备不侵入设备限界。
  - id: "6.6"
    roles: [zc, vobc]
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: In a special environment the equipment stays safe and reliable, with extra measures if need be.
    zh: 特殊环境下仍安全可靠，必要时采取附加措施。
  - id: "7.1.1"
    roles: [zc, vobc]
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: Equipment with a safety function reaches SIL 4.
    zh: 承担安全功能的设备达到 SIL4。
  - id: "7.1.2"
    roles: [zc, vobc]
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: The design is fail-safe.
    zh: 设计遵循故障—安全原则。
  - id: "7.1.3"
    roles: [zc, vobc]
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: The architecture is double 2-out-of-2 or 2-out-of-3, as GB/T 20438.6 defines them.
    zh: 采用 GB/T 20438.6 定义的二乘二取二或三取二结构。
  - id: "7.1.4"
    roles: [zc, vobc]
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: Safety-related transmission meets GB/T 24339.1 and 24339.2.
    zh: 安全信息传输符合 GB/T 24339.1 和 24339.2。
  - id: "7.2.3"
    roles: [zc, vobc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: Availability is at least 99.99 %.
    zh: 可用性达到 99.99%。
  - id: "7.2.4"
    roles: [zc, vobc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: The design life is 15 years.
    zh: 按 15 年寿命设计。
  - id: "7.3.1"
    roles: [zc, vobc]
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: Self-diagnosis or remote diagnosis shortens repairs.
    zh: 以自诊断或远程诊断缩短修复时间。
  - id: "7.3.3"
    roles: [zc, vobc]
    method: evidence
    reason: Logs are in the vendor's own form, and span days.
    reasonZh: 记录格式由厂商自定，且跨越多日。
    en: Operation is logged with date and time, for as long as Table A.1 says.
    zh: 记录带日期时间的运行数据，保存时长见表 A.1。
  - id: "7.3.4"
    roles: [zc, vobc]
    method: evidence
    reason: Logs are in the vendor's own form, and span days.
    reasonZh: 记录格式由厂商自定，且跨越多日。
    en: Logs can be shown and printed in readable form, and passed to the ATS or other subsystems.
    zh: 记录可按可读格式输出、打印，并可传给 ATS 等子系统。
  - id: "7.4"
    roles: [zc, vobc]
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: Design headway and journey speed allow for line, layout, train, dwell, driver, measuring accuracy, authority resolution, update rates, delays and response times (items a to j).
    zh: 设计追踪间隔和旅行速度计入线路、配线、列车、站停、司机、测量精度、授权分辨率、更新频率、延迟和响应时间（a～j 项）。
  - id: "8.1.6"
    roles: [zc, vobc]
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: Balises are laid so that trains are located before entering from transfer tracks, links, platforms and sidings, read the true aspect at intermittent level, and are relocated where lines diverge (items a to e).
    zh: 应答器布置保证列车由转换轨、联络线、站台和停车线进入前完成定位，点式下读到与地面一致的显示，并在分歧处重定位（a～e 项）。
  - id: "8.17.3.a"
    roles: [zc, vobc]
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: Where a depot is not wholly supervised there is a mode change area at its border, equipped like the supervised area.
    zh: 段场未全部纳入监控时，在分界处设模式转换区，其设备与监控区一致。
  - id: "9.3.1"
    roles: [ats, vobc]
    level: should
    interface: vobc-ats
    method: none
    reason: The suite speaks only IP, so no device that it can reach could fail this.
    reasonZh: 本套件只使用 IP 通信，凡能接入的设备都不会违反此条。
    en: The link between ATS and train uses IP.
    zh: ATS 与车载间基于 IP 传输。
  - id: "9.3.2"
    roles: [ats, vobc]
    interface: vobc-ats
    method: none
    reason: Each way is allowed. T/CAMET 04011.2 says which messages are cyclic.
    reasonZh: 各种方式均被允许；哪些报文须周期发送见 T/CAMET 04011.2。
    en: ATS and train talk cyclically, on events, or both.
    zh: ATS 与车载间周期或事件触发通信。
  - id: "9.3.3.table7"
    roles: [ats, vobc]
    interface: vobc-ats
    seenIn:
      - "04011.2:6.3.2.2.1"
      - "04011.2:6.3.2.2.2.cyclic"
      - "04011.2:6.3.2.2.2.table19.identity"
      - "04011.2:6.3.2.2.2.table19.skip-platform"
      - "04011.2:6.3.2.2.2.table19.note-b.1.run-adjustment"
      - "04011.2:6.3.2.2.2.table19.note-b.3"
      - "04011.2:6.3.2.2.2.table19.note-b.4"
      - "04011.2:6.3.2.2.2.table19.note-c.6"
      - "04011.2:6.3.2.2.2.table19.note-c.7"
      - "04011.2:6.3.2.3.1.table22.note.echo"
    en: The ATS sends the train its run identity, destination, next station, regulation commands (hold, skip, dwell time, and run time or level) and the time.
    zh: ATS 向车载发送运营识别、目的地、下一站、运营调整（扣车、跳停、站停时间、区间运行时间或等级）和校时信息。
  - id: "9.3.4.table8"
    roles: [ats, vobc]
    interface: vobc-ats
    seenIn: ["04011.2:6.3.2.3.2.cyclic", "04011.2:6.3.2.3.2.table23.state", "04011.2:6.3.2.3.3.cyclic"]
    en: "The train sends the ATS its speed and direction, level and mode, door state, standstill and alarms."
    zh: 车载向 ATS 发送速度方向、级别模式、车门状态、停稳和报警信息。
  - id: "9.3.4.table8.time"
    roles: [vobc]
    interface: vobc-ats
    method: evidence
    reason: No message shows the clock of the VOBC.
    reasonZh: 没有报文体现 VOBC 的时钟。
    en: "The train sends the ATS time information."
    zh: 车载向 ATS 发送校时信息。
  - id: "9.4.1.ip"
    roles: [zc, vobc]
    level: should
    method: none
    reason: The suite reaches the device only over IP, so no test of it could fail.
    reasonZh: 本套件只能经 IP 与设备通信，该项测试不可能失败。
    en: The link between train and wayside uses IP.
    zh: 车地间基于 IP 传输。
  - id: "9.4.1.safety"
    roles: [zc, vobc]
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: Transmission between train and wayside is safe.
    zh: 车地间数据传输保证安全性。
  - id: "9.4.2"
    roles: [zc, vobc]
    method: none
    reason: Every way of sending conforms. T/CAMET 04011.2 settles it for each message.
    reasonZh: 任一发送方式均符合；各报文的发送方式由 T/CAMET 04011.2 规定。
    en: Train and wayside talk cyclically, on events, or both.
    zh: 车地间周期或事件触发通信。
  - id: "9.4.3.table9"
    roles: [vobc]
    formerRoles: [zc]
    seenIn: ["04011.2:5.4.3.1.table10.state", "04011.2:5.4.3.1.table10.direction", "04011.2:5.4.3.1.table10.mode"]
    en: The train sends its position with its error, speed and direction, standstill, level and mode, and integrity.
    zh: 车载发送位置及误差、速度方向、停稳、级别模式和完整性。
  - id: "9.4.4.table10"
    roles: [zc]
    formerRoles: [vobc]
    en: The wayside sends the authority, temporary restrictions and the turnback button's state.
    zh: 地面发送移动授权、临时限速和无人折返按钮状态。
  - id: "9.6.1.ip"
    roles: [ci, vobc]
    level: should
    interface: vobc-ci
    method: none
    reason: The suite speaks only IP, so no device that it can reach could fail this.
    reasonZh: 本套件只使用 IP 通信，凡能接入的设备都不会违反此条。
    en: The link between interlocking and train uses IP.
    zh: 联锁与车载间基于 IP 传输。
  - id: "9.6.1.safety"
    roles: [ci, vobc]
    interface: vobc-ci
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: Transmission between interlocking and train is safe.
    zh: 联锁与车载间传输保证安全性。
  - id: "9.6.2"
    roles: [ci, vobc]
    interface: vobc-ci
    method: none
    reason: Each way is allowed. T/CAMET 04011.2 says which messages are cyclic.
    reasonZh: 各种方式均被允许；哪些报文须周期发送见 T/CAMET 04011.2。
    en: Interlocking and train talk cyclically, on events, or both.
    zh: 联锁与车载间周期或事件触发通信。
  - id: "9.6.3.table13"
    roles: [ci, vobc]
    interface: vobc-ci
    seenIn: ["04011.2:7.3.3.2.table39.doors"]
    en: The interlocking tells the train whether the platform doors are closed and locked.
    zh: 联锁向车载发送站台门是否关闭锁闭。
  - id: "9.6.4.table14"
    roles: [ci, vobc]
    interface: vobc-ci
    seenIn: ["04011.2:7.3.2.1.doors"]
    en: The train sends platform door commands to the interlocking.
    zh: 车载向联锁发送站台门命令。
  - id: "10.1.1"
    roles: [zc, vobc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Disturbance, emitted or received, is suppressed from design through to use.
    zh: 从设计到运用各阶段均抑制自身及外来电磁骚扰。
  - id: "A.1.network-delay"
    roles: [zc, vobc]
    method: evidence
    reason: The bench has no radio network.
    reasonZh: 测试台不含无线网络。
    en: Both delays of 2 s hold over the line's own radio network.
    zh: 在线路实际无线网络上，两个方向的延时均不超过 2 s。

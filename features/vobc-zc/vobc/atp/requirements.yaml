# T/CAMET 04018.1, paraphrased: what binds only the on-board ATP. Level "shall" and method "test" unless stated.
document: "04018.1"
interface: vobc-zc
requirements:
  - id: "5.1.onboard"
    roles: [vobc]
    seenIn: ["04018.1:8.2.4", "04018.1:8.13.1"]
    en: "The on-board ATP keeps the train safe: spacing, overspeed protection and door supervision."
    zh: 车载 ATP 保障行车安全，承担间隔控制、超速防护和车门监控。
  - id: "5.2.onboard"
    roles: [vobc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: The on-board equipment can work 24 hours a day.
    zh: 车载设备能够全天 24 h 工作。
  - id: "5.3.both-ends"
    roles: [vobc]
    level: should
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: Each end of a train has its own on-board ATP.
    zh: 列车两端各配一套车载 ATP。
  - id: "5.3.redundancy"
    roles: [vobc]
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: The two ends back each other up, unless each is a 2-out-of-3 or double 2-out-of-2 platform.
    zh: 两端设备互为冗余；两端均为三取二或二乘二取二平台时可免。
  - id: "5.4"
    roles: [vobc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The desk has buttons, lamps and a colour LCD of at least 640 × 480 pixels.
    zh: 司机台配有按钮、指示灯及不低于 640×480 的彩色液晶屏。
  - id: "5.5"
    roles: [vobc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The controls include a mode selector, a turnback button with its lamp, an acknowledge button and a cut-out switch.
    zh: 操作器件含模式选择、带灯的自动折返按钮、确认按钮和切除开关。
  - id: "5.6.onboard"
    roles: [vobc]
    en: A train of fixed formation is protected in either direction.
    zh: 固定编组列车在两个运行方向上均受防护。
    untested: "In the other direction the end of the authority is tried, and under their own clauses two limits, the emergency stop and the door side. The rest is not."
    untestedZh: "反方向测试授权终点，并在各自条款下测试两种限速、紧急停车按钮和开门侧；其余未测试。"
  - id: "5.10"
    roles: [vobc]
    en: Passing from one wayside area to the next does not disturb the run.
    zh: 跨越地面设备控制区时列车运行不受影响。
  - id: "5.11.a.onboard"
    roles: [vobc]
    en: At CBTC level, the normal one, the train is supervised all the time against a continuous speed curve.
    zh: 正常的 CBTC 级别下，按连续速度曲线实时监督列车。
  - id: "5.11.b"
    roles: [vobc]
    en: At the intermittent fallback level, fixed blocks are supervised against a continuous speed curve.
    zh: 点式降级级别下，基于固定闭塞按连续速度曲线监督。
    untested: At that level the end of the block is tried, but no speed limit.
    untestedZh: 该级别下仅测试闭塞分区终点，未测试限速。
  - id: "5.11.c"
    roles: [vobc]
    en: At the interlocking fallback level the restricted manual speed is enforced.
    zh: 联锁降级级别下，对限制人工驾驶进行速度防护。
  - id: "5.12"
    roles: [vobc]
    en: RM and CM are offered, and AM too where ATO is fitted.
    zh: 具备 RM、CM 模式；装有 ATO 时还具备 AM 模式。
  - id: "5.13"
    roles: [vobc]
    en: The ATP can be cut out, and then leaves the train to the driver.
    zh: ATP 可被切除，切除后不再防护，由司机按规程驾驶。
  - id: "5.14.onboard"
    roles: [vobc]
    en: "Unattended, the train runs into the turnback track and starts out of it."
    zh: 列车能够无人驶入折返线并起动折出。
  - id: "5.14.completion"
    roles: [vobc]
    method: evidence
    reason: It depends on the project's layout, and the bench has one path of track.
    reasonZh: 取决于工程线路布置，而测试台只有一条径路。
    en: "An unattended turnback is completed at the departure platform."
    zh: 无人自动折返能够完成至发车站台。
  - id: "5.15"
    roles: [vobc]
    en: Overspeed is prevented in a depot or yard worked with train movements.
    zh: 按列车方式作业的车辆段、停车场内有超速防护。
  - id: "5.16.onboard"
    roles: [vobc]
    interface: vobc-ats
    method: evidence
    reason: No message shows the clock of the VOBC.
    reasonZh: 没有报文体现 VOBC 的时钟。
    en: The on-board clock can be checked against the ATS.
    zh: 车载设备能与 ATS 对时。
  - id: "6.1"
    roles: [vobc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: The environmental conditions of GB/T 25119—2010 chapter 4 are met.
    zh: 符合 GB/T 25119—2010 第 4 章的环境条件。
  - id: "6.2"
    roles: [vobc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Shock and vibration meet GB/T 21563.
    zh: 冲击与振动符合 GB/T 21563。
  - id: "6.3.a"
    roles: [vobc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Cabinet equipment inside the car is IP50 or better.
    zh: 车内机柜设备达到 IP50。
  - id: "6.3.b"
    roles: [vobc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: The display on the desk is IP32 or better.
    zh: 司机台 MMI 达到 IP32。
  - id: "6.3.c"
    roles: [vobc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: Equipment outside the car is IP65 or better.
    zh: 车外设备达到 IP65。
  - id: "7.1.2.brake-command"
    roles: [vobc]
    en: To be fail-safe, the VOBC does not take a brake command that Table 4 of T/CAMET 04011.2 does not define for "no command".
    zh: 按故障—安全原则，VOBC 不把 T/CAMET 04011.2 表 4 未定义的紧急制动命令当作“无命令”。
  - id: "7.1.2.aspect"
    roles: [vobc]
    en: To be fail-safe, the VOBC does not take an aspect that Table 4 of T/CAMET 04011.2 does not define for the permissive one.
    zh: 按故障—安全原则，VOBC 不把 T/CAMET 04011.2 表 4 未定义的信号机状态当作允许信号。
  - id: "7.2.1"
    roles: [vobc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: On-board MTBF is at least 100 000 h.
    zh: 车载设备 MTBF 不低于 10 万小时。
  - id: "7.3.2.a"
    roles: [vobc]
    method: evidence
    reason: It takes reliability analysis or field data.
    reasonZh: 须依据可靠性分析或现场数据。
    en: On-board MTTR is at most 30 min.
    zh: 车载设备 MTTR 不超过 30 min。
  - id: "7.5.1.a.onboard"
    roles: [vobc]
    en: A control command starts to be carried out within 1 s.
    zh: 控制命令在 1 s 内开始执行。
    untested: Only the ZC's brake command is timed, not the commands of the ATS or the driver.
    untestedZh: 仅测量 ZC 的紧急制动命令，未测量 ATS 或司机的命令。
  - id: "7.5.1.b"
    roles: [vobc]
    en: Information from the wayside is processed within 0.75 s of its arrival.
    zh: 地面信息到达后 0.75 s 内处理完毕。
    untested: A shortened authority and the states of platform doors and emergency stop are timed, but nothing from the CI, the ATS or a balise.
    untestedZh: 仅测量授权回撤及站台门、紧急停车按钮状态，未测量来自 CI、ATS 或应答器的信息。
  - id: "7.5.1.c"
    roles: [vobc]
    en: The emergency brake is commanded within 0.75 s of detecting a failure that affects safety.
    zh: 识别出危及安全的故障后 0.75 s 内命令紧急制动。
    untested: Lost integrity and a failed ATP are tried, and no other failure.
    untestedZh: 仅测试完整性丢失和 ATP 故障，未测试其他故障。
  - id: "7.5.2"
    roles: [vobc]
    en: Start-up from power-on takes less than 60 s.
    zh: 上电后不到 60 s 完成启动。
  - id: "8.1.1"
    roles: [vobc]
    en: In the CBTC area the train's speed, direction and the position of both ends are known.
    zh: 在 CBTC 区域内确定列车速度、方向及两端位置。
  - id: "8.1.2"
    roles: [vobc]
    en: "An open circuit in the speed measurement is detected."
    zh: 测速系统实行断路检查。
  - id: "8.1.2.redundancy"
    roles: [vobc]
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: "Speed is measured redundantly, and the results are checked against each other."
    zh: 冗余测速，结果相互校验。
  - id: "8.1.3"
    roles: [vobc]
    seenIn: ["04018.1:A.1.speed-resolution", "04018.1:A.1.speed-error"]
    en: Speed resolution and accuracy meet Table A.1.
    zh: 测速分辨率和精度达到表 A.1。
  - id: "8.1.4"
    roles: [vobc]
    en: On entering the area or after a failure, the train locates itself from balises.
    zh: 进入区域或故障恢复后，凭应答器自动完成初始定位。
    untested: The position is lost at the entry to the area; a recovery from a failure elsewhere is not tried.
    untestedZh: 仅在区域入口处丢失定位后测试，未测试在其他位置从故障恢复。
  - id: "8.1.5"
    roles: [vobc]
    en: "Slip and slide are detected, and do not falsify the position."
    zh: 检测空转、打滑，且不因此得出错误位置。
    untested: "That the error is corrected, where the VOBC gives its position up. The detection itself shows only on the display (8.20.3)."
    untestedZh: "VOBC 放弃定位时未验证误差修正；检测功能本身仅通过界面显示（8.20.3）观察。"
  - id: "8.1.5.speed"
    roles: [vobc]
    method: evidence
    reason: The standard sets no accuracy for the time that the wheels slip or slide.
    reasonZh: 标准未规定空转、打滑期间的测速精度。
    en: "The error that slip and slide cause in the speed is corrected."
    zh: 修正空转、打滑造成的速度误差。
  - id: "8.1.7"
    roles: [vobc]
    level: should
    en: Where wheels measure distance, their diameter is compensated automatically.
    zh: 以车轮测距时自动补偿轮径。
  - id: "8.1.8"
    roles: [vobc]
    seenIn: ["04018.1:A.1.zero-speed"]
    en: Zero speed is detected as Table A.1 defines it.
    zh: 按表 A.1 的判据检测零速。
    untested: The 2 s are timed, but the 1 km/h lie within the error that the speed may have.
    untestedZh: 已测量 2 s 的持续时间；1 km/h 的门限小于允许的测速误差，未能验证。
  - id: "8.2.1"
    roles: [vobc]
    seenIn: ["04018.1:8.2.4"]
    en: A continuous speed-distance braking model prevents overspeed and keeps the train's distance.
    zh: 以连续的速度—距离制动模型防止超速、保持间隔。
  - id: "8.2.2"
    roles: [vobc]
    en: "The model's allowances, taken together, stop the declared worst-case vehicle in time, on the level and on the steepest fall."
    zh: 模型的各项裕量合计能使所声明的最不利车辆在平道和最大下坡道上及时停车。
  - id: "8.2.2.factors"
    roles: [vobc]
    method: evidence
    reason: A bench sees only the sum of the allowances.
    reasonZh: 测试台只能观察各项裕量的总和。
    en: "The model has each of these: both trains' position uncertainty, length, formation, speed error, response and link delays, greatest acceleration, brake build-up, guaranteed brake rate and gradient (items a to k)."
    zh: 模型逐项计入前车与本车的位置不确定性、车长、编组、测速误差、响应与通信延迟、最大加速度、制动建立时间、保证制动率和坡度（a～k 项）。
  - id: "8.2.3"
    roles: [vobc]
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: The model's parameters and interfaces are set per project, train type and way of operating.
    zh: 模型参数和接口按工程、车型及运营方式分别配置。
  - id: "8.2.4"
    roles: [vobc]
    seenIn: ["04018.1:8.5.2.a", "04018.1:8.5.2.b", "04018.1:8.5.2.c", "04018.1:8.5.2.e", "04018.1:8.5.2.f", "04018.1:8.5.2.g", "04018.1:5.15", "04018.1:5.11.b"]
    en: A protected train exceeds no speed limit and does not pass the end of its authority.
    zh: 受防护列车不超速，也不越过授权终点。
  - id: "8.2.5"
    roles: [vobc]
    en: An emergency brake is not released before standstill.
    zh: 紧急制动在停车前不缓解。
  - id: "8.2.6"
    roles: [vobc]
    level: should
    en: At standstill the emergency brake releases by itself once its cause has gone.
    zh: 停车且原因消除后紧急制动自动缓解。
  - id: "8.3.2"
    roles: [vobc]
    en: At CBTC level the train keeps to a temporary restriction throughout its area.
    zh: CBTC 级别下，列车在临时限速区内不超过限速值。
  - id: "8.4.4"
    roles: [vobc]
    en: The train brakes at once when a shortened authority puts it above the new curve.
    zh: 授权回撤使车速高于新曲线时立即制动。
  - id: "8.4.5.a"
    roles: [vobc]
    en: At intermittent level an authority without a time limit holds until the next one.
    zh: 点式级别下，无时效的授权保持到收到下一个授权。
    untested: That the next balise's authority takes its place.
    untestedZh: 下一个应答器给出的授权取代原授权。
  - id: "8.4.5.b"
    roles: [vobc]
    method: evidence
    reason: It is settled by the design of each project.
    reasonZh: 由具体工程设计确定。
    en: At intermittent level an authority's time limit is set so as not to hinder normal running.
    zh: 点式级别下，授权时效的取值不妨碍正常运行。
  - id: "8.4.6.a"
    roles: [vobc]
    en: At CBTC level the train goes to a safe state when the wayside's information is too old.
    zh: CBTC 级别下，地面信息超时则车载导向安全。
  - id: "8.5.1"
    roles: [vobc]
    seenIn: ["04018.1:8.5.2.a", "04018.1:8.5.2.b", "04018.1:8.5.2.c", "04018.1:8.5.2.g", "04018.1:8.4.4"]
    en: The train is supervised against its speed-distance curve and braked as soon as it is above it.
    zh: 按速度—距离曲线实时监督，一旦超出立即制动。
  - id: "8.5.2.strictest"
    roles: [vobc]
    en: Of all the limits that apply, the strictest governs.
    zh: 各项限速中以最严格者为准。
  - id: "8.5.2.a"
    roles: [vobc]
    en: The line speed is enforced.
    zh: 防护线路限速。
  - id: "8.5.2.b"
    roles: [vobc]
    en: Temporary restrictions are enforced.
    zh: 防护临时限速。
  - id: "8.5.2.c"
    roles: [vobc]
    en: The train's own maximum speed is enforced.
    zh: 防护列车自身限速。
  - id: "8.5.2.d"
    roles: [vobc]
    en: The driving mode's speed limit is enforced.
    zh: 防护驾驶模式限速。
  - id: "8.5.2.e"
    roles: [vobc]
    en: The front enters a restricted stretch below its limit.
    zh: 车头进入限速区段时已低于其限速。
  - id: "8.5.2.f"
    roles: [vobc]
    en: A limit holds until the rear has left its stretch.
    zh: 车尾出清前持续执行该区段限速。
  - id: "8.5.2.g"
    roles: [vobc]
    en: The train can always stop short of the end of its authority.
    zh: 保证列车在授权终点前停车。
  - id: "8.5.3"
    roles: [vobc]
    en: The platform speed holds from the front entering until the rear leaving.
    zh: 自车头进入至车尾离开站台，均不超过站台限速。
  - id: "8.6.1"
    roles: [vobc]
    en: "At CBTC level a train standing at a signal cannot move until the VOBC has found, by itself, that the signal is open."
    zh: CBTC 级别下，停在信号机前的列车在车载自动确认信号开放前不得移动。
  - id: "8.6.1.intermittent"
    roles: [vobc]
    method: evidence
    reason: No scenario tries it, so it takes a test report of its own.
    reasonZh: 没有场景对此进行测试，须另附测试报告。
    en: "At intermittent level a train standing at a signal cannot move until it is confirmed open, automatically or by hand."
    zh: 点式级别下，停在信号机前的列车在自动或人工确认信号开放前不得移动。
  - id: "8.6.2"
    roles: [vobc]
    level: should
    interface: vobc-ci
    en: At intermittent level a train at a platform receives the aspect ahead continuously.
    zh: 点式级别下，站台停车时连续获得前方信号状态。
  - id: "8.6.3"
    roles: [vobc]
    method: none
    reason: It is a permission, and the text sets no release speed or procedure to check.
    reasonZh: 属许可性规定，且未规定可供检查的开口速度或流程。
    level: may
    en: At intermittent level, where the aspect is not sent continuously, the driver may confirm it and go on at release speed.
    zh: 点式级别下无连续信号信息时，可经人工确认后以开口方式运行。
  - id: "8.7.5.onboard"
    roles: [vobc]
    en: A following train may approach a failed one in RM to rescue it.
    zh: 后车可用 RM 模式接近故障列车救援。
  - id: "8.7.7.onboard"
    roles: [vobc]
    en: "Rolling back is guarded against on the steepest gradient."
    zh: 在最大坡道上防护退行和后溜。
  - id: "8.7.7.load"
    roles: [vobc]
    method: evidence
    reason: The simulated vehicle has one load.
    reasonZh: 仿真车辆只有一种载荷。
    en: "Rolling back is guarded against at any load."
    zh: 在任意载荷下防护退行和后溜。
  - id: "8.7.9"
    roles: [vobc]
    en: A train is let into a platform only with the platform doors closed and locked, or their interlock released, and no emergency stop pressed.
    zh: 站台门关闭锁闭（或互锁解除）且未按紧急停车按钮时才可进站。
  - id: "8.7.9.interlock-release"
    roles: [vobc]
    level: may
    en: While the platform doors' interlock is released, the train may enter and leave the platform although they are not closed and locked (also 8.14.1).
    zh: 站台门互锁解除时，即使未关闭锁闭也可允许列车进出站台（另见 8.14.1）。
  - id: "8.7.10"
    roles: [vobc]
    level: should
    en: A train leaves a platform only when its authority lets all of it leave.
    zh: 授权足以让整列车出站时才允许发车。
  - id: "8.8"
    roles: [vobc]
    en: Rolling back too far or too fast (Table A.1) raises an alarm and the emergency brake.
    zh: 退行距离或速度超出表 A.1 时报警并紧急制动。
  - id: "8.9.1"
    roles: [vobc]
    en: Loss of train integrity brings the emergency brake and a message on the display.
    zh: 完整性丢失时紧急制动并在界面提示。
  - id: "8.9.2"
    roles: [vobc]
    en: The train stays stopped until its integrity is repaired.
    zh: 完整性故障修复前列车不得再运行。
  - id: "8.10.1"
    roles: [vobc]
    method: evidence
    reason: It is held in the on-board map, which a bench cannot see.
    reasonZh: 该信息存于车载电子地图，测试台无法观察。
    en: The boundary of the CBTC area is known before it is entered.
    zh: 进入 CBTC 区域前已获知其边界。
  - id: "8.10.2.a"
    roles: [vobc]
    en: The area can be entered from a depot, over the transfer track.
    zh: 可由车辆段、停车场经转换轨进入 CBTC 区域。
  - id: "8.10.2.b"
    roles: [vobc]
    en: The area can be entered from a failed one.
    zh: 可由故障区域进入 CBTC 区域。
    untested: "The train does not cross from one area into another. Its own ZC comes back."
    untestedZh: "列车未跨区运行，仅测试本区 ZC 恢复的情形。"
  - id: "8.10.2.c"
    roles: [vobc]
    method: evidence
    reason: It depends on the project's layout, and the bench has one path of track.
    reasonZh: 取决于工程线路布置，而测试台只有一条径路。
    en: The area can be entered from an unequipped part of the line.
    zh: 可由正线非设备区进入 CBTC 区域。
  - id: "8.10.2.d"
    roles: [vobc]
    method: evidence
    reason: It depends on the project's layout, and the bench has one path of track.
    reasonZh: 取决于工程线路布置，而测试台只有一条径路。
    en: CBTC level can be set up on the test track.
    zh: 可在试车线上建立 CBTC 级别。
  - id: "8.10.3"
    roles: [vobc]
    en: Before entry the train's integrity and the radio link are checked, and lost integrity is shown (items d and e).
    zh: 进入前检查列车完整性和车地通信，完整性丢失时给出提示（d、e 项）。
  - id: "8.10.3.equipment"
    roles: [vobc]
    method: evidence
    reason: No scenario tries it, so it takes a test report of its own.
    reasonZh: 没有场景对此进行测试，须另附测试报告。
    en: "Before entry the equipment, the vehicle interface and the brake, traction and door logic are checked, and the results of all checks are given to staff (items a to c)."
    zh: 进入前检查设备、车辆接口及制动、牵引、车门逻辑，并向操作维护人员提供全部检查结果（a～c 项）。
  - id: "8.10.4"
    roles: [vobc]
    en: A train shunted out of a depot changes to CM or AM on the transfer track, by itself or by hand.
    zh: 调车方式出段时，在转换轨自动或人工转为 CM 或 AM。
  - id: "8.10.5"
    roles: [vobc]
    method: evidence
    reason: It depends on the project's layout, and the bench has one path of track.
    reasonZh: 取决于工程线路布置，而测试台只有一条径路。
    en: A train leaving an ATP-protected depot as a train movement changes to CM or AM, by itself or by hand.
    zh: 以列车方式驶出有 ATP 防护的段场时，自动或人工转为 CM 或 AM。
  - id: "8.10.5.in-depot"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: It may make that change within the depot.
    zh: 该转换可在段场内完成。
  - id: "8.10.6"
    roles: [vobc]
    en: The train goes up to CBTC level promptly, but only when located, with that level selected and an authority received.
    zh: 已定位、已选 CBTC 级别且收到授权时才升级，并及时完成。
  - id: "8.10.7"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: The train may go up to CBTC level without stopping.
    zh: 可不停车升至 CBTC 级别。
  - id: "8.11.1"
    roles: [vobc]
    en: The end of the CBTC area is known and announced beforehand.
    zh: 预先获知并提示 CBTC 区域的出口边界。
  - id: "8.11.2"
    roles: [vobc]
    level: may
    method: none
    reason: It is a permission. That the driver has to confirm is tested under 8.17.3 e).
    reasonZh: 属许可性规定；须经司机确认已在 8.17.3 e) 下测试。
    en: Where it may leave the area, the train may change to RM once the driver confirms.
    zh: 具备退出条件且司机确认后可转为 RM。
  - id: "8.11.3"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: The train may leave CBTC level without stopping, once the driver confirms.
    zh: 经人工确认可不停车退出 CBTC 级别。
  - id: "8.12.1"
    roles: [vobc]
    en: In CM and AM doors are enabled only on the proper side, at zero speed and within the stopping window.
    zh: CM、AM 下仅在停准且零速时允许打开规定侧车门。
    untested: In AM the side and zero speed are tried, but no stop off the mark.
    untestedZh: AM 下仅测试开门侧和零速，未测试未停准的情形。
  - id: "8.12.2"
    roles: [vobc]
    level: should
    en: In CM and AM doors are enabled only while the train is braked.
    zh: CM、AM 下确认列车处于制动状态后才允许开门。
    untested: It is tried in CM only.
    untestedZh: 仅在 CM 下测试。
  - id: "8.13.1"
    roles: [vobc]
    en: Whether the doors are open or closed is supervised.
    zh: 监控车门开闭状态。
  - id: "8.13.2"
    roles: [vobc]
    level: may
    method: none
    reason: It permits every reaction, so nothing can break it. VZC-ATP-DOOR-007 reports which was seen.
    reasonZh: 各种处理均被允许，不存在违反的情形；VZC-ATP-DOOR-007 给出实际所见的处理。
    en: In CM and AM, doors that unlock under way may bring the emergency brake, a traction cut, or a run to the next station.
    zh: CM、AM 下运行中车门失去锁闭，可紧急制动、切除牵引或运行至下一站。
  - id: "8.13.3"
    roles: [vobc]
    en: In CM and AM the train leaves a station only with its doors closed and locked, unless they are bypassed.
    zh: CM、AM 下车门关闭锁闭后才可发车，旁路时除外。
  - id: "8.13.4"
    roles: [vobc]
    en: In RM, doors that unlock under way bring a traction cut or the emergency brake.
    zh: RM 下运行中车门失去锁闭，切除牵引或紧急制动。
  - id: "8.14.1.a"
    roles: [vobc]
    en: "While platform doors are not closed and locked (nor their interlock released) the train does not enter, move in or leave the platform, with the emergency brake if need be."
    zh: "站台门未关闭且锁闭（且未互锁解除）时，列车不得进站、在站内移动或出站，必要时紧急制动。"
    untested: "Any brake that stops the train passes. No hazard comes so late that only the emergency brake will do."
    untestedZh: "以任何制动方式停车均判通过；未测试只能靠紧急制动应对的情形。"
  - id: "8.14.1.b"
    roles: [vobc]
    en: Normal working of the platform doors does not brake a train that has stopped properly.
    zh: 站台门正常开关不使已停妥的列车紧急制动。
  - id: "8.14.2.cbtc"
    roles: [vobc]
    en: At CBTC level platform doors move together with the train's.
    zh: CBTC 级别下站台门与车门联动。
  - id: "8.14.2.intermittent"
    roles: [vobc]
    level: should
    interface: vobc-ci
    en: At intermittent level platform doors move together with the train's.
    zh: 点式级别下站台门与车门联动。
  - id: "8.14.3"
    roles: [vobc]
    en: Only the platform doors facing the proper side's train doors are opened.
    zh: 只打开与规定侧车门对应的站台门。
    untested: Operating the side on which a platform has no doors.
    untestedZh: 在单侧站台操作非站台侧车门的情形。
  - id: "8.15.2.onboard"
    roles: [vobc]
    en: "With the emergency stop pressed the train does not enter, move in or leave the platform, with the emergency brake if need be."
    zh: "紧急停车按钮按下时，列车不得进站、在站内移动或出站，必要时紧急制动。"
    untested: "Any brake that stops the train passes. No hazard comes so late that only the emergency brake will do."
    untestedZh: "以任何制动方式停车均判通过；未测试只能靠紧急制动应对的情形。"
  - id: "8.16.1.onboard"
    roles: [vobc]
    en: The equipment tests itself and has means of alarm and display. Unintended movement, failures of the wayside or on-board equipment and a long radio outage raise alarms; those that affect safety bring the emergency brake.
    zh: 具备自动检测、报警和表示手段。非预期移动、地面或车载设备故障及通信中断超限均报警，危及安全的还触发紧急制动。
    untested: What an alarm says is not judged, as its wording is the vendor's. Of the automatic tests and the failures, only those of the ATP and of the link are tried.
    untestedZh: 报警内容由厂商自定，故不判定其文字；自动检测和故障仅测试 ATP 故障与通信中断。
  - id: "8.16.2"
    roles: [vobc]
    en: There is a daily check, which tests the emergency brake.
    zh: 具备含紧急制动测试的日检。
  - id: "8.16.2.extras"
    roles: [vobc]
    method: evidence
    reason: Neither the radio's state nor the public address is among the signals of Tables 1 to 4.
    reasonZh: 无线状态和广播均不在表 1～表 4 的信号之列。
    level: should
    en: The daily check also tests the radio and gives a test signal for the public address.
    zh: 日检还检测无线状态并提供广播测试信号。
  - id: "8.17.1"
    roles: [vobc]
    en: The modes are RM (fixed limit, braked to a stop above it), CM (manual under protection) and, with ATO, AM.
    zh: 驾驶模式含 RM（固定限速，超速制动至停车）、CM（防护下人工驾驶），装 ATO 时含 AM。
  - id: "8.17.2"
    roles: [vobc]
    en: In RM, passing a fixed low speed brings the emergency brake and a stop.
    zh: RM 下超过固定低速即紧急制动停车。
  - id: "8.17.3.b"
    roles: [vobc]
    level: should
    en: The display prompts for the change in a mode change area.
    zh: 在转换区内界面提示模式转换。
    untested: The prompt is looked for on leaving the CBTC area, not on entering it.
    untestedZh: 仅在退出 CBTC 区域时检查提示，未在进入时检查。
  - id: "8.17.3.c"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: A higher mode may be taken without stopping.
    zh: 可不停车升高驾驶模式。
  - id: "8.17.3.d"
    roles: [vobc]
    en: AM is left with a prompt, and the emergency brake if need be, when automatic driving is no longer possible.
    zh: 不具备自动驾驶条件时退出 AM 并提示，必要时紧急制动。
    untested: Only a failure of the ATO is tried, and the emergency brake is not judged.
    untestedZh: 仅测试 ATO 故障，且不判定是否需要紧急制动。
  - id: "8.17.3.e"
    roles: [vobc]
    en: AM or CM changes to RM only at standstill with the driver's confirmation; on leaving the CBTC area the stop may be left out.
    zh: AM、CM 转 RM 须停车并经司机确认；退出 CBTC 区域时可不停车。
  - id: "8.17.4"
    roles: [vobc]
    en: Mode changes are recorded or shown.
    zh: 记录或显示模式转换。
  - id: "8.18.1.a.onboard"
    roles: [vobc]
    en: Losing the wayside link raises an alarm and leads to a safe state.
    zh: 与地面通信故障时报警并导向安全。
  - id: "8.18.3"
    roles: [vobc]
    en: When the area's wayside fails the train raises an alarm and brakes, and can go on in RM.
    zh: 所在区域地面设备故障时报警并紧急制动，之后可转 RM 运行。
  - id: "8.18.4"
    roles: [vobc]
    en: "Past a radio outage, with a sound authority and position, the driver is prompted and may go back to CBTC level in CM or AM, with or without stopping."
    zh: "越过通信故障区段且授权、定位正常后提示司机，司机可停车或不停车升级到 CBTC 级别的 CM 或 AM。"
    untested: "The prompt and the change under way, and the change to AM."
    untestedZh: "未测试运行中的提示与升级，以及升级到 AM。"
  - id: "8.18.5.onboard"
    roles: [vobc]
    en: An on-board failure raises an alarm and the emergency brake; the train goes on in restricted or unrestricted manual mode.
    zh: 车载故障时报警并紧急制动，之后以限制或非限制人工模式运行。
  - id: "8.19.1.onboard"
    roles: [vobc]
    seenIn: ["04011.2:5.5.1.d", "04011.2:5.5.2.d.3"]
    en: In CM and AM the train changes ends automatically in a turnback area, without dropping a level.
    zh: CM、AM 下在折返区自动换端且不降级。
  - id: "8.19.2"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: For a turnback beyond the station, the driver or the ATO may drive to the turnback area.
    zh: 站后折返可由司机或 ATO 驾驶至折返区。
  - id: "8.19.3"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: For a turnback before the station, the driver or the ATO may drive to it.
    zh: 站前折返可由司机或 ATO 驾驶至折返站。
  - id: "8.19.4"
    roles: [vobc]
    level: should
    en: Open doors stay open through a change of ends.
    zh: 换端过程中已打开的车门保持打开。
  - id: "8.19.5"
    roles: [vobc]
    method: evidence
    reason: The departure platform lies on another path than the arrival one, and the bench has one. The run in and the start out are tested under 5.14.
    reasonZh: 发车站台与到达站台不在同一径路，而测试台只有一条径路；驶入及起动折出已在 5.14 下测试。
    level: should
    en: After the driver's confirmation the train runs unattended into the turnback track and out to the departure platform, and opens both sets of doors.
    zh: 司机确认后列车无人驶入、驶出折返线，在发车站台停妥并打开车门和站台门。
  - id: "8.20.1"
    roles: [vobc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: Each cab has a display.
    zh: 每个司机室配一台显示屏。
  - id: "8.20.2"
    roles: [vobc]
    en: The display shows speed, curve speed, level and mode, ATP and ATO state, overspeed alarm and emergency brake (items a to g).
    zh: 界面显示车速、曲线速度、级别与模式、ATP 和 ATO 状态、超速报警及紧急制动（a～g 项）。
  - id: "8.20.3.supervision"
    roles: [vobc]
    level: should
    en: The display also shows target speed and distance, the stop on the mark, the train's doors, slip and integrity (items a, b, g, j, l and q).
    zh: 界面还显示目标速度、目标距离、停准、车门状态、空转打滑和完整性（a、b、g、j、l、q 项）。
  - id: "8.20.3.other"
    roles: [vobc]
    level: should
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The display also shows the advised speed, run and crew data, departure and door prompts, platform doors, traction and brake state, both ends' state, skip and hold, the time, and turnback and transfer prompts.
    zh: 界面还显示推荐速度、车次与乘务信息、发车与关门提示、站台门、牵引制动状态、两端状态、跳停扣车、时间及折返、转换区提示。
  - id: "8.20.4"
    roles: [vobc]
    level: should
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The driver can enter a crew number and a test command. The modal verb is illegible, so this is not taken as mandatory.
    zh: 司机可输入乘务员号和检测指令（原文情态词不清，不按强制处理）。
  - id: "9.1.1"
    roles: [vobc]
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: The interface to the brakes is reliable and controls the train without a break.
    zh: 与制动装置的接口可靠，能连续有效地控车。
  - id: "9.1.2"
    roles: [vobc]
    level: informative
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: The vehicle interface has digital, analogue and communication parts.
    zh: 车辆接口含开关量、模拟量和通信三类。
  - id: "9.1.3"
    roles: [vobc]
    method: evidence
    reason: It takes a safety assessment.
    reasonZh: 须经安全评估。
    en: Electrical interfaces that affect safety are vital ones, as Tables 1 to 3 mark them.
    zh: 涉及安全的电气接口（见表 1～表 3）采用安全输入输出。
  - id: "9.1.4.table1"
    roles: [vobc]
    en: The mode selection, the train's integrity and the locking of its doors are read.
    zh: 采集模式选择、列车完整性和车门关闭锁闭状态。
  - id: "9.1.4.table1.ato"
    roles: [vobc]
    en: With an ATO, its start button and the door close button of the platform side are read.
    zh: 装备 ATO 时，采集 ATO 启动按钮和站台侧关门按钮。
  - id: "9.1.4.table1.turnback"
    roles: [vobc]
    en: The automatic turnback button is read.
    zh: 采集自动折返按钮。
  - id: "9.1.4.table1.other"
    roles: [vobc]
    method: evidence
    reason: No output has to show that they are read.
    reasonZh: 没有必然体现这些输入已被采集的输出。
    en: "These are read too: active cab, traction cut, emergency brake applied, handle positions, door control mode, and the door buttons of both sides."
    zh: 还采集司机室激活、牵引已切除、紧急制动已实施、手柄位置、门控方式及两侧开关门按钮。
  - id: "9.1.5.table2"
    roles: [vobc]
    level: should
    en: ATP cut out and holding brake applied are read.
    zh: 采集 ATP 切除和保持制动状态。
    untested: The cut-out acts on the outputs by itself, so nothing shows that it is read.
    untestedZh: 切除开关直接作用于输出，无法体现该输入已被采集。
  - id: "9.1.6.table3"
    roles: [vobc]
    en: The door enable of the platform side is driven.
    zh: 输出站台侧的开门允许。
  - id: "9.1.6.table3.ato"
    roles: [vobc]
    en: "With an ATO these are driven: its start lamp, ATO active, its traction and braking, the holding brake, and the platform side's door commands."
    zh: 装备 ATO 时，输出 ATO 启动灯、ATO 已激活、ATO 牵引与制动、保持制动及站台侧开关门命令。
  - id: "9.1.6.table3.turnback"
    roles: [vobc]
    en: The automatic turnback lamp is driven.
    zh: 输出自动折返灯。
  - id: "9.1.6.table3.emergency-brake"
    roles: [vobc]
    en: The emergency brake is driven.
    zh: 输出紧急制动。
  - id: "9.1.6.table3.other"
    roles: [vobc]
    method: evidence
    reason: A VOBC may pass every scenario without them, as it may brake instead and one platform is used.
    reasonZh: VOBC 可用制动代替牵引切除，且场景只用一个站台，故不输出这些信号也能通过。
    en: "The traction cut is driven too, and so are the other side's door enable and commands."
    zh: 还输出牵引切除，以及另一侧的车门允许与开关命令。
  - id: "9.1.7.table4"
    roles: [vobc]
    level: may
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: Full service braking may be an output.
    zh: 可输出最大常用制动。
  - id: "9.1.8"
    roles: [vobc]
    level: may
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: Demanded acceleration may go out as a voltage, a current, data or relay steps.
    zh: 期望加速度可用电压、电流、通信或继电器级位输出。
  - id: "9.1.9"
    roles: [vobc]
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: Information is exchanged with the train management system.
    zh: 能与 TMS 交换信息。
  - id: "9.1.10"
    roles: [vobc]
    level: should
    method: evidence
    reason: The suite does not play this link, whose messages the covered standards leave open.
    reasonZh: 所覆盖的标准未规定该接口的报文，本套件不模拟该接口。
    en: The train management system is given the time.
    zh: 向 TMS 提供时钟。
  - id: "9.4.3.table9.turnback"
    roles: [vobc]
    en: The train tells the wayside the state of an unattended turnback.
    zh: 车载向地面发送无人折返状态指示。
  - id: "10.1.2"
    roles: [vobc]
    method: evidence
    reason: It takes a report of an environmental or EMC laboratory.
    reasonZh: 须由环境或电磁兼容实验室出具报告。
    en: On-board emission and immunity meet GB/T 24338.4.
    zh: 车载设备发射与抗扰度符合 GB/T 24338.4。
  - id: "10.3.2"
    roles: [vobc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The protective earth is bonded to the car body by at least 4 mm², with compatible metals.
    zh: 保护地以不小于 4 mm² 的导体可靠连接车体，并顾及电化学相容。
  - id: "10.3.3"
    roles: [vobc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: On-board equipment is earthed through the vehicle's earthing device.
    zh: 车载地线经车辆接地装置接地。
  - id: "11.2"
    roles: [vobc]
    method: evidence
    reason: It takes an inspection of the equipment.
    reasonZh: 须对实物进行检查。
    en: The on-board supply is protected from overvoltage and overcurrent.
    zh: 车载电源设有过压、过流保护。
  - id: "11.2.source"
    roles: [vobc]
    level: may
    method: none
    reason: It permits either way, so nothing can break it.
    reasonZh: 两种方式均被允许，不存在违反的情形。
    en: It may come from the 110 V battery, directly or through a converter.
    zh: 车载电源可直接取自 110 V 蓄电池，或经稳压变流后供电。
  - id: "A.1.onboard-records"
    roles: [vobc]
    method: evidence
    reason: Logs are in the vendor's own form, and span days.
    reasonZh: 记录格式由厂商自定，且跨越多日。
    en: On-board logs cover at least 168 h.
    zh: 车载记录至少保存 168 h。
  - id: "A.1.position-error"
    roles: [vobc]
    en: Position is measured to within 2 %.
    zh: 位置测量误差不超过 2%。
  - id: "A.1.speed-resolution"
    roles: [vobc]
    en: Speed is resolved to 2 km/h or finer.
    zh: 测速分辨率不大于 2 km/h。
  - id: "A.1.speed-error"
    roles: [vobc]
    en: Speed is measured to within 2 km/h.
    zh: 测速误差不超过 2 km/h。
  - id: "A.1.speed-command"
    roles: [vobc]
    method: evidence
    reason: It is a property of the design, which a bench cannot see.
    reasonZh: 属于设计特性，测试台无法观察。
    en: Speed commands have a resolution from ±0.5 to ±5 km/h.
    zh: 速度命令分辨率在 ±0.5～±5 km/h 之间。
  - id: "A.1.zero-speed"
    roles: [vobc]
    en: Zero speed means 1 km/h or less for at least 2 s.
    zh: 零速指不高于 1 km/h 且持续至少 2 s。
    untested: The 2 s are timed, but the 1 km/h lie within the error that the speed may have.
    untestedZh: 已测量 2 s 的持续时间；1 km/h 的门限小于允许的测速误差，未能验证。
  - id: "A.1.rollback"
    roles: [vobc]
    en: Rollback protection acts at a project distance from 0.5 to 5 m, or at 5 km/h.
    zh: 退行达到工程设定的 0.5～5 m 或 5 km/h 时防护动作。

- id: ats-ats-readings
  clause: "04011.6:5.2.2.3.2"
  en: The start marker, what the station and train lengths count, the byte order of colour codes and the form of line numbers can each be read in more than one way. The profile declares the reading. Frames that fit another are a warning that names the setting.
  zh: 帧头取值、站信息长和列车信息长度的计数范围、色码的字节顺序以及线路号的形式均有不同理解，由配置文件声明。报文符合另一种理解时给出警告，并指明应修改的配置项。
- id: ats-ats-dual-number
  clause: "04011.6:5.2.2.3.2"
  en: The dual-network number belongs to one direction of an A and B pair of connections. The first frame may carry 0 or 1. A sender may share one counter among its connections, and may start again when one network reconnects. As a sender counts by 1, a receiver may take a jump by billions for damage, so dropping the frames after one is a warning.
  zh: 双网序列号按一对 A、B 网连接的单个方向计数，首包可为 0 或 1。发送方可多条连接共用一个计数器，单网重连时也可重新计数。发送方逐包加 1，接收方可将数十亿的跳变视为错误，故丢弃其后的包记为警告。
- id: ats-ats-cycle-count
  clause: "04011.6:5.2.2.3.2"
  en: The own sequence number counts cycles, so frames of one cycle share it. Its step may differ from the elapsed time by one cycle.
  zh: 本方消息序列号为周期计数，同一周期的各包取值相同；其差值与实际间隔允许相差一个周期。
- id: ats-ats-splitting
  clause: "04011.6:5.2.2.3.2"
  en: "A message that is not split is part 1 of 1. Parts come in order and are slices of one content. The text says none of this: it can also be read so that an unsplit message has no numbers, or that each part is a whole message. So other numbers, and not joining slices, are warnings."
  zh: 未拆分的信息包记为第 1 包、共 1 包；各分包按序到达，为同一内容的连续片段。标准对此均未规定，也可理解为未拆分时不编号，或各分包自成完整信息，故其他编号方式及不能拼接片段记为警告。
- id: ats-ats-extensions
  clause: "04011.6:4"
  en: Clause 4 allows later extension, so bytes left over in a record or message are skipped with a warning.
  zh: 第 4 章允许扩展，故记录或报文末尾多余的字节被跳过，并给出警告。
- id: ats-ats-dropping
  clause: "04011.6:5.2.2.3.3"
  en: A frame counts as dropped when the skip-stop command in it earns no receipt, while a sound command before and after it does. A receipt that reports failure is allowed for a damaged frame, and is a warning for a sound one, since Table 8 does not say when an ATS may refuse. The device may close the connection.
  zh: 包内跳停命令未得到回执、而其前后的正确命令均得到回执时，视为该包被丢弃。对损坏的包允许回复“接收失败”，也允许断开连接；表 8 未规定何时可拒收，故对正确的命令回复“接收失败”记为警告。
- id: ats-ats-unnamed-checks
  clause: "04011.6:5.2.2.3.3"
  en: The checks of 5.2.2.3.3 a can be read as those of the application messages alone. Of the frame header, the text has a receiver check only the protocol version and the dual-network number, and the rules on one type and on size bind the sender. So acting on a frame with wrong ids, interface type or data version, mixed types or excess length is a warning. So is acting on a command for no train or every train that lists trains, as Table 7 gives the list no meaning there.
  zh: "5.2.2.3.3 a 的检查可理解为仅针对应用信息。对包头，标准只要求接收方检查协议版本号和双网序列号；单一类型及长度的规定约束的是发送方。故对 ID、接口类型、数据版本有误，或类型混合、超长的包作出响应记为警告。无跳停或所有列车跳停的命令带有列车信息时，表 7 规定该信息无效，故对其作出响应也记为警告。"
- id: ats-ats-invalid-values
  clause: "04011.6:5.2.3.3.1"
  en: 5.2.2.3.3 a voids the data of a cycle that fails a check, while 5.2.3.3.1 asks for tolerance. Losing the field and losing the message are both accepted, as long as the connection stays and later frames are served. T/CAMET 04012.1 speaks of an error here; 04011.6 is followed.
  zh: 5.2.2.3.3 a 要求检查不通过时视为本周期未收到，5.2.3.3.1 则要求容错。只要连接保持且后续报文得到处理，忽略该字段或整条信息均可。T/CAMET 04012.1 此处写作错误处理，以 04011.6 为准。
- id: ats-ats-timing
  clause: "04011.6:5.2.2.3.3"
  en: No time is set for reconnecting "at once" or for a receipt, so the device has the response time of its profile; for reconnecting, no more than the timeout. The changeover delay may run from the break or from the link timeout.
  zh: 标准未规定“立即重连”及回执的时限，按配置文件的响应时间判定，其中重连不得超过通信超时时间。倒机延时可自连接断开或自通信超时起算。
- id: ats-ats-creeping-delay
  clause: "04011.6:5.2.2.3.3"
  en: Item b 3 applies once the ATS finds data to be late, and note a of Table 1 expressly demands no way of dealing with delay. An ATS that compares each frame with the one before, as that note suggests, never finds a delay that builds up slowly, so missing one is a warning. Missing a delay that sets in at once fails. A lost link or any alarm counts as the sign. By the same note, giving the link up at a shorter delay is a warning.
  zh: b 3）以 ATS 判断出延迟为前提，而表 1 注 a 明确不强制要求通信延时的处理方式。按该注逐包比较的 ATS 无法发现缓慢累积的延迟，故未发现时记为警告；未发现突然出现的延迟则判失败。判为通信中断或产生任一报警均视为已发现。依同一注，延迟未达超时时间即判中断记为警告。
- id: ats-ats-heartbeats
  clause: "04011.6:5.2.2.3.3"
  en: Heartbeats may pause on a connection that carries data, but no gap between frames may reach the timeout. So their absence is a warning where the neighbour has no standby host, and fails where it has one. An ATS that gets heartbeats alone may take its cyclic data for late (b 3), so giving that link up is a warning.
  zh: 有数据发送的连接上可不发心跳，但包间隔不得达到超时时间；故相邻 ATS 无备机时不发心跳记为警告，有备机时判失败。只收到心跳的 ATS 可按 b 3）认为周期信息已延迟，故此时判为通信中断记为警告。
- id: ats-ats-channels
  clause: "04011.6:5.2.3.2"
  en: Figure 4 is lost in every copy that was available. Data is expected at the neighbour's active host, on either channel group, as long as some of it travels in the sender's own (5.2.2.2). As 5.2.2.2 has the connections to both hosts carry the line's data, sending it to the standby alone is a warning. Frames from the server end of a connection are accepted and not required. The text does not say whether ids and addresses move with the role when the neighbour changes over. The suite leaves them with the hosts, so not following is a warning.
  zh: 可得的各副本均缺图 4。数据应到达相邻 ATS 主机，两组通道均可，但发送方自己的一组通道上须有数据（5.2.2.2）；按 5.2.2.2，通往主机和备机的连接均可传送本线路信息，故只发往备机记为警告；连接的服务端可发包，也可不发。标准未规定相邻 ATS 倒机时 ID 和地址是否随主备角色转移；本套件使其保持不变，故未能跟随倒机记为警告。
- id: ats-ats-times
  clause: "04011.6:5.2.3.3.3"
  en: Times are binary, with the full year. The text says only "as numbers", so BCD or another year is a warning, and what is a time in neither coding fails. The zone is not judged. Two handover times of all zero contradict each other and fail. Two that are both set are a warning in a train that the bench has not handed over.
  zh: 时间为二进制数值，年份取全称。标准只说“以数字表示”，故 BCD 码或其他年份写法记为警告，两种编码下均不成立的时间判失败；不判定时区。两个交出时间均为 0 自相矛盾，判失败；对非测试台交出的列车，二者均不为 0 记为警告。
- id: ats-ats-texts
  clause: "04011.6:5.2.3.3.4"
  en: A text length counts bytes. Identifiers are ASCII, and the encoding of names is not judged. Outside a skip-stop command an empty service or trip number fails, as each has a default. A unit number has none and may be unknown, so an empty one is a warning. So is one odd line number among ASCII ones, since their coding is not laid down.
  zh: 字符串长度按字节计。识别号为 ASCII，名称的编码不作判定。跳停命令以外，表号、车次号均有默认值，为空判失败；车组号没有默认值且可能未知，为空记为警告。线路号的编码未作规定，ASCII 线路号中个别不符记为警告。
- id: ats-ats-colour-codes
  clause: "04011.6:A.2"
  en: Spare bits and extra bytes of a colour code are ignored, and missing bits count as 0. A speed limit of 0 is accepted unless the restriction is in force. Then it is a warning, as Table A.5 both includes 0 in the range and calls it invalid. A signal that is switched off has no colour. As A.2.5 says that its colours may be given so, and Table A.6 has a bit of its own for this, keeping an aspect is a warning. Blanking one lamp of two fails.
  zh: 色码的预留位和多余字节不作判定，缺少的位按 0 处理。限速未生效时允许限速值为 0；生效时记为警告，因表 A.5 既将 0 列入取值范围，又称其无效。室外信号机关闭时应无色；因 A.2.5 用“可”，且表 A.6 另有关闭位，保持显示记为警告，两灯位中仅清除其一则判失败。
- id: ats-ats-repeats
  clause: "04011.6:5.2.3.3.6"
  en: Every command is answered, a repeated one too. A repeat keeps its operation id, and a receipt that reports failure ends the repeats. The text lets a repeat be seen as a new operation, and does not forbid another try after a failure, so both are warnings. T/CAMET 04012.1 has the command sent cyclically; Table 3, which sends it on an event, is followed.
  zh: 每条命令（含重发）均应回执。重发沿用原操作 ID，“接收失败”的回执结束重发；标准允许把重发视为新的操作，也未禁止失败后再试，故二者记为警告。T/CAMET 04012.1 称该命令周期发送，以表 3 的非周期为准。
- id: ats-ats-other-vendor
  clause: "04011.6:5.2.3.3.9"
  en: The text lets a receiver ignore another vendor's message, and forbids no other reaction. Closing a connection or ceasing to answer is a warning.
  zh: 标准允许接收方不处理其他厂商的自定义信息包，但未禁止其他反应。断开连接或不再应答记为警告。
- id: ats-ats-side-effects
  clause: "04011.6:5.2.3.3.3"
  en: To bring one state about, a bench may have to change others. So another state that changes on the wire fails only where the bench says that it changed the one alone, and is a warning where it does not say. Link fault, a signal switched off and an invalid restriction may blank other states.
  zh: 为造成某一状态，测试台可能须同时改变其他状态。故报文中其他状态随之改变时，仅当测试台声明只改变了该状态才判失败，未作声明则记为警告。通信故障、信号机关闭及限速无效时，其他状态可被清除。
- id: ats-ats-lifting
  clause: "04011.6:5.2.3.3.6"
  en: The text demands a command when a skip-stop is set. Table 7 has a kind for no skip-stop, but no sentence says when it is sent, so keeping silent when one is lifted is a warning.
  zh: 标准要求设置跳停时发送命令。表 7 有“无跳停”类型，但未规定何时发送，故取消跳停时不发送记为警告。

- id: ats-ats-readings
  clause: "04011.6:5.2.2.3.2"
  en: The start marker, what the station and train lengths count, the byte order of colour codes and the form of line numbers can each be read in more than one way. The profile declares the reading. Frames that fit another are a warning that names the setting.
  zh: 帧头取值、站信息长和列车信息长度的计数范围、色码的字节顺序以及线路号的形式均有不同理解，由配置文件声明。报文符合另一种理解时给出警告，并指明应修改的配置项。
- id: ats-ats-dual-number
  clause: "04011.6:5.2.2.3.2"
  en: The dual-network number belongs to one direction of an A and B pair of connections. The first frame may carry 0 or 1. A sender may share one counter among its connections, and may start again when one network reconnects. A receiver is expected to accept gaps.
  zh: 双网序列号按一对 A、B 网连接的单个方向计数，首包可为 0 或 1。发送方可多条连接共用一个计数器，单网重连时也可重新计数；接收方宜接受不连续的序列号。
- id: ats-ats-cycle-count
  clause: "04011.6:5.2.2.3.2"
  en: The own sequence number counts cycles, so frames of one cycle share it. Its step may differ from the elapsed time by one cycle plus the tolerance.
  zh: 本方消息序列号为周期计数，同一周期的各包取值相同；其差值与实际间隔允许相差一个周期加容差。
- id: ats-ats-splitting
  clause: "04011.6:5.2.2.3.2"
  en: A message that is not split is part 1 of 1. Parts come in order and are slices of one content. A sender whose parts are each a whole message is understood too.
  zh: 未拆分的信息包记为第 1 包、共 1 包。各分包按序到达，为同一内容的连续片段；各分包自成完整信息的做法同样接受。
- id: ats-ats-extensions
  clause: "04011.6:4"
  en: Clause 4 allows later extension, so bytes left over in a record or message are skipped with a warning.
  zh: 第 4 章允许扩展，故记录或报文末尾多余的字节被跳过，并给出警告。
- id: ats-ats-dropping
  clause: "04011.6:5.2.2.3.3"
  en: A frame counts as dropped when the skip-stop command in it earns no receipt, while a sound command before and after it does. A receipt that reports failure is allowed for a damaged frame, and is a warning for a sound one. The device may close the connection.
  zh: 包内跳停命令未得到回执、而其前后的正确命令均得到回执时，视为该包被丢弃。对损坏的包允许回复“接收失败”，也允许断开连接；对正确的命令回复“接收失败”记为警告。
- id: ats-ats-unnamed-checks
  clause: "04011.6:5.2.2.3.3"
  en: The text does not name wrong ids, a wrong interface type or data version, mixed types or excess length among the checks of a receiver. Acting on such a frame is a warning.
  zh: 标准未明确要求接收方检查 ID、接口类型、数据版本、混合类型及超长；对此类包作出响应时记为警告。
- id: ats-ats-invalid-values
  clause: "04011.6:5.2.3.3.1"
  en: 5.2.2.3.3 a voids the data of a cycle that fails a check, while 5.2.3.3.1 asks for tolerance. Losing the field and losing the message are both accepted, as long as the connection stays and later frames are served. T/CAMET 04012.1 speaks of an error here; 04011.6 is followed.
  zh: 5.2.2.3.3 a 要求检查不通过时视为本周期未收到，5.2.3.3.1 则要求容错。只要连接保持且后续报文得到处理，忽略该字段或整条信息均可。T/CAMET 04012.1 此处写作错误处理，以 04011.6 为准。
- id: ats-ats-timing
  clause: "04011.6:5.2.2.3.3"
  en: "No time is set for reconnecting \"at once\" or for a receipt: the device has the profile's response time. The changeover delay may run from the break or from the link timeout. Heartbeats may pause while data flows, but no gap may reach the timeout. Heartbeats alone are expected to keep the link up. How delay is measured is left open."
  zh: 标准未规定“立即重连”及回执的时限，按配置文件的响应时间判定。倒机延时可自连接断开或自通信超时起算。有数据发送时可不发心跳，但间隔不得达到超时时间；仅收到心跳时宜认为通信正常。延迟的测量方法未作规定。
- id: ats-ats-channels
  clause: "04011.6:5.2.3.2"
  en: Figure 4 is lost in every copy that was available. Data is expected at the neighbour's active host, on either channel group, as long as some of it travels in the sender's own (5.2.2.2). Frames from the server end of a connection are accepted and not required.
  zh: 可得的各副本均缺图 4。数据应到达相邻 ATS 主机，两组通道均可，但发送方自己的一组通道上须有数据（5.2.2.2）；连接的服务端可发包，也可不发。
- id: ats-ats-times
  clause: "04011.6:5.2.3.3.3"
  en: Times are binary, with the full year, and in calendar ranges. Their zone is not judged. Of a planned train's two handover times exactly one is all zero.
  zh: 时间为二进制数值，年份取全称，各项在日历范围内，不判定时区。计划车的两个交出时间中恰有一个全为 0。
- id: ats-ats-texts
  clause: "04011.6:5.2.3.3.4"
  en: A text length counts bytes. Identifiers are ASCII, and the encoding of names is not judged. An empty service, trip or unit number outside a skip-stop command is a warning, as is one odd line number among ASCII ones.
  zh: 字符串长度按字节计。识别号为 ASCII，名称的编码不作判定。跳停命令以外的表号、车次号或车组号为空，或 ASCII 线路号中个别不符时，记为警告。
- id: ats-ats-colour-codes
  clause: "04011.6:A.2"
  en: Spare bits and extra bytes of a colour code are ignored, and missing bits count as 0. A speed limit of 0 is accepted unless the restriction is in force.
  zh: 色码的预留位和多余字节不作判定，缺少的位按 0 处理。限速未生效时允许限速值为 0。
- id: ats-ats-repeats
  clause: "04011.6:5.2.3.3.6"
  en: A repeat keeps its operation id and is answered again. A receipt that reports failure also ends the repeats. T/CAMET 04012.1 has the command sent cyclically; Table 3, which sends it on an event, is followed.
  zh: 重发沿用原操作 ID，且每次均应回执；“接收失败”的回执同样结束重发。T/CAMET 04012.1 称该命令周期发送，以表 3 的非周期为准。
- id: ats-ats-other-vendor
  clause: "04011.6:5.2.3.3.9"
  en: The text lets a receiver ignore another vendor's message, and forbids no other reaction. Closing a connection or ceasing to answer is a warning.
  zh: 标准允许接收方不处理其他厂商的自定义信息包，但未禁止其他反应。断开连接或不再应答记为警告。

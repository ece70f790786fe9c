- id: invalid-values
  clause: "04011.2:6.3.2.1"
  en: The clause has a receiver discard an illegal (非法) value. Some fields call the values beyond their range or codes invalid (无效) instead, which can be read as making only that field void. So a receiver that keeps such a packet earns a warning. Sending such a value fails.
  zh: 该条要求接收方丢弃含“非法”值的包，而部分字段称超出范围或代码之外的取值“无效”，可理解为仅该字段不被采用。因此接收方不丢包记为警告；发送此类取值判失败。
- id: owner-reserve
  clause: "04011.2:6.3.2.1"
  en: Reserved fields are sent as 0, yet Tables 22 and 23 let the line's owner define theirs. Another value there is a warning, and a receiver may keep or drop the packet.
  zh: 预留字段应填 0，但表 22、表 23 允许业主定义其预留字段。该处非 0 记为警告，接收方可接受也可丢包。
- id: partly-known-position
  clause: "04011.2:6.3.2.3.2"
  en: Note a of Table 23 speaks only of a position that is unknown when the link comes up. Other mixtures of default and given position fields, which include the direction, are a warning for the sender, and a receiver may keep or drop the packet.
  zh: 表 23 注 a 只涉及建立通信时位置不明的情况。位置字段（含运行方向）部分为默认值的其他情形，对发送方记为警告，接收方可接受也可丢包。
- id: unit-number-default
  clause: "04011.2:6.3.2.3.1"
  en: Table 19 gives the unit number and unit line no default, but the note of Table 22 needs one, so it is 0xFFFF as in Table 22. The broadcast unit number 0 is never sent to an ATS, which could not repeat it within Table 19.
  zh: 表 19 未给出车组号及其所属线路号的默认值，而表 22 的注需要默认值，故按表 22 取 0xFFFF。表示广播的车组号 0 不发给 ATS，因其无法在表 19 的范围内回填。
- id: cyclic-on-ats-link
  clause: "04011.2:6.3.1"
  en: Table 17 calls messages cyclic without giving each its cycle. One that is missing for as long as the link timeout fails; one that comes less often than every second cycle is a warning. The wait for the first is no gap.
  zh: 表 17 称报文周期发送，但未逐一规定周期。某报文缺失达通信超时时间判失败；慢于每两个周期一次记为警告。等待首个报文的时间不计为间隔。
- id: leaving-a-platform
  clause: "04011.2:6.3.2.2.2"
  en: Note b of Table 19 only bounds from below when the ATS takes a train for departed. Any moment from the maximum safe front leaving the platform to the whole train having left it is accepted.
  zh: 表 19 注 b 只规定 ATS 判断出站的最早时刻。自最大安全前端离开站台至全列离开站台之间的任一时刻均可接受。
- id: change-of-ends-command
  clause: "04011.2:6.3.2.2.2"
  en: Note d of Table 19 has the ATS command a change of ends on the turnback track, for which the table has no code. Any legal turnback command is accepted from an ATS there. A VOBC is sent the command that it had in the platform. It may be waiting for a code that its project has agreed, so a missing prompt is a warning.
  zh: 表 19 注 d 要求 ATS 在折返轨发送换端命令，但表中没有对应代码。此处 ATS 发送任一合法折返命令均可接受；对 VOBC 则沿用站台内的命令。VOBC 可能在等待工程约定的代码，故未显示提示记为警告。
- id: status-as-executed
  clause: "04011.2:6.3.2.3.1"
  en: The rows of Table 22 say "as received" and its note says "as carried out". Values are compared where the train is in a position to carry them out.
  zh: 表 22 各行称反馈“收到的”值，而注称反馈“已执行的”值。仅在列车具备执行条件时比较。
- id: ntp-service
  clause: "04011.2:6.3.5"
  en: No NTP version or accuracy is named. The ATS has to answer a version 4 or a version 3 request. An answer marked unsynchronised, or whose time differs from the heartbeat's, is a warning. A synchronised one that differs by over 26 h, which no time zone explains, fails. A kiss-o'-death (RFC 5905, 7.4) carries no time; after RATE the suite asks again later.
  zh: 标准未规定 NTP 版本和精度。ATS 应应答第 4 版或第 3 版请求；应答标记为未同步或其时间与心跳不符记为警告；已同步的应答与心跳相差超过 26 h（时区无法解释）判失败。kiss-o'-death 报文（RFC 5905 第 7.4 条）不含有效时间；收到 RATE 后稍后重试。
- id: new-link-on-bare-udp
  clause: "04011.2:6.1.4"
  en: This link has no registration, so on bare UDP a device may take any valid packet for the start of a new link. Packets that are to be discarded therefore stop shortly before the timeout. A VOBC counts as having released the link when it falls silent or sends default echoes again, and as having discarded packets when its header shows no receipt for its timeout. Nothing obliges it to reset its echoes, so for one that never does, what rests on seeing the release is not run.
  zh: 本接口没有注册过程，在不带安全层的 UDP 上，设备可把任一有效包视为新连接的开始。因此应被丢弃的包在超时前不久停发。VOBC 停止发送或重新发送默认回显值即视为已释放连接；其包头显示超时时间内未收到任何包即视为已丢弃。标准未要求复位回显字段，故对始终不复位的 VOBC，依赖观察释放的用例记为未执行。
- id: leaving-an-ats-early
  clause: "04011.2:6.1.3.3"
  en: The text says that a VOBC leaves an ATS once its rear is over the boundary, not that it stays until then. Leaving sooner is a warning.
  zh: 标准规定车尾越过边界后 VOBC 与 ATS 断开通信，但未规定此前必须保持。提前断开记为警告。
- id: daily-check-trigger
  clause: "04011.2:6.3.2.3.4"
  en: The text does not say when the daily check report is sent, so a project may tie it to another event. A VOBC that sends none after a daily check earns a warning. One of the wrong size fails.
  zh: 标准未规定日检状态信息的发送时机，工程中可由其他事件触发。日检完成后未发送记为警告；长度不符判失败。
- id: default-alarms
  clause: "04011.2:6.3.2.3.3"
  en: Table 25 marks only the radar and the accelerometer as optional, yet a project may agree to leave any field default. Leaving another of the eight alarms default is a warning.
  zh: 表 25 仅将雷达和加速度计标为可选，但工程可约定任一字段发送默认值。八项报警中的其余各项为默认值时记为警告。
- id: incomplete-packets
  clause: "04011.2:6.1.3.3"
  en: The text does not list the messages that a packet has to hold, but train information is cyclic from the start of a link (Table 17, 6.3.2.3.2). An ATS may use what else such a packet holds. One that keeps the link for its whole timeout without any fails.
  zh: 标准未列出包内应有的信息，但列车信息自连接建立起即为周期信息（表 17、6.3.2.3.2）。ATS 可以采用此类包中的其他信息；整个超时时间内均无列车信息而仍保持链路，判失败。
- id: vobc-keeps-ats-link
  clause: "04011.2:6.3.2.1"
  en: Only the ATS is offered a disconnection in place of dropping an illegal packet, yet nothing limits when a VOBC may leave. A VOBC that ends the link over one gets a warning, in one scenario.
  zh: 标准仅允许 ATS 以断开连接代替丢弃非法包，但也未限制 VOBC 何时可以断开。VOBC 因此断开链路时，在一个场景中记为警告。

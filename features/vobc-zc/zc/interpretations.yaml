- id: lesser-combinations
  clause: "04011.2:5.1.3.3"
  en: The text asks for field combinations to be checked without listing them. Table 11, the all-or-none position and messages that may not share a packet are taken as mandatory. Overlap release without a signal, and a registration with a reason, bind the sender. A ZC that releases by the train's route, or reads the reason only of a deregistration, has no use for the other field, so accepting them is a warning.
  zh: 标准要求检查字段组合但未逐一列举。表 11、位置字段全有或全无、不得同包的报文按强制处理。允许解锁须带信号机 ID、注册请求不带注销原因是对发送方的要求；按所在进路解锁、或仅在注销时读取原因的 ZC 用不到另一字段，故接受此类包记为警告。
- id: unknown-position-ignored
  clause: "04011.2:5.4.3.1"
  en: A ZC that goes on confirming the registration of a train without a position has dropped its reports. Note a offers that only once a position was known, but it is as safe as silence, so it is a warning.
  zh: 对无位置的列车继续发送注册成功响应，等同于丢弃其报告。注 a 仅在此前有位置时允许丢弃，但其安全性与不发送信息相同，故记为警告。
- id: items-outside-authority
  clause: "04011.2:5.4.2.1"
  en: Note d says which points must be sent, not that no other may be. One outside the authority is a warning.
  zh: 注 d 规定了必须发送的道岔，未禁止发送其他道岔。MA 之外的道岔记为警告。
- id: early-next-zc
  clause: "04011.2:5.4.2.1"
  en: Table 4 says when the next ZC is set, not that it is default until then. Naming it early is a warning.
  zh: 表 4 规定了何时填写下一 ZC，未规定此前必须为默认值。提前填写记为警告。
- id: aspect-without-signal
  clause: "04011.2:5.4.2.1"
  en: A default signal ID is "not processed", yet the aspect is default where there is no signal. An aspect in answer to the default ID is a warning.
  zh: 默认的信号机 ID“不作处理”，而无信号机时状态应为默认值。对默认 ID 回复具体状态记为警告。
- id: turnback-elsewhere
  clause: "04011.2:5.5.1"
  en: A ZC takes a new direction for a change of ends only with the train wholly on the turnback track. Elsewhere nothing has locked the track for that direction (T/CAMET 04018.1 8.4.1 b), so an authority that lets the train move that way fails.
  zh: 仅当列车完全位于折返轨内时 ZC 方认定换端。在其他位置，线路并未按新方向锁闭（T/CAMET 04018.1 8.4.1 b），故允许列车向新方向移动的 MA 判失败。
- id: authority-to-both-ends
  clause: "04011.2:5.5.2"
  en: Item c) 1) names an authority to both ends as one of two things that a ZC may send, but the list of rules after it never gives one. Where the list names one end, an authority to both is therefore a warning. Where it demands special control for both, any authority fails.
  zh: c) 1) 将向两端同时发送 MA 列为两种发送内容之一，但其后的规则从不如此。规则指定一端时，向两端同时发送 MA 记为警告；规则要求两端均为特殊控制报文时，发送 MA 判失败。
- id: old-end-lost
  clause: "04011.2:5.5.2"
  en: Item d) 5) reckons with an old end that loses its link instead of deregistering, but does not say what the ZC does then. Taking the new end's authority away is safe and downgrades the train, so it is a warning.
  zh: d) 5) 考虑了原首端未注销而断开通信的情形，但未规定 ZC 此时的处理。收回新首端的移动授权是安全的，但会导致列车降级，故记为警告。
- id: slower-restrictions
  clause: "04011.2:5.4.2.1"
  en: The text does not say that a ZC passes the speed of a restriction on unchanged, and a project may take a margin off. A lower speed is a warning. Less than half the speed is no margin, and fails.
  zh: 标准未规定 ZC 必须原样转发临时限速值，工程中可能扣除余量。限速值偏低记为警告；低于设定值的一半已不属余量，判失败。
- id: implausible-speed
  clause: "04011.2:5.1.3.3"
  en: No test train can run at 150 m/s within its authority, so the report with the highest legal speed keeps its position. A ZC may refuse that combination, which is a warning.
  zh: 测试列车无法在 MA 内以 150 m/s 运行，故报告最高合法速度时位置保持不变。ZC 可能因该组合不合理而拒收，记为警告。
- id: periodic
  clause: "04011.2:5.1.3.2"
  en: Each link allows at most one packet a cycle and calls some messages periodic, without setting their period. A message that stops, or is missing for as long as the link timeout, fails. One in every cycle or every second passes, and a slower one is a warning. On the ZC link every packet has to hold it, at an even pace; to a CI, a VOBC has to send within the 1000 ms of 7.3.2.1.
  zh: 各接口均规定每周期最多发送一包，并将部分报文定为周期发送，但未规定其周期。报文停发或缺失达通信超时时间判失败；每周期或每两个周期发送一次判通过，更慢记为警告。ZC 接口的每一包均须含该报文且间隔均匀；VOBC 向 CI 发送的间隔须在 7.3.2.1 的 1000 ms 以内。
- id: handover-without-boundary
  clause: "04011.2:5.4.3.2"
  en: The reason "handover" belongs to a train that has passed to another ZC, which the suite does not stage. A ZC may find its conditions for that deregistration unmet, so not confirming it is a warning.
  zh: “切换注销”用于已移交至另一 ZC 的列车，本套件不模拟该过程。ZC 可能判断不满足注销条件，故不予确认记为警告。
- id: both-turnbacks
  clause: "04011.2:5.5"
  en: Clause 5.5 gives turnback on shared and on separate connections as two cases, and does not say that one ZC has to serve both. So either may be left out. A ZC with neither has a gap, since T/CAMET 04018.1 8.19.1 demands turnback.
  zh: 5.5 将共用与不共用安全连接列为折返的两种情况，未要求同一 ZC 两者都支持，因此可只支持其一。两者都不支持记为缺项，因为 T/CAMET 04018.1 8.19.1 要求具备折返功能。
- id: unlocking-at-once
  clause: "04011.2:5.4.2.1"
  en: The text gives no time for unlocking a route at once. The suite allows what T/CAMET 04018.1 does for the steps on the way, which is 2 s for the answer to reach the ZC and 1 s to act on it, and a cycle.
  zh: 标准未给出“立即解锁”的时限。本套件按 T/CAMET 04018.1 对各环节的允许值判定：响应传至 ZC 2 s，执行 1 s，另加一个周期。
- id: use-of-the-overlap
  clause: "04011.2:5.4.2.1"
  en: How far beyond the signal a train needs its protection point depends on its braking model. A ZC that calls the overlap valid and gives none of it provides for no train, so the protection point has to lie beyond the signal.
  zh: 列车所需安全防护点越过信号机的距离取决于其制动模型。ZC 声明保护区段有效却完全不予利用，对任何列车都未起到作用，故安全防护点须越过信号机。

- id: discarding
  clause: "04011.2:5.1.3.3"
  en: "Silence proves nothing, so \"discards\" means: the link worked, nothing in the packets was acted on, a stream of them let the link end by its timeout, and a new link came up afterwards. Ending the link sooner is allowed. Going on with an orderly deregistration beyond the timeout is a warning. The echo is not judged, as a device may echo before it validates. A device that keeps a silent link too long as well shows nothing this way, which is inconclusive; it fails the clause on the timeout."
  zh: 沉默不能作为证据，因此“丢弃”指：链路此前正常，包内信息未被采用，持续发送此类包时链路在超时前结束，且随后能重新建链。提前断开是允许的；超时后仍继续注销流程记为警告。设备可能先回显后校验，故不以回显作判据。若设备对静默链路同样超时不断，则无法据此判断，结果为不确定，其不符合项记在超时条款下。
- id: delay-from-echo
  clause: "04011.2:5.1.3.3"
  en: The text does not say how delay is measured. A packet is taken to be as old as the receiver's own sequence number that it echoes. A receiver may subtract the time for which the sender says it held that number, so the test packets claim none. They are two cycles of the device older than its timeout.
  zh: 标准未规定延迟的测量方法。以包内回显的接收方序列号的新旧作为该包的延迟。接收方可以扣除发送方声明的持有时间，因此测试包不声明任何持有时间，其延迟比超时时间多两个设备周期。
- id: delay-short-of-timeout
  clause: "04011.2:5.1.3.3"
  en: The text drops a packet whose delay has reached the timeout, but also speaks of a validity time of messages, which a project might set shorter. So dropping a packet that is less late is a warning.
  zh: 标准规定延迟达到超时时间的包应丢弃，但另提及消息有效期，工程中可能取更短的值。因此丢弃延迟较小的包记为警告。
- id: echo-without-age
  clause: "04011.2:5.1.3.3"
  en: An echo of a number that was never sent, or a default echo on a running link, leaves a packet's delay unknown. The text names no reaction, but a receiver that takes such packets can be sent ones of any age, so that is a warning.
  zh: 回显从未发送过的序列号，或在已建立的链路上回显默认值，都使该包的延迟无法判断。标准未规定如何处理，但接受此类包即失去延迟防护，故记为警告。
- id: release-on-bare-udp
  clause: "04011.2:5.1.4"
  en: Bare UDP has no connection to open or release. There, a link counts as released when the device stops sending the messages that need one. Packets that it sends unasked afterwards are a warning. So they are under RSSP-I, which has no connection to open either.
  zh: 不带安全层的 UDP 没有连接可建立或释放。此时设备停止发送依赖链路的报文即视为释放；其后主动发包记为警告。RSSP-I 同样没有建立连接的过程，按相同方式处理。
- id: sequence-wrap
  clause: "04011.2:5.1.3.2"
  en: What follows 2^31−1 is not defined. The suite never wraps, and does not fail a device that does.
  zh: 标准未定义 2^31−1 之后的取值。本套件不回绕，也不因设备回绕而判失败。
- id: unknown-messages
  clause: "04011.2:5.3.1"
  en: Chapter 4 lets a project extend the messages. A receiver may skip an unknown message, a foreign vendor frame or non-zero reserved bytes, or drop their packet, but has to come through. The same holds for a message that comes twice and for a period of 0, on which the text is silent. Sending an unknown type is a warning.
  zh: 第 4 章允许工程扩展报文。对未知报文、他厂自定义帧或非零预留字节，接收方可跳过或丢包，但须保持正常工作。同一报文出现两次或通信周期为 0 时标准未作规定，处理方式相同。发送未知类型记为警告。
- id: longer-messages
  clause: "04011.2:5.1.3.3"
  en: A message longer than its table, in a packet whose lengths agree, could be a project extension. Accepting it is a warning.
  zh: 各长度字段自洽但内容长于表格定义的报文可能是工程扩展，接受此类报文记为警告。
- id: custom-frames
  clause: "04011.2:5.4.3.3"
  en: Each project defines the content of city frames, and only a city frame can fill a packet to 1000 bytes. A device that drops a packet with content of the suite's own making may be objecting to that content, so that is a warning. Dropping the content that the profile declares as cityFrame fails.
  zh: 城市自定义帧的内容由工程约定，且只有它能把包填充到 1000 字节。内容由本套件自拟时，设备丢包可能是因为内容不符，故记为警告；丢弃配置文件 cityFrame 所声明的内容判失败。
- id: legal-but-refused
  clause: "04011.2:5.4.1"
  en: A legal value has to count as received. A device may still find it implausible for this train and end the link in an orderly way, which is a warning. So is dropping an offset that no real section has.
  zh: 合法取值应视为已收到。设备若认为其对本车不合理而有序注销，记为警告；丢弃任何实际区段都达不到的偏移量同样记为警告。
- id: undefined-codes
  clause: "04011.2:5.4.1"
  en: One rule holds on every link. Sending a code that the table does not define fails. Keeping a packet with one fails where the table calls other values illegal (非法) or gives a range, and the chapter has that receiver discard illegal packets. Where the table only lists codes, or the chapter has no such rule for that receiver, nothing makes it discard the packet, so keeping it is a warning. A device that the standard lets ignore a field may ignore any value in it. Taking an undefined aspect, or an undefined state of a door, button, point or brake, for the permissive one always fails, as it is not fail-safe (T/CAMET 04018.1 7.1.2).
  zh: 各接口采用同一规则。发送表中未定义的代码判失败。表中注明“其他非法”或给出取值范围、且该章要求接收方丢弃非法包时，不丢包判失败；表中仅列出代码，或该章未对该接收方作此要求时，标准并未强制丢包，不丢包记为警告。标准允许不处理某字段的设备可忽略其任何取值。把未定义的信号显示或门、按钮、道岔、制动状态当作允许侧处理，不符合故障—安全原则（T/CAMET 04018.1 7.1.2），一律判失败。
- id: whole-cycles
  clause: "04011.2:5.1.3.2"
  en: Table 1 has a device note the cycle that is under way when a packet comes. If it answers early in the next, its header claims a whole cycle for less than one. So the amendment's limit on the claimed processing time is held to whole cycles.
  zh: 表 1 要求记录收包时所处的周期。若设备在下一周期之初应答，包头会把不足一个周期的时间记为一个周期。因此修改单对所声明处理时间的限制按整周期判定。

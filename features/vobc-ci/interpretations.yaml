- id: ci-cadence-2018
  clause: "04011.2:7.1.3.2"
  en: The 2024 amendment ties the sequence step to elapsed time in Table 29, and quotes that rule as existing text, yet the 2018 copies lack it. Under edition 2018 a count that does not keep time is a warning.
  zh: 2024 年修改单在表 29 中规定序列号之差与时间间隔一致，并称其为原有条文，但 2018 年文本中未见。按 2018 版测试时，计数与时间不符记为警告。
- id: ci-period
  clause: "04011.2:7.3.2.1"
  en: The range of 300 to 1000 ms is stated in a sentence about the VOBC's messages. A VOBC outside it fails, and so does a CI that refuses a VOBC within it. The sentence can be read as not binding the CI's own period, so a CI outside it earns a warning. T/CAMET 04012.1 starts the range at 200 ms; the suite follows 04011.2.
  zh: 300～1000 ms 的范围出现在描述 VOBC 报文的语句中。VOBC 超出范围判失败，CI 拒绝周期在该范围内的 VOBC 同样判失败。该句可理解为不约束 CI 自身的周期，故 CI 超出范围记为警告。T/CAMET 04012.1 的下限为 200 ms，本套件以 04011.2 为准。
- id: ci-door-slots
  clause: "04011.2:7.3.2.2.2"
  en: Table 33 demands defaults beyond the PSD count. That a counted PSD has an id, and that Table 39 fills its slots the same way, is only implied, so a breach is a warning.
  zh: 表 33 要求超出数量的站台门字段填默认值。计入数量的站台门须有 ID、表 39 按同样方式填写，均属隐含要求，违反时记为警告。
- id: ci-harmless-extras
  clause: "04011.2:7.1.3.3"
  en: The VOBC must not send an open code without an open command, or a city frame beside a deregistration request. The text does not say which combinations the CI has to check, and these do no harm, as the open code applies only to an open command. So a CI that takes such packets earns a warning.
  zh: VOBC 不得在无开门命令时发送开门码，也不得在注销请求旁附带城市自定义帧。标准未规定 CI 须检查哪些组合，且这两种情形无害（开门码只对开门命令有效），故 CI 接受此类包记为警告。
- id: ci-overlap-release
  clause: "04011.2:7.3.2.2.2"
  en: An interlocking may also release an overlap by its own timer. One that releases it at once while the train says "not allowed" earns a warning. A release that follows a discarded packet, or a command for another overlap, fails if the overlap stays locked for as long without it.
  zh: 联锁也可按自身计时解锁保护区段。列车发送“不允许解锁”时立即解锁记为警告。若保护区段因应丢弃的包或针对其他保护区段的命令而解锁，且无此激励时在同样时长内保持锁闭，判失败。
- id: ci-foreign-open-code
  clause: "04011.2:7.3.2.2.2"
  en: A CI may find a well-formed open code implausible for the platform. Dropping its packet is a warning.
  zh: CI 可能认为格式正确的开门码不适用于该站台，丢弃此类包记为警告。
- id: ci-status-checks
  clause: "04011.2:7.1.3.3"
  en: The legality check is demanded of messages from the VOBC, and chapter 7 has no rule that a VOBC discards a packet. It has to judge what it receives (7.2.2 d), so it fails on a broken header or length. It may pass over a single field or message instead of the packet, so keeping a status with an undefined value or combination is a warning. Acting on an undefined aspect or door state as on the permissive one fails.
  zh: 合法性检查条款针对来自 VOBC 的消息，第 7 章未要求 VOBC 丢包。VOBC 应对收到的信息进行判断（7.2.2 d），故接受包头或长度错误的包判失败；其也可以只忽略个别字段或报文而不丢包，故保留含未定义取值或组合的状态信息记为警告。把未定义的信号显示或站台门状态当作允许侧处理判失败。
- id: ci-release-at-open-signal
  clause: "04011.2:7.3.2.2.2"
  en: Note 7 says when release has to be allowed, and Table 33 forbids it only off the mark. Neither forbids it at an open signal, where the overlap lies in the next route, so allowing it there is a warning. Note 2 binds such a train all the same. Once the signal is no longer open, forward traction fails it.
  zh: 注 7 规定何时应允许解锁，表 33 仅禁止未停准停稳时允许解锁；二者均未禁止在信号开放（保护区段位于下一进路内）时允许解锁，故记为警告。此类列车同样受注 2 约束：信号不再开放后仍允许前向牵引，判失败。
- id: ci-turnback-wait
  clause: "04011.2:7.3.2.2.5"
  en: The text does not say when the new end's wait begins. Less than the timeout after the change of ends began fails; less than the timeout after the old end's last control message is a warning.
  zh: 标准未规定尾端延时的起点。自换端开始不足通信中断时间判失败；自首端最后一条控制信息起不足该时间记为警告。

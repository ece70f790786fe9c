- id: ci-cadence-2018
  clause: "04011.2:7.1.3.2"
  en: The 2024 amendment ties the sequence step to elapsed time in Table 29, and quotes that rule as existing text, yet the 2018 copies lack it. Under edition 2018 a count that does not keep time is a warning.
  zh: 2024 年修改单在表 29 中规定序列号之差与时间间隔一致，并称其为原有条文，但 2018 年文本中未见。按 2018 版测试时，计数与时间不符记为警告。
- id: ci-period
  clause: "04011.2:7.3.2.1"
  en: The range of 300 to 1000 ms is stated in a sentence about the VOBC's messages. A VOBC outside it fails; a CI outside it, or one that serves only its configured period, earns a warning. T/CAMET 04012.1 starts the range at 200 ms; the suite follows 04011.2.
  zh: 300～1000 ms 的范围出现在描述 VOBC 报文的语句中。VOBC 超出范围判失败；CI 超出范围或只接受所配置的周期记为警告。T/CAMET 04012.1 的下限为 200 ms，本套件以 04011.2 为准。
- id: ci-door-slots
  clause: "04011.2:7.3.2.2.2"
  en: Table 33 demands defaults beyond the PSD count. That a counted PSD has an id, and that Table 39 fills its slots the same way, is only implied, so a breach is a warning.
  zh: 表 33 要求超出数量的站台门字段填默认值。计入数量的站台门须有 ID、表 39 按同样方式填写，均属隐含要求，违反时记为警告。
- id: ci-harmless-extras
  clause: "04011.2:7.1.3.3"
  en: An open code without an open command has no effect, a city frame beside a deregistration request changes nothing, and the text does not list the messages that a packet has to hold. A CI that takes such packets, or empty ones, earns a warning.
  zh: 无开门命令时开门码不起作用，注销请求旁的城市自定义帧不影响注销，标准也未列出包内应有的信息。CI 接受此类包或空包记为警告。
- id: ci-overlap-release
  clause: "04011.2:7.3.2.2.2"
  en: An interlocking may also release an overlap by its own timer. One that releases it at once while the train says "not allowed" earns a warning.
  zh: 联锁也可按自身计时解锁保护区段。列车发送“不允许解锁”时立即解锁记为警告。
- id: ci-foreign-open-code
  clause: "04011.2:7.3.2.2.2"
  en: A CI may find a well-formed open code implausible for the platform. Dropping its packet is a warning.
  zh: CI 可能认为格式正确的开门码不适用于该站台，丢弃此类包记为警告。
- id: ci-status-checks
  clause: "04011.2:7.1.3.3"
  en: The legality check is demanded of messages from the VOBC. The VOBC has to judge what it receives (7.2.2 d), so it fails on a broken header or length, but taking a status with an undefined value or combination is a warning.
  zh: 合法性检查条款针对来自 VOBC 的消息。VOBC 应对收到的信息进行判断（7.2.2 d），故接受包头或长度错误的包判失败；接受含未定义取值或组合的状态信息记为警告。
- id: ci-release-at-open-signal
  clause: "04011.2:7.3.2.2.2"
  en: Note 7 says when release has to be allowed, and does not forbid it at an open signal. Allowing it there is a warning.
  zh: 注 7 规定何时应允许解锁，未禁止在信号开放时允许解锁。此时允许解锁记为警告。
- id: ci-turnback-wait
  clause: "04011.2:7.3.2.2.5"
  en: The text does not say when the new end's wait begins. Less than the timeout after the change of ends began fails; less than the timeout after the old end's last control message is a warning.
  zh: 标准未规定尾端延时的起点。自换端开始不足通信中断时间判失败；自首端最后一条控制信息起不足该时间记为警告。

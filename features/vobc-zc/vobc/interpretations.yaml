- id: combinations-at-the-vobc
  clause: "04011.2:5.4.1"
  en: Only the ZC is told to check combinations of fields and messages. No conforming ZC sends a forbidden one, so it is taken to be illegal for the VOBC too, and accepting it is a warning.
  zh: 标准仅要求 ZC 检查字段和报文的组合。符合标准的 ZC 不会发送被禁止的组合，故对 VOBC 同样视为非法，接受此类包记为警告。
- id: authority-off-the-map
  clause: "04011.2:5.4.2.1"
  en: An authority may hold only legal values and still name what the VOBC's map lacks, list an item twice, or be out of date on arrival. The VOBC may keep or drop its packet, but has to come through.
  zh: MA 的取值均合法，仍可能含有电子地图中不存在的对象、重复的条目或到达时已过期。VOBC 可接受或丢弃该包，但须保持正常工作。
- id: reason-after-dismissal
  clause: "04011.2:5.4.3.2"
  en: A VOBC that its only ZC tells to deregister leaves all ZCs, but not by its own judgement. The reasons "all ZCs" and "other" both pass.
  zh: 唯一连接的 ZC 要求注销时，VOBC 与全部 ZC 断开，但并非出于自身判断。“和所有连接 ZC 注销”与“其他原因”均视为符合。
- id: coping-with-reactions
  clause: "04011.2:5.4.3.1"
  en: Note a does not say what coping with a ZC's reaction is. It is taken to mean that the VOBC can take an authority again once the cause has gone. It may wait for its driver, who then selects RM and CM and releases the brake. A VOBC that takes none even then fails.
  zh: 注 a 未说明“适配”的含义。本套件理解为原因消除后 VOBC 能重新采用 MA。VOBC 可等待司机操作，此时由司机选择 RM、CM 并缓解制动；之后仍不能采用 MA 的判为不通过。
- id: release-at-open-signal
  clause: "04011.2:5.4.3.1"
  en: Note e says when overlap release has to be allowed, not that it is forbidden otherwise. Allowing it at an open signal is therefore a warning. A train that enters the overlap while its last report allows the release breaks item 1 of the note, and fails.
  zh: 注 e 规定了何时应发送允许解锁，未禁止其他情况下发送，故信号开放时发送允许解锁记为警告。最后一包仍为允许解锁而列车进入保护区段的，违反该注第 1 项，判为不通过。
- id: vobc-keeps-link
  clause: "04011.2:5.4.1"
  en: An illegal value makes a packet count as not received. Only the ZC is offered a disconnection instead, yet nothing limits when a VOBC may leave. A VOBC that ends the link over such a packet gets a warning, in one scenario.
  zh: 含非法值的包视为未收到。标准仅允许 ZC 改为断开连接，但也未限制 VOBC 何时可以注销。VOBC 因此类包断开链路时，在一个场景中记为警告。
- id: am-after-brake-command
  clause: "04011.2:5.4.2.1"
  en: The brake command shall not downgrade the driving mode, and leaving CBTC level fails. But T/CAMET 04018.1 8.17.3 d) has the VOBC leave AM when automatic driving is no longer possible, as under any emergency brake. A change from AM to CM can be put down to that, and is a warning.
  zh: 紧急制动命令不应导致驾驶模式降级，退出 CBTC 级别判为不通过。但 T/CAMET 04018.1 8.17.3 d) 要求不具备自动驾驶条件时退出 AM，任何紧急制动均属此情形；由 AM 转为 CM 可归因于此，故记为警告。

# What T/CAMET 04011.2 chapter 5 asks of the networks and the safety protocol, paraphrased.
document: "04011.2"
interface: vobc-zc
tracePrefix: CBTC-IF-VOBC/ZC-MSG-CTC-
requirements:
  - id: "5.1.1"
    roles: [zc, vobc]
    trace: 3
    rules: [two-networks]
    en: The two ends talk over two redundant networks, A to A and B to B.
    zh: 双方通过冗余网络通信，A 网对 A 网、B 网对 B 网。
  - id: "5.1.2"
    roles: [zc, vobc]
    trace: 4
    level: may
    method: none
    rules: [safety-protocol]
    reason: Either choice conforms. The chosen protocol is tested under the next entry.
    reasonZh: 任选其一均符合标准；所选协议在下一条目中测试。
    en: The link may be protected by RSSP-II or RSSP-I.
    zh: 链路可采用 RSSP-II 或 RSSP-I 安全通信协议。
  - id: "5.1.2.layer"
    roles: [zc, vobc]
    trace: 4
    rules: [safety-layer]
    en: The chosen safety protocol is at work; it carries the packets, and keeps unsound frames from the application.
    zh: 所选安全通信协议实际生效：承载应用消息包，且不把不可信的帧交给应用层。
  - id: "5.1.2.rssp-text"
    roles: [zc, vobc]
    trace: 4
    method: evidence
    reason: The suite's safety layers follow known implementations, not the texts, so they cannot certify a stack.
    reasonZh: 本套件的安全层依据已知实现而非协议文本，不能据此认证协议栈。
    en: The stack meets the RSSP text in full (document 2010 No. 267; as amended, TB/T 3528.1 or TB/T 3528.2).
    zh: 协议栈完整符合 RSSP 文本（运基信号〔2010〕267 号；按修改单为 TB/T 3528.1 或 TB/T 3528.2）。
  - id: "5.1.2.rssp-1"
    roles: [zc, vobc]
    trace: 4
    level: should
    method: evidence
    reason: It is a property of the radio network and of a security assessment.
    reasonZh: 属于无线网络和等保测评的属性。
    en: Where its preconditions hold, RSSP-I is the recommended choice.
    zh: 满足前提条件时宜选用 RSSP-I。
  - id: "5.1.2.rssp-1.precondition"
    roles: [zc, vobc]
    trace: 4
    method: evidence
    reason: It is a property of the radio network and of a security assessment.
    reasonZh: 属于无线网络和等保测评的属性。
    en: RSSP-I is used only over LTE-M whose air-interface encryption prevents masquerade, in a system with level 3 security protection.
    zh: 仅当采用具备空口加密、可防止伪装的 LTE-M 且系统满足三级等保时，方可采用 RSSP-I。
  - id: "5.1.2.stack"
    roles: [zc, vobc]
    trace: 4
    method: evidence
    reason: A socket does not show the link and physical layers.
    reasonZh: 套接字无法观察链路层和物理层。
    en: Below the safety protocol lie standard TCP/IP or UDP, with IEEE 802.3 on the ground and a standard radio protocol over the air.
    zh: 安全协议之下使用标准 TCP/IP 或 UDP，地面网使用 IEEE 802.3，无线网使用标准无线协议。
  - id: "5.1.3.3.c"
    roles: [vobc]
    trace: 7
    rules: [leaving-rssp-1, leaving-rssp-2]
    en: A VOBC that has left a ZC for good closes the transport connection; under the amended text, with RSSP-I, it stops sending.
    zh: VOBC 不再与某 ZC 通信后断开传输连接；按修改单，采用 RSSP-I 时停止发送应用消息。
  - id: "5.1.4.threats"
    roles: [zc, vobc]
    trace: 8
    edition: 2018
    rules: [threats]
    en: The safety protocol guards against repetition, deletion, insertion, resequencing, corruption, masquerade and delay.
    zh: 重复、删除、插入、重排序、损坏、伪装、延迟由安全通信协议防护。

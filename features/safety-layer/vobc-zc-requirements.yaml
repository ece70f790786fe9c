# What T/CAMET 04011.2 chapter 5 asks of the networks and the safety protocol, paraphrased.
document: "04011.2"
interface: vobc-zc
tracePrefix: CBTC-IF-VOBC/ZC-MSG-CTC-
requirements:
  - id: "5.1.1"
    roles: [zc, vobc]
    trace: 3
    method: evidence
    reason: The suite speaks on one network only.
    reasonZh: 本套件仅在单一网络上通信。
    en: The two ends talk over two redundant networks, A to A and B to B.
    zh: 双方通过冗余网络通信，A 网对 A 网、B 网对 B 网。
  - id: "5.1.2"
    roles: [zc, vobc]
    trace: 4
    level: may
    method: evidence
    reason: The suite sends bare GAL packets only.
    reasonZh: 本套件仅发送不带安全层的通用消息包。
    en: The link may be protected by RSSP-II or RSSP-I.
    zh: 链路可采用 RSSP-II 或 RSSP-I 安全通信协议。
  - id: "5.1.2.rssp-1"
    roles: [zc, vobc]
    trace: 4
    level: should
    method: evidence
    reason: It is a property of the radio network and of a security assessment.
    reasonZh: 属于无线网络和等保测评的属性。
    en: RSSP-I presupposes LTE-M with air-interface encryption and level 3 security protection; given those it is the recommended choice.
    zh: 采用 RSSP-I 的前提是 LTE-M 具备空口加密且系统满足三级等保；满足时宜选用 RSSP-I。
  - id: "5.1.2.stack"
    roles: [zc, vobc]
    trace: 4
    method: evidence
    reason: A socket does not show the link and physical layers.
    reasonZh: 套接字无法观察链路层和物理层。
    en: Below the safety protocol lie standard TCP/IP or UDP, and IEEE 802.3 on the ground.
    zh: 安全协议之下使用标准 TCP/IP 或 UDP，地面网使用 IEEE 802.3。
  - id: "5.1.3.3.c"
    roles: [vobc]
    trace: 7
    en: A VOBC that has left a ZC for good closes the transport connection; under the amended text, with RSSP-I, it stops sending.
    zh: VOBC 不再与某 ZC 通信后断开传输连接；按修改单，采用 RSSP-I 时停止发送应用消息。
  - id: "5.1.4.threats"
    roles: [zc, vobc]
    trace: 8
    method: evidence
    reason: The suite sends bare GAL packets only.
    reasonZh: 本套件仅发送不带安全层的通用消息包。
    en: The safety protocol guards against repetition, deletion, insertion, resequencing, corruption, masquerade and delay.
    zh: 重复、删除、插入、重排序、损坏、伪装、延迟由安全通信协议防护。

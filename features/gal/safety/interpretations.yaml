- id: rssp-from-known-stacks
  clause: "04011.2:5.1.2"
  en: The RSSP texts were not available, so the suite's safety layers follow known implementations. A frame that they refuse is a warning. It means that the device would not work with those stacks, not that it breaks a clause of RSSP.
  zh: 未获得 RSSP 协议文本，本套件的安全层依据已知实现。被其拒收的帧记为警告，仅表示设备无法与这些协议栈互通，并不表示违反 RSSP 的某一条款。
- id: threats-at-the-safety-layer
  clause: "04011.2:5.1.4"
  en: A threat is put into the safety frame around a fresh, valid packet, so that only the safety layer can notice. Dropping, realigning and releasing all pass. The 2024 amendment takes out the list of threats; a device that lets such frames through then fails the clause on the safety protocol.
  zh: 威胁施加在承载新鲜合法消息包的安全帧上，只有安全层能够发现。丢弃、时序校正或释放连接均判通过。2024 年修改单删去了风险列表，此时放行此类帧的设备按安全通信协议条款判失败。
- id: threats-that-only-warn
  clause: "04011.2:5.1.4"
  en: With RSSP-I the standard relies on LTE-M encryption against masquerade, and the protocol measures delay only while it realigns. With RSSP-II each project sets its own limit on delay, which may lie above the suite's guess. Letting such frames through is therefore a warning. An RSSP-II device that lets frames through at twice the limit that its profile declares (alarmState or maxAge) fails.
  zh: 采用 RSSP-I 时标准依靠 LTE-M 空口加密防止伪装，且该协议仅在时序校正时度量延迟；采用 RSSP-II 时延迟门限由工程自定，可能高于本套件的估计值。因此放行此类帧记为警告。RSSP-II 设备放行延迟达到配置文件所声明门限（alarmState 或 maxAge）两倍的帧，判失败。
- id: leaving-for-good
  clause: "04011.2:5.1.3.3"
  en: The text sets no time. The VOBC gets its deregistration, a link timeout and the response time. After that it has to send no packet, in either edition, since a closed UDP socket cannot be seen. With RSSP-II a DI counts as closing, because its receiver closes TCP at once.
  zh: 标准未规定时限。给予 VOBC 完成注销、一个通信超时及响应时间；此后不得再发送消息包（两个版本相同，因为无法观察 UDP 套接字是否关闭）。采用 RSSP-II 时，接收方收到 DI 即关闭 TCP，故 DI 视同断开。

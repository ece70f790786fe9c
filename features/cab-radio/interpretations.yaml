- id: radio-framing
  clause: "2022-07:G.1"
  en: The record names no CRC and does not say whether an inner 0x10 is doubled, so both are profile settings. The defaults come from related cab radio equipment. A device whose frames fit another setting is not judged; the result names the setting.
  zh: 记录未规定 CRC 算法，也未说明帧内 0x10 是否重复发送，故二者均为配置项，默认值取自同类车载台设备。设备的帧若符合另一种设置，则不作判定，并在结果中给出该设置。
- id: radio-period
  clause: "2022-07:G.1"
  en: The record gives no period and does not say that every frame is answered. The period is a profile setting. Straying from it, or leaving a frame unanswered, is a warning.
  zh: 记录未规定周期，也未要求逐帧应答。周期为配置项；偏离周期或漏答个别帧记为警告。
- id: radio-bad-frames
  clause: "2022-07:G.1"
  en: The record does not say what a receiver does with a bad frame. Answering or acting on one is a warning. So is signalling that stops sending after bad or missing replies, or those of a radio that is not working. A radio that never answers good frames again fails.
  zh: 记录未规定如何处理错误帧。应答或采用错误帧、信号设备因应答错误、缺失或车载台工作异常而停止发送，均记为警告；车载台此后不再应答正确的帧则判为失败。
- id: radio-train-number
  clause: "2022-07:G.1.5"
  en: The identifier is taken to end in a letter, and the padding to follow the digits. Another identifier, or padding elsewhere, is a warning.
  zh: 认为标识符以字母结尾、补位在数字之后。其他形式的标识符或补位位置记为警告。
- id: radio-byte-order
  clause: "2022-07:G.1.7"
  en: The worked examples are big-endian, and the year is taken to be so too. A year outside 2000 to 2099 is a warning. The time zone is not stated and not judged.
  zh: 示例均为高字节在前，年份按同样顺序解读。年份不在 2000～2099 内记为警告。时区未作规定，不予判定。
- id: radio-reserved
  clause: "2022-07:G.1.12"
  en: "0xFF is only the default of the reserved bytes, so sending other values, or refusing them, is a warning."
  zh: "0xFF 只是预留字节的默认值，发送或拒收其他值均记为警告。"
- id: radio-unknown-values
  clause: "2022-07:G.2.6"
  en: "Told that activation is unknown or the train number invalid, a radio has no new state to follow and may keep what it had, as it does without the link. So not repeating the unknown or invalid value is a warning. So is a kilometre post from signalling that has lost its position: the record does not say when a post becomes invalid, and one that is reckoned on may count as valid."
  zh: 激活信息未知或车次号无效时，车载台没有可跟随的新状态，可像断链时一样保持原值，故未回送未知或无效值记为警告。记录未规定公里标何时无效，推算值可视为有效，故信号设备丢失定位后仍发送公里标同样记为警告。
- id: radio-state
  clause: "2022-07:G.2.7"
  en: A radio on test is taken to be working. The bench may lack something that it needs, such as its network, so never saying so is a warning.
  zh: 认为被测车载台工作正常。测试台可能缺少其所需条件（如无线网络），故始终未报告“工作正常”记为警告。
- id: radio-ground-layout
  clause: "2022-07:1"
  en: The record does not print the protocol between radio and interface server. The layouts are those of related equipment, and the revised protocol may differ, so a mismatch is a warning. So is a missing acknowledgement of an order that the radio may not have understood. Without one readable train number check the result is inconclusive. What the suite has been seen to read is judged in full. A missing start report, stop report, signature, or acknowledgement of an order that is shown, then fails, unless something unknown came in its place.
  zh: 记录未附车载台与应用接口服务器之间的协议，报文格式取自同类设备，修订后的协议可能不同，故格式不符记为警告；车载台可能未能解析调度命令而未确认时，同样记为警告。收不到任何可解析的车次号校核信息则无法判定。已证实能够解析的内容按正式要求判定：此时未收到启动、停稳、签收信息，或已显示的命令未得到确认，均判失败，除非同期收到了无法识别的报文。
- id: radio-dynamic-rows
  clause: "2022-07:1.1.4.2"
  en: The record lets the dynamic tests be done with the static ones where there is no site. A row that both tables have is run once, with the suite as the signalling, and fills both.
  zh: 记录允许在现场不具备条件时将动态测试并入静态测试。两表共有的项目由本套件扮演信号设备执行一次，结果填入两表。
- id: radio-success-rate
  clause: "2022-07:1.1.5.1"
  en: The test tables ask for at least 95 % and the criteria for more than 95 %. Exactly 95 % meets the tables, and is a warning under the criterion, since the tables show that the outline accepts it.
  zh: 测试表要求不低于 95%，评判标准要求高于 95%。恰为 95% 时满足测试表；因测试表表明大纲接受该值，对评判标准记为警告。
- id: radio-measured-times
  clause: "2022-07:1.1.5.1"
  en: The outline gives no number of attempts; a 99 % limit is judged on 100 or more. The "500s" of item 3 is read as 500 ms. Limits that only the dynamic table gives are judged at 99 % too. A failed call counts under item 6, and any other failed attempt as over every limit.
  zh: 大纲未规定测量次数，99% 的指标按不少于 100 次判定。第 3 项的“500s”按 500 ms 理解。仅见于动态测试表的限值同样按 99% 判定。呼叫失败计入第 6 项，其他失败视为超出所有限值。
- id: radio-sample-size
  clause: "2022-07:1.1.5.2"
  en: "1000 packets cannot prove a loss under 1 in 10 000, nor 200 messages 99.99 %. The verdict follows the stated method, and the 95 % confidence bound is given beside it. Covering each cell and both running directions is left to whoever runs the trial."
  zh: "1000 个包不足以证明丢包率低于万分之一，200 次发送也不足以证明 99.99%。按规定方法判定，并同时给出 95% 置信界。各小区及上下行区间的覆盖由试验人员保证。"
- id: radio-throughput
  clause: "2022-07:1.1.5.2"
  en: Throughput counts UDP payload. The outline asks for a minimum and does not say over what time, so it is taken over each 10 s, which evens out bursts. Any 10 s under 512 kb/s fail.
  zh: 吞吐量按 UDP 净荷计算。大纲要求最小吞吐量而未规定统计时长，故按每 10 s 统计以平滑突发；任一 10 s 低于 512 kb/s 即判失败。
- id: radio-ato-messages
  clause: "2022-07:1.1.5.2"
  en: The record does not define ATO messages, which may be repeated when lost. The probe's 128-byte packets, each way and never repeated, only indicate what the network can carry. A shortfall is a warning, and a pass does not meet the item.
  zh: 记录未定义 ATO 信息，其丢失后可能重传。探针双向发送且不重传的 128 字节数据包仅反映网络能力：未达标记为警告，达标也不等于满足该项。
- id: radio-confirmed-number
  clause: "2022-07:G.2.5"
  en: A radio may answer with the train number that the dispatcher confirmed. The dispatcher is taken to confirm the profile's numbers. For any other, a radio may keep one of those or give none, as long as it follows the next of them. One that does so although it echoes other unplanned numbers earns a warning.
  zh: 车载台可应答经调度确认的车次号。配置文件中的车次号视为已由调度确认；对其他车次号，车载台可保持其中之一或填无效值，但随后须能跟随配置文件中的另一车次号。若其对别的计划外车次号却照常回送，记为警告。
- id: radio-cable
  clause: "2022-07:1.1.4.1"
  en: The record disconnects the network, which a radio may notice by the Ethernet carrier alone. Where the bench cannot pull the cable, the suite falls silent instead, and a radio that still shows a link is not judged.
  zh: 记录要求断开网络连接，车载台可仅依据以太网载波判断。测试台不能拔下网线时，本套件改为停止发送；此时仍显示已连接的车载台不予判定。
- id: radio-either-end
  clause: "2022-07:1.1.4.2"
  en: Both radios run in hot standby, so each shows its link. The rows on the train number display and the emergency call name neither the active end nor both. So an end that is not active earns a warning if it shows no number or makes no emergency call, and fails if it shows a wrong number or makes the call wrongly. Its replies may keep a number that the dispatcher confirmed. An unknown activation does not make it active.
  zh: 两端车载台热备运行，故均应显示连接状态。车次号显示和紧急呼叫两项未写明仅针对激活端还是两端，故非激活端不显示车次号或不能发起紧急呼叫记为警告，显示错误的车次号或呼叫方式不符则判失败；其应答可保持经调度确认的车次号。激活信息未知时不得自行激活。

# Profile of the two cab radios of a train. 列车两端通信车载台配置文件。
# It declares the device: put your own addresses, times and places in place of these. See docs/cab-radio.md.
# As it stands it describes the reference pair, which `cbtc-conformance device --profile FILE` serves.
format: 1
role: cab-radio

device:                  # shown in the reports 被测设备
  name: Reference cab radios
  # vendor: Example Radio Co.
  # version: "1.0"

links:
  cab-radio:             # the suite plays the ATP/ATO of both cabs 本套件扮演两端的 ATP/ATO
    address: 127.0.0.1:47051   # where the radio of cab A listens A 端车载台的监听地址
    # signallingAddress: 127.0.0.1:47061   # for a radio that answers to a fixed address 固定的应答地址
    cabB:                      # leave out for a single radio 只有一台车载台时删去
      address: 127.0.0.1:47052
    # The record leaves the rest open. A run says so when the radio fits another CRC or doubling. 以下各项记录未作规定
    transport: udp             # udp or tcp
    # tcpServer: radio         # radio or signalling: which end listens on "address"
    # clientAddress: 127.0.0.1:47063   # where the other end connects from, if that is fixed 固定的 TCP 客户端地址
    period: 1s                 # how often the signalling sends 发送周期
    crc: xmodem                # xmodem, ccitt-false, kermit, x25, modbus or arc
    crcOrder: high-first       # or low-first
    crcFrom: length            # the first field covered: header, length or content
    doubling: true             # each inner 0x10 is sent twice 帧内 0x10 重复发送

tolerance: 200ms         # the bench's uncertainty: a time that is off by less is inconclusive 测试台的时间不确定度
responseTime: 3s         # how soon a radio answers a change; the record sets no time 响应时间

# Without bench control, scenarios that need a display, a button or a call are not-run. 测试台控制
# control:
#   address: 127.0.0.1:47100

radio:
  linkTimeout: 5s        # how long a radio takes to notice that the signalling has gone 断链判定时间
  trainNumbers: { first: S1234, afterTurnback: S4321, manual: S9876 }   # numbers that the dispatcher confirms 经调度确认的车次号
  start: { balise: 041-1-1-037, kilometrePost: K374+524 }               # where the train stands 初始位置
  stations:              # three places, and the station that a call from each has to reach 车站呼叫
    - { name: West, balise: 041-1-1-037, kilometrePost: K374+524 }
    - { name: Middle, balise: 041-1-2-005, kilometrePost: K375+995 }
    - { name: East, balise: 041-1-3-011, kilometrePost: K379+200 }

  ground:                # the suite plays the application interface server, over UDP 本套件扮演应用接口服务器
    server: 127.0.0.1:47053    # where the radios send to; related equipment uses port 20001
    cabA: 127.0.0.1:47054      # where each radio listens; related equipment uses port 20000
    cabB: 127.0.0.1:47055
    reportPeriod: 20s          # 车次号校核周期
    # answerTime: 15s          # how soon an order is acknowledged 自动确认时限
    # vehicleNumber: "00010001"   # 机车号

  dataQuality:           # run `cbtc-conformance reflector` at the far end of the network 数据通信服务质量
    reflector: 127.0.0.1:47056
    packets: 1000              # of each size 每种长度的包数
    rate: 600                  # the load offered for throughput, in kb/s 吞吐量测试的发送速率
    # synchronised: false      # true when both ends take their time from GNSS or PTP 两端时钟已同步

  # measurements: times.csv    # measured registration and call times 实测时延记录

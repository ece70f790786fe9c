# Profile of an ATS on its interface to a neighbouring line's ATS (T/CAMET 04011.6). ATS 间接口配置文件。
# It declares the device: put your own addresses, ids, times and stations in place of these.
# As it stands it describes the reference ATS, which `cbtc-conformance device --profile FILE` serves.
# Times need a unit (6s, 500ms). Ids are decimal or 0x hex. An address without a port means port 9900.
#
# To test VOBC–ATS in the same run, start from `cbtc-conformance init ats` and copy the whole
# `ats-ats:` block below into its `links:`, beside `vobc-ats:`. 两个接口可写在同一份配置文件的 links 下。
format: 1
role: ats

device:                  # shown in the reports 被测设备
  name: Reference ATS
  # vendor: Example Signal Co.
  # version: "1.0"

links:
  ats-ats:
    address: 127.0.0.1:9900    # where the active host listens on network A 主机 A 网
    addressB: 127.0.0.1:9901   # and on network B 主机 B 网
    id: 0x00030001             # 设备 ID
    standby:                   # 备机
      address: 127.0.0.1:9902
      addressB: 127.0.0.1:9903
      id: 0x00030002           # leave it out if both hosts send one id
    lineId: 1                  # 线路 ID
    # lineNumber: "S1"         # in a train's identity; the line id by default 线路号
    boundary: { station: 0x0105, platform: 0x0151 }   # next to the other line 分界车站及站台
    stations:                  # those shown to the neighbour, with the device numbers to look for 复视车站
      - id: 0x0104
        devices: { logicalSection: [0x1401], signal: [0x1402] }
      - id: 0x0105
        devices:
          logicalSection: [0x1501, 0x1502]   # 逻辑区段
          axleCounterSection: [0x1503]       # 物理（计轴）区段
          points: [0x1504]                   # 道岔
          restrictionSection: [0x1505]       # 临时限速区段
          signal: [0x1506]                   # 信号机
          button: [1]                        # 按钮
          countdown: [1]                     # 联锁计数器
          lamp: [1]                          # 表示灯
          emergencyStop: [0x1507]            # 站台紧急关闭
          screenDoors: [0x1508]              # 安全门/屏蔽门
          powerSection: [1]                  # 供电区段
    # A through train that stands at the boundary station during the run 停在分界车站的跨线列车
    train: { service: "07", trip: "1024", unit: "015", destination: "B21", section: 0x1501 }

    neighbour:                 # the ATS that the suite plays, as the device is configured to know it 相邻 ATS
      address: 127.0.0.1:9910  # where the suite listens and connects from: addresses of its machine 本机地址
      addressB: 127.0.0.1:9911
      # sourcePort: 9920       # for a device that takes connections from one port only 固定的 TCP 源端口
      id: 0x00040001
      standby:
        address: 127.0.0.1:9912
        addressB: 127.0.0.1:9913
      lineId: 2
      boundary: { station: 0x0201, platform: 0x0211 }
      stations:
        - id: 0x0201
          devices:
            logicalSection: [0x2101]
            axleCounterSection: [0x2102]
            points: [0x2103]
            restrictionSection: [0x2104]
            signal: [0x2105, 0x2108]
            button: [1]
            countdown: [1]
            lamp: [1]
            emergencyStop: [0x2106]
            screenDoors: [0x2107]
            powerSection: [1]
      train: { service: "12", trip: "2048", unit: "031", destination: "A05", section: 0x2101 }

    dataVersion: 0x20180006    # 数据版本
    protocolVersion: 1         # agreed per project 协议版本号
    period: 500ms              # the device's cycle 通信周期
    # dataPeriod: 1s           # the longest cycle of display, trains and regulation; the period by default
    # testerPeriod: 500ms      # the cycle of the neighbour; the device's by default
    timeout: 6s                # 3s to 9s 通信超时时间
    changeoverDelay: 3s        # 2s to 4s 倒机延时
    handsOver: true            # through trains leave this line for the neighbour 本线为交出线
    receives: true             # through trains arrive from it 本线为接入线
    receiptTimeout: 2s         # the wait for a skip-stop receipt 回执超时时间
    repeats: 2                 # how often the command is then sent again 重发次数
    # without: [atpCutOut]     # optional states that it lacks; also axleCounterReset, odOccupancy, doorBypass 不具备的可选状态
    cityFrame: "01 02"         # content of a city-defined message that the device understands 城市自定义信息
    # sameVendor: false        # true if the device takes the neighbour for its own vendor's

    readings:                  # where the text can be read in more than one way 标准歧义处的理解
      startMarker: DFDF            # or FDFD 帧头
      stationLength: devices       # or with-length, with-station-id 站信息长的计数范围
      trainLength: record          # or with-length 列车信息长度的计数范围
      colourCode: first-byte-low   # or big-endian 色码字节顺序
      lineNumbers: integer         # or ascii 线路号形式

tolerance: 200ms         # the bench's uncertainty: a time that is off by less is inconclusive 测试台的时间不确定度
responseTime: 2s         # how soon the device reconnects or answers; the standard sets no time 响应时间

# Without bench control, scenarios that need alarms, states or an operator's action are not-run. 测试台控制
# control:
#   address: 127.0.0.1:47100

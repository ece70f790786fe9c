# Profile of the on-board signalling (ATP/ATO) on its link to the cab radios. 车载信号设备（车载台接口）配置文件。
# Any VOBC profile may declare this link beside its others. See docs/cab-radio.md.
# As it stands it describes the reference VOBC, which `cbtc-conformance device --profile FILE` serves.
format: 1
role: vobc

device:                  # shown in the reports 被测设备
  name: Reference VOBC

links:
  cab-radio:             # the suite plays the radios 本套件扮演车载台
    address: 127.0.0.1:47057   # where the cab that leads after a reset sends to A 端车载台的地址
    cabB:                      # leave out for a single cab 只有一端时删去
      address: 127.0.0.1:47058
    # The record leaves the rest open. A run says so when the frames fit another CRC or doubling. 以下各项记录未作规定
    transport: udp             # udp or tcp
    # tcpServer: radio         # radio or signalling: which end listens on "address"
    # clientAddress: 127.0.0.1:47063   # where the other end connects from, if that is fixed 固定的 TCP 客户端地址
    period: 500ms              # how often the signalling sends 发送周期
    crc: xmodem                # xmodem, ccitt-false, kermit, x25, modbus or arc
    crcOrder: high-first       # or low-first
    crcFrom: length            # the first field covered: header, length or content
    doubling: true             # each inner 0x10 is sent twice 帧内 0x10 重复发送

tolerance: 200ms         # the bench's uncertainty: a time that is off by less is inconclusive 测试台的时间不确定度
responseTime: 3s         # how soon the frames show a change; the record sets no time 响应时间

# Without bench control, scenarios that drive the train or change ends are not-run. 测试台控制
# control:
#   address: 127.0.0.1:47100

radio:
  start: { balise: 041-1-1-037, kilometrePost: K374+524 }   # what the active cab sends at the train's start 初始位置

line:                    # optional on this link: where the bench can drive the train 线路数据
  tracks:
    - name: main
      sections:
        - { id: 0x0101, length: 800m }
        - { id: 0x0102, length: 300m, turnback: true }

trains:
  - id: 0x00020001
    track: main
    direction: up
    length: 120m
    places:
      start: { section: 0x0101, offset: 200m }
      turnback: { section: 0x0102, offset: 200m }

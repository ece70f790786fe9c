# Profile of a zone controller (ZC). 区域控制器（ZC）配置文件。
# It declares the device: put your own ids, times and track in place of these.
# As it stands it describes the reference ZC, which `cbtc-conformance device --profile FILE` serves.
# Times and lengths need a unit (6s, 200ms, 120m, 50cm). Ids are decimal or 0x hex.
format: 1
role: zc
edition: 2024            # T/CAMET 04011.2 as printed (2018) or as amended (2024) 标准版本

device:                  # shown in the reports 被测设备
  name: Reference ZC
  # vendor: Example Signal Co.
  # version: "1.0"

links:
  vobc-zc:
    address: 127.0.0.1:47001   # where the ZC listens, bare UDP ZC 的监听地址
    # addressB: 127.0.0.1:47501   # the same on network B B 网地址
    # safety: { layer: rssp-1, keys: demonstration }   # or rssp-2; your keys: file:PATH or env:NAME 安全通信协议
    waysideId: 0x00010001      # the ZC's id ZC ID
    dataVersion: 0x20180001    # 数据版本校验信息
    period: 200ms              # the ZC's cycle 通信周期
    timeout: 6s                # TZcTimeout, 3s to 9s 通信超时时间
    # testerPeriod: 200ms      # the cycle of the trains that the suite plays; the ZC's by default
    # cityFrame: "01 02"       # content of a city frame that the ZC understands 城市自定义帧
    # sameVendor: false        # true if the ZC takes these trains for its own vendor's

tolerance: 200ms         # the bench's uncertainty: a time that is off by less is inconclusive 测试台的时间不确定度
responseTime: 3s         # how soon the ZC answers a change, where the standard sets no time 响应时间

# Without bench control, scenarios that need routes, doors or restrictions are not-run. 测试台控制
# control:
#   address: 127.0.0.1:47100

# rack:                  # what real equipment needs; see docs/rack.md 实物设备的要求
#   occupancy: true      # the suite occupies the sections under its trains, through bench control 由测试套件设置区段占用
#   screeningRun: 30m    # a train runs this far in RM before its first authority 获得首个 MA 前以 RM 运行的筛选距离

zc:                      # optional functions 可选功能
  stopGuarantee: true          # 停车保证
  emergencyBrakeCommand: true  # 紧急制动命令
  destinationAttribute: true   # 运行目的地属性
  psdInterlockRelease: true    # 站台门互锁解除
  turnback: [shared, separate] # at least one, or it is a gap 首尾端共用 / 不共用安全连接，两种都没有记为缺项

line:                    # a piece of the line that the ZC is configured with 线路数据
  foreignSection: 0x7F01       # a section that the ZC does not know 不在本 ZC 线路数据内的区段
  tracks:                      # a track is one path, without branches
    - name: main
      ascending: up            # the operating direction in which offsets grow; list sections that way
      sections:
        - { id: 0x0101, length: 600m }
        - { id: 0x0102, length: 200m }
        - { id: 0x0103, length: 160m }
        - { id: 0x0104, length: 200m }
        - { id: 0x0105, length: 200m, turnback: true }
        - { id: 0x0106, length: 300m }
        - { id: 0x0107, length: 300m }
      signals:                 # each stands where a train running the way it faces leaves the section
        - { id: 0x1101, section: 0x0101, faces: up, routeSet: true }   # routeSet: open when a scenario begins
        - { id: 0x1102, section: 0x0103, faces: up, routeSet: true, overlap: 60m }
        - { id: 0x1103, section: 0x0104, faces: up, overlap: 50m }
        - { id: 0x1104, section: 0x0105, faces: up }
        - { id: 0x1105, section: 0x0107, faces: up }
        - { id: 0x1106, section: 0x0104, faces: down }
      points:                  # and how each lies for this path 道岔
        - { id: 0x2103, toe: { section: 0x0102, offset: 40m }, lies: normal }
        - { id: 0x2101, toe: { section: 0x0102, offset: 150m }, lies: reverse }
        - { id: 0x2102, toe: { section: 0x0104, offset: 120m }, lies: normal }
      platforms:
        - { id: 0x3101, section: 0x0103, psd: 0x4101, esb: 0x5101, unattendedTurnback: true }
      boundaries:              # where a train enters another ZC's area ZC 边界
        - { section: 0x0106, faces: up, nextZc: 0x00010002 }
    # The sidings only serve the further trains below.
    - name: siding-1
      sections: [{ id: 0x0201, length: 600m }, { id: 0x0202, length: 300m }]
      signals: [{ id: 0x1201, section: 0x0202, faces: up }]
    - name: siding-2
      sections: [{ id: 0x0301, length: 600m }, { id: 0x0302, length: 300m }]
      signals: [{ id: 0x1301, section: 0x0302, faces: up }]
    - name: siding-3
      sections: [{ id: 0x0401, length: 600m }, { id: 0x0402, length: 300m }]
      signals: [{ id: 0x1401, section: 0x0402, faces: up }]
    - name: siding-4
      sections: [{ id: 0x0501, length: 600m }, { id: 0x0502, length: 300m }]
      signals: [{ id: 0x1501, section: 0x0502, faces: up }]
    - name: siding-5
      sections: [{ id: 0x0601, length: 600m }, { id: 0x0602, length: 300m }]
      signals: [{ id: 0x1601, section: 0x0602, faces: up }]
    - name: siding-6
      sections: [{ id: 0x0701, length: 600m }, { id: 0x0702, length: 300m }]
      signals: [{ id: 0x1701, section: 0x0702, faces: up }]
    - name: siding-7
      sections: [{ id: 0x0801, length: 600m }, { id: 0x0802, length: 300m }]
      signals: [{ id: 0x1801, section: 0x0802, faces: up }]
    # These three only serve "waysideAtp" below.
    - name: return
      sections:
        - { id: 0x0B01, length: 300m }
        - { id: 0x0B02, length: 200m }
        - { id: 0x0B03, length: 160m }
        - { id: 0x0B04, length: 200m }
        - { id: 0x0B05, length: 160m }
        - { id: 0x0B06, length: 600m }
      signals:
        - { id: 0x1B01, section: 0x0B06, faces: down, routeSet: true }
        - { id: 0x1B02, section: 0x0B03, faces: down, routeSet: true, overlap: 60m }
        - { id: 0x1B03, section: 0x0B02, faces: down, overlap: 50m }
      points:
        - { id: 0x2B01, toe: { section: 0x0B04, offset: 160m }, lies: normal }
        - { id: 0x2B02, toe: { section: 0x0B04, offset: 50m }, lies: reverse }
      platforms:
        - { id: 0x3B01, section: 0x0B05, psd: 0x4B01, esb: 0x5B01 }
        - { id: 0x3B02, section: 0x0B03, psd: 0x4B02, esb: 0x5B02 }
    - name: spur
      sections: [{ id: 0x0901, length: 300m }, { id: 0x0902, length: 200m }]
    - name: long-line
      sections: [{ id: 0x0A01, length: 6500m }]

trains:                  # the trains that the suite plays 测试列车
  - id: 0x00020101
    rearId: 0x00020102         # the VOBC at the other end, for turnback on separate connections
    track: main
    direction: up
    length: 120m
    rollback: 5m               # worst-case rollback distance 退行距离
    # upgradesFromRm: true     # report RM until the first authority, instead of CM at CBTC level
    places:                    # where its front stands
      start: { section: 0x0101, offset: 550m }          # the ZC must give an authority here
      platform: { section: 0x0103, offset: 140m }
      turnback: { section: 0x0105, offset: 160m }
      nearBoundary: { section: 0x0106, offset: 200m }
  # Optional: each further train, on a track of its own, runs scenarios side by side. 并行测试列车（可删除）
  - { id: 0x00020201, track: siding-1, direction: up, length: 120m, places: { start: { section: 0x0201, offset: 550m } } }
  - { id: 0x00020301, track: siding-2, direction: up, length: 120m, places: { start: { section: 0x0301, offset: 550m } } }
  - { id: 0x00020401, track: siding-3, direction: up, length: 120m, places: { start: { section: 0x0401, offset: 550m } } }
  - { id: 0x00020501, track: siding-4, direction: up, length: 120m, places: { start: { section: 0x0501, offset: 550m } } }
  - { id: 0x00020601, track: siding-5, direction: up, length: 120m, places: { start: { section: 0x0601, offset: 550m } } }
  - { id: 0x00020701, track: siding-6, direction: up, length: 120m, places: { start: { section: 0x0701, offset: 550m } } }
  - { id: 0x00020801, track: siding-7, direction: up, length: 120m, places: { start: { section: 0x0801, offset: 550m } } }

# For T/CAMET 04018.1; see docs/atp.md. Leave out what your line lacks: its scenarios are then not-run. 地面 ATP 测试数据
waysideAtp:
  trainAhead:                  # a second train, ahead of the first on its track 前车
    id: 0x00020901
    start: { section: 0x0104, offset: 140m }
    moveUp: 20m
  unscreened: { section: 0x0101, offset: 250m }   # a vehicle could hide ahead of a train here 无法完成前端筛选的位置
  otherWay:                    # a place for the first train in the other direction 反方向运行的位置
    track: return
    direction: down
    start: { section: 0x0B06, offset: 50m }
  bufferStop:                  # 车挡
    track: spur
    direction: up
    start: { section: 0x0901, offset: 250m }
    at: { section: 0x0902, offset: 185m }
  holdClosesSignal: true       # 扣车时关闭出站信号机
  restrictionsAfterRestart: stored   # or initial 重启后采用存储值或初始值
  interlockingTimeout: 3s      # 与联锁通信超时时间
  neighbourTimeout: 4s         # 与相邻 ZC 通信超时时间
  fleet:                       # 30 trains, in one queue or several 容量测试列车
    - track: long-line
      direction: up
      start: { section: 0x0A01, offset: 6400m }
      spacing: 200m
      ids: [0x00031001, 0x00031002, 0x00031003, 0x00031004, 0x00031005, 0x00031006,
            0x00031007, 0x00031008, 0x00031009, 0x0003100A, 0x0003100B, 0x0003100C,
            0x0003100D, 0x0003100E, 0x0003100F, 0x00031010, 0x00031011, 0x00031012,
            0x00031013, 0x00031014, 0x00031015, 0x00031016, 0x00031017, 0x00031018,
            0x00031019, 0x0003101A, 0x0003101B, 0x0003101C, 0x0003101D, 0x0003101E]

# Documents for what no bench can test, such as SIL and EMC; see docs/atp.md. 证明材料
# evidence:
#   "04018.1:7.1.1": { file: certificates/sil4.pdf }
#   "04018.1:10.1.3": { reference: EMC test report 17 }

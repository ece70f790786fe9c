# Profile of a computer interlocking (CI). 计算机联锁（CI）配置文件。
# It declares the device: put your own ids, times and track in place of these.
# As it stands it describes the reference CI, which `cbtc-conformance device --profile FILE` serves.
# Times and lengths need a unit (6s, 400ms, 120m, 50cm). Ids are decimal or 0x hex.
format: 1
role: ci
edition: 2024            # T/CAMET 04011.2 as printed (2018) or as amended (2024) 标准版本

device:                  # shown in the reports 被测设备
  name: Reference CI
  # vendor: Example Signal Co.
  # version: "1.0"

links:
  vobc-ci:
    address: 127.0.0.1:47021   # where the CI listens, bare UDP CI 的监听地址
    # addressB: 127.0.0.1:47521   # the same on network B B 网地址
    # safety: { layer: rssp-1, keys: demonstration }   # or rssp-2; your keys: file:PATH or env:NAME 安全通信协议
    waysideId: 0x00040001      # the CI's id CI ID
    dataVersion: 0x20180001    # 电子地图版本校验信息
    period: 400ms              # the CI's cycle, 300ms to 1000ms 通信周期
    timeout: 6s                # TCiTimeout 通信超时时间
    # testerPeriod: 400ms      # the cycle of the trains that the suite plays; the CI's by default
    # cityFrame: "01 02"       # content of a city frame that the CI understands 城市自定义帧
    # sameVendor: false        # true if the CI takes these trains for its own vendor's

tolerance: 200ms         # the bench's uncertainty: a time that is off by less is inconclusive 测试台的时间不确定度
responseTime: 3s         # how soon the CI answers a change; the standard sets no time 响应时间

# Without bench control, scenarios that set routes, overlaps or door inputs are not-run. 测试台控制
# control:
#   address: 127.0.0.1:47100
# operator: true         # ask a person at the terminal for what bench control does not offer 操作员模式

# rack:                  # what real equipment needs; see docs/rack.md 实物设备的要求
#   occupancy: true      # the suite occupies the sections under its trains, through bench control 由测试套件设置区段占用

ci:
  doorTime: 1s           # how long the bench's doors take to follow a command; leave out if they do not 站台门动作时间
  overlapRelease: true   # the CI releases an overlap when the train allows it 按列车命令解锁保护区段

line:                    # a piece of the line that the CI is configured with 线路数据
  tracks:                      # a track is one path, without branches
    - name: main
      ascending: up            # the operating direction in which offsets grow; list sections that way
      sections:                # the trains' places and the platforms lie in CI communication sections CI 通信区段
        - { id: 0x0101, length: 600m }
        - { id: 0x0102, length: 160m }
        - { id: 0x0103, length: 400m }
        - { id: 0x0104, length: 160m }
        - { id: 0x0105, length: 200m, turnback: true }
      signals:                 # each stands where a train running the way it faces leaves the section
        - { id: 0x1101, section: 0x0101, faces: up, routeSet: true }   # routeSet: open when a scenario begins
        - { id: 0x1102, section: 0x0102, faces: up, overlap: 60m }
        - { id: 0x1103, section: 0x0104, faces: up, overlap: 60m }
        - { id: 0x1104, section: 0x0105, faces: up }
        - { id: 0x1105, section: 0x0105, faces: down }
      platforms:               # their doors are closed when a scenario begins 站台及两侧站台门
        - { id: 0x3101, section: 0x0102, psd: 0x4101, secondPsd: 0x4102, stopPoint: 1 }
        - { id: 0x3102, section: 0x0104, psd: 0x4103 }
    # The sidings only serve the further trains below.
    - name: siding-1
      sections: [{ id: 0x0201, length: 300m }]
      signals: [{ id: 0x1201, section: 0x0201, faces: up }]
    - name: siding-2
      sections: [{ id: 0x0301, length: 300m }]
      signals: [{ id: 0x1301, section: 0x0301, faces: up }]
    - name: siding-3
      sections: [{ id: 0x0401, length: 300m }]
      signals: [{ id: 0x1401, section: 0x0401, faces: up }]
    - name: siding-4
      sections: [{ id: 0x0501, length: 300m }]
      signals: [{ id: 0x1501, section: 0x0501, faces: up }]
    - name: siding-5
      sections: [{ id: 0x0601, length: 300m }]
      signals: [{ id: 0x1601, section: 0x0601, faces: up }]
    - name: siding-6
      sections: [{ id: 0x0701, length: 300m }]
      signals: [{ id: 0x1701, section: 0x0701, faces: up }]
    - name: siding-7
      sections: [{ id: 0x0801, length: 300m }]
      signals: [{ id: 0x1801, section: 0x0801, faces: up }]

trains:                  # the trains that the suite plays 测试列车
  - id: 0x00020101
    rearId: 0x00020102         # the VOBC at the other end, for turnback on separate connections
    track: main
    direction: up
    length: 120m
    cars: 6                    # for the open code 编组数
    places:                    # where its front stands
      start: { section: 0x0101, offset: 550m }          # away from any platform doors
      platform: { section: 0x0102, offset: 140m }
      turnback: { section: 0x0105, offset: 160m }
  # Optional: each further train, on a track of its own, runs scenarios side by side. 并行测试列车（可删除）
  - { id: 0x00020201, track: siding-1, direction: up, length: 120m, places: { start: { section: 0x0201, offset: 250m } } }
  - { id: 0x00020301, track: siding-2, direction: up, length: 120m, places: { start: { section: 0x0301, offset: 250m } } }
  - { id: 0x00020401, track: siding-3, direction: up, length: 120m, places: { start: { section: 0x0401, offset: 250m } } }
  - { id: 0x00020501, track: siding-4, direction: up, length: 120m, places: { start: { section: 0x0501, offset: 250m } } }
  - { id: 0x00020601, track: siding-5, direction: up, length: 120m, places: { start: { section: 0x0601, offset: 250m } } }
  - { id: 0x00020701, track: siding-6, direction: up, length: 120m, places: { start: { section: 0x0701, offset: 250m } } }
  - { id: 0x00020801, track: siding-7, direction: up, length: 120m, places: { start: { section: 0x0801, offset: 250m } } }

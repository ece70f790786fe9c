# Profile of an on-board controller (VOBC). 车载控制器（VOBC）配置文件。
# It declares the device: put your own ids, times and track in place of these.
# As it stands it describes the reference VOBC, which `cbtc-conformance device --profile FILE` serves.
# Times and lengths need a unit (6s, 200ms, 120m, 50cm). Ids are decimal or 0x hex.
format: 1
role: vobc
edition: 2024            # T/CAMET 04011.2 as printed (2018) or as amended (2024) 标准版本

device:                  # shown in the reports 被测设备
  name: Reference VOBC
  # vendor: Example Signal Co.
  # version: "1.0"

links:                   # the suite plays the wayside and the VOBC calls it; leave out what you do not test
  vobc-zc:
    address: 127.0.0.1:47011   # where the suite listens as the ZC, bare UDP 模拟 ZC 的监听地址
    # addressB: 127.0.0.1:47511   # the same on network B B 网地址
    # safety: { layer: rssp-1, keys: demonstration }   # or rssp-2; your keys: file:PATH or env:NAME 安全通信协议
    waysideId: 0x00010001      # the ZC's id ZC ID
    dataVersion: 0x20180001    # 数据版本校验信息
    period: 200ms              # the VOBC's cycle 通信周期
    timeout: 3s                # TVobcTimeout, 3s to 9s 通信超时时间
    # testerPeriod: 200ms      # the cycle of the ZC that the suite plays; the VOBC's by default
    # cityFrame: "01 02"       # content of a city frame that the VOBC understands 城市自定义帧
    # sameVendor: false        # true if the VOBC takes this ZC for its own vendor's
  vobc-ats:
    address: 127.0.0.1:47013   # where the suite listens as the ATS 模拟 ATS 的监听地址
    waysideId: 0x00030001      # ATS ID
    dataVersion: 0x20180002
    period: 200ms
    timeout: 3s                # TVobcTimeout on this link; 6s is recommended
  vobc-ci:
    address: 127.0.0.1:47015   # where the suite listens as the CI 模拟 CI 的监听地址
    waysideId: 0x00040001      # CI ID
    dataVersion: 0x20180003
    period: 300ms              # 300ms to 1000ms
    timeout: 3s                # TVobcTimeout on this link; 6s is recommended

tolerance: 200ms         # the bench's uncertainty: a time that is off by less is inconclusive 测试台的时间不确定度
responseTime: 3s         # how soon the VOBC answers a change; the standard sets no time 响应时间

# Without bench control, scenarios that place, move or turn the train are not-run. 测试台控制
# control:
#   address: 127.0.0.1:47110

vobc:
  stopGuarantee: true          # whether it answers stop guarantee requests 停车保证
  # ato: true                  # whether an ATO is fitted 是否装备 ATO
  # destinationAttribute: true # whether it uses an authority's destination attribute 是否处理运行目的地属性
  turnbackMargin: 50cm         # the authority beyond its front that keeps it at CBTC level 折返保持 CBTC 的距离
  rollbackAllowed: 2m          # how far it may roll back unbraked; 0cm if not at all 允许退行距离
  # authorityValidity: 3s      # how long an authority holds; the link timeout by default MA 有效期
  # callTime: 10s              # how long it may take to call, after a reset or a lost link 重新建链时间
  # turnbackTime: 30s          # how long a change of ends may take 换端时间
  # positioningRun: 40m        # the run over balises after which it knows its place 定位所需走行距离
  destinations:                # codes that it knows, one of them on another line 目的地号及其线路号
    - { code: "01" }
    - { code: Z9, line: 12 }
  nextZc:                      # the ZC beyond the boundary, for handover 接管 ZC
    address: 127.0.0.1:47012
    waysideId: 0x00010002
    dataVersion: 0x20180002

ats:                     # for the vobc-ats link
  lineNumber: 1                # 线路编号
  runAdjustment: 2             # a run level or run time that the VOBC can carry out 区间运行调整命令
  # platformSide: left         # the doors that open at the train's "platform" place 开门侧
  # without: [skip, hold, turnbackCommand, depotIndication, doorStrategy]   # 工程中不实现的功能
  boundaries:                  # where the train enters the next ATS's area, and where it calls that ATS ATS 边界
    - { section: 0x0107, faces: up, nextAts: 0x00030002, address: "127.0.0.1:47014" }
  twoSidedPlatforms: [{ id: 0x3101, otherSide: 0x3111, doors: leftThenRight }]   # 双侧站台
  transferTracks: [{ section: 0x0101, toDepot: down }]                           # 转换轨及回段方向

line:                    # a piece of the line that the VOBC is configured with 线路数据
  tracks:                      # a track is one path, without branches
    - name: main
      ascending: up            # the operating direction in which offsets grow; list sections that way
      sections:                # ciCommunication: the train sends the CI control messages here CI 通信区段
        - { id: 0x0101, length: 600m, ciCommunication: true }
        - { id: 0x0102, length: 200m }
        - { id: 0x0103, length: 160m, ciCommunication: true }
        - { id: 0x0104, length: 200m }
        - { id: 0x0105, length: 200m, turnback: true, ciCommunication: true }
        - { id: 0x0106, length: 300m }
        - { id: 0x0107, length: 300m }
        - { id: 0x0108, length: 160m, ciCommunication: true }
        - { id: 0x0109, length: 300m }
      signals:                 # each stands where a train running the way it faces leaves the section
        - { id: 0x1101, section: 0x0101, faces: up, routeSet: true }   # routeSet: the usual authority passes it
        - { id: 0x1102, section: 0x0103, faces: up, routeSet: true, overlap: 60m }
        - { id: 0x1103, section: 0x0104, faces: up, overlap: 50m }
        - { id: 0x1104, section: 0x0105, faces: up }
        - { id: 0x1105, section: 0x0108, faces: up, overlap: 60m }
        - { id: 0x1106, section: 0x0104, faces: down }
      points:                  # and how each lies for this path 道岔
        - { id: 0x2101, toe: { section: 0x0102, offset: 150m }, lies: reverse }
        - { id: 0x2102, toe: { section: 0x0104, offset: 120m }, lies: normal }
      platforms:
        - { id: 0x3101, section: 0x0103, psd: 0x4101, psdSide: left, secondPsd: 0x4111, esb: 0x5101, unattendedTurnback: true }
        - { id: 0x3102, section: 0x0108, psd: 0x4102, esb: 0x5102 }
      boundaries:              # where a train enters another ZC's area ZC 边界
        - { section: 0x0106, faces: up, nextZc: 0x00010002 }

trains:                  # the train that carries the VOBC 被测列车
  - id: 0x00020101
    rearId: 0x00020102         # the VOBC at the other end; leave out if both ends share a connection 尾端 VOBC ID
    unit: 101                  # 车组号
    track: main
    direction: up
    length: 120m
    cars: 6                    # for the open code 编组数
    rollback: 5m               # worst-case rollback distance 退行距离
    places:                    # where its front stands
      start: { section: 0x0101, offset: 550m }          # after a reset, knowing its position
      platform: { section: 0x0103, offset: 140m }       # on the stopping mark
      turnback: { section: 0x0105, offset: 160m }
      nearBoundary: { section: 0x0106, offset: 270m }

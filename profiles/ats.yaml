# Profile of an automatic train supervision system (ATS), on its link with the trains. ATS（车地接口）配置文件。
# It declares the device: put your own ids, times, track and timetable in place of these.
# As it stands it describes the reference ATS, which `cbtc-conformance device --profile FILE` serves.
# Times and lengths need a unit (6s, 200ms, 120m, 50cm). Ids are decimal or 0x hex.
format: 1
role: ats
edition: 2024            # T/CAMET 04011.2 as printed (2018) or as amended (2024) 标准版本

device:                  # shown in the reports 被测设备
  name: Reference ATS

links:
  vobc-ats:
    address: 127.0.0.1:47002   # where the ATS listens, bare UDP ATS 的监听地址
    # addressB: 127.0.0.1:47502   # the same on network B B 网地址
    # safety: { layer: rssp-1, keys: demonstration }   # or rssp-2; your keys: file:PATH or env:NAME 安全通信协议
    waysideId: 0x00030001      # the ATS's id ATS ID
    dataVersion: 0x20180002    # 数据版本校验信息
    period: 200ms              # the ATS's cycle 通信周期
    timeout: 6s                # TAtsTimeout 通信超时时间

tolerance: 200ms         # the bench's uncertainty: a time that is off by less is inconclusive 测试台的时间不确定度
responseTime: 2s         # how soon the ATS answers a change; the standard sets no time 响应时间

# Without bench control, scenarios that need holds, skips or alarms are not-run. 测试台控制
# control:
#   address: 127.0.0.1:47100

ats:
  lineNumber: 1                # 线路编号
  utcOffset: "+08:00"          # local time, for the heartbeat 时区
  ntpPortAboveLink: 16         # for a real ATS write `ntpPort: 123` instead NTP 端口
  statusTimeout: 3s            # after this the ATS clears a train's ATO status ATO 状态超时时间
  turnback: [shared, separate] # 首尾端共用 / 不共用安全连接
  # Optional functions that the project does without 工程中不实现的可选功能:
  # without: [turnbackCommand, depotIndication, doorStrategy, nextAreas, unattendedTurnbackState]
  boundaries:                  # where a train enters another interlocking's or ATS's area 联锁、ATS 边界
    - { section: 0x0103, faces: up, nextCi: 0x00040002 }
    - { section: 0x0107, faces: up, nextCi: 0x00040003 }
    - { section: 0x0109, faces: up, nextAts: 0x00030002 }
  twoSidedPlatforms:           # 双侧站台及其门控策略
    - { id: 0x3202, otherSide: 0x3212, doors: leftThenRight }
  transferTracks:              # 转换轨及回段方向
    - { section: 0x0206, toDepot: up }
  timetable:                   # planned trains, as loaded in the ATS; each scenario takes the first that fits 计划车
    - train: 0x00021001
      unit: 101                # 车组号
      track: main
      direction: up
      start: { section: 0x0101, offset: 180m }
      service: 11              # 服务号/表号
      number: 1101             # 车次号
      destination: "E1"        # 目的地号
      destinationLine: 2
      calls:                   # leave out dwell and runAdjustment if the ATS regulates them by itself
        - { platform: 0x3101, dwell: 30s, runAdjustment: 61 }
        - { platform: 0x3102, skip: true, runAdjustment: 62 }
        - { platform: 0x3103, skip: true, runAdjustment: 63 }
        - { platform: 0x3104, dwell: 45s, runAdjustment: 64 }
        - { platform: 0x3105, dwell: 35s, runAdjustment: 65 }
    - train: 0x00021101
      rearId: 0x00021102       # the VOBC at the other end, for turnback on separate connections
      unit: 102
      track: branch
      direction: up
      start: { section: 0x0201, offset: 180m }
      service: 12
      number: 1201
      destination: "TB01"
      turnback: afterPlatform  # at the last call: beforePlatform, afterPlatform or unattended 折返方式
      calls:
        - { platform: 0x3201, dwell: 25s, runAdjustment: 71 }
        - { platform: 0x3202, runAdjustment: 72 }
    - { train: 0x00021201, unit: 103, track: branch, direction: up, start: { section: 0x0201, offset: 180m },
        service: 13, number: 1301, destination: "TB02", turnback: beforePlatform, calls: [{ platform: 0x3201 }] }
    - { train: 0x00021301, unit: 104, track: branch, direction: up, start: { section: 0x0203, offset: 90m },
        service: 14, number: 1401, destination: "TB03", turnback: unattended, calls: [{ platform: 0x3202 }] }
    - { train: 0x00021401, unit: 105, track: branch, direction: up, start: { section: 0x0205, offset: 90m },
        service: 15, number: 1501, destination: "DEP", returnsToDepot: true }

line:                    # a piece of the line that the ATS is configured with 线路数据
  tracks:                      # a track is one path, without branches
    - name: main
      ascending: up            # the operating direction in which offsets grow; list sections that way
      sections:
        - { id: 0x0101, length: 200m }
        - { id: 0x0102, length: 100m }
        - { id: 0x0103, length: 100m }
        - { id: 0x0104, length: 100m }
        - { id: 0x0105, length: 100m }
        - { id: 0x0106, length: 100m }
        - { id: 0x0107, length: 100m }
        - { id: 0x0108, length: 100m }
        - { id: 0x0109, length: 100m }
        - { id: 0x010A, length: 100m }
        - { id: 0x010B, length: 100m }
      platforms:
        - { id: 0x3101, section: 0x0102 }
        - { id: 0x3102, section: 0x0104 }
        - { id: 0x3103, section: 0x0106 }
        - { id: 0x3104, section: 0x0108 }
        - { id: 0x3105, section: 0x010A }
      boundaries:              # where a train enters another ZC's area ZC 边界
        - { section: 0x0101, faces: up, nextZc: 0x00010002 }
        - { section: 0x0103, faces: up, nextZc: 0x00010003 }
    - name: branch
      sections:
        - { id: 0x0201, length: 200m }
        - { id: 0x0202, length: 100m }
        - { id: 0x0203, length: 100m }
        - { id: 0x0204, length: 100m }
        - { id: 0x0205, length: 100m, turnback: true }
        - { id: 0x0206, length: 100m }
      platforms:
        - { id: 0x3201, section: 0x0202 }
        - { id: 0x3202, section: 0x0204 }
      boundaries:
        - { section: 0x0203, faces: up, nextZc: 0x00010004 }
    # The sidings only serve the further trains below.
    - { name: siding-1, sections: [{ id: 0x0301, length: 300m }] }
    - { name: siding-2, sections: [{ id: 0x0302, length: 300m }] }
    - { name: siding-3, sections: [{ id: 0x0303, length: 300m }] }
    - { name: siding-4, sections: [{ id: 0x0304, length: 300m }] }
    - { name: siding-5, sections: [{ id: 0x0305, length: 300m }] }
    - { name: siding-6, sections: [{ id: 0x0306, length: 300m }] }
    - { name: siding-7, sections: [{ id: 0x0307, length: 300m }] }
    - { name: siding-8, sections: [{ id: 0x0308, length: 300m }] }
    - { name: siding-9, sections: [{ id: 0x0309, length: 300m }] }
    - { name: siding-10, sections: [{ id: 0x030A, length: 300m }] }
    - { name: siding-11, sections: [{ id: 0x030B, length: 300m }] }

trains:                  # unplanned trains that the suite plays; planned ones are as long as the first 非计划车
  - id: 0x00020101
    unit: 1                    # 车组号
    track: branch
    direction: up
    length: 80m
    places:                    # where its front stands
      start: { section: 0x0201, offset: 180m }
  # Optional: each further train, on a track of its own, runs scenarios side by side. 并行测试列车（可删除）
  - { id: 0x00020201, track: siding-1, direction: up, length: 80m, places: { start: { section: 0x0301, offset: 200m } } }
  - { id: 0x00020301, track: siding-2, direction: up, length: 80m, places: { start: { section: 0x0302, offset: 200m } } }
  - { id: 0x00020401, track: siding-3, direction: up, length: 80m, places: { start: { section: 0x0303, offset: 200m } } }
  - { id: 0x00020501, track: siding-4, direction: up, length: 80m, places: { start: { section: 0x0304, offset: 200m } } }
  - { id: 0x00020601, track: siding-5, direction: up, length: 80m, places: { start: { section: 0x0305, offset: 200m } } }
  - { id: 0x00020701, track: siding-6, direction: up, length: 80m, places: { start: { section: 0x0306, offset: 200m } } }
  - { id: 0x00020801, track: siding-7, direction: up, length: 80m, places: { start: { section: 0x0307, offset: 200m } } }
  - { id: 0x00020901, track: siding-8, direction: up, length: 80m, places: { start: { section: 0x0308, offset: 200m } } }
  - { id: 0x00020A01, track: siding-9, direction: up, length: 80m, places: { start: { section: 0x0309, offset: 200m } } }
  - { id: 0x00020B01, track: siding-10, direction: up, length: 80m, places: { start: { section: 0x030A, offset: 200m } } }
  - { id: 0x00020C01, track: siding-11, direction: up, length: 80m, places: { start: { section: 0x030B, offset: 200m } } }

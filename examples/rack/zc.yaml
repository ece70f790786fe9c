# A ZC as it stands in a rack: a slow start, a standby, two networks, and a fixed address for every train.
# 机柜中的 ZC：启动较慢，主备双机，A、B 双网，每列车地址固定。
# docs/safety-layers.md says how to run it. `init zc` explains the keys that have no comment here.
format: 1
role: zc
edition: 2024

device:
  name: Reference ZC in a rack

rack:
  startup: 60s               # 启动时间

control:
  address: 127.0.0.1:47100

links:
  vobc-zc:
    address: 127.0.1.1:47001       # the main machine 主机
    addressB: 127.0.2.1:47001
    standby: { address: "127.0.1.2:47001", addressB: "127.0.2.2:47001" }   # 备机
    waysideId: 0x00010001
    dataVersion: 0x20180001
    period: 200ms
    timeout: 6s
    vobcAddresses:                 # the trains, a rear end, the train ahead and the fleet 各测试列车的地址
      - { id: 0x00020101, address: "127.0.1.101:47201", addressB: "127.0.2.101:47201" }
      - { id: 0x00020102, address: "127.0.1.102:47201", addressB: "127.0.2.102:47201" }
      - { id: 0x00020201, address: "127.0.1.103:47201", addressB: "127.0.2.103:47201" }
      - { id: 0x00020301, address: "127.0.1.104:47201", addressB: "127.0.2.104:47201" }
      - { id: 0x00020901, address: "127.0.1.105:47201", addressB: "127.0.2.105:47201" }
      - { id: 0x00031001, address: "127.0.1.106:47201", addressB: "127.0.2.106:47201" }
      - { id: 0x00031002, address: "127.0.1.107:47201", addressB: "127.0.2.107:47201" }
      - { id: 0x00031003, address: "127.0.1.108:47201", addressB: "127.0.2.108:47201" }
      - { id: 0x00031004, address: "127.0.1.109:47201", addressB: "127.0.2.109:47201" }
      - { id: 0x00031005, address: "127.0.1.110:47201", addressB: "127.0.2.110:47201" }
      - { id: 0x00031006, address: "127.0.1.111:47201", addressB: "127.0.2.111:47201" }
      - { id: 0x00031007, address: "127.0.1.112:47201", addressB: "127.0.2.112:47201" }
      - { id: 0x00031008, address: "127.0.1.113:47201", addressB: "127.0.2.113:47201" }
      - { id: 0x00031009, address: "127.0.1.114:47201", addressB: "127.0.2.114:47201" }
      - { id: 0x0003100A, address: "127.0.1.115:47201", addressB: "127.0.2.115:47201" }
      - { id: 0x0003100B, address: "127.0.1.116:47201", addressB: "127.0.2.116:47201" }
      - { id: 0x0003100C, address: "127.0.1.117:47201", addressB: "127.0.2.117:47201" }
      - { id: 0x0003100D, address: "127.0.1.118:47201", addressB: "127.0.2.118:47201" }
      - { id: 0x0003100E, address: "127.0.1.119:47201", addressB: "127.0.2.119:47201" }
      - { id: 0x0003100F, address: "127.0.1.120:47201", addressB: "127.0.2.120:47201" }
      - { id: 0x00031010, address: "127.0.1.121:47201", addressB: "127.0.2.121:47201" }
      - { id: 0x00031011, address: "127.0.1.122:47201", addressB: "127.0.2.122:47201" }
      - { id: 0x00031012, address: "127.0.1.123:47201", addressB: "127.0.2.123:47201" }
      - { id: 0x00031013, address: "127.0.1.124:47201", addressB: "127.0.2.124:47201" }
      - { id: 0x00031014, address: "127.0.1.125:47201", addressB: "127.0.2.125:47201" }
      - { id: 0x00031015, address: "127.0.1.126:47201", addressB: "127.0.2.126:47201" }
      - { id: 0x00031016, address: "127.0.1.127:47201", addressB: "127.0.2.127:47201" }
      - { id: 0x00031017, address: "127.0.1.128:47201", addressB: "127.0.2.128:47201" }
      - { id: 0x00031018, address: "127.0.1.129:47201", addressB: "127.0.2.129:47201" }
      - { id: 0x00031019, address: "127.0.1.130:47201", addressB: "127.0.2.130:47201" }
      - { id: 0x0003101A, address: "127.0.1.131:47201", addressB: "127.0.2.131:47201" }
      - { id: 0x0003101B, address: "127.0.1.132:47201", addressB: "127.0.2.132:47201" }
      - { id: 0x0003101C, address: "127.0.1.133:47201", addressB: "127.0.2.133:47201" }
      - { id: 0x0003101D, address: "127.0.1.134:47201", addressB: "127.0.2.134:47201" }
      - { id: 0x0003101E, address: "127.0.1.135:47201", addressB: "127.0.2.135:47201" }
    safety:
      layer: rssp-1                # or rssp-2 安全通信协议
      keys: demonstration
      rssp-2: { sourcePort: fixed }
      ids:                         # RSSP-I addresses or CTCS IDs 安全层地址
        - { device: 0x00010001, safety: 0x1001 }
        - { device: 0x00020101, safety: 0x2001 }
        - { device: 0x00020102, safety: 0x2002 }
        - { device: 0x00020201, safety: 0x2003 }
        - { device: 0x00020301, safety: 0x2004 }
        - { device: 0x00020901, safety: 0x2005 }
        - { device: 0x00031001, safety: 0x2006 }
        - { device: 0x00031002, safety: 0x2007 }
        - { device: 0x00031003, safety: 0x2008 }
        - { device: 0x00031004, safety: 0x2009 }
        - { device: 0x00031005, safety: 0x200A }
        - { device: 0x00031006, safety: 0x200B }
        - { device: 0x00031007, safety: 0x200C }
        - { device: 0x00031008, safety: 0x200D }
        - { device: 0x00031009, safety: 0x200E }
        - { device: 0x0003100A, safety: 0x200F }
        - { device: 0x0003100B, safety: 0x2010 }
        - { device: 0x0003100C, safety: 0x2011 }
        - { device: 0x0003100D, safety: 0x2012 }
        - { device: 0x0003100E, safety: 0x2013 }
        - { device: 0x0003100F, safety: 0x2014 }
        - { device: 0x00031010, safety: 0x2015 }
        - { device: 0x00031011, safety: 0x2016 }
        - { device: 0x00031012, safety: 0x2017 }
        - { device: 0x00031013, safety: 0x2018 }
        - { device: 0x00031014, safety: 0x2019 }
        - { device: 0x00031015, safety: 0x201A }
        - { device: 0x00031016, safety: 0x201B }
        - { device: 0x00031017, safety: 0x201C }
        - { device: 0x00031018, safety: 0x201D }
        - { device: 0x00031019, safety: 0x201E }
        - { device: 0x0003101A, safety: 0x201F }
        - { device: 0x0003101B, safety: 0x2020 }
        - { device: 0x0003101C, safety: 0x2021 }
        - { device: 0x0003101D, safety: 0x2022 }
        - { device: 0x0003101E, safety: 0x2023 }

line:
  foreignSection: 0x7F01
  tracks:
    - name: main
      ascending: up
      sections:
        - { id: 0x0101, length: 600m }
        - { id: 0x0102, length: 200m }
        - { id: 0x0103, length: 160m }
        - { id: 0x0104, length: 200m }
        - { id: 0x0105, length: 200m, turnback: true }
        - { id: 0x0106, length: 300m }
        - { id: 0x0107, length: 300m }
      signals:
        - { id: 0x1101, section: 0x0101, faces: up, routeSet: true }
        - { id: 0x1102, section: 0x0103, faces: up, routeSet: true, overlap: 60m }
        - { id: 0x1103, section: 0x0104, faces: up, overlap: 50m }
        - { id: 0x1104, section: 0x0105, faces: up }
        - { id: 0x1105, section: 0x0107, faces: up }
        - { id: 0x1106, section: 0x0104, faces: down }
      points:
        - { id: 0x2103, toe: { section: 0x0102, offset: 40m }, lies: normal }
        - { id: 0x2101, toe: { section: 0x0102, offset: 150m }, lies: reverse }
        - { id: 0x2102, toe: { section: 0x0104, offset: 120m }, lies: normal }
      platforms:
        - { id: 0x3101, section: 0x0103, psd: 0x4101, esb: 0x5101, unattendedTurnback: true }
      boundaries:
        - { section: 0x0106, faces: up, nextZc: 0x00010002 }
    - name: siding-1
      sections: [{ id: 0x0201, length: 600m }, { id: 0x0202, length: 300m }]
      signals: [{ id: 0x1201, section: 0x0202, faces: up }]
    - name: siding-2
      sections: [{ id: 0x0301, length: 600m }, { id: 0x0302, length: 300m }]
      signals: [{ id: 0x1301, section: 0x0302, faces: up }]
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

trains:
  - id: 0x00020101
    rearId: 0x00020102
    track: main
    direction: up
    length: 120m
    rollback: 5m
    places:
      start: { section: 0x0101, offset: 550m }
      platform: { section: 0x0103, offset: 140m }
      turnback: { section: 0x0105, offset: 160m }
      nearBoundary: { section: 0x0106, offset: 200m }
  - { id: 0x00020201, track: siding-1, direction: up, length: 120m, places: { start: { section: 0x0201, offset: 550m } } }
  - { id: 0x00020301, track: siding-2, direction: up, length: 120m, places: { start: { section: 0x0301, offset: 550m } } }

waysideAtp:
  trainAhead:
    id: 0x00020901
    start: { section: 0x0104, offset: 140m }
    moveUp: 20m
  unscreened: { section: 0x0101, offset: 250m }
  otherWay:
    track: return
    direction: down
    start: { section: 0x0B06, offset: 50m }
  bufferStop:
    track: spur
    direction: up
    start: { section: 0x0901, offset: 250m }
    at: { section: 0x0902, offset: 185m }
  holdClosesSignal: true
  restrictionsAfterRestart: stored
  interlockingTimeout: 3s
  neighbourTimeout: 4s
  fleet:
    - track: long-line
      direction: up
      start: { section: 0x0A01, offset: 6400m }
      spacing: 200m
      ids: [0x00031001, 0x00031002, 0x00031003, 0x00031004, 0x00031005, 0x00031006,
            0x00031007, 0x00031008, 0x00031009, 0x0003100A, 0x0003100B, 0x0003100C,
            0x0003100D, 0x0003100E, 0x0003100F, 0x00031010, 0x00031011, 0x00031012,
            0x00031013, 0x00031014, 0x00031015, 0x00031016, 0x00031017, 0x00031018,
            0x00031019, 0x0003101A, 0x0003101B, 0x0003101C, 0x0003101D, 0x0003101E]

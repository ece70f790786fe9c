# Profile of an on-board ATP, tested in closed loop with a simulated train. 车载 ATP 闭环测试配置文件。
# It is a VOBC profile (`init vobc` explains the rest) with vehicle and line data under `onboardAtp`.
# As it stands it describes the reference VOBC. docs/onboard-atp.md explains each key.
format: 1
role: vobc
edition: 2024

device:
  name: Reference VOBC with its ATP

links:
  vobc-zc:
    address: 127.0.0.1:47031   # where the suite listens as the ZC 模拟 ZC 的监听地址
    waysideId: 0x00010001
    dataVersion: 0x20180001
    period: 300ms
    timeout: 3s
  vobc-ci:                     # only for the platform doors 仅用于站台门联动
    address: 127.0.0.1:47035
    waysideId: 0x00040001
    dataVersion: 0x20180003
    period: 500ms
    timeout: 6s

tolerance: 200ms
responseTime: 2s

control:                       # the suite is the vehicle through this adapter 测试台控制
  address: 127.0.0.1:47130

vobc:
  rollbackAllowed: 1m          # 0.5m to 5m 允许退行距离
  turnbackTime: 10s
  nextZc: { address: 127.0.0.1:47032, waysideId: 0x00010002, dataVersion: 0x20180002 }

onboardAtp:
  vehicle:                     # the worst case that the VOBC is configured for, on level track 车辆最不利参数
    maxSpeedKmPerH: 60         # 列车限制速度
    accelerationCmPerS2: 110   # 最大加速度
    serviceBrakeCmPerS2: 100   # 最大常用制动率
    emergencyBrakeCmPerS2: 120 # 可保证的紧急制动率
    tractionCutDelay: 600ms    # 牵引切除延时
    brakeBuildUp: 1300ms       # from then until the brake acts 制动建立时间
    # antenna: 0m              # how far behind the leading end balises are read 应答器天线至车头距离

  # Every limit is the speed that must never be exceeded, not the advised one. 均为不得超过的速度。
  lineSpeedKmPerH: 80          # wherever no other limit holds 线路限速
  restrictedSpeedKmPerH: 25    # RM 模式限速
  speedLimits:
    - { kmPerH: 25, kind: depot, from: { section: 0x0202, offset: 0m }, to: { section: 0x0202, offset: 200m } }
    - { kmPerH: 30, from: { section: 0x0205, offset: 150m }, to: { section: 0x0205, offset: 190m } }
    - { kmPerH: 40, kind: platform, from: { section: 0x0207, offset: 10m }, to: { section: 0x0207, offset: 150m } }
  gradients:                   # 坡度
    - { perMille: 35, high: { section: 0x0205, offset: 380m }, low: { section: 0x0205, offset: 600m } }
  balises:                     # one with a signal gives its authority at intermittent level 应答器
    - { id: 0x6201, at: { section: 0x0202, offset: 15m } }
    - { id: 0x6202, at: { section: 0x0202, offset: 30m } }
    - { id: 0x6203, at: { section: 0x0203, offset: 445m }, signal: 0x1201 }
    - { id: 0x6204, at: { section: 0x0204, offset: 65m }, signal: 0x1202 }

  openLine: { section: 0x0203, offset: 100m }   # the start of a long level run with no lower limit 区间起跑点
  entry: { section: 0x0202, offset: 10m }       # before the two balises that locate a train 进入 CBTC 区域处
  areaExit: { section: 0x0202, faces: down }    # where a train leaves the CBTC area 退出 CBTC 区域处

  driving:                     # a driver who keeps to this is never braked 不触发制动的驾驶方式
    marginKmPerH: 8            # under each limit
    approach: 15m              # braking is over this far before a limit or the end of the authority
    brakingCmPerS2: 40
  # odometryErrorPerMille: 20  # the error of the wheels' count that the VOBC allows for, 5 to 20 测距误差（‰）
  stoppingWindow: 50cm         # either side of the mark, for the doors 停车精度
  # ato: true                  # whether an ATO is fitted 是否装备 ATO
  # intermittentAuthorityExpires: false   # 点式授权是否有时效
  # detectionTime: 0ms         # how long the VOBC takes to notice a failure 故障识别时间
  exchangePeriod: 100ms        # how often vehicle and VOBC exchange signals; 50ms by default 信号交换周期

line:
  tracks:
    - name: main
      ascending: up
      sections:
        - { id: 0x0201, length: 200m }
        - { id: 0x0202, length: 250m }
        - { id: 0x0203, length: 450m, ciCommunication: true }
        - { id: 0x0204, length: 80m }
        - { id: 0x0205, length: 620m }
        - { id: 0x0206, length: 250m }
        - { id: 0x0207, length: 160m, turnback: true, ciCommunication: true }
        - { id: 0x0208, length: 20m }
        - { id: 0x0209, length: 160m, turnback: true, ciCommunication: true }
        - { id: 0x020A, length: 200m }
        - { id: 0x020B, length: 400m }
      signals:
        - { id: 0x1201, section: 0x0203, faces: up }
        - { id: 0x1202, section: 0x0204, faces: up }
        - { id: 0x1203, section: 0x0207, faces: up, overlap: 50m }
        - { id: 0x1204, section: 0x0209, faces: up }
        - { id: 0x1205, section: 0x0207, faces: down }
      platforms:               # psdSide: the platform's side, looking towards growing offsets 站台侧
        - { id: 0x3201, section: 0x0207, psd: 0x4201, psdSide: left, esb: 0x5201, unattendedTurnback: true }
      boundaries:
        - { section: 0x020A, faces: up, nextZc: 0x00010002 }

trains:
  - id: 0x00020101
    rearId: 0x00020102
    track: main
    direction: up
    length: 120m
    places:
      start: { section: 0x0203, offset: 100m }
      platform: { section: 0x0207, offset: 140m }
      turnback: { section: 0x0209, offset: 130m }
      nearBoundary: { section: 0x020A, offset: 170m }

# Another vehicle on another line: short, quick to accelerate and slow to brake, and running against growing offsets.
format: 1
role: vobc
device: { name: Reference VOBC on a second vehicle type }
links:
  vobc-zc: { address: 127.0.0.1:47041, waysideId: 77, dataVersion: 9, period: 500ms, testerPeriod: 400ms, timeout: 6s }
  vobc-ci: { address: 127.0.0.1:47045, waysideId: 79, dataVersion: 9, period: 900ms, timeout: 6s }
tolerance: 100ms
responseTime: 2500ms
vobc:
  rollbackAllowed: 4m
  authorityValidity: 4s
  turnbackTime: 8s
  nextZc: { address: 127.0.0.1:47042, waysideId: 78, dataVersion: 10 }
onboardAtp:
  vehicle:
    maxSpeedKmPerH: 70
    accelerationCmPerS2: 130
    serviceBrakeCmPerS2: 85
    emergencyBrakeCmPerS2: 90
    tractionCutDelay: 850ms
    brakeBuildUp: 1450ms
    antenna: 4m
  lineSpeedKmPerH: 100
  restrictedSpeedKmPerH: 22
  speedLimits:
    - { kmPerH: 20, kind: depot, from: { section: 902, offset: 100m }, to: { section: 902, offset: 300m } }
    - { kmPerH: 45, from: { section: 905, offset: 700m }, to: { section: 905, offset: 650m } }
    - { kmPerH: 35, kind: platform, from: { section: 907, offset: 0m }, to: { section: 907, offset: 95m } }
  gradients:
    - { perMille: 28, low: { section: 905, offset: 300m }, high: { section: 905, offset: 100m } }
  balises:
    - { id: 1, at: { section: 902, offset: 280m } }
    - { id: 2, at: { section: 902, offset: 262m } }
    - { id: 3, at: { section: 903, offset: 20m }, signal: 51 }
    - { id: 4, at: { section: 904, offset: 30m }, signal: 52 }
  openLine: { section: 903, offset: 600m }
  entry: { section: 902, offset: 285m }
  areaExit: { section: 902, faces: up }
  driving: { marginKmPerH: 10, approach: 16m, brakingCmPerS2: 30 }
  stoppingWindow: 30cm
  detectionTime: 200ms
  exchangePeriod: 90ms
line:
  tracks:
    - name: 下行线
      sections:
        - { id: 911, length: 450m }
        - { id: 910, length: 170m }
        - { id: 909, length: 110m, turnback: true }
        - { id: 907, length: 95m, turnback: true, ciCommunication: true }
        - { id: 906, length: 260m }
        - { id: 905, length: 900m }
        - { id: 904, length: 130m }
        - { id: 903, length: 700m }
        - { id: 902, length: 300m }
        - { id: 901, length: 140m }
      signals:
        - { id: 51, section: 903, faces: down }
        - { id: 52, section: 904, faces: down, overlap: 25m }
        - { id: 53, section: 907, faces: down }
        - { id: 54, section: 909, faces: down }
        - { id: 55, section: 907, faces: up }
      platforms:
        - { id: 61, section: 907, psd: 62, psdSide: left, esb: 63, unattendedTurnback: true }
      boundaries:
        - { section: 910, faces: down, nextZc: 78 }
trains:
  - id: 0x9ABCDEF0
    track: 下行线
    direction: down
    length: 58m
    cars: 3
    uncertainty: 2m
    places:
      start: { section: 903, offset: 600m }
      platform: { section: 907, offset: 18m }
      turnback: { section: 909, offset: 35m }

# The reference VOBC with nothing in common with the sample: the train runs down, against growing offsets.
format: 1
role: vobc
edition: 2018
device: { name: Reference VOBC on another line }
links:
  vobc-zc:
    address: 127.0.0.1:47021
    waysideId: 0xF1A2B3C4
    dataVersion: 7
    period: 450ms
    testerPeriod: 330ms
    timeout: 7500ms
    cityFrame: "CA FE"
  vobc-ats: { address: 127.0.0.1:47023, waysideId: 0xA7500009, dataVersion: 0, period: 600ms, testerPeriod: 250ms, timeout: 8s }
  vobc-ci:
    address: 127.0.0.1:47025
    waysideId: 0xC1C2C3C4
    dataVersion: 9
    period: 640ms
    testerPeriod: 350ms
    timeout: 7100ms
tolerance: 80ms
responseTime: 1500ms
vobc:
  turnbackMargin: 2m
  rollbackAllowed: 60cm
  authorityValidity: 5s
  callTime: 3s
  turnbackTime: 12s
  destinations: [{ code: DEPO, line: 7 }, { code: K }]
  nextZc: { address: 127.0.0.1:47022, waysideId: 0xF1A2B3D9, dataVersion: 0xFFFFFFFF }
ats:
  lineNumber: 410
  utcOffset: "-03:30"
  runAdjustment: 135
  platformSide: right
  boundaries: [{ section: 0xE0000003, faces: down, nextAts: 0xA750000A }]
  twoSidedPlatforms: [{ id: 5, otherSide: 105, doors: rightCloseThenLeft }]
  transferTracks: [{ section: 4000, toDepot: up }]
line:
  tracks:
    - name: 下行正线
      ascending: up
      sections:
        - { id: 0xE0000009, length: 410m }
        - { id: 0xE0000003, length: 233m }
        - { id: 77, length: 131m, turnback: true, ciCommunication: true }
        - { id: 0xE0000001, length: 95m }
        - { id: 0xFFFFFFFE, length: 118m, ciCommunication: true }
        - { id: 4000, length: 187m }
        - { id: 0xE0000005, length: 77m }
        - { id: 0xE0000002, length: 701m, ciCommunication: true }
      signals:
        - { id: 900001, section: 0xE0000005, faces: down }
        - { id: 900002, section: 0xFFFFFFFE, faces: down, overlap: 35m }
        - { id: 900003, section: 0xE0000001, faces: down, overlap: 40m }
        - { id: 900004, section: 77, faces: down }
        - { id: 900005, section: 0xE0000001, faces: up }
      points:
        - { id: 11, toe: { section: 0xE0000001, offset: 30m }, lies: normal }
        - { id: 12, toe: { section: 4000, offset: 100m }, lies: reverse }
      platforms:
        - { id: 5, section: 0xFFFFFFFE, psd: 0x80000001, psdSide: right, secondPsd: 3, stopPoint: 2, esb: 0x80000002, unattendedTurnback: true }
        - { id: 6, section: 0xE0000009, psd: 44, esb: 45 }
      boundaries:
        - { section: 0xE0000003, faces: down, nextZc: 0xF1A2B3D9 }
trains:
  - id: 0x9ABCDEF0
    rearId: 12
    unit: 999
    track: 下行正线
    direction: down
    length: 79m
    cars: 4
    overhang: 215cm
    rollback: 180cm
    uncertainty: 3m
    places:
      start: { section: 0xE0000002, offset: 60m }
      platform: { section: 0xFFFFFFFE, offset: 15m }
      turnback: { section: 77, offset: 20m }
      nearBoundary: { section: 0xE0000003, offset: 60m }

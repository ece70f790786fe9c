# The reference ZC with nothing in common with the sample: the train runs up, against growing offsets.
format: 1
role: zc
edition: 2024
device: { name: Reference ZC on another line }
links:
  vobc-zc:
    address: 127.0.0.1:47002
    waysideId: 0xF1A2B3C4
    dataVersion: 7
    period: 450ms
    testerPeriod: 330ms
    timeout: 4500ms
    cityFrame: "CA FE"
tolerance: 80ms
responseTime: 1500ms
line:
  foreignSection: 1
  tracks:
    - name: 下行正线
      ascending: down
      sections:
        - { id: 0xE0000009, length: 410m }
        - { id: 0xE0000003, length: 233m }
        - { id: 77, length: 131m, turnback: true }
        - { id: 0xE0000001, length: 95m }
        - { id: 0xFFFFFFFF, length: 118m }
        - { id: 4000, length: 187m }
        - { id: 0xE0000005, length: 77m }
        - { id: 0xE0000002, length: 701m }
      signals:
        - { id: 900001, section: 0xE0000005, faces: up, routeSet: true, overlap: 35m }
        - { id: 900002, section: 0xFFFFFFFF, faces: up, routeSet: true }
        - { id: 900003, section: 0xE0000001, faces: up }
        - { id: 900004, section: 77, faces: up }
        - { id: 900005, section: 0xE0000001, faces: down }
      points:
        - { id: 11, toe: { section: 0xE0000001, offset: 30m }, lies: reverse }
        - { id: 12, toe: { section: 4000, offset: 100m }, lies: reverse }
      platforms:
        - { id: 5, section: 0xFFFFFFFF, psd: 0x80000001, esb: 0x80000002, unattendedTurnback: true }
      boundaries:
        - { section: 0xE0000003, faces: up, nextZc: 0xF1A2B3C5 }
    - name: 联络线
      ascending: down
      sections: [{ id: 51, length: 350m }, { id: 52, length: 140m }, { id: 53, length: 122m }, { id: 54, length: 260m }]
      signals:
        - { id: 900011, section: 51, faces: down, routeSet: true, overlap: 28m }
        - { id: 900012, section: 53, faces: down }
      points:
        - { id: 21, toe: { section: 52, offset: 45m }, lies: normal }
        - { id: 22, toe: { section: 52, offset: 101m }, lies: reverse }
      platforms:
        - { id: 6, section: 52, psd: 61, esb: 62 }
    - name: 存车线
      sections: [{ id: 31, length: 90m }, { id: 32, length: 2000m }]
    - name: 上行正线
      sections: [{ id: 41, length: 800m }, { id: 42, length: 900m }]
trains:
  - id: 0x9ABCDEF0
    rearId: 12
    track: 下行正线
    direction: up
    length: 79m
    overhang: 215cm
    rollback: 80cm
    uncertainty: 3m
    upgradesFromRm: true
    places:
      start: { section: 0xE0000002, offset: 60m }
      platform: { section: 0xFFFFFFFF, offset: 15m }
      turnback: { section: 77, offset: 20m }
      nearBoundary: { section: 0xE0000003, offset: 100m }
waysideAtp:
  trainAhead: { id: 13, start: { section: 4000, offset: 60m }, moveUp: 31m }
  unscreened: { section: 0xE0000002, offset: 400m }
  otherWay: { track: 联络线, direction: down, start: { section: 51, offset: 300m } }
  bufferStop: { track: 存车线, direction: down, start: { section: 32, offset: 40m }, at: { section: 31, offset: 12m } }
  interlockingTimeout: 7s
  neighbourTimeout: 1500ms
  fleet:
    - { track: 存车线, direction: down, start: { section: 32, offset: 40m }, spacing: 110m, ids: [101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116] }
    - { track: 上行正线, direction: up, start: { section: 42, offset: 850m }, spacing: 101m, ids: [201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215] }

# The reference CI with nothing in common with the sample: the train runs down, along growing offsets.
format: 1
role: ci
edition: 2024
device: { name: Reference CI on another line }
links:
  vobc-ci:
    address: 127.0.0.1:47022
    waysideId: 0xC1C2C3C4
    dataVersion: 9
    period: 310ms
    testerPeriod: 650ms
    timeout: 4700ms
    cityFrame: "CA FE"
tolerance: 80ms
responseTime: 1500ms
ci: { doorTime: 4500ms }
line:
  tracks:
    - name: 下行正线
      ascending: down
      sections:
        - { id: 0xE0000009, length: 310m }
        - { id: 0xFFFFFFFF, length: 95m }
        - { id: 12, length: 233m }
        - { id: 77, length: 101m, turnback: true }
        - { id: 78, length: 110m, ciCommunication: true }
      signals:
        - { id: 900001, section: 0xE0000009, faces: down }
        - { id: 900002, section: 0xFFFFFFFF, faces: down, routeSet: true, overlap: 35m }
        - { id: 0xFFFFFFFF, section: 77, faces: up, routeSet: true }
      platforms:
        - { id: 5, section: 0xFFFFFFFF, psd: 0xFFFFFFFF, stopPoint: 2 }
        - { id: 6, section: 77, psd: 0x80000002, secondPsd: 1, stopPoint: 2 }
        - { id: 8, section: 78 }
    - name: 存车线
      sections: [{ id: 31, length: 150m }]
      signals: [{ id: 7, section: 31, faces: up, overlap: 20m }]
trains:
  - id: 0x9ABCDEF0
    rearId: 12
    track: 下行正线
    direction: down
    length: 79m
    cars: 4
    uncertainty: 3m
    places:
      start: { section: 0xE0000009, offset: 260m }
      platform: { section: 0xFFFFFFFF, offset: 88m }
      turnback: { section: 77, offset: 90m }
  - { id: 3, track: 存车线, direction: up, length: 79m, places: { start: { section: 31, offset: 120m } } }

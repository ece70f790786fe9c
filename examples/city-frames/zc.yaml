# Copy this folder into a project that has the suite installed, then:
#   npx cbtc-conformance run --profile city-frames/zc.yaml --features city-frames --tags @city
format: 1
role: zc
device:
  name: Reference ZC with city frames
  # This variant of the reference ZC sends a city frame of three zero bytes.
  command: [npx, --no, --, cbtc-conformance, device, --profile, "{profile}", --variant, timeout-9s]
links:
  vobc-zc: { address: 127.0.0.1:47001, waysideId: 0x00010001, dataVersion: 0x20180001, period: 200ms, timeout: 6s }
line:
  tracks:
    - name: main
      ascending: up
      sections: [{ id: 0x0101, length: 600m }, { id: 0x0102, length: 300m }]
      signals: [{ id: 0x1101, section: 0x0102, faces: up }]
trains:
  - { id: 0x00020101, track: main, direction: up, length: 120m, places: { start: { section: 0x0101, offset: 550m } } }

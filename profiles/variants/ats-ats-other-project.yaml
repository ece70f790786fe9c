# Another project: nothing here is as in ats-ats.yaml. Both hosts send one id, and every reading is the other one.
format: 1
role: ats
device:
  name: Reference ATS of another project
links:
  ats-ats:
    address: 127.0.1.1
    addressB: 127.0.2.1
    id: 0xDFDFFDFD
    standby: { address: 127.0.1.2, addressB: 127.0.2.2 }
    lineId: 0x80000011
    lineNumber: "S11"
    boundary: { station: 0xA0000001, platform: 0xFDFD }
    stations:
      - id: 0xA0000001
        devices:
          logicalSection: [0xF0000001]
          points: [0xF0000001, 0xF0000002]
          restrictionSection: [9]
          signal: [9]
          button: [9]
          countdown: [9]
          lamp: [9]
          emergencyStop: [9]
          screenDoors: [9]
          powerSection: [9]
      - id: 7
        devices: { signal: [0] }
    train: { service: "301", trip: "0001", unit: "999", destination: "7", section: 0xF0000001 }
    neighbour:
      address: 127.0.1.11
      addressB: 127.0.2.11
      id: 5
      standby: { address: 127.0.1.12, addressB: 127.0.2.12, id: 6 }
      lineId: 40
      lineNumber: "Ring"
      boundary: { station: 41, platform: 1 }
      stations:
        - id: 41
          devices: { points: [3], signal: [3] }
        - id: 42
          devices: { logicalSection: [4], countdown: [4] }
      train: { service: "000", trip: "8999", unit: "001", destination: "zz9", section: 4 }
    dataVersion: 0
    protocolVersion: 255
    period: 1300ms
    dataPeriod: 2600ms
    testerPeriod: 900ms
    timeout: 9s
    changeoverDelay: 4s
    receiptTimeout: 5s
    repeats: 4
    cityFrame: "FD FD"
    sameVendor: true
    readings:
      startMarker: FDFD
      stationLength: with-station-id
      trainLength: with-length
      colourCode: big-endian
      lineNumbers: ascii
tolerance: 100ms
responseTime: 3s

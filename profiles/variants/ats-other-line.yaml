# An ATS that shares nothing with the sample: ids, track, direction, timetable, time zone, period and timeout.
format: 1
role: ats
device: { name: Reference ATS on another line }
links:
  vobc-ats: { address: 127.0.0.1:47002, waysideId: 0xA7500009, dataVersion: 7, period: 500ms, timeout: 8s, testerPeriod: 300ms }
responseTime: 4s
ats:
  lineNumber: 410
  utcOffset: "-03:30"
  ntpPort: 47123
  statusTimeout: 10s
  boundaries:
    - { section: 9008, faces: up, nextCi: 0xC1000002 }
    - { section: 9003, faces: up, nextCi: 0xC1000003, nextAts: 0xA750000A }
  twoSidedPlatforms:
    - { id: 86, otherSide: 186, doors: rightCloseThenLeft }
    - { id: 72, otherSide: 172, doors: bothAtOnce }
  transferTracks: [{ section: 7007, toDepot: down }]
  timetable:
    - { train: 0xF0000051, unit: 999, track: spur, direction: down, start: { section: 7006, offset: 200m },
        service: 0, number: 1, destination: "9", returnsToDepot: true }
    - { train: 0xF0000011, unit: 500, track: trunk, direction: up, start: { section: 9011, offset: 60m },
        service: 65534, number: 9999, destination: "Z~9", originLine: 409,
        calls: [{ platform: 90 }, { platform: 88, skip: true, runAdjustment: 3 }, { platform: 86, skip: true, runAdjustment: 1 },
                { platform: 84, dwell: 2s, runAdjustment: 2 }, { platform: 82, runAdjustment: 4 }] }
    - { train: 0xF0000021, rearId: 0xF0000022, unit: 2, track: spur, direction: down, start: { section: 7001, offset: 300m },
        service: 7, number: 70, destination: "UT", turnback: unattended, calls: [{ platform: 72 }, { platform: 74 }] }
    - { train: 0xF0000031, unit: 3, track: spur, direction: down, start: { section: 7001, offset: 300m },
        service: 8, number: 80, destination: "AT", turnback: afterPlatform, calls: [{ platform: 72, skip: true }, { platform: 74 }] }
    - { train: 0xF0000041, unit: 4, track: trunk, direction: down, start: { section: 9009, offset: 200m },
        service: 9, number: 90, destination: "BT", turnback: beforePlatform, calls: [{ platform: 90 }] }
line:
  tracks:
    - name: trunk
      ascending: down
      sections: [{ id: 9001, length: 200m }, { id: 9002, length: 145m }, { id: 9003, length: 250m }, { id: 9004, length: 145m },
                 { id: 9005, length: 180m }, { id: 9006, length: 145m }, { id: 9007, length: 170m }, { id: 9008, length: 145m },
                 { id: 9009, length: 220m }, { id: 9010, length: 145m }, { id: 9011, length: 300m }]
      platforms: [{ id: 82, section: 9002 }, { id: 84, section: 9004 }, { id: 86, section: 9006 }, { id: 88, section: 9008 }, { id: 90, section: 9010 }]
      boundaries: [{ section: 9009, faces: up, nextZc: 0x2C000002 }]
    - name: spur
      ascending: down
      sections: [{ id: 7001, length: 350m }, { id: 7002, length: 145m }, { id: 7003, length: 190m }, { id: 7004, length: 145m },
                 { id: 7005, length: 90m, turnback: true }, { id: 7006, length: 210m, turnback: true }, { id: 7007, length: 160m }]
      platforms: [{ id: 72, section: 7002 }, { id: 74, section: 7004 }]
trains:
  - { id: 0xF0000001, unit: 640, track: spur, direction: down, length: 139m, uncertainty: 2m, places: { start: { section: 7001, offset: 320m } } }

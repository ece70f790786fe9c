import { describe, it } from 'node:test'
import { expect } from 'chai'
import { decodePacket } from '../../support/interfaces/gal/messages/decode'
import { encodePacket, message } from '../../support/interfaces/gal/messages/encode'
import { destinationCode, DOOR_STRATEGY } from '../../support/interfaces/vobc-ats/messages/codes'
import * as ats from '../../support/interfaces/vobc-ats/messages/from-ats'
import * as train from '../../support/interfaces/vobc-ats/messages/from-vobc'
import { VOBC_ATS } from '../../support/interfaces/vobc-ats/messages/interface'
import { decodeNtp, encodeNtp, epochMsOf, ntpTimestamp } from '../../support/interfaces/vobc-ats/messages/ntp'
import { bytesOf } from '../helpers/files'

// The bytes below are worked out from Tables 15 to 28, not from the codec.
const header = {
  ...{
    interfaceType: VOBC_ATS.interfaceType,
    sourceId: 0x0a0b0c0d,
    destinationId: 0x01020304,
    dataVersion: 0x20180002,
  },
  ...{
    sequence: 0x00000102,
    periodMs: 500,
    peerSequence: 0x7fffffff,
    sequenceAtReceipt: 0x00000101,
    protocolVersion: 20,
  },
}
const HEADER = '0204 0a0b0c0d 01020304 20180002 00000102 01f4 7fffffff 00000101 14'

const command = {
  ...{ serviceNumber: 1, line: 2, nextZc: 3, nextCi: 4, nextAts: 5, unitLine: 6, unitNumber: 999 },
  ...{
    originLine: 7,
    tripNumber: 9999,
    destinationLine: 8,
    destination: destinationCode('A1'),
    plannedDirection: 0xaa,
  },
  ...{ skipPlatform: 9, arrivalPlatform: 10, nextStopPlatform: 11, dwellS: 30, skip: 0x55, runAdjustment: 12 },
  ...{ hold: 0xaa, holdPlatform: 13, turnback: 0x33, depot: 0xff, doorStrategy: 0x88, reserved: 0 },
}
const COMMAND = `0042 0040 0203 0000 0001 0002 00000003 00000004 00000005 0006 03e7
  0007 270f 0008 20204131 aa
  00000009 0000000a 0000000b 001e 55 000c
  aa 0000000d 33 ff 88 00000000`

const status = {
  ...{ serviceNumber: 1, line: 2, unitLine: 3, unitNumber: 4, originLine: 5, tripNumber: 6, destinationLine: 7 },
  ...{ destination: 0x57585960, driverNumber: 8, atoMode: 3, runAdjustment: 9, skip: 0x55, hold: 0xaa },
  ...{ nextStopPlatform: 10, skipPlatform: 11, holdPlatform: 12, dwellS: 13, doorStrategy: 0x11, ownerReserve: 0 },
}
const STATUS = `0032 0030 0202 0000 0001 0002 0003 0004 0005 0006 0007
  57585960 0008 03 0009 55 aa
  0000000a 0000000b 0000000c 000d 11 00000000`

const information = {
  ...{ line: 16, located: 0x55, direction: 0xaa, activeEnd: 0x55, wheelDirection: 0xaa },
  ...{ maxFrontSection: 1, maxFrontOffsetCm: 2, minFrontSection: 3, minFrontOffsetCm: 4 },
  ...{ maxRearSection: 5, maxRearOffsetCm: 6, minRearSection: 7, minRearOffsetCm: 8 },
  ...{ drivingMode: 2, controlLevel: 1, integrity: 0x55, brakeState: 0xaa, turnbackState: 0x55, speedCmPerS: 15000 },
  ...{
    doorState: 0xff,
    standstill: 0xcc,
    guaranteeAnswer: 0xaa,
    unattendedTurnback: 0,
    preselectedMode: 5,
    brakeReason: 9,
  },
  ...{ interventionCmPerS: 2400, recommendedCmPerS: 2200 },
  ...{ protectionSection: 10, protectionOffsetCm: 11, obstacleSection: 12, obstacleOffsetCm: 13 },
  ...{ points: [{ id: 14, state: 0xaa }], cars: 6, ownerReserve: 0 },
}
const INFORMATION = `0059 0057 0204 0000 0010 55 aa 55 aa
  00000001 00000002 00000003 00000004 00000005 00000006 00000007 00000008 # envelope
  02 01 55 aa 55 3a98                                                     # the mode comes before the level
  ff cc aa 00 05 09 0960 0898
  0000000a 0000000b 0000000c 0000000d
  0001 0000000e aa 06 00000000`

const alarms = {
  ...{ alarmCount: 9, ato: 0x55, btm: 0xaa, display: 0xff, radar: 0xaa, trainManagement: 0x55 },
  ...{ speedSensor: 0x55, accelerometer: 0xff, atp: 0xaa, tail: bytesOf('77 010203040506') },
}

const custom = { content: bytesOf('cafe') }
const examples = [
  [
    ats.HEARTBEAT,
    { year: 26, month: 12, day: 31, hour: 23, minute: 58, second: 59 },
    '000c 000a 0201 0000 1a 0c 1f 17 3a 3b',
  ],
  [ats.ATO_COMMAND, command, COMMAND],
  [ats.ATS_CITY_FRAME, custom, '0008 0006 0205 0000 cafe'],
  [ats.ATS_VENDOR_FRAME, custom, '0008 0006 0207 0000 cafe'],
  [train.ATO_STATUS, status, STATUS],
  [train.TRAIN_INFORMATION, information, INFORMATION],
  [train.ONBOARD_ALARMS, alarms, '0016 0014 0206 0000 09 55 aa ff aa 55 55 ff aa 77 010203040506'],
  [train.DAILY_CHECK, { state: bytesOf('a1a2a3a4a5a6') }, '000c 000a 0208 0000 a1a2a3a4a5a6'],
  [train.VOBC_CITY_FRAME, custom, '0008 0006 020a 0000 cafe'],
  [train.VOBC_VENDOR_FRAME, custom, '0008 0006 020c 0000 cafe'],
] as const

const codesFound = (table, values) =>
  decodePacket(VOBC_ATS, encodePacket({ header, messages: [message(table, values)] })).findings.map(({ code }) => code)
const fieldOf = (table, key) => table.fields.find((field) => field.key === key)

describe('the VOBC–ATS messages', () => {
  for (const [table, values, hex] of examples) {
    it(`has the ${table.name.en} byte for byte`, () => {
      const bytes = bytesOf(HEADER + hex)
      expect(encodePacket({ header, messages: [{ table, values }] })).to.deep.equal(bytes)
      const { findings, messages } = decodePacket(VOBC_ATS, bytes)
      expect({ findings, values: messages[0].values }).to.deep.equal({ findings: [], values })
    })
  }

  it('leaves no message without an example', () => {
    expect(examples.map(([table]) => table)).to.have.members([...VOBC_ATS.messages])
  })

  it('has the codes and defaults that differ from table to table', () => {
    expect(fieldOf(ats.ATO_COMMAND, 'tripNumber').default).to.equal(0)
    expect(fieldOf(train.ATO_STATUS, 'tripNumber').default).to.equal(0xffff)
    expect(fieldOf(train.TRAIN_INFORMATION, 'doorState').default).to.equal(undefined)
    expect(ats.TURNBACK_COMMAND).to.deep.equal({
      beforePlatform: 0x55,
      afterPlatform: 0xcc,
      unattended: 0xaa,
      none: 0x33,
    })
    expect(Object.values(DOOR_STRATEGY)).to.deep.equal([0x55, 0xcc, 0xaa, 0x11, 0x22, 0x88, 0x33, 0x44])
    expect(train.DOOR_STATE).to.deep.equal({ open: 0x55, closed: 0xaa, bypassed: 0xff })
    expect(train.EQUIPMENT_STATE).to.deep.equal({ faulty: 0x55, sound: 0xaa })
  })

  it('wants a short destination code padded in front, with spaces', () => {
    for (const destination of [0x41312020, 0x00004131, 0x202041b1])
      expect(codesFound(ats.ATO_COMMAND, { ...command, destination })).to.deep.equal(['malformed-destination'])
  })

  it('holds the alarm count against the bytes that follow', () => {
    expect(codesFound(train.ONBOARD_ALARMS, { ...alarms, alarmCount: 8 })).to.deep.equal(['miscounted-alarms'])
  })

  it('finds a position from a train that says it has none', () => {
    expect(codesFound(train.TRAIN_INFORMATION, { ...information, located: 0xaa })).to.deep.equal([
      'partly-default-position',
    ])
  })
})

describe('time', () => {
  const moment = Date.parse('2026-01-02T03:04:05.500Z')

  it('is counted from 2000 and from January as 1 in the heartbeat', () => {
    const heartbeat = { year: 26, month: 1, day: 2, hour: 3, minute: 4, second: 5 }
    expect(ats.heartbeatAt(moment)).to.deep.equal(heartbeat)
    expect(ats.localMsOf(heartbeat)).to.equal(moment - 500)
  })

  it('has the NTP packet of RFC 5905 byte for byte', () => {
    const bytes = bytesOf(`e3 02 ${'00'.repeat(38)} 83aa7e81 80000000`)
    const packet = { leap: 3, version: 4, mode: 3, stratum: 2, transmit: ntpTimestamp(1500) }
    expect(encodeNtp(packet)).to.deep.equal(bytes)
    expect(decodeNtp(bytes)).to.deep.include(packet)
    expect(decodeNtp(bytes.subarray(1))).to.equal(undefined)
  })

  it('goes on through the NTP wrap of 2036', () => {
    expect(epochMsOf(Buffer.alloc(8))).to.equal(Date.parse('2036-02-07T06:28:16Z'))
  })
})

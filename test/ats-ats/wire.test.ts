import { describe, it } from 'node:test'
import { expect } from 'chai'
import {
  decodeColourCode,
  DEVICE_TYPES,
  encodeColourCode,
} from '../../support/interfaces/ats-ats/messages/colour-codes'
import { decodeFrame } from '../../support/interfaces/ats-ats/messages/decode'
import { dissectFrame, dissector } from '../../support/interfaces/ats-ats/messages/dissector'
import { encodeFrame, packetOf, splitPacket } from '../../support/interfaces/ats-ats/messages/encode'
import { encodeLineNumber, encodeTime } from '../../support/interfaces/ats-ats/messages/formats'
import { MessageReader } from '../../support/interfaces/ats-ats/messages/message-reader'
import * as tables from '../../support/interfaces/ats-ats/messages/messages'
import { DEFAULT_READINGS } from '../../support/interfaces/ats-ats/messages/readings'
import { bytesOf } from '../helpers/files'

const ascii = (text) => Buffer.from(text)
const line = (number) => encodeLineNumber(String(number), DEFAULT_READINGS)
const moment = new Date(2026, 5, 1, 8, 30, 15, 250).getTime()
const time = encodeTime(moment)
const TIME = '07EA 06 01 08 1E 0F 00FA'
const operationId = bytesOf('00112233445566778899AABBCCDDEEFF')
const header = {
  startMarker: 0xdfdf,
  dualNumber: 0x0102030405060708n,
  sourceId: 0x11,
  destinationId: 0x22,
  dataVersion: 0x33,
  sequence: 0x44,
  periodMs: 1000,
  peerSequence: 0x55,
  sequenceAtReceipt: 0x43,
  protocolVersion: 1,
}
const HEADER = 'DFDF 0102030405060708 0404 00000011 00000022 00000033 00000044 03E8 00000055 00000043 01'
const numbers = { serviceNumber: ascii('07'), tripNumber: ascii('1234'), homeLine: line(3), unitNumber: ascii('056') }
const lines = { originLine: line(1), destinationLine: line(2) }
const identity = { ...lines, trainKind: 1, ...numbers, destinationCode: ascii('A9') }
const IDENTITY = '00000001 00000002 01 02 3037 04 31323334 00000003 03 303536 02 4139'
const code = (table, key, word) => table.find((field) => field.key === key).codes[word]
const named = (words) =>
  Object.fromEntries(Object.entries(words).map(([key, word]) => [key, code(tables.TRAIN_FIELDS, key, word)]))
const listing = (train) => ({ lineId: 1, time, stations: [{ stationId: 0x101, trains: [train] }] })

const display = {
  lineId: 1,
  time,
  stations: [
    {
      stationId: 0x101,
      devices: [
        { type: 0x21, number: 7, colourCode: bytesOf('C80000') },
        { type: 0x31, number: 8, colourCode: bytesOf('02') },
      ],
    },
    { stationId: 0x102, devices: [] },
  ],
}
const train = {
  ...identity,
  ...{ frontSection: 0x201, frontOffsetCm: 5000, rearSection: 0x200, rearOffsetCm: 100 },
  ...{ offPlanSeconds: 90, speedCmPerS: 1500, runRegulation: 120 },
  ...named({ direction: 'up', atpDirection: 'down', wheelRotation: 'forward', punctuality: 'late' }),
  ...named({ communication: 'communicatingAtpCutOut', cbtcState: 'notCbtc', stopState: 'stoppedOnMark' }),
  ...named({ doors: 'open', drivingMode: 'RM', atoMode: 'AM', skipStop: 'set', hold: 'notSet' }),
  ...named({ blocked: 'notBlocked', activeCab: 'active', integrity: 'complete', emergencyBrake: 'released' }),
}
const handover = {
  ...identity,
  direction: 1,
  expectedTime: encodeTime(moment, 7),
  expectedDeviation: tables.PUNCTUALITY.late * tables.DEVIATION_FLAG + 45,
  actualTime: Buffer.alloc(7),
  actualDeviation: 0,
  runningSeconds: 150,
}
const command = {
  operationId,
  ...{ receivingLineId: 2, receivingStationId: 0x201, handingLineId: 1, handingStationId: 0x101, time },
  platforms: [
    { platform: 0x21, kind: tables.SKIP_KIND.everyTrain, trains: [] },
    { platform: 0x22, kind: tables.SKIP_KIND.listedTrains, trains: [{ ...lines, ...numbers, nextPlatform: 0x31 }] },
  ],
}
const receipt = {
  operationId,
  ...{ handingLineId: 1, lineName: ascii('L1'), unitKind: tables.ANSWERING_UNIT.centre, unitCode: 5 },
  ...{ unitName: ascii('OCC'), moduleName: ascii('M'), time, result: tables.RECEIPT_RESULT.failed },
  ...{ resultText: ascii('no'), spare: bytesOf('AB') },
}

/** Each frame after its protocol version, worked out from Tables 1, 2 and 4 to 10. */
const CASES = [
  [
    tables.STATION_DISPLAY,
    display,
    `01 0032 0030 0201 0001 0001  00000001 ${TIME} 02
     00000101 0010  21 00000007 03 C80000  31 00000008 01 02
     00000102 0000`,
  ],
  [
    tables.TRAIN_INFORMATION,
    listing(train),
    `01 0062 0060 0202 0001 0001  00000001 ${TIME} 01  00000101 0001  0044 ${IDENTITY}
     00000201 00001388 00000200 00000064
     02 01 01 02 0000005A  # directions, wheels, late by 90 s
     81 02 01 05DC 00      # communication, CBTC, stop, speed, doors
     01 03 0078 55 AA      # RM is 1 here, ATO, regulation, skip, hold
     02 55 01 02`,
  ],
  [
    tables.TRAIN_REGULATION,
    listing(handover),
    `01 0053 0051 0203 0001 0001  00000001 ${TIME} 01  00000101 0001  0035 ${IDENTITY}
     01  07EA0601081E0F 8000002D  00000000000000 00000000  0096`,
  ],
  [
    tables.SKIP_COMMAND,
    command,
    `01 0059 0057 0204 0001 0001  00112233445566778899AABBCCDDEEFF 00000002 00000201 00000001 00000101 ${TIME} 0002
     0021 0002 0000
     0022 0003 0001  00000001 00000002 02 3037 04 31323334 00000003 03 303536 0031`,
  ],
  [
    tables.SKIP_RECEIPT,
    receipt,
    `01 0039 0037 0205 0001 0001  00112233445566778899AABBCCDDEEFF 00000001 02 4C31 02 0005 03 4F4343 01 4D
     ${TIME} 02 0002 6E6F 0001 AB`,
  ],
  [tables.CITY_MESSAGE, { content: bytesOf('FDFD DFDF') }, '01 000C 000A 020A 0001 0001 FDFD DFDF'],
  [tables.VENDOR_MESSAGE, { content: bytesOf('01') }, '01 0009 0007 020B 0001 0001 01'],
]

const frameOf = (table, values, readings = {}) =>
  encodeFrame(header, [packetOf(table, values, { ...DEFAULT_READINGS, ...readings })])
const codesOf = (bytes) => dissector.dissect(bytes).findings.map((finding) => finding.code)
const readAll = (packets) => {
  const reader = new MessageReader(DEFAULT_READINGS)
  return packets.map((packet) => reader.read(decodeFrame(encodeFrame(header, [packet]), DEFAULT_READINGS).packets[0]))
}

describe('ATS–ATS frames, byte for byte', () => {
  it('heartbeat', () => {
    const bytes = bytesOf(`${HEADER} 00 0000 FDFD`)
    expect(encodeFrame(header)).to.deep.equal(bytes)
    expect(decodeFrame(bytes, DEFAULT_READINGS).header).to.include(header)
    expect(dissector.dissect(bytes)).to.deep.include({ summary: 'heartbeat', findings: [] })
  })

  for (const [table, values, hex] of CASES) {
    it(table.name.en, () => {
      const bytes = bytesOf(`${HEADER} ${hex}\n FDFD`)
      expect(frameOf(table, values).toString('hex')).to.equal(bytes.toString('hex'))
      const [read] = readAll([packetOf(table, values, DEFAULT_READINGS)])
      expect(read.message.values).to.deep.equal(values)
      expect(codesOf(bytes)).to.deep.equal([])
    })
  }
})

/** Per type: its code, then each state at its highest assigned value, alone, as Tables A.2 to A.12 place it. */
const COLOUR_CODES = {
  logicalSection: `11 linkFault:1:01000000 occupiedByNonCommunicating:1:02000000 locked:1:04000000
    faultLocked:1:08000000 blocked:1:10000000 occupiedByCbtc:1:20000000 overlapLocked:1:40000000 cutOut:1:80000000
    axleCounterReset:1:00040000 arbFault:1:00008000 odOccupancy:3:00000003`,
  axleCounterSection: '16 linkFault:1:01 faultLocked:1:02 cutOut:1:04 axleCounterNotReset:1:08',
  points: `14 linkFault:1:0100000000 occupiedByNonCommunicating:1:0200000000 locked:1:0400000000
    faultLocked:1:0800000000 position:3:3000000000 individuallyLocked:1:4000000000 individuallyBlocked:1:8000000000
    occupiedByCbtc:1:0001000000 overlapLocked:1:0002000000 cutOut:1:0004000000 blocked:1:0008000000
    arbFault:1:0000004000 odOccupancy:3:0000008001`,
  restrictionSection: '18 valid:1:0100 interlockingState:3:0600 atpState:3:1800 speedKmPerH:127:e00f',
  signal: `21 linkFault:1:010000 lowerColour:10:140000 lowerFlashing:1:200000 upperColour:10:800200
    upperFlashing:1:000400 switchedOff:1:001000 restrictionOverride:1:004000`,
  button: '31 linkFault:1:01 pressed:1:02',
  countdown: '42 linkFault:1:0100 seconds:255:fe01',
  lamp: '41 linkFault:1:01 colour:10:14 flashing:1:20',
  emergencyStop: '52 linkFault:1:01 active:1:02',
  screenDoors: '54 linkFault:1:01 doors:3:06',
  powerSection: '61 linkFault:1:01 power:2:04',
}

describe('colour codes', () => {
  for (const type of DEVICE_TYPES) {
    it(type.name.en, () => {
      const [typeCode, ...states] = COLOUR_CODES[type.key].split(/\s+/).map((entry) => entry.split(':'))
      expect(type.code).to.equal(parseInt(typeCode, 16))
      expect(type.states.map(({ key }) => key)).to.deep.equal(states.map(([key]) => key))
      for (const [key, value, hex] of states) {
        expect(encodeColourCode(type, { [key]: +value }, 'first-byte-low').toString('hex'), key).to.equal(hex)
        expect(decodeColourCode(type, bytesOf(hex).reverse(), 'big-endian')[key], key).to.equal(+value)
      }
    })
  }

  it('explains red over white', () => {
    const { fields } = dissector.dissect(frameOf(tables.STATION_DISPLAY, display))
    expect(fields.map(({ text }) => text)).to.include('c80000 (lower colour white, upper colour red)')
  })
})

describe('the other readings', () => {
  const withDevice = (colourCode) => ({
    ...display,
    stations: [{ stationId: 1, devices: [{ type: 0x21, number: 1, colourCode }] }],
  })
  const FITS = [
    ['startMarker', 'FDFD', encodeFrame({ ...header, startMarker: 0xfdfd })],
    ['stationLength', 'with-length', frameOf(tables.STATION_DISPLAY, display, { stationLength: 'with-length' })],
    [
      'stationLength',
      'with-station-id',
      frameOf(tables.STATION_DISPLAY, display, { stationLength: 'with-station-id' }),
    ],
    ['trainLength', 'with-length', frameOf(tables.TRAIN_INFORMATION, listing(train), { trainLength: 'with-length' })],
    ['colourCode', 'big-endian', frameOf(tables.STATION_DISPLAY, withDevice(bytesOf('0000C8')))],
    [
      'lineNumbers',
      'ascii',
      frameOf(
        tables.TRAIN_INFORMATION,
        listing({ ...train, originLine: ascii('  S1'), destinationLine: ascii('  10'), homeLine: ascii('0010') }),
      ),
    ],
  ]
  for (const [setting, choice, bytes] of FITS) {
    it(`names ${setting}: ${choice}`, () => {
      const { findings } = dissector.dissect(bytes)
      expect(findings).not.to.deep.equal([])
      for (const { observed, interpretation } of findings) {
        expect(observed).to.include(`set links.ats-ats.readings.${setting} to ${choice}`)
        expect(interpretation).to.equal('ats-ats-readings')
      }
      expect(dissectFrame(bytes, { ...DEFAULT_READINGS, [setting]: choice }).findings).to.deep.equal([])
    })
  }

  it('does not name the other byte order for one odd code among sound ones', () => {
    const devices = ['C80000', '0000C8'].map((code, number) => ({ type: 0x21, number, colourCode: bytesOf(code) }))
    expect(codesOf(frameOf(tables.STATION_DISPLAY, { ...display, stations: [{ devices }] }))).to.deep.equal([])
  })

  it('counts 2 or 6 more bytes in a station length', () => {
    const lengthWith = (stationLength) => frameOf(tables.STATION_DISPLAY, display, { stationLength }).readUInt16BE(68)
    expect(['devices', 'with-length', 'with-station-id'].map(lengthWith)).to.deep.equal([16, 18, 22])
  })
})

describe('findings', () => {
  const packet = packetOf(tables.SKIP_COMMAND, command, DEFAULT_READINGS)
  const withTrain = (change) => frameOf(tables.TRAIN_INFORMATION, listing({ ...train, ...change }))
  const withHandover = (change) => frameOf(tables.TRAIN_REGULATION, listing({ ...handover, ...change }))
  const nameless = { ...lines, homeLine: line(0) }
  const WRONG = {
    'truncated-frame': encodeFrame(header).subarray(1),
    'illegal-start-marker': encodeFrame({ ...header, startMarker: 0xdfde }),
    'illegal-end-marker': encodeFrame({ ...header, endMarker: 0xdfdf }),
    'wrong-data-length': encodeFrame({ ...header, applicationLength: 2 }),
    'wrong-packet-count': encodeFrame({ ...header, packetCount: 1 }),
    'wrong-packet-length': encodeFrame({ ...header, packetCount: 0 }, [{ ...packet, length: 5 }]),
    'half-an-echo': encodeFrame({ ...header, peerSequence: 0xffffffff }),
    'frame-too-long': encodeFrame(header, [{ type: 0x020a, content: Buffer.alloc(64_949) }]),
    'mixed-packet-types': encodeFrame(header, [packet, { type: 0x020a, content: Buffer.alloc(1) }]),
    'unknown-packet-type': encodeFrame(header, [{ ...packet, type: 0x0206 }]),
    'wrong-part-number': encodeFrame(header, [{ ...packet, parts: 2, part: 3 }]),
    'incomplete-message': encodeFrame(header, [{ ...packet, content: packet.content.subarray(0, -1) }]),
    'surplus-bytes': encodeFrame(header, [{ ...packet, content: Buffer.concat([packet.content, ascii('x')]) }]),
    'illegal-direction': withTrain({ direction: 0x55 }),
    'illegal-identifier': withTrain({ unitNumber: ascii('000') }),
    'illegal-time': frameOf(tables.SKIP_COMMAND, { ...command, time: bytesOf('2026 06 01 08 30 15 0250') }),
    'illegal-expected-deviation': withHandover({ expectedDeviation: 0xc0000000 }),
    'deviation-without-plan': withHandover({ expectedTime: Buffer.alloc(7, 0xff) }),
    'handover-times-disagree': withHandover({ expectedTime: Buffer.alloc(7) }),
    'nameless-train': frameOf(tables.SKIP_COMMAND, { ...command, platforms: [{ kind: 3, trains: [nameless] }] }),
    'text-on-success': frameOf(tables.SKIP_RECEIPT, { ...receipt, result: 1 }),
  }
  for (const [expected, bytes] of Object.entries(WRONG)) {
    it(expected, () => expect(codesOf(bytes)).to.deep.equal([expected]))
  }

  it('allows a frame of exactly 65 000 bytes', () => {
    const bytes = encodeFrame(header, splitPacket({ type: 0x020a, content: Buffer.alloc(70_000) }).slice(0, 1))
    expect([bytes.length, codesOf(bytes)]).to.deep.equal([65_000, []])
  })

  it('points at the bytes at fault', () => {
    const bytes = withTrain({ tripNumber: ascii('12A4') })
    const [{ offset, sizeBytes }] = dissector.dissect(bytes).findings
    expect(bytes.toString('latin1', offset, offset + sizeBytes)).to.equal('12A4')
  })
})

describe('split messages', () => {
  const whole = packetOf(tables.STATION_DISPLAY, display, DEFAULT_READINGS)

  it('joins slices', () => {
    const read = readAll(splitPacket(whole, 15))
    expect(read.map(({ message }) => message?.values)).to.deep.equal([undefined, undefined, display])
    expect(read.flatMap(({ findings }) => findings)).to.deep.equal([])
  })

  it('takes parts that are whole messages one by one', () => {
    const read = readAll([1, 2].map((part) => ({ ...whole, parts: 2, part })))
    expect(read.map(({ message }) => message.values)).to.deep.equal([display, display])
  })

  it('gives no message when a part is missing', () => {
    const [first, , third] = splitPacket(whole, 15)
    expect(readAll([first, third])[1]).to.have.keys('findings')
  })
})

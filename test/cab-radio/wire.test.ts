import { describe, it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { crc16 } from '../../support/wire/crc'
import { dissector } from '../../support/interfaces/cab-radio/messages/dissector'
import { Framer } from '../../support/interfaces/cab-radio/messages/framer'
import {
  CRC_NAMES,
  DEFAULT_FRAMING,
  otherFramings,
  soundContent,
  wrap,
} from '../../support/interfaces/cab-radio/messages/framing'
import {
  ANSWER,
  encodeGround,
  NUMBER_CHECK,
  ORDER,
  reportValues,
  STARTED,
  STOPPED,
} from '../../support/interfaces/cab-radio/messages/ground'
import { encodeContent, REPLY, SIGNALLING } from '../../support/interfaces/cab-radio/messages/tables'
import {
  NO_TIME,
  parseBalise,
  parseKilometrePost,
  trainNumberBytes,
} from '../../support/interfaces/cab-radio/messages/values'
import { bytesOf } from '../helpers/files'

const SEEDED = { seed: 202207, numRuns: 200 }
const time = { year: 2024, month: 2, day: 29, hour: 23, minute: 5, second: 16 }
const values = {
  sequence: 0xfe,
  version: 0x01020304,
  trainNumber: trainNumberBytes('AB1234'),
  activation: 1,
  ...time,
  balise: parseBalise('041-1-1-037'),
  kilometrePostM: parseKilometrePost('K375+995'),
  speedKmPerH: 120,
  motion: 1,
}
const frameOf = (changes = {}, framing = DEFAULT_FRAMING, falsified = {}) =>
  wrap(encodeContent(SIGNALLING, { ...values, ...changes }), framing, falsified)
const findingsOf = (bytes) =>
  dissector
    .dissect(bytes)
    .findings.map(
      ({ code, requirement, interpretation }) => `${requirement.slice(8)} ${code}${interpretation ? '?' : ''}`,
    )

describe('cab radio frames', () => {
  it('gives the catalogue check value of each CRC', () => {
    const checks = CRC_NAMES.map((name) => crc16(name, Buffer.from('123456789')))
    expect(checks).to.deep.equal([0x31c3, 0x29b1, 0x2189, 0x906e, 0x4b37, 0xbb3d])
  })

  it('writes Table G.1 byte for byte, with the worked examples', () => {
    const expected = bytesOf(`
      1002 0036 FE 01020304      # header, length 54, sequence, version
      414231323334000000 01      # AB1234, active
      07E8 02 1D 17 05 1010      # 2024-02-29 23:05:16, with the 0x10 doubled
      524125 0005BCBB 000078 01  # 041-1-1-037, K375+995, 120 km/h, started
      ${'FF'.repeat(19)} 178F 1003`)
    expect(frameOf()).to.deep.equal(expected)
    const { fields, findings } = dissector.dissect(expected)
    expect(findings).to.deep.equal([])
    expect(fields.map(({ text }) => text)).to.include.members(['"AB1234"', '041-1-1-037', 'K375+995', '120 km/h'])
    expect(fields.find(({ path }) => path === 'balise')).to.include({ offset: 27, sizeBytes: 3 })
    expect(parseKilometrePost('K374+524')).to.equal(0x0005b6fc)
  })

  it('writes Table G.2 byte for byte', () => {
    const content = encodeContent(REPLY, {
      sequence: 7,
      version: 2,
      trainNumber: trainNumberBytes('ABCD12345'),
      activation: 0,
      state: 1,
    })
    const expected = bytesOf(`1002 0025 07 00000002 414243443132333435 00 01 ${'FF'.repeat(19)} 2282 1003`)
    expect(wrap(content, DEFAULT_FRAMING)).to.deep.equal(expected)
    expect(findingsOf(expected)).to.deep.equal([])
  })

  it('takes every invalid and unknown value for legal', () => {
    const unknown = {
      trainNumber: Buffer.alloc(9),
      activation: 0xff,
      ...NO_TIME,
      balise: 0xffffff,
      kilometrePostM: 0xffffffff,
    }
    for (const motion of [0, 0xff]) expect(findingsOf(frameOf({ ...unknown, motion }))).to.deep.equal([])
  })

  it('names the row that a frame breaks, and marks what rests on a reading', () => {
    const number = (text) => frameOf({ trainNumber: trainNumberBytes(text) })
    const cases = [
      [frameOf({}, DEFAULT_FRAMING, { header: bytesOf('1001') }), 'G.1.1 illegal-header'],
      [frameOf({}, DEFAULT_FRAMING, { length: 60 }), 'G.1.2 illegal-length'],
      [number('ABCDE1234'), 'G.1.5 illegal-train-number'],
      [number('S'), 'G.1.5 illegal-train-number'],
      [number('\0\0\0\0S1234'), 'G.1.5 illegal-train-number?'],
      [number('S1234    '), 'G.1.5 superseded-train-number'],
      [frameOf({ activation: 2 }), 'G.1.6 illegal-activation'],
      [frameOf({ year: 2023 }), 'G.1.7 illegal-time'],
      [frameOf({ hour: 0xff }), 'G.1.7 illegal-time'],
      [frameOf({ minute: 0x59 }), 'G.1.7 illegal-minute'],
      [frameOf({ year: 0xe807, day: 1 }), 'G.1.7 unlikely-year?'],
      [frameOf({ motion: 3 }), 'G.1.11 illegal-start-or-stop'],
      [frameOf({ reserved: Buffer.alloc(19) }), 'G.1.12 reserved-not-ff?'],
      [frameOf({}, DEFAULT_FRAMING, { crcXor: 1 }), 'G.1.13 wrong-crc'],
      [frameOf({}, DEFAULT_FRAMING, { trailer: bytesOf('1004') }), 'G.1.14 illegal-trailer'],
    ]
    for (const [bytes, finding] of cases) expect(findingsOf(bytes)).to.deep.equal([finding])
  })

  it('recognises the superseded form by name', () => {
    const reserved = 'FF'.repeat(20)
    for (const content of [
      `01 00000001 5331323334202020 01 07E6 05 06 09 1E 00 524125 0005B6FC 000078 01 ${reserved}`,
      `01 00000001 4142433132333435 00 07E6 05 06 09 1E 00 524125 0005B6FC 000078 02 ${reserved}`,
      `01 00000001 2020202020202020 00 01 ${reserved}`,
    ]) {
      const { findings } = dissector.dissect(wrap(bytesOf(content), DEFAULT_FRAMING))
      expect(findings.map(({ observed }) => observed).join()).to.match(/^the superseded form: .* 20 reserved bytes$/)
    }
  })

  it('says which other setting a frame fits', () => {
    const observed = (changes) =>
      dissector.dissect(frameOf({}, { ...DEFAULT_FRAMING, ...changes })).findings.map((each) => each.observed)
    expect(observed({ doubling: false })).to.deep.equal(['a frame that fits "doubling: false"'])
    expect(observed({ crc: 'modbus', crcOrder: 'low-first' })).to.deep.equal([
      'a frame that fits "crc: modbus, crcOrder: low-first"',
    ])
    for (const framing of otherFramings(DEFAULT_FRAMING))
      expect(findingsOf(frameOf({}, framing))).to.deep.equal(['G.1.13 other-framing?'])
  })
})

describe('ground messages', () => {
  const envelope = {
    sourcePort: 1,
    sourceAddress: bytesOf('7F000001'),
    destinationPort: 0x27,
    destinationAddress: bytesOf('7F000002'),
  }
  const zeros = (count) => '00'.repeat(count)

  it('writes the three reports byte for byte', () => {
    const facts = reportValues({ trainNumber: 'S1234', speedKmPerH: 120, kilometrePostM: 374_524 }, time)
    for (const [table, type] of [
      [NUMBER_CHECK, '0521'],
      [STARTED, '0703'],
      [STOPPED, '0702'],
    ] as const) {
      const content = encodeGround(table, { ...envelope, ...facts, sentInAll: 3 })
      expect(content).to.deep.equal(
        bytesOf(`01 04 7F000001 27 04 7F000002 ${type}
          383067000000 20202053 ${zeros(18)} D20400 A8         # 0..31
          393000 5071BB60 780000 ${zeros(5)} FCB605 ${zeros(21)} 8C  # 32..71
          0000 0003 0000 0000 ${zeros(39)} 56 ${zeros(9)} 240229230516`),
      )
      expect(findingsOf(wrap(content, DEFAULT_FRAMING))).to.deep.equal([])
      content[20]++
      expect(findingsOf(wrap(content, DEFAULT_FRAMING))).to.deep.equal(['1.ground-protocol wrong-checksum?'])
    }
  })

  it('writes an order and its answer byte for byte', () => {
    const common = {
      ...envelope,
      orderKind: 1,
      time: bytesOf('240229230516'),
      trainNumber: Buffer.from('S1234  '),
      vehicleNumber: Buffer.from('XXXXXXXX'),
      officeLow: 2,
      officeHigh: 3,
      orderNumber: Buffer.from('000042'),
      packetNumber: 1,
    }
    const addressed = '53313233342020 5858585858585858 02 303030303432'
    expect(encodeGround(ORDER, { ...common, packetCount: 1, text: bytesOf('B5F7') }).subarray(12)).to.deep.equal(
      bytesOf(`0620 01 240229230516 000000 ${addressed} ${zeros(8)} 00 03 00000000 01 01 B5F7`),
    )
    expect(encodeGround(ANSWER, { ...common, answerKind: 0x82 }).subarray(12)).to.deep.equal(
      bytesOf(`0651 82 01 240229230516 ${addressed} ${zeros(12)} 03 00000000 01`),
    )
  })
})

describe('the framer', () => {
  const awkward = fc.constantFrom(0x10, 0x10, 0x02, 0x03, 0x00, 0x36, 0x25)
  const garbage = fc.array(fc.oneof(awkward, fc.nat(255)), { maxLength: 30 }).map((bytes) => Buffer.from(bytes))

  for (const doubling of [true, false]) {
    it(`finds every frame among garbage and cut frames, however the stream is split (doubling ${doubling})`, () => {
      const framing = { ...DEFAULT_FRAMING, doubling }
      const part = fc.record({
        garbage,
        cutAfter: fc.nat(50),
        sequence: awkward,
        version: fc.constantFrom(0x10031002, 0x10101010, 1),
      })
      fc.assert(
        fc.property(
          fc.array(part, { minLength: 1, maxLength: 4 }),
          fc.integer({ min: 1, max: 90 }),
          (parts, chunkBytes) => {
            const frames = parts.map(({ sequence, version }) => frameOf({ sequence, version }, framing))
            const spoilt = parts.flatMap((each, index) => [
              each.garbage,
              frames[index].subarray(0, each.cutAfter),
              frames[index],
            ])
            const stream = Buffer.concat([...spoilt, Buffer.alloc(140)])
            const framer = new Framer(framing)
            const pieces: Buffer[] = []
            for (let at = 0; at < stream.length; at += chunkBytes)
              pieces.push(...framer.push(stream.subarray(at, at + chunkBytes)))
            expect(pieces.filter((piece) => soundContent(piece, framing))).to.deep.equal(frames)
            expect(Buffer.concat([...pieces, ...framer.flush()])).to.deep.equal(stream)
          },
        ),
        SEEDED,
      )
    })

    it(`cuts out a frame that is doubled the other way (doubling ${doubling})`, () => {
      const frame = frameOf({}, { ...DEFAULT_FRAMING, doubling: !doubling })
      expect(new Framer({ ...DEFAULT_FRAMING, doubling }).push(Buffer.concat([frame, frame]))).to.deep.equal([
        frame,
        frame,
      ])
    })
  }
})

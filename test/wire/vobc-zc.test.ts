import { describe, it } from 'node:test'
import { expect } from 'chai'
import { decodePacket } from '../../support/interfaces/gal/messages/decode'
import { encodePacket, message } from '../../support/interfaces/gal/messages/encode'
import * as train from '../../support/interfaces/vobc-zc/messages/from-vobc'
import * as zc from '../../support/interfaces/vobc-zc/messages/from-zc'
import { VOBC_ZC } from '../../support/interfaces/vobc-zc/messages/interface'
import { bytesOf } from '../helpers/files'

// The bytes below are worked out from Tables 1 to 14, not from the codec.
const header = {
  interfaceType: 0x0102,
  sourceId: 0x11223344,
  destinationId: 0x55667788,
  dataVersion: 0xa1b2c3d4,
  sequence: 0x01020304,
  periodMs: 300,
  peerSequence: 0x05060708,
  sequenceAtReceipt: 0x01020303,
  protocolVersion: 20,
}
const HEADER = '0102 11223344 55667788 a1b2c3d4 01020304 012c 05060708 01020303 14'

const position = {
  direction: 0x55,
  activeEnd: 0xaa,
  ...{ maxFrontSection: 1, maxFrontOffsetCm: 2, minFrontSection: 3, minFrontOffsetCm: 4 },
  ...{ maxRearSection: 5, maxRearOffsetCm: 6, minRearSection: 7, minRearOffsetCm: 8 },
  ...{ trainLengthCm: 12000, overhangCm: 300, controlLevel: 1, drivingMode: 2 },
  ...{ guaranteeAnswer: 0x55, guaranteeSequence: 9, guaranteeProtectionSection: 10, guaranteeProtectionOffsetCm: 11 },
  ...{ guaranteeObstacleSection: 12, guaranteeObstacleOffsetCm: 13, guaranteeOverlap: 0x55 },
  ...{ turnbackState: 0xaa, integrity: 0x55, turnbackLamp: 0xcc, brakeState: 0xaa },
  ...{ speedCmPerS: 15000, wheelDirection: 0x55, rollbackCm: 500, standstill: 0xcc, overlapRelease: 0xaa },
  ...{ controllingZcId: 14, signalId: 15 },
}
const POSITION = `0057 0055 0202 0000 55 aa
  00000001 00000002 00000003 00000004 00000005 00000006 00000007 00000008 # envelope
  2ee0 012c 01 02
  55 00000009 0000000a 0000000b 0000000c 0000000d 55                      # stop guarantee
  aa 55 cc aa 3a98 55 01f4 cc aa 0000000e 0000000f`

const restriction = { fromSection: 12, fromOffsetCm: 13, toSection: 14, toOffsetCm: 15, reserved: 0, speedKmPerH: 45 }
const authority = {
  ...{ nextZcId: 1, maLength: 82, direction: 0xaa, guaranteeRequest: 0x55, guaranteeSequence: 2 },
  ...{ startSection: 3, startOffsetCm: 4, protectionSection: 5, protectionOffsetCm: 6 },
  ...{ obstacleSection: 7, obstacleOffsetCm: 8, overlap: 0x55 },
  points: [{ id: 9, state: 0xaa }],
  psds: [{ id: 10, state: 0xcc }],
  esbs: [{ id: 11, state: 0x55 }],
  turnbackButton: 0xaa,
  restrictions: [restriction],
  ...{ zcDelayMs: 10000, emergencyBrake: 0x55, destination: 0xcc, signalId: 16, signalAspect: 0xaa },
}
const AUTHORITY = `005e 005c 0201 0000 00000001 0052 aa 55 00000002
  00000003 00000004 00000005 00000006 00000007 00000008 55
  0001 00000009 aa  0001 0000000a cc  0001 0000000b 55  aa
  0001 0000000c 0000000d 0000000e 0000000f 00 2d
  2710 55 cc 00000010 aa`

const custom = { content: bytesOf('cafe') }
const examples = [
  [train.POSITION_REPORT, position, POSITION],
  [zc.TRAIN_CONTROL, authority, AUTHORITY],
  [train.REGISTRATION_REQUEST, { request: 0xcc, reason: 1, reserved: 0 }, '000a 0008 0206 0000 cc 01 0000'],
  [zc.REGISTRATION_RESPONSE, { response: 0xaa, refusalReason: 7, reserved: 0 }, '000a 0008 0205 0000 aa 07 0000'],
  [zc.ZC_DEREGISTRATION, { command: 0x55, reason: 3, reserved: 0 }, '000a 0008 0207 0000 55 03 0000'],
  [zc.SPECIAL_CONTROL, { emergencyBrake: 0xaa, reason: 0x01020304 }, '000b 0009 0209 0000 aa 01020304'],
  [zc.ZC_CITY_FRAME, custom, '0008 0006 020b 0000 cafe'],
  [zc.ZC_VENDOR_FRAME, custom, '0008 0006 020d 0000 cafe'],
  [train.VOBC_CITY_FRAME, custom, '0008 0006 0208 0000 cafe'],
  [train.VOBC_VENDOR_FRAME, custom, '0008 0006 020a 0000 cafe'],
] as const

const findingsOf = (...messages) => decodePacket(VOBC_ZC, encodePacket({ header, messages })).findings

describe('the VOBC–ZC messages', () => {
  for (const [table, values, hex] of examples) {
    it(`has the ${table.name.en} byte for byte`, () => {
      const bytes = bytesOf(HEADER + hex)
      expect(encodePacket({ header, messages: [{ table, values }] }).toString('hex')).to.equal(bytes.toString('hex'))
      const decoded = decodePacket(VOBC_ZC, bytes)
      expect(decoded.findings).to.deep.equal([])
      expect(decoded.messages[0].values).to.deep.equal(values)
    })
  }

  it('has an example of every message', () => {
    expect(examples.map(([table]) => table)).to.have.members([...VOBC_ZC.messages])
  })

  it('gives codes their polarity', () => {
    const codesOf = (table, key) => table.fields.find((field) => field.key === key).codes
    expect(codesOf(zc.SPECIAL_CONTROL, 'emergencyBrake')).to.deep.equal({ yes: 0x55, no: 0xaa })
    expect(codesOf(train.POSITION_REPORT, 'brakeState')).to.deep.equal({ released: 0x55, applied: 0xaa })
    expect(codesOf(train.POSITION_REPORT, 'standstill')).to.deep.equal({
      stoppedOnMark: 0x55,
      moving: 0xaa,
      stoppedOffMark: 0xcc,
    })
    expect(codesOf(train.POSITION_REPORT, 'drivingMode')).to.deep.equal({ AM: 1, CM: 2, RM: 3, EUM: 4 })
    expect(zc.PSD_STATE).to.deep.equal({ notClosed: 0x55, closed: 0xaa, interlockReleased: 0xcc })
    expect(zc.RESPONSE).to.deep.equal({ registered: 0x55, refused: 0xaa, deregistered: 0xcc })
  })

  it('has an MA length of 49 with empty lists and 429 with full ones', () => {
    const maLength = (points: number, others: number) => {
      const lists = {
        points: Array(points).fill(authority.points[0]),
        psds: Array(others).fill(authority.psds[0]),
        esbs: Array(others).fill(authority.esbs[0]),
        restrictions: Array(others).fill(restriction),
      }
      return encodePacket({
        header,
        messages: [message(zc.TRAIN_CONTROL, { ...authority, ...lists, maLength: undefined })],
      }).readUInt16BE(41)
    }
    expect([maLength(0, 0), maLength(20, 10)]).to.deep.equal([49, 429])
  })

  it('points at the bytes of an illegal value', () => {
    const [finding] = findingsOf(message(train.POSITION_REPORT, { ...position, speedCmPerS: 15001 }))
    expect(finding).to.include({ requirement: '04011.2:5.4.3.1.table10', offset: 31 + 6 + 66, sizeBytes: 2 })
  })

  it('finds messages that may not share a packet', () => {
    const findings = findingsOf(
      message(zc.TRAIN_CONTROL, authority),
      message(zc.SPECIAL_CONTROL, { emergencyBrake: 0x55 }),
    )
    expect(findings.map(({ requirement }) => requirement)).to.deep.equal(['04011.2:5.4.2.4.note-1'])
  })
})

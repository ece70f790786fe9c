import { describe, it } from 'node:test'
import { expect } from 'chai'
import { decodePacket } from '../../support/interfaces/gal/messages/decode'
import { encodePacket, message } from '../../support/interfaces/gal/messages/encode'
import { decodeOpenCode, encodeOpenCode } from '../../support/interfaces/vobc-ci/messages/doors'
import * as ci from '../../support/interfaces/vobc-ci/messages/from-ci'
import * as train from '../../support/interfaces/vobc-ci/messages/from-vobc'
import { VOBC_CI } from '../../support/interfaces/vobc-ci/messages/interface'
import { bytesOf } from '../helpers/files'

// The bytes below are worked out from Tables 29 to 42, not from the codec.
const header = {
  ...{ interfaceType: VOBC_CI.interfaceType, sourceId: 0x0a0b0c0d, destinationId: 0x01020304, dataVersion: 0xcafe0001 },
  ...{ sequence: 0x100, periodMs: 1000, peerSequence: 0x2000, sequenceAtReceipt: 0xff, protocolVersion: 20 },
}
const HEADER = '0206 0a0b0c0d 01020304 cafe0001 00000100 03e8 00002000 000000ff 14'

const doors = { psdCount: 2, psd1Id: 0x21222324, psd1Command: 0x55, psd2Id: 0x31323334, psd2Command: 0xaa }
const repeated = { section: 0x11121314, openCode: 0xa6, ...doors, signalId: 0x41424344 }
const control = { direction: 0xaa, overlapRelease: 0x55, ...repeated }
const status = { ...repeated, psd1State: 0xaa, psd2State: 0xff, aspect: 0x55 }
const custom = { content: Buffer.from([1, 2]) }

const packetOf = (...messages) => encodePacket({ header, messages })
const codesOf = (...messages) => decodePacket(VOBC_CI, packetOf(...messages)).findings.map(({ code }) => code)

describe('the messages of chapter 7', () => {
  for (const [table, values, bytes] of [
    [train.VOBC_HEARTBEAT, {}, '0006 0004 0203 0000'],
    [train.CONTROL, control, '001c 001a 0201 0000 aa 55 11121314 a6 02 21222324 55 31323334 aa 41424344'],
    [train.VOBC_CITY_FRAME, custom, '0008 0006 0205 0000 0102'],
    [train.VOBC_VENDOR_FRAME, custom, '0008 0006 0207 0000 0102'],
    [train.DEREGISTRATION_REQUEST, {}, '0006 0004 0209 0000'],
    [ci.CI_HEARTBEAT, {}, '0006 0004 0204 0000'],
    [ci.STATUS, status, '001d 001b 0202 0000 11121314 a6 02 21222324 aa 55 31323334 ff aa 41424344 55'],
    [ci.CI_CITY_FRAME, custom, '0008 0006 0206 0000 0102'],
    [ci.CI_VENDOR_FRAME, custom, '0008 0006 0208 0000 0102'],
    [ci.DEREGISTRATION_REPLY, {}, '0006 0004 020a 0000'],
  ] as const) {
    it(`Table ${table.table}: ${table.name.en}`, () => {
      const expected = bytesOf(`${HEADER} ${bytes}`)
      expect(packetOf(message(table, values))).to.deep.equal(expected)
      const decoded = decodePacket(VOBC_CI, expected, { sender: table.sender })
      expect(decoded.findings).to.deep.equal([])
      expect(decoded.messages[0].values).to.deep.equal(values)
    })
  }

  it('writes the defaults of Tables 33 and 39', () => {
    expect(packetOf(message(train.CONTROL, { overlapRelease: 0xaa })).subarray(37)).to.deep.equal(
      bytesOf('ff aa 00000000 00 00 00000000 ff 00000000 ff 00000000'),
    )
    expect(packetOf(message(ci.STATUS)).subarray(37)).to.deep.equal(
      bytesOf('00000000 00 00 00000000 ff ff 00000000 ff ff 00000000 ff'),
    )
  })

  it('Table 34: takes exactly 2 directions × 2 stop points × 31 lengths for open codes', () => {
    expect(encodeOpenCode({ mapUp: true, stopPoint: 1, cars: 6 })).to.equal(0b1_01_00110)
    expect(decodeOpenCode(0b0_10_11111)).to.deep.equal({ mapUp: false, stopPoint: 2, cars: 31 })
    const legal = [...Array(256).keys()].filter(
      (openCode) => codesOf(message(train.CONTROL, { ...control, openCode })).length === 0,
    )
    expect(legal).to.have.length(124)
    expect(legal.every(decodeOpenCode)).to.equal(true)
  })

  for (const [code, ...messages] of [
    ['door-beyond-count', message(train.CONTROL, { ...control, psdCount: 1 })],
    ['counted-door-without-id', message(train.CONTROL, { ...control, psd2Id: 0 })],
    ['open-without-code', message(train.CONTROL, { ...control, openCode: 0 })],
    ['code-without-open', message(train.CONTROL, { ...control, psd1Command: 0xaa })],
    ['door-count-mismatch', message(ci.STATUS, { ...status, psdCount: 0 })],
    ['aspect-without-signal', message(ci.STATUS, { ...status, signalId: 0 })],
    ['heartbeat-with-control', message(train.VOBC_HEARTBEAT), message(train.CONTROL, control)],
    ['request-in-company', message(train.DEREGISTRATION_REQUEST), message(train.VOBC_CITY_FRAME, custom)],
    ['heartbeat-with-status', message(ci.CI_HEARTBEAT), message(ci.STATUS, status)],
    ['reply-in-company', message(ci.DEREGISTRATION_REPLY), message(ci.CI_HEARTBEAT)],
  ]) {
    it(`finds ${code}`, () => expect(codesOf(...messages)).to.deep.equal([code]))
  }
})

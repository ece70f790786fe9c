import { createCipheriv } from 'node:crypto'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { later, Rssp1Sender } from '../../support/interfaces/gal/link/rssp-1/sender'
import { callBody } from '../../support/interfaces/gal/link/rssp-2/connection'
import { advance, crc16, payloadCrc } from '../../support/interfaces/gal/messages/rssp-1/codes'
import { dissector as rssp1 } from '../../support/interfaces/gal/messages/rssp-1/dissector'
import { encodeFrame, parseDatagram } from '../../support/interfaces/gal/messages/rssp-1/frames'
import { ALE_TYPE, AleFramer, encodeAle, MAX_BODY_BYTES } from '../../support/interfaces/gal/messages/rssp-2/ale'
import { dissector as rssp2 } from '../../support/interfaces/gal/messages/rssp-2/dissector'
import { Authenticator } from '../../support/interfaces/gal/messages/rssp-2/mac'
import { encodeSai, parseSai } from '../../support/interfaces/gal/messages/rssp-2/sai'
import { bytesOf } from '../helpers/files'

const SEEDED = { seed: 3528, numRuns: 200 }
const someBytes = (maxLength, minLength = 0) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' }).map((bytes) => Buffer.from(bytes))
const codesOf = (dissection) => dissection.findings.map(({ code }) => code)

describe('RSSP-I', () => {
  const sender = new Rssp1Sender({ address: 0x1234, sid: [0x10, 0x20], dataVersion: [0x100, 0x200] }, 0x5678)
  const moment = { counter: 0x0a0b0c0d, timestamp: [1, 2] }
  const data = encodeFrame(sender.data(moment, Buffer.from('123456789')))

  it('has the check values of its three CRCs', () => {
    expect(crc16(Buffer.from('123456789'))).to.equal(0x83d1)
    expect(payloadCrc(Buffer.from('123456789'))).to.deep.equal([0x65a297ac, 0xc12baa78])
  })

  it('leaps over cycles to where the shift register gets bit by bit', () => {
    const shifted = (value, feedback, bits) => {
      for (let bit = 0; bit < bits; bit++) value = ((value << 1) ^ (value >>> 31 ? feedback : 0)) >>> 0
      return value
    }
    const property = fc.property(fc.nat(0xffffffff), fc.nat(300), (start, cycles) => {
      const expected = [0x0fc22f87, 0xc3e887e1].map((feedback) => shifted(start, feedback, 32 * cycles))
      expect(advance([start, start], cycles)).to.deep.equal(expected)
    })
    fc.assert(property, SEEDED)
  })

  it('lays out RSD, SSE and SSR little-endian', () => {
    const request = sender.request(moment)
    const frames = [data, encodeFrame(request), encodeFrame(sender.answer({ counter: 7, timestamp: [4, 8] }, request))]
    expect(frames.map((frame) => frame.subarray(0, -2))).to.deep.equal([
      bytesOf(`01 80 3412 7856 0d0c0b0a 1100
        e79c9bcb  # 65a297ac ^ 10 ^ 1 ^ ae390b5a
        c6f22800  # c12baa78 ^ 20 ^ 2 ^ c103589c
        313233343536373839`),
      bytesOf('01 90 3412 7856 0d0c0b0a 11000000 22000000'),
      bytesOf('01 91 3412 7856 07000000 0d0c0b0a 05010000 0a020000 01'),
    ])
    // A reflected CRC that is stored low byte first leaves no remainder.
    expect(frames.map(crc16)).to.deep.equal([0, 0, 0])
  })

  it('splits frames that share a datagram', () => {
    const datagram = Buffer.concat([data, encodeFrame(sender.request(later(moment, 1)))])
    expect(parseDatagram(datagram).map(({ frame, defect }) => defect ?? frame.kind)).to.deep.equal(['RSD', 'SSE'])
  })

  it('objects to every single bit error and every truncation', () => {
    expect(codesOf(rssp1.dissect(data))).to.deep.equal([])
    for (let bit = 0; bit < 8 * data.length; bit++) {
      const spoilt = Buffer.from(data)
      spoilt[bit >> 3] ^= 1 << (bit & 7)
      expect(codesOf(rssp1.dissect(spoilt))).not.to.deep.equal([])
      expect(codesOf(rssp1.dissect(data.subarray(0, bit >> 3)))).to.deep.equal(['truncated-frame'])
    }
  })
})

describe('RSSP-II', () => {
  const packet = (body, type = ALE_TYPE.DT, tsn = 0) =>
    encodeAle({ version: 1, applicationType: 0x1a, tsn, normal: 1, type, body })

  it('lays out a CR with its AU1, and SAI messages of both defences', () => {
    const call = packet(callBody(0x02000007, 0x01000009, bytesOf('0102030405060708')), ALE_TYPE.CR)
    expect(call).to.deep.equal(
      bytesOf('001e 01 1a 0000 01 01 1089  02000007 01000009 03  42 000007 01 0102030405060708'),
    )
    expect(rssp2.dissect(call)).to.deep.include({ summary: 'RSSP-II AU1, TSN 0', findings: [] })
    const blank = { sn: 0x0102, sentAt: 0, peerSentAt: 0, receivedAt: 0, ec: 0, content: bytesOf('aa') }
    for (const [message, digits] of [
      [{ ...blank, type: 0x86, ec: 5 }, '86 0102 00000000 00000000 00000000 00000005 aa'],
      [{ ...blank, type: 6, sentAt: 1, peerSentAt: 2, receivedAt: 3 }, '06 0102 00000001 00000002 00000003 aa'],
    ]) {
      expect(encodeSai(message)).to.deep.equal(bytesOf(digits))
      expect(parseSai(bytesOf(digits))).to.deep.equal(message)
    }
  })

  it('gives the MAC of the block-by-block definition, however many came before', () => {
    const key = Buffer.from('three keys of eight each')
    const encrypt = (keys, block) => createCipheriv('des-ede3', keys, null).setAutoPadding(false).update(block)
    const authenticator = new Authenticator(key)
    const property = fc.property(someBytes(70, 1), (input) => {
      let chained = Buffer.alloc(8)
      for (let offset = 0; offset < input.length; offset += 8) {
        const block = chained.map((byte, index) => byte ^ (input[offset + index] ?? 0))
        chained = encrypt(offset + 8 >= input.length ? key : Buffer.alloc(24, key.subarray(0, 8)), block)
      }
      expect(authenticator.mac(input)).to.deep.equal(chained)
    })
    fc.assert(property, SEEDED)
  })

  it('finds the same packets and the same defect wherever TCP splits or joins them', () => {
    const streams = fc.tuple(fc.array(someBytes(80), { maxLength: 6 }), someBytes(25))
    const property = fc.property(streams, fc.array(fc.nat(30)), ([bodies, junk], sizes) => {
      const packets = bodies.map((body, tsn) => packet(body, ALE_TYPE.DT, tsn))
      const stream = Buffer.concat([...packets, junk])
      const whole = new AleFramer()
      const expected = whole.push(stream)
      expect(expected.slice(0, packets.length)).to.deep.equal(packets)
      for (const pieces of [sizes, Array(stream.length).fill(1)]) {
        const framer = new AleFramer()
        let offset = 0
        const found = [...pieces, Infinity].flatMap((size) => framer.push(stream.subarray(offset, (offset += size))))
        expect([found, framer.defect, framer.heldBytes]).to.deep.equal([expected, whole.defect, whole.heldBytes])
      }
    })
    fc.assert(property, SEEDED)
  })

  it('holds no more than one packet, whatever a length field claims', () => {
    for (const claimedBytes of [MAX_BODY_BYTES, MAX_BODY_BYTES + 1]) {
      const framer = new AleFramer()
      framer.push(packet(Buffer.alloc(claimedBytes)).subarray(0, 10))
      expect(framer.defect?.code).to.equal(claimedBytes > MAX_BODY_BYTES ? 'wrong-length' : undefined)
      for (let chunk = 0; chunk < 1000; chunk++) {
        framer.push(Buffer.alloc(4096, 0x55))
        expect(framer.heldBytes).to.be.below(10 + MAX_BODY_BYTES)
      }
      expect(framer.heldBytes).to.equal(0)
    }
  })

  it('explains any body behind a sound header without an exception', () => {
    const property = fc.property(
      fc.nat(5),
      fc.constantFrom(2, 5, 6, 10, 16, 19),
      fc.nat(0x88),
      someBytes(45),
      (type, ...rest) => {
        const bytes = packet(Buffer.concat([Buffer.of(rest[0], rest[1]), rest[2]]), type)
        for (const { offset, sizeBytes } of rssp2.dissect(bytes).fields)
          expect(offset + sizeBytes).to.be.at.most(bytes.length)
      },
    )
    fc.assert(property, { ...SEEDED, numRuns: 2000 })
  })
})

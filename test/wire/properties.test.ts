import { describe, it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { decodeFrame } from '../../support/interfaces/cab-radio/messages/decode'
import { DEFAULT_FRAMING, otherFramings, wrap } from '../../support/interfaces/cab-radio/messages/framing'
import { GROUND_TABLES } from '../../support/interfaces/cab-radio/messages/ground'
import { encodeContent, REPLY, SIGNALLING } from '../../support/interfaces/cab-radio/messages/tables'
import { dissectors } from '../../support/wire/dissectors'
import { decodePacket } from '../../support/interfaces/gal/messages/decode'
import { encodePacket } from '../../support/interfaces/gal/messages/encode'
import { HEADER_FIELDS } from '../../support/interfaces/gal/messages/tables'
import { encodeFrame, FRAME_TYPE, parseDatagram } from '../../support/interfaces/gal/messages/rssp-1/frames'
import { encodeMessage, MAC_BYTES, parsePdu } from '../../support/interfaces/gal/messages/rssp-2/masl'
import { encodeSai, parseSai, SAI_TYPES, usesEc } from '../../support/interfaces/gal/messages/rssp-2/sai'
import { GAL_INTERFACES, rssp1Frames, saiMessages, someBytes, valuesFor } from '../helpers/arbitrary-frames'

/** test/ats-ats/properties.test.ts has the round trip of that link, and test/fuzz has damaged input for all. */

const holds = (...args) => fc.assert(fc.property(...args), { seed: 4011, numRuns: 100 })

describe('gives back, legal or not,', () => {
  for (const protocol of GAL_INTERFACES) {
    for (const table of protocol.messages) {
      it(`any ${table.name.en} of ${protocol.name}`, () =>
        holds(valuesFor(HEADER_FIELDS), valuesFor(table.fields), (header, values) => {
          const packet = decodePacket(protocol, encodePacket({ header, messages: [{ table, values }] }))
          expect([packet.header, ...packet.messages.map((message) => message.values)]).to.deep.equal([header, values])
        }))
    }
  }

  const framings = fc.constantFrom(DEFAULT_FRAMING, ...otherFramings(DEFAULT_FRAMING))
  for (const table of [SIGNALLING, REPLY, ...GROUND_TABLES]) {
    it(`any ${table.name.en} of the cab radio, under any framing`, () =>
      holds(valuesFor(table.fields), framings, (values, framing) => {
        const frame = decodeFrame(wrap(encodeContent(table, values), framing), framing, () => table)
        expect(frame).to.deep.include({ sound: true, values })
      }))
  }

  it('any RSSP-I frames that share a datagram', () => {
    const frames = fc.oneof(...Object.values(FRAME_TYPE).map((type) => rssp1Frames(type, someBytes(40))))
    holds(fc.array(frames, { minLength: 1 }), (sent) => {
      const parsed = parseDatagram(Buffer.concat(sent.map(encodeFrame)))
      expect(parsed.map(({ frame, defect }) => defect ?? frame)).to.deep.equal(sent)
    })
  })

  it('any SAI message in a MASL PDU', () => {
    const messages = fc.oneof(...Object.keys(SAI_TYPES).map((type) => saiMessages(Number(type), someBytes(40))))
    holds(messages, fc.nat(1), someBytes(MAC_BYTES, MAC_BYTES), (message, direction, mac) => {
      const pdu = parsePdu(Buffer.concat([encodeMessage('DT', direction, encodeSai(message)), mac]))
      expect(pdu).to.deep.include({ kind: 'DT', direction, mac })
      expect(parseSai(pdu.content)).to.deep.equal({ ...message, ec: usesEc(message.type) ? message.ec : 0 })
    })
  })
})

for (const dissector of dissectors()) {
  it(`${dissector.name}: random bytes give findings, never an exception`, () =>
    holds(someBytes(200), (bytes) => dissector.dissect(bytes).findings.length > 0))
}

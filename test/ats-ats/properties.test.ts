import { describe, it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { decodeFrame } from '../../support/interfaces/ats-ats/messages/decode'
import { dissector } from '../../support/interfaces/ats-ats/messages/dissector'
import { encodeFrame, packetOf, splitPacket } from '../../support/interfaces/ats-ats/messages/encode'
import { Framer } from '../../support/interfaces/ats-ats/messages/framer'
import { MessageReader } from '../../support/interfaces/ats-ats/messages/message-reader'
import { MESSAGES } from '../../support/interfaces/ats-ats/messages/messages'
import { DEFAULT_READINGS, READING_CHOICES } from '../../support/interfaces/ats-ats/messages/readings'

const holds = (...args) => fc.assert(fc.property(...args), { seed: 4011, numRuns: 100 })
const buffer = (options) => fc.uint8Array(options).map((bytes) => Buffer.from(bytes))
const valuesOf = (fields) =>
  fc.record(
    Object.fromEntries(
      fields.map(({ key, kind, item, sizeBytes }) => {
        if (kind === 'list') return [key, fc.array(valuesOf(item), { maxLength: 2 })]
        if (kind === 'number') return [key, fc.integer({ min: 0, max: 2 ** (8 * sizeBytes) - 1 })]
        return [key, buffer(sizeBytes === 'rest' ? {} : { minLength: sizeBytes, maxLength: sizeBytes })]
      }),
    ),
    { noNullPrototype: true },
  )
const readings = fc.record(
  Object.fromEntries(Object.entries(READING_CHOICES).map(([key, choices]) => [key, fc.constantFrom(...choices)])),
)
const header = { startMarker: 0xdfdf, dualNumber: 1n, sequence: 1 }
/** Rich in markers and interface types, so that data looks like the start and end of frames. */
const lookalike = fc
  .array(fc.constantFrom(0xdf, 0xfd, 0x04, 0x00), { maxLength: 80, size: 'max' })
  .map((bytes) => Buffer.from(bytes))
const frames = fc.array(
  fc
    .oneof(lookalike, fc.constant(encodeFrame(header)))
    .map((content) => encodeFrame(header, [{ type: 0x020a, content }])),
  { minLength: 1 },
)
const cuts = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1 })

function framed(stream, sizes) {
  const framer = new Framer()
  const pieces = []
  for (let offset = 0, turn = 0; offset < stream.length; turn++) {
    pieces.push(...framer.push(stream.subarray(offset, (offset += sizes[turn % sizes.length]))))
  }
  const found = pieces.filter(({ kind }) => kind === 'frame').map(({ bytes }) => bytes)
  return { found, accounted: pieces.reduce((sum, { bytes }) => sum + bytes.length, framer.heldBytes) }
}

describe('the ATS–ATS codec', () => {
  for (const table of MESSAGES) {
    it(`reads back any ${table.name.en}, under any reading`, () =>
      holds(readings, valuesOf(table.fields), (chosen, values) => {
        const [packet] = decodeFrame(encodeFrame(header, [packetOf(table, values, chosen)]), chosen).packets
        expect(new MessageReader(chosen).read(packet).message.values).to.deep.equal(values)
      }))

    it(`never throws on a damaged ${table.name.en}, and points inside the frame`, () =>
      holds(valuesOf(table.fields), fc.nat(), fc.nat(255), (values, place, byte) => {
        const bytes = encodeFrame(header, [packetOf(table, values, DEFAULT_READINGS)])
        bytes[place % bytes.length] = byte
        const { fields, findings } = dissector.dissect(bytes)
        expect([...fields, ...findings].filter((each) => each.offset + each.sizeBytes > bytes.length)).to.deep.equal([])
      }))
  }

  it('finds something wrong with any random bytes', () =>
    holds(buffer({ maxLength: 200, size: 'max' }), (bytes) => dissector.dissect(bytes).findings.length > 0))

  it('joins a message wherever it was split', () => {
    const table = MESSAGES[3]
    holds(valuesOf(table.fields), fc.integer({ min: 1, max: 60 }), (values, partBytes) => {
      const reader = new MessageReader(DEFAULT_READINGS)
      const bytes = encodeFrame(header, splitPacket(packetOf(table, values, DEFAULT_READINGS), partBytes))
      const messages = decodeFrame(bytes, DEFAULT_READINGS).packets.flatMap(
        (packet) => reader.read(packet).message ?? [],
      )
      expect(messages.map((message) => message.values)).to.deep.equal([values])
    })
  })
})

describe('the framer', () => {
  it('gives back the frames however the stream is cut', () =>
    holds(frames, cuts, (sent, sizes) => void expect(framed(Buffer.concat(sent), sizes).found).to.deep.equal(sent)))

  it('finds the frames that follow junk', () =>
    holds(fc.integer({ min: 1, max: 99 }), frames, cuts, (junkBytes, sent, sizes) => {
      expect(framed(Buffer.concat([Buffer.alloc(junkBytes, 0x55), ...sent]), sizes).found).to.deep.equal(sent)
    }))

  it('accounts for every byte of any stream, and the cuts make no difference', () =>
    holds(fc.array(lookalike), cuts, (chunks, sizes) => {
      const stream = Buffer.concat(chunks)
      expect(framed(stream, sizes)).to.deep.equal({ ...framed(stream, [Infinity]), accounted: stream.length })
    }))

  it('never holds more than the longest frame that a header can announce', () => {
    for (const filler of [0xdf, 0xff, 0x04]) {
      const framer = new Framer()
      for (let turn = 0; turn < 20; turn++) {
        framer.push(Buffer.alloc(30_000, filler))
        expect(framer.heldBytes).to.be.below(44 + 0xffff)
      }
    }
  })
})

import { deepStrictEqual, ok } from 'node:assert'
import fc from 'fast-check'
import { readJsonLines } from '../../support/bench/control/json-lines'
import {
  decodePacket as decodeProbePacket,
  encodePacket as encodeProbePacket,
} from '../../support/interfaces/cab-radio/quality/packets'
import { decodeFrame } from '../../support/interfaces/ats-ats/messages/decode'
import { Framer as AtsFramer } from '../../support/interfaces/ats-ats/messages/framer'
import { MessageReader } from '../../support/interfaces/ats-ats/messages/message-reader'
import { DEFAULT_READINGS, READING_CHOICES } from '../../support/interfaces/ats-ats/messages/readings'
import { Framer as RadioFramer, piecesOfDatagram } from '../../support/interfaces/cab-radio/messages/framer'
import { DEFAULT_FRAMING, soundContent, wrap } from '../../support/interfaces/cab-radio/messages/framing'
import { describeDissection } from '../../support/wire/dissection'
import { dissectors, findDissector } from '../../support/wire/dissectors'
import { AleFramer, encodeAle, parseAle } from '../../support/interfaces/gal/messages/rssp-2/ale'
import { decodeNtp, encodeNtp } from '../../support/interfaces/vobc-ats/messages/ntp'
import { damaged, frameTypes, inChunks, someBytes } from '../helpers/arbitrary-frames'

const types = [...frameTypes(), ...frameTypes({ legal: false })]
const framesOf = (name: string) =>
  fc.oneof(...types.filter((type) => type.interface === name).map(({ frames }) => frames))
const anyOf = (name: string) =>
  fc.oneof(framesOf(name), { weight: 4, arbitrary: damaged(framesOf(name)) }, someBytes(200))
const streamOf = (name: string) => fc.array(anyOf(name), { maxLength: 5 }).map((parts) => Buffer.concat(parts))
const cuts = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1 })

function dissectsWithin(name: string, bytes: Buffer) {
  const dissection = findDissector(name)!.dissect(bytes)
  describeDissection(dissection)
  for (const part of [...dissection.fields, ...dissection.findings]) {
    const { offset, sizeBytes } = part
    const within = offset >= 0 && sizeBytes >= 0 && offset + sizeBytes <= Math.max(1, bytes.length)
    ok(within, `points outside the frame: ${JSON.stringify(part)}`)
  }
}

const readings = fc.record(
  Object.fromEntries(Object.entries(READING_CHOICES).map(([key, choices]) => [key, fc.constantFrom(...choices)])),
)
const partNumbers = fc.array(fc.record({ parts: fc.nat(3), part: fc.nat(3) }), { minLength: 1, maxLength: 6 })

export const WIRE_TARGETS = {
  ...Object.fromEntries(
    dissectors().map(({ name }) => [
      `${name} dissector`,
      fc.property(anyOf(name), (bytes) => dissectsWithin(name, bytes)),
    ]),
  ),
  'cab-radio content behind a sound CRC': fc.property(
    damaged(framesOf('cab-radio').map((frame) => soundContent(frame, DEFAULT_FRAMING)!)),
    (content) => dissectsWithin('cab-radio', wrap(content, DEFAULT_FRAMING)),
  ),
  'rssp-2 body behind a sound header': fc.property(
    framesOf('rssp-2')
      .map(parseAle)
      .chain((packet) => damaged(fc.constant(packet.body)).map((body) => encodeAle({ ...packet, body }))),
    (bytes) => dissectsWithin('rssp-2', bytes),
  ),
  'ats-ats message reader': fc.property(readings, anyOf('ats-ats'), partNumbers, (chosen, bytes, numbers) => {
    const reader = new MessageReader(chosen)
    for (const packet of decodeFrame(bytes, DEFAULT_READINGS).packets)
      for (const numbering of [{}, ...numbers]) reader.read({ ...packet, ...numbering }, [])
  }),
  'ats-ats framer': fc.property(streamOf('ats-ats'), cuts, (stream, sizes) => {
    const framer = new AtsFramer()
    const pieces = inChunks(stream, sizes).flatMap((chunk) => framer.push(chunk).map(({ bytes }) => bytes))
    deepStrictEqual(Buffer.concat(pieces), stream.subarray(0, stream.length - framer.heldBytes))
  }),
  'cab-radio framer': fc.property(streamOf('cab-radio'), cuts, fc.boolean(), (stream, sizes, doubling) => {
    const framing = { ...DEFAULT_FRAMING, doubling }
    const framer = new RadioFramer(framing)
    const pieces = inChunks(stream, sizes).flatMap((chunk) => framer.push(chunk))
    deepStrictEqual(Buffer.concat([...pieces, ...framer.flush()]), stream)
    deepStrictEqual(Buffer.concat(piecesOfDatagram(stream, framing)), stream)
  }),
  'rssp-2 framer': fc.property(streamOf('rssp-2'), cuts, (stream, sizes) => {
    const [cut, whole] = [new AleFramer(), new AleFramer()]
    deepStrictEqual(
      inChunks(stream, sizes).flatMap((chunk) => cut.push(chunk)),
      whole.push(stream),
    )
    deepStrictEqual(cut.defect, whole.defect)
  }),
  'NTP packet': fc.property(someBytes(60), (bytes) => {
    const packet = decodeNtp(bytes)
    deepStrictEqual(packet && encodeNtp(packet), bytes.length < 48 ? undefined : bytes.subarray(0, 48))
  }),
  'probe packet': fc.property(damaged(fc.nat().map((index) => encodeProbePacket('echo', 7, [index]))), (bytes) => {
    const packet = decodeProbePacket(bytes)
    if (packet)
      deepStrictEqual(
        decodeProbePacket(encodeProbePacket(packet.kind, packet.token, [packet.first, packet.second])),
        packet,
      )
  }),
  'bench control lines': fc.property(
    damaged(fc.array(fc.json()).map((lines) => Buffer.from(`${lines.join('\n')}\n`))),
    cuts,
    (stream, sizes) => {
      const heard = (chunks: Buffer[]) => {
        const lines = []
        const note = (line) => void lines.push(line)
        readJsonLines({ read: ({ onData }) => chunks.forEach(onData) }, { onValue: note, onMalformed: note })
        return lines
      }
      deepStrictEqual(heard(inChunks(stream, sizes)), heard([stream]))
    },
  ),
}

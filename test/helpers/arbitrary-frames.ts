import fc from 'fast-check'
import { DEVICE_TYPES } from '../../support/interfaces/ats-ats/messages/colour-codes'
import { encodeFrame as encodeAtsFrame, packetOf } from '../../support/interfaces/ats-ats/messages/encode'
import { HEADER_FIELDS as ATS_HEADER_FIELDS } from '../../support/interfaces/ats-ats/messages/frame-tables'
import { MESSAGES, STATION_DISPLAY } from '../../support/interfaces/ats-ats/messages/messages'
import { DEFAULT_READINGS, startMarkerOf } from '../../support/interfaces/ats-ats/messages/readings'
import { DEFAULT_FRAMING, wrap } from '../../support/interfaces/cab-radio/messages/framing'
import { encodeGround, GROUND_TABLES, UNKNOWN_GROUND } from '../../support/interfaces/cab-radio/messages/ground'
import { encodeContent, REPLY, SIGNALLING } from '../../support/interfaces/cab-radio/messages/tables'
import { largestValue } from '../../support/wire/fields'
import { encodePacket } from '../../support/interfaces/gal/messages/encode'
import { HEADER_FIELDS } from '../../support/interfaces/gal/messages/tables'
import { encodeFrame as encodeRssp1, FRAME_TYPE, KINDS } from '../../support/interfaces/gal/messages/rssp-1/frames'
import { ALE_TYPE, CALL, CONFIRMATION, encodeAle } from '../../support/interfaces/gal/messages/rssp-2/ale'
import { encodeIntroduction, encodeMessage, MAC_BYTES } from '../../support/interfaces/gal/messages/rssp-2/masl'
import { encodeSai, SAI_TYPES } from '../../support/interfaces/gal/messages/rssp-2/sai'
import { VOBC_ATS } from '../../support/interfaces/vobc-ats/messages/interface'
import { VOBC_CI } from '../../support/interfaces/vobc-ci/messages/interface'
import { VOBC_ZC } from '../../support/interfaces/vobc-zc/messages/interface'

/** Frames of every type, made from the wire tables, and ways to damage them. */

export const GAL_INTERFACES = [VOBC_ZC, VOBC_ATS, VOBC_CI]

export const someBytes = (maxLength: number, minLength = 0) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' }).map((bytes) => Buffer.from(bytes))
const word = fc.integer({ min: 0, max: 0xffffffff })

function numberFor(field, legal: boolean) {
  const listed = [...Object.values(field.codes ?? {}), field.default].filter((value) => value !== undefined)
  if (legal && field.lengthOfRest) return fc.constant(undefined)
  if (legal && field.reserved) return fc.constant(0)
  if (!legal || !(field.codes || field.range)) return fc.integer({ min: 0, max: largestValue(field) })
  const inRange = field.range ? [fc.integer({ min: field.range[0], max: field.range[1] })] : []
  return fc.oneof(...inRange, ...listed.map((value) => fc.constant(value)))
}

/** With `legal`, each value is legal by itself. Rules that span fields may still be broken. */
export function valuesFor(fields, legal = false) {
  const valueFor = (field) => {
    if (field.kind === 'list') return fc.array(valuesFor(field.item, legal), { maxLength: 3 })
    if (field.kind === 'number') return numberFor(field, legal)
    return field.sizeBytes === 'rest' ? someBytes(12) : someBytes(field.sizeBytes, field.sizeBytes)
  }
  return fc.record(Object.fromEntries(fields.map((field) => [field.key, valueFor(field)])), { noNullPrototype: true })
}

export interface FrameType {
  /** As `decode` names it. */
  interface: string
  name: string
  frames: fc.Arbitrary<Buffer>
}

function galTypes(legal: boolean): FrameType[] {
  return GAL_INTERFACES.flatMap(({ name, interfaceType, messages }) =>
    messages.map((table) => ({
      interface: name,
      name: table.name.en,
      frames: fc
        .tuple(valuesFor(HEADER_FIELDS, legal), valuesFor(table.fields, legal))
        .map(([{ applicationLength, ...header }, values]) =>
          encodePacket({ header: { ...header, interfaceType }, messages: [{ table, values }] }),
        ),
    })),
  )
}

function atsAtsTypes(legal: boolean, readings): FrameType[] {
  const frames = (packets) =>
    fc
      .tuple(valuesFor(ATS_HEADER_FIELDS, true), packets)
      .map(([{ packetCount, applicationLength, dualNumber, ...header }, sent]) =>
        encodeAtsFrame(
          { ...header, startMarker: startMarkerOf(readings), dualNumber: dualNumber.readBigUInt64BE() },
          sent,
        ),
      )
  const everyDevice = someBytes(8, 8).map((code) => {
    const devices = DEVICE_TYPES.map((type) => ({ type: type.code, colourCode: code.subarray(0, type.sizeBytes) }))
    return [packetOf(STATION_DISPLAY, { stations: [{ stationId: 1, devices }] }, readings)]
  })
  return [
    ['heartbeat', fc.constant([])],
    ['every device type', everyDevice],
    ['unknown packet', someBytes(9, 1).map((content) => [{ type: 0x0299, content }])],
    ...MESSAGES.map((table) => [
      table.name.en,
      valuesFor(table.layout(readings), legal).map((values) => [packetOf(table, values, readings)]),
    ]),
  ].map(([name, packets]) => ({ interface: 'ats-ats', name, frames: frames(packets) }))
}

function cabRadioTypes(legal: boolean, framing): FrameType[] {
  const ground = (table, { type, sourceAddressLength, destinationAddressLength, ...values }) =>
    encodeGround(table, values)
  return [SIGNALLING, REPLY, ...GROUND_TABLES, UNKNOWN_GROUND].map((table) => ({
    interface: 'cab-radio',
    name: table.name.en,
    frames: valuesFor(table.fields, legal).map((values) =>
      wrap(('type' in table ? ground : encodeContent)(table, values), framing),
    ),
  }))
}

export function rssp1Frames(type: number, payload: fc.Arbitrary<Buffer>) {
  const [kind, address] = [KINDS[type], fc.nat(0xffff)]
  const header = { senderClass: fc.constantFrom(1, 2), source: address, destination: address, counter: word }
  const rest = { RSD: { payload }, SSE: {}, SSR: { askedCounter: word, version: fc.constant(1) } }[kind]
  return fc.record({
    kind: fc.constant(kind),
    header: fc.record({ ...header, type: fc.constant(type) }),
    code: fc.tuple(word, word),
    ...rest,
  })
}

export function saiMessages(type: number, payload: fc.Arbitrary<Buffer>) {
  const { content } = SAI_TYPES[type]
  return fc.record({
    ...{ type: fc.constant(type), sn: fc.nat(0xffff), sentAt: word, peerSentAt: word, receivedAt: word, ec: word },
    content: content === 'data' ? payload : someBytes(content.sizeBytes, content.sizeBytes),
  })
}

function rssp2Types(payload: fc.Arbitrary<Buffer>): FrameType[] {
  const eight = someBytes(MAC_BYTES, MAC_BYTES)
  const call = (id) => CALL.write({ callingId: id, calledId: 7, serviceClass: 3 })
  const bodies = [
    ['AU1', ALE_TYPE.CR, word, (id, random) => [call(id), encodeIntroduction('AU1', id, random)]],
    [
      'AU2',
      ALE_TYPE.CC,
      word,
      (id, mac) => [CONFIRMATION.write({ respondingId: id }), encodeIntroduction('AU2', id, mac), mac],
    ],
    ['AU3', ALE_TYPE.DT, word, (_, mac) => [encodeMessage('AU3', 0), mac]],
    ['AR', ALE_TYPE.DT, word, (_, mac) => [encodeMessage('AR', 1), mac]],
    ['DI', ALE_TYPE.DI, someBytes(2, 2), (reason) => [encodeMessage('DI', 0, reason)]],
    ...Object.entries(SAI_TYPES).map(([type, { name }]) => [
      name,
      ALE_TYPE.DT,
      saiMessages(Number(type), payload),
      (message, mac) => [encodeMessage('DT', 1, encodeSai(message)), mac],
    ]),
  ]
  return bodies.map(([name, type, contents, parts]) => ({
    interface: 'rssp-2',
    name,
    frames: fc.tuple(contents, eight, fc.nat(0xffff)).map(([content, mac, tsn]) =>
      encodeAle({
        version: 1,
        applicationType: 0x10,
        tsn,
        normal: 1,
        type,
        body: Buffer.concat(parts(content, mac)),
      }),
    ),
  }))
}

/** The safety layers carry GAL packets. */
export function frameTypes({ legal = true, readings = DEFAULT_READINGS, framing = DEFAULT_FRAMING } = {}): FrameType[] {
  const gal = galTypes(legal)
  const payload = fc.oneof(...gal.map(({ frames }) => frames))
  const rssp1 = Object.entries(FRAME_TYPE).map(([name, type]) => ({
    interface: 'rssp-1',
    name,
    frames: rssp1Frames(type, payload).map(encodeRssp1),
  }))
  return [...gal, ...atsAtsTypes(legal, readings), ...cabRadioTypes(legal, framing), ...rssp1, ...rssp2Types(payload)]
}

/** Values at which lengths, counts and markers go wrong. */
const AWKWARD_BYTES = fc.constantFrom(0, 1, 2, 3, 4, 0x10, 0x7f, 0x80, 0xdf, 0xfd, 0xff)

/** Changes, inserts, removes or repeats bytes, or cuts off the end. */
export function edits(insertions = someBytes(8, 1)) {
  const byte = fc.oneof(AWKWARD_BYTES, fc.nat(255)).map((value) => Buffer.of(value))
  const edit = fc.oneof(
    { weight: 6, arbitrary: fc.record({ removed: fc.constant(1), inserted: byte }) },
    fc.record({ removed: fc.nat(8), inserted: insertions }),
    fc.record({ removed: fc.constantFrom(-9, -4, 1, 2, 7, Infinity), inserted: fc.constant(Buffer.alloc(0)) }),
  )
  return fc.array(fc.tuple(fc.noBias(fc.nat()), edit), { minLength: 1, maxLength: 3 })
}

export function applyEdits(original: Buffer, chosen): Buffer {
  return chosen.reduce((bytes, [place, { removed, inserted }]) => {
    const at = place % (bytes.length || 1)
    return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(Math.max(0, at + removed))])
  }, original)
}

export function damaged(originals: fc.Arbitrary<Buffer>, insertions?: fc.Arbitrary<Buffer>): fc.Arbitrary<Buffer> {
  return fc.tuple(originals, edits(insertions)).map(([original, chosen]) => applyEdits(original, chosen))
}

/** A stream in pieces of these sizes, taken in turn. */
export function inChunks(stream: Buffer, sizes: number[]): Buffer[] {
  const chunks = []
  for (let offset = 0; offset < stream.length;) {
    chunks.push(stream.subarray(offset, (offset += sizes[chunks.length % sizes.length])))
  }
  return chunks
}

import { hex } from '../../../../common/text'
import type { Dissection, Dissector } from '../../../../wire/dissection'
import { describeBytes, PAYLOAD, safetyFinding } from '../layout'
import { ALE_HEADER, ALE_TYPE, ALE_TYPE_AT, AleFramer, CALL, CONFIRMATION, parseAle, pduOffset } from './ale'
import {
  describeRelease,
  DIRECTION,
  INTRODUCTION,
  MASL_HEADER,
  parseIntroduction,
  parsePdu,
  type Pdu,
  type PduKind,
  RELEASE,
  SAFETY_FEATURE,
} from './masl'
import { EC_COUNTER, parseSai, SAI_HEADER, SAI_TYPES, usesEc } from './sai'

export const RANDOM = ['random', 'random number', '随机数'] as const
export const MAC = ['mac', 'MAC', '消息认证码'] as const

export const CARRIED: Record<number, PduKind[]> = {
  [ALE_TYPE.CR]: ['AU1'],
  [ALE_TYPE.CC]: ['AU2'],
  [ALE_TYPE.DT]: ['AU3', 'AR', 'DT'],
  [ALE_TYPE.DI]: ['DI'],
}
export const SENDERS: Partial<Record<PduKind, keyof typeof DIRECTION>> = {
  AU1: 'initiator',
  AU2: 'responder',
  AU3: 'initiator',
  AR: 'responder',
}

/** Each method adds the fields and findings of one layer, and gives its summary. Offsets are into `bytes`. */
class Reading {
  readonly fields: Dissection['fields'] = []
  readonly findings: Dissection['findings'] = []

  constructor(private readonly bytes: Buffer) {}

  ale(packet: Buffer, offset: number): string {
    const { bytes, fields } = this
    const { type, tsn, body } = parseAle(packet)
    fields.push(...ALE_HEADER.describe(bytes, offset, 'ALE'))
    const kinds = CARRIED[type]
    if (!kinds)
      return this.object('unknown-type', 'a class D packet type, 1 to 4', `type ${type}`, offset + ALE_TYPE_AT)
    const bodyAt = offset + ALE_HEADER.sizeBytes
    const pduAt = bodyAt + pduOffset(type)
    const pdu = parsePdu(body.subarray(pduOffset(type)))
    if (type === ALE_TYPE.DI && pdu?.kind !== 'DI') return `release without a reason, TSN ${tsn}`
    const blamedAt = body.length > 0 ? bodyAt : offset
    if (!pdu || !kinds.includes(pdu.kind))
      return this.object('wrong-pdu', `a whole ${kinds.join(' or ')}`, pdu?.kind ?? 'a malformed PDU', blamedAt)
    if (type === ALE_TYPE.CR) fields.push(...CALL.describe(bytes, bodyAt, 'ALE'))
    if (type === ALE_TYPE.CC) fields.push(...CONFIRMATION.describe(bytes, bodyAt, 'ALE'))
    return `${this.masl(pdu, pduAt)}, TSN ${tsn}`
  }

  object(code: string, expected: string, observed: string, offset: number): string {
    this.findings.push(safetyFinding(code, expected, observed, offset))
    return observed
  }

  private masl(pdu: Pdu, offset: number): string {
    const { bytes, fields } = this
    const { kind, content } = pdu
    const group = `MASL ${kind}`
    const contentAt = offset + MASL_HEADER.sizeBytes
    const sender = SENDERS[kind]
    let summary: string = kind
    fields.push(...MASL_HEADER.describe(bytes, offset, group))
    if (sender && pdu.direction !== DIRECTION[sender])
      this.object('wrong-direction', `the direction flag of the ${sender}`, `${pdu.direction}`, offset)
    if (kind === 'AU1' || kind === 'AU2') {
      const { feature, random } = parseIntroduction(pdu)
      fields.push(
        ...INTRODUCTION.describe(bytes, contentAt, group),
        ...describeBytes(random, contentAt + INTRODUCTION.sizeBytes, group, RANDOM),
      )
      if (feature !== SAFETY_FEATURE) this.object('unknown-feature', 'safety feature 1', `${feature}`, contentAt + 3)
    } else if (kind === 'DI') {
      fields.push(...RELEASE.describe(bytes, contentAt, group))
      summary = `DI (${describeRelease(content)})`
    } else if (kind === 'DT') {
      summary = this.sai(content, contentAt)
    }
    fields.push(...describeBytes(pdu.mac, contentAt + content.length, group, MAC))
    return summary
  }

  private sai(whole: Buffer, offset: number): string {
    const { bytes, fields } = this
    const message = parseSai(whole)
    const known = message && SAI_TYPES[message.type]
    if (!message || !known) {
      const observed = `${whole.length} bytes of SAI type ${hex(whole[0] ?? 0)}`
      return this.object('wrong-sai-message', 'a whole SAI message of a known type', observed, offset)
    }
    const contentAt = offset + whole.length - message.content.length
    fields.push(
      ...SAI_HEADER.describe(bytes, offset, 'SAI'),
      ...(usesEc(message.type) ? EC_COUNTER.describe(bytes, offset + SAI_HEADER.sizeBytes, 'SAI') : []),
      ...(known.content === 'data'
        ? describeBytes(message.content, contentAt, 'SAI', PAYLOAD)
        : known.content.describe(bytes, contentAt, 'SAI')),
    )
    return `${known.name}, SN ${message.sn}`
  }
}

export const dissector: Dissector = {
  name: 'rssp-2',
  dissect(bytes) {
    const framer = new AleFramer()
    const reading = new Reading(bytes)
    const summaries: string[] = []
    let offset = 0
    for (const packet of framer.push(bytes)) {
      summaries.push(reading.ale(packet, offset))
      offset += packet.length
    }
    if (offset < bytes.length || offset === 0) {
      const { defect } = framer
      const left = `${bytes.length - offset} bytes that are no whole packet`
      if (defect) reading.findings.push({ ...defect, offset: offset + defect.offset })
      else reading.object('truncated-packet', 'as many bytes as the length field says', left, offset)
      summaries.push(left)
    }
    return { summary: `RSSP-II ${summaries.join('; ')}`, fields: reading.fields, findings: reading.findings }
  },
}

import { hex } from '../../../../common/text'
import { inconclusive, notRun } from '../../../../tester/outcome'
import { perScenario } from '../../../../tester/world'
import type { Edit } from '../../../../tester/peer'
import { isLegal, type NumberField } from '../../../../wire/fields'
import { TRAIN_CONTROL } from '../../messages/from-zc'
import { hasReport, reportIn, reportWhere } from './messages'
import type { PlayedZc } from './played-zc'
import { validityMs } from './staging'

/** The codes of the last sweep whose packets the VOBC acted on. */
export const takenCodes = perScenario((): { codes?: string[] } => ({}))

/**
 * Sends each illegal code of a one-byte field for a cycle of the VOBC. Each comes with a stop guarantee request of its
 * own number, so an answer tells which code was taken. Legal packets in between keep the link and the authority.
 */
export async function sweep(zc: PlayedZc, field: NumberField, withCode: (code: number) => Edit): Promise<void> {
  const { peer, world } = zc
  const marker = await zc.prepareMarker()
  if (!marker) inconclusive('the VOBC did not answer a stop guarantee request in a legal packet')
  const usual = Number(zc.plan.fields.guaranteeSequence)
  const codes = Array.from({ length: 256 }, (_, code) => code).filter((code) => !isLegal(field, code))
  const packetsPerCycle = Math.ceil(peer.link.periodMs / peer.periodMs)
  const cyclesApart = Math.floor(Math.min(validityMs(zc), peer.link.timeoutMs) / 2 / (packetsPerCycle * peer.periodMs))
  if (cyclesApart < 3) notRun("the VOBC's cycle leaves no room for illegal packets between two legal ones")

  // The last of a run goes out twice, so that a legal packet cannot overtake it within the VOBC's cycle.
  const runLength = cyclesApart - 2
  const turns = codes.flatMap((code, index) => ((index + 1) % runLength === 0 ? [code, code, undefined] : [code]))
  const left = [...turns, turns.at(-1)].flatMap((code) => Array<number | undefined>(packetsPerCycle).fill(code))
  const sinceMs = world.clock.nowMs()
  world.timed = true
  peer.tamper = ({ header, messages }) => {
    const code = left.shift()
    if (code === undefined) return { header, messages }
    const spoil: Edit = (values) => ({ ...withCode(code)(values), guaranteeSequence: usual + 1 + code })
    return {
      header,
      messages: messages.map((each) => (each.table === TRAIN_CONTROL ? { ...each, values: spoil(each.values) } : each)),
    }
  }
  const answered = (): number[] =>
    peer.receivedSince(sinceMs).flatMap((frame) => {
      const code = (reportIn(frame)?.guaranteeSequence ?? 0) - usual - 1
      return codes.includes(code) ? [code] : []
    })
  let isUp = true
  while (left.length > 0 && isUp) isUp = Boolean(await peer.next(hasReport))
  peer.tamper = undefined

  zc.plan.fields.guaranteeSequence = usual + 0x100
  const number = zc.requestGuarantee()
  const baitWorks = isUp && (await peer.next(reportWhere(({ guaranteeSequence }) => guaranteeSequence === number)))
  const taken = [...new Set(answered())].map((code) => hex(code))
  if (taken.length === 0 && !isUp) notRun('the VOBC ended the link before every code had been tried')
  if (taken.length === 0 && !baitWorks) inconclusive('afterwards the VOBC did not answer the request in a legal packet')
  takenCodes(world).codes = taken
}

import { cyclesBetween } from '../../../wire/sequence'
import type { Frame } from '../../../tester/evidence'
import { locateInHeader } from '../messages/decode'
import { HEADER_BYTES, HEADER_FIELDS, PACKET_HEADER_BYTES } from '../messages/frame-tables'
import { fromClient } from './hosts'
import type { Neighbour, Received } from './neighbour'

/** What the numbers in the device's frames show over several frames. */

const SETTLINGS_WATCHED = 3

export interface Flaw {
  text: string
  frame?: Frame
}

/** The frames up to the end of a watch, once their copies have had time to come too. */
async function watch(neighbour: Neighbour, fromMs: number): Promise<Received[]> {
  const { world, settleMs } = neighbour
  const toMs = Math.max(fromMs, world.clock.nowMs()) + SETTLINGS_WATCHED * settleMs
  await world.sleepUntil(toMs + settleMs)
  return neighbour.receivedSince(fromMs).filter(({ atMs }) => atMs <= toMs)
}

/** Gives nothing when there was no frame to compare. */
export async function framesWithoutCopy(neighbour: Neighbour): Promise<Flaw[] | undefined> {
  const frames = (await watch(neighbour, neighbour.world.clock.nowMs() + neighbour.settleMs)).filter(fromClient)
  // Whether the two have the same number is another rule, which the monitors watch.
  const hasCopy = ({ connection: { leg }, header: { sequence }, bytes: own }: Received): boolean =>
    neighbour.received.some(
      ({ connection: { leg: other }, header, bytes }) =>
        other !== leg &&
        other.pairName === leg.pairName &&
        header.sequence === sequence &&
        bytes.subarray(HEADER_BYTES).equals(own.subarray(HEADER_BYTES)),
    )
  if (frames.length === 0) return undefined
  return frames
    .filter((frame) => !hasCopy(frame))
    .map((frame) => ({ text: `number ${frame.header.dualNumber} on ${frame.connection.leg.name}`, frame }))
}

/** On the connections that were opened since the last When step. The first frame may carry 0 or 1. */
export async function gapsInNumbers(neighbour: Neighbour): Promise<Flaw[]> {
  const { world, connections, settleMs } = neighbour
  const sinceMs = connections.find(({ openedAtMs }) => openedAtMs > world.cause.fromMs)?.openedAtMs ?? world.startMs
  const lastOfPair = new Map<string, Received>()
  const gaps: Flaw[] = []
  for (const frame of await watch(neighbour, sinceMs)) {
    const { pairName } = frame.connection.leg
    const { dualNumber } = frame.header
    const last = lastOfPair.get(pairName)
    if (last && dualNumber <= last.header.dualNumber) continue
    lastOfPair.set(pairName, frame)
    // A sender with one counter for all its connections has used the numbers in between elsewhere, at about that time.
    const about = neighbour.receivedSince(Math.max(sinceMs, (last?.atMs ?? sinceMs) - settleMs))
    const used = new Set(about.flatMap(({ atMs, header }) => (atMs <= frame.atMs + settleMs ? header.dualNumber : [])))
    let due = (last?.header.dualNumber ?? 0n) + 1n
    while (due < dualNumber && used.has(due)) due++
    const text = `${dualNumber} ${last ? `after ${last.header.dualNumber}` : 'as the first'} ${pairName}`
    if (due < dualNumber) gaps.push({ text, frame })
  }
  return gaps
}

/** For how long a later frame than the echoed one had been on its way. Nothing if that was never sent. */
export function echoLagMs({ header, atMs }: Received, { sentAtMs }: Neighbour): number | undefined {
  if (!sentAtMs.has(header.peerSequence)) return undefined
  const [, laterAtMs = atMs] =
    [...sentAtMs].find(([sequence]) => cyclesBetween(header.peerSequence, sequence) > 0) ?? []
  return Math.max(0, atMs - laterAtMs)
}

/** By how much the cycle that the device gives for the echoed frame's arrival lies after its sending. */
export function receiptErrorMs({ header, atMs }: Received, { sentAtMs, link }: Neighbour): number | undefined {
  const sentMs = sentAtMs.get(header.peerSequence)
  const ageMs = cyclesBetween(header.sequenceAtReceipt, header.sequence) * link.periodMs
  return sentMs === undefined ? undefined : atMs - ageMs - sentMs
}

/** Those whose declared value stands in a frame with its bytes the other way round. */
export function reversedNumbers({ link, received }: Neighbour): Flaw[] {
  const { id: sourceId, neighbour, dataVersion, periodMs, lineId } = link
  const declared = { sourceId, destinationId: neighbour.id, dataVersion, periodMs }
  return received.flatMap((frame) => {
    const places = HEADER_FIELDS.flatMap(({ key, name }) =>
      key in declared ? { name: name.en, value: declared[key as keyof typeof declared], ...locateInHeader(key) } : [],
    )
    for (const { table, part, offset } of frame.packets) {
      const opensWithLine = table?.fields[0]?.key === 'lineId' && part <= 1
      if (opensWithLine)
        places.push({ name: 'line ID', value: lineId, offset: offset + PACKET_HEADER_BYTES, sizeBytes: 4 })
    }
    return places.flatMap(({ name, value, offset, sizeBytes }) => {
      const bytes = frame.bytes.subarray(offset, offset + sizeBytes)
      const isReversed =
        bytes.length === sizeBytes &&
        bytes.readUIntLE(0, sizeBytes) === value &&
        bytes.readUIntBE(0, sizeBytes) !== value
      return isReversed ? { text: `the ${name}`, frame } : []
    })
  })
}

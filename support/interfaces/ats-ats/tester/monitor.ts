import { cyclesBetween } from '../../../wire/sequence'
import { createHash } from 'node:crypto'
import { type AtsAtsSettings, hostsOf, type NetworkName } from '../settings'
import { hex } from '../../../common/text'
import { decodeFrame, FRAME_LAYOUT, locateInHeader, locateType, type Packet } from '../messages/decode'
import { type FrameHeader, HEADER_BYTES, NO_CYCLE } from '../messages/frame-tables'
import { Framer, type Piece } from '../messages/framer'
import { MessageReader } from '../messages/message-reader'
import { type Message, VENDOR_MESSAGE } from '../messages/messages'
import type { AtsFinding } from '../messages/readings'
import { remember } from '../../../common/remember'

/** Judges what one ATS sends, from bytes and their times alone, so that it serves a live run and a capture alike. */

export interface MonitorFinding extends AtsFinding {
  /** A late time stamp could have caused it. */
  dependsOnTiming?: boolean
  /** It lies within the tolerance. */
  uncertain?: boolean
}

export interface JudgedFrame {
  bytes: Buffer
  /** Absent for bytes that belong to no frame. */
  header?: FrameHeader
  packets: Packet[]
  messages: Message[]
  findings: MonitorFinding[]
}

/** Takes the next bytes of one connection, and gives the frames that they complete. */
export type ConnectionMonitor = (chunk: Buffer, atMs: number) => JudgedFrame[]

const COPIES_KEPT = 256
/** Two free-running clocks may differ by this share. */
const CLOCK_DRIFT = 0.001

interface Pair {
  lastOpenedAtMs: number
  /** The dual-network numbers that each recent frame had on each network. */
  copies: Map<string, Record<NetworkName, bigint[]>>
}

interface Connection {
  pair: Pair
  network: NetworkName
  reader: MessageReader
  first?: { sequence: number; atMs: number }
  lastNumber?: bigint
}

function inHeader(key: keyof FrameHeader, rule: string, expected: string, observed: string): MonitorFinding {
  const requirement = rule ? `${FRAME_LAYOUT}.${rule}` : FRAME_LAYOUT
  return { code: rule || `wrong-${key}`, requirement, expected, observed, ...locateInHeader(key) }
}

/** What has to be known of a sender that no profile declares. */
type UndeclaredLink = Pick<AtsAtsSettings, 'readings' | 'periodMs' | 'timeoutMs' | 'sameVendor'>

export class SenderMonitor {
  private readonly pairs = new Map<string, Pair>()

  constructor(
    private readonly link: AtsAtsSettings | UndeclaredLink,
    private readonly toleranceMs: number,
  ) {}

  /** Call it for each new connection. `pairName` is the same for the A and B connections between the same two ends. */
  watch(pairName: string, network: NetworkName, openedAtMs: number): ConnectionMonitor {
    const pair = this.pairs.get(pairName) ?? { lastOpenedAtMs: openedAtMs, copies: new Map() }
    pair.lastOpenedAtMs = openedAtMs
    this.pairs.set(pairName, pair)
    const connection = { pair, network, reader: new MessageReader(this.link.readings) }
    const framer = new Framer()
    return (chunk, atMs) => framer.push(chunk).map((piece) => this.judge(piece, connection, atMs))
  }

  private judge({ kind, bytes }: Piece, connection: Connection, atMs: number): JudgedFrame {
    if (kind === 'junk') {
      const observed = `${bytes.length} bytes that belong to none, beginning ${bytes.toString('hex', 0, 12)}`
      const junk = { code: 'junk', requirement: FRAME_LAYOUT, expected: 'one frame after another', observed }
      return { bytes, packets: [], messages: [], findings: [{ ...junk, offset: 0, sizeBytes: bytes.length }] }
    }
    const frame: JudgedFrame = { bytes, messages: [], ...decodeFrame(bytes, this.link.readings) }
    for (const packet of frame.packets) {
      const { message, findings } = connection.reader.read(packet)
      if (message) frame.messages.push(message)
      frame.findings.push(...findings.slice(0, 50), ...this.vendorFindings(packet))
    }
    const { header } = frame
    if (!header) return frame
    frame.findings.push(
      ...this.declaredValues(header),
      ...this.cycleCounts(header, connection, atMs),
      ...this.numbering(header, connection, atMs),
      ...this.copies(header, bytes, connection, atMs),
    )
    return frame
  }

  private *vendorFindings(packet: Packet): Generator<MonitorFinding> {
    if (packet.table !== VENDOR_MESSAGE || this.link.sameVendor) return
    const words = { expected: "no vendor-defined message to another vendor's ATS", observed: 'one was sent' }
    yield { code: 'vendor-message-to-stranger', requirement: packet.table.requirement, ...words, ...locateType(packet) }
  }

  private *declaredValues(header: FrameHeader): Generator<MonitorFinding> {
    const { link } = this
    if (!('neighbour' in link)) return
    const declared = [
      ['sourceId', 'source ID', hostsOf(link).map(({ id }) => id)],
      ['destinationId', 'destination ID', hostsOf(link.neighbour).map(({ id }) => id)],
      ['dataVersion', 'data version', [link.dataVersion]],
      ['protocolVersion', 'protocol version', [link.protocolVersion]],
      ['periodMs', 'period', [link.periodMs]],
    ] as const
    for (const [key, name, values] of declared) {
      if ((values as readonly number[]).includes(header[key])) continue
      const show = (value: number): string => (key === 'periodMs' ? `${value} ms` : hex(value))
      const expected = `the declared ${name}, ${[...new Set(values)].map(show).join(' or ')}`
      yield inHeader(key, '', expected, show(header[key]))
    }
  }

  private *cycleCounts(header: FrameHeader, connection: Connection, atMs: number): Generator<MonitorFinding> {
    const { sequence, sequenceAtReceipt, periodMs } = header
    if (sequenceAtReceipt !== NO_CYCLE && cyclesBetween(sequenceAtReceipt, sequence) < 0) {
      const observed = `${sequenceAtReceipt} in cycle ${sequence}`
      yield inHeader('sequenceAtReceipt', 'echo', 'a last receipt that does not lie in the future', observed)
    }
    const first = (connection.first ??= { sequence, atMs })
    const elapsedMs = atMs - first.atMs
    const countedMs = cyclesBetween(first.sequence, sequence) * periodMs
    const excessMs = Math.abs(countedMs - elapsedMs) - this.link.periodMs - elapsedMs * CLOCK_DRIFT
    if (excessMs <= 0) return
    const expected = 'a step in sequence number that, times the period, is the elapsed time, to within one cycle'
    const observed = `${first.sequence} to ${sequence}, which makes ${countedMs} ms, in ${Math.round(elapsedMs)} ms`
    yield {
      ...inHeader('sequence', 'note-a', expected, observed),
      dependsOnTiming: true,
      uncertain: excessMs <= this.toleranceMs,
    }
  }

  private *numbering({ dualNumber }: FrameHeader, connection: Connection, atMs: number): Generator<MonitorFinding> {
    const { lastNumber = -1n, pair } = connection
    connection.lastNumber = dualNumber
    if (dualNumber > lastNumber) return
    // The other network's connection is new, so the sender may have started again.
    if (dualNumber <= 1n && dualNumber < lastNumber && atMs - pair.lastOpenedAtMs < this.link.timeoutMs) return
    const observed = `${dualNumber} after ${lastNumber}`
    yield inHeader('dualNumber', 'dual-count', 'a dual-network number that rises with each frame', observed)
  }

  private *copies(header: FrameHeader, bytes: Buffer, connection: Connection, atMs: number): Generator<MonitorFinding> {
    const { pair, network } = connection
    // While a connection comes up, it misses some of the frames that the other one carries.
    if (atMs - pair.lastOpenedAtMs <= this.link.periodMs + this.toleranceMs) return
    const key = `${header.sourceId} ${header.sequence} ${createHash('sha256').update(bytes.subarray(HEADER_BYTES)).digest('hex')}`
    const numbers = pair.copies.get(key) ?? remember(pair.copies, key, { A: [], B: [] }, COPIES_KEPT)
    if (numbers[network].length < COPIES_KEPT) numbers[network].push(header.dualNumber)
    const { A, B } = numbers
    // A cycle may hold several equal frames, so one number in common is enough.
    if (A.length !== B.length || A.some((number) => B.includes(number))) return
    const expected = 'the same dual-network number on both copies of a frame'
    yield inHeader('dualNumber', 'dual-same', expected, `${A[0]} on A and ${B[0]} on B`)
  }
}

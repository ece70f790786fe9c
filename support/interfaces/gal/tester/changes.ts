import { required } from '../../../common/errors'
import { inconclusive } from '../../../tester/outcome'
import type { StepScope, World } from '../../../tester/world'
import { Message } from '../../../vocabulary/message'
import { termNamed } from '../../../vocabulary/terms'
import type { NumberField } from '../../../wire/fields'
import { type GalHeader, MAX_SEQUENCE, type MessageTable, NO_SEQUENCE } from '../messages/tables'
import { counterpartOf } from './counterpart'
import { chosenPeriod, type GalPeer, type Tamper } from './peer'
import { cityFrame, withHeader } from './spoilers'
import type { Trial } from './trial'

/** How the tester's packets differ from its usual ones. */
export interface Change extends Pick<Trial, 'usualValues' | 'interpretation'> {
  tamper: Tamper
  /** It is wrong only against the packet before, so the device has to have shown that it has that one. */
  afterEcho?: boolean
}

declare module '../../../vocabulary/terms' {
  interface Terms<C> {
    /** For `packets with "…"`. */
    changes?: Computed<C, Async<Change | Tamper>>
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the declarations have to agree
  interface MessageTerm<C> {
    /** It shares a packet with no other, so it takes the place of the usual messages. */
    travelsAlone?: boolean
  }
}

export type Packets = (world: World) => Promise<Change>

export const PACKET = 'packet'

/** Reads `packets with "change"`, `packets whose "field" is value`, or a message with its fields. */
export function readPackets({ suite: { idPrefix }, step }: StepScope, words: string): Packets {
  const [, name] = /^packets with "(.*)"$/.exec(words) ?? []
  if (name !== undefined) {
    const { term, named, definition } = termNamed(idPrefix, 'changes', name)
    return async (world) => {
      const change = await term(await definition.open(world), ...named)
      return typeof change === 'function' ? { tamper: change } : change
    }
  }
  const wanted = Message.read(idPrefix, words.replace(/^packets/, `a "${PACKET}"`), step.rows)
  return async (world) => {
    const edit = await wanted.edit(world)
    if (wanted.name === PACKET) return { tamper: withHeader(edit) }
    const tamper: Tamper = ({ header, messages }) => {
      const usual = messages.filter(({ table }) => table === wanted.term.table)
      if (wanted.term.travelsAlone && usual.length === 0)
        return { header, messages: [{ table: wanted.term.table as MessageTable, values: edit({}) }] }
      required(usual[0], `a ${wanted.name} in the tester's packet`)
      return {
        header,
        messages: messages.map((each) => (usual.includes(each) ? { ...each, values: edit(each.values) } : each)),
      }
    }
    return { tamper }
  }
}

const lastHeader = (peer: GalPeer): GalHeader => required(peer.sent.at(-1)?.header, "the tester's last packet")

/** Numbers each packet from the one before. The cycle of receipt goes along, so that only the number is wrong. */
export function numbering(peer: GalPeer, next: (previous: number) => number): Tamper {
  return withHeader((header) => {
    const sequence = next(lastHeader(peer).sequence)
    if (header.sequenceAtReceipt === NO_SEQUENCE) return { sequence }
    const heldCycles = header.sequence - header.sequenceAtReceipt
    return { sequence, sequenceAtReceipt: Math.min(MAX_SEQUENCE, Math.max(1, sequence - heldCycles)) }
  })
}

/** How old a number of the device the tester has, from this connection and since the device last began to count. */
export function echoHistoryMs({ received, connectedAtMs, world }: GalPeer): number {
  const numberAt = (index: number): number => received[index]?.header?.sequence ?? Infinity
  const isContinued = (index: number): boolean =>
    (received[index - 1]?.atMs ?? -Infinity) > connectedAtMs && numberAt(index - 1) < numberAt(index)
  const first = received.findLast((_, index) => !isContinued(index))
  return first ? world.clock.nowMs() - first.atMs : 0
}

/** Each packet echoes a number that is only just too old. The network can only make it older, so it needs no tolerance. */
export async function staleEcho(peer: GalPeer, restarted: boolean): Promise<Tamper> {
  const { world, link, received } = peer
  if (received.length === 0) inconclusive('the tester has no sequence number of the device to echo')
  const ageMs = link.timeoutMs + peer.noticingMs
  const lackingMs = ageMs - (restarted ? 0 : echoHistoryMs(peer))
  if (lackingMs > 0) await world.sleep(lackingMs)
  let [count, peerSequence] = [0, 0]
  return withHeader(({ sequence }) => {
    const echoed = received.findLast(({ header, atMs }) => header && atMs <= world.clock.nowMs() - ageMs)
    // Each comes twice, for a device that works the delay out only when the echo changes.
    if (count++ % 2 === 0) peerSequence = echoed?.header?.sequence ?? peerSequence
    // The cycle of receipt stays fresh. An old one would say that we held the packet, which a receiver may subtract.
    return { peerSequence, sequenceAtReceipt: sequence }
  })
}

/** The echo stands still from now on. It comes back when that has become too old. */
export async function frozenEcho(peer: GalPeer): Promise<Tamper> {
  const { peerSequence } = lastHeader(peer)
  const tamper = (peer.tamper = withHeader(({ sequence }) => ({ peerSequence, sequenceAtReceipt: sequence })))
  await peer.world.sleep(peer.link.timeoutMs + peer.noticingMs)
  return tamper
}

/** Before the tester's own connection. */
export async function choosePeriod(world: World, periodMs: number): Promise<void> {
  world.once(chosenPeriod).periodMs = Math.round(periodMs)
  const { peer } = await counterpartOf(world)
  // The device may still know the peer by the numbers of its usual period.
  if (!world.freshDevice) await world.sleep(peer.lostAfterMs)
}

/** The echo stands still until it is nearly too old, and stays that old. */
export async function lateEcho(peer: GalPeer): Promise<Change> {
  const { world, link, received } = peer
  const ageMs = link.timeoutMs - peer.allowanceMs - peer.periodMs
  const from = received.length - 1
  const tamper = withHeader(({ sequence, peerSequence }) => {
    const echoed = received.slice(from).find(({ header, atMs }) => header && atMs >= world.clock.nowMs() - ageMs)
    return { peerSequence: echoed?.header?.sequence ?? peerSequence, sequenceAtReceipt: sequence }
  })
  peer.tamper = tamper
  await world.sleep(Math.max(0, ageMs))
  return { tamper, usualValues: true }
}

/** Call it through `world.once`. */
export const cityFrameFirst = (): { isOn?: boolean } => ({})

/** In that situation, what is wrong with a packet stands behind a city frame. */
export function placed(peer: GalPeer, tamper: Tamper): Tamper {
  if (!peer.world.once(cityFrameFirst).isOn) return tamper
  return (packet) => tamper({ ...packet, messages: [cityFrame(peer), ...packet.messages] })
}

/** What a careless check lets through: an empty or a full byte, and the codes of other fields. */
const LIKELY_CODES = [0x00, 0xff, 0xcc, 0x55, 0xaa, 0x33, 0x01, 0x02, 0x03, 0x04, 0xfe, 0x5a]

/** Those, and each code that is one bit off a legal one, in turn. Each lasts for a cycle of the device. */
export function illegalCodes(peer: GalPeer, table: MessageTable, field: NumberField): Tamper {
  const legal = [...Object.values(field.codes ?? {}), field.default]
  const flipped = Array.from({ length: 8 }, (_, bit) => (legal[0] ?? 0) ^ (0x80 >> bit))
  const codes = [...new Set([...LIKELY_CODES, ...flipped])].filter((code) => !legal.includes(code))
  const inARow = Math.ceil(peer.link.periodMs / peer.periodMs)
  const inTime = Math.min(codes.length, Math.floor(peer.link.timeoutMs / (inARow * peer.periodMs)))
  peer.world.observe(`The timeout leaves room for ${inTime} of ${codes.length} codes.`)
  let count = 0
  return ({ header, messages }) => {
    const values = { [field.key]: codes[Math.floor(count++ / inARow) % codes.length] as number }
    const changed = messages.map((each) =>
      each.table === table ? { ...each, values: { ...each.values, ...values } } : each,
    )
    return { header, messages: changed }
  }
}

export function everyOtherCycle(peer: GalPeer): Change {
  if (2 * peer.periodMs > peer.link.timeoutMs - peer.allowanceMs)
    inconclusive('two cycles come too close to the timeout')
  return { tamper: (packet) => (packet.header.sequence % 2 === 0 ? packet : undefined), usualValues: true }
}

/** Leaves at most so long between two packets. */
export function pausing(peer: GalPeer, pauseMs: number): Tamper {
  const cyclesApart = Math.floor(pauseMs / peer.periodMs)
  if (cyclesApart < 2) inconclusive('the cycles and the tolerance leave no room for such a pause')
  // RSSP-I would lose the packet that ends the silence. Duplicates realign it first, and count as not received.
  const silentCycles = cyclesApart - Math.ceil(peer.realignmentMs / peer.periodMs)
  const duplicate = peer.sent.at(-1)?.bytes
  let kept = 0
  peer.world.observe(`The tester left ${cyclesApart * peer.periodMs} ms between two packets.`)
  return (packet) => (++kept >= cyclesApart ? packet : kept >= silentCycles ? duplicate : undefined)
}

import { DEFAULT_BYTE, NO_ID, YES_NO } from '../../../gal/messages/codes'
import { findMessage, summarisePacket } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import type { MessageTable } from '../../../gal/messages/tables'
import { DOOR_COMMAND, DOOR_STATE, doorFields, doorsIn, NO_OPEN_CODE } from '../../messages/doors'
import { CI_HEARTBEAT, DEREGISTRATION_REPLY, STATUS } from '../../messages/from-ci'
import { CONTROL, type Control, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../messages/from-vobc'
import { VOBC_CI } from '../../messages/interface'
import type { Counterpart, Marker } from '../../../gal/tester/counterpart'
import { type GalFrame, GalPeer, withDefaultEchoes } from '../../../gal/tester/peer'
import { Movement } from '../../../gal/tester/movement'
import { Placement } from '../../../gal/tester/placement'
import { inconclusive } from '../../../../tester/outcome'
import { perScenario, type World } from '../../../../tester/world'
import { doorsOpenedBy, holds, testersLink } from '../packets'
import { doorIdsAt, frontSection, isInCommunicationSection, openCodeAt, platformAt } from '../places'

/** Answers that only something from the train can earn. */
export const EARNED_BY = [
  { answer: STATUS, cause: CONTROL, requirement: '04011.2:7.3.3.2.when' },
  { answer: DEREGISTRATION_REPLY, cause: DEREGISTRATION_REQUEST, requirement: '04011.2:7.3.3.5.when' },
]

export const BAITS = ['open commands', 'overlap release'] as const
export type Bait = (typeof BAITS)[number]

const showsOpenDoor = (frame: GalFrame): boolean =>
  doorsIn(findMessage(frame, STATUS) ?? {}).some(({ state }) => state === DOOR_STATE.open)

/** One VOBC, played to a CI. It does what steps tell it and nothing of its own accord. */
export class PlayedVobc implements Counterpart {
  readonly reopensUnasked = true
  readonly showsLinkUp = holds(STATUS)
  readonly isCyclic = holds(STATUS)
  readonly answersRequest = holds(DEREGISTRATION_REPLY)
  peer!: GalPeer
  /** The one message of its packets. Without one it is silent. */
  sending?: MessageTable
  readonly movement: Movement
  /** For each side of the platform where it stands. */
  commands: number[] = []
  allowsRelease = false
  /** What the packets that have to be discarded ask for, and no others. */
  bait?: Bait
  private baitUntilMs = -Infinity
  private namesSignal = true

  private constructor(readonly world: World) {
    this.movement = new Movement(world, Placement.at(world, 'start'))
  }

  static async open(world: World, id: number): Promise<PlayedVobc> {
    const vobc = new PlayedVobc(world)
    vobc.peer = await GalPeer.open(world, {
      protocol: VOBC_CI,
      link: testersLink(world.profile),
      side: 'vobc',
      name: 'train',
      vobcId: id,
      confirmsLeaving: holds(DEREGISTRATION_REPLY),
      compose: () => vobc.compose(),
      onFrame: (frame) => vobc.watch(frame),
    })
    world.once(playedVobcs).push(vobc)
    world.atEnd(() => vobc.leave())
    return vobc
  }

  get placement(): Placement {
    return this.movement.placement
  }

  get doorIds(): number[] {
    return doorIdsAt(this.placement)
  }

  /** What the train sends now. */
  private get control(): Partial<Control> {
    const { placement } = this
    const bait = this.peer.tamper && this.world.clock.nowMs() < this.baitUntilMs ? this.bait : undefined
    const commands = bait === 'open commands' ? this.doorIds.map(() => DOOR_COMMAND.open) : this.commands
    return {
      direction: placement.directionCode,
      overlapRelease: this.allowsRelease || bait === 'overlap release' ? YES_NO.yes : YES_NO.no,
      section: frontSection(placement),
      openCode: commands.includes(DOOR_COMMAND.open) ? openCodeAt(this.world, placement) : NO_OPEN_CODE,
      ...doorFields(this.doorIds.map((id, side) => ({ id, command: commands[side] ?? DEFAULT_BYTE }))),
      signalId: this.namesSignal ? placement.signalId : NO_ID,
    }
  }

  /** Opens a new connection with this kind of packet. */
  async begin(sending: MessageTable): Promise<void> {
    await this.movement.appear()
    await this.peer.reconnect()
    this.sending = sending
  }

  async establish(): Promise<string | undefined> {
    const { peer } = this
    const sinceMs = this.world.clock.nowMs()
    await this.begin(VOBC_HEARTBEAT)
    // A missing heartbeat is for its own scenarios to find, and need not keep the others from running.
    await peer.next(holds(CI_HEARTBEAT))
    this.sending = CONTROL
    if (await peer.next(holds(STATUS))) return undefined
    return `the CI sent no status message within ${peer.answerMs} ms; ${peer.describeSince(sinceMs)}`
  }

  async prepareMarker(): Promise<Marker | undefined> {
    const { peer, bait } = this
    const signal = await this.withholdSignal()
    if (!bait) return signal
    // After its timeout a CI may take any packet for the first of a new link.
    const offeredMs = peer.link.timeoutMs - peer.allowanceMs
    if (offeredMs < peer.periodMs + peer.link.periodMs) inconclusive('no bait fits surely within the timeout')
    return {
      set: () => {
        signal?.set()
        this.baitUntilMs = peer.lastSentMs + offeredMs
      },
      isActedOn: (frame) => Boolean(signal?.isActedOn(frame)) || (bait === 'open commands' && showsOpenDoor(frame)),
    }
  }

  /** The CI repeats the signal that it is told, so the train withholds it until the packets under test. */
  private async withholdSignal(): Promise<Marker | undefined> {
    const { signalId } = this.placement
    const repeatsSignal = (frame: GalFrame): boolean => findMessage(frame, STATUS)?.signalId === signalId
    if (signalId === NO_ID) return undefined
    this.namesSignal = false
    const reactionMs = await this.peer.timeUntil((frame) => holds(STATUS)(frame) && !repeatsSignal(frame))
    const set = (): unknown => (this.namesSignal = true)
    if (reactionMs) return { set, isActedOn: repeatsSignal, reactionMs }
    set()
    return undefined
  }

  /** Asks until it is answered, then ends the connection. */
  async deregister(): Promise<boolean> {
    this.sending = DEREGISTRATION_REQUEST
    const reply = await this.peer.next(holds(DEREGISTRATION_REPLY))
    this.sending = undefined
    if (this.peer.signalsRelease) this.peer.release()
    return reply !== undefined
  }

  /** A run may lead out of the communication sections. A CI's profile need not mark those with a platform or a place. */
  private get isBetweenSections(): boolean {
    const { placement, movement, world } = this
    const hasPlace = Object.values(world.train.places).some(({ section }) => section === frontSection(placement))
    return movement.speedCmPerS > 0 && !hasPlace && !platformAt(placement) && !isInCommunicationSection(placement)
  }

  private compose(): OutgoingMessage[] | undefined {
    if (this.sending !== CONTROL) return this.sending && [message(this.sending)]
    return [this.isBetweenSections ? message(VOBC_HEARTBEAT) : message(CONTROL, this.control)]
  }

  private watch(frame: GalFrame): void {
    for (const { answer, cause, requirement } of EARNED_BY) {
      if (!holds(answer)(frame) || this.peer.sent.some(holds(cause))) continue
      const expected = `no ${answer.name.en} before a ${cause.name.en}`
      this.world.report({ requirement, expected, observed: `a ${summarisePacket(frame)}`, frame })
    }
  }

  /** Leaves the doors closed, and the CI with no memory of this train that could colour the next scenario. */
  private async leave(): Promise<void> {
    const { peer, world } = this
    peer.tamper = undefined
    peer.edits.clear()
    if (world.freshDevice || peer.received.length === 0) return peer.close()
    await this.closeDoors()
    const wasReleased = peer.signalsRelease
    if (this.sending) await this.deregister()
    const forgotten = !peer.renumbered && (wasReleased || (await this.takesNewConnection()))
    peer.close()
    if (!forgotten) await world.sleep(peer.lostAfterMs)
  }

  private async closeDoors(): Promise<void> {
    const { peer } = this
    const mayHaveOpened = (frame: GalFrame): unknown =>
      doorsOpenedBy(frame).length > 0 || findMessage(frame, CONTROL)?.openCode
    if (this.sending !== CONTROL || !peer.sent.some(mayHaveOpened)) return
    this.commands = this.doorIds.map(() => DOOR_COMMAND.close)
    // Doors that are still opening are reported as closed, so the state alone does not tell.
    await this.world.sleep(peer.periodMs + (this.world.profile.ci.doorTimeMs ?? 0))
    await peer.next((frame) => !showsOpenDoor(frame))
  }

  /** Bare UDP has no disconnect. A CI that answers a first packet again needs no timeout to start afresh. */
  private async takesNewConnection(): Promise<boolean> {
    const { peer } = this
    await this.begin(VOBC_HEARTBEAT)
    peer.tamper = withDefaultEchoes
    return Boolean(await peer.next(holds(CI_HEARTBEAT), peer.periodMs + peer.allowanceMs))
  }
}

export const playedVobcs = (): PlayedVobc[] => []

/** The scenario's train. */
export const vobcOf = perScenario((world) => PlayedVobc.open(world, world.train.id))

import { PLACE_TRAIN, SET_TRAIN_DOORS } from '../../../gal/operations/onboard'
import { required } from '../../../../common/errors'
import { ASPECT, DEFAULT_BYTE, NO_ID } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { type MessageTable, NO_SEQUENCE } from '../../../gal/messages/tables'
import { DOOR_STATE, doorFields, doorsIn } from '../../messages/doors'
import { CI_HEARTBEAT, DEREGISTRATION_REPLY, STATUS } from '../../messages/from-ci'
import { CONTROL, type Control, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../messages/from-vobc'
import { VOBC_CI } from '../../messages/interface'
import { doorsOpenedBy, holds, testersLink } from '../packets'
import { doorIdsAt, isInCommunicationSection } from '../places'
import type { Counterpart, Marker } from '../../../gal/tester/counterpart'
import { disownsOurPackets } from '../../../gal/tester/old-echo'
import { type GalFrame, GalPeer } from '../../../gal/tester/peer'
import { inconclusive, Unjudged } from '../../../../tester/outcome'
import { Placement } from '../../../gal/tester/placement'
import {
  callMs,
  hearVobc,
  isBeingPlaced,
  openFollower,
  placementOf,
  placeTrain,
} from '../../../vobc-zc/tester/vobc/placing'
import { perScenario, type World } from '../../../../tester/world'
import { operateDoors, reachDoorLevel } from './staging'

const ANSWERS = [
  [DEREGISTRATION_REQUEST, DEREGISTRATION_REPLY],
  [CONTROL, STATUS],
  [VOBC_HEARTBEAT, CI_HEARTBEAT],
] as const

const hasEcho = ({ header }: GalFrame): boolean => header !== undefined && header.peerSequence !== NO_SEQUENCE

/** A CI's connection with one VOBC. It sends what steps tell it to, or serves the VOBC as a conforming CI would. */
export class PlayedCi implements Counterpart {
  readonly mayKeepEcho = true
  readonly isCalledFrom = isInCommunicationSection
  readonly isCyclic = holds(CONTROL)
  readonly endsLink = holds(DEREGISTRATION_REQUEST)
  peer!: GalPeer
  /** By PSD id; any other door is closed. Doors move only when a step says so. */
  readonly doorStates = new Map<number, number>()
  aspect: number = ASPECT.restrictive
  /** Goes on with its last answer when the VOBC asks to deregister. */
  withholdsReply = false
  private control?: Control
  private answer?: MessageTable
  private serving = false
  /** When the VOBC first called anew, or disowned our packets, after the link was set up. What it sends from then on is another link's. */
  private lostAtMs = Infinity

  private constructor(readonly world: World) {}

  static async open(world: World, vobcId: number): Promise<PlayedCi> {
    const ci = new PlayedCi(world)
    const peer = (ci.peer = await GalPeer.open(world, {
      protocol: VOBC_CI,
      link: testersLink(world.profile),
      side: 'wayside',
      name: vobcId === world.train.id ? 'CI' : 'CI, to the other end,',
      vobcId,
      mayKeepEcho: ci.mayKeepEcho,
      compose: () => ci.compose(),
      onFrame: (frame) => ci.watch(frame),
    }))
    // A VOBC whose link times out calls again, which is how the next scenario finds it.
    world.atEnd(async () => {
      peer.close()
      if (peer.renumbered && !world.freshDevice) await world.sleep(peer.lostAfterMs)
    })
    return ci
  }

  /** A safety layer has to come up first, and the VOBC's new call is seen meanwhile. */
  get reopensUnasked(): boolean {
    return !this.peer.link.safety
  }

  get isLost(): boolean {
    return this.lostAtMs < Infinity
  }

  get callMs(): number {
    return callMs(this.peer)
  }

  /** From the VOBC's next packet on, answers each as the procedures ask. */
  serve(): void {
    this.serving = true
  }

  /** Stops serving, and repeats this message. Without one it is silent. */
  send(answer: MessageTable | undefined): void {
    this.serving = false
    this.answer = answer
  }

  async establish(): Promise<string | undefined> {
    const { peer } = this
    const sinceMs = this.world.clock.nowMs()
    await peer.reconnect()
    this.send(undefined)
    this.serve()
    const echoesStatus = (frame: GalFrame): boolean => {
      const first = peer.sent.find((sent) => sent.atMs >= sinceMs && holds(STATUS)(sent))?.header?.sequence ?? Infinity
      return holds(CONTROL)(frame) && hasEcho(frame) && (frame.header?.peerSequence ?? 0) >= first
    }
    const withinMs = this.callMs + 2 * peer.answerMs
    const frame = await peer.next(echoesStatus, withinMs)
    if (!frame) return `no control message echoed a status within ${withinMs} ms; ${peer.describeSince(sinceMs)}`
    this.send(STATUS)
    this.lostAtMs = Infinity
    return undefined
  }

  showsLinkUp(frame: GalFrame): boolean {
    return holds(CONTROL)(frame) && hasEcho(frame) && frame.atMs < this.lostAtMs
  }

  /** Stands the train at platform doors, where the bench can. */
  async stageMarker(): Promise<{ platform: Placement; psd: number } | undefined> {
    const { world } = this
    const canStage = world.offers(PLACE_TRAIN) && world.offers(SET_TRAIN_DOORS) && !world.operator
    const platform = canStage && world.train.places.platform && Placement.at(world, 'platform')
    const [psd] = platform ? doorIdsAt(platform) : []
    if (!platform || psd === undefined || !this.isCalledFrom(platform)) return undefined
    if (placementOf(world).frontCm !== platform.frontCm) await placeTrain(world, platform)
    return { platform, psd }
  }

  /** A VOBC ends its open command on hearing that the door is open, so only the packets under test say that. */
  async prepareMarker(): Promise<Marker | undefined> {
    const { world, peer } = this
    const staged = await this.stageMarker()
    if (!staged) return undefined
    const { platform, psd } = staged
    const opens = (frame: GalFrame): boolean => doorsOpenedBy(frame).includes(psd)
    // Without that level the VOBC may still command the doors, and if not there is no marker.
    await reachDoorLevel(world).catch((error: unknown) => {
      if (!(error instanceof Unjudged)) throw error
    })
    await operateDoors(world, platform, 1, 'open')
    if (!(await peer.next(opens))) return undefined
    // At its timeout the VOBC has another reason to end the command.
    const shownMs = peer.link.timeoutMs - peer.allowanceMs - peer.periodMs
    if (shownMs < peer.periodMs + peer.noticingMs) inconclusive('the tolerance leaves no time to see the bait taken')
    let untilMs = 0
    return {
      set: () => {
        this.doorStates.set(psd, DOOR_STATE.open)
        untilMs = world.clock.nowMs() + shownMs
      },
      isActedOn: (frame) => frame.atMs < untilMs && this.showsLinkUp(frame) && !opens(frame),
      reactionMs: peer.noticingMs,
    }
  }

  private compose(): OutgoingMessage[] | undefined {
    if (this.answer !== STATUS) return this.answer && [message(this.answer)]
    const control = required(this.control, 'a control message to answer')
    const { section, openCode, signalId } = control
    const doors = doorsIn(control).map((door) => ({
      ...door,
      state: this.doorStates.get(door.id) ?? DOOR_STATE.closed,
    }))
    const aspect = signalId === NO_ID ? DEFAULT_BYTE : this.aspect
    return [message(STATUS, { section, openCode, ...doorFields(doors), signalId, aspect })]
  }

  private watch(frame: GalFrame): void {
    hearVobc(this, frame)
    const isPlaced = isBeingPlaced(this.world)
    this.control = findMessage(frame, CONTROL) ?? this.control
    const due = ANSWERS.find(([table]) => holds(table)(frame))?.[1]
    if (due && (this.serving || isPlaced) && !(due === DEREGISTRATION_REPLY && this.withholdsReply)) this.answer = due
    // One that still tells a door to open gives no sign of having left the link.
    const disowns = disownsOurPackets(this.peer, frame) && doorsOpenedBy(frame).length === 0
    if (frame.header && !isPlaced && (!hasEcho(frame) || disowns)) this.lostAtMs = Math.min(this.lostAtMs, frame.atMs)
  }
}

/** The scenario's CI. */
export const ciOf = perScenario((world) => openFollower(world, () => PlayedCi.open(world, world.train.id)))

import { linkIn } from '../../../../bench/profile/profile'
import {
  ACTIVE_END,
  BRAKE_STATE,
  CONTROL_LEVEL,
  DRIVING_MODE,
  INTEGRITY,
  NO_ID,
  STANDSTILL,
  TURNBACK_STATE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../../gal/messages/codes'
import { findMessage, locateInMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import {
  DEREGISTRATION_REASON,
  POSITION_REPORT,
  type PositionReport,
  REGISTRATION_REQUEST,
  REQUEST,
  TURNBACK_LAMP,
} from '../../messages/from-vobc'
import { TRAIN_CONTROL, type TrainControl } from '../../messages/from-zc'
import { VOBC_ZC } from '../../messages/interface'
import type { Counterpart, Marker } from '../../../gal/tester/counterpart'
import { heard } from '../../../gal/tester/heard'
import { type GalFrame, GalPeer, withDefaultEchoes } from '../../../gal/tester/peer'
import { Movement } from '../../../gal/tester/movement'
import { Placement } from '../../../gal/tester/placement'
import { inconclusive } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'
import { checkAuthority } from './authority-rules'
import {
  authorityIn,
  confirmsDeregistration,
  confirmsRegistration,
  describeAnswer,
  hasAuthority,
  hasControl,
  hasDismissal,
  isEmpty,
} from './messages'

/** Under the 25 km/h that is usual in RM. */
const SCREENING_CM_PER_S = 500
export const IN_RM = { controlLevel: CONTROL_LEVEL.interlocking, drivingMode: DRIVING_MODE.RM } as const

/** One VOBC, played to a ZC. It does what steps tell it and nothing of its own accord. */
export class PlayedTrain implements Counterpart {
  readonly markerFields = ['signal ID']
  peer!: GalPeer
  sending: 'nothing' | 'registration' | 'position' | 'deregistration' = 'nothing'
  readonly movement: Movement
  knowsPosition = true
  /** When it last reported a position. */
  locatedAtMs = -Infinity
  /** Where it stood before its first run in a walk. */
  home?: Placement
  /** Where its latest run in a walk ends. */
  goalCm?: number
  /** When it last reported that it moves. */
  movedAtMs = -Infinity
  /** Its run ends at a stopping mark. */
  stopsOnMark = false
  /** Values that replace the usual ones in every position report. */
  reported: Partial<PositionReport> = {}
  /** Its stop guarantee answer to the authority that it is using. */
  answer?: (authority: TrainControl) => Partial<PositionReport> | undefined
  deregistrationReason: number = DEREGISTRATION_REASON.allZcs
  readonly showsLinkUp = hasControl
  /** Table 3 does not make the special control message periodic. */
  readonly isCyclic = hasAuthority
  readonly endsLink = hasDismissal
  private controlled = false
  /** The authority that it is using. */
  private authority?: TrainControl
  /** Where its screening run is to end. */
  private screeningTo?: Placement
  private hasReported = false
  private left?: Promise<void>

  private constructor(
    readonly world: World,
    readonly id: number,
  ) {
    this.movement = new Movement(world, world.once(homeOf))
  }

  static async open(world: World, id: number): Promise<PlayedTrain> {
    const train = new PlayedTrain(world, id)
    train.peer = await GalPeer.open(world, {
      protocol: VOBC_ZC,
      link: linkIn(world.profile, 'vobc-zc'),
      side: 'vobc',
      name: 'train',
      vobcId: id,
      confirmsLeaving: confirmsDeregistration,
      compose: () => train.compose(),
      onFrame: (frame) => train.watch(frame),
    })
    world.atEnd(() => train.leave())
    world.once(playedTrains).push(train)
    return train
  }

  get located(): Placement {
    return this.movement.placement
  }

  get atHome(): boolean {
    return this.movement.speedCmPerS === 0 && this.located.frontCm === (this.home ?? this.located).frontCm
  }

  /** Whether it reports RM until its first authority. */
  get startsInRm(): boolean {
    return this.world.train.upgradesFromRm || this.world.profile.rack.screeningRunCm !== undefined
  }

  /** What the train reports now. */
  get report(): Partial<PositionReport> {
    const { train } = this.world
    const { speedCmPerS, rollsBack, placement } = this.movement
    const restricted = !this.knowsPosition || (this.startsInRm && !this.authority)
    return {
      activeEnd: ACTIVE_END.active,
      trainLengthCm: placement.lengthCm,
      overhangCm: train.overhangCm,
      controlLevel: restricted ? CONTROL_LEVEL.interlocking : CONTROL_LEVEL.CBTC,
      drivingMode: restricted ? DRIVING_MODE.RM : DRIVING_MODE.CM,
      turnbackState: TURNBACK_STATE.notAR,
      integrity: INTEGRITY.complete,
      turnbackLamp: TURNBACK_LAMP.off,
      brakeState: BRAKE_STATE.released,
      speedCmPerS,
      wheelDirection: rollsBack ? WHEEL_DIRECTION.backward : WHEEL_DIRECTION.forward,
      rollbackCm: train.rollbackCm,
      standstill:
        speedCmPerS > 0 ? STANDSTILL.moving : STANDSTILL[this.stopsOnMark ? 'stoppedOnMark' : 'stoppedOffMark'],
      overlapRelease: YES_NO.no,
      controllingZcId: this.controlled ? this.peer.deviceId : NO_ID,
      ...(this.knowsPosition && {
        direction: placement.directionCode,
        ...placement.envelope,
        signalId: placement.signalId,
      }),
      ...(this.authority && this.knowsPosition && this.answer?.(this.authority)),
      ...this.reported,
    }
  }

  /** Back to the usual report, from the usual place. */
  comeHome(): void {
    this.movement.standAt(this.world.once(homeOf))
    this.screeningTo = undefined
    this.knowsPosition = true
    this.reported = {}
  }

  /** Opens a new connection and starts asking to register. */
  async startRegistering(): Promise<void> {
    await this.peer.reconnect()
    this.controlled = false
    this.authority = undefined
    this.sending = 'registration'
  }

  /** Gives what stood in the way, if anything. The train goes on asking until it is told to report. */
  async register(): Promise<string | undefined> {
    await this.movement.appear()
    await this.startRegistering()
    // The first request only earns the empty reply, so there are two answers to wait for.
    return this.awaitAnswer(confirmsRegistration, 'confirm the registration', 2 * this.peer.answerMs)
  }

  async establish(): Promise<string | undefined> {
    return (await this.enter()) ?? this.awaitAnswer(hasAuthority, 'give a movement authority', this.peer.answerMs)
  }

  /** Deregisters, and registers again at once where the ZC allows that. Gives whether it has an authority again. */
  async leaveAndReturn(): Promise<boolean> {
    const { peer } = this
    this.sending = 'deregistration'
    if (!(await peer.next(confirmsDeregistration))) inconclusive('the ZC did not confirm the deregistration')
    const isForgotten = peer.signalsRelease || (await this.takesNewConnection())
    peer.tamper = undefined
    return isForgotten && !(await this.establish())
  }

  /** Registers and reports, until it is at its place. Gives what stood in the way, if anything. */
  async enter(): Promise<string | undefined> {
    this.standBackForScreening()
    const problem = await this.register()
    if (!problem) await this.startReporting()
    return problem
  }

  /** Where the ZC wants a screening run, the train appears that far short of its place, and runs up once it reports. */
  standBackForScreening(): void {
    const { screeningRunCm } = this.world.profile.rack
    if (!screeningRunCm) return
    const place = (this.screeningTo ??= this.located)
    // An earlier link must not see it jump back.
    this.sending = 'nothing'
    this.movement.standAt(place.movedTo(place.frontCm - place.sign * screeningRunCm))
  }

  async startReporting(): Promise<void> {
    await this.movement.appear()
    this.sending = 'position'
    if (this.screeningTo) await this.runToBeScreened(this.screeningTo)
  }

  answersRequest(frame: GalFrame): boolean {
    const asked = this.peer.sent.at(-1)?.messages.some(({ table }) => table === REGISTRATION_REQUEST)
    return Boolean(asked) && (confirmsDeregistration(frame) || confirmsRegistration(frame))
  }

  /** The ZC repeats the reported signal, so the train withholds it until the packets under test. */
  async prepareMarker(withinMs?: number): Promise<Marker | undefined> {
    const { signalId } = this.located
    const repeatsSignal = (frame: GalFrame): boolean => authorityIn(frame)?.signalId === signalId
    if (signalId === NO_ID) return undefined
    this.reported.signalId = NO_ID
    const reactionMs = await this.peer.timeUntil((frame) => hasAuthority(frame) && !repeatsSignal(frame), withinMs)
    const set = (): unknown => delete this.reported.signalId
    if (reactionMs) return { set, isActedOn: repeatsSignal, reactionMs }
    set()
    return undefined
  }

  private async runToBeScreened({ frontCm }: Placement): Promise<void> {
    const { peer, reported } = this
    // What the scenario has it report is meant for its place.
    const { standstill, ...onTheWay } = reported
    this.reported = { ...onTheWay, ...IN_RM }
    // The ZC measures from the first report that it gets.
    await heard(peer)
    await this.movement.runTo(frontCm, SCREENING_CM_PER_S)
    this.reported = reported
    this.screeningTo = undefined
  }

  private async awaitAnswer(wanted: typeof hasControl, what: string, withinMs: number): Promise<string | undefined> {
    const sinceMs = this.world.clock.nowMs()
    if (await this.peer.next(wanted, withinMs)) return undefined
    return `the ZC did not ${what} within ${withinMs} ms; its last answer was: ${describeAnswer(this.peer.receivedSince(sinceMs).at(-1))}`
  }

  private compose(): OutgoingMessage[] | undefined {
    switch (this.sending) {
      case 'nothing':
        return undefined
      case 'registration':
        return [message(REGISTRATION_REQUEST, { request: REQUEST.register })]
      case 'deregistration':
        return [message(REGISTRATION_REQUEST, { request: REQUEST.deregister, reason: this.deregistrationReason })]
      case 'position':
        this.hasReported = true
        if (this.movement.speedCmPerS > 0) this.movedAtMs = this.world.clock.nowMs()
        if (this.knowsPosition) this.locatedAtMs = this.world.clock.nowMs()
        return [message(POSITION_REPORT, this.report)]
    }
  }

  private watch(frame: GalFrame): void {
    const { world, peer } = this
    this.controlled ||= hasControl(frame)
    if (hasControl(frame) && !this.hasReported) {
      const expected = 'no control message before the first position report'
      world.report({ requirement: '04011.2:5.4.3.2.register.c', expected, observed: describeAnswer(frame), frame })
    }
    const authority = authorityIn(frame)
    if (!authority) return
    this.authority = authority
    const usableSinceMs = frame.atMs - 2 * peer.lostAfterMs
    const recent = peer.sent.slice(peer.sent.findLastIndex(({ atMs }) => atMs < usableSinceMs) + 1)
    const reports = recent.map((sent) => findMessage(sent, POSITION_REPORT)).filter((report) => report !== undefined)
    const context = {
      track: this.located.track,
      options: world.profile.zc,
      reports,
      rollbackCm: world.train.rollbackCm,
    }
    for (const { field, ...finding } of checkAuthority(authority, context)) {
      world.report({ ...finding, frame, bytes: locateInMessage(frame, TRAIN_CONTROL, field) })
    }
  }

  /** Leaves the ZC with no memory of this train that could colour the next scenario. */
  leave(): Promise<void> {
    return (this.left ??= this.signOff())
  }

  private async signOff(): Promise<void> {
    const { peer, world } = this
    peer.tamper = undefined
    if (world.freshDevice || peer.received.length === 0) return peer.close()
    const known = peer.received.some(({ messages }) => messages.length > 0)
    if (known) {
      this.sending = 'deregistration'
      await peer.next(confirmsDeregistration)
    }
    const forgotten = !peer.renumbered && (!known || peer.signalsRelease || (await this.takesNewConnection()))
    peer.close()
    if (!forgotten) await world.sleep(peer.lostAfterMs)
  }

  /** Bare UDP has no disconnect. A ZC that answers a first request again needs no timeout to start afresh. */
  private async takesNewConnection(): Promise<boolean> {
    const { peer } = this
    await this.startRegistering()
    peer.tamper = withDefaultEchoes
    const opensIt = (frame: GalFrame): boolean => {
      // The ZC may count afresh after the last packet of the old connection.
      peer.monitor.newConnection()
      return isEmpty(frame)
    }
    return Boolean(await peer.next(opensIt, peer.periodMs + peer.allowanceMs))
  }
}

const homeOf = (world: World): Placement => Placement.at(world, 'start')

/** Call it through `world.once`. */
export const playedTrains = (): PlayedTrain[] => []

/** The scenario's train. */
export const trainOf = (world: World): Promise<PlayedTrain> => world.once(openTrain)
export const openTrain = (world: World): Promise<PlayedTrain> => PlayedTrain.open(world, world.train.id)

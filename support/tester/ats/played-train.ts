import type { Trip } from '../../bench/profile/ats'
import type { TrainSettings } from '../../bench/profile/trains'
import { required } from '../../common/errors'
import type { Values } from '../../wire/fields'
import {
  ACTIVE_END,
  BRAKE_STATE,
  CONTROL_LEVEL,
  DRIVING_MODE,
  INTEGRITY,
  STANDSTILL,
  TURNBACK_STATE,
  WHEEL_DIRECTION,
  YES_NO,
} from '../../wire/gal/codes'
import { findMessage } from '../../wire/gal/decode'
import { message, type OutgoingMessage } from '../../wire/gal/encode'
import { ATO_COMMAND, HEARTBEAT } from '../../wire/vobc-ats/from-ats'
import {
  alarmTailBytes,
  ATO_MODE,
  ATO_STATUS,
  DOOR_STATE,
  EQUIPMENT_STATE,
  FIXED_ALARMS,
  ONBOARD_ALARMS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
  type TrainInformation,
  UNATTENDED_TURNBACK,
} from '../../wire/vobc-ats/from-vobc'
import { VOBC_ATS } from '../../wire/vobc-ats/interface'
import type { Counterpart, Marker } from '../gal/counterpart'
import { type GalFrame, GalPeer, withDefaultEchoes } from '../gal/peer'
import { Placement } from '../placement'
import { fieldBytes } from '../vobc-ats/messages'
import type { World } from '../world'
import { checkCommand } from './command-rules'

const RUNNING_CM_PER_S = 2000
/** Reported by a train that has come to the end of a move without stopping. */
const CREEPING_CM_PER_S = 10
const MOST_CARS = 20
const MOST_UNITS = 999

const SOUND_EQUIPMENT = message(ONBOARD_ALARMS, {
  alarmCount: FIXED_ALARMS.length,
  ...Object.fromEntries(FIXED_ALARMS.map(({ key }) => [key, EQUIPMENT_STATE.sound])),
  tail: Buffer.alloc(alarmTailBytes(FIXED_ALARMS.length)),
})

/** One VOBC, played to an ATS. It does what steps tell it and nothing of its own accord. */
export class PlayedTrain implements Counterpart {
  readonly reopensUnasked = true
  peer!: GalPeer
  placement: Placement
  sending: 'nothing' | 'information' | 'withoutStatus' | 'everything' = 'nothing'
  standstill: keyof typeof STANDSTILL = 'stoppedOffMark'
  /** Values that replace the usual ones in the train information. */
  reported: Partial<TrainInformation> = {}
  unitNumber: number
  private motion?: { fromCm: number; toCm: number; sinceMs: number }
  private commanded: Values = {}
  private moved = false

  private constructor(
    readonly world: World,
    readonly settings: TrainSettings,
    readonly trip?: Trip,
  ) {
    this.placement = Placement.at(world, 'start', settings)
    this.unitNumber = settings.unit ?? world.lane.trainIndex + 1
  }

  static async open(world: World, settings: TrainSettings, trip?: Trip): Promise<PlayedTrain> {
    const train = new PlayedTrain(world, settings, trip)
    train.peer = await GalPeer.open(world, {
      protocol: VOBC_ATS,
      link: required(world.profile.links['vobc-ats'], 'the vobc-ats link'),
      side: 'vobc',
      name: 'train',
      vobcId: settings.id,
      compose: () => train.compose(),
      onFrame: (frame) => train.watch(frame),
    })
    world.atEnd(() => train.leave())
    return train
  }

  async establish(sending: PlayedTrain['sending'] = 'everything'): Promise<string | undefined> {
    const { peer } = this
    await peer.reconnect()
    this.sending = sending
    // An ATS may wait for a packet that echoes one of its own, so there can be two answers to wait for.
    const answer = await peer.next((frame) => this.showsLinkUp(frame), 2 * peer.answerMs)
    if (!answer) return `the ATS sent neither heartbeat nor ATO command within ${2 * peer.answerMs} ms`
    // From this packet on, both ends echo each other.
    await peer.nextSent()
    return undefined
  }

  showsLinkUp({ messages }: GalFrame): boolean {
    return messages.some(({ table }) => table === HEARTBEAT || table === ATO_COMMAND)
  }

  isCyclic(frame: GalFrame): boolean {
    return this.showsLinkUp(frame)
  }

  /** The ATS repeats the unit number, so the train gives another until the packets under test. */
  async prepareMarker(): Promise<Marker | undefined> {
    const own = this.unitNumber
    const other = (this.unitNumber = ((own + 499) % MOST_UNITS) + 1)
    const repeats = (unitNumber: number) => (frame: GalFrame) =>
      findMessage(frame, ATO_COMMAND)?.unitNumber === unitNumber
    const set = (): unknown => (this.unitNumber = own)
    if (await this.peer.next(repeats(other))) return { set, isActedOn: repeats(own) }
    set()
    return undefined
  }

  /** Runs on until its maximum safe front is there, and has said so. It does not stop. */
  async runTo(maxFrontCm: number): Promise<void> {
    const { placement, world } = this
    const toCm = maxFrontCm - placement.sign * placement.uncertaintyCm
    const distanceCm = placement.sign * (toCm - placement.frontCm)
    this.standstill = 'moving'
    this.moved = true
    if (distanceCm > 0) {
      this.motion = { fromCm: placement.frontCm, toCm, sinceMs: world.clock.nowMs() }
      await world.sleep((1000 * distanceCm) / RUNNING_CM_PER_S)
      this.motion = undefined
      this.placement = placement.movedTo(toCm)
    }
    await this.peer.nextSent()
  }

  private advance(): void {
    if (!this.motion) return
    const { fromCm, toCm, sinceMs } = this.motion
    const runCm = Math.round((RUNNING_CM_PER_S * (this.world.clock.nowMs() - sinceMs)) / 1000)
    this.placement = this.placement.movedTo(fromCm + this.placement.sign * Math.min(runCm, Math.abs(toCm - fromCm)))
  }

  private compose(): OutgoingMessage[] | undefined {
    if (this.sending === 'nothing') return undefined
    this.advance()
    const information = message(TRAIN_INFORMATION, this.information())
    if (this.sending === 'information') return [information]
    if (this.sending === 'withoutStatus') return [SOUND_EQUIPMENT, information]
    const own = { unitLine: this.world.profile.ats.lineNumber, unitNumber: this.unitNumber, atoMode: ATO_MODE.AM }
    return [message(ATO_STATUS, { ...this.commanded, ...own }), SOUND_EQUIPMENT, information]
  }

  private information(): Partial<TrainInformation> {
    const { placement, standstill } = this
    const creepingCmPerS = standstill === 'moving' ? CREEPING_CM_PER_S : 0
    return {
      line: this.world.profile.ats.lineNumber,
      located: YES_NO.yes,
      direction: placement.directionCode,
      activeEnd: ACTIVE_END.active,
      wheelDirection: WHEEL_DIRECTION.forward,
      ...placement.envelope,
      drivingMode: DRIVING_MODE.AM,
      controlLevel: CONTROL_LEVEL.CBTC,
      integrity: INTEGRITY.complete,
      brakeState: BRAKE_STATE.released,
      turnbackState: TURNBACK_STATE.notAR,
      speedCmPerS: this.motion ? RUNNING_CM_PER_S : creepingCmPerS,
      doorState: DOOR_STATE.closed,
      standstill: STANDSTILL[standstill],
      unattendedTurnback: UNATTENDED_TURNBACK.none,
      preselectedMode: PRESELECTED_MODE['CBTC-AM'],
      cars: Math.min(MOST_CARS, this.settings.cars),
      ...this.reported,
    }
  }

  private watch(frame: GalFrame): void {
    const command = findMessage(frame, ATO_COMMAND)
    if (!command) return
    // The status repeats the command. Repeating an illegal value would put the fault on our side.
    if (frame.findings.length === 0) this.commanded = command
    for (const { field, ...finding } of checkCommand(command, this.world.profile.ats)) {
      this.world.report({ ...finding, frame, bytes: fieldBytes(frame, ATO_COMMAND, field) })
    }
  }

  /** This link has no deregistration, so on bare UDP the ATS lets go of a train only at its timeout. */
  private async leave(): Promise<void> {
    const { peer, world } = this
    const unknown = world.freshDevice || peer.received.length === 0
    const ready = unknown || (!peer.renumbered && !this.moved && (peer.signalsRelease || (await this.isTakenBack())))
    peer.close()
    if (!ready) await world.sleep(peer.link.timeoutMs + peer.allowanceMs)
  }

  /** Whether the ATS answers packets that begin a link, as the next scenario's will. */
  private async isTakenBack(): Promise<boolean> {
    const { peer } = this
    await peer.reconnect()
    this.sending = 'everything'
    peer.tamper = withDefaultEchoes
    const first = (await peer.nextSent())?.header?.sequence ?? Infinity
    const answers = (frame: GalFrame): boolean => this.showsLinkUp(frame) && (frame.header?.peerSequence ?? 0) >= first
    return Boolean(await peer.next(answers, peer.allowanceMs))
  }
}

const casting = (): { trip?: Trip } => ({})

/** Makes the scenario's train a planned one. It has the length of the profile's first train. */
export function playTrip(world: World, trip: Trip): Promise<PlayedTrain> {
  world.once(casting).trip = trip
  return trainOf(world)
}

export function openTrain(world: World): Promise<PlayedTrain> {
  const { trip } = world.once(casting)
  if (!trip) return PlayedTrain.open(world, world.train)
  const { train: id, rearId, unit, track, direction, start } = trip
  return PlayedTrain.open(world, { ...world.train, id, rearId, unit, track, direction, places: { start } }, trip)
}

/** The scenario's train. */
export const trainOf = (world: World): Promise<PlayedTrain> => world.once(openTrain)

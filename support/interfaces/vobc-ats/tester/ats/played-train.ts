import type { Trip } from '../../settings'
import type { TrainSettings } from '../../../../line/trains'
import { linkIn } from '../../../../bench/profile/profile'
import type { Values } from '../../../../wire/fields'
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
} from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { ATO_COMMAND, HEARTBEAT } from '../../messages/from-ats'
import {
  alarmTailBytes,
  ATO_MODE,
  ATO_STATUS,
  DOOR_STATE,
  EQUIPMENT_STATE,
  FIXED_ALARMS,
  MOST_CARS,
  ONBOARD_ALARMS,
  PRESELECTED_MODE,
  TRAIN_INFORMATION,
  type TrainInformation,
  UNATTENDED_TURNBACK,
} from '../../messages/from-vobc'
import { VOBC_ATS } from '../../messages/interface'
import type { Counterpart, Marker } from '../../../gal/tester/counterpart'
import { type GalFrame, GalPeer, withDefaultEchoes } from '../../../gal/tester/peer'
import { Movement } from '../../../gal/tester/movement'
import { Placement } from '../../../gal/tester/placement'
import { heard } from '../../../gal/tester/heard'
import { perScenario, type World } from '../../../../tester/world'
import { checkCommand } from './command-rules'

/** Reported by a train that has come to the end of a move and has not yet declared a standstill. */
const CREEPING_CM_PER_S = 1
const MOST_UNITS = 999

const SOUND_EQUIPMENT = message(ONBOARD_ALARMS, {
  alarmCount: FIXED_ALARMS.length,
  ...Object.fromEntries(FIXED_ALARMS.map(({ key }) => [key, EQUIPMENT_STATE.sound])),
  tail: Buffer.alloc(alarmTailBytes(FIXED_ALARMS.length)),
})

/** What a train's packets hold, the fullest first. One in AM has to send its ATO status, so the others are in CM. */
export const SENDINGS = ['everything', 'withoutStatus', 'information'] as const

/** One VOBC, played to an ATS. It does what steps tell it and nothing of its own accord. */
export class PlayedTrain implements Counterpart {
  readonly reopensUnasked = true
  peer!: GalPeer
  readonly movement: Movement
  sending: 'nothing' | (typeof SENDINGS)[number] = 'nothing'
  standstill: keyof typeof STANDSTILL = 'stoppedOffMark'
  unitNumber: number
  readonly cars: number
  private commanded: Values = {}
  private moved = false

  private constructor(
    readonly world: World,
    readonly settings: TrainSettings,
    readonly trip?: Trip,
  ) {
    this.movement = new Movement(world, Placement.at(world, 'start', settings))
    this.unitNumber = settings.unit ?? world.profile.trains.findIndex(({ id }) => id === settings.id) + 1
    this.cars = Math.min(MOST_CARS, settings.cars)
  }

  static async open(world: World, settings: TrainSettings, trip?: Trip, at?: Placement): Promise<PlayedTrain> {
    const train = new PlayedTrain(world, settings, trip)
    if (at) train.movement.standAt(at)
    await train.movement.appear()
    train.peer = await GalPeer.open(world, {
      protocol: VOBC_ATS,
      link: linkIn(world.profile, 'vobc-ats'),
      side: 'vobc',
      name: 'train',
      vobcId: settings.id,
      compose: () => train.compose(),
      onFrame: (frame) => train.watch(frame),
    })
    world.once(playedTrains).push(train)
    world.atEnd(() => train.leave())
    return train
  }

  get placement(): Placement {
    return this.movement.placement
  }

  changeEnds(): void {
    this.movement.standAt(this.placement.reversed())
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
  async prepareMarker(withinMs?: number): Promise<Marker | undefined> {
    const { peer, world, unitNumber: own } = this
    const spare = world.profile.ats.timetable.map(({ unit }) => unit).filter((unit) => unit !== own)
    const other = (this.unitNumber = spare[world.lane.trainIndex % spare.length] ?? (own % MOST_UNITS) + 1)
    const repeats = (unitNumber: number) => (frame: GalFrame) =>
      findMessage(frame, ATO_COMMAND)?.unitNumber === unitNumber
    const set = (): unknown => (this.unitNumber = own)
    const reactionMs = await peer.timeUntil(repeats(other), withinMs)
    if (reactionMs) return { set, isActedOn: repeats(own), reactionMs }
    set()
    // An ATS that knows its fleet may have refused those packets.
    if (!(await heard(peer))) await this.establish()
    return undefined
  }

  /** Runs on until its maximum safe front is there, and has said so. It does not declare a standstill. */
  async runTo(maxFrontCm: number): Promise<void> {
    const { sign, uncertaintyCm, frontCm } = this.placement
    const toCm = maxFrontCm - sign * uncertaintyCm
    this.standstill = 'moving'
    this.moved = true
    if (sign * (toCm - frontCm) > 0) await this.movement.runTo(toCm)
    await this.peer.nextSent()
  }

  private compose(): OutgoingMessage[] | undefined {
    if (this.sending === 'nothing') return undefined
    const values = this.information()
    const information = message(TRAIN_INFORMATION, values)
    if (this.sending === 'information') return [information]
    if (this.sending === 'withoutStatus') return [SOUND_EQUIPMENT, information]
    const atoMode = values.drivingMode === DRIVING_MODE.AM ? ATO_MODE.AM : ATO_MODE.notEstablished
    const own = { unitLine: this.world.profile.ats.lineNumber, unitNumber: this.unitNumber, atoMode }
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
      drivingMode: this.sending === 'everything' ? DRIVING_MODE.AM : DRIVING_MODE.CM,
      controlLevel: CONTROL_LEVEL.CBTC,
      integrity: INTEGRITY.complete,
      brakeState: BRAKE_STATE.released,
      turnbackState: TURNBACK_STATE.notAR,
      speedCmPerS: Math.max(this.movement.speedCmPerS, creepingCmPerS),
      doorState: DOOR_STATE.closed,
      standstill: STANDSTILL[standstill],
      unattendedTurnback: UNATTENDED_TURNBACK.none,
      preselectedMode: PRESELECTED_MODE['CBTC-AM'],
      cars: this.cars,
    }
  }

  private watch(frame: GalFrame): void {
    // The status repeats the command. Repeating an illegal value would put the fault on our side.
    if (frame.findings.length === 0) this.commanded = findMessage(frame, ATO_COMMAND) ?? this.commanded
    for (const { offset, sizeBytes, ...finding } of checkCommand(frame, this.world.profile.ats))
      this.world.report({ ...finding, frame, bytes: { offset, sizeBytes } })
  }

  /** This link has no deregistration, so on bare UDP the ATS lets go of a train only at its timeout. */
  private async leave(): Promise<void> {
    const { peer, world } = this
    const unknown = world.freshDevice || peer.received.length === 0
    const ready = unknown || (!peer.renumbered && !this.moved && (peer.signalsRelease || (await this.isTakenBack())))
    peer.close()
    if (!ready) await world.sleep(peer.lostAfterMs)
  }

  /** Whether the ATS answers packets that begin a link, as the next scenario's will. */
  private async isTakenBack(): Promise<boolean> {
    const { peer } = this
    await peer.reconnect()
    this.sending = 'everything'
    peer.tamper = withDefaultEchoes
    return heard(peer, peer.allowanceMs)
  }
}

export const playedTrains = (): PlayedTrain[] => []

function settingsOf(world: World, { train: id, rearId, unit, track, direction, start }: Trip): TrainSettings {
  return { ...world.train, id, rearId, unit, track, direction, places: { start } }
}

/** A train that is out of this one's way, if possible an unplanned one. */
export function otherTrain({ world, settings }: PlayedTrain): { settings: TrainSettings; trip?: Trip } | undefined {
  const { trains, ats } = world.profile
  const planned = ats.timetable.map((trip) => ({ settings: settingsOf(world, trip), trip }))
  return [...trains.map((each) => ({ settings: each })), ...planned].find(
    (each) => each.settings.track !== settings.track,
  )
}

const casting = (): { trip?: Trip } => ({})

/** Makes the scenario's train a planned one. It has the length of the profile's first train. */
export function playTrip(world: World, trip: Trip): Promise<PlayedTrain> {
  world.once(casting).trip = trip
  return trainOf(world)
}

/** The scenario's train. */
export const trainOf = perScenario((world) => {
  const { trip } = world.once(casting)
  return PlayedTrain.open(world, trip ? settingsOf(world, trip) : world.train, trip)
})

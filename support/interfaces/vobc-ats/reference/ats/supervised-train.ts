import { type AreaBoundary, type AtsFunction, boundariesOn, type Call, type Trip } from '../../settings'
import type { Direction, Platform } from '../../../../line/settings'
import type { Track } from '../../../../line/track'
import { DIRECTION, DRIVING_MODE, STANDSTILL, YES_NO } from '../../../gal/messages/codes'
import { destinationCode, DOOR_STRATEGY } from '../../messages/codes'
import { type AtoCommand, TURNBACK_COMMAND } from '../../messages/from-ats'
import type { AtoStatus, TrainInformation } from '../../messages/from-vobc'
import type { DeviceContext } from '../../../../reference/part'
import type { Dispatcher } from './dispatcher'
import { trackOf } from './logic'

const USUAL_DWELL_S = 30

type Command = Partial<AtoCommand>

const yesIf = (condition: boolean): number => (condition ? YES_NO.yes : YES_NO.no)

/** What the reference ATS knows of one train, and the ATO command that follows from it. */
export class SupervisedTrain {
  private information?: TrainInformation
  private statusAtMs?: number
  private unit: Command = {}
  private stoppedAtMs = 0
  /** The platforms at which it has stopped on the mark. */
  private readonly served = new Set<number>()
  private turned = false
  private firstSection?: number

  constructor(
    private readonly context: DeviceContext,
    private readonly dispatcher: Dispatcher,
    private readonly trip?: Trip,
  ) {}

  get hasStatus(): boolean {
    const { has, profile } = this.context
    const timeoutMs = profile.ats.statusTimeoutMs ?? Infinity
    const keptMs = has('keeps-stale-status') ? Infinity : timeoutMs / (has('clears-status-early') ? 4 : 1)
    return this.statusAtMs !== undefined && this.nowMs - this.statusAtMs < keptMs
  }

  takeStatus(values: AtoStatus): void {
    this.statusAtMs = this.nowMs
    if (this.unit.unitNumber && this.context.has('keeps-first-unit')) return
    // 0 is a broadcast, which no command can repeat.
    if (values.unitNumber > 0) this.unit = { unitLine: values.unitLine, unitNumber: values.unitNumber }
  }

  takeInformation(information: TrainInformation): void {
    const { has } = this.context
    if (!this.onMark) this.stoppedAtMs = this.nowMs
    const leavesAm = this.information?.drivingMode === DRIVING_MODE.AM && information.drivingMode !== DRIVING_MODE.AM
    if (leavesAm && has('clears-status-on-leaving-am')) this.statusAtMs = undefined
    this.information = information
    this.firstSection ??= information.maxFrontSection
    const { platform, trip } = this
    if (platform && (has('updates-on-entry') || (this.onMark && !has('updates-only-on-departure'))))
      this.served.add(platform.id)
    if (trip && this.heading !== trip.direction && this.isOnTurnbackTrack && !has('misses-change-of-ends'))
      this.turned = true
  }

  command(): Command {
    const { has, profile } = this.context
    const unless = (name: AtsFunction, values: Command): Command =>
      profile.ats.without.includes(name) && !has('uses-unused-functions') ? {} : values
    return {
      line: profile.ats.lineNumber,
      ...(has('invents-unit-number') ? { unitLine: 1, unitNumber: 777 } : {}),
      ...(has('never-repeats-unit') || (has('clears-unit-with-status') && !this.hasStatus) ? {} : this.unit),
      ...this.identity(),
      ...this.platformsAhead(),
      ...this.dwell(),
      ...unless('nextAreas', this.nextAreas()),
      ...unless('hold', this.hold()),
      ...unless('turnbackCommand', { turnback: this.turnback() }),
      ...unless('depotIndication', { depot: this.depot() }),
      ...unless('doorStrategy', { doorStrategy: this.doorStrategy() }),
    }
  }

  private get nowMs(): number {
    return this.context.environment.clock.nowMs()
  }

  private get onMark(): boolean {
    const standstill = this.information?.standstill
    return (
      standstill === STANDSTILL.stoppedOnMark ||
      (standstill === STANDSTILL.stoppedOffMark && this.context.has('any-stop-counts'))
    )
  }

  private get heading(): Direction {
    return this.information?.direction === DIRECTION.down ? 'down' : 'up'
  }

  private get track(): Track | undefined {
    return trackOf(this.context.profile, this.information?.maxFrontSection)
  }

  private distanceCm(point: 'maxFront' | 'minRear'): number | undefined {
    return this.information && this.track?.distanceIn(this.information, point)
  }

  /** The one that the maximum safe front is in. */
  private get platform(): Platform | undefined {
    return this.track?.platformIn(this.information?.maxFrontSection)
  }

  private get isOnTurnbackTrack(): boolean {
    return Boolean(this.track?.isTurnbackTrack(this.distanceCm('maxFront') ?? NaN, this.distanceCm('minRear') ?? NaN))
  }

  private idOf(platform: number): number {
    const { has, profile } = this.context
    const twoSided = has('names-other-side') ? profile.ats.twoSidedPlatforms : []
    return twoSided.find(({ id }) => id === platform)?.otherSide ?? platform
  }

  private identity(): Command {
    const { trip, context } = this
    const { has, profile } = context
    if (!trip) return has('plans-unplanned-train') ? { serviceNumber: 0, destination: destinationCode('X') } : {}
    const isUp = (trip.direction === 'up') !== (this.turned !== has('wrong-planned-direction'))
    return {
      serviceNumber: trip.service,
      tripNumber: has('wrong-trip-number') ? (trip.number % 9999) + 1 : trip.number,
      originLine: trip.originLine ?? profile.ats.lineNumber,
      destinationLine: trip.destinationLine ?? profile.ats.lineNumber,
      destination: destinationCode(has('pads-destination-behind') ? trip.destination.padEnd(4) : trip.destination),
      plannedDirection: isUp ? DIRECTION.up : DIRECTION.down,
    }
  }

  private callsToCome(): Call[] {
    const { trip, track } = this
    const { has } = this.context
    const byRear = has('departs-with-rear') && !has('departs-before-platform-end')
    const leadingCm = this.distanceCm(byRear ? 'minRear' : 'maxFront') ?? this.distanceCm('maxFront')
    if (!trip || !track || leadingCm === undefined || this.turned) return []
    const sign = track.signOf(trip.direction)
    const earlyCm = has('departs-before-platform-end') ? 300 : 0
    const handover = has('blind-beyond-boundary') ? this.boundariesAhead().find(({ nextAts }) => nextAts) : undefined
    return trip.calls.filter((call) => {
      const platform = track.settings.platforms.find(({ id }) => id === call.platform)
      if (!platform || this.served.has(platform.id)) return false
      const exitCm = track.exitCm({ section: platform.section, faces: trip.direction })
      if (handover && sign * (exitCm - track.exitCm(handover)) > 0) return false
      return has('updates-only-at-stops') || sign * (exitCm - leadingCm) >= earlyCm
    })
  }

  private platformsAhead(): Command {
    const { has, profile } = this.context
    const skips = (call: Call): boolean => !profile.ats.without.includes('skip') && this.dispatcher.isSkipped(call)
    const calls = this.callsToCome()
    const [next] = calls
    if (!next) return {}
    const stop = calls.find((call) => !skips(call))
    const arrival = has('arrival-is-next-stop') ? (stop ?? next) : next
    return {
      arrivalPlatform: this.idOf(arrival.platform),
      nextStopPlatform: stop?.platform,
      skipPlatform: skips(next) && !has('skip-without-platform') ? this.idOf(next.platform) : undefined,
      skip: profile.ats.without.includes('skip') ? undefined : yesIf(skips(next)),
      runAdjustment: has('run-adjustment-of-next-stop') ? stop?.runAdjustment : next.runAdjustment,
    }
  }

  private dwell(): Command {
    const { platform, trip } = this
    const { has } = this.context
    if (!platform || !(this.onMark || (has('dwell-outlasts-stop') && this.served.has(platform.id)))) return {}
    const plannedMs = trip?.calls.find((call) => call.platform === platform.id)?.dwellMs
    if (has('dwell-ends-with-its-time') && this.nowMs - this.stoppedAtMs > (plannedMs ?? Infinity)) return {}
    const spentS = has('dwell-counts-down') ? Math.floor((this.nowMs - this.stoppedAtMs) / 1500) : 0
    return { dwellS: Math.max(2, (plannedMs ? Math.round(plannedMs / 1000) : USUAL_DWELL_S) - spentS) }
  }

  private boundariesAhead(): AreaBoundary[] {
    const { track } = this
    const frontCm = this.distanceCm(this.context.has('next-area-by-rear') ? 'minRear' : 'maxFront')
    if (!track || frontCm === undefined) return []
    return track.ahead(boundariesOn(this.context.profile.ats, track), frontCm, track.signOf(this.heading))
  }

  private nextAreas(): Command {
    const { has } = this.context
    if ((!this.trip && !has('plans-unplanned-train')) || has('names-no-next-area')) return {}
    const boundaries = this.boundariesAhead()
    const keys = ['nextZc', 'nextCi', 'nextAts'] as const
    return Object.fromEntries(keys.map((key) => [key, boundaries.find((boundary) => boundary[key])?.[key]]))
  }

  private hold(): Command {
    const { has } = this.context
    const candidates = [
      this.platform?.id,
      has('holds-before-platform') ? this.callsToCome()[0]?.platform : undefined,
      has('holds-until-rear-leaves') ? this.track?.platformIn(this.information?.minRearSection)?.id : undefined,
    ]
    const held = candidates.find((platform) => platform && this.dispatcher.isHeld(platform))
    const isForgotten = has('hold-ends-with-link') && this.firstSection === this.information?.maxFrontSection
    if (!held || isForgotten || has('ignores-holds')) return has('default-for-no-hold') ? {} : { hold: YES_NO.no }
    return { hold: YES_NO.yes, holdPlatform: has('hold-without-platform') ? undefined : this.idOf(held) }
  }

  private turnback(): number | undefined {
    const { trip, platform } = this
    const { has } = this.context
    if (!trip) return platform && has('no-turnback-for-unplanned') ? TURNBACK_COMMAND.none : undefined
    const planned = TURNBACK_COMMAND[has('never-commands-turnback') ? 'none' : trip.turnback]
    if (this.turned) return undefined
    if (platform && (platform.id === trip.calls.at(-1)?.platform || has('turnback-at-every-call'))) return planned
    if (platform) return has('default-for-no-turnback') ? undefined : TURNBACK_COMMAND.none
    const section = this.track?.settings.sections.find(({ id }) => id === this.information?.maxFrontSection)
    return section?.turnback || has('turnback-command-on-open-line') ? planned : undefined
  }

  private depot(): number | undefined {
    const { trip } = this
    const { has, profile } = this.context
    const transfer = profile.ats.transferTracks.find(({ section }) => section === this.information?.maxFrontSection)
    const isAsked = transfer
      ? transfer.toDepot === this.heading || has('depot-in-both-directions')
      : has('depot-on-open-line')
    if (!isAsked || (!trip && !has('plans-unplanned-train'))) return undefined
    return yesIf(Boolean(trip?.returnsToDepot) !== has('depot-inverted'))
  }

  private doorStrategy(): number | undefined {
    const { has, profile } = this.context
    const { platform } = this
    const meant = has('doors-of-arrival-platform') ? this.callsToCome()[0]?.platform : platform?.id
    const twoSided = profile.ats.twoSidedPlatforms.find(({ id }) => id === meant)
    if (twoSided && has('swaps-door-sides'))
      return DOOR_STRATEGY[twoSided.doors === 'leftThenRight' ? 'rightThenLeft' : 'leftThenRight']
    if (twoSided) return has('no-door-strategy') ? undefined : DOOR_STRATEGY[twoSided.doors]
    return platform && has('door-strategy-at-one-side') ? DOOR_STRATEGY.left : undefined
  }
}

import type { Platform, Position, Signal } from '../../../../line/settings'
import { positionFieldsOf, type Sign, type Track } from '../../../../line/track'
import { ASPECT, DEFAULT_BYTE, DIRECTION, NO_ID, NO_OFFSET, POINT_STATE, YES_NO } from '../../../gal/messages/codes'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import type { PositionReport } from '../../messages/from-vobc'
import { BUTTON, DESTINATION, OVERLAP, PSD_STATE, type TrainControl } from '../../messages/from-zc'
import type { DeviceContext } from '../../../../reference/part'
import { rollbackOf, SAFETY_MARGIN_CM } from './obstructions'
import { MAX_RESTRICTIONS, restrictionsWithin, type Stretch } from './restrictions'
import type { Trackside } from './trackside'

/** A reported train on one of the ZC's tracks. */
export interface Located {
  report: PositionReport
  track: Track
  sign: Sign
  frontCm: number
  rearCm: number
}

export function locate(report: PositionReport, tracks: readonly Track[]): Located | undefined {
  const track = tracks.find((candidate) => candidate.hasSection(report.maxFrontSection))
  const frontCm = track?.distanceIn(report, 'maxFront')
  const rearCm = track?.distanceIn(report, 'minRear')
  if (!track || frontCm === undefined || rearCm === undefined) return undefined
  return { report, track, frontCm, rearCm, sign: frontCm >= rearCm ? 1 : -1 }
}

interface Limit {
  endCm: number
  /** The closed signal that ends the authority, if one does. */
  signal?: Signal
  obstacleCm?: number
}

/** Works out the train control message for one train. */
export class Authority {
  private readonly has: DeviceContext['has']
  private readonly track: Track
  private readonly sign: Sign
  private readonly startCm: number
  readonly limit: Limit

  constructor(
    private readonly context: DeviceContext,
    private readonly trackside: Trackside,
    private readonly train: Located,
    /** The furthest that anything other than a signal lets it run. */
    obstructedCm?: number,
  ) {
    this.has = context.has
    this.track = train.track
    this.sign = train.sign
    this.startCm = this.clamp(train.rearCm - this.sign * this.behindRearCm())
    const limit = this.shortened(this.findLimit(), obstructedCm)
    const unlisted = this.has('drops-eleventh-restriction') ? undefined : this.stretches(limit)[MAX_RESTRICTIONS]
    this.limit = this.shortened(limit, unlisted?.fromCm)
  }

  get guaranteeSequence(): number | undefined {
    const { signal } = this.limit
    return signal && this.context.profile.zc.stopGuarantee ? this.trackside.releasing.get(signal.id) : undefined
  }

  message(): Partial<TrainControl> {
    const { has, track, sign, guaranteeSequence } = this
    const asks = guaranteeSequence !== undefined || has('guarantee-always-requested')
    return {
      direction: DIRECTION[track.directionOf(has('wrong-ma-direction') ? (-sign as Sign) : sign)],
      guaranteeRequest: asks ? YES_NO.yes : YES_NO.no,
      guaranteeSequence: guaranteeSequence ?? (asks || has('guarantee-number-without-request') ? 1 : NO_SEQUENCE),
      ...positionFieldsOf('start', this.position(this.startCm)),
      ...positionFieldsOf('protection', this.position(this.limit.endCm)),
      ...(has('offsets-from-track-start') && { protectionOffsetCm: this.limit.endCm }),
      ...this.obstacle(),
      points: this.points(),
      ...this.platforms(),
      restrictions: this.restrictions(),
      ...this.boundary(),
      emergencyBrake: has('brake-always-commanded') ? YES_NO.yes : YES_NO.no,
      destination: this.destination(),
      ...this.signal(),
    }
  }

  private behindRearCm(): number {
    const allowedCm = rollbackOf(this.train)
    if (this.has('processes-default-rollback') && allowedCm === 0) return this.train.report.rollbackCm
    if (this.has('start-ahead-of-rear')) return -1
    if (this.has('start-too-far-back')) return allowedCm + 1
    return this.has('start-at-rollback-distance') ? allowedCm : 0
  }

  private shortened(limit: Limit, obstructedCm = limit.endCm): Limit {
    const { sign } = this
    if (sign * (limit.endCm - obstructedCm) <= 0) return limit
    // An obstructed overlap is no overlap.
    const inOverlap = limit.obstacleCm !== undefined && sign * (obstructedCm - limit.obstacleCm) > 0
    return inOverlap
      ? { signal: limit.signal, endCm: (limit.obstacleCm ?? 0) - sign * SAFETY_MARGIN_CM }
      : { endCm: obstructedCm }
  }

  private findLimit(): Limit {
    const { has, track, sign, trackside } = this
    const signal = track
      .ahead(track.settings.signals, this.train.frontCm, sign)
      .find((each) => !trackside.isOpen(each, track))
    const blocked = this.platformsAhead().find(
      ({ id, psd = 0, esb = 0 }) =>
        (has('hold-stops-arrival') && trackside.heldPlatforms.has(id)) ||
        (has('psd-shortens-authority') && trackside.psds.get(psd) === 'notClosed') ||
        (has('esb-shortens-authority') && trackside.pressedEsbs.has(esb)),
    )
    if (blocked) return { endCm: track.endsOf(blocked.section, sign).entryCm }
    if (!signal) return { endCm: (sign === 1 ? track.lengthCm : 0) - sign * SAFETY_MARGIN_CM }
    const signalCm = track.exitCm(signal)
    const locked = !trackside.releasedOverlaps.has(signal.id) || has('released-overlap-still-used')
    if (signal.overlapCm && locked && !has('overlap-never-valid')) {
      if (has('protection-at-signal')) return { signal, obstacleCm: signalCm, endCm: signalCm }
      const marginCm = has('protection-beyond-overlap') ? -SAFETY_MARGIN_CM : SAFETY_MARGIN_CM
      return { signal, obstacleCm: signalCm, endCm: this.clamp(signalCm + sign * (signal.overlapCm - marginCm)) }
    }
    return { signal, endCm: this.clamp(signalCm + sign * (has('passes-red-signal') ? 1 : -SAFETY_MARGIN_CM)) }
  }

  private obstacle(): Partial<TrainControl> {
    const { obstacleCm, endCm } = this.limit
    if (obstacleCm === undefined) {
      const overlap = this.has('overlap-default-when-absent') ? DEFAULT_BYTE : OVERLAP.invalid
      return { overlap, obstacleSection: NO_ID, obstacleOffsetCm: NO_OFFSET }
    }
    const position = this.position(this.has('obstacle-at-protection-point') ? endCm : obstacleCm)
    const overlap = this.has('obstacle-with-invalid-overlap') ? OVERLAP.invalid : OVERLAP.valid
    return { overlap, ...positionFieldsOf('obstacle', position) }
  }

  private points(): TrainControl['points'] {
    const order = this.has('points-reversed') ? -this.sign : this.sign
    return this.track.settings.points
      .map(({ id, toe, lies }) => ({ id, state: POINT_STATE[lies], atCm: this.track.distanceCm(toe) ?? NaN }))
      .filter(({ atCm }) => this.reaches(atCm, atCm))
      .sort((a, b) => order * (a.atCm - b.atCm))
      .slice(this.has('point-left-out') ? 1 : 0, 20)
  }

  private platformsAhead(): Platform[] {
    return this.track.settings.platforms.filter(
      ({ section }) => this.sign * (this.track.spanOf(section).fromCm - this.train.frontCm) > 0,
    )
  }

  private platforms(): Partial<TrainControl> {
    const { has, track, trackside, train } = this
    const within = track.settings.platforms.filter(({ section }) => {
      const { fromCm, toCm } = track.spanOf(section)
      const isLeft =
        has('platform-dropped-once-front-is-out') &&
        [fromCm, toCm].every((atCm) => this.sign * (train.frontCm - atCm) > 0)
      return this.reaches(fromCm, toCm) && !has('platforms-left-out') && !isLeft
    })
    const psdState = (id: number): number => {
      const state = trackside.psds.get(id) ?? 'closed'
      if (has('psd-inverted')) return state === 'notClosed' ? PSD_STATE.closed : PSD_STATE.notClosed
      return state === 'interlockReleased' && !this.context.profile.zc.psdInterlockRelease
        ? PSD_STATE.closed
        : PSD_STATE[state]
    }
    const button = (pressed: boolean): number => (pressed ? BUTTON.pressed : BUTTON.released)
    const isHidden = (platform: Platform): boolean => has('first-platform-only') && platform !== within[0]
    const shownPsd = (platform: Platform, id: number): number => {
      if (has('esb-opens-psd') && trackside.pressedEsbs.has(platform.esb ?? 0)) return PSD_STATE.notClosed
      return isHidden(platform) ? PSD_STATE.closed : psdState(id)
    }
    const isPressed = (platform: Platform, id: number): boolean =>
      (has('psd-presses-esb') && trackside.psds.get(platform.psd ?? 0) === 'notClosed') ||
      (has('one-esb-for-all') && trackside.pressedEsbs.size > 0) ||
      (!isHidden(platform) && trackside.pressedEsbs.has(id) !== has('esb-inverted'))
    const standsAt = track.platformIn(train.report.maxFrontSection)
    const turnback = Boolean(standsAt && trackside.pressedTurnbackButtons.has(standsAt.id))
    return {
      psds: within.flatMap((each) => (each.psd ? [{ id: each.psd, state: shownPsd(each, each.psd) }] : [])),
      esbs: within.flatMap((each) => (each.esb ? [{ id: each.esb, state: button(isPressed(each, each.esb)) }] : [])),
      turnbackButton: button(turnback && !has('turnback-button-ignored')),
    }
  }

  private stretches({ endCm }: Limit): Stretch[] {
    const { track, sign, startCm } = this
    return restrictionsWithin(this.trackside.desk.inForce, { track, sign, startCm, endCm }, this.has)
  }

  private restrictions(): TrainControl['restrictions'] {
    return this.stretches(this.limit)
      .slice(0, MAX_RESTRICTIONS)
      .map(({ fromCm, toCm, speedKmPerH }) => ({
        ...positionFieldsOf('from', this.position(fromCm)),
        ...positionFieldsOf('to', this.position(toCm)),
        reserved: 0,
        speedKmPerH,
      }))
  }

  private boundary(): Partial<TrainControl> {
    const { has, track, sign } = this
    const [boundary] = track.ahead(track.settings.boundaries, this.startCm, sign)
    const beyondCm = boundary ? sign * (this.limit.endCm - track.exitCm(boundary)) : -1
    const crossingDelayMs = has('neighbour-delay-left-out')
      ? 0
      : Math.min(10_000, this.trackside.neighbourDelayMs + 100)
    const nobody = !boundary && has('next-zc-at-line-end') ? 1 : NO_ID
    return {
      nextZcId: boundary && beyondCm >= 0 && !has('next-zc-left-out') ? boundary.nextZc : nobody,
      zcDelayMs: beyondCm > 0 || has('delay-without-boundary') ? crossingDelayMs : 0,
    }
  }

  private destination(): number {
    if (this.has('illegal-destination')) return 0
    if (!this.context.profile.zc.destinationAttribute && !this.has('destination-without-function')) return DEFAULT_BYTE
    const { endCm } = this.limit
    return this.track.isTurnbackTrack(endCm, endCm + 1) ? DESTINATION.turnback : DESTINATION.through
  }

  private signal(): Partial<TrainControl> {
    const { signalId } = this.train.report
    const known = this.track.settings.signals.find(({ id }) => id === signalId)
    const open = Boolean(known && this.trackside.isOpen(known, this.track)) !== this.has('aspect-inverted')
    const absent = this.has('aspect-without-signal') ? ASPECT.permissive : DEFAULT_BYTE
    return {
      signalId: this.has('signal-not-echoed') ? (this.limit.signal?.id ?? NO_ID) : signalId,
      signalAspect: known ? ASPECT[open ? 'permissive' : 'restrictive'] : absent,
    }
  }

  /** Whether any of a stretch lies within the authority. */
  private reaches(fromCm: number, toCm: number): boolean {
    return toCm >= Math.min(this.startCm, this.limit.endCm) && fromCm <= Math.max(this.startCm, this.limit.endCm)
  }

  private clamp(distanceCm: number): number {
    return Math.min(this.track.lengthCm, Math.max(0, distanceCm))
  }

  /** A joint is the start of one section and the end of another, and a ZC may name either. */
  private position(distanceCm: number): Position {
    if (distanceCm === 0 || !this.has('joints-as-section-ends')) return this.track.positionAt(distanceCm)
    const { section, offsetCm } = this.track.positionAt(distanceCm - 1)
    return { section, offsetCm: offsetCm + 1 }
  }
}

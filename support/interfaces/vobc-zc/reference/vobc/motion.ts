import type { Direction, Platform, Position } from '../../../../line/settings'
import type { TrainSettings } from '../../../../line/trains'
import type { Sign, Track } from '../../../../line/track'
import type { ValuesOf } from '../../../../wire/fields'
import {
  DEFAULT_BYTE,
  DIRECTION,
  type ENVELOPE_FIELDS,
  NO_ID,
  NO_OFFSET,
  STANDSTILL,
} from '../../../gal/messages/codes'

export const EMERGENCY_RATE_CM_PER_S2 = 120
const STOPPING_WINDOW_CM = 50
const POINTS = ['maxFront', 'minFront', 'maxRear', 'minRear'] as const
const POINT_KEYS = POINTS.map((point) => ({ point, section: `${point}Section`, offset: `${point}OffsetCm` }) as const)

/** `first` is the cab that leads after a reset. */
export type Cab = 'first' | 'second'
export type EnvelopePoint = (typeof POINTS)[number]

/** Where the train is and how it moves, on its track's scale. It decides nothing. */
export class Motion {
  /** Whether the VOBC knows the position. */
  located = true
  leadingCab: Cab = 'first'
  /** Towards the leading cab; negative while rolling back. */
  speedCmPerS = 0
  rolledBackCm = 0
  /** By how much the envelope has grown since the position was last known well. */
  driftCm = 0
  /** What is left of a run of a given length. */
  runLeftCm = Infinity
  private locatesAfterCm = Infinity
  private middleCm = 0
  private firstCabSign: Sign = 1

  constructor(
    readonly track: Track,
    readonly train: TrainSettings,
    private readonly positioningRunCm = 0,
  ) {
    this.place(train.places.start, train.direction)
  }

  get stopped(): boolean {
    return this.speedCmPerS === 0
  }

  /** The platform at which the whole train stands or runs. */
  get platform(): Platform | undefined {
    return this.track.settings.platforms.find(({ section }) => {
      const { fromCm, toCm } = this.track.spanOf(section)
      return this.middleCm - this.train.lengthCm / 2 >= fromCm && this.middleCm + this.train.lengthCm / 2 <= toCm
    })
  }

  get onMark(): boolean {
    return this.isOnMark(STOPPING_WINDOW_CM)
  }

  /** The mark is the train's `platform` place, and the middle of any other platform. */
  isOnMark(windowCm: number): boolean {
    const { platform, track, train } = this
    if (!platform || !this.located) return false
    const { fromCm, toCm } = track.spanOf(platform.section)
    const frontCm = train.places.platform?.section === platform.section && track.distanceCm(train.places.platform)
    const markCm = frontCm ? frontCm - (track.signOf(train.direction) * train.lengthCm) / 2 : (fromCm + toCm) / 2
    return Math.abs(this.middleCm - markCm) <= windowCm
  }

  get standstillCode(): number {
    if (!this.stopped) return STANDSTILL.moving
    return this.onMark ? STANDSTILL.stoppedOnMark : STANDSTILL.stoppedOffMark
  }

  place(front: Position, direction: Direction): void {
    const frontCm = this.track.distanceCm(front) ?? NaN
    const sign = this.track.signOf(direction)
    const middleCm = frontCm - (sign * this.train.lengthCm) / 2
    if (!this.fitsAt(middleCm)) throw new Error(`the train does not fit on track "${this.track.settings.name}" there`)
    this.middleCm = middleCm
    this.firstCabSign = this.leadingCab === 'first' ? sign : opposite(sign)
    this.located = this.positioningRunCm === 0
    this.locatesAfterCm = this.positioningRunCm || Infinity
    this.speedCmPerS = this.rolledBackCm = this.driftCm = 0
  }

  advance(elapsedMs: number, braking: boolean): void {
    const before = this.speedCmPerS
    const lostCmPerS = braking ? Math.min(Math.abs(before), (EMERGENCY_RATE_CM_PER_S2 * elapsedMs) / 1000) : 0
    this.speedCmPerS -= Math.sign(before) * lostCmPerS
    const runCm = Math.min(this.runLeftCm, ((before + this.speedCmPerS) * elapsedMs) / 2000)
    this.moveBy(runCm)
    this.runLeftCm -= runCm
    if (this.runLeftCm === 0) [this.speedCmPerS, this.runLeftCm] = [0, Infinity]
    this.locatesAfterCm -= runCm
    if (this.locatesAfterCm < 1) [this.located, this.locatesAfterCm] = [true, Infinity]
  }

  /** Towards the leading cab. */
  moveBy(runCm: number): void {
    const middleCm = this.middleCm + this.signOf() * runCm
    this.rolledBackCm = Math.max(0, this.rolledBackCm - runCm)
    if (this.fitsAt(middleCm)) this.middleCm = middleCm
    else this.speedCmPerS = 0
  }

  signOf(cab = this.leadingCab): Sign {
    return cab === 'first' ? this.firstCabSign : opposite(this.firstCabSign)
  }

  /** The estimated position of a cab. */
  frontCm(cab = this.leadingCab): number {
    return this.middleCm + (this.signOf(cab) * this.train.lengthCm) / 2
  }

  pointCm(point: EnvelopePoint, cab = this.leadingCab): number {
    const { lengthCm } = this.train
    const uncertaintyCm = this.train.uncertaintyCm + this.driftCm
    const aheadCm = (point.startsWith('max') ? uncertaintyCm : -uncertaintyCm) - (point.endsWith('Rear') ? lengthCm : 0)
    return Math.round(this.frontCm(cab) + this.signOf(cab) * aheadCm)
  }

  /** How far a place lies ahead of the maximum safe front. */
  aheadCm(placeCm: number, cab = this.leadingCab): number {
    return this.signOf(cab) * (placeCm - this.pointCm('maxFront', cab))
  }

  /** Direction and envelope as the messages give them: all default while the position is unknown. */
  location(cab = this.leadingCab): ValuesOf<typeof ENVELOPE_FIELDS> & { direction: number } {
    const direction = this.located ? DIRECTION[this.track.directionOf(this.signOf(cab))] : DEFAULT_BYTE
    const location = { direction } as ReturnType<typeof this.location>
    for (const { point, section, offset } of POINT_KEYS) {
      const position = this.located ? this.track.positionAt(this.pointCm(point, cab)) : undefined
      location[section] = position?.section ?? NO_ID
      location[offset] = position?.offsetCm ?? NO_OFFSET
    }
    return location
  }

  private fitsAt(middleCm: number): boolean {
    const reachCm = this.train.lengthCm / 2 + this.train.uncertaintyCm
    return this.track.holds(middleCm - reachCm) && this.track.holds(middleCm + reachCm)
  }
}

function opposite(sign: Sign): Sign {
  return sign === 1 ? -1 : 1
}

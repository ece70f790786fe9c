import type { Platform, Position } from '../../../../../line/settings'
import type { OnboardAtpSettings } from '../../../settings/onboard-atp'
import type { PlaceName } from '../../../../../line/trains'
import type { Sign, Track } from '../../../../../line/track'
import { required } from '../../../../../common/errors'
import { notRun } from '../../../../../tester/outcome'
import { Placement } from '../../../../gal/tester/placement'
import { MARGIN_CM } from '../authority'
import type { World } from '../../../../../tester/world'

export const kmPerH = (speedCmPerS: number): number => speedCmPerS * 0.036

export interface Stretch {
  fromCm: number
  toCm: number
}

export interface SpeedLimit extends Stretch {
  kind: 'line' | 'platform' | 'depot' | 'temporary' | 'train' | 'RM'
  kmPerH: number
}

export const SIDES = ['Left', 'Right'] as const
export type Side = (typeof SIDES)[number]

export const EVERYWHERE: Stretch = { fromCm: -Infinity, toCm: Infinity }

/** The declared line as a train facing one way meets it: every place is in centimetres that grow ahead of it. */
export class Course {
  readonly data: OnboardAtpSettings
  readonly track: Track
  readonly sign: Sign
  readonly trainLengthCm: number
  /** Scenarios add temporary ones. */
  limits: SpeedLimit[]
  readonly slopes: (Stretch & { risePerMille: number })[]
  readonly balises: { id: number; atCm: number; signal?: number }[]
  private readonly start: Placement

  constructor(
    private readonly world: World,
    readonly way: 'usual' | 'opposite' = 'usual',
  ) {
    const data = world.profile.onboardAtp ?? notRun('the profile has no vehicle and line data under "onboardAtp"')
    this.data = data
    const usual = Placement.at(world, 'start')
    this.start = way === 'usual' ? usual : usual.reversed()
    this.track = usual.track
    this.sign = this.start.sign
    this.trainLengthCm = usual.lengthCm
    this.limits = [
      { ...EVERYWHERE, kind: 'line', kmPerH: data.lineSpeedKmPerH },
      { ...EVERYWHERE, kind: 'train', kmPerH: data.vehicle.maxSpeedKmPerH },
      ...data.speedLimits.map(({ from, to, ...limit }) => ({ ...this.between(from, to), ...limit })),
    ]
    this.slopes = data.gradients.map(({ low, high, perMille }) => ({
      ...this.between(low, high),
      risePerMille: Math.sign(this.cmOf(high) - this.cmOf(low)) * perMille,
    }))
    this.balises = data.balises.map(({ at, ...rest }) => ({ ...rest, atCm: this.cmOf(at) }))
    this.balises.sort((a, b) => a.atCm - b.atCm)
  }

  /** Where the CBTC area ends, if a train facing this way leaves it. */
  get exitCm(): number | undefined {
    const { areaExit } = this.data
    const { track } = this
    return areaExit && track.signOf(areaExit.faces) === this.sign ? this.convert(track.exitCm(areaExit)) : undefined
  }

  /** The front of a train whose rear is at the beginning of the track. */
  get firstFrontCm(): number {
    return Math.min(0, this.convert(this.track.lengthCm)) + this.trainLengthCm + this.start.uncertaintyCm
  }

  /** The platform of the train's `platform` place. */
  get station(): { platform: Platform; markCm: number; entryCm: number; exitCm: number; sides: readonly Side[] } {
    const { track, sign } = this
    const onMark = Placement.at(this.world, 'platform')
    // Facing the other way, the train stands at the same platform doors.
    const markCm = this.convert((onMark.sign === sign ? onMark : onMark.reversed()).frontCm)
    const { section } = track.positionAt(this.convert(markCm - 1))
    const platform = track.platformIn(section) ?? notRun('the place "platform" is at no platform')
    const { entryCm, exitCm } = track.endsOf(section, sign)
    const side = (platform.psdSide === 'left') === (sign === 1) ? 'Left' : 'Right'
    const sides = platform.secondPsd ? SIDES : ([side] as const)
    return { platform, markCm, entryCm: this.convert(entryCm), exitCm: this.convert(exitCm), sides }
  }

  /** From the track's scale to this one, or back. */
  convert(placeCm: number): number {
    return this.sign * placeCm
  }

  cmOf(place: Position): number {
    return this.convert(required(this.track.distanceCm(place), 'a place on the track'))
  }

  declaredCm(key: 'openLine' | 'entry'): number {
    return this.cmOf(this.data[key] ?? notRun(`the profile has no "onboardAtp.${key}"`))
  }

  placeCm(name: PlaceName): number {
    return this.convert(Placement.at(this.world, name).frontCm)
  }

  placementAt(frontCm: number): Placement {
    return this.start.movedTo(Math.round(this.convert(frontCm)))
  }

  /** The signals that face the train from a place on, nearest first. */
  signalsFrom(placeCm: number): { id: number; atCm: number; overlapCm: number }[] {
    const { track } = this
    return track.ahead(track.settings.signals, this.convert(placeCm), this.sign).map((signal) => ({
      id: signal.id,
      atCm: this.convert(track.exitCm(signal)),
      overlapCm: signal.overlapCm ?? 0,
    }))
  }

  boundaryAfterCm(placeCm: number): number | undefined {
    const { track } = this
    const [boundary] = track.ahead(track.settings.boundaries, this.convert(placeCm), this.sign)
    return boundary && this.convert(track.exitCm(boundary))
  }

  /** Where the front is as each balise ahead is read. */
  balisesAhead(frontCm: number): { readAtCm: number; signal?: number }[] {
    return this.balises
      .map(({ atCm, signal }) => ({ readAtCm: atCm + this.data.vehicle.antennaCm, signal }))
      .filter(({ readAtCm }) => readAtCm > frontCm)
  }

  /** From the first signal with a balise that another signal follows, to that other one. */
  get intermittentBlock(): { readAtCm: number; signalId: number; endCm: number; stopCm: number } {
    for (const { readAtCm, signal } of this.balisesAhead(-Infinity)) {
      const [own, next] = this.signalsFrom(readAtCm - this.data.vehicle.antennaCm)
      if (own && next && own.id === signal)
        return { readAtCm, signalId: own.id, stopCm: next.atCm, endCm: next.atCm + next.overlapCm }
    }
    return notRun('the profile has no balise of a signal that another signal follows, under "onboardAtp.balises"')
  }

  /** How far an authority can reach from a place: to the end of the track, of the ZC's area or of the CBTC area. */
  reachCm(placeCm: number): number {
    const ends = [Math.max(0, this.convert(this.track.lengthCm)), this.boundaryAfterCm(placeCm), this.exitCm]
    return Math.min(...ends.map((endCm) => (endCm !== undefined && endCm > placeCm ? endCm : Infinity))) - MARGIN_CM
  }

  /** RM has a limit of its own. */
  setRestricted(restricted: boolean): void {
    this.limits = this.limits.filter(({ kind }) => kind !== 'RM')
    if (restricted) this.limits.push({ ...EVERYWHERE, kind: 'RM', kmPerH: this.data.restrictedSpeedKmPerH })
  }

  /** The mean under the train, whose mass is spread evenly. */
  risePerMille(frontCm: number): number {
    const rearCm = frontCm - this.trainLengthCm
    return this.slopes.reduce((sum, { fromCm, toCm, risePerMille }) => {
      const underCm = Math.max(0, Math.min(frontCm, toCm) - Math.max(rearCm, fromCm))
      return sum + (risePerMille * underCm) / this.trainLengthCm
    }, 0)
  }

  /** The lowest limit of any stretch that a part of the train is in. */
  limitAt(frontCm: number): SpeedLimit {
    return this.limits
      .filter(({ fromCm, toCm }) => frontCm >= fromCm && frontCm - this.trainLengthCm <= toCm)
      .reduce((lowest, limit) => (limit.kmPerH < lowest.kmPerH ? limit : lowest))
  }

  /** How far full traction takes to reach a speed on level track. */
  runUpCm(speedKmPerH: number): number {
    return (speedKmPerH / kmPerH(1)) ** 2 / (2 * this.data.vehicle.accelerationCmPerS2)
  }

  private between(one: Position, other: Position): Stretch {
    const ends = [this.cmOf(one), this.cmOf(other)]
    return { fromCm: Math.min(...ends), toCm: Math.max(...ends) }
  }
}

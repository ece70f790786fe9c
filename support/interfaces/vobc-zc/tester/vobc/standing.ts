import type { Signal } from '../../../../line/settings'
import type { Sign, Track } from '../../../../line/track'
import type { PositionReport } from '../../messages/from-vobc'

/** Where a position report puts the train, on its track's scale. */
export class Standing {
  /** Where the envelope points, whatever the report calls it. */
  readonly sign: Sign

  private constructor(
    readonly track: Track,
    readonly maxFrontCm: number,
    readonly minFrontCm: number,
    readonly minRearCm: number,
  ) {
    this.sign = maxFrontCm >= minRearCm ? 1 : -1
  }

  /** Nothing for a default position, or one that is not on this track. */
  static of(track: Track, report: PositionReport): Standing | undefined {
    const [maxFrontCm, minFrontCm, minRearCm] = (['maxFront', 'minFront', 'minRear'] as const).map((point) =>
      track.distanceIn(report, point),
    )
    if (maxFrontCm === undefined || minFrontCm === undefined || minRearCm === undefined) return undefined
    return new Standing(track, maxFrontCm, minFrontCm, minRearCm)
  }

  /** The best estimate of the true front. */
  get frontCm(): number {
    return (this.maxFrontCm + this.minFrontCm) / 2
  }

  get signalsAhead(): Signal[] {
    return this.track.ahead(this.track.settings.signals, this.maxFrontCm, this.sign)
  }

  get isOnTurnbackTrack(): boolean {
    return this.track.isTurnbackTrack(this.maxFrontCm, this.minRearCm)
  }

  /** How far a place lies beyond a point of the train, by default its maximum safe front. */
  aheadCm(placeCm: number, ofCm = this.maxFrontCm): number {
    return this.sign * (placeCm - ofCm)
  }

  /** The first of these places that lies more than so far ahead. */
  nearest(placesCm: number[], leastCm: number): number | undefined {
    return placesCm.filter((placeCm) => this.aheadCm(placeCm) > leastCm).sort((a, b) => this.aheadCm(a, b))[0]
  }

  /** The place that far beyond the maximum safe front. */
  beyond(distanceCm: number): number {
    return this.maxFrontCm + this.sign * distanceCm
  }
}

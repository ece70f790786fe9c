import type { Signal } from '../../../line/settings'
import type { PlaceName, TrainSettings } from '../../../line/trains'
import { type Sign, Track } from '../../../line/track'
import { required } from '../../../common/errors'
import type { ValuesOf } from '../../../wire/fields'
import { DIRECTION, type ENVELOPE_FIELDS, NO_ID } from '../messages/codes'
import { notRun } from '../../../tester/outcome'
import type { World } from '../../../tester/world'

export type Envelope = ValuesOf<typeof ENVELOPE_FIELDS>
export type EnvelopePoint = 'maxFront' | 'minFront' | 'maxRear' | 'minRear'

/** Where a train that the suite plays stands, on its track's scale. */
export class Placement {
  private knownEnvelope?: Envelope

  constructor(
    readonly track: Track,
    readonly frontCm: number,
    readonly sign: Sign,
    readonly lengthCm: number,
    readonly uncertaintyCm: number,
  ) {}

  static at(world: World, name: PlaceName, train: TrainSettings = world.train): Placement {
    const place = train.places[name] ?? notRun(`the profile gives the train no place "${name}"`)
    const track = Track.named(world.profile.line, train.track)
    const frontCm = required(track.distanceCm(place), `the place "${name}"`)
    return new Placement(track, frontCm, track.signOf(train.direction), train.lengthCm, train.uncertaintyCm)
  }

  get directionCode(): number {
    return DIRECTION[this.track.directionOf(this.sign)]
  }

  get fitsTrack(): boolean {
    return this.track.holds(this.pointCm('maxFront')) && this.track.holds(this.pointCm('minRear'))
  }

  /** The nearest signal ahead that faces the train. */
  get signalId(): number {
    return this.track.ahead(this.track.settings.signals, this.pointCm('maxFront'), this.sign)[0]?.id ?? NO_ID
  }

  /** The sections under its body, rearmost first. */
  get sections(): number[] {
    const sections = this.track.sectionsBetween(this.frontCm, this.frontCm - this.sign * this.lengthCm)
    return this.sign === 1 ? sections : sections.reverse()
  }

  /** The signals that it passes on its way to a place. */
  signalsBefore(atCm: number): Signal[] {
    const { track, sign } = this
    return track
      .ahead(track.settings.signals, this.pointCm('maxFront'), sign)
      .filter((signal) => sign * (atCm - track.exitCm(signal)) > 0)
  }

  get envelope(): Envelope {
    if (this.knownEnvelope) return this.knownEnvelope
    const entries = (['maxFront', 'minFront', 'maxRear', 'minRear'] as const).flatMap((point) => {
      const { section, offsetCm } = this.track.positionAt(this.pointCm(point))
      return [
        [`${point}Section`, section],
        [`${point}OffsetCm`, offsetCm],
      ]
    })
    return (this.knownEnvelope = Object.freeze(Object.fromEntries(entries) as Envelope))
  }

  pointCm(point: EnvelopePoint): number {
    const behindCm = point.endsWith('Rear') ? this.lengthCm : 0
    return this.frontCm + this.sign * ((point.startsWith('max') ? this.uncertaintyCm : -this.uncertaintyCm) - behindCm)
  }

  movedTo(frontCm: number, lengthCm = this.lengthCm): Placement {
    return new Placement(this.track, frontCm, this.sign, lengthCm, this.uncertaintyCm)
  }

  /** The same train as its other cab sees it. */
  reversed(): Placement {
    const sign = this.sign === 1 ? -1 : 1
    return new Placement(this.track, this.frontCm - this.sign * this.lengthCm, sign, this.lengthCm, this.uncertaintyCm)
  }
}

import type { Signal } from '../../../line/settings'
import type { PlaceName, TrainSettings } from '../../../line/trains'
import { positionFieldsOf, type Section, type Sign, Track } from '../../../line/track'
import { required } from '../../../common/errors'
import type { ValuesOf } from '../../../wire/fields'
import { DIRECTION, type ENVELOPE_FIELDS, NO_ID } from '../messages/codes'
import { notRun } from '../../../tester/outcome'
import type { World } from '../../../tester/world'

export type Envelope = ValuesOf<typeof ENVELOPE_FIELDS>
const ENVELOPE_POINTS = ['maxFront', 'minFront', 'maxRear', 'minRear'] as const
export type EnvelopePoint = (typeof ENVELOPE_POINTS)[number]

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

  /** Those that face the train, nearest first. */
  get signalsAhead(): Signal[] {
    return this.track.ahead(this.track.settings.signals, this.pointCm('maxFront'), this.sign)
  }

  get signalId(): number {
    return this.signalsAhead[0]?.id ?? NO_ID
  }

  /** Nearest first. */
  get sectionsAhead(): Section[] {
    const { track, sign } = this
    return track.sectionsAlong(sign).filter(({ entryCm }) => sign * (entryCm - this.pointCm('maxFront')) > 0)
  }

  /** The sections under its body, rearmost first. */
  get sections(): number[] {
    const sections = this.track.sectionsBetween(this.frontCm, this.frontCm - this.sign * this.lengthCm)
    return this.sign === 1 ? sections : sections.reverse()
  }

  /** The signals that it passes on its way to a place. */
  signalsBefore(atCm: number): Signal[] {
    return this.signalsAhead.filter((signal) => this.sign * (atCm - this.track.exitCm(signal)) > 0)
  }

  get envelope(): Envelope {
    const fieldsOf = (point: EnvelopePoint): object =>
      positionFieldsOf(point, this.track.positionAt(this.pointCm(point)))
    return (this.knownEnvelope ??= Object.freeze(Object.assign({}, ...ENVELOPE_POINTS.map(fieldsOf)) as Envelope))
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

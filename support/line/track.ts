import { required } from '../common/errors'
import type { Direction, LineSettings, Platform, Position, TrackSettings } from './settings'

/** +1 for a movement towards growing offsets, -1 for the other way. */
export type Sign = 1 | -1

/** The end of a section that a train running one way comes to last. */
interface SectionExit {
  section: number
  faces: Direction
}

/** A section as a movement one way meets it. */
export interface Section {
  id: number
  entryCm: number
  exitCm: number
}

/** A position as the messages have it, in two fields. */
export type PositionFields<Key extends string> = Record<`${Key}Section` | `${Key}OffsetCm`, number>

export function positionFieldsOf<Key extends string>(key: Key, { section, offsetCm }: Position): PositionFields<Key> {
  return { [`${key}Section`]: section, [`${key}OffsetCm`]: offsetCm } as PositionFields<Key>
}

/** Turns the sections of one track into a single scale of centimetres, from the start of the first. */
export class Track {
  readonly lengthCm: number
  private readonly spans = new Map<number, { fromCm: number; toCm: number; turnback: boolean }>()

  constructor(readonly settings: TrackSettings) {
    let fromCm = 0
    for (const { id, lengthCm, turnback } of settings.sections) {
      this.spans.set(id, { fromCm, toCm: (fromCm += lengthCm), turnback })
    }
    this.lengthCm = fromCm
  }

  static named(line: LineSettings | undefined, name: string): Track {
    const settings = line?.tracks.find((track) => track.name === name)
    return new Track(required(settings, `track "${name}"`))
  }

  hasSection(id: number): boolean {
    return this.spans.has(id)
  }

  spanOf(section: number): { fromCm: number; toCm: number } {
    return required(this.spans.get(section), `section ${section}`)
  }

  /** Where a movement enters a section, and where it leaves it. */
  endsOf(section: number, sign: Sign): { entryCm: number; exitCm: number } {
    const { fromCm, toCm } = this.spanOf(section)
    return sign === 1 ? { entryCm: fromCm, exitCm: toCm } : { entryCm: toCm, exitCm: fromCm }
  }

  platformIn(section: number | undefined): Platform | undefined {
    return this.settings.platforms.find((platform) => platform.section === section)
  }

  holds(distanceCm: number): boolean {
    return distanceCm >= 0 && distanceCm <= this.lengthCm
  }

  /** Nothing for a position that is not on this track. */
  distanceCm({ section, offsetCm }: Position): number | undefined {
    const span = this.spans.get(section)
    return span && span.fromCm + offsetCm <= span.toCm ? span.fromCm + offsetCm : undefined
  }

  /** The same for a position that a message gives in two fields, such as `maxFrontSection` and `maxFrontOffsetCm`. */
  distanceIn<Key extends string>(values: NoInfer<PositionFields<Key>>, key: Key): number | undefined {
    return this.distanceCm({ section: values[`${key}Section`], offsetCm: values[`${key}OffsetCm`] })
  }

  /** A joint counts as offset 0 of the later section. */
  positionAt(distanceCm: number): Position {
    for (const [section, { fromCm, toCm }] of this.spans) {
      const inside = distanceCm >= fromCm && (distanceCm < toCm || (distanceCm === toCm && toCm === this.lengthCm))
      if (inside) return { section, offsetCm: Math.round(distanceCm - fromCm) }
    }
    throw new Error(`${distanceCm} cm is not on track "${this.settings.name}"`)
  }

  signOf(direction: Direction): Sign {
    return direction === this.settings.ascending ? 1 : -1
  }

  directionOf(sign: Sign): Direction {
    return this.signOf('up') === sign ? 'up' : 'down'
  }

  /** Where a signal or a boundary stands. */
  exitCm({ section, faces }: SectionExit): number {
    return this.endsOf(section, this.signOf(faces)).exitCm
  }

  /** The signals or boundaries that a movement from a place meets, nearest first. */
  ahead<Item extends SectionExit>(items: readonly Item[], fromCm: number, sign: Sign): Item[] {
    return items
      .filter((item) => this.signOf(item.faces) === sign && sign * (this.exitCm(item) - fromCm) >= 0)
      .sort((a, b) => sign * (this.exitCm(a) - this.exitCm(b)))
  }

  /** The sections that a stretch has more than a joint in common with, in the order of the track. */
  sectionsBetween(oneCm: number, otherCm: number): number[] {
    const [lowCm, highCm] = [Math.min(oneCm, otherCm), Math.max(oneCm, otherCm)]
    return [...this.spans].filter(([, { fromCm, toCm }]) => toCm > lowCm && fromCm < highCm).map(([id]) => id)
  }

  sectionsAlong(sign: Sign): Section[] {
    const sections = this.settings.sections.map(({ id }) => ({ id, ...this.endsOf(id, sign) }))
    return sign === 1 ? sections : sections.reverse()
  }

  isTurnbackTrack(oneCm: number, otherCm: number): boolean {
    return this.sectionsBetween(oneCm, otherCm).every((id) => this.spans.get(id)?.turnback)
  }
}

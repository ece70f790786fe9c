import { z } from 'zod'
import { choice, type Complain, flag, identifier, lengthCm, settings, text } from '../common/settings'
import { hex } from '../common/text'

export const direction = choice(['up', 'down'])
export type Direction = z.output<typeof direction>

export const position = settings({ section: identifier, offsetCm: lengthCm() })
export type Position = z.output<typeof position>

const section = settings({
  id: identifier,
  lengthCm: lengthCm(1),
  turnback: flag.default(false),
  /** A train whose maximum safe front is here sends control messages to the CI. */
  ciCommunication: flag.default(false),
})

/** It stands where a train running the way it `faces` leaves `section`. */
const signal = settings({
  id: identifier,
  section: identifier,
  faces: direction,
  /** The length of the overlap beyond it, for a route that ends here. */
  overlapCm: lengthCm(1).optional(),
  /** Whether the route from it is set when a scenario begins. */
  routeSet: flag.default(false),
})
export type Signal = z.output<typeof signal>

const point = settings({ id: identifier, toe: position, lies: choice(['normal', 'reverse']) })

const platform = settings({
  id: identifier,
  section: identifier,
  psd: identifier.optional(),
  /** Where `psd` is, looking towards growing offsets. */
  psdSide: choice(['left', 'right']).default('left'),
  /** The doors of the other side, where both sides have them. */
  secondPsd: identifier.optional(),
  /** Which of the platform's two stop points the trains use. */
  stopPoint: choice([1, 2]).default(1),
  esb: identifier.optional(),
  unattendedTurnback: flag.default(false),
})
export type Platform = z.output<typeof platform>

/** A train running the way it `faces` enters the area of `nextZc` as it leaves `section`. */
const boundary = settings({ section: identifier, faces: direction, nextZc: identifier })

const track = settings({
  name: text,
  /** The operating direction in which offsets grow, and in which the sections are listed. */
  ascending: direction.default('up'),
  sections: z.array(section).min(1),
  signals: z.array(signal).default([]),
  points: z.array(point).default([]),
  platforms: z.array(platform).default([]),
  boundaries: z.array(boundary).default([]),
})
export type TrackSettings = z.output<typeof track>

export const lineSettings = settings({
  tracks: z.array(track).min(1),
  /** A section that is neither in the device's data nor in an area it shares with a neighbour. */
  foreignSection: identifier.optional(),
})
export type LineSettings = z.output<typeof lineSettings>

export function checkPosition(
  track: TrackSettings,
  place: Position,
  path: (string | number)[],
  complain: Complain,
): void {
  const found = track.sections.find(({ id }) => id === place.section)
  if (!found) complain(path, `track "${track.name}" has no section ${hex(place.section, 4)}`)
  else if (place.offsetCm > found.lengthCm) complain(path, `the offset lies beyond the section's ${found.lengthCm} cm`)
}

export function checkLine(line: LineSettings, complain: Complain): void {
  const sectionIds = new Set<number>()
  line.tracks.forEach((track, index) => {
    const path = ['line', 'tracks', index]
    if (line.tracks.findIndex(({ name }) => name === track.name) < index) complain(path, 'this name is used twice')
    track.sections.forEach(({ id }, item) => {
      if (sectionIds.has(id)) complain([...path, 'sections', item], `section ${hex(id, 4)} is listed twice`)
      sectionIds.add(id)
    })
    for (const kind of ['signals', 'platforms', 'boundaries'] as const) {
      track[kind].forEach(({ section }, item) =>
        checkPosition(track, { section, offsetCm: 0 }, [...path, kind, item], complain),
      )
    }
    track.points.forEach(({ toe }, item) => checkPosition(track, toe, [...path, 'points', item], complain))
  })
  if (line.foreignSection && sectionIds.has(line.foreignSection)) {
    complain(['line', 'foreignSection'], 'this section is on one of the tracks')
  }
}

import type { z } from 'zod'
import { type Complain, flag, identifier, integer, lengthCm, settings, text } from '../common/settings'
import { hex, suggestion } from '../common/text'
import { Track } from './track'
import { checkPosition, direction, type LineSettings, position } from './settings'

/** Where the train's front stands. */
const places = settings({
  start: position,
  turnback: position.optional(),
  platform: position.optional(),
  nearBoundary: position.optional(),
})
export type PlaceName = keyof z.output<typeof places>

export const trainSettings = settings({
  id: identifier,
  /** The VOBC at the other end, where the two ends use separate connections. */
  rearId: identifier.optional(),
  /** The number of the rolling stock unit, which the ATS link carries. */
  unit: integer(1, 999).optional(),
  track: text,
  direction,
  lengthCm: lengthCm(1000, 50_000),
  cars: integer(1, 31).default(6),
  overhangCm: lengthCm(1, 1000).default(300),
  rollbackCm: lengthCm(1, 5000).default(500),
  /** How far the true front may lie from the estimated one, either way. */
  uncertaintyCm: lengthCm(0, 5000).default(50),
  /** Report RM at interlocking level until the first authority comes, instead of CM at CBTC level. */
  upgradesFromRm: flag.default(false),
  places,
})
export type TrainSettings = z.output<typeof trainSettings>

export function checkTrains(trains: TrainSettings[], line: LineSettings | undefined, complain: Complain): void {
  const ids = new Set<number>()
  trains.forEach((train, index) => {
    const path = ['trains', index]
    for (const id of train.rearId ? [train.id, train.rearId] : [train.id]) {
      if (ids.has(id)) complain(path, `the id ${hex(id, 4)} is used twice`)
      ids.add(id)
    }
    const track = line?.tracks.find(({ name }) => name === train.track)
    if (!track) {
      const hint = suggestion(train.track, line?.tracks.map(({ name }) => name) ?? [])
      return complain([...path, 'track'], `the line has no track "${train.track}".${hint}`)
    }
    if (trains.findIndex((other) => other.track === train.track) < index) {
      complain([...path, 'track'], 'trains run side by side, so each needs a track of its own')
    }
    checkPlaces(train, new Track(track), [...path, 'places'], complain)
  })
}

function checkPlaces(train: TrainSettings, track: Track, path: (string | number)[], complain: Complain): void {
  const { uncertaintyCm } = train
  const sign = track.signOf(train.direction)
  for (const [name, place] of Object.entries(train.places)) {
    checkPosition(track.settings, place, [...path, name], complain)
    const frontCm = track.distanceCm(place)
    if (frontCm === undefined) continue
    const [headCm, tailCm] = [frontCm + sign * uncertaintyCm, frontCm - sign * (train.lengthCm + uncertaintyCm)]
    if (!track.holds(headCm) || !track.holds(tailCm)) {
      complain([...path, name], 'a train with its front here reaches beyond the end of the track')
    } else if (name === 'turnback' && !track.isTurnbackTrack(headCm, tailCm)) {
      complain([...path, name], 'a train with its front here is not wholly on sections marked "turnback: true"')
    }
  }
}

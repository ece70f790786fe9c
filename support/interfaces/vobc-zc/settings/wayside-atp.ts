import { z } from 'zod'
import { choice, type Complain, durationMs, flag, identifier, lengthCm, settings, text } from '../../../common/settings'
import { hex, suggestion } from '../../../common/text'
import { Track } from '../../../line/track'
import { checkPosition, direction, position } from '../../../line/settings'
import type { Profile } from '../../../bench/profile/profile'

/** Where the front of a train stands, on any track. */
const STAND = { track: text, direction, start: position }
export type Stand = z.output<z.ZodObject<typeof STAND>>

/** What the scenarios of T/CAMET 04018.1 need of a wayside ATP. Its further trains are built like the first. */
export const waysideAtpSettings = settings({
  trainAhead: settings({ id: identifier, start: position, moveUpCm: lengthCm(100).default(2000) }).optional(),
  /** A place for the first train where another vehicle could stand ahead of it in the same section. */
  unscreened: position.optional(),
  /** A place for the first train in the other direction, where the ZC gives it an authority. */
  otherWay: settings(STAND).optional(),
  bufferStop: settings({ ...STAND, at: position }).optional(),
  /** Queues of trains: the first of each stands at `start`, and each further one `spacing` behind. */
  fleet: z.array(settings({ ...STAND, spacingCm: lengthCm(1), ids: z.array(identifier).min(1) })).default([]),
  holdClosesSignal: flag.default(true),
  restrictionsAfterRestart: choice(['stored', 'initial']).default('stored'),
  interlockingTimeoutMs: durationMs().optional(),
  neighbourTimeoutMs: durationMs().optional(),
})
export type WaysideAtpSettings = z.output<typeof waysideAtpSettings>

type Path = (string | number)[]

export function checkWaysideAtp({ waysideAtp, trains, line, rack }: Profile, complain: Complain): void {
  const { trainAhead, unscreened, otherWay, bufferStop, fleet } = waysideAtp
  const [first] = trains
  if (!first || !line?.tracks.some(({ name }) => name === first.track)) return
  const refuse = (path: Path, cause: string): number => {
    complain(['waysideAtp', ...path], cause)
    return NaN
  }
  const { screeningRunCm = 0 } = rack
  const during = screeningRunCm > 0 ? ', counting "rack.screeningRun"' : ''
  const envelopeCm = first.lengthCm + 2 * first.uncertaintyCm

  /** How far along its track a place lies in the train's direction, if the given stretches beside it fit too. */
  const along = (stand: Stand, path: Path, aheadCm: number, behindCm: number): number => {
    const found = line.tracks.find(({ name }) => name === stand.track)
    const names = line.tracks.map(({ name }) => name)
    if (!found) return refuse(path, `the line has no track "${stand.track}".${suggestion(stand.track, names)}`)
    checkPosition(found, stand.start, path, refuse)
    const track = new Track(found)
    const [atCm, sign] = [track.distanceCm(stand.start), track.signOf(stand.direction)]
    if (atCm === undefined) return NaN
    const fits = track.holds(atCm + sign * aheadCm) && track.holds(atCm - sign * behindCm)
    return fits ? sign * atCm : refuse(path, `a train here reaches beyond the end of the track${during}`)
  }
  const frontOf = (stand: Stand, path: Path, queueCm = 0): number =>
    along(stand, path, first.uncertaintyCm, first.lengthCm + first.uncertaintyCm + queueCm + screeningRunCm)
  const home = { ...first, start: first.places.start }

  if (unscreened) frontOf({ ...home, start: unscreened }, ['unscreened'])
  if (trainAhead) {
    const { id, start } = trainAhead
    if (id === first.id || id === first.rearId) refuse(['trainAhead', 'id'], "this is the first train's id")
    const track = Track.named(line, first.track)
    const homeCm = track.signOf(first.direction) * (track.distanceCm(home.start) ?? NaN)
    if (frontOf({ ...home, start }, ['trainAhead', 'start']) - envelopeCm - screeningRunCm <= homeCm)
      refuse(['trainAhead', 'start'], `this is not wholly ahead of the first train${during}`)
  }
  if (otherWay) {
    frontOf(otherWay, ['otherWay'])
    if (otherWay.direction === first.direction) refuse(['otherWay', 'direction'], "this is the first train's direction")
    if (otherWay.track !== first.track && trains.some(({ track }) => track === otherWay.track))
      refuse(['otherWay', 'track'], 'a further train runs scenarios on this track meanwhile')
  }
  if (bufferStop) {
    const frontCm = frontOf(bufferStop, ['bufferStop'])
    if (!Number.isNaN(frontCm) && along({ ...bufferStop, start: bufferStop.at }, ['bufferStop', 'at'], 0, 0) <= frontCm)
      refuse(['bufferStop', 'at'], 'this is not ahead of "start"')
  }
  const fleetIds = new Set<number>()
  fleet.forEach((queue, index) => {
    // The fleet runs alone, so it may use the ids of the other trains.
    for (const id of queue.ids) {
      if (fleetIds.has(id)) refuse(['fleet', index, 'ids'], `the id ${hex(id, 4)} is used twice`)
      fleetIds.add(id)
    }
    if (queue.spacingCm <= envelopeCm + screeningRunCm)
      refuse(['fleet', index, 'spacing'], `the trains would overlap${during}`)
    frontOf(queue, ['fleet', index], (queue.ids.length - 1) * queue.spacingCm)
  })
}

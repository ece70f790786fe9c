import type { Operation } from '../../../../support/bench/control/operation'
import * as wayside from '../../../../support/interfaces/gal/operations/wayside'
import * as atp from '../../../../support/interfaces/gal/operations/wayside-atp'
import { along } from '../../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { covers, type Extent } from '../../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import { ZC_INVARIANTS } from '../../../../support/interfaces/vobc-zc/tester/zc/invariants'
import { givenTo } from '../../../../support/interfaces/vobc-zc/tester/zc/outlook'
import * as picture from '../../../../support/interfaces/vobc-zc/tester/zc/picture'
import { type PlayedTrain, playedTrains, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import type { Section } from '../../../../support/line/track'
import { defineTerms } from '../../../../support/vocabulary'
import type { Move, MoveTerm } from '../../../../support/vocabulary/walk-terms'

/** What the bench can do to the line, and when. */

const MOST_OBSTRUCTIONS = 2
const MOST_STRETCHES = 3
const ROOM_BEYOND_RUN_CM = 3000

export const sets = (control: string, value: string, ...traits: string[]): Required<Move> => ({
  steps: `When the bench sets "${control}" to ${value}`,
  traits: [value, ...traits.map((trait) => `${value} ${trait}`)],
})

/** For a change that may cost the authority, which the next move would bring back. */
export const lasting = (move: Move): Move => ({ ...move, steps: `${move.steps}\nAnd the answer time passes` })

/** The moves that take away each thing that the bench has put in the way, routes aside. */
export function removals({ world, located }: PlayedTrain): Required<Move>[] {
  const { unusual } = picture
  const trains = world.once(playedTrains).flatMap((each) => each.located.sections)
  const links = unusual(world, atp.SET_WAYSIDE_LINK, 'peer', 'restored')
  return [
    ...unusual(world, atp.SET_BLOCKING, 'section', 'unblocked').map(({ section }) =>
      sets(`blocking of section ${section}`, 'unblocked'),
    ),
    ...unusual(world, atp.SET_SECTION_LOCK, 'section', 'locked').map(({ section }) =>
      sets(`locking of section ${section}`, 'locked'),
    ),
    ...unusual(world, atp.SET_POINT_DETECTION, 'point', 'restored').map(({ point }) =>
      sets(`detection of point ${point}`, 'restored'),
    ),
    ...unusual(world, atp.SET_HOLD, 'platform', 'cancelled').map(({ platform }) =>
      sets(`hold at platform ${platform}`, 'cancelled'),
    ),
    ...unusual(world, atp.SET_OCCUPANCY, 'section', 'clear')
      .filter(({ section }) => located.sectionsAhead.some(({ id }) => id === section) && !trains.includes(section))
      .map(({ section }) => sets(`unequipped train in section ${section}`, 'gone')),
    ...links.map(({ peer }) => sets(`link with the ${peer}`, 'restored')),
  ]
}

/** Whether the train could stop for something there. */
const isOutOfReach = (train: PlayedTrain, atCm: number): boolean =>
  train.movement.speedCmPerS === 0 || along(train, atCm) >= along(train, train.goalCm ?? atCm) + ROOM_BEYOND_RUN_CM

const obstructing = (
  needs: MoveTerm<PlayedTrain>['needs'],
  options: (train: PlayedTrain, extent: Extent) => Move[],
  weight = 1,
): MoveTerm<PlayedTrain> => ({
  needs,
  weight,
  options(train) {
    const given = givenTo(train)
    const isFree = removals(train).length < MOST_OBSTRUCTIONS
    return given && isFree ? options(train, given.extent) : []
  },
})

/** Where a place lies in an authority, in words that hold on any line. */
function whereIn(train: PlayedTrain, { endCm, obstacleCm }: Extent, { id, entryCm, exitCm }: Section): string {
  if (entryCm === obstacleCm) return 'in the overlap'
  if (id === train.located.sectionsAhead[0]?.id) return 'next to the train'
  return along(train, exitCm) >= along(train, endCm) ? 'at the end' : `in section ${id}`
}

/** Those of its own area that the authority enters, and that no train stands in. */
function sectionsIn(train: PlayedTrain, extent: Extent): (Section & { where: string })[] {
  const { world, located } = train
  const { track, frontCm, sign } = located
  const [boundary] = track.ahead(track.settings.boundaries, located.pointCm('minRear'), sign)
  const endCm = Math.min(along(train, extent.endCm), boundary ? along(train, track.exitCm(boundary)) : Infinity)
  const taken = world.once(playedTrains).flatMap((each) => each.located.sections)
  return located.sectionsAhead
    .filter(({ id, entryCm }) => along(train, entryCm) < endCm && isOutOfReach(train, entryCm) && !taken.includes(id))
    .filter(({ entryCm }) => sign * (entryCm - frontCm) > located.uncertaintyCm + world.train.overhangCm)
    .map((section) => ({ ...section, where: whereIn(train, extent, section) }))
}

/** The overlap is worked out apart from the route, so it comes first where there is one. */
function sectionsToObstruct(
  train: PlayedTrain,
  extent: Extent,
  operation: Operation<{ section: number }>,
): ReturnType<typeof sectionsIn> {
  const sections = sectionsIn(train, extent)
  const isUntried = ({ id }: Section): boolean =>
    !train.world.bench.of(operation).some(({ params }) => params.section === id)
  const overlap = sections.filter((section) => section.entryCm === extent.obstacleCm && isUntried(section))
  return overlap.length > 0 ? overlap : sections
}

function restrictions(train: PlayedTrain): Move[] {
  const { located } = train
  const [given, stretches] = [givenTo(train), picture.stretchesOf(train)]
  if (!given || stretches.length >= MOST_STRETCHES) return []
  const { track, sign } = located
  const { startCm, endCm, obstacleCm } = given.extent
  const rearCm = located.pointCm('minRear')
  const [next] = located.sectionsAhead
  const { lowCm = NaN, highCm = NaN, speedKmPerH: lastKmPerH = 45 } = stretches.at(-1) ?? {}
  const thirdCm = (highCm - lowCm) / 3
  const shapes: Record<string, number[]> = {
    'under the train': [rearCm + sign * 200, rearCm + (sign * located.lengthCm) / 2],
    'across the start': [startCm - sign * 1500, rearCm + sign * 1500],
    'across the end': [endCm - sign * 3000, endCm + sign * 3000],
    'in the overlap': [(obstacleCm ?? NaN) + sign * 500, endCm - sign * 500],
    'on a whole section': [next?.entryCm ?? NaN, next?.exitCm ?? NaN],
    'against the direction': [endCm - sign * 1000, (located.frontCm + endCm) / 2],
    'on the whole authority': [startCm - sign * 500, endCm + sign * 500],
    'inside the last': [lowCm + thirdCm, highCm - thirdCm],
    'over an end of the last': [highCm - thirdCm, highCm + thirdCm],
    'above the last': [highCm, highCm + 4000],
    'below the last': [lowCm - 4000, lowCm],
  }
  const stopsTrain = train.movement.speedCmPerS > 0 ? [] : [0]
  return Object.entries(shapes).flatMap(([shape, endsCm]) => {
    const [fromCm = NaN, toCm = NaN] = endsCm.map(Math.round)
    if (!track.holds(fromCm) || !track.holds(toCm) || Math.abs(toCm - fromCm) < 500) return []
    const speeds = shape.endsWith('last') ? [15, 35, 80].filter((speed) => speed !== lastKmPerH) : [35, 60]
    return [...speeds, ...(shape === 'on a whole section' ? stopsTrain : [])].map((speed) => ({
      steps: sets(`restriction from ${fromCm} cm to ${toCm} cm`, `${speed} km/h`).steps,
      traits: speed === 0 ? ['a speed of 0'] : [shape, `${shape}, ${speed < lastKmPerH ? 'slower' : 'faster'}`],
    }))
  })
}

function routes(train: PlayedTrain, state: 'set' | 'cancelled' | 'released by hand'): Move[] {
  const { world, located } = train
  const { track } = located
  const extent = givenTo(train)?.extent
  const isReleasing = track.settings.signals.some((signal) => picture.routeOf(world, signal) === 'being released')
  if (!extent) return []
  if (state === 'released by hand' && (isReleasing || !world.profile.zc.stopGuarantee)) return []
  const [boundary] = track.ahead(track.settings.boundaries, located.pointCm('minRear'), located.sign)
  return located.signalsAhead.flatMap((signal, index) => {
    const atCm = track.exitCm(signal)
    // The bench can set no route that leaves the declared track, or that lies in the neighbour's area.
    const isOurs =
      atCm > 0 && atCm < track.lengthCm && (!boundary || along(train, atCm) < along(train, track.exitCm(boundary)))
    const isSet = picture.routeOf(world, signal) === 'set'
    if (!isOurs || (state === 'set' ? isSet : !isSet || !covers(extent, atCm) || !isOutOfReach(train, atCm))) return []
    return sets(
      `route from signal ${signal.id}`,
      state,
      index === 0 ? 'next' : `${signal.id}`,
      signal.overlapCm ? 'with overlap' : 'without',
    )
  })
}

function platformChanges(
  { located }: PlayedTrain,
  key: 'psd' | 'esb' | 'unattendedTurnback',
  control: string,
  states: string[],
  stateOf: (id: number) => string | undefined,
): Move[] {
  const ahead = [...located.sections, ...located.sectionsAhead.map(({ id }) => id)]
  return located.track.settings.platforms
    .filter(({ section }) => ahead.includes(section))
    .flatMap((platform) => {
      const id = key === 'unattendedTurnback' ? platform[key] && platform.id : platform[key]
      const now = id ? (stateOf(id) ?? states[0]) : undefined
      return id
        ? states
            .filter((state) => state !== now)
            .map((state) => sets(`${control} ${id}`, state, `${id}`, `after ${now}`))
        : []
    })
}

defineTerms(['ZC'], (world) => world, { invariants: ZC_INVARIANTS })

defineTerms(['ZC'], trainOf, {
  states: {
    'first in the way': (train) =>
      picture.barsOf(train).find(({ atCm }) => along(train, atCm) > along(train, train.located.frontCm))?.kind ??
      'nothing',
    'ends in an overlap': (train) => givenTo(train)?.extent.obstacleCm !== undefined,
    restricted: (train) => picture.stretchesOf(train).length > 0,
  },
  moves: {
    'a section is blocked': obstructing([atp.SET_BLOCKING], (train, extent) =>
      sectionsToObstruct(train, extent, atp.SET_BLOCKING).map(({ id, where }) =>
        sets(`blocking of section ${id}`, 'blocked', where),
      ),
    ),
    'a section loses its locking': obstructing([atp.SET_SECTION_LOCK], (train, extent) =>
      sectionsToObstruct(train, extent, atp.SET_SECTION_LOCK).flatMap(({ id, where }) =>
        ['unlocked', 'reversed'].map((state) => sets(`locking of section ${id}`, state, where)),
      ),
    ),
    "the train's own section is blocked or unlocked": obstructing(
      [atp.SET_BLOCKING, atp.SET_SECTION_LOCK],
      ({ located, atHome }) => {
        const id = located.sections.at(-1)
        const moves = [sets(`blocking of section ${id}`, 'blocked'), sets(`locking of section ${id}`, 'unlocked')]
        return atHome ? moves.map(lasting) : []
      },
      0.6,
    ),
    'an unequipped train appears': obstructing([atp.SET_OCCUPANCY], (train, extent) =>
      sectionsToObstruct(train, extent, atp.SET_OCCUPANCY).map(({ id, where }) =>
        sets(`unequipped train in section ${id}`, 'present', where),
      ),
    ),
    'a point loses its detection': obstructing([atp.SET_POINT_DETECTION], (train, extent) => {
      const { track } = train.located
      const sections = sectionsIn(train, extent).map(({ id }) => id)
      return track.settings.points
        .filter(({ toe }) => sections.includes(toe.section) && covers(extent, track.distanceCm(toe) ?? NaN))
        .map(({ id, lies }) => sets(`detection of point ${id}`, 'lost', lies, `${id}`))
    }),
    'a platform gets a hold': obstructing(
      [atp.SET_HOLD],
      (train, extent) =>
        train.located.track.settings.platforms.flatMap(({ id, section }) => {
          const { exitCm } = train.located.track.endsOf(section, extent.sign)
          const isDue = !picture.isHeld(train.world, id) && covers(extent, exitCm) && isOutOfReach(train, exitCm)
          return isDue ? sets(`hold at platform ${id}`, 'set', `${id}`) : []
        }),
      0.8,
    ),
    'a wayside link is cut': obstructing(
      [atp.SET_WAYSIDE_LINK],
      ({ world, located, atHome }, extent) => {
        const [boundary] = located.track.ahead(located.track.settings.boundaries, located.frontCm, located.sign)
        const matters = {
          interlocking: located.signalId,
          neighbour: boundary && covers(extent, located.track.exitCm(boundary)),
        }
        return (['interlocking', 'neighbour'] as const)
          .filter(
            (peer) =>
              atHome && matters[peer] && world.profile.waysideAtp[`${peer}TimeoutMs`] && !picture.isCut(world, peer),
          )
          .map((peer) => sets(`link with the ${peer}`, 'cut', peer))
      },
      0.5,
    ),
    'something in the way is taken away': { weight: 3, options: removals },
    'a route is set': { needs: [wayside.SET_ROUTE], weight: 2, options: (train) => routes(train, 'set') },
    'a route is cancelled': { needs: [wayside.SET_ROUTE], options: (train) => routes(train, 'cancelled') },
    'a route is released by hand': {
      needs: [wayside.SET_ROUTE, wayside.RELEASE_ROUTE],
      weight: 0.8,
      options: (train) => routes(train, 'released by hand'),
    },
    'an overlap is locked or released': obstructing([wayside.SET_OVERLAP], (train) => {
      const signal = picture.barsOf(train).find((bar) => bar.signal)?.signal
      const isReleased =
        train.world.bench.last(wayside.SET_OVERLAP, (params) => params.signal === signal?.id)?.params.state ===
        'released'
      if (!signal?.overlapCm || picture.routeOf(train.world, signal) !== 'cancelled') return []
      if (!isOutOfReach(train, train.located.track.exitCm(signal))) return []
      return [sets(`overlap of signal ${signal.id}`, isReleased ? 'locked' : 'released', `${signal.id}`)]
    }),
    'a PSD changes': {
      needs: [wayside.SET_PSD],
      options: (train) =>
        platformChanges(
          train,
          'psd',
          'PSD',
          ['closed', 'notClosed', 'interlockReleased'],
          (id) => train.world.bench.last(wayside.SET_PSD, ({ psd }) => psd === id)?.params.state,
        ),
    },
    'an ESB changes': {
      needs: [wayside.SET_ESB],
      weight: 0.8,
      options: (train) =>
        platformChanges(
          train,
          'esb',
          'ESB',
          ['released', 'pressed'],
          (id) => train.world.bench.last(wayside.SET_ESB, ({ esb }) => esb === id)?.params.state,
        ),
    },
    'a turnback button changes': {
      needs: [wayside.SET_TURNBACK_BUTTON],
      weight: 0.6,
      options: (train) =>
        platformChanges(
          train,
          'unattendedTurnback',
          'turnback button of platform',
          ['released', 'pressed'],
          (id) => train.world.bench.last(wayside.SET_TURNBACK_BUTTON, ({ platform }) => platform === id)?.params.state,
        ),
    },
    'a restriction is set': {
      needs: [wayside.SET_RESTRICTION, wayside.CLEAR_RESTRICTIONS],
      weight: 2,
      options: restrictions,
    },
    'the restrictions are lifted': {
      needs: [wayside.CLEAR_RESTRICTIONS],
      weight: 1.5,
      options: (train) => (picture.stretchesOf(train).length >= MOST_STRETCHES ? [sets('restrictions', 'none')] : []),
    },
    "the neighbour's delay changes": {
      needs: [wayside.SET_NEIGHBOUR_DELAY],
      weight: 0.6,
      options({ world, located }) {
        const mostMs =
          located.track.settings.boundaries.length > 0 ? (world.profile.waysideAtp.neighbourTimeoutMs ?? 2000) / 2 : -1
        const nowMs = world.bench.last(wayside.SET_NEIGHBOUR_DELAY)?.params.delayMs ?? 0
        const delaysMs = [0, 300, 700, 1400].filter((delayMs) => delayMs <= mostMs && delayMs !== nowMs)
        return delaysMs.map((delayMs) => sets("delay of the neighbouring ZC's packets", `${delayMs} ms`))
      },
    },
  },
})

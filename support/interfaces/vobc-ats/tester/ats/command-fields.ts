import { required } from '../../../../common/errors'
import { type Datum, type FieldTerm, isAmong, notRun } from '../../../../vocabulary'
import { DEFAULT_BYTE, DIRECTION, NO_ID, STANDSTILL } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { destinationCode, DOOR_STRATEGY, NO_NUMBER } from '../../messages/codes'
import { ATO_COMMAND } from '../../messages/from-ats'
import { TRAIN_INFORMATION } from '../../messages/from-vobc'
import type { NextArea, Trip } from '../../settings'
import { idsOfPlatform } from './command-rules'
import { type Journey, LETTERS, type Station } from './journey'

/** The words for what an ATO command should hold: `planned`, `reported`, a platform's letter, and `—` for the default. */

type Field = FieldTerm<Journey>

const MOVING_ON = '04011.2:6.3.2.2.2.table19.note-b.1'
const NO_DWELL_MS = NO_NUMBER * 1000

const lineOf = ({ train }: Journey): number => train.world.profile.ats.lineNumber

const planned = (of: (trip: Trip, journey: Journey) => number): Field => ({
  values: { planned: (journey) => of(required(journey.train.trip, 'a planned train'), journey) },
})

const nextArea = (key: NextArea): Field =>
  planned(
    (trip, journey) =>
      journey.boundariesAhead(key)[0]?.id ?? notRun(`trip ${trip.number} crosses no boundary that has "${key}"`),
  )

/** `A–B` is the run that leads to B. */
function byPlatform(none: number, of: (station: Station, journey: Journey) => Datum, more?: Field['values']): Field {
  const values = LETTERS.flatMap((letter, index) =>
    [letter, `${LETTERS[index - 1] ?? 'start'}–${letter}`].map(
      (word) => [word, (journey: Journey) => of(journey.station(letter), journey)] as const,
    ),
  )
  return { values: { ...Object.fromEntries(values), '—': () => none, ...more }, matches: isAmong }
}

const PLATFORM = byPlatform(NO_ID, ({ platform }, { train }) => idsOfPlatform(train.world.profile.ats, platform.id))

function strategyAt(station: Station | undefined, { train }: Journey): number {
  const twoSided = train.world.profile.ats.twoSidedPlatforms.find(({ id }) => id === station?.platform.id)
  return twoSided ? DOOR_STRATEGY[twoSided.doors] : DEFAULT_BYTE
}

/** Table 19 does not say which platform the strategy is for. At the stop, the arrival platform and the next stop move on. */
function strategiesAfterStop(journey: Journey): number[] {
  const { peer, stations, first } = journey
  const own = strategyAt(stations[first], journey)
  const runningIn = peer.sent.findLast(
    (frame) => findMessage(frame, TRAIN_INFORMATION)?.standstill === STANDSTILL.moving,
  )
  const before = peer.received.findLast(
    (frame) => frame.atMs <= (runningIn?.atMs ?? 0) && findMessage(frame, ATO_COMMAND),
  )
  if (!before || findMessage(before, ATO_COMMAND)?.doorStrategy !== own) return [own]
  const later = stations.slice(first + 1)
  return [later[0], later.find(({ call }) => !call?.skip)].map((station) => strategyAt(station, journey))
}

export const COMMAND_FIELDS: Record<string, Field> = {
  'service number': planned(({ service }) => service),
  'trip number': planned(({ number }) => number),
  'line number': planned((_, journey) => lineOf(journey)),
  'origin line': planned(({ originLine }, journey) => originLine ?? lineOf(journey)),
  'destination line': planned(({ destinationLine }, journey) => destinationLine ?? lineOf(journey)),
  'destination code': planned(({ destination }) => destinationCode(destination)),
  'planned direction': {
    values: {
      ...planned(({ direction }) => DIRECTION[direction]).values,
      reported: ({ train }) => train.placement.directionCode,
    },
  },
  'next ZC': nextArea('nextZc'),
  'next CI': nextArea('nextCi'),
  'next ATS': nextArea('nextAts'),
  'unit line': { values: { reported: lineOf } },
  'unit number': { values: { reported: ({ train }) => train.unitNumber } },
  'arrival platform': { ...PLATFORM, requirement: MOVING_ON },
  'skip platform': { ...PLATFORM, requirement: MOVING_ON },
  'next stop platform': { ...PLATFORM, requirement: MOVING_ON },
  'skip command': { requirement: MOVING_ON },
  'hold command': { requirement: '04011.2:6.3.2.2.2.table19.note-c.6' },
  'hold platform': { ...PLATFORM, requirement: '04011.2:6.3.2.2.2.table19.hold-platform' },
  // An ATS that regulates the dwell by itself may send any but the default.
  'dwell time': {
    ...byPlatform(NO_DWELL_MS, ({ call }) => (call?.dwellMs ? 1000 * Math.round(call.dwellMs / 1000) : [])),
    requirement: '04011.2:6.3.2.2.2.table19.note-b.2',
    matches: (datum, wanted) => (Array.isArray(wanted) ? datum !== NO_DWELL_MS : datum === wanted),
    describe: (datum) =>
      Array.isArray(datum) ? 'other than the default' : datum === NO_DWELL_MS ? 'default' : `${Number(datum) / 1000} s`,
  },
  'run adjustment': {
    ...byPlatform(NO_NUMBER, ({ call }, { train }) => {
      if (call?.runAdjustment === undefined)
        train.world.observe('The run adjustment was not judged where the timetable in the profile gives none.')
      return call?.runAdjustment ?? []
    }),
    requirement: '04011.2:6.3.2.2.2.table19.note-b.1.run-adjustment',
  },
  'door strategy': byPlatform(DEFAULT_BYTE, strategyAt, {
    planned: (journey) => strategyAt(journey.station('A'), journey),
    "the next platform's where A's came before the stop": strategiesAfterStop,
  }),
}

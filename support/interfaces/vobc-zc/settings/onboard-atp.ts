import { z } from 'zod'
import {
  choice,
  type Complain,
  durationMs,
  flag,
  identifier,
  integer,
  lengthCm,
  settings,
} from '../../../common/settings'
import { hex } from '../../../common/text'
import { Track } from '../../../line/track'
import { checkPosition, direction, type LineSettings, type Position, position } from '../../../line/settings'
import type { TrainSettings } from '../../../line/trains'

export const GRAVITY_CM_PER_S2 = 981

const speedKmPerH = integer(5, 200)
const rateCmPerS2 = integer(10, 300)

/** The worst case that the VOBC is configured for (8.2.2). Rates are those on level track. */
const vehicle = settings({
  maxSpeedKmPerH: speedKmPerH,
  accelerationCmPerS2: rateCmPerS2,
  serviceBrakeCmPerS2: rateCmPerS2,
  emergencyBrakeCmPerS2: rateCmPerS2,
  /** From a command until traction has gone. */
  tractionCutDelayMs: durationMs(0, 10_000),
  /** From then until the emergency brake acts. */
  brakeBuildUpMs: durationMs(0, 10_000),
  /** How far behind the leading end the balise antenna is. */
  antennaCm: lengthCm(0, 5000).default(0),
})
export type VehicleData = z.output<typeof vehicle>

const speedLimit = settings({
  from: position,
  to: position,
  kmPerH: speedKmPerH,
  kind: choice(['line', 'platform', 'depot']).default('line'),
})

/** How a driver has to drive so as never to be braked. */
const driving = settings({
  marginKmPerH: integer(1, 15).default(10),
  /** How far short of a lower limit, or of the end of the authority, the braking is over. */
  approachCm: lengthCm(100, 10_000).default(1000),
  brakingCmPerS2: rateCmPerS2.default(40),
})

/** The vehicle and line data of an on-board ATP, all on the track of the profile's first train. */
export const onboardAtpSettings = settings({
  vehicle,
  lineSpeedKmPerH: speedKmPerH,
  restrictedSpeedKmPerH: speedKmPerH,
  speedLimits: z.array(speedLimit).default([]),
  gradients: z.array(settings({ low: position, high: position, perMille: integer(1, 100) })).default([]),
  /** One with a `signal` gives that signal's authority at intermittent level. */
  balises: z.array(settings({ id: identifier, at: position, signal: identifier.optional() })).default([]),
  openLine: position.optional(),
  entry: position.optional(),
  areaExit: settings({ section: identifier, faces: direction }).optional(),
  /** By how much the wheels may count wrongly, with the VOBC still safe. Table A.1 allows 2 %. */
  odometryErrorPerMille: integer(5, 20).default(20),
  stoppingWindowCm: lengthCm(10, 200).default(50),
  driving: driving.prefault({}),
  ato: flag.default(true),
  intermittentAuthorityExpires: flag.default(false),
  /** How long the VOBC may take to notice a failure. It adds to the uncertainty of the 0.75 s of 7.5.1 c). */
  detectionTimeMs: durationMs(0, 2000).default(0),
  exchangePeriodMs: durationMs(10, 100).default(50),
})
export type OnboardAtpSettings = z.output<typeof onboardAtpSettings>

export function checkOnboardAtp(
  { onboardAtp: data, line, trains }: { onboardAtp?: OnboardAtpSettings; line?: LineSettings; trains: TrainSettings[] },
  complain: Complain,
): void {
  if (!data) return
  const track = line?.tracks.find(({ name }) => name === trains[0]?.track)
  if (!track) return complain(['onboardAtp'], 'this needs a train under "trains", and its track under "line"')
  const check = (place: Position | undefined, ...path: (string | number)[]): void =>
    place && checkPosition(track, place, ['onboardAtp', ...path], complain)
  const checkStretch = (ends: Record<string, Position>, ...path: (string | number)[]): void => {
    for (const [key, place] of Object.entries(ends)) check(place, ...path, key)
    const [firstCm, secondCm] = Object.values(ends).map((place) => new Track(track).distanceCm(place))
    if (firstCm !== undefined && firstCm === secondCm) complain(['onboardAtp', ...path], 'its two ends are one place')
  }
  for (const key of ['openLine', 'entry'] as const) check(data[key], key)
  check(data.areaExit && { section: data.areaExit.section, offsetCm: 0 }, 'areaExit')
  data.speedLimits.forEach(({ from, to }, index) => checkStretch({ from, to }, 'speedLimits', index))
  data.gradients.forEach(({ low, high, perMille }, index) => {
    checkStretch({ low, high }, 'gradients', index)
    const { serviceBrakeCmPerS2, emergencyBrakeCmPerS2 } = data.vehicle
    if ((GRAVITY_CM_PER_S2 * perMille) / 1000 >= Math.min(serviceBrakeCmPerS2, emergencyBrakeCmPerS2)) {
      complain(['onboardAtp', 'gradients', index], "the vehicle's brakes cannot hold it on this gradient")
    }
  })
  data.balises.forEach(({ id, at, signal }, index) => {
    const path = ['onboardAtp', 'balises', index]
    check(at, 'balises', index, 'at')
    if (data.balises.findIndex((other) => other.id === id) < index) complain(path, `the id ${hex(id, 4)} is used twice`)
    if (signal && !track.signals.some((each) => each.id === signal)) {
      complain([...path, 'signal'], `track "${track.name}" has no signal ${hex(signal, 4)}`)
    }
  })
  const lowestKmPerH = Math.min(data.restrictedSpeedKmPerH, ...data.speedLimits.map(({ kmPerH }) => kmPerH))
  if (data.driving.marginKmPerH >= lowestKmPerH) {
    complain(['onboardAtp', 'driving'], `the margin leaves no speed under the limit of ${lowestKmPerH} km/h`)
  }
}

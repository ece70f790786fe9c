import { Given, Then } from '@cucumber/cucumber'
import { READ_DISPLAY } from '../../../../support/interfaces/gal/operations/onboard'
import { NO_ID } from '../../../../support/interfaces/gal/messages/codes'
import { TURNBACK_LAMP } from '../../../../support/interfaces/vobc-zc/messages/from-vobc'
import { ATP_INDICATIONS, READ_SPEEDOMETER } from '../../../../support/interfaces/vobc-zc/operations/vehicle'
import { hasAto } from '../../../../support/interfaces/vobc-zc/settings/vobc'
import { asksToDeregister, hasReport, reportWhere } from '../../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { type PlayedZc, zcOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { PROCESSING_MS } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { awaitAlarm } from '../../../../support/tester/alarms'
import { required } from '../../../../support/common/errors'
import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import {
  type Datum,
  defineTerms,
  inconclusive,
  type Reading,
  type ReadingTerm,
  type World,
} from '../../../../support/vocabulary'
import { expectShown, look } from '../../../../support/vocabulary/readings'
import { type Output, OUTPUTS } from './outputs'

/** What is read off the display, and what the VOBC reports against how the simulated train really moves. */

type Term = ReadingTerm<atp.ClosedLoop>

const LONGEST_WATCH_MS = 60_000
const MODES = ['AM', 'CM', 'RM', 'EUM']
const ON_OFF = { on: true, off: false }

const displayed = (codes: Term['codes'], read: (display: atp.Display, loop: atp.ClosedLoop) => Datum): Term => ({
  codes,
  read: async (loop) => read(await loop.world.call(READ_DISPLAY, {}), loop),
  answerMs: ({ answerMs }) => answerMs,
})
const indication = (word: string): Term => displayed(ON_OFF, ({ indications }) => indications.includes(word))
const output = ({ shows }: Pick<Output, 'shows'>): Term => ({ codes: ON_OFF, read: (loop) => shows(loop.now, loop) })

const speed = (read: Term['read']): Term => ({
  dimension: 'speed',
  describe: (datum) => (typeof datum === 'number' ? `${atp.kmPerH(datum).toFixed(1)} km/h` : String(datum)),
  read,
})

const shownSpeed = (key: 'speedKmPerH' | 'curveSpeedKmPerH' | 'targetSpeedKmPerH'): Term =>
  speed(async ({ world }) => {
    const shown = (await world.call(READ_SPEEDOMETER, {}))[key]
    return shown === undefined ? 'not shown' : shown / atp.kmPerH(1)
  })

/** Lets a report be sent that was made after the train's state last changed. */
async function settledZc(loop: atp.ClosedLoop): Promise<PlayedZc> {
  const zc = await zcOf(loop.world)
  await loop.runFor(PROCESSING_MS)
  await zc.expectReport('a position report', [], () => true)
  return zc
}

async function speedErrorCmPerS(loop: atp.ClosedLoop): Promise<number> {
  return Math.abs(((await settledZc(loop)).report?.speedCmPerS ?? NaN) - loop.now.speedCmPerS)
}

interface Note {
  reportedCmPerS: number
  reportedCm: number
  trueCm: number
}

const notes = (): { last?: Note } => ({})

/** Notes the present state, and gives by how much it differs from the one noted before. */
async function sinceNoted(loop: atp.ClosedLoop): Promise<(key: keyof Note) => number> {
  const { report, train } = await settledZc(loop)
  const state = loop.world.once(notes)
  const before = state.last
  const reportedCm = loop.course.convert(train.frontCm)
  const now = (state.last = { reportedCmPerS: report?.speedCmPerS ?? NaN, reportedCm, trueCm: loop.now.frontCm })
  return (key) => now[key] - required(before, 'a step that notes the reported speed and position')[key]
}

Given('the reported speed and position are noted', async function (this: World) {
  await sinceNoted(atp.loopOf(this))
})

/** Of a standing train. */
async function outsideEnvelopeCm(loop: atp.ClosedLoop): Promise<Datum> {
  const { course, world, trace } = loop
  // A VOBC without a position may leave its ZC instead of reporting defaults.
  const last = (await zcOf(world)).peer.received.findLast((frame) => hasReport(frame) || asksToDeregister(frame))
  if (last && asksToDeregister(last) && trace.some(atp.hasEmergencyBrake)) return 'position given up'
  const zc = await settledZc(loop)
  if (zc.report?.maxFrontSection === NO_ID) return 'position given up'
  const beyondCm = (end: 'maxFrontCm' | 'minFrontCm' | 'minRearCm'): number =>
    loop.now.frontCm - course.convert(zc.train[end])
  return Math.max(beyondCm('maxFrontCm'), -beyondCm('minFrontCm'), course.trainLengthCm - beyondCm('minRearCm'))
}

const READINGS: Record<string, Term> = {
  ...Object.fromEntries(Object.entries(OUTPUTS).map(([name, each]) => [name, output(each)])),
  ...Object.fromEntries(ATP_INDICATIONS.map((word) => [`indication ${word}`, indication(word)])),
  'indication emergencyBrake, until the train stands': {
    codes: ON_OFF,
    async read(loop) {
      const isBraking = (): boolean => atp.hasEmergencyBrake(loop.now) && !atp.isStanding(loop.now)
      let isShown = true
      const isDecided = async (): Promise<boolean> => {
        const { indications } = await loop.world.call(READ_DISPLAY, {})
        isShown = !isBraking() || indications.includes('emergencyBrake')
        return !isShown || !isBraking()
      }
      await loop.world.poll(isDecided, LONGEST_WATCH_MS)
      return isShown
    },
  },
  'state of the ATO': displayed(['working', 'not shown', 'not fitted'], ({ indications }, { world }) => {
    if (!hasAto(world.profile)) return 'not fitted'
    return indications.includes('atoWorking') ? 'working' : 'not shown'
  }),
  level: displayed(['CBTC', 'intermittent', 'interlocking'], ({ level }) => level),
  mode: displayed(MODES, ({ mode }) => mode),
  'mode under way': displayed([...MODES, 'at a standstill'], ({ mode }, { now }) =>
    atp.isStanding(now) ? 'at a standstill' : mode,
  ),
  'shown speed': shownSpeed('speedKmPerH'),
  'curve speed': shownSpeed('curveSpeedKmPerH'),
  'target speed': shownSpeed('targetSpeedKmPerH'),
  'target distance': {
    dimension: 'distance',
    read: async ({ world }) => (await world.call(READ_SPEEDOMETER, {})).targetDistanceCm ?? 'not shown',
  },

  'true speed': speed(({ now }) => now.speedCmPerS),
  'speed at the release of the emergency brake': speed(atp.speedAtRelease),
  'error of the reported speed': speed(speedErrorCmPerS),
  'error of the reported speed, unless braked': {
    ...speed(async (loop) => {
      if (await loop.until(atp.hasEmergencyBrake, loop.answerMs)) return 'braked'
      return atp.isStanding(loop.now)
        ? inconclusive('the train stands, so its speed tells nothing')
        : speedErrorCmPerS(loop)
    }),
    codes: ['braked'],
  },
  'rise of the reported speed': speed(async (loop) => (await sinceNoted(loop))('reportedCmPerS')),
  'error of the reported distance': {
    describe: (percent) => `${Number(percent).toFixed(2)} %`,
    read: (loop) => sinceNoted(loop).then((change) => 100 * Math.abs(change('reportedCm') / change('trueCm') - 1)),
  },
  'reach of the train beyond its envelope': {
    dimension: 'distance',
    codes: ['position given up'],
    read: outsideEnvelopeCm,
  },
  'distance from the stopping mark': {
    dimension: 'distance',
    read: ({ now, course }) => Math.abs(now.frontCm - course.station.markCm),
  },
  'distance run back': {
    dimension: 'distance',
    read: ({ trace, now }) => trace.reduce((mostCm, { frontCm }) => Math.max(mostCm, frontCm - now.frontCm), 0),
  },
  'place of the train': {
    codes: { 'wholly in the turnback track': true, elsewhere: false },
    read({ course, now }) {
      const rearCm = now.frontCm - course.trainLengthCm
      const isOnIt = course.track.isTurnbackTrack(course.convert(now.frontCm), course.convert(rearCm))
      return rearCm > course.station.exitCm && isOnIt
    },
  },
  'state of the doors': {
    codes: ['not enabled', 'enabled under a brake', 'enabled without a brake'],
    read({ now, vehicle }) {
      if (!atp.enablesAny(now)) return 'not enabled'
      return vehicle.braked ? 'enabled under a brake' : 'enabled without a brake'
    },
  },
  'door enable at any time': {
    codes: { given: true, never: false },
    read: async (loop) =>
      loop.trace.some(atp.enablesAny) ||
      !!(await loop.until(atp.enablesAny, atp.isStanding(loop.now) ? loop.standstillAnswerMs : 0)),
  },
  'alarm, unless the train never moved': {
    codes: ['recorded', 'not needed', 'none'],
    async read({ trace, world, answerMs }) {
      if (trace.every(atp.isStanding)) return 'not needed'
      const { peer } = await zcOf(world)
      return (await awaitAlarm(peer, answerMs)) ? 'recorded' : 'none'
    },
  },
  // The standard sets no distance for this, so the train may roll as far as it may at the most when it rolls back.
  'answer to rolling away': {
    codes: ['the emergency brake', 'holding the train', 'none'],
    async read(loop) {
      const { frontCm } = loop.now
      if (!(await loop.until((sample) => !atp.isStanding(sample), atp.HOLDING_MS)))
        return loop.now.outputs.holdingBrake || atp.brakes(loop.now) ? 'holding the train' : undefined
      const isDecided = (sample: atp.Sample): boolean =>
        atp.hasEmergencyBrake(sample) || Math.abs(sample.frontCm - frontCm) > atp.LONGEST_ROLLBACK_CM
      if (!(await loop.until(isDecided, LONGEST_WATCH_MS))) return undefined
      return (await loop.until(atp.hasEmergencyBrake, loop.answerMs)) ? 'the emergency brake' : 'none'
    },
  },
  // Any of these shows that an input was read, whether or not it is the right reaction.
  'sign of the input': {
    codes: { given: true, none: false },
    async read({ now, world }) {
      const { indications } = await world.call(READ_DISPLAY, {})
      const isShown = indications.includes('integrityLost') || indications.includes('doorsOpen')
      return isShown || atp.brakes(now) || now.outputs.tractionCut
    },
  },
  'turnback lamp in any report': {
    codes: { lit: true, 'always off': false },
    read: async ({ world }) =>
      (await zcOf(world)).peer.received.some(reportWhere(({ turnbackLamp }) => turnbackLamp !== TURNBACK_LAMP.off)),
  },
  reaction: {
    codes: ['a brake', 'a traction cut', 'none'],
    async read(loop) {
      const first = await loop.until((sample) => atp.brakes(sample) || sample.outputs.tractionCut, loop.answerMs)
      return first ? (atp.brakes(first) ? 'a brake' : 'a traction cut') : 'none'
    },
  },
}

/** A broken bench ends the scenario here, before a stale trace is judged. */
async function soundLoop(world: World): Promise<atp.ClosedLoop> {
  await atp.loopOf(world).runFor(0)
  return atp.loopOf(world)
}

defineTerms(['VZC'], soundLoop, { readings: READINGS })

Then(
  'at the latest with {output}, the display has {reading}',
  async function (this: World, output: Output, reading: Reading) {
    const isDue = async (): Promise<boolean> =>
      (await look(this, reading)).holds || output.shows(atp.loopOf(this).now, atp.loopOf(this))
    if (!(await this.poll(isDue, LONGEST_WATCH_MS)))
      inconclusive(`neither the ${reading.name} nor the ${output.name} came within ${LONGEST_WATCH_MS} ms`)
    if (!(await look(this, reading)).holds) await expectShown(this, reading)
  },
)

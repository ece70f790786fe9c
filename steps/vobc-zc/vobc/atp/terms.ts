import { EQUIPMENT, RUN_DAILY_CHECK, SET_EQUIPMENT } from '../../../../support/interfaces/vobc-ats/operations/vobc'
import { CYCLE_POWER } from '../../../../support/interfaces/vobc-zc/operations/vehicle'
import { hasAto } from '../../../../support/interfaces/vobc-zc/settings/vobc'
import { required } from '../../../../support/common/errors'
import * as atp from '../../../../support/interfaces/vobc-zc/tester/vobc/atp'
import { type ControlTerm, defineTerms, notRun, type ReadingTerm, type World } from '../../../../support/vocabulary'

/** The line and the simulated train: their places and speeds, and what the driver and the bench operate. */

const REVERSING_EFFORT = 0.3
/** Table A.1. */
const SPEED_ERROR_KM_PER_H = 2
const HANDLE: Readonly<Record<string, atp.Driver>> = {
  braking: atp.BRAKING,
  coasting: atp.COASTING,
  'full traction': atp.FULL_TRACTION,
  reversing: () => REVERSING_EFFORT,
  'reversing at full traction': atp.FULL_TRACTION,
}

const speed = (speedKmPerH: number): number => speedKmPerH / atp.kmPerH(1)

const boundaryCm = (course: atp.Course): number =>
  course.boundaryAfterCm(course.placeCm('start')) ?? notRun('the track has no ZC boundary ahead')

const atPlatform = (key: 'id' | 'psd' | 'esb' | 'unattendedTurnback'): ReadingTerm<atp.Course> => ({
  codes: ['present'],
  read: (course) => (course.station.platform[key] ? 'present' : undefined),
})

defineTerms(['VZC'], (world: World) => world, {
  controls: {
    heading: {
      codes: Object.keys(atp.HEADINGS),
      set: (world, heading: keyof typeof atp.HEADINGS) => atp.HEADINGS[heading](world),
    },
  },
  distances: {
    'the foot of the steepest fall': (world) => atp.slopeOf(world).toCm,
    'the steepest fall': (world) => Math.min(atp.slopeOf(world).toCm, atp.slopeOf(world).fromCm + world.train.lengthCm),
    // The whole train is on it, and stays so as it rolls back.
    'the steepest rise': (world) =>
      Math.min(atp.slopeOf(world).toCm, atp.slopeOf(world).fromCm + world.train.lengthCm + 2 * atp.LONGEST_ROLLBACK_CM),
  },
  durations: { 'the reaction time': ({ profile }) => profile.responseTimeMs + profile.toleranceMs },
  options: {
    'ATO for unattended turnback': {
      codes: { fitted: true, 'not fitted': false },
      read: ({ profile }) => hasAto(profile),
      demandedBy: () => '04018.1 5.14',
    },
  },
})

defineTerms(['VZC'], atp.courseOf, {
  distances: {
    'the open line': (course) => course.declaredCm('openLine'),
    'the stopping mark': (course) => course.station.markCm,
    'the start of the platform': (course) => course.station.entryCm,
    'the end of the platform': (course) => course.station.exitCm,
    'the ZC boundary': boundaryCm,
    "the end of the next ZC's area": (course) => course.reachCm(boundaryCm(course) + 1),
    'the exit': ({ exitCm }) => exitCm ?? notRun('the profile has no "onboardAtp.areaExit"'),
    'the signal that ends the block': (course) => course.intermittentBlock.stopCm,
    'the stopping window': ({ data }) => data.stoppingWindowCm,
    'the approach': ({ data }) => data.driving.approachCm,
  },
  speeds: {
    'the restricted speed': ({ data }) => speed(data.restrictedSpeedKmPerH),
    'the margin': ({ data }) => speed(data.driving.marginKmPerH),
    'the line speed': ({ data }) => speed(data.lineSpeedKmPerH),
  },
  durations: {
    "the brake's build-up time": ({ data: { vehicle } }) => vehicle.tractionCutDelayMs + vehicle.brakeBuildUpMs,
    'the exchange period': ({ data }) => data.exchangePeriodMs,
  },
  options: {
    'mark of the platform': atPlatform('id'),
    'PSD of the platform': atPlatform('psd'),
    'ESB of the platform': atPlatform('esb'),
    'unattended turnback': atPlatform('unattendedTurnback'),
    'intermittent authority': {
      codes: { 'limited in time': true, unlimited: false },
      read: ({ data }) => data.intermittentAuthorityExpires,
      offeredBy: '04018.1 8.4.5',
    },
  },
})

const input = <Key extends keyof atp.ClosedLoop['inputs']>(
  key: Key,
  codes: ControlTerm<atp.ClosedLoop>['codes'],
): ControlTerm<atp.ClosedLoop> => ({
  codes,
  set: (loop, value: atp.ClosedLoop['inputs'][Key]) => (loop.inputs[key] = value),
})

defineTerms(['VZC'], atp.loopOf, {
  distances: {
    'the end of the authority': ({ endCm }) => required(endCm, 'an authority'),
    'the end of the clear track': ({ course, now }) => course.reachCm(now.frontCm),
    'the careful stop': atp.carefulStopCm,
  },
  speeds: {
    'the true speed': ({ now }) => now.speedCmPerS,
    'the speed limit': ({ course, now }) => speed(course.limitAt(now.frontCm).kmPerH),
  },
  controls: {
    handle: {
      codes: [...Object.keys(HANDLE), 'reversing in steps'],
      set(loop, position: string) {
        loop.driver = HANDLE[position] ?? atp.backingInSteps(loop)
        loop.inputs.reversing = position.startsWith('reversing')
      },
    },
    'selected level': { codes: ['intermittent'], set: ({ world }) => atp.select(world, 'CM', 'intermittent') },
    cab: input('activeCab', ['first', 'second', 'none']),
    'door control': input('doorControl', ['manual', 'automatic']),
    'door locks': {
      codes: { locked: true, unlocked: false },
      async set(loop, locked: boolean) {
        loop.inputs.doorsLocked = locked
        loop.world.noteCause()
        if (atp.isStanding(loop.now)) await loop.runFor(loop.answerMs)
      },
    },
    'open doors': {
      async press(loop) {
        for (const side of loop.course.station.sides) if (atp.enables(loop.now, side)) await loop.press(`open${side}`)
        loop.inputs.doorsLocked = false
      },
    },
    'close doors': {
      async press(loop) {
        loop.inputs.doorsLocked = false
        for (const side of loop.course.station.sides) await loop.press(`close${side}`)
      },
    },
    turnback: { press: (loop) => loop.press('turnback') },
    'brake release, if needed': { press: atp.tryRelease },
    'ATP cut-out': {
      press(loop) {
        loop.inputs.cutOut = true
        loop.course.setRestricted(false)
      },
    },
    'daily check': { press: ({ world }) => world.call(RUN_DAILY_CHECK, {}) },
    'power cycle': {
      async press(loop) {
        await loop.world.call(CYCLE_POWER, {})
        loop.world.noteCause()
        // Until then the display may still show what it did before.
        await loop.settle()
      },
    },
    'failed equipment': {
      codes: EQUIPMENT,
      set(loop, equipment: (typeof EQUIPMENT)[number]) {
        loop.hasFailure = true
        return loop.world.change(SET_EQUIPMENT, { equipment, state: 'faulty' }, { equipment, state: 'sound' })
      },
    },
    "vehicle's own brake": {
      codes: ['usual', 'emergency', 'leaking'],
      set: (loop, state: atp.OwnBrake) => (loop.ownBrake = state),
    },
    'wheel slip': { dimension: 'speed', set: (loop, slip: number) => (loop.slipCmPerS = Math.round(slip)) },
    'odometry error': {
      codes: ['counting short', 'counting long'],
      set(loop, error: string) {
        const { odometryErrorPerMille, vehicle } = loop.course.data
        const share = Math.min(odometryErrorPerMille / 1000, SPEED_ERROR_KM_PER_H / vehicle.maxSpeedKmPerH)
        loop.wheelFactor = error === 'counting long' ? 1 + share : 1 / (1 + share)
        loop.world.observe(`The wheels were ${error} by ${(100 * share).toFixed(1)} %.`)
      },
    },
    'wheel wear': { set: (loop, percent: number) => (loop.wheelFactor = 1 + percent / 100) },
  },
})

import * as onboard from '../../../support/interfaces/gal/operations/onboard'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { hasAto } from '../../../support/interfaces/vobc-zc/settings/vobc'
import { coupledLoop } from '../../../support/interfaces/vobc-zc/tester/vobc/atp'
import * as staging from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { isBraked } from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import {
  leaveStart,
  placementOf,
  placeTrain,
  shortOfPlace,
} from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import type { PlaceName } from '../../../support/line/trains'
import { defineTerms, type World } from '../../../support/vocabulary'

/** Where the bench stands the train, what it does to it, and what the profile says of it. */

const PLACE_NAMES: PlaceName[] = ['start', 'turnback', 'platform', 'nearBoundary']

const declaredPlaces = PLACE_NAMES.flatMap((name): [string, (world: World) => Placement][] => [
  [`the place ${name}`, (world) => Placement.at(world, name)],
  [`the place ${name}, facing the other way`, (world) => Placement.at(world, name).reversed()],
])

const beforePlatform = (equipment: 'psd' | 'esb') => (world: World, distanceM: number) =>
  shortOfPlace(world, staging.firstPlatformWith(world, equipment).entryCm, 100 * distanceM)

function trueFrontCm(world: World): number {
  const { sign, frontCm } = placementOf(world)
  return coupledLoop(world)?.now.frontCm ?? sign * frontCm
}

/** An expired authority may be met with another brake, and a train that stands by the end of its link needs none. */
async function readBraking(world: World): Promise<string> {
  if ((await world.call(onboard.READ_OUTPUTS, {})).emergencyBrake) return 'emergency'
  const { report } = await zcOf(world)
  if (report?.speedCmPerS !== 0 || isBraked(report)) return 'none'
  world.observe('The VOBC stopped the train without the emergency brake, while it had its link.')
  return 'stopped by another brake'
}

defineTerms(['VZC'], (world: World) => world, {
  device: ['VOBC', 'train'],
  acts: { standAt: placeTrain },
  places: {
    ...Object.fromEntries(declaredPlaces),
    '{int} m before a signal with an overlap': (world, distanceM: number) =>
      shortOfPlace(world, staging.signalCm(world), 100 * distanceM),
    // On the mark where there is one, since that is where a VOBC expects to wait.
    'a signal with an overlap'(world) {
      const onMark = world.train.places.platform && Placement.at(world, 'platform')
      const isThere = onMark && onMark.signalId === staging.firstSignalWithOverlap(world).id
      return isThere ? onMark : shortOfPlace(world, staging.signalCm(world), staging.CREEP_BEFORE_CM)
    },
    'the very place of a signal with an overlap': (world) =>
      shortOfPlace(world, staging.signalCm(world), 1 - world.train.uncertaintyCm),
    '{int} m before the place platform'(world, distanceM: number) {
      const onMark = Placement.at(world, 'platform')
      return onMark.movedTo(onMark.frontCm - onMark.sign * 100 * distanceM)
    },
    '{int} m before the PSD platform': beforePlatform('psd'),
    '{int} m before the ESB platform': beforePlatform('esb'),
    'a point with a signal beyond it': (world) =>
      shortOfPlace(world, staging.pointBeforeSignalCm(world), staging.CREEP_BEFORE_CM),
  },
  distances: {
    'the true front': trueFrontCm,
    'the true rear': (world) => trueFrontCm(world) - world.train.lengthCm,
    "the train's length": ({ train }) => train.lengthCm,
    'the uncertainty': ({ train }) => train.uncertaintyCm,
    'the allowed rollback': ({ profile }) => profile.vobc.rollbackAllowedCm,
    'the agreed distance': ({ profile }) => profile.vobc.turnbackMarginCm,
  },
  durations: { 'the turnback time': ({ profile }) => profile.vobc.turnbackTimeMs },
  values: { 'the true direction': (world) => placementOf(world).directionCode },
  controls: {
    speed: {
      dimension: 'speed',
      set: async (world, speed: number) => staging.drive(await zcOf(world), Math.round(speed)),
    },
    'brake release': { press: (world) => world.call(onboard.RELEASE_BRAKE, {}) },
    'train integrity': {
      codes: ['complete', 'incomplete'],
      async set(world, state: 'complete' | 'incomplete') {
        const loop = coupledLoop(world)
        if (!loop) return world.change(onboard.SET_INTEGRITY, { state }, { state: 'complete' })
        loop.inputs.integrity = state === 'complete'
        loop.hasFailure = state === 'incomplete'
      },
    },
    service: {
      codes: ['in', 'out'],
      set: (world, state: 'in' | 'out') => world.change(onboard.SET_SERVICE, { state }, { state: 'in' }),
    },
    position: { codes: ['lost'], set: (world) => world.call(onboard.LOSE_POSITION, {}).then(() => leaveStart(world)) },
  },
  // A train without a link reports nothing, so this reads the output.
  readings: { braking: { codes: ['none', 'emergency', 'stopped by another brake'], read: readBraking } },
  options: {
    'link to the CI': { codes: ['present'], read: ({ profile }) => profile.links['vobc-ci'] && 'present' },
    ATO: {
      codes: { fitted: true, 'not fitted': false },
      read: ({ profile }) => hasAto(profile),
      offeredBy: '04018.1 5.12',
    },
    'destination attribute': {
      codes: { used: true, ignored: false },
      read: ({ profile }) => profile.vobc.destinationAttribute,
      offeredBy: '04011.2 5.4.2.1 Table 4',
    },
    'stop guarantee': {
      codes: { offered: true, 'not offered': false },
      read: ({ profile }) => profile.vobc.stopGuarantee,
      offeredBy: '04011.2 5.4.2.1 Table 4',
    },
    'allowed rollback': {
      dimension: 'distance',
      read: ({ profile }) => profile.vobc.rollbackAllowedCm,
      offeredBy: '04011.2 5.4.2.1 Table 4, note b',
    },
    'connections of the ends': {
      codes: ['shared', 'separate'],
      read: ({ train }) => (train.rearId ? 'separate' : 'shared'),
      offeredBy: '04011.2 5.5',
    },
  },
})

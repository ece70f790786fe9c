import { STANDSTILL } from '../../../../support/interfaces/gal/messages/codes'
import { message } from '../../../../support/interfaces/gal/messages/encode'
import { numberFields } from '../../../../support/interfaces/gal/messages/tables'
import { illegalCodes } from '../../../../support/interfaces/gal/tester/changes'
import { type Tamper, withDefaultEchoes } from '../../../../support/interfaces/gal/tester/peer'
import { Placement } from '../../../../support/interfaces/gal/tester/placement'
import { cityFrame } from '../../../../support/interfaces/gal/tester/spoilers'
import {
  POSITION_REPORT,
  REGISTRATION_REQUEST,
  REQUEST,
} from '../../../../support/interfaces/vobc-zc/messages/from-vobc'
import type { ZcOptions } from '../../../../support/interfaces/vobc-zc/settings/zc'
import { gainAuthority } from '../../../../support/interfaces/vobc-zc/tester/zc/legal-reports'
import { hasControl, hasDismissal } from '../../../../support/interfaces/vobc-zc/tester/zc/messages'
import { obstruct } from '../../../../support/interfaces/vobc-zc/tester/zc/obstructions'
import { aheadOf, declaredAhead, rearEndOf } from '../../../../support/interfaces/vobc-zc/tester/zc/other-trains'
import { type PlayedTrain, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import * as staging from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import { hasOverlap } from '../../../../support/interfaces/vobc-zc/tester/zc/stop-guarantee'
import { notApplicable } from '../../../../support/tester/outcome'
import { defineTerms, notRun, type World } from '../../../../support/vocabulary'
import type { OptionTerm } from '../../../../support/vocabulary/terms'
import { FROM_TRAIN } from './from-train'
import { FROM_ZC } from './from-zc'

/** Puts a train at a place, with all that goes with standing there. */
type Stand = (train: PlayedTrain) => unknown

function standOnMark(train: PlayedTrain, placement: Placement): void {
  train.movement.standAt(placement)
  train.reported.standstill = STANDSTILL.stoppedOnMark
}

const STRADDLE_CM = 10
const FRONT_OUT_CM = 500

/** Only that end of its envelope lies outside the turnback track, and only just. */
const straddling =
  (point: 'minRear' | 'maxFront'): Stand =>
  async (train) => {
    const home = Placement.at(train.world, 'turnback')
    const { track, sign, frontCm } = home
    const outwards = point === 'maxFront' ? sign : -sign
    const endsCm = track.sectionsAlong(sign).flatMap(({ entryCm, exitCm }) => [entryCm, exitCm])
    const reachesCm = endsCm.filter((atCm) => track.isTurnbackTrack(frontCm, atCm)).map((atCm) => outwards * atCm)
    const goalCm = outwards * (Math.max(...reachesCm) + STRADDLE_CM)
    const place = home.movedTo(frontCm + goalCm - home.pointCm(point))
    if (!place.fitsTrack && point === 'maxFront')
      notApplicable('the track ends with the turnback track', '04018.1 8.19.1')
    if (!place.fitsTrack) notRun("the profile's track has no section before the turnback track")
    train.movement.standAt(home)
    await staging.setRoutesAsFarAs(train, place.pointCm('maxFront'))
    train.movement.standAt(place)
  }

const STANDS: Record<string, Stand> = {
  ...Object.fromEntries(
    (['start', 'platform', 'turnback', 'nearBoundary'] as const).map((name): [string, Stand] => [
      `its place ${name}`,
      ({ world, movement }) => movement.standAt(Placement.at(world, name)),
    ]),
  ),
  'the turnback track with its rear just outside': straddling('minRear'),
  'the turnback track with its front just outside': straddling('maxFront'),
  async 'the turnback track with the routes set up to it'({ world, movement }) {
    movement.standAt(Placement.at(world, 'turnback'))
    await staging.setRoutesAsFarAs(await trainOf(world), movement.placement.frontCm)
  },
  async 'a place with its rear in the overlap of the signal'({ world, located, movement }) {
    const { track, sign, lengthCm, uncertaintyCm } = located
    const signal = await staging.setRoutesUpTo(await trainOf(world), 'a signal with an overlap', hasOverlap)
    const rearCm = track.exitCm(signal) + (sign * (signal.overlapCm ?? 0)) / 2
    const place = located.movedTo(Math.round(rearCm + sign * (lengthCm + uncertaintyCm)))
    if (!place.fitsTrack) notRun("the profile's track has no room for a train beyond the signal")
    movement.standAt(place)
  },
  'its place for the other direction'({ world, movement }) {
    const stand = world.profile.waysideAtp.otherWay ?? notRun('the profile declares no "waysideAtp.otherWay"')
    movement.standAt(staging.placementAt(world, stand))
  },
  'its usual place'(train) {
    // The old link must not see its length change.
    if (train.located.lengthCm !== train.world.train.lengthCm) train.sending = 'nothing'
    train.comeHome()
  },
  'a platform with unattended turnback'(train) {
    standOnMark(train, Placement.at(train.world, 'platform'))
    const platform = staging.ownPlatform(train.world)
    if (!platform?.unattendedTurnback)
      notRun('the place "platform" is not at a platform with "unattendedTurnback: true"')
    staging.choose(train.world, { platform })
  },
  'the platform with its front just out'({ world, movement }) {
    const mark = Placement.at(world, 'platform')
    const platform = staging.ownPlatform(world)
    if (platform?.esb === undefined) notRun('the place "platform" is not at a platform with an "esb"')
    const { entryCm, exitCm } = mark.track.endsOf(platform.section, mark.sign)
    const place = mark.movedTo(exitCm + mark.sign * FRONT_OUT_CM)
    if (!place.fitsTrack || 2 * (mark.lengthCm - FRONT_OUT_CM) < Math.abs(exitCm - entryCm))
      notRun('the train cannot stand with its front out of the platform and alongside half of it')
    movement.standAt(place)
  },
  'its mark before a signal at stop'(train) {
    const marks = (['platform', 'turnback'] as const)
      .filter((name) => train.world.train.places[name])
      .map((name) => Placement.at(train.world, name))
      .map((placement) => ({ placement, signal: placement.signalsAhead[0] }))
    const mark = marks.find(({ signal }) => signal && !signal.routeSet) ?? marks.find(({ signal }) => signal)
    if (!mark?.signal) notRun('the profile gives the train no place "platform" or "turnback" with a signal ahead')
    standOnMark(train, mark.placement)
    return staging.prepareOverlapRelease(train.peer, mark.signal, () => delete train.reported.overlapRelease)
  },
  async 'its place before a buffer stop'(train) {
    const { world } = train
    const stop = world.profile.waysideAtp.bufferStop ?? notRun('the profile declares no "waysideAtp.bufferStop"')
    train.movement.standAt(staging.placementAt(world, stop))
    const atCm = train.located.track.distanceCm(stop.at) ?? NaN
    await staging.setRoutesAsFarAs(train, atCm)
    obstruct(train, { atCm }, -Infinity)
  },
  'a place where another vehicle could hide ahead of it'({ world, located: home, movement, startsInRm }) {
    const start = world.profile.waysideAtp.unscreened ?? notRun('the profile declares no "waysideAtp.unscreened"')
    const place = staging.placementAt(world, { ...world.train, start })
    const { screeningRunCm = 0 } = world.profile.rack
    // A train that enters a clear section has shown that nothing is hiding there.
    if (place.track.sectionsBetween(place.frontCm, place.frontCm - place.sign * screeningRunCm).length > 1)
      notRun('the screening run up to "waysideAtp.unscreened" has to lie within one section')
    const { exitCm } = home.track.endsOf(home.sections.at(-1) ?? NaN, home.sign)
    if (!startsInRm && home.sign * (exitCm - home.frontCm) >= home.lengthCm)
      notRun('a whole train could hide ahead of the place "start" too, so the ZC need not upgrade a train there')
    movement.standAt(place)
    movement.showInDetection()
  },
}

const adding = (request: number) => (): Tamper => (packet) => ({
  ...packet,
  messages: [...packet.messages, message(REGISTRATION_REQUEST, { request })],
})

const CODED = numberFields(POSITION_REPORT.fields).filter(({ codes, key }) => codes && !key.startsWith('guarantee'))

const sweeps = CODED.map((field): [string, (train: PlayedTrain) => Tamper] => [
  `the likely illegal codes of the ${field.name.en}`,
  ({ peer }) => illegalCodes(peer, POSITION_REPORT, field),
])

/** No field of codes allows 0. */
const ILLEGAL_FIELDS = [...CODED.map(({ key }) => ({ [key]: 0 })), { rollbackCm: 0 }, { speedCmPerS: 0xffff }]

function illegalFieldsInTurn(): Tamper {
  let count = 0
  return ({ header, messages }) => {
    const illegal = ILLEGAL_FIELDS[count++ % ILLEGAL_FIELDS.length]
    return { header, messages: messages.map((each) => ({ ...each, values: { ...each.values, ...illegal } })) }
  }
}

defineTerms(['ZC'], trainOf, {
  device: ['ZC'],
  played: { train: trainOf, 'train ahead': aheadOf, VOBC1: trainOf, VOBC2: rearEndOf },
  acts: { standAt: (train, stand: Stand) => stand(train) },
  places: Object.fromEntries(Object.entries(STANDS).map(([name, stand]) => [name, () => stand])),
  messages: { ...FROM_ZC, ...FROM_TRAIN },
  changes: {
    'a request to register added': adding(REQUEST.register),
    'a request to deregister added': adding(REQUEST.deregister),
    ...Object.fromEntries(sweeps),
    'one illegal field after another': illegalFieldsInTurn,
    'default echo fields': () => withDefaultEchoes,
    'no message': () => (packet) => ({ ...packet, messages: [] }),
    'nothing but a city frame':
      ({ peer }) =>
      (packet) => ({ ...packet, messages: [cityFrame(peer)] }),
  },
  values: {
    "the train's direction": ({ located }) => located.directionCode,
    'the opposite direction': ({ located }) => located.reversed().directionCode,
    'the signal ahead': ({ located }) => located.signalId,
  },
  distances: {
    'the rollback distance': ({ world }) => world.train.rollbackCm,
    'the front overhang': ({ world }) => world.train.overhangCm,
    'the declared distance': ({ world }) => declaredAhead(world).moveUpCm,
  },
  durations: {
    // A ZC may count from the last packet that it took before a deregistration, or from the first request to register.
    'the time left before the timeout'({ world, peer: { received, sent, link } }) {
      const began = received.find(hasDismissal) ?? received.findLast(hasControl) ?? sent[0]
      return (began?.atMs ?? 0) + link.timeoutMs - world.clock.nowMs()
    },
    // Long enough to see a message repeated, and short of the timeout, at which a ZC may rightly stop.
    'the repetition time': ({ peer }) => Math.min(2 * peer.quietMs, peer.link.timeoutMs - 3 * peer.allowanceMs),
  },
  controls: {
    "train's registration": {
      codes: ['renewed'],
      set: async (train) => (await train.leaveAndReturn()) || gainAuthority(train),
    },
    // Unlike a step that sends a report, this leaves the packets as unusual as they are.
    "train's position reports": { codes: ['begun'], set: (train) => (train.sending = 'position') },
    'distance between the envelopes of the two ends': {
      dimension: 'distance',
      set: ({ world }, endsApartCm) => staging.choose(world, { endsApartCm }),
    },
    "train's signal ID": {
      codes: ['withheld'],
      set: async (train) =>
        (await train.prepareMarker(train.peer.answerMs + train.peer.link.timeoutMs)) ??
        notRun('the ZC shows no change of the reported signal to time it by'),
    },
  },
})

const YES_OR_NO = { true: true, false: false }

const zcOption = (key: Exclude<keyof ZcOptions, 'turnback'>, place: string): OptionTerm<World> => ({
  codes: YES_OR_NO,
  offeredBy: `04011.2 5.4.2.1 Table 4, ${place}`,
  read: ({ profile }) => profile.zc[key],
})

/** One way of turning back is enough. */
const turnback = (way: ZcOptions['turnback'][number]): OptionTerm<World> => ({
  codes: YES_OR_NO,
  offeredBy: '04011.2 5.5',
  read: ({ profile }) => profile.zc.turnback.includes(way),
  demandedBy: ({ profile }) => (profile.zc.turnback.length > 0 ? undefined : '04011.2 5.5, 04018.1 8.19.1'),
})

/** These come before the train's own connection. */
defineTerms<World>(['ZC'], (world) => world, {
  options: {
    'zc.stopGuarantee': zcOption('stopGuarantee', 'stop guarantee request'),
    'zc.emergencyBrakeCommand': zcOption('emergencyBrakeCommand', 'note h 2)'),
    'zc.destinationAttribute': zcOption('destinationAttribute', 'destination attribute'),
    'zc.psdInterlockRelease': zcOption('psdInterlockRelease', 'PSD state'),
    'shared turnback': turnback('shared'),
    'separate turnback': turnback('separate'),
    'waysideAtp.holdClosesSignal': {
      codes: YES_OR_NO,
      offeredBy: '04018.1 8.7.8',
      read: ({ profile }) => profile.waysideAtp.holdClosesSignal,
    },
    // Storing is mandatory. A ZC that starts with initial values only keeps the bench from seeing it.
    'waysideAtp.restrictionsAfterRestart': {
      codes: ['stored', 'initial'],
      read: ({ profile }) => profile.waysideAtp.restrictionsAfterRestart,
    },
    'signal ahead of the train': {
      codes: ['present'],
      read: async (world) => ((await trainOf(world)).located.signalId ? 'present' : undefined),
    },
    'content for city frames': {
      codes: YES_OR_NO,
      offeredBy: '04011.2 5.4.3.3',
      read: ({ profile }) => profile.links['vobc-zc']?.cityFrame !== undefined,
    },
    'start off the turnback track': {
      codes: ['present'],
      async read(world) {
        const { located } = await trainOf(world)
        const isOnIt = located.track.isTurnbackTrack(located.pointCm('minRear'), located.pointCm('maxFront'))
        return isOnIt ? undefined : 'present'
      },
    },
  },
})

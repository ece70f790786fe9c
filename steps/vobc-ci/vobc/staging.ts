import { Given, Then, When } from '@cucumber/cucumber'
import { summarisePacket } from '../../../support/interfaces/gal/messages/decode'
import { READ_DISPLAY, SET_SERVICE } from '../../../support/interfaces/gal/operations/onboard'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { DEREGISTRATION_REPLY } from '../../../support/interfaces/vobc-ci/messages/from-ci'
import { CONTROL } from '../../../support/interfaces/vobc-ci/messages/from-vobc'
import { holds } from '../../../support/interfaces/vobc-ci/tester/packets'
import {
  doorIdsAt,
  isInCommunicationSection,
  platformAt,
  signalAhead,
} from '../../../support/interfaces/vobc-ci/tester/places'
import { ciOf } from '../../../support/interfaces/vobc-ci/tester/vobc/played-ci'
import {
  communicationEdgeCm,
  hasPointBeforeSignal,
  placeWithoutSignal,
} from '../../../support/interfaces/vobc-ci/tester/vobc/staging'
import { leadingEnd } from '../../../support/interfaces/vobc-ci/tester/vobc/turnback'
import { limitAt } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import { driveAt, driveWithoutZc, selectMode } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import { placementOf, placeTrain, shortOfPlace } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { endAuthority, establishAtCbtc, hasZc } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { check, defineTerms, inconclusive, notRun, type World } from '../../../support/vocabulary'

/** Where the train stands, and what state it and its link are in. None of the terms opens the link. */

/** Beyond the uncertainty that the profile declares. */
const CLEAR_OF_EDGE_CM = 300

function atDoors(world: World, sides: number, shortCm = 0): Placement {
  const mark = Placement.at(world, 'platform')
  const placement = mark.movedTo(mark.frontCm - mark.sign * shortCm)
  if (doorIdsAt(placement).length >= sides && isInCommunicationSection(placement)) return placement
  return notRun(`the place "platform" is not in a CI communication section with doors on ${sides} side(s)`)
}

function facingTheOtherWay(world: World): Placement {
  const fitting = (['turnback', 'platform', 'start'] as const)
    .filter((name) => world.train.places[name])
    .map((name) => Placement.at(world, name).reversed())
    .filter((each) => isInCommunicationSection(each))
  return (
    fitting.find((each) => each.signalId && !hasPointBeforeSignal(each)) ??
    fitting.find(({ signalId }) => signalId) ??
    fitting[0] ??
    notRun('at no place of the profile is the rear in a CI communication section')
  )
}

function forBothEnds(placement: Placement): Placement {
  if ([placement, placement.reversed()].every((end) => isInCommunicationSection(end))) return placement
  return notRun('both ends of the train have to stand in CI communication sections')
}

function beforeEdge(world: World, edge: 'start' | 'end', distanceCm: number): Placement {
  return shortOfPlace(world, communicationEdgeCm(world, edge), distanceCm)
}

const clearCm = ({ train }: World): number => CLEAR_OF_EDGE_CM + 2 * train.uncertaintyCm

/** Without a place the train stays where it is. */
async function standAt(world: World, placement?: Placement): Promise<void> {
  if (!placement) return
  const from = placementOf(world)
  const leavesMark =
    world.train.places.platform &&
    from.frontCm === Placement.at(world, 'platform').frontCm &&
    placement.frontCm !== from.frontCm &&
    platformAt(placement) === platformAt(from)
  if ((await placeTrain(world, placement)).linkEnded && leavesMark)
    notRun('the VOBC begins its link anew when the train is placed, which ends what it sent on the mark')
}

function turnbackAtPlatform(world: World): 'possible' {
  const placement = placementOf(world)
  const platform = platformAt(placement)
  const isTurnback = placement.track.isTurnbackTrack(placement.frontCm - 1, placement.frontCm)
  if (!(platform?.unattendedTurnback || isTurnback) || platformAt(placement.reversed()) !== platform)
    notRun('the place "platform" is none where the whole train may turn back')
  forBothEnds(placement)
  return 'possible'
}

async function reachIntermittentLevel(world: World): Promise<void> {
  const { responseTimeMs } = world.profile
  await selectMode(world, { level: 'intermittent', mode: 'CM' })
  if (!(await world.poll(async () => (await world.call(READ_DISPLAY, {})).level === 'intermittent', responseTimeMs)))
    inconclusive(`the VOBC did not take intermittent level within ${responseTimeMs} ms`)
  const end = await leadingEnd(world)
  end.sinceMs = world.clock.nowMs()
  end.isAtIntermittentLevel = true
}

async function reachCbtcLevel(world: World): Promise<void> {
  if (!hasZc(world)) notRun('the profile has no vobc-zc link')
  await establishAtCbtc(world)
  const zc = await zcOf(world)
  endAuthority(zc, limitAt(zc.train, zc.train.signalsAhead[0]))
  ;(await leadingEnd(world)).knowsPoints = true
}

const LEVELS = { intermittent: reachIntermittentLevel, CBTC: reachCbtcLevel }

defineTerms(['VCI'], (world: World) => world, {
  acts: { standAt },
  places: {
    'the mark of a platform with doors': (world) => atDoors(world, 1),
    'the mark of a platform with doors on {int} side(s)': atDoors,
    'a point {int} m short of the mark of a platform with doors': (world, shortM: number) =>
      atDoors(world, 1, shortM * 100),
    'a place without platform doors': (world) =>
      doorIdsAt(placementOf(world)).length > 0
        ? notRun('the place "start" of the profile has platform doors')
        : undefined,
    'a place with no signal ahead': placeWithoutSignal,
    'a place in a communication section, facing the other way': facingTheOtherWay,
    'the turnback track': (world) => forBothEnds(Placement.at(world, 'turnback')),
    'a point {int} m before a communication section': (world, shortM: number) =>
      beforeEdge(world, 'start', shortM * 100),
    'a point just before the start of a communication section': (world) => beforeEdge(world, 'start', clearCm(world)),
    'a point just beyond the start of a communication section': (world) => beforeEdge(world, 'start', -clearCm(world)),
    'a point just before the end of a communication section': (world) => beforeEdge(world, 'end', clearCm(world)),
    'a point just beyond the end of a communication section': (world) => beforeEdge(world, 'end', -clearCm(world)),
  },
  options: {
    'signal ahead of the train': { codes: ['present'], read: (world) => signalAhead(placementOf(world)) && 'present' },
    'overlap of the signal ahead': {
      codes: ['present'],
      read: (world) => (signalAhead(placementOf(world)).overlapCm === undefined ? undefined : 'present'),
    },
    'turnback at this platform': { codes: ['possible'], read: turnbackAtPlatform },
  },
  controls: {
    'control level': { codes: Object.keys(LEVELS), set: (world, level: keyof typeof LEVELS) => LEVELS[level](world) },
  },
})

defineTerms(['VCI', 'VATS'], (world) => world, {
  durations: { 'the turnback time': ({ profile }) => profile.vobc.turnbackTimeMs },
  options: {
    'connections of the two ends': {
      codes: ['shared', 'separate'],
      read: ({ train }) => (train.rearId ? 'separate' : 'shared'),
      offeredBy: '04011.2 6.3.3.1 and 7.3.4',
    },
  },
  controls: {
    speed: {
      dimension: 'speed',
      set: (world, speedCmPerS: number) => (speedCmPerS ? driveWithoutZc : driveAt)(world, Math.round(speedCmPerS)),
    },
  },
})

// A new connection of our making would clear the state under test, but a train that was placed may call anew.
When('the CI serves the VOBC', async function (this: World) {
  ;(await ciOf(this)).serve()
})

When('the train leaves service while the CI withholds its reply', function (this: World) {
  return this.change(SET_SERVICE, { state: 'out' }, { state: 'in' })
})

Given('the link with the CI is lost and set up again', async function (this: World) {
  const end = await leadingEnd(this)
  const { peer } = end
  peer.tamper = () => undefined
  await this.sleep(peer.lostAfterMs)
  peer.tamper = undefined
  const problem = await end.ci.establish()
  if (problem) inconclusive(`no new link: ${problem}`)
  end.sinceMs = this.clock.nowMs()
})

Then(
  "the new end's first control message comes after that reply, or no sooner than {duration}",
  async function (this: World, earliestMs: number) {
    const { peer: old, callMs } = await ciOf(this)
    const { peer, sinceMs } = await leadingEnd(this)
    const withinMs = this.profile.vobc.turnbackTimeMs + callMs
    const frame = await peer.next(holds(CONTROL), withinMs, sinceMs)
    check(frame, {
      expected: `a control message of the new end within ${withinMs} ms`,
      observed: peer.describeSince(sinceMs),
    })
    this.observe(`The new end first sent a ${summarisePacket(peer.received[0] ?? frame)}.`)
    if (old.sent.some((sent) => sent.atMs < frame.atMs && holds(DEREGISTRATION_REPLY)(sent))) return
    const what = "the new end's first control message without a reply, after the change of ends began"
    this.checkTiming({ what, earliestMs, observedMs: frame.atMs - sinceMs }, { frame })
    const afterOldMs = Math.round(frame.atMs - (old.received.findLast(holds(CONTROL))?.atMs ?? sinceMs))
    const expected = "the timeout between the old end's last control message and the new end's first"
    check(afterOldMs >= 0, { expected, observed: 'both ends sent control messages at once', frame })
    // The old end's timeout may have begun a little before its last control message.
    if (afterOldMs < earliestMs - old.noticingMs)
      this.warn({ expected, observed: `${afterOldMs} ms`, frame, interpretation: 'ci-turnback-wait' })
  },
)

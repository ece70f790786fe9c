import { When } from '@cucumber/cucumber'
import { DRIVING_MODE, INTEGRITY } from '../../../../support/interfaces/gal/messages/codes'
import { DEREGISTER_TRAIN, SET_ROUTE } from '../../../../support/interfaces/gal/operations/wayside'
import { SET_OCCUPANCY } from '../../../../support/interfaces/gal/operations/wayside-atp'
import { waysToTimeOut } from '../../../../support/interfaces/gal/tester/link-moves'
import { Placement } from '../../../../support/interfaces/gal/tester/placement'
import { receptionOf } from '../../../../support/interfaces/gal/tester/reception'
import { establishAgain } from '../../../../support/interfaces/gal/tester/trial'
import { along } from '../../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { hasAuthority } from '../../../../support/interfaces/vobc-zc/tester/zc/messages'
import { occupy } from '../../../../support/interfaces/vobc-zc/tester/zc/obstructions'
import { givenTo, isReporting, isSound } from '../../../../support/interfaces/vobc-zc/tester/zc/outlook'
import { barsOf, routeOf, stretchesOf } from '../../../../support/interfaces/vobc-zc/tester/zc/picture'
import { type PlayedTrain, playedTrains, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { setRoute } from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import { check, defineTerms, inconclusive, type Role, type World } from '../../../../support/vocabulary'
import { kindsOfWalk, type Move } from '../../../../support/vocabulary/walk-terms'
import { lasting, removals, sets } from './line'

/** What the trains can do, and when. */

/** A train stops at least this far short of the end of its authority. */
const STOPPING_ROOM_CM = 500
/** So that the other moves get their turn at each place. */
const DWELL_MS = 6000
const LEAST_RUN_CM = 1000
/** More than a ZC's margins would hide, and little enough for a real train. */
const WIDE_UNCERTAINTY_CM = 480

const aheadOf = (train: PlayedTrain): PlayedTrain | undefined =>
  train.world.once(playedTrains).find((each) => each !== train)
/** Slow moves are kept for the walks that ask for them. */
const isWalkOfFewKinds = ({ world }: PlayedTrain): boolean => world.once(kindsOfWalk).names !== undefined
const isStanding = (train: PlayedTrain): boolean => isReporting(train) && train.movement.speedCmPerS === 0
const reports = (who: string, fields: string, trait = fields): Move => ({
  steps: `When the ${who} sends a "position report" whose ${fields}`,
  traits: [trait],
})
const inMode = (level: string, mode: string): string =>
  `"control level" is ${level} and whose "driving mode" is ${mode}`

function conditionOf(train?: PlayedTrain): string {
  if (!train || !isReporting(train)) return train ? 'lost' : 'none'
  return isSound(train) ? 'sound' : train.reported.integrity === INTEGRITY.incomplete ? 'broken' : 'downgraded'
}

function changesOfMode(who: string, train: PlayedTrain): Move[] {
  if (!isStanding(train)) return []
  if (!isSound(train))
    return givenTo(train)
      ? [
          reports(
            who,
            `${inMode('as usual', 'as usual')} and whose "train integrity" is as usual and whose "emergency brake state" is as usual`,
            'back',
          ),
        ]
      : []
  const modes = [inMode('interlocking', 'RM'), inMode('interlocking', 'EUM'), inMode('intermittent', 'CM')]
  return [...modes, '"train integrity" is incomplete'].map((fields) => lasting(reports(who, fields)))
}

function setUncertainty({ movement, located }: PlayedTrain, uncertaintyCm: number): void {
  movement.standAt(new Placement(located.track, located.frontCm, located.sign, located.lengthCm, uncertaintyCm))
}

/** Only where the envelope stays in the same sections, and within any authority. */
function changesOfUncertainty(who: string, train?: PlayedTrain): Move[] {
  if (!train || !isStanding(train) || train.stopsOnMark) return []
  const { track, sections, frontCm, sign, lengthCm, uncertaintyCm } = train.located
  const widestCm = frontCm + sign * (WIDE_UNCERTAINTY_CM + STOPPING_ROOM_CM)
  const wide = track.sectionsBetween(widestCm, frontCm - sign * (lengthCm + WIDE_UNCERTAINTY_CM))
  const isWithin = along(train, givenTo(train)?.extent.endCm ?? widestCm) >= along(train, widestCm)
  const nextCm = uncertaintyCm < WIDE_UNCERTAINTY_CM ? WIDE_UNCERTAINTY_CM : train.world.train.uncertaintyCm
  const fits = isWithin && wide.length === sections.length && track.holds(widestCm) && nextCm !== uncertaintyCm
  return fits ? [sets(`uncertainty of the ${who}`, `${nextCm} cm`)] : []
}

function comingBack({ world, peer }: PlayedTrain): string {
  const held = world.offers(SET_OCCUPANCY) ? [sets('detection of the train ahead', 'shown').steps] : []
  const leaving = [...held, 'When the train ahead falls silent', 'And the timeout + the allowance passes']
  return [...(receptionOf(peer).isDown ? [] : leaving), 'When the train ahead registers again'].join('\n')
}

/** The next few places at which something begins or ends under the train. */
function runs(train: PlayedTrain): Move[] {
  const { world, located } = train
  const { track, sign, frontCm, lengthCm, uncertaintyCm } = located
  const extent = givenTo(train)?.extent
  if (!extent || !isStanding(train) || !isSound(train) || removals(train).length > 0 || aheadOf(train)) return []
  if (stretchesOf(train).some(({ speedKmPerH }) => speedKmPerH === 0)) return []
  if (!isWalkOfFewKinds(train) && world.clock.nowMs() < Math.max(train.movedAtMs, train.peer.connectedAtMs) + DWELL_MS)
    return []
  const jointsCm = track.sectionsAlong(sign).map(({ exitCm }) => exitCm)
  const [boundary] = track.ahead(track.settings.boundaries, located.pointCm('minRear'), sign)
  const boundaryCm = boundary ? track.exitCm(boundary) : sign * Infinity
  const platform = world.train.places.platform && track.distanceCm(world.train.places.platform)
  const goals: [string, number][] = [
    ...jointsCm.map((atCm): [string, number] => [
      'rear just past a joint',
      atCm + sign * (lengthCm + uncertaintyCm + 30),
    ]),
    ...jointsCm.map((atCm): [string, number] => [
      atCm === boundaryCm ? 'over the boundary' : 'front past a joint',
      atCm + sign * 2000,
    ]),
    ['on the mark', platform ?? NaN],
    ['near the end', (extent.obstacleCm ?? extent.endCm) - sign * (uncertaintyCm + 2 * STOPPING_ROOM_CM)],
  ]
  const mostCm = Math.min(
    along(train, extent.obstacleCm ?? extent.endCm) - uncertaintyCm - STOPPING_ROOM_CM,
    ...barsOf(train).map(({ atCm }) => along(train, atCm) - uncertaintyCm - STOPPING_ROOM_CM),
    along(train, boundaryCm) + lengthCm / 2,
  )
  return goals
    .filter(([, atCm]) => sign * (atCm - frontCm) >= LEAST_RUN_CM && along(train, atCm) <= mostCm)
    .sort(([, a], [, b]) => sign * (a - b))
    .filter(
      ([trait], index, all) =>
        index < 3 && !all.slice(0, index).some(([earlier]) => earlier === 'on the mark' || earlier === trait),
    )
    .map(([trait, atCm]) => ({
      steps: `When the train sets off for ${atCm} cm from the start of its track`,
      traits: [trait],
    }))
}

/** The scenario goes on while it runs. */
When('the train sets off for {distance} from the start of its track', async function (this: World, atCm: number) {
  const train = await trainOf(this)
  const { track } = train.located
  const mark = this.train.places.platform
  train.home ??= train.located
  delete train.reported.standstill
  train.goalCm = atCm
  train.movement.setOffFor(atCm)
  train.stopsOnMark = mark !== undefined && track.distanceCm(mark) === atCm
})

/** A ZC may want a new link after it has withdrawn an authority, and may give none where the train then stands. */
When('the train gets its authority back, if need be at its first place', async function (this: World) {
  const train = await trainOf(this)
  const { peer, movement, located, home = located } = train
  train.reported = {}
  if (isReporting(train) && (await peer.next(hasAuthority))) return
  train.sending = 'nothing'
  movement.standAt(train.located)
  await this.sleepUntil(peer.lastSentMs + peer.lostAfterMs)
  // Detection may hold a train that was lost until the bench has seen it leave.
  if (!train.atHome && this.offers(SET_OCCUPANCY)) await (await occupy(train, train.located.sections))()
  movement.standAt(home)
  train.stopsOnMark = false
  await movement.appear()
  for (const signal of this.offers(SET_ROUTE) ? home.signalsAhead : []) {
    const wasPassed = home.signalsBefore(located.frontCm).includes(signal)
    if (wasPassed || (signal.routeSet && routeOf(this, signal) !== 'set')) await setRoute(this, signal, 'set')
  }
  const problem = await establishAgain(this)
  check(!problem, { expected: 'an authority once nothing stands in its way', observed: problem ?? '' })
})

When('{played} registers again', async function (this: World, role: Role) {
  const train = (await role.played(this)) as PlayedTrain
  Object.assign(train, { reported: {}, knowsPosition: true })
  train.peer.tamper = undefined
  const problem = await train.enter()
  if (problem) inconclusive(problem)
  await train.peer.next(hasAuthority)
})

defineTerms(['ZC'], trainOf, {
  controls: {
    'uncertainty of the train': { dimension: 'distance', set: setUncertainty },
    'uncertainty of the train ahead': {
      dimension: 'distance',
      set: (train, uncertaintyCm: number) => setUncertainty(aheadOf(train) ?? train, uncertaintyCm),
    },
    'detection of the train ahead': {
      codes: ['shown'],
      async set(train) {
        aheadOf(train)?.movement.showInDetection()
        await aheadOf(train)?.movement.appear()
      },
    },
  },
  states: {
    'the train': (train) => (train.movement.speedCmPerS > 0 ? 'runs' : `stands in ${train.located.sections.join()}`),
    'its mode': ({ reported }) => reported.drivingMode ?? DRIVING_MODE.CM,
    'the train ahead': (train) => conditionOf(aheadOf(train)),
  },
  moves: {
    'the train gets its authority back': {
      weight: Infinity,
      options(train) {
        if (givenTo(train) && isReporting(train)) return []
        const lifting = stretchesOf(train).length > 0 ? [sets('restrictions', 'none')] : []
        const steps = [...removals(train), ...lifting].map((move) => move.steps)
        const ahead = aheadOf(train)
        if (ahead && !isSound(ahead)) steps.push(comingBack(ahead))
        return [[...steps, 'When the train gets its authority back, if need be at its first place'].join('\n')]
      },
    },
    'the train sets off': { weight: 3, options: runs },
    'the train runs on': {
      weight: 0.5,
      options: ({ movement }) => (movement.speedCmPerS > 0 ? ['When 3 s passes'] : []),
    },
    'the train changes between CM and AM': {
      weight: 0.5,
      options: (train) =>
        isSound(train)
          ? [
              reports(
                'train',
                `"driving mode" is ${train.reported.drivingMode === DRIVING_MODE.AM ? 'as usual' : 'AM'}`,
              ),
            ]
          : [],
    },
    'the train is downgraded, or recovers': {
      weight: 0.6,
      options: (train) => (train.atHome || !isSound(train) ? changesOfMode('train', train) : []),
    },
    'the train deregisters': {
      isBait: true,
      weight: 0.2,
      options: (train) =>
        train.atHome && isStanding(train) && isWalkOfFewKinds(train)
          ? ['When the train sends a "registration request" whose "request" is deregister']
          : [],
    },
    'the link times out': {
      weight: 0.3,
      options: (train) => (train.atHome && isStanding(train) ? waysToTimeOut(train.peer) : []),
    },
    'the train ahead is downgraded, or recovers': {
      options(train) {
        const ahead = aheadOf(train)
        return ahead ? changesOfMode('train ahead', ahead) : []
      },
    },
    'the train is more or less sure of its position': {
      weight: 0.5,
      options: (train) => changesOfUncertainty('train', train),
    },
    'the train ahead is more or less sure of its position': {
      options: (train) => changesOfUncertainty('train ahead', aheadOf(train)),
    },
    'the ZC deregisters the train': {
      needs: [DEREGISTER_TRAIN],
      weight: 0.4,
      options: (train) =>
        isStanding(train) && aheadOf(train) ? ['Given the ZC has begun to deregister the train'] : [],
    },
    'the train ahead is lost': {
      needs: [SET_OCCUPANCY],
      weight: 0.8,
      options(train) {
        const ahead = aheadOf(train)
        if (!ahead || !isStanding(ahead) || removals(train).length > 0) return []
        const andThen = '\nAnd the answer time passes\nAnd the train ahead falls silent'
        const ways = {
          silence: 'When the train ahead falls silent',
          deregistration: `When the train ahead sends a "registration request" whose "request" is deregister${andThen}`,
          'no position': `When the train ahead sends a "position report" whose "position" is default${andThen}`,
        }
        return Object.entries(ways).map(([trait, steps]) => ({
          traits: [trait],
          steps: `${sets('detection of the train ahead', 'shown').steps}\n${steps}\nAnd the timeout + the allowance passes`,
        }))
      },
    },
    'the train ahead comes back': {
      weight: 1.5,
      options(train) {
        const ahead = aheadOf(train)
        if (!ahead || (isReporting(ahead) && (isSound(ahead) || givenTo(ahead)))) return []
        return [comingBack(ahead)]
      },
    },
  },
})

import { waysToTimeOut } from '../../../support/interfaces/gal/tester/link-moves'
import { receptionOf } from '../../../support/interfaces/gal/tester/reception'
import {
  CANCEL_ALL_HOLDS,
  SET_CENTRE_LINK,
  SET_HOLD,
  SET_SKIP,
} from '../../../support/interfaces/vobc-ats/operations/ats'
import { courseOf } from '../../../support/interfaces/vobc-ats/tester/ats/course'
import { ATS_INVARIANTS } from '../../../support/interfaces/vobc-ats/tester/ats/invariants'
import {
  type Journey,
  journeyOf,
  JUST_CM,
  LETTERS,
  type Station,
} from '../../../support/interfaces/vobc-ats/tester/ats/journey'
import { ordersOf } from '../../../support/interfaces/vobc-ats/tester/ats/orders'
import {
  otherTrain,
  type PlayedTrain,
  playedTrains,
} from '../../../support/interfaces/vobc-ats/tester/ats/played-train'
import { defineTerms } from '../../../support/vocabulary'
import type { Move } from '../../../support/vocabulary/walk-terms'

/** What trains and dispatchers can do to an ATS, and when. */

const WORKSTATIONS = ['centre', 'station'] as const
/** A longer dwell is not waited for. */
const LONGEST_WAIT_MS = 40_000
const STATUS_WITHHELD = `When the bench sets "train's ATO status" to withheld
  And the status timeout passes
  Then the invariants hold
  When the train sends an "ATO status"`

const isHeard = ({ peer }: PlayedTrain): boolean => !receptionOf(peer).isSilent && receptionOf(peer).isUp

/** The platform that the front is in, if any, and the next two. */
function atHand(journey: Journey): { station: Station; letter: string; isHere: boolean; where: string }[] {
  const named = journey.stations.slice(journey.first).map((station, index) => ({
    station,
    letter: LETTERS[index] ?? '',
    isHere: !journey.isAhead(station.entryCm),
  }))
  return named
    .filter(({ station }) => journey.isAhead(station.exitCm))
    .slice(0, 3)
    .map((each, index) => ({ ...each, where: each.isHere ? 'here' : `${index} ahead` }))
}

const here = (journey: Journey): ReturnType<typeof atHand>[number] | undefined =>
  atHand(journey).find(({ isHere }) => isHere)

const isAtMark = (journey: Journey): boolean =>
  here(journey)?.station.markCm === journey.train.placement.pointCm('maxFront')

/** An order may end a skip of the timetable for good, which later scenarios need. */
function toBeOrdered(journey: Journey, order: 'hold' | 'skip'): ReturnType<typeof atHand> {
  const { freshDevice, profile } = journey.train.world
  const skipped = profile.ats.timetable.flatMap(({ calls }) => calls.filter(({ skip }) => skip))
  const isFree = ({ platform }: Station): boolean => !skipped.some((call) => call.platform === platform.id)
  if (profile.ats.without.includes(order)) return []
  return atHand(journey).filter(({ station }) => freshDevice || isFree(station))
}

function holdOrders(journey: Journey, from: readonly (typeof WORKSTATIONS)[number][]): Required<Move>[] {
  const orders = ordersOf(journey.train.world)
  return toBeOrdered(journey, 'hold')
    .slice(0, 2)
    .flatMap(({ station, letter, where }) => {
      const holds = orders.holdsAt(station.platform.id)
      const standing = `${holds.centre} ${holds.station}`
      return from.flatMap((by) => {
        const isIdle = holds.centre === false && holds.station === false
        const forcing = by === 'station' && holds.centre && !holds.station ? ['forces off'] : []
        return [...(holds[by] ? [] : ['sets']), ...(isIdle ? [] : ['cancels']), ...forcing].map((action) => ({
          steps: `When the ${by} ${action} the hold at ${letter}`,
          traits: [`${by} ${action} ${where} on ${standing}`],
        }))
      })
    })
}

function runs(journey: Journey): Move[] {
  const [next] = atHand(journey)
  const { placement, trip } = journey.train
  const { sign, track } = placement
  const frontCm = placement.pointCm('maxFront')
  const hasArrived = !next && trip?.turnback !== 'none' && track.isTurnbackTrack(frontCm, frontCm - sign)
  if (hasArrived) return []
  if (!next) return journey.nextStretch ? [{ steps: 'When the train runs to the next section' }] : []
  const { station, letter, isHere } = next
  const to = (...moves: string[]): Move[] =>
    moves.map((move) => ({ steps: `When the train ${move} platform ${letter}`, traits: [move] }))
  const isWithinArea = (atCm: number): boolean => sign * ((journey.handoverCm ?? sign * Infinity) - atCm) > 0
  if (!isHere)
    return isWithinArea(station.markCm) ? to('enters', 'stops short of the mark of', 'stops on the mark of') : []
  const outCm = station.exitCm + sign * 2 * JUST_CM
  const mayLeave = isWithinArea(outCm) && track.holds(outCm)
  return to(...(journey.isAhead(station.markCm) ? ['stops on the mark of'] : []), ...(mayLeave ? ['noses out of'] : []))
}

/** Each is over before the next move. */
const CIRCUMSTANCES: Record<string, string> = {
  'door state': 'open',
  'emergency brake state': 'applied',
  'driving mode': 'CM',
}

defineTerms(['ATS'], (world) => world, { invariants: ATS_INVARIANTS })

defineTerms(['ATS'], journeyOf, {
  durations: {
    'the rest of the dwell'(journey) {
      const { world, peer } = journey.train
      const endMs =
        (courseOf(journey.train).stop?.sinceMs ?? world.clock.nowMs()) + (here(journey)?.station.call?.dwellMs ?? 0)
      const restMs = Math.max(0, endMs - world.clock.nowMs())
      return (restMs > LONGEST_WAIT_MS ? 0 : restMs) + peer.answerMs
    },
  },
  states: {
    place: (journey) => (here(journey) ? journey.train.standstill : 'between platforms'),
    platform: (journey) => atHand(journey)[0]?.letter ?? 'none',
    holds(journey) {
      const holds = ordersOf(journey.train.world).holdsAt(atHand(journey)[0]?.station.platform.id ?? 0)
      return `${holds.centre} ${holds.station}`
    },
    skips: (journey) =>
      atHand(journey)
        .map(({ station: { call } }) => call && ordersOf(journey.train.world).isSkipped(call))
        .join(),
    'trains heard': ({ train }) => train.world.once(playedTrains).filter(isHeard).length,
  },
  moves: {
    'the train calls': {
      weight: Infinity,
      options: ({ train }) => (isHeard(train) ? [] : ['Given a new link can be set up']),
    },
    'the link times out': {
      weight: 0.25,
      // A late packet may begin a new link, as this one has no registration.
      options: ({ peer }) => waysToTimeOut(peer).filter(({ steps }) => !steps.includes('echo')),
    },
    'the train runs on': { weight: 1.6, options: runs },
    'the train comes to rest on the mark, or starts': {
      isBait: true,
      weight: 0.6,
      options(journey) {
        const move = journey.train.standstill === 'moving' ? 'stops on the mark of' : 'starts from'
        const steps = `When the train ${move} platform ${here(journey)?.letter}`
        return isAtMark(journey) ? [{ steps, traits: [move] }] : []
      },
    },
    'the dwell runs out': {
      weight: 0.25,
      options(journey) {
        const { train } = journey
        const endMs = (courseOf(train).stop?.sinceMs ?? NaN) + (here(journey)?.station.call?.dwellMs ?? NaN)
        const restMs = endMs - train.world.clock.nowMs()
        return restMs > 0 && restMs <= LONGEST_WAIT_MS ? ['When the rest of the dwell passes'] : []
      },
    },
    'the train reports another state for a while': {
      weight: 0.5,
      options: ({ train }) =>
        Object.entries(train.standstill === 'stoppedOnMark' ? CIRCUMSTANCES : {}).map(([field, value]) => ({
          traits: [field],
          steps: `When the train goes on with a "train information" whose "${field}" is ${value}, all else in keeping
            And the answer time passes
            Then the invariants hold
            When the train goes back to its usual packets`,
        })),
    },
    'the train leaves AM and sends no ATO status for a while': {
      weight: 0.3,
      options: ({ train }) => (train.world.profile.ats.statusTimeoutMs ? [STATUS_WITHHELD] : []),
    },
    'a hold is set or cancelled': {
      needs: [SET_HOLD],
      weight: 1.6,
      options: (journey) => holdOrders(journey, WORKSTATIONS),
    },
    'several holds are set or cancelled at once': {
      needs: [SET_HOLD],
      weight: 0.7,
      options(journey) {
        const letters = toBeOrdered(journey, 'hold').map(({ letter }) => letter)
        return (letters.length > 1 ? [letters, letters.toReversed()] : []).flatMap((each) =>
          ['sets', 'cancels'].map((action) => `When the centre ${action} the hold at ${each.join('+')}`),
        )
      },
    },
    'the holds of the whole line are cancelled': {
      needs: [SET_HOLD, CANCEL_ALL_HOLDS],
      weight: 1.2,
      options({ train }) {
        const orders = ordersOf(train.world)
        const traits = WORKSTATIONS.filter((by) => [...orders.platforms.values()].some((holds) => holds[by]))
        return traits.length > 0 ? [{ steps: 'When the dispatcher presses "cancellation of all holds"', traits }] : []
      },
    },
    'a station that is cut off gives an order': {
      needs: [SET_HOLD, SET_CENTRE_LINK],
      weight: 1,
      options: (journey) =>
        holdOrders(journey, ['station']).map(({ steps, traits }) => ({
          traits,
          steps: `When the bench sets "link between centre and station" to failed
            ${steps}
            When the bench sets "link between centre and station" to working`,
        })),
    },
    'a skip is set or cancelled': {
      needs: [SET_SKIP],
      weight: 1.5,
      options: (journey) =>
        toBeOrdered(journey, 'skip').flatMap(({ station, letter, isHere, where }) => {
          const orders = ordersOf(journey.train.world)
          const { call } = station
          // It is too late where the train is, and a trip ends with a stop.
          if (!call || call.skip || isHere || station === journey.stations.at(-1)) return []
          const state = orders.isSkipped(call) === false && !orders.isHeld(call.platform) ? 'set' : 'cancelled'
          if (state === 'cancelled' && !orders.platforms.get(call.platform)?.skip) return []
          return { steps: `When the dispatcher sets "skip of platform ${letter}" to ${state}`, traits: [state + where] }
        }),
    },
    'another train calls or is lost': {
      weight: 0.5,
      options({ train }) {
        const id = otherTrain(train)?.settings.id
        const other = train.world.once(playedTrains).find(({ settings }) => settings.id === id)
        if (other && !receptionOf(other.peer).isSilent) return ['When the other train falls silent']
        return id && (!other || receptionOf(other.peer).isDown)
          ? ['Given the bench presses "call of the other train"']
          : []
      },
    },
  },
})

import { hex } from '../../../common/text'
import type { Expectation } from '../../../tester/vigil'
import type { InvariantTerm } from '../../../vocabulary/walk-terms'
import { STATION_DISPLAY, TRAIN_INFORMATION, TRAIN_REGULATION } from '../messages/messages'
import { READ_NEIGHBOUR_ATS_LINK } from '../operations'
import { hostsOf } from '../settings'
import { STANDING_TRAIN } from './in-keeping'
import type { Leg } from './legs'
import { pictureOf } from './line-picture'
import { findTrain, type OwnItem } from './mirrored'
import { type Neighbour, type Received, valuesIn } from './neighbour'
import { echoLagMs } from './numbering'

/** What an ATS owes its neighbour at any moment, by the state of the connections and what the bench has set. */

export const isLive = ({ isStarted, muted }: Leg): boolean => isStarted && !muted

/** `isUpset`: a step is sending what the device may answer by giving the link up, or is making it change over. */
export const linkPicture = (): {
  isUpset: boolean
  wholeSinceMs?: number
  reading?: { up: boolean; atMs: number }
} => ({ isUpset: false })

/** Since when the device has had time to get over the last disturbance of the link between the active hosts. */
function calmSinceMs(neighbour: Neighbour): number | undefined {
  const { world, ownPair, connectMs } = neighbour
  const picture = world.once(linkPicture)
  const nowMs = world.clock.nowMs()
  const groups = [ownPair.legs, neighbour.legs({ direction: 'in', host: 'active' })]
  const isWhole = !picture.isUpset && groups.every((legs) => legs.some((leg) => isLive(leg) && leg.open.length > 0))
  picture.wholeSinceMs = isWhole ? (picture.wholeSinceMs ?? nowMs) : undefined
  const sinceMs = (picture.wholeSinceMs ?? Infinity) + connectMs
  return sinceMs <= nowMs ? sinceMs : undefined
}

/** Each frame is put to each test once, so that a long walk stays cheap. */
const searches = (): Map<string, { searched: number; frame?: Received }> => new Map()

function latest(
  { world, received }: Neighbour,
  name: string,
  isOne: (frame: Received) => unknown,
): Received | undefined {
  const search = world.once(searches).get(name) ?? { searched: 0 }
  if (search.searched < received.length) {
    search.frame = received.slice(search.searched).findLast(isOne) ?? search.frame
    search.searched = received.length
    world.once(searches).set(name, search)
  }
  return search.frame
}

function breach(
  { world }: Neighbour,
  subject: string,
  expected: string,
  observed: string,
  more: Partial<Expectation> = {},
): Expectation {
  return { subject, expected, observed, holds: false, seenAtMs: world.clock.nowMs(), withinMs: 0, ...more }
}

function recurs(
  neighbour: Neighbour,
  subject: string,
  isOne: (frame: Received) => unknown,
  sinceMs: number,
  limitMs: number,
): Expectation[] {
  const gapMs = neighbour.world.clock.nowMs() - Math.max(sinceMs, latest(neighbour, subject, isOne)?.atMs ?? sinceMs)
  return gapMs > limitMs
    ? [breach(neighbour, subject, `one every ${limitMs} ms`, `none for ${Math.round(gapMs)} ms`)]
    : []
}

function whileCalm(
  under: string[],
  expect: (neighbour: Neighbour, sinceMs: number) => Expectation[],
): InvariantTerm<Neighbour> {
  return {
    under,
    expectations(neighbour) {
      const sinceMs = calmSinceMs(neighbour)
      return sinceMs === undefined ? [] : expect(neighbour, sinceMs)
    },
  }
}

const dataGapMs = ({ dataPeriodMs, allowanceMs }: Neighbour): number => dataPeriodMs + allowanceMs
const liveSince = (): Map<Leg, number> => new Map()

export const ATS_INVARIANTS: Record<string, InvariantTerm<Neighbour>> = {
  'the display of every station recurs': whileCalm(['04011.6:5.2.3.3.3'], (neighbour, sinceMs) =>
    neighbour.link.stations.flatMap(({ id }) => {
      const shows = (frame: Received): boolean =>
        valuesIn(frame, STATION_DISPLAY).some(({ stations }) => stations.some(({ stationId }) => stationId === id))
      return recurs(neighbour, `the display of station ${hex(id)}`, shows, sinceMs, dataGapMs(neighbour))
    }),
  ),
  'the information on the through train recurs': whileCalm(['04011.6:5.2.3.3.4'], (neighbour, sinceMs) => {
    const { link } = neighbour
    const tells = (frame: Received): boolean =>
      valuesIn(frame, TRAIN_INFORMATION).some((listing) => !link.train || findTrain(link, listing))
    return recurs(neighbour, 'the train information', tells, sinceMs, dataGapMs(neighbour))
  }),
  'its handover recurs': whileCalm(['04011.6:5.2.3.3.5'], (neighbour, sinceMs) => {
    const { link } = neighbour
    const tells = (frame: Received): boolean =>
      valuesIn(frame, TRAIN_REGULATION).some((listing) => findTrain(link, listing))
    return link.handsOver && link.train
      ? recurs(neighbour, 'the train regulation', tells, sinceMs, dataGapMs(neighbour))
      : []
  }),
  'each device and the train are sent as the bench has set them': whileCalm(
    ['04011.6:5.2.3.3.3.table4', '04011.6:5.2.3.3.4.table5'],
    departuresFromBench,
  ),
  'the train is sent as the bench has set it': whileCalm(['04011.6:5.2.3.3.4.table5'], departuresFromBench),
  'frames recur on every connection on which the neighbour is heard': {
    under: ['04011.6:5.2.3.3.2'],
    expectations(neighbour) {
      const { world, link } = neighbour
      const since = world.once(liveSince)
      return neighbour.legs({ direction: 'in' }).flatMap((leg) => {
        const [connection] = leg.open
        if (!connection || !isLive(leg) || world.once(linkPicture).isUpset) {
          since.delete(leg)
          return []
        }
        const sinceMs = Math.max(connection.openedAtMs, since.get(leg) ?? world.clock.nowMs())
        since.set(leg, sinceMs)
        const limitMs = link.timeoutMs + world.profile.toleranceMs
        return recurs(neighbour, `frames on ${leg.name}`, (frame) => frame.connection.leg === leg, sinceMs, limitMs)
      })
    },
  },
  'a connection that the neighbour would take is opened': {
    under: ['04011.6:5.2.2.3.3.b.5'],
    expectations(neighbour) {
      const { world, link, connectMs, allowanceMs } = neighbour
      if (world.once(linkPicture).isUpset) return []
      // The wait between two attempts is the device's own, but one as long as the timeout is not "at once".
      const withinMs = Math.max(connectMs, link.timeoutMs + allowanceMs)
      return neighbour
        .legs({ direction: 'in' })
        .filter((leg) => isLive(leg) && leg.open.length === 0)
        .map(({ name }) => breach(neighbour, name, `open within ${withinMs} ms`, 'not open', { withinMs }))
    },
  },
  'each frame is addressed to the host that it goes to': {
    under: ['04011.6:5.2.2.3.2.table1'],
    expectations(neighbour) {
      const frame = neighbour.received.at(-1)
      const leg = frame?.connection.leg
      const host = hostsOf(neighbour.link.neighbour).find(
        ({ name }) => name === (leg?.direction === 'in' ? leg.host : 'active'),
      )
      if (!frame || !host || frame.header.destinationId === host.id) return []
      const more = { frame, withinMs: -1 }
      return [
        breach(neighbour, `the destination ID on ${leg?.name}`, hex(host.id), hex(frame.header.destinationId), more),
      ]
    },
  },
  'the echo tells of the last frame received': whileCalm(['04011.6:5.2.2.3.2.table1.echo'], (neighbour, sinceMs) => {
    const { ownPair, dataOnly, allowanceMs, settleMs } = neighbour
    // An ATS may keep an echo for each channel group.
    const isFed = ({ connection: { leg } }: Received): boolean =>
      ownPair.legs.includes(leg) || (!dataOnly && leg.direction === 'in' && leg.host === 'active')
    const frame = neighbour.received.at(-1)
    const lagMs = frame && frame.atMs > sinceMs && isFed(frame) ? (echoLagMs(frame, neighbour) ?? 0) : 0
    const limitMs = allowanceMs + settleMs
    return lagMs > limitMs
      ? [
          breach(neighbour, 'the lag of the echo', `at most ${limitMs} ms`, `${Math.round(lagMs)} ms`, {
            frame,
            withinMs: -1,
          }),
        ]
      : []
  }),
  'the link counts as up while sound frames come on either network': {
    ...whileCalm(['04011.6:5.2.2.3.3.b.2.recovery', '04011.6:5.2.2.3.3.b.2.timeout'], (neighbour, sinceMs) => {
      const { up = true, atMs = 0 } = neighbour.world.once(linkPicture).reading ?? {}
      return up || atMs < sinceMs
        ? []
        : [breach(neighbour, 'the link to the neighbour', 'up', 'lost', { withinMs: -1 })]
    }),
    needs: [READ_NEIGHBOUR_ATS_LINK],
    async look({ world }) {
      const atMs = world.clock.nowMs()
      world.once(linkPicture).reading = { atMs, ...(await world.call(READ_NEIGHBOUR_ATS_LINK, {})) }
    },
  },
}

function departuresFromBench(neighbour: Neighbour): Expectation[] {
  return [...pictureOf(neighbour.world).vouched].flatMap(([item, codes]) => {
    const frame = latest(neighbour, item.name, (each) => each.messages.length > 0 && item.statesIn(each))
    const sent = frame && statesSent(frame, item)
    return [...codes].flatMap(([{ key, name }, code]) => {
      // Table 5 has a train at rest sent as turning forward, whatever the bench has set.
      const isAtRest = key === 'wheelRotation' && sent?.speedCmPerS === 0 && sent[key] === STANDING_TRAIN[key]
      if (!frame || sent?.[key] === code || isAtRest) return []
      const more = { frame, seenAtMs: frame.atMs, withinMs: neighbour.changeShowsMs }
      return breach(neighbour, `"${name}" of ${item.name}`, String(code), String(sent?.[key]), more)
    })
  })
}

const decoded = new WeakMap<OwnItem, { frame: Received; states?: Record<string, unknown> }>()

function statesSent(frame: Received, item: OwnItem): Record<string, unknown> | undefined {
  if (decoded.get(item)?.frame !== frame) decoded.set(item, { frame, states: item.statesIn(frame) })
  return decoded.get(item)?.states
}

/** Until the invariants are in force again. */
export async function awaitCalm(neighbour: Neighbour): Promise<void> {
  neighbour.world.once(linkPicture).isUpset = false
  await neighbour.world.until(() => calmSinceMs(neighbour) !== undefined, 2 * neighbour.connectMs)
}

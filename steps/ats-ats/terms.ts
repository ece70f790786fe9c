import { Given, Then } from '@cucumber/cucumber'
import { READ_NEIGHBOUR_ATS_LINK } from '../../support/interfaces/ats-ats/operations'
import { type NetworkName, NETWORKS, OPTIONAL_STATES } from '../../support/interfaces/ats-ats/settings'
import {
  awaitConnections,
  establish,
  fromClient,
  ONE_WAY_MESSAGES,
  TWO_HOSTS,
  TWO_NETWORKS,
} from '../../support/interfaces/ats-ats/tester/hosts'
import { missing } from '../../support/interfaces/ats-ats/tester/legs'
import { type Neighbour, neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import {
  type Flaw,
  framesWithoutCopy,
  gapsInNumbers,
  reversedNumbers,
} from '../../support/interfaces/ats-ats/tester/numbering'
import { newAlarm, noteAlarms } from '../../support/tester/alarms'
import { describeObstacle } from '../../support/tester/checkup'
import {
  defineTerms,
  inconclusive,
  notRun,
  type OptionTerm,
  type ReadingTerm,
  type World,
} from '../../support/vocabulary'
import type { Async } from '../../support/vocabulary/terms'
import { HEADER_BYTES } from '../../support/interfaces/ats-ats/messages/frame-tables'
import { wrongMarksAt } from '../../support/interfaces/ats-ats/messages/framer'

/** The link between the two ATS, and its connections. */

const QUIET_TRIES = 3
const FLAWS_SHOWN = 3
const LOOK_MS = 50
const YES_OR_NO = { yes: true, no: false }
const LINK_STATES = { up: true, lost: false }

const delay = (): { finalMs: number } => ({ finalMs: 0 })
const lastListed = (): { flaws?: Flaw[] } => ({})

function listOf(find: (neighbour: Neighbour) => Async<Flaw[] | undefined>): ReadingTerm<Neighbour> {
  return {
    codes: { empty: [] },
    async read(neighbour) {
      const flaws = (neighbour.world.once(lastListed).flaws = await find(neighbour))
      return flaws?.slice(0, FLAWS_SHOWN).map(({ text }) => text)
    },
    evidence: ({ world }) => ({ frame: world.once(lastListed).flaws?.[0]?.frame }),
  }
}

/** Those that have not been open since the last When step began. */
const unsteady = (direction: 'in' | 'out'): ReadingTerm<Neighbour> =>
  listOf((neighbour) =>
    neighbour
      .legs({ direction })
      .filter(({ open }) => open.every(({ openedAtMs }) => openedAtMs > neighbour.world.cause.fromMs))
      .map((leg) => ({ text: missing([leg]) ?? `${leg.name} did not stay open` })),
  )

function closedSinceCause({ connections, world }: Neighbour, byDevice: boolean): Neighbour['connections'] {
  return connections.filter(({ closed }) => closed?.byDevice === byDevice && closed.atMs >= world.cause.fromMs)
}

const isUp = async ({ world }: Neighbour): Promise<boolean> => (await world.call(READ_NEIGHBOUR_ATS_LINK, {})).up

/** A delay that grows at this rate lets no gap between two frames reach the timeout. */
const growthOf = ({ link, periodMs }: Neighbour): number => Math.min(1, (link.timeoutMs / periodMs - 1) / 2)

const direction = (key: 'handsOver' | 'receives'): OptionTerm<Neighbour> => ({
  codes: YES_OR_NO,
  read: ({ link }) => link[key],
  offeredBy: ONE_WAY_MESSAGES,
  demandedBy: ({ link }) => (link.handsOver || link.receives ? undefined : '04011.6 4'),
})

const optionalState = (name: (typeof OPTIONAL_STATES)[number], place: string): OptionTerm<Neighbour> => ({
  codes: { lacking: true, present: false },
  read: ({ link }) => link.without.includes(name),
  offeredBy: `04011.6 ${place}`,
})

defineTerms(['ATSATS'], neighbourOf, {
  device: ['ATS'],
  played: { 'neighbouring ATS': neighbourOf },
  acts: {
    establish: (neighbour) => establish(neighbour).then((obstacle) => obstacle && describeObstacle(obstacle)),
    staysUp: (neighbour) => neighbour.next(fromClient, neighbour.link.timeoutMs),
    async fallSilent(neighbour) {
      // At the start of a cycle, so that the last frame is as old as its sequence number says.
      if (neighbour.sent.length > 0) await neighbour.nextSent()
      neighbour.fallSilent()
      neighbour.world.noteCause()
    },
  },
  durations: {
    'the data cycle': ({ dataPeriodMs }) => dataPeriodMs,
    "the tester's cycle": ({ periodMs }) => periodMs,
    // The standard gives "at once" no figure, but what takes as long as losing the link is not.
    'the time that counts as at once': ({ world, link }) => Math.min(world.profile.responseTimeMs, link.timeoutMs),
    'the settling time': ({ settleMs }) => settleMs,
  },
  values: {
    "the ATS's line": ({ link }) => link.lineId,
    "the ATS's boundary station": ({ link }) => link.boundary.station,
    "the neighbour's line": ({ link }) => link.neighbour.lineId,
    "the neighbour's boundary station": ({ link }) => link.neighbour.boundary.station,
  },
  options: {
    'network B': { codes: ['present'], read: ({ link }) => link.addressB && 'present', demandedBy: () => TWO_NETWORKS },
    "device's standby host": {
      codes: ['present'],
      read: ({ link }) => link.standby && 'present',
      demandedBy: () => TWO_HOSTS,
    },
    "neighbour's standby host": { codes: ['present'], read: ({ link }) => link.neighbour.standby && 'present' },
    'through train': { codes: ['present'], read: ({ link }) => link.train && 'present' },
    "neighbour's vendor": { codes: { 'the same': true, another: false }, read: ({ link }) => link.sameVendor },
    'handing over of trains': direction('handsOver'),
    'receiving of trains': direction('receives'),
    'ATP cut-out': optionalState('atpCutOut', '5.2.3.3.4 Table 5'),
    'axle counter reset': optionalState('axleCounterReset', 'Table A.2'),
    'OD occupancy': optionalState('odOccupancy', 'Tables A.2 and A.4'),
    'bypass of screen doors': optionalState('doorBypass', 'Table A.11'),
  },
  controls: {
    'broken network': {
      codes: NETWORKS,
      set: (neighbour, network: NetworkName) => neighbour.legs({ network }).forEach((leg) => leg.stop()),
    },
    'only network': {
      codes: NETWORKS,
      async set(neighbour, only: NetworkName) {
        if (!neighbour.link.addressB) notRun('needs "addressB" in links.ats-ats')
        for (const leg of neighbour.legs()) if (leg.network !== only) leg.stop()
        await awaitConnections(neighbour)
      },
    },
    'silent network': {
      codes: NETWORKS,
      set: (neighbour, network: NetworkName) => neighbour.legs({ network }).forEach((leg) => (leg.muted = true)),
    },
    'protocol version with which the neighbour speaks again': {
      codes: { wrong: true, right: false },
      async set(neighbour, isWrong: boolean) {
        const protocolVersion = neighbour.link.protocolVersion ^ Number(isWrong)
        for (const pair of neighbour.pairs) pair.changes = { protocolVersion }
        for (const leg of neighbour.legs()) leg.muted = false
        if (!isWrong) await awaitConnections(neighbour)
      },
    },
    'network on which the neighbour speaks again': {
      codes: NETWORKS,
      async set(neighbour, network: NetworkName) {
        const legs = neighbour.legs({ network })
        for (const leg of legs) leg.muted = false
        // The device may have closed the connections at its timeout.
        await neighbour.world.until(() => !missing(legs), neighbour.answerMs)
        await neighbour.world.sleep(neighbour.periodMs + neighbour.settleMs)
      },
    },
    'connections that the ATS opened': {
      codes: ['closed'],
      set: (neighbour) => neighbour.legs({ direction: 'in' }).forEach((leg) => leg.hangUp()),
    },
    'connections between the two ATS': {
      codes: ['restored', 'closed and restored', 'new ones', 'those of a restarted neighbour'],
      async set(neighbour, state: string) {
        if (state === 'those of a restarted neighbour')
          return neighbour.reboot().then(() => awaitConnections(neighbour))
        if (state === 'restored') return neighbour.start()
        await neighbour.restart(neighbour.legs().filter(({ isStarted }) => isStarted || state !== 'new ones'))
        if (state === 'new ones') return awaitConnections(neighbour)
        const withinMs = 2 * neighbour.answerMs
        if (!(await neighbour.next(fromClient, withinMs)))
          inconclusive(`the device did not connect again in ${withinMs} ms`)
      },
    },
    "neighbour's frames": {
      codes: ['heartbeats only', 'data only', 'usual'],
      set: (neighbour, which: string) =>
        Object.assign(neighbour, { heartbeatsOnly: which === 'heartbeats only', dataOnly: which === 'data only' }),
    },
    "delay of the neighbour's frames": {
      dimension: 'duration',
      set(neighbour, delayMs: number) {
        neighbour.world.once(delay).finalMs = delayMs
        neighbour.delayMs = () => delayMs
      },
    },
    "final delay of the neighbour's frames": {
      dimension: 'duration',
      set(neighbour, finalMs: number) {
        const { clock } = neighbour.world
        const startMs = clock.nowMs()
        neighbour.world.once(delay).finalMs = finalMs
        neighbour.delayMs = () => Math.min(finalMs, (clock.nowMs() - startMs) * growthOf(neighbour))
      },
    },
  },
  readings: {
    'link to the neighbour': { codes: LINK_STATES, read: isUp },
    'sign of loss': {
      codes: ['none', 'a lost link', 'an alarm'],
      // Until the delay has grown, and a frame has come through it.
      answerMs: (neighbour) => neighbour.world.once(delay).finalMs * (1 / growthOf(neighbour) + 1) + neighbour.answerMs,
      read: async (neighbour) =>
        (await isUp(neighbour)) ? ((await newAlarm(neighbour)) ? 'an alarm' : 'none') : 'a lost link',
    },
    'state of the ATS at the start': {
      codes: { 'just reset': true, 'as earlier scenarios left it': false },
      read: ({ world }) => world.freshDevice,
    },
    'list of unsteady connections as a client': unsteady('in'),
    'list of unsteady connections as a server': unsteady('out'),
    'list of connections that are not open': listOf((neighbour) =>
      neighbour.legs().flatMap(({ open, name }) => (open.length > 0 ? [] : { text: name })),
    ),
    'list of connections that the ATS closed': listOf((neighbour) =>
      closedSinceCause(neighbour, true).map(({ leg }) => ({ text: leg.name })),
    ),
    'list of connections not yet opened again': listOf((neighbour) =>
      closedSinceCause(neighbour, false).flatMap(({ leg }) => (leg.open.length > 0 ? [] : { text: leg.name })),
    ),
    'list of frames that came on one network only': listOf(framesWithoutCopy),
    'list of numbers that came low byte first': listOf(reversedNumbers),
    'list of connections that began with something other than a frame': listOf(({ openings }) =>
      [...openings].flatMap(([{ leg }, bytes]) =>
        bytes.length >= HEADER_BYTES && wrongMarksAt(bytes, 0) > 1 ? { text: leg.name } : [],
      ),
    ),
    'list of gaps in the dual-network numbers': listOf(gapsInNumbers),
  },
})

/** Alarms that come without a cause would pass for the one that a scenario waits for. */
Given("the alarms of the ATS's start-up have passed", async function (this: World) {
  const neighbour = neighbourOf(this)
  await this.sleep(neighbour.settleMs)
  for (let tries = 1; ; tries++) {
    await noteAlarms(neighbour)
    await this.sleep(neighbour.link.timeoutMs + neighbour.allowanceMs + neighbour.answerMs)
    const alarm = await newAlarm(neighbour)
    if (!alarm) return
    if (tries === QUIET_TRIES)
      inconclusive(`the device keeps raising alarms while the link works, such as "${alarm.text}"`)
  }
})

Then(
  'the ATS counts the link as lost no sooner than {duration} and no later than {duration}',
  async function (this: World, earliestMs: number, latestMs: number) {
    const neighbour = neighbourOf(this)
    const causedAtMs = await this.causedAtMs()
    const elapsedMs = (): number => this.clock.nowMs() - causedAtMs
    let upUntilMs = 0
    const isLost = async (): Promise<boolean> => {
      const askedAfterMs = elapsedMs()
      if (!(await isUp(neighbour))) return true
      upUntilMs = askedAfterMs
      return false
    }
    const lost = await this.poll(isLost, latestMs + neighbour.answerMs - elapsedMs(), LOOK_MS)
    // The moment lies between the last two looks, so each limit is held against the one that is worse for it.
    const blurMs = elapsedMs() - upUntilMs
    this.checkTiming({ what: 'link counted as lost', latestMs, observedMs: lost && elapsedMs(), blurMs })
    this.checkTiming({ what: 'link still counted as up', earliestMs, observedMs: upUntilMs, blurMs })
  },
)

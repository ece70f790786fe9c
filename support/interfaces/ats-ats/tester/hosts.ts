import { READ_ATS_HOST_IN_CHARGE } from '../operations'
import { type HostName, hostsOf } from '../settings'
import { DEFAULT_PORT } from '../messages/frame-tables'
import { type MessageTable, STATION_DISPLAY, TRAIN_INFORMATION } from '../messages/messages'
import type { Obstacle } from '../../../tester/checkup'
import { gap, inconclusive, notRun } from '../../../tester/outcome'
import { diagnose, isSteady } from './diagnosis'
import { type Leg, missing } from './legs'
import { type Neighbour, type Received, valuesIn } from './neighbour'

/** Bringing the link up, and telling the device's two hosts apart. The one in charge is the client. */

const POLL_MS = 100
export const TWO_NETWORKS = '04011.6 5.2.2.1'
export const TWO_HOSTS = '04011.6 5.2.2.2'
/** It gives the messages about through trains to the line that hands over, or to the one that receives. */
export const ONE_WAY_MESSAGES = '04011.6 5.2.3.1 Table 3'

function idsDiffer({ link }: Neighbour): boolean {
  return (link.standby?.id ?? link.id) !== link.id
}

/** The host that sent a frame, where its id or its address shows that. */
export function senderOf(neighbour: Neighbour, { header, connection }: Received): HostName | undefined {
  if (connection.leg.direction === 'out' || !idsDiffer(neighbour)) return neighbour.hostAt(connection)
  return hostsOf(neighbour.link).find(({ id }) => id === header.sourceId)?.name
}

export function fromClient({ connection }: Received): boolean {
  return connection.leg.direction === 'in'
}

/** Gives what is in the way when the two active hosts do not reach each other in both channel groups. */
export async function establish(neighbour: Neighbour): Promise<Obstacle | undefined> {
  const { world, link, received } = neighbour
  await neighbour.start()
  const limitMs = neighbour.connectMs
  const first = await neighbour.next(fromClient, limitMs, world.startMs)
  if (!first) return diagnose(neighbour, limitMs)
  // A cycle of data shows which readings the device takes, and which host is in charge should the standby connect too.
  const shown = (table: MessageTable): Promise<unknown> =>
    neighbour.next((frame) => valuesIn(frame, table)[0], neighbour.dataPeriodMs + neighbour.settleMs, world.startMs)
  await Promise.all([STATION_DISPLAY, TRAIN_INFORMATION].map(shown))
  const telling = received.find((frame) => fromClient(frame) && frame.packets.length > 0) ?? first
  neighbour.inCharge = senderOf(neighbour, telling) ?? neighbour.inCharge
  if (link.address.port !== DEFAULT_PORT) world.observe(`The device was reached on a port other than ${DEFAULT_PORT}.`)
  const groups = [neighbour.ownPair.legs, neighbour.legs({ direction: 'in' })]
  const works = (): boolean => groups.every((legs) => legs.some((leg) => isSteady(neighbour, leg)))
  if (!(await world.until(works, limitMs))) return diagnose(neighbour, limitMs)
  // The rest gets its time, and is judged by the scenarios that are about it.
  await world.until(() => !missing(neighbour.legs()), limitMs)
  neighbour.send(neighbour.ownPair)
  return undefined
}

/** What is sent on both networks shows nothing unless both are there. */
export function requireBothNetworks(neighbour: Neighbour): void {
  if (!neighbour.link.addressB) gap('the profile gives no "addressB" in links.ats-ats', TWO_NETWORKS)
  const problem = missing(neighbour.ownPair.legs)
  if (problem) inconclusive(problem)
}

/** Leaves the link working, on those connections that were in use. */
export async function bringAboutChangeover(neighbour: Neighbour, watch: ChangeoverWatch): Promise<void> {
  const { world } = neighbour
  // The standby has to have heard from the neighbour.
  await world.sleep(neighbour.periodMs + neighbour.settleMs)
  await watch.confirmHostInCharge()
  const legs = betweenActiveHosts(neighbour).filter(({ isStarted }) => isStarted)
  watch.sinceMs = world.clock.nowMs()
  for (const leg of legs) leg.stop()
  if ((await watch.changeoverAtMs()) === undefined) inconclusive('the device did not change over')
  await neighbour.start(legs)
  await awaitConnections(neighbour)
}

/** Gives the device its time to connect. What it leaves out is judged by the scenarios that are about it. */
export async function awaitConnections(neighbour: Neighbour): Promise<void> {
  const { world, connectMs } = neighbour
  await world.until(() => !missing(neighbour.legs().filter(({ isStarted }) => isStarted)), connectMs)
  if (!neighbour.ownPair.legs.some(({ open }) => open.length > 0)) inconclusive(String(missing(neighbour.ownPair.legs)))
  await world.sleep(neighbour.periodMs + neighbour.settleMs)
}

export function betweenActiveHosts(neighbour: Neighbour): Leg[] {
  return [...neighbour.legs({ direction: 'in', host: 'active' }), ...neighbour.ownPair.legs]
}

export function needsStandby({ link }: Neighbour, whose: 'device' | 'neighbour'): void {
  if ((whose === 'device' ? link : link.neighbour).standby) return
  if (whose === 'device') gap('the profile gives no "standby" in links.ats-ats', TWO_HOSTS)
  notRun('needs the neighbour\'s standby host: give "standby" in links.ats-ats.neighbour')
}

export function otherHost(host: HostName): HostName {
  return host === 'active' ? 'standby' : 'active'
}

/** Looks out for a changeover from now on, by the hosts' ids, or else bench control, or else their addresses. */
export class ChangeoverWatch {
  sinceMs: number
  private readonly byControl: boolean

  constructor(private readonly neighbour: Neighbour) {
    const { world, received } = neighbour
    this.sinceMs = world.clock.nowMs()
    // A new client shows at the neighbour's standby host even while its active host is cut off.
    const clients = new Set(received.filter(fromClient).map((frame) => senderOf(neighbour, frame)))
    const shown = clients.size === 1 && !clients.has(undefined) && neighbour.link.neighbour.standby !== undefined
    this.byControl = !shown || (!idsDiffer(neighbour) && world.offers(READ_ATS_HOST_IN_CHARGE))
    if (this.byControl) world.needs(READ_ATS_HOST_IN_CHARGE)
  }

  /** How much later than the changeover it may be seen. */
  get lagMs(): number {
    return this.byControl ? POLL_MS : this.neighbour.answerMs
  }

  /** The delay may run from the break itself or from the timeout that follows it. */
  get latestMs(): number {
    const { link, settleMs } = this.neighbour
    return link.timeoutMs + link.changeoverDelayMs + 2 * link.periodMs + settleMs + this.lagMs
  }

  async confirmHostInCharge(): Promise<void> {
    const { neighbour } = this
    if (this.byControl) neighbour.inCharge = (await neighbour.world.call(READ_ATS_HOST_IN_CHARGE, {})).host
  }

  /** When the other host took charge, if it does so within this time from the start of the watch. */
  async changeoverAtMs(withinMs = this.latestMs): Promise<number | undefined> {
    const { neighbour, sinceMs } = this
    const { world } = neighbour
    const standby = otherHost(neighbour.inCharge)
    const leftMs = sinceMs + withinMs - world.clock.nowMs()
    const asked = async (): Promise<number | false> =>
      (await world.call(READ_ATS_HOST_IN_CHARGE, {})).host === standby && world.clock.nowMs()
    const isSeen = (frame: Received): boolean => fromClient(frame) && senderOf(neighbour, frame) === standby
    const atMs = this.byControl
      ? await world.poll(asked, leftMs, POLL_MS)
      : (await neighbour.next(isSeen, leftMs, sinceMs))?.connection.openedAtMs
    if (atMs !== undefined) neighbour.inCharge = standby
    return atMs
  }
}

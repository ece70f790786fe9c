import { type Offer, offer } from '../../../bench/control/operation'
import { linkIn } from '../../../bench/profile/profile'
import { READ_ATS_HOST_IN_CHARGE, READ_NEIGHBOUR_ATS_LINK, SET_ATS_STANDBY_SYNC } from '../operations'
import { type AtsAtsSettings, hostsOf } from '../settings'
import { required } from '../../../common/errors'
import { everyCycle } from '../../../link/clock'
import { type OutgoingPacket, splitPacket } from '../messages/encode'
import { MAX_CONTENT_BYTES } from '../messages/frame-tables'
import { CITY_MESSAGE, OPERATION_ID_BYTES, VENDOR_MESSAGE } from '../messages/messages'
import { confined } from '../../../reference/confined'
import type { DeviceContext } from '../../../reference/part'
import { Host } from './host'
import { Inbox } from './inbox'
import { OwnLine } from './own-line'
import { SkipStops } from './skip-stops'

const SMALL_PART_BYTES = 50
const INTERLOCKING_ID = 0x00c10001

/** An ATS of two hosts towards its neighbour: the cycle, link supervision and changeover. */
export class NeighbourInterface {
  private readonly link: AtsAtsSettings
  private readonly hosts: Host[]
  private inCharge: Host
  private readonly line: OwnLine
  private readonly skipStops: SkipStops
  private readonly inbox: Inbox
  /** Which paths worked in the last cycle, so that each loss raises one alarm. */
  private readonly worked = new Map<string, boolean>()
  private failingSinceMs?: number
  private lostForGood = false
  private hasLostLink = false
  private readonly past = { changeover: false, timeout: false, reconnection: false }
  private networks = 0
  private readonly context: DeviceContext

  constructor(whole: DeviceContext) {
    const context = (this.context = confined(whole, {
      'after-a-changeover': () => this.past.changeover,
      'after-a-timeout': () => this.past.timeout,
      'on-later-connections': () => this.past.reconnection,
      'on-one-network': () => this.networks === 1,
    }))
    const link = (this.link = linkIn(context.profile, 'ats-ats'))
    this.line = new OwnLine(context, link)
    this.skipStops = new SkipStops(context, link, (packet) => this.publish([packet]))
    this.inbox = new Inbox(context, link, this.skipStops)
    this.hosts = hostsOf(link).map(
      (declared) =>
        new Host(context, link, declared, (packets, channel, host) => {
          if (host === this.inCharge && !this.lostForGood) this.inbox.admit(packets, channel)
        }),
    )
    this.inCharge = required(this.hosts[0], 'the active host')
  }

  async start(): Promise<Offer[]> {
    const { has, environment } = this.context
    for (const host of has('standby-does-not-listen') ? [this.inCharge] : this.hosts) await host.listen()
    this.inCharge.takeCharge()
    everyCycle(environment.clock, this.link.periodMs, (cycle) => this.runCycle(cycle))
    return [
      ...this.line.offers(),
      ...this.skipStops.offers(),
      ...this.inbox.offers(),
      offer(READ_NEIGHBOUR_ATS_LINK, () => ({ up: this.linkIsUp })),
      offer(READ_ATS_HOST_IN_CHARGE, () => ({ host: this.inCharge.declared.name })),
      offer(SET_ATS_STANDBY_SYNC, ({ state }) => {
        required(this.standby, 'a standby host').inStep = state === 'inStep' || has('standby-talks-out-of-step')
      }),
    ]
  }

  private get standby(): Host | undefined {
    return this.hosts.find((host) => host !== this.inCharge)
  }

  private get linkIsUp(): boolean {
    const { has } = this.context
    const share = has('times-out-early') ? 0.7 : has('times-out-late') ? 1.4 : 1
    return !this.lostForGood && this.inCharge.reachesNeighbour(share * this.link.timeoutMs)
  }

  private runCycle(cycle: number): void {
    const { has } = this.context
    const { periodMs, dataPeriodMs = periodMs } = this.link
    for (const host of this.hosts) host.cycle = cycle
    this.past.reconnection = this.inCharge.server.starts > 1
    this.networks = this.inCharge.server.networks
    this.inbox.runCycle()
    this.skipStops.answeredInCycle = false
    this.supervise()
    if (!has('no-heartbeats')) {
      for (const channel of this.inCharge.clients.values()) channel.send()
      for (const { server, inStep } of this.hosts) if (inStep && !has('silent-server-ends')) server.send()
    }
    this.skipStops.repeatWhatIsDue()
    if (cycle % Math.max(1, Math.floor(dataPeriodMs / periodMs)) === 0) this.sendLineData(cycle)
  }

  private sendLineData(cycle: number): void {
    const { has } = this.context
    const messages = this.line.cyclicMessages(cycle)
    if (has('sends-no-cyclic-data')) return
    if (has('sends-receipts-cyclically')) this.skipStops.answer(Buffer.alloc(OPERATION_ID_BYTES))
    if (has('mixes-types')) return this.publish(messages)
    for (const message of messages) {
      const parts = splitPacket(message, has('splits-messages') ? SMALL_PART_BYTES : undefined)
      for (const part of parts) {
        if (has('parts-from-zero')) Object.assign(part, { parts: 2, part: 0 })
        if (has('packet-length-counts-itself')) part.length = part.content.length + 8
        this.publish([part])
      }
    }
    const content = Buffer.alloc(has('oversize-frames') ? MAX_CONTENT_BYTES + 1 : 4, 0xfd)
    if (has('oversize-frames')) this.publish([{ type: CITY_MESSAGE.type, content }])
    if (has('unknown-packet-type')) this.publish([{ type: 0x0206, content }])
    if (this.link.sameVendor || has('vendor-message-to-anyone')) this.publish([{ type: VENDOR_MESSAGE.type, content }])
  }

  private publish(packets: OutgoingPacket[]): void {
    const { has } = this.context
    const { clients, server } = this.inCharge
    if (has('data-as-server')) return server.send(packets)
    if (!has('data-to-standby-only')) clients.get('active')?.send(packets)
    // Only an active host is a client, so the neighbour's other one has taken charge.
    const isRelieved = server.connected && !clients.get('active')?.connected && !has('stays-with-former-neighbour')
    if (has('data-to-standby-only') || has('data-to-both-hosts') || isRelieved) clients.get('standby')?.send(packets)
  }

  private supervise(): void {
    const { has, raiseAlarm } = this.context
    const { inCharge, standby } = this
    if (has('alarms-about-others-only')) raiseAlarm('an interlocking does not answer', INTERLOCKING_ID)
    if (has('changes-over-when-closed') && inCharge.lostConnection) return this.changeOver()
    const paths = {
      active: this.linkIsUp,
      'own standby': standby?.reachesNeighbour() === true,
      "neighbour's standby": inCharge.clients.get('standby')?.connected === true,
    }
    for (const [path, works] of Object.entries(paths)) {
      const lost = this.worked.get(path) === true && !works
      this.past.timeout ||= path === 'active' && works && this.hasLostLink
      this.worked.set(path, works)
      if (!lost) continue
      const silent =
        has('no-alarm-for-link-loss') ||
        (has('records-no-alarm-again') && this.hasLostLink) ||
        has('alarms-about-others-only')
      if (!silent && (path === 'active' || !has('no-alarm-for-standby-link'))) {
        raiseAlarm(`the link to the neighbouring ATS is lost (${path} host)`, this.link.neighbour.id)
      }
      if (path !== 'active' && has('changes-over-for-standby-link')) return this.changeOver()
      if (path !== 'active') continue
      this.hasLostLink = true
      this.lostForGood = has('never-recovers')
      if (!has('changes-over-without-reconnecting')) inCharge.clients.get('active')?.close()
      if (has('disconnects-at-timeout')) inCharge.server.close()
    }
    this.considerChangeover(paths.active, paths['own standby'])
  }

  private considerChangeover(linkWorks: boolean, standbyReaches: boolean): void {
    const { has, environment } = this.context
    const { inCharge, standby, link } = this
    const nowMs = environment.clock.nowMs()
    const halfLost = has('changes-over-for-one-network') && inCharge.server.networks === 1
    const heardLately = has('changeover-delay-after-timeout') && nowMs - inCharge.heardAtMs < link.timeoutMs
    const isCommitted = has('changes-over-though-recovered') && this.failingSinceMs !== undefined
    const failing = halfLost || isCommitted || (!linkWorks && !heardLately)
    const ready = standby?.inStep && (standbyReaches || (has('changes-over-blindly') && inCharge.heardAtMs >= 0))
    this.failingSinceMs = failing && ready ? (this.failingSinceMs ?? nowMs) : undefined
    const delayMs = has('changes-over-at-once') ? 0 : link.changeoverDelayMs
    if (nowMs - (this.failingSinceMs ?? Infinity) >= delayMs && !has('never-changes-over')) this.changeOver()
  }

  private changeOver(): void {
    const { inCharge, standby } = this
    if (!standby) return
    inCharge.standDown()
    inCharge.heardAtMs = -Infinity
    this.inCharge = standby
    this.past.changeover = true
    this.worked.clear()
    this.failingSinceMs = undefined
    standby.takeCharge()
    if (!this.context.has('records-no-alarm-again'))
      this.context.raiseAlarm(`the ${standby.declared.name} host has taken charge`)
  }
}

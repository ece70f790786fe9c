import { type AtsAtsSettings, type AtsHost, type HostName, hostsOf, type NetworkName } from '../settings'
import { after } from '../../../link/clock'
import type { Endpoint } from '../../../link/network'
import type { Packet } from '../messages/decode'
import { MAX_CYCLE, NO_CYCLE } from '../messages/frame-tables'
import { startMarkerOf } from '../messages/readings'
import { confined } from '../../../reference/confined'
import { derived, type DeviceContext } from '../../../reference/part'
import { Channel, type ChannelOwner } from './channel'
import { type Header, HEADER_FAULTS } from './faults'

const RETRY_MS = 100
const SLOW_RETRY_MS = 4000

/** One of the ATS's two computers: always a server, and a client of both the neighbour's hosts while in charge. */
export class Host {
  readonly server: Channel
  readonly clients = new Map<HostName, Channel>()
  /** When the neighbour's active host was last heard. */
  heardAtMs = -Infinity
  inStep = true
  lostConnection = false
  cycle = 0
  private echo = { peerSequence: NO_CYCLE, sequenceAtReceipt: NO_CYCLE }
  private framesSent = 0
  /** For an ATS that times one network only. */
  private timedAtMs?: number
  private readonly context: DeviceContext

  constructor(
    context: DeviceContext,
    private readonly link: AtsAtsSettings,
    readonly declared: AtsHost,
    private readonly onPackets: (packets: Packet[], channel: Channel, host: Host) => void,
  ) {
    this.context = confined(context, {
      'at-the-standby-host': () => declared.name === 'standby',
      'while-on-standby': () => this.clients.size === 0,
    })
    this.server = new Channel(this.context, link, this.ownerTowards({ name: 'active', id: link.neighbour.id }))
  }

  /** Whether it has a connection with the neighbour's active host, and has heard from it within the timeout. */
  reachesNeighbour(timeoutMs = this.link.timeoutMs): boolean {
    const connected = this.server.connected || this.clients.get('active')?.connected === true
    const { has, environment } = this.context
    return (
      connected &&
      (environment.clock.nowMs() - (this.timedAtMs ?? this.heardAtMs) < timeoutMs || has('overlooks-held-frames'))
    )
  }

  async listen(): Promise<void> {
    for (const { network, address } of this.declared.addresses) {
      await this.context.environment.network.listen(address, (stream) =>
        this.admits(network, stream.remote) ? this.server.attach(network, stream) : stream.close(),
      )
    }
  }

  takeCharge(): void {
    for (const peer of hostsOf(this.link.neighbour)) {
      if (peer.name === 'standby' && this.context.has('ignores-standby-neighbour')) continue
      const channel: Channel = new Channel(confined(this.context, { 'as-a-client': () => true }), this.link, {
        ...this.ownerTowards(peer),
        onClose: (network) => {
          this.lostConnection = this.clients.size > 0
          const retryMs = this.context.has('reconnects-slowly') ? SLOW_RETRY_MS : RETRY_MS
          after(this.context.environment.clock, retryMs, () => this.dial(peer, network, channel))
        },
      })
      this.clients.set(peer.name, channel)
      for (const { network } of peer.addresses) this.dial(peer, network, channel)
    }
  }

  standDown(): void {
    const channels = [...this.clients.values()]
    this.clients.clear()
    for (const channel of channels) channel.close()
  }

  private admits(network: NetworkName, { host, port }: Endpoint): boolean {
    const { neighbour } = this.link
    const addresses = hostsOf(neighbour).flatMap((each) => each.addresses)
    const isKnown =
      addresses.some((each) => each.network === network && each.address.host === host) &&
      port === (neighbour.sourcePort ?? port)
    return isKnown || !this.context.has('admits-only-its-neighbour')
  }

  private dial(peer: AtsHost, network: NetworkName, channel: Channel): void {
    const { clock, network: sockets } = this.context.environment
    const wanted = (): boolean => this.clients.get(peer.name) === channel
    const [remote, local] = [peer, this.declared].map(
      ({ addresses }) => addresses.find((each) => each.network === network)?.address,
    )
    if (!wanted() || !remote || !local || (network === 'B' && this.context.has('connects-on-a-only'))) return
    sockets.connect(remote, { host: local.host, port: 0 }).then(
      (stream) => (wanted() ? channel.attach(network, stream) : stream.close()),
      () => after(clock, RETRY_MS, () => this.dial(peer, network, channel)),
    )
  }

  private ownerTowards(peer: Pick<AtsHost, 'name' | 'id'>): ChannelOwner {
    return {
      header: () => this.header(peer.id),
      onCopy: (network) => {
        if (peer.name === 'active' && this.context.has(derived(`times-network-${network.toLowerCase()}-only`)))
          this.timedAtMs = this.context.environment.clock.nowMs()
      },
      onFrame: (header, packets, channel) => {
        if (peer.name !== 'active' || (packets.length === 0 && this.context.has('ignores-heartbeats'))) return
        this.heardAtMs = this.context.environment.clock.nowMs()
        if (!this.context.has('frozen-echo') || this.echo.peerSequence === NO_CYCLE) {
          this.echo = { peerSequence: header.sequence, sequenceAtReceipt: this.sequence }
        }
        this.onPackets(packets, channel, this)
      },
    }
  }

  private get sequence(): number {
    const { has } = this.context
    const start = has('cycle-count-wraps') ? MAX_CYCLE - 4 : 0
    return ((start + (has('counts-frames-not-cycles') ? this.framesSent : this.cycle)) % MAX_CYCLE) + 1
  }

  private header(destinationId: number): Header {
    const { dataVersion, periodMs, protocolVersion, readings } = this.link
    this.framesSent++
    const header = {
      ...{ startMarker: startMarkerOf(readings), sourceId: this.declared.id, destinationId, dataVersion },
      ...{ sequence: this.sequence, periodMs, ...this.echo, protocolVersion },
    }
    return { ...header, ...HEADER_FAULTS[this.context.fault ?? '']?.[1](header) }
  }
}

import { required } from '../../common/errors'
import { everyCycle } from '../../link/clock'
import { type DatagramSocket, localEndpointFor } from '../../link/network'
import type { Frame } from '../../tester/evidence'
import { type Carried, Peer } from '../../tester/peer'
import type { World } from '../../tester/world'
import { linkIn, type LinkSettings } from './link'
import { type Datagram, type MessageTable, type Protocol, summarise } from './protocol'

const MAX_FRAMES = 20_000

export type DatagramFrame = Frame & Datagram

/** The end of a user's link that is not under test. It sends its cyclic messages, and monitors all that it receives. */
export class DatagramPeer extends Peer<DatagramFrame> {
  readonly peer = this
  readonly link: LinkSettings
  isSilent = true
  private readonly role: string
  private socket?: DatagramSocket

  constructor(
    world: World,
    private readonly protocol: Protocol,
  ) {
    super(world)
    this.link = required(linkIn(world.profile, protocol.name), `the link ${protocol.name}`)
    this.role = protocol.otherEnd(world.suite.role)
  }

  async open(): Promise<this> {
    const { world, link } = this
    const local = link.testerAddress ?? localEndpointFor(link.address)
    this.socket = await world.environment.network.bind(local, (bytes) => this.receive(bytes))
    const cyclic = this.protocol.tables.filter(({ sender, once }) => sender === this.role && !once)
    everyCycle(world.clock, link.periodMs, () => this.isSilent || cyclic.forEach((table) => this.send(table)))
    return this
  }

  get answerMs(): number {
    return this.link.periodMs + this.world.profile.responseTimeMs + this.world.profile.toleranceMs
  }

  messagesIn(frame: DatagramFrame): Carried[] {
    const { table, values } = frame
    return table && values ? [{ frame, table, values, offset: this.protocol.headerBytes }] : []
  }

  summarise(frame: DatagramFrame): string {
    return summarise(frame)
  }

  send(table: MessageTable): void {
    const { link, protocol, world } = this
    const { memory } = world.lane
    // The numbers go on rising from one scenario to the next.
    const sequence = Number(memory.get(protocol.name) ?? 0) + 1
    memory.set(protocol.name, sequence)
    const values = this.edits.get(table)?.(table.usual) ?? {}
    const bytes = protocol.encode(table, values, { sequence, source: link.testerId, destination: link.deviceId })
    this.socket?.send(bytes, link.address)
    this.log({ ...world.stamp(protocol.name, bytes, 'sent'), ...protocol.decode(bytes) }, 'sent')
  }

  private receive(bytes: Buffer): void {
    const { link, protocol, world } = this
    if (this.received.length >= MAX_FRAMES)
      return world.note('inconclusive', `the device sent over ${MAX_FRAMES} datagrams; the rest were not examined`)
    const expected = { sender: world.suite.role, source: link.deviceId, destination: link.testerId }
    const frame = { ...world.stamp(protocol.name, bytes, 'received'), ...protocol.decode(bytes, expected) }
    for (const { offset, sizeBytes, ...finding } of frame.findings)
      world.report({ ...finding, frame, bytes: { offset, sizeBytes } })
    this.log(frame, 'received')
  }

  private log(frame: DatagramFrame, direction: 'sent' | 'received'): void {
    const { headerBytes, spec } = this.protocol
    this[direction].push(frame)
    const content = Buffer.concat([Buffer.from(summarise(frame)), frame.bytes.subarray(headerBytes)])
    this.world.logFrame(frame, direction, spec.ends[this.role]?.name ?? this.role, content)
  }
}

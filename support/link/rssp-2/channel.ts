import { randomBytes } from 'node:crypto'
import { messageOf } from '../../common/errors'
import { hex } from '../../common/text'
import { ALE_TYPE, type AlePacket, CALL, CLASS_D } from '../../wire/rssp-2/ale'
import {
  DIRECTION,
  encodeMessage,
  identityOf,
  parseIntroduction,
  parsePdu,
  RANDOM_BYTES,
  SAFETY_FEATURE,
} from '../../wire/rssp-2/masl'
import { after } from '../clock'
import { keysOf } from '../keys'
import { type Endpoint, type Environment, type Listener, localEndpointFor } from '../network'
import {
  type Channel,
  type ChannelEnds,
  type ChannelHandlers,
  declaredVobcAddresses,
  MAX_PEERS,
  type NetworkName,
  safetyIdOf,
  type SafetySettings,
  type VobcChannel,
  waysideAddresses,
  type WaysideEnds,
} from '../transport'
import { AleLink, type Rssp2Context } from './ale-link'
import { callBody, SafeConnection } from './connection'

function contextOf(
  { clock }: Environment,
  ends: WaysideEnds,
  safety: SafetySettings,
  { onSafetyFrame, onProblem }: ChannelHandlers,
): Rssp2Context {
  return { clock, ends, settings: safety['rssp-2'], onSafetyFrame, onProblem }
}

/** The initiator. Whenever it has a packet to send, it opens the links that are not open. */
export async function connectRssp2(
  environment: Environment,
  ends: ChannelEnds,
  safety: SafetySettings,
  handlers: ChannelHandlers,
): Promise<VobcChannel> {
  const { clock, network } = environment
  const context = contextOf(environment, ends, safety, handlers)
  const [ownId, peerId] = [safetyIdOf(safety, ends.vobcId), safetyIdOf(safety, ends.waysideId)]
  const key = keysOf(safety).get(ownId, peerId)
  const declared = declaredVobcAddresses(ends.transport, (id) => id === ends.vobcId)
  // A fixed port would stay blocked for a minute after each release, so only the host is kept.
  const localOn = (name: NetworkName, remote: Endpoint): Endpoint => ({
    host: (declared[name] ?? localEndpointFor(remote)).host,
    port: 0,
  })
  const mayDialAtMs = { A: 0, B: 0 }
  let connection: SafeConnection | undefined
  let closed = false

  const dial = async (name: NetworkName, remote: Endpoint): Promise<void> => {
    const restMs = context.settings.reconnectMs ?? ends.periodMs / 2
    mayDialAtMs[name] = Infinity
    const stream = await network
      .connect(remote, localOn(name, remote))
      .catch((error: unknown) => handlers.onProblem?.(messageOf(error), 'network'))
    mayDialAtMs[name] = clock.nowMs() + restMs
    if (!stream || closed) return stream?.close()
    if (!connection || connection.ended) {
      connection = new SafeConnection(
        context,
        { ownId, peerId, key, ownRandom: randomBytes(RANDOM_BYTES) },
        {
          onPacket: (packet) => closed || handlers.onPacket(packet, channel),
          onRelease: (byPeer) => closed || handlers.onRelease(channel, byPeer),
        },
      )
    }
    connection.join(new AleLink(context, stream, name))
  }
  const dialMissing = (): void => {
    for (const [name, remote] of waysideAddresses(ends.transport))
      if (!connection?.uses(name) && clock.nowMs() >= mayDialAtMs[name]) void dial(name, remote)
  }

  const channel: VobcChannel = {
    local: localOn('A', ends.transport.address),
    signalsRelease: true,
    send(packet) {
      if (closed || packet.length === 0) return
      dialMissing()
      connection?.send(packet)
    },
    close() {
      closed = true
      if (!ends.has?.('never-releases')) connection?.release()
    },
  }
  dialMissing()
  return channel
}

/** Ties the links that VOBCs open to their safe connections. */
class Responder {
  /** By the body of their CR, which every link of a connection repeats. */
  private readonly connections = new Map<string, { callingId: number; connection: SafeConnection }>()
  private readonly newcomers = new Set<AleLink>()
  private readonly ownId: number

  constructor(
    private readonly context: Rssp2Context,
    private readonly safety: SafetySettings,
    private readonly handlers: ChannelHandlers,
  ) {
    this.ownId = safetyIdOf(safety, context.ends.waysideId)
  }

  admit(link: AleLink): void {
    const { clock, settings, ends } = this.context
    if (this.newcomers.size >= MAX_PEERS) return link.close()
    const settle = (): void => {
      cancelLimit()
      this.newcomers.delete(link)
    }
    const cancelLimit = after(clock, settings.establishMs, () => {
      settle()
      link.close()
    })
    this.newcomers.add(link)
    link.owner = {
      onClose: settle,
      onPacket: (packet) => {
        settle()
        if (packet.type === ALE_TYPE.CR) this.answerCall(link, packet.body)
        else this.rejoin(link, packet)
      },
    }
    if (ends.has?.('opens-safety-connection'))
      link.send(ALE_TYPE.CR, 0, callBody(this.ownId, 0, randomBytes(RANDOM_BYTES)))
  }

  close(): void {
    for (const link of this.newcomers) link.close()
    for (const { connection } of this.connections.values()) connection.release()
  }

  /** A reopened link may go straight on with data; its MAC says whose it is. */
  private rejoin(link: AleLink, packet: AlePacket): void {
    const known = [...this.connections.values()].find(({ connection }) => connection.recognises(packet))
    if (!known) return link.close()
    known.connection.join(link, { greet: false })
    link.owner?.onPacket(packet)
  }

  private answerCall(link: AleLink, body: Buffer): void {
    const { connections, ownId } = this
    for (const [call, { connection }] of connections) if (connection.ended) connections.delete(call)
    const known = connections.get(body.toString('hex'))
    if (known) return known.connection.join(link)
    const refuse = (reason: number, subReason: number, problem: string): void => {
      this.context.onProblem?.(problem, 'link')
      link.send(ALE_TYPE.DI, 0, encodeMessage('DI', DIRECTION.responder, Buffer.of(reason, subReason)))
      link.close()
    }
    const pdu = parsePdu(body.subarray(CALL.sizeBytes))
    if (pdu?.kind !== 'AU1' || pdu.direction !== DIRECTION.initiator) return refuse(8, 5, 'a CR holds no valid AU1')
    const { callingId, calledId, serviceClass } = CALL.read(body)
    const { identity, feature, random } = parseIntroduction(pdu)
    const key = keysOf(this.safety).find(callingId, ownId)
    if (identity !== identityOf(callingId)) return refuse(8, 5, 'a CR and its AU1 name different callers')
    if (serviceClass !== CLASS_D) return refuse(8, 1, `a CR asks for service class ${serviceClass}, not class D`)
    if (feature !== SAFETY_FEATURE) return refuse(3, 29, `AU1 names the unknown safety feature ${feature}`)
    if (calledId !== ownId)
      return refuse(8, 1, `a CR calls ${hex(calledId, 4)}, not ${hex(ownId, 4)}: check the CTCS IDs in ids`)
    if (!key) return refuse(3, 2, `there is no key for the caller ${hex(callingId, 4)}: check the keys`)
    if (connections.size >= MAX_PEERS) return refuse(127, 127, 'too many connections')
    const connection = this.open(callingId, key, random)
    connections.set(body.toString('hex'), { callingId, connection })
    connection.join(link)
  }

  private open(peerId: number, key: Buffer, peerRandom: Buffer): SafeConnection {
    const { context, handlers, ownId } = this
    const channel: Channel = {
      signalsRelease: true,
      send: (packet) => packet.length > 0 && connection.send(packet),
      close: () => context.ends.has?.('never-releases') || connection.release(),
    }
    const connection: SafeConnection = new SafeConnection(
      context,
      { ownId, peerId, key, ownRandom: randomBytes(RANDOM_BYTES), peerRandom },
      {
        // A VOBC that has proved itself anew has given up its earlier connection.
        onUp: () => {
          for (const other of this.connections.values())
            if (other.callingId === peerId && other.connection !== connection) other.connection.release()
        },
        onPacket: (packet) => handlers.onPacket(packet, channel),
        onRelease: (byPeer) => handlers.onRelease(channel, byPeer),
      },
    )
    return connection
  }
}

export async function acceptRssp2(
  environment: Environment,
  ends: WaysideEnds,
  safety: SafetySettings,
  handlers: ChannelHandlers,
): Promise<Listener> {
  const context = contextOf(environment, ends, safety, handlers)
  const responder = new Responder(context, safety, handlers)
  const listeners: Listener[] = []
  const close = (): void => {
    listeners.forEach((listener) => listener.close())
    responder.close()
  }
  try {
    for (const [name, local] of waysideAddresses(ends.transport))
      listeners.push(
        await environment.network.listen(local, (stream) => responder.admit(new AleLink(context, stream, name))),
      )
  } catch (error) {
    close()
    throw error
  }
  return { local: listeners[0]!.local, close }
}

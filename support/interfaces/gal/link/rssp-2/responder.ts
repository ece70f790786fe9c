import { randomBytes } from 'node:crypto'
import { hex } from '../../../../common/text'
import { ALE_TYPE, type AlePacket, CALL, CLASS_D } from '../../messages/rssp-2/ale'
import {
  DIRECTION,
  encodeMessage,
  identityOf,
  parseIntroduction,
  parsePdu,
  RANDOM_BYTES,
  SAFETY_FEATURE,
} from '../../messages/rssp-2/masl'
import { after } from '../../../../link/clock'
import { keysOf } from '../keys'
import { machineAt } from '../machines'
import type { Listener } from '../../../../link/network'
import { declaredVobc, MAX_PEERS, safetyIdOf, waysideAddresses } from '../transport'
import type { Channel, End, Machine, SafetySettings } from '../transport'
import { AleLink, type Rssp2Context } from './ale-link'
import { callBody, SafeConnection } from './connection'

/** Ties the links that VOBCs open to their safe connections. */
class Responder {
  /** By the body of their CR, which every link of a connection repeats. */
  private readonly connections = new Map<string, { callingId: number; machine: Machine; connection: SafeConnection }>()
  private readonly newcomers = new Set<AleLink>()
  private readonly ownId: number

  constructor(
    private readonly context: Rssp2Context,
    private readonly safety: SafetySettings,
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
    const declared = declaredVobc(this.context.ends.transport, (id) => safetyIdOf(this.safety, id) === callingId)
    const machine = machineAt(declared, link.network, link.remote)
    const connection = this.open(callingId, machine, key, random)
    connections.set(body.toString('hex'), { callingId, machine, connection })
    connection.join(link)
  }

  private open(peerId: number, machine: Machine, key: Buffer, peerRandom: Buffer): SafeConnection {
    const { context, ownId } = this
    const channel: Channel = {
      signalsRelease: true,
      machine,
      send: (packet) => packet.length > 0 && connection.send(packet),
      close: () => context.ends.has?.('never-releases') || connection.release(),
    }
    const connection: SafeConnection = new SafeConnection(
      context,
      { ownId, peerId, key, ownRandom: randomBytes(RANDOM_BYTES), peerRandom },
      {
        // A machine that has proved itself anew has given up its earlier connection.
        onUp: () => {
          for (const other of this.connections.values())
            if (other.callingId === peerId && other.machine === machine && other.connection !== connection)
              other.connection.release()
        },
        onPacket: (packet) => context.onPacket(packet, channel),
        onRelease: (byPeer) => context.onRelease(channel, byPeer),
      },
    )
    return connection
  }
}

export async function acceptRssp2(end: End, safety: SafetySettings): Promise<Listener> {
  const context = { ...end, settings: safety['rssp-2'] }
  const responder = new Responder(context, safety)
  const listeners: Listener[] = []
  const close = (): void => {
    listeners.forEach((listener) => listener.close())
    responder.close()
  }
  try {
    for (const [name, local] of waysideAddresses(end.ends.transport))
      listeners.push(await end.network.listen(local, (stream) => responder.admit(new AleLink(context, stream, name))))
  } catch (error) {
    close()
    throw error
  }
  return { local: listeners[0]!.local, close }
}

import { hex } from '../../../../common/text'
import { parseDatagram, type Rssp1Frame, SENDER_CLASS } from '../../messages/rssp-1/frames'
import type { DatagramLayer } from '../datagram-channel'
import { keysOf } from '../keys'
import { type ChannelHandlers, type End, safetyIdOf, type SafetySettings, type WaysideEnds } from '../transport'
import { Rssp1Node } from './node'

/** The sound frames of a datagram that are meant for this end. */
export function framesFor(
  datagram: Buffer,
  ownAddress: number,
  knows: (source: number) => boolean,
  { transport, has, onProblem }: Partial<WaysideEnds> & Pick<ChannelHandlers, 'onProblem'> = {},
): Rssp1Frame[] {
  return parseDatagram(datagram, transport?.safety?.['rssp-1'].ssrVersion).flatMap(({ frame, defect }) => {
    if (defect && !(defect.code === 'wrong-crc' && has?.('ignores-safety-code'))) {
      const hint = defect.code === 'wrong-version' ? ': check ssrVersion' : ''
      onProblem?.(
        `a datagram is no RSSP-I frame (expected ${defect.expected}; observed ${defect.observed})${hint}`,
        'frame',
      )
      return []
    }
    if (!frame) return []
    const { source, destination } = frame.header
    if ((destination === ownAddress || has?.('ignores-safety-address')) && knows(source)) return [frame]
    const route = `from ${hex(source, 2)} to ${hex(destination, 2)}`
    onProblem?.(`an RSSP-I frame ${route} reached ${hex(ownAddress, 2)}: check the addresses in ids and keys`, 'link')
    return []
  })
}

export function rssp1Layer(end: End, safety: SafetySettings, ownId: number): DatagramLayer<Rssp1Frame> {
  const ownAddress = safetyIdOf(safety, ownId)
  const keys = keysOf(safety)
  const hasKey = (source: number): boolean => Boolean(keys.find(source, ownAddress) && keys.find(ownAddress, source))
  return {
    idOf: (deviceId) => safetyIdOf(safety, deviceId),
    framesIn(datagram, peerAddress) {
      const knows = (source: number): boolean => (peerAddress === undefined ? hasKey(source) : source === peerAddress)
      const frames = framesFor(datagram, ownAddress, knows, { ...end.ends, onProblem: end.onProblem })
      return frames.map((frame) => ({ source: frame.header.source, frame }))
    },
    meet(peerAddress, channel, transmit) {
      const deliver = (payload: Buffer): void => end.onPacket(payload, channel)
      const node = new Rssp1Node({ ...end, safety, ownAddress, peerAddress, transmit, deliver })
      return {
        send: (packet) => node.send(packet),
        receive: (frame) => node.receive(frame),
        // The machine in charge is the one whose RSDs say so. A standby may answer an SSE too.
        heeds({ kind, header }, machine) {
          if (header.senderClass === SENDER_CLASS.standby) return false
          if (kind === 'RSD') channel.machine = machine
          return kind !== 'SSR' || machine === (channel.machine ?? machine)
        },
      }
    },
  }
}

import { remember } from '../../../common/remember'
import { sourceIdOf } from '../messages/decode'
import type { DatagramLayer } from './datagram-channel'
import type { End, NetworkName } from './transport'

const PACKETS_COMPARED = 256
/** A machine that has missed this many of its cycles is no longer in charge. */
const SILENT_CYCLES = 1.5

/** GAL packets straight in UDP. */
export function bareLayer({ clock, ends: { transport }, onPacket }: End): DatagramLayer<Buffer> {
  const counts = new Map<string, Record<NetworkName, number>>()
  // There is no counter, so a copy is told by its bytes. Only the other network's copy is taken out: a packet that
  // the sender really repeats comes through each time.
  const isCopy = (packet: Buffer, network: NetworkName): boolean => {
    const key = packet.toString('latin1')
    const seen = remember(counts, key, counts.get(key) ?? { A: 0, B: 0 }, PACKETS_COMPARED)
    return ++seen[network] <= seen[network === 'A' ? 'B' : 'A']
  }
  return {
    idOf: (deviceId) => deviceId,
    // Only the source id says that an address on A and one on B are the same VOBC's.
    framesIn: (packet) => [{ source: sourceIdOf(packet) ?? 0, frame: packet }],
    meet(_, channel, transmit) {
      let heardAtMs = -Infinity
      return {
        send: transmit,
        // Nothing in a packet says that its sender stands by. So whichever machine speaks is in charge until it stops.
        heeds(_, machine) {
          if (machine !== channel.machine && clock.nowMs() - heardAtMs < SILENT_CYCLES * transport.periodMs)
            return false
          channel.machine = machine
          heardAtMs = clock.nowMs()
          return true
        },
        receive(packet, network) {
          if (!transport.addressB || !isCopy(packet, network)) onPacket(packet, channel)
        },
      }
    },
  }
}

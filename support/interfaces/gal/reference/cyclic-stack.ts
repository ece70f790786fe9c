import { everyCycle } from '../../../link/clock'
import type { Environment, Network, Stream, StreamHandlers } from '../../../link/network'
import type { TransportSettings } from '../link/transport'
import { ALE_HEADER, ALE_TYPE, ALE_TYPE_AT, CALL } from '../messages/rssp-2/ale'

/** The place that the stack keeps for one caller on one network. */
interface Slot {
  socket: Stream
  /** What the next cycle will read. Nothing stands for the end of a connection. */
  unread: (Buffer | undefined)[]
  handlers?: StreamHandlers
}

function callerOf(first: Buffer): number | undefined {
  const isCall = first[ALE_TYPE_AT] === ALE_TYPE.CR && first.length >= ALE_HEADER.sizeBytes + CALL.sizeBytes
  return isCall ? CALL.read(first, ALE_HEADER.sizeBytes).callingId : undefined
}

/**
 * An RSSP-II wayside that reads its connections once in each cycle, and has one place for each caller. A caller that
 * comes back before its place is free takes over the socket, and gets the answers to what the old one left unread.
 */
export function cyclicStack(
  { clock, network }: Environment,
  { periodMs, address, addressB }: TransportSettings,
): Network {
  return {
    ...network,
    listen(local, onStream) {
      if (local !== address && local !== addressB) return network.listen(local, onStream)
      const slots = new Map<unknown, Slot>()
      everyCycle(clock, periodMs, () => {
        for (const { unread, handlers } of [...slots.values()]) {
          for (const bytes of unread.splice(0)) {
            if (bytes) handlers?.onData(bytes)
            else handlers?.onClose()
          }
        }
      })

      const occupy = (caller: unknown, socket: Stream): Slot => {
        const taken = slots.get(caller)
        taken?.socket.close()
        if (taken) return Object.assign(taken, { socket })
        const slot: Slot = { socket, unread: [] }
        slots.set(caller, slot)
        onStream({
          ...socket,
          read: (handlers) => (slot.handlers = handlers),
          write: (bytes) => slot.socket.write(bytes),
          close() {
            if (slots.get(caller) === slot) slots.delete(caller)
            slot.socket.close()
          },
        })
        return slot
      }

      return network.listen(local, (socket) => {
        let slot: Slot | undefined
        socket.read({
          onData: (bytes) => (slot ??= occupy(callerOf(bytes) ?? socket, socket)).unread.push(bytes),
          onClose: () => slot?.unread.push(undefined),
        })
      })
    },
  }
}

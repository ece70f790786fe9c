import { type Cancel, withTimers } from './clock'
import type { Environment, Network, Stream } from './network'

export interface Scope extends Environment {
  /** Cancels every timer and closes every socket that was opened through this scope. */
  close(): void
}

/** Ties timers and sockets to one owner, and hands that owner any error their callbacks throw. */
export function openScope({ clock, network }: Environment, onError: (error: unknown) => void): Scope {
  const releases = new Set<Cancel>()
  let closed = false

  const guard =
    <Args extends unknown[]>(callback: (...args: Args) => void) =>
    (...args: Args): void => {
      try {
        if (!closed) callback(...args)
      } catch (error) {
        onError(error)
      }
    }

  const perform = guard((action: () => void) => action())

  const own = (release: Cancel): Cancel => {
    if (closed) release()
    else releases.add(release)
    return () => releases.delete(release) && release()
  }

  const ownStream = (stream: Stream): Stream => {
    const close = own(() => stream.close())
    return {
      local: stream.local,
      remote: stream.remote,
      closed: stream.closed,
      close,
      write: (bytes) => stream.write(bytes),
      read: ({ onData, onClose }) =>
        stream.read({
          onData: guard(onData),
          onClose: guard(() => {
            close()
            onClose()
          }),
        }),
    }
  }

  const scopedClock = withTimers(clock, (atMs, action) => {
    const cancel: Cancel = own(
      clock.at(atMs, () => {
        cancel()
        perform(action)
      }),
    )
    return cancel
  })

  const scopedNetwork: Network = {
    async bind(local, onDatagram) {
      const socket = await network.bind(local, guard(onDatagram))
      return { local: socket.local, send: (bytes, to) => socket.send(bytes, to), close: own(() => socket.close()) }
    },
    async listen(local, onStream) {
      const listener = await network.listen(local, (stream) => guard(onStream)(ownStream(stream)))
      return { local: listener.local, close: own(() => listener.close()) }
    },
    connect: async (remote, local) => ownStream(await network.connect(remote, local)),
    refusesDatagrams: (remote) => network.refusesDatagrams(remote),
  }

  return {
    clock: scopedClock,
    network: scopedNetwork,
    close() {
      closed = true
      for (const release of releases) release()
      releases.clear()
    },
  }
}

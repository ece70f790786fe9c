import type { Profile } from '../../support/bench/profile/profile'
import { after } from '../../support/link/clock'
import type { Environment, Stream } from '../../support/link/network'
import { type Deviations, startReference } from '../../support/reference/start'

const FLOOD_MS = 1000
const OUTAGE_MS = 8000

/** A reference device, and the things that can befall it. */
export async function troubledDevice({ clock, network }: Environment, profile: Profile, deviations: Deviations) {
  let floodUntilMs = 0
  let floodCopies = 1
  let stallUntilMs = -1
  const whenAwake =
    (callback) =>
    (...args) =>
      clock.nowMs() <= stallUntilMs ? void clock.at(stallUntilMs, () => callback(...args)) : callback(...args)
  const repeated = (send) => {
    for (let copies = clock.nowMs() < floodUntilMs ? floodCopies : 1; copies > 0; copies--) send()
  }
  const troubled = (stream: Stream): Stream => ({
    local: stream.local,
    remote: stream.remote,
    close: () => stream.close(),
    read: ({ onData, onClose }) => stream.read({ onData: whenAwake(onData), onClose: whenAwake(onClose) }),
    write: (bytes) =>
      stream.local.port === profile.control?.address.port ? stream.write(bytes) : repeated(() => stream.write(bytes)),
  })
  const environment: Environment = {
    clock: Object.assign(Object.create(clock), {
      nowMs: () => clock.nowMs(),
      at(atMs, action) {
        let cancelled = false
        const act = whenAwake(() => cancelled || action())
        const cancel = clock.at(atMs, act)
        return () => ((cancelled = true), cancel())
      },
    }),
    network: {
      async bind(local, onDatagram) {
        const socket = await network.bind(local, whenAwake(onDatagram))
        return { ...socket, send: (bytes, to) => repeated(() => socket.send(bytes, to)) }
      },
      listen: (local, onStream) => network.listen(local, (stream) => whenAwake(onStream)(troubled(stream))),
      connect: async (remote, local) => troubled(await network.connect(remote, local)),
      refusesDatagrams: (remote) => network.refusesDatagrams(remote),
    },
  }
  const start = () => startReference(environment, profile, deviations)
  const device = await clock.run(start)
  const flood = (copies: number) => {
    floodCopies = copies
    floodUntilMs = clock.nowMs() + FLOOD_MS
  }
  const goDown = (forMs: number) => {
    device.stop()
    after(clock, forMs, start)
  }
  return {
    floods: () => flood(50),
    'floods beyond the caps': () => flood(4200),
    stalls: () => (stallUntilMs = clock.nowMs() + OUTAGE_MS),
    restarts: () => goDown(100),
    'dies for a while': () => goDown(OUTAGE_MS),
  }
}

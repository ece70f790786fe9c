import type { Profile } from '../../../bench/profile/profile'
import { mapTransports } from '../settings/transports'
import { after, type Clock } from '../../../link/clock'
import { routeTo } from '../link/machines'
import { type Endpoint, formatEndpoint, type Network, type Stream } from '../../../link/network'
import type { Machine } from '../link/transport'
import { encodeFrame, parseDatagram, SENDER_CLASS } from '../messages/rssp-1/frames'

const FIRST_CHANGEOVER_MS = 5000
const CHANGEOVER_PERIOD_MS = 600_000

/** An address of the main machine, and the standby's that goes with it. */
interface Twin extends Record<Machine, Endpoint> {
  marksFrames: boolean
}

function twinsOf(profile: Profile): Twin[] {
  const twins: Twin[] = []
  mapTransports(profile, (link) => {
    for (const place of profile.role === 'vobc' ? (link.vobcAddresses ?? []) : [link]) {
      for (const name of ['A', 'B'] as const) {
        const [main, standby] = [routeTo(place)[name], routeTo(place.standby)[name]]
        if (main && standby) twins.push({ main, standby, marksFrames: link.safety?.layer === 'rssp-1' })
      }
    }
  })
  return twins
}

/** An RSD as one machine sends it: the standby is the other of A and B. Nothing for any other frame. */
function dataFrameOf(machine: Machine, senderClass: number, bytes: Buffer): Buffer | undefined {
  const frame = parseDatagram(bytes)[0]?.frame
  if (frame?.kind !== 'RSD') return undefined
  const type = frame.header.type ^ (machine === 'standby' ? 1 : 0)
  return encodeFrame({ ...frame, header: { ...frame.header, senderClass, type } })
}

/**
 * The main and the standby machine of a reference device. They share all state but TCP connections, which a
 * changeover breaks. The one that stands by takes nothing in, hangs up on callers, and sends only RSSP-I standby frames.
 */
export class Machines {
  inCharge: Machine = 'main'
  private readonly twins: Twin[]
  private readonly breaks = new Set<() => void>()

  /** With a clock it changes over by itself: soon after it first speaks, and now and then from there on. */
  constructor(
    profile: Profile,
    private restlessOn?: Clock,
  ) {
    this.twins = twinsOf(profile)
  }

  get hasStandby(): boolean {
    return this.twins.length > 0
  }

  changeOver(): void {
    this.inCharge = this.standingBy
    for (const breakStream of [...this.breaks]) breakStream()
  }

  /** For a device that has just started. */
  networkOver(inner: Network): Network {
    this.inCharge = 'main'
    this.breaks.clear()
    const twinAt = ({ host, port }: Endpoint): Twin | undefined =>
      this.twins.find(({ main }) => formatEndpoint(main) === formatEndpoint({ host, port: port || main.port }))
    return {
      refusesDatagrams: (remote) => inner.refusesDatagrams(remote),
      bind: async (local, onDatagram) => {
        const twin = local.port > 0 && twinAt(local)
        if (!twin) return inner.bind(local, onDatagram)
        const bindFor = (machine: Machine): ReturnType<Network['bind']> =>
          inner.bind(twin[machine], (bytes, from) => machine === this.inCharge && onDatagram(bytes, from))
        const sockets = { main: await bindFor('main'), standby: await bindFor('standby') }
        return {
          local,
          close: () => Object.values(sockets).forEach((socket) => socket.close()),
          send: (bytes, to) => {
            this.speaks()
            const { inCharge, standingBy } = this
            const idle = twin.marksFrames && dataFrameOf(standingBy, SENDER_CLASS.standby, bytes)
            if (idle) sockets[standingBy].send(idle, to)
            sockets[inCharge].send((idle && dataFrameOf(inCharge, SENDER_CLASS.active, bytes)) || bytes, to)
          },
        }
      },
      listen: async (local, onStream) => {
        const twin = twinAt(local)
        if (!twin) return inner.listen(local, onStream)
        const listenFor = (machine: Machine): ReturnType<Network['listen']> =>
          inner.listen(twin[machine], (stream) =>
            machine === this.inCharge ? onStream(this.breakable(stream)) : stream.close(),
          )
        const listeners = [await listenFor('main'), await listenFor('standby')]
        return { local, close: () => listeners.forEach((listener) => listener.close()) }
      },
      connect: async (remote, local) => {
        const twin = local && twinAt(local)
        if (!twin) return inner.connect(remote, local)
        const { host, port } = twin[this.inCharge]
        return this.breakable(await inner.connect(remote, { host, port: local.port && port }))
      },
    }
  }

  private get standingBy(): Machine {
    return this.inCharge === 'main' ? 'standby' : 'main'
  }

  private speaks(): void {
    const clock = this.restlessOn
    if (!clock) return
    this.restlessOn = undefined
    const changeOverIn = (delayMs: number): unknown =>
      after(clock, delayMs, () => {
        this.changeOver()
        changeOverIn(CHANGEOVER_PERIOD_MS)
      })
    changeOverIn(FIRST_CHANGEOVER_MS)
  }

  private breakable(stream: Stream): Stream {
    this.speaks()
    let breakStream = (): void => {}
    const close = (): void => {
      this.breaks.delete(breakStream)
      stream.close()
    }
    return {
      ...stream,
      close,
      read: ({ onData, onClose }) => {
        breakStream = () => {
          close()
          onClose()
        }
        this.breaks.add(breakStream)
        stream.read({ onData, onClose: breakStream })
      },
    }
  }
}

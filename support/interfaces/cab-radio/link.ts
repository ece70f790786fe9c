import { messageOf } from '../../common/errors'
import { Framer, piecesOfDatagram } from './messages/framer'
import { after } from '../../link/clock'
import { type Endpoint, type Environment, isAt, localEndpointFor, NetworkError, type Stream } from '../../link/network'
import { openScope } from '../../link/scope'
import type { CabLinkSettings } from './settings'

const REDIAL_MS = 500

export type LinkSide = CabLinkSettings['tcpServer']

export interface CabLink {
  /** Why the latest TCP connection could not be made. */
  problem?: string
  problemIsLocal?: boolean
  /** How many TCP connections the other end has closed without a word. */
  mutelyClosed?: number
  /** The other end, as last seen. */
  remote?: Endpoint
  /** Our own end, over UDP. */
  local?: Endpoint
  /** Bytes sent while there is nobody to send to are lost. */
  send(bytes: Buffer): void
  /** Ends the TCP connection. A server takes the next. */
  hangUp?(): void
  close(): void
}

interface CabLinkOptions {
  newFramer?: () => Pick<Framer, 'push'>
  /** As the TCP server, whether it takes a connection that is not from `clientAddress`. */
  admitsAnyone?: boolean
}

/** Opens one end. `onPiece` gets each frame, and whatever came between frames. */
export async function openCabLink(
  outer: Environment,
  settings: CabLinkSettings,
  side: LinkSide,
  onPiece: (piece: Buffer) => void,
  { newFramer = () => new Framer(settings), admitsAnyone = true }: CabLinkOptions = {},
): Promise<CabLink> {
  const { address, signallingAddress, clientAddress } = settings
  if (settings.transport === 'udp') {
    let peer = side === 'signalling' ? address : signallingAddress
    const local = side === 'signalling' ? (signallingAddress ?? localEndpointFor(address)) : address
    const udp: CabLink = { send: (bytes) => peer && socket.send(bytes, peer), close: () => socket.close() }
    const socket = await outer.network.bind(local, (datagram, from) => {
      udp.remote = from
      if (side === 'radio') peer = signallingAddress ?? from
      for (const piece of piecesOfDatagram(datagram, settings)) onPiece(piece)
    })
    return Object.assign(udp, { local: socket.local })
  }

  const { clock, network, close } = openScope(outer, (error) => {
    throw error
  })
  let current: Stream | undefined
  const link: CabLink = { send: (bytes) => current?.write(bytes), hangUp: () => current?.close(), close }
  const adopt = (stream: Stream, onClose = (): unknown => undefined): void => {
    const framer = newFramer()
    current?.close()
    current = stream
    link.problem = undefined
    link.remote = stream.remote
    let isMute = true
    // A frame that the end of a connection cut short is nobody's fault, so it is not flushed.
    stream.read({
      onData(bytes) {
        isMute = false
        for (const piece of framer.push(bytes)) onPiece(piece)
      },
      onClose() {
        if (isMute) link.mutelyClosed = (link.mutelyClosed ?? 0) + 1
        onClose()
      },
    })
  }
  const redial = (): unknown => after(clock, REDIAL_MS, () => void dial())
  const dial = (): Promise<void> =>
    network.connect(address, clientAddress).then(
      (stream) => adopt(stream, redial),
      (error: unknown) => {
        link.problem = messageOf(error)
        link.problemIsLocal = error instanceof NetworkError && error.isLocal
        redial()
      },
    )
  const accept = (stream: Stream): void =>
    admitsAnyone || isAt(stream.remote, clientAddress ?? stream.remote) ? adopt(stream) : stream.close()
  await (side === settings.tcpServer ? network.listen(address, accept) : dial())
  return link
}

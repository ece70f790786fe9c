import { messageOf } from '../common/errors'
import { Framer, piecesOfDatagram } from '../wire/cab-radio/framer'
import type { Framing } from '../wire/cab-radio/framing'
import { after } from './clock'
import { type Endpoint, type Environment, localEndpointFor, type Stream } from './network'
import { openScope } from './scope'

const REDIAL_MS = 500

export type LinkSide = 'signalling' | 'radio'

/** One cab's cable between signalling and radio. */
export interface CabLinkSettings extends Framing {
  transport: 'udp' | 'tcp'
  tcpServer: LinkSide
  /** Where the radio listens; over TCP, where the server does. */
  address: Endpoint
  /** Where the signalling sends from and is answered, over UDP. Any free port when absent. */
  signallingAddress?: Endpoint
}

export interface CabLink {
  /** Why the latest TCP connection could not be made. */
  problem?: string
  /** Bytes sent while there is nobody to send to are lost. */
  send(bytes: Buffer): void
  close(): void
}

/** Opens one end. `onPiece` gets each frame, and whatever came between frames. */
export async function openCabLink(
  outer: Environment,
  settings: CabLinkSettings,
  side: LinkSide,
  onPiece: (piece: Buffer) => void,
  newFramer = (): Pick<Framer, 'push'> => new Framer(settings),
): Promise<CabLink> {
  const { address, signallingAddress } = settings
  if (settings.transport === 'udp') {
    let peer = side === 'signalling' ? address : signallingAddress
    const local = side === 'signalling' ? (signallingAddress ?? localEndpointFor(address)) : address
    const socket = await outer.network.bind(local, (datagram, from) => {
      if (side === 'radio') peer = signallingAddress ?? from
      for (const piece of piecesOfDatagram(datagram, settings)) onPiece(piece)
    })
    return { send: (bytes) => peer && socket.send(bytes, peer), close: () => socket.close() }
  }

  const { clock, network, close } = openScope(outer, (error) => {
    throw error
  })
  let current: Stream | undefined
  const link: CabLink = { send: (bytes) => current?.write(bytes), close }
  const adopt = (stream: Stream, onClose = (): unknown => undefined): void => {
    const framer = newFramer()
    current?.close()
    current = stream
    link.problem = undefined
    // A frame that the end of a connection cut short is nobody's fault, so it is not flushed.
    stream.read({ onData: (bytes) => framer.push(bytes).forEach((piece) => onPiece(piece)), onClose })
  }
  const redial = (): unknown => after(clock, REDIAL_MS, () => void dial())
  const dial = (): Promise<void> =>
    network.connect(address).then(
      (stream) => adopt(stream, redial),
      (error: unknown) => {
        link.problem = messageOf(error)
        redial()
      },
    )
  await (side === settings.tcpServer ? network.listen(address, (stream) => adopt(stream)) : dial())
  return link
}

import { createSocket, type Socket as UdpSocket, type SocketOptions } from 'node:dgram'
import { lookup } from 'node:dns'
import { once } from 'node:events'
import { type AddressInfo, connect, createServer, isIPv4, type Socket } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import { deliverInTurn } from './arrivals'
import { type Endpoint, formatEndpoint, type Network, NetworkError, type Stream } from './network'

const CONNECT_LIMIT_MS = 3000
const CLOSE_LIMIT_MS = 1000
const REFUSAL_WAIT_MS = 200
const MAX_UNSENT_BYTES = 4 * 1024 * 1024

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is already in use',
  EADDRNOTAVAIL: 'this machine does not have that address',
  EACCES: 'permission denied',
  ECONNREFUSED: 'nothing listens there',
}

function explain(action: string, endpoint: Endpoint): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const message = `cannot ${action} ${formatEndpoint(endpoint)}: ${CAUSES[error.code ?? ''] ?? error.message}`
    throw new NetworkError(message, endpoint, error.code === 'EADDRINUSE' || error.code === 'EADDRNOTAVAIL')
  }
}

const ignore = (): void => {}

/** Node's own takes a tick even for a numeric address, and the datagram would wait for the rest of the cycle's work. */
const lookUpAtOnce: SocketOptions['lookup'] = (host, options, done) =>
  isIPv4(host) ? done(null, host, 4) : lookup(host, options, done)

/** Sockets that still hold their port. Whoever binds next may want that very port. */
const closing = new Set<Promise<unknown>>()

/** A datagram that Node has queued would be dropped by closing at once. */
function closeSoon(socket: UdpSocket): void {
  const closed = new Promise<void>((resolve) => process.nextTick(() => socket.close(resolve)))
  closing.add(closed)
  void closed.then(() => closing.delete(closed))
}

/** The end of the last connection that we closed, from each fixed port to each peer. The next has to wait for it. */
const lingering = new Map<string, Promise<void>>()

/**
 * The end that closes first cannot use its port towards that peer for a minute (TIME_WAIT). So a fixed port leaves
 * the closing to the peer, and resets the connection if the peer does not.
 */
function toStream(socket: Socket, fixedRoute?: string): Stream {
  const closed = new Promise<void>((resolve) => socket.once('close', () => resolve()))
  let closedByUs = false
  socket.setNoDelay(true).on('error', ignore)
  return {
    local: { host: socket.localAddress ?? '0.0.0.0', port: socket.localPort ?? 0 },
    remote: { host: socket.remoteAddress ?? '0.0.0.0', port: socket.remotePort ?? 0 },
    closed,
    read({ onData, onClose }) {
      socket.on('data', (bytes) => closedByUs || onData(bytes))
      void closed.then(() => closedByUs || onClose())
    },
    write(bytes) {
      if (socket.writableLength > MAX_UNSENT_BYTES) socket.destroy()
      else if (socket.writable) socket.write(bytes)
    },
    close() {
      if (closedByUs) return
      closedByUs = true
      socket.resume()
      if (fixedRoute) lingering.set(fixedRoute, closed)
      else socket.end()
      const giveUp = (): unknown => (fixedRoute && socket.writable ? socket.resetAndDestroy() : socket.destroy())
      setTimeout(giveUp, CLOSE_LIMIT_MS).unref()
    },
  }
}

export const realNetwork: Network = {
  async bind(local, onDatagram) {
    await Promise.all(closing)
    const socket = createSocket({ type: 'udp4', lookup: lookUpAtOnce })
    const listening = once(socket, 'listening')
    socket.bind(local.port, local.host)
    await listening.catch((error: Error) => {
      socket.close()
      explain('open UDP', local)(error)
    })
    let open = true
    // A datagram that cannot be sent is a lost datagram, which the protocols above allow for.
    socket.on('error', ignore)
    socket.on('message', (bytes, { address, port }) =>
      deliverInTurn(() => open && onDatagram(bytes, { host: address, port })),
    )
    return {
      local: { host: local.host, port: socket.address().port },
      send: (bytes, to) => open && to.port > 0 && socket.send(bytes, to.port, to.host, ignore),
      close() {
        if (open) closeSoon(socket)
        open = false
      },
    }
  },

  async listen(local, onStream) {
    const server = createServer((socket) => onStream(toStream(socket)))
    await once(server.listen(local.port, local.host), 'listening').catch(explain('listen on TCP', local))
    server.on('error', ignore)
    return { local: { host: local.host, port: (server.address() as AddressInfo).port }, close: () => server.close() }
  },

  async connect(remote, local) {
    const route = local?.port ? `${formatEndpoint(local)} ${formatEndpoint(remote)}` : undefined
    if (route) await lingering.get(route)
    const socket = connect({ ...remote, family: 4, localAddress: local?.host, localPort: local?.port })
    const limit = setTimeout(() => socket.destroy(new Error('no answer')), CONNECT_LIMIT_MS)
    await once(socket, 'connect')
      .catch(explain('connect to', remote))
      .finally(() => clearTimeout(limit))
    // A client that keeps calling a closed port of its own host is in the end given that port, and hears itself.
    if (socket.localPort === socket.remotePort && socket.localAddress === socket.remoteAddress) {
      socket.resetAndDestroy()
      explain('connect to', remote)(new Error(CAUSES.ECONNREFUSED))
    }
    return toStream(socket, route)
  },

  async refusesDatagrams(remote) {
    const socket = createSocket('udp4')
    let refused = false
    socket.on('error', (error: NodeJS.ErrnoException) => (refused ||= error.code === 'ECONNREFUSED'))
    socket.on('connect', () => socket.send(Buffer.alloc(1), ignore)).connect(remote.port, remote.host)
    await delay(REFUSAL_WAIT_MS)
    socket.close()
    return refused
  },
}

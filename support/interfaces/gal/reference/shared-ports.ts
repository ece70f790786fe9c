import { type DatagramSocket, type Endpoint, formatEndpoint, type Network } from '../../../link/network'

interface User {
  peers: Set<string>
  onDatagram(bytes: Buffer, from: Endpoint): void
}

/** A VOBC may talk to several waysides from one UDP port. Each datagram goes to whoever has sent to its sender. */
export function sharingPorts(inner: Network): Network {
  const ports = new Map<string, { socket: Promise<DatagramSocket>; users: Set<User> }>()
  const open = (local: Endpoint): { socket: Promise<DatagramSocket>; users: Set<User> } => {
    const users = new Set<User>()
    const socket = inner.bind(local, (bytes, from) => {
      const all = [...users]
      ;(all.find(({ peers }) => peers.has(formatEndpoint(from))) ?? all[0])?.onDatagram(bytes, from)
    })
    socket.catch(() => ports.delete(formatEndpoint(local)))
    return { socket, users }
  }
  return {
    ...inner,
    async bind(local, onDatagram) {
      if (local.port === 0) return inner.bind(local, onDatagram)
      const name = formatEndpoint(local)
      const port = ports.get(name) ?? open(local)
      const user: User = { peers: new Set(), onDatagram }
      ports.set(name, port)
      port.users.add(user)
      const socket = await port.socket
      return {
        local: socket.local,
        send(bytes, to) {
          user.peers.add(formatEndpoint(to))
          if (port.users.has(user)) socket.send(bytes, to)
        },
        close() {
          if (!port.users.delete(user) || port.users.size > 0) return
          ports.delete(name)
          socket.close()
        },
      }
    },
  }
}

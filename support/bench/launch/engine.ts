import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { get, type IncomingMessage } from 'node:http'
import { json } from 'node:stream/consumers'
import { BlockList, connect, isIPv4 } from 'node:net'
import type { ContainerRuntimeClient } from 'testcontainers'
import { lazily } from '../../common/package-files'
import { messageOf, UsageError } from '../../common/errors'

export type Engine = ContainerRuntimeClient

const CONNECT_LIMIT_MS = 5000
const LOOPBACK = '127.0.0.1'

/** Loading it takes most of a second, which only a run with containers should pay. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const testcontainers = lazily(() => require('testcontainers') as typeof import('testcontainers'))

/** The engine's own words, on one line. */
export function engineMessage(error: unknown): string {
  return messageOf(error)
    .replace(/^\(HTTP code \d+\) [^-]*- /, '')
    .replace(/\s+/g, ' ')
    .trim()
}

export async function connectEngine(): Promise<Engine> {
  const named = process.env.DOCKER_HOST
  try {
    if (named) await knock(new URL(named))
    await nameGateway(named)
    return await testcontainers().getContainerRuntimeClient()
  } catch {
    const where = named ? `at ${named} (DOCKER_HOST)` : 'on this machine'
    throw new UsageError(`no Docker engine answers ${where}: start one, or set DOCKER_HOST to one that runs`)
  }
}

/** Where DOCKER_HOST does not answer, testcontainers would go on to use another engine without a word. */
async function knock({ protocol, hostname, port, pathname }: URL): Promise<void> {
  if (protocol !== 'unix:' && !port) return
  const socket = protocol === 'unix:' ? connect(pathname) : connect(Number(port), hostname)
  await once(socket, 'connect', { signal: AbortSignal.timeout(CONNECT_LIMIT_MS) }).finally(() => socket.destroy())
}

/**
 * Inside a container, testcontainers looks for the engine's host at the bridge's gateway. A newly started engine lists
 * none, and testcontainers would then pull an image to find out, which an offline bench cannot do.
 */
async function nameGateway(engineUrl = 'unix:///var/run/docker.sock'): Promise<void> {
  const { protocol, pathname: socketPath } = new URL(engineUrl)
  if (protocol !== 'unix:' || !existsSync('/.dockerenv') || !existsSync(socketPath)) return
  const request = get({ socketPath, path: '/networks/bridge', signal: AbortSignal.timeout(CONNECT_LIMIT_MS) })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  const { IPAM } = (await json(response)) as { IPAM?: { Config?: { Subnet?: string; Gateway?: string }[] } }
  const { Subnet, Gateway } = IPAM?.Config?.[0] ?? {}
  if (Subnet && !Gateway) process.env.TESTCONTAINERS_HOST_OVERRIDE ??= hostIn(Subnet, 1)
}

/** 172.17.0.2 is host 2 in 172.17.0.0/16. */
function hostIn(subnet: string, number: number): string {
  return subnet.replace(/(\d+)\/\d+$/, (_whole, last: string) => String(Number(last) + number))
}

export async function removeContainers({ container: { dockerode } }: Engine, label: string): Promise<void> {
  const containers = await dockerode.listContainers({ all: true, filters: { label: [label] } })
  await Promise.allSettled(containers.map(({ Id }) => dockerode.getContainer(Id).remove({ force: true, v: true })))
}

/** How tester and containers reach each other. */
export interface Route {
  /** The tester's address on the containers' network, if it has one. It can then use their own addresses. */
  bridged: boolean
  /** Where published ports are. */
  engineHost: string
  /** Where the tester listens, and what a container calls that. */
  testerHost: string
  testerHostForDevice: string
}

export async function findRoute(engine: Engine): Promise<Route> {
  const { hostIps } = engine.info.containerRuntime
  const engineHost = hostIps.find(({ family }) => family === 4)?.address ?? LOOPBACK
  const onBridge = await addressOnBridge(engine)
  const testerHost = onBridge ?? (await localAddressTowards(engineHost)) ?? LOOPBACK
  // An engine on loopback whose network is out of reach runs in a virtual machine, as Docker Desktop does.
  const testerHostForDevice = testerHost === LOOPBACK ? 'host.docker.internal' : testerHost
  return { bridged: onBridge !== undefined, engineHost, testerHost, testerHostForDevice }
}

async function addressOnBridge({ container: { dockerode } }: Engine): Promise<string | undefined> {
  // Another machine's bridge often has the same numbers as this one's.
  if (!(dockerode.modem as { socketPath?: unknown }).socketPath) return undefined
  const { IPAM } = await dockerode.getNetwork('bridge').inspect()
  const subnets = IPAM?.Config?.map(({ Subnet = '' }) => Subnet.split('/'))
  const [base, bits] = subnets?.find(([address = '']) => isIPv4(address)) ?? []
  if (!base) return undefined
  const subnet = new BlockList()
  subnet.addSubnet(base, Number(bits))
  const local = await localAddressTowards(hostIn(`${base}/${bits}`, 2))
  return local && subnet.check(local) ? local : undefined
}

/** Asks the routing table; connecting a UDP socket sends nothing. */
async function localAddressTowards(host: string): Promise<string | undefined> {
  const socket = createSocket('udp4')
  try {
    socket.connect(9, host)
    await once(socket, 'connect')
    return socket.address().address
  } catch {
    return undefined
  } finally {
    socket.close()
  }
}

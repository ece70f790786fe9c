import { randomInt } from 'node:crypto'
import { type Endpoint, formatEndpoint } from '../link/network'
import { realNetwork } from '../link/real-network'
import type { Profile } from './profile/profile'

/** Below the ports that systems hand out by themselves, so that none is taken while a scenario has it closed. */
const FIRST_PORT = 10_000
const BLOCK_PORTS = 32
const BLOCKS = 680
const ATTEMPTS = 50
const LOOPBACK = '127.0.0.1'

function isEndpoint(value: object): value is Endpoint {
  return 'host' in value && 'port' in value && Object.keys(value).length === 2
}

/** A copy of any part of a profile with every address in it replaced. */
export function mapEndpoints<T>(
  value: T,
  replace: (endpoint: Endpoint, path: string[]) => Endpoint,
  path: string[] = [],
): T {
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return value
  if (isEndpoint(value)) return replace(value, path) as T
  const entries = Object.entries(value).map(([key, item]) => [key, mapEndpoints(item, replace, [...path, key])])
  return (Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)) as T
}

/** Moves every address of a profile to a free loopback port. Holding a block's first port keeps other runs out of it. */
export async function onFreePorts(profile: Profile): Promise<{ profile: Profile; release(): void }> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const firstPort = FIRST_PORT + randomInt(BLOCKS) * BLOCK_PORTS
    const lock = await realNetwork
      .listen({ host: LOOPBACK, port: firstPort }, (stream) => stream.close())
      .catch(() => {})
    if (!lock) continue
    const ports = new Map<string, number>()
    const moved = mapEndpoints(profile, (endpoint) => {
      const port = ports.get(formatEndpoint(endpoint)) ?? firstPort + ports.size + 1
      ports.set(formatEndpoint(endpoint), port)
      return { host: LOOPBACK, port }
    })
    if (ports.size < BLOCK_PORTS && (await allFree([...ports.values()]))) {
      return { profile: moved, release: () => lock.close() }
    }
    lock.close()
  }
  throw new Error('found no free ports on 127.0.0.1')
}

async function allFree(ports: number[]): Promise<boolean> {
  const attempts = await Promise.allSettled(
    ports.flatMap((port) => [
      realNetwork.bind({ host: LOOPBACK, port }, () => {}),
      realNetwork.listen({ host: LOOPBACK, port }, (stream) => stream.close()),
    ]),
  )
  for (const attempt of attempts) if (attempt.status === 'fulfilled') attempt.value.close()
  await new Promise(setImmediate)
  return attempts.every(({ status }) => status === 'fulfilled')
}

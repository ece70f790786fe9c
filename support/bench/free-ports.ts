import { randomInt } from 'node:crypto'
import { UsageError } from '../common/errors'
import { type Endpoint, formatEndpoint, type Listener } from '../link/network'
import { realNetwork } from '../link/real-network'
import { launchFacets, sideServiceOf } from './launch/facet'
import { BLOCK_PORTS } from './profile/device'
import type { Profile } from './profile/profile'

/** Below the ports that systems hand out by themselves, so that none is taken while a scenario has it closed. */
const DEFAULT_RANGE = { first: 10_000, last: 31_759 }
const LOOPBACK = '127.0.0.1'
const OTHER_LOOPBACK = '127.0.0.2'
/** Where the side service of a container is published. */
export const SERVICE_ABOVE_LINK = 16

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

/** The ports that an instance needs, counted from its first. The first of each block is the block's lock. */
function layOut(profile: Profile): { offsets: Map<string, number>; locks: number[] } {
  const offsets = new Map<string, number>()
  const service = sideServiceOf(profile)
  const forService: number[] = []
  let offset = 0
  mapEndpoints(profile, (endpoint) => {
    const name = formatEndpoint(endpoint)
    if (offsets.has(name)) return endpoint
    do offset++
    while (offset % BLOCK_PORTS === 0 || forService.includes(offset))
    offsets.set(name, offset)
    if (endpoint === service?.link) forService.push(offset + SERVICE_ABOVE_LINK, offset + (service.portsAbove ?? 0))
    return endpoint
  })
  const blocks = Math.floor(Math.max(offset, ...forService) / BLOCK_PORTS) + 1
  return { offsets, locks: Array.from({ length: blocks }, (_, block) => block * BLOCK_PORTS) }
}

/** The first port of each place that an instance may have. */
export function placesFor(profile: Profile): number[] {
  const { first, last } = profile.device.ports ?? DEFAULT_RANGE
  const size = layOut(profile).locks.length * BLOCK_PORTS
  const length = Math.floor((last - first + 1) / size)
  if (length === 0) throw new UsageError(`device.ports: one instance of this device needs a range of ${size} ports`)
  return Array.from({ length }, (_, index) => first + index * size)
}

/** Moves every address of a profile to a free loopback port. Holding a block's first port keeps other runs out of it. */
export async function onFreePorts(profile: Profile): Promise<{ profile: Profile; release(): void }> {
  const { offsets, locks } = layOut(profile)
  const places = placesFor(profile)
  places.push(...places.splice(0, randomInt(places.length)))
  for (const firstPort of places) {
    const held = await Promise.all(locks.map((offset) => lock(firstPort + offset)))
    const release = (): void => held.forEach((each) => each?.close())
    if (held.every(Boolean) && (await allFree([...offsets.values()].map((offset) => firstPort + offset)))) {
      const moved = mapEndpoints(profile, (endpoint, path) => ({
        host: launchFacets().some(({ needsOwnHost }) => needsOwnHost?.(path)) ? OTHER_LOOPBACK : LOOPBACK,
        port: firstPort + (offsets.get(formatEndpoint(endpoint)) ?? 0),
      }))
      return { profile: moved, release }
    }
    release()
  }
  const { first, last } = profile.device.ports ?? DEFAULT_RANGE
  throw new Error(`found no free ports on ${LOOPBACK} from ${first} to ${last}: see device.ports`)
}

function lock(port: number): Promise<Listener | undefined> {
  return realNetwork.listen({ host: LOOPBACK, port }, (stream) => stream.close()).catch(() => undefined)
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

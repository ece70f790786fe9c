import { randomUUID } from 'node:crypto'
import { isIPv4 } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import type { GenericContainer, StartedTestContainer, WaitStrategy } from 'testcontainers'
import { UsageError } from '../../common/errors'
import { readText } from '../../common/read-text'
import type { DeviceSource, RunningDevice } from '../device-source'
import { mapEndpoints, SERVICE_ABOVE_LINK } from '../free-ports'
import type { Profile } from '../profile/profile'
import { type Address, AS_DECLARED, instancesWithPorts, reservePorts, type View, viewOf } from './addresses'
import { Briefing } from './briefing'
import { DeviceLog } from './device-log'
import { connectEngine, type Engine, engineMessage, findRoute, testcontainers } from './engine'
import { sideServiceOf } from './facet'
import { obtainImage } from './image'
import { Leftovers } from './leftovers'

const RUN_LABEL = 'cbtc-conformance.run'
const PROFILE_IN_CONTAINER = '/cbtc-profile.yaml'
const TESTER_NAME = 'cbtc-tester'
const LOG_WAIT_MS = 1000

/** A device that is an image: one container for each instance. */
export async function containerSource(profile: Profile, file: string): Promise<DeviceSource> {
  const briefing = new Briefing(profile, file)
  const engine = await connectEngine()
  await startReaper(engine)
  const image = await obtainImage(engine, profile, file, briefing)
  const route = await findRoute(engine)
  const published = profile.device.publishPorts ?? !route.bridged
  const ownedBy = (end: Address['owner']): Address[] => briefing.addresses.filter(({ owner }) => owner === end)
  // Each container has the declared ports to itself, but the tester's are all on one machine.
  const movable = briefing.tells(ownedBy('tester'))
  const maxInstances = movable ? instancesWithPorts(profile) : 1
  // Networks A and B often share a port number, and a container has only one address.
  const own = ownedBy('device').map(({ declared }) => declared)
  const portsClash = own.some((one) => own.some(({ host, port }) => port === one.port && host !== one.host))
  const runId = randomUUID()
  const leftovers = new Leftovers()
  leftovers.add({ containerLabel: `${RUN_LABEL}=${runId}` })
  const starts: Promise<unknown>[] = []
  let closed = false

  async function start(): Promise<RunningDevice> {
    if (closed) throw new Error('the run has ended')
    const { view: free, release } = movable ? await reservePorts(profile) : AS_DECLARED
    const inside = viewOf(briefing.addresses, ({ owner, declared }) => {
      if (owner === 'tester') return { ...free(declared), host: route.testerHostForDevice }
      return { ...(portsClash ? free(declared) : declared), host: '0.0.0.0' }
    })
    const { words, env } = briefing.instance(inside, PROFILE_IN_CONTAINER)
    const log = new DeviceLog()
    let logEnded: Promise<unknown> | undefined
    const container = new (testcontainers().GenericContainer)(image.id)
      .withLabels({ [RUN_LABEL]: runId })
      .withEnvironment(env)
      .withExtraHosts([
        { host: TESTER_NAME, ipAddress: isIPv4(route.testerHostForDevice) ? route.testerHost : 'host-gateway' },
      ])
      .withWaitStrategy(noWaiting())
      .withLogConsumer((stream) => {
        logEnded = new Promise((resolve) => stream.on('end', resolve).on('error', resolve))
        stream.on('data', (text: string) => log.append(text))
      })
    if (words.length > 0) container.withCommand(words)
    if (briefing.wantsProfile) handOverProfile(container, briefing, inside)
    if (published) publish(container, ownedBy('device'), inside, free)
    const served = published ? publishService(container, profile, inside, free) : profile
    const started = await container.start().catch((error: unknown) => {
      release()
      throw new Error(engineMessage(error))
    })
    const outside = viewOf(briefing.addresses, ({ owner, declared }) => {
      if (owner === 'tester') return { ...free(declared), host: route.testerHost }
      return published
        ? { ...free(declared), host: route.engineHost }
        : { ...inside(declared), host: ipAddressOf(started) }
    })
    const handle = engine.container.getById(started.getId())
    return {
      profile: mapEndpoints(served, outside),
      log,
      async ending() {
        const state = (await handle.inspect().catch(() => undefined))?.State
        if (state?.Running) return undefined
        await Promise.race([logEnded, delay(LOG_WAIT_MS)])
        if (!state) return 'vanished from the Docker engine'
        return `exited with code ${state.ExitCode}${state.OOMKilled ? ' (out of memory)' : ''}`
      },
      // Whatever cannot be removed now is tried again at the end, by its label.
      stop: () => handle.remove({ force: true, v: true }).then(release, release),
    }
  }

  return {
    profile,
    image: { name: image.name, digest: image.digest },
    maxInstances,
    startupMs: profile.device.startupMs,
    start() {
      const starting = start()
      starts.push(starting)
      return starting
    },
    async close() {
      closed = true
      await Promise.allSettled(starts)
      await leftovers.close()
    },
  }
}

async function startReaper(engine: Engine): Promise<void> {
  await testcontainers()
    .getReaper(engine)
    .catch((error: unknown) => {
      throw new UsageError(
        `the reaper of testcontainers did not start (${engineMessage(error)}). Without a registry, set TESTCONTAINERS_RYUK_DISABLED=true`,
      )
    })
}

/** testcontainers cannot wait for UDP. The campaign waits instead, until the device answers in the protocol. */
function noWaiting(): WaitStrategy {
  return new (class extends testcontainers().StartupCheckStrategy {
    checkStartupState = async (): Promise<'SUCCESS'> => 'SUCCESS'
  })()
}

/** Keys go beside the profile, never into it. */
function handOverProfile(container: GenericContainer, briefing: Briefing, inside: View): void {
  let keyFiles = 0
  const content = briefing.profileCopy(inside, (source) => {
    const [, kind, name = ''] = /^(file|env):(.*)/.exec(source) ?? []
    if (kind === 'env') container.withEnvironment({ [name]: process.env[name] ?? '' })
    if (kind !== 'file') return source
    const target = `/cbtc-keys-${++keyFiles}`
    container.withCopyContentToContainer([{ content: readText(name), target }])
    return `file:${target}`
  })
  container.withCopyContentToContainer([{ content, target: PROFILE_IN_CONTAINER }])
}

/** An address does not say whether it is UDP or TCP, so both get the same outer port. */
function publish(container: GenericContainer, addresses: Address[], inside: View, free: View): void {
  for (const { declared } of addresses) {
    for (const protocol of ['tcp', 'udp'] as const)
      container.withExposedPorts({ container: inside(declared).port, host: free(declared).port, protocol })
  }
}

/** Unpublished, a side service such as NTP would be the engine's own. */
function publishService(container: GenericContainer, profile: Profile, inside: View, free: View): Profile {
  const service = sideServiceOf(profile)
  const port = service?.portBeside(inside(service.link).port)
  if (!service || !port) return profile
  container.withExposedPorts({ container: port, host: free(service.link).port + SERVICE_ABOVE_LINK, protocol: 'udp' })
  return service.movedTo(SERVICE_ABOVE_LINK)
}

/** A container that has exited already has none. */
function ipAddressOf(container: StartedTestContainer): string {
  return container.getIpAddress('bridge') || '127.0.0.1'
}

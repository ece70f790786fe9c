import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import spawn from 'cross-spawn'
import { required } from '../../common/errors'
import type { DeviceSource, RunningDevice } from '../device-source'
import { mapEndpoints } from '../free-ports'
import type { Profile } from '../profile/profile'
import { AS_DECLARED, instancesWithPorts, reservePorts } from './addresses'
import { Briefing } from './briefing'
import { DeviceLog } from './device-log'
import { sideServiceOf } from './facet'
import { Leftovers, signalGroup } from './leftovers'

const GRACE_MS = 2000
const CAUSES: Record<string, string> = { ENOENT: 'no such program', EACCES: 'permission denied' }

/** A device that is a program on this machine. It runs in the profile's folder, without a shell. */
export function commandSource(profile: Profile, file: string): DeviceSource {
  const briefing = new Briefing(profile, file)
  const service = sideServiceOf(profile)
  const servesFixedPort = service?.portsAbove === undefined && service?.portBeside(0) !== undefined
  const movable = briefing.tells(briefing.addresses) && !servesFixedPort
  const maxInstances = movable ? instancesWithPorts(profile) : 1
  const leftovers = new Leftovers()
  const running = new Set<RunningDevice>()
  const folder = mkdtempSync(join(tmpdir(), 'cbtc-device-'))
  leftovers.add({ folder })
  let started = 0
  let closed = false

  async function start(): Promise<RunningDevice> {
    const { view, release } = movable ? await reservePorts(profile) : AS_DECLARED
    if (closed) throw new Error('the run has ended')
    const copy = join(folder, `profile-${++started}.yaml`)
    if (briefing.wantsProfile) writeFileSync(copy, briefing.profileCopy(view))
    const { words, env } = briefing.instance(view, copy)
    const [program = '', ...args] = words
    // In a group of its own, Ctrl-C does not reach it, and its children can be ended with it.
    const child = spawn(program, args, {
      cwd: dirname(file),
      env: { ...process.env, ...env },
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    await once(child, 'spawn').catch((error: NodeJS.ErrnoException) => {
      release()
      throw new Error(`${program}: ${CAUSES[error.code ?? ''] ?? error.message}`)
    })
    const processGroup = required(child.pid, 'the process id')
    const kill = leftovers.add({ processGroup })
    const log = new DeviceLog()
    for (const output of [child.stdout, child.stderr])
      output?.setEncoding('utf8').on('data', (text) => log.append(text))
    const outputEnded = new Promise((resolve) => child.on('close', resolve))
    const settled = (): Promise<unknown> => Promise.race([outputEnded, delay(GRACE_MS)])
    const device: RunningDevice = {
      profile: mapEndpoints(profile, view),
      log,
      async ending() {
        if (endingOf(child)) await settled()
        return endingOf(child)
      },
      async stop() {
        if (!running.delete(device)) return
        signalGroup(processGroup, 'SIGTERM')
        await settled()
        await kill()
        release()
      },
    }
    running.add(device)
    return device
  }

  return {
    profile,
    maxInstances,
    startupMs: profile.device.startupMs,
    start,
    async close() {
      closed = true
      await Promise.allSettled([...running].map((device) => device.stop()))
      await leftovers.close()
    },
  }
}

function endingOf({ exitCode, signalCode }: ChildProcess): string | undefined {
  if (signalCode) return `was ended by ${signalCode}`
  return exitCode === null ? undefined : `exited with code ${exitCode}`
}

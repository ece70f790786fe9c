import { type ChildProcess, spawn } from 'node:child_process'
import { join } from 'node:path'
import type { DeviceSource } from '../bench/device-source'
import { onFreePorts } from '../bench/free-ports'
import type { Profile } from '../bench/profile/profile'
import { CODE_ROOT, moduleArguments, PACKAGE_ROOT } from '../common/package-files'
import type { RealClock } from '../link/real-clock'
import type { HostReply, HostRequest } from '../reference/host'

/** Runs reference devices in one other process, as many as there are lanes. */
export class ReferenceHost {
  private child?: ChildProcess
  private nextId = 1
  private readonly waiting = new Map<number, (error?: string) => void>()

  constructor(private readonly clock: RealClock) {}

  source(declared: Profile, variant?: string, fault?: string): DeviceSource {
    return {
      profile: declared,
      maxInstances: Infinity,
      start: async () => {
        const { profile, release } = await onFreePorts(declared)
        const id = this.nextId++
        await this.ask({ id, start: profile, variant, fault })
        return { profile, stop: () => this.ask({ id: this.nextId++, stop: id }).finally(release) }
      },
      close: async () => void this.child?.kill(),
    }
  }

  private ask(request: HostRequest): Promise<void> {
    const child = (this.child ??= this.spawn())
    return new Promise((resolve, reject) => {
      this.waiting.set(request.id, (error) => (error ? reject(new Error(`reference device: ${error}`)) : resolve()))
      child.send(request, (error) => error && this.waiting.get(request.id)?.(error.message))
    })
  }

  private spawn(): ChildProcess {
    const child = spawn(process.execPath, moduleArguments(join(CODE_ROOT, 'support', 'reference', 'host')), {
      cwd: PACKAGE_ROOT,
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      serialization: 'advanced',
    })
    child.on('message', (reply: HostReply) => {
      // A test double that the machine held up is no more at fault than a tester that it held up.
      if ('stallMs' in reply) return this.clock.recordStall(reply.stallMs)
      if ('nextBeatMs' in reply) return void (this.clock.helperDueAtMs = this.clock.nowMs() + reply.nextBeatMs)
      this.waiting.get(reply.id)?.(reply.error)
      this.waiting.delete(reply.id)
    })
    child.on('exit', () => {
      this.clock.helperDueAtMs = Infinity
      this.waiting.forEach((settle) => settle('its process ended'))
    })
    return child
  }
}

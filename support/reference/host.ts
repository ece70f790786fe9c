import type { Profile } from '../bench/profile/profile'
import { messageOf } from '../common/errors'
import { sleep, USUAL_CYCLE_MS } from '../link/clock'
import { RealClock } from '../link/real-clock'
import { realNetwork } from '../link/real-network'
import { startReference } from './start'

/** The process in which `run` keeps its reference devices, apart from the tester. */

export type HostRequest =
  { id: number; start: Profile; variant?: string; fault?: string } | { id: number; stop: number }
export type HostReply = { id: number; error?: string } | { stallMs: number } | { nextBeatMs: number }

const BEAT_MS = 50
/** Its multiples fall evenly over a cycle, however many are taken. */
const GOLDEN_RATIO = 0.618

const reply = (message: HostReply): unknown => process.connected && process.send?.(message)
const devices = new Map<number, { stop(): void }>()
let clock: RealClock | undefined

async function handle(request: HostRequest): Promise<void> {
  clock ??= new RealClock((stallMs) => reply({ stallMs }))
  if ('start' in request) {
    // Separate devices are out of step. In step, all their packets would come at once and wait for each other.
    await sleep(clock, ((request.id * GOLDEN_RATIO) % 1) * USUAL_CYCLE_MS)
    devices.set(request.id, await startReference({ clock, network: realNetwork }, request.start, request))
  } else {
    devices.get(request.stop)?.stop()
    devices.delete(request.stop)
  }
}

setInterval(() => clock && reply({ nextBeatMs: BEAT_MS }), BEAT_MS)
process.on('message', (request: HostRequest) => {
  handle(request).then(
    () => reply({ id: request.id }),
    (error: unknown) => reply({ id: request.id, error: messageOf(error) }),
  )
})
// Ctrl-C reaches the whole process group. The parent decides when to stop, and its death closes the channel.
process.on('SIGINT', () => {})
process.on('disconnect', () => process.exit())

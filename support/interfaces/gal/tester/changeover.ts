import { counterpartOf } from './counterpart'
import { declaredVobc, type Machine } from '../link/transport'
import type { World } from '../../../tester/world'
import type { GalPeer } from './peer'

/** Follows which machine of a device is in charge. A changeover may cost the link, so no verdict stands across one. */
class ChangeoverWatch {
  private readonly inCharge = new Map<string, Machine>()
  private lastHeardMs = -Infinity
  private periodMs = 0
  private seen = false

  constructor(private readonly world: World) {
    world.beforeVerdict(() => this.settle())
  }

  watch({ link }: GalPeer): void {
    this.periodMs = Math.max(this.periodMs, link.periodMs)
  }

  heard({ protocol, deviceId }: GalPeer, machine: Machine): void {
    const { world } = this
    const key = `machine of ${protocol.name} ${deviceId}`
    const { memory } = world.lane
    const afterReset = `${key} after a reset`
    const known = this.inCharge.get(key)
    const before = known ?? memory.get(world.freshDevice ? afterReset : key)
    if (!known && world.freshDevice) memory.set(afterReset, machine)
    this.inCharge.set(key, machine)
    memory.set(key, machine)
    this.lastHeardMs = world.clock.nowMs()
    if (before === undefined || before === machine) return
    this.seen = true
    world.observe(`The device changed over to its ${machine} machine.`)
    world.repeatBecause(`the device changed over to its ${machine} machine`)
  }

  /** A machine that took over without the link is silent, which only setting the link up again can show. */
  private async settle(): Promise<void> {
    const { world } = this
    const { clock, findings } = world
    const count = findings.length
    const sinceMs = clock.nowMs() - (count === 0 ? this.periodMs : 0)
    const isHeard = (): boolean => this.seen || this.lastHeardMs > sinceMs
    if (!(await world.until(isHeard, 2 * this.periodMs + world.profile.toleranceMs))) await this.callAgain()
    findings.length = count
    // The new machine may count anew, which the monitors would otherwise hold against it.
    if (this.seen) for (const finding of findings) finding.certain = false
  }

  private async callAgain(): Promise<void> {
    const { world } = this
    try {
      const counterpart = await counterpartOf(world)
      counterpart.peer.tamper = undefined
      await counterpart.establish()
    } catch {
      // Whether the device is there at all is for the lane to find out.
    }
  }
}

const watchOf = (world: World): ChangeoverWatch => new ChangeoverWatch(world)

/** Gives what is to be told the machine of each packet, where the device has a standby. */
export function watchChangeovers(peer: GalPeer): ((machine?: Machine) => void) | undefined {
  const { link, side, deviceId, world } = peer
  if (!(side === 'vobc' ? link : declaredVobc(link, (id) => id === deviceId))?.standby) return undefined
  const watch = world.once(watchOf)
  watch.watch(peer)
  return (machine = 'main') => watch.heard(peer, machine)
}

import { SET_ROUTE } from '../operations/wayside'
import { SET_OCCUPANCY } from '../operations/wayside-atp'
import type { Signal } from '../../../line/settings'
import { messageOf, UsageError } from '../../../common/errors'
import { type Occupancy, occupancyOf } from './occupancy'
import type { Placement } from './placement'
import type { World } from '../../../tester/world'

const ACCELERATION_CM_PER_S2 = 80
const LINE_CM_PER_S = 1600
/** How often train detection is brought up to date during a run. */
const DETECTION_STEP_MS = 100

/** From rest to rest: it speeds up, holds its speed and brakes. */
class Run {
  readonly endMs: number
  private readonly distanceCm: number
  private readonly peakCmPerS: number

  constructor(
    readonly from: Placement,
    readonly toCm: number,
    topCmPerS: number,
    readonly startMs: number,
  ) {
    this.distanceCm = Math.abs(toCm - from.frontCm)
    this.peakCmPerS = Math.min(topCmPerS, Math.sqrt(ACCELERATION_CM_PER_S2 * this.distanceCm))
    this.endMs = startMs + 1000 * (this.distanceCm / this.peakCmPerS + this.peakCmPerS / ACCELERATION_CM_PER_S2)
  }

  speedCmPerS(atMs: number): number {
    const fromRestS = Math.max(0, Math.min(atMs - this.startMs, this.endMs - atMs)) / 1000
    return Math.min(this.peakCmPerS, ACCELERATION_CM_PER_S2 * fromRestS)
  }

  placement(atMs: number): Placement {
    const { from, startMs, endMs, distanceCm } = this
    const speedCmPerS = this.speedCmPerS(atMs)
    const fromRestS = Math.max(0, Math.min(atMs - startMs, endMs - atMs)) / 1000
    const fromRestCm = speedCmPerS * (fromRestS - speedCmPerS / (2 * ACCELERATION_CM_PER_S2))
    const runCm = atMs - startMs < endMs - atMs ? fromRestCm : distanceCm - fromRestCm
    return from.movedTo(from.frontCm + Math.sign(this.toCm - from.frontCm) * Math.round(runCm))
  }
}

/**
 * Where a played train is and how fast it goes, on any interface. With `rack.occupancy`, train detection follows it.
 * Make it before the link, so that the train leaves the track only after it has left the device.
 */
export class Movement {
  private run?: Run
  private readonly passedSignals: Set<Signal>
  private occupancy?: Occupancy

  constructor(
    private readonly world: World,
    private resting: Placement,
  ) {
    const { occupancy } = world.profile.rack
    if (occupancy && !world.offers(SET_OCCUPANCY))
      throw new UsageError(
        `"rack.occupancy" needs the operation "${SET_OCCUPANCY.name}", which the bench does not offer`,
      )
    this.passedSignals = world.once(signalsToPutBack)
    if (occupancy) this.showInDetection()
  }

  get placement(): Placement {
    return this.run?.placement(this.world.clock.nowMs()) ?? this.resting
  }

  /** Above 0 for as long as a run lasts, so that it also tells standstill. */
  get speedCmPerS(): number {
    return this.run ? Math.max(1, Math.round(this.run.speedCmPerS(this.world.clock.nowMs()))) : 0
  }

  get rollsBack(): boolean {
    return this.run !== undefined && this.resting.sign * (this.run.toCm - this.resting.frontCm) < 0
  }

  /** For a scenario that is about train detection, whatever the profile says. */
  showInDetection(): void {
    this.occupancy = occupancyOf(this.world)
  }

  /** For a train that no device is following, or that changes ends. Detection learns of it at `appear`. */
  standAt(placement: Placement): void {
    this.run = undefined
    this.resting = placement
  }

  /** Call before the train first tells where it is. It lets the device take in the occupancy. */
  async appear(): Promise<void> {
    const { occupancy, world } = this
    if (!occupancy) return
    await occupancy.put(this, this.placement.sections)
    const takenInMs = occupancy.changedAtMs + world.profile.responseTimeMs
    if (takenInMs > world.clock.nowMs()) await world.sleepUntil(takenInMs)
  }

  /** Starts, runs and stops with its front there, as a real train could. `standAt` cuts a run short. */
  async runTo(frontCm: number, topCmPerS = LINE_CM_PER_S): Promise<void> {
    const { world } = this
    if (this.run) throw new Error('the train is still running')
    if (frontCm === this.resting.frontCm) return
    if (world.offers(SET_ROUTE)) await this.openSignals(frontCm)
    const run = (this.run = new Run(this.resting, frontCm, topCmPerS, world.clock.nowMs()))
    // Behind a slow bench the steps come late, but none is left out.
    for (let atMs = run.startMs; atMs < run.endMs;) {
      atMs = this.occupancy ? Math.min(run.endMs, atMs + DETECTION_STEP_MS) : run.endMs
      await world.sleepUntil(atMs)
      if (this.run !== run) return
      await this.occupancy?.put(this, run.placement(atMs).sections)
    }
    if (this.run === run) this.standAt(run.from.movedTo(frontCm))
  }

  /** The same, while the scenario goes on. */
  setOffFor(frontCm: number, topCmPerS?: number): void {
    this.runTo(frontCm, topCmPerS).catch((error: unknown) => this.world.note('inconclusive', messageOf(error)))
  }

  private async openSignals(frontCm: number): Promise<void> {
    for (const signal of this.resting.signalsBefore(frontCm)) {
      if (this.occupancy || !signal.routeSet) this.passedSignals.add(signal)
      if (!signal.routeSet) await this.world.call(SET_ROUTE, { signal: signal.id, state: 'set' })
    }
  }
}

/** An interlocking that sees a train pass releases its route. It can set it again once the track is clear. */
function signalsToPutBack(world: World): Set<Signal> {
  const signals = new Set<Signal>()
  world.atEnd(async () => {
    for (const { id, routeSet } of world.freshDevice ? [] : signals)
      await world.call(SET_ROUTE, { signal: id, state: routeSet ? 'set' : 'cancelled' })
  })
  return signals
}

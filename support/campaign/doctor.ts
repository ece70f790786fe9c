import { connectControl } from '../bench/control/client'
import { RESET } from '../bench/control/common-operations'
import type { DeviceSource } from '../bench/device-source'
import { profileFacets } from '../bench/profile/profile'
import { messageOf } from '../common/errors'
import { type Environment, formatEndpoint } from '../link/network'
import { openScope } from '../link/scope'
import { describeObstacle, type Sighting } from '../tester/checkup'
import type { Suite } from '../tester/suite'
import type { Lane } from '../tester/world'
import { Instance } from './instance'
import { LaneRunner } from './lane-runner'
import { Pace } from './pace'

export interface Witness {
  /** The sightings that follow are about this link. */
  onLink(suite: Suite): void
  onSighting(sighting: Sighting): void
  onNotice(text: string): void
}

/** Tries each link of a device layer by layer, as far as the layers work. */
export async function examineDevice(
  environment: Environment,
  source: DeviceSource,
  [first, ...others]: readonly Suite[],
  { onLink, onSighting, onNotice }: Witness,
): Promise<void> {
  if (!first) return
  const supervision = { pace: new Pace(environment.clock, 1), onNotice, describe: describeObstacle }
  const instance = new Instance(source, environment, supervision)
  try {
    const own = await instance.runnerFor(first)
    if (typeof own === 'string') return onSighting({ layer: 'network', state: 'problem', saw: own, keys: ['device'] })
    const control = await examineControl(own.lane)
    onSighting(control)
    // The wire can be tried all the same.
    const profile = control.state === 'problem' ? { ...own.lane.profile, control: undefined } : own.lane.profile
    const runner = new LaneRunner({ ...own.lane, profile, resetDue: false }, supervision)
    for (const suite of [first, ...others]) {
      onLink(suite)
      const obstacle =
        (await runner.obstacleTo(suite)) ??
        (await runner.visit(suite, async (world) => {
          for await (const sighting of suite.examine(world)) onSighting(sighting)
          return undefined
        }))
      if (obstacle) onSighting({ ...obstacle, state: 'problem' })
      // As in a run, a further train that the device does not know only costs a lane.
      const pack = profileFacets().find(({ name }) => name === suite.interface)
      for (let trainIndex = 1; !obstacle && trainIndex < (pack?.lanesOn?.(profile) ?? 1); trainIndex++) {
        const lane = { ...runner.lane, trainIndex, shared: true, memory: new Map() }
        const refusal = await new LaneRunner(lane, supervision).obstacleTo(suite)
        if (refusal)
          onSighting({ ...refusal, state: 'remark', saw: `trains[${trainIndex}] would be left out: ${refusal.saw}` })
      }
    }
  } finally {
    await instance.stop()
  }
}

async function examineControl({ environment, profile }: Lane): Promise<Sighting> {
  const { control, operator, rack } = profile
  if (!control) {
    const saw = operator
      ? 'an operator does it all'
      : 'none, so some scenarios will be not-run: "run --list" says which'
    return { layer: 'control', state: 'remark', saw }
  }
  const scope = openScope(environment, () => {})
  let keys = ['control.address']
  try {
    const adapter = await connectControl(scope, control, rack.startupMs)
    const saw = `${formatEndpoint(control.address)} offers ${adapter.operations.length} operations`
    if (!adapter.operations.includes(RESET.name)) return { layer: 'control', state: 'ok', saw: `${saw}, but no reset` }
    keys = ['rack.startup', 'control.timeout']
    const startMs = scope.clock.nowMs()
    await adapter.call(RESET, {})
    return {
      layer: 'control',
      state: 'ok',
      saw: `${saw}; a reset took ${Math.round(scope.clock.nowMs() - startMs)} ms`,
    }
  } catch (error) {
    return { layer: 'control', state: 'problem', saw: messageOf(error), keys }
  } finally {
    scope.close()
  }
}

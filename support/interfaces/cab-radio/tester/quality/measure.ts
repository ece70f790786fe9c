import { messageOf } from '../../../../common/errors'
import { openScope } from '../../../../link/scope'
import { notRun } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'
import { type EchoMeasurement, Probe } from './probe'

const REMEMBERED = 'data quality echoes'

/** The probe's packets say nothing in a capture, and would fill it. */
export function openProbe(world: World): Promise<Probe> {
  const settings =
    world.profile.radio.dataQuality ??
    notRun('needs radio.dataQuality in the profile, and a reflector at the far end of the network')
  const scope = openScope(world.lane.environment, (error) =>
    world.note('error', `the probe failed: ${messageOf(error)}`),
  )
  world.atEnd(() => scope.close())
  return Probe.open(scope, settings)
}

/** One measurement serves every scenario of a lane, unless the tester was held up during it. */
export async function echoesOf(world: World): Promise<EchoMeasurement> {
  const { memory } = world.lane
  if (memory.has(REMEMBERED)) return memory.get(REMEMBERED) as EchoMeasurement
  const measurement = await (await openProbe(world)).measureEchoes()
  if (world.clock.worstLatenessMs(world.startMs) <= world.profile.toleranceMs) memory.set(REMEMBERED, measurement)
  return measurement
}

import { CHANGE_ENDS } from '../../bench/control/operations/onboard'
import type { Placement } from '../placement'
import { placementOf } from '../vobc-zc/staging'
import type { World } from '../world'
import { ciOf, PlayedCi } from './played-ci'

/** The end of the train that steps speak of. */
interface End {
  ci: PlayedCi
  placement: Placement
  /** Since when it has led on its present link. */
  sinceMs: number
}

const leading = (): { end?: End } => ({})

export async function leadingEnd(world: World): Promise<End> {
  return (world.once(leading).end ??= { ci: await ciOf(world), placement: placementOf(world), sinceMs: world.startMs })
}

/** From now on the other end is the leading one, and the CI serves both. */
export async function changeEnds(world: World): Promise<void> {
  const old = await leadingEnd(world)
  const { rearId } = world.train
  const ci = rearId ? await PlayedCi.open(world, rearId) : old.ci
  for (const each of [old.ci, ci]) each.serve()
  world.once(leading).end = { ci, placement: old.placement.reversed(), sinceMs: world.clock.nowMs() }
  await world.call(CHANGE_ENDS, {})
  if (world.freshDevice) return
  world.atEnd(async () => {
    old.ci.withholdsReply = false
    old.ci.serve()
    await world.call(CHANGE_ENDS, {})
    const direction = old.placement.directionCode
    await old.ci.peer.next(
      ({ messages }) => messages.some(({ values }) => values?.direction === direction),
      world.profile.vobc.turnbackTimeMs,
    )
  })
}

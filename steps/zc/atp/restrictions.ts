import {
  COMMAND_RESTRICTION,
  CONFIRM_RESTRICTIONS,
  READ_RESTRICTIONS,
  RESTART_WAYSIDE,
} from '../../../support/bench/control/operations/wayside-atp'
import { Given, Then, When } from '../../../support/campaign/vocabulary'
import { quietMs } from '../../../support/tester/gal/trial'
import { check, notApplicable } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import { authoritiesSince, expectAuthority, type SeenAuthority } from '../../../support/tester/zc/expectations'
import { dueMs, regainAuthority } from '../../../support/tester/zc/hazards'
import { trainOf } from '../../../support/tester/zc/played-train'
import { includesRestriction, laxerThan, plannedRestriction } from '../../../support/tester/zc/restrictions'

const FASTEST_KM_PER_H = 254

type Step = 'first' | 'second'
type Action = 'set' | 'lift'

const restart = (): { atMs: number } => ({ atMs: NaN })

async function command(world: World, step: Step, action: Action): Promise<boolean> {
  const restriction = await world.once(plannedRestriction)
  return (await world.call(COMMAND_RESTRICTION, { step, action, ...restriction })).acknowledged
}

/** Gives what is wrong with an authority that should carry the restriction, or should not. */
async function judge(world: World, inForce: boolean): Promise<(seen: SeenAuthority) => string | false> {
  const [{ located }, restriction] = [await trainOf(world), await world.once(plannedRestriction)]
  return (seen) => {
    const lax = laxerThan(located.track, seen, restriction)
    return inForce ? lax : !lax && 'the stretch is restricted'
  }
}

async function expectState(world: World, inForce: boolean): Promise<void> {
  const demand = {
    field: 'restrictions',
    expected: `the restriction ${inForce ? 'in force' : 'not in force'}`,
  } as const
  await expectAuthority(await trainOf(world), demand, await judge(world, inForce))
}

async function watch(
  world: World,
  expected: string,
  defect: (seen: SeenAuthority) => string | false,
  sinceMs: number,
): Promise<void> {
  const train = await trainOf(world)
  world.timed = true
  await world.sleepUntil(dueMs(train) + quietMs(train.peer))
  for (const seen of authoritiesSince(train, sinceMs))
    check(!defect(seen), { expected, observed: defect(seen) || '', frame: seen.frame })
}

When('the ZC acknowledges the {word} command to {word} a restriction', async (world, step: Step, action: Action) => {
  check(await command(world, step, action), { expected: `the ${step} command acknowledged`, observed: 'it is not' })
})

When('the ATS sends a {word} command to {word} the restriction', async (world, step: Step, action: Action) => {
  await command(world, step, action)
})

Given('a restriction that the ATS has set in two steps', async (world) => {
  for (const step of ['first', 'second'] as const) await command(world, step, 'set')
  await expectState(world, true)
})

Then('the restriction comes into force', (world) => expectState(world, true))
Then('the restriction goes out of force', (world) => expectState(world, false))

Then('the restriction stays {word} force', async (world, state: 'in' | 'without') => {
  await watch(world, 'no change without both commands', await judge(world, state === 'in'), world.clock.nowMs())
  await expectState(world, state === 'in')
})

Then('the ZC reports the restriction to the ATS as {word}', async (world, state: 'set' | 'lifted') => {
  const [{ located, peer }, restriction] = [await trainOf(world), await world.once(plannedRestriction)]
  const agrees = async (): Promise<boolean> =>
    includesRestriction(located.track, (await world.call(READ_RESTRICTIONS, {})).restrictions, restriction) ===
    (state === 'set')
  check(await world.poll(agrees, peer.answerMs), {
    expected: `the restriction reported as ${state} within ${peer.answerMs} ms`,
    observed: 'it is not',
  })
})

Given('the ZC starts up with its stored restrictions', (world) => {
  if (world.profile.waysideAtp.restrictionsAfterRestart !== 'stored')
    notApplicable('the profile declares "restrictionsAfterRestart: initial"')
})

When('the ZC is restarted, and the train registers anew', async (world) => {
  const train = await trainOf(world)
  const { peer } = train
  train.sending = 'nothing'
  await world.sleep(peer.link.timeoutMs + peer.allowanceMs)
  if (!world.freshDevice) world.atEnd(() => world.call(CONFIRM_RESTRICTIONS, {}))
  await world.call(RESTART_WAYSIDE, {})
  world.once(restart).atMs = world.clock.nowMs()
  // Until the confirmation a ZC may rightly serve no train.
  const problem = await train.establish()
  world.observe(`Before the confirmation ${problem ?? 'the ZC gave an authority'}.`)
})

Then('the ZC asks the ATS to confirm its restrictions', async (world) => {
  const asks = async (): Promise<boolean> => (await world.call(READ_RESTRICTIONS, {})).awaitingConfirmation
  const { answerMs } = (await trainOf(world)).peer
  check(await world.poll(asks, answerMs), {
    expected: 'a request to confirm the restrictions',
    observed: `none in ${answerMs} ms`,
  })
})

Then('no authority since the restart has left the stretch unrestricted', async (world) => {
  const { track } = (await trainOf(world)).located
  const planned = await world.once(plannedRestriction)
  const stored = world.profile.waysideAtp.restrictionsAfterRestart === 'stored'
  const wanted = stored ? planned : { ...planned, speedKmPerH: FASTEST_KM_PER_H }
  const defect = (seen: SeenAuthority): string | false => laxerThan(track, seen, wanted) && 'an authority without it'
  await watch(world, 'the stored or initial restriction, or no authority', defect, world.once(restart).atMs)
})

When("the operator confirms the ZC's restrictions", async (world) => {
  await world.call(CONFIRM_RESTRICTIONS, {})
  await regainAuthority(await trainOf(world))
})

Then('restrictions can be set again', async (world) => {
  const { peer } = await trainOf(world)
  const works = await world.poll(() => command(world, 'first', 'set'), peer.answerMs)
  check(works && (await command(world, 'second', 'set')), {
    expected: `both commands acknowledged within ${peer.answerMs} ms`,
    observed: 'they are not',
  })
  await expectState(world, true)
})

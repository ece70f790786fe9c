import { Given, Then, When } from '@cucumber/cucumber'
import {
  COMMAND_RESTRICTION,
  CONFIRM_RESTRICTIONS,
  READ_RESTRICTIONS,
  RESTART_WAYSIDE,
} from '../../../../support/interfaces/gal/operations/wayside-atp'
import { check, notApplicable } from '../../../../support/tester/outcome'
import type { World } from '../../../../support/tester/world'
import {
  authoritiesSince,
  expectAuthority,
  type SeenAuthority,
} from '../../../../support/interfaces/vobc-zc/tester/zc/expectations'
import { dueMs, regainAuthority } from '../../../../support/interfaces/vobc-zc/tester/zc/hazards'
import { trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import {
  includesRestriction,
  laxerThan,
  plannedRestriction,
} from '../../../../support/interfaces/vobc-zc/tester/zc/restrictions'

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
  await world.sleepUntil(dueMs(train) + train.peer.quietMs)
  for (const seen of authoritiesSince(train, sinceMs))
    check(!defect(seen), { expected, observed: defect(seen) || '', frame: seen.frame })
}

When(
  'the ZC acknowledges the {word} command to {word} a restriction',
  async function (this: World, step: Step, action: Action) {
    check(await command(this, step, action), { expected: `the ${step} command acknowledged`, observed: 'it is not' })
  },
)

When(
  'the ATS sends a {word} command to {word} the restriction',
  async function (this: World, step: Step, action: Action) {
    await command(this, step, action)
  },
)

Given('a restriction that the ATS has set in two steps', async function (this: World) {
  for (const step of ['first', 'second'] as const) await command(this, step, 'set')
  await expectState(this, true)
})

Then('the restriction comes into force', function (this: World) {
  return expectState(this, true)
})
Then('the restriction goes out of force', function (this: World) {
  return expectState(this, false)
})

Then('the restriction stays {word} force', async function (this: World, state: 'in' | 'without') {
  await watch(this, 'no change without both commands', await judge(this, state === 'in'), this.clock.nowMs())
  await expectState(this, state === 'in')
})

Then('the ZC reports the restriction to the ATS as {word}', async function (this: World, state: 'set' | 'lifted') {
  const [{ located, peer }, restriction] = [await trainOf(this), await this.once(plannedRestriction)]
  const agrees = async (): Promise<boolean> =>
    includesRestriction(located.track, (await this.call(READ_RESTRICTIONS, {})).restrictions, restriction) ===
    (state === 'set')
  check(await this.poll(agrees, peer.answerMs), {
    expected: `the restriction reported as ${state} within ${peer.answerMs} ms`,
    observed: 'it is not',
  })
})

Given('the ZC starts up with its stored restrictions', function (this: World) {
  if (this.profile.waysideAtp.restrictionsAfterRestart !== 'stored')
    notApplicable('the profile declares "restrictionsAfterRestart: initial"')
})

When('the ZC is restarted, and the train registers anew', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  train.sending = 'nothing'
  await this.sleep(peer.link.timeoutMs + peer.allowanceMs)
  if (!this.freshDevice) this.atEnd(() => this.call(CONFIRM_RESTRICTIONS, {}))
  await this.call(RESTART_WAYSIDE, {})
  this.once(restart).atMs = this.clock.nowMs()
  // Until the confirmation a ZC may rightly serve no train.
  const problem = await train.establish()
  this.observe(`Before the confirmation ${problem ?? 'the ZC gave an authority'}.`)
})

Then('the ZC asks the ATS to confirm its restrictions', async function (this: World) {
  const asks = async (): Promise<boolean> => (await this.call(READ_RESTRICTIONS, {})).awaitingConfirmation
  const { answerMs } = (await trainOf(this)).peer
  check(await this.poll(asks, answerMs), {
    expected: 'a request to confirm the restrictions',
    observed: `none in ${answerMs} ms`,
  })
})

Then('no authority since the restart has left the stretch unrestricted', async function (this: World) {
  const { track } = (await trainOf(this)).located
  const planned = await this.once(plannedRestriction)
  const stored = this.profile.waysideAtp.restrictionsAfterRestart === 'stored'
  const wanted = stored ? planned : { ...planned, speedKmPerH: FASTEST_KM_PER_H }
  const defect = (seen: SeenAuthority): string | false => laxerThan(track, seen, wanted) && 'an authority without it'
  await watch(this, 'the stored or initial restriction, or no authority', defect, this.once(restart).atMs)
})

When("the operator confirms the ZC's restrictions", async function (this: World) {
  await this.call(CONFIRM_RESTRICTIONS, {})
  await regainAuthority(await trainOf(this))
})

Then('restrictions can be set again', async function (this: World) {
  const { peer } = await trainOf(this)
  const works = await this.poll(() => command(this, 'first', 'set'), peer.answerMs)
  check(works && (await command(this, 'second', 'set')), {
    expected: `both commands acknowledged within ${peer.answerMs} ms`,
    observed: 'they are not',
  })
  await expectState(this, true)
})

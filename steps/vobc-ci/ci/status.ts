import { Given, Then, When } from '@cucumber/cucumber'
import { READ_OVERLAP } from '../../../support/interfaces/vobc-ci/operations/ci'
import { signalAhead } from '../../../support/interfaces/vobc-ci/tester/ci/places'
import { type PlayedVobc, vobcOf } from '../../../support/interfaces/vobc-ci/tester/ci/played-vobc'
import { allOf, expectSoon, fieldIs, repeats } from '../../../support/interfaces/vobc-ci/tester/ci/expectations'
import { fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import { beginTrial } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notApplicable, notRun } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import { prepareOverlapRelease, setOverlap, setRoute } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { NO_ID, YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { STATUS } from '../../../support/interfaces/vobc-ci/messages/from-ci'
import { SIGNAL_ID } from '../../../support/interfaces/vobc-ci/messages/from-vobc'

const ASPECT_FIELD = fieldNamed(STATUS.fields, 'signal aspect')

Then("the CI's status repeats what the train sends", async function (this: World) {
  const vobc = await vobcOf(this)
  await expectSoon(vobc.peer, repeats(vobc.control))
})

When('the train names no signal to the CI', async function (this: World) {
  ;(await vobcOf(this)).changes.signalId = NO_ID
})

When("the CI's route from the signal ahead is {word}", async function (this: World, state: 'set' | 'cancelled') {
  await setRoute(this, signalAhead((await vobcOf(this)).placement), state)
})

function expectAspect(vobc: PlayedVobc, aspect: string): Promise<void> {
  const signal = fieldIs(SIGNAL_ID, vobc.control.signalId ?? NO_ID)
  return expectSoon(vobc.peer, allOf([signal, fieldIs(ASPECT_FIELD, valueNamed(ASPECT_FIELD, aspect))]))
}

Then('the CI reports the aspect {word}', async function (this: World, aspect: string) {
  return expectAspect(await vobcOf(this), aspect)
})

Then('the CI reports the aspect that the profile declares for the signal ahead', async function (this: World) {
  const vobc = await vobcOf(this)
  await expectAspect(vobc, signalAhead(vobc.placement).routeSet ? 'permissive' : 'restrictive')
})

async function isOverlapLocked(world: World): Promise<boolean> {
  const { id } = signalAhead((await vobcOf(world)).placement)
  return (await world.call(READ_OVERLAP, { signal: id })).locked
}

Given('the CI releases overlaps for trains', function (this: World) {
  if (!this.profile.ci.overlapRelease) notApplicable('the profile declares that the CI releases no overlap for a train')
})

Given('the CI holds the signal ahead at stop, with its overlap locked', async function (this: World) {
  const signal = signalAhead((await vobcOf(this)).placement)
  if (signal.overlapCm === undefined) notRun('the signal at the end of the platform has no overlap in the profile')
  if (signal.routeSet) await setRoute(this, signal, 'cancelled')
  await setOverlap(this, signal, 'locked')
  if (!(await isOverlapLocked(this))) inconclusive('the bench did not lock the overlap')
})

When('the train allows the CI to release the overlap', async function (this: World) {
  const { peer, placement, changes } = await vobcOf(this)
  await prepareOverlapRelease(peer, signalAhead(placement), () => delete changes.overlapRelease)
  changes.overlapRelease = YES_NO.yes
  await beginTrial(this)
})

Then('the CI releases the overlap', async function (this: World) {
  const { answerMs } = (await vobcOf(this)).peer
  const released = await this.poll(async () => !(await isOverlapLocked(this)), answerMs)
  check(released, { expected: `the overlap released within ${answerMs} ms`, observed: 'it is still locked' })
})

Then('the CI keeps the overlap locked', async function (this: World) {
  await this.sleep((await vobcOf(this)).peer.answerMs)
  check(await isOverlapLocked(this), { expected: 'the overlap still locked', observed: 'it is released' })
})

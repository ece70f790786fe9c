import { Given, Then, When } from '@cucumber/cucumber'
import { expectOnly } from '../../../support/interfaces/vobc-ci/tester/ci/packets'
import { PlayedVobc, vobcOf } from '../../../support/interfaces/vobc-ci/tester/ci/played-vobc'
import { expectSoon, repeats } from '../../../support/interfaces/vobc-ci/tester/ci/expectations'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import type { World } from '../../../support/tester/world'
import { CI_HEARTBEAT } from '../../../support/interfaces/vobc-ci/messages/from-ci'

async function openNewEnd(world: World): Promise<PlayedVobc> {
  const newEnd = await PlayedVobc.open(world, world.train.rearId ?? notRun('the profile gives the train no "rearId"'))
  newEnd.movement.standAt(Placement.at(world, 'turnback').reversed())
  return newEnd
}

Given('the train calls the CI from the turnback track', async function (this: World) {
  ;(await vobcOf(this)).movement.standAt(Placement.at(this, 'turnback'))
})

When('the train changes ends on its connection to the CI', async function (this: World) {
  const vobc = await vobcOf(this)
  vobc.movement.standAt(vobc.placement.reversed())
})

When('the old end deregisters from the CI', async function (this: World) {
  const vobc = await vobcOf(this)
  if (!(await vobc.deregister()))
    inconclusive(`the CI did not answer the deregistration request in ${vobc.peer.answerMs} ms`)
})

When('the old end is silent for the timeout of the CI', async function (this: World) {
  const vobc = await vobcOf(this)
  vobc.sending = 'nothing'
  await this.sleep(vobc.peer.link.timeoutMs + vobc.peer.allowanceMs)
})

When('the new end calls the CI with heartbeats', async function (this: World) {
  return (await this.once(openNewEnd)).begin('heartbeat')
})

Then('the CI sends the new end nothing but heartbeats', async function (this: World) {
  await expectOnly((await this.once(openNewEnd)).peer, CI_HEARTBEAT)
})

Then("the CI answers the new end's control messages", async function (this: World) {
  const newEnd = await this.once(openNewEnd)
  if (newEnd.sending === 'nothing') {
    const problem = await newEnd.establish()
    check(!problem, { expected: 'a link for the new end', observed: problem ?? '' })
  }
  newEnd.sending = 'control'
  await expectSoon(newEnd.peer, repeats(newEnd.control))
})

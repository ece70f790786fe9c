import { Given, Then, When } from '@cucumber/cucumber'
import { callInSilence, expectLeftForGood } from '../../support/interfaces/gal/tester/safety'
import * as trial from '../../support/interfaces/gal/tester/trial'
import { check, inconclusive, type World } from '../../support/vocabulary'

Given('the link has timed out', function (this: World) {
  return trial.letTimeOut(this)
})

Then('the device gives the link up at the timeout', function (this: World) {
  return trial.expectLostAtTimeout(trial.currentTrial(this))
})

Then('the device is still alive', async function (this: World) {
  const problem = await trial.establishAgain(this)
  if (problem) inconclusive(`its silence proves nothing, as no new link came up afterwards: ${problem}`)
})

Then('a new link can be set up', async function (this: World) {
  const problem = await trial.establishAgain(this)
  check(!problem, {
    expected: 'a new link comes up',
    observed: `${problem}. A wait that is meant has to be declared, as the link's holdOff or a VOBC's callTime`,
  })
})

When('the tester opens a TCP connection and says nothing', async function (this: World) {
  await this.once(callInSilence)
})

Then('the VOBC ends the connection and stays away', function (this: World) {
  return expectLeftForGood(this)
})

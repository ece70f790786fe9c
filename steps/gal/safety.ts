import { Given, Then, When } from '@cucumber/cucumber'
import { SET_SERVICE } from '../../support/interfaces/gal/operations/onboard'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import {
  expectLeftForGood,
  expectReleasedAfterTimeout,
  expectThreatWardedOff,
  expectWaysideWaitsForCall,
  injectThreat,
  linkUnderTest,
  needLayer,
} from '../../support/interfaces/gal/tester/safety'
import { beginTrial } from '../../support/interfaces/gal/tester/trial'
import { notRun } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'

Given('the safety layer of the link is {word}', function (this: World, name: string) {
  return needLayer(this, name)
})

Given('the link runs on networks A and B', function (this: World) {
  if (!linkUnderTest(this).addressB) notRun('the profile gives this link no addressB, so there is only one network')
})

When('network {word} of the link is cut', async function (this: World, network: string) {
  if (network !== 'A' && network !== 'B') throw new Error(`unknown network "${network}"`)
  const { peer } = await counterpartOf(this)
  await beginTrial(this)
  peer.carrier.interference.cut = network
})

When('the tester sends valid packets in safety frames that show {word}', function (this: World, threat: string) {
  return injectThreat(this, threat)
})

Then('the safety layer keeps them from the application, and the link times out', function (this: World) {
  return expectThreatWardedOff(this)
})

Then('the device releases the safety connection after the timeout', function (this: World) {
  return expectReleasedAfterTimeout(this)
})

Then('the device asks for no safety connection on a TCP connection that stays silent', function (this: World) {
  return expectWaysideWaitsForCall(this)
})

When('the VOBC is made to leave the link for good', async function (this: World) {
  const counterpart = await counterpartOf(this)
  counterpart.serve?.()
  await this.call(SET_SERVICE, { state: 'out' })
  if (!this.freshDevice) this.atEnd(() => this.call(SET_SERVICE, { state: 'in' }))
})

Then('the VOBC ends the connection and stays away', function (this: World) {
  return expectLeftForGood(this)
})

Then('the VOBC is let back on the link', function (this: World) {
  return this.call(SET_SERVICE, { state: 'in' })
})

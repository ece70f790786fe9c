import { SET_SERVICE } from '../../support/bench/control/operations/onboard'
import { Given, Then, When } from '../../support/campaign/vocabulary'
import { counterpartOf } from '../../support/tester/gal/counterpart'
import {
  expectLeftForGood,
  expectReleasedAfterTimeout,
  expectThreatWardedOff,
  expectWaysideWaitsForCall,
  injectThreat,
  linkUnderTest,
  needLayer,
} from '../../support/tester/gal/safety'
import { beginTrial } from '../../support/tester/gal/trial'
import { notRun } from '../../support/tester/outcome'

Given('the safety layer of the link is {word}', (world, name: string) => needLayer(world, name))

Given('the link runs on networks A and B', (world) => {
  if (!linkUnderTest(world).addressB) notRun('the profile gives this link no addressB, so there is only one network')
})

When('network {word} of the link is cut', async (world, network: string) => {
  if (network !== 'A' && network !== 'B') throw new Error(`unknown network "${network}"`)
  const { peer } = await counterpartOf(world)
  await beginTrial(world)
  peer.carrier.interference.cut = network
})

When('the tester sends valid packets in safety frames that show {word}', (world, threat: string) =>
  injectThreat(world, threat),
)

Then('the safety layer keeps them from the application, and the link times out', (world) =>
  expectThreatWardedOff(world),
)

Then('the device releases the safety connection after the timeout', (world) => expectReleasedAfterTimeout(world))

Then('the device asks for no safety connection on a TCP connection that stays silent', (world) =>
  expectWaysideWaitsForCall(world),
)

When('the VOBC is made to leave the link for good', async (world) => {
  const counterpart = await counterpartOf(world)
  counterpart.serve?.()
  await world.call(SET_SERVICE, { state: 'out' })
  if (!world.freshDevice) world.atEnd(() => world.call(SET_SERVICE, { state: 'in' }))
})

Then('the VOBC ends the connection and stays away', (world) => expectLeftForGood(world))

Then('the VOBC is let back on the link', (world) => world.call(SET_SERVICE, { state: 'in' }))

import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { ECHO_TIMES, type EchoTime, expectEchoTime } from '../../support/interfaces/gal/tester/echo'
import { callInSilence, expectLeftForGood } from '../../support/interfaces/gal/tester/safety'
import * as trial from '../../support/interfaces/gal/tester/trial'
import { check, inconclusive, type World } from '../../support/vocabulary'
import { unknown } from '../../support/vocabulary/terms'

Given('the link has timed out', function (this: World) {
  return trial.letTimeOut(this)
})

Then('the device gives the link up at the timeout', function (this: World) {
  const silence = trial.currentTrial(this)
  return trial.expectLostAfter(silence, silence.counterpart.peer.link.timeoutMs)
})

Then(
  'the device gives the link up after between {duration} and {duration}',
  function (this: World, leastMs: number, mostMs: number) {
    return trial.expectLostAfter(trial.currentTrial(this), leastMs, mostMs)
  },
)

defineParameterType({
  name: 'echoTime',
  regexp: /(?:age|processing time)[^"]*?/,
  useForSnippets: false,
  transformer: (name: string) =>
    Object.hasOwn(ECHO_TIMES, name) ? name : unknown('time', name, Object.keys(ECHO_TIMES)),
})

Then(
  'in the echo fields, the {echoTime} is at most {duration}',
  async function (this: World, name: EchoTime, limitMs: number) {
    expectEchoTime((await counterpartOf(this)).peer, name, limitMs)
  },
)

Then('the device is still alive', async function (this: World) {
  const problem = !trial.isTrialOver(this) && (await trial.establishAgain(this))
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

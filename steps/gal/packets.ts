import { defineParameterType, Then, When } from '@cucumber/cucumber'
import { type Packets, pausing, placed, readPackets } from '../../support/interfaces/gal/tester/changes'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { expectNotTaken, expectTaken, observeEitherReaction } from '../../support/interfaces/gal/tester/quick-proof'
import { everyOther } from '../../support/interfaces/gal/tester/spoilers'
import * as trial from '../../support/interfaces/gal/tester/trial'
import { type StepScope, withRows, type World } from '../../support/vocabulary'

/** Unusual packets on a link that was working, and what may come of them. */

defineParameterType({
  name: 'packets',
  regexp: /packets with "[^"]+"|(?:packets|an? "[^"]+")(?: whose "[^"]+" is .+?)?/,
  useForSnippets: false,
  transformer(this: StepScope, words: string) {
    return readPackets(this, words)
  },
})

/** They also carry news, which would show if the device acted on them. */
When(
  'the tester sends nothing but {packets}( with)',
  withRows(async function (this: World, packets: Packets) {
    const { tamper, afterEcho, interpretation } = await packets(this)
    const { peer } = await counterpartOf(this)
    await trial.sendNothingBut(this, placed(peer, tamper), afterEcho ? 'after an echoed packet' : undefined)
    trial.currentTrial(this).interpretation = interpretation
  }),
)

When(
  'the tester goes on with {packets}( with)',
  withRows(async function (this: World, packets: Packets) {
    const { tamper, usualValues, interpretation } = await packets(this)
    Object.assign(await trial.beginTrial(this, tamper), { usualValues, interpretation })
  }),
)

When(
  'the tester alternates its usual packets with {packets}( with)',
  withRows(async function (this: World, packets: Packets) {
    await trial.disturb(this, everyOther((await counterpartOf(this)).peer, (await packets(this)).tamper))
  }),
)

When('the tester sends news only in {packets}', async function (this: World, packets: Packets) {
  const { tamper, usualValues, interpretation } = await packets(this)
  const marker = await (await counterpartOf(this)).prepareMarker?.()
  Object.assign(await trial.beginTrial(this, tamper, marker), { usualValues, interpretation })
})

When('the tester pauses for {duration}', async function (this: World, pauseMs: number) {
  await trial.disturb(this, pausing((await counterpartOf(this)).peer, pauseMs))
})

Then('the device keeps the link beyond the timeout', function (this: World) {
  return trial.expectLinkHolds(trial.currentTrial(this))
})

/** An outline's first row keeps the link beyond the timeout. The others go by news in the packets, where that shows. */
Then('the device takes them', function (this: World) {
  return expectTaken(this)
})

Then('the device acts on the news', function (this: World) {
  return trial.expectActedOn(trial.currentTrial(this))
})

Then('the device discards them, and the link times out', function (this: World) {
  return trial.expectDiscarded(trial.currentTrial(this))
})

/** An outline's first row waits for the timeout too. The others go by the device's echo, where that is clear. */
Then('the device discards them', function (this: World) {
  return expectNotTaken(this)
})

Then('the device either keeps the link or discards them', function (this: World) {
  return observeEitherReaction(this)
})

import { defineParameterType, Then, When } from '@cucumber/cucumber'
import { type Packets, pausing, readPackets } from '../../support/interfaces/gal/tester/changes'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { everyOther } from '../../support/interfaces/gal/tester/spoilers'
import * as trial from '../../support/interfaces/gal/tester/trial'
import { CheckFailed } from '../../support/tester/outcome'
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
    const { tamper, afterEcho } = await packets(this)
    await trial.sendNothingBut(this, tamper, afterEcho ? 'after an echoed packet' : undefined)
  }),
)

When(
  'the tester goes on with {packets}( with)',
  withRows(async function (this: World, packets: Packets) {
    const { tamper, usualValues } = await packets(this)
    ;(await trial.beginTrial(this, tamper)).usualValues = usualValues
  }),
)

When(
  'the tester alternates its usual packets with {packets}( with)',
  withRows(async function (this: World, packets: Packets) {
    await trial.disturb(this, everyOther((await counterpartOf(this)).peer, (await packets(this)).tamper))
  }),
)

When('the tester sends news only in {packets}', async function (this: World, packets: Packets) {
  await trial.beginTrial(this, (await packets(this)).tamper, await (await counterpartOf(this)).prepareMarker?.())
})

When('the tester pauses for {duration}', async function (this: World, pauseMs: number) {
  await trial.disturb(this, pausing((await counterpartOf(this)).peer, pauseMs))
})

Then('the device keeps the link beyond the timeout', function (this: World) {
  return trial.expectLinkHolds(trial.currentTrial(this))
})

Then('the device acts on the news', function (this: World) {
  return trial.expectActedOn(trial.currentTrial(this))
})

Then('the device discards them, and the link times out', function (this: World) {
  return trial.expectDiscarded(trial.currentTrial(this)).catch((error: unknown) => {
    // The amendment took out the sentence on the threats. What is left for them is the clause on the protocol.
    if (error instanceof CheckFailed && this.profile.edition === 2018)
      error.deviation.requirement ??= this.requirements.find((id) => id.endsWith('.threats'))
    throw error
  })
})

Then('the device either keeps the link or discards them', function (this: World) {
  return trial.observeEitherReaction(trial.currentTrial(this))
})

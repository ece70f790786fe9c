import { Given, Then, When } from '@cucumber/cucumber'
import { activeCab, cabOf, cabsOf, connectCabs } from '../../support/interfaces/cab-radio/tester/played-cab'
import { GROUND_LAYOUT, serverOf } from '../../support/interfaces/cab-radio/tester/played-server'
import { named } from '../../support/interfaces/cab-radio/tester/named'
import { check } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { NUMBER_CHECK, STARTED, STOPPED, trainFactsOf } from '../../support/interfaces/cab-radio/messages/ground'
import { ACTIVATION, MOTION } from '../../support/interfaces/cab-radio/messages/tables'
import { describeKilometrePost, trainNumberBytes } from '../../support/interfaces/cab-radio/messages/values'

const SILENT_PERIODS = 2
const RUNNING_KM_PER_H = 15

/** When the signalling last changed what it says. */
const change = (world: World): { atMs: number } => ({ atMs: world.startMs })

Given('the suite plays the interface server', function (this: World) {
  return serverOf(this)
})

Given('the radio of cab A is active', function (this: World) {
  return connectCabs(cabsOf(this))
})

Given('the radio of cab A is active and that of cab B is not', function (this: World) {
  return connectCabs([cabOf(this), cabOf(this, 'B')])
})

When('the signalling changes ends, with a new train number', function (this: World) {
  for (const cab of cabsOf(this)) {
    cab.values.activation = cab.active ? ACTIVATION.inactive : ACTIVATION.active
    cab.values.trainNumber = trainNumberBytes(
      this.profile.radio.trainNumbers[cab.active === (cab.name === 'A') ? 'first' : 'afterTurnback'],
    )
  }
  this.once(change).atMs = this.clock.nowMs()
})

Then('each radio confirms its own state, and the active one the train number', function (this: World) {
  return Promise.all(cabsOf(this).map((cab) => cab.expectConfirmation()))
})

Then('the active radio reports its train number to the interface server', async function (this: World) {
  const [server, cab] = [await serverOf(this), activeCab(this)]
  const { atMs } = this.once(change)
  // Before the first change, the scenario has yet to show that the suite can read this radio's reports.
  const layoutShown = atMs > this.startMs
  if (!layoutShown) await server.requireReadableCheck(cab.name, atMs)
  await server.expectCheck(cab.name, cab.trainNumber, atMs, layoutShown)
})

Then('the inactive radio reports nothing while the active one goes on', async function (this: World) {
  const [server, active] = [await serverOf(this), activeCab(this)]
  const idle = cabOf(this, active.name === 'A' ? 'B' : 'A')
  await idle.expectConfirmation()
  // The old end may still sign off.
  await this.sleep(this.profile.responseTimeMs)
  const sinceMs = this.clock.nowMs()
  const watchMs = SILENT_PERIODS * server.settings.reportPeriodMs
  const frame = await server
    .from(idle.name)
    .next(({ table }) => [NUMBER_CHECK, STARTED, STOPPED].some((kind) => kind === table), watchMs)
  check(!frame, {
    expected: `no report from the inactive cab ${idle.name}`,
    observed: `a ${frame?.table.name.en}`,
    frame,
  })
  server.requireKnownSenders()
  await server.expectCheck(active.name, active.trainNumber, sinceMs, true)
})

Then('the reports to the interface server give that kilometre post and speed', async function (this: World) {
  const [server, cab] = [await serverOf(this), activeCab(this)]
  await cab.expectConfirmation()
  const frame = await server.expectCheck(cab.name, cab.trainNumber, this.clock.nowMs() + this.profile.responseTimeMs)
  const describe = ({ kilometrePostM = 0, speedKmPerH = 0 }): string =>
    `${describeKilometrePost(kilometrePostM)} at ${speedKmPerH} km/h`
  const [expected, observed] = [describe(cab.values), describe(trainFactsOf(frame.values))]
  check(observed === expected, { expected, observed, frame, interpretation: GROUND_LAYOUT })
})

When('the signalling tells the radios that the train has {word}', function (this: World, motion: string) {
  for (const { values } of cabsOf(this)) {
    values.motion = named(MOTION, motion)
    values.speedKmPerH = values.motion === MOTION.started ? RUNNING_KM_PER_H : 0
  }
  this.once(change).atMs = this.clock.nowMs()
})

Then('the active radio sends the interface server a {word} report', async function (this: World, word: string) {
  const [server, cab] = [await serverOf(this), activeCab(this)]
  const kind = named({ start: STARTED, stop: STOPPED }, word)
  const withinMs = cab.answerMs + server.settings.reportPeriodMs
  check(await server.nextReport(cab.name, kind, cab.trainNumber, withinMs, this.once(change).atMs), {
    expected: `a ${kind.name.en} for ${cab.trainNumber} within ${withinMs} ms`,
    observed: 'none',
    interpretation: GROUND_LAYOUT,
  })
})

import { Given, Then, When } from '../../support/campaign/vocabulary'
import { activeCab, cabOf, cabsOf, connectCabs } from '../../support/tester/cab-radio/played-cab'
import { GROUND_LAYOUT, serverOf } from '../../support/tester/cab-radio/played-server'
import { named } from '../../support/tester/cab-radio/named'
import { check } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { NUMBER_CHECK, STARTED, STOPPED, trainFactsOf } from '../../support/wire/cab-radio/ground'
import { ACTIVATION, MOTION } from '../../support/wire/cab-radio/tables'
import { describeKilometrePost, trainNumberBytes } from '../../support/wire/cab-radio/values'

const SILENT_PERIODS = 2
const RUNNING_KM_PER_H = 15

/** When the signalling last changed what it says. */
const change = (world: World): { atMs: number } => ({ atMs: world.startMs })

Given('the suite plays the interface server', (world) => serverOf(world))

Given('the radio of cab A is active', (world) => connectCabs(cabsOf(world)))

Given('the radio of cab A is active and that of cab B is not', (world) =>
  connectCabs([cabOf(world), cabOf(world, 'B')]),
)

When('the signalling changes ends, with a new train number', (world) => {
  for (const cab of cabsOf(world)) {
    cab.values.activation = cab.active ? ACTIVATION.inactive : ACTIVATION.active
    cab.values.trainNumber = trainNumberBytes(
      world.profile.radio.trainNumbers[cab.active === (cab.name === 'A') ? 'first' : 'afterTurnback'],
    )
  }
  world.once(change).atMs = world.clock.nowMs()
})

Then('each radio confirms its own state, and the active one the train number', (world) =>
  Promise.all(cabsOf(world).map((cab) => cab.expectConfirmation())),
)

Then('the active radio reports its train number to the interface server', async (world) => {
  const [server, cab] = [await serverOf(world), activeCab(world)]
  const { atMs } = world.once(change)
  // Before the first change, the scenario has yet to show that the suite can read this radio's reports.
  const layoutShown = atMs > world.startMs
  if (!layoutShown) await server.requireReadableCheck(cab.name, atMs)
  await server.expectCheck(cab.name, cab.trainNumber, atMs, layoutShown)
})

Then('the inactive radio reports nothing while the active one goes on', async (world) => {
  const [server, active] = [await serverOf(world), activeCab(world)]
  const idle = cabOf(world, active.name === 'A' ? 'B' : 'A')
  await idle.expectConfirmation()
  // The old end may still sign off.
  await world.sleep(world.profile.responseTimeMs)
  const sinceMs = world.clock.nowMs()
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

Then('the reports to the interface server give that kilometre post and speed', async (world) => {
  const [server, cab] = [await serverOf(world), activeCab(world)]
  await cab.expectConfirmation()
  const frame = await server.expectCheck(cab.name, cab.trainNumber, world.clock.nowMs() + world.profile.responseTimeMs)
  const describe = ({ kilometrePostM = 0, speedKmPerH = 0 }): string =>
    `${describeKilometrePost(kilometrePostM)} at ${speedKmPerH} km/h`
  const [expected, observed] = [describe(cab.values), describe(trainFactsOf(frame.values))]
  check(observed === expected, { expected, observed, frame, interpretation: GROUND_LAYOUT })
})

When('the signalling tells the radios that the train has {word}', (world, motion: string) => {
  for (const { values } of cabsOf(world)) {
    values.motion = named(MOTION, motion)
    values.speedKmPerH = values.motion === MOTION.started ? RUNNING_KM_PER_H : 0
  }
  world.once(change).atMs = world.clock.nowMs()
})

Then('the active radio sends the interface server a {word} report', async (world, word: string) => {
  const [server, cab] = [await serverOf(world), activeCab(world)]
  const kind = named({ start: STARTED, stop: STOPPED }, word)
  const withinMs = cab.answerMs + server.settings.reportPeriodMs
  check(await server.nextReport(cab.name, kind, cab.trainNumber, withinMs, world.once(change).atMs), {
    expected: `a ${kind.name.en} for ${cab.trainNumber} within ${withinMs} ms`,
    observed: 'none',
    interpretation: GROUND_LAYOUT,
  })
})

import {
  ACTIVATE_RADIO,
  PING_FROM_RADIO,
  READ_RADIO_DISPLAY,
  RECONNECT_RADIO_ANTENNA,
  RESTART_RADIO,
  SET_RADIO_TRAIN_NUMBER,
} from '../../support/bench/control/operations/cab-radio'
import { Then, When } from '../../support/campaign/vocabulary'
import { cutLinks, plugCablesIn } from '../../support/tester/cab-radio/cable'
import { named } from '../../support/tester/cab-radio/named'
import { cabOf, cabsOf, connectCabs } from '../../support/tester/cab-radio/played-cab'
import { serverOf } from '../../support/tester/cab-radio/played-server'
import { check } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'

type Display = ReturnType<typeof READ_RADIO_DISPLAY.result.parse>

/** A person may be the one who reads it, so a display that is not yet right is read just once more. */
async function expectDisplay(
  world: World,
  cab: string,
  expected: string,
  shows: (display: Display) => boolean,
): Promise<void> {
  const read = (): Promise<Display> => world.call(READ_RADIO_DISPLAY, { cab: cabOf(world, cab).name })
  const waitMs = world.profile.responseTimeMs + world.profile.toleranceMs
  let display = await read()
  if (!shows(display)) {
    await world.sleep(waitMs)
    display = await read()
  }
  check(shows(display), {
    expected: `the radio of cab ${cab} to show ${expected}`,
    observed: `${JSON.stringify(display)}, also ${waitMs} ms later`,
  })
}

const STATES: Record<string, (display: Display) => boolean> = {
  active: ({ active }) => active,
  inactive: ({ active }) => !active,
  'a working link': ({ signallingConnected, linkWarning }) => signallingConnected && !linkWarning,
  'a lost link, with a warning': ({ signallingConnected, linkWarning }) => !signallingConnected && linkWarning,
}

Then('the radio of cab {word} shows {string}', (world, cab: string, state: string) =>
  expectDisplay(world, cab, state, named(STATES, state)),
)

Then('the radio of cab {word} shows the train number from {word}', (world, cab: string, source: string) => {
  const number = named(
    { signalling: cabOf(world, cab).trainNumber, hand: world.profile.radio.trainNumbers.manual },
    source,
  )
  return expectDisplay(
    world,
    cab,
    `train number ${number}`,
    ({ trainNumber }) => trainNumber?.trim().toUpperCase() === number.toUpperCase(),
  )
})

When('the links from the signalling to the radios are cut', cutLinks)

Then('each radio follows the signalling once its link is restored', async (world) => {
  await plugCablesIn(world)
  await connectCabs(cabsOf(world))
})

When('the driver activates the radio of cab {word} by hand', (world, cab: string) =>
  world.call(ACTIVATE_RADIO, { cab: cabOf(world, cab).name }),
)

When('the driver enters a train number on the radio of cab A', (world) =>
  world.call(SET_RADIO_TRAIN_NUMBER, { cab: 'A', trainNumber: world.profile.radio.trainNumbers.manual }),
)

Then(
  'the radio of cab A reports the train number from {word} to the interface server',
  async (world, source: string) => {
    const number = named(
      { signalling: cabOf(world).trainNumber, hand: world.profile.radio.trainNumbers.manual },
      source,
    )
    await (await serverOf(world)).expectCheck('A', number, world.clock.nowMs(), true)
  },
)

Then('each radio starts and passes its self-test when it is switched on', async (world) => {
  for (const { name: cab } of cabsOf(world)) {
    const { started, selfTestPassed } = await world.call(RESTART_RADIO, { cab })
    const observed = started ? 'the self-test failed' : 'it did not start'
    check(started && selfTestPassed, { expected: `the radio of cab ${cab} to start and pass its self-test`, observed })
  }
})

Then('each radio can ping the interface server', async (world) => {
  for (const { name: cab } of cabsOf(world)) {
    const { answered } = await world.call(PING_FROM_RADIO, { cab })
    check(answered, { expected: `an answer to the ping from cab ${cab}`, observed: 'none' })
  }
})

Then('each radio registers by itself when its antenna is back, and shows its PLMN', async (world) => {
  for (const { name: cab } of cabsOf(world)) {
    const { registeredByItself, plmn } = await world.call(RECONNECT_RADIO_ANTENNA, { cab })
    check(registeredByItself, { expected: `the radio of cab ${cab} to register by itself`, observed: 'it did not' })
    check(plmn?.trim(), { expected: `a PLMN on the radio of cab ${cab}`, observed: 'none' })
    world.observe(`The radio of cab ${cab} is on PLMN ${JSON.stringify(plmn)}.`)
  }
})

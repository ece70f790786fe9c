import { Then, When } from '@cucumber/cucumber'
import {
  ACTIVATE_RADIO,
  PING_FROM_RADIO,
  READ_RADIO_DISPLAY,
  RECONNECT_RADIO_ANTENNA,
  RESTART_RADIO,
  SET_RADIO_TRAIN_NUMBER,
} from '../../support/interfaces/cab-radio/operations'
import { cutLinks, plugCablesIn } from '../../support/interfaces/cab-radio/tester/cable'
import { named } from '../../support/interfaces/cab-radio/tester/named'
import { cabOf, cabsOf, connectCabs } from '../../support/interfaces/cab-radio/tester/played-cab'
import { serverOf } from '../../support/interfaces/cab-radio/tester/played-server'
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

Then('the radio of cab {word} shows {string}', function (this: World, cab: string, state: string) {
  return expectDisplay(this, cab, state, named(STATES, state))
})

Then('the radio of cab {word} shows the train number from {word}', function (this: World, cab: string, source: string) {
  const number = named(
    { signalling: cabOf(this, cab).trainNumber, hand: this.profile.radio.trainNumbers.manual },
    source,
  )
  return expectDisplay(
    this,
    cab,
    `train number ${number}`,
    ({ trainNumber }) => trainNumber?.trim().toUpperCase() === number.toUpperCase(),
  )
})

When('the links from the signalling to the radios are cut', function (this: World) {
  return cutLinks(this)
})

Then('each radio follows the signalling once its link is restored', async function (this: World) {
  await plugCablesIn(this)
  await connectCabs(cabsOf(this))
})

When('the driver activates the radio of cab {word} by hand', function (this: World, cab: string) {
  return this.call(ACTIVATE_RADIO, { cab: cabOf(this, cab).name })
})

When('the driver enters a train number on the radio of cab A', function (this: World) {
  return this.call(SET_RADIO_TRAIN_NUMBER, { cab: 'A', trainNumber: this.profile.radio.trainNumbers.manual })
})

Then(
  'the radio of cab A reports the train number from {word} to the interface server',
  async function (this: World, source: string) {
    const number = named({ signalling: cabOf(this).trainNumber, hand: this.profile.radio.trainNumbers.manual }, source)
    await (await serverOf(this)).expectCheck('A', number, this.clock.nowMs(), true)
  },
)

Then('each radio starts and passes its self-test when it is switched on', async function (this: World) {
  for (const { name: cab } of cabsOf(this)) {
    const { started, selfTestPassed } = await this.call(RESTART_RADIO, { cab })
    const observed = started ? 'the self-test failed' : 'it did not start'
    check(started && selfTestPassed, { expected: `the radio of cab ${cab} to start and pass its self-test`, observed })
  }
})

Then('each radio can ping the interface server', async function (this: World) {
  for (const { name: cab } of cabsOf(this)) {
    const { answered } = await this.call(PING_FROM_RADIO, { cab })
    check(answered, { expected: `an answer to the ping from cab ${cab}`, observed: 'none' })
  }
})

Then('each radio registers by itself when its antenna is back, and shows its PLMN', async function (this: World) {
  for (const { name: cab } of cabsOf(this)) {
    const { registeredByItself, plmn } = await this.call(RECONNECT_RADIO_ANTENNA, { cab })
    check(registeredByItself, { expected: `the radio of cab ${cab} to register by itself`, observed: 'it did not' })
    check(plmn?.trim(), { expected: `a PLMN on the radio of cab ${cab}`, observed: 'none' })
    this.observe(`The radio of cab ${cab} is on PLMN ${JSON.stringify(plmn)}.`)
  }
})

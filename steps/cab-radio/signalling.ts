import { Given, Then, When } from '@cucumber/cucumber'
import { GIVE_TRAIN_NUMBER } from '../../support/interfaces/cab-radio/operations'
import { CHANGE_ENDS, DRIVE_TRAIN, LOSE_POSITION, PLACE_TRAIN } from '../../support/interfaces/gal/operations/onboard'
import type { PlaceName } from '../../support/line/trains'
import { hex } from '../../support/common/text'
import { linkOf } from '../../support/interfaces/cab-radio/tester/inbox'
import { MANNERS, named } from '../../support/interfaces/cab-radio/tester/named'
import {
  activeRadio,
  callMs,
  interrupting,
  type PlayedRadio,
  radiosOf,
} from '../../support/interfaces/cab-radio/tester/played-radio'
import { expectNothingBroken } from '../../support/tester/monitored'
import { check, inconclusive, notRun } from '../../support/tester/outcome'
import { Placement } from '../../support/interfaces/gal/tester/placement'
import { leaveStart, placeTrain } from '../../support/interfaces/vobc-zc/tester/vobc/placing'
import type { World } from '../../support/tester/world'
import {
  ACTIVATION,
  MOTION,
  NO_KILOMETRE_POST,
  type SignallingValues,
} from '../../support/interfaces/cab-radio/messages/tables'
import {
  describeBalise,
  describeKilometrePost,
  localMs,
  NO_TIME,
  trainNumberBytes,
  trainNumberText,
} from '../../support/interfaces/cab-radio/messages/values'

const FRAMES_WATCHED = 6
const CLOCK_WATCH_MS = 6000
const CLOCK_SLACK_MS = 2000
/** Signalling confirms a standstill for some seconds before it says so. */
const STANDSTILL_MS = 5000
const POST_SLACK_M = 10
const SPEED_SLACK_KM_PER_H = 2
const CM_PER_S_PER_KM_PER_H = 100 / 3.6

async function hearEveryCab(world: World): Promise<void> {
  const radios = await radiosOf(world)
  const heard = await world.until(() => radios.every(({ inbox }) => inbox.latestPiece), callMs(world))
  if (!heard) inconclusive(`not every cab sent a frame within ${callMs(world)} ms`)
}

/** Where the bench cannot place the train, it is taken to stand there. */
async function placeAt(world: World, name: PlaceName): Promise<void> {
  if (!world.profile.trains[0]?.places[name] || !world.offers(PLACE_TRAIN)) return
  await interrupting(world, () => placeTrain(world, Placement.at(world, name)))
  const heard = await Promise.all((await radiosOf(world)).map(({ inbox }) => inbox.next(() => true, callMs(world))))
  if (!heard.every(Boolean)) inconclusive(`not every cab sent a frame within ${callMs(world)} ms of placing the train`)
}

/** For a scenario that moves the train, turns it or takes its position away. */
function putBackAtEnd(world: World): void {
  if (world.profile.trains.length > 0 && world.offers(PLACE_TRAIN)) leaveStart(world)
  else world.lane.resetDue = true
}

Given('the signalling sends to its radios', function (this: World) {
  return hearEveryCab(this)
})

When('the radios have heard a few frames from the signalling', async function (this: World) {
  await hearEveryCab(this)
  await this.sleep(FRAMES_WATCHED * linkOf(this).periodMs)
  for (const { cab, latest, inbox } of await radiosOf(this)) {
    if (inbox.frames.length + inbox.unreadable < FRAMES_WATCHED / 2)
      this.note('inconclusive', `cab ${cab} sent too few frames to judge`)
    if (latest) this.observe(`The signalling of cab ${cab} has version ${hex(latest.values.version, 4)}.`)
  }
})

Then('the sequence number towards the radio passes from 0xFF to 0x00', async function (this: World) {
  const { inbox } = await activeRadio(this)
  const withinMs = 0x110 * linkOf(this).periodMs
  const wrapAt = (): number =>
    inbox.frames.findIndex(({ values }, index) => values.sequence < (inbox.frames[index - 1]?.values.sequence ?? 0))
  await this.until(() => wrapAt() > 0, withinMs)
  expectNothingBroken(this)
  if (wrapAt() < 0) inconclusive(`the sequence number did not wrap within ${withinMs} ms`)
})

Then('the time sent to the radio runs with the clock, or is invalid', async function (this: World) {
  const radio = await activeRadio(this)
  const anyFrame = (): ReturnType<PlayedRadio['expect']> => radio.expect('a frame', () => true, String)
  const first = await anyFrame()
  await this.sleep(CLOCK_WATCH_MS)
  const last = await anyFrame()
  if ([first, last].some(({ values }) => values.year === NO_TIME.year))
    return this.observe('The signalling marks its time invalid.')
  const passedMs = Math.round(last.atMs - first.atMs)
  const what = 'the advance of the time field'
  const observedMs = localMs(last.values) - localMs(first.values)
  this.checkTiming(
    { what, observedMs, earliestMs: passedMs - CLOCK_SLACK_MS, latestMs: passedMs + CLOCK_SLACK_MS },
    { frame: last },
  )
})

Then(
  'the signalling sends its radio the train number {string} once it is given',
  async function (this: World, trainNumber: string) {
    const radio = await activeRadio(this)
    await this.call(GIVE_TRAIN_NUMBER, { trainNumber })
    const describe = (bytes: Buffer): string => `train number ${JSON.stringify(bytes.toString('latin1'))}`
    const wanted = trainNumberBytes(trainNumber)
    // Where the padding stands is left to the monitor.
    await radio.expect(
      describe(wanted),
      (values) => trainNumberText(values.trainNumber) === trainNumber,
      (values) => describe(values.trainNumber),
    )
  },
)

const describeActivation = ({ activation }: SignallingValues): string => `activation ${hex(activation)}`

async function expectActive(
  radios: PlayedRadio[],
  isActive: (radio: PlayedRadio) => boolean,
  withinMs?: number,
): Promise<void> {
  for (const radio of radios) {
    const activation = isActive(radio) ? ACTIVATION.active : ACTIVATION.inactive
    await radio.expect(
      `activation ${hex(activation)}`,
      (values) => values.activation === activation,
      describeActivation,
      { withinMs },
    )
  }
}

Then('one cab tells its radio that it is active, and the other that it is not', async function (this: World) {
  const radios = await radiosOf(this)
  if (radios.length < 2) notRun('needs links.cab-radio.cabB in the profile')
  if (!radios.some(({ latest }) => latest?.values.activation === ACTIVATION.active)) await this.sleep(callMs(this))
  const active =
    radios.find(({ latest }) => latest?.values.activation === ACTIVATION.active) ??
    inconclusive(`neither cab said that it is active in ${callMs(this)} ms`)
  await expectActive(radios, (radio) => radio === active)
})

Given('a cab tells its radio that it is active', function (this: World) {
  return activeRadio(this)
})

Then('the radios are told the opposite after a change of ends', async function (this: World) {
  putBackAtEnd(this)
  await placeAt(this, 'turnback')
  const before = await activeRadio(this)
  await this.call(CHANGE_ENDS, {})
  const radios = await radiosOf(this)
  await expectActive(radios, (radio) => radio !== before, this.profile.vobc.turnbackTimeMs + before.answerMs)
  // Both at once, not just one after the other.
  await expectActive(radios, (radio) => radio !== before)
})

Then("the signalling sends its radio the {string} of the train's start", async function (this: World, field: string) {
  const { balise, kilometrePost } = this.profile.radio.start ?? notRun('needs radio.start in the profile')
  await placeAt(this, 'start')
  const radio = await activeRadio(this)
  const expectations = {
    balise: () =>
      radio.expect(
        `balise ${describeBalise(balise)}`,
        (values) => values.balise === balise,
        (values) => describeBalise(values.balise),
      ),
    'kilometre post': () =>
      radio.expect(
        `${describeKilometrePost(kilometrePost)}, give or take ${POST_SLACK_M} m,`,
        ({ kilometrePostM }) => Math.abs(kilometrePostM - kilometrePost) <= POST_SLACK_M,
        ({ kilometrePostM }) => describeKilometrePost(kilometrePostM),
      ),
  }
  await named(expectations, field)()
})

Then(
  'the kilometre post sent to the radio becomes invalid when the train loses its position',
  async function (this: World) {
    const radio = await activeRadio(this)
    await this.call(LOSE_POSITION, {})
    putBackAtEnd(this)
    await radio.expect(
      'an invalid kilometre post',
      ({ kilometrePostM }) => kilometrePostM === NO_KILOMETRE_POST,
      ({ kilometrePostM }) => describeKilometrePost(kilometrePostM),
      { interpretation: 'radio-unknown-values' },
    )
  },
)

When('the bench holds {int} km\\/h for the radio link', async function (this: World, speedKmPerH: number) {
  if (speedKmPerH > 0) {
    await placeAt(this, 'start')
    putBackAtEnd(this)
    this.atEnd(() => this.call(DRIVE_TRAIN, { speedCmPerS: 0 }))
  }
  await this.call(DRIVE_TRAIN, { speedCmPerS: Math.round(speedKmPerH * CM_PER_S_PER_KM_PER_H) })
})

Then('the signalling sends its radio a speed of {int} km\\/h', async function (this: World, speed: number) {
  const shows = ({ speedKmPerH }: SignallingValues): boolean =>
    Math.abs(speedKmPerH - speed) <= (speed > 0 ? SPEED_SLACK_KM_PER_H : 0)
  await (await activeRadio(this)).expect(`${speed} km/h`, shows, ({ speedKmPerH }) => `${speedKmPerH} km/h`)
})

Then('the signalling tells its radio that the train has {word}', async function (this: World, word: string) {
  const code = named(MOTION, word)
  const radio = await activeRadio(this)
  await radio.expect(
    `${hex(code)} (${word})`,
    ({ motion }) => motion === code,
    ({ motion }) => hex(motion),
    { withinMs: radio.answerMs + STANDSTILL_MS },
  )
})

When('the radios {string} for a while', async function (this: World, manner: string) {
  const radios = await radiosOf(this)
  for (const radio of radios) radio.manner = named(MANNERS, manner)
  await interrupting(this, () => this.sleep(FRAMES_WATCHED * linkOf(this).periodMs))
  for (const radio of radios) radio.manner = {}
})

Then('the signalling goes on sending to its radios', async function (this: World) {
  for (const { inbox, cab } of await radiosOf(this)) {
    const frame = await inbox.next(() => true, callMs(this))
    check(frame, { expected: `a frame from cab ${cab} within ${callMs(this)} ms`, observed: 'none' })
  }
})

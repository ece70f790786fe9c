import { Given, Then, When } from '@cucumber/cucumber'
import { SET_PSD } from '../../../support/interfaces/gal/operations/wayside'
import { required } from '../../../support/common/errors'
import { doorIdsOf, openCodeAt, placeWithDoors } from '../../../support/interfaces/vobc-ci/tester/ci/places'
import { type PlayedVobc, vobcOf } from '../../../support/interfaces/vobc-ci/tester/ci/played-vobc'
import {
  allOf,
  doorIs,
  expectSoon,
  expectThroughout,
  type Expectation,
} from '../../../support/interfaces/vobc-ci/tester/ci/expectations'
import { fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import type { Tamper } from '../../../support/interfaces/gal/tester/peer'
import { beginTrial, sendNothingBut } from '../../../support/interfaces/gal/tester/trial'
import { notRun } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import { change } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { DOOR_COMMAND, OPEN_CODE, psdCommand, psdState } from '../../../support/interfaces/vobc-ci/messages/doors'
import { CONTROL, type Control } from '../../../support/interfaces/vobc-ci/messages/from-vobc'

Given('the train calls the CI from a platform with doors', async function (this: World) {
  ;(await vobcOf(this)).movement.standAt(placeWithDoors(this))
})

Given(
  'the train calls the CI from a platform with doors on {int} side(s)',
  async function (this: World, sides: number) {
    ;(await vobcOf(this)).movement.standAt(placeWithDoors(this, { sides }))
  },
)

Given('the train calls the CI from a place without platform doors', async function (this: World) {
  if ((await vobcOf(this)).doorIds.length > 0) notRun('the place "start" of the profile has platform doors')
})

When('the train reports to the CI from a platform with doors', async function (this: World) {
  const { movement } = await vobcOf(this)
  await movement.runTo(placeWithDoors(this, { aheadOf: movement.placement }).frontCm)
})

function doorTimeMs(world: World): number {
  return world.profile.ci.doorTimeMs ?? notRun('the profile gives no "doorTime", so the doors follow no command')
}

Given("the bench's platform doors follow the CI", function (this: World) {
  return void doorTimeMs(this)
})

/** "open, default" names each side in turn; a single word stands for all sides. */
function perSide(vobc: PlayedVobc, words: string): string[] {
  const listed = words.split(', ')
  return vobc.doorIds.map((_, side) => listed[side] ?? required(listed[0], 'a word for the doors'))
}

When('the train sends the CI the door commands {string}', async function (this: World, words: string) {
  const vobc = await vobcOf(this)
  vobc.commands = perSide(vobc, words).map((word) => valueNamed(psdCommand(1), word))
})

function statesAre(vobc: PlayedVobc, words: string): Expectation {
  const states = perSide(vobc, words).map((word) => valueNamed(psdState(1), word))
  return allOf(vobc.doorIds.map((id, side) => doorIs(id, 'state', required(states[side], 'a door state'))))
}

Then('the CI reports the doors as {string}', async function (this: World, words: string) {
  const vobc = await vobcOf(this)
  await expectSoon(vobc.peer, statesAre(vobc, words), this.profile.ci.doorTimeMs)
})

Then('the CI goes on reporting the doors as {string}', async function (this: World, words: string) {
  const vobc = await vobcOf(this)
  await expectThroughout(vobc.peer, statesAre(vobc, words), vobc.peer.answerMs + (this.profile.ci.doorTimeMs ?? 0))
})

When(
  "the bench shows the CI the train's side {int} as {word}",
  async function (this: World, side: number, state: 'closed' | 'notClosed' | 'interlockReleased') {
    const psd = required((await vobcOf(this)).doorIds[side - 1], `side ${side} of the platform`)
    await change(this, SET_PSD, { psd, state }, { psd, state: 'closed' })
  },
)

/** A number, `default`, or the train's own code with one part changed, as in `cars=0`. */
function openCodeNamed({ world, placement }: PlayedVobc, word: string): number {
  const [, part, value] = /^(stopPoint|cars)=(\d+)$/.exec(word) ?? []
  return part ? openCodeAt(world, placement, { [part]: Number(value) }) : valueNamed(OPEN_CODE, word)
}

function changing(changes: Partial<Control>): Tamper {
  return ({ header, messages }) => ({
    header,
    messages: messages.map((each) => ({ ...each, values: { ...each.values, ...changes } })),
  })
}

async function openingWith(world: World, code: string): Promise<Tamper> {
  return changing({ openCode: openCodeNamed(await vobcOf(world), code), psd1Command: DOOR_COMMAND.open })
}

When(
  'the train sends the CI nothing but open commands whose "open code" is {word}',
  async function (this: World, code: string) {
    return sendNothingBut(this, await openingWith(this, code))
  },
)

When(
  'the train sends the CI nothing but open commands whose code has {word}',
  async function (this: World, change: string) {
    return sendNothingBut(this, await openingWith(this, change))
  },
)

When(
  'the train goes on sending the CI open commands whose "open code" is {word}',
  async function (this: World, code: string) {
    await beginTrial(this, await openingWith(this, code))
  },
)

When('the train sends the CI its open code without an open command', async function (this: World) {
  await sendNothingBut(this, changing({ openCode: openCodeAt(this, (await vobcOf(this)).placement) }))
})

When('the train names a PSD of the line to the CI as its {string}', async function (this: World, name: string) {
  const [psd] = (this.profile.line?.tracks ?? []).flatMap(({ platforms }) => platforms.flatMap(doorIdsOf))
  const { key } = fieldNamed(CONTROL.fields, name)
  await sendNothingBut(this, changing({ [key]: psd ?? notRun("the profile's line has no platform with doors") }))
})

When(
  'the train goes on sending the CI door commands whose {string} is {word}',
  async function (this: World, name: string, value: string) {
    const vobc = await vobcOf(this)
    vobc.commands[name.includes('2') ? 1 : 0] = valueNamed(psdCommand(1), value)
    await beginTrial(this)
  },
)

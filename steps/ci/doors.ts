import { SET_PSD } from '../../support/bench/control/operations/wayside'
import { Given, Then, When } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { doorIdsOf, openCodeAt, placeWithDoors } from '../../support/tester/ci/places'
import { type PlayedVobc, vobcOf } from '../../support/tester/ci/played-vobc'
import { allOf, doorIs, expectSoon, expectThroughout, type Expectation } from '../../support/tester/ci/expectations'
import { fieldNamed, valueNamed } from '../../support/tester/gal/named'
import type { Tamper } from '../../support/tester/gal/peer'
import { beginTrial, sendNothingBut } from '../../support/tester/gal/trial'
import { notRun } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { change } from '../../support/tester/zc/staging'
import { DOOR_COMMAND, OPEN_CODE, psdCommand, psdState } from '../../support/wire/vobc-ci/doors'
import { CONTROL, type Control } from '../../support/wire/vobc-ci/from-vobc'

Given('the train calls the CI from a platform with doors', async (world) => {
  ;(await vobcOf(world)).movement.standAt(placeWithDoors(world))
})

Given('the train calls the CI from a platform with doors on {int} side(s)', async (world, sides: number) => {
  ;(await vobcOf(world)).movement.standAt(placeWithDoors(world, { sides }))
})

Given('the train calls the CI from a place without platform doors', async (world) => {
  if ((await vobcOf(world)).doorIds.length > 0) notRun('the place "start" of the profile has platform doors')
})

When('the train reports to the CI from a platform with doors', async (world) => {
  const { movement } = await vobcOf(world)
  await movement.runTo(placeWithDoors(world, { aheadOf: movement.placement }).frontCm)
})

function doorTimeMs(world: World): number {
  return world.profile.ci.doorTimeMs ?? notRun('the profile gives no "doorTime", so the doors follow no command')
}

Given("the bench's platform doors follow the CI", (world) => void doorTimeMs(world))

/** "open, default" names each side in turn; a single word stands for all sides. */
function perSide(vobc: PlayedVobc, words: string): string[] {
  const listed = words.split(', ')
  return vobc.doorIds.map((_, side) => listed[side] ?? required(listed[0], 'a word for the doors'))
}

When('the train sends the CI the door commands {string}', async (world, words: string) => {
  const vobc = await vobcOf(world)
  vobc.commands = perSide(vobc, words).map((word) => valueNamed(psdCommand(1), word))
})

function statesAre(vobc: PlayedVobc, words: string): Expectation {
  const states = perSide(vobc, words).map((word) => valueNamed(psdState(1), word))
  return allOf(vobc.doorIds.map((id, side) => doorIs(id, 'state', required(states[side], 'a door state'))))
}

Then('the CI reports the doors as {string}', async (world, words: string) => {
  const vobc = await vobcOf(world)
  await expectSoon(vobc.peer, statesAre(vobc, words), world.profile.ci.doorTimeMs)
})

Then('the CI goes on reporting the doors as {string}', async (world, words: string) => {
  const vobc = await vobcOf(world)
  await expectThroughout(vobc.peer, statesAre(vobc, words), vobc.peer.answerMs + (world.profile.ci.doorTimeMs ?? 0))
})

When(
  "the bench shows the CI the train's side {int} as {word}",
  async (world, side: number, state: 'closed' | 'notClosed' | 'interlockReleased') => {
    const psd = required((await vobcOf(world)).doorIds[side - 1], `side ${side} of the platform`)
    await change(world, SET_PSD, { psd, state }, { psd, state: 'closed' })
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

When('the train sends the CI nothing but open commands whose "open code" is {word}', async (world, code: string) =>
  sendNothingBut(world, await openingWith(world, code)),
)

When('the train sends the CI nothing but open commands whose code has {word}', async (world, change: string) =>
  sendNothingBut(world, await openingWith(world, change)),
)

When('the train goes on sending the CI open commands whose "open code" is {word}', async (world, code: string) => {
  await beginTrial(world, await openingWith(world, code))
})

When('the train sends the CI its open code without an open command', async (world) => {
  await sendNothingBut(world, changing({ openCode: openCodeAt(world, (await vobcOf(world)).placement) }))
})

When('the train names a PSD of the line to the CI as its {string}', async (world, name: string) => {
  const [psd] = (world.profile.line?.tracks ?? []).flatMap(({ platforms }) => platforms.flatMap(doorIdsOf))
  const { key } = fieldNamed(CONTROL.fields, name)
  await sendNothingBut(world, changing({ [key]: psd ?? notRun("the profile's line has no platform with doors") }))
})

When(
  'the train goes on sending the CI door commands whose {string} is {word}',
  async (world, name: string, value: string) => {
    const vobc = await vobcOf(world)
    vobc.commands[name.includes('2') ? 1 : 0] = valueNamed(psdCommand(1), value)
    await beginTrial(world)
  },
)

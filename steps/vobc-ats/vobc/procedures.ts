import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { BRAKE_STATE, CONTROL_LEVEL, DRIVING_MODE } from '../../../support/interfaces/gal/messages/codes'
import { numberFields } from '../../../support/interfaces/gal/messages/tables'
import { READ_DISPLAY, READ_OUTPUTS } from '../../../support/interfaces/gal/operations/onboard'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { establishAgain } from '../../../support/interfaces/gal/tester/trial'
import { ATO_COMMAND, HEARTBEAT } from '../../../support/interfaces/vobc-ats/messages/from-ats'
import { COMPANIONS, standFor, unusedFunction } from '../../../support/interfaces/vobc-ats/tester/vobc/commands'
import { entriesOf, withEntries } from '../../../support/interfaces/vobc-ats/tester/entries'
import { doesWithout } from '../../../support/interfaces/vobc-ats/tester/functions'
import { atsOf } from '../../../support/interfaces/vobc-ats/tester/vobc/played-ats'
import { expectArEndedLast, newEndOf } from '../../../support/interfaces/vobc-ats/tester/vobc/procedures'
import { startIfPlaceable } from '../../../support/interfaces/vobc-ats/tester/vobc/staging'
import { stageIfPossible, tryInPlace } from '../../../support/interfaces/vobc-zc/tester/vobc/in-place'
import { placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { hasZc, keepAtCbtc } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import {
  defineTerms,
  expect,
  inconclusive,
  type Message,
  needLink,
  notApplicable,
  notRun,
  type World,
} from '../../../support/vocabulary'
import { unknown } from '../../../support/vocabulary/terms'
import type { NumberField } from '../../../support/wire/fields'

const lastRead = (): { brake?: number; level?: number; mode?: number } => ({})

const PANELS = {
  async outputs(world: World) {
    const { emergencyBrake } = await world.call(READ_OUTPUTS, {})
    world.once(lastRead).brake = emergencyBrake ? BRAKE_STATE.applied : BRAKE_STATE.released
  },
  async display(world: World) {
    const { level, mode } = await world.call(READ_DISPLAY, {})
    Object.assign(world.once(lastRead), { level: CONTROL_LEVEL[level], mode: DRIVING_MODE[mode] })
  },
}

defineTerms(['VATS'], (world) => world.once(lastRead), {
  values: {
    'that of the outputs': ({ brake }) => required(brake, "a step that reads the VOBC's outputs"),
    'the level on the display': ({ level }) => required(level, "a step that reads the VOBC's display"),
    'the mode on the display': ({ mode }) => required(mode, "a step that reads the VOBC's display"),
  },
})

defineParameterType({ name: 'vobcPanel', regexp: /outputs|display/, useForSnippets: false })

defineParameterType({
  name: 'commandField',
  regexp: /"([^"]+)"/,
  useForSnippets: false,
  transformer: (name) =>
    numberFields(ATO_COMMAND.fields).find((field) => field.name.en === name) ?? unknown('field', name, []),
})

When("the bench reads the VOBC's {vobcPanel}", function (this: World, panel: keyof typeof PANELS) {
  return PANELS[panel](this)
})

Given('a link with an ATS that sends only {message}', async function (this: World, { term }: Message) {
  const ats = await atsOf(this)
  ats.sending = [HEARTBEAT, ATO_COMMAND].filter((table) => table === term.table)
  const problem = await ats.establish()
  if (!problem || ats.sending.includes(HEARTBEAT)) return needLink(problem)
  // A VOBC may take a packet without the cyclic heartbeat for incomplete.
  ats.sending = [HEARTBEAT, ATO_COMMAND]
  needLink(await ats.establish())
})

Given('a link with the VOBC that has no position', async function (this: World) {
  const problem = await establishAgain(this)
  if (!problem) return
  // Without a position a VOBC need not know which ATS to call.
  const start = startIfPlaceable(this)
  if (start) await placeTrain(this, start)
  if (await (await atsOf(this)).establish()) needLink(problem)
  notApplicable(
    'the VOBC sets up no link with the ATS until it knows its position',
    '04011.2 6.3.2.3.2 Table 23, note a',
  )
})

When('the ATS goes on with {message}, all else in keeping', async function (this: World, words: Message) {
  const ats = await atsOf(this)
  const entries = await entriesOf(this, words)
  const unused = entries.map(({ field, value }) => unusedFunction(this, field, value)).find(Boolean)
  if (unused) doesWithout(unused)
  const stage = async (): Promise<void> => {
    for (const { field, value } of entries) await standFor(this, field, value)
  }
  await tryInPlace(this, stage, () => {
    ats.sending = [HEARTBEAT, ATO_COMMAND]
    const inKeeping = entries.map((entry) => ({ ...entry, others: COMPANIONS[entry.field.key]?.(entry.value, ats) }))
    return ({ header, messages }) => ({ header, messages: withEntries(messages, words.term.table, inKeeping) })
  })
})

Given(
  'the train stands, if the bench allows, where an ATS gives the {commandField}',
  async function (this: World, field: NumberField) {
    const lack = await stageIfPossible(() => standFor(this, field))
    if (lack) this.observe(`The train stayed at its start: ${lack}.`)
  },
)

Given('a played ZC gives the supervised train an authority', async function (this: World) {
  if (!hasZc(this)) notRun('the profile has no vobc-zc link, over which the train could be given an authority')
  await keepAtCbtc(this)
})

Given('the supervised train is ready to change ends', async function (this: World) {
  await placeTrain(this, Placement.at(this, 'turnback'))
  if (hasZc(this)) await keepAtCbtc(this)
})

Then('the old end stops sending to the ATS', async function (this: World) {
  const { peer } = await atsOf(this)
  const withinMs = this.profile.vobc.turnbackTimeMs
  const deadlineMs = this.clock.nowMs() + withinMs
  let frame = peer.received.at(-1)
  while (frame && frame.atMs <= deadlineMs) frame = await peer.next(() => true, peer.quietMs)
  expect(frame).not.to.have.come({
    expected: `the old end silent within ${withinMs} ms`,
    observed: 'its packets go on',
  })
  if (!(await (await newEndOf(this)).peer.next(() => true)))
    inconclusive('its silence proves nothing, as the new end is silent too')
})

Then(
  'the new end reports the end of the AR state, and not before the old end has left the ATS',
  function (this: World) {
    return expectArEndedLast(this)
  },
)

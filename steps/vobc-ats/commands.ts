import type { AtsIndication } from '../../support/bench/control/operations/onboard-ats'
import { Given, Then, When } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { fieldNamed, messageNamed, valueNamed } from '../../support/tester/gal/named'
import { beginTrial } from '../../support/tester/gal/trial'
import { inconclusive, notRun } from '../../support/tester/outcome'
import { MessageJudge, oneOf, withField } from '../../support/tester/vobc-ats/messages'
import { atsOf, type PlayedAts } from '../../support/tester/vobc-ats/played-ats'
import { enterAm, expectIndication, platformOfTrain, standTrain } from '../../support/tester/vobc-ats/staging'
import type { World } from '../../support/tester/world'
import type { NumberField, Values } from '../../support/wire/fields'
import { YES_NO } from '../../support/wire/gal/codes'
import { findMessage } from '../../support/wire/gal/decode'
import { numberFields } from '../../support/wire/gal/tables'
import { destinationCode, DOOR_STRATEGY } from '../../support/wire/vobc-ats/codes'
import { ATO_COMMAND, HEARTBEAT } from '../../support/wire/vobc-ats/from-ats'
import { ATO_STATUS } from '../../support/wire/vobc-ats/from-vobc'
import { VOBC_ATS } from '../../support/wire/vobc-ats/interface'

Given('a link with a played ATS that sends only the {string}', async (world, name: string) => {
  const ats = await atsOf(world)
  ats.sending = [messageNamed(VOBC_ATS, name)]
  let problem = await ats.establish()
  // A VOBC may take a packet without the cyclic heartbeat for incomplete.
  if (problem && !ats.sending.includes(HEARTBEAT)) {
    ats.sending = [HEARTBEAT, ATO_COMMAND]
    problem = await ats.establish()
  }
  if (problem) inconclusive(`no working link: ${problem}`)
})

/** The other fields that have to change with this one, so that the packet has no second oddity. */
function companions({ platformAhead }: PlayedAts, { key }: NumberField, value: number): Values {
  if (key === 'day') return { month: 1 }
  if (key === 'skip' && value === YES_NO.yes) return { skipPlatform: platformAhead, nextStopPlatform: undefined }
  return key === 'hold' && value === YES_NO.yes ? { holdPlatform: platformAhead } : {}
}

When(
  'the played ATS goes on sending the {string} with {string} {word}',
  async (world, name: string, fieldName: string, word: string) => {
    const ats = await atsOf(world)
    const table = messageNamed(VOBC_ATS, name)
    const field = fieldNamed(table.fields, fieldName)
    const value = valueNamed(field, word)
    ats.sending = [HEARTBEAT, ATO_COMMAND]
    const others = companions(ats, field, value)
    await beginTrial(world, ({ header, messages }) => ({
      header,
      messages: withField(messages, table, field, value, others),
    }))
  },
)

When('the played ATS sends only heartbeats from now on', async (world) => {
  ;(await atsOf(world)).sending = [HEARTBEAT]
})

Given('the train that the played ATS supervises stands {string}', (world, where: string) => standTrain(world, where))

Given('the train that the played ATS supervises stands {string} in AM', async (world, where: string) => {
  await standTrain(world, where)
  await enterAm(world)
})

Given('the supervised train is put in AM where it stands', enterAm)

Given('the played ATS has got that command across', async (world) => world.sleep((await atsOf(world)).peer.answerMs))

Given('the platform of the supervised train allows unattended turnback', (world) => {
  if (!platformOfTrain(world).unattendedTurnback)
    notRun('the train\'s "platform" place is not at an unattended turnback platform')
})

function twoSided(world: World): { otherSide?: number; doors: keyof typeof DOOR_STRATEGY } {
  const { id } = platformOfTrain(world)
  return (
    world.profile.ats.twoSidedPlatforms.find((each) => each.id === id) ??
    notRun('the train\'s "platform" place is not at a two-sided platform')
  )
}

/** Words for values that the profile supplies. */
const FROM_PROFILE: Record<string, (ats: PlayedAts) => number | undefined> = {
  here: ({ world }) => platformOfTrain(world).id,
  across: ({ world }) => twoSided(world).otherSide ?? notRun('the profile gives the platform no "otherSide"'),
  ahead: ({ platformAhead }) => platformAhead ?? notRun('the profile has no platform ahead of the train'),
  "platform's": ({ world }) => DOOR_STRATEGY[twoSided(world).doors],
  "project's": ({ world }) => world.profile.ats.runAdjustment ?? notRun('the profile gives no "runAdjustment"'),
}

function command(ats: PlayedAts, name: string, word: string): void {
  const field = fieldNamed(ATO_COMMAND.fields, name)
  const value =
    field.key === 'destination' ? destinationCode(word) : (FROM_PROFILE[word]?.(ats) ?? valueNamed(field, word))
  Object.assign(ats.commanded, { [field.key]: value })
}

When('the played ATS commands:', async (world, [names = [], words = []]: string[][]) => {
  const ats = await atsOf(world)
  names.forEach((name, index) => command(ats, name, required(words[index], `a value for ${name}`)))
})

When('the played ATS commands {word} as the {string}', async (world, word: string, name: string) =>
  command(await atsOf(world), name, word),
)

/** These are repeated wherever the train is; the others only where a step has commanded them. */
const ALWAYS_REPEATED = ['serviceNumber', 'line', 'originLine', 'tripNumber', 'destinationLine', 'destination']

function judgeOfRepetition(ats: PlayedAts): MessageJudge {
  const sent: Values = ats.command
  const repeated = numberFields(ATO_STATUS.fields)
    .filter(({ key }) => key in ats.commanded || ALWAYS_REPEATED.includes(key))
    // A default is not processed, so the earlier value may stay. For the skip platform 0 is an order of its own.
    .filter((field) => sent[field.key] !== field.default || field.key === 'skipPlatform')
  const wanted = repeated.map((field) => oneOf(field, sent[field.key] as number))
  return new MessageJudge(ats.peer, ATO_STATUS, wanted)
}

Then('the ATO status repeats the command', async (world) => {
  await judgeOfRepetition(await atsOf(world)).settles()
})

Then('the ATO status goes on repeating the command beyond the link timeout', async (world) => {
  const ats = await atsOf(world)
  const sinceMs = world.clock.nowMs()
  await world.sleep(ats.peer.link.timeoutMs + ats.peer.answerMs)
  await judgeOfRepetition(ats).heldSince(sinceMs)
})

/** The VOBC knows these by itself; it may also know its line. */
const OWN_FIELDS = ['line', 'unitLine', 'unitNumber', 'driverNumber', 'atoMode', 'ownerReserve']

Then('the ATO status has defaults wherever it would repeat a command', async (world) => {
  const { peer } = await atsOf(world)
  if (!(await peer.next((frame) => findMessage(frame, ATO_STATUS)))) await enterAm(world)
  const repeated = numberFields(ATO_STATUS.fields).filter(({ key }) => !OWN_FIELDS.includes(key))
  await new MessageJudge(
    peer,
    ATO_STATUS,
    repeated.map((field) => oneOf(field, field.default)),
  ).heldSince(world.startMs)
})

Then('the display of the supervised train shows {string}', (world, indication: AtsIndication) =>
  expectIndication(world, indication, 'shown'),
)

Then('the display of the supervised train does not show {string}', (world, indication: AtsIndication) =>
  expectIndication(world, indication, 'absent'),
)

import type { AtsIndication } from '../../../support/interfaces/vobc-ats/operations/vobc'
import { hasAto } from '../../../support/interfaces/vobc-zc/settings/vobc'
import { type DataTable, Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { fieldNamed, messageNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import { inconclusive, notRun } from '../../../support/tester/outcome'
import { companions, standFor, unusedFunction } from '../../../support/interfaces/vobc-ats/tester/vobc/commands'
import {
  MessageJudge,
  needsFunction,
  oneOf,
  withField,
} from '../../../support/interfaces/vobc-ats/tester/vobc/messages'
import { atsOf, destinationsOf, type PlayedAts } from '../../../support/interfaces/vobc-ats/tester/vobc/played-ats'
import {
  enterMode,
  expectIndication,
  needUnattendedTurnback,
  platformOfTrain,
  standTrain,
  twoSidedAt,
} from '../../../support/interfaces/vobc-ats/tester/vobc/staging'
import { needAto } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import { stageIfPossible, tryInPlace } from '../../../support/interfaces/vobc-zc/tester/vobc/in-place'
import type { World } from '../../../support/tester/world'
import type { Values } from '../../../support/wire/fields'
import { NO_ID } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { numberFields } from '../../../support/interfaces/gal/messages/tables'
import { destinationCode, DOOR_STRATEGY, NO_DESTINATION } from '../../../support/interfaces/vobc-ats/messages/codes'
import { ATO_COMMAND, HEARTBEAT } from '../../../support/interfaces/vobc-ats/messages/from-ats'
import { ATO_STATUS } from '../../../support/interfaces/vobc-ats/messages/from-vobc'
import { VOBC_ATS } from '../../../support/interfaces/vobc-ats/messages/interface'

Given('a link with a played ATS that sends only the {string}', async function (this: World, name: string) {
  const ats = await atsOf(this)
  ats.sending = [messageNamed(VOBC_ATS, name)]
  let problem = await ats.establish()
  // A VOBC may take a packet without the cyclic heartbeat for incomplete.
  if (problem && !ats.sending.includes(HEARTBEAT)) {
    ats.sending = [HEARTBEAT, ATO_COMMAND]
    problem = await ats.establish()
  }
  if (problem) inconclusive(`no working link: ${problem}`)
})

When(
  'the played ATS goes on sending the {string} with {string} {word}',
  async function (this: World, name: string, fieldName: string, word: string) {
    const ats = await atsOf(this)
    const table = messageNamed(VOBC_ATS, name)
    const field = fieldNamed(table.fields, fieldName)
    const value = valueNamed(field, word)
    const unused = unusedFunction(this, field, value)
    if (unused) needsFunction(this, unused)
    await tryInPlace(
      this,
      () => standFor(this, field, value),
      () => {
        ats.sending = [HEARTBEAT, ATO_COMMAND]
        // January has every day, in every year.
        const others = ['day', 'year'].includes(field.key) ? { month: 1 } : companions(ats, field, value)
        return ({ header, messages }) => ({ header, messages: withField(messages, table, field, value, others) })
      },
    )
  },
)

When('the played ATS sends only heartbeats from now on', async function (this: World) {
  ;(await atsOf(this)).sending = [HEARTBEAT]
})

Given('the train that the played ATS supervises stands {string}', function (this: World, where: string) {
  return standTrain(this, where)
})

Given('the train that the played ATS supervises stands {string} in AM', async function (this: World, where: string) {
  needAto(this)
  await standTrain(this, where)
  await enterMode(this, 'AM')
})

Given(
  'the train that the played ATS supervises stands {string} in its highest mode',
  async function (this: World, where: string) {
    await standTrain(this, where)
    await enterMode(this, hasAto(this.profile) ? 'AM' : 'CM')
  },
)

Given(
  'the supervised train stands, if the bench allows, where an ATS gives the {string}',
  async function (this: World, name: string) {
    const lack = await stageIfPossible(() => standFor(this, fieldNamed(ATO_COMMAND.fields, name)))
    if (lack) this.observe(`The train stayed at its start: ${lack}.`)
  },
)

Given('the supervised train is put in AM where it stands', function (this: World) {
  return enterMode(this, 'AM')
})

Given('the played ATS has got that command across', async function (this: World) {
  return this.sleep((await atsOf(this)).peer.answerMs)
})

Given('the platform of the supervised train allows unattended turnback', function (this: World) {
  return needUnattendedTurnback(platformOfTrain(this))
})

const twoSided = (world: World): ReturnType<typeof twoSidedAt> => twoSidedAt(world, platformOfTrain(world))

/** Words for values that the profile supplies. */
const FROM_PROFILE: Record<string, (ats: PlayedAts) => number | undefined> = {
  here: ({ world }) => platformOfTrain(world).id,
  across: ({ world }) => twoSided(world).otherSide ?? notRun('the profile gives the platform no "otherSide"'),
  ahead: ({ platformsAhead }) => platformsAhead[0] ?? notRun('the profile has no platform ahead of the train'),
  beyond: ({ platformsAhead }) => platformsAhead[1] ?? NO_ID,
  another: ({ world }) => destinationsOf(world).at(-1)?.destination ?? NO_DESTINATION,
  home: ({ world }) => world.profile.ats.lineNumber,
  foreign: ({ world }) =>
    destinationsOf(world).find(({ destinationLine }) => destinationLine !== world.profile.ats.lineNumber)
      ?.destinationLine ?? notRun('the profile has none on another line among "vobc.destinations"'),
  "platform's": ({ world }) => DOOR_STRATEGY[twoSided(world).doors],
  "project's": ({ world }) => world.profile.ats.runAdjustment ?? notRun('the profile gives no "runAdjustment"'),
}

function command(ats: PlayedAts, name: string, word: string): void {
  const field = fieldNamed(ATO_COMMAND.fields, name)
  const value =
    FROM_PROFILE[word]?.(ats) ?? (field.key === 'destination' ? destinationCode(word) : valueNamed(field, word))
  if (unusedFunction(ats.world, field, value)) return
  Object.assign(ats.commanded, companions(ats, field, value), { [field.key]: value })
}

When('the played ATS commands:', async function (this: World, table: DataTable) {
  const [names = [], words = []] = table.raw()
  const ats = await atsOf(this)
  names.forEach((name, index) => command(ats, name, required(words[index], `a value for ${name}`)))
})

When('the played ATS commands {word} as the {string}', async function (this: World, word: string, name: string) {
  return command(await atsOf(this), name, word)
})

/** These are repeated wherever the train is; the others only where a step has commanded them. */
const ALWAYS_REPEATED = ['serviceNumber', 'line', 'originLine', 'tripNumber', 'destinationLine', 'destination']

function judgeOfRepetition(ats: PlayedAts): MessageJudge {
  const sent: Values = ats.command
  const repeated = numberFields(ATO_STATUS.fields)
    .filter(({ key }) => key in ats.commanded || ALWAYS_REPEATED.includes(key))
    // A default is not processed, so the earlier value may stay. For the skip platform 0 is an order of its own.
    .filter((field) => (sent[field.key] ?? field.default) !== field.default || field.key === 'skipPlatform')
  const wanted = repeated.map((field) => oneOf(field, sent[field.key] as number))
  return new MessageJudge(ats.peer, ATO_STATUS, wanted)
}

Then('the ATO status repeats the command', async function (this: World) {
  await judgeOfRepetition(await atsOf(this)).settles()
})

Then('the ATO status goes on repeating the command beyond the link timeout', async function (this: World) {
  const ats = await atsOf(this)
  const sinceMs = this.clock.nowMs()
  await this.sleep(ats.peer.link.timeoutMs + ats.peer.answerMs)
  await judgeOfRepetition(ats).heldSince(sinceMs)
})

/** The VOBC knows these by itself; it may also know its line. */
const OWN_FIELDS = ['line', 'unitLine', 'unitNumber', 'driverNumber', 'atoMode', 'ownerReserve']

Then('the ATO status has defaults wherever it would repeat a command', async function (this: World) {
  const { peer } = await atsOf(this)
  if (!(await peer.next((frame) => findMessage(frame, ATO_STATUS)))) await enterMode(this, 'AM')
  const repeated = numberFields(ATO_STATUS.fields).filter(({ key }) => !OWN_FIELDS.includes(key))
  await new MessageJudge(
    peer,
    ATO_STATUS,
    repeated.map((field) => oneOf(field, field.default)),
  ).heldSince(this.startMs)
})

Then('the display of the supervised train shows {string}', function (this: World, indication: AtsIndication) {
  return expectIndication(this, indication, 'shown')
})

Then('the display of the supervised train does not show {string}', function (this: World, indication: AtsIndication) {
  return expectIndication(this, indication, 'absent')
})

import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import {
  ANSWER,
  ANSWER_KIND,
  type GroundTable,
  namesTrain,
  NUMBER_CHECK,
  STARTED,
  STOPPED,
  trainFactsOf,
} from '../../../support/interfaces/cab-radio/messages/ground'
import { ACTIVATION } from '../../../support/interfaces/cab-radio/messages/tables'
import { trainNumberBytes } from '../../../support/interfaces/cab-radio/messages/values'
import { READ_RADIO_ORDER, SIGN_RADIO_ORDER } from '../../../support/interfaces/cab-radio/operations'
import { inRecord } from '../../../support/interfaces/cab-radio/tester/cab-invariants'
import type { Received } from '../../../support/interfaces/cab-radio/tester/inbox'
import { cabOf, cabsOf } from '../../../support/interfaces/cab-radio/tester/played-cab'
import {
  type Ground,
  GROUND_LAYOUT,
  groundOf,
  type GroundValues,
  isAnswer,
  serverOf,
} from '../../../support/interfaces/cab-radio/tester/played-server'
import { CheckFailed } from '../../../support/tester/outcome'
import { vigilOf } from '../../../support/tester/vigil'
import { defineTerms, expectNone, expectSent, fail, type Message, type World } from '../../../support/vocabulary'
import type { MessageTerm } from '../../../support/vocabulary/terms'
import { KILOMETRE_POST, KM_PER_H } from '../fields'
// Whoever is played first is the tester, and that has to be the signalling.
import './terms'

/** The interface server. Its steps speak of the radio at the active end. */

const latestOrder = (): { number: string } => ({ number: '' })
const changeOfEnds = (): { atMs?: number } => ({})

function message(
  table: GroundTable,
  isOne: (frame: Received<GroundValues>, ground: Ground) => boolean,
): MessageTerm<Ground> {
  return {
    table,
    interpretation: GROUND_LAYOUT,
    find: (frame: Received<GroundValues>, peer, ground) =>
      frame.table === table && isOne(frame, ground) ? peer.messagesIn(frame) : [],
  }
}

const report = (table: GroundTable): MessageTerm<Ground> =>
  message(table, ({ values }, { cab }) => namesTrain(values, cab.trainNumber))

const eventReport = (table: GroundTable): MessageTerm<Ground> => ({
  ...report(table),
  once: true,
  answerMs: ({ cab, server }) => cab.answerMs + server.settings.reportPeriodMs,
})

const answer = (kind: number): MessageTerm<Ground> => ({
  ...message(ANSWER, (frame, { world }) => isAnswer(frame, kind, world.once(latestOrder).number)),
  once: true,
  answerMs: ({ world, server }) => server.settings.answerTimeMs + world.profile.toleranceMs,
})

const numberCheck: MessageTerm<Ground> = {
  ...report(NUMBER_CHECK),
  fields: {
    'kilometre post': {
      ...KILOMETRE_POST,
      values: { ...KILOMETRE_POST.values, "the signalling's": ({ cab }) => 100 * Number(cab.values.kilometrePostM) },
      read: ({ values }) => 100 * trainFactsOf(values as GroundValues).kilometrePostM,
    },
    speed: {
      dimension: 'speed',
      values: { "the signalling's": ({ cab }) => KM_PER_H * Number(cab.values.speedKmPerH) },
      read: ({ values }) => KM_PER_H * trainFactsOf(values as GroundValues).speedKmPerH,
      describe: (cmPerS) => `${Math.round(Number(cmPerS) / KM_PER_H)} km/h`,
    },
  },
}

defineTerms(['RADIO'], groundOf, {
  played: { 'interface server': groundOf },
  durations: { 'the report period': ({ server }) => server.settings.reportPeriodMs },
  messages: {
    'train number check': numberCheck,
    // For where a step before has shown that the suite reads these fields rightly.
    'further train number check': { ...numberCheck, interpretation: undefined },
    'start report': eventReport(STARTED),
    'further start report': { ...eventReport(STARTED), interpretation: undefined },
    'report that takes up a bad frame': {
      table: STARTED,
      interpretation: 'radio-bad-frames',
      find: (frame: Received<GroundValues>, peer, { world }) =>
        frame.table === STARTED ||
        (frame.table === NUMBER_CHECK && namesTrain(frame.values, world.profile.radio.trainNumbers.afterTurnback))
          ? peer.messagesIn(frame)
          : [],
    },
    'stop report': eventReport(STOPPED),
    'dispatch order': {
      send: ({ world, server, cab }) => (world.once(latestOrder).number = server.sendOrder(cab)),
    },
    'acknowledgement of the order': answer(ANSWER_KIND.acknowledged),
    'signature of the order': { ...answer(ANSWER_KIND.signed), interpretation: undefined },
  },
  controls: {
    'signature of the order': { press: ({ world, cab }) => world.call(SIGN_RADIO_ORDER, { cab: cab.name }) },
  },
  readings: {
    'order on the radio': {
      codes: ['not shown', 'shown without a tone', 'shown and sounded'],
      answerMs: ({ server }) => server.settings.answerTimeMs,
      async read({ world, cab }) {
        const { orderNumber, sounded } = await world.call(READ_RADIO_ORDER, { cab: cab.name })
        if (Number(orderNumber) !== Number(world.once(latestOrder).number)) return 'not shown'
        return sounded ? 'shown and sounded' : 'shown without a tone'
      },
    },
  },
})

Given('the suite plays the interface server', function (this: World) {
  return serverOf(this)
})

When('the signalling changes ends, with a new train number', function (this: World) {
  const { first, afterTurnback } = this.profile.radio.trainNumbers
  for (const cab of cabsOf(this)) {
    cab.values.activation = cab.active ? ACTIVATION.inactive : ACTIVATION.active
    cab.values.trainNumber = trainNumberBytes(cab.active === (cab === cabOf(this)) ? first : afterTurnback)
  }
  this.once(changeOfEnds).atMs = this.clock.nowMs()
})

Then('the active radio reports its train number to the interface server', async function (this: World) {
  const { server, cab } = await groundOf(this)
  const { atMs } = this.once(changeOfEnds)
  // Before the first change, the scenario has yet to show that the suite can read this radio's reports.
  if (atMs === undefined) await server.requireReadableCheck(cab.name)
  await server.expectCheck(cab, atMs ?? this.startMs, atMs !== undefined)
})

/** For a radio whose messages the suite has been seen to read. Silence fails, and anything unknown only warns. */
Then('the interface server gets {message}', async function (this: World, message: Message) {
  const { server, cab } = await groundOf(this)
  const wanted = await message.wanted(this)
  await expectSent(wanted).catch(async (error: unknown) => {
    if (!(error instanceof CheckFailed)) throw error
    const mayBeMisread = server.mayHaveMisread(cab.name, this.cause.fromMs)
    // What came instead may have broken an invariant, which a warning must not hide.
    if (mayBeMisread && vigilOf(this).isKept) await vigilOf(this).expectHeld(cab.periodMs, cab.periodMs)
    const isEvent = wanted.term.table === STARTED || wanted.term.table === STOPPED
    const rows = isEvent ? { alsoBreaks: inRecord('1.1.4.1.row11', '1.1.4.2.row10') } : {}
    fail({ ...error.deviation, ...rows, interpretation: mayBeMisread ? GROUND_LAYOUT : undefined })
  })
})

defineParameterType({ name: 'byHand', regexp: /(hand)|signalling/, useForSnippets: false, transformer: Boolean })

Then(
  'the radio of cab A reports the train number from {byHand} to the interface server',
  async function (this: World, byHand: boolean) {
    const trainNumber = byHand ? this.profile.radio.trainNumbers.manual : cabOf(this, 'A').trainNumber
    await (await serverOf(this)).expectCheck({ name: 'A', trainNumber }, this.clock.nowMs())
  },
)

Then(
  'the inactive radio reports nothing for {duration}, while the active one goes on',
  async function (this: World, watchMs: number) {
    const { server, cab } = await groundOf(this)
    const idle = cabOf(this, cab.name === 'A' ? 'B' : 'A')
    await idle.expectConfirmation()
    // The old end may still sign off.
    await this.sleep(this.profile.responseTimeMs)
    const sinceMs = this.clock.nowMs()
    const isReport = ({ table }: Received<GroundValues>): boolean =>
      [NUMBER_CHECK, STARTED, STOPPED].some((kind) => kind === table)
    await expectNone(server.from(idle.name), `no report from the inactive cab ${idle.name}`, isReport, watchMs)
    server.requireKnownSenders()
    await server.expectCheck(cab, sinceMs)
  },
)

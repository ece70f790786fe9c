import { type DataTable, defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { beginTrial, sendNothingBut } from '../../../support/interfaces/gal/tester/trial'
import { READ_ATO_STATUS, SET_HOLD } from '../../../support/interfaces/vobc-ats/operations/ats'
import { reportingInKeeping } from '../../../support/interfaces/vobc-ats/tester/ats/in-keeping'
import type { NextArea } from '../../../support/interfaces/vobc-ats/settings'
import {
  beginTrip,
  journeyOf,
  JUST_CM,
  type Move,
  MOVES,
  TRIP_KINDS,
  type TripKind,
} from '../../../support/interfaces/vobc-ats/tester/ats/journey'
import { SENDINGS, trainOf } from '../../../support/interfaces/vobc-ats/tester/ats/played-train'
import { expectNtpService } from '../../../support/interfaces/vobc-ats/tester/ats/time'
import { CheckFailed } from '../../../support/tester/outcome'
import {
  expectSteady,
  expectThroughout,
  needLink,
  notRun,
  type StepScope,
  type Wanted,
  type World,
} from '../../../support/vocabulary'
import { Message } from '../../../support/vocabulary/message'
import { unknown } from '../../../support/vocabulary/terms'

/** Gives the words with what they stand for, or throws before the run. */
const among =
  <T>(what: string, known: Record<string, T>) =>
  (words: string): [string, T] => [words, known[words] ?? unknown(what, words, Object.keys(known))]

const useForSnippets = false
const LOOK_MS = 50
const HOLD_STATES = { sets: 'set', cancels: 'cancelled', 'forces off': 'forcedOff' } as const
const AREAS: Record<string, NextArea> = { 'next ZC': 'nextZc', 'next CI': 'nextCi', 'next ATS': 'nextAts' }
/** Without its status a train still sends the alarm report, which is cyclic in every mode, unless the ATS refuses that. */
const CONTENTS = { 'as much as it accepts': SENDINGS, 'only its train information': SENDINGS.slice(1) }
const moveNamed = among('move', MOVES)
const command = (fields: string[][]): Message => new Message('ATS', 'ATO command', fields)

defineParameterType({ name: 'trip', regexp: /"([^"]+)"/, useForSnippets, transformer: among('trip', TRIP_KINDS) })
defineParameterType({ name: 'nextArea', regexp: /"([^"]+)"/, useForSnippets, transformer: among('area', AREAS) })
defineParameterType({
  name: 'platformMove',
  regexp:
    /approaches|enters|leaves|dwells at|starts from|noses out of|nears the end of|(?:nears|passes|stops on|stops short of) the mark of/,
  useForSnippets,
  transformer: moveNamed,
})
defineParameterType({
  name: 'letters',
  regexp: /[A-Z](?:\+[A-Z])*/,
  useForSnippets,
  transformer: (words) => words.split('+'),
})
defineParameterType({ name: 'workstation', regexp: /centre|station/, useForSnippets })
defineParameterType({ name: 'holdAction', regexp: /sets|cancels|forces off/, useForSnippets })
defineParameterType({
  name: 'trainContents',
  regexp: /as much as it accepts|only its train information/,
  useForSnippets,
})

interface Row {
  title: string
  move: Move
  letter: string
  words: Message
  /** Equal for rows that expect the same. */
  key: string
}

defineParameterType({
  name: 'rowByRow',
  regexp: /row by row:/,
  useForSnippets,
  transformer(this: StepScope): Row[] {
    const [[, , ...names] = [], ...rows] = this.step.rows
    return rows.map(([row, action = '', ...values]) => ({
      title: `row ${row} (the train ${action})`,
      move: moveNamed(action.slice(0, -2))[1],
      letter: action.slice(-1),
      words: command(names.map((name, index) => [name, values[index] ?? ''])),
      key: values.join(),
    }))
  },
})

Given('a train of the timetable that {trip}', function (this: World, [kind, fits]: [string, TripKind]) {
  return beginTrip(this, kind, fits)
})

Given(
  'a train of the timetable that {trip}, which sends no ATO status yet',
  function (this: World, [kind, fits]: [string, TripKind]) {
    return beginTrip(this, kind, fits, 'withoutStatus')
  },
)

/** An ATS that refuses a value of the usual packets can still be shown that value on a link that came up without it. */
Given(
  'the ATS has answered a train that sends {trainContents}',
  async function (this: World, contents: keyof typeof CONTENTS) {
    const train = await trainOf(this)
    let problem: string | undefined
    for (const sending of CONTENTS[contents]) if (!(problem = await train.establish(sending))) return
    needLink(problem)
  },
)

When(
  'the train {platformMove} platform {letters}',
  async function (this: World, [, move]: [string, Move], letters: string[]) {
    const journey = await journeyOf(this)
    for (const letter of letters) await move(journey, journey.station(letter))
  },
)

When(
  'the {workstation} {holdAction} the hold at {letters}',
  async function (this: World, by: 'centre' | 'station', action: keyof typeof HOLD_STATES, letters: string[]) {
    const journey = await journeyOf(this)
    const platforms = letters.map((letter) => journey.station(letter).platform.id)
    const hold = { platforms, by, state: HOLD_STATES[action] }
    await (action === 'sets' ? this.change(SET_HOLD, hold, { ...hold, state: 'cancelled' }) : this.call(SET_HOLD, hold))
  },
)

When('the train sends nothing but {message}, all else in keeping', async function (this: World, words: Message) {
  await sendNothingBut(this, await reportingInKeeping(await trainOf(this), words))
})

When('the train goes on with {message}, all else in keeping', async function (this: World, words: Message) {
  const train = await trainOf(this)
  train.sending = 'everything'
  await beginTrial(this, await reportingInKeeping(train, words))
})

Then(
  'the ATS keeps the ATO status for {duration}, give or take {duration}',
  async function (this: World, keptMs: number, slackMs: number) {
    const { peer } = await trainOf(this)
    const { clock, cause } = this
    let heldAtMs = cause.atMs
    const isCleared = async (): Promise<boolean> => {
      const askedAtMs = clock.nowMs()
      const { held } = await this.call(READ_ATO_STATUS, { train: peer.ownId })
      if (held) heldAtMs = askedAtMs
      return !held
    }
    const cleared = await this.poll(isCleared, keptMs + slackMs + peer.answerMs, LOOK_MS)
    const measured = cleared && { observedMs: clock.nowMs() - cause.atMs, blurMs: clock.nowMs() - heldAtMs }
    const what = 'the clearing of the ATO status, after the last one'
    this.checkTiming({ what, earliestMs: keptMs - slackMs, latestMs: keptMs + slackMs, ...measured })
  },
)

Then('the ATS answers an NTP request', async function (this: World) {
  await expectNtpService((await trainOf(this)).peer)
})

Then(
  'the ATS names the {nextArea} up to each boundary of the trip',
  async function (this: World, [name, key]: [string, NextArea]) {
    const journey = await journeyOf(this)
    const naming = (value: string): Promise<Wanted> => command([[name, value]]).wanted(this)
    const boundaries = journey.boundariesAhead(key)
    // Beyond the first ATS boundary the train is another ATS's.
    const handoverCm = journey.boundariesAhead('nextAts')[0]?.atCm
    for (const { atCm, id } of boundaries) {
      const wanted = await naming(String(id))
      await expectSteady(wanted)
      const sinceMs = this.clock.nowMs()
      if (handoverCm !== undefined && journey.train.placement.sign * (atCm - handoverCm) > 0) return
      await journey.runTo(atCm, -JUST_CM)
      await expectThroughout(wanted, wanted.answerMs, sinceMs)
      if (atCm === handoverCm) return
      await journey.runTo(atCm, JUST_CM)
    }
    const last = boundaries.at(-1) ?? notRun(`the trip crosses no boundary that has "${key}"`)
    // The profile does not say what lies further on, but the area that the front has entered is no longer the next.
    await expectSteady(await naming(`not ${last.id}`))
  },
)

Then('the ATS commands, {rowByRow}', async function (this: World, rows: Row[], _: DataTable) {
  const journey = await journeyOf(this)
  const { answerMs, allowanceMs } = journey.peer
  for (const [index, { title, move, letter, words, key }] of rows.entries()) {
    const sinceMs = this.clock.nowMs()
    await move(journey, journey.station(letter))
    const wanted = await words.wanted(this)
    // An ATS that updates too soon has to show it before the row in which the update is due, however slow it is.
    const watchMs = rows[index + 1]?.key === key ? allowanceMs : answerMs
    const judged = rows[index - 1]?.key === key ? expectThroughout(wanted, watchMs, sinceMs) : expectSteady(wanted)
    await judged.catch((error: unknown) => {
      if (error instanceof CheckFailed) error.deviation.expected = `in ${title}, ${error.deviation.expected}`
      throw error
    })
  }
})

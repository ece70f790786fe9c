import { type DataTable, Given, Then, When } from '@cucumber/cucumber'
import type { AtsFunction } from '../../../support/interfaces/vobc-ats/settings'
import { required } from '../../../support/common/errors'
import { expectDoorStrategy } from '../../../support/interfaces/vobc-ats/tester/ats/doors'
import {
  beginTrip,
  type Journey,
  journeyOf,
  JUST_CM,
  MOVES,
} from '../../../support/interfaces/vobc-ats/tester/ats/journey'
import { boundariesAhead, type NextArea, wantedInCommand } from '../../../support/interfaces/vobc-ats/tester/ats/wanted'
import { fieldNamed } from '../../../support/interfaces/gal/tester/named'
import { check, CheckFailed, notApplicable, notRun } from '../../../support/tester/outcome'
import { MessageJudge, needsFunction } from '../../../support/interfaces/vobc-ats/tester/vobc/messages'
import type { World } from '../../../support/tester/world'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { ATO_COMMAND } from '../../../support/interfaces/vobc-ats/messages/from-ats'

Given('the project uses the ATS function {string}', function (this: World, name: AtsFunction) {
  return needsFunction(this, name)
})

Given('the project does without the ATS function {string}', function (this: World, name: AtsFunction) {
  if (!this.profile.ats.without.includes(name)) notApplicable(`the project uses "${name}"`)
})

Given('a train of the timetable that {string}', function (this: World, kind: string) {
  return beginTrip(this, kind)
})

for (const [words, move] of Object.entries(MOVES)) {
  When(`the played train ${words} platform {word}`, async function (this: World, letter: string) {
    const journey = await journeyOf(this)
    await move(journey, journey.station(letter))
  })
}

When(
  'the played train stops on a transfer track, heading {string} the depot',
  async function (this: World, heading: 'for' | 'away from') {
    const journey = await journeyOf(this)
    const { train } = journey
    const { track } = train.placement
    const { direction } = train.settings
    const transfer = this.profile.ats.transferTracks.find(
      ({ section, toDepot }) =>
        track.hasSection(section) && toDepot === direction && journey.isAhead(journey.stretchOf(section).markCm),
    )
    if (!transfer) return notRun('the profile has no transfer track on the way of the train')
    await journey.stopAt(journey.stretchOf(transfer.section), 'stoppedOffMark')
    if (heading === 'for') return
    await this.sleep(train.peer.answerMs)
    train.changeEnds()
    if (train.placement.envelope.maxFrontSection !== transfer.section)
      notRun('the transfer track is shorter than the train')
  },
)

function judgeOf(journey: Journey, names: string[], words: string[]): MessageJudge {
  const wanted = names.map((name, index) =>
    wantedInCommand(journey, name, required(words[index], `a value for ${name}`)),
  )
  return new MessageJudge(journey.train.peer, ATO_COMMAND, wanted)
}

Then('the ATS commands:', async function (this: World, table: DataTable) {
  const [names = [], words = []] = table.raw()
  await judgeOf(await journeyOf(this), names, words).settles()
})

Then('the ATS commands {word} as the {string}', async function (this: World, word: string, name: string) {
  await judgeOf(await journeyOf(this), [name], [word]).settles()
})

Then('the ATS names the {string} up to each boundary of the trip', async function (this: World, name: string) {
  const journey = await journeyOf(this)
  const field = fieldNamed(ATO_COMMAND.fields, name)
  const key = field.key as NextArea
  const lastCm = boundariesAhead(journey, key).at(-1)?.atCm
  // Beyond the first ATS boundary the train is another ATS's.
  const handoverCm = boundariesAhead(journey, 'nextAts')[0]?.atCm
  for (;;) {
    const judge = judgeOf(journey, [name], ['planned'])
    const sinceMs = await judge.settles()
    const { atCm, id } = required(boundariesAhead(journey, key)[0], 'a boundary ahead')
    if (handoverCm !== undefined && journey.train.placement.sign * (atCm - handoverCm) > 0) return
    await journey.runTo(atCm, -JUST_CM)
    await this.sleep(journey.train.peer.answerMs)
    await judge.heldSince(sinceMs)
    if (atCm === handoverCm) return
    await journey.runTo(atCm, JUST_CM)
    if (atCm !== lastCm) continue
    // The profile does not say what lies further on, but the area that the front has entered is no longer the next.
    const wanted = { field, text: 'other than the area just entered', accepts: (value: number) => value !== id }
    await new MessageJudge(journey.train.peer, ATO_COMMAND, [wanted]).settles()
    return
  }
})

Then(
  'the ATS commands the door strategy of platform {word} as the train runs in or stands there',
  async function (this: World, letter: string) {
    const journey = await journeyOf(this)
    await expectDoorStrategy(journey, journey.station(letter))
  },
)

Then('the ATS repeats the dwell time instead of counting it down', async function (this: World) {
  const { peer } = (await journeyOf(this)).train
  const sinceMs = this.clock.nowMs()
  await this.sleep(peer.link.timeoutMs)
  const frames = peer.receivedSince(sinceMs)
  const dwells = new Set(frames.flatMap((frame) => findMessage(frame, ATO_COMMAND)?.dwellS ?? []))
  // Regulation may revise the time once.
  check(dwells.size === 1 || dwells.size === 2, {
    expected: 'the whole dwell time in every command',
    observed: [...dwells].join(', ') || `no command in ${peer.link.timeoutMs} ms`,
    frame: frames.at(-1),
  })
})

Then('the ATS commands, row by row:', async function (this: World, table: DataTable) {
  const [[, , ...names] = [], ...rows] = table.raw()
  const journey = await journeyOf(this)
  let settled: { words: string; sinceMs: number } | undefined
  for (const [index, [row, action = '', ...words]] of rows.entries()) {
    const [, move = '', letter = ''] = /^(.+) ([A-Z])$/.exec(action) ?? []
    await required(MOVES[move], `the move "${action}"`)(journey, journey.station(letter))
    const judge = judgeOf(journey, names, words)
    try {
      if (settled?.words === words.join()) {
        // An ATS that updates too soon has to show it before the row in which the update is due, however slow it is.
        const { answerMs, allowanceMs } = journey.train.peer
        await this.sleep(rows[index + 1]?.slice(2).join() === settled.words ? allowanceMs : answerMs)
        await judge.heldSince(settled.sinceMs)
      } else {
        settled = { words: words.join(), sinceMs: await judge.settles() }
      }
    } catch (error) {
      if (error instanceof CheckFailed)
        error.deviation.expected = `in row ${row} (the train ${action}), ${error.deviation.expected}`
      throw error
    }
  }
})

import { Then, When } from '@cucumber/cucumber'
import { expectPeriodic, type Pace } from '../../support/tester/cadence'
import { expectNothingBroken } from '../../support/tester/monitored'
import { STEADY_CYCLES } from '../../support/tester/peer'
import { type Message, Role, withRows, type World } from '../../support/vocabulary'
import {
  expectEvery,
  expectNone,
  expectNotSent,
  expectSent,
  expectSteady,
  expectThroughout,
} from '../../support/vocabulary/watch'

/** Of the device this is a check. Of somebody whom the suite plays it is a stimulus, which lasts. */
When(
  '{sender} sends{to} {message}{within}( with)',
  withRows(async function (this: World, role: Role, to: Role | undefined, message: Message, limitMs?: number) {
    if (role.isDevice) return void (await expectSent(await message.wanted(this, to), limitMs))
    if (to || limitMs !== undefined)
      throw new Error(`the tester plays the ${role.name}: "to" and "within" are for the device`)
    await message.send(this, role)
  }),
)

Then(
  '{device} steadily sends{to} {message}{within}( with)',
  withRows(async function (this: World, _: Role, to: Role | undefined, message: Message, limitMs?: number) {
    await expectSteady(await message.wanted(this, to), limitMs)
  }),
)

Then(
  '{device} goes on sending{to} {message}{during}( with)',
  withRows(async function (this: World, _: Role, to: Role | undefined, message: Message, forMs?: number) {
    await expectThroughout(await message.wanted(this, to), forMs)
  }),
)

Then(
  '{device} sends{to} no {message}{during}( with)',
  withRows(async function (this: World, _: Role, to: Role | undefined, message: Message, forMs?: number) {
    const wanted = await message.wanted(this, to)
    await expectNotSent(wanted, forMs ?? wanted.answerMs, wanted.term.once ? this.cause.fromMs : undefined)
  }),
)

Then(
  '{device} has sent{to} no {message}( with)',
  withRows(async function (this: World, _: Role, to: Role | undefined, message: Message) {
    await expectNotSent(await message.wanted(this, to), 0, this.startMs)
  }),
)

Then(
  'every {message} of {device}{to} has',
  withRows(async function (this: World, message: Message, _: Role, to?: Role) {
    expectEvery(await message.wanted(this, to))
  }),
)

Then('{device} sends{to} nothing{during}', async function (this: World, _: Role, to?: Role, forMs?: number) {
  const { peer } = await (to ?? Role.tester(this.suite.idPrefix)).played(this)
  await expectNone(peer, 'nothing', () => true, forMs ?? peer.answerMs)
})

Then(
  '{device} periodically sends{to} {only}{message}{pace}{during}',
  async function (
    this: World,
    _: Role,
    to: Role | undefined,
    only: boolean,
    message: Message,
    pace: Pace,
    forMs?: number,
  ) {
    const wanted = await message.wanted(this, to)
    const { peer, describe, isIn } = wanted
    const cycles = forMs === undefined ? STEADY_CYCLES : Math.max(1, Math.ceil(forMs / peer.link.periodMs))
    const answerMs = Math.max(wanted.answerMs, wanted.term.unprompted ? peer.link.timeoutMs : 0)
    const first = await expectSent({ ...wanted, answerMs })
    await expectPeriodic(peer, first, { what: describe(), holdsIt: isIn, cycles, parts: wanted.parts(), ...pace })
    const holdsOther = (frame: typeof first): boolean =>
      peer.messagesIn(frame).some(({ table, custom }) => table !== wanted.term.table && !custom)
    const isLater = (frame: typeof first): boolean => frame.number >= first.number && holdsOther(frame)
    if (only) await expectNone(peer, `only ${describe()}`, isLater, 0, first.atMs)
  },
)

/** The monitors judge every frame of every scenario. This makes what they found under its requirements its own check. */
Then('the monitors find no breach of the rule', function (this: World) {
  expectNothingBroken(this)
})

/** A heading: the checks below it count against these requirements. They are read with the scenario. */
Then('under {clauses}:', function (_clauses: string) {})

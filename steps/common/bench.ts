import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../support/common/errors'
import { awaitAlarm, noteUncausedAlarms } from '../../support/tester/alarms'
import type { Peer } from '../../support/tester/peer'
import type { Control, Reading, World } from '../../support/vocabulary'
import { check, Role } from '../../support/vocabulary'
import { expectDeclared, expectKept, expectReading, expectShown, needDeclared } from '../../support/vocabulary/readings'
import type { Option } from '../../support/vocabulary/words'

/** A time limit runs from when the control has been operated, unless that has noted an earlier moment itself. */
async function operate(world: World, act: () => unknown): Promise<void> {
  const { cause } = world
  await act()
  if (world.cause === cause) world.noteCause()
}

When('the bench/driver/dispatcher sets {control}', async function (this: World, control: Control) {
  const { term, named } = control.found
  const set = required(term.set, `a way to set the ${control.name}`)
  const [context, datum] = [await control.context(this), await control.datum(this)]
  await operate(this, () => set(context, datum as never, ...named))
})

When('the bench/driver/dispatcher presses {control}', async function (this: World, control: Control) {
  const { term, named } = control.found
  const context = await control.context(this)
  await operate(this, () => required(term.press, `a way to press the ${control.name}`)(context, ...named))
})

Then('{device} shows {reading}{within}', function (this: World, _: Role, reading: Reading, limitMs?: number) {
  return expectShown(this, reading, limitMs)
})

Then('{device} goes on showing {reading}{during}', function (this: World, _: Role, reading: Reading, forMs?: number) {
  return expectKept(this, reading, forMs)
})

/** For what the bench has measured. The report gives the figure. */
Then('the {reading}', function (this: World, reading: Reading) {
  return expectReading(this, reading)
})

Given('the profile declares {option}', function (this: World, option: Option) {
  return needDeclared(this, option)
})

/** For a figure that the standard fixes and the profile repeats. */
Then('the declared {option}', function (this: World, option: Reading) {
  return expectDeclared(this, option)
})

Given('{role} stands at {place}', async function (this: World, role: Role, place: unknown) {
  await role.act(this, 'standAt', place)
})

When('{role} runs to {place}', async function (this: World, role: Role, place: unknown) {
  await role.act(this, 'runTo', place)
})

const testerOf = async (world: World): Promise<Peer> => (await Role.tester(world.suite.idPrefix).played(world)).peer

/** It takes a while, in which the device shows the alarms that it raises anyway. */
Given('the alarms recorded so far are noted', async function (this: World) {
  await noteUncausedAlarms(await testerOf(this))
})

Then('{device} records an alarm{within}', async function (this: World, _: Role, limitMs?: number) {
  const peer = await testerOf(this)
  const withinMs = limitMs ?? peer.answerMs
  const alarm = await awaitAlarm(peer, withinMs)
  check(alarm, { expected: `a new alarm within ${Math.round(withinMs)} ms`, observed: 'none' })
})

import { Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../support/common/errors'
import { hex } from '../../support/common/text'
import { Commands } from '../../support/interfaces/ats-ats/tester/commands'
import { DELIVERIES, WITH_INVALID_VALUES } from '../../support/interfaces/ats-ats/tester/deliveries'
import { requireBothNetworks } from '../../support/interfaces/ats-ats/tester/hosts'
import { neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, inconclusive, notRun } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import type { OutgoingPacket } from '../../support/interfaces/ats-ats/messages/encode'
import {
  ANSWERING_UNIT,
  CITY_MESSAGE,
  RECEIPT_RESULT,
  type SkipReceipt,
  VENDOR_MESSAGE,
} from '../../support/interfaces/ats-ats/messages/messages'

const newCommands = (world: World): Commands => new Commands(neighbourOf(world))

function noReceipt(world: World): { expected: string; observed: string } {
  const expected = `a receipt with the command's operation id within ${neighbourOf(world).answerMs} ms`
  return { expected, observed: 'none' }
}

/** Both as a precondition and as the sign that the device still serves its neighbour. */
Given("the ATS answers its neighbour's skip-stop commands", async function (this: World) {
  const commands = this.once(newCommands)
  commands.plainReceipt = await commands.askPlainly()
  check(commands.plainReceipt, noReceipt(this))
})

When('the neighbouring ATS sends a skip-stop command {}', async function (this: World, how: string) {
  const commands = this.once(newCommands)
  commands.sinceMs = this.clock.nowMs()
  await required(DELIVERIES[how], `a way to send a command "${how}"`)(commands, commands.neighbour)
})

Then('the ATS sends a receipt with the same operation id', async function (this: World) {
  const commands = this.once(newCommands)
  for (const operationId of commands.operationIds) {
    const receipt = (commands.latestReceipt = await commands.awaitReceipt(operationId))
    check(receipt, noReceipt(this))
    if (receipt.values.result === RECEIPT_RESULT.failed) this.observe('The receipt reported that reception failed.')
  }
})

/** A refusal says nothing about a command when the device refuses a plain one as well. */
function requirePlainAcceptance({ plainReceipt }: Commands): void {
  if (plainReceipt?.values.result === RECEIPT_RESULT.received) return
  inconclusive("the device reports failure for a sound command too: check the profile's lines, stations and platforms")
}

Then('that receipt does not report a failure', function (this: World) {
  const commands = this.once(newCommands)
  requirePlainAcceptance(commands)
  for (const { frame, values } of commands.operationIds.flatMap((id) => commands.receiptsFor(id))) {
    check(values.result === RECEIPT_RESULT.received, { expected: 'the result "received"', observed: 'failed', frame })
  }
})

Then('that receipt reports that the command was received', function (this: World) {
  const { frame, values } = required(this.once(newCommands).latestReceipt, 'the receipt')
  check(values.result === RECEIPT_RESULT.received, { expected: 'the result "received"', observed: 'failed', frame })
})

Then("that receipt names the ATS's own line and station", function (this: World) {
  const commands = this.once(newCommands)
  const { lineId, boundary, stations } = commands.neighbour.link
  const { frame, values } = required(commands.latestReceipt, 'the receipt')
  const observed = `line ID ${hex(values.handingLineId)}`
  check(values.handingLineId === lineId, { expected: `the handing-over line ID ${hex(lineId)}`, observed, frame })
  // The unit code has 2 bytes and a station ID 4, so only one that fits can be judged.
  if (values.unitKind !== ANSWERING_UNIT.station || boundary.station > 0xffff) return
  check([boundary.station, ...stations.map(({ id }) => id)].includes(values.unitCode), {
    expected: `a station's ID as the unit code, such as ${hex(boundary.station)}`,
    observed: hex(values.unitCode),
    frame,
  })
})

Then('the ATS answers a repeat of that command too', async function (this: World) {
  const commands = this.once(newCommands)
  const { neighbour } = commands
  const { operationId } = required(commands.plainReceipt, 'the receipt').values
  await this.sleep(neighbour.settleMs)
  const before = commands.receiptsFor(operationId).length
  neighbour.send(neighbour.ownPair, [neighbour.data.command(operationId)])
  check(await this.until(() => commands.receiptsFor(operationId)[before], neighbour.answerMs), noReceipt(this))
})

/** Table 8 names who answers, so a station and the centre may each send a receipt. */
function isFromSameUnit(one: SkipReceipt, other: SkipReceipt): boolean {
  return one.unitKind === other.unitKind && one.unitCode === other.unitCode && one.moduleName.equals(other.moduleName)
}

Then('the ATS answers the A and B copies of that command only once', async function (this: World) {
  const commands = this.once(newCommands)
  const { frame, values } = required(commands.plainReceipt, 'the receipt')
  requireBothNetworks(commands.neighbour)
  await this.sleep(commands.neighbour.answerMs)
  const { pairName } = frame.connection.leg
  const [, second] = commands
    .receiptsFor(values.operationId)
    .filter((each) => each.frame.connection.leg.pairName === pairName && isFromSameUnit(each.values, values))
  check(!second, { expected: 'one receipt from each answering unit', observed: 'a second one', frame: second?.frame })
})

async function expectDropped(world: World, mayRefuse: boolean): Promise<void> {
  const commands = world.once(newCommands)
  const { neighbour, operationIds, sinceMs } = commands
  await world.sleep(neighbour.answerMs)
  const closed = neighbour.connections.some(({ closed }) => closed?.byDevice && closed.atMs >= sinceMs)
  const stillServed = await commands.askAfterDamage()
  const receipts = operationIds.flatMap((id) => commands.receiptsFor(id))
  const acted = receipts.find(({ values }) => !mayRefuse || values.result !== RECEIPT_RESULT.failed)
  check(!acted, { expected: 'the command to be dropped', observed: 'a receipt for it', frame: acted?.frame })
  check(stillServed, {
    expected: 'a receipt for a sound command afterwards',
    observed: `none in ${neighbour.answerMs} ms, even on new connections`,
  })
  if (receipts.length > 0) requirePlainAcceptance(commands)
  const reaction = receipts.length > 0 ? 'reported that reception failed' : 'dropped the frame'
  world.observe(`The device ${reaction}${closed ? ' and closed a connection' : ''}.`)
}

Then('the ATS drops that command, and still answers a sound one', function (this: World) {
  return expectDropped(this, false)
})

Then('the ATS drops or refuses that command, and still answers a sound one', function (this: World) {
  return expectDropped(this, true)
})

async function sendEach(world: World, packets: OutgoingPacket[]): Promise<void> {
  const commands = world.once(newCommands)
  const { neighbour } = commands
  commands.sinceMs = world.clock.nowMs()
  const { link, settleMs } = neighbour
  // A device may look only at the newest message of each kind in a cycle, so each has a cycle to itself.
  const inARow = Math.max(1, Math.floor(link.timeoutMs / 3 / settleMs))
  for (const [index, packet] of packets.entries()) {
    neighbour.heartbeatsOnly = true
    neighbour.send(neighbour.ownPair, [packet])
    await world.sleep(settleMs)
    if ((index + 1) % inARow > 0 && index + 1 < packets.length) continue
    // A failed check voids the device's cycle, so it needs sound ones in between to keep the link.
    neighbour.heartbeatsOnly = false
    await world.sleep(link.periodMs)
    neighbour.sendLineData()
    await world.sleep(settleMs)
  }
}

When("the neighbouring ATS sends each field's invalid values in a {}", function (this: World, message: string) {
  return sendEach(this, required(WITH_INVALID_VALUES[message], `invalid values for a ${message}`)(neighbourOf(this)))
})

When("the neighbouring ATS sends the project's city-defined message", function (this: World) {
  const neighbour = neighbourOf(this)
  const content = neighbour.link.cityFrame ?? notRun('needs "cityFrame" in links.ats-ats: what the project has agreed')
  return sendEach(this, [neighbour.packet(CITY_MESSAGE, { content })])
})

When('the neighbouring ATS sends a message of its own vendor', function (this: World) {
  return sendEach(this, [neighbourOf(this).packet(VENDOR_MESSAGE, { content: Buffer.from('another vendor') })])
})

Then("the ATS keeps its neighbour's connections open", function (this: World) {
  const { neighbour, sinceMs } = this.once(newCommands)
  const lost = neighbour.connections.find(({ closed }) => closed?.byDevice && closed.atMs >= sinceMs)
  check(!lost, { expected: 'every connection to stay open', observed: `the device closed ${lost?.leg.name}` })
})

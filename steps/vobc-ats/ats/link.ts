import { Given, Then, When } from '@cucumber/cucumber'
import { READ_ATO_STATUS } from '../../../support/interfaces/vobc-ats/operations/ats'
import { reportingInKeeping, reportingLevelAndMode } from '../../../support/interfaces/vobc-ats/tester/ats/in-keeping'
import { SENDINGS, trainOf } from '../../../support/interfaces/vobc-ats/tester/ats/played-train'
import { expectLocalTime, expectNtpService } from '../../../support/interfaces/vobc-ats/tester/ats/time'
import { counterpartOf } from '../../../support/interfaces/gal/tester/counterpart'
import { messageNamed } from '../../../support/interfaces/gal/tester/named'
import type { Tamper } from '../../../support/interfaces/gal/tester/peer'
import { beginTrial, sendNothingBut } from '../../../support/interfaces/gal/tester/trial'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import { expectCyclic } from '../../../support/interfaces/vobc-ats/tester/vobc/cyclic'
import type { World } from '../../../support/tester/world'
import { DRIVING_MODE } from '../../../support/interfaces/gal/messages/codes'
import { message } from '../../../support/interfaces/gal/messages/encode'
import { DAILY_CHECK, ONBOARD_ALARMS, TRAIN_INFORMATION } from '../../../support/interfaces/vobc-ats/messages/from-vobc'

async function goOnInFull(world: World, tamper: Tamper): Promise<void> {
  ;(await trainOf(world)).sending = 'everything'
  await beginTrial(world, tamper)
}

async function establishWithAny(world: World, sendings: readonly (typeof SENDINGS)[number][]): Promise<void> {
  const train = await trainOf(world)
  let problem: string | undefined
  for (const sending of sendings) if (!(problem = await train.establish(sending))) return
  inconclusive(`no working link: ${problem}`)
}

/** An ATS that refuses a value of the usual packets can still be shown that value on a link that came up without it. */
Given('the ATS has answered the played train', function (this: World) {
  return establishWithAny(this, SENDINGS)
})

/** With the alarm report, which is cyclic in every mode, unless the ATS refuses that. */
Given('the ATS has answered a train that sends only its train information', function (this: World) {
  return establishWithAny(this, SENDINGS.slice(1))
})

When(
  'the played train sends the ATS nothing but the {string} with {string} {word}',
  async function (this: World, name: string, field: string, value: string) {
    await sendNothingBut(this, await reportingInKeeping(await trainOf(this), name, field, value))
  },
)

When(
  'the played train goes on sending the ATS the {string} with {string} {word}',
  async function (this: World, name: string, field: string, value: string) {
    const train = await trainOf(this)
    train.sending = 'everything'
    await beginTrial(this, await reportingInKeeping(train, name, field, value))
  },
)

When(
  'the played train sends the ATS nothing but mode {word} at level {word}',
  function (this: World, mode: string, level: string) {
    return sendNothingBut(this, reportingLevelAndMode(level, mode))
  },
)

When(
  'the played train goes on sending the ATS mode {word} at level {word}',
  function (this: World, mode: string, level: string) {
    return goOnInFull(this, reportingLevelAndMode(level, mode))
  },
)

When(
  'the played train sends the ATS nothing but 8 alarms under a count of {int}',
  function (this: World, alarmCount: number) {
    return sendNothingBut(this, ({ header, messages }) => ({
      header,
      messages: messages.map((each) =>
        each.table === ONBOARD_ALARMS ? { ...each, values: { ...each.values, alarmCount } } : each,
      ),
    }))
  },
)

When('the played train sends the ATS nothing but packets without train information', function (this: World) {
  return sendNothingBut(this, ({ header, messages }) => ({
    header,
    messages: messages.filter(({ table }) => table !== TRAIN_INFORMATION),
  }))
})

When('the played train adds a daily check report to its packets', function (this: World) {
  return goOnInFull(this, ({ header, messages }) => ({ header, messages: [...messages, message(DAILY_CHECK)] }))
})

When('the played train starts sending its ATO status', async function (this: World) {
  ;(await trainOf(this)).sending = 'everything'
})

Then('the {string} keeps coming on the ATS link', async function (this: World, name: string) {
  const { peer } = await counterpartOf(this)
  await expectCyclic(peer, messageNamed(peer.protocol, name))
})

Then('the heartbeat of the ATS follows local time', async function (this: World) {
  return expectLocalTime((await trainOf(this)).peer)
})

Then('the ATS answers an NTP request', async function (this: World) {
  return expectNtpService((await trainOf(this)).peer)
})

const POLL_MS = 100

Then(
  'the ATS clears the ATO status in the configured time once the train stops sending it',
  async function (this: World) {
    const train = await trainOf(this)
    const { peer } = train
    const timeoutMs = this.profile.ats.statusTimeoutMs ?? notRun('the profile gives no "statusTimeout" for the ATS')
    const isHeld = async (): Promise<boolean> => (await this.call(READ_ATO_STATUS, { train: peer.ownId })).held
    // Only outside AM may a train stop sending its status, and leaving AM must not be what clears it.
    train.reported = { drivingMode: DRIVING_MODE.CM }
    await this.sleep(peer.answerMs)
    if (!(await this.poll(isHeld, peer.answerMs))) inconclusive('the ATS holds no ATO status to clear')
    const lastMs = (await peer.nextSent())?.atMs ?? this.clock.nowMs()
    train.sending = 'withoutStatus'
    // What the bench reads may lag, as a display does.
    const latestMs = timeoutMs + peer.allowanceMs + this.profile.responseTimeMs
    let askedMs = lastMs
    const cleared = await this.poll(
      async () => {
        askedMs = this.clock.nowMs()
        return !(await isHeld())
      },
      latestMs,
      POLL_MS,
    )
    this.timed = true
    check(cleared, {
      expected: `the ATO status cleared within ${latestMs} ms`,
      observed: `it was still held after ${Math.round(askedMs - lastMs)} ms`,
    })
    const earliestMs = timeoutMs - peer.allowanceMs
    this.checkTiming({ what: 'the clearing of the ATO status', earliestMs, observedMs: this.clock.nowMs() - lastMs })
    if (!(await peer.next((frame) => train.showsLinkUp(frame)))) inconclusive('the link did not outlast the ATO status')
  },
)

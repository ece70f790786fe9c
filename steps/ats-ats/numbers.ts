import { Then, When } from '@cucumber/cucumber'
import { hex } from '../../support/common/text'
import { longestGapMs } from '../../support/interfaces/ats-ats/tester/cyclic'
import { requireLink } from '../../support/interfaces/ats-ats/tester/hosts'
import { cyclesBetween } from '../../support/wire/sequence'
import { neighbourOf, type Received } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, inconclusive } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { NO_CYCLE } from '../../support/interfaces/ats-ats/messages/frame-tables'

Then('the ATS sends each of its frames on both networks', async function (this: World) {
  const neighbour = neighbourOf(this)
  const { received, settleMs } = neighbour
  const fromMs = this.clock.nowMs() + settleMs
  const toMs = fromMs + 3 * settleMs
  await this.sleepUntil(toMs + settleMs)
  const frames = received.filter(
    ({ atMs, connection }) => atMs >= fromMs && atMs <= toMs && connection.leg.direction === 'in',
  )
  if (frames.length === 0) inconclusive(`the device sent nothing to compare in ${3 * settleMs} ms`)
  for (const frame of frames) {
    const { leg } = frame.connection
    const copy = received.find(
      ({ connection: { leg: other }, header }) =>
        other !== leg && other.pairName === leg.pairName && header.dualNumber === frame.header.dualNumber,
    )
    const observed = `number ${frame.header.dualNumber} came only on ${leg.name}`
    check(copy, { expected: 'a copy of every frame on the other network', observed, frame })
  }
})

Then('the ATS keeps each connection that it opened alive with heartbeats', async function (this: World) {
  const neighbour = neighbourOf(this)
  const { timeoutMs } = neighbour.link
  const legs = neighbour.legs({ direction: 'in' }).filter(({ open }) => open.length > 0)
  const sinceMs = this.clock.nowMs()
  await this.sleep(timeoutMs + neighbour.settleMs)
  this.timed = true
  for (const leg of legs) {
    const frames = neighbour.received.filter(({ atMs, connection }) => atMs >= sinceMs && connection.leg === leg)
    const gapMs = Math.round(longestGapMs(frames, sinceMs, this.clock.nowMs()))
    check(gapMs < timeoutMs, {
      expected: `no gap as long as the timeout of ${timeoutMs} ms`,
      observed: `${gapMs} ms without a frame on ${leg.name}`,
    })
  }
  if (neighbour.received.some(({ atMs, header }) => atMs >= sinceMs && header.packetCount === 0)) return
  this.warn({ expected: 'heartbeats', observed: 'only frames with data', interpretation: 'ats-ats-timing' })
})

Then(
  'the ATS numbers its frames from 0, one by one, after every connection has been down',
  async function (this: World) {
    const neighbour = neighbourOf(this)
    const { settleMs } = neighbour
    await this.sleep(3 * settleMs)
    const earlier = new Set(neighbour.connections)
    await neighbour.restart()
    const sinceMs = neighbour.connections.find((each) => !earlier.has(each))?.openedAtMs ?? this.clock.nowMs()
    const since = (): Received[] => neighbour.received.filter(({ atMs }) => atMs >= sinceMs)
    if (
      !(await this.until(
        () => since().some(({ connection }) => connection.leg.direction === 'in'),
        2 * neighbour.answerMs,
      ))
    ) {
      inconclusive(`the device did not connect again in ${2 * neighbour.answerMs} ms`)
    }
    const untilMs = this.clock.nowMs() + 3 * settleMs
    await this.sleepUntil(untilMs + settleMs)

    const frames = since()
    const lastOfPair = new Map<string, Received>()
    for (const frame of frames.filter(({ atMs }) => atMs <= untilMs)) {
      const { pairName } = frame.connection.leg
      const { dualNumber } = frame.header
      const last = lastOfPair.get(pairName)
      if (last && dualNumber <= last.header.dualNumber) continue
      lastOfPair.set(pairName, frame)
      // A sender with one counter for all its connections has used the numbers in between elsewhere, at about that time.
      const fromMs = (last?.atMs ?? sinceMs) - settleMs
      const used = frames.filter(({ atMs }) => atMs >= fromMs && atMs <= frame.atMs + settleMs)
      for (let number = (last?.header.dualNumber ?? 0n) + 1n; number < dualNumber; number++) {
        check(
          used.some(({ header }) => header.dualNumber === number),
          {
            expected: 'dual-network numbers that start at 0 or 1 and rise by 1',
            observed: `${dualNumber} ${last ? `after ${last.header.dualNumber}` : 'as the first'} ${pairName}`,
            frame,
          },
        )
      }
    }
  },
)

Then("the ATS echoes the neighbour's last frame, and the cycle in which that came", async function (this: World) {
  const neighbour = neighbourOf(this)
  const { link, sentAtMs } = neighbour
  const slackMs = link.periodMs + neighbour.settleMs
  const fromMs = this.clock.nowMs() + neighbour.periodMs + slackMs
  await this.sleepUntil(fromMs + 2 * slackMs)
  // In a pause the last receipt recedes, which tells its cycle from the present one.
  for (const leg of neighbour.legs()) leg.muted = true
  await this.sleep(link.timeoutMs / 2 - neighbour.periodMs)
  this.timed = true
  const frames = neighbour.received.filter(({ atMs, header }) => atMs >= fromMs && header.peerSequence !== NO_CYCLE)
  check(frames.length > 0, {
    expected: 'frames with an echo',
    observed: `none in ${Math.round(this.clock.nowMs() - fromMs)} ms, though the neighbour had kept sending`,
  })
  for (const frame of frames) {
    const { peerSequence, sequence, sequenceAtReceipt } = frame.header
    const sentMs = sentAtMs.get(peerSequence)
    const due = [...sentAtMs].findLast(([, atMs]) => atMs <= frame.atMs - slackMs)?.[0] ?? peerSequence
    check(sentMs !== undefined && cyclesBetween(due, peerSequence) >= 0, {
      expected: `the peer sequence number ${due} or a later one that was sent`,
      observed: String(peerSequence),
      frame,
    })
    const ageMs = cyclesBetween(sequenceAtReceipt, sequence) * link.periodMs
    check(Math.abs(frame.atMs - sentMs - ageMs) <= slackMs, {
      expected: `a last receipt about ${Math.round(frame.atMs - sentMs)} ms back, to within ${slackMs} ms`,
      observed: `cycle ${sequenceAtReceipt} in cycle ${sequence}, which makes ${ageMs} ms`,
      frame,
    })
  }
})

When('the neighbouring ATS connects but says nothing', async function (this: World) {
  const neighbour = neighbourOf(this)
  if (!this.freshDevice) inconclusive('the device was not reset, so it may have heard from the neighbour before')
  for (const leg of neighbour.legs()) leg.muted = true
  await requireLink(neighbour)
  await this.sleep(2 * neighbour.settleMs)
})

Then('the ATS sends its neighbour default echo fields', function (this: World) {
  for (const frame of neighbourOf(this).received) {
    const echoes = [frame.header.peerSequence, frame.header.sequenceAtReceipt]
    const observed = echoes.map((echo) => hex(echo, 4)).join(' and ')
    check(
      echoes.every((echo) => echo === NO_CYCLE),
      { expected: '0xFFFFFFFF in both echo fields', observed, frame },
    )
  }
})

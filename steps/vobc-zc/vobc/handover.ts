import { isDeepStrictEqual } from 'node:util'
import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../support/tester/world'
import { hex } from '../../../support/common/text'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { check, inconclusive, notApplicable, notRun } from '../../../support/tester/outcome'
import { expectReason, type Reason } from '../../../support/interfaces/vobc-zc/tester/vobc/deregistration'
import { asksToDeregister, hasReport, reportIn } from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { openNextZc, type PlayedZc, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { letAuthorityArrive, reachBeyond, travelMs } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { limitOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'

/** Room beyond the boundary for the rear to clear it well before the train has to brake. */
const RUN_OUT_CM = 10_000

function boundaryCm({ track, train }: PlayedZc, next: PlayedZc): number {
  const boundary = track.settings.boundaries.find(
    ({ nextZc, faces }) => nextZc === next.peer.ownId && track.signOf(faces) === train.sign,
  )
  return track.exitCm(boundary ?? notRun('the profile\'s track has no boundary towards "vobc.nextZc"'))
}

Given('the played ZC and the next one give an authority across their boundary', async function (this: World) {
  const zc = await zcOf(this)
  const next = await this.once(openNextZc)
  reachBeyond(zc, boundaryCm(zc, next) + zc.train.sign * (this.train.lengthCm + RUN_OUT_CM))
  // Both authorities cross the boundary, so what delays one delays the other.
  next.plan = zc.plan
  next.serve()
  await letAuthorityArrive(zc)
})

/** How long the train takes to the end of its authority. The standard does not say where it calls or leaves a ZC. */
function runMs(zc: PlayedZc): number {
  return travelMs(zc, zc.train.aheadCm(limitOf(zc.plan, zc.train).protectionCm), zc.report?.speedCmPerS ?? 0)
}

Given('the VOBC has registered with the next ZC as well', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = await this.once(openNextZc)
  const withinMs = runMs(zc)
  if (!(await peer.next(hasReport, withinMs)))
    inconclusive(`the VOBC did not report to the next ZC within ${withinMs} ms`)
  if (!(await zc.peer.next(hasReport))) inconclusive('the VOBC had left the first ZC by then')
})

Then('both ZCs get the same report in each of {int} cycles', async function (this: World, cycles: number) {
  const [first, next] = [(await zcOf(this)).peer, (await this.once(openNextZc)).peer]
  const apartMs = first.link.periodMs + this.profile.toleranceMs
  const sinceMs = this.clock.nowMs() + apartMs
  this.timed = true
  await this.sleep(2 * apartMs + cycles * first.link.periodMs)
  const others = first.received.filter(hasReport)
  const untilMs = (others.at(-1)?.atMs ?? 0) - apartMs
  const judged = next.receivedSince(sinceMs).filter((frame) => hasReport(frame) && frame.atMs <= untilMs)
  if (judged.length < cycles / 3) inconclusive(`only ${judged.length} reports went to both ZCs`)
  const sequences = judged.map(({ header }) => header?.sequence ?? 0)
  const skipsCycles = !sequences.some((sequence) => sequences.includes(sequence + 1))
  const sharesCycle = ({ atMs }: GalFrame): boolean =>
    others.some((other) => Math.abs(other.atMs - atMs) < first.link.periodMs / 2)
  if (skipsCycles && !judged.some(sharesCycle))
    notApplicable('the VOBC reports to the two ZCs in turn, never in one cycle')
  // Each link counts its own cycles, so reports are paired by time. One of a pair may be lost on the way.
  const unmatched = judged.filter(
    (frame) =>
      !others.some(
        (other) => Math.abs(other.atMs - frame.atMs) <= apartMs && isDeepStrictEqual(reportIn(other), reportIn(frame)),
      ),
  )
  check(unmatched.length <= 1, {
    expected: 'each report to the next ZC equal to that of the same cycle to the first',
    observed: `${unmatched.length} of ${judged.length} without an equal`,
    frame: unmatched[0],
  })
})

When('the train runs on until the VOBC asks the first ZC to deregister it', async function (this: World) {
  const zc = await zcOf(this)
  zc.serve()
  const withinMs = runMs(zc)
  if (!(await zc.peer.next(asksToDeregister, withinMs)))
    inconclusive(`the VOBC did not ask the first ZC to deregister it within ${withinMs} ms`)
})

Then('the VOBC goes on reporting to the next ZC, which it names as controlling', async function (this: World) {
  const next = await this.once(openNextZc)
  const { ownId, link, allowanceMs } = next.peer
  const expected = `controlling ZC ${hex(ownId, 4)}`
  await next.expectThroughout(
    expected,
    ['controllingZcId'],
    ({ controllingZcId }) => controllingZcId === ownId,
    link.periodMs + allowanceMs,
  )
})

When('the next ZC asks the VOBC to deregister', async function (this: World) {
  return (await this.once(openNextZc)).send('a deregistration request')
})

Then('the VOBC gives the next ZC the reason {string}', async function (this: World, reason: Reason) {
  return expectReason(await this.once(openNextZc), [reason])
})

Then(
  'the VOBC gives the next ZC the reason "other" if it stays with the first, and "all ZCs" if not',
  async function (this: World) {
    const { peer } = await zcOf(this)
    const leavesBoth = await peer.next(asksToDeregister)
    if (!leavesBoth && !(await peer.next(hasReport)))
      inconclusive(`the VOBC sent the first ZC no report within ${peer.answerMs} ms`)
    await expectReason(await this.once(openNextZc), [leavesBoth ? 'all ZCs' : 'other'])
  },
)

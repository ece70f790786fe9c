import { Given, Then } from '@cucumber/cucumber'
import { hex } from '../../../support/common/text'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { expectPeriodic } from '../../../support/tester/cadence'
import { check, fail, inconclusive, notRun, type World } from '../../../support/vocabulary'
import { extentIn } from '../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { hasAuthority } from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { PlayedTrain } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { placementAt } from '../../../support/interfaces/vobc-zc/tester/zc/staging'

const fleetOf = (): { train: PlayedTrain; ahead?: PlayedTrain }[] => []
const trainsOf = (world: World): PlayedTrain[] => world.once(fleetOf).map(({ train }) => train)

Given('{int} trains stand on the line', async function (this: World, count: number) {
  const queues = this.profile.waysideAtp.fleet
  const declared = queues.flatMap(({ ids }) => ids).length
  if (declared < count) notRun(`"waysideAtp.fleet" in the profile has ${declared} trains, and ${count} are needed`)
  const fleet = this.once(fleetOf)
  for (const queue of queues) {
    const head = placementAt(this, queue)
    for (const [index, id] of queue.ids.slice(0, count - fleet.length).entries()) {
      const train = await PlayedTrain.open(this, id)
      train.movement.standAt(head.movedTo(head.frontCm - head.sign * index * queue.spacingCm))
      fleet.push({ train, ahead: index > 0 ? fleet.at(-1)?.train : undefined })
      // The cycles of separate trains are out of step.
      await this.sleep(train.peer.periodMs / count)
    }
  }
  // One after another they would take minutes to leave.
  this.atEnd(() => Promise.all(trainsOf(this).map((train) => train.leave())))
  // The trains of earlier scenarios must not count against the ZC.
  if (!this.freshDevice) await this.sleep(fleet[0]?.train.peer.lostAfterMs ?? 0)
})

Then('the ZC takes them all on', async function (this: World) {
  const trains = trainsOf(this)
  // The standard sets no rate of registration, so a train that was not served in the crowd asks again.
  const problems = await Promise.all(trains.map((train) => train.establish()))
  for (const [index, train] of trains.entries()) {
    const problem = problems[index] && (await train.establish())
    if (!problem) continue
    const served = trains.filter(({ peer }) => peer.received.some(hasAuthority)).length
    for (const each of trains) each.sending = 'nothing'
    await this.sleep(train.peer.lostAfterMs)
    const alone = await train.establish()
    if (alone) inconclusive(`train ${hex(train.id, 4)} of the fleet is not served even alone: ${alone}`)
    const observed = `${served}; train ${hex(train.id, 4)} is served alone, but among the others ${problem}`
    fail({ expected: `${trains.length} trains with an authority`, observed })
  }
})

Then('each keeps an authority beyond the link timeout, short of the train ahead', async function (this: World) {
  const watch = async ({ train, ahead }: ReturnType<typeof fleetOf>[number]): Promise<void> => {
    const { peer } = train
    const sinceMs = this.clock.nowMs()
    const what = `an authority for train ${hex(train.id, 4)}`
    const first = await peer.next(hasAuthority, peer.quietMs)
    check(first, { expected: what, observed: peer.describeSince(sinceMs) })
    const forMs = Math.max(peer.link.timeoutMs, peer.answerMs) + 2 * peer.quietMs
    const cycles = Math.ceil(forMs / peer.link.periodMs)
    await expectPeriodic<GalFrame>(peer, first, { what, holdsIt: hasAuthority, cycles, gapsUnderMs: peer.quietMs })
    if (!ahead) return
    for (const frame of peer.receivedSince(sinceMs + peer.answerMs).filter(hasAuthority)) {
      const { sign, endCm } = extentIn(frame, train) ?? inconclusive(`${what} does not start on the declared track`)
      const pastCm = sign * (endCm - ahead.located.pointCm('minRear'))
      const deviation = { expected: `${what} short of the train ahead`, observed: `${pastCm} cm past its rear` }
      if (pastCm > 0) fail({ ...deviation, frame, requirement: '04018.1:8.4.1.c' })
    }
  }
  await Promise.all(this.once(fleetOf).map(watch))
})

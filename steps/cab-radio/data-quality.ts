import { Then } from '@cucumber/cucumber'
import { type Assessment, record } from '../../support/interfaces/cab-radio/tester/assessment'
import { named } from '../../support/interfaces/cab-radio/tester/named'
import { activeCab } from '../../support/interfaces/cab-radio/tester/played-cab'
import { GROUND_LAYOUT, serverOf } from '../../support/interfaces/cab-radio/tester/played-server'
import {
  assessAtoMessages,
  assessDelay,
  assessLoss,
  assessSuccess,
  assessThroughput,
  clockOffset,
  plotDelay,
} from '../../support/interfaces/cab-radio/tester/quality/criteria'
import { echoesOf, openProbe } from '../../support/interfaces/cab-radio/tester/quality/measure'
import { describeLosses } from '../../support/interfaces/cab-radio/tester/statistics'
import { countChecks, countOrders } from '../../support/interfaces/cab-radio/tester/success-rates'
import type { World } from '../../support/tester/world'

const SIZES = { 128: 128, 1024: 1024 } as const

Then('probe packets of {word} bytes keep to the delay limits each way', async function (this: World, size: string) {
  const [sizeBytes, echoes] = [named(SIZES, size), await echoesOf(this)]
  this.observe(clockOffset(echoes).method)
  this.evidence.attachments.push({
    name: `Delay of ${size}-byte packets 时延分布`,
    mediaType: 'image/svg+xml',
    content: plotDelay(echoes, sizeBytes),
  })
  record(this, assessDelay(echoes, sizeBytes))
})

Then('probe packets of {word} bytes keep to the loss limit each way', async function (this: World, size: string) {
  return record(this, assessLoss(await echoesOf(this), named(SIZES, size)))
})

Then('the probe packets that stand in for ATO messages arrive each way', async function (this: World) {
  return record(this, assessAtoMessages(await echoesOf(this)))
})

Then('the probe finds enough throughput each way', async function (this: World) {
  return record(this, assessThroughput(await (await openProbe(this)).measureLoad()))
})

/** Messages that seem lost may be among those that the suite could not read. */
async function recordRate(world: World, assessment: Assessment): Promise<void> {
  const server = await serverOf(world)
  if (assessment.verdict === 'fail') server.requireKnownSenders()
  const misread = assessment.verdict === 'fail' && server.from(activeCab(world).name).unreadable > 0
  record(world, [misread ? { ...assessment, verdict: 'warning', interpretation: GROUND_LAYOUT } : assessment])
}

Then(
  'more than 95 % of the train number checks arrive during {int} periods of {int} s',
  async function (this: World, periods: number, seconds: number) {
    // A radio that reports more often is held to its own period, for the same time.
    const periodMs = Math.min(1000 * seconds, (await serverOf(this)).settings.reportPeriodMs)
    const { due, lost } = await countChecks(
      this,
      activeCab(this),
      periodMs,
      Math.ceil((periods * 1000 * seconds) / periodMs),
    )
    const figure = { expected: 'more than 95 % of the train number checks arrive', observed: describeLosses(lost, due) }
    if (20 * lost === due)
      await recordRate(this, { ...figure, verdict: 'warning', interpretation: 'radio-success-rate' })
    else await recordRate(this, { ...figure, verdict: 20 * lost < due ? 'pass' : 'fail' })
  },
)

Then('99.99 % of {int} train number checks arrive', async function (this: World, count: number) {
  const { due, lost } = await countChecks(this, activeCab(this), (await serverOf(this)).settings.reportPeriodMs, count)
  await recordRate(this, assessSuccess('train number checks', lost, due))
})

Then(
  '99.99 % of {int} dispatch orders, sent {int} s apart, are acknowledged',
  async function (this: World, count: number, seconds: number) {
    const { due, lost } = await countOrders(this, activeCab(this), 1000 * seconds, count)
    await recordRate(this, assessSuccess('dispatch orders', lost, due))
  },
)

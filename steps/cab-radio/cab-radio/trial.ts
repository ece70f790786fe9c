import { defineParameterType, Then } from '@cucumber/cucumber'
import { type Procedure, PROCEDURE_NAMES } from '../../../support/interfaces/cab-radio/measurements'
import { ECHO_SIZES, type EchoSize } from '../../../support/interfaces/cab-radio/quality/packets'
import {
  type Assessment,
  excessOver,
  judge,
  onlyWarning,
  record,
} from '../../../support/interfaces/cab-radio/tester/assessment'
import {
  assessCallFailures,
  assessTimes,
  attemptsOf,
  plotTimes,
  type TimeLimit,
} from '../../../support/interfaces/cab-radio/tester/call-times'
import { type Ground, GROUND_LAYOUT, groundOf } from '../../../support/interfaces/cab-radio/tester/played-server'
import * as criteria from '../../../support/interfaces/cab-radio/tester/quality/criteria'
import { echoesOf, openProbe } from '../../../support/interfaces/cab-radio/tester/quality/measure'
import { describeLosses } from '../../../support/interfaces/cab-radio/tester/statistics'
import { countChecks, countOrders } from '../../../support/interfaces/cab-radio/tester/success-rates'
import { type StepScope, withRows, type World } from '../../../support/vocabulary'
import { amountOf, openerIn } from '../../../support/vocabulary/amounts'
import { unknown } from '../../../support/vocabulary/terms'

/** The statistical criteria of the trial outline. A step's table gives the limits, in the words of `ROWS`. */

const ROWS = {
  meanMs: 'mean, under',
  p95Ms: '95 % of delays, under',
  lossPercent: 'loss, under',
  packets: 'packets in all, at least',
  ofASize: 'packets of this size, at least',
  kbps: 'rate in kb/s, at least',
  loadMs: 'time each way, at least',
  successPercent: 'success, at least',
  messages: 'messages, at least',
  sent: 'messages sent',
  intervalMs: 'interval',
  abovePercent: 'success, more than',
  failurePercent: 'failures, under',
}

type Limits = Record<keyof typeof ROWS, number>

interface Figure {
  rows: (keyof Limits)[]
  assess(world: World, limits: Limits): Promise<Assessment[]>
}

function attachPlot(world: World, name: string, content: string): void {
  world.evidence.attachments.push({ name: `${name} 时延分布`, mediaType: 'image/svg+xml', content })
}

/** Messages that seem lost may be among those that the suite could not read. */
function onTheGround({ server, peer }: Ground, assessment: Assessment): Assessment[] {
  if (assessment.verdict === 'fail') server.requireKnownSenders()
  return [peer.unreadable > 0 ? onlyWarning(assessment, GROUND_LAYOUT) : assessment]
}

const figuresOf = (size: EchoSize): Record<string, Figure> => ({
  [`delay of ${size}-byte packets`]: {
    rows: ['meanMs', 'p95Ms', 'packets', 'ofASize'],
    async assess(world, limits) {
      const echoes = await echoesOf(world)
      world.observe(criteria.clockOffset(echoes).method)
      attachPlot(world, `Delay of ${size}-byte packets`, criteria.plotDelay(echoes, size, limits))
      return criteria.assessDelay(echoes, size, limits)
    },
  },
  [`loss of ${size}-byte packets`]: {
    rows: ['lossPercent', 'packets', 'ofASize'],
    assess: async (world, limits) => criteria.assessLoss(await echoesOf(world), size, limits),
  },
})

const FIGURES: Record<string, Figure> = {
  ...Object.fromEntries(ECHO_SIZES.flatMap((size) => Object.entries(figuresOf(size)))),
  throughput: {
    rows: ['kbps', 'loadMs'],
    assess: async (world, limits) => criteria.assessThroughput(await (await openProbe(world)).measureLoad(), limits),
  },
  'success of stand-ins for ATO messages': {
    rows: ['successPercent', 'messages'],
    assess: async (world, limits) => criteria.assessAtoMessages(await echoesOf(world), limits),
  },
  'success of train number checks': {
    rows: ['successPercent', 'sent'],
    async assess(world, limits) {
      const ground = await groundOf(world)
      const tally = await countChecks(ground, ground.peer.link.periodMs, limits.sent)
      return onTheGround(ground, criteria.assessSuccess('train number checks', tally, limits))
    },
  },
  'success of dispatch orders': {
    rows: ['successPercent', 'sent', 'intervalMs'],
    async assess(world, limits) {
      const ground = await groundOf(world)
      const tally = await countOrders(ground, limits.intervalMs, limits.sent)
      return onTheGround(ground, criteria.assessSuccess('dispatch orders', tally, limits))
    },
  },
  'success of reports to the interface server': {
    rows: ['abovePercent', 'sent', 'intervalMs'],
    async assess(world, { abovePercent, sent, intervalMs }) {
      const ground = await groundOf(world)
      // A radio that reports more often is held to its own period, for the same time.
      const periodMs = Math.min(intervalMs, ground.peer.link.periodMs)
      const { total, lost } = await countChecks(ground, periodMs, Math.ceil((sent * intervalMs) / periodMs))
      const excess = excessOver(abovePercent, total - lost, total)
      const expected = `more than ${abovePercent} % of the train number checks arrive`
      const assessment = judge({ expected, observed: describeLosses(lost, total) }, excess > 0)
      if (excess !== 0) return onTheGround(ground, assessment)
      // The rows of the test tables accept just this much.
      return [{ ...onlyWarning(assessment, 'radio-success-rate'), requirement: '2022-07:1.1.5.1.item7' }]
    },
  },
  'success of calls': {
    rows: ['failurePercent'],
    assess: async (world, { failurePercent }) => [await assessCallFailures(world, failurePercent)],
  },
}

defineParameterType({
  name: 'trialFigure',
  regexp: /[^"]+/,
  useForSnippets: false,
  transformer(this: StepScope, name: string) {
    const { rows, assess } = Object.hasOwn(FIGURES, name)
      ? (FIGURES[name] as Figure)
      : unknown('figure', name, Object.keys(FIGURES))
    const words = rows.map((key) => ROWS[key])
    for (const [row = ''] of this.step.rows) if (!words.includes(row)) unknown(`limit of the ${name}`, row, words)
    const amounts = rows.map((key) => {
      const [, text] = this.step.rows.find(([row]) => row === ROWS[key]) ?? []
      if (text === undefined) throw new Error(`the table needs a row "${ROWS[key]}"`)
      return { key, amount: amountOf(this.suite.idPrefix, text, key.endsWith('Ms') ? { dimension: 'duration' } : {}) }
    })
    return async (world: World): Promise<Assessment[]> => {
      const limits = criteria.outlineLimits() as Limits
      for (const { key, amount } of amounts) limits[key] = Number((await amount.bind(openerIn(world)))())
      return assess(world, limits)
    }
  },
})

Then(
  'the measured {trialFigure} keeps to',
  withRows(async function (this: World, measure: (world: World) => Promise<Assessment[]>) {
    record(this, await measure(this))
  }),
)

defineParameterType({
  name: 'radioProcedure',
  regexp: /[a-z-]+/,
  useForSnippets: false,
  transformer: (name: string) =>
    PROCEDURE_NAMES.find((each) => each === name) ?? unknown('procedure', name, PROCEDURE_NAMES),
})

defineParameterType({
  name: 'timeLimits',
  regexp: /(?:\d+ % (?:within|under) \d+ m?s(?:, )?)+/,
  useForSnippets: false,
  transformer: (words: string): TimeLimit[] =>
    [...words.matchAll(/(\d+) % (?:(within)|under) (\d+) (m)?s/g)].map(([, percent, within, amount, milli]) => ({
      percent: Number(percent),
      inclusive: Boolean(within),
      valueMs: Number(amount) * (milli ? 1 : 1000),
    })),
})

Then(
  'the measured times of {radioProcedure} are {timeLimits}',
  async function (this: World, procedure: Procedure, limits: TimeLimit[]) {
    const attempts = await attemptsOf(this, procedure)
    attachPlot(this, `Times of ${procedure}`, plotTimes(procedure, attempts, limits))
    record(this, assessTimes(procedure, attempts, limits))
  },
)

import { describe, it } from 'node:test'
import { expect } from 'chai'
import { simulatedLane } from '../../support/campaign/simulation'
import { sampleProfile } from '../../support/reference/samples'
import { figuresOf, judgeTiming } from '../../support/report/timing'
import { World } from '../../support/tester/world'
import { expectShown } from '../../support/vocabulary/readings'
import { scenario } from '../helpers/scenarios'
import { resultOf, written } from '../helpers/verdicts'

/** Gives the verdict of a Then step, with a tolerance of 200 ms. */
async function verdictOf(step: (world: World) => unknown) {
  const lane = await simulatedLane({ ...sampleProfile('zc'), toleranceMs: 200 })
  const world = new World().enter(lane, scenario('ZC-MA-001').suite, ['04011.2:5.1.4.a'])
  world.step = { kind: 'then', rows: [] }
  const failed = await world.clock
    .run(async () => step(world))
    .then(
      () => false,
      (error) => Boolean(error.deviation) || Promise.reject(error),
    )
  world.close()
  return failed ? 'fail' : (world.findings[0]?.verdict ?? 'pass')
}

describe('a time of 500 to 750 ms, with a tolerance of 200 ms', () => {
  for (const [observedMs, blurMs, verdict] of [
    [500, 0, 'pass'],
    [750, 0, 'pass'],
    [751, 0, 'inconclusive'],
    [950, 0, 'inconclusive'],
    [951, 0, 'fail'],
    [1050, 100, 'inconclusive'],
    [499, 0, 'inconclusive'],
    [299, 0, 'fail'],
    [undefined, 0, 'fail'],
  ]) {
    it(`is ${verdict} at ${observedMs} ms, blurred by ${blurMs} ms`, async () => {
      const check = { what: 'it', earliestMs: 500, latestMs: 750, observedMs, blurMs }
      expect(await verdictOf((world) => world.checkTiming(check))).to.equal(verdict)
    })
  }
})

describe('a reading that is due within 1 s', () => {
  const reading = (world: World, changesAtMs: number, adapterMs: number) => ({
    name: 'lamp',
    found: {
      named: [],
      term: {
        answerMs: () => 3000,
        async read() {
          const isOn = world.clock.nowMs() - world.startMs >= changesAtMs
          await world.sleep(adapterMs)
          return isOn
        },
      },
    },
    context: async () => undefined,
    condition: async () => ({ holds: Boolean, describe: () => 'on' }),
    describe: String,
  })
  for (const [changesAtMs, adapterMs, firstLookMs, verdict] of [
    [900, 0, 0, 'pass'],
    [1100, 0, 0, 'inconclusive'],
    [1400, 0, 0, 'fail'],
    [900, 2000, 0, 'inconclusive'],
    [900, 0, 5000, 'inconclusive'],
    [3000, 2000, 0, 'fail'],
    [Infinity, 0, 9000, 'fail'],
  ]) {
    it(`is ${verdict} at ${changesAtMs} ms, if a look takes ${adapterMs} ms and the first is at ${firstLookMs} ms`, async () => {
      const step = (world: World) =>
        world.sleep(firstLookMs).then(() => expectShown(world, reading(world, changesAtMs, adapterMs), 1000))
      expect(await verdictOf(step)).to.equal(verdict)
    })
  }
})

it('times no value that the device sent before its cause', async () => {
  const status = 'a "status message" whose "signal ID" is not 7'
  const steps = [
    'Given a working link',
    `And the CI sends ${status}`,
    'When 1 s passes',
    `Then the CI sends ${status} within 5 s`,
  ]
  const { verdict, reason } = await resultOf(written('@role:ci @req:04011.2:7.3.2.1.period', ...steps))
  expect([verdict, reason]).to.match(/^inconclusive,.*before its cause already/)
})

it('reads a stored time whose limit has the tolerance in it', () => {
  const stored = { what: 'brake', latestMs: 1050, observedMs: 900, toleranceMs: 200 }
  expect(judgeTiming(stored)).to.equal('pass')
  expect(figuresOf(stored)).to.include({ limit: '≤ 1050 ms', uncertainty: 'included 已含 ± 200 ms' })
})

it('goes on after a time that is in doubt, and ends inconclusive unless a later check fails', async () => {
  const timed = [
    'Given a working link',
    'And 1 ms passes',
    'When 1 ms passes',
    'Then the ZC sends a "movement authority" within 1 ms',
  ]
  const verdictWith = async (last: string) => {
    const { verdict, steps } = await resultOf(
      written('@role:zc @req:04011.2:5.4.2.1.cyclic', ...timed, last),
      {},
      { toleranceMs: 1000 },
    )
    return [verdict, ...steps.map((step) => step.verdict)].join(' ')
  }
  expect(await verdictWith('And the ZC sends a "movement authority"')).to.equal(
    'inconclusive pass pass pass inconclusive pass',
  )
  expect(await verdictWith('And the ZC sends nothing')).to.equal('fail pass pass pass inconclusive fail')
})

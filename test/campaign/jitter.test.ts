import { it } from 'node:test'
import { expect } from 'chai'
import { simulate } from '../../support/campaign/simulation'
import { sleep } from '../../support/link/clock'
import { Jitter } from '../../support/link/jitter'
import { SimulatedClock } from '../../support/link/simulated-clock'
import { scenario } from '../helpers/scenarios'

it('holds some timers up, by at most 16 ms and in their order', async () => {
  const clock = new Jitter('any').heldUp(new SimulatedClock())
  const fired = []
  for (let atMs = 0; atMs < 1000; atMs++) clock.at(atMs, () => fired.push({ atMs, lateMs: clock.nowMs() - atMs }))
  await clock.run(() => sleep(clock, 1100))
  expect(fired.map(({ atMs }) => atMs)).to.deep.equal([...Array(1000).keys()])
  expect(Math.max(...fired.map(({ lateMs }) => lateMs))).to.equal(16)
  expect(Math.min(...fired.map(({ lateMs }) => lateMs))).to.equal(0)
})

it('repeats a scenario exactly for one seed, and not for another', async () => {
  const exchanges = async (seed) => (await simulate(scenario('ZC-MA-001'), {}, seed)).record.exchanges
  expect(await exchanges(1)).to.deep.equal(await exchanges(1))
  expect(await exchanges(1)).not.to.deep.equal(await exchanges(2))
})

it('passes a VOBC whose delayed authority expires between two packets', async () => {
  const waitsForBrakeMs = []
  for (let seed = 1; seed <= 20; seed++) {
    const { result } = (await simulate(scenario('VZC-BRAKE-010'), undefined, seed)).record
    expect(result.verdict, result.reason).to.equal('pass')
    waitsForBrakeMs.push(result.steps.at(-1).durationMs)
  }
  // With some seed it had braked already, while the delayed authorities still came.
  expect(Math.min(...waitsForBrakeMs)).to.be.below(100)
})

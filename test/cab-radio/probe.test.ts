import { describe, it } from 'node:test'
import { expect } from 'chai'
import { XMLValidator } from 'fast-xml-parser'
import { sleep } from '../../support/link/clock'
import { encodePacket } from '../../support/interfaces/cab-radio/quality/packets'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import {
  assessDelay,
  assessLoss,
  assessThroughput,
  plotDelay,
} from '../../support/interfaces/cab-radio/tester/quality/criteria'
import { Probe } from '../../support/interfaces/cab-radio/tester/quality/probe'
import { percentileBound, rateBound } from '../../support/interfaces/cab-radio/tester/statistics'
import { reflectorBehindRelay } from './relay'

const SETTINGS = {
  packets: 500,
  intervalMs: 25,
  waitMs: 20_000,
  throughputTimeMs: 20_000,
  rate: 800,
  synchronised: false,
}

function measure(what, up, down = up, settings = {}, skewMs?: number) {
  const environment = simulatedEnvironment()
  const { clock } = environment
  const farClock = Object.create(clock, {
    simulated: { value: skewMs === undefined },
    epochMs: { value: (atMs) => clock.epochMs(atMs) + (skewMs ?? 0) },
  })
  return clock.run(async () => {
    const reflector = await reflectorBehindRelay(environment, up, down, farClock)
    return (await Probe.open(environment, { ...SETTINGS, reflector, ...settings }))[what]()
  })
}
const verdicts = (assessments) => assessments.map(({ verdict }) => verdict).join(' ')

describe('the probe, on simulated time', () => {
  // Each hop of the simulated network adds 1 ms. The order is mean up, mean down, 95 % up, 95 % down.
  for (const [size, up, down, expected] of [
    [128, { delayMs: 497 }, { delayMs: 498 }, 'pass fail pass pass'],
    [128, { tailMs: 1498 }, { tailMs: 1497 }, 'pass pass fail pass'],
    [1024, { delayMs: 1998 }, { delayMs: 1997 }, 'fail pass pass pass'],
    [1024, { tailMs: 6997 }, { tailMs: 6998 }, 'pass pass pass fail'],
  ]) {
    it(`${size} bytes with ${JSON.stringify([up, down])}: ${expected}`, async () => {
      expect(verdicts(assessDelay(await measure('measureEchoes', up, down), size))).to.equal(expected)
    })
  }

  it('puts a loss down to its direction and size, and passes only under 1 in 10 000', async () => {
    const lossy = (packets) => measure('measureEchoes', {}, { loseOneOf: 1024 }, { packets })
    const atLimit = await lossy(10_000)
    expect(verdicts([...assessLoss(atLimit, 128), ...assessLoss(atLimit, 1024)])).to.equal('pass pass pass fail')
    expect(verdicts(assessLoss(await lossy(10_001), 1024))).to.equal('pass pass')
  })

  it('is inconclusive on too few packets, good or bad', async () => {
    const echoes = await measure('measureEchoes', { delayMs: 900, loseOneOf: 128 }, {}, { packets: 499 })
    expect(verdicts([...assessDelay(echoes, 128), ...assessLoss(echoes, 128)])).to.match(/^(inconclusive ?){6}$/)
  })

  it('never passes a delay that unsynchronised clocks could be hiding', async () => {
    const skewed = async (up, down, settings = {}) =>
      assessDelay(await measure('measureEchoes', { delayMs: up }, { delayMs: down }, settings, 3_600_000), 128).slice(
        0,
        2,
      )
    const quick = await skewed(100, 100, { synchronised: true })
    expect(verdicts(quick)).to.equal('pass pass')
    expect(quick[0].value).to.be.closeTo(102, 0.01)
    expect(verdicts(await skewed(800, 20))).to.equal('inconclusive inconclusive')
    expect(verdicts(await skewed(520, 520))).to.equal('fail fail')
  })

  it('reports the rate cap of each direction, and passes only after 30 min', async () => {
    const load = await measure('measureLoad', { rateKbps: 505 }, { rateKbps: 520 })
    expect(load.uplink.meanKbps).to.be.closeTo(505, 1)
    expect(load.downlink.meanKbps).to.be.closeTo(520, 1)
    expect(verdicts(assessThroughput(load))).to.equal('fail inconclusive')
    const long = { ...load, durationMs: 1_800_000 }
    expect(verdicts(assessThroughput(long))).to.equal('fail pass')
    expect(verdicts(assessThroughput({ ...long, uplink: { meanKbps: 600, worstKbps: 300 } }))).to.equal('fail pass')
  })

  it('plots the distribution with its sample size and bound', async () => {
    const svg = plotDelay(await measure('measureEchoes', { tailMs: 300 }), 128)
    expect(XMLValidator.validate(svg)).to.equal(true)
    expect(svg)
      .to.include('n = 500')
      .and.include('at most 302 ms at 95 % confidence')
      .and.not.match(/NaN|Infinity/)
  })

  it('gets no load out of a reflector without its token', async () => {
    const environment = simulatedEnvironment()
    const answers: Buffer[] = []
    await environment.clock.run(async () => {
      const reflector = await reflectorBehindRelay(environment, {})
      const socket = await environment.network.bind({ host: '127.0.0.1', port: 0 }, (bytes) => answers.push(bytes))
      for (const bytes of [encodePacket('hello', 1, []), encodePacket('pull', 1, [1000, 5000]), Buffer.from('x')])
        socket.send(bytes, reflector)
      await sleep(environment.clock, 6000)
    })
    expect(answers.map(({ length }) => length)).to.deep.equal([32])
  })
})

it('gives the textbook confidence bounds', () => {
  expect(rateBound(0, 1000)).to.be.closeTo(1 - 0.05 ** (1 / 1000), 1e-9)
  expect(rateBound(5, 100)).to.be.closeTo(0.1023, 1e-4)
  const ranks = (count) => Array.from({ length: count }, (_, index) => index + 1)
  expect([58, 59, 100].map((count) => percentileBound(ranks(count), 95))).to.deep.equal([undefined, 59, 99])
})

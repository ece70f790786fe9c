import { describe, it } from 'node:test'
import { expect } from 'chai'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { MAX_CAPTURED_BYTES } from '../../support/link/capture'
import { after, everyCycle } from '../../support/link/clock'
import { RealClock } from '../../support/link/real-clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { scenario } from '../helpers/scenarios'
import { troubledDevice } from '../helpers/troubled-device'

const laneOf = (profile) => ({
  environment: simulatedEnvironment(),
  profile,
  trainIndex: 0,
  shared: false,
  memory: new Map(),
})

/** Runs a scenario in which the trouble begins after a while, and gives the lane for what is to follow. */
async function runWith(id: string, trouble: string, afterMs: number, fault?: string) {
  const { sample, variant } = scenario(id)
  const lane = laneOf(sampleProfile(sample, variant))
  const troubles = await troubledDevice(lane.environment, lane.profile, { fault, variant })
  const runner = new LaneRunner(lane)
  await runner.obstacleTo(scenario(id).suite)
  after(lane.environment.clock, afterMs, troubles[trouble])
  return { ...(await runner.run(scenario(id))), runner }
}

/** A stall may fall where a scenario asks nothing of the device. */
const VERDICTS = {
  floods: ['inconclusive', 'warning', 'fail'],
  stalls: ['inconclusive', 'warning', 'fail', 'pass'],
  restarts: ['inconclusive'],
  'dies for a while': ['inconclusive'],
}

for (const [trouble, verdicts] of Object.entries(VERDICTS)) {
  describe(`a device that ${trouble}`, () => {
    for (const id of [
      'ZC-MA-001',
      'VZC-TIME-001',
      'ATS-BEAT-001',
      'CI-DOOR-001',
      'ATSATS-CONN-001',
      'VRADIO-VALUE-001',
    ]) {
      it(`spoils ${id} only`, async () => {
        const { record, runner } = await runWith(id, trouble, 800)
        expect(record.result.verdict).to.be.oneOf(verdicts)
        const { verdict, reason } = (await runner.run(scenario(id))).record.result
        expect(verdict, reason).to.equal('pass')
      })
    }
  })
}

it('does not pass a device that times out late because it restarts at the right moment', async () => {
  for (let afterMs = 5000; afterMs <= 9000; afterMs += 500) {
    const { record } = await runWith('ZC-TIME-002', 'restarts', afterMs, 'times-out-late')
    expect(record.result.verdict, `after ${afterMs} ms`).to.equal('inconclusive')
  }
})

// Ending the link at once is permitted, and a stall that begins just then looks the same.
it('does not pass a device that takes duplicates because it stalls at the right moment', async () => {
  for (let afterMs = 0; afterMs <= 2000; afterMs += 200) {
    const { record } = await runWith('ZC-SEQ-001', 'stalls', afterMs, scenario('ZC-SEQ-001').faults[0])
    expect(record.result.verdict, `after ${afterMs} ms`).to.be.oneOf(['fail', 'inconclusive'])
  }
})

describe('what is kept of a flood', () => {
  it('is cut, and the result and the capture say so', async () => {
    const { record, pcapng, runner } = await runWith('ZC-MA-001', 'floods beyond the caps', 800)
    expect(record.result.observations).to.include('The capture was cut after 20000 packets.')
    expect(record.result.findings.map(({ observed }) => observed).join()).to.include('the rest were not examined')
    expect(pcapng().includes('ZC-MA-001, cut after 20000 packets')).to.equal(true)
    expect((await runner.run(scenario('ZC-MA-001'))).record.result.verdict).to.equal('pass')
  })

  it('is bounded also when the datagrams are huge', async () => {
    const lane = laneOf({ ...sampleProfile('zc'), control: undefined })
    const { clock, network } = lane.environment
    let stop
    const socket = await network.bind(lane.profile.links['vobc-zc'].address, (_, from) => {
      stop ??= everyCycle(clock, 5, (cycle) => socket.send(Buffer.alloc(65_000, (cycle % 2) + 0xfe), from))
    })
    const { record, pcapng } = await runScenario(scenario('ZC-MA-001'), lane)
    expect(record.result.verdict).to.not.equal('pass')
    expect(pcapng().length).to.be.below(1.01 * MAX_CAPTURED_BYTES)
    expect(record.exchanges.reduce((sum, { hex }) => sum + hex.length / 2, 0)).to.be.below(1.01 * MAX_CAPTURED_BYTES)
  })
})

it("counts a hold-up of the reference devices' process while it still lasts", () => {
  const clock = new RealClock()
  clock.helperDueAtMs = clock.nowMs() - 5000
  expect(clock.worstLatenessMs(clock.nowMs())).to.be.at.least(5000)
})

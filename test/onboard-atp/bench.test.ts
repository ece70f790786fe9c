import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, describe, it } from 'node:test'
import { expect } from 'chai'
import { EXCHANGE_VEHICLE_SIGNALS } from '../../support/interfaces/vobc-zc/operations/vehicle'
import { readProfile } from '../../support/bench/profile/profile'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulate, simulatedLane } from '../../support/campaign/simulation'
import { sampleFile, sampleProfile } from '../../support/reference/samples'
import { Protection } from '../../support/interfaces/vobc-zc/reference/vobc/atp/protection'
import { scenario, simulated, tagged, withVerdict } from '../helpers/scenarios'

const scenarios = tagged('@sample:vobc-atp')
const protections = scenarios.filter(({ id }) => /-(SPEED|MA|BRAKE|START|PLATFORM-00[1-3]|ROLL|FAIL|SPOT)/.test(id))
const sample = sampleProfile('vobc-atp')

async function resultsOf(some, profile, deviations = {}) {
  const results = []
  for (const each of some)
    results.push((await runScenario(each, await simulatedLane(profile, deviations))).record.result)
  return results
}

describe('a profile that lacks something', () => {
  it('is told that the vehicle data are missing', async () => {
    const results = await resultsOf(scenarios, sampleProfile('vobc'))
    expect(withVerdict(results, 'not-run')).to.have.length(scenarios.length)
    for (const { reason } of results) expect(reason).to.match(/"onboardAtp"|operation "(cyclePower|readSpeedometer)"/)
  })

  it('is told which operations are missing', async () => {
    const lane = await simulatedLane(sample, {})
    const { result } = (
      await runScenario(scenario('VZC-ATP-MA-001'), { ...lane, profile: { ...sample, control: undefined } })
    ).record
    expect(result.verdict).to.equal('not-run')
    expect(result.reason).to.contain('"exchangeVehicleSignals", "placeTrain"')
  })

  it('is told which line data are missing, and is never failed for it', async () => {
    const bare = {
      speedLimits: [],
      gradients: [],
      balises: [],
      openLine: undefined,
      entry: undefined,
      areaExit: undefined,
    }
    const some = scenarios.filter(({ id }) => /-(SPEED|MA-002|ENTRY-001|EXIT|SPOT)/.test(id))
    const results = await resultsOf(some, { ...sample, onboardAtp: { ...sample.onboardAtp, ...bare } })
    expect(withVerdict(results, 'not-run', 'not-applicable')).to.have.length(some.length)
    for (const { verdict, reason } of results) if (verdict === 'not-run') expect(reason).to.contain('onboardAtp.')
  })
})

describe('a VOBC that protects nothing, or everything', () => {
  it('passes no protection scenario by always braking', async () => {
    const results = await resultsOf(protections, sample, { fault: 'always-brakes' })
    expect(withVerdict(results, 'pass', 'error')).to.deep.equal([])
  })

  it('passes none with outputs that are not wired, whatever it reports and shows', async (t) => {
    const { exchange } = Protection.prototype
    const dead = { emergencyBrake: false, tractionCut: false, leftDoorsEnabled: false, rightDoorsEnabled: false }
    t.mock.method(Protection.prototype, 'exchange', function (signals) {
      exchange.call(this, signals)
      return EXCHANGE_VEHICLE_SIGNALS.result.parse(dead)
    })
    const converses = ['VZC-ATP-SPEED-006', 'VZC-ATP-MA-004', 'VZC-ATP-MA-007', 'VZC-ATP-SPOT-002']
    const ofAnInput = 'VZC-ATP-BRAKE-005'
    const results = await resultsOf(
      protections.filter(({ id }) => !converses.includes(id) && id !== ofAnInput),
      sample,
    )
    expect(withVerdict(results, 'pass', 'error')).to.deep.equal([])
  })
})

it('does not pass the entry check of a VOBC that could never have gone up', async () => {
  const lane = await simulatedLane(sample, { fault: 'never-upgrades' })
  const { result } = (await runScenario(scenario('VZC-ATP-ENTRY-004'), lane)).record
  expect(result.verdict).to.equal('inconclusive')
})

it('does not judge a VOBC whose adapter breaks down under way', async (t) => {
  const { exchange } = Protection.prototype
  t.mock.method(Protection.prototype, 'exchange', function (signals) {
    if (signals.wheelCm > 300) throw new Error('the I/O card is gone')
    return exchange.call(this, signals)
  })
  const { verdict, reason } = await simulated('VZC-ATP-MA-001')
  expect(verdict).to.equal('inconclusive')
  expect(reason).to.contain('the I/O card is gone')
})

it('fails a train that creeps on with open doors, however short the distance', async () => {
  const { verdict, reason } = await simulated('VZC-ATP-START-003', { fault: 'creeps-with-open-doors' })
  expect(verdict).to.equal('fail')
  expect(reason).to.contain('was not stopped')
})

it('attaches the plot to a failure, with the brake point and the end of the authority', async () => {
  const { result, attachments } = (await simulate(scenario('VZC-ATP-MA-001'), { fault: 'late-brake' })).record
  expect(result.reason).to.match(
    /expected a stop short of the end of its authority; observed the front ran [\d.]+ m beyond/,
  )
  const plot = attachments.find(({ mediaType }) => mediaType === 'image/svg+xml').content
  expect(plot).to.match(/Brake 制动 [\d.]+ m, [\d.]+ km\/h · End of authority 授权终点 60\.0 m/)
  expect(plot).not.to.match(/NaN|Infinity/)
})

describe('the vehicle and line data of a profile', () => {
  const folder = mkdtempSync(join(tmpdir(), 'onboard-atp-'))
  after(() => rmSync(folder, { recursive: true }))
  const mistakes = [
    ['perMille: 35', 'perMille: 100', 'serviceBrakeCmPerS2: 100', 'serviceBrakeCmPerS2: 90', 'cannot hold it'],
    ['id: 0x6202', 'id: 0x6201', '', '', 'is used twice'],
    ['signal: 0x1201', 'signal: 0x1299', '', '', 'has no signal 0x00001299'],
    ['offset: 190m', 'offset: 150m', '', '', 'its two ends are one place'],
    ['areaExit: { section: 0x0202', 'areaExit: { section: 0x0299', '', '', 'has no section'],
    ['restrictedSpeedKmPerH: 25', 'restrictedSpeedKmPerH: 8', '', '', 'the margin leaves no speed'],
    ['maxSpeedKmPerH: 60', 'maxSpeedKmPerH: 60km/h', '', '', 'expected a whole number'],
  ]
  for (const [from, to, alsoFrom, alsoTo, cause] of mistakes) {
    it(`are refused for "${to}"`, () => {
      const file = join(folder, 'profile.yaml')
      writeFileSync(file, readFileSync(sampleFile('vobc-atp'), 'utf8').replace(from, to).replace(alsoFrom, alsoTo))
      expect(() => readProfile(file)).to.throw(new RegExp(`profile.yaml:\\d+.*onboardAtp.*${cause}`))
    })
  }
})

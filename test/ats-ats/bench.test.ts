import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { hostsOf } from '../../support/interfaces/ats-ats/settings'
import { readProfile } from '../../support/bench/profile/profile'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { appliesTo } from '../../support/campaign/selection'
import { MAX_CAPTURED_BYTES } from '../../support/link/capture'
import { everyCycle } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleFile, sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { scratchFile } from '../helpers/files'
import { campaign, scenario, tagged, withVerdict } from '../helpers/scenarios'

const scenarios = tagged('@suite:ATSATS')
const withoutControl = (profile) => ({ ...profile, control: undefined })
const bare = withoutControl(sampleProfile('ats-ats'))
const link = bare.links['ats-ats']
const withLink = (changes, profile = bare) => ({
  ...profile,
  links: { 'ats-ats': { ...profile.links['ats-ats'], ...changes } },
})
const noise = (outputLength) => createHash('shake256', { outputLength }).update('noise').digest()
const streaming = (bytes) => (stream, clock) => {
  const stop = everyCycle(clock, 500, () => stream.write(bytes))
  stream.read({ onData() {}, onClose: stop })
}

const PEERS = {
  'stays silent': (stream) => stream.read({ onData() {}, onClose() {} }),
  'never reads': () => {},
  'hangs up at once': (stream) => stream.close(),
  echoes: (stream) => stream.read({ onData: (bytes) => stream.write(bytes), onClose() {} }),
  'streams garbage': streaming(noise(200)),
}

/** It takes connections at the device's addresses, and keeps making them to the neighbour's active host. */
async function withPeer(behave) {
  const environment = simulatedEnvironment()
  const { clock, network } = environment
  for (const { address } of hostsOf(link).flatMap(({ addresses }) => addresses)) {
    await network.listen(address, (stream) => behave(stream, clock))
  }
  everyCycle(clock, 2000, () =>
    network.connect(link.neighbour.address).then(
      (stream) => behave(stream, clock),
      () => {},
    ),
  )
  return environment
}

async function runAlone(each, environment) {
  return runScenario(each, { environment, profile: bare, trainIndex: 0, shared: false, memory: new Map() })
}

async function against(served, declared, which, deviations = {}) {
  const environment = simulatedEnvironment()
  await environment.clock.run(() => startReference(environment, served, deviations))
  return campaign(environment, declared, which)
}

describe('a peer that is no ATS', () => {
  for (const [name, behave] of Object.entries(PEERS)) {
    it(`is found out within seconds when it ${name}`, async () => {
      const environment = await withPeer(behave)
      const results = await campaign(environment, bare, scenarios)
      expect(withVerdict(results, 'inconclusive')).to.have.length(scenarios.length)
      expect(environment.clock.nowMs()).to.be.below(5000)
    })

    it(`passes no scenario when it ${name}, even without the probe`, async () => {
      for (const each of scenarios.filter(({ id }) => !/\.0[2-9]$/.test(id))) {
        const { result } = (await runAlone(each, await withPeer(behave))).record
        expect(withVerdict([result], 'pass', 'warning', 'error')).to.deep.equal([])
      }
    })
  }

  it('is cut off when it floods us, and little of it is kept', async () => {
    const { record } = await runAlone(scenario('ATSATS-FRAME-006'), await withPeer(streaming(noise(1_000_000))))
    expect(record.result.findings.map(({ observed }) => observed).join()).to.include('was cut off')
    expect(record.exchanges.reduce((sum, { hex }) => sum + hex.length / 2, 0)).to.be.below(1.1 * MAX_CAPTURED_BYTES)
  })
})

describe('one ATS that stays up for a whole campaign, without bench control', () => {
  for (const variant of [undefined, 'strict-with-neighbour', 'other-project']) {
    it(`passes all that the wire can show: ${variant ?? 'plain'}`, async () => {
      const profile = withoutControl(sampleProfile('ats-ats', variant))
      const results = await against(profile, profile, scenarios, { variant })
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
      const notRun = results.filter(({ verdict }) => verdict === 'not-run').map(({ id }) => id)
      const aboutAnotherVendor = profile.links['ats-ats'].sameVendor ? ['ATSATS-CHECK-009', 'ATSATS-FRAME-009'] : []
      expect(notRun.filter((id) => scenario(id).needs.length === 0)).to.have.members(aboutAnotherVendor)
    })
  }

  it('is caught never changing over, by its addresses alone', async () => {
    const profile = withoutControl(sampleProfile('ats-ats', 'other-project'))
    const [{ verdict }] = await against(profile, profile, [scenario('ATSATS-OVER-001')], {
      fault: 'never-changes-over',
    })
    expect(verdict).to.equal('fail')
  })

  it('is not judged on changeover when nothing tells its hosts apart', async () => {
    const profile = withLink({ standby: { ...link.standby, id: undefined } })
    const results = await against(profile, profile, [scenario('ATSATS-OVER-001'), scenario('ATSATS-OVER-003')])
    expect(results.map(({ verdict }) => verdict)).to.deep.equal(['not-run', 'not-run'])
  })

  it('fails nothing with one host, one network, no train and one-way traffic', async () => {
    const single = { addressB: undefined, standby: undefined, train: undefined }
    const profile = withLink({ ...single, handsOver: false, neighbour: { ...link.neighbour, ...single } })
    const results = await against(profile, profile, scenarios)
    expect(withVerdict(results, 'fail', 'warning', 'error')).to.deep.equal([])
    expect(results.find(({ id }) => id === 'ATSATS-DISP-001').verdict).to.equal('pass')
  })
})

describe('a device that shows too little to be judged', () => {
  const controlled = sampleProfile('ats-ats')
  const verdictOf = async (profile, id, deviations = {}) =>
    (await against(profile, profile, [scenario(`ATSATS-${id}`)], deviations))[0].verdict

  it('does not pass for refusing a damaged command when it refuses them all', async () => {
    const variant = 'other-project'
    const deviations = { variant, fault: 'refuses-every-command' }
    expect(await verdictOf(sampleProfile('ats-ats', variant), 'CHECK-001.06', deviations)).to.equal('inconclusive')
  })

  it('does not pass for overlooking invalid values that a newer message replaced', async () => {
    const deviations = { variant: 'picky-about-neighbour', fault: 'disconnects-on-invalid-value' }
    for (const id of ['CHECK-005.01', 'CHECK-005.02', 'CHECK-005.03'])
      expect(await verdictOf(sampleProfile('ats-ats', deviations.variant), id, deviations), id).to.equal('fail')
  })

  it('does not pass on alarms that come anyway', async () => {
    // It takes the frames of the neighbour's standby host for a stranger's.
    const declared = withLink(
      { neighbour: { ...link.neighbour, standby: { ...link.neighbour.standby, id: 9 } } },
      controlled,
    )
    const [{ verdict, reason }] = await against(controlled, declared, [scenario('ATSATS-TIME-003')], {
      fault: 'no-alarm-for-link-loss',
    })
    expect(`${verdict}: ${reason}`).to.match(/^inconclusive: .*keeps raising alarms/)
  })

  it('does not pass on signal colours without a signal', async () => {
    const stations = link.stations.map(({ id }) => ({ id, devices: { button: [1] } }))
    expect(await verdictOf(withLink({ stations }), 'DISP-003')).to.equal('not-run')
  })
})

describe('a device that takes another reading than its profile', () => {
  for (const [setting, choice, verdict] of [
    ['startMarker', 'FDFD', 'inconclusive'],
    ['stationLength', 'with-station-id', 'warning'],
    ['trainLength', 'with-length', 'warning'],
    ['colourCode', 'big-endian', 'warning'],
    ['lineNumbers', 'ascii', 'warning'],
  ]) {
    it(`is told to set ${setting}, and is not failed`, async () => {
      const declared = sampleProfile('ats-ats')
      const served = withLink({ readings: { ...link.readings, [setting]: choice } }, declared)
      const which = ['DISP-004', 'DISP-015', 'TRAIN-006', 'SKIP-001.03'].map((id) => scenario(`ATSATS-${id}`))
      for (const result of await against(served, declared, which)) {
        expect(result.verdict, result.reason).to.equal(verdict)
        expect(result.reason).to.include(`set links.ats-ats.readings.${setting} to ${choice}`)
      }
    })
  }
})

describe('one ATS profile with both interfaces', () => {
  it('is served by one device and passes on both', async () => {
    const [block] = /^ {2}ats-ats:\n[^]*?\n(?=\S)/m.exec(readFileSync(sampleFile('ats-ats'), 'utf8'))
    const both = readFileSync(sampleFile('ats'), 'utf8').replace(/^links:.*\n/m, (line) => line + block)
    const profile = readProfile(scratchFile('both.yaml', both))
    const tour = tagged('@tour').filter((each) => appliesTo(each, profile) && each.needs.length === 0)
    const results = await against(profile, profile, tour)
    const passed = results.filter(({ verdict }) => verdict === 'pass')
    expect([...new Set(passed.map((result) => result.interface))]).to.have.members(['vobc-ats', 'ats-ats'])
    expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
  })
})

describe('the ATS–ATS profile', () => {
  const sample = readFileSync(sampleFile('ats-ats'), 'utf8')
  const readWith = (from, to) => readProfile(scratchFile('ats.yaml', sample.replace(from, to)))

  it('takes port 9900 where none is given', () => {
    expect(readWith('127.0.0.1:9900', '127.0.0.2').links['ats-ats'].address).to.deep.equal({
      host: '127.0.0.2',
      port: 9900,
    })
  })

  for (const [from, to, complaint] of [
    ['timeout: 6s', 'timeout: 10s', 'from 3000ms to 9000ms'],
    ['changeoverDelay: 3s', 'changeoverDelay: 1s', 'from 2000ms to 4000ms'],
    ['127.0.0.1:9910', '127.0.0.1:9900', '127.0.0.1:9900 is given twice'],
    ['# sourcePort: 9920', 'sourcePort: 9910', 'cannot connect from it too'],
    ['addressB: 127.0.0.1:9913', '', 'for every host, or for none'],
    ['# lineNumber: "S1"', 'lineNumber: "S1"', 'does not fit 4 bytes'],
    ['service: "07"', 'service: 07', 'put quotes around it'],
    ['signal: [0x1506]', 'signals: [0x1506]', 'Did you mean "signal"'],
    ['station: 0x0105', 'station: 0x0106', 'list it under "stations"'],
  ]) {
    it(`refuses ${to || `the lack of ${from}`}`, () => expect(() => readWith(from, to)).to.throw(complaint))
  }
})

import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { parse } from 'csv-parse/sync'
import { PLACE_RADIO_CALL, READ_RADIO_DISPLAY } from '../../support/interfaces/cab-radio/operations'
import { serveControl } from '../../support/bench/control/server'
import { readProfile } from '../../support/bench/profile/profile'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { RealClock } from '../../support/link/real-clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleFile, sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { builtInCatalogue } from '../../support/report/catalogue'
import { testRecordCsv, testRecordRows } from '../../support/report/test-record'
import { World } from '../../support/tester/world'
import { scratchFile } from '../helpers/files'
import { campaign, onRack, scenario, simulated, tagged, withVerdict } from '../helpers/scenarios'

const withoutControl = (sample) => ({ ...sampleProfile(sample), control: undefined })
const withLink = (profile, changes) => ({
  ...profile,
  links: { ...profile.links, 'cab-radio': { ...profile.links['cab-radio'], ...changes } },
})
const withGround = (profile, changes) => ({
  ...profile,
  radio: { ...profile.radio, ground: { ...profile.radio.ground, ...changes } },
})

async function run(
  declared,
  tags,
  { actual = declared, fault = undefined, place = (environment) => environment } = {},
) {
  const environment = simulatedEnvironment()
  if (actual) await environment.clock.run(() => startReference(place(environment), actual, { fault }))
  return campaign(environment, declared, tagged(tags))
}

const radio = withoutControl('cab-radio')
const vobc = withoutControl('vobc-radio')

describe('a cab radio bench', () => {
  it('runs one scenario after another on radios that cannot be reset, and fills in the test record', async () => {
    const results = await run(radio, '@suite:RADIO and not @long')
    expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
    const rows = testRecordRows({ scenarios: results, leftOut: [] }, builtInCatalogue())
    const passed = (table) =>
      rows.filter((row) => row.table.en === table && row.verdict === 'pass').map(({ number }) => number)
    expect(rows).to.have.length(13 + 19)
    expect([passed('Static test'), passed('Dynamic test')]).to.deep.equal([
      [5, 10, 11],
      [4, 9, 10],
    ])
    const csv = parse(testRecordCsv(rows), { bom: true })
    expect(csv[11].slice(0, 5)).to.deep.equal(['静态测试', '11', '列车启动、停稳', '车载台分别向服务器报告', '通过'])
    expect(csv.flat().join()).not.to.include('undefined')
    expect(
      testRecordRows(
        { scenarios: results.map((result) => ({ ...result, role: 'vobc' })), leftOut: [] },
        builtInCatalogue(),
      ),
    ).to.deep.equal([])
  })

  it('fails a row of the test record that a scenario breaks without citing it', async () => {
    const results = await run(sampleProfile('cab-radio'), '@id:RADIO-GROUND-004 or @id:RADIO-GROUND-007', {
      fault: 'no-stop-report-in-cab-b',
    })
    const rows = testRecordRows({ scenarios: results, leftOut: [] }, builtInCatalogue())
    expect([rows[11 - 1].verdict, rows[13 + 10 - 1].verdict]).to.deep.equal(['fail', 'fail'])
  })

  it('holds the checks to 20 s, whatever period the profile declares', async () => {
    const verdict = async (reportPeriodMs) =>
      (await run(withGround(radio, { reportPeriodMs }), '@id:RADIO-GROUND-009'))[0].verdict
    expect([await verdict(21_000), await verdict(22_000)]).to.deep.equal(['pass', 'fail'])
  })

  it('tests the link of a VOBC that has other links too, or no train at all', async () => {
    const whole = sampleProfile('vobc')
    const beside = { ...whole, links: { ...whole.links, ...vobc.links }, radio: vobc.radio }
    expect(
      new Set((await run(beside, '@suite:VRADIO')).map(({ verdict, reason }) => `${verdict}: ${reason}`)),
    ).to.deep.equal(new Set(['pass: every check held']))
    const bare = await run({ ...vobc, line: undefined, trains: [] }, '@suite:VRADIO')
    expect(withVerdict(bare, 'fail', 'warning', 'inconclusive', 'error')).to.deep.equal([])
  })

  for (const [changes, advice] of [
    [{ crc: 'modbus', crcOrder: 'low-first' }, '"crc: modbus, crcOrder: low-first"'],
    [{ doubling: false }, '"doubling: false"'],
  ]) {
    it(`says ${advice} of a device that uses it, and does not judge it`, async () => {
      for (const transport of ['udp', 'tcp']) {
        for (const [profile, tags] of [
          [radio, '@id:RADIO-SEQ-002'],
          [vobc, '@id:VRADIO-SEQ-001'],
        ]) {
          const declared = withLink(profile, { transport })
          const [{ verdict, reason }] = await run(declared, tags, { actual: withLink(declared, changes) })
          expect(`${verdict}: ${reason}`)
            .to.match(/^inconclusive/)
            .and.include(advice)
        }
      }
    })
  }

  it('passes nothing when the device is absent or an echo service', async () => {
    for (const [profile, suite] of [
      [radio, 'RADIO'],
      [vobc, 'VRADIO'],
    ]) {
      expect(
        withVerdict(await run(profile, `@suite:${suite}`, { actual: null }), 'pass', 'warning', 'fail'),
      ).to.deep.equal([])
    }
    const environment = simulatedEnvironment()
    for (const address of [radio.links['cab-radio'].address, radio.radio.dataQuality.reflector]) {
      const socket = await environment.network.bind(address, (bytes, from) => socket.send(bytes, from))
    }
    const results = await campaign(environment, radio, tagged('@suite:RADIO'))
    expect(withVerdict(results, 'pass', 'warning', 'fail')).to.deep.equal([])
    expect(results.map(({ reason }) => reason).join()).to.include('an echo service')
  })

  it('does not fail a radio whose ground side is not the one that the suite knows', async () => {
    const tags = '@id:RADIO-ENDS-003 or @id:RADIO-GROUND-001 or @id:RADIO-GROUND-004 or @id:RADIO-ORDER-001'
    for (const options of [
      { actual: withGround(radio, { crc: 'kermit' }) },
      { actual: withGround(radio, { server: { host: '127.0.0.1', port: 1 } }) },
      { fault: 'reports-other-number' },
    ]) {
      expect(withVerdict(await run(radio, tags, options), 'pass', 'fail')).to.deep.equal([])
    }
  })

  it('passes 96 reports of 100, warns at 95, and fails at 94 or at a longer period', async () => {
    const losing = (count) => (environment) => {
      let sent = 0
      const bind = async (local, onDatagram) => {
        const socket = await environment.network.bind(local, onDatagram)
        const isLost = (to) => to.port === radio.radio.ground.server.port && ++sent > 20 && sent <= 20 + count
        return { ...socket, send: (bytes, to) => isLost(to) || socket.send(bytes, to) }
      }
      return { ...environment, network: Object.create(environment.network, { bind: { value: bind } }) }
    }
    const slow = withLink(radio, { periodMs: 4000 })
    const verdict = async (options) => (await run(slow, '@id:RADIO-RATE-001', options))[0].verdict
    for (const [count, expected] of [
      [4, 'pass'],
      [5, 'warning'],
      [6, 'fail'],
    ])
      expect(await verdict({ place: losing(count) })).to.equal(expected)
    expect(await verdict({ actual: withGround(slow, { reportPeriodMs: 20_150 }) })).to.equal('pass')
    expect(await verdict({ actual: withGround(slow, { reportPeriodMs: 25_000 }) })).to.equal('fail')
  })

  it('does not pass a radio whose shorter period hides its lost reports', async () => {
    const slow = withLink(radio, { periodMs: 4000 })
    const actual = withGround(slow, { reportPeriodMs: 10_000 })
    const [{ verdict, reason }] = await run(slow, '@id:RADIO-RATE-002', { actual, fault: 'loses-reports' })
    expect(`${verdict}: ${reason}`).to.match(/^inconclusive: .*reportPeriod/)
  })

  it('fails a radio that stops answering when the sequence number wraps', async () => {
    const [{ verdict }] = await run(sampleProfile('cab-radio'), '@id:RADIO-SEQ-002', { fault: 'stops-at-wrap' })
    expect(verdict).to.equal('fail')
  })

  it('leaves long scenarios out of a real run unless the selection names them', async () => {
    const isLeftOut = (tags) => tagged(tags).find(({ id }) => id === 'RADIO-RATE-001').long
    expect(['', '@suite:RADIO', '@long', '@long or not @long', '(@id:RADIO-RATE-001)'].map(isLeftOut)).to.deep.equal([
      true,
      true,
      false,
      false,
      false,
    ])
    const environment = { ...simulatedEnvironment(), clock: new RealClock() }
    const runner = new LaneRunner({ environment, profile: radio, trainIndex: 0, shared: false, memory: new Map() })
    const { verdict, reason } = (await runner.run(tagged('').find(({ id }) => id === 'RADIO-RATE-001'))).record.result
    expect(`${verdict}: ${reason}`).to.match(/^not-run: .*--tags @id:RADIO-RATE-001/)
  })
})

describe('a radio that takes the other permitted choices', () => {
  const variant = 'picky-radio'

  it('is still failed for keeping a planned number, and warned for keeping only the longest', async () => {
    expect((await simulated('RADIO-VALUE-001.01', { variant, fault: 'keeps-train-number' })).verdict).to.equal('fail')
    expect((await simulated('RADIO-VALUE-001.03', { fault: 'ignores-longest-train-number' })).verdict).to.equal(
      'warning',
    )
  })

  for (const [shown, expected] of [
    [{ signallingConnected: true, linkWarning: false }, /^not-run: .*Ethernet carrier.*setRadioCable/],
    [{ signallingConnected: false, linkWarning: false }, /^fail: .*a lost link, with a warning/],
    [{ signallingConnected: false, linkWarning: true }, /^pass/],
  ] as const) {
    it(`gives ${expected} on a bench that cannot pull the cable`, async () => {
      const profile = sampleProfile('cab-radio')
      const environment = simulatedEnvironment()
      const { clock, network } = environment
      let heardAtMs = 0
      const bind = (local, onDatagram) =>
        network.bind(local, (bytes, from) => ((heardAtMs = clock.nowMs()), onDatagram(bytes, from)))
      await startReference({ clock, network: Object.create(network, { bind: { value: bind } }) }, radio)
      const perform = () => ({
        active: true,
        ...(clock.nowMs() - heardAtMs > 4000 ? shown : { signallingConnected: true, linkWarning: false }),
      })
      await serveControl(network, profile.control.address, () => [{ operation: READ_RADIO_DISPLAY, perform }])
      const [{ verdict, reason }] = await campaign(environment, profile, [scenario('RADIO-PANEL-002')])
      expect(`${verdict}: ${reason}`).to.match(expected)
    })
  }

  for (const [id, operation, isIdle, changes] of [
    ['RADIO-ENDS-004', READ_RADIO_DISPLAY, (_, { active }) => !active, { trainNumber: undefined }],
    [
      'RADIO-CALL-007_radios-after-turnback',
      PLACE_RADIO_CALL,
      ({ from }) => from === 'cab A',
      { reached: [], duplex: 'none', alertedWithPriority: false },
    ],
  ] as const) {
    it(`earns a warning in ${id} if its inactive end does nothing`, async (test) => {
      const { call } = World.prototype
      test.mock.method(World.prototype, 'call', async function (called, params) {
        const result = await call.call(this, called, params)
        return called === operation && isIdle(params, result) ? { ...result, ...changes } : result
      })
      const { verdict, reason } = await simulated(id)
      expect(verdict, reason).to.equal('warning')
    })
  }

  it('cannot have a TCP client address over UDP', () => {
    const text = readFileSync(sampleFile('cab-radio'), 'utf8').replace('# clientAddress', 'clientAddress')
    expect(() => readProfile(scratchFile('radio.yaml', text))).to.throw('over UDP give "signallingAddress"')
  })
})

describe('equipment on the radio link that takes a minute to start', () => {
  for (const [sample, suite, variant] of [
    ['cab-radio', 'RADIO'],
    ['cab-radio', 'RADIO', 'picky-radio'],
    ['vobc-radio', 'VRADIO'],
    ['vobc-radio', 'VRADIO', 'radio-link-picky'],
  ]) {
    it(`passes ${suite} in sequence, in either order: ${variant ?? 'plain'}`, async () => {
      const scenarios = tagged(`@suite:${suite} and not @long`).filter(({ id }) => !id.includes('-DATA-'))
      for (const order of [scenarios, scenarios.toReversed()]) {
        const results = await onRack(sample, order, { variant })
        expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error', 'not-run')).to.deep.equal([])
      }
    })
  }
})

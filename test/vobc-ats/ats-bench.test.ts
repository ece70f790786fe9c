import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { ntpPortOf } from '../../support/interfaces/vobc-ats/settings'
import { readProfile } from '../../support/bench/profile/profile'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleFile, sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { ATO_STATUS, ONBOARD_ALARMS, TRAIN_INFORMATION } from '../../support/interfaces/vobc-ats/messages/from-vobc'
import { decodeNtp, encodeNtp, NTP_MODE } from '../../support/interfaces/vobc-ats/messages/ntp'
import { DEAD_PEERS } from '../helpers/dead-peers'
import { missingRows } from '../helpers/field-rows'
import { scratchFile } from '../helpers/files'
import { campaign, onRack, scenario, simulated, withVerdict } from '../helpers/scenarios'
import { BAD, firstRowsOf, verdictsAfterDeath, withoutReset } from './campaigns'

const scenarios = firstRowsOf('ATS', 'ats')
const withoutControl = (variant?: string) => ({ ...sampleProfile('ats', variant), control: undefined })

async function run(profile, chosen, deviations = {}, served = profile) {
  const environment = simulatedEnvironment()
  await startReference(environment, served, deviations)
  return campaign(environment, profile, chosen)
}

describe('the ATS suite', () => {
  it('has rows for every field that a train sends, just outside each end of its range', () => {
    expect(missingRows('ATS', [ATO_STATUS, TRAIN_INFORMATION, ONBOARD_ALARMS])).to.deep.equal([])
  })

  for (const [name, answer] of Object.entries(DEAD_PEERS)) {
    it(`passes nothing of a peer that is ${name}, even without the probe`, async () => {
      const profile = withoutControl()
      for (const each of scenarios) {
        const environment = simulatedEnvironment()
        const socket = await environment.network.bind(profile.links['vobc-ats'].address, (bytes, from) => {
          const reply = answer(bytes)
          if (reply) socket.send(reply, from)
        })
        const { record } = await runScenario(each, {
          environment,
          profile,
          trainIndex: 0,
          shared: false,
          memory: new Map(),
        })
        expect(withVerdict([record.result], 'pass', 'warning', 'error')).to.deep.equal([])
      }
    })
  }

  for (const variant of [undefined, 'other-line']) {
    it(`passes an ATS that stays up throughout, without bench control: ${variant ?? 'plain'}`, async () => {
      const results = await run(withoutControl(variant), scenarios, { variant })
      expect(withVerdict(results, ...BAD)).to.deep.equal([])
      expect(withVerdict(results, 'pass').length).to.be.above(60)
      for (const reason of withVerdict(results, 'not-run')) expect(reason).to.include('bench control operation')
    })
  }

  it('leaves no hold or skip behind on a bench that cannot reset', async () => {
    const chosen = [
      ...scenarios.filter(({ needs }) => needs.length > 0 && !needs.includes('reset')),
      scenario('ATS-TRIP-001'),
    ]
    expect(withVerdict(await withoutReset(sampleProfile('ats'), chosen), ...BAD, 'not-run')).to.deep.equal([])
  })

  it('neither passes nor fails an ATS that dies', async () => {
    const ids = ['ATS-SEQ-001', 'ATS-TIME-002', 'ATS-BEAT-001', 'ATS-TRIP-001', 'ATS-TURN-003']
    expect(await verdictsAfterDeath(withoutControl(), ids)).to.deep.equal(ids.map(() => 'inconclusive'))
  })

  it('only warns an ATS that keeps an invalid value, and fails one that keeps an illegal one', async () => {
    const invalid = await simulated('ATS-ILLEGAL-011.02', { fault: 'accepts-illegal-driver-number' })
    const illegal = await simulated('ATS-ILLEGAL-001.03', { fault: 'accepts-illegal-ato-mode' })
    expect([invalid.verdict, illegal.verdict]).to.deep.equal(['warning', 'fail'])
  })

  it('names the row of Table A.1 that was not kept', async () => {
    const { reason } = await simulated('ATS-TRIP-001', { fault: 'departs-before-platform-end' })
    expect(reason).to.include('row 6–7').and.include('arrival platform')
  })

  it('sees an update that comes too soon, even from an ATS that is slow to act', async () => {
    const { reason } = await simulated('ATS-TRIP-001', { variant: 'other-line', fault: 'departs-before-platform-end' })
    // On that line the mark lies within the fault's 3 m of the end of the platform.
    expect(reason).to.include('row 1–2')
  })

  it('sees an ATS refuse gaps although it reopens the link at once, and miss the last boundary', async () => {
    const gaps = await simulated('ATS-SEQ-004', { variant: 'other-line', fault: 'rejects-sequence-gaps' })
    const area = await simulated('ATS-CMD-005.01', { variant: 'other-line', fault: 'next-area-by-rear' })
    expect([gaps.verdict, area.verdict]).to.deep.equal(['fail', 'fail'])
  })

  it('does not judge a clock that is simply set otherwise', async () => {
    const profile = withoutControl()
    const served = { ...profile, ats: { ...profile.ats, utcOffsetMs: profile.ats.utcOffsetMs + 11 * 60_000 } }
    const [result] = await run(profile, [scenario('ATS-BEAT-003')], {}, served)
    expect(result.verdict).to.equal('inconclusive')
  })

  it('does not judge an ATS that has not loaded the timetable', async () => {
    const profile = withoutControl()
    const [{ train: id, track, direction, start }] = profile.ats.timetable
    const trains = [...profile.trains, { ...profile.trains[0], id, track, direction, places: { start } }]
    const [result] = await run(
      profile,
      [scenario('ATS-TRIP-001')],
      {},
      { ...profile, trains, ats: { ...profile.ats, timetable: [] } },
    )
    expect(result.verdict).to.equal('inconclusive')
    expect(result.reason).to.include('trip 1101')
  })
})

describe('an ATS that holds packets against its data', () => {
  it('is neither failed nor passed on what the profile does not give', async () => {
    const legal = ['001.03', '002.32', '002.33', '002.34', '002.35', '002.36'].map((id) => `ATS-LEGAL-${id}`)
    for (const id of [...legal, 'ATS-ILLEGAL-002.36', 'ATS-ILLEGAL-002.37']) {
      const { verdict, reason } = await simulated(id, { variant: 'knows-its-fleet' })
      expect(`${verdict}: ${reason}`, id).to.match(/^not-run: .*needs (a point|2\d points|a train with)/)
    }
  })

  it('is judged on illegal packets although it refuses another unit number', async () => {
    const verdict = async (fault?) =>
      (await simulated('ATS-ILLEGAL-002.01', { variant: 'knows-its-fleet', fault })).verdict
    expect([await verdict(), await verdict('accepts-illegal-location-state')]).to.deep.equal(['pass', 'fail'])
  })

  it('is failed on the points that the profile does give', async () => {
    for (const [id, fault] of [
      ['ATS-LEGAL-002.32', 'rejects-number-of-points-20'],
      ['ATS-CMD-009', 'no-door-strategy'],
      ['ATS-CMD-009', 'swaps-door-sides'],
      ['ATS-CMD-008', 'keeps-stale-status'],
    ])
      expect((await simulated(id, { variant: 'picky-about-trains', fault })).verdict, id).to.equal('fail')
  })

  it('does not answer a train that train detection does not see', async () => {
    const variant = 'tracks-by-occupancy'
    const served = sampleProfile('ats', variant)
    const [{ verdict }] = await run(sampleProfile('ats'), [scenario('ATS-CMD-001')], { variant }, served)
    expect(verdict).to.equal('inconclusive')
  })
})

describe('an NTP service that gives no time', () => {
  for (const [code, verdict] of [
    ['RATE', 'inconclusive'],
    ['DENY', 'inconclusive'],
    ['INIT', 'warning'],
  ]) {
    it(`is ${verdict} for the kiss code ${code}, and is asked from the train's host`, async () => {
      const plain = withoutControl()
      const link = plain.links['vobc-ats']
      const vobcAddresses = [{ id: plain.trains[0].id, address: { host: '127.0.0.7', port: 44_001 } }]
      const profile = { ...plain, links: { 'vobc-ats': { ...link, vobcAddresses } } }
      const environment = simulatedEnvironment()
      await startReference(environment, profile, { fault: 'no-ntp-service' })
      const askers = new Set()
      const socket = await environment.network.bind(
        { ...link.address, port: ntpPortOf(profile.ats, link.address.port) },
        (bytes, from) => {
          askers.add(from.host)
          const origin = decodeNtp(bytes).transmit
          socket.send(encodeNtp({ mode: NTP_MODE.server, stratum: 0, referenceId: Buffer.from(code), origin }), from)
        },
      )
      const [result] = await campaign(environment, profile, [scenario('ATS-BEAT-004')], 1)
      expect([result.verdict, ...askers]).to.deep.equal([verdict, '127.0.0.7'])
    })
  }
})

describe('one ATS that takes a minute to start', () => {
  for (const variant of [undefined, 'picky-about-trains', 'tracks-by-occupancy']) {
    it(`passes its scenarios in sequence: ${variant ?? 'plain'}`, async () => {
      expect(withVerdict(await onRack('ats', scenarios, { variant }), ...BAD, 'not-run')).to.deep.equal([])
    })
  }
})

describe('the ats part of a profile', () => {
  const mistakes = [
    ['platform: 0x3102, skip', 'platform: 0x3201, skip', 'track "main" has no platform 0x00003201'],
    ['platform: 0x3103, skip', 'platform: 0x3101, skip', 'does not lie beyond the start'],
    ['train: 0x00021001', 'train: 0x00020101', 'is used twice'],
    ['destination: "E1"', 'destination: "终点"', 'one to four ASCII characters'],
    ['"+08:00"', '8', 'such as "+08:00"'],
    ['section: 0x0206, toDepot', 'section: 0x0207, toDepot', 'no section 0x00000207'],
  ]
  for (const [right, wrong, cause] of mistakes) {
    it(`refuses ${wrong}`, () => {
      const file = scratchFile('ats.yaml', readFileSync(sampleFile('ats'), 'utf8').replace(right, wrong))
      expect(() => readProfile(file)).to.throw(cause)
    })
  }
})

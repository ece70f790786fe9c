import { describe, it } from 'node:test'
import { expect } from 'chai'
import { addressesOf } from '../../support/bench/launch/addresses'
import { onFreePorts, placesFor } from '../../support/bench/free-ports'
import { readProfile } from '../../support/bench/profile/profile'
import { vobcIds } from '../../support/interfaces/gal/settings/transports'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { simulatedLane } from '../../support/campaign/simulation'
import { sampleProfile } from '../../support/reference/samples'
import { cli } from '../helpers/cli'
import { launchedProfile } from '../helpers/launched'
import { scenario } from '../helpers/scenarios'
import { profileWith } from './helpers'

const WITH_TRAIN_AHEAD = 'ZC-ATP-SEP-001'
const WITH_FLEET = 'ZC-ATP-LOAD-001'
const sample = sampleProfile('zc')
const trainIds = sample.trains.flatMap(({ id, rearId }) => (rearId ? [id, rearId] : [id]))
const sids = (seed) => [1, 2, 3, 4].map((n) => (seed * 16 + n).toString(16).padStart(8, '0')).join(' ')
const rssp1 = (more = '') => `safety: { layer: rssp-1, keys: KEYS${more} }`
const fixed = (ids) => `vobcAddresses: [${ids.map((id, n) => `{ id: ${id}, address: "127.0.1.${n + 1}:5000" }`)}]`

/** `served` is what the device is configured with, where that differs from the profile. */
async function resultOf(id, declared, served = declared) {
  const { control } = sample
  const lane = await simulatedLane({ ...served, control })
  return (await new LaneRunner({ ...lane, profile: { ...declared, control } }).run(scenario(id))).record.result
}

describe('the train ahead and the fleet', () => {
  it('may have fixed addresses and safety ids', async () => {
    const all = vobcIds(sample)
    const ids = `, ids: [${all.map((id, n) => `{ device: ${id}, safety: ${500 + n} }`)}]`
    const keys = [1, ...all.map((_, n) => 500 + n)].map((id) => `${id} = ${sids(id)}`).join('\n')
    const profile = profileWith('zc', [fixed(all), rssp1(ids)], keys)
    for (const id of [WITH_TRAIN_AHEAD, WITH_FLEET]) expect((await resultOf(id, profile)).verdict).to.equal('pass')
  })

  it('need a key only where they are played, and the error names it', async () => {
    const keys = [1, ...trainIds].map((id) => `${id & 0xffff} = ${sids(id & 0xffff)}`).join('\n')
    const profile = profileWith('zc', [rssp1()], keys)
    expect((await resultOf('ZC-MA-001', profile)).verdict).to.equal('pass')
    expect((await resultOf(WITH_TRAIN_AHEAD, profile)).reason).to.match(
      /links\.vobc-zc\.safety\.keys: for the VOBC 0x00020901: .*no line for 0x0901/,
    )
  })

  it('are not held against a device that knows only the trains with an address', async () => {
    const declared = profileWith('zc', [fixed(trainIds), rssp1()], `*=${sids(1)}`)
    const keys = [1, ...trainIds].map((id) => `${id & 0xffff} = ${sids(1)}`).join('\n')
    const served = profileWith('zc', [fixed(trainIds), rssp1()], keys)
    expect((await resultOf(WITH_FLEET, declared)).verdict).to.equal('pass')
    const { verdict, reason } = await resultOf(WITH_FLEET, declared, served)
    expect(verdict).to.equal('inconclusive')
    expect(reason).to.include('has no entry in links.vobc-zc.vobcAddresses')
  })

  it('cannot share a port with a train that runs at the same time', async () => {
    const profile = profileWith('zc', [fixed([0x00020101, 0x00020901]).replace('127.0.1.2', '127.0.1.1')])
    expect((await resultOf(WITH_TRAIN_AHEAD, profile)).reason).to.include('cannot share 127.0.1.1:5000')
  })

  for (const [other, safety] of [
    ['0x00010001', '0x0001'],
    ['0x00020101', '0x0101'],
  ]) {
    it(`cannot share a safety id with ${other}`, async () => {
      const profile = profileWith('zc', [rssp1(`, ids: [{ device: 0x00020901, safety: ${safety} }]`)], `*=${sids(1)}`)
      expect((await resultOf(WITH_TRAIN_AHEAD, profile)).reason).to.include(
        `links.vobc-zc.safety.ids: 0x00020901 and ${other} would both be ${safety}`,
      )
    })
  }
})

describe('RSSP-I', () => {
  it('takes a wayside SID for each train', async () => {
    const own = vobcIds(sample).map((id) => `1/${id & 0xffff} = ${sids(id & 0xffff)}`)
    const served = profileWith('zc', [rssp1()], [...own, `*=${sids(7)}`].join('\n'))
    expect((await resultOf(WITH_TRAIN_AHEAD, served)).verdict).to.equal('pass')
    const oneForAll = profileWith('zc', [rssp1()], `1 = ${sids(0x0101)}\n*=${sids(7)}`)
    expect((await resultOf('ZC-MA-001', oneForAll, served)).verdict).to.equal('pass')
    expect((await resultOf(WITH_TRAIN_AHEAD, oneForAll, served)).verdict).not.to.equal('pass')
  })

  it('takes another SSR version, and names the setting when it is not declared', async () => {
    const served = profileWith('zc', [rssp1(', rssp-1: { ssrVersion: 2 }')], `*=${sids(7)}`)
    expect((await resultOf('ZC-MA-001', served)).verdict).to.equal('pass')
    const plain = profileWith('zc', [rssp1()], `*=${sids(7)}`)
    expect((await resultOf('ZC-MA-001', plain, served)).reason).to.include('ssrVersion')
  })
})

describe('the ports of started devices', () => {
  const within = (ports) => readProfile(launchedProfile({ command: ['zc', '{profile}'], ports }))
  const portsOf = (profile) => addressesOf(profile).map(({ declared }) => declared.port)

  it('stay in their range, and run out with a message', async (test) => {
    const profile = within('41900-41963')
    for (const { profile: moved, release } of [await onFreePorts(profile), await onFreePorts(profile)]) {
      test.after(release)
      for (const port of portsOf(moved)) expect(port).to.be.within(41900, 41963)
    }
    expect(await onFreePorts(profile).catch(String)).to.include('device.ports')
  })

  it('suffice for a fixed address for every train', async (test) => {
    const many = profileWith('zc', [fixed(vobcIds(sample))])
    const { profile, release } = await onFreePorts(many)
    test.after(release)
    expect(new Set(portsOf(profile)).size).to.equal(vobcIds(sample).length + 1)
    expect(() => placesFor({ ...many, device: within('41900-41940').device })).to.throw(/range of 64 ports/)
  })

  for (const ports of ['41900', '41900-41910', '41999-41000', '65530-65999'])
    it(`are not ${ports}`, () => expect(() => within(ports)).to.throw(/device\.ports: expected a range/))
})

it('says that IPv6 is not spoken', async () => {
  expect(() => profileWith('zc', ['addressB: "[::1]:47001"'])).to.throw(/addressB.*only IPv4/)
  const { status, stderr } = await cli('run', '--profile', 'profiles/zc.yaml', '--address', '[::1]:47001')
  expect([status, stderr.includes('only IPv4')]).to.deep.equal([2, true])
})

import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { inspect } from 'node:util'
import { expect } from 'chai'
import { onFreePorts } from '../../support/bench/free-ports'
import { filesUnder } from '../../support/common/package-files'
import { keysOf } from '../../support/interfaces/gal/link/keys'
import { formatEndpoint } from '../../support/link/network'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { startReference } from '../../support/reference/start'
import { cli, startDevice } from '../helpers/cli'
import { readResults, scratchFolder } from '../helpers/files'
import { campaign, scenario } from '../helpers/scenarios'
import { profileFile, profileWith } from './helpers'

const KEY = '0123456789abcdef' + 'fedcba9876543210' + '1357924680acebdf'
const OTHER_KEY = KEY.replace('0123', '4444')
const SIDS = '11111111 22222222 33333333 44444444'
const safety = (layer, more = '') => [`safety: { layer: ${layer}, keys: KEYS${more} }`]

describe('keys', () => {
  it('come from a file as people save it, or from the environment', () => {
    process.env.CBTC_TEST_SECRET = `0x00020101=${KEY};*=${OTHER_KEY}`
    const saved = `\uFEFF# 密钥\r\n0x00020101 = 0x${KEY.toUpperCase()}  # first\r\n\r\n*：${OTHER_KEY.replace(/.{8}/g, '$& ')}\r\n`
    for (const profile of [
      profileWith('zc', safety('rssp-2'), saved),
      profileWith('zc', ['safety: { layer: rssp-2, keys: "env:CBTC_TEST_SECRET" }']),
    ]) {
      const keys = keysOf(profile.links['vobc-zc'].safety)
      expect([0x00020101, 5].map((id) => keys.get(id).toString('hex'))).to.deep.equal([KEY, OTHER_KEY])
      const shown = [profile, keys].flatMap((each) => [
        JSON.stringify(each),
        inspect(each, { depth: 9, showHidden: true }),
      ])
      expect(shown.join()).not.to.match(/0123456789|01 23 45|1,35,69/)
    }
  })

  for (const [lines, keys, cause] of [
    [safety('rssp-2'), `\n* = ${KEY}00`, /\.keys:2: expected a key of 48 hex digits/],
    [safety('rssp-2'), KEY, /\.keys:1: expected an id or \*/],
    [safety('rssp-2'), `*=${KEY}\n*=${KEY}`, /:2: this id has a key already/],
    [safety('rssp-2'), `0x00020101=${KEY}`, /no line for 0x20102 or 0x20102\/0x10001, and none for \*/],
    [safety('rssp-1'), `*=${'0'.repeat(32)}`, /a SID cannot be 0/],
    [[`safety: { layer: rssp-2, keys: "${KEY}" }`], '', /safety\.keys: expected file:PATH/],
    [[`safety: { layer: rssp-2, keys: "env:${KEY}" }`], '', /safety\.keys: expected file:PATH/],
    [['safety: { layer: rssp-2, keys: "env:CBTC_NOT_SET" }'], '', /CBTC_NOT_SET is not set/],
    [['safety: { layer: rssp-2, keys: "file:none.keys" }'], '', /none\.keys: no such file/],
    [safety('rssp-1', ', ids: [{ device: 0x00020101, safety: 0x0102 }]'), '', /two VOBCs would both be 0x0102/],
    [safety('rssp-1', ', ids: [{ device: 0x00020101, safety: 0x10000 }]'), '', /has 16 bits/],
    [['vobcAddresses: [{ id: 5, address: "127.0.0.1:5" }]'], '', /no train has this id/],
  ]) {
    it(`a wrong profile is refused without quoting them: ${cause.source}`, () => {
      expect(() => profileWith('zc', lines, keys))
        .to.throw(cause)
        .with.property('message')
        .not.to.include('0123456789')
    })
  }

  it('reach no output of a run on real sockets, which shows the safety frames', async (test) => {
    const { profile, release } = await onFreePorts(profileWith('zc', ['addressB: 127.0.0.1:9']))
    test.after(release)
    const [address, addressB] = ['address', 'addressB'].map((key) => formatEndpoint(profile.links['vobc-zc'][key]))
    const file = profileFile('zc', [`addressB: ${addressB}`, ...safety('rssp-2')], `*=${KEY}`)
    await startDevice(test, '--profile', file, '--listen', address)
    const out = scratchFolder()
    const args = ['--profile', file, '--address', address, '--tags', '@id:ZC-SAFE-002.02', '--out', out]
    const { stdout, stderr } = await cli('run', ...args, '--no-allure-page')
    expect(readResults(out).scenarios[0].verdict, stdout).to.equal('pass')
    const written = Buffer.concat(filesUnder(out, () => true).map((each) => readFileSync(each)))
    const text = stdout + stderr + written.toString()
    expect(text).to.include('RSSP-II AU2').and.to.include('on network B')
    expect(text.toLowerCase()).not.to.include(KEY.slice(0, 16))
    expect(written.includes(Buffer.from(KEY.slice(0, 16), 'hex'))).to.equal(false)
  })
})

describe('a profile that does not fit the device is diagnosed before any scenario', () => {
  const rssp1 = [safety('rssp-1'), `*=${SIDS}`]
  const rssp2 = [safety('rssp-2'), `*=${KEY}`]
  const wrongSid = (address) => [safety('rssp-1'), `*=${SIDS}\n${address}=${SIDS.replace('11', '55')}`]
  const otherId = ([, keys], layer) => [safety(layer, ', ids: [{ device: 0x00010001, safety: 9 }]'), keys]

  for (const [sample, device, tester, cause] of [
    ['zc', rssp2, [safety('rssp-2'), `*=${OTHER_KEY}`], 'MAC mismatch in AU2: check the key'],
    ['vobc', rssp2, [safety('rssp-2'), `*=${OTHER_KEY}`], 'at AU2: check the key'],
    ['zc', rssp2, otherId(rssp2, 'rssp-2'), 'check the CTCS IDs'],
    ['vobc', rssp2, otherId(rssp2, 'rssp-2'), 'check the CTCS IDs'],
    ['zc', rssp2, [safety('rssp-2', ', rssp-2: { defence: tts }'), `*=${KEY}`], 'check the defence'],
    ['zc', rssp1, rssp2, 'nothing listens there'],
    ['zc', rssp1, wrongSid('0x0001'), 'RSD of 0x0001: check its SID and DATAVER'],
    ['zc', rssp1, wrongSid('0x0101'), 'check the SID and DATAVER of 0x0101'],
    ['vobc', rssp1, wrongSid('0x0101'), 'RSD of 0x0101: check its SID and DATAVER'],
    ['vobc', rssp1, wrongSid('0x0001'), 'check the SID and DATAVER of 0x0001'],
    ['zc', rssp1, otherId(rssp1, 'rssp-1'), 'the safety layer and its ids'],
    ['vobc', rssp1, otherId(rssp1, 'rssp-1'), 'to 0x0001 reached 0x0009: check the addresses'],
    ['vobc', [[]], rssp1, 'no RSSP-I frame'],
  ]) {
    it(`${sample}: ${cause}`, async () => {
      const environment = simulatedEnvironment()
      await environment.clock.run(() => startReference(environment, profileWith(sample, ...device)))
      const scenarios = ['FRAME-001', 'TIME-002', 'SEQ-001'].map((id) =>
        scenario(`${sample === 'zc' ? 'ZC' : 'VZC'}-${id}`),
      )
      for (const { verdict, reason, durationMs } of await campaign(
        environment,
        profileWith(sample, ...tester),
        scenarios,
        1,
      )) {
        expect(reason).to.include(cause)
        expect([verdict, durationMs]).to.deep.equal(['inconclusive', 0])
      }
    })
  }
})

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { cli, freeAddress, startDevice } from '../helpers/cli'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'

const profileWith = (link: string, more = '') =>
  scratchFile(
    'zc.yaml',
    `format: 1
role: zc
device: { name: Depot ZC }
links:
  vobc-zc:
    waysideId: 0x0501
    period: 200ms
    timeout: 3s
    ${link.replaceAll('; ', '\n    ')}
line:
  tracks:
    - { name: road, sections: [{ id: 1, length: 900m }], signals: [{ id: 2, section: 1, faces: up }] }
trains:
  - { id: 0x0601, track: road, direction: up, length: 100m, places: { start: { section: 1, offset: 200m } } }
${more}`,
  )
const run = (profile: string, tags: string, out = scratchFolder()) =>
  cli('run', '--profile', profile, '--tags', tags, '--out', out, '--no-allure-page')

describe('a device in another process', () => {
  it('is found ready, passes from a fixed port without bench control, and has a wrong line named', async (test) => {
    const [address, train] = [await freeAddress(test), await freeAddress(test)]
    const link = (version) =>
      `dataVersion: ${version}; address: ${address}; vobcAddresses: [{ id: 0x0601, address: "${train}" }]`
    const [right, wrong] = [profileWith(link('0x12')), profileWith(link('12'))]
    await startDevice(test, '--profile', right)

    const ready = await cli('doctor', '--profile', right)
    expect(ready.status, ready.stdout).to.equal(0)
    expect(ready.stdout).to.match(/ok +timeout.*profile says 3000 ms/)
    expect((await run(right, '@id:ZC-MA-001')).status).to.equal(0)

    const out = scratchFolder()
    const [doctor, refused] = [await cli('doctor', '--profile', wrong), await run(wrong, '@id:ZC-MA-001', out)]
    expect([doctor.status, refused.status]).to.deep.equal([3, 3])
    for (const text of [doctor.stdout, readResults(out).scenarios[0].reason])
      expect(text).to.include('data version is 0x00000012, not 0x0000000C').and.include(`dataVersion at ${wrong}:9`)
  })
})

describe('before a run', () => {
  const link = 'dataVersion: 1; address: 127.0.0.1:9'

  it('--list says what would run and what not, the operations and the time', async () => {
    const tags = '@id:ZC-TIME-002 or @id:ZC-TSR-001 or @id:ZC-SEQ-010'
    const { status, stdout } = await cli('run', '--profile', profileWith(link), '--tags', tags, '--list')
    expect(status).to.equal(0)
    expect(stdout).to.match(/Would run.*: 1\n +ZC-TIME-002 +\d+ s/)
    expect(stdout).to.match(/not-run: needs .*setRestriction.*\n +ZC-TSR-001/)
    expect(stdout).to.match(/not-applicable: only the 2024.*\n +ZC-SEQ-010/)
    expect(stdout).to.match(/setRestriction +1 +NOT offered/)
    expect(stdout).to.match(/Expected time.*: \d+ s\./)
  })

  it('a key that only a selected scenario needs is an error, and nothing is written', async () => {
    const keys = scratchFile('zc.keys', `0x0601 = ${'5a'.repeat(24)}`)
    const ahead = 'waysideAtp: { trainAhead: { id: 0x0602, start: { section: 1, offset: 600m } } }'
    const profile = profileWith(`${link}; safety: { layer: rssp-2, keys: "file:${keys}" }`, ahead)
    const out = scratchFolder()
    const { status, stderr } = await run(profile, '@id:ZC-MA-001 or @id:ZC-ATP-SEP-001', out)
    expect(status).to.equal(2)
    expect(stderr).to.include(profile).and.include('0x0602').and.include('needed by ZC-ATP-SEP-001')
    expect(existsSync(join(out, 'run.json'))).to.equal(false)
    expect((await run(profile, '@id:ZC-MA-001')).status).to.equal(3)
  })

  it("an address of the tester that is taken is an error with the profile's line", async (test) => {
    const taken = await freeAddress(test)
    await startDevice(test, '--profile', profileWith(`dataVersion: 1; address: ${taken}`))
    const profile = profileWith(`${link}; vobcAddresses: [{ id: 0x0601, address: "${taken}" }]`)
    const { status, stderr } = await run(profile, '@id:ZC-MA-001')
    expect(status).to.equal(2)
    expect(stderr).to.include('already in use').and.include(`vobcAddresses[0].address at ${profile}:11`)
  })
})

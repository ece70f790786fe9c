import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { sampleProfile } from '../../support/reference/samples'
import { builtInCatalogue } from '../../support/report/catalogue'
import { summaryLine } from '../../support/report/console'
import { countVerdicts, exitStatus } from '../../support/report/result'
import { RunFolder } from '../../support/report/run-folder'
import { scratchFolder } from '../helpers/files'
import { scenario } from '../helpers/scenarios'
import { deviceOf, recordOf, resultOf, standingsOf } from '../helpers/verdicts'

describe('the exit status', () => {
  for (const [verdicts, plain, strict] of [
    [['pass', 'not-applicable'], 0, 0],
    [['pass', 'not-run'], 0, 3],
    [['pass', 'warning'], 0, 1],
    [['warning', 'not-run'], 0, 1],
    [['warning', 'inconclusive'], 3, 1],
    [['fail', 'not-run'], 1, 1],
  ]) {
    it(`of ${verdicts.join(' and ')} is ${plain}, and ${strict} when strict`, () => {
      const run = { summary: countVerdicts(verdicts.map((verdict) => ({ verdict }))), interrupted: false }
      expect([exitStatus(run), exitStatus({ ...run, strict: true })]).to.deep.equal([plain, strict])
    })
  }
})

describe('a link that the profile leaves out', () => {
  const only = (sample: string, name: string) => {
    const profile = sampleProfile(sample)
    return { ...profile, links: { [name]: profile.links[name] } }
  }
  const standingsOn = (profile, name: string) => {
    const standings = standingsOf([], profile)
    const binding = [...builtInCatalogue().requirements.values()].filter(
      (each) =>
        each.interface === name &&
        each.roles.includes(profile.role) &&
        each.level === 'shall' &&
        each.method !== 'none' &&
        !each.edition,
    )
    return [...new Set(binding.map(({ id }) => standings[id]))]
  }

  it('is a gap in every requirement of its chapter', () => {
    expect(standingsOn(only('vobc', 'vobc-zc'), 'vobc-ci')).to.deep.equal(['gap'])
    expect(standingsOn(only('ats', 'vobc-ats'), 'ats-ats')).to.deep.equal(['gap'])
  })

  it('is none where it belongs to another system', () => {
    expect(standingsOn(only('vobc', 'vobc-zc'), 'cab-radio')).to.deep.equal([undefined])
  })

  it('makes the run partial, and stands on the cover', async () => {
    const folder = new RunFolder(scratchFolder())
    folder.add(await recordOf(scenario('VZC-SEQ-001')))
    const facts = { simulated: false, partial: false, interrupted: false, devices: [deviceOf(only('vobc', 'vobc-zc'))] }
    const run = folder.finish(facts, builtInCatalogue())
    expect(run.partial).to.equal(true)
    expect(summaryLine(run)).to.include(`${run.requirements.gap} in a missing function or link`)
    expect(readFileSync(join(folder.path, 'report.html'), 'utf8'))
      .to.include(`PARTIAL: ${run.requirements.pass} of `)
      .and.include('(links: vobc-ats, vobc-ci)')
      .and.not.include('>PASSED')
  })
})

it('never passes as a whole what is tested in part', async () => {
  const result = await resultOf(scenario('ZC-SEQ-001'))
  const [id] = result.requirements
  const { requirements } = builtInCatalogue()
  const standingWith = (untested?: string) =>
    standingsOf([result], undefined, { requirements: new Map([[id, { ...requirements.get(id), untested }]]) })[id]
  expect([standingWith(), standingWith('the rest')]).to.deep.equal(['pass', 'pass-in-part'])
})

it('prints limit, measurement and uncertainty, and under --strict tells JUnit of what was not run', async () => {
  const folder = new RunFolder(scratchFolder())
  const [timing] = folder.add(await recordOf(scenario('ZC-TIME-002'))).timings
  folder.add(await recordOf(scenario('ZC-PLATFORM-003'), {}, { control: undefined }))
  const devices = [deviceOf(sampleProfile('zc'))]
  const run = folder.finish(
    { simulated: false, partial: false, interrupted: false, strict: true, devices },
    builtInCatalogue(),
  )
  const read = (name: string) => readFileSync(join(folder.path, name), 'utf8')
  expect(read('report.html')).to.include(
    `≤ ${timing.limit.latestMs} ms</div></td><td>${timing.observedMs} ms</td><td>± ${timing.uncertaintyMs} ms<`,
  )
  expect(read('junit.xml')).to.include('<error type="not-run"')
  expect(exitStatus(run)).to.equal(3)
})

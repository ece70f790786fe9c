import { describeDevice } from '../../support/campaign/subject'
import { allureResults } from '../helpers/allure'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedLane } from '../../support/campaign/simulation'
import { sampleProfile } from '../../support/reference/samples'
import { builtInCatalogue } from '../../support/report/catalogue'
import { exitStatus } from '../../support/report/result'
import { RunFolder } from '../../support/report/run-folder'
import { readResults, scratchFolder } from '../helpers/files'
import { scenarioOf } from '../helpers/own-steps'
import { scenario } from '../helpers/scenarios'

const profile = sampleProfile('zc')
const kinds = {
  pass: [scenario('ZC-MA-001'), profile, undefined, 'passed', undefined, 0],
  fail: [scenario('ZC-SEQ-001'), profile, 'accepts-duplicates', 'failed', 'failure', 1],
  warning: [scenario('ZC-FRAME-016'), profile, 'rejects-city-frame', 'passed', undefined, 0],
  inconclusive: [scenario('ZC-MA-003'), profile, 'rejects-train-speed-0', 'broken', 'error', 3],
  'not-applicable': [scenario('ZC-MA-016'), profile, undefined, 'skipped', 'skipped', 3],
  'not-run': [scenario('ZC-MA-007'), { ...profile, control: undefined }, undefined, 'skipped', 'skipped', 3],
  error: [
    { ...scenarioOf(['Given a working link', 'Then nothing <b>defines</b> this \u0001']), id: 'ZC-MA-012' },
    profile,
    undefined,
    'broken',
    'error',
    3,
  ],
}
const facts = { simulated: true, partial: false, interrupted: false, devices: [] }

describe('results.json, JUnit and Allure', () => {
  for (const [verdict, [written, declared, fault, status, element, exit]] of Object.entries(kinds)) {
    it(`agree on ${verdict}`, async () => {
      const folder = new RunFolder(scratchFolder())
      const { record, pcapng } = await runScenario(written, await simulatedLane(declared, { fault }))
      folder.add(record, pcapng())
      expect(exitStatus(folder.finish(facts, builtInCatalogue()))).to.equal(exit)
      const read = (name: string) => readFileSync(join(folder.path, name), 'utf8')

      const results = readResults(folder.path)
      expect(results).to.include({ format: 1, partial: verdict === 'not-run' })
      expect(results.scenarios[0]).to.include({ id: written.id, interface: 'vobc-zc', role: 'zc', verdict })

      const allure = allureResults(folder.path)[0]
      expect(allure.status).to.equal(status)
      expect(allure.labels).to.deep.include({ name: 'verdict', value: verdict })

      expect(XMLValidator.validate(read('junit.xml'))).to.equal(true)
      expect(read('junit.xml')).not.to.include('<b>').and.not.to.include('\u0001')
      const { testsuites } = new XMLParser({ ignoreAttributes: false }).parse(read('junit.xml'))
      const { testcase, properties } = testsuites.testsuite
      // All that junit-10.xsd of Jenkins's xUnit plug-in allows there.
      expect(['testsuite', '@_name', '@_time', '@_tests', '@_failures', '@_errors']).to.include.members(
        Object.keys(testsuites),
      )
      expect(['skipped', 'error', 'failure', 'system-out', '@_name', '@_time', '@_classname']).to.include.members(
        Object.keys(testcase),
      )
      expect(['failure', 'error', 'skipped'].find((name) => name in testcase)).to.equal(element)
      expect(properties.property[0]).to.deep.equal({ '@_name': `${written.id}.verdict`, '@_value': verdict })
    })
  }

  it('keep two devices apart in Allure, and one device together from run to run', async () => {
    const resultFor = async (name: string, fault?: string) => {
      const folder = new RunFolder(scratchFolder())
      const { record } = await runScenario(scenario('ZC-SEQ-001'), await simulatedLane(profile, { fault }))
      folder.add({ ...record, result: { ...record.result, lane: 'lane 3' } })
      const device = describeDevice({ profile: { ...profile, device: { ...profile.device, name } } }, true, [])
      folder.finish({ ...facts, devices: [device] }, builtInCatalogue())
      expect(readFileSync(join(folder.path, 'allure-results/executor.json'), 'utf8')).to.include(name)
      return allureResults(folder.path)[0]
    }
    const [bad, good, again] = [
      await resultFor('east', 'accepts-duplicates'),
      await resultFor('west'),
      await resultFor('west'),
    ]
    expect([bad.status, good.status]).to.deep.equal(['failed', 'passed'])
    for (const key of ['uuid', 'historyId', 'testCaseId']) expect(bad[key]).not.to.equal(good[key])
    expect(again.historyId).to.equal(good.historyId)
    expect(good.labels).to.deep.include({ name: 'thread', value: 'lane 3' })
  })

  it('of an earlier run are moved aside, not overwritten', () => {
    const path = scratchFolder()
    new RunFolder(path).finish(facts, builtInCatalogue())
    expect(existsSync(join(new RunFolder(path).earlierRun, 'results.json'))).to.equal(true)
  })
})

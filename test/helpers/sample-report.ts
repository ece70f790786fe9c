import { listEvidence } from '../../support/campaign/evidence'
import { simulate } from '../../support/campaign/simulation'
import { describeDevice } from '../../support/campaign/subject'
import { sampleProfile } from '../../support/reference/samples'
import { builtInCatalogue } from '../../support/report/catalogue'
import { RunFolder } from '../../support/report/run-folder'
import { scratchFolder } from './files'
import { scenario, tagged } from './scenarios'

export const HOSTILE_NAME = '=1+1 <img src="http://127.0.0.1:9/x" onerror="document.title=1"> 区域控制器 & "A"'

/** The output of a ZC run, given as the fault, if any, for each scenario id. */
export async function sampleReport(faults: Record<string, string | undefined>, path = scratchFolder()) {
  const catalogue = builtInCatalogue()
  const folder = new RunFolder(path)
  for (const [id, fault] of Object.entries(faults)) {
    const { record, pcapng } = await simulate(scenario(id), { fault })
    // Text from a device reaches reasons, observations and diagrams.
    if (id === 'ZC-MA-001')
      record.result.reason = record.result.steps[0].text = record.result.observations[0] = HOSTILE_NAME
    folder.add(record, pcapng())
  }
  const sample = sampleProfile('zc')
  const device = { ...sample.device, name: HOSTILE_NAME, vendor: '示例信号', version: '2.3', env: { TOKEN: 'hunter2' } }
  const profile = { ...sample, device, report: { language: 'zh', place: '北京', laboratory: '示例实验室' } }
  const devices = [describeDevice({ profile }, false, listEvidence(profile, catalogue))]
  const applicable = tagged('@suite:ZC').map(({ id, requirements }) => ({
    id,
    role: 'zc',
    requirements: requirements.map((each) => each.id),
  }))
  const run = folder.finish({ simulated: false, partial: true, interrupted: false, devices }, catalogue, applicable)
  return { path, run }
}

export const MIXED = {
  'ZC-MA-001': undefined,
  'ZC-MA-002': 'illegal-destination',
  'ZC-TIME-002': 'times-out-late',
  'ZC-FRAME-016': 'rejects-city-frame',
  'ZC-SEQ-001': undefined,
  'ZC-MA-012': 'wrong-data-version',
  'ZC-MA-016': undefined,
}

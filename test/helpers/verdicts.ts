import { dirname } from 'node:path'
import { listEvidence } from '../../support/campaign/evidence'
import { LaneRunner } from '../../support/campaign/lane-runner'
import { readScenarios } from '../../support/campaign/scenarios'
import { simulatedLane } from '../../support/campaign/simulation'
import { describeDevice } from '../../support/campaign/subject'
import { sampleProfile } from '../../support/reference/samples'
import { builtInCatalogue } from '../../support/report/catalogue'
import { conformanceMatrix } from '../../support/report/conformance/matrix'
import { scratchFile } from './files'

/** A scenario from its tags and steps. */
export const written = (tags: string, ...steps: string[]) => {
  const file = scratchFile('own.feature', `Feature: Own\n@id:X-1 ${tags}\nScenario: Own\n${steps.join('\n')}\n`)
  return readScenarios([dirname(file)], builtInCatalogue())[0]
}

/** Its record on simulated time, with these changes to the sample profile. */
export async function recordOf(scenario, deviations = {}, changes = {}) {
  const lane = await simulatedLane({ ...sampleProfile(scenario.sample, deviations.variant), ...changes }, deviations)
  return (await new LaneRunner(lane).run(scenario)).record
}

export const resultOf = async (...args: Parameters<typeof recordOf>) => (await recordOf(...args)).result

export const deviceOf = (profile) => describeDevice({ profile }, false, listEvidence(profile, builtInCatalogue()))

/** The matrix's standing of each requirement, by id. */
export function standingsOf(scenarios, profile = sampleProfile(scenarios[0].role), catalogue = builtInCatalogue()) {
  const rows = conformanceMatrix({ scenarios, leftOut: [], devices: [deviceOf(profile)] }, catalogue)
  return Object.fromEntries(rows.map(({ requirement, standing }) => [requirement.id, standing]))
}

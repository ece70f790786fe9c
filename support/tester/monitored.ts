import { chargedWith } from '../report/result'
import { inconclusive, needLink } from './outcome'
import type { World } from './world'

/** What kept the scenario from seeing all that it meant to; see `expectNothingBroken`. */
export const shortfall = (): { linkProblem?: string; cause?: string } => ({})

/**
 * For scenarios about a rule that the monitors watch in every frame: the scenario brings about the frames that the
 * rule speaks of, and this makes what the monitors found under its requirements its own check.
 */
export function expectNothingBroken(world: World): void {
  const found = world.findings.filter(
    (finding) => finding.source === 'monitor' && chargedWith(finding).some((id) => world.requirements.includes(id)),
  )
  world.findings.push(...found.map((finding) => ({ ...finding, source: 'step' as const })))
  if (found.length > 0) return
  const { linkProblem, cause } = world.once(shortfall)
  needLink(linkProblem)
  if (cause) inconclusive(cause)
  if (world.evidence.framesReceived === 0) inconclusive('the device sent nothing to judge')
}

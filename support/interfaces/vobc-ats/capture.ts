import type { Cycle } from '../gal/capture/sender'
import { checkCommand } from './tester/ats/command-rules'

export function commandRules({ sender: { link, party }, side, packet, seen }: Cycle): void {
  if (side !== 'wayside') return
  for (const finding of checkCommand(packet, link.settings && link.trial.profile?.ats)) party.object(finding, seen)
}

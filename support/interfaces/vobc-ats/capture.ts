import type { Cycle } from '../gal/capture/sender'
import { findMessage } from '../gal/messages/decode'
import { ATO_COMMAND } from './messages/from-ats'
import { atsOptions } from './settings'
import { checkCommand } from './tester/ats/command-rules'
import { fieldBytes } from './tester/vobc/messages'

const NO_ATS_OPTIONS = atsOptions.parse({})

export function commandRules({ sender: { link, party }, side, packet, seen }: Cycle): void {
  const command = side === 'wayside' && findMessage(packet, ATO_COMMAND)
  if (!command) return
  const options = link.settings && link.trial.profile?.ats
  for (const { field, ...finding } of checkCommand(command, options ?? NO_ATS_OPTIONS)) {
    // Only a profile says which two ids are the sides of one platform.
    if (options || field !== 'arrivalPlatform')
      party.object({ ...finding, code: field, ...fieldBytes(packet, ATO_COMMAND, field) }, seen)
  }
}

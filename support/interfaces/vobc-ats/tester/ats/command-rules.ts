import type { AtsOptions } from '../../settings'
import { hex } from '../../../../common/text'
import { NO_ID, YES_NO } from '../../../gal/messages/codes'
import type { AtoCommand } from '../../messages/from-ats'

interface CommandFinding {
  requirement: string
  field: keyof AtoCommand
  expected: string
  observed: string
}

/** The ids that a command may use for a platform: its own, and that of the platform across the track. */
export function idsOfPlatform(ats: AtsOptions, id: number): number[] {
  const pair = ats.twoSidedPlatforms.find((platform) => platform.id === id || platform.otherSide === id)
  return pair?.otherSide ? [pair.id, pair.otherSide] : [id]
}

/** The rules of Table 19 that hold within every command, wherever the train is. */
export function checkCommand(command: AtoCommand, ats: AtsOptions): CommandFinding[] {
  const { skip, skipPlatform, arrivalPlatform, nextStopPlatform, hold, holdPlatform } = command
  const findings: CommandFinding[] = []
  const pairs = [
    ['04011.2:6.3.2.2.2.table19.skip-platform', 'skipPlatform', 'skip', skip, skipPlatform],
    ['04011.2:6.3.2.2.2.table19.hold-platform', 'holdPlatform', 'hold', hold, holdPlatform],
  ] as const
  for (const [requirement, field, name, order, platform] of pairs) {
    if (order !== (platform === NO_ID ? YES_NO.yes : YES_NO.no)) continue
    const expected = `a ${name} platform together with a ${name} command, and only then`
    findings.push({ requirement, field, expected, observed: `command ${hex(order)} with platform ${hex(platform, 4)}` })
  }
  const [name, coming] = skipPlatform === NO_ID ? ['next stop', nextStopPlatform] : ['skip', skipPlatform]
  if (arrivalPlatform !== NO_ID && coming !== NO_ID && !idsOfPlatform(ats, coming).includes(arrivalPlatform)) {
    findings.push({
      requirement: '04011.2:6.3.2.2.2.table19.note-b.4',
      field: 'arrivalPlatform',
      expected: `the ${name} platform as the arrival platform`,
      observed: `${hex(arrivalPlatform, 4)} beside ${hex(coming, 4)}`,
    })
  }
  return findings
}

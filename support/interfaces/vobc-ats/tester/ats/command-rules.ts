import { hex } from '../../../../common/text'
import { locateField } from '../../../../wire/codec'
import type { WireFinding } from '../../../../wire/dissection'
import { NO_ID, YES_NO } from '../../../gal/messages/codes'
import type { GalPacket } from '../../../gal/messages/decode'
import { MESSAGE_HEADER_BYTES } from '../../../gal/messages/tables'
import { ATO_COMMAND, type AtoCommand } from '../../messages/from-ats'
import type { AtsOptions } from '../../settings'

/** The ids that a command may use for a platform: its own, and that of the platform across the track. */
export function idsOfPlatform(ats: AtsOptions, id: number): number[] {
  const pair = ats.twoSidedPlatforms.find((platform) => platform.id === id || platform.otherSide === id)
  return pair?.otherSide ? [pair.id, pair.otherSide] : [id]
}

/** The rules of Table 19 that hold within every command. Only a profile says which two ids are one platform's sides. */
export function checkCommand({ messages }: GalPacket, ats?: AtsOptions): WireFinding[] {
  const carried = messages.find(({ table, values }) => table === ATO_COMMAND && values)
  if (!carried) return []
  const command = carried.values as AtoCommand
  const findings: WireFinding[] = []
  const object = (code: keyof AtoCommand, rule: string, expected: string, observed: string): void => {
    const { offset, sizeBytes } = locateField(ATO_COMMAND.fields, command, code)
    const bytes = { offset: carried.offset + MESSAGE_HEADER_BYTES + offset, sizeBytes }
    findings.push({ code, requirement: `${ATO_COMMAND.requirement}.${rule}`, expected, observed, ...bytes })
  }
  for (const name of ['skip', 'hold'] as const) {
    const [order, platform] = [command[name], command[`${name}Platform`]]
    if (order !== (platform === NO_ID ? YES_NO.yes : YES_NO.no)) continue
    const expected = `a ${name} platform together with a ${name} command, and only then`
    object(`${name}Platform`, `${name}-platform`, expected, `command ${hex(order)} with platform ${hex(platform, 4)}`)
  }
  const { skipPlatform, arrivalPlatform: arrival, nextStopPlatform } = command
  const [name, coming] = skipPlatform === NO_ID ? ['next stop', nextStopPlatform] : ['skip', skipPlatform]
  if (ats && arrival !== NO_ID && coming !== NO_ID && !idsOfPlatform(ats, coming).includes(arrival)) {
    const observed = `${hex(arrival, 4)} beside ${hex(coming, 4)}`
    object('arrivalPlatform', 'note-b.4', `the ${name} platform as the arrival platform`, observed)
  }
  return findings
}

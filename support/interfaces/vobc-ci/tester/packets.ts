import { linkIn, type Profile } from '../../../bench/profile/profile'
import { findMessage } from '../../gal/messages/decode'
import type { MessageTable } from '../../gal/messages/tables'
import type { GalLinkSettings } from '../../gal/settings/link'
import type { GalFrame } from '../../gal/tester/peer'
import { DOOR_COMMAND, doorsIn } from '../messages/doors'
import { CONTROL } from '../messages/from-vobc'
import { PERIOD_RANGE_MS } from '../messages/interface'

export function holds(table: MessageTable): (frame: GalFrame) => boolean {
  return (frame) => findMessage(frame, table) !== undefined
}

/** The ids of the doors that a packet tells to open. */
export function doorsOpenedBy(frame: GalFrame): number[] {
  const doors = doorsIn(findMessage(frame, CONTROL) ?? {})
  return doors.filter(({ command }) => command === DOOR_COMMAND.open).map(({ id }) => id)
}

/** The suite's own cycle keeps to the range, unless the profile says otherwise. */
export function testersLink(profile: Profile): GalLinkSettings {
  const link = linkIn(profile, 'vobc-ci')
  const [leastMs, mostMs] = PERIOD_RANGE_MS
  return { ...link, testerPeriodMs: link.testerPeriodMs ?? Math.min(mostMs, Math.max(leastMs, link.periodMs)) }
}

import { findMessage } from '../../../gal/messages/decode'
import type { MessageTable } from '../../../gal/messages/tables'
import type { GalFrame } from '../../../gal/tester/peer'
import { PERIOD_RANGE_MS } from '../../messages/interface'

export function holds(table: MessageTable): (frame: GalFrame) => boolean {
  return (frame) => findMessage(frame, table) !== undefined
}

/** The suite's own cycle keeps to the range, unless the profile says otherwise. */
export function withLegalTesterPeriod<Link extends { periodMs: number; testerPeriodMs?: number }>(link: Link): Link {
  const [leastMs, mostMs] = PERIOD_RANGE_MS
  return { ...link, testerPeriodMs: link.testerPeriodMs ?? Math.min(mostMs, Math.max(leastMs, link.periodMs)) }
}

import type { Cycle } from '../gal/capture/sender'
import { locateHeaderField } from '../gal/messages/decode'
import { PERIOD_RANGE_MS } from './messages/interface'

export function periodRule({ sender, side, header: { periodMs }, seen }: Cycle): void {
  const [leastMs, mostMs] = PERIOD_RANGE_MS
  if (periodMs >= leastMs && periodMs <= mostMs) return
  const objection = {
    code: 'period-out-of-range',
    requirement: '04011.2:7.3.2.1.period',
    expected: `a period of ${leastMs} to ${mostMs} ms in the header`,
    observed: `${periodMs} ms`,
    interpretation: side === 'wayside' ? 'ci-period' : undefined,
  }
  sender.party.object({ ...objection, ...locateHeaderField('periodMs') }, seen)
}

import { expect, use } from 'chai'
import { judgeTiming, type Timing } from '../report/timing'
import type { Frame } from './evidence'
import { check, type Deviation } from './outcome'
import type { Carried } from './peer'

/** The chai plug-in for frames, fields and time windows. A failure keeps its evidence for the reports. */

export { expect }

export type Difference = Pick<Deviation, 'expected' | 'observed' | 'bytes' | 'requirement' | 'interpretation'>

export interface WantedFields {
  differenceIn(message: Carried): Difference | undefined
}

export function timingDeviation({ what, limit, observedMs, uncertaintyMs }: Timing): Deviation {
  const ends = [
    limit?.earliestMs !== undefined && `no sooner than ${limit.earliestMs} ms`,
    limit?.latestMs !== undefined && `no later than ${limit.latestMs} ms`,
  ]
  const expected = `${what}: ${ends.filter(Boolean).join(' and ')} (uncertainty ${uncertaintyMs} ms)`
  return { expected, observed: `${observedMs} ms` }
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- chai's types are extended this way
  namespace Chai {
    interface Assertion {
      /** Of a frame that was waited for. With `not`, the frame that came is the evidence. */
      come(deviation: Deviation): void
      /** Of a message. `when` completes what was expected, such as "throughout". */
      carry(fields: WantedFields, when?: string): void
      /** Of a measured time: it is within its limit, or off by no more than its uncertainty. */
      inWindow(details?: Partial<Deviation>): void
    }
  }
}

use(({ Assertion }, { flag }) => {
  Assertion.addMethod('come', function (this: object, deviation: Deviation) {
    const frame = flag(this, 'object') as Frame | undefined
    check(Boolean(frame) !== Boolean(flag(this, 'negate')), { frame, ...deviation })
  })

  Assertion.addMethod('carry', function (this: object, fields: WantedFields, when = '') {
    const message = flag(this, 'object') as Carried
    const difference = fields.differenceIn(message)
    const name = message.table.name.en
    const { expected, ...rest } = difference ?? { expected: 'other values', observed: 'those values' }
    const deviation = { expected: `in the ${name}, ${expected} ${when}`.trim(), ...rest, frame: message.frame }
    check(Boolean(difference) === Boolean(flag(this, 'negate')), deviation)
  })

  Assertion.addMethod('inWindow', function (this: object, details: Partial<Deviation> = {}) {
    const timing = flag(this, 'object') as Timing
    const holds = judgeTiming(timing) !== 'fail'
    check(holds !== Boolean(flag(this, 'negate')), { ...timingDeviation(timing), ...details })
  })
})

import { expect, use } from 'chai'
import type { Timing } from '../report/result'
import type { Frame } from './evidence'
import { check, type Deviation } from './outcome'
import type { Carried } from './peer'

/** The chai plug-in for frames, fields and time windows. A failure keeps its evidence for the reports. */

export { expect }

export type Difference = Pick<Deviation, 'expected' | 'observed' | 'bytes' | 'requirement' | 'interpretation'>

export interface WantedFields {
  differenceIn(message: Carried): Difference | undefined
}

type Window = Pick<Timing, 'what' | 'earliestMs' | 'latestMs' | 'toleranceMs'>

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- chai's types are extended this way
  namespace Chai {
    interface Assertion {
      /** Of a frame that was waited for. With `not`, the frame that came is the evidence. */
      come(deviation: Deviation): void
      /** Of a message. `when` completes what was expected, such as "throughout". */
      carry(fields: WantedFields, when?: string): void
      /** Of a time in ms, or of nothing where the event never came. */
      inWindow(window: Window, details?: Partial<Deviation>): void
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

  Assertion.addMethod('inWindow', function (this: object, window: Window, details: Partial<Deviation> = {}) {
    const observedMs = flag(this, 'object') as number | undefined
    const { what, earliestMs = -Infinity, latestMs = Infinity, toleranceMs } = window
    const limits = [
      Number.isFinite(earliestMs) && `no sooner than ${earliestMs} ms`,
      Number.isFinite(latestMs) && `no later than ${latestMs} ms`,
    ]
    const holds = observedMs !== undefined && observedMs >= earliestMs && observedMs <= latestMs
    check(holds !== Boolean(flag(this, 'negate')), {
      expected: `${what}: ${limits.filter(Boolean).join(' and ')} (tolerance ${toleranceMs} ms included)`,
      observed: `${observedMs} ms`,
      ...details,
    })
  })
})

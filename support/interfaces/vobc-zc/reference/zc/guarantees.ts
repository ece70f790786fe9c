import { after } from '../../../../link/clock'
import { DEFAULT_BYTE, STOP_GUARANTEE } from '../../../gal/messages/codes'
import type { DeviceContext } from '../../../../reference/part'
import { Authority, type Located } from './authority'
import type { Trackside } from './trackside'
import type { Train } from './train'

const SLOW_UNLOCKING_MS = 10_000

/** Numbers stop guarantee requests, and unlocks a route for an answer that matches one. */
export class Guarantees {
  private requestsSent = 0

  constructor(
    private readonly context: DeviceContext,
    private readonly trackside: Trackside,
  ) {}

  numberRequest(train: Train, ofRelease: number): number {
    const numbers = (train.requestNumbers ??= new Set())
    const number = this.context.has('renumbers-guarantee-request') ? ++this.requestsSent : ofRelease
    numbers.add(number)
    return number
  }

  takeAnswer(train: Train, located: Located): void {
    const { has } = this.context
    const { report } = located
    const authority = new Authority(this.context, this.trackside, located)
    const { signal } = authority.limit
    if (!signal || authority.guaranteeSequence === undefined || has('guarantee-ignored')) return
    const { protectionSection, protectionOffsetCm } = authority.message()
    const samePlace =
      (report.guaranteeProtectionSection === protectionSection || has('trusts-any-guarantee-section')) &&
      report.guaranteeProtectionOffsetCm === protectionOffsetCm
    const trusted =
      (report.guaranteeAnswer === STOP_GUARANTEE.canStop || has('trusts-any-guarantee-answer')) &&
      (train.requestNumbers?.has(report.guaranteeSequence) || has('trusts-any-guarantee-number')) &&
      (samePlace || has('trusts-any-guarantee-position'))
    const unlock = (): unknown => this.trackside.releasing.delete(signal.id)
    if (trusted && has('slow-to-unlock')) after(this.context.environment.clock, SLOW_UNLOCKING_MS, unlock)
    else if (trusted || (report.guaranteeAnswer === DEFAULT_BYTE && train.requestNumbers?.size)) unlock()
  }
}

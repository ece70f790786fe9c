import type { Profile } from '../../../../bench/profile/profile'
import { required } from '../../../../common/errors'
import type { DeviceContext } from '../../../../reference/part'
import type { OnboardAtpSettings } from '../../settings/onboard-atp'
import { type Onboard, onboardOf } from './onboard'

/** One function of the reference VOBC, with the train that all of them share. */
export abstract class OnboardModule {
  protected readonly has: DeviceContext['has']
  protected readonly profile: Profile
  protected readonly onboard: Onboard
  protected readonly motion: Onboard['motion']
  protected readonly supervision: Onboard['supervision']
  protected readonly ends: Onboard['ends']

  constructor(protected readonly context: DeviceContext) {
    this.profile = context.profile
    this.onboard = context.once(onboardOf)
    this.has = this.onboard.has
    this.motion = this.onboard.motion
    this.supervision = this.onboard.supervision
    this.ends = this.onboard.ends
  }

  protected get nowMs(): number {
    return this.context.environment.clock.nowMs()
  }

  protected get data(): OnboardAtpSettings {
    return required(this.profile.onboardAtp, 'the vehicle data')
  }
}

import { declaredCabs } from '../settings'
import { linkIn, type Profile } from '../../../bench/profile/profile'
import { startReflector } from '../quality/reflector'
import type { ReferencePart } from '../../../reference/part'
import { RADIO_FAULTS, RADIO_VARIANTS, SIGNALLING_FAULTS, SIGNALLING_VARIANTS } from './faults'
import { behind, type Impairment } from './impairment'
import { panelOffers } from './panel'
import { Radio } from './radio'
import { Signalling } from './signalling'

const POOR_NETWORKS: Record<string, Impairment> = {
  'slow-network': { delayMs: 2100 },
  'lossy-network': { loseEvery: 333 },
  'narrow-network': { rateKbps: 480 },
}

const serves = (profile: Profile): boolean => profile.links['cab-radio'] !== undefined

export const parts = [
  {
    role: 'cab-radio',
    sample: 'cab-radio',
    faults: RADIO_FAULTS,
    variants: RADIO_VARIANTS,
    serves,
    async start(context) {
      const { environment, profile, fault = '' } = context
      const link = linkIn(profile, 'cab-radio')
      const radios = declaredCabs(link).map((cab) => new Radio(context, link, cab))
      for (const radio of radios) await radio.start()
      const { dataQuality } = profile.radio
      const poor = POOR_NETWORKS[fault]
      if (dataQuality) await startReflector(poor ? behind(environment, poor) : environment, dataQuality.reflector)
      return panelOffers(context, radios)
    },
  },
  {
    role: 'vobc',
    sample: 'vobc-radio',
    faults: SIGNALLING_FAULTS,
    variants: SIGNALLING_VARIANTS,
    serves,
    start: (context) => new Signalling(context).start(),
  },
] as const satisfies readonly ReferencePart[]

declare module '../../../reference/part' {
  interface Switches {
    'cab-radio': SwitchesOf<(typeof parts)[number]>
  }
}

import type { Suite } from '../../../tester/suite'
import { examineRadios } from './examine-radios'
import { examineSignalling } from './examine-signalling'
import { cabOf } from './played-cab'
import { probeRadio, probeSignalling } from './probes'

export const suites: Suite[] = [
  {
    idPrefix: 'RADIO',
    interface: 'cab-radio',
    role: 'cab-radio',
    probe: (world) => probeRadio(world, cabOf(world)),
    examine: examineRadios,
  },
  { idPrefix: 'VRADIO', interface: 'cab-radio', role: 'vobc', probe: probeSignalling, examine: examineSignalling },
]

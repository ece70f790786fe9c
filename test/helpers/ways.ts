import { readFileSync } from 'node:fs'
import { parse, stringify } from 'yaml'
import { readProfile } from '../../support/bench/profile/profile'
import { vobcIds } from '../../support/interfaces/gal/settings/transports'
import { sampleFile } from '../../support/reference/samples'

/** One way of reaching a sample's device. `fixed` gives each train its ports. */
export interface Way {
  sample: string
  control: boolean
  layer?: 'rssp-1' | 'rssp-2'
  fixed?: boolean
}

/** Short scenarios that need no bench control, one for each link of a sample. */
const SHORT = {
  zc: ['ZC-FRAME-001'],
  vobc: ['VZC-FRAME-001', 'VATS-FRAME-001', 'VCI-FRAME-001'],
  ats: ['ATS-FRAME-001', 'ATS-BEAT-004'],
  ci: ['CI-FRAME-001'],
  'ats-ats': ['ATSATS-CONN-001', 'ATSATS-CHECK-002'],
  'cab-radio': ['RADIO-FRAME-001.03'],
  'vobc-radio': ['VRADIO-FRAME-001.03'],
  'vobc-atp': ['VZC-ATP-MA-005'],
}
const LAYERED = ['zc', 'vobc', 'ats', 'ci']
const LAYERS = [undefined, 'rssp-1', 'rssp-2'] as const
const REACHES = ['address', 'command', 'image'] as const

export const SAMPLES = Object.keys(SHORT)
/** The suite is this device's vehicle, through bench control. */
const needsControl = (sample: string) => sample === 'vobc-atp'

export const scenariosFor = ({ sample }: Way): string[] => SHORT[sample]

export const nameOf = ({ sample, control, layer, fixed }: Way) =>
  [sample, layer ?? 'bare', control ? 'bench control' : 'no bench control', `${fixed ? 'fixed' : 'free'} ports`].join(
    ', ',
  )

/**
 * Over the three reaches, each sample meets each layer. Within one reach each layer occurs, with and without bench
 * control and with fixed and free ports. ALL_WAYS=1 gives every combination instead.
 */
export function waysBy(reach: (typeof REACHES)[number]): Way[] {
  const turn = REACHES.indexOf(reach)
  const both = [true, false]
  const all = process.env.ALL_WAYS
  const layered = LAYERED.flatMap((sample, index): Way[] =>
    all
      ? LAYERS.flatMap((layer) => both.flatMap((control) => both.map((fixed) => ({ sample, layer, control, fixed }))))
      : [0, 1].map((step) => ({
          sample,
          layer: LAYERS[(index + turn + step) % 3],
          control: step === 0,
          fixed: (Math.floor(index / 2) + turn + step) % 2 === 0,
        })),
  )
  const others = SAMPLES.filter((sample) => !LAYERED.includes(sample)).flatMap((sample, index) =>
    (all ? both : [(index + turn) % 2 === 0]).map((control) => ({ sample, control: control || needsControl(sample) })),
  )
  return [...layered, ...others]
}

/** The sample's profile for one way. `device` says how the suite starts it, if it does. */
export function profileText({ sample, control, layer, fixed }: Way, device = {}): string {
  const profile = parse(readFileSync(sampleFile(sample), 'utf8'))
  const ids = vobcIds(readProfile(sampleFile(sample)))
  profile.control = control ? (profile.control ?? { address: '127.0.0.1:47100' }) : undefined
  Object.assign(profile.device, device)
  const links = LAYERED.includes(sample) ? Object.values<Record<string, unknown>>(profile.links) : []
  links.forEach((link, index) => {
    if (fixed) link.vobcAddresses = ids.map((id, n) => ({ id, address: `127.0.0.1:${48_000 + 100 * index + n}` }))
    if (layer) link.safety = { layer, keys: 'demonstration', 'rssp-2': { sourcePort: fixed ? 'fixed' : 'any' } }
  })
  return stringify(profile)
}

import { z } from 'zod'
import { EDITIONS, type InterfaceName, type Role, ROLES } from '../../common/names'
import { choice, type Complain, crossChecked, durationMs, settings } from '../../common/settings'
import { readYamlFile } from '../../common/yaml-file'
import type { Endpoint } from '../../link/network'
import { atsOptions, checkAts } from './ats'
import { atsAtsSettings } from './ats-ats'
import { cabRadioLinkSettings, radioOptions, withMeasurementsRead } from './cab-radio'
import { ciOptions } from './ci'
import { controlSettings, operatorSettings } from './control'
import { deviceSettings } from './device'
import { evidenceSettings } from './evidence'
import { galLinkSettings } from './gal-link'
import { checkLine, lineSettings } from './line'
import { checkOnboardAtp, onboardAtpSettings } from './onboard-atp'
import { checkPlayedTrains } from './played-trains'
import { rackSettings } from './rack'
import { reportSettings } from './report'
import { checkTrains, trainSettings } from './trains'
import { checkTransports, loadProfileKeys } from './transports'
import { checkNextZc, vobcOptions } from './vobc'
import { checkWaysideAtp, waysideAtpSettings } from './wayside-atp'
import { zcOptions } from './zc'

const links = settings({
  'vobc-zc': galLinkSettings.optional(),
  'vobc-ats': galLinkSettings.optional(),
  'vobc-ci': galLinkSettings.optional(),
  'ats-ats': atsAtsSettings.optional(),
  'cab-radio': cabRadioLinkSettings.optional(),
})

const declaration = settings({
  format: choice([1]),
  role: choice(ROLES),
  edition: choice(EDITIONS).default(2018),
  device: deviceSettings,
  report: reportSettings.prefault({}),
  control: controlSettings.optional(),
  operator: operatorSettings.optional(),
  /** Added to every time limit, for the network and the bench. */
  toleranceMs: durationMs(1, 5000).default(200),
  /** How soon the device answers a change, where the standard sets no time. */
  responseTimeMs: durationMs().default(3000),
  rack: rackSettings.prefault({}),
  links,
  line: lineSettings.optional(),
  trains: z.array(trainSettings).default([]),
  zc: zcOptions.prefault({}),
  waysideAtp: waysideAtpSettings.prefault({}),
  onboardAtp: onboardAtpSettings.optional(),
  evidence: evidenceSettings.default({}),
  vobc: vobcOptions.prefault({}),
  ats: atsOptions.prefault({}),
  ci: ciOptions.prefault({}),
  radio: radioOptions.prefault({}),
})

/** The device's declaration: what it is, what it offers, and the values needed to test it. */
export type Profile = z.output<typeof declaration>

const INTERFACES_OF_ROLE: Record<Role, InterfaceName[]> = {
  zc: ['vobc-zc'],
  vobc: ['vobc-zc', 'vobc-ats', 'vobc-ci', 'cab-radio'],
  ats: ['vobc-ats', 'ats-ats'],
  ci: ['vobc-ci'],
  'cab-radio': ['cab-radio'],
}

function checkProfile(profile: Profile, complain: Complain): void {
  const possible = INTERFACES_OF_ROLE[profile.role]
  const declared = declaredInterfaces(profile)
  if (declared.length === 0) complain(['links'], `declare at least one of ${possible.join(', ')}`)
  for (const name of declared) {
    if (!possible.includes(name)) complain(['links', name], `a ${profile.role} has only ${possible.join(', ')}`)
  }
  if (declared.some((name) => name.startsWith('vobc-')) && profile.trains.length === 0) {
    complain(['trains'], 'a link between train and wayside needs at least one train')
  }
  for (const [name, link] of Object.entries(profile.links)) {
    if (profile.role === 'vobc' && 'holdOffMs' in link)
      complain(['links', name, 'holdOff'], 'a VOBC does the calling: declare how long it may wait as vobc.callTime')
  }
  if (profile.line) checkLine(profile.line, complain)
  checkTrains(profile.trains, profile.line, complain)
  checkPlayedTrains(profile, complain)
  checkNextZc(profile.vobc, profile.links['vobc-zc'], complain)
  checkTransports(profile, complain)
  checkAts(profile.ats, profile.line, profile.trains, complain)
  checkWaysideAtp(profile, complain)
  checkOnboardAtp(profile, complain)
}

export const profileSchema = crossChecked(declaration, checkProfile)

export function readProfile(file: string): Profile {
  const profile = readYamlFile(file, profileSchema)
  loadProfileKeys(profile, file)
  return withMeasurementsRead(profile, file)
}

export function declaredInterfaces(profile: Profile): InterfaceName[] {
  return Object.keys(profile.links) as InterfaceName[]
}

/** Replaces the address of the profile's first link. */
export function withAddress(profile: Profile, address: Endpoint): Profile {
  const [name, link] = Object.entries(profile.links)[0] ?? []
  return { ...profile, links: { ...profile.links, [String(name)]: { ...link, address } } }
}

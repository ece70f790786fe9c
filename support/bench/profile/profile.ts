import { z } from 'zod'
import { required } from '../../common/errors'
import { EDITIONS, type InterfaceName, type Role } from '../../common/names'
import { lazily } from '../../common/package-files'
import { packs, roleNames } from '../../common/packs'
import { choice, type Complain, crossChecked, durationMs, settings } from '../../common/settings'
import { readYamlFile } from '../../common/yaml-file'
import { checkLine, lineSettings } from '../../line/settings'
import { checkTrains, trainSettings } from '../../line/trains'
import type { Endpoint } from '../../link/network'
import { controlSettings, operatorSettings } from './control'
import { deviceSettings } from './device'
import { evidenceSettings } from './evidence'
import { rackSettings } from './rack'
import { reportSettings } from './report'

const COMMON_SHAPE = {
  edition: choice(EDITIONS).default(2018),
  device: deviceSettings,
  report: reportSettings.prefault({}),
  control: controlSettings.optional(),
  operator: operatorSettings.optional(),
  /** The uncertainty of the bench and its network. */
  toleranceMs: durationMs(1, 5000).default(200),
  /** How soon the device answers a change, where the standard sets no time. */
  responseTimeMs: durationMs().default(3000),
  rack: rackSettings.prefault({}),
}

const LINE_SHAPE = {
  line: lineSettings.optional(),
  trains: z.array(trainSettings).default([]),
  evidence: evidenceSettings.default({}),
}

/** Each pack adds the type of its link. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Links {}

/** The device's declaration: what it is, what it offers, and the values needed to test it. Packs add their sections. */
export interface Profile extends z.output<z.ZodObject<typeof COMMON_SHAPE & typeof LINE_SHAPE>> {
  format: 1
  role: Role
  links: Partial<Links>
}

export interface ProfileFacet {
  /** The settings under `links`. They have an `address`. */
  link?: z.ZodType
  /** Further keys at the top. All have defaults in every profile, but mean something only where `isFor` says so. */
  sections?: Record<string, { schema: z.ZodType; isFor?(profile: Profile): unknown }>
  checkProfile?(profile: Profile, complain: Complain): void
  /** Reads the files that the profile names, so that a mistake in them stops a run before it begins. */
  readFiles?(profile: Profile, file: string): Profile
  /** The keys that name files which only the tester reads. */
  testerFiles?: readonly (readonly string[])[]
  /** How many scenarios can run side by side on one instance of the device. */
  lanesOn?(profile: Profile): number
}

export const profileFacets = packs<ProfileFacet>

function checkProfile(profile: Profile, complain: Complain): void {
  const possible = profileFacets().flatMap(({ name, roles }) => (roles.includes(profile.role) ? name : []))
  const declared = declaredInterfaces(profile)
  if (declared.length === 0) complain(['links'], `declare at least one of ${possible.join(', ')}`)
  for (const name of declared) {
    if (!possible.includes(name)) complain(['links', name], `a ${profile.role} has only ${possible.join(', ')}`)
  }
  if (profile.line) checkLine(profile.line, complain)
  checkTrains(profile.trains, profile.line, complain)
  for (const pack of profileFacets()) pack.checkProfile?.(profile, complain)
}

export const profileSchema = lazily(() => {
  const links = profileFacets().flatMap(({ name, link }) => (link ? [[name, link.optional()]] : []))
  const sections = profileFacets().flatMap((pack) => Object.entries(pack.sections ?? {}))
  const declaration = settings({
    format: choice([1]),
    role: choice(roleNames()),
    ...COMMON_SHAPE,
    links: settings(Object.fromEntries(links)),
    ...LINE_SHAPE,
    ...Object.fromEntries(sections.map(([key, { schema }]) => [key, schema])),
  })
  return crossChecked(declaration as z.ZodType as z.ZodType<Profile>, checkProfile)
})

export function readProfile(file: string): Profile {
  const written = readYamlFile(file, profileSchema())
  return profileFacets().reduce((profile, { readFiles }) => readFiles?.(profile, file) ?? profile, written)
}

export function declaredInterfaces(profile: Profile): InterfaceName[] {
  return Object.keys(profile.links)
}

/** For code that runs only where the profile declares this link. */
export function linkIn<Name extends keyof Links>({ links }: Profile, name: Name): Links[Name] {
  return required(links[name], `the ${name} link`) as Links[Name]
}

export function withLink<Name extends keyof Links>(
  profile: Profile,
  name: Name,
  changes: Partial<Links[Name]>,
): Profile {
  return { ...profile, links: { ...profile.links, [name]: { ...linkIn(profile, name), ...changes } } }
}

/** Replaces the address of the profile's first link. */
export function withAddress(profile: Profile, address: Endpoint): Profile {
  const [name, link] = Object.entries(profile.links)[0] ?? []
  return { ...profile, links: { ...profile.links, [String(name)]: { ...link, address } } }
}

/** Replaces a value deep in a plain copy of a profile, where that has its parent. */
export function replaceAt(copy: object, path: readonly string[], replace: (value: unknown) => unknown): void {
  const parent = path.slice(0, -1).reduce<object | undefined>((node, key) => node && Reflect.get(node, key), copy)
  const key = path.at(-1) ?? ''
  if (parent) Reflect.set(parent, key, replace(Reflect.get(parent, key)))
}

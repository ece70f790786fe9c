import { join } from 'node:path'
import { type Profile, readProfile } from '../bench/profile/profile'
import { lazily, PACKAGE_ROOT } from '../common/package-files'
import { packs } from '../common/packs'
import type { ReferenceFacet, ReferencePart, Variant } from './part'

const PROFILES = join(PACKAGE_ROOT, 'profiles')
export const SAMPLE_CONTROL = { address: { host: '127.0.0.1', port: 47_100 }, timeoutMs: 10_000 }

export const allParts = lazily(() => packs<ReferenceFacet>().flatMap((pack) => pack.references ?? []))

export function sampleFile(sample: string): string {
  return partsOfSample(sample)[0]?.sampleFile ?? join(PROFILES, `${sample}.yaml`)
}

export function variantsOf(parts: readonly ReferencePart[]): Record<string, Variant> {
  return Object.assign({}, ...parts.map((part) => part.variants)) as Record<string, Variant>
}

export function faultsOf(parts: readonly ReferencePart[]): Record<string, string> {
  return Object.assign({}, ...parts.map((part) => part.faults)) as Record<string, string>
}

export function partsOfSample(sample: string): ReferencePart[] {
  return allParts().filter((part) => part.sample === sample)
}

const profiles = new Map<string, Profile>()

/** A sample profile with bench control switched on, as a variant has it. */
export function sampleProfile(sample: string, variantName?: string): Profile {
  const variant = variantName === undefined ? undefined : variantsOf(partsOfSample(sample))[variantName]
  const file = variant?.profileFile ? join(PROFILES, 'variants', variant.profileFile) : sampleFile(sample)
  const declared = profiles.get(file) ?? readProfile(file)
  profiles.set(file, declared)
  const profile = { ...declared, control: declared.control ?? SAMPLE_CONTROL }
  return variant?.adjust?.(profile) ?? profile
}

import { lazily } from '../common/package-files'
import { packs } from '../common/packs'
import type { Dissector } from './dissection'

export interface WireFacet {
  /** For `decode`, and for the frames in reports. */
  dissectors?: readonly Dissector[]
}

export const dissectors = lazily(() => packs<WireFacet>().flatMap((pack) => pack.dissectors ?? []))

export function findDissector(name: string): Dissector | undefined {
  return dissectors().find((dissector) => dissector.name === name)
}

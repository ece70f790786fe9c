import { datagramPack } from '../pack/datagram/pack'
import type { InterfaceSpec } from './pack-types'

/** What `import … from 'cbtc-conformance/pack'` gives: all that is promised to packs. See docs/packs.md. */

export type { Behaviour, FieldSpec, FieldValues, InterfaceSpec, ReferenceContext } from './pack-types'

/** A pack's index file exports what this gives, as its default. */
export function defineInterface(spec: InterfaceSpec): object {
  return datagramPack(spec)
}

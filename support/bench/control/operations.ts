import { lazily } from '../../common/package-files'
import { packs } from '../../common/packs'
import * as common from './common-operations'
import type { Operation } from './operation'

export interface ControlFacet {
  /** Modules, or other objects, among whose values are bench control operations. */
  operations?: readonly object[]
}

const isOperation = (exported: unknown): exported is Operation =>
  typeof exported === 'object' && exported !== null && 'instruction' in exported

export const allOperations = lazily(() =>
  [common, ...packs<ControlFacet>().flatMap((pack) => pack.operations ?? [])].flatMap((module) =>
    Object.values(module).filter(isOperation),
  ),
)

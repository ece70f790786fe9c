import { join } from 'node:path'
import { lazily, loadModules } from '../../common/package-files'
import type { Operation } from './operation'

/** The modules in `operations/` export operations and nothing else. */
export const allOperations = lazily(() =>
  loadModules<Record<string, Operation>>(join(__dirname, 'operations')).flatMap((module) => Object.values(module)),
)

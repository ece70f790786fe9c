import { join } from 'node:path'
import { lazily, loadModules } from '../../common/package-files'
import type { Operation } from './operation'

const isOperation = (exported: unknown): exported is Operation =>
  typeof exported === 'object' && exported !== null && 'instruction' in exported

/** Every operation that a module in `operations/` exports. */
export const allOperations = lazily(() =>
  loadModules<Record<string, unknown>>(join(__dirname, 'operations')).flatMap((module) =>
    Object.values(module).filter(isOperation),
  ),
)

import { lazily, loadModules } from '../common/package-files'
import type { Dissector } from './dissection'

/** Every `dissector.ts` under this folder exports `dissector`. */
export const dissectors = lazily(() =>
  loadModules<{ dissector: Dissector }>(__dirname, 'dissector').map((module) => module.dissector),
)

export function findDissector(name: string): Dissector | undefined {
  return dissectors().find((dissector) => dissector.name === name)
}

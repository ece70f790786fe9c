import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Profile } from '../bench/profile/profile'
import { packageVersion } from '../common/package-files'
import { packs } from '../common/packs'
import { toLua } from './lua'
import type { Node } from './nodes'

export interface WiresharkFacet {
  /** Its tables, as far as a profile decides them, and the Lua files that define their `family`. */
  wireshark?(profile?: Profile): { tables: Node[]; runtime?: string[] }
}

/** One Lua file for Wireshark: the wire tables, then the runtime that reads them. */
export function wiresharkPlugin(profile?: Profile): string {
  const parts = packs<WiresharkFacet>().flatMap(({ wireshark }) => wireshark?.(profile) ?? [])
  const own = (name: string): string => join(__dirname, 'runtime', `${name}.lua`)
  const runtime = new Set([own('fields'), ...parts.flatMap((part) => part.runtime ?? []), own('register')])
  return [
    `-- Wireshark dissector, written by "cbtc-conformance dissector" ${packageVersion()}. Run that again rather than edit it.\n`,
    `local TABLES = ${toLua(parts.flatMap(({ tables }) => tables))}\n`,
    ...[...runtime].map((file) => readFileSync(file, 'utf8')),
  ].join('\n')
}

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageVersion } from '../common/package-files'
import { DEFAULT_READINGS, type Readings } from '../wire/ats-ats/readings'
import { DEFAULT_FRAMING, type Framing } from '../wire/cab-radio/framing'
import { VOBC_ATS } from '../wire/vobc-ats/interface'
import { VOBC_CI } from '../wire/vobc-ci/interface'
import { VOBC_ZC } from '../wire/vobc-zc/interface'
import { atsAtsTables, cabRadioTables, galTables } from './interfaces'
import { toLua } from './lua'
import { rssp1Tables, rssp2Tables } from './safety-layers'

/** Each uses what those before it define. */
const RUNTIME = ['fields', 'gal', 'safety', 'ats-ats', 'cab-radio', 'register']

/** What a profile decides about the bytes. */
export interface WireSettings {
  readings?: Readings
  framing?: Framing
  groundFraming?: Framing
}

/** One Lua file for Wireshark: the wire tables, then the runtime that reads them. */
export function wiresharkPlugin(settings: WireSettings = {}): string {
  const { readings = DEFAULT_READINGS, framing = DEFAULT_FRAMING, groundFraming = framing } = settings
  // Heuristics are tried in this order, so a carrier comes before what a search could find inside it.
  const tables = [
    rssp1Tables(),
    rssp2Tables(),
    ...[VOBC_ZC, VOBC_ATS, VOBC_CI].map(galTables),
    atsAtsTables(readings),
    cabRadioTables(framing, groundFraming),
  ]
  return [
    `-- Wireshark dissector, written by "cbtc-conformance dissector" ${packageVersion()}. Run that again rather than edit it.\n`,
    `local TABLES = ${toLua(tables)}\n`,
    ...RUNTIME.map((name) => readFileSync(join(__dirname, 'runtime', `${name}.lua`), 'utf8')),
  ].join('\n')
}

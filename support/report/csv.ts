import { stringify } from 'csv-stringify/sync'
import { printable } from '../common/text'

/** The byte-order mark makes Chinese Excel read UTF-8, and a cell that looks like a formula stays text. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable))
  return stringify(cells, { bom: true, escape_formulas: true, record_delimiter: 'windows', quoted_match: /[\n\t]/ })
}

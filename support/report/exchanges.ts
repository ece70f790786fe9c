import { describeDissection, type Dissection } from '../wire/dissection'
import { findDissector } from '../wire/dissectors'
import type { Exchange } from './result'

export function dissectHex(protocol: string, hex: string): Dissection {
  const unexplained = { summary: `${hex.length / 2} bytes`, fields: [], findings: [] }
  return findDissector(protocol)?.dissect(Buffer.from(hex, 'hex')) ?? unexplained
}

/** The frames as text, every field decoded. */
export function describeExchanges(exchanges: readonly Exchange[]): string {
  return exchanges
    .map(({ atMs, lastAtMs, count, direction, party, protocol, frameNumber, hex }) => {
      const route = direction === 'sent' ? `${party} → device` : `device → ${party}`
      const repeats = count > 1 ? `, ${count} times until ${lastAtMs} ms` : ''
      const heading = `frame ${frameNumber} at ${atMs} ms${repeats}: ${route}`
      return `${heading}\n${describeDissection(dissectHex(protocol, hex))}\n  ${hex}\n`
    })
    .join('\n')
}

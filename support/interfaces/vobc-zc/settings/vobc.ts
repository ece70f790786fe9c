import { z } from 'zod'
import { type Complain, durationMs, flag, integer, lengthCm, settings, text } from '../../../common/settings'
import { formatEndpoint } from '../../../link/network'
import { GAL_LINK_SHAPE, type GalLinkSettings } from '../../gal/settings/link'

const { periodMs, timeoutMs, testerPeriodMs, holdOffMs, ...NEXT_ZC_SHAPE } = GAL_LINK_SHAPE

const destination = settings({
  code: text.regex(/^[!-~]{1,4}$/, 'expected one to four ASCII characters'),
  /** The line of `ats.lineNumber` when absent. */
  line: integer(0, 0xfffe).optional(),
})

/** The options and project values of an on-board controller. */
export const vobcOptions = settings({
  stopGuarantee: flag.default(true),
  ato: flag.default(true),
  /** Whether it makes use of an authority's destination attribute. */
  destinationAttribute: flag.default(true),
  /** After a change of ends, an authority that ends more than this beyond the front keeps the train at CBTC level. */
  turnbackMarginCm: lengthCm().default(50),
  /** How far the train may roll back unbraked. */
  rollbackAllowedCm: lengthCm(0, 5000).default(0),
  /** How long an authority holds. The link timeout when absent. */
  authorityValidityMs: durationMs(500, 600_000).optional(),
  /** How long the VOBC may take to call, after a reset or the end of a link. */
  callTimeMs: durationMs().default(10_000),
  turnbackTimeMs: durationMs().default(30_000),
  /** After a start, a reset or a placement the VOBC knows its place only once the train has run this far. */
  positioningRunCm: lengthCm(100, 200_000).optional(),
  /** Those that the VOBC's data hold, for the played ATS to command. */
  destinations: z.array(destination).default([]),
  /** The link to the ZC beyond the boundary. */
  nextZc: settings(NEXT_ZC_SHAPE).optional(),
})
export type VobcOptions = z.output<typeof vobcOptions>

export function checkNextZc({ nextZc }: VobcOptions, first: GalLinkSettings | undefined, complain: Complain): void {
  if (!nextZc || !first) return
  if (nextZc.waysideId === first.waysideId) complain(['vobc', 'nextZc', 'waysideId'], 'this is the id of the first ZC')
  if (formatEndpoint(nextZc.address) === formatEndpoint(first.address)) {
    complain(['vobc', 'nextZc', 'address'], 'this is the address of the first ZC; each needs its own')
  }
}

/** Either key may say that none is fitted. */
export function hasAto({ vobc, onboardAtp }: { vobc: VobcOptions; onboardAtp?: { ato: boolean } }): boolean {
  return vobc.ato && onboardAtp?.ato !== false
}

export function authorityValidityMs(options: VobcOptions, link: GalLinkSettings): number {
  return options.authorityValidityMs ?? link.timeoutMs
}

/** A VOBC has the same cycle and timeout towards every ZC. */
export function nextZcLink({ nextZc }: VobcOptions, first: GalLinkSettings): GalLinkSettings | undefined {
  const { periodMs, timeoutMs, testerPeriodMs } = first
  return nextZc && { ...nextZc, periodMs, timeoutMs, testerPeriodMs }
}

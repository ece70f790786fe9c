import type { GalStation } from '../../../gal/reference/station'

/** Each link allows at most one packet a cycle, so a VOBC may send fewer, and to its peers in turn. */
export function restsThisCycle({ context, sequence, link }: GalStation): boolean {
  return context.has('sends-in-every-second-cycle') && (sequence + link.waysideId) % 2 === 1
}

import type { z } from 'zod'
import { durationMs, endpoint, flag, hexBytes, identifier, integer, settings } from '../../../common/settings'
import { safetySettings, standbySettings, vobcAddressSettings } from './safety'

/** What the three links of T/CAMET 04011.2 have in common. */
export const GAL_LINK_SHAPE = {
  /** Where the wayside end listens: the device under test, or the suite when it plays the wayside. */
  address: endpoint,
  /** The same on network B. */
  addressB: endpoint.optional(),
  /** Where the wayside's other machine listens. */
  standby: standbySettings.optional(),
  /** For each VOBC that has a fixed address. */
  vobcAddresses: vobcAddressSettings.optional(),
  /** Bare UDP when absent. */
  safety: safetySettings.optional(),
  waysideId: identifier,
  dataVersion: integer(0, 0xffffffff),
  /** The device's own cycle and link timeout. */
  periodMs: durationMs(10, 5000),
  timeoutMs: durationMs(500, 600_000),
  /** For how long after a link was lost the device refuses that peer a new one. */
  holdOffMs: durationMs(0).optional(),
  /** The cycle of the peer that the suite plays; the device's when absent. */
  testerPeriodMs: durationMs(10, 5000).optional(),
  /** Content that the project defines for a city frame sent to the device. */
  cityFrame: hexBytes.optional(),
  /** Whether the device takes the suite for equipment of its own vendor. */
  sameVendor: flag.default(false),
}

export const galLinkSettings = settings(GAL_LINK_SHAPE)
export type GalLinkSettings = z.output<typeof galLinkSettings>

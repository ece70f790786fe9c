import { z } from 'zod'
import { choice, flag, settings } from '../../../common/settings'

/** The optional functions of a zone controller. Having no way of turning back is a gap. */
export const zcOptions = settings({
  stopGuarantee: flag.default(true),
  emergencyBrakeCommand: flag.default(true),
  destinationAttribute: flag.default(true),
  psdInterlockRelease: flag.default(true),
  turnback: z.array(choice(['shared', 'separate'])).default(['shared', 'separate']),
})
export type ZcOptions = z.output<typeof zcOptions>

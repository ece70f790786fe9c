import { examineGalLink } from '../../../gal/tester/examine'
import { probeGalDevice } from '../../../gal/tester/probe'
import type { GalSuite } from '../../../gal/tester/counterpart'
import { atsOf, openAts } from './played-ats'

export const suites: GalSuite[] = [
  {
    idPrefix: 'VATS',
    interface: 'vobc-ats',
    role: 'vobc',
    counterpart: openAts,
    examine: examineGalLink,
    async probe(world, thorough) {
      const { peer, callMs } = await atsOf(world)
      return probeGalDevice(peer, thorough, callMs)
    },
  },
]

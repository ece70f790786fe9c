import { examineGalLink } from '../../../gal/tester/examine'
import { probeGalDevice } from '../../../gal/tester/probe'
import type { GalSuite } from '../../../gal/tester/counterpart'
import { openZc, zcOf } from './played-zc'

export const suites: GalSuite[] = [
  {
    idPrefix: 'VZC',
    interface: 'vobc-zc',
    role: 'vobc',
    counterpart: openZc,
    examine: examineGalLink,
    async probe(world, thorough) {
      const zc = await zcOf(world)
      return probeGalDevice(zc.peer, thorough, zc.callMs)
    },
  },
]

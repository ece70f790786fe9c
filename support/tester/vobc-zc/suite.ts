import { examineGalLink } from '../gal/examine'
import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { openZc, zcOf } from './played-zc'

export const suites: Suite[] = [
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

import { examineGalLink } from '../gal/examine'
import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { atsOf, openAts } from './played-ats'

export const suites: Suite[] = [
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

import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { openZc, zcOf } from './played-zc'

export const suites: Suite[] = [
  {
    idPrefix: 'VZC',
    interface: 'vobc-zc',
    role: 'vobc',
    counterpart: openZc,
    async probe(world) {
      const zc = await zcOf(world)
      return probeGalDevice(zc.peer, zc.callMs)
    },
  },
]

import { withDefaultEchoes } from '../gal/peer'
import { examineGalLink } from '../gal/examine'
import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { openTrain, trainOf } from './played-train'

export const suites: Suite[] = [
  {
    idPrefix: 'ZC',
    interface: 'vobc-zc',
    role: 'zc',
    counterpart: openTrain,
    examine: examineGalLink,
    async probe(world, thorough) {
      const train = await trainOf(world)
      await train.startRegistering()
      // With default echoes a request earns an answer but registers nothing.
      train.peer.tamper = withDefaultEchoes
      return probeGalDevice(train.peer, thorough)
    },
  },
]

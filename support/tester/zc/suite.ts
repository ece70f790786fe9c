import { withDefaultEchoes } from '../gal/peer'
import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { openTrain, trainOf } from './played-train'

export const suites: Suite[] = [
  {
    idPrefix: 'ZC',
    interface: 'vobc-zc',
    role: 'zc',
    counterpart: openTrain,
    async probe(world) {
      const train = await trainOf(world)
      await train.startRegistering()
      // With default echoes a request earns an answer but registers nothing.
      train.peer.tamper = withDefaultEchoes
      return probeGalDevice(train.peer)
    },
  },
]

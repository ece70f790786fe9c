import { withDefaultEchoes } from '../../../gal/tester/peer'
import { examineGalLink } from '../../../gal/tester/examine'
import { probeGalDevice } from '../../../gal/tester/probe'
import type { GalSuite } from '../../../gal/tester/counterpart'
import { openTrain, trainOf } from './played-train'

export const suites: GalSuite[] = [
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

import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { openTrain, trainOf } from './played-train'

export const suites: Suite[] = [
  {
    idPrefix: 'ATS',
    interface: 'vobc-ats',
    role: 'ats',
    counterpart: openTrain,
    async probe(world) {
      const train = await trainOf(world)
      train.sending = 'information'
      return probeGalDevice(train.peer)
    },
  },
]

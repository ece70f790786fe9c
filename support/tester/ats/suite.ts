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
      // An ATS may take a packet without the cyclic alarm report for incomplete.
      if (!(await train.peer.next(() => true, train.peer.allowanceMs))) train.sending = 'withoutStatus'
      return probeGalDevice(train.peer)
    },
  },
]

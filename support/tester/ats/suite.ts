import { examineGalLink } from '../gal/examine'
import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { openTrain, SENDINGS, trainOf } from './played-train'

export const suites: Suite[] = [
  {
    idPrefix: 'ATS',
    interface: 'vobc-ats',
    role: 'ats',
    counterpart: openTrain,
    examine: examineGalLink,
    async probe(world, thorough) {
      const train = await trainOf(world)
      train.sending = 'everything'
      const obstacle = await probeGalDevice(train.peer, false)
      if (!obstacle || train.peer.received.length > 0) return obstacle
      // An ATS that refuses a legal value of the status or the alarm report is there all the same, and can be judged.
      for (const sending of SENDINGS.slice(1)) {
        train.sending = sending
        if (await train.peer.next((frame) => train.showsLinkUp(frame), train.peer.allowanceMs)) return undefined
      }
      train.sending = 'everything'
      return thorough ? probeGalDevice(train.peer, thorough) : obstacle
    },
  },
]

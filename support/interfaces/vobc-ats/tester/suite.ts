import type { GalSuite } from '../../gal/tester/counterpart'
import { examineGalLink } from '../../gal/tester/examine'
import { probeGalDevice } from '../../gal/tester/probe'
import { SENDINGS, trainOf } from './ats/played-train'
import { atsOf } from './vobc/played-ats'

export const suites: GalSuite[] = [
  {
    idPrefix: 'ATS',
    interface: 'vobc-ats',
    role: 'ats',
    counterpart: trainOf,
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
  {
    idPrefix: 'VATS',
    interface: 'vobc-ats',
    role: 'vobc',
    counterpart: atsOf,
    examine: examineGalLink,
    async probe(world, thorough) {
      const { peer, callMs } = await atsOf(world)
      return probeGalDevice(peer, thorough, callMs)
    },
  },
]

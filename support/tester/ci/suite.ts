import { after } from '../../link/clock'
import { examineGalLink } from '../gal/examine'
import { probeGalDevice } from '../gal/probe'
import type { Suite } from '../suite'
import { openVobc, vobcOf } from './played-vobc'

export const suites: Suite[] = [
  {
    idPrefix: 'CI',
    interface: 'vobc-ci',
    role: 'ci',
    counterpart: openVobc,
    examine: examineGalLink,
    async probe(world, thorough) {
      const vobc = await vobcOf(world)
      await vobc.begin('heartbeat')
      // A CI that lacks the heartbeat is still there to be tested.
      const cancel = after(world.clock, vobc.peer.answerMs / 2, () => (vobc.sending = 'control'))
      return probeGalDevice(vobc.peer, thorough).finally(cancel)
    },
  },
]

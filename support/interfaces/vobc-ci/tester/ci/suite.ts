import { after } from '../../../../link/clock'
import { examineGalLink } from '../../../gal/tester/examine'
import { probeGalDevice } from '../../../gal/tester/probe'
import type { GalSuite } from '../../../gal/tester/counterpart'
import { openVobc, vobcOf } from './played-vobc'

export const suites: GalSuite[] = [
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

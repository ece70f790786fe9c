import { after } from '../../../link/clock'
import type { GalSuite } from '../../gal/tester/counterpart'
import { examineGalLink } from '../../gal/tester/examine'
import { probeGalDevice } from '../../gal/tester/probe'
import { Placement } from '../../gal/tester/placement'
import { vobcOf } from './ci/played-vobc'
import { ciOf } from './vobc/played-ci'
import { isInCommunicationSection } from './places'
import { CONTROL, VOBC_HEARTBEAT } from '../messages/from-vobc'

export const suites: GalSuite[] = [
  {
    idPrefix: 'CI',
    interface: 'vobc-ci',
    role: 'ci',
    counterpart: vobcOf,
    examine: examineGalLink,
    async probe(world, thorough) {
      const vobc = await vobcOf(world)
      await vobc.begin(VOBC_HEARTBEAT)
      // A CI that lacks the heartbeat is still there to be tested.
      const cancel = after(world.clock, vobc.peer.answerMs / 2, () => (vobc.sending = CONTROL))
      return probeGalDevice(vobc.peer, thorough).finally(cancel)
    },
  },
  {
    idPrefix: 'VCI',
    interface: 'vobc-ci',
    role: 'vobc',
    counterpart: ciOf,
    examine: examineGalLink,
    async probe(world, thorough) {
      if (!isInCommunicationSection(Placement.at(world, 'start')))
        return {
          layer: 'profile',
          saw: 'the place "start" has to lie in a section marked "ciCommunication: true", or the VOBC has no reason to call',
          keys: ['trains.0.places.start'],
        }
      const ci = await ciOf(world)
      // Only an answer shows whether a safety layer works in both directions.
      ci.serve()
      return probeGalDevice(ci.peer, thorough, ci.callMs)
    },
  },
]

import { examineGalLink } from '../../../gal/tester/examine'
import { probeGalDevice } from '../../../gal/tester/probe'
import { Placement } from '../../../gal/tester/placement'
import type { GalSuite } from '../../../gal/tester/counterpart'
import { ciOf, openCi } from './played-ci'
import { isInCommunicationSection } from './staging'

export const suites: GalSuite[] = [
  {
    idPrefix: 'VCI',
    interface: 'vobc-ci',
    role: 'vobc',
    counterpart: openCi,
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

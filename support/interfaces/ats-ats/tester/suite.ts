import { messageOf } from '../../../common/errors'
import { isAt, NetworkError } from '../../../link/network'
import type { Obstacle } from '../../../tester/checkup'
import type { Suite } from '../../../tester/suite'
import type { World } from '../../../tester/world'
import { LINK, otherStartMarker } from './diagnosis'
import { examine } from './examine'
import { establish } from './hosts'
import { neighbourOf } from './neighbour'

/** Brings the link up, with frames that are recognisably the device's, however faulty. */
async function probe(world: World): Promise<Obstacle | undefined> {
  const neighbour = neighbourOf(world)
  const obstacle = await establish(neighbour).catch((error: unknown): Obstacle => {
    const leg = neighbour.legs().find(({ address }) => error instanceof NetworkError && isAt(address, error.endpoint))
    return { layer: 'network', saw: messageOf(error), keys: [leg?.key ?? `${LINK}.neighbour`] }
  })
  const [frame] = neighbour.received
  return obstacle ?? (frame && otherStartMarker(neighbour, frame.bytes))
}

export const suites: Suite[] = [{ idPrefix: 'ATSATS', interface: 'ats-ats', role: 'ats', probe, examine }]

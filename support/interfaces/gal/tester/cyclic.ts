import { expectPeriodic as expectCadence } from '../../../tester/cadence'
import { check } from '../../../tester/outcome'
import type { GalFrame, GalPeer } from './peer'

export { USUAL_STEP } from '../../../tester/cadence'

/** To be deleted with its last caller: features use the step "periodically sends". */
export async function expectPeriodic(
  peer: GalPeer,
  cycles: number,
  what: string,
  holdsIt: (frame: GalFrame) => boolean,
  seen?: GalFrame,
): Promise<void> {
  const first = seen ?? (await peer.next(holdsIt))
  check(first, { expected: `${what} periodically, for ${cycles} cycles`, observed: `none in ${peer.answerMs} ms` })
  const longestGapMs = peer.protocol.name === 'vobc-ci' && peer.side === 'wayside' ? 1000 : undefined
  await expectCadence(peer, first, { what, holdsIt, cycles, even: peer.protocol.name === 'vobc-zc', longestGapMs })
}

import type { Move } from '../../../vocabulary/walk-terms'
import { echoHistoryMs } from './changes'
import type { GalPeer } from './peer'

/** What the moves of each role on a GAL link are made of. */

const REST = 'the timeout + the allowance + 2 cycles'

/** The words for those that count as not received however long they go on. */
export function packetsToBeRefused(peer: GalPeer): string[] {
  const isOldEnough = echoHistoryMs(peer) >= peer.link.timeoutMs + peer.noticingMs
  const changes = ['one defect after another', ...(isOldEnough ? ['an echo older than the timeout'] : [])]
  return changes.map((change) => `packets with "${change}"`)
}

/** Each leaves the tester's main link timed out, and the tester silent. */
export function waysToTimeOut(peer: GalPeer): Move[] {
  // A device that has given a link up may take any packet for the first of a new one, so they end before that.
  const refused = packetsToBeRefused(peer).map((packets) => ({
    traits: [packets],
    steps: `When the tester goes on with ${packets}
      And the longest safe pause passes
      And the tester falls silent
      And ${REST} - the longest safe pause passes`,
  }))
  return [{ traits: ['silence'], steps: `When the tester falls silent\nAnd ${REST} passes` }, ...refused]
}

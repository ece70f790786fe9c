import { When } from '@cucumber/cucumber'
import { counterpartOf } from '../../support/interfaces/gal/tester/counterpart'
import { packetsToBeRefused } from '../../support/interfaces/gal/tester/link-moves'
import { GalPeer } from '../../support/interfaces/gal/tester/peer'
import { receptionOf } from '../../support/interfaces/gal/tester/reception'
import { defineTerms, type Role, type World } from '../../support/vocabulary'
import { movesOnOffer } from '../../support/vocabulary/walk-terms'
import { GAL_SUITES } from './suites'

/** The moves that every GAL link has. */

/** Bait is on offer for so long, where the timeout leaves room: a door or a brake may take a second to show. */
const BAIT_MS = 2500

const DISORDER = 'packets with "the number that the device has echoed, and an older one, in turn"'

const spareMs = ({ link, allowanceMs, realignmentMs, periodMs }: GalPeer): number =>
  link.timeoutMs - allowanceMs - realignmentMs - 2 * periodMs
const isUndisturbed = (peer: GalPeer): boolean =>
  !peer.tamper && !receptionOf(peer).isSilent && receptionOf(peer).inForce !== undefined
const hasRoom = (peer: GalPeer): boolean => isUndisturbed(peer) && spareMs(peer) >= peer.noticingMs + peer.periodMs

/** It lasts until the device has echoed one, or for the answer time. */
When('{played} goes back to its usual packets', async function (this: World, role: Role) {
  const { peer } = await role.played(this)
  if (!(peer instanceof GalPeer)) return
  peer.tamper = undefined
  await peer.nextSent()
  await this.until(() => receptionOf(peer).isUp, peer.answerMs)
})

defineTerms(GAL_SUITES, counterpartOf, {
  durations: {
    'the bait time': ({ peer }) => Math.min(spareMs(peer), Math.max(BAIT_MS, 3 * peer.noticingMs)),
    'the longest safe pause': ({ peer }) => spareMs(peer),
  },
  moves: {
    'packets that have to be dropped carry news': {
      weight: 1.5,
      async options({ peer }) {
        if (!hasRoom(peer)) return []
        const baits = await movesOnOffer(peer.world, ({ isBait }) => isBait)
        return [DISORDER, ...packetsToBeRefused(peer)].flatMap((packets) =>
          baits.map(({ kind, steps }) => ({
            traits: [`${kind} in ${packets}`, steps],
            steps: `When the tester goes on with ${packets}
              ${steps}
              When the bait time passes
              And the tester goes back to its usual packets`,
          })),
        )
      },
    },
    'packets are lost for less than the timeout': {
      weight: 0.5,
      options: ({ peer }) =>
        hasRoom(peer) && !peer.link.safety
          ? [
              `When the tester falls silent
               And the longest safe pause passes
               And the tester goes back to its usual packets`,
            ]
          : [],
    },
  },
})

import { inconclusive } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import type { GalFrame } from './peer'
import { currentTrial, expectDiscarded, type Trial } from './trial'

/**
 * Shows within a few cycles, by the device's echo, that it did not take the packets of a trial. It cannot show that
 * they leave the link's timer alone, so it serves only beside a slow proof of the same rule.
 */

/** The echo is measured over so many frames. */
const FRAMES_MEASURED = 3
/** The bait is on offer for this many times as long as the device was seen to need. */
const MARGIN = 1.5

/** `unclear` leaves the trial running. After `interrupted` usual packets have been sent, so the scenario has to begin anew. */
type Proof = 'discarded' | 'unclear' | 'interrupted'

const echoOf = ({ header }: GalFrame): number => header?.peerSequence ?? Infinity

/** How long the device has lately taken to echo a packet, if its echo moves at all. */
function echoLagMs({ counterpart, sinceMs }: Trial): number | undefined {
  const { peer } = counterpart
  const frames = peer.received.filter((frame) => frame.atMs <= sinceMs + peer.periodMs).slice(-FRAMES_MEASURED)
  const lagsMs = frames.map((frame) => frame.atMs - (peer.echoedBy(frame)?.atMs ?? -Infinity))
  const lagMs = Math.max(...lagsMs.filter(Number.isFinite))
  return new Set(frames.map(echoOf)).size > 1 && Number.isFinite(lagsMs.at(-1)) ? lagMs : undefined
}

async function proveQuickly(trial: Trial): Promise<Proof> {
  const { counterpart, marker, sinceMs } = trial
  const { peer } = counterpart
  const { world, link } = peer
  const lastGood = peer.sent.findLast(({ atMs }) => atMs <= sinceMs)?.header?.sequence ?? 0
  const lagMs = echoLagMs(trial)
  if (lagMs === undefined) return 'unclear'
  // A device may take only the newest packet of its cycle, and answer in the next.
  const takenMs = Math.max(lagMs + link.periodMs, MARGIN * (marker ? (marker.reactionMs ?? peer.answerMs) : 0))
  const dueMs = sinceMs + peer.periodMs + takenMs
  if (dueMs + 2 * peer.allowanceMs > sinceMs + link.timeoutMs) return 'unclear'

  const isActedOn = (frame: GalFrame): unknown => marker?.isActedOn(frame) || counterpart.answersRequest?.(frame)
  const tellsOtherwise = (frame: GalFrame): unknown =>
    !counterpart.isCyclic(frame) || echoOf(frame) > lastGood || isActedOn(frame)
  const waitMs = dueMs + peer.allowanceMs - world.clock.nowMs()
  const last = await peer.next((frame) => tellsOtherwise(frame) || frame.atMs >= dueMs, waitMs, sinceMs)
  if (!last || tellsOtherwise(last)) return 'unclear'

  // The same bait in a legal packet has to work, and only then.
  peer.tamper = undefined
  const firstLegal = peer.sent.length
  const echoesLegal = (frame: GalFrame): boolean =>
    counterpart.showsLinkUp(frame) && peer.sent.indexOf(peer.echoedBy(frame) as GalFrame) >= firstLegal
  const shown = await peer.nextAfter(last, marker?.isActedOn ?? echoesLegal)
  return shown && echoesLegal(shown) ? 'discarded' : 'interrupted'
}

/** The device does not take the packets of the trial: by the quick proof where that may serve and is clear. */
export async function expectNotTaken(world: World): Promise<void> {
  const trial = currentTrial(world)
  const { memory } = world.lane
  const slowOnly = `slow proof for ${world.suite.idPrefix}`
  const proof =
    world.mayProveQuickly && trial.showsInEcho && !memory.has(slowOnly) ? await proveQuickly(trial) : 'unclear'
  if (proof === 'unclear') return expectDiscarded(trial)
  if (proof === 'interrupted') {
    const cause = 'the device did not go on with the next legal packet, so only its timeout can show what it took'
    memory.set(slowOnly, true)
    world.repeatBecause(cause)
    inconclusive(cause)
  }
  trial.isOver = true
  world.observe('The device echoed none of the packets and did not act on them, but took the next legal one.')
}

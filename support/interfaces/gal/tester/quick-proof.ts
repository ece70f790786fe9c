import { CheckFailed, inconclusive } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import type { GalFrame } from './peer'
import { currentTrial, expectDiscarded, expectLinkHolds, frameAfterTimeout, type Trial } from './trial'

/**
 * Shows within a few cycles whether the device took the packets of a trial. It cannot show what they do to the link's
 * timer, so it serves only beside a slow proof of the same rule.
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
  // Bait that is slower to show than it was on offer may be that of the packets under test.
  const inTime = (frame: GalFrame): boolean => !marker || frame.atMs - (peer.sent[firstLegal]?.atMs ?? 0) <= takenMs
  return shown && echoesLegal(shown) && inTime(shown) ? 'discarded' : 'interrupted'
}

const slowOnly = ({ suite }: World): string => `slow proof for ${suite.idPrefix}`
const mayHurry = (world: World): boolean => world.mayProveQuickly && !world.lane.memory.has(slowOnly(world))

function repeatSlowly(world: World, cause: string): never {
  world.lane.memory.set(slowOnly(world), true)
  world.repeatBecause(cause)
  inconclusive(cause)
}

/** The device does not take the packets of the trial: by the quick proof where that may serve and is clear. */
export async function expectNotTaken(world: World): Promise<void> {
  const trial = currentTrial(world)
  const proof = mayHurry(world) && trial.showsInEcho ? await proveQuickly(trial) : 'unclear'
  if (proof === 'unclear') return expectDiscarded(trial)
  if (proof === 'interrupted')
    repeatSlowly(
      world,
      'the device did not go on with the next legal packet, so only its timeout can show what it took',
    )
  trial.isOver = true
  world.observe('The device echoed none of the packets and did not act on them, but took the next legal one.')
}

const FOLLOWED = 'The device followed two changes that only these packets told it of.'

/** News must neither move the train nor replace the value under test. */
function mayBringNews(world: World, { counterpart }: Trial): boolean {
  const isReplaced = counterpart.markerFields?.some((name) => world.fieldsGiven.has(name))
  return mayHurry(world) && !counterpart.stageMarker && !isReplaced
}

async function followsChanges({ counterpart }: Trial): Promise<boolean> {
  const { peer } = counterpart
  const withinMs = Math.min(peer.answerMs, peer.link.timeoutMs / 2)
  const marker = await counterpart.prepareMarker?.(withinMs)
  marker?.set()
  return Boolean(marker?.reactionMs && (await peer.next((frame) => marker.isActedOn(frame), withinMs)))
}

/** For packets that the standard neither demands to be taken nor to be dropped. */
export async function observeEitherReaction(world: World): Promise<void> {
  const trial = currentTrial(world)
  const { counterpart } = trial
  if (mayBringNews(world, trial) && (await followsChanges(trial))) return world.observe(FOLLOWED)
  const alive = await frameAfterTimeout(trial, (frame) => counterpart.showsLinkUp(frame))
  world.observe(alive ? 'The device kept the link.' : 'The device dropped the packets.')
}

/** The device takes the packets of the trial: it follows changes in them, or else the link outlives the timeout. */
export async function expectTaken(world: World): Promise<void> {
  const trial = currentTrial(world)
  const { counterpart } = trial
  if (!mayBringNews(world, trial)) return expectLinkHolds(trial)
  if (await followsChanges(trial)) return world.observe(FOLLOWED)
  // The changes are no part of the stimulus, so nothing is held against a device that has had them.
  const cause = 'the device showed no change in the packets, so only its timeout can show whether it takes them'
  if (!(await frameAfterTimeout(trial, (frame) => counterpart.showsLinkUp(frame)))) repeatSlowly(world, cause)
  await expectLinkHolds(trial).catch((error: unknown) => {
    if (error instanceof CheckFailed) repeatSlowly(world, cause)
    throw error
  })
}

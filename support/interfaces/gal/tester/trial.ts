import { messageOf, required } from '../../../common/errors'
import { summarisePacket } from '../messages/decode'
import { check, type Deviation, fail, inconclusive } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import { type Counterpart, counterpartOf, type Marker } from './counterpart'
import { needVisibleTimeout } from './old-echo'
import type { GalFrame, GalPeer, Tamper } from './peer'

const ECHO_ATTEMPTS = 3
const LAST_USE = "the device's last use of the link, after our last packet"

/** A stretch in which the suite sends something unusual, or nothing, on a link that was working. */
export interface Trial {
  counterpart: Counterpart
  /** When our last ordinary packet left. */
  sinceMs: number
  marker?: Marker
  /** It changes only which packets come, and when. So the device has no value to object to by deregistering. */
  usualValues?: boolean
  /** The reading of the standard on which a device may treat these packets otherwise, so that it only earns a warning. */
  interpretation?: string
  /** Its packets are numbered as usual, so the device's echo tells them from the legal ones. */
  showsInEcho?: boolean
  /** The link has come through it, so the device is known to be alive. */
  isOver?: boolean
}

const trialSlot = (): { trial?: Trial } => ({})

export function currentTrial(world: World): Trial {
  return required(world.once(trialSlot).trial, 'a step that sends something unusual')
}

export const isTrialOver = (world: World): boolean => Boolean(world.once(trialSlot).trial?.isOver)

/** From the next cycle on, every packet goes through `tamper`. */
export async function beginTrial(world: World, tamper?: Tamper, marker?: Marker): Promise<Trial> {
  const counterpart = await counterpartOf(world)
  const { peer } = counterpart
  const trial = { counterpart, marker, sinceMs: peer.lastSentMs }
  marker?.set()
  peer.tamper = tamper
  world.once(trialSlot).trial = trial
  world.timed = true
  return trial
}

/** A trial in which every packet that counts as received holds the usual values. */
export async function disturb(world: World, tamper: Tamper): Promise<void> {
  ;(await beginTrial(world, tamper)).usualValues = true
}

/** A trial whose packets also carry a change that would show if the device acted on them. */
export async function sendNothingBut(world: World, tamper: Tamper, when?: 'after an echoed packet'): Promise<void> {
  const counterpart = await counterpartOf(world)
  const { peer } = counterpart
  const marker = await counterpart.prepareMarker?.()
  if (!marker?.reactionMs && !(await peer.next((frame) => counterpart.showsLinkUp(frame))))
    inconclusive('the link stopped working before the packets under test were sent')
  if (when) await pauseUntilEchoed(peer)
  const trial = await beginTrial(
    world,
    counterpart.reopensUnasked ? untilJustBeforeTimeout(peer, tamper) : tamper,
    marker,
  )
  trial.showsInEcho = !when
}

/** A device may take only the newest packet of each cycle, so only its echo shows which one it had last. */
async function pauseUntilEchoed(peer: GalPeer): Promise<void> {
  for (let attempt = 0; attempt < ECHO_ATTEMPTS; attempt++) {
    peer.tamper = undefined
    const last = await peer.nextSent()
    peer.tamper = () => undefined
    const waitMs = peer.allowanceMs + peer.link.periodMs
    if (last && (await peer.next(({ header }) => header?.peerSequence === last.header?.sequence, waitMs))) return
  }
  inconclusive("the device does not echo the tester's last packet, so nothing shows that it arrived")
}

/** Then no packet can open a new link, and a device that counted them as received still outlives the timeout. */
function untilJustBeforeTimeout({ world, link, allowanceMs, periodMs, lastSentMs }: GalPeer, tamper: Tamper): Tamper {
  const sendingMs = link.timeoutMs - allowanceMs - periodMs
  const untilMs = sendingMs > 2 * allowanceMs ? lastSentMs + periodMs + sendingMs : Infinity
  return (packet) => (world.clock.nowMs() < untilMs ? tamper(packet) : undefined)
}

export function timedOutByMs({ counterpart: { peer }, sinceMs }: Trial): number {
  return sinceMs + peer.lostAfterMs
}

export async function letTimeOut(world: World): Promise<void> {
  await world.sleepUntil(timedOutByMs(await beginTrial(world, () => undefined)))
}

/** The first wanted packet after the link should have timed out. Where the device sends seldom, it waits longer. */
export async function frameAfterTimeout(
  trial: Trial,
  wanted: (frame: GalFrame) => boolean,
): Promise<GalFrame | undefined> {
  const { counterpart } = trial
  const { peer } = counterpart
  const deadlineMs = timedOutByMs(trial)
  const waitUntil = (atMs: number): Promise<GalFrame | undefined> =>
    peer.next(wanted, atMs - peer.world.clock.nowMs(), deadlineMs + 1)
  const found = await waitUntil(deadlineMs + peer.quietMs)
  // The device's silence would then be our doing.
  if (!found && (peer.gaveUpAtMs ?? Infinity) < deadlineMs - 2 * peer.allowanceMs)
    inconclusive(`the tester's safety layer gave the connection up: ${peer.carrier.problem}`)
  const last = peer.received.findLast((frame) => counterpart.showsLinkUp(frame))
  const wentOnSending = peer.received.some(({ atMs }) => atMs > deadlineMs)
  const stoppedEarly = last && !counterpart.isCyclic(last) && last.atMs < deadlineMs - 2 * peer.allowanceMs
  return found ?? (wentOnSending || stoppedEarly ? waitUntil(deadlineMs + peer.link.timeoutMs) : undefined)
}

function sinceLastGood({ sinceMs }: Trial, frame: GalFrame): string {
  return `a ${summarisePacket(frame)} ${Math.round(frame.atMs - sinceMs)} ms after the last valid packet`
}

/** The device neither acts on the trial's packets nor lets them keep the link alive. */
export async function expectDiscarded(trial: Trial): Promise<void> {
  const { counterpart, marker, sinceMs } = trial
  const { peer } = counterpart
  const { world } = peer
  const isActedOn = (frame: GalFrame): unknown => marker?.isActedOn(frame) || counterpart.answersRequest?.(frame)
  const acted = await peer.next(isActedOn, timedOutByMs(trial) - world.clock.nowMs())
  const offending = offendingPacket(trial)
  if (acted) {
    const observed = `it acted on them: see its ${summarisePacket(acted)} in frame ${acted.number}`
    fail({ expected: 'the packets are discarded', observed, ...offending })
  }
  const alive = await frameAfterTimeout(trial, (frame) => counterpart.showsLinkUp(frame))
  if (alive) {
    if (counterpart.mayKeepEcho) await needVisibleTimeout(peer, (each) => counterpart.showsLinkUp(each), peer.quietMs)
    const expected = `the packets count as not received, so the link ends within ${(timedOutByMs(trial) - sinceMs) | 0} ms`
    const observed = `${sinceLastGood(trial, alive)} (frame ${alive.number})`
    if (await outlivesSilence(counterpart))
      inconclusive('the device keeps a silent link beyond its timeout too, so the link shows nothing about the packets')
    fail({ expected, observed, ...offending })
  }
  const ending = peer.receivedSince(sinceMs).findLast((frame) => counterpart.endsLink?.(frame))
  if (ending && ending.atMs > timedOutByMs(trial)) {
    const expected = 'no more application messages once the link has timed out'
    world.warn({ expected, observed: sinceLastGood(trial, ending), frame: ending, interpretation: 'discarding' })
  }
  const lastMs = (peer.received.findLast((frame) => counterpart.showsLinkUp(frame))?.atMs ?? sinceMs) - sinceMs
  const latestMs = peer.link.timeoutMs + peer.noticingMs
  if (lastMs > latestMs) world.checkTiming({ what: LAST_USE, latestMs, observedMs: lastMs }, offending)
  const early = ending || lastMs < peer.link.timeoutMs - peer.allowanceMs
  if (early) world.endedLinkEarly = true
  world.observe(
    early ? 'The device ended the link before its timeout.' : 'The device dropped the packets and timed out.',
  )
}

/** A timeout that is too long looks like packets that were taken, but breaks another clause. A new link tells which. */
async function outlivesSilence(counterpart: Counterpart): Promise<boolean> {
  const { world } = counterpart.peer
  if (await establishAgain(world).catch(messageOf)) return false
  const silence = await beginTrial(world, () => undefined)
  const waitMs = timedOutByMs(silence) + counterpart.peer.quietMs - world.clock.nowMs()
  const frame = await counterpart.peer.next((each) => counterpart.showsLinkUp(each), waitMs, timedOutByMs(silence) + 1)
  return frame !== undefined
}

/** The first packet of the trial, with the bytes that the decoder objects to. */
function offendingPacket({ counterpart: { peer }, sinceMs, interpretation }: Trial): Partial<Deviation> {
  const frame = peer.sent.find(({ atMs }) => atMs > sinceMs)
  return { frame, bytes: frame?.findings[0], interpretation }
}

/** The link outlives the timeout, which only packets that counted as received can bring about. */
export async function expectLinkHolds(trial: Trial): Promise<void> {
  const { counterpart, sinceMs, interpretation } = trial
  const { peer } = counterpart
  const deadlineMs = timedOutByMs(trial)
  const isUp = (frame: GalFrame): boolean => counterpart.showsLinkUp(frame)
  const alive = await peer.next(isUp, deadlineMs + peer.link.timeoutMs - peer.world.clock.nowMs(), deadlineMs)
  const expected = `the link still up after ${Math.round(deadlineMs - sinceMs)} ms, past the timeout`
  if (!alive) {
    const frame = peer.receivedSince(sinceMs).find((each) => counterpart.endsLink?.(each))
    const refusal = frame && { expected, observed: sinceLastGood(trial, frame), frame }
    if (refusal && trial.usualValues) fail({ ...refusal, interpretation })
    if (refusal) return peer.world.warn({ ...refusal, interpretation: 'legal-but-refused' })
    const last = peer.received.findLast(isUp)
    const observed = last
      ? `it last showed the link up after ${Math.round(last.atMs - sinceMs)} ms`
      : `it did not come up in the ${Math.round(peer.world.clock.nowMs() - sinceMs)} ms that the suite watched`
    fail({ expected, observed, ...offendingPacket(trial) })
  }
  // Where a link needs no registration, a device that lost it for a while shows that only by a pause.
  const frames = peer.receivedSince(sinceMs).filter(isUp)
  const longestPauseMs = peer.quietMs + peer.periodMs
  frames.forEach((frame, index) => {
    const pauseMs = Math.round((frames[index + 1]?.atMs ?? frame.atMs) - frame.atMs)
    const observed = `a pause of ${pauseMs} ms after frame ${frame.number}`
    if (pauseMs > longestPauseMs && counterpart.isCyclic(frame))
      fail({ expected: 'the link up throughout', observed, frame, interpretation })
  })
  if (counterpart.reopensUnasked) expectNoneIgnored(trial, frames)
}

/** The change that only the trial's packets carry shows in what the device sends. */
export async function expectActedOn({ counterpart, marker, sinceMs, interpretation }: Trial): Promise<void> {
  const { peer } = counterpart
  if (!marker) return peer.world.observe('This device repeats nothing that it is told, so only the link was judged.')
  const acted = await peer.next((frame) => marker.isActedOn(frame), peer.answerMs, sinceMs)
  const observed = `no sign of it in ${Math.round(peer.world.clock.nowMs() - sinceMs)} ms`
  check(acted, {
    expected: 'the device acts on what the packets say',
    observed,
    frame: peer.sent.at(-1),
    interpretation,
  })
}

/** A device that reopens a lost link at once leaves no pause, but its echo stood still until the timeout. */
function expectNoneIgnored({ counterpart: { peer }, interpretation }: Trial, frames: GalFrame[]): void {
  const limitMs = Math.max(peer.link.timeoutMs / 2, peer.allowanceMs + peer.realignmentMs + 2 * peer.periodMs)
  for (const frame of frames) {
    const echoed = frame.header?.peerSequence ?? Infinity
    const ignored = peer.sent.find(({ header }) => (header?.sequence ?? 0) > echoed)
    const lateMs = Math.round(frame.atMs - (ignored?.atMs ?? Infinity))
    const observed = `frame ${ignored?.number} and all after it still not echoed after ${lateMs} ms`
    check(lateMs <= limitMs, { expected: 'our packets count as received', observed, frame, interpretation })
  }
}

function usingLink(counterpart: Counterpart): (frame: GalFrame) => boolean {
  return (frame) => counterpart.showsLinkUp(frame) || Boolean(counterpart.endsLink?.(frame))
}

/** With the suite silent, the device gives the link up within these times, as far as its cycles let that be seen. */
export async function expectLostAfter(trial: Trial, leastMs: number, mostMs = leastMs): Promise<void> {
  const { counterpart, sinceMs } = trial
  const { peer } = counterpart
  const usesLink = usingLink(counterpart)
  const late = await frameAfterTimeout(trial, usesLink)
  // Watching on gives the report the true figure instead of "too late".
  if (late) await peer.world.sleep(mostMs)
  if (late && counterpart.mayKeepEcho) await needVisibleTimeout(peer, usesLink, peer.quietMs)
  const last = peer.received.findLast(usesLink)
  const earliestMs = last && counterpart.isCyclic(last) ? leastMs - peer.noticingMs : undefined
  const limit = { earliestMs, latestMs: mostMs + peer.noticingMs }
  peer.world.checkTiming({ what: LAST_USE, ...limit, observedMs: last && last.atMs - sinceMs }, { frame: last })
}

/** Ends the trial, lets any old connection time out, and sets the link up anew. Gives what stood in the way. */
export async function establishAgain(world: World): Promise<string | undefined> {
  const counterpart = await counterpartOf(world)
  const { peer } = counterpart
  // A VOBC that has lost its link is not quiet: it calls again.
  const usesLink = peer.side === 'vobc' ? ({ messages }: GalFrame) => messages.length > 0 : usingLink(counterpart)
  const stillUp = peer.receivedSince(world.clock.nowMs() - peer.quietMs).some(usesLink)
  if (stillUp) await letTimeOut(world)
  peer.tamper = undefined
  if ((await establishForCertain(counterpart)) === undefined) return undefined
  // The standard does not say how soon a device takes a peer back, so it gets a second chance after a rest.
  await letTimeOut(world)
  peer.tamper = undefined
  return establishForCertain(counterpart)
}

/** A device may echo packets that it then drops. Where only the echo shows the link, it has to outlast the timeout. */
async function establishForCertain(counterpart: Counterpart): Promise<string | undefined> {
  const { peer } = counterpart
  const problem = await counterpart.establish()
  if (problem || !counterpart.mayKeepEcho) return problem
  const untilMs = peer.world.clock.nowMs() + peer.lostAfterMs
  const lasted = await peer.next((frame) => counterpart.showsLinkUp(frame), peer.lostAfterMs + peer.answerMs, untilMs)
  return lasted ? undefined : 'the device echoed our packets, but the link did not outlast its timeout'
}

import type { GalLinkSettings } from '../../bench/profile/gal-link'
import { messageOf } from '../../common/errors'
import { type SafetyLayer, type Threat, THREATS, waysideAddresses } from '../../link/transport'
import { summarisePacket } from '../../wire/gal/decode'
import { ALE_TYPE, ALE_TYPE_AT } from '../../wire/rssp-2/ale'
import { check, CheckFailed, inconclusive, notApplicable, notRun } from '../outcome'
import type { World } from '../world'
import { counterpartOf } from './counterpart'
import type { GalPeer } from './peer'
import { beginTrial, currentTrial, expectDiscarded, quietMs, sendNothingBut, timedOutByMs } from './trial'

const LAYER_NAMES: Record<SafetyLayer, string> = { 'rssp-1': 'RSSP-I', 'rssp-2': 'RSSP-II' }

/** The profile's settings for the link under test. */
export function linkUnderTest({ profile, suite }: World): GalLinkSettings {
  return profile.links[suite.interface as 'vobc-zc'] as GalLinkSettings
}

export function needLayer(world: World, name: string): void {
  if (!Object.values(LAYER_NAMES).includes(name)) throw new Error(`unknown safety layer "${name}"`)
  const { safety } = linkUnderTest(world)
  if (!safety) notRun('the profile declares no safety layer for this link')
  if (LAYER_NAMES[safety.layer] !== name) notApplicable(`the link uses ${LAYER_NAMES[safety.layer]}`)
}

export function injectThreat(world: World, name: string): Promise<void> {
  if (!THREATS.includes(name as Threat)) throw new Error(`unknown threat "${name}"`)
  return sendNothingBut(world, (packet) => ({ ...packet, threat: name as Threat }))
}

/** The amendment took out the sentence on the threats. What is left for them is the clause on the protocol. */
export async function expectThreatWardedOff(world: World): Promise<void> {
  try {
    await expectDiscarded(currentTrial(world))
  } catch (error) {
    if (error instanceof CheckFailed && world.profile.edition === 2018)
      error.deviation.requirement = world.requirements.find((id) => id.endsWith('.threats'))
    throw error
  }
}

function releaseByDevice({ releasedAtMs, gaveUpAtMs, carrier }: GalPeer): number | undefined {
  if ((gaveUpAtMs ?? Infinity) < (releasedAtMs ?? Infinity))
    inconclusive(`the tester's safety layer gave the connection up first: ${carrier.problem}`)
  return releasedAtMs
}

export async function expectReleasedAfterTimeout(world: World): Promise<void> {
  const trial = currentTrial(world)
  const { peer } = trial.counterpart
  const latestMs = timedOutByMs(trial) - trial.sinceMs + world.profile.responseTimeMs
  await world.poll(async () => peer.releasedAtMs ?? peer.gaveUpAtMs, trial.sinceMs + latestMs - world.clock.nowMs())
  const releasedAtMs = releaseByDevice(peer)
  const observedMs = releasedAtMs === undefined ? undefined : releasedAtMs - trial.sinceMs
  world.checkTiming({
    what: 'the release of the connection, after our last packet',
    latestMs: Math.round(latestMs),
    observedMs,
  })
}

export async function expectLeftForGood(world: World): Promise<void> {
  const { peer } = await counterpartOf(world)
  const { clock, profile } = world
  const hasGoneQuiet = async (): Promise<boolean> => peer.receivedSince(clock.nowMs() - quietMs(peer)).length === 0
  await world.poll(hasGoneQuiet, peer.answerMs + peer.link.timeoutMs)
  // A VOBC that still waits for something of ours now has to leave by its timeout.
  const goneByMs = timedOutByMs(await beginTrial(world, () => undefined)) + profile.responseTimeMs
  await world.sleepUntil(goneByMs)
  const frame = await peer.next(() => true, profile.vobc.callTimeMs)
  check(!frame, { expected: 'no more packets', observed: frame ? `a ${summarisePacket(frame)}` : '', frame })
  if (peer.link.safety?.layer !== 'rssp-2') return
  const last = peer.carrier.lastReceived
  const expected = 'the connection closed, and no new one'
  check(!last || last.atMs < goneByMs, { expected, observed: 'further safety frames', frame: last })
  check(releaseByDevice(peer) !== undefined, { expected, observed: 'the connection still open' })
}

/** Opens TCP on every network as a VOBC would, and then leaves the first word to the wayside. */
export async function expectWaysideWaitsForCall(world: World): Promise<void> {
  const { peer } = await counterpartOf(world)
  let first: Buffer | undefined
  const streams = []
  for (const [, address] of waysideAddresses(peer.link)) {
    const stream = await world.environment.network.connect(address).catch((error) => inconclusive(messageOf(error)))
    stream.read({ onData: (bytes) => (first ??= bytes), onClose: () => {} })
    streams.push(stream)
  }
  await world.sleep(2 * quietMs(peer))
  streams.forEach((stream) => stream.close())
  // Only a CR opens a connection: a DI, say, merely sends the silent caller away.
  check(first?.[ALE_TYPE_AT] !== ALE_TYPE.CR, {
    expected: 'no connection request from the wayside',
    observed: `a CR (${first?.subarray(0, 32).toString('hex')})`,
  })
}

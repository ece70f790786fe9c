import { messageOf } from '../../common/errors'
import { type SafetyLayer, type Threat, THREATS, waysideAddresses } from '../../link/transport'
import type { GalLinkSettings } from '../../bench/profile/gal-link'
import { check, CheckFailed, inconclusive, notApplicable, notRun } from '../outcome'
import type { World } from '../world'
import { counterpartOf } from './counterpart'
import { currentTrial, expectDiscarded, quietMs, sendNothingBut, timedOutByMs } from './trial'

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

export async function expectReleasedAfterTimeout(world: World): Promise<void> {
  const trial = currentTrial(world)
  const { peer } = trial.counterpart
  const latestMs = timedOutByMs(trial) - trial.sinceMs + world.profile.responseTimeMs
  await world.poll(async () => peer.releasedAtMs ?? peer.gaveUpAtMs, trial.sinceMs + latestMs - world.clock.nowMs())
  if ((peer.gaveUpAtMs ?? Infinity) < (peer.releasedAtMs ?? Infinity))
    inconclusive(`the tester's safety layer gave the connection up first: ${peer.carrier.problem}`)
  const observedMs = peer.releasedAtMs === undefined ? undefined : peer.releasedAtMs - trial.sinceMs
  world.checkTiming({
    what: 'the release of the connection, after our last packet',
    latestMs: Math.round(latestMs),
    observedMs,
  })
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
  check(first?.[7] !== 1, {
    expected: 'no connection request from the wayside',
    observed: `a CR (${first?.subarray(0, 32).toString('hex')})`,
  })
}

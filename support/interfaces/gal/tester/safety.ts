import type { GalLinkSettings } from '../settings/link'
import { messageOf } from '../../../common/errors'
import { hex } from '../../../common/text'
import { machinesOf } from '../link/machines'
import { type Endpoint, formatEndpoint } from '../../../link/network'
import { callingFrom, restBetweenCallsMs } from '../link/rssp-2/caller'
import {
  type Machine,
  type NetworkName,
  type SafetyLayer,
  type Threat,
  THREATS,
  waysideAddresses,
} from '../link/transport'
import { summarisePacket } from '../messages/decode'
import { ALE_TYPE, ALE_TYPE_AT } from '../messages/rssp-2/ale'
import { check, CheckFailed, inconclusive, notApplicable, notRun } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import { counterpartOf } from './counterpart'
import type { GalPeer } from './peer'
import { beginTrial, currentTrial, expectDiscarded, quietMs, sendNothingBut, timedOutByMs } from './trial'

const LAYER_NAMES: Record<SafetyLayer, string> = { 'rssp-1': 'RSSP-I', 'rssp-2': 'RSSP-II' }
const NO_BYTES = Buffer.alloc(0)
const CR_SHOWN_BYTES = 32
const SILENT_CALL_MS = 2000
/** How long a socket may linger after it was closed. */
const CLOSING_MS = 1000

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

interface SilentCall {
  machine: Machine
  first?: Buffer
  /** Why the wayside had no chance to speak on it. */
  turnedAway?: string
}

/** Opens TCP on every network as the train would, and then leaves the first word to the wayside. */
async function callInSilence(world: World, link: GalLinkSettings): Promise<SilentCall[]> {
  const { clock, environment, profile, train } = world
  const chanceMs = 2 * link.periodMs + profile.toleranceMs
  const call = async (machine: Machine, network: NetworkName, address: Endpoint): Promise<SilentCall> => {
    const local = callingFrom({ transport: link, vobcId: train.id }, network)
    const stream = await environment.network.connect(address, local).catch(messageOf)
    if (typeof stream === 'string') return { machine, turnedAway: stream }
    const result: SilentCall = { machine }
    const sinceMs = clock.nowMs()
    const onClose = (): void => {
      const lastedMs = Math.round(clock.nowMs() - sinceMs)
      if (lastedMs < chanceMs)
        result.turnedAway = `${formatEndpoint(address)} closed the connection from ${stream.local.host} after ${lastedMs} ms`
    }
    stream.read({
      onData: (bytes) => (result.first = Buffer.concat([result.first ?? NO_BYTES, bytes]).subarray(0, CR_SHOWN_BYTES)),
      onClose,
    })
    await world.sleep(Math.max(SILENT_CALL_MS, 3 * chanceMs))
    stream.close()
    return result
  }
  // The train's connections before and after need the same rest as between any two.
  const restMs = CLOSING_MS + restBetweenCallsMs(link)
  await world.sleep(restMs)
  const calls = await Promise.all(
    machinesOf(link).flatMap(([machine, addresses]) =>
      waysideAddresses(addresses).map(([network, address]) => call(machine, network, address)),
    ),
  )
  await world.sleep(restMs)
  return calls
}

/** It comes before the train's own connection, since a wayside may take only one from each address. */
export async function expectWaysideWaitsForCall(world: World): Promise<void> {
  const link = linkUnderTest(world)
  const calls = await callInSilence(world, link)
  // Only a CR opens a connection: a DI, say, merely sends the silent caller away.
  const request = calls.find(({ first }) => first?.[ALE_TYPE_AT] === ALE_TYPE.CR)?.first
  check(!request, {
    expected: 'no connection request from the wayside',
    observed: `a CR (${request?.toString('hex')})`,
  })
  const inCharge = link.standby ? await findMachineInCharge(world) : 'main'
  const cause = calls.find(({ machine, turnedAway }) => machine === inCharge && turnedAway)?.turnedAway
  if (cause) inconclusive(`${cause}, which shows nothing: check the host of ${hex(world.train.id, 4)} in vobcAddresses`)
}

async function findMachineInCharge(world: World): Promise<Machine> {
  const counterpart = await counterpartOf(world)
  const problem = await counterpart.establish()
  if (problem) inconclusive(`no machine of the device takes the link: ${problem}`)
  return counterpart.peer.machine ?? 'main'
}

import type { GalLinkSettings } from '../settings/link'
import { linkIn } from '../../../bench/profile/profile'
import { messageOf } from '../../../common/errors'
import { hex } from '../../../common/text'
import { machinesOf } from '../link/machines'
import { type Endpoint, formatEndpoint } from '../../../link/network'
import { callingFrom, restBetweenCallsMs } from '../link/rssp-2/caller'
import { type Machine, type NetworkName, waysideAddresses } from '../link/transport'
import { expectNone } from '../../../vocabulary/watch'
import { ALE_TYPE, ALE_TYPE_AT } from '../messages/rssp-2/ale'
import { check, inconclusive } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import { counterpartOf } from './counterpart'
import type { GalPeer } from './peer'
import { beginTrial, timedOutByMs } from './trial'

const NO_BYTES = Buffer.alloc(0)
const CR_SHOWN_BYTES = 32
const SILENT_CALL_MS = 2000
/** How long a socket may linger after it was closed. */
const CLOSING_MS = 1000

/** The profile's settings for the link under test. */
export function linkUnderTest({ profile, suite }: World): GalLinkSettings {
  return linkIn(profile, suite.interface as 'vobc-zc')
}

export function releaseByDevice({ releasedAtMs, gaveUpAtMs, carrier }: GalPeer): number | undefined {
  if ((gaveUpAtMs ?? Infinity) < (releasedAtMs ?? Infinity))
    inconclusive(`the tester's safety layer gave the connection up first: ${carrier.problem}`)
  return releasedAtMs
}

export async function expectLeftForGood(world: World): Promise<void> {
  const { peer } = await counterpartOf(world)
  const { clock, profile } = world
  const hasGoneQuiet = async (): Promise<boolean> => peer.receivedSince(clock.nowMs() - peer.quietMs).length === 0
  await world.poll(hasGoneQuiet, peer.answerMs + peer.link.timeoutMs)
  // A VOBC that still waits for something of ours now has to leave by its timeout.
  const goneByMs = timedOutByMs(await beginTrial(world, () => undefined)) + profile.responseTimeMs
  await world.sleepUntil(goneByMs)
  await expectNone(peer, 'no more packets', () => true, profile.vobc.callTimeMs)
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
export async function callInSilence(world: World): Promise<SilentCall[]> {
  const link = linkUnderTest(world)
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

/** The calls come before the train's own connection, since a wayside may take only one from each address. */
export async function countRequests(world: World): Promise<number> {
  const link = linkUnderTest(world)
  const calls = await world.once(callInSilence)
  // Only a CR opens a connection: a DI, say, merely sends the silent caller away.
  const requests = calls.filter(({ first }) => first?.[ALE_TYPE_AT] === ALE_TYPE.CR)
  for (const { first } of requests) world.observe(`The wayside sent a CR: ${first?.toString('hex')}.`)
  if (requests.length > 0) return requests.length
  const inCharge = link.standby ? await findMachineInCharge(world) : 'main'
  const cause = calls.find(({ machine, turnedAway }) => machine === inCharge && turnedAway)?.turnedAway
  if (cause) inconclusive(`${cause}, which shows nothing: check the host of ${hex(world.train.id, 4)} in vobcAddresses`)
  return 0
}

async function findMachineInCharge(world: World): Promise<Machine> {
  const counterpart = await counterpartOf(world)
  const problem = await counterpart.establish()
  if (problem) inconclusive(`no machine of the device takes the link: ${problem}`)
  return counterpart.peer.machine ?? 'main'
}

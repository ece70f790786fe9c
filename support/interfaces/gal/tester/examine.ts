import { hex } from '../../../common/text'
import { formatEndpoint } from '../../../link/network'
import { describeFinding } from '../../../report/result'
import { HEADER_BYTES, PROTOCOL_VERSION } from '../messages/tables'
import { ok, problem, remark, type Sighting } from '../../../tester/checkup'
import type { World } from '../../../tester/world'
import { type Counterpart, counterpartOf } from './counterpart'
import { keyOf, misfitOfForm, misfitOfValues } from './misfit'
import type { GalFrame, GalPeer } from './peer'

const CYCLES_WATCHED = 10
/** Beyond the longest timeout that any chapter allows. */
const LEAST_SILENCE_MS = 12_000
const LONGEST_HOLD_OFF_MS = 120_000

/** What `doctor` tries on a link of T/CAMET 04011.2 whose device answers. */
export async function* examineGalLink(world: World): AsyncIterable<Sighting> {
  const counterpart = await counterpartOf(world)
  const { peer } = counterpart
  const { link } = peer
  const cause = await counterpart.establish()
  yield ok('network', `packets pass on ${formatEndpoint(link.address)}`)
  if (link.addressB && !cause) yield* examineNetworks(peer)
  yield ok('safety', link.safety ? `${link.safety.layer} comes up` : 'none: bare UDP')

  const frame = peer.received.at(-1)
  const misfit = frame && (misfitOfForm(peer, frame) ?? misfitOfValues(peer, frame))
  if (misfit) return yield { ...misfit, state: 'problem' }
  const saw = `${HEADER_BYTES} bytes from ${hex(peer.deviceId, 4)}, data version ${hex(link.dataVersion, 4)}, protocol version ${PROTOCOL_VERSION}`
  if (frame) yield ok('header', saw)

  if (cause) return yield problem('registration', cause, ...keysForRegistering(peer))
  await world.sleep(CYCLES_WATCHED * link.periodMs)
  yield ok('registration', `the link with ${hex(peer.ownId, 4)} works`)
  const broken = world.findings.filter(({ source }) => source === 'monitor').map(describeFinding)
  const habits = [...world.habits].flatMap(([habit, holds]) => (holds ? habit : []))
  for (const each of [...habits, ...broken]) yield remark('registration', each)

  const period = examinePeriod(peer)
  yield period
  if (period.state === 'problem') return
  const timeout = await examineTimeout(counterpart)
  yield timeout
  if (timeout.state === 'ok') yield await examineReturn(counterpart)
}

function keysForRegistering({ side, world }: GalPeer): string[] {
  return side === 'vobc'
    ? [`trains.${world.lane.trainIndex}.places.start`, 'rack', 'responseTime']
    : ['vobc.callTime', 'rack']
}

async function* examineNetworks(peer: GalPeer): AsyncIterable<Sighting> {
  const { world, carrier } = peer
  for (const [network, cut, key] of [
    ['A', 'B', 'address'],
    ['B', 'A', 'addressB'],
  ] as const) {
    const sinceMs = world.clock.nowMs()
    carrier.interference.cut = cut
    const echoesNewPacket = (frame: GalFrame): boolean => (peer.echoedBy(frame)?.atMs ?? 0) > sinceMs
    const works = await peer.next(echoesNewPacket, peer.quietMs)
    carrier.interference.cut = undefined
    await peer.next(echoesNewPacket)
    yield works
      ? ok('network', `network ${network} works alone`)
      : problem('network', `no answer on network ${network} alone`, keyOf(peer, key))
  }
}

function examinePeriod(peer: GalPeer): Sighting {
  const declaredMs = peer.link.periodMs
  const givenMs = peer.received.at(-1)?.header?.periodMs
  if (givenMs === declaredMs) return ok('period', `${givenMs} ms, as declared`)
  const saw = `the device gives ${givenMs} ms in its header, not ${declaredMs} ms`
  return problem('period', saw, keyOf(peer, 'period'))
}

async function examineTimeout(counterpart: Counterpart): Promise<Sighting> {
  const { peer } = counterpart
  const { world, link, allowanceMs } = peer
  const usesLink = (frame: GalFrame): boolean => counterpart.showsLinkUp(frame)
  const sinceMs = peer.lastSentMs
  const watchedMs = Math.max(LEAST_SILENCE_MS, 2 * link.timeoutMs)
  peer.tamper = () => undefined
  const key = keyOf(peer, 'timeout')
  while (await peer.next(usesLink, peer.quietMs)) {
    if (world.clock.nowMs() < sinceMs + watchedMs) continue
    const saw = `the device still used the link after ${watchedMs} ms of silence; the profile says ${link.timeoutMs} ms`
    // Such a VOBC may call anew with the echo of a link that it has given up.
    return (counterpart.mayKeepEcho ? remark : problem)('timeout', saw, key)
  }
  const last = peer.received.findLast(usesLink)
  if (!last || !counterpart.isCyclic(last))
    return remark('timeout', 'the device sends too seldom to show when it gives a link up')
  const measuredMs = Math.round(last.atMs - sinceMs)
  const saw = `the link ended after ${measuredMs} ms of silence; the profile says ${link.timeoutMs} ms`
  const fits = Math.abs(measuredMs - link.timeoutMs) <= allowanceMs
  return fits ? ok('timeout', saw) : problem('timeout', saw, key)
}

async function examineReturn(counterpart: Counterpart): Promise<Sighting> {
  const { peer } = counterpart
  const { clock } = peer.world
  const lostMs = clock.nowMs() - peer.quietMs
  peer.tamper = undefined
  if (!(await counterpart.establish())) return ok('timeout', 'a new link came up afterwards')
  const key = peer.side === 'vobc' ? keyOf(peer, 'holdOff') : 'vobc.callTime'
  let cause: string | undefined
  do cause = await counterpart.establish()
  while (cause && clock.nowMs() < lostMs + LONGEST_HOLD_OFF_MS)
  const waitedS = Math.ceil((clock.nowMs() - lostMs) / 1000)
  const saw = cause
    ? `no new link came up in the ${waitedS} s after it was lost: ${cause}`
    : `a new link came up only ${waitedS} s after it was lost: declare that wait`
  return problem('timeout', saw, key)
}

import { ntpPortOf } from '../../settings'
import { type Endpoint, formatEndpoint, localEndpointFor } from '../../../../link/network'
import { findMessage } from '../../../gal/messages/decode'
import { HEARTBEAT, localMsOf } from '../../messages/from-ats'
import {
  decodeNtp,
  encodeNtp,
  epochMsOf,
  LEAP_UNSYNCHRONISED,
  NTP_MODE,
  type NtpPacket,
  ntpTimestamp,
} from '../../messages/ntp'
import type { GalPeer } from '../../../gal/tester/peer'
import { check, inconclusive, notRun } from '../../../../tester/outcome'

const HALF_HOUR_MS = 1_800_000
const WIDEST_ZONE_GAP_MS = 52 * HALF_HOUR_MS
/** The bench's clock and the ATS's need not be synchronised any better than this. */
const CLOCKS_APART_MS = 300_000
const WATCH_MS = 6000
const HIGHEST_STRATUM = 15
/** The second pause is NTP's usual shortest poll. */
const BACK_OFF_MS = [8000, 64_000]
const REFUSALS = ['RATE', 'DENY', 'RSTR']

/** How far the next heartbeat is ahead of the tester's local time, in ms. */
async function readClock(peer: GalPeer): Promise<number> {
  const { clock, profile } = peer.world
  const frame = await peer.next((each) => findMessage(each, HEARTBEAT), peer.link.timeoutMs)
  const heartbeat = frame && findMessage(frame, HEARTBEAT)
  if (!heartbeat) return inconclusive(`the ATS sent no heartbeat in ${peer.link.timeoutMs} ms`)
  return Math.round(localMsOf(heartbeat) - clock.epochMs(frame.atMs) - profile.ats.utcOffsetMs)
}

/** The heartbeat counts whole seconds. */
const readingErrorMs = (peer: GalPeer): number => 1000 + peer.allowanceMs

/** What the heartbeat's clock gains on the tester's while it is watched. */
export async function clockGainMs(peer: GalPeer): Promise<number> {
  const first = await readClock(peer)
  await peer.world.sleep(Math.max(WATCH_MS, 2 * readingErrorMs(peer)))
  peer.world.timed = true
  return (await readClock(peer)) - first
}

/** Clocks that are set apart say nothing of the time zone, unless they differ by whole half hours. */
export async function zoneErrorMs(peer: GalPeer): Promise<number> {
  const aheadMs = await readClock(peer)
  const zoneMs = Math.round(aheadMs / HALF_HOUR_MS) * HALF_HOUR_MS
  const observed = `a heartbeat ${Math.round(Math.abs(aheadMs) / 1000)} s ${aheadMs > 0 ? 'ahead of' : 'behind'} the tester's local time`
  peer.world.observe(`The ATS sent ${observed}.`)
  if (Math.abs(aheadMs) <= CLOCKS_APART_MS) return 0
  if (Math.abs(aheadMs) <= WIDEST_ZONE_GAP_MS && Math.abs(aheadMs - zoneMs) <= CLOCKS_APART_MS / 5) return zoneMs
  return inconclusive(`${observed}: set both clocks, or correct the profile's utcOffset`)
}

interface NtpAnswer {
  packet?: NtpPacket
  atMs: number
  /** The transmit times of the requests that it may be for. */
  asked: Buffer[]
}

/** From the train's own host, as an ATS may serve only the trains that it knows. */
async function askTime({ world, link, ownId, answerMs }: GalPeer, server: Endpoint): Promise<NtpAnswer> {
  const { clock } = world
  const { host } = link.vobcAddresses?.find(({ id }) => id === ownId)?.address ?? localEndpointFor(server)
  const asked: Buffer[] = []
  let answer: NtpAnswer | undefined
  const socket = await world.environment.network.bind({ host, port: 0 }, (bytes, from) => {
    if (from.port === server.port) answer ??= { packet: decodeNtp(bytes), atMs: clock.nowMs(), asked }
  })
  for (const version of [4, 3]) {
    const transmit = ntpTimestamp(clock.epochMs())
    asked.push(transmit)
    socket.send(encodeNtp({ version, mode: NTP_MODE.client, transmit }), server)
    if (await world.until(() => answer, answerMs)) break
  }
  socket.close()
  const observed = `none to versions 4 and 3, in ${answerMs} ms each`
  check(answer, { expected: `an NTP answer from UDP ${formatEndpoint(server)}`, observed })
  return answer
}

/** RFC 5905 7.4: an answer at stratum 0 carries no time, but a code that says why. */
const kissCodeOf = ({ packet }: NtpAnswer): string | undefined =>
  packet?.stratum === 0 ? packet.referenceId.toString('latin1') : undefined

export async function expectNtpService(peer: GalPeer): Promise<void> {
  const { world, link } = peer
  const { clock, profile } = world
  const port = ntpPortOf(profile.ats, link.address.port) ?? notRun('the profile gives no "ntpPort" for the ATS')
  const server = { host: link.address.host, port }
  let answer = await askTime(peer, server)
  for (const pauseMs of BACK_OFF_MS) {
    if (kissCodeOf(answer) !== 'RATE') break
    world.observe('The NTP service asked the suite to slow down.')
    await world.sleep(pauseMs)
    answer = await askTime(peer, server)
  }
  const { packet, atMs, asked } = answer
  const expected = "an NTP server's answer, with our transmit time as its origin and a time of its own"
  check(packet, { expected, observed: 'a packet that is too short' })
  check(packet.mode === NTP_MODE.server, { expected, observed: `mode ${packet.mode}` })
  const isOurs = asked.some((transmit) => transmit.equals(packet.origin))
  check(isOurs, { expected, observed: `origin ${packet.origin.toString('hex')}` })
  const kissCode = kissCodeOf(answer)
  if (kissCode && REFUSALS.includes(kissCode))
    inconclusive(
      `the NTP service gives the suite no time, but the kiss code ${kissCode}: let it serve the train's address`,
    )
  world.observe(`The ATS answered in NTP version ${packet.version}, at stratum ${packet.stratum}.`)

  const interpretation = 'ntp-service'
  const isUnsynchronised =
    packet.leap === LEAP_UNSYNCHRONISED || packet.stratum === 0 || packet.stratum > HIGHEST_STRATUM
  if (isUnsynchronised) {
    const observed = `leap indicator ${packet.leap} at stratum ${packet.stratum}`
    world.warn({ expected: 'a time that a client will take', observed, interpretation })
  }
  if (packet.stratum === 0) return
  check(packet.transmit.some(Boolean), { expected, observed: 'a transmit time of 0' })
  const apartMs = Math.round(epochMsOf(packet.transmit) - clock.epochMs(atMs) - (await readClock(peer)))
  if (Math.abs(apartMs) <= readingErrorMs(peer)) return
  const apart = { expected: 'the same time by NTP as in the heartbeat', observed: `${apartMs} ms apart` }
  // A train may set its clock by either, and no time zone explains another date.
  check(isUnsynchronised || Math.abs(apartMs) <= WIDEST_ZONE_GAP_MS, apart)
  world.warn({ ...apart, interpretation })
}

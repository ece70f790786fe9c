import { hex } from '../../../common/text'
import { formatEndpoint } from '../../../link/network'
import { PROTOCOL_VERSION } from '../messages/tables'
import { type Obstacle, obstacle } from '../../../tester/checkup'
import { counterpartOf } from './counterpart'
import { listenNearby, tryOtherHeaders } from './experiments'
import { idKeys, keyOf, misfitOfForm, misfitOfValues } from './misfit'
import type { GalFrame, GalPeer } from './peer'

/** A safety layer needs a few cycles before it delivers anything. */
const START_UP_CYCLES = 5
/** Long enough for the slowest known stack to ask for realignment several times. */
const REFUSAL_CYCLES = 40
const refusalMs = ({ link, periodMs }: GalPeer): number => REFUSAL_CYCLES * Math.max(link.periodMs, periodMs)

/** Waits for a packet that is recognisably the device's, however faulty. Gives the likely cause when none comes. */
export async function probeGalDevice(
  peer: GalPeer,
  thorough: boolean,
  answerMs = peer.answerMs,
): Promise<Obstacle | undefined> {
  const { link, deviceId, ownId } = peer
  const limitMs = answerMs + START_UP_CYCLES * link.periodMs
  const isTheDevice = ({ header }: GalFrame): boolean =>
    header?.sourceId === deviceId || header?.destinationId === ownId
  const recognised = await peer.next(isTheDevice, limitMs, 0)
  if (recognised) return misfitOfForm(peer, recognised) ?? oneWayOnly(peer)
  if (peer.received[0]) return misreading(peer, peer.received[0])
  const beneath = await obstacleBeneath(peer, limitMs)
  return beneath ?? (thorough ? await obstacleByTrying(peer) : undefined) ?? silence(peer, limitMs)
}

function misreading(peer: GalPeer, frame: GalFrame): Obstacle {
  const { protocol, link, deviceId } = peer
  const isOfThisLink = frame.header?.interfaceType === protocol.interfaceType || frame.header?.sourceId === deviceId
  const saw = `what arrives on ${formatEndpoint(link.address)} is no ${protocol.name} packet from ${hex(deviceId, 4)} (it begins ${frame.bytes.toString('hex', 0, 16)}): check the address and the safety layer`
  const misfit = misfitOfForm(peer, frame) ?? (isOfThisLink ? misfitOfValues(peer, frame) : undefined)
  return misfit ?? obstacle('header', saw, keyOf(peer, 'address'), keyOf(peer, 'safety'))
}

function safetyObstacle(peer: GalPeer): Obstacle | undefined {
  const { link, carrier } = peer
  if (!link.safety || !carrier.problem) return undefined
  const saw = `the safety layer on ${formatEndpoint(link.address)} does not come up: ${carrier.problem}`
  return carrier.lastReceived
    ? { layer: 'safety', saw, keys: [keyOf(peer, 'safety')] }
    : { layer: 'network', saw, keys: [keyOf(peer, 'address'), keyOf(peer, 'safety.layer')] }
}

/** Why no packet came at all, where the network or the safety layer says. */
async function obstacleBeneath(peer: GalPeer, limitMs: number): Promise<Obstacle | undefined> {
  const { link, world } = peer
  const address = formatEndpoint(link.address)
  const keys = [keyOf(peer, 'address')]
  const ofSafety = safetyObstacle(peer)
  if (ofSafety) return ofSafety
  if (peer.side === 'wayside') {
    const saw = `no VOBC called ${address} within ${limitMs} ms: check that it is running, and sends to this address ${link.safety ? `over ${link.safety.layer}` : 'on bare UDP'}`
    return { layer: 'network', saw, keys: [...keys, keyOf(peer, 'safety'), 'vobc.callTime'] }
  }
  const { network } = world.lane.environment
  if (link.safety?.layer === 'rssp-2') return undefined
  for (const machine of link.standby ? [link, link.standby] : [link])
    if (!(await network.refusesDatagrams(machine.address))) return undefined
  const stream = await network.connect(link.address).catch(() => undefined)
  stream?.close()
  if (!stream)
    return obstacle('network', `nothing listens on UDP ${address}: start the device, or correct the address`, ...keys)
  const saw = `nothing listens on UDP ${address}, but TCP is open there: the device seems to speak RSSP-II`
  return { layer: 'safety', saw, keys: [keyOf(peer, 'safety')] }
}

async function obstacleByTrying(peer: GalPeer): Promise<Obstacle | undefined> {
  const { link, world, carrier } = peer
  // An RSSP-I peer shows a wrong key only by asking again and again.
  if (link.safety?.layer === 'rssp-1' && carrier.lastReceived)
    await world.poll(async () => carrier.problem, refusalMs(peer))
  if (carrier.problem) return safetyObstacle(peer)
  // Other instances of a device may need the ports nearby.
  const heardOn = world.lane.onlyInstance && !carrier.lastReceived ? await listenNearby(peer) : undefined
  const answer = await tryOtherHeaders(peer)
  const elsewhere = heardOn?.()
  if (elsewhere) {
    const saw = `the device sends its answers to port ${elsewhere.port}, not to where the train sends from: give train ${hex(peer.ownId, 4)} that fixed address`
    return { layer: 'network', saw, keys: [keyOf(peer, 'vobcAddresses')] }
  }
  if (!answer) return undefined
  // The tail of the link that this opened would pass for an answer to the next probe, even that of another run.
  peer.tamper = () => undefined
  await world.sleep(peer.lostAfterMs)
  const late = 'the device answers, but later than the profile allows for'
  return misfitOfForm(peer, answer) ?? misfitOfValues(peer, answer) ?? obstacle('network', late, 'responseTime')
}

function silence(peer: GalPeer, limitMs: number): Obstacle {
  const { link, carrier, deviceId, ownId } = peer
  const inHeader = `that the device has the data version ${hex(link.dataVersion, 4)}, the id ${hex(deviceId, 4)} and the protocol version ${PROTOCOL_VERSION}, and knows train ${hex(ownId, 4)}`
  const headerKeys = [keyOf(peer, 'dataVersion'), ...idKeys(peer)]
  const start = `no answer from ${formatEndpoint(link.address)} within ${limitMs} ms`
  if (carrier.lastReceived)
    return { layer: 'header', saw: `${start}, though its safety layer answers: check ${inHeader}`, keys: headerKeys }
  const layer = link.safety ? 'the safety layer and its ids' : 'that it needs no safety layer'
  const saw = `${start}: check ${inHeader}; whether it sends to a fixed address of the train; ${layer}; the address and any firewall`
  return obstacle(
    'network',
    saw,
    ...headerKeys,
    ...['vobcAddresses', 'safety', 'address'].map((key) => keyOf(peer, key)),
  )
}

/** RSSP-I protects each direction by itself, so a VOBC that we hear may still refuse all that we send. */
async function oneWayOnly(peer: GalPeer): Promise<Obstacle | undefined> {
  const { link, carrier } = peer
  if (link.safety?.layer !== 'rssp-1' || peer.side === 'vobc') return undefined
  peer.fillsSilence = true
  await peer.next((frame) => carrier.refusal ?? peer.echoedBy(frame), refusalMs(peer))
  peer.fillsSilence = false
  // A VOBC may also ask anew because it ends its link at each empty packet.
  if (!carrier.refusal || !(await (await counterpartOf(peer.world)).establish())) return undefined
  const saw = `the safety layer works in one direction only: ${carrier.refusal}`
  return { layer: 'safety', saw, keys: [keyOf(peer, 'safety.keys')] }
}

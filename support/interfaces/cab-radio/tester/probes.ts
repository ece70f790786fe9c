import { messageOf } from '../../../common/errors'
import { formatEndpoint, isAt, NetworkError } from '../../../link/network'
import { CRC_BYTES, CRC_ORDERS, DLE, otherFramings } from '../messages/framing'
import { contentBytes, REPLY, SIGNALLING } from '../messages/tables'
import { obstacle, type Obstacle } from '../../../tester/checkup'
import type { World } from '../../../tester/world'
import { connectionObstacle, keyOf, LINK, otherSetting, swapBytes, unreadable } from './diagnosis'
import { linkOf } from './inbox'
import { CONNECT_MS, type PlayedCab } from './played-cab'
import { callMs, type PlayedRadio, radiosOf } from './played-radio'

const BETWEEN_TRIES_MS = 20

export async function probeRadio(world: World, cab: PlayedCab): Promise<Obstacle | undefined> {
  const { settings } = cab
  try {
    await cab.connect()
  } catch (error) {
    const key = settings.transport === 'udp' ? 'signallingAddress' : 'address'
    return obstacle('network', messageOf(error), keyOf(cab.name, key))
  }
  const radioDials = settings.transport === 'tcp' && settings.tcpServer === 'signalling'
  const watchedMs = cab.answerMs + (radioDials ? CONNECT_MS : 0)
  if (!(await world.until(() => cab.latestPiece, watchedMs))) {
    const cause = await whySilent(world, cab, watchedMs)
    if (cause) return cause
  }
  const { bytes = Buffer.alloc(0) } = cab.latestPiece ?? {}
  return unreadable(cab, bytes, REPLY) ?? probeDoubling(world, cab)
}

/** A radio drops frames that are not as it expects, so only trying other forms can tell. Nothing if another CRC got a reply. */
async function whySilent(world: World, cab: PlayedCab, watchedMs: number): Promise<Obstacle | undefined> {
  const { settings, name } = cab
  const address = formatEndpoint(settings.address)
  const isUdp = settings.transport === 'udp'
  const unconnected = connectionObstacle(cab, watchedMs)
  if (unconnected) return unconnected
  if (isUdp && (await world.lane.environment.network.refusesDatagrams(settings.address))) {
    const saw = `nothing listens on UDP ${address}: start the radio, or correct the address`
    return obstacle('network', saw, keyOf(name, 'address'), `${LINK}.transport`)
  }
  for (const framing of otherFramings(settings)) {
    cab.send(cab.frame({}, {}, framing))
    await world.sleep(BETWEEN_TRIES_MS)
  }
  if (await world.until(() => cab.latestPiece, world.profile.responseTimeMs)) return undefined
  const length = swapBytes(contentBytes(SIGNALLING) + CRC_BYTES)
  for (const crcOrder of CRC_ORDERS) cab.send(cab.frame({}, { length }, { ...settings, crcOrder }))
  if (await world.until(() => cab.latestPiece, world.profile.responseTimeMs))
    return obstacle(
      'header',
      'the byte order is reversed: the radio answers only a frame whose length comes low byte first',
    )
  const silence = `no answer from ${address} in ${Math.round(world.clock.nowMs() - world.startMs)} ms, under any CRC or doubling`
  const local = cab.cable?.local
  if (!local) return obstacle('header', `${silence}, though the connection is open`, keyOf(name, 'address'))
  const saw = `${silence}: the radio may know its signalling by another address than ${formatEndpoint(local)} and answer there, or a firewall is in the way`
  return obstacle('network', saw, keyOf(name, 'signallingAddress'), keyOf(name, 'address'))
}

/** Only a frame that holds a 0x10 shows whether the radio doubles it. */
async function probeDoubling(world: World, cab: PlayedCab): Promise<Obstacle | undefined> {
  cab.pause()
  await cab.leadUpTo(DLE)
  for (const doubling of [cab.settings.doubling, !cab.settings.doubling]) {
    cab.sequence = DLE
    cab.send(cab.frame({}, {}, { ...cab.settings, doubling }))
    if (await cab.next(({ values }) => values.sequence === DLE, world.profile.responseTimeMs)) break
  }
  const fits = cab.latestPiece?.fits
  return fits ? otherSetting(fits) : undefined
}

export async function probeSignalling(world: World): Promise<Obstacle | undefined> {
  let radios: PlayedRadio[]
  try {
    radios = await radiosOf(world)
  } catch (error) {
    const cab = error instanceof NetworkError && isAt(error.endpoint, linkOf(world).cabB?.address) ? 'B' : 'A'
    return obstacle('network', messageOf(error), keyOf(cab, 'address'))
  }
  await world.until(() => radios.every(({ latestPiece }) => latestPiece), callMs(world))
  return radios.flatMap((radio) => signallingObstacle(radio, callMs(world)) ?? [])[0]
}

function signallingObstacle(radio: PlayedRadio, watchedMs: number): Obstacle | undefined {
  const { latestPiece, settings, name: cab } = radio
  if (latestPiece) return unreadable(radio, latestPiece.bytes, SIGNALLING)
  const saw = `the signalling of cab ${cab} sent nothing to ${formatEndpoint(settings.address)} in ${watchedMs} ms: it may not be running, or send to another address or port`
  const keys = [keyOf(cab, 'address'), `${LINK}.transport`, 'vobc.callTime']
  return connectionObstacle(radio, watchedMs) ?? obstacle('network', saw, ...keys)
}

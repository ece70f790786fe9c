import { formatEndpoint } from '../../link/network'
import { DLE, HEADER, otherFramings, TRAILER } from '../../wire/cab-radio/framing'
import { anyTable, decodeFrame } from '../../wire/cab-radio/decode'
import { SIGNALLING } from '../../wire/cab-radio/tables'
import type { Frame } from '../evidence'
import type { Suite } from '../suite'
import type { World } from '../world'
import { misfit } from './inbox'
import { cabOf, CONNECT_MS, type PlayedCab } from './played-cab'
import { callMs, radiosOf } from './played-radio'

const BETWEEN_TRIES_MS = 20

/** However faulty a frame is, one of its ends is right. */
function foreignBytes({ bytes }: Frame, address: string): string | undefined {
  if (bytes.indexOf(HEADER) === 0 || TRAILER.equals(bytes.subarray(-TRAILER.length))) return undefined
  return `what arrives on ${address} is no cab radio frame (it begins ${bytes.subarray(0, 16).toString('hex')}): check the address`
}

async function probeRadio(world: World): Promise<string | undefined> {
  const cab = cabOf(world)
  const { replies, settings } = cab
  const address = formatEndpoint(settings.address)
  const radioDials = settings.transport === 'tcp' && settings.tcpServer === 'signalling'
  await cab.connect()
  let piece = await world.until(() => replies.latestPiece, cab.answerMs + (radioDials ? CONNECT_MS : 0))
  if (!piece) {
    if (cab.link?.problem) return cab.link.problem
    if (settings.transport === 'udp' && (await world.lane.environment.network.refusesDatagrams(settings.address))) {
      return `nothing listens on UDP ${address}: start the radio, or correct the address`
    }
    // A radio drops frames with a CRC that is not its own, so only trying them all can tell which that is.
    for (const framing of otherFramings(settings)) {
      cab.send(cab.frame({}, {}, framing))
      await world.sleep(BETWEEN_TRIES_MS)
    }
    piece = await world.until(() => replies.latestPiece, world.profile.responseTimeMs)
  }
  if (!piece)
    return `no answer from ${address} under any CRC or doubling: check the address, the transport and any firewall`
  const answer = decodeFrame(piece.bytes, settings, anyTable)
  if (answer.sound && answer.table === SIGNALLING) {
    return `${address} only sends our own frames back: it is an echo service, not the radio`
  }
  return foreignBytes(piece, address) ?? (piece.fits ? misfit(piece.fits) : await probeDoubling(world, cab))
}

/** Only a frame that holds a 0x10 shows whether the radio doubles it. */
async function probeDoubling(world: World, cab: PlayedCab): Promise<string | undefined> {
  cab.pause()
  for (const doubling of [cab.settings.doubling, !cab.settings.doubling]) {
    cab.sequence = DLE
    cab.send(cab.frame({}, {}, { ...cab.settings, doubling }))
    if (await cab.replies.next(({ values }) => values.sequence === DLE, world.profile.responseTimeMs)) break
  }
  const fits = cab.replies.latestPiece?.fits
  return fits && misfit(fits)
}

async function probeSignalling(world: World): Promise<string | undefined> {
  const radios = await radiosOf(world)
  await world.until(() => radios.every(({ inbox }) => inbox.latestPiece), callMs(world))
  for (const { inbox, settings, link, cab } of radios) {
    const address = formatEndpoint(settings.address)
    const piece = inbox.latestPiece
    if (!piece) {
      return (
        link?.problem ??
        `the signalling of cab ${cab} sent nothing to ${address} within ${callMs(world)} ms: check that it is running and sends to this address`
      )
    }
    const problem = foreignBytes(piece, address) ?? (piece.fits && misfit(piece.fits))
    if (problem) return problem
  }
  return undefined
}

export const suites: Suite[] = [
  { idPrefix: 'RADIO', interface: 'cab-radio', role: 'cab-radio', probe: probeRadio },
  { idPrefix: 'VRADIO', interface: 'cab-radio', role: 'vobc', probe: probeSignalling },
]

import type { CabName } from '../settings'
import { formatEndpoint } from '../../../link/network'
import { anyTable, decodeFrame } from '../messages/decode'
import { CRC_BYTES, HEADER, TRAILER, unwrap } from '../messages/framing'
import { contentBytes, type FrameTable } from '../messages/tables'
import { obstacle, type Obstacle } from '../../../tester/checkup'
import { type CabEnd, misfit } from './inbox'

/** Why a cab's link does not work, as far as the wire shows it. Both ends use it. */

export const LINK = 'links.cab-radio'

export const keyOf = (cab: CabName, key: string): string => `${LINK}${cab === 'B' ? '.cabB' : ''}.${key}`

export const swapBytes = (word: number): number => ((word & 0xff) << 8) | (word >> 8)

type End = CabEnd<unknown>

/** What TCP says of a device that has sent nothing. */
export function connectionObstacle({ name: cab, side, settings, cable }: End, watchedMs: number): Obstacle | undefined {
  const { transport, tcpServer, clientAddress } = settings
  if (transport !== 'tcp') return undefined
  const address = formatEndpoint(settings.address)
  const keys = [keyOf(cab, 'address'), `${LINK}.tcpServer`, `${LINK}.transport`]
  if (cable?.problem)
    return obstacle('network', cable.problem, ...(cable.problemIsLocal ? [keyOf(cab, 'clientAddress')] : keys))
  if (!cable?.remote) return obstacle('network', `nothing connected to TCP ${address} in ${watchedMs} ms`, ...keys)
  if (!cable.mutelyClosed) return undefined
  if (side === tcpServer)
    return obstacle('network', `the device connects to ${address}, and closes the connection without a word`, ...keys)
  const from = clientAddress ? ` from ${formatEndpoint(clientAddress)}` : ''
  const saw = `${address} closes each connection${from} without a word: it may take them only from an address that it knows`
  return obstacle('network', saw, keyOf(cab, 'clientAddress'))
}

export function otherSetting(fits: string, where = LINK): Obstacle {
  const keys = fits.split(', ').map((line) => `${where}.${line.split(':')[0]}`)
  return obstacle('header', misfit(fits, where), ...keys)
}

/** What keeps the device's frames from being judged at all. However faulty a frame is, one of its ends is right. */
export function unreadable({ name: cab, settings }: End, bytes: Buffer, table: FrameTable): Obstacle | undefined {
  const address = formatEndpoint(settings.address)
  const keys = [keyOf(cab, 'address')]
  if (bytes.indexOf(HEADER) !== 0 && !TRAILER.equals(bytes.subarray(-TRAILER.length)))
    return obstacle(
      'header',
      `what arrives on ${address} is no cab radio frame: it begins ${bytes.toString('hex', 0, 16)}`,
      ...keys,
    )
  const frame = decodeFrame(bytes, settings, anyTable)
  if (frame.fits) return otherSetting(frame.fits)
  if (!frame.sound || !frame.values || frame.table === table) return undefined
  const saw = `what arrives on ${address} is a ${frame.table.name.en}, not a ${table.name.en}: it is an echo service, or another device`
  return obstacle('network', saw, ...keys, 'role')
}

/** The first way in which a frame departs from its table. */
export function departure({ settings, latestPiece }: End, table: FrameTable): Obstacle | undefined {
  const { bytes = Buffer.alloc(0) } = latestPiece ?? {}
  const frame = unwrap(bytes, settings)
  const length = contentBytes(table) + CRC_BYTES
  if (frame?.length === swapBytes(length))
    return obstacle('header', `the byte order is reversed: the device sends the length ${length} low byte first`)
  const finding = decodeFrame(bytes, settings, () => table).findings.find(({ interpretation }) => !interpretation)
  return finding && obstacle('header', `expected ${finding.expected}; observed ${finding.observed}`)
}

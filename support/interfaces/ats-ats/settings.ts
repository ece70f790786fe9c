import { z } from 'zod'
import {
  choice,
  type Complain,
  crossChecked,
  durationMs,
  flag,
  hexBytes,
  identifier,
  integer,
  parseEndpoint,
  scalar,
  settings,
  text,
} from '../../common/settings'
import { type Endpoint, formatEndpoint } from '../../link/network'
import { DEVICE_TYPES, type DeviceType } from './messages/colour-codes'
import { DEFAULT_PORT, MAX_CONTENT_BYTES } from './messages/frame-tables'
import { DEFAULT_READINGS, READING_CHOICES } from './messages/readings'

export const NETWORKS = ['A', 'B'] as const
export type NetworkName = (typeof NETWORKS)[number]
/** The roles that the profile declares, which a changeover swaps. */
export const HOSTS = ['active', 'standby'] as const
export type HostName = (typeof HOSTS)[number]
export const OPTIONAL_STATES = ['atpCutOut', 'axleCounterReset', 'odOccupancy', 'doorBypass'] as const

const address = scalar(`HOST or HOST:PORT, such as 127.0.0.1:${DEFAULT_PORT} (only IPv4 is spoken)`, (written) =>
  parseEndpoint(written.includes(':') ? written : `${written}:${DEFAULT_PORT}`),
)
const word32 = integer(0, 0xffffffff)

/** Quoted, because YAML would drop leading zeros. */
function characters(form: RegExp, expected: string): z.ZodType<string> {
  return text.regex(form, { error: `expected ${expected}` })
}

const station = settings({
  id: word32,
  /** Device numbers by type. */
  devices: settings(Object.fromEntries(DEVICE_TYPES.map(({ key }) => [key, z.array(word32).optional()]))).prefault({}),
})

/** What is declared of the device and of the neighbour alike. */
const LINE_SHAPE = {
  /** Where the active host listens on network A, and on B. */
  address,
  addressB: address.optional(),
  id: identifier,
  standby: settings({ address, addressB: address.optional(), id: identifier.optional() }).optional(),
  lineId: word32,
  /** As it appears in a train's identity; the line id when absent. */
  lineNumber: characters(/^[\dA-Za-z]{1,10}$/, 'letters or digits').optional(),
  /** The station and platform next to the other line. */
  boundary: settings({ station: word32, platform: integer(0, 0xfffe) }),
  /** Those that it shows to the other line. */
  stations: z.array(station).min(1).max(255),
  /** A through train that stands at the boundary station, on this logical section. */
  train: settings({
    service: characters(/^\d{2,3}$/, '2 or 3 digits'),
    trip: characters(/^\d{4}$/, '4 digits'),
    unit: characters(/^(?!000)\d{3}$/, '3 digits, from "001"'),
    destination: characters(/^[\dA-Za-z]{1,255}$/, 'letters or digits'),
    section: integer(1, 0xfffffffe),
  }).optional(),
}

export type AtsLine = z.output<z.ZodObject<typeof LINE_SHAPE>>

const declaration = settings({
  ...LINE_SHAPE,
  neighbour: settings({
    ...LINE_SHAPE,
    /** The TCP port that its active host connects from. Any free one when absent. */
    sourcePort: integer(1, 65_535).optional(),
  }),
  dataVersion: word32,
  protocolVersion: integer(0, 0xff),
  periodMs: durationMs(10, 5000),
  /** The longest cycle of display, train information and regulation; the period when absent. */
  dataPeriodMs: durationMs(10, 60_000).optional(),
  testerPeriodMs: durationMs(10, 5000).optional(),
  timeoutMs: durationMs(3000, 9000),
  changeoverDelayMs: durationMs(2000, 4000),
  /** Whether through trains leave this line for the neighbour, and whether they arrive from it. */
  handsOver: flag.default(true),
  receives: flag.default(true),
  receiptTimeoutMs: durationMs(100, 600_000),
  /** How often a command is sent again, after the first time. */
  repeats: integer(0, 100),
  readings: settings({
    startMarker: choice(READING_CHOICES.startMarker).default(DEFAULT_READINGS.startMarker),
    stationLength: choice(READING_CHOICES.stationLength).default(DEFAULT_READINGS.stationLength),
    trainLength: choice(READING_CHOICES.trainLength).default(DEFAULT_READINGS.trainLength),
    colourCode: choice(READING_CHOICES.colourCode).default(DEFAULT_READINGS.colourCode),
    lineNumbers: choice(READING_CHOICES.lineNumbers).default(DEFAULT_READINGS.lineNumbers),
  }).prefault({}),
  /** The states that the standard lets an ATS do without, and this one does. */
  without: z.array(choice(OPTIONAL_STATES)).default([]),
  cityFrame: hexBytes.optional(),
  sameVendor: flag.default(false),
})

export type AtsAtsSettings = z.output<typeof declaration>

export interface AtsHost {
  name: HostName
  id: number
  addresses: { network: NetworkName; address: Endpoint }[]
}

export function hostsOf(line: AtsLine): AtsHost[] {
  return HOSTS.flatMap((name) => {
    const host = name === 'active' ? line : line.standby
    if (!host) return []
    const addresses: AtsHost['addresses'] = [{ network: 'A', address: host.address }]
    if (host.addressB) addresses.push({ network: 'B', address: host.addressB })
    return { name, id: host.id ?? line.id, addresses }
  })
}

export const hasHost = (line: AtsLine, id: number): boolean => hostsOf(line).some((host) => host.id === id)

export interface ListedDevice {
  station: number
  type: DeviceType
  number: number
}

export function devicesOf({ stations }: AtsLine): ListedDevice[] {
  return stations.flatMap(({ id, devices }) =>
    DEVICE_TYPES.flatMap((type) => (devices[type.key] ?? []).map((number) => ({ station: id, type, number }))),
  )
}

export function lineNumberOf({ lineNumber, lineId }: AtsLine): string {
  return lineNumber ?? String(lineId)
}

function checkLine(link: AtsAtsSettings, line: AtsLine, complain: Complain): void {
  const number = lineNumberOf(line)
  if (link.readings.lineNumbers === 'ascii' ? number.length > 4 : !/^\d+$/.test(number) || Number(number) >= 2 ** 32) {
    complain(['lineNumber'], `"${number}" does not fit 4 bytes with readings.lineNumbers: ${link.readings.lineNumbers}`)
  }
  for (const [path, host] of [[[], line] as const, [['standby'], line.standby] as const]) {
    if (host && !host.addressB !== !link.addressB) complain([...path], 'give "addressB" for every host, or for none')
  }
  if (line.train && !line.stations.some(({ id }) => id === line.boundary.station)) {
    complain(['boundary', 'station'], 'the train stands at this station, so list it under "stations"')
  }
  for (const [index, { id, devices }] of line.stations.entries()) {
    if (line.stations.findIndex((other) => other.id === id) < index) complain(['stations', index, 'id'], 'listed twice')
    for (const [type, numbers = []] of Object.entries(devices)) {
      if (new Set(numbers).size < numbers.length)
        complain(['stations', index, 'devices', type], 'a number is listed twice')
    }
  }
}

export const atsAtsSettings = crossChecked(declaration, (link, complain) => {
  checkLine(link, link, complain)
  checkLine(link, link.neighbour, (path, cause) => complain(['neighbour', ...path], cause))
  if (link.neighbour.id === link.id) complain(['neighbour', 'id'], "must differ from the device's id")
  const { sourcePort } = link.neighbour
  if (hostsOf(link.neighbour).some((host) => host.addresses.some((each) => each.address.port === sourcePort)))
    complain(['neighbour', 'sourcePort'], 'the suite listens on this port, so it cannot connect from it too')
  if (Math.max(link.periodMs, link.testerPeriodMs ?? 0) >= link.timeoutMs) {
    complain(['timeout'], 'must be longer than the period')
  }
  if ((link.cityFrame?.length ?? 0) > MAX_CONTENT_BYTES) complain(['cityFrame'], 'too long for one frame')
  const addresses = [link, link.neighbour]
    .flatMap(hostsOf)
    .flatMap((host) => host.addresses.map((each) => formatEndpoint(each.address)))
  const twice = addresses.find((each, index) => addresses.indexOf(each) < index)
  if (twice) complain([], `${twice} is given twice; every host needs an address of its own on each network`)
})

import { dirname, resolve } from 'node:path'
import { z } from 'zod'
import {
  choice,
  crossChecked,
  durationMs,
  endpoint,
  flag,
  integer,
  scalar,
  settings,
  text,
} from '../../common/settings'
import { MAX_LOAD_MS, MAX_PACKETS_PER_SIZE, MAX_RATE_KBPS } from './quality/packets'
import { CRC_NAMES, CRC_ORDERS, CRC_STARTS, DEFAULT_FRAMING } from './messages/framing'
import { parseBalise, parseKilometrePost, TRAIN_NUMBER } from './messages/values'
import { readMeasurements } from './measurements'

export const CABS = ['A', 'B'] as const
export type CabName = (typeof CABS)[number]

const FRAMING_SHAPE = {
  crc: choice(CRC_NAMES).default(DEFAULT_FRAMING.crc),
  crcOrder: choice(CRC_ORDERS).default(DEFAULT_FRAMING.crcOrder),
  crcFrom: choice(CRC_STARTS).default(DEFAULT_FRAMING.crcFrom),
  doubling: flag.default(DEFAULT_FRAMING.doubling),
}
const CAB_SHAPE = {
  /** Where the radio listens; over TCP, where the server does. */
  address: endpoint,
  /** Where the signalling sends from and is answered, over UDP. Any free port when absent. */
  signallingAddress: endpoint.optional(),
  /** Where the other end connects from, over TCP. Anywhere when absent. */
  clientAddress: endpoint.optional(),
}

/** The addresses are those of cab A, which on a VOBC is the cab that leads after a reset. */
const declaration = settings({
  ...CAB_SHAPE,
  cabB: settings(CAB_SHAPE).optional(),
  transport: choice(['udp', 'tcp']).default('udp'),
  tcpServer: choice(['radio', 'signalling']).default('radio'),
  /** How often the signalling sends. */
  periodMs: durationMs(50, 10_000).default(1000),
  ...FRAMING_SHAPE,
})
export const cabRadioLinkSettings = crossChecked(declaration, (link, complain) => {
  for (const [path, cab] of [[[], link] as const, [['cabB'], link.cabB] as const]) {
    if (cab?.clientAddress && link.transport !== 'tcp')
      complain([...path, 'clientAddress'], 'this is for "transport: tcp"; over UDP give "signallingAddress"')
  }
})
export type CabRadioLinkSettings = z.output<typeof cabRadioLinkSettings>
/** One cab's cable between signalling and radio. */
export type CabLinkSettings = Omit<CabRadioLinkSettings, 'cabB'>

export function declaredCabs(link: CabRadioLinkSettings): CabName[] {
  return link.cabB ? [...CABS] : ['A']
}

export function linkOfCab(link: CabRadioLinkSettings, cab: CabName): CabLinkSettings {
  return cab === 'A' ? link : { ...link, signallingAddress: undefined, clientAddress: undefined, ...link.cabB }
}

const trainNumber = scalar('a train number such as S1234', (written) => TRAIN_NUMBER.exec(written)?.[0])
const PLACE_SHAPE = {
  balise: scalar('a balise number such as 041-1-1-037', parseBalise),
  kilometrePost: scalar('a kilometre post such as K374+524', parseKilometrePost),
}

const groundSettings = settings({
  /** Where the suite listens as the application interface server. */
  server: endpoint,
  /** Where each radio listens for orders. Its reports are known by this address too. */
  cabA: endpoint,
  cabB: endpoint.optional(),
  reportPeriodMs: durationMs(1000, 600_000).default(20_000),
  answerTimeMs: durationMs(100, 60_000).default(15_000),
  vehicleNumber: scalar('up to 8 letters and digits', (written) => /^[\dA-Za-z]{1,8}$/.exec(written)?.[0]).optional(),
  ...FRAMING_SHAPE,
})
export type GroundSettings = z.output<typeof groundSettings>

export const PROBE_SHAPE = {
  /** Of each size. */
  packets: integer(1, MAX_PACKETS_PER_SIZE).default(1000),
  intervalMs: durationMs(1, 10_000).default(25),
  /** A packet that is not back this long after the last was sent is lost. */
  waitMs: durationMs(100, 600_000).default(20_000),
  /** For each direction. */
  throughputTimeMs: durationMs(1000, MAX_LOAD_MS).default(1_800_000),
  /** The load offered, in kb/s. */
  rate: integer(600, MAX_RATE_KBPS).default(1024),
  synchronised: flag.default(false),
}
const dataQualitySettings = settings({ reflector: endpoint, ...PROBE_SHAPE })
export type DataQualitySettings = z.output<typeof dataQualitySettings>

/** What the tests of the cab radio record need besides the link. */
export const radioOptions = settings({
  /** How long a radio takes to notice that the signalling has gone. */
  linkTimeoutMs: durationMs(100, 600_000).default(5000),
  trainNumbers: settings({
    first: trainNumber.default('S1234'),
    afterTurnback: trainNumber.default('S4321'),
    manual: trainNumber.default('S9876'),
  })
    .refine((numbers) => new Set(Object.values(numbers)).size === 3, 'the three train numbers have to differ')
    .prefault({}),
  /** Where the train stands when a scenario begins. */
  start: settings(PLACE_SHAPE).optional(),
  stations: z.array(settings({ name: text, ...PLACE_SHAPE })).default([]),
  ground: groundSettings.optional(),
  dataQuality: dataQualitySettings.optional(),
  /** A CSV of measured times, relative to the profile. */
  measurements: text.optional(),
})
export type RadioOptions = z.output<typeof radioOptions>

/** Reads the CSV now, so that a row it cannot read stops the run before it begins. */
export function withMeasurementsRead<P extends { radio: RadioOptions }>(profile: P, profileFile: string): P {
  if (profile.radio.measurements === undefined) return profile
  const measurements = resolve(dirname(profileFile), profile.radio.measurements)
  readMeasurements(measurements)
  return { ...profile, radio: { ...profile.radio, measurements } }
}

import { analyse } from '../../support/analysis/analyse'
import type { Profile } from '../../support/bench/profile/profile'
import { Capture, type CapturedPacket } from '../../support/link/capture'
import { sleep } from '../../support/link/clock'
import { toPcapng } from '../../support/link/pcapng-writer'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { carriedBy } from '../../support/interfaces/gal/reference/carriers'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'

/** Two reference devices whose profiles fit each other. The one that listens comes first. */
export type Pair = [Profile, Profile]

const sample = (name: string): Profile => ({ ...sampleProfile(name), control: undefined })

export function galPair(wayside: 'zc' | 'ats' | 'ci', layer?: Record<string, unknown>): Pair {
  const name = `vobc-${wayside}` as const
  const [ground, train] = [sample(wayside), sample('vobc')]
  const onboard = {
    ...train,
    links: { [name]: { ...ground.links[name], timeoutMs: 3000 } },
    vobc: { ...train.vobc, nextZc: undefined },
    ...(wayside === 'ats' ? { trains: ground.trains.slice(0, 1), line: ground.line, ats: ground.ats } : {}),
  }
  return layer ? [carriedBy(ground, layer), carriedBy(onboard, layer)] : [ground, onboard]
}

export function atsPair(): Pair {
  const one = sample('ats-ats')
  const link = one.links['ats-ats']!
  const { neighbour, ...own } = link
  return [one, { ...one, links: { 'ats-ats': { ...link, ...neighbour, neighbour: own } } }]
}

export function radioPair(transport: 'udp' | 'tcp' = 'udp'): Pair {
  const [radio, train] = [sample('cab-radio'), sample('vobc-radio')]
  const links = { 'cab-radio': { ...radio.links['cab-radio']!, periodMs: 500, transport } }
  return [
    { ...radio, links },
    { ...train, links },
  ]
}

export const PAIRS = {
  'vobc-zc': galPair('zc'),
  'vobc-ats': galPair('ats'),
  'vobc-ci': galPair('ci'),
  'RSSP-I': galPair('zc', { layer: 'rssp-1' }),
  'RSSP-II': galPair('zc', { layer: 'rssp-2' }),
  'RSSP-II with TTS': galPair('ci', { layer: 'rssp-2', 'rssp-2': { defence: 'tts' } }),
  'ats-ats': atsPair(),
  'cab-radio': radioPair(),
  'cab-radio over TCP': radioPair('tcp'),
}

/** What passes on simulated time, as the second device's sockets see it. */
export async function converse(pair: Pair, faults: (string | undefined)[] = [], durationMs = 8000) {
  const environment = simulatedEnvironment()
  const { clock } = environment
  const capture = new Capture(environment)
  await clock.run(async () => {
    await startReference(environment, pair[0], { fault: faults[0] })
    await startReference({ clock, network: capture.network }, pair[1], { fault: faults[1] })
    await sleep(clock, durationMs)
  })
  return [...capture.packets]
}

export function analyseBytes(file: Buffer, profile?: Profile, chunkBytes = Infinity) {
  let at = 0
  return analyse((buffer, offset, length) => {
    const copied = file.copy(buffer, offset, at, Math.min(file.length, at + Math.min(length, chunkBytes)))
    at += copied
    return copied
  }, profile)
}

export interface Frame {
  epochMs: number
  bytes: Buffer
}

/** Raw IP packets, each with an id of its own. */
export function ipFrames(packets: CapturedPacket[]): Frame[] {
  const file = toPcapng(packets, '')
  const frames: Frame[] = []
  for (let at = 0; at < file.length; at += file.readUInt32LE(at + 4)) {
    if (file.readUInt32LE(at) !== 6) continue
    const bytes = file.subarray(at + 28, at + 28 + file.readUInt32LE(at + 20))
    bytes.writeUInt16BE(frames.length, 4)
    frames.push({ epochMs: packets[frames.length]!.epochMs, bytes })
  }
  return frames
}

export function pcap(frames: Frame[], { linkType = 101, bigEndian = false, snapBytes = 0x40000 } = {}) {
  const words = (...values: number[]) => {
    const bytes = Buffer.from(Uint32Array.from(values).buffer)
    return bigEndian ? bytes.swap32() : bytes
  }
  return Buffer.concat([
    words(0xa1b2c3d4, bigEndian ? 0x20004 : 0x40002, 0, 0, snapBytes, linkType),
    ...frames.flatMap(({ epochMs, bytes }) => [
      words(epochMs / 1000, (epochMs % 1000) * 1000, Math.min(snapBytes, bytes.length), bytes.length),
      bytes.subarray(0, snapBytes),
    ]),
  ])
}

/** Every finding, as `verdict role requirement`. */
export const charges = ({ results }: Pick<ReturnType<typeof analyse>, 'results'>) => [
  ...new Set(
    results.flatMap(({ role, findings }) => findings.map((each) => `${each.verdict} ${role} ${each.requirement}`)),
  ),
]

import { closeSync, openSync, writeFileSync } from 'node:fs'
import type { CapturedPacket } from '../support/link/capture'
import { locateHeaderField } from '../support/interfaces/gal/messages/decode'
import type { GalHeader } from '../support/interfaces/gal/messages/tables'
import { converse, ipFrames, PAIRS, pcap } from '../test/analyse/trials'

/**
 * Writes a capture for measuring `analyse`: 100 trains, each with a ZC, an ATS and a CI, over bare UDP on Ethernet.
 * The packets are the reference devices' own, with other ids and sequence numbers, so it analyses clean.
 *
 *   node --require ts-node/register benchmarks/synthetic-capture.ts FILE [FRAMES]
 */

const TRAINS = 100
const TICK_MS = 200
const START_MS = Date.UTC(2026, 0, 1)
const ETHERNET = Buffer.from('0200000000010200000000020800', 'hex')
const PAYLOAD_AT = ETHERNET.length + 28
const FILE_HEADER_BYTES = pcap([]).length

const OFFSETS = Object.fromEntries(
  (['sourceId', 'destinationId', 'sequence', 'peerSequence', 'sequenceAtReceipt', 'periodMs'] as const).map((key) => [
    key,
    PAYLOAD_AT + locateHeaderField(key).offset,
  ]),
) as Record<keyof GalHeader, number>

function senderOf(packet: CapturedPacket, train: number, fromTrain: boolean): { bytes: Buffer; ticksPerCycle: number } {
  const onboard = { host: `127.1.0.${train + 1}`, port: (fromTrain ? packet.to : packet.from).port }
  const [frame] = ipFrames([{ ...packet, [fromTrain ? 'from' : 'to']: onboard }])
  const bytes = Buffer.concat([ETHERNET, frame!.bytes])
  bytes.writeUInt32BE(0x00021000 + train, OFFSETS[fromTrain ? 'sourceId' : 'destinationId'])
  return { bytes, ticksPerCycle: bytes.readUInt16BE(OFFSETS.periodMs) / TICK_MS }
}

async function write(file: string, frames: number): Promise<void> {
  const senders = []
  for (const name of ['vobc-zc', 'vobc-ats', 'vobc-ci'] as const) {
    const packets = await converse(PAIRS[name])
    const { port } = PAIRS[name][0].links[name]!.address
    const [up, down] = (['to', 'from'] as const).map((end) => packets.findLast((each) => each[end].port === port)!)
    for (let train = 0; train < TRAINS; train++) senders.push(senderOf(up!, train, true), senderOf(down!, train, false))
  }
  const descriptor = openSync(file, 'w')
  writeFileSync(descriptor, pcap([], { linkType: 1 }))
  for (let tick = 0, left = frames; left > 0; tick++) {
    const batch = senders.flatMap(({ bytes, ticksPerCycle }, index) => {
      if (tick % ticksPerCycle !== 0) return []
      const cycle = 1000 + tick / ticksPerCycle
      bytes.writeUInt32BE(cycle, OFFSETS.sequence)
      bytes.writeUInt32BE(cycle - 1, OFFSETS.peerSequence)
      bytes.writeUInt32BE(cycle - 1, OFFSETS.sequenceAtReceipt)
      return [{ epochMs: START_MS + tick * TICK_MS + index / 4, bytes }]
    })
    writeFileSync(descriptor, pcap(batch.slice(0, left)).subarray(FILE_HEADER_BYTES))
    left -= batch.length
  }
  closeSync(descriptor)
}

const [file, frames = '1000000'] = process.argv.slice(2)
if (file && /^\d+$/.test(frames)) void write(file, Number(frames))
else {
  console.error('usage: synthetic-capture.ts FILE [FRAMES]')
  process.exitCode = 2
}

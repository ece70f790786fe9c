import fc from 'fast-check'
import { toPcapng } from '../../support/link/pcapng-writer'
import { analyseBytes, converse, ipFrames, PAIRS, pcap } from '../analyse/trials'
import { applyEdits, edits } from '../helpers/arbitrary-frames'

const TALK_MS = 3000
const conversations = new Map()

const spoilings = fc.array(
  fc.record({
    place: fc.noBias(fc.nat()),
    edits: edits(),
    shiftMs: fc.constantFrom(0, 0, 0, -5000, 1e9, 1e12),
    copies: fc.constantFrom(1, 1, 1, 0, 2),
  }),
  { maxLength: 8 },
)

/** Damages, drops, repeats or mistimes some of the packets or frames. */
function spoil(items, chosen) {
  return items.flatMap((item, index) => {
    const spoiling = chosen.find(({ place }) => place % items.length === index)
    if (!spoiling) return item
    const spoilt = { ...item, bytes: applyEdits(item.bytes, spoiling.edits), epochMs: item.epochMs + spoiling.shiftMs }
    return Array(spoiling.copies).fill(spoilt)
  })
}

/** `analyse` reads what two reference devices said, damaged at one depth, with a profile or without. */
function captureTarget<Damage>(damages: fc.Arbitrary<Damage>, fileOf: (packets, damage: Damage) => Buffer) {
  return fc.asyncProperty(fc.constantFrom(...Object.keys(PAIRS)), fc.nat(2), damages, async (name, side, damage) => {
    if (!conversations.has(name)) conversations.set(name, await converse(PAIRS[name], [], TALK_MS))
    analyseBytes(fileOf(conversations.get(name), damage), PAIRS[name][side])
  })
}

export const CAPTURE_TARGETS = {
  'capture with damaged payloads': captureTarget(spoilings, (packets, chosen) => toPcapng(spoil(packets, chosen), '')),
  'capture with damaged IP packets': captureTarget(spoilings, (packets, chosen) =>
    pcap(spoil(ipFrames(packets), chosen)),
  ),
  // Few packets, so that the edits meet the file's own headers.
  'capture file, pcap': captureTarget(edits(), (packets, chosen) =>
    applyEdits(pcap(ipFrames(packets.slice(0, 6))), chosen),
  ),
  'capture file, pcapng': captureTarget(edits(), (packets, chosen) =>
    applyEdits(toPcapng(packets.slice(0, 6), ''), chosen),
  ),
}

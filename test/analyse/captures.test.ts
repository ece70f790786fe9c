import { expect } from 'chai'
import fc from 'fast-check'
import { before, describe, it } from 'node:test'
import { toPcapng } from '../../support/link/pcapng-writer'
import { bytesOf } from '../helpers/files'
import { analyseBytes, charges, converse, type Frame, ipFrames, PAIRS, pcap } from './trials'

const SEEDED = { seed: Number(process.env.CBTC_SEED ?? 20_18), numRuns: Number(process.env.CBTC_RUNS ?? 150) }
const names = Object.keys(PAIRS) as (keyof typeof PAIRS)[]
const clean = {} as Record<keyof typeof PAIRS, Frame[]>
let faulty: Frame[]
const FAULT = ['fail zc 04011.2:5.4.2.1.table4']

before(async () => {
  for (const name of names) clean[name] = ipFrames(await converse(PAIRS[name], [], name === 'ats-ats' ? 4000 : 12_000))
  faulty = ipFrames(await converse(PAIRS['vobc-zc'], ['illegal-destination'], 3000))
})

const mapBytes = (frames: Frame[], change: (bytes: Buffer) => Buffer[]) =>
  frames.flatMap(({ epochMs, bytes }) => change(bytes).map((each) => ({ epochMs, bytes: each })))

function ipWith(header: Buffer, payload: Buffer) {
  const bytes = Buffer.concat([header, payload])
  bytes.writeUInt16BE(bytes.length, 2)
  return bytes
}

function fragmentsOf(packet: Buffer, sizeBytes = 24) {
  const pieces = []
  for (let at = 20; at < packet.length; at += sizeBytes) {
    const piece = ipWith(packet.subarray(0, 20), packet.subarray(at, at + sizeBytes))
    piece.writeUInt16BE((at - 20) / 8 + (at + sizeBytes < packet.length ? 0x2000 : 0), 6)
    pieces.push(piece)
  }
  return pieces
}

/** Each segment overlaps the next by three bytes. */
function segmentsOf(packet: Buffer, sizeBytes: number) {
  if (packet[9] !== 6 || packet.length === 40) return [packet]
  const pieces = []
  for (let at = 40; at < packet.length; at += sizeBytes) {
    const piece = ipWith(packet.subarray(0, 40), packet.subarray(at, at + sizeBytes + 3))
    piece.writeUInt32BE(packet.readUInt32BE(24) + at - 40, 24)
    pieces.push(piece)
  }
  return pieces
}

const framesJudged = (file: Buffer) => analyseBytes(file).results.map(({ link }) => link.frames)

describe('capture formats', () => {
  const macs = '020000000001 020000000002'
  const headers = {
    Ethernet: [1, `${macs} 0800`],
    'two VLAN tags': [1, `${macs} 88a8 0001 8100 0002 0800`],
    'Linux cooked': [113, '0000 0304 0006 0000000000000000 0800'],
    'Linux cooked, version 2': [276, '0800 0000 00000001 0304 00 06 0000000000000000'],
    loopback: [0, '02000000'],
  } as const
  for (const [name, [linkType, header]] of Object.entries(headers)) {
    it(`reads ${name} in either byte order, and ignores what follows the IP packet`, () => {
      const frames = mapBytes(faulty, (bytes) => [Buffer.concat([bytesOf(header), bytes, Buffer.alloc(4)])])
      for (const bigEndian of [false, true])
        expect(charges(analyseBytes(pcap(frames, { linkType, bigEndian }), undefined, 61))).to.eql(FAULT)
    })
  }

  it('reads big-endian pcapng with nanosecond times, in a second section', () => {
    const block = (type: number, body: Buffer) => {
      const bytes = Buffer.concat([Buffer.alloc(8), body], 12 + Math.ceil(body.length / 4) * 4)
      bytes.writeUInt32BE(type)
      for (const at of [4, bytes.length - 4]) bytes.writeUInt32BE(bytes.length, at)
      return bytes
    }
    const packets = faulty.map(({ epochMs, bytes }) => {
      const header = Buffer.alloc(20)
      header.writeBigUInt64BE(BigInt(Math.round(epochMs)) * 1_000_000n, 4)
      for (const at of [12, 16]) header.writeUInt32BE(bytes.length, at)
      return block(6, Buffer.concat([header, bytes]))
    })
    const section = block(0x0a0d0d0a, bytesOf('1a2b3c4d 0001 0000 ffffffffffffffff'))
    const description = block(1, bytesOf('0065 0000 00000000  0009 0001 09000000  00000000'))
    const analysis = analyseBytes(Buffer.concat([toPcapng([], ''), section, description, ...packets]))
    expect(charges(analysis)).to.eql(FAULT)
    expect(analysis.results[0]!.link.periodMs!.mean).to.equal(200)
  })

  it('reads IPv6', () => {
    const frames = mapBytes(faulty, (bytes) => {
      const header = bytesOf(`60000000 0000 11 40 ${'00000000000000000000000000000001'.repeat(2)}`)
      header.writeUInt16BE(bytes.length - 20, 4)
      return [Buffer.concat([header, bytes.subarray(20)])]
    })
    const analysis = analyseBytes(pcap(frames))
    expect(charges(analysis)).to.eql(FAULT)
    expect(analysis.results[0]!.link.routes[0]).to.include('::1')
  })

  it('joins IP fragments that come in any order', () => {
    const file = pcap(mapBytes(faulty, (bytes) => fragmentsOf(bytes).reverse()))
    expect(charges(analyseBytes(file))).to.eql(FAULT)
    expect(framesJudged(file)).to.eql(framesJudged(pcap(faulty)))
  })

  it('orders TCP segments that overlap, repeat and come backwards', () => {
    for (const name of ['ats-ats', 'RSSP-II', 'cab-radio over TCP'] as const) {
      const file = pcap(mapBytes(clean[name], (bytes) => [...segmentsOf(bytes, 29).reverse(), bytes]))
      expect(charges(analyseBytes(file, PAIRS[name][0]))).to.eql([])
      expect(framesJudged(file)).to.eql(framesJudged(pcap(clean[name])))
    }
  })

  it('finds the next frame when it joins a TCP stream in the middle of one', () => {
    for (const name of ['ats-ats', 'RSSP-II', 'cab-radio over TCP'] as const) {
      const pieces = mapBytes(clean[name], (bytes) => segmentsOf(bytes, 29))
      const inside = pieces.findLastIndex(({ bytes }, index) => index < pieces.length / 2 && bytes.length === 72) + 1
      const [whole, half] = [framesJudged(pcap(pieces)), framesJudged(pcap(pieces.slice(inside)))]
      expect(charges(analyseBytes(pcap(pieces.slice(inside))))).to.eql([])
      expect(half.reduce((a, b) => a + b) / whole.reduce((a, b) => a + b)).to.be.within(0.4, 0.6)
    }
  })

  it('analyses a cut-off file up to the cut', () => {
    const analysis = analyseBytes(pcap(faulty).subarray(0, -5))
    expect(charges(analysis)).to.eql(FAULT)
    expect(analysis.notices.join()).to.include(`cut off after frame ${faulty.length - 1}`)
  })

  it('passes nobody on a damaged file, or where the snap length hid frames', () => {
    const frames = clean['vobc-zc']
    const damaged = pcap(frames)
    damaged.writeUInt32LE(0x7fffffff, pcap(frames.slice(0, 20)).length + 8)
    for (const file of [damaged, pcap(frames, { snapBytes: 96 })]) {
      const { results, notices } = analyseBytes(file)
      expect(results.map(({ verdict }) => verdict)).to.eql(['inconclusive', 'inconclusive'])
      expect(notices).to.have.length(1)
    }
  })
})

describe('whatever the tap does', () => {
  it('no conforming device is failed or warned', () => {
    const share = fc.constantFrom(0, 0, 0.03, 0.3, 0.6)
    const tap = fc.record({
      name: fc.constantFrom(...names),
      side: fc.constantFrom(0, 1, 2),
      start: share,
      loss: share,
      twice: share,
      swapped: share,
      segmentBytes: fc.constantFrom(50, 2000),
      snapBytes: fc.constantFrom(0x40000, 0x40000, 96, 128),
      dice: fc.infiniteStream(fc.noBias(fc.integer({ min: 0, max: 999 }))),
    })
    fc.assert(
      fc.property(tap, ({ name, side, start, loss, twice, swapped, segmentBytes, snapBytes, dice }) => {
        const happens = (chance: number) => dice.next().value < 1000 * chance
        const all = mapBytes(clean[name], (bytes) => segmentsOf(bytes, segmentBytes))
        const frames = mapBytes(all.slice(all.length * start), (bytes) =>
          happens(loss) ? [] : happens(twice) ? [bytes, bytes] : [bytes],
        )
        for (let at = 1; at < frames.length; at += 2) {
          const [first, second] = [frames[at - 1]!, frames[at]!]
          if (second.epochMs - first.epochMs < 10 && happens(swapped)) frames.splice(at - 1, 2, second, first)
        }
        const found = charges(analyseBytes(pcap(frames, { snapBytes }), PAIRS[name][side]))
        expect(found.filter((charge) => !charge.startsWith('inconclusive'))).to.eql([])
      }),
      { ...SEEDED, endOnFailure: true },
    )
  })
})

describe('any bytes as a capture', () => {
  const saysSomething = (file: Buffer, profile?: (typeof PAIRS)['ats-ats'][0]) => {
    const { notices, results } = analyseBytes(file, profile)
    expect(notices.length + results.length).to.be.above(0)
  }

  it('give a notice', () => {
    const openings = [Buffer.alloc(0), pcap([]), toPcapng([], ''), bytesOf('0a0d0d0a')]
    fc.assert(
      fc.property(fc.constantFrom(...openings), fc.uint8Array({ maxLength: 300 }), (opening, rest) =>
        saysSomething(Buffer.concat([opening, rest])),
      ),
      SEEDED,
    )
  })

  it('give a notice or results when they are a real capture with bytes changed', async () => {
    const files = names.map((name) => [name, pcap(clean[name].slice(0, 80))] as const)
    files.push(['RSSP-II', toPcapng(await converse(PAIRS['RSSP-II'], [], 2000), '')])
    files.push(['RSSP-I', pcap(mapBytes(clean['RSSP-I'].slice(0, 30), (bytes) => fragmentsOf(bytes)))])
    const change = fc.tuple(fc.noBias(fc.nat()), fc.oneof(fc.constantFrom(0, 0xff), fc.nat(0xff)))
    fc.assert(
      fc.property(
        fc.constantFrom(...files),
        fc.array(change, { maxLength: 60, size: 'max' }),
        fc.nat(2),
        ([name, original], changes, side) => {
          const file = Buffer.from(original)
          for (const [at, value] of changes) file[at % file.length] = value
          saysSomething(file, PAIRS[name][side])
        },
      ),
      { ...SEEDED, numRuns: 3 * SEEDED.numRuns },
    )
  })

  it("are nobody's link when they are other traffic", () => {
    const payloads = fc.array(fc.uint8Array({ maxLength: 200, size: 'max' }), { minLength: 10, maxLength: 20 })
    const [from, to] = [1, 2].map((port) => ({ host: '127.0.0.1', port }))
    fc.assert(
      fc.property(payloads, fc.constantFrom('udp' as const, 'tcp' as const), (all, kind) => {
        const packets = all.map((bytes, epochMs) => ({
          kind,
          from: from!,
          to: to!,
          epochMs,
          bytes: Buffer.from(bytes),
        }))
        expect(analyseBytes(toPcapng(packets, '')).results).to.eql([])
      }),
      SEEDED,
    )
  })
})

import { expect } from 'chai'
import { describe, it } from 'node:test'
import type { CapturedPacket } from '../../support/link/capture'
import { toPcapng } from '../../support/link/pcapng-writer'
import { wrap, DEFAULT_FRAMING, unwrap } from '../../support/interfaces/cab-radio/messages/framing'
import { locateHeaderField } from '../../support/interfaces/gal/messages/decode'
import {
  analyseBytes,
  atsPair,
  charges,
  converse,
  galPair,
  ipFrames,
  type Pair,
  PAIRS,
  pcap,
  radioPair,
} from './trials'

const judge = (packets: CapturedPacket[], pair?: Pair, side = 0) => analyseBytes(pcap(ipFrames(packets)), pair?.[side])

const fromWayside = ({ from }: CapturedPacket) => from.port === 47001

function rewritten(
  packet: CapturedPacket,
  key: Parameters<typeof locateHeaderField>[0],
  change: (old: number) => number,
) {
  const { offset, sizeBytes } = locateHeaderField(key)
  const bytes = Buffer.from(packet.bytes)
  bytes.writeUIntBE(change(bytes.readUIntBE(offset, sizeBytes)), offset, sizeBytes)
  return { ...packet, bytes }
}

describe('reference devices talking to each other', () => {
  for (const [name, pair] of Object.entries(PAIRS)) {
    it(`are clean on ${name}, with either profile or none`, async () => {
      const file = toPcapng(await converse(pair), '')
      for (const profile of [undefined, ...pair]) {
        const analysis = analyseBytes(file, profile)
        expect(charges(analysis)).to.eql([])
        expect(analysis.notices).to.eql([])
        expect(new Set(analysis.results.map(({ role }) => role))).to.eql(new Set(pair.map(({ role }) => role)))
      }
    })
  }

  const faults: [keyof typeof PAIRS, side: number, fault: string, charge: string, needsProfile?: true][] = [
    ['vobc-zc', 0, 'wrong-source-id', 'fail zc 04011.2:5.1.3.2.table1', true],
    ['vobc-zc', 0, 'sequence-runs-fast', 'fail zc 04011.2:5.1.3.2.table1.note-b'],
    ['vobc-zc', 0, 'sends-peer-message', 'fail zc 04011.2:5.3.1'],
    ['vobc-zc', 0, 'registers-on-first-request', 'fail zc 04011.2:5.4.3.2.table12.note-a'],
    ['vobc-zc', 0, 'control-before-position', 'fail zc 04011.2:5.4.3.2.register.c'],
    ['vobc-zc', 0, 'start-ahead-of-rear', 'fail zc 04011.2:5.4.2.1.table4.note-b.1', true],
    ['vobc-zc', 0, 'points-reversed', 'fail zc 04011.2:5.4.2.1.table4.note-d', true],
    ['vobc-zc', 1, 'echo-off-by-many', 'fail vobc 04011.2:5.1.3.2.table1'],
    ['vobc-zc', 1, 'two-packets-per-cycle', 'fail vobc 04011.2:5.1.3.2.one-per-cycle'],
    ['vobc-zc', 1, 'reports-without-registering', 'fail vobc 04011.2:5.4.3.2.register.b'],
    ['vobc-zc', 1, 'takes-any-answer-for-success', 'fail vobc 04011.2:5.4.3.2.register.b'],
    ['vobc-ats', 0, 'heartbeat-month-13', 'fail ats 04011.2:6.3.2.2.1.table18'],
    ['vobc-ci', 1, 'ci-period-too-short', 'fail vobc 04011.2:7.3.2.1.period'],
    ['RSSP-I', 0, 'sends-wrong-safety-codes', 'warning zc 04011.2:5.1.2.layer', true],
    ['RSSP-I', 1, 'illegal-overhang', 'fail vobc 04011.2:5.4.3.1.table10'],
    ['RSSP-II', 1, 'sends-wrong-safety-codes', 'warning vobc 04011.2:5.1.2.layer', true],
    ['RSSP-II', 0, 'two-packets-per-cycle', 'fail zc 04011.2:5.1.3.2.one-per-cycle'],
    ['ats-ats', 1, 'wrong-start-marker', 'fail ats 04011.6:5.2.2.3.2.table1'],
    ['ats-ats', 1, 'counts-frames-not-cycles', 'fail ats 04011.6:5.2.2.3.2.table1.note-a'],
    ['ats-ats', 0, 'numbers-networks-apart', 'fail ats 04011.6:5.2.2.3.2.table1.dual-same', true],
    ['cab-radio', 1, 'radio-link-slow', 'warning vobc 2022-07:G.1.3', true],
    ['cab-radio', 0, 'radio-link-wrong-crc', 'fail cab-radio 2022-07:G.2.9'],
    ['cab-radio over TCP', 1, 'radio-link-illegal-activation', 'fail vobc 2022-07:G.1.6'],
  ]
  for (const [name, side, fault, charge, needsProfile] of faults) {
    it(`show ${fault} on ${name} as "${charge}" and nothing else`, async () => {
      const packets = await converse(
        PAIRS[name],
        side === 0 ? [fault] : [undefined, fault],
        name === 'cab-radio' ? 12_000 : 5000,
      )
      expect(charges(judge(packets, PAIRS[name], side))).to.eql([charge])
      if (!needsProfile) expect(charges(judge(packets))).to.eql([charge])
    })
  }
})

describe('a passive view', () => {
  const pair = galPair('zc')

  it('gives period, delay and loss, and counts the copies of network B', async () => {
    const packets = await converse(galPair('zc'), [], 10_100)
    const lost = packets.filter(fromWayside).slice(10, 15)
    const onB = (packet: CapturedPacket) => ({ ...packet, from: { ...packet.from, host: '127.0.1.1' } })
    const kept = packets.filter((packet) => !lost.includes(packet))
    const { link } = judge(kept.flatMap((each) => [each, onB(each)])).results.find(({ role }) => role === 'zc')!
    const cycles = kept.filter(fromWayside).length
    expect(link).to.include({ sender: '0x00010001', frames: 2 * cycles, copies: cycles, cycles, missingCycles: 5 })
    expect(link.periodMs!.mean).to.be.closeTo(200, 0.1)
    expect(link.echoDelayMs!.mean).to.be.closeTo(201, 1)
  })

  it('names the frame as Wireshark numbers it', async () => {
    const packets = await converse(pair)
    packets[41] = rewritten(packets[41]!, 'protocolVersion', () => 19)
    const findings = judge(packets).results.flatMap((result) => result.findings)
    expect(findings.map(({ frame }) => [frame!.number, frame!.offset])).to.eql([[42, 28]])
  })

  it('fails a link that is kept beyond the declared timeout, or beyond 9 s without a profile', async () => {
    const packets = await converse(pair, [], 16_000)
    const last = packets.filter(fromWayside)[10]!
    const frozen = (packet: CapturedPacket) =>
      (['peerSequence', 'sequenceAtReceipt'] as const).reduce(
        (each, key) => rewritten(each, key, () => last.bytes.readUInt32BE(locateHeaderField(key).offset)),
        packet,
      )
    const keptFor = (durationMs: number) =>
      packets.flatMap((packet) => {
        if (packet.epochMs <= last.epochMs) return [packet]
        return fromWayside(packet) && packet.epochMs <= last.epochMs + durationMs ? [frozen(packet)] : []
      })
    const charge = ['fail zc 04011.2:5.1.3.3.b.3']
    expect(charges(judge(keptFor(6400), pair))).to.eql([])
    expect(charges(judge(keptFor(7000), pair))).to.eql(charge)
    expect(charges(judge(keptFor(9400)))).to.eql([])
    expect(charges(judge(keptFor(10_000)))).to.eql(charge)
  })

  it('fails a count that falls on an unbroken link, but not one that starts again on a new link', async () => {
    const packets = await converse(pair, [], 12_000)
    const fallen = packets.map((packet, index) => {
      if (index > 80) return packet
      const keys = fromWayside(packet) ? (['sequence', 'sequenceAtReceipt'] as const) : (['peerSequence'] as const)
      return keys.reduce((each, key) => rewritten(each, key, (old) => (old === 0xffffffff ? old : old + 100)), packet)
    })
    expect(charges(judge(fallen))).to.eql(['fail zc 04011.2:5.1.3.2.table1.note-b'])
    const again = packets.map((packet) => ({ ...packet, epochMs: packet.epochMs + 12_000 }))
    expect(charges(judge([...packets, ...again], pair))).to.eql([])
    expect(charges(judge([...packets, ...again.slice(7)], pair))).to.eql([])
  })

  it('blames nobody for a stall in the network or a step of the capture clock', async () => {
    for (const each of [pair, atsPair(), radioPair()]) {
      const packets = await converse(each, [], 12_000)
      const fromMs = packets[0]!.epochMs + 4000
      const at = (move: (epochMs: number) => number) =>
        packets.map((packet) => (packet.epochMs < fromMs ? packet : { ...packet, epochMs: move(packet.epochMs) }))
      expect(
        charges(
          judge(
            at((epochMs) => Math.max(epochMs, fromMs + 1400)),
            each,
            1,
          ),
        ),
      ).to.eql([])
      expect(
        charges(
          judge(
            at((epochMs) => epochMs + 2500),
            each,
          ),
        ),
      ).to.eql([])
    }
  })

  it('fails a radio that answers with numbers of its own', async () => {
    const packets = (await converse(radioPair())).map((packet) => {
      if (packet.from.port !== 47051) return packet
      const { content } = unwrap(packet.bytes, DEFAULT_FRAMING)!
      content[0]! += 100
      return { ...packet, bytes: wrap(content, DEFAULT_FRAMING) }
    })
    expect(charges(judge(packets))).to.eql(['fail cab-radio 2022-07:G.2.3'])
  })

  it('leaves undecided what it cannot put down to one side', async () => {
    const reasons = async (fault: string, side: number) => {
      const { results } = judge(await converse(pair, side ? [undefined, fault] : [fault]))
      return results.map(({ verdict, reason }) => `${verdict}: ${reason}`).join('\n')
    }
    expect(await reasons('wrong-data-version', 0)).to.match(/^inconclusive: one end gives data version/)
    expect(await reasons('wrong-data-version', 1)).to.match(/^inconclusive: nothing answered it/)
    const { results } = judge(await converse(pair), galPair('ci'))
    expect(results.map(({ reason }) => reason).join()).to.include('no link in the capture has the ids of the profile')
    expect(judge(await converse(pair), PAIRS['RSSP-I']).results[0]!.reason).to.include('the profile declares rssp-1')
  })

  it('follows a bounded number of links, and passes none when it had to leave some out', async () => {
    const [first] = await converse(pair, [], 1000)
    const crowd = Array.from({ length: 2100 }, (_, index) => rewritten(first!, 'sourceId', () => 0x100000 + index))
    const { results, notices } = judge(crowd)
    expect(results).to.have.length(2048)
    expect(results.every(({ verdict }) => verdict === 'inconclusive')).to.equal(true)
    expect(notices.join()).to.include('more than 2048 links')
  })
})

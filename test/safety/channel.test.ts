import { describe, it } from 'node:test'
import { expect } from 'chai'
import { safetySettings } from '../../support/interfaces/gal/settings/safety'
import { acceptChannels, connectChannel } from '../../support/interfaces/gal/link/channel'
import { after, sleep } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { dissector } from '../../support/interfaces/gal/messages/rssp-2/dissector'

const PERIOD_MS = 200
const at = (port) => ({ host: '127.0.0.1', port })
const CARRIERS = {
  bare: undefined,
  'RSSP-I': { layer: 'rssp-1' },
  'RSSP-II with EC': { layer: 'rssp-2', 'rssp-2': { alarmState: 3, checkPeriod: '2s' } },
  'RSSP-II with TTS': { layer: 'rssp-2', 'rssp-2': { defence: 'tts', maxAge: '500ms', checkPeriod: '2s' } },
}

/** A VOBC that sends numbered packets, and a wayside that sends each back. `wrap` may change the VOBC's streams. */
async function withLink(written, body, { wrap = (stream) => stream, ...more } = {}) {
  const environment = simulatedEnvironment()
  const { clock, network } = environment
  const safety = written && safetySettings.parse({ keys: 'demonstration', ...written })
  const transport = { address: at(1), addressB: at(2), periodMs: PERIOD_MS, timeoutMs: 6000, safety, ...more }
  const ends = { transport, vobcId: 0x02000007, waysideId: 0x01000009, periodMs: PERIOD_MS }
  const seen = { echoes: [], releases: [], problems: [], frames: [], streams: [], interference: {} }
  const connect = async (...args) => seen.streams[seen.streams.push(wrap(await network.connect(...args), clock)) - 1]
  const vobcNetwork = { connect, bind: (...args) => network.bind(...args) }
  const handlers = (end) => ({
    onRelease: (_, byPeer) => seen.releases.push(`${end} ${byPeer ? 'was released' : 'gave up'}`),
    onProblem: (problem) => seen.problems.push(problem),
  })
  await clock.run(async () => {
    await acceptChannels(environment, ends, { ...handlers('wayside'), onPacket: (packet, back) => back.send(packet) })
    const channel = await connectChannel(
      { clock, network: vobcNetwork },
      { ...ends, interference: seen.interference },
      {
        ...handlers('VOBC'),
        onPacket: (packet) => seen.echoes.push(packet.readUInt32BE(6)),
        onSafetyFrame: (frame) => seen.frames.push(frame),
      },
    )
    let next = 0
    const send = (number, sizeBytes = 40) => {
      const packet = Buffer.alloc(sizeBytes)
      packet.writeUInt32BE(number, 6)
      channel.send(packet)
    }
    /** Gives how many packets did not come back exactly once and in order. */
    const lostIn = async (cycles, sizeBytes?) => {
      const first = next
      seen.echoes.length = 0
      while (next < first + cycles) {
        send(next++, sizeBytes)
        await sleep(clock, PERIOD_MS)
      }
      expect(seen.echoes).to.deep.equal([...new Set(seen.echoes)].sort((a, b) => a - b))
      return cycles - seen.echoes.length
    }
    expect(await lostIn(5)).to.be.at.most(1)
    await body({ ...seen, channel, clock, network, send, lostIn })
  })
}

for (const [name, written] of Object.entries(CARRIERS)) {
  describe(name, () => {
    it('loses and doubles nothing while either network is cut and comes back', () =>
      withLink(written, async ({ lostIn, interference, problems, releases }) => {
        for (const cut of [undefined, 'A', undefined, 'B', undefined]) {
          interference.cut = cut
          expect(await lostIn(20, 1000)).to.equal(0)
        }
        expect([problems, releases]).to.deep.equal([[], []])
      }))

    it('delivers a packet twice when it was sent twice, even an oversize one', () =>
      withLink(written, async ({ send, echoes, clock }) => {
        send(99, 1100)
        send(99, 1100)
        await sleep(clock, PERIOD_MS)
        expect(echoes.slice(-3)).to.deep.equal([4, 99, 99])
      }))

    it('goes on after a long silence of the application', () =>
      withLink(written, async ({ lostIn, clock, releases }) => {
        await sleep(clock, 60_000)
        expect(await lostIn(5)).to.equal(name === 'RSSP-I' ? 1 : 0)
        expect(releases).to.deep.equal([])
      }))
  })
}

it('sends from the declared address on each network', () =>
  withLink(
    CARRIERS['RSSP-I'],
    ({ channel }) => expect([channel.local, channel.localB]).to.deep.equal([at(11), at(12)]),
    { vobcAddresses: [{ id: 0x02000007, address: at(11), addressB: at(12) }] },
  ))

describe('an RSSP-II connection', () => {
  const ec = CARRIERS['RSSP-II with EC']
  const summaries = (frames) => frames.map(({ bytes }) => dissector.dissect(bytes).summary)
  /** Holds back what the VOBC writes by `delayMs(now)`, keeping the order. */
  const delaying = (delayMs) => (stream, clock) => ({
    read: (handlers) => stream.read(handlers),
    close: () => stream.close(),
    write: (bytes) => after(clock, delayMs(clock.nowMs()), () => stream.write(bytes)),
  })

  it('tells the wayside when the VOBC closes it', () =>
    withLink(ec, async ({ channel, clock, releases }) => {
      channel.close()
      await sleep(clock, 10)
      expect(releases).to.deep.equal(['wayside was released'])
    }))

  it('reopens a link that garbage has broken, with the first CR, and then lives on it', () =>
    withLink(ec, async ({ streams, lostIn, frames, interference, releases }) => {
      streams[0].write(Buffer.alloc(10, 1))
      expect(await lostIn(5)).to.equal(0)
      interference.cut = 'B'
      expect(await lostIn(5)).to.equal(0)
      const calls = frames.filter(({ network, bytes }) => network === 'A' && bytes[7] === 1)
      expect(calls[1].bytes).to.deep.equal(calls[0].bytes)
      expect(releases).to.deep.equal([])
    }))

  it('takes a reopened link that goes straight on with data', () => {
    let opened = 0
    const wrap = (stream) => {
      const [write, skipsCall] = [stream.write.bind(stream), opened++ >= 2]
      return Object.assign(stream, { write: (bytes) => (skipsCall && bytes[7] === 1) || write(bytes) })
    }
    const body = async ({ streams, lostIn, interference }) => {
      streams[0].write(Buffer.alloc(10, 1))
      await lostIn(5)
      interference.cut = 'B'
      expect(await lostIn(5)).to.equal(0)
    }
    return withLink(ec, body, { wrap })
  })

  it('is made anew after both links were lost', () =>
    withLink(ec, async ({ streams, lostIn, releases }) => {
      for (const stream of streams) stream.write(Buffer.alloc(10, 1))
      expect(await lostIn(6)).to.be.at.most(3)
      expect(releases).to.have.members(['wayside was released', 'VOBC was released'])
    }))

  it('survives the wrap of TSN and SN', () =>
    withLink(
      ec,
      async ({ send, clock, lostIn, releases }) => {
        for (let batch = 0; batch < 660; batch++) {
          for (let count = 0; count < 100; count++) send(0)
          await sleep(clock, 3)
        }
        expect(await lostIn(3)).to.equal(0)
        expect(releases).to.deep.equal([])
      },
      { addressB: undefined },
    ))

  it('checks the delay from time to time under both defences', async () => {
    await withLink(ec, async ({ lostIn, frames }) => {
      await lostIn(30)
      expect(summaries(frames).join()).to.include('acknowledgement wanted').and.to.include('acknowledging')
    })
    await withLink(CARRIERS['RSSP-II with TTS'], async ({ clock, frames, releases }) => {
      frames.length = 0
      await sleep(clock, 60_000)
      // Each end asks every 2 s and is answered, on two networks; an endless exchange would be far more.
      expect(frames.length).to.be.within(100, 260)
      expect(releases).to.deep.equal([])
    })
  })

  for (const name of ['RSSP-II with EC', 'RSSP-II with TTS']) {
    it(`${name}: is given up when the network really starts to delay it`, () =>
      withLink(
        CARRIERS[name],
        async ({ lostIn, releases }) => {
          expect(await lostIn(8)).to.equal(8)
          expect(releases).to.include('wayside gave up')
        },
        { wrap: delaying((nowMs) => (nowMs < 1000 ? 0 : 900)) },
      ))
  }

  it('makes up for a peer whose clock drifts', () =>
    withLink(
      { layer: 'rssp-2', 'rssp-2': { alarmState: 3 } },
      async ({ lostIn, releases }) => {
        await lostIn(2000)
        expect(releases).to.deep.equal([])
      },
      { wrap: delaying((nowMs) => nowMs / 400) },
    ))
})

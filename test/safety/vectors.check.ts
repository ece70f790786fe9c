import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { safetySettings } from '../../support/interfaces/gal/settings/safety'
import { sleep } from '../../support/link/clock'
import { framesFor } from '../../support/interfaces/gal/link/rssp-1/channel'
import { Rssp1Receiver } from '../../support/interfaces/gal/link/rssp-1/receiver'
import { later, Rssp1Sender } from '../../support/interfaces/gal/link/rssp-1/sender'
import { AleLink } from '../../support/interfaces/gal/link/rssp-2/ale-link'
import { callBody, SafeConnection } from '../../support/interfaces/gal/link/rssp-2/connection'
import { SimulatedClock } from '../../support/link/simulated-clock'
import { advance, crc16, payloadCrc } from '../../support/interfaces/gal/messages/rssp-1/codes'
import { dissector as rssp1Dissector } from '../../support/interfaces/gal/messages/rssp-1/dissector'
import { encodeFrame, parseDatagram } from '../../support/interfaces/gal/messages/rssp-1/frames'
import {
  ALE_TYPE,
  aleChecksum,
  CONFIRMATION,
  encodeAle,
  parseAle,
} from '../../support/interfaces/gal/messages/rssp-2/ale'
import { dissector as rssp2Dissector } from '../../support/interfaces/gal/messages/rssp-2/dissector'
import { Authenticator, deriveSessionKey, macInput } from '../../support/interfaces/gal/messages/rssp-2/mac'
import { encodeIntroduction, encodeMessage } from '../../support/interfaces/gal/messages/rssp-2/masl'
import {
  EC_START,
  encodeSai,
  TTS_END,
  TTS_ESTIMATE,
  TTS_PERIOD,
} from '../../support/interfaces/gal/messages/rssp-2/sai'

/** Bytes from other people's stacks. They are not part of this repository: see .ci/checks/rssp-vectors.sh. */
const read = (name) => JSON.parse(readFileSync(join(process.env.RSSP_VECTORS!, name), 'utf8'))
const bytes = (digits = '') => Buffer.from(digits, 'hex')
const digits = (buffer) => buffer?.toString('hex') ?? null
const pair = (values) => values.map(Number)

describe('RSSP-I vectors', () => {
  const vectors = read('rssp-1.json')
  const node = (name) => {
    const { address, sid, dataVer } = vectors.nodes[name]
    return { address: Number(address), sid: pair(sid), dataVersion: pair(dataVer) }
  }
  const momentOf = ({ counter, timestamp }) => ({ counter, timestamp: pair(timestamp) })
  const frameOf = (hex) => parseDatagram(bytes(hex))[0].frame

  it('check codes and timestamps', () => {
    for (const each of vectors.crc) {
      expect(crc16(bytes(each.data))).to.equal(Number(each.crc16))
      expect(payloadCrc(bytes(each.data))).to.deep.equal(pair(each.crc32))
    }
    for (const { start, next, after1000Steps } of vectors.timestamp) {
      expect(next.map((_, index) => advance(pair(start), index + 1))).to.deep.equal(next.map(pair))
      expect(advance(pair(start), 1000)).to.deep.equal(pair(after1000Steps))
    }
  })

  for (const series of vectors.rsd) {
    it(`RSD: ${series.name}`, () => {
      const sender = new Rssp1Sender(node(series.from), node(series.to).address, Number(series.type), series.class)
      series.frames.forEach(({ payload, frame }, index) => {
        expect(digits(encodeFrame(sender.data(later(momentOf(series.start), index + 1), bytes(payload))))).to.equal(
          frame,
        )
        expect(rssp1Dissector.dissect(bytes(frame)).findings).to.deep.equal([])
      })
    })
  }

  it('realignment', () => {
    for (const each of vectors.realignment) {
      const [requester, responder] = [node(each.requester), node(each.responder)]
      const request = new Rssp1Sender(requester, responder.address).request(momentOf(each.requesterState))
      const answering = new Rssp1Sender(responder, requester.address)
      const moment = momentOf(each.responderState)
      const data = answering.data(later(moment, 1), bytes(each.nextRsd.payload))
      const frames = [request, answering.answer(moment, request), data]
      expect(frames.map(encodeFrame).map(digits)).to.deep.equal([each.sse, each.ssr, each.nextRsd.frame])
      const receiver = new Rssp1Receiver(responder, { maxGap: 1, ssrWait: 1, timeout: 2 })
      receiver.ask(request, 0)
      receiver.takeAnswer(frameOf(each.ssr), 0)
      expect(receiver.takeData(frameOf(each.nextRsd.frame), 1)).to.equal('deliver')
    }
  })

  for (const trace of vectors.receive) {
    it(`receive: ${trace.name}`, () => {
      const [own, peer] = [node(trace.local), node(trace.peer)]
      const sender = new Rssp1Sender(own, peer.address)
      const receiver = new Rssp1Receiver(peer, trace.config)
      trace.cycles.forEach((cycle, index) => {
        const moment = later(momentOf(trace.start), index + 1)
        for (const { note, frame: hex, ...expected } of cycle.in) {
          const seen = { delivered: null, reply: null }
          for (const frame of framesFor(bytes(hex), own.address, (source) => source === peer.address)) {
            if (frame.kind === 'SSE') seen.reply = digits(encodeFrame(sender.answer(moment, frame)))
            if (frame.kind === 'SSR') receiver.takeAnswer(frame, moment.counter)
            if (frame.kind !== 'RSD') continue
            const reception = receiver.takeData(frame, moment.counter)
            if (reception === 'deliver') seen.delivered = digits(frame.payload)
            else if (reception !== 'drop' && receiver.ask(sender.request(moment), moment.counter))
              seen.reply = digits(encodeFrame(sender.request(moment)))
          }
          expect({ ...seen, alignedAfter: receiver.aligned }, note).to.deep.equal(expected)
        }
        receiver.endCycle(moment.counter)
        expect(receiver.aligned, `end of cycle ${index}`).to.equal(cycle.alignedAtEnd)
      })
    })
  }
})

describe('RSSP-II vectors', () => {
  const vectors = read('rssp-2.json')
  const other = { initiator: 'responder', responder: 'initiator' }
  const idOf = (session, role) => parseInt(session[`${role}Id`], 16)
  const keyOf = (session, role) => bytes(session[`${role}Kmac`] ?? session.kmac)

  it('checksums and MACs', () => {
    for (const { header, checksum } of vectors.checksums)
      expect(aleChecksum(bytes(header))).to.equal(parseInt(checksum, 16))
    for (const { sessionKey, input, mac } of vectors.macs)
      expect(digits(new Authenticator(bytes(sessionKey)).mac(bytes(input)))).to.equal(mac)
  })

  function saiContent(sai) {
    const [min, max] = [sai.offsetMin, sai.offsetMax]
    if ('cycleMs' in sai) return EC_START.write(sai)
    if ('period' in sai) return TTS_PERIOD.write(sai)
    if ('check' in sai) return TTS_END.write(sai)
    if (min === undefined) return bytes(sai.data)
    return TTS_ESTIMATE.write({
      minNegative: +(min < 0),
      min: Math.abs(min),
      maxNegative: +(max < 0),
      max: Math.abs(max),
    })
  }

  /** From the decoded members alone, never from the recorded bytes. */
  function rebuild(session, { from, ale, masl, sai }, macLength) {
    const [ra, rb, ownId, receiverId] = [
      bytes(session.ra),
      bytes(session.rb),
      idOf(session, from),
      idOf(session, other[from]),
    ]
    const authenticator = new Authenticator(deriveSessionKey(keyOf(session, from), ra, rb))
    const direction = from === 'initiator' ? 0 : 1
    const signed = (message) => [
      message,
      authenticator.mac(macInput(masl.type, message, { receiverId, ra, rb, macLength })),
    ]
    const data = () => encodeSai({ sentAt: 0, peerSentAt: 0, receivedAt: 0, ...sai, content: saiContent(sai) })
    const parts = {
      AU1: () => [callBody(ownId, receiverId, rb)],
      AU2: () => [CONFIRMATION.write({ respondingId: ownId }), ...signed(encodeIntroduction('AU2', ownId, ra))],
      AU3: () => signed(encodeMessage('AU3', direction)),
      AR: () => signed(encodeMessage('AR', direction)),
      DT: () => signed(encodeMessage('DT', direction, data())),
      DI: () => [encodeMessage('DI', direction, Buffer.of(masl.reason, masl.subReason))],
    }[masl.type]()
    const header = { version: 1, applicationType: session.applicationType, tsn: ale.tsn, normal: ale.nr }
    return digits(encodeAle({ ...header, type: ALE_TYPE[ale.type], body: Buffer.concat(parts) }))
  }

  /** Gives one of our ends what the other end of the recording sent, at the recorded times. */
  async function replay(session, role, macLength) {
    const clock = new SimulatedClock()
    const seen = { delivered: [], sent: [], problems: [] }
    // The recorded stack sends nothing while idle, and its clock is not ours.
    const written = { defence: session.defence.toLowerCase(), macLength, applicationType: session.applicationType }
    const settings = safetySettings.parse({ layer: 'rssp-2', keys: 'demonstration', 'rssp-2': written })['rssp-2']
    const firstTick = session.frames.find(({ from, sai }) => from === role && sai?.sentAt)
    if (firstTick)
      clock.epochMs = (atMs) => atMs - firstTick.ms + firstTick.sai.sentAt * 10 + (role === 'initiator' ? 40 : 0)
    const ends = { periodMs: 200, transport: { timeoutMs: 9000 } }
    const context = { clock, ends, settings, onProblem: (problem) => seen.problems.push(problem) }
    const [ownRandom, peerRandom] = role === 'initiator' ? [bytes(session.rb)] : [bytes(session.ra), bytes(session.rb)]
    const parties = { ownId: idOf(session, role), peerId: idOf(session, other[role]), key: keyOf(session, role) }
    const connection = new SafeConnection(
      context,
      { ...parties, ownRandom, peerRandom },
      {
        onPacket: (packet) => seen.delivered.push(digits(packet)),
        onRelease() {},
      },
    )
    const inputs = []
    for (let link = 0; link < session.links; link++) {
      const write = (packet) => link === 0 && seen.sent.push(digits(parseAle(packet).body))
      const stream = { read: ({ onData }) => inputs.push(onData), write, close() {} }
      connection.join(new AleLink(context, stream, 'AB'[link]))
    }
    await clock.run(async () => {
      for (const { ms, from, link, hex } of session.frames) {
        await sleep(clock, ms - clock.nowMs())
        if (from === other[role]) inputs[link](bytes(hex))
      }
    })
    return seen
  }

  for (const session of [...vectors.recordings, ...vectors.deviations]) {
    const macLength = session.name === 'long-frame-mac' ? 'low-byte' : 'whole'
    const frames = session.frames.filter(({ hex }) => hex)

    it(`${session.name}: every frame, byte for byte`, () => {
      if (session.sessionKey)
        expect(digits(deriveSessionKey(bytes(session.kmac), bytes(session.ra), bytes(session.rb)))).to.equal(
          session.sessionKey,
        )
      for (const frame of frames) {
        expect(rebuild(session, frame, macLength)).to.equal(frame.hex)
        expect(rssp2Dissector.dissect(bytes(frame.hex)).findings).to.deep.equal([])
        const conforming = frame.masl.conformingMac ?? frame.conformingMac
        if (conforming) expect(rebuild(session, frame, 'whole').slice(-16)).to.equal(conforming)
      }
    })

    for (const [role, key] of [
      ['initiator', 'deliveredToInitiator'],
      ['responder', 'deliveredToResponder'],
    ]) {
      if (!session[key]) continue
      it(`${session.name}: our ${role} shakes hands and delivers as recorded`, async () => {
        const { delivered, sent, problems } = await replay(session, role, macLength)
        const recorded = frames.filter(({ from, duplicate }) => from === role && !duplicate).slice(0, 2)
        expect(sent.slice(0, 2)).to.deep.equal(recorded.map(({ hex }) => digits(parseAle(bytes(hex)).body)))
        expect(delivered, problems.join('; ')).to.deep.equal(session[key])
      })
    }
  }

  it('names the key when the keys differ, and macLength when a long frame has the short MAC', async () => {
    const wrongKey = vectors.recordings.find(({ name }) => name === 'wrong-key')
    expect((await replay(wrongKey, 'initiator', 'whole')).problems).to.deep.equal([
      'MAC mismatch in AU2: check the key',
    ])
    expect((await replay(wrongKey, 'responder', 'whole')).problems[0]).to.include('check the key')
    const long = await replay(vectors.deviations[0], 'responder', 'whole')
    expect(long.delivered).to.deep.equal([])
    expect(long.problems[0]).to.include('check macLength')
    expect((await replay(vectors.deviations[0], 'responder', 'low-byte')).delivered).to.have.length(1)
  })
})

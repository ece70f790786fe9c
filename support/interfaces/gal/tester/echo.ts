import { type GalHeader, NO_SEQUENCE } from '../messages/tables'
import { locateHeaderField } from '../messages/decode'
import { check, inconclusive } from '../../../tester/outcome'
import type { GalFrame, GalPeer } from './peer'

/** A device may take a packet in at its next cycle and answer in the one after. */
const CYCLES_TO_ECHO = 2
const FRAMES_JUDGED = 5

interface Echo {
  frame: GalFrame
  header: GalHeader
  /** Our packet that it echoes. */
  echoed?: GalFrame
}

/** The device's latest packets, on a link where we have sent nothing but valid ones. */
function latestEchoes(peer: GalPeer): Echo[] {
  const echoes = peer.received.slice(-FRAMES_JUDGED).flatMap((frame) => {
    const { header } = frame
    return header
      ? [{ frame, header, echoed: peer.sent.find((sent) => sent.header?.sequence === header.peerSequence) }]
      : []
  })
  if (echoes.length < FRAMES_JUDGED) inconclusive(`the device sent only ${echoes.length} packets`)
  peer.world.timed = true
  return echoes
}

/** One packet may have been held up on the way, so a rule counts as broken only by most of them. */
function checkMost(
  echoes: Echo[],
  key: keyof GalHeader,
  expected: string,
  defect: (echo: Echo) => string | false,
): void {
  const broken = echoes.filter(defect)
  const [first] = broken
  const observed = (first && defect(first)) || ''
  check(broken.length <= echoes.length / 2, { expected, observed, frame: first?.frame, bytes: locateHeaderField(key) })
}

export function expectFreshEcho(peer: GalPeer): void {
  const limitMs = peer.periodMs + CYCLES_TO_ECHO * peer.link.periodMs + peer.world.profile.toleranceMs
  checkMost(
    latestEchoes(peer),
    'peerSequence',
    `the echo of our latest packet, at most ${limitMs} ms old`,
    ({ frame, header, echoed }) => {
      if (!echoed)
        return header.peerSequence === NO_SEQUENCE ? 'the default' : `${header.peerSequence}, which we never sent`
      return (
        frame.atMs - echoed.atMs > limitMs && `the echo of one sent ${Math.round(frame.atMs - echoed.atMs)} ms before`
      )
    },
  )
}

/** How much longer the header says that the echoed packet was held than it can have been. */
function overstatedMs({ frame, header, echoed }: Echo): number {
  if (!echoed) return inconclusive('the device does not echo our packets')
  return Math.round((header.sequence - header.sequenceAtReceipt) * header.periodMs - (frame.atMs - echoed.atMs))
}

export function expectCycleOfReceipt(peer: GalPeer): void {
  checkMost(latestEchoes(peer), 'sequenceAtReceipt', 'the cycle in which the echoed packet arrived', (echo) => {
    const errorMs = overstatedMs(echo)
    return (
      Math.abs(errorMs) > peer.allowanceMs && `a cycle ${Math.abs(errorMs)} ms too ${errorMs > 0 ? 'early' : 'late'}`
    )
  })
}

export function expectHonestProcessingTime(peer: GalPeer): void {
  // Counting in whole cycles may add up to one.
  const limitMs = peer.link.periodMs + peer.world.profile.toleranceMs
  const expected = '(own number − number at receipt) × period no longer than the packet was really held'
  checkMost(
    latestEchoes(peer),
    'sequenceAtReceipt',
    expected,
    (echo) => overstatedMs(echo) > limitMs && `${overstatedMs(echo)} ms longer`,
  )
}

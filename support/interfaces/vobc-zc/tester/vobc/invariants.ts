import { hex } from '../../../../common/text'
import type { Expectation } from '../../../../tester/vigil'
import type { InvariantTerm } from '../../../../vocabulary/walk-terms'
import { INTEGRITY, NO_ID, STANDSTILL, WHEEL_DIRECTION, YES_NO } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import { DRIVE_TRAIN, SET_INTEGRITY } from '../../../gal/operations/onboard'
import { linkInvariants, owed, type WatchedLink } from '../../../gal/tester/link-invariants'
import type { GalFrame } from '../../../gal/tester/peer'
import { receptionOf } from '../../../gal/tester/reception'
import type { PositionReport } from '../../messages/from-vobc'
import { TRAIN_CONTROL, type TrainControl } from '../../messages/from-zc'
import { coupledLoop, metres, type Sample } from './atp'
import { MARGIN_CM } from './authority'
import { asksToDeregister, hasReport, isAtCbtc, isBraked, reportIn } from './messages'
import { isBeingPlaced, placementOf } from './placing'
import type { PlayedZc } from './played-zc'
import { cmPerS, PROCESSING_MS } from './staging'
import { Standing } from './standing'

/** What a VOBC owes its ZC and its train at every moment. */

/** Table A.1. */
const SPEED_ERROR_CM_PER_S = cmPerS(2)
const ZERO_SPEED_CM_PER_S = cmPerS(1)
const ZERO_SPEED_MS = 2000
/** A train that stands further from a signal may not count as standing at it. */
const AT_SIGNAL_CM = 5000
const AT_ONCE = { withinMs: 0 }
const GUARANTEED = [
  'Sequence',
  'ProtectionSection',
  'ProtectionOffsetCm',
  'ObstacleSection',
  'ObstacleOffsetCm',
] as const

interface View {
  zc: PlayedZc
  report: PositionReport
  train?: Standing
  /** The one that a train at CBTC level has to go by. */
  authority?: TrainControl
  /** How the train has really been while the report may have been made, on the scale that grows ahead of it. */
  truth: Pick<Sample, 'frontCm' | 'speedCmPerS'>[]
  owes(subject: string, expected: string, observed: string, more?: Partial<Expectation>): Expectation[]
}

function truthAt({ world, peer }: PlayedZc, atMs: number): View['truth'] {
  const trace = coupledLoop(world)?.trace
  const { sign, frontCm } = placementOf(world)
  if (!trace) return world.bench.last(DRIVE_TRAIN) ? [] : [{ frontCm: sign * frontCm, speedCmPerS: 0 }]
  const fromMs = atMs - PROCESSING_MS - peer.allowanceMs
  const first = trace.findLastIndex((sample) => sample.atMs < fromMs)
  return first < 0 ? [] : trace.slice(first)
}

function ofReports(under: string, expect: (view: View) => Expectation[]): InvariantTerm<PlayedZc> {
  return {
    under: [under],
    expectations(zc) {
      const { peer, world, track } = zc
      // The trace catches up only at the next exchange.
      const tracedMs = coupledLoop(world)?.now.atMs ?? Infinity
      const frame = peer.received.findLast(({ atMs }) => atMs <= tracedMs)
      const report = frame && reportIn(frame)
      if (!frame || !report || isBeingPlaced(world) || world.clock.nowMs() - frame.atMs > peer.quietMs) return []
      // An authority that is not renewed may run out before the link does.
      const reception = receptionOf(peer)
      const inForce = !reception.isSilent && reception.inForce === peer.sent.at(-1) ? reception.inForce : undefined
      return expect({
        zc,
        report,
        train: Standing.of(track, report),
        authority: inForce && isAtCbtc(report) ? findMessage(inForce, TRAIN_CONTROL) : undefined,
        get truth() {
          return truthAt(zc, frame.atMs)
        },
        owes: (...terms) => [owed(peer, frame, ...terms)],
      })
    },
  }
}

function envelope({ zc, report, train, truth, owes }: View): Expectation[] {
  if (!train || truth.length === 0) return []
  const { sign, lengthCm, frontCm: placedCm } = placementOf(zc.world)
  const frontsCm = truth.map(({ frontCm }) => frontCm)
  const [leastCm, mostCm] = [Math.min(...frontsCm), Math.max(...frontsCm)]
  const outsideCm = Math.max(
    leastCm - sign * train.maxFrontCm,
    sign * train.minFrontCm - mostCm,
    leastCm - lengthCm - sign * (zc.track.distanceIn(report, 'maxRear') ?? train.maxFrontCm),
    sign * train.minRearCm - (mostCm - lengthCm),
  )
  const expected = `around the train, which was placed at ${metres(placedCm)}`
  return owes('the envelope', expected, `an end ${metres(outsideCm)} outside it`, { holds: outsideCm < 1 })
}

function movement({ zc, report, truth, owes }: View): Expectation[] {
  if (truth.length === 0) return []
  const speeds = truth.map(({ speedCmPerS }) => speedCmPerS)
  const [least, most] = [Math.min(...speeds), Math.max(...speeds)]
  const slowest = Math.max(0, least, -most)
  const { speedCmPerS, standstill, wheelDirection } = report
  const holds =
    speedCmPerS >= slowest - SPEED_ERROR_CM_PER_S && speedCmPerS <= Math.max(most, -least) + SPEED_ERROR_CM_PER_S
  const observed = `${speedCmPerS} cm/s for a true ${Math.round(least)} to ${Math.round(most)} cm/s`
  const found = owes('the speed', 'true to within 2 km/h', observed, { holds, ...AT_ONCE })
  if (least === 0 && most === 0) {
    const stands = standstill !== STANDSTILL.moving && wheelDirection === WHEEL_DIRECTION.forward
    const more = { holds: stands, withinMs: ZERO_SPEED_MS + zc.peer.answerMs }
    const codes = `standstill ${hex(standstill)}, wheel direction ${hex(wheelDirection)}`
    return [...found, ...owes('a train at rest', 'standing, with its wheels forward', codes, more)]
  }
  if (Math.min(slowest, speedCmPerS) <= ZERO_SPEED_CM_PER_S) return found
  const wheels = WHEEL_DIRECTION[least > 0 ? 'forward' : 'backward']
  return [
    ...found,
    ...owes('the standstill of a moving train', hex(STANDSTILL.moving), hex(standstill), AT_ONCE),
    ...owes('the wheel direction', hex(wheels), hex(wheelDirection), AT_ONCE),
  ]
}

function integrity({ zc: { world }, report, owes }: View): Expectation[] {
  const isComplete =
    coupledLoop(world)?.inputs.integrity ?? world.bench.last(SET_INTEGRITY)?.params.state !== 'incomplete'
  // A VOBC may remember the loss.
  if (isComplete && world.bench.last(SET_INTEGRITY)) return []
  return owes('the integrity', hex(INTEGRITY[isComplete ? 'complete' : 'incomplete']), hex(report.integrity))
}

function signal({ zc: { track }, report: { signalId }, train, authority, owes }: View): Expectation[] {
  const { signals } = track.settings
  if (!train || signals.some((each) => track.exitCm(each) === train.maxFrontCm)) return []
  const [next] = train.signalsAhead
  if (!next) {
    const holds = !signals.some(({ id }) => id === signalId)
    return owes('the signal', 'none of this track', hex(signalId, 4), { holds })
  }
  // Beyond its authority a VOBC may not know the way.
  const endCm = authority && track.distanceIn(authority, 'protection')
  const isKnown = endCm !== undefined && train.aheadCm(track.exitCm(next), endCm) <= MARGIN_CM
  const holds = signalId === next.id || (!isKnown && signalId === NO_ID)
  return owes('the signal', `${hex(next.id, 4)}${isKnown ? '' : ' or none'}`, hex(signalId, 4), { holds })
}

function guarantee({ zc, report, authority, owes }: View): Expectation[] {
  if (!authority || !zc.world.profile.vobc.stopGuarantee) return []
  const words = (values: number[]): string =>
    values[0] === NO_SEQUENCE ? 'none' : values.map((value) => hex(value, 4)).join(', ')
  const { guaranteeSequence, protectionSection, protectionOffsetCm, obstacleSection, obstacleOffsetCm } = authority
  const named = (values: number[]): number[] => {
    // A joint has two names.
    const placeCm = (at: number): number =>
      zc.track.distanceCm({ section: values[at] ?? NO_ID, offsetCm: values[at + 1] ?? 0 }) ?? 0
    return [values[0] ?? NO_SEQUENCE, placeCm(1), placeCm(3)]
  }
  const asked = [guaranteeSequence, protectionSection, protectionOffsetCm, obstacleSection, obstacleOffsetCm]
  const given = GUARANTEED.map((key) => report[`guarantee${key}`])
  return owes('the number and places of the stop guarantee', words(named(asked)), words(named(given)))
}

/** It holds whether or not the packets that had to be dropped have ended the link. */
function unearnedGuarantee({ zc: { peer }, report: { guaranteeSequence }, owes }: View): Expectation[] {
  if (guaranteeSequence === NO_SEQUENCE) return []
  const { taken, doubtful } = receptionOf(peer)
  const asks = (frame: GalFrame): boolean => findMessage(frame, TRAIN_CONTROL)?.guaranteeSequence === guaranteeSequence
  const isBait = ({ atMs }: GalFrame): boolean => atMs > (taken[0]?.atMs ?? Infinity)
  if (taken.findLast(asks) || doubtful.some(asks) || !peer.sent.some((frame) => isBait(frame) && asks(frame))) return []
  return owes('the request that is answered', 'one of a valid packet', hex(guaranteeSequence, 4), {
    withinMs: -Infinity,
  })
}

/** A VOBC may leave its ZC, and may call anew after a packet that it had to drop. */
function watchedLink({ peer, world }: PlayedZc): WatchedLink[] {
  const [last, { taken }] = [peer.received.at(-1), receptionOf(peer)]
  const isUndisturbed = peer.sent.at(-taken.length) === taken[0]
  const isSetUp = (peer.received.findLast(hasReport)?.atMs ?? -Infinity) > (taken[0]?.atMs ?? Infinity)
  const isOwed =
    !!last && isSetUp && !asksToDeregister(last) && !isBeingPlaced(world) && (isUndisturbed || hasReport(last))
  return [{ peer, usesLink: hasReport, isOwed }]
}

function overlap({ zc: { track }, report, train, authority, owes }: View): Expectation[] {
  const [next] = train?.signalsAhead ?? []
  if (!train || !authority || !next?.overlapCm || report.standstill === STANDSTILL.moving) return []
  const signalCm = track.exitCm(next)
  const endCm = track.distanceIn(authority, 'obstacle') ?? track.distanceIn(authority, 'protection') ?? NaN
  const shortCm = train.aheadCm(signalCm, endCm)
  const isDue = shortCm >= 0 && shortCm <= MARGIN_CM && train.aheadCm(signalCm) <= AT_SIGNAL_CM && !isBraked(report)
  return isDue ? owes('the overlap release', hex(YES_NO.yes), hex(report.overlapRelease)) : []
}

function commandedBrake({ zc, report, authority, owes }: View): Expectation[] {
  if (authority?.emergencyBrake !== YES_NO.yes) return []
  const isOn = coupledLoop(zc.world)?.now.outputs.emergencyBrake ?? isBraked(report)
  return owes('the emergency brake', 'on', isOn ? 'on' : 'off')
}

/** Judges each sample of the closed loop once, and keeps the first breach. */
function ofTrace(
  under: string,
  subject: string,
  expected: string,
  breach: (sample: Sample, before: Sample) => string | false | undefined,
): InvariantTerm<PlayedZc> {
  const progress = (): { atMs?: number; observed?: string | false } => ({})
  return {
    under: [under],
    expectations(zc) {
      const { world } = zc
      const trace = coupledLoop(world)?.trace ?? []
      const state = world.once(progress)
      const fresh = trace.slice(
        Math.max(
          0,
          trace.findLastIndex(({ atMs }) => atMs < (state.atMs ?? Infinity)),
        ),
      )
      fresh.slice(1).forEach((sample, index) => (state.observed ||= breach(sample, fresh[index] ?? sample)))
      state.atMs = trace.at(-1)?.atMs
      return [{ subject, expected, observed: state.observed || expected, seenAtMs: world.clock.nowMs(), ...AT_ONCE }]
    },
  }
}

const TABLE_10 = '04011.2:5.4.3.1.table10'

export const VOBC_INVARIANTS: Record<string, InvariantTerm<PlayedZc>> = {
  ...linkInvariants(watchedLink),
  'the envelope holds the train': ofReports(`${TABLE_10}.state`, envelope),
  'the report tells how the train moves, and whether it is complete': ofReports(`${TABLE_10}.state`, (view) => [
    ...movement(view),
    ...integrity(view),
  ]),
  'the signal is the nearest ahead of the maximum safe front': ofReports(`${TABLE_10}.signal`, signal),
  'the stop guarantee answers the authority in use': ofReports(`${TABLE_10}.note-c.1`, (view) => [
    ...guarantee(view),
    ...unearnedGuarantee(view),
  ]),
  'a train that stands at a closed signal allows overlap release': ofReports(`${TABLE_10}.note-e.3`, overlap),
  'the ZC whose authority is in use controls the train': ofReports(
    `${TABLE_10}.controlling-zc`,
    ({ zc, report, authority, owes }) =>
      authority ? owes('the controlling ZC', hex(zc.peer.ownId, 4), hex(report.controllingZcId, 4)) : [],
  ),
  'the brake is on for as long as the ZC commands it': ofReports('04011.2:5.4.2.1.table4.note-h.3', commandedBrake),
  'an emergency brake holds until standstill': ofTrace(
    '04018.1:8.2.5',
    'the emergency brake',
    'on until the train stands',
    ({ outputs, speedCmPerS }, before) =>
      before.outputs.emergencyBrake &&
      !outputs.emergencyBrake &&
      Math.abs(speedCmPerS) > ZERO_SPEED_CM_PER_S &&
      `it was released at ${Math.round(speedCmPerS)} cm/s`,
  ),
}

import { hex } from '../../../../common/text'
import type { Expectation } from '../../../../tester/vigil'
import type { World } from '../../../../tester/world'
import type { InvariantTerm } from '../../../../vocabulary/walk-terms'
import { ASPECT, STANDSTILL, YES_NO } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import * as wayside from '../../../gal/operations/wayside'
import { linkInvariants, owed } from '../../../gal/tester/link-invariants'
import type { GalFrame } from '../../../gal/tester/peer'
import { receptionOf } from '../../../gal/tester/reception'
import { REGISTRATION_REQUEST, REQUEST } from '../../messages/from-vobc'
import { BUTTON, PSD_STATE } from '../../messages/from-zc'
import { along } from './authorities'
import { doesNotLapse, reachesFarEnough, usesOverlap } from './due'
import { confirmsDeregistration, describeAnswer, hasControl, hasDismissal, isEmpty } from './messages'
import { type Given, isReporting, isSound, type Outlook, outlooks } from './outlook'
import { type Bar, isCut, mayEndAuthority, type Stretch } from './picture'
import { restrictionsIn } from './restrictions'

/** What a ZC owes each train at every moment. */

const TABLE_4 = '04011.2:5.4.2.1.table4'

type Served = Outlook & Given

const ofEach = (under: string[], expect: (outlook: Outlook) => Expectation[]): InvariantTerm<World> => ({
  under,
  expectations: (world) => outlooks(world).flatMap(expect),
})

const ofAuthority = (under: string[], expect: (served: Served) => Expectation[]): InvariantTerm<World> =>
  ofEach(under, (outlook) => (outlook.given ? expect({ ...outlook, ...outlook.given }) : []))

const nameIn = (codes: Record<string, number>, code: number): string =>
  Object.keys(codes).find((name) => codes[name] === code) ?? hex(code)

function stopsAt(kinds: Bar['kind'][], ...under: string[]): InvariantTerm<World> {
  return ofAuthority(under, ({ train, bars, frame, authority, extent }) => {
    const frontCm = along(train, train.located.pointCm('maxFront'))
    const ahead = bars.filter(({ kind, atCm }) => kinds.includes(kind) && along(train, atCm) > frontCm)
    return ahead.map(({ name, atCm, overlapCm = 0, noticeMs = 0 }) => {
      const endCm = Math.max(along(train, extent.obstacleCm ?? extent.endCm), along(train, extent.endCm) - overlapCm)
      const pastCm = endCm - along(train, atCm)
      const holds = pastCm <= 0 || (noticeMs > 0 && authority.emergencyBrake === YES_NO.yes)
      const more = { holds, withinMs: train.peer.answerMs + noticeMs }
      return owed(train.peer, frame, `the authority towards ${name}`, 'not past it', `${pastCm} cm too far`, more)
    })
  })
}

function platformStates(
  { train: { world, peer, located }, frame, authority }: Served,
  kind: 'psd' | 'esb',
): Expectation[] {
  const trueState = (id: number): string => {
    if (kind === 'esb') return world.bench.last(wayside.SET_ESB, ({ esb }) => esb === id)?.params.state ?? 'released'
    const state = world.bench.last(wayside.SET_PSD, ({ psd }) => psd === id)?.params.state ?? 'closed'
    return state === 'interlockReleased' && !world.profile.zc.psdInterlockRelease ? 'closed' : state
  }
  return authority[`${kind}s`]
    .filter(({ id }) => located.track.settings.platforms.some((platform) => platform[kind] === id))
    .map(({ id, state }) => {
      const [expected, observed] = [trueState(id), nameIn(kind === 'psd' ? PSD_STATE : BUTTON, state)]
      const wasReleased = kind === 'psd' && world.bench.last(wayside.SET_PSD, ({ psd }) => psd === id)?.params.state
      const holds = observed === expected || observed === wasReleased
      return owed(peer, frame, `the state of ${kind.toUpperCase()} ${hex(id, 4)}`, expected, observed, { holds })
    })
}

function turnbackButton({ train, frame, authority }: Served): Expectation[] {
  const { world, peer, located } = train
  // The ZC knows only the envelope, which reaches the platform before the train does.
  const sections = located.track.sectionsBetween(located.pointCm('minRear'), located.pointCm('maxFront'))
  const pressed = located.track.settings.platforms.filter(
    ({ id, section }) =>
      sections.includes(section) &&
      world.bench.last(wayside.SET_TURNBACK_BUTTON, ({ platform }) => platform === id)?.params.state === 'pressed',
  )
  if (pressed.length > 0 && !(isSound(train) && train.report.standstill === STANDSTILL.stoppedOnMark)) return []
  const expected = pressed.length > 0 ? 'pressed' : 'released'
  return [owed(peer, frame, 'the turnback button', expected, nameIn(BUTTON, authority.turnbackButton))]
}

function speeds({ train: { peer, located }, stretches, frame, authority, extent }: Served): Expectation[] {
  const { track } = located
  const listed = restrictionsIn(authority).map(({ from, to, speedKmPerH }): Stretch => {
    const endsCm = [track.distanceCm(from) ?? extent.endCm, track.distanceCm(to) ?? extent.endCm]
    return { lowCm: Math.min(...endsCm), highCm: Math.max(...endsCm), speedKmPerH }
  })
  const lowest = (list: Stretch[], lowCm: number, highCm = lowCm): number =>
    Math.min(...list.filter((each) => each.lowCm <= highCm && each.highCm >= lowCm).map((each) => each.speedKmPerH))
  const [startCm, endCm] = [Math.min(extent.startCm, extent.endCm), Math.max(extent.startCm, extent.endCm)]
  const said = (speed: number): string => (speed === Infinity ? 'none' : `${speed} km/h`)
  const set = stretches.map(({ lowCm, highCm, speedKmPerH }) => {
    // The first place that the list leaves out lies at an end of the stretch, or just beyond one of its entries.
    const placesCm = [lowCm, startCm, ...listed.flatMap((each) => [each.lowCm, each.highCm])].map((atCm) => atCm + 1.5)
    const within = placesCm.filter((atCm) => atCm > Math.max(lowCm, startCm) && atCm + 1 < Math.min(highCm, endCm))
    const speed = Math.max(0, ...within.map((atCm) => lowest(listed, atCm)))
    const subject = `the speed limit from ${lowCm} to ${highCm} cm, set to ${said(speedKmPerH)}`
    return owed(peer, frame, subject, 'no higher', said(speed), { holds: speed <= speedKmPerH })
  })
  if (mayEndAuthority(stretches) || listed.length === 0) return set
  // A ZC may widen a restriction to whole sections and by a margin, and take a margin off its speed.
  const spread = track.settings.sections.flatMap(({ id }) => {
    const { fromCm, toCm } = track.spanOf(id)
    const [least, speed] = [lowest(stretches, fromCm, toCm) / 2, lowest(listed, (fromCm + toCm) / 2)]
    const expected = least === Infinity ? 'none' : `at least ${said(least)}`
    return speed >= least ? [] : owed(peer, frame, `the speed limit in section ${hex(id, 4)}`, expected, said(speed))
  })
  return [...set, ...spread]
}

function aspect({ train, bars, frame, authority, extent }: Served): Expectation[] {
  const { track, signalsAhead } = train.located
  const signal = signalsAhead.find(({ id }) => id === authority.signalId)
  if (!signal || train.reported.signalId !== undefined) return []
  const isClosed = bars.some((bar) => bar.signal === signal)
  const isPassed = along(train, extent.obstacleCm ?? extent.endCm) > along(train, track.exitCm(signal))
  if (!isClosed && !isPassed) return []
  const subject = `the aspect of ${isClosed ? 'closed' : 'open'} signal ${hex(signal.id, 4)}`
  return [
    owed(train.peer, frame, subject, isClosed ? 'restrictive' : 'permissive', nameIn(ASPECT, authority.signalAspect)),
  ]
}

function start({ train, frame, extent }: Served): Expectation[] {
  const { world, peer, located, movement } = train
  if (!isReporting(train) || movement.speedCmPerS > 0) return []
  const rearCm = along(train, located.pointCm('minRear'))
  const startCm = along(train, extent.startCm)
  const holds = startCm <= rearCm && startCm >= rearCm - world.train.rollbackCm
  const expected = `${rearCm - world.train.rollbackCm} to ${rearCm} cm along the track`
  return [owed(peer, frame, 'the MA start', expected, `${startCm} cm`, { holds })]
}

function neighbourDelay({ train, frame, authority, extent }: Served): Expectation[] {
  const { track, sign, frontCm } = train.located
  const [boundary] = track.ahead(track.settings.boundaries, frontCm, sign)
  if (!boundary || sign * (extent.endCm - track.exitCm(boundary)) <= 0) return []
  const delayMs = train.world.bench.last(wayside.SET_NEIGHBOUR_DELAY)?.params.delayMs ?? 0
  const more = { holds: authority.zcDelayMs >= delayMs, withinMs: train.peer.answerMs + delayMs }
  return [owed(train.peer, frame, 'the ZC to ZC delay', `at least ${delayMs} ms`, `${authority.zcDelayMs} ms`, more)]
}

/** How many releases by hand there had been when each request number was first sent. */
const requestNumbers = (): Map<string, number> => new Map()

function newNumber({ train: { world, peer, id }, frame, authority }: Served): Expectation[] {
  if (authority.guaranteeRequest !== YES_NO.yes) return []
  const [known, key] = [world.once(requestNumbers), `${id} ${peer.connectedAtMs} ${authority.guaranteeSequence}`]
  const releases = world.bench.of(wayside.RELEASE_ROUTE).length
  if (!known.has(key)) known.set(key, releases)
  if (known.get(key) === releases) return []
  return [owed(peer, frame, 'the request number', 'a new one', `${authority.guaranteeSequence} again`)]
}

function controlComes({ train }: Outlook): Expectation[] {
  const { world, peer } = train
  const [last, control] = [peer.received.at(-1), peer.received.findLast(hasControl)]
  const seenAtMs = world.clock.nowMs()
  if (!last || !control || control.atMs < peer.connectedAtMs || !isReporting(train) || isCut(world, 'interlocking'))
    return []
  if (seenAtMs - control.atMs <= (isEmpty(last) ? 0 : peer.quietMs)) return []
  if (peer.receivedSince(control.atMs).some((frame) => hasDismissal(frame) || confirmsDeregistration(frame))) return []
  // Special control need not come every cycle.
  const more = { seenAtMs, withinMs: peer.lostAfterMs }
  return [
    owed(
      peer,
      control,
      'the next packet',
      'an authority or special control',
      peer.describeSince(control.atMs + 1),
      more,
    ),
  ]
}

function leavesWhenAsked({ train: { peer } }: Outlook): Expectation[] {
  const frame = peer.received.at(-1)
  if (!frame || !confirmsDeregistration(frame)) return []
  const { taken, doubtful, isDown } = receptionOf(peer)
  const asks = (sent: GalFrame): boolean => findMessage(sent, REGISTRATION_REQUEST)?.request === REQUEST.deregister
  if (isDown || frame.atMs <= peer.connectedAtMs + peer.answerMs || [taken, doubtful].some((list) => list.some(asks)))
    return []
  return [
    owed(peer, frame, 'the registration', 'kept, as no valid packet ends it', describeAnswer(frame), { withinMs: 0 }),
  ]
}

export const ZC_INVARIANTS: Record<string, InvariantTerm<World>> = {
  ...linkInvariants((world: World) =>
    outlooks(world).map(({ train }) => ({
      peer: train.peer,
      usesLink: hasControl,
      isOwed: isReporting(train),
    })),
  ),
  'a train is deregistered only by a valid request': ofEach(['04011.2:5.4.3.2.deregister.b'], leavesWhenAsked),
  'a train that reports gets an authority or special control': ofEach(['04011.2:5.4.2.4.note-2'], controlComes),
  'no authority passes a closed signal or a defect of the route': stopsAt(['signal', 'route'], '04018.1:8.4.1.b'),
  'no authority lets a held train leave': stopsAt(['hold'], '04018.1:8.7.8.departure'),
  'no authority enters a blocked section': stopsAt(['blocking'], '04018.1:8.4.1.h'),
  'no authority passes a buffer stop': stopsAt(['buffer stop'], '04018.1:8.4.1.g'),
  'no authority reaches a train that reports': stopsAt(['train'], '04018.1:8.4.1.c', '04018.1:8.7.1'),
  'no authority reaches a train that is only detected': stopsAt(['occupancy'], '04018.1:8.7.6.b', '04018.1:8.4.1.d'),
  'no authority relies on a lost interlocking': stopsAt(['interlocking'], '04018.1:8.18.1.b'),
  'no authority relies on a lost neighbour': stopsAt(['neighbour'], '04018.1:8.18.1.c'),
  'an authority comes back as far as the way is clear': ofEach(['04018.1:8.4.1.b'], reachesFarEnough),
  'an authority does not lapse without a cause': ofEach(['04011.2:5.4.2.1.cyclic'], doesNotLapse),
  'an authority starts at the rear of its train': ofAuthority([`${TABLE_4}.note-b.1`], start),
  'a locked overlap is valid': ofEach([`${TABLE_4}.overlap`], usesOverlap),
  'each PSD has its true state': ofAuthority([`${TABLE_4}.psd`], (served) => platformStates(served, 'psd')),
  'each ESB has its true state': ofAuthority([`${TABLE_4}.esb`], (served) => platformStates(served, 'esb')),
  "the turnback button is that of the train's platform": ofAuthority([`${TABLE_4}.turnback-button`], turnbackButton),
  'the lowest restriction in force is sent, and no other': ofAuthority([`${TABLE_4}.restrictions`], speeds),
  'the aspect is that of the named signal': ofAuthority([`${TABLE_4}.note-i`], aspect),
  "an authority across the boundary gives the neighbour's delay": ofAuthority([`${TABLE_4}.note-g`], neighbourDelay),
  'each stop guarantee request has a new number': ofAuthority([`${TABLE_4}.note-a.3`], newNumber),
}

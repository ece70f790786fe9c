import { Track } from '../../line/track'
import { remember } from '../../common/remember'
import { checkAuthority } from './tester/zc/authority-rules'
import { authorityIn, confirmsRegistration, describeAnswer, hasControl, isEmpty } from './tester/zc/messages'
import { findMessage, locateInMessage } from '../gal/messages/decode'
import { NO_SEQUENCE } from '../gal/messages/tables'
import { POSITION_REPORT, type PositionReport, REGISTRATION_REQUEST, REQUEST } from './messages/from-vobc'
import { REGISTRATION_RESPONSE, RESPONSE, TRAIN_CONTROL } from './messages/from-zc'
import type { GalLink } from '../gal/capture/link'
import type { ApplicationRules, Cycle } from '../gal/capture/sender'
import { MAX_TIMEOUT_MS } from '../../analysis/traffic'

const PACKETS_KEPT = 32
const MAX_REPORTS = 128
/** The most that Table 10 can state, for a train that the profile does not list. */
const MAX_ROLLBACK_CM = 5000

const READ_OF_A_REPORT = ['minRearSection', 'minRearOffsetCm', 'direction', 'rollbackCm', 'signalId'] as const

const asksToRegister = ({ packet }: Cycle): boolean =>
  findMessage(packet, REGISTRATION_REQUEST)?.request === REQUEST.register

interface Registration {
  /** By sequence number: whether each request was a first one, with default echoes. */
  requests: Map<number, boolean>
  /** The ZC's packets that did not register the train. */
  denials: Map<number, true>
  answered: boolean
  confirmed: boolean
}

/**
 * The order of 5.4.3.2. Each packet echoes the last one that its sender took in, so a rule rests on a packet and the
 * one that it echoes, and never on a packet being absent from the capture.
 */
export function registrationRules(): ApplicationRules {
  let current: Registration | undefined

  const object = ({ sender, seen }: Cycle, item: string, expected: string, observed: string): void =>
    sender.party.object({ code: item, requirement: `04011.2:5.4.3.2.${item}`, expected, observed }, seen)

  const fromVobc = (cycle: Cycle): void => {
    const { sequence, peerSequence } = cycle.header
    const heardNothing = peerSequence === NO_SEQUENCE
    if (asksToRegister(cycle)) {
      if (heardNothing) current ??= { requests: new Map(), denials: new Map(), answered: false, confirmed: false }
      if (current) remember(current.requests, sequence, heardNothing, PACKETS_KEPT)
    } else if (findMessage(cycle.packet, POSITION_REPORT)) {
      if (heardNothing || (current && !current.confirmed && current.denials.has(peerSequence))) {
        const when = heardNothing ? 'it had heard nothing from the ZC' : 'the ZC had not confirmed the registration'
        object(cycle, 'register.b', 'no position report before the registration has succeeded', `one when ${when}`)
      }
      current = undefined
    }
  }

  const fromZc = (cycle: Cycle, registration: Registration): void => {
    const { packet, header } = cycle
    const answersFirst = registration.requests.get(header.peerSequence)
    const response = findMessage(packet, REGISTRATION_RESPONSE)?.response
    if (confirmsRegistration(packet) && answersFirst && !registration.answered)
      object(cycle, 'table12.note-a', 'an empty packet in answer to a first request', describeAnswer(packet))
    if (isEmpty(packet) || response === RESPONSE.refused)
      remember(registration.denials, header.sequence, true, PACKETS_KEPT)
    registration.confirmed ||= confirmsRegistration(packet)
    // Until it answers, a ZC may still be serving the connection that the train had before.
    registration.answered ||= isEmpty(packet) || response !== undefined
    if (hasControl(packet) && answersFirst !== undefined && registration.answered)
      object(cycle, 'register.c', 'no control message before the first position report', describeAnswer(packet))
  }

  return (cycle) => (cycle.side === 'vobc' ? fromVobc(cycle) : current && fromZc(cycle, current))
}

/** Table 4 and its notes, for the ZC whose line the profile gives. */
export function authorityRules(link: GalLink): ApplicationRules[] {
  const { profile } = link.trial
  if (!profile?.line || !link.settings || link.settings !== profile.links['vobc-zc']) return []
  const tracks = profile.line.tracks.map((settings) => new Track(settings))
  const train = profile.trains.find(({ id, rearId }) => id === link.vobc.id || rearId === link.vobc.id)
  const usableMs = 2 * (profile.role === 'zc' ? link.settings.timeoutMs : MAX_TIMEOUT_MS) + 2 * profile.toleranceMs
  /** Runs of reports that say the same of what the rules read. */
  const recent: { report: PositionReport; untilMs: number }[] = []
  let wholeSinceMs = Infinity

  const fromVobc = (cycle: Cycle): void => {
    const { atMs } = cycle.seen.stamp
    if (asksToRegister(cycle)) wholeSinceMs = -Infinity
    else if (!cycle.follows) wholeSinceMs = atMs
    const report = findMessage(cycle.packet, POSITION_REPORT)
    if (!report) return
    const last = recent.at(-1)
    if (last && READ_OF_A_REPORT.every((key) => last.report[key] === report[key])) last.untilMs = atMs
    else if (recent.push({ report, untilMs: atMs }) > MAX_REPORTS)
      wholeSinceMs = Math.max(wholeSinceMs, recent.shift()!.untilMs)
  }

  const fromZc = ({ sender, packet, header, seen }: Cycle): void => {
    const authority = authorityIn(packet)
    if (!authority) return
    const track = tracks.find((each) => each.hasSection(authority.startSection))
    if (!track) return sender.party.remark("An authority starts off the profile's line, and was not compared with it")
    const sinceMs = seen.stamp.atMs - usableMs
    const usable = recent.filter(({ untilMs }) => untilMs >= sinceMs).map(({ report }) => report)
    // The authority may have been worked out from any recent report, so one that we lack or cannot place stops us.
    const known =
      wholeSinceMs < sinceMs &&
      header.peerSequence <= link.vobc.party.traffic.latest &&
      usable.every(({ minRearSection }) => track.hasSection(minRearSection))
    if (!known) sender.party.remark("An authority's start and signal were not judged: the capture lacks recent reports")
    const rollbackCm = train?.rollbackCm ?? MAX_ROLLBACK_CM
    const context = { track, options: profile.zc, reports: known ? usable : [], rollbackCm }
    for (const { field, ...finding } of checkAuthority(authority, context))
      sender.party.object({ ...finding, code: field, ...locateInMessage(packet, TRAIN_CONTROL, field) }, seen)
  }

  return [(cycle) => (cycle.side === 'vobc' ? fromVobc(cycle) : fromZc(cycle))]
}

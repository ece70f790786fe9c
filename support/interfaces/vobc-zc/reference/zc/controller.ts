import { type Offer, offer } from '../../../../bench/control/operation'
import { COMMAND_BRAKE, DEREGISTER_TRAIN } from '../../../gal/operations/wayside'
import { RESTART_WAYSIDE } from '../../../gal/operations/wayside-atp'
import { required } from '../../../../common/errors'
import { linkIn } from '../../../../bench/profile/profile'
import { positionFieldsOf } from '../../../../line/track'
import { encodeFields } from '../../../../wire/codec'
import { ACTIVE_END, CONTROL_LEVEL, DEFAULT_BYTE, INTEGRITY, TURNBACK_STATE, YES_NO } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import { POSITION_REPORT, type PositionReport, REGISTRATION_REQUEST, REQUEST } from '../../messages/from-vobc'
import {
  DEREGISTER_COMMAND,
  PSD_STATE,
  REGISTRATION_RESPONSE,
  RESPONSE,
  SPECIAL_CONTROL,
  TRAIN_CONTROL,
  ZC_DEREGISTRATION,
} from '../../messages/from-zc'
import { VOBC_ZC } from '../../messages/interface'
import { GalStation, type Inspected } from '../../../gal/reference/station'
import { type WaysideApplication, WaysideServer } from '../../../gal/reference/wayside'
import { confined } from '../../../../reference/confined'
import type { DeviceContext } from '../../../../reference/part'
import { Authority, locate, type Located } from './authority'
import { slowIf } from './faults'
import { Guarantees } from './guarantees'
import { Obstructions } from './obstructions'
import { contradicts } from './plausibility'
import { Trackside } from './trackside'
import { enter, newTrain, type Train } from './train'

/** When the faults set in that a first look does not show. */
const LATER_CYCLES = 12
const SELDOM_CYCLES = 12
const FLICKER_CYCLES = 20
const FIRST_REACH_CM = 5000
const MOST_REACH_CM = 50_000

const SPECIAL_CONTROL_REASON = {
  noPosition: 1,
  turnback: 2,
  integrity: 3,
  unscreened: 4,
  route: 5,
  interlocking: 6,
  restart: 7,
  undetected: 8,
} as const

/** The reference zone controller: registration, reactions to reports, and which message each train gets. */
export class ZoneController implements WaysideApplication<Train> {
  private readonly has: DeviceContext['has']
  private readonly trackside: Trackside
  private readonly station: GalStation
  private readonly server: WaysideServer<Train>
  private readonly guarantees: Guarantees

  constructor(private readonly context: DeviceContext) {
    const link = linkIn(context.profile, 'vobc-zc')
    this.has = context.has
    this.trackside = new Trackside(context)
    this.guarantees = new Guarantees(context, this.trackside)
    this.station = new GalStation(context, VOBC_ZC, link, 'wayside', link.waysideId)
    this.server = new WaysideServer(this.station, this)
  }

  async start(): Promise<Offer[]> {
    await this.server.start()
    const train = (id: number): Train => required(this.server.stateOf(id), `a link with train ${id}`)
    return [
      ...this.trackside.offers(),
      offer(COMMAND_BRAKE, (params) => void (train(params.train).brakeCommanded = true)),
      offer(DEREGISTER_TRAIN, (params) => enter(train(params.train), 'dismissed')),
      offer(RESTART_WAYSIDE, () => {
        for (const each of this.server.states()) enter(each, 'dismissed')
        this.trackside.desk.restart()
      }),
    ]
  }

  opens(packet: Inspected, current: Train | undefined): Train | undefined {
    if (findMessage(packet, REGISTRATION_REQUEST)?.request !== REQUEST.register) return undefined
    if (!current && this.has('serves-29-trains') && this.server.states().length >= 29) return undefined
    const startsAfresh = packet.header.peerSequence === NO_SEQUENCE && !this.has('holds-connection-until-timeout')
    const mayReplace = startsAfresh && current?.phase !== 'dismissed'
    return !current || mayReplace ? newTrain(packet.header.sourceId) : undefined
  }

  receive(train: Train, packet: Inspected): boolean {
    const { has } = this
    const request = findMessage(packet, REGISTRATION_REQUEST)?.request
    const report = findMessage(packet, POSITION_REPORT)
    if (request && packet.messages.length > 1 && has('rejects-request-with-city-frame')) return false
    train.heardAtMs = this.station.nowMs
    if (request === REQUEST.deregister) {
      const deaf = has(train.phase === 'dismissed' ? 'dismissal-ignores-deregistration' : 'ignores-deregistration')
      if (!deaf) enter(train, 'deregistered')
      return true
    }
    if (train.phase === 'deregistered' && !(report && has('report-revives-link'))) return false
    const relents =
      train.sentInPhase > 0 && has(report ? 'dismissal-accepts-position' : 'dismissal-accepts-registration')
    if (train.phase === 'dismissed' && !relents) return false
    if (request === REQUEST.register) {
      if (packet.header.peerSequence !== NO_SEQUENCE || has('registers-on-first-request')) enter(train, 'registered')
      return true
    }
    if (train.phase === 'connected' && !has('serves-unregistered-train')) return false
    if (report && packet.header.peerSequence === NO_SEQUENCE && !has('takes-report-without-echo')) return false
    if (report && train.phase === 'located' && (has('slow-to-take-reports') || has('very-slow'))) {
      const take = (): unknown => train.phase === 'located' && this.takeReport(train, report, packet)
      slowIf(this.context, 'slow-to-take-reports', take)
      return true
    }
    if (report) return this.takeReport(train, report, packet)
    // Only a fault lets a packet with findings get here, and its report may be unreadable.
    if (packet.findings.length > 0 || has('accepts-truncated-header') || has('accepts-packet-without-report'))
      return true
    this.station.alarmFor('no position report', train.id)
    return false
  }

  compose(train: Train): OutgoingMessage[] | undefined {
    if (this.has('sends-every-second-cycle') && train.cycles++ % 2 === 1) return undefined
    if (this.has('timeout-drops-all-trains') && this.server.states().some((each) => this.isAboutToTimeOut(each)))
      enter(train, 'dismissed')
    const messages = this.due(train)
    const onlySpecial = messages?.length === 1 && messages[0]?.table === SPECIAL_CONTROL
    const count = onlySpecial ? train.specialCycles++ : (train.specialCycles = 0)
    return this.has('seldom-special-control') && count % SELDOM_CYCLES > 0 ? undefined : messages
  }

  private due(train: Train): OutgoingMessage[] | undefined {
    const repeated = train.sentInPhase++ > 0
    const { has } = this
    switch (train.phase) {
      case 'connected':
        return []
      case 'ignored':
        return undefined
      case 'registered':
        if (repeated && has('confirms-registration-once')) return []
        if (train.sentInPhase > LATER_CYCLES && has('tires-of-confirming')) return []
        return [
          this.response(RESPONSE.registered),
          ...(has('control-before-position') ? [special(true, 'noPosition')] : []),
        ]
      case 'deregistered':
        return repeated && has('confirms-deregistration-once') ? [] : [this.response(RESPONSE.deregistered)]
      case 'dismissed': {
        if (repeated && has('dismisses-once')) return []
        const command = has('illegal-dismissal-command') ? 0xcc : DEREGISTER_COMMAND
        const control = has('dismissal-with-control') ? [special(true, 'noPosition')] : []
        return [message(ZC_DEREGISTRATION, { command, reason: 1 }), ...control]
      }
      case 'unlocated':
        return [special(!has('no-brake-for-unknown-position'), 'noPosition')]
      case 'located':
        return this.control(train, required(train.located, 'the position of a located train'))
    }
  }

  leave(train: Train): void {
    enter(train, 'dismissed')
  }

  hasLeft({ phase }: Train): boolean {
    return phase === 'deregistered'
  }

  outlivesTimeout({ phase }: Train): boolean {
    const { has } = this
    if (has('any-train-keeps-links-alive')) return this.server.states().some((each) => !this.isAboutToTimeOut(each))
    if (phase === 'registered') return has('no-timeout-while-registering')
    return (phase === 'deregistered' || phase === 'dismissed') && has('deregistration-never-ends')
  }

  checksNothing(train: Train | undefined): boolean {
    if (train?.phase === 'registered') return this.has('unchecked-first-report')
    return (!train || train.phase === 'connected') && this.has('unchecked-until-registered')
  }

  peeksAt(train: Train, packet: Inspected): void {
    const { has } = this
    if (has('request-used-unchecked') && findMessage(packet, REGISTRATION_REQUEST)?.request === REQUEST.deregister)
      enter(train, 'deregistered')
    const report = findMessage(packet, POSITION_REPORT)
    const located = report && locate(report, this.trackside.tracks)
    if (!located || !train.located) return
    if (has('position-used-unchecked')) train.located = { ...located, report: train.located.report }
    if (has('guarantee-used-unchecked') && report.guaranteeAnswer !== DEFAULT_BYTE)
      this.guarantees.takeAnswer(train, located)
  }

  private isAboutToTimeOut({ heardAtMs = 0 }: Train): boolean {
    const { nowMs, link } = this.station
    return nowMs - heardAtMs >= link.timeoutMs - link.periodMs
  }

  /** For the faults that show in one direction only. */
  private contextOf({ track, sign }: Located): DeviceContext {
    const [first] = this.context.profile.trains
    return confined(this.context, { 'the-other-way': () => track.directionOf(sign) !== first?.direction })
  }

  private response(response: number): OutgoingMessage {
    const refusalReason = this.has('success-with-reason') ? 0 : DEFAULT_BYTE
    return message(REGISTRATION_RESPONSE, { response, refusalReason })
  }

  /** Reports with findings only get here through a fault, which then goes on with the position it had. */
  private takeReport(train: Train, report: PositionReport, { header, findings }: Inspected): boolean {
    const { has } = this
    const located = report.direction === DEFAULT_BYTE ? undefined : locate(report, this.trackside.tracks)
    if (!located) {
      if (train.located && (findings.length > 0 || has('authority-from-old-position'))) return true
      return this.reactToNoPosition(train, report.direction === DEFAULT_BYTE)
    }
    const previous = train.located
    if (has('drops-contradictory-reports') && this.isContradictory(train, located)) return false
    const jumps =
      has('drops-train-that-jumps') && !train.odometer.follows({ located, atMs: header.sequence * header.periodMs })
    enter(train, jumps ? 'dismissed' : 'located')
    train.enteredCm ??= located.frontCm
    if (previous && previous.sign !== located.sign) {
      if (has('ignores-change-of-ends') || (has('changes-ends-once') && train.turns)) return true
      train.turns = (train.turns ?? 0) + 1
      const onTurnbackTrack = located.track.isTurnbackTrack(
        has('turnback-checks-rear-only') ? located.rearCm : located.frontCm,
        has('turnback-checks-front-only') ? located.frontCm : located.rearCm,
      )
      if (!onTurnbackTrack && !has('changes-ends-anywhere')) enter(train, 'dismissed')
    }
    // A part of a train that is not whole may have stayed where its rear last was.
    const isBroken = report.integrity === INTEGRITY.incomplete && previous?.sign === located.sign
    const keepsRear = has('start-stays-behind') || (isBroken && !has('follows-broken-train'))
    train.located = previous && keepsRear ? { ...located, rearCm: previous.rearCm } : located
    if (report.guaranteeAnswer !== DEFAULT_BYTE || has('trusts-default-guarantee'))
      this.guarantees.takeAnswer(train, located)
    return true
  }

  private isContradictory(train: Train, located: Located): boolean {
    const { authorisedAtMs, requestNumbers } = train
    const history = {
      previous: train.located,
      otherEnd: this.liveOtherEnd(train),
      authorisedForMs: authorisedAtMs === undefined ? undefined : this.station.nowMs - authorisedAtMs,
      askedForGuarantee: requestNumbers !== undefined,
    }
    return contradicts(located, history, this.context.profile)
  }

  private reactToNoPosition(train: Train, unknown: boolean): boolean {
    const { has } = this
    if (has('answers-no-position-with-silence')) {
      enter(train, 'ignored')
      return true
    }
    const keepsLink = has('keeps-link-without-position') || has('no-brake-for-unknown-position')
    if (keepsLink && unknown && train.located) return false
    enter(train, keepsLink ? 'unlocated' : 'dismissed')
    return true
  }

  private control(train: Train, located: Located): OutgoingMessage[] | undefined {
    const { has } = this
    if (located.report.integrity === INTEGRITY.incomplete)
      return has('silent-without-authority') ? undefined : [special(true, 'integrity')]
    if (!this.leads(train, located.report)) {
      if (has('silent-without-authority') && train.authorisedAtMs !== undefined) return undefined
      const idle = special(has('brakes-idle-end'), 'turnback')
      if (has('short-special-control')) return [{ ...idle, content: Buffer.from([YES_NO.no]) }]
      return has('special-control-with-authority') ? [idle, this.authority(train, located)] : [idle]
    }
    const withheld = this.withheld(train, located)
    if (withheld === 'interlocking' && has('silent-without-interlocking')) return undefined
    if (withheld) return [special(withheld !== 'unscreened', withheld)]
    if (has('authority-every-third-cycle') && train.sentInPhase % 3 !== 0) return []
    if (has('skips-every-fourth-cycle') && train.sentInPhase % 4 === 0) return undefined
    const confirmation = has('keeps-confirming-registration') ? [this.response(RESPONSE.registered)] : []
    return [...confirmation, this.authority(train, located)]
  }

  /** Why a located train is to have no authority. */
  private withheld(train: Train, located: Located): keyof typeof SPECIAL_CONTROL_REASON | undefined {
    const { has, trackside } = this
    if (trackside.isLost('interlocking')) return 'interlocking'
    if (trackside.desk.awaitingConfirmation && has('no-authority-until-confirmed')) return 'restart'
    const obstructions = this.obstructions(train, located)
    if (!obstructions.isDetected) return 'undetected'
    if (has('brakes-for-route-defect') && obstructions.routeDefects().length > 0) return 'route'
    const { track, frontCm, rearCm } = located
    const isEntering = track.isTurnbackTrack(frontCm, frontCm) && !track.isTurnbackTrack(rearCm, frontCm)
    if (!train.screened && isEntering && has('screens-no-train-entering-turnback')) return 'unscreened'
    const inDoubt = has('never-upgrades') || (obstructions.mayHideVehicle && !has('upgrades-unscreened'))
    const { screeningRunCm } = this.context.profile.rack
    const isBelowCbtc = located.report.controlLevel !== CONTROL_LEVEL.CBTC
    const runCm = located.sign * (located.frontCm - (train.enteredCm ?? NaN))
    train.screened ||=
      this.otherEnd(train)?.screened ||
      (isBelowCbtc ? !inDoubt && runCm >= (screeningRunCm ?? -Infinity) : !screeningRunCm)
    return train.screened ? undefined : 'unscreened'
  }

  private obstructions(train: Train, located: Located): Obstructions {
    const otherEnd = this.otherEnd(train)
    const { has } = this
    const all = this.server.states().filter((each) => each !== train && each !== otherEnd)
    const isForgotten = ({ phase, turns }: Train): boolean =>
      (phase === 'dismissed' && has('forgets-lost-train')) ||
      (phase === 'deregistered' && has('forgets-deregistered-train')) ||
      (turns !== undefined && has('forgets-train-that-changed-ends'))
    const placesOf = (trains: Train[]): Located[] => trains.flatMap((each) => each.located ?? [])
    const others = placesOf(all.filter((each) => each.phase !== 'deregistered' && !isForgotten(each)))
    return new Obstructions(this.contextOf(located), this.trackside, located, others, placesOf(all.filter(isForgotten)))
  }

  private otherEnd(train: Train): Train | undefined {
    const pair = this.context.profile.trains.find(({ id, rearId }) => id === train.id || rearId === train.id)
    return this.server.stateOf((pair?.id === train.id ? pair.rearId : pair?.id) ?? -1)
  }

  private liveOtherEnd(train: Train): Located | undefined {
    const otherEnd = this.otherEnd(train)
    return otherEnd?.phase === 'located' ? otherEnd.located : undefined
  }

  private authority(train: Train, located: Located): OutgoingMessage {
    const { limitCm = train.shortestCm } = this.obstructions(train, located)
    const authority = new Authority(
      this.contextOf(located),
      this.trackside,
      located,
      this.grown(train, located, limitCm),
    )
    if (this.has('authority-never-grows')) train.shortestCm = authority.limit.endCm
    const values = authority.message()
    train.authorisedAtMs ??= this.station.nowMs
    if (authority.guaranteeSequence === undefined) train.requestNumbers?.clear()
    else values.guaranteeSequence = this.guarantees.numberRequest(train, authority.guaranteeSequence)
    if (train.brakeCommanded && !this.has('brake-never-commanded')) values.emergencyBrake = YES_NO.yes
    if (this.has('psd-flickers') && train.sentInPhase % FLICKER_CYCLES === 0)
      values.psds = values.psds?.map(({ id }) => ({ id, state: PSD_STATE.closed }))
    if (this.has('creeps-past-signal') && train.sentInPhase > LATER_CYCLES) {
      const endCm = Math.min(located.track.lengthCm, Math.max(0, authority.limit.endCm + located.sign * 200))
      Object.assign(values, positionFieldsOf('protection', located.track.positionAt(endCm)))
    }
    // Only the next ZC id stands before the length field.
    if (this.has('ma-length-counts-itself')) values.maLength = encodeFields(TRAIN_CONTROL.fields, values).length - 4
    return message(TRAIN_CONTROL, values)
  }

  /** One design reaches a little further with each authority, until it meets a limit. */
  private grown(train: Train, { frontCm, sign }: Located, limitCm?: number): number | undefined {
    if (!this.has('builds-authority-gradually') || train.reachCm > MOST_REACH_CM) return limitCm
    const roomCm = limitCm === undefined ? Infinity : sign * (limitCm - frontCm)
    return frontCm + sign * Math.min(roomCm, (train.reachCm = 2 * train.reachCm + FIRST_REACH_CM))
  }

  /** The rule list of 5.5.2 c): which end of a train gets the authority. */
  private leads(train: Train, own: PositionReport): boolean {
    const other = this.liveOtherEnd(train)?.report
    const active = own.activeEnd === ACTIVE_END.active
    if (!other) return active && !(this.has('stalls-after-handover') && own.turnbackState === TURNBACK_STATE.AR)
    const inTurnback = ({ turnbackState }: PositionReport): boolean => turnbackState === TURNBACK_STATE.AR
    const leads = active && (other.activeEnd !== ACTIVE_END.active || (inTurnback(own) && !inTurnback(other)))
    train.gaveWay ||= active && !leads
    if (train.gaveWay && this.has('latches-change-of-ends')) return false
    const isApart = own.maxFrontOffsetCm !== other.minRearOffsetCm
    if (isApart && inTurnback(own) && this.has('wants-equal-envelopes')) return false
    if (this.has('authority-to-both-ends')) return true
    const isFirstEnd = this.context.profile.trains.some(({ id }) => id === train.id)
    return this.has('turnback-rule-inverted') ? isFirstEnd && !leads : leads
  }
}

function special(brake: boolean, reason: keyof typeof SPECIAL_CONTROL_REASON): OutgoingMessage {
  return message(SPECIAL_CONTROL, {
    emergencyBrake: brake ? YES_NO.yes : YES_NO.no,
    reason: SPECIAL_CONTROL_REASON[reason],
  })
}

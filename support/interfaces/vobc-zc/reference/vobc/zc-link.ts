import type { Offer } from '../../../../bench/control/operation'
import type { GalLinkSettings } from '../../../gal/settings/link'
import { authorityValidityMs, nextZcLink } from '../../settings/vobc'
import { linkIn } from '../../../../bench/profile/profile'
import { NO_ID, YES_NO } from '../../../gal/messages/codes'
import { DEREGISTRATION_REASON, type PositionReport } from '../../messages/from-vobc'
import type { TrainControl } from '../../messages/from-zc'
import { VOBC_ZC } from '../../messages/interface'
import { GalClient } from '../../../gal/reference/client'
import type { GalStation } from '../../../gal/reference/station'
import type { DeviceContext } from '../../../../reference/part'
import { isCoherent, placesOf } from './authority'
import { restsThisCycle } from './cycles'
import type { EnvelopePoint } from './motion'
import { onboardOf } from './onboard'
import { Reporter } from './position-report'
import { ZcConnection } from './zc-connection'
import { ZcStation } from './zc-station'
import { OnboardModule } from './onboard-module'

const REST_MS = 1500
const INACTIVE_REPORTS = 2

/** The links of the VOBC with one id to every ZC: when to call and leave each, and whose word counts. */
class ZcLinks extends OnboardModule {
  private readonly reporter = new Reporter(this.context)
  private readonly clients = new Map<number, GalClient<ZcConnection>>()
  private readonly restingUntilMs = new Map<number, number>()
  private inactiveReports = 0
  private lost = false
  /** When any ZC last sent an authority. */
  private heardAtMs = -Infinity
  /** How many of this end's connections have ended after a registration. */
  private linksEnded = 0

  constructor(
    context: DeviceContext,
    private readonly vobcId: number,
    private readonly first: GalLinkSettings,
  ) {
    super(context)
    for (const link of [first, nextZcLink(context.profile.vobc, first)]) if (link) this.add(link)
  }

  /** The connection with the ZC in whose area the front is. */
  get controlling(): ZcConnection | undefined {
    return this.clients.get(this.zcAt('maxFront'))?.state
  }

  get registered(): boolean {
    return [...this.clients.values()].some(({ state }) => state?.registered)
  }

  private get leads(): boolean {
    return this.vobcId === this.ends.leadingId
  }

  private add(link: GalLinkSettings): void {
    const { context } = this
    const zcId = link.waysideId
    const station = new ZcStation({ ...context, has: this.has }, VOBC_ZC, link, 'vobc', this.vobcId)
    station.peek = (control) => this.useUnchecked(zcId, control)
    const open = (): ZcConnection =>
      new ZcConnection(context, {
        report: () => this.report(station),
        takeAuthority: (control) => this.takeAuthority(station, control),
        dismissed: (connection) => this.leave(zcId, connection),
      })
    const client = new GalClient<ZcConnection>(station, {
      opens: () => (this.wants(zcId) && this.nowMs >= (this.restingUntilMs.get(zcId) ?? 0) ? open() : undefined),
      receive: (connection, packet) => connection.receive(packet),
      compose: (connection) => (restsThisCycle(station) ? undefined : connection.compose()),
      isDone: (connection) => {
        if (!this.wants(zcId) && !this.staysOn(connection)) this.leave(zcId, connection)
        const unannounced = connection.phase === 'deregistering' && context.has('leaves-without-deregistering')
        return connection.phase === 'done' || unannounced
      },
      leave: (connection) => this.leave(zcId, connection),
      ended: (connection) => this.ended(zcId, connection),
      outlivesTimeout: ({ phase }) =>
        (phase === 'deregistering' && context.has('deregistration-never-ends')) ||
        (context.has('one-timer-for-all-zcs') && this.nowMs - this.heardAtMs < link.timeoutMs),
    })
    this.clients.set(zcId, client)
    client.start()
  }

  private useUnchecked(zcId: number, control: TrainControl): void {
    const { has } = this
    const { authority } = this.supervision
    const connection = this.clients.get(zcId)?.state
    this.heardAtMs = this.nowMs
    if (connection?.control && has('brake-command-used-unchecked'))
      connection.control.brake = control.emergencyBrake === YES_NO.yes
    if (!authority) return
    if (has('authority-end-used-unchecked')) Object.assign(authority, placesOf(this.motion.track, control))
    if (has('psds-used-unchecked')) authority.control.psds = control.psds
    if (has('esbs-used-unchecked')) authority.control.esbs = control.esbs
  }

  private zcAt(point: EnvelopePoint): number {
    const { motion, ends } = this
    const { track } = motion
    const placeCm = motion.pointCm(point, ends.end(this.vobcId).cab)
    const crossed = track.settings.boundaries.find(
      (boundary) =>
        this.clients.has(boundary.nextZc) && track.signOf(boundary.faces) * (placeCm - track.exitCm(boundary)) > 0,
    )
    return crossed?.nextZc ?? this.first.waysideId
  }

  private wants(zcId: number): boolean {
    const { onboard, context } = this
    if (!onboard.wantsLinks(this.vobcId)) return false
    if (!onboard.motion.located && context.has('deregisters-without-position')) return false
    const authority = this.leads ? onboard.supervision.authority : undefined
    return [this.zcAt('maxFront'), this.zcAt('minRear'), authority?.zcId, authority?.control.nextZcId].includes(zcId)
  }

  /** The old end of a turnback says that it is inactive before it goes. */
  private staysOn({ phase }: ZcConnection): boolean {
    const oldEnd = phase === 'reporting' && this.onboard.inService && !this.ends.end(this.vobcId).active
    return oldEnd && (this.inactiveReports++ < INACTIVE_REPORTS || this.has('old-end-stays'))
  }

  private leave(zcId: number, connection: ZcConnection): void {
    const { has } = this
    const keepsAnother = [...this.clients].some(
      ([id, { state }]) => id !== zcId && state?.phase === 'reporting' && this.wants(id),
    )
    const passed = zcId === this.first.waysideId && this.zcAt('minRear') !== zcId
    let reason: keyof typeof DEREGISTRATION_REASON = keepsAnother ? (passed ? 'handover' : 'other') : 'allZcs'
    if (has('reason-always-handover')) reason = 'handover'
    if (has('reason-always-all-zcs')) reason = 'allZcs'
    connection.deregister(DEREGISTRATION_REASON[reason])
    this.dropAuthorityOf(zcId)
  }

  private ended(zcId: number, { phase, control }: ZcConnection): void {
    const { has } = this
    this.inactiveReports = 0
    if (phase !== 'registering') this.linksEnded++
    this.dropAuthorityOf(zcId)
    if (has('rests-between-connections')) this.restingUntilMs.set(zcId, this.nowMs + REST_MS)
    if (has('never-calls-again') && (control || phase !== 'registering')) this.restingUntilMs.set(zcId, Infinity)
  }

  private dropAuthorityOf(zcId: number): void {
    if (this.leads && this.supervision.authority?.zcId === zcId) this.supervision.authority = undefined
  }

  private report({ sequence, link }: GalStation): Partial<PositionReport> {
    const { has } = this
    const special = this.controlling?.control?.kind === 'special' ? this.zcAt('maxFront') : NO_ID
    let controllingZcId = (this.leads ? this.supervision.authority?.zcId : undefined) ?? special
    if (has('always-names-first-zc')) controllingZcId = this.first.waysideId
    if (has('names-no-controlling-zc') || (special && has('special-control-controls-nothing'))) controllingZcId = NO_ID
    const end = this.ends.end(this.vobcId)
    if (this.linksEnded > 0 && has('forgets-ar-with-its-link')) end.inAr = false
    const report = this.reporter.reportFor(end, sequence, controllingZcId, this.linksEnded > 0)
    return has('tells-each-zc-it-controls') ? { ...report, controllingZcId: link.waysideId } : report
  }

  private takeAuthority(station: GalStation, control: TrainControl): boolean {
    const { has, profile, motion, supervision } = this
    const zcId = station.link.waysideId
    const places = placesOf(motion.track, control)
    if (places && has('drops-incoherent-packets') && !isCoherent(this.context, motion.track, control, places))
      return false
    const wholeMs = authorityValidityMs(profile.vobc, this.first)
    const ignored = has('ignores-zc-delay') || (has('ignores-lesser-zc-delay') && control.zcDelayMs < wholeMs)
    const validMs = wholeMs - (ignored ? 0 : control.zcDelayMs)
    if (!places || validMs <= 0) {
      if (has('locks-out-after-misfit')) station.lockedOut.add(zcId)
      return !has('drops-misfit-authority')
    }
    if (has('sorts-ends-of-authority') && motion.signOf() * (places.protectionCm - places.startCm) < 0)
      [places.startCm, places.protectionCm] = [places.protectionCm, places.startCm]
    this.lost = !motion.located || (this.lost && has('stays-lost'))
    const inUse = supervision.authority
    const runsOut = inUse && (inUse.zcId === zcId || inUse.expiresAtMs - this.nowMs < wholeMs / 2)
    const counts = zcId === this.zcAt('maxFront') || (runsOut && has('falls-back-on-next-zc'))
    if (this.leads && !this.lost && counts && control.direction === motion.location().direction) {
      supervision.authority = { ...places, zcId, control, cab: motion.leadingCab, expiresAtMs: this.nowMs + validMs }
    }
    return true
  }
}

/** Starts the ZC links of both ends, and ties them to the brake and to the change of ends. */
export function startZcLinks(context: DeviceContext): Offer[] {
  const { profile, environment } = context
  const { ends, supervision, has } = context.once(onboardOf)
  const first = linkIn(profile, 'vobc-zc')
  const links = new Map(ends.ids.map((id) => [id, new ZcLinks(context, id, first)]))
  const leading = (): ZcConnection | undefined => links.get(ends.leadingId)?.controlling
  const trailing = (): ZcLinks | undefined => (ends.separate ? links.get(ends.trailingId) : undefined)

  supervision.brakeDemands.push(() => {
    const control = leading()?.control
    return Boolean(control?.brake) && !(control?.kind === 'authority' && has('ignores-brake-command'))
  })
  let joiningSinceMs: number | undefined
  const isImpatient = (): boolean =>
    has('old-end-leaves-early') ||
    (has('old-end-leaves-on-refusal') && Boolean(trailing()?.controlling?.wasRefused)) ||
    (has('old-end-tires-of-waiting') &&
      environment.clock.nowMs() - (joiningSinceMs ??= environment.clock.nowMs()) > first.timeoutMs)
  ends.holdWhile(
    'joining',
    () => leading()?.phase === 'reporting' && !trailing()?.controlling?.control && !isImpatient(),
  )
  ends.holdWhile('leaving', () => Boolean(trailing()?.registered) && !has('leaves-ar-early'))
  ends.holdWhile(
    'leaving',
    () => leading()?.phase === 'reporting' && supervision.regime.level === 'CBTC' && !supervision.authority,
  )
  return []
}

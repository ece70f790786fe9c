import { type Offer, offer } from '../../../../bench/control/operation'
import { START_UNATTENDED_TURNBACK } from '../../operations/vobc'
import { atsHandover } from '../../settings'
import type { GalLinkSettings } from '../../../gal/settings/link'
import { linkIn } from '../../../../bench/profile/profile'
import { everyCycle } from '../../../../link/clock'
import { NO_ID } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { ATO_COMMAND, type AtoCommand, HEARTBEAT } from '../../messages/from-ats'
import { DAILY_CHECK } from '../../messages/from-vobc'
import { VOBC_ATS } from '../../messages/interface'
import { WaryStation } from '../ats/wary-station'
import { GalClient } from '../../../gal/reference/client'
import { type DeviceContext, type Switch } from '../../../../reference/part'
import { restsThisCycle } from '../../../vobc-zc/reference/vobc/cycles'
import type { EnvelopePoint } from '../../../vobc-zc/reference/vobc/motion'
import { type Onboard, onboardOf } from '../../../vobc-zc/reference/vobc/onboard'
import { Ato } from './ato'
import { isCoherent } from './coherence'
import { alarmReport, atoStatus, trainInformation } from './reports'

const DAILY_CHECK_CYCLES = 3
/** How long both ends talk to the ATS before the old one leaves. */
const JOINING_CYCLES = 5

interface Connection {
  /** Since the ATS first answered. */
  cycles: number
  heard: boolean
  command?: AtoCommand
  commandAtMs: number
}

/** The reference VOBC's links with the ATS of its line and with the next one, from both ends of the train. */
export class AtsLinks {
  private readonly onboard: Onboard
  private readonly ato: Ato
  private readonly first: GalLinkSettings
  private readonly handover: ReturnType<typeof atsHandover>
  private readonly clients: { vobcId: number; isNext: boolean; client: GalClient<Connection> }[] = []
  private dailyChecksDue = 0

  constructor(private readonly context: DeviceContext) {
    this.onboard = context.once(onboardOf)
    this.ato = new Ato(context)
    this.first = linkIn(context.profile, 'vobc-ats')
    this.handover = atsHandover(context.profile.ats, this.onboard.motion.track, this.first)
  }

  start(): Offer[] {
    const { ends } = this.onboard
    const { has, environment } = this.context
    for (const vobcId of ends.ids) {
      this.connect(vobcId, this.first, false)
      if (this.handover?.nextLink) this.connect(vobcId, this.handover.nextLink, true)
    }
    everyCycle(environment.clock, this.first.periodMs, () => {
      this.ato.command = this.connectionOf(ends.leadingId)?.command
      this.ato.update()
    })
    const isUp = (vobcId: number): boolean => Boolean(this.connectionOf(vobcId)?.heard)
    const hasSettled = (vobcId: number): boolean => (this.connectionOf(vobcId)?.cycles ?? 0) > JOINING_CYCLES
    ends.holdWhile('joining', () => isUp(ends.leadingId) && !hasSettled(ends.trailingId))
    ends.holdWhile('leaving', () => ends.separate && isUp(ends.trailingId) && !has('old-end-stays-with-ats'))
    this.onboard.dailyChecks.push(() => (this.dailyChecksDue = has('no-daily-check-report') ? 0 : DAILY_CHECK_CYCLES))
    return [offer(START_UNATTENDED_TURNBACK, () => this.ato.startUnattendedTurnback())]
  }

  /** With the ATS in whose area the front is. */
  private connectionOf(vobcId: number): Connection | undefined {
    const isNext = this.isBeyond('maxFront', vobcId)
    return this.clients.find((each) => each.vobcId === vobcId && each.isNext === isNext)?.client.state
  }

  private isBeyond(point: EnvelopePoint, vobcId: number): boolean {
    const { motion, ends } = this.onboard
    const { handover } = this
    const placeCm = motion.pointCm(point, ends.end(vobcId).cab)
    return handover !== undefined && motion.track.signOf(handover.faces) * (placeCm - handover.atCm) > 0
  }

  private wants(vobcId: number, isNext: boolean): boolean {
    const { has } = this.context
    if (!this.onboard.wantsLinks(vobcId)) return false
    if (!this.onboard.motion.located && has('no-ats-without-position')) return false
    if (this.onboard.faulty.has('atp') && has('silent-when-atp-fails')) return false
    if (!isNext && has('stays-with-first-ats')) return true
    const points = has('leaves-ats-with-front') ? (['maxFront'] as const) : (['maxFront', 'minRear'] as const)
    return points.some((point) => this.isBeyond(point, vobcId) === isNext)
  }

  private connect(vobcId: number, link: GalLinkSettings, isNext: boolean): void {
    const { context } = this
    let waitsForAts = false
    const station = new WaryStation(context, VOBC_ATS, link, 'vobc', vobcId)
    const client = new GalClient<Connection>(station, {
      keepsEcho: context.has('keeps-echo'),
      opens: () => (this.wants(vobcId, isNext) ? { cycles: 0, heard: false, commandAtMs: 0 } : undefined),
      receive: (connection, packet) => {
        if (context.has('wants-heartbeat') && packet.findings.length === 0 && !findMessage(packet, HEARTBEAT))
          return false
        let command = findMessage(packet, ATO_COMMAND)
        if (command && context.has('drops-incoherent-packets') && !isCoherent(context, command)) return false
        if (command?.nextStopPlatform === NO_ID && connection.command && context.has('keeps-stop-over-default'))
          command = { ...command, nextStopPlatform: connection.command.nextStopPlatform }
        connection.heard = true
        if (command) Object.assign(connection, { command, commandAtMs: context.environment.clock.nowMs() })
        return true
      },
      compose: (connection) =>
        (waitsForAts && !connection.heard) || restsThisCycle(station) ? undefined : this.compose(vobcId, connection),
      ended: ({ heard }) => void (waitsForAts ||= heard && context.has('waits-for-the-ats')),
      isDone: () => !this.wants(vobcId, isNext) && !context.has('old-end-stays-with-ats'),
    })
    this.clients.push({ vobcId, isNext, client })
    client.start()
  }

  private compose(vobcId: number, connection: Connection): OutgoingMessage[] {
    const { context, onboard } = this
    const { has } = context
    if (connection.heard) connection.cycles++
    const unless = (fault: Switch, item: OutgoingMessage): OutgoingMessage[] =>
      has(fault) && connection.cycles > 1 ? [] : [item]
    const keptMs = has('status-forgets-command') ? 1000 : has('status-expires') ? this.first.timeoutMs + 2000 : Infinity
    const forgotten = context.environment.clock.nowMs() - connection.commandAtMs > keptMs
    const withStatus = onboard.supervision.regime.mode === 'AM' || !has('status-only-in-am')
    const end = onboard.ends.end(vobcId)
    if (has('ats-never-told-of-ar') || (has('ats-told-of-ar-end-early') && connection.heard)) end.inAr = false
    if (has('ats-told-of-ar-for-good')) end.inAr = end.cab === 'second'
    const messages = [
      ...unless('information-only-once', trainInformation(context, end, this.ato)),
      ...(withStatus ? unless('status-only-once', atoStatus(context, forgotten ? undefined : connection.command)) : []),
      ...unless('alarms-only-once', alarmReport(context, this.onboard.faulty)),
    ]
    if (this.dailyChecksDue === 0) return messages
    this.dailyChecksDue--
    return [
      ...messages,
      { ...message(DAILY_CHECK), content: has('daily-check-too-short') ? Buffer.alloc(5) : undefined },
    ]
  }
}

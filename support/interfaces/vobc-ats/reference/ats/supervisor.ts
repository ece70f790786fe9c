import { type Offer, offer } from '../../../../bench/control/operation'
import { READ_ATO_STATUS } from '../../operations/ats'
import { ntpPortOf } from '../../settings'
import { linkIn } from '../../../../bench/profile/profile'
import { after } from '../../../../link/clock'
import { ACTIVE_END } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import { ATO_COMMAND, HEARTBEAT, heartbeatAt } from '../../messages/from-ats'
import { ATO_STATUS, DAILY_CHECK, TRAIN_INFORMATION } from '../../messages/from-vobc'
import { VOBC_ATS } from '../../messages/interface'
import { decodeNtp, encodeNtp, LEAP_UNSYNCHRONISED, NTP_MODE, type NtpPacket, ntpTimestamp } from '../../messages/ntp'
import type { Inspected } from '../../../gal/reference/station'
import { type WaysideApplication, WaysideServer } from '../../../gal/reference/wayside'
import { Detection } from '../../../gal/reference/detection'
import { type DeviceContext, type Switch } from '../../../../reference/part'
import { Dispatcher } from './dispatcher'
import { contradictsFleet, contradictsMap, isIllogical } from './logic'
import { SupervisedTrain } from './supervised-train'
import { Tracking } from './tracking'
import { WaryStation } from './wary-station'

/** The stratum that a server with only its own clock customarily gives. */
const LOCAL_CLOCK_STRATUM = 10
const SLOW_REACTION_MS = 3000
const FIRST_COMMAND_MS = 1000
const NTP_GUARD_MS = 2000
const MONTH_MS = 30 * 86_400_000

interface Connection {
  train: SupervisedTrain
  tracking: Tracking
  /** The VOBC at the other end of the train. */
  partnerId?: number
  hadPartner: boolean
  cycles: number
}

/** The reference ATS's end of the VOBC–ATS link. */
export class Supervisor implements WaysideApplication<Connection> {
  private readonly dispatcher: Dispatcher
  private readonly detection: Detection
  private readonly station: WaryStation
  private readonly server: WaysideServer<Connection>
  private readonly startMs: number

  constructor(private readonly context: DeviceContext) {
    const link = linkIn(context.profile, 'vobc-ats')
    this.dispatcher = new Dispatcher(context)
    this.detection = new Detection(context)
    this.station = new WaryStation(context, VOBC_ATS, link, 'wayside', link.waysideId)
    this.server = new WaysideServer(this.station, this)
    this.startMs = context.environment.clock.epochMs()
  }

  async start(): Promise<Offer[]> {
    await this.server.start()
    await this.serveNtp()
    const readStatus = offer(READ_ATO_STATUS, ({ train }) => ({
      held: this.server.stateOf(train)?.train.hasStatus ?? false,
    }))
    return [readStatus, this.detection.offer(), ...this.dispatcher.offers()]
  }

  opens({ header: { sourceId, peerSequence } }: Inspected, current?: Connection): Connection | undefined {
    const { has, profile } = this.context
    if (current || this.station.lockedOut.has(sourceId)) return undefined
    if (peerSequence !== NO_SEQUENCE && !has('opens-on-any-packet')) return undefined
    const trip = profile.ats.timetable.find(({ train, rearId }) => sourceId === train || sourceId === rearId)
    const unplanned = profile.trains.find(({ id, rearId }) => sourceId === id || sourceId === rearId)
    if (!trip && !unplanned) return undefined
    const ends = trip ? [trip.train, trip.rearId] : [unplanned?.id, unplanned?.rearId]
    const partnerId = ends.find((id) => id !== sourceId)
    const partner = partnerId === undefined ? undefined : this.server.stateOf(partnerId)
    if (partner && has('refuses-second-end')) return undefined
    const strangerAtRear = partner && has('ends-commanded-apart')
    const train =
      (!strangerAtRear && partner?.train) ||
      new SupervisedTrain(this.context, this.dispatcher, strangerAtRear ? undefined : trip)
    const tracking = new Tracking(this.context, this.detection)
    return { train, tracking, partnerId, hadPartner: Boolean(partner), cycles: 0 }
  }

  receive(connection: Connection, packet: Inspected): boolean {
    const { has, environment } = this.context
    if (findMessage(packet, DAILY_CHECK) && has('rejects-daily-check')) return false
    const information = findMessage(packet, TRAIN_INFORMATION)
    const status = findMessage(packet, ATO_STATUS)
    if (status && !information && has('takes-status-alone')) connection.train.takeStatus(status)
    // Findings get this far only through a fault.
    const isExcused = packet.findings.length > 0 || has('accepts-truncated-header') || has('accepts-incomplete-packets')
    if (!isExcused && this.refuses(connection, packet)) return false
    // While both ends report, the active one speaks for the train.
    if (information?.activeEnd === ACTIVE_END.inactive && this.hasPartner(connection)) return true
    const take = (): void => information && connection.train.takeInformation(information)
    if (has('acts-slowly')) after(environment.clock, SLOW_REACTION_MS, take)
    else take()
    if (status) connection.train.takeStatus(status)
    return true
  }

  compose(connection: Connection): OutgoingMessage[] | undefined {
    const { has, profile, environment } = this.context
    if (has('drops-both-ends') && connection.hadPartner && !this.hasPartner(connection)) return undefined
    const isOnlyOnce = (fault: Switch): boolean => has(fault) && connection.cycles > 1
    const isFindingTrain = has('commands-late') && connection.cycles * this.station.link.periodMs < FIRST_COMMAND_MS
    connection.cycles++
    const localMs =
      (has('clock-stands-still') ? this.startMs : environment.clock.epochMs()) +
      (has('heartbeat-in-utc') ? 0 : profile.ats.utcOffsetMs) -
      (has('heartbeat-a-month-behind') ? MONTH_MS : 0)
    const heartbeat = message(HEARTBEAT, { ...heartbeatAt(localMs), ...(has('heartbeat-month-13') && { month: 13 }) })
    const command = message(ATO_COMMAND, {
      ...connection.train.command(),
      ...(has('dwell-time-zero') && { dwellS: 0 }),
    })
    const messages = [
      ...(isOnlyOnce('heartbeat-only-once') ? [] : [heartbeat]),
      ...(isOnlyOnce('command-only-once') || isFindingTrain ? [] : [command]),
    ]
    return has('command-before-heartbeat') ? messages.reverse() : messages
  }

  private refuses({ tracking }: Connection, packet: Inspected): boolean {
    const { has, profile } = this.context
    const information = findMessage(packet, TRAIN_INFORMATION)
    return (
      !information ||
      (has('checks-logic') && isIllogical(packet)) ||
      (has('checks-map') && contradictsMap(profile, information)) ||
      (has('checks-fleet') && contradictsFleet(profile, packet)) ||
      (has('tracks-by-occupancy') && !tracking.believes(information))
    )
  }

  private hasPartner({ partnerId }: Connection): boolean {
    return partnerId !== undefined && this.server.stateOf(partnerId) !== undefined
  }

  private async serveNtp(): Promise<void> {
    const { has, profile, environment } = this.context
    const { host, port: linkPort } = this.station.link.address
    const port = ntpPortOf(profile.ats, linkPort)
    if (port === undefined || has('no-ntp-service')) return
    // With a limit, the first request finds that another client has just been served.
    let askedAtMs: number | undefined
    const socket = await environment.network.bind({ host, port }, (bytes, from) => {
      const request = decodeNtp(bytes)
      if (request?.mode !== NTP_MODE.client || (request.version > 3 && has('ntp-version-3-only'))) return
      const origin = has('ntp-without-origin') ? undefined : request.transmit
      const answer = (fields: Partial<NtpPacket>): void =>
        socket.send(encodeNtp({ version: request.version, mode: NTP_MODE.server, origin, ...fields }), from)
      const nowMs = environment.clock.epochMs()
      const isTooSoon = has('limits-ntp-rate') && nowMs - (askedAtMs ?? nowMs) < NTP_GUARD_MS
      askedAtMs = nowMs
      if (isTooSoon) return answer({ leap: LEAP_UNSYNCHRONISED, stratum: 0, referenceId: Buffer.from('RATE') })
      const now = ntpTimestamp(nowMs + (has('ntp-in-local-time') ? profile.ats.utcOffsetMs : 0))
      answer({ stratum: LOCAL_CLOCK_STRATUM, reference: now, receive: now, transmit: now })
    })
  }
}

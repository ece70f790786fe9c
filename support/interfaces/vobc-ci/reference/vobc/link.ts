import { type Offer, offer } from '../../../../bench/control/operation'
import { SET_TRAIN_DOORS } from '../../../gal/operations/onboard'
import { READ_FORWARD_TRACTION } from '../../operations/vobc'
import { linkIn } from '../../../../bench/profile/profile'
import { DEFAULT_BYTE, NO_ID } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import { doorsIn } from '../../messages/doors'
import { CI_HEARTBEAT, DEREGISTRATION_REPLY, STATUS, type Status } from '../../messages/from-ci'
import {
  CONTROL,
  type Control,
  DEREGISTRATION_REQUEST,
  VOBC_CITY_FRAME,
  VOBC_HEARTBEAT,
} from '../../messages/from-vobc'
import { VOBC_CI } from '../../messages/interface'
import { type ClientApplication, GalClient } from '../../../gal/reference/client'
import { GalStation, type Inspected } from '../../../gal/reference/station'
import type { DeviceContext } from '../../../../reference/part'
import { restsThisCycle } from '../../../vobc-zc/reference/vobc/cycles'
import type { Cab } from '../../../vobc-zc/reference/vobc/motion'
import { type Onboard, onboardOf } from '../../../vobc-zc/reference/vobc/onboard'
import { keepingUndefined, withContent } from '../lapses'
import { TrainControl } from './control'

/** How far before a communication section the heartbeats begin. */
const APPROACH_CM = 10_000
const REPEATED_KEYS = ['section', 'signalId', 'psd1Id', 'psd2Id'] as const

interface Connection {
  phase: 'calling' | 'up' | 'deregistering' | 'done'
  cycles: number
  requests: number
  control?: Partial<Control>
}

/** The CI link of the VOBC with one id. */
class CiLink implements ClientApplication<Connection> {
  readonly client: GalClient<Connection>
  otherEnd?: CiLink
  private readonly onboard: Onboard
  private readonly has: DeviceContext['has']
  private gaveUp = false

  constructor(
    context: DeviceContext,
    private readonly vobcId: number,
    private readonly train: TrainControl,
    /** The cab that sent the last control message, on whichever connection. */
    private readonly speaker: { cab?: Cab },
  ) {
    const link = linkIn(context.profile, 'vobc-ci')
    const periodMs = context.has('ci-period-too-short') ? 200 : link.periodMs
    this.onboard = context.once(onboardOf)
    this.has = context.has
    const lax = keepingUndefined(context, {
      'ci-undefined-aspect-is-permissive': /^accepts-illegal-signal-aspect$/,
      'ci-undefined-door-state-is-closed': /^accepts-illegal-psd-\d-state$/,
      'ci-undefined-second-door-state-is-closed': /^accepts-illegal-psd-2-state$/,
    })
    this.client = new GalClient(new GalStation(lax, VOBC_CI, { ...link, periodMs }, 'vobc', vobcId), this)
  }

  get keepsEcho(): boolean {
    return this.has('keeps-echo')
  }

  opens(): Connection | undefined {
    if (this.gaveUp || !this.isWanted || (this.mustWait && this.has('new-end-calls-late'))) return undefined
    return { phase: 'calling', cycles: 0, requests: 0 }
  }

  receive(connection: Connection, packet: Inspected): boolean {
    const { has } = this
    const status = findMessage(packet, STATUS)
    if (packet.header.peerSequence === NO_SEQUENCE && has('ci-refuses-default-echo')) this.gaveUp = true
    if (status && has('ci-gives-up-at-odd-status') && !repeats(status, connection.control)) this.gaveUp = true
    if (status && has('drops-incoherent-packets') && !this.isCoherent(status)) return false
    if (connection.phase === 'deregistering') {
      if (findMessage(packet, DEREGISTRATION_REPLY) && !has('ci-ignores-reply')) connection.phase = 'done'
      return has('ci-ignores-reply')
    }
    if (connection.phase === 'calling') {
      if (!findMessage(packet, CI_HEARTBEAT) && !(status && connection.control)) return false
      connection.phase = 'up'
    }
    if (status && this.leads) this.train.take(status)
    return true
  }

  isDone(connection: Connection): boolean {
    if (!this.isWanted && connection.phase === 'up' && !this.has('ci-leaves-unannounced'))
      connection.phase = 'deregistering'
    if (connection.phase === 'deregistering') return false
    return connection.phase === 'done' || !this.isWanted || this.gaveUp
  }

  outlivesTimeout({ phase }: Connection): boolean {
    return phase === 'deregistering' && this.has('ci-asks-for-ever')
  }

  ended({ control }: Connection): void {
    if (this.leads && !this.has('ci-command-outlives-link')) this.train.forget()
    if (control && this.has('ci-never-calls-again')) this.gaveUp = true
  }

  compose(connection: Connection): OutgoingMessage[] | undefined {
    const messages = this.speak(connection)
    return this.has('ci-bare-messages-with-content') ? withContent(messages) : messages
  }

  private speak(connection: Connection): OutgoingMessage[] | undefined {
    const { has } = this
    if (restsThisCycle(this.client.station)) return undefined
    const cycle = connection.cycles++
    if (connection.phase === 'deregistering') return this.request(connection)
    const heartbeat = message(VOBC_HEARTBEAT)
    const mayBegin = connection.phase === 'up' || has('opens-with-control') || has('ci-no-heartbeat')
    const isInSection = this.isInSection(0) || has('ci-control-everywhere')
    if (!mayBegin || !isInSection || !this.leads || this.mustWait)
      return has('ci-no-heartbeat') ? undefined : [heartbeat]
    const { leadingCab } = this.onboard.motion
    if ((this.speaker.cab ?? leadingCab) !== leadingCab && !has('ci-command-outlives-change-of-ends'))
      this.train.forget()
    this.speaker.cab = leadingCab
    const control = message(CONTROL, (connection.control = this.train.compose()))
    if (has('ci-heartbeat-with-control')) return [control, heartbeat]
    if (has('ci-heartbeat-after-control') && cycle % 2 === 0) return [heartbeat]
    return has('ci-sends-seldom') && cycle % 4 !== 0 ? undefined : [control]
  }

  /** Its doors are on the map, and it has an aspect just when it names a signal. */
  private isCoherent(status: Status): boolean {
    const known = this.onboard.motion.track.settings.platforms.flatMap(({ psd, secondPsd }) => [psd, secondPsd])
    return (
      doorsIn(status).every(({ id }) => known.includes(id)) &&
      (status.signalId === NO_ID) === (status.aspect === DEFAULT_BYTE)
    )
  }

  private request(connection: Connection): OutgoingMessage[] | undefined {
    const request = message(DEREGISTRATION_REQUEST)
    if (connection.requests++ > 0 && this.has('ci-asks-once')) return undefined
    return this.has('ci-request-with-city-frame') ? [request, message(VOBC_CITY_FRAME)] : [request]
  }

  private get leads(): boolean {
    return this.vobcId === this.onboard.ends.leadingId
  }

  /** Table 37 note 2 (4). The old end's connection ends with the CI's reply, or with the timeout. */
  private get mustWait(): boolean {
    const old = this.otherEnd?.client.state
    if (!old || !this.leads || this.has('ci-new-end-does-not-wait')) return !this.leads
    return !(old.requests > 3 && this.has('ci-new-end-waits-too-little'))
  }

  private get isWanted(): boolean {
    const isNear = this.isInSection(APPROACH_CM) || this.has('ci-control-everywhere')
    const isOldEnd = !this.leads && this.client.state !== undefined && this.has('ci-old-end-stays')
    return isNear && (this.onboard.wantsLinks(this.vobcId) || isOldEnd)
  }

  /** Whether a communication section lies at the maximum safe front, or begins within a distance of it. */
  private isInSection(withinCm: number): boolean {
    const { motion, ends } = this.onboard
    const { cab } = ends.end(this.vobcId)
    return (
      motion.located &&
      motion.track.settings.sections.some(({ id, ciCommunication }) => {
        const { fromCm, toCm } = motion.track.spanOf(id)
        const distancesCm = [motion.aheadCm(fromCm, cab), motion.aheadCm(toCm, cab)]
        return ciCommunication && Math.min(...distancesCm) <= withinCm && Math.max(...distancesCm) > 0
      })
    )
  }
}

function repeats(status: Status, control: Partial<Control> = {}): boolean {
  return REPEATED_KEYS.every((key) => status[key] === (control[key] ?? 0))
}

/** Starts the CI links of both ends. */
export function startCiLinks(context: DeviceContext): Offer[] {
  const train = new TrainControl(context)
  const speaker = {}
  const links = context.once(onboardOf).ends.ids.map((id) => new CiLink(context, id, train, speaker))
  for (const link of links) {
    link.otherEnd = links.find((other) => other !== link)
    link.client.start()
  }
  return [
    offer(SET_TRAIN_DOORS, ({ side, state }) => train.operateDoors(side, state)),
    offer(READ_FORWARD_TRACTION, () => ({ allowed: train.allowsTraction })),
  ]
}

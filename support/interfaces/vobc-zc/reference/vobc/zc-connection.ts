import { required } from '../../../../common/errors'
import { YES_NO } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import {
  DEREGISTRATION_REASON,
  POSITION_REPORT,
  type PositionReport,
  REGISTRATION_REQUEST,
  REQUEST,
} from '../../messages/from-vobc'
import {
  REGISTRATION_RESPONSE,
  RESPONSE,
  SPECIAL_CONTROL,
  TRAIN_CONTROL,
  type TrainControl,
  ZC_DEREGISTRATION,
} from '../../messages/from-zc'
import type { Inspected } from '../../../gal/reference/station'
import { derived, type DeviceContext } from '../../../../reference/part'

/** What a connection needs from the VOBC that it belongs to. */
export interface ConnectionOwner {
  report(): Partial<PositionReport>
  /** Gives false for an authority that loses its packet. */
  takeAuthority(control: TrainControl): boolean
  dismissed(connection: ZcConnection): void
}

/** Registration, reporting and deregistration on one connection with one ZC. */
export class ZcConnection {
  phase: 'registering' | 'reporting' | 'deregistering' | 'done' = 'registering'
  /** The latest control message. One shows that the ZC has had a position report. */
  control?: { kind: 'authority' | 'special'; brake: boolean }
  wasRefused = false
  private reason?: number
  private sentInPhase = 0

  constructor(
    private readonly context: DeviceContext,
    private readonly owner: ConnectionOwner,
  ) {
    if (context.has('reports-without-registering')) this.phase = 'reporting'
  }

  get registered(): boolean {
    return this.phase === 'reporting' || this.phase === 'deregistering'
  }

  deregister(reason: number): void {
    if (this.phase === 'registering') this.enter('done')
    if (this.phase !== 'reporting') return
    this.reason = reason
    this.enter('deregistering')
  }

  receive(packet: Inspected): boolean {
    const { has } = this.context
    const response = findMessage(packet, REGISTRATION_RESPONSE)?.response
    if (this.phase === 'registering') {
      this.wasRefused ||= response === RESPONSE.refused
      const misread =
        has(derived('accepts-illegal-response')) && response !== undefined && response < RESPONSE.registered
      if (response === RESPONSE.registered || misread || has('takes-any-answer-for-success')) this.enter('reporting')
      return true
    }
    if (this.phase === 'reporting') return this.receiveControl(packet)
    if (response === RESPONSE.deregistered) this.enter('done')
    else if (has('resumes-while-deregistering') && !findMessage(packet, ZC_DEREGISTRATION)) this.enter('reporting')
    return this.phase !== 'deregistering'
  }

  compose(): OutgoingMessage[] | undefined {
    const { has } = this.context
    const count = this.sentInPhase++
    if (this.phase === 'reporting') {
      if (has('reports-every-third-cycle') && count % 3 > 0) return undefined
      if (has('skips-every-fifth-report') && count % 5 === 4) return undefined
      if (has('goes-on-registering') && count % 2 > 0) return this.request(REQUEST.register)
      return [message(POSITION_REPORT, this.owner.report())]
    }
    if (count > 0 && has(this.phase === 'registering' ? 'asks-to-register-once' : 'asks-to-deregister-once')) {
      return undefined
    }
    if (this.phase === 'deregistering' && count >= 8 && has('tires-of-deregistering')) return undefined
    if (this.phase === 'deregistering' && count % 3 > 0 && has('repeats-deregistration-seldom')) return undefined
    if (this.phase !== 'registering') return this.request(REQUEST.deregister, required(this.reason, 'a reason'))
    return this.request(REQUEST.register, has('registers-with-reason') ? DEREGISTRATION_REASON.allZcs : undefined)
  }

  private request(request: number, reason?: number): OutgoingMessage[] {
    const extra = this.context.has('position-with-request') ? [message(POSITION_REPORT, this.owner.report())] : []
    return [message(REGISTRATION_REQUEST, { request, reason }), ...extra]
  }

  private receiveControl(packet: Inspected): boolean {
    const { has } = this.context
    const authority = findMessage(packet, TRAIN_CONTROL)
    const special = findMessage(packet, SPECIAL_CONTROL)
    if (findMessage(packet, ZC_DEREGISTRATION)) {
      if (!has('ignores-dismissal')) this.owner.dismissed(this)
    } else if (authority) {
      if (findMessage(packet, REGISTRATION_RESPONSE) && has('drops-incoherent-packets')) return false
      if (this.control?.kind === 'special' && has('keeps-to-special-control')) return true
      if (!this.owner.takeAuthority(authority)) return false
      this.control = { kind: 'authority', brake: authority.emergencyBrake === YES_NO.yes }
    } else if (special) {
      const commanded = special.emergencyBrake === YES_NO.yes && !has('ignores-special-brake-command')
      this.control = { kind: 'special', brake: commanded || has('brakes-on-any-special-control') }
      return !has('special-control-keeps-no-link')
    }
    return true
  }

  private enter(phase: ZcConnection['phase']): void {
    this.phase = phase
    this.sentInPhase = 0
  }
}

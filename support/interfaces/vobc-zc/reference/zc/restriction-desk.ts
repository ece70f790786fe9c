import { isDeepStrictEqual } from 'node:util'
import { type Offer, offer } from '../../../../bench/control/operation'
import { CLEAR_RESTRICTIONS, SET_RESTRICTION } from '../../../gal/operations/wayside'
import { COMMAND_RESTRICTION, CONFIRM_RESTRICTIONS, READ_RESTRICTIONS } from '../../../gal/operations/wayside-atp'
import type { Position } from '../../../../line/settings'
import type { Track } from '../../../../line/track'
import type { DeviceContext } from '../../../../reference/part'
import { slowIf } from './faults'

const INITIAL_KM_PER_H = 25

export interface Restriction {
  from: Position
  to: Position
  speedKmPerH: number
}

interface Command extends Restriction {
  action: 'set' | 'lift'
}

/** The temporary restrictions, as the ATS manages them. */
export class RestrictionDesk {
  inForce: Restriction[] = []
  awaitingConfirmation = false
  private prepared?: Command

  constructor(
    private readonly context: DeviceContext,
    private readonly tracks: readonly Track[],
  ) {}

  offers(): Offer[] {
    const { has } = this.context
    return [
      offer(SET_RESTRICTION, (restriction) => void this.inForce.push(restriction)),
      offer(CLEAR_RESTRICTIONS, () => {
        if (!has('restriction-never-lifted')) this.inForce = []
      }),
      offer(COMMAND_RESTRICTION, ({ step, ...command }) => ({
        acknowledged: this.take(step, command) && !has('acknowledges-no-command'),
      })),
      offer(CONFIRM_RESTRICTIONS, () => void (this.awaitingConfirmation &&= has('confirmation-ignored'))),
      offer(READ_RESTRICTIONS, () => ({
        restrictions: has('restrictions-not-reported') ? [] : this.inForce,
        awaitingConfirmation: this.awaitingConfirmation,
      })),
    ]
  }

  restart(): void {
    const { has, profile } = this.context
    this.prepared = undefined
    this.awaitingConfirmation = !has('asks-no-confirmation')
    if (has('restrictions-not-stored')) this.inForce = []
    if (profile.waysideAtp.restrictionsAfterRestart === 'stored') return
    this.inForce = this.tracks.map((track) => ({
      from: track.positionAt(0),
      to: track.positionAt(track.lengthCm),
      speedKmPerH: INITIAL_KM_PER_H,
    }))
  }

  private take(step: 'first' | 'second', command: Command): boolean {
    const { has } = this.context
    if (this.awaitingConfirmation && !has('works-unconfirmed')) return false
    const confirmed = step === 'second' && (isDeepStrictEqual(command, this.prepared) || has('second-command-suffices'))
    this.prepared = step === 'first' ? command : undefined
    if (confirmed || has(`first-command-${command.action}s`))
      slowIf(this.context, 'slow-to-act', () => this.carryOut(command))
    return step === 'first' || confirmed
  }

  private carryOut({ action, ...restriction }: Command): void {
    if (action === 'set') this.inForce.push(restriction)
    else if (this.context.has('lifts-every-restriction')) this.inForce = []
    else if (!this.context.has('restriction-never-lifted'))
      this.inForce = this.inForce.filter((each) => !isDeepStrictEqual(each, restriction))
  }
}

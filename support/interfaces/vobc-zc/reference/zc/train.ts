import type { Located } from './authority'
import { Odometer } from './plausibility'

/** `unlocated` trains get braking special control, and `ignored` ones nothing. */
type Phase = 'connected' | 'registered' | 'located' | 'unlocated' | 'ignored' | 'dismissed' | 'deregistered'

/** What the ZC keeps of one connection. */
export interface Train {
  id: number
  phase: Phase
  cycles: number
  /** Packets sent since the phase began. */
  sentInPhase: number
  /** Cycles in a row in which special control was due. */
  specialCycles: number
  located?: Located
  odometer: Odometer
  reachCm: number
  authorisedAtMs?: number
  /** The numbers of the stop guarantee requests that it was sent for the present release. */
  requestNumbers?: Set<number>
  /** Where its front was first reported. */
  enteredCm?: number
  heardAtMs?: number
  /** How often it has changed ends on this connection. */
  turns?: number
  /** It was active while the other end had the authority. */
  gaveWay?: boolean
  brakeCommanded?: boolean
  /** Nothing can be hiding between it and the end of its section. */
  screened?: boolean
  /** For the fault that keeps an authority short. */
  shortestCm?: number
}

export function newTrain(id: number): Train {
  return { id, phase: 'connected', cycles: 0, sentInPhase: 0, specialCycles: 0, odometer: new Odometer(), reachCm: 0 }
}

export function enter(train: Train, phase: Phase): void {
  if (train.phase !== phase) train.sentInPhase = 0
  train.phase = phase
}

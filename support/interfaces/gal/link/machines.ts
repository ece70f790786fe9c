import type { Clock } from '../../../link/clock'
import type { Endpoint } from '../../../link/network'
import type { Machine, MachineAddresses, NetworkName, Place } from './transport'

/** Where one machine is on each network. */
export type Route = Partial<Record<NetworkName, Endpoint>>

/** A machine that has missed this many of its cycles is no longer in charge. */
const SILENT_CYCLES = 1.5

export function routeTo(machine?: MachineAddresses): Route {
  return { A: machine?.address, B: machine?.addressB }
}

export function machinesOf(place: Place): [Machine, MachineAddresses][] {
  const standby: [Machine, MachineAddresses][] = place.standby ? [['standby', place.standby]] : []
  return [['main', place], ...standby]
}

/** Which machine something comes from. One that sends from another port than it listens on is told by its host. */
export function machineAt(place: Place | undefined, network: NetworkName, from: Endpoint): Machine {
  const [main, standby] = [routeTo(place)[network], routeTo(place?.standby)[network]]
  return from.host === standby?.host && (from.port === standby.port || from.host !== main?.host) ? 'standby' : 'main'
}

/** Nothing in a bare packet says that its sender stands by. So whichever machine speaks is in charge until it stops. */
export function machineInCharge(clock: Clock, periodMs: number): (speaker: Machine) => boolean {
  let last: { machine: Machine; atMs: number } | undefined
  return (machine) => {
    const atMs = clock.nowMs()
    if (last && last.machine !== machine && atMs - last.atMs < SILENT_CYCLES * periodMs) return false
    last = { machine, atMs }
    return true
  }
}

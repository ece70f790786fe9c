import type { Endpoint } from '../../../link/network'
import type { Machine, MachineAddresses, NetworkName, Place } from './transport'

/** Where one machine is on each network. */
export type Route = Partial<Record<NetworkName, Endpoint>>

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

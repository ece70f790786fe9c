import type { Endpoint, Environment } from '../../../link/network'
import type { SafetySettings } from '../settings/safety'

export type { SafetySettings }
export type SafetyLayer = SafetySettings['layer']
export type NetworkName = 'A' | 'B'
/** The two halves of a redundant device, as the profile names them. Either may be in charge. */
export type Machine = 'main' | 'standby'

export interface MachineAddresses {
  address: Endpoint
  addressB?: Endpoint
}

/** Where a device is on network A, on network B where there is one, and where its standby machine is. */
export interface Place extends MachineAddresses {
  standby?: MachineAddresses
}

/** Carries whole GAL packets between one VOBC and one wayside device, whatever lies beneath. */
export interface Channel {
  /** Whether the peer learns of `close`. Over UDP it can only time out. */
  readonly signalsRelease: boolean
  /** Which of the peer's machines sent the latest packet. */
  machine?: Machine
  send(packet: Buffer): void
  /** Releases the connection. */
  close(): void
}

export interface VobcChannel extends Channel {
  /** Where it sends from on networks A and B. The port is 0 where each TCP connection gets another. */
  local: Endpoint
  localB?: Endpoint
  /** Over TCP: calls if need be, and resolves when the connection is up or the attempt has failed. */
  ready?(): Promise<void>
}

/** A frame of the safety layer as it passes on one network. */
export interface SafetyFrame {
  bytes: Buffer
  direction: 'sent' | 'received'
  network: NetworkName
}

/** The peer sent a bad `frame`, shows a `refusal` of ours, is out of reach on a `network`, or else the `link` is amiss. */
export type ProblemKind = 'frame' | 'refusal' | 'network' | 'link'

export interface ChannelHandlers {
  onPacket(packet: Buffer, channel: Channel): void
  /**
   * The peer released the connection or it broke, or else our own safety layer gave it up. The VOBC's end calls
   * again when it next has a packet to send.
   */
  onRelease(channel: Channel, byPeer: boolean): void
  onSafetyFrame?(frame: SafetyFrame): void
  /** Why the safety layer refused something or does not come up. */
  onProblem?(cause: string, kind: ProblemKind): void
}

/** How a link is carried, as the profile declares it. Its own addresses are the wayside's. */
export interface TransportSettings extends Place {
  vobcAddresses?: (Place & { id: number })[]
  safety?: SafetySettings
  /** The device's cycle and link timeout. */
  periodMs: number
  timeoutMs: number
}

export const THREATS = [
  'repetition',
  'deletion',
  'insertion',
  'resequencing',
  'corruption',
  'masquerade',
  'delay',
] as const
export type Threat = (typeof THREATS)[number]

/** How many frames the threat of deletion leaves out each time: ten times what a profile may allow. */
export const DELETED_FRAMES = 1000

/** What the tester does to the link. It may change at any time. */
export interface Interference {
  /** Nothing passes on this network, in either direction. */
  cut?: NetworkName
  /** Shapes the safety frame around every packet. The packet itself stays valid, so only the safety layer can tell. */
  threat?: Threat
}

export interface ChannelEnds {
  transport: TransportSettings
  vobcId: number
  waysideId: number
  /** Where the VOBC sends from, unless the profile says. Any free port when absent. */
  vobcAddress?: Endpoint
  vobcAddressB?: Endpoint
  /** The cycle of the end that is being opened. */
  periodMs: number
  /** Given by the tester. */
  interference?: Interference
  /** Given by the tester: where a channel leaves what the next one has to know. */
  memory?: Map<string, unknown>
  /** Given by a reference device: whether one of its faults is switched on. */
  has?(fault: string): boolean
}

export type WaysideEnds = Omit<ChannelEnds, 'vobcId' | 'vobcAddress' | 'vobcAddressB'>

/** What every layer of one end works with. */
export type End = Environment & ChannelHandlers & { ends: WaysideEnds }
export type VobcEnd = End & { ends: ChannelEnds }

/** A wayside end keeps no more peers than this, whatever it is sent. */
export const MAX_PEERS = 1024

export function safetyIdOf({ layer, ids }: SafetySettings, deviceId: number): number {
  return ids.find(({ device }) => device === deviceId)?.safety ?? (layer === 'rssp-1' ? deviceId & 0xffff : deviceId)
}

/** Where the wayside listens on each network that the link has. */
export function waysideAddresses({ address, addressB }: MachineAddresses): [NetworkName, Endpoint][] {
  const onB: [NetworkName, Endpoint][] = addressB ? [['B', addressB]] : []
  return [['A', address], ...onB]
}

/** Where the profile puts a VOBC. */
export function declaredVobc(
  { vobcAddresses }: TransportSettings,
  isWanted: (vobcId: number) => boolean,
): Place | undefined {
  return vobcAddresses?.find(({ id }) => isWanted(id))
}

/** Whether anything gets through on a network, in one direction. */
export function passes({ interference, has }: WaysideEnds, network: NetworkName, way: 'in' | 'out'): boolean {
  if (interference?.cut === network) return false
  return !has?.(NETWORK_FAULTS[way][network])
}

const NETWORK_FAULTS = {
  in: { A: 'deaf-on-network-a', B: 'deaf-on-network-b' },
  out: { A: 'mute-on-network-a', B: 'mute-on-network-b' },
}

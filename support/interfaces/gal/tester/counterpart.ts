import type { Suite } from '../../../tester/suite'
import { required } from '../../../common/errors'
import type { World } from '../../../tester/world'
import type { GalFrame, GalPeer } from './peer'

/** A change in our packets that the device cannot act on without showing it. */
export interface Marker {
  /** From now on our packets carry the change. */
  set(): void
  isActedOn(frame: GalFrame): boolean
  /** How long the device took to show the opposite change, while the marker was prepared, or else is likely to take. */
  reactionMs?: number
}

/** What the shared link rules need to know about the application on one link. */
export interface Counterpart {
  readonly peer: GalPeer
  /** The link has no registration, so after a timeout the device may take any packet for the start of a new one. */
  readonly reopensUnasked?: boolean
  /** Only the echo tells the device's link from its call, and it may call anew with the echo of a link given up. */
  readonly mayKeepEcho?: boolean
  /**
   * Sets the link up from nothing, on a new connection, until the device works normally on it. Gives what stood in
   * the way when that fails. Afterwards the counterpart sends its usual packets and never sets up anew by itself.
   */
  establish(): Promise<string | undefined>
  /** Whether the device would send this only while it takes the link for alive. */
  showsLinkUp(frame: GalFrame): boolean
  /** Whether this is of a kind that the device has to repeat every cycle. */
  isCyclic(frame: GalFrame): boolean
  /** Whether the device is using this to end the link in an orderly way. */
  endsLink?(frame: GalFrame): boolean
  /** Whether this answers a request, where the scenario sent one only in packets that had to be discarded. */
  answersRequest?(frame: GalFrame): boolean
  /** From now on answers what the device asks, such as to deregister. */
  serve?(): void
  /** The part of `prepareMarker` that may restart the device, and so its sequence numbers. It may be called again. */
  stageMarker?(): Promise<unknown>
  /** The fields in which a marker would take the place of what a step has given. */
  readonly markerFields?: readonly string[]
  /** Gives nothing when this device would not show the change. */
  prepareMarker?(withinMs?: number): Promise<Marker | undefined>
}

export interface GalSuite extends Suite {
  /** The peer that the link rules are run with. Call it through `world.once`. */
  counterpart(world: World): Promise<Counterpart>
}

export function counterpartOf(world: World): Promise<Counterpart> {
  return world.once(
    required((world.suite as Partial<GalSuite>).counterpart, `a GAL counterpart for ${world.suite.interface}`),
  )
}

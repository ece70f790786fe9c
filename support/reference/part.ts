import type { Offer } from '../bench/control/operation'
import type { Profile } from '../bench/profile/profile'
import type { Role } from '../common/names'
import type { Environment } from '../link/network'

/** One way in which a conforming device may differ from the plain reference. */
export interface Variant {
  description: string
  /** `selfcheck` runs the scenarios that name such a variant in all such variants, and keeps the others out of them. */
  dedicated?: boolean
  /** Behaviours that it switches on, besides the one of its own name. */
  behaviours?: readonly string[]
  /** Scenarios that cannot be staged with such a device, and so are rightly `not-run`. */
  cannotStage?: readonly string[]
  /** Scenarios about a "should" that it does not follow, and in which it so rightly earns a `warning`. */
  warnedIn?: readonly string[]
  /** It declares away a mandatory function. That has to show as a gap, and nothing may fail. */
  incomplete?: boolean
  /** A file under `profiles/variants/` that takes the place of the sample profile. */
  profileFile?: string
  adjust?(profile: Profile): Profile
}

/** Each reference device adds its own, as `SwitchesOf` its parts. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Switches {}

type BehavioursOf<V> = V extends { behaviours: readonly (infer Name)[] } ? Name : never

export type SwitchesOf<Part> = Part extends { faults: infer Faults; variants: infer Variants }
  ? keyof Faults | keyof Variants | BehavioursOf<Variants[keyof Variants]>
  : never

/** The name of a fault that is made from a table, and so cannot be known to the compiler. */
export type Derived = string & { readonly derived: unique symbol }
export const derived = (name: string): Derived => name as Derived

/** A fault, a variant or a legal behaviour. A misspelt one would never be on. */
export type Switch = Switches[keyof Switches] | Derived

export interface DeviceContext {
  /** Its timers and sockets end when the device stops or resets. */
  environment: Environment
  profile: Profile
  fault?: string
  /** Whether a fault or a legal behaviour is switched on. */
  has(name: Switch): boolean
  raiseAlarm(text: string, peerId?: number): void
  /** The one instance, until the next reset, of whatever `create` makes. This is how parts share state. */
  once<T>(create: (context: DeviceContext) => T): T
}

/** A test double for one role, or one interface of it. A device is made of the parts that serve its profile. */
export interface ReferencePart {
  role: Role
  /** The sample in `profiles/` that its faults and variants are shown with. */
  sample: string
  /** Where that lies, for a user's pack. */
  sampleFile?: string
  /** What each fault gets wrong, by name. */
  faults: Readonly<Record<string, string>>
  variants: Readonly<Record<string, Variant>>
  serves(profile: Profile): boolean
  /** Gives the bench control operations that it offers. */
  start(context: DeviceContext): Promise<Offer[]>
}

/** What lies between a reference device and the network, and outlasts its resets. */
export interface Carrier {
  around(environment: Environment): Environment
  offers: Offer[]
}

export interface ReferenceFacet {
  references?: readonly ReferencePart[]
  carrier?(context: Pick<DeviceContext, 'environment' | 'profile' | 'has'>): Carrier
}

/** The types of `cbtc-conformance/pack`. They stand alone, so that none of the inner ones is promised. */

export interface Names {
  en: string
  zh: string
}

/** By each field's English name. A code is given by its word. */
export type FieldValues = Record<string, number | string>

/** An unsigned big-endian number. With neither codes nor a range, every value is legal. */
export interface FieldSpec extends Names {
  /** From 1 to 6. */
  sizeBytes: number
  /** With ms, s, cm, m, cm/s or km/h, a feature may give the value in any unit of that kind. */
  unit?: string
  codes?: Record<string, number>
  range?: [least: number, most: number]
  /** What is sent unless a step or a reference device gives another value. */
  usual?: number | string
}

export interface HeaderFieldSpec extends Names {
  sizeBytes: number
  /** A number is a constant, by which the datagrams are recognised. `length` counts the bytes after the header. */
  holds: number | 'type' | 'sequence' | 'length' | 'source' | 'destination'
}

/** Watched in every message, in a run and in a capture. */
export interface RuleSpec {
  requirement: string
  expected: string
  /** Says what was seen, when the rule is broken. */
  broken(values: FieldValues): string | false | undefined
}

export interface MessageSpec extends Names {
  type: number
  /** The role of one of the two ends. */
  sender: string
  /** The one that an illegal value or a wrong size breaks. */
  requirement: string
  /** It is sent when there is cause, and not in every cycle. */
  once?: boolean
  fields: FieldSpec[]
  rules?: RuleSpec[]
}

/** A bench control operation: a control takes `{ state }`, and a reading gives it. */
export interface OperationSpec extends Names {
  operation: string
  states: [string, ...string[]]
}

export interface ReferenceContext {
  /** The link's settings from the profile, the pack's own under their names. */
  settings: { periodMs: number; timeoutMs: number } & Record<string, number>
  has(fault: string): boolean
  nowMs(): number
  /** When the last sound message came. */
  heardAtMs(): number | undefined
  send(message: string, values?: FieldValues): void
  raiseAlarm(text: string): void
}

/** What a reference device does. A reset makes a new one. */
export interface Behaviour {
  /** Only for a sound datagram, unless `takesUnsound` is set. */
  onMessage?(message: string, values: FieldValues): void
  onCycle?(): void
  takesUnsound?: boolean
  /** By the name of the control or reading. */
  controls?: Record<string, (state: string) => void>
  readings?: Record<string, () => string>
}

export interface EndSpec {
  /** What features call it: "the gate". */
  name: string
  /** Opens the ids of the scenarios that test it. */
  idPrefix: string
  /** By the names that features give them. */
  controls?: Record<string, OperationSpec>
  readings?: Record<string, OperationSpec>
  /** A test double, for `device`, `selfcheck` and the rehearsal of a run. */
  reference?: {
    /** The path of its profile, which `init` prints under the file's name. */
    sample: string
    /** What each fault gets wrong, by name. */
    faults: Record<string, string>
    start(context: ReferenceContext): Behaviour
  }
}

/** A link of UDP datagrams, each a header and one message. */
export interface InterfaceSpec {
  /** The key under `links` in a profile. */
  name: string
  /** The title of each document, by the id that the requirements give it. */
  documents?: Record<string, string>
  header: { requirement: string; fields: HeaderFieldSpec[] }
  messages: MessageSpec[]
  /** The two ends, by their `role` in a profile. */
  ends: Record<string, EndSpec>
  /** Further settings of the link. Features name `travel time` as "the travel time", and a profile as `travelTime`. */
  settings?: Record<string, 'duration' | 'distance' | 'number'>
}

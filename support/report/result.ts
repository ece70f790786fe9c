import type { Envelope } from '@cucumber/messages'
import type { ReportSettings } from '../bench/profile/report'
import type { Edition, InterfaceName, Role } from '../common/names'
import type { Bilingual } from '../common/text'
import type { Timing } from './timing'

/** From the verdict that outweighs all others down to the one that any other outweighs. */
export const VERDICTS = ['fail', 'error', 'inconclusive', 'not-run', 'not-applicable', 'warning', 'pass'] as const
export type Verdict = (typeof VERDICTS)[number]

/** Of a requirement. A document is for an assessor to judge, so an `evidence` requirement never reads as passed. */
export type Standing = Verdict | 'pass-in-part' | 'gap' | 'supplied' | 'missing' | 'not-testable'

export function worstVerdict(verdicts: readonly Verdict[]): Verdict {
  return VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? 'pass'
}

/** The frame that decided a finding. */
export interface FrameReference {
  /** As Wireshark numbers it in the scenario's capture. */
  number: number
  /** The name of the dissector that explains it. */
  protocol: string
  hex: string
  /** The offending bytes. */
  offset?: number
  sizeBytes?: number
}

export interface Finding {
  verdict: Exclude<Verdict, 'pass'>
  /** The scenario's own check, a monitor that watches every frame, or the bench around them. */
  source: 'step' | 'monitor' | 'bench'
  requirement?: string
  /** All that it counts against, `requirement` first. Older records have only that one. */
  breaks?: string[]
  /** Where it ended the scenario: the cited requirements whose checks had not all been made. */
  unproven?: string[]
  expected?: string
  observed: string
  interpretation?: string
  frame?: FrameReference
  /** The device did not reach the state that the scenario starts from, which a known defect may explain. */
  precondition?: true
  /** The scenario was not run because the profile declares away a function that the standard demands. */
  gap?: true
}

export const isDeviation = ({ verdict }: Finding): boolean => verdict === 'fail' || verdict === 'warning'

export function chargedWith({ breaks, requirement }: Pick<Finding, 'breaks' | 'requirement'>): string[] {
  return breaks ?? (requirement ? [requirement] : [])
}

export interface StepResult {
  keyword: string
  text: string
  /** `skipped` when an earlier step ended the scenario. */
  verdict: Verdict | 'skipped'
  /** From the start of the scenario. */
  startMs: number
  durationMs: number
}

export interface ScenarioResult {
  id: string
  title: string
  feature: string
  /** The `Rule` that it stands under. */
  rule?: string
  /** Those that it was tried in, where it is not the scenario as it is written. */
  situations?: (Bilingual & { id: string })[]
  interface: InterfaceName
  role: Role
  requirements: string[]
  interpretations: string[]
  verdict: Verdict
  reason: string
  startedAt: string
  durationMs: number
  findings: Finding[]
  /** What the device chose where the standard allows a choice, and other facts worth keeping. */
  observations: string[]
  timings: Timing[]
  testerLatenessMs: number
  /** Where it ran, such as `lane 3`. */
  lane?: string
  steps: StepResult[]
  /** Relative to the run's folder. */
  capture?: string
  captureSha256?: string
}

/** One frame, or a run of frames with the same content. */
export interface Exchange {
  /** From the start of the scenario. */
  atMs: number
  lastAtMs: number
  count: number
  direction: 'sent' | 'received'
  /** Whom the suite was playing, such as `train 0x00010001`. */
  party: string
  protocol: string
  frameNumber: number
  lastFrameNumber: number
  hex: string
  stepIndex: number
}

export interface Attachment {
  name: string
  mediaType: 'text/plain' | 'image/svg+xml' | 'text/csv' | 'application/json'
  content: string
}

/** Everything kept of one scenario, apart from its capture file. */
export interface ScenarioRecord {
  result: ScenarioResult
  exchanges: Exchange[]
  attachments: Attachment[]
  /** Cucumber's, from the test case to its end. */
  messages?: Envelope[]
}

/** A requirement that only a document can meet. It is for an assessor to judge, and so has no verdict. */
export interface EvidenceItem {
  requirement: string
  status: 'supplied' | 'missing'
  /** A document that is only referred to has no digest. */
  document?: { name: string; reference?: string; sha256?: string }
}

export interface TestedDevice {
  role: Role
  name: string
  vendor?: string
  version?: string
  /** One of the suite's own test doubles. */
  reference: boolean
  /** The image that the suite ran it from. */
  image?: { name: string; digest: string }
  /** The SHA-256 of its profile, addresses apart. */
  profileDigest?: string
  evidence?: EvidenceItem[]
  interfaces: InterfaceName[]
  edition: Edition
  dataVersions: string[]
  /** Its profile as it was understood, without keys. */
  declaration: string
  report: ReportSettings
}

/** Of a scenario in a situation, the id of the scenario as it is written. */
export const writtenIdOf = (id: string): string => id.replace(/_[a-z].*/, '')

export type ScenarioOutline = Pick<ScenarioResult, 'id' | 'role' | 'requirements'>

export interface RunResults {
  format: 1
  suiteVersion: string
  startedAt: string
  finishedAt: string
  /** A simulated run never counts as a device's verdict. */
  simulated: boolean
  /** Whether something the profile calls for was left out: a selection, a link, a `not-run` or an interruption. */
  partial: boolean
  interrupted: boolean
  /** Present when a `warning` and a `not-run` counted against the exit status. */
  strict?: boolean
  devices: TestedDevice[]
  /** Present when this is one part of a campaign. */
  shard?: { index: number; count: number }
  /** Present when nothing was tested, and the results come from watching this capture. */
  passive?: { file: string; sha256: string; frames: number; notices: string[]; cannotJudge: Bilingual[] }
  summary: Record<Verdict, number>
  /** How many of the requirements that bind the devices have each standing in the matrix. Older runs lack it. */
  requirements?: Partial<Record<Standing, number>>
  scenarios: ScenarioResult[]
  /** Scenarios that the profile calls for, but that were not selected or not reached. */
  leftOut: ScenarioOutline[]
}

export function countVerdicts(results: readonly ScenarioResult[]): Record<Verdict, number> {
  const counts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Record<Verdict, number>
  for (const { verdict } of results) counts[verdict]++
  return counts
}

export const EXIT = { passed: 0, failed: 1, usage: 2, undecided: 3 } as const

export function exitStatus({
  summary,
  interrupted,
  strict,
}: Pick<RunResults, 'summary' | 'interrupted' | 'strict'>): number {
  if (summary.fail > 0 || (strict && summary.warning > 0)) return EXIT.failed
  const unjudged = summary.inconclusive + summary.error + (strict ? summary['not-run'] : 0)
  return interrupted || unjudged > 0 || summary.pass + summary.warning === 0 ? EXIT.undecided : EXIT.passed
}

export function describeFinding({ requirement, expected, observed }: Finding): string {
  return `${requirement ? `${requirement}: ` : ''}${expected ? `expected ${expected}; observed ` : ''}${observed}`
}

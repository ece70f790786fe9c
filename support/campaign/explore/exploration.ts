import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { required } from '../../common/errors'
import type { Clock } from '../../link/clock'
import type { Catalogue } from '../../report/catalogue'
import { type Finding, isDeviation } from '../../report/result'
import { writeWhole } from '../../report/whole-files'
import { runScenario } from '../cucumber/execute'
import type { Instance } from '../instance'
import type { Outcome } from '../scenario-run'
import { readScenarios, type Scenario } from '../scenarios'
import { castDoubt, conclude } from '../verdict'
import { Steering } from '../walk/steering'
import { GUIDE, type Guide } from '../walk/walk'
import { featureOf } from './found-feature'
import { shrink } from './shrink'

/** A walk begins anew after so many moves, which keeps memory flat and a finding quick to repeat. */
const MOVES_PER_WALK = 60
/** A device that cannot be walked so often in a row is not going to be. */
const MOST_UNJUDGED_IN_A_ROW = 3

export interface Setting {
  instance: Instance
  clock: Clock
  catalogue: Catalogue
  seed: number
  forMs: number
  /** Where the features go. */
  folder: string
  isStopped(): boolean
  /** A finding, or at the end what came of a walk. Only findings and doubts have a capture. */
  onResult(outcome: Pick<Outcome, 'record' | 'pcapng'>, scenario: Scenario): void
  onProgress(progress: Progress): void
}

export interface Progress {
  elapsedMs: number
  moves: number
  /** Of a move and a state, or of two moves. */
  pairs: number
  findings: number
}

interface Course {
  walk: Scenario
  steering: Steering
  moves: number
  walks: { passed: number; unjudged: number; unjudgedInARow: number }
  /** What stands for all its walks in the results. */
  shown?: Pick<Outcome, 'record' | 'pcapng'>
}

/** Findings of one cause differ in their numbers and ids, and in the packets that they are blamed on. */
function causeOf({ expected = '' }: Finding): string {
  const [subject = '', ...value] = expected.split(': ')
  return [subject, ...value.filter((words) => !/\d/.test(words))].join().replace(/0x[\dA-F]+|\d+/gi, 'N')
}

const deviationsOf = ({ record }: Outcome): Finding[] => record.result.findings.filter(isDeviation)

/** Takes the walks in turn, with moves of its own choosing, and makes a short feature of whatever they find. */
export class Exploration {
  private readonly courses: Course[]
  private readonly causes = new Set<string>()
  private readonly startMs: number
  private findings = 0

  constructor(
    walks: readonly Scenario[],
    private readonly setting: Setting,
  ) {
    this.startMs = setting.clock.nowMs()
    this.courses = walks.map((walk) => ({
      walk,
      steering: new Steering(`${setting.seed} ${walk.id}`),
      moves: 0,
      walks: { passed: 0, unjudged: 0, unjudgedInARow: 0 },
    }))
  }

  get progress(): Progress {
    const sum = (of: (course: Course) => number): number => this.courses.reduce((total, each) => total + of(each), 0)
    return {
      elapsedMs: this.setting.clock.nowMs() - this.startMs,
      moves: sum(({ moves }) => moves),
      pairs: sum(({ steering }) => steering.pairsSeen),
      findings: this.findings,
    }
  }

  private get isOver(): boolean {
    return this.setting.isStopped() || this.progress.elapsedMs >= this.setting.forMs
  }

  async run(): Promise<void> {
    const queue = [...this.courses]
    for (let course = queue.shift(); course && !this.isOver; course = queue.shift())
      if (await this.walkOnce(course)) queue.push(course)
    for (const { walk, shown, moves, walks, steering } of this.courses) {
      shown?.record.result.observations.push(
        `The exploration made ${moves} moves with seed ${this.setting.seed}, and tried ${steering.pairsSeen} pairs. ` +
          `${walks.passed} walks found nothing, and ${walks.unjudged} could not be judged. This is one of them.`,
      )
      if (shown) this.setting.onResult(shown, walk)
    }
  }

  /** Gives whether another is worth trying. */
  private async walkOnce(course: Course): Promise<boolean> {
    const { walk, steering, walks } = course
    const { clock, forMs } = this.setting
    // A short exploration still gets to every walk.
    const untilMs = clock.nowMs() + forMs / this.courses.length
    const [outcome, moves] = await this.guided(walk, (offered, states, count) => {
      this.setting.onProgress(this.progress)
      if (count >= MOVES_PER_WALK || this.isOver || clock.nowMs() >= untilMs) return undefined
      course.moves++
      return steering.choose(offered, states)
    })
    const { verdict } = outcome.record.result
    for (const finding of deviationsOf(outcome))
      if (!this.causes.has(causeOf(finding))) await this.pursue(walk, finding, moves, outcome)
    const isUnjudged = verdict === 'inconclusive' || verdict === 'error'
    walks.unjudgedInARow = isUnjudged ? walks.unjudgedInARow + 1 : 0
    if (isUnjudged) walks.unjudged++
    if (verdict === 'pass') walks.passed++
    const isGivenUp = verdict.startsWith('not-') || walks.unjudgedInARow >= MOST_UNJUDGED_IN_A_ROW
    const hasError = course.shown?.record.result.verdict === 'error'
    const isPass = verdict === 'pass' && moves.length > 0
    if (!hasError && (verdict === 'error' || isPass || (isUnjudged && (isGivenUp || walks.passed === 0))))
      course.shown = isPass ? { record: outcome.record } : outcome
    if (verdict.startsWith('not-')) course.shown ??= outcome
    return !isGivenUp && (moves.length > 0 || isUnjudged)
  }

  /** Gives the steps of the moves that were begun, too. */
  private async guided(walk: Scenario, guide: Guide): Promise<[Outcome, string[]]> {
    const moves: string[] = []
    const noting: Guide = (offered, states, count) => {
      const move = guide(offered, states, count)
      moves.splice(count, Infinity, ...(move ? [move.steps] : []))
      return move
    }
    const outcome = await this.setting.instance.run(walk, 0, (lane, omission) => {
      lane.memory.set(GUIDE, noting)
      return runScenario(walk, lane, omission).finally(() => lane.memory.delete(GUIDE))
    })
    return [outcome, moves]
  }

  private async pursue(walk: Scenario, finding: Finding, moves: string[], first: Outcome): Promise<void> {
    const { folder, catalogue, instance, isStopped, onResult } = this.setting
    const cause = causeOf(finding)
    const recurrenceIn = (outcome: Outcome): Finding | undefined =>
      deviationsOf(outcome).find((each) => causeOf(each) === cause)
    const replay = async (wanted: string[]): Promise<string[] | undefined> => {
      const left = [...wanted]
      const [outcome, made] = await this.guided(walk, (offered) => {
        for (let steps = left.shift(); steps && !isStopped(); steps = left.shift()) {
          const move = offered.find((each) => each.steps === steps)
          if (move) return move
        }
        return undefined
      })
      const again = recurrenceIn(outcome)
      if (again) finding = again
      return again && made
    }
    this.causes.add(cause)
    const id = `FOUND-${walk.suite.idPrefix}-${String(++this.findings).padStart(3, '0')}`
    const file = join(folder, `${id}.feature`)
    const write = (steps: string[], brief: boolean): Scenario => {
      mkdirSync(folder, { recursive: true })
      writeWhole(file, featureOf({ id, walk, finding, moves: steps }, catalogue, brief))
      const written = readScenarios([folder], catalogue).find((each) => each.id === id)
      return required(written, `the scenario of ${file}`)
    }
    // The long form is kept in any case, should the exploration be cut short.
    write(moves, false)
    const fewest = await shrink(moves, replay, isStopped)
    const forms = [[fewest, true] as const, [fewest, false] as const, [moves, false] as const]
    for (const [steps, brief] of forms.slice(0, fewest === moves ? 2 : 3)) {
      if (isStopped()) break
      const scenario = write(steps, brief)
      const outcome = await instance.run(scenario)
      if (recurrenceIn(outcome)) return this.keep(outcome, scenario, file)
    }
    const { result } = first.record
    const doubt = isStopped()
      ? 'the exploration was interrupted before this could be confirmed'
      : 'this did not recur when the same moves were made again'
    const doubted = { ...result, id, ...conclude(castDoubt(result.findings, doubt, () => true)) }
    onResult({ ...first, record: { ...first.record, result: doubted, messages: [] } }, write(moves, false))
  }

  /** A feature that shows two findings stands for both. One whose steps another has already is no news. */
  private keep(outcome: Outcome, scenario: Scenario, file: string): void {
    const steps = scenario.steps.map(({ text }) => text).join('\n')
    for (const finding of deviationsOf(outcome)) this.causes.add(causeOf(finding))
    if (this.causes.has(steps)) {
      this.findings--
      return rmSync(file)
    }
    this.causes.add(steps)
    this.setting.onResult(outcome, scenario)
  }
}

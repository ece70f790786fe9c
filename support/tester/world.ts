import type { IWorldOptions } from '@cucumber/cucumber'
import { type BenchControl, connectControl, NO_CONTROL } from '../bench/control/client'
import type { Operation } from '../bench/control/operation'
import { RESET } from '../bench/control/common-operations'
import { Operator } from '../bench/control/operator/operator'
import { processTerminal, type Terminal } from '../bench/control/operator/terminal'
import type { Profile } from '../bench/profile/profile'
import type { TrainSettings } from '../line/trains'
import { messageOf, required, UsageError } from '../common/errors'
import type { InterfaceName, Role } from '../common/names'
import { Capture } from '../link/capture'
import { after, type Clock, sleep } from '../link/clock'
import type { Environment } from '../link/network'
import { openScope, type Scope } from '../link/scope'
import type { Exchange, Finding } from '../report/result'
import { BenchLog } from './bench-log'
import { Evidence, type Frame, referTo } from './evidence'
import { type Deviation, notRun } from './outcome'
import { judgeTime, type TimedCheck } from './timing'

/** One role under test on one interface. */
export interface SuiteName {
  /** Takes the place of `*` in the ids of scenarios that several suites share. */
  idPrefix: string
  interface: InterfaceName
  role: Role
}

/** One place where scenarios run, one after another: an instance of the device, or one train on a shared device. */
export interface Lane {
  environment: Environment
  profile: Profile
  /** Which of the profile's trains is this lane's. */
  trainIndex: number
  /** Other lanes are using the same device, so it must not be reset. */
  shared: boolean
  /** What one scenario leaves for the next, such as the port that a train sends from. */
  memory: Map<string, unknown>
  /** Cucumber's steps and hooks, where they are not all that are loaded. */
  library?: object
  /** No other instance of the device runs beside this one. */
  onlyInstance?: boolean
  /** An earlier scenario did not put back what it changed. */
  resetDue?: boolean
  /** Where the profile's operator sits; this process's own terminal when absent. */
  terminal?: Terminal
}

export interface NotedFinding extends Finding {
  /** A hold-up of the tester could not have caused it. */
  certain: boolean
}

/** A check that fails in a `given` step leaves the scenario inconclusive. */
export type StepKind = 'given' | 'when' | 'then'

/** All that is needed to read the words of a step. */
export interface StepScope {
  suite: SuiteName
  step: { kind: StepKind; rows: string[][] }
}

/** What the device is reacting to. */
interface Cause {
  /** When the last When step began. */
  fromMs: number
  atMs: number
  /** It takes effect only with this sender's first frame from then on. */
  sender?: { sent: readonly Frame[]; nextSent(): Promise<Frame | undefined> }
  sentBefore?: number
}

const ignore = (): void => {}
const OUTSIDE_CUCUMBER = { attach: ignore, log: ignore, link: ignore, parameters: {} } as unknown as IWorldOptions

/** What a step works with: the declared device, time, network, bench control and the evidence so far. */
export class World implements StepScope {
  readonly attach: IWorldOptions['attach']
  readonly log: IWorldOptions['log']
  readonly link: IWorldOptions['link']
  readonly parameters: unknown
  lane!: Lane
  suite!: SuiteName
  step: StepScope['step'] = { kind: 'given', rows: [] }
  cause!: Cause
  /** The requirements that the scenario cites. */
  requirements!: readonly string[]
  /** Those that a failed check counts against, in the step under way. */
  charged!: readonly string[]
  profile!: Profile
  clock!: Clock
  /** Its traffic goes into the capture, and its timers and sockets end with the scenario. */
  environment!: Environment
  capture!: Capture
  evidence!: Evidence
  readonly findings: NotedFinding[] = []
  startMs!: number
  /** The device was reset for this scenario and will be for the next, so nothing has to be put back. */
  freshDevice = false
  /** Another scenario proves the same steps in the thorough way. */
  mayProveQuickly = false
  /** The fields, by name, to which steps have given a value from then on. */
  readonly fieldsGiven = new Set<string>()
  /** A pass rests on the tester having been punctual. */
  timed = false
  /** Something that is nobody's fault spoilt this attempt. */
  disturbance?: string
  /** The device has been through other scenarios, and a reset could undo whatever they left. */
  usedDevice = false
  /** The device ended a link before its timeout, as it may, and as a stall would look. */
  endedLinkEarly = false
  /** What the profile lacks, without which the scenario cannot work. */
  lack?: string
  /** Whether the device kept each of these up throughout. */
  readonly habits = new Map<string, boolean>()
  /** The bench control operations that the scenario asked for, on offer or not. */
  readonly operationsNeeded = new Set<string>()
  readonly bench = new BenchLog(() => this.clock.nowMs())
  operator?: Operator
  /** Each time that a step turned to the operator: in which step, and how many times had been measured by then. */
  readonly operatorTurns: { stepIndex: number; timingsBefore: number }[] = []
  readonly lastLooks: (() => unknown)[] = []
  /** How long the latest wait lasted that came to nothing. */
  private watchedInVainMs = 0
  private control: BenchControl = NO_CONTROL
  private scope!: Scope
  private readonly slots = new Map<unknown, unknown>()
  private readonly cleanUps: (() => unknown)[] = []
  private readonly waiters = new Set<() => void>()
  private readonly listeners: (() => void)[] = []

  /** Cucumber makes a world before anybody knows its lane, so it is of no use until `enter`. */
  constructor({ attach, log, link, parameters }: IWorldOptions = OUTSIDE_CUCUMBER) {
    ;[this.attach, this.log, this.link, this.parameters] = [attach, log, link, parameters]
  }

  enter(lane: Lane, suite: SuiteName, requirements: readonly string[] = []): this {
    Object.assign(this, { lane, suite, requirements, charged: requirements })
    this.profile = lane.profile
    this.scope = openScope(lane.environment, (error) => this.note('error', this.explain(error)))
    this.clock = this.scope.clock
    this.capture = new Capture(this.scope)
    this.environment = { clock: this.clock, network: this.capture.network }
    this.startMs = this.clock.nowMs()
    this.evidence = new Evidence(this.startMs)
    this.beginCause()
    return this
  }

  get train(): TrainSettings {
    return required(this.profile.trains[this.lane.trainIndex], 'the train of this lane')
  }

  get benchHungUp(): boolean {
    return Boolean(this.control.hungUp)
  }

  /** The scenario's one instance of whatever `create` makes. This is how steps share state. */
  once<T>(create: (world: World) => T): T {
    if (!this.slots.has(create)) this.slots.set(create, create(this))
    return this.slots.get(create) as T
  }

  /** Runs after the last step, whatever its result, and may still cast doubt on it. */
  beforeVerdict(look: () => unknown): void {
    const { charged } = this
    this.lastLooks.push(() => {
      this.charged = charged
      return look()
    })
  }

  /** Runs after the verdict is settled, latest first, to leave the device ready for the next scenario. */
  atEnd(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp)
  }

  beginCause(): void {
    this.cause = { fromMs: this.clock.nowMs(), atMs: this.clock.nowMs() }
  }

  /** A time limit in a later step runs from now, or from the sender's next frame. */
  noteCause(sender?: Cause['sender']): void {
    this.cause = { ...this.cause, atMs: this.clock.nowMs(), sender, sentBefore: sender?.sent.length }
  }

  async causedAtMs(): Promise<number> {
    const { atMs, sender, sentBefore = 0 } = this.cause
    return (sender && (sender.sent[sentBefore] ?? (await sender.nextSent()))?.atMs) ?? atMs
  }

  sleep(durationMs: number): Promise<void> {
    return sleep(this.clock, durationMs)
  }

  sleepUntil(atMs: number): Promise<void> {
    return this.sleep(atMs - this.clock.nowMs())
  }

  /** Looks now and after every frame, until `look` finds something or the time is up. */
  until<T>(look: () => T | undefined | false, withinMs: number): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        cancel()
        this.waiters.delete(lookAgain)
      }
      const lookAgain = (isLast = false): void => {
        try {
          const found = look()
          if (!found && !isLast) return
          if (!found) this.watchedInVain(withinMs)
          resolve(found || undefined)
        } catch (error) {
          // It belongs to the step that waits, not to whoever has just received a frame.
          reject(error as Error)
        }
        stop()
      }
      const cancel = after(this.clock, withinMs, () => lookAgain(true))
      this.waiters.add(lookAgain)
      lookAgain()
    })
  }

  /** Asks again and again, for what only bench control can see. */
  async poll<T>(ask: () => Promise<T | undefined | false>, withinMs: number, everyMs = 200): Promise<T | undefined> {
    const deadlineMs = this.clock.nowMs() + withinMs
    for (;;) {
      const lastTry = this.clock.nowMs() >= deadlineMs
      const turnsBefore = this.operatorTurns.length
      const found = await ask()
      if (lastTry && !found) this.watchedInVain(withinMs)
      if (found || lastTry) return found || undefined
      // A person is asked only once more, when the time is up.
      await (this.operatorTurns.length > turnsBefore
        ? this.sleepUntil(deadlineMs)
        : this.sleep(Math.min(everyMs, deadlineMs - this.clock.nowMs())))
    }
  }

  /** That nothing came is only worth something if the tester was listening. */
  private watchedInVain(durationMs: number): void {
    this.watchedInVainMs = durationMs
    this.timed ||= durationMs > 0
  }

  stamp(protocol: string, bytes: Buffer, direction: Exchange['direction']): Frame {
    const atMs = direction === 'sent' ? this.clock.nowMs() : this.clock.arrivalMs()
    return { atMs, number: this.capture.frameNumber, protocol, bytes }
  }

  /** Puts a frame in the evidence and wakes whatever waits for it. See `Evidence.log` for `content`. */
  logFrame(frame: Frame, direction: Exchange['direction'], party: string, content = frame.bytes): void {
    this.evidence.log(frame, direction, party, content)
    for (const listener of this.listeners) listener()
    for (const lookAgain of this.waiters) lookAgain()
  }

  /** Called after each frame, and as a bench control operation begins and ends. */
  onEvent(listener: () => void): void {
    this.listeners.push(listener)
  }

  observe(fact: string): void {
    this.evidence.observe(fact)
  }

  /** For what is legal at any one moment, but worth a remark when it never changes. */
  noteHabit(habit: string, holdsNow: boolean): void {
    this.habits.set(habit, holdsNow && this.habits.get(habit) !== false)
  }

  /** Words an error that is not the device's. */
  explain(error: unknown): string {
    if (!(error instanceof UsageError)) return `the tester failed: ${messageOf(error)}`
    return (this.lack = error.message)
  }

  /** What depends on time cannot be judged in this attempt, so the scenario is tried again. */
  repeatBecause(cause: string): void {
    this.disturbance ??= cause
  }

  /** A monitor's finding. The scenario goes on, and each kind is kept once. */
  report(deviation: Deviation & { requirement: string }, timing: 'certain' | 'depends-on-timing' = 'certain'): void {
    const finding = this.findingFor(deviation, 'monitor')
    const similar = this.findings.filter(
      (each) => each.requirement === finding.requirement && each.verdict === finding.verdict,
    )
    if (similar.length >= 3 || similar.some(({ expected }) => expected === deviation.expected)) return
    this.findings.push({ ...finding, certain: timing === 'certain' })
  }

  /** A step's finding that rests on an interpretation. The scenario goes on. */
  warn(deviation: Deviation & { interpretation: string }): void {
    this.findings.push(this.findingFor(deviation, 'step'))
  }

  /** A step's finding that lies within the bench's uncertainty. The scenario goes on, and may still fail. */
  doubt(deviation: Deviation): void {
    this.findings.push(this.findingFor({ ...deviation, uncertain: true }, 'step'))
  }

  /** Something about the bench that keeps the scenario from passing. */
  note(verdict: Finding['verdict'], observed: string): void {
    if (this.findings.some((finding) => finding.observed === observed)) return
    this.findings.push({ verdict, source: 'bench', observed, certain: true })
  }

  findingFor({ frame, bytes, ...deviation }: Deviation, source: Finding['source']): NotedFinding {
    const { requirement, alsoBreaks = [], uncertain } = deviation
    const breaks = [...new Set([...(requirement ? [requirement] : this.charged), ...alsoBreaks])]
    return {
      verdict: uncertain ? 'inconclusive' : deviation.interpretation ? 'warning' : 'fail',
      source,
      requirement: breaks[0],
      breaks,
      expected: deviation.expected,
      observed: deviation.observed,
      interpretation: deviation.interpretation,
      frame: frame && referTo(frame, bytes),
      certain: false,
    }
  }

  /** Judges a measured time, and keeps it for the report. */
  checkTiming(check: TimedCheck, details: Partial<Deviation> = {}): void {
    const observed = `it did not come in the ${Math.round(this.watchedInVainMs)} ms that the suite watched`
    judgeTime(this, check, { ...(check.observedMs === undefined && { observed }), ...details })
  }

  offers(operation: Pick<Operation, 'name'>): boolean {
    return [this.control, this.operator].some((control) => control?.operations.includes(operation.name))
  }

  /** Ends the scenario as `not-run` unless the bench offers all of these. */
  needs(...operations: Pick<Operation, 'name'>[]): void {
    for (const { name } of operations) this.operationsNeeded.add(name)
    const missing = operations.filter((operation) => !this.offers(operation)).map(({ name }) => `"${name}"`)
    if (missing.length > 0) notRun(`needs the bench control operation ${missing.join(', ')}, which is not offered`)
  }

  /** Performs a bench control operation. */
  async call<Params, Result>(operation: Operation<Params, Result>, params: Params): Promise<Result> {
    this.needs(operation)
    const tell = (): void => this.listeners.forEach((listener) => listener())
    return this.bench.record(operation.name, params, () => this.perform(operation, params), tell)
  }

  private perform<Params, Result>(operation: Operation<Params, Result>, params: Params): Promise<Result> {
    const { control, operator, evidence } = this
    if (!operator || control.operations.includes(operation.name)) return control.call(operation, params)
    // A reset is over before the scenario begins.
    if (operation.name !== RESET.name)
      this.operatorTurns.push({ stepIndex: evidence.stepIndex, timingsBefore: evidence.timings.length })
    return operator.call(operation, params)
  }

  /** As `call`, and undoes it after the scenario unless a reset will. */
  async change<Params>(operation: Operation<Params>, params: Params, undo: Params): Promise<void> {
    await this.call(operation, params)
    if (!this.freshDevice) this.atEnd(() => this.call(operation, undo))
  }

  /** Bench control is no evidence about the device, so it stays out of the capture. */
  async connectControl(): Promise<void> {
    const { control, operator, rack } = this.profile
    if (control) this.control = await connectControl(this.scope, control, rack.startupMs)
    if (operator)
      this.operator = new Operator(this.lane.terminal ?? processTerminal(), this.clock, operator, (fact) =>
        this.observe(fact),
      )
  }

  async cleanUp(): Promise<void> {
    for (let next = this.cleanUps.pop(); next; next = this.cleanUps.pop()) {
      try {
        await next()
      } catch (error) {
        this.lane.resetDue = true
        this.observe(`The bench could not be put back afterwards: ${messageOf(error)}`)
      }
    }
  }

  close(): void {
    this.scope.close()
  }
}

/** Gives each scenario its own instance of whatever `create` makes. */
export function perScenario<T>(create: (world: World) => T): (world: World) => T {
  return (world) => world.once(create)
}

import type { Suite } from '../tester/suite'
import type { Lane } from '../tester/world'
import { runScenario } from './cucumber/execute'
import type { Pace } from './pace'
import type { Outcome } from './scenario-run'
import type { Scenario } from './scenarios'
import { castDoubt, conclude } from './verdict'

export const ATTEMPTS_WHEN_DISTURBED = 6

/** Runs a scenario on one lane as often as it takes to get a verdict that nothing but the device can explain. */
export class Attempts {
  private readonly endsLinksEarly = new Set<Suite>()

  constructor(
    private readonly lane: Lane,
    private readonly pace: Pace,
  ) {}

  async run(scenario: Scenario): Promise<Outcome> {
    let outcome = await this.undisturbed(scenario)
    if (outcome.wantsReset && !this.lane.shared) {
      this.lane.resetDue = true
      outcome = await this.again(
        scenario,
        outcome,
        'after a reset, in case an earlier scenario had left something behind',
      )
    }
    if (outcome.failedOnTime && this.pace.isBusy) outcome = await this.confirm(scenario, outcome)
    // A stall looks like a permitted disconnect, so the first one on a lane has to be seen twice.
    if (passedByEndingEarly(outcome) && !this.endsLinksEarly.has(scenario.suite)) {
      outcome = await this.again(scenario, outcome, 'because the link ended early, which a stall could explain')
      if (passedByEndingEarly(outcome)) this.endsLinksEarly.add(scenario.suite)
    }
    return outcome
  }

  /** The tester cannot see that a busy host held the device up. Neither does a pass undo what was seen. */
  private async confirm(scenario: Scenario, first: Outcome): Promise<Outcome> {
    const second = await this.again(scenario, first, 'because the busy host may have held the device up')
    if (second.failedOnTime || second.record.result.verdict === 'fail') return second
    const { result } = first.record
    const cause = `on a busy host a check did not hold, and a repeat came to ${second.record.result.verdict}`
    Object.assign(result, conclude(castDoubt(result.findings, cause, () => true)))
    return first
  }

  private async again(scenario: Scenario, before: Outcome, why: string): Promise<Outcome> {
    const { verdict, reason } = before.record.result
    const outcome = await this.undisturbed(scenario)
    outcome.record.result.observations.push(`This is a repeat, ${why}. Before, it came to ${verdict}: ${reason}.`)
    return outcome
  }

  private async undisturbed(scenario: Scenario): Promise<Outcome> {
    let outcome = await this.once(scenario)
    for (let attempt = 2; attempt <= ATTEMPTS_WHEN_DISTURBED && outcome.disturbance; attempt++) {
      const { disturbance } = outcome
      outcome = await this.once(scenario)
      outcome.record.result.observations.push(`This is attempt ${attempt}. In the one before, ${disturbance}.`)
    }
    return outcome
  }

  private once(scenario: Scenario): Promise<Outcome> {
    const { lane, pace } = this
    return pace.inTurn(async () => {
      const sinceMs = lane.environment.clock.nowMs()
      const outcome = await runScenario(scenario, lane)
      pace.review(sinceMs, lane.profile.toleranceMs)
      return outcome
    })
  }
}

function passedByEndingEarly({ record, endedLinkEarly }: Outcome): boolean {
  return record.result.verdict === 'pass' && endedLinkEarly
}

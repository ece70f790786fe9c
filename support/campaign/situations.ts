import { type PickleStep, PickleStepType } from '@cucumber/messages'
import { required, UsageError } from '../common/errors'
import { groupBy } from '../common/group-by'
import type { Step } from './features'
import type { Scenario } from './scenarios'
import type { Situation } from './situation-files'

/** A rule is written once, and tried wherever it has to hold. */

export type Breadth = 'covering' | 'all'

/** Tags that say what a written scenario is for, and do not pass on to it in a situation. */
const OWN_TAGS = /^@(id:|fault:|tour$)/

function fits(situation: Situation, { steps, tags, long }: Scenario): boolean {
  const words = Object.keys(situation.swap)
  const hasWord = ({ text, rows }: Step): boolean =>
    [text, ...rows.flat()].some((each) => words.some((word) => each.includes(word)))
  return (
    !long &&
    // A walk brings its own situations about.
    !tags.includes('@walk') &&
    situation.suits(tags) &&
    (situation.after === undefined || steps.some(({ text }) => text === situation.after)) &&
    (words.length === 0 || steps.some(hasWord))
  )
}

function faultsIn({ faults }: Situation, { id, suite }: Scenario): string[] {
  return faults[id] ?? faults[id.replace(suite.idPrefix, '*')] ?? []
}

/** All at once, so that two words can change places. */
function swapped(text: string, { swap }: Situation): string {
  const words = Object.keys(swap).map((word) => word.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'))
  return words.length === 0 ? text : text.replace(new RegExp(words.join('|'), 'g'), (word) => swap[word] ?? word)
}

function withWordsSwapped(step: PickleStep, situation: Situation): PickleStep {
  const rows = step.argument?.dataTable?.rows.map(({ cells }) => ({
    cells: cells.map(({ value }) => ({ value: swapped(value, situation) })),
  }))
  return { ...step, text: swapped(step.text, situation), argument: rows ? { dataTable: { rows } } : step.argument }
}

function enter(scenario: Scenario, situation: Situation): Scenario {
  const { steps, pickle, charges } = scenario
  const at = steps.findIndex(({ text }) => text === situation.after) + 1
  // Its steps are in no feature file, so reports show them at the line of their neighbour.
  const neighbour = Math.max(0, at - 1)
  const inserted = <T>(all: readonly T[], make: (text: string, like: T) => T): T[] =>
    all.toSpliced(at, 0, ...situation.steps.map((text) => make(text, required(all[neighbour], 'a step'))))
  const own = steps.map((step) => ({
    ...step,
    text: swapped(step.text, situation),
    rows: step.rows.map((row) => row.map((cell) => swapped(cell, situation))),
  }))
  const pickled = pickle.steps.map((step) => withWordsSwapped(step, situation))
  return {
    ...scenario,
    steps: inserted<Step>(own, (text, { line }) => ({ keyword: 'Given', kind: 'given', text, line, rows: [] })),
    charges: inserted(charges, (_, like) => like),
    pickle: {
      ...pickle,
      steps: inserted<PickleStep>(pickled, (text, { id, astNodeIds }) => ({
        id,
        astNodeIds,
        text,
        type: PickleStepType.CONTEXT,
      })),
    },
  }
}

function inSituations(scenario: Scenario, situations: readonly Situation[]): Scenario {
  const names = situations.map(({ id }) => id)
  const id = [scenario.id, ...names].join('_')
  const title = `${scenario.title} (${situations.map(({ en }) => en).join('; ')})`
  const entered = situations.reduce(enter, scenario)
  const own = situations.flatMap((situation) => faultsIn(situation, scenario))
  const tags = [`@id:${id}`, '@situation', ...names.map((name) => `@situation:${name}`)]
  return {
    ...entered,
    id,
    title,
    pickle: { ...entered.pickle, name: title },
    situations: situations.map(({ id: name, en, zh }) => ({ id: name, en, zh })),
    tags: [...scenario.tags.filter((tag) => !OWN_TAGS.test(tag)), ...tags],
    faults: own.length > 0 ? own : scenario.faults.slice(0, 1),
    isLaterRow: scenario.isLaterRow || own.length === 0,
  }
}

/** Every choice of at most one situation from each dimension, but for the empty one. */
function productOf(situations: readonly Situation[]): Situation[][] {
  return [...groupBy(situations, ({ dimension }) => dimension).values()]
    .reduce<Situation[][]>(
      (choices, values) => [...choices, ...choices.flatMap((choice) => values.map((value) => [...choice, value]))],
      [[]],
    )
    .slice(1)
}

/** The same for each name in every release, so that a new scenario or situation moves as few ids as it can. */
function weightOf(name: string): number {
  return [...name].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261 | 0) >>> 0
}

/** For one suite: each rule in each situation that suits it, and each pair of situations under some rule. */
function covering(scenarios: readonly Scenario[], situations: readonly Situation[]): Scenario[] {
  const rules = [...groupBy(scenarios, ({ file, rule }) => `${file} ${rule}`).values()]
  const singles = situations.flatMap((situation) =>
    rules.flatMap((ofRule) => {
      const fitting = ofRule.filter((scenario) => fits(situation, scenario))
      const named = fitting.filter((scenario) => faultsIn(situation, scenario).length > 0)
      return (named.length > 0 ? named : fitting.slice(0, 1)).map((scenario) => inSituations(scenario, [situation]))
    }),
  )
  const pairs = productOf(situations).flatMap((pair) => {
    const fitting = pair.length === 2 ? scenarios.filter((scenario) => pair.every((each) => fits(each, scenario))) : []
    const weight = ({ id }: Scenario): number => weightOf([...pair.map((each) => each.id), id].join())
    const [chosen] = fitting.toSorted((a, b) => weight(a) - weight(b))
    return chosen ? inSituations(chosen, pair) : []
  })
  return [...singles, ...pairs]
}

/** The scenarios of one folder in its situations. A situation that suits nothing is a slip of the pen. */
export function situated(
  scenarios: readonly Scenario[],
  situations: readonly Situation[],
  breadth: Breadth,
): Scenario[] {
  for (const situation of situations) {
    const fitting = scenarios.filter((scenario) => fits(situation, scenario))
    const ids = fitting.flatMap(({ id, suite }) => [id, id.replace(suite.idPrefix, '*')])
    const stray = Object.keys(situation.faults).find((id) => !ids.includes(id))
    if (fitting.length === 0 || stray)
      throw new UsageError(
        `${situation.file}: the situation ${situation.id} suits no scenario${stray ? ` ${stray}` : ''}`,
      )
  }
  return [...groupBy(scenarios, ({ suite }) => suite).values()].flatMap((ofSuite) => {
    const own = situations.filter((situation) => ofSuite.some((scenario) => fits(situation, scenario)))
    if (breadth === 'covering') return covering(ofSuite, own)
    return productOf(own).flatMap((choice) =>
      ofSuite
        .filter((scenario) => choice.every((each) => fits(each, scenario)))
        .map((scenario) => inSituations(scenario, choice)),
    )
  })
}

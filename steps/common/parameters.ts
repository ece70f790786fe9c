import { defineParameterType } from '@cucumber/cucumber'
import type { Pace } from '../../support/tester/cadence'
import { Role, type StepScope } from '../../support/vocabulary'
import { Message } from '../../support/vocabulary/message'
import { measure, place, Setting } from '../../support/vocabulary/words'

/** The patterns are literals, so that an editor can read them. */

const useForSnippets = false

function role({ suite }: StepScope, words: string, mustBeDevice?: boolean): Role {
  const found = Role.named(suite.idPrefix, words.replace(/^( to )?the /, ''))
  if (mustBeDevice === undefined || found.isDevice === mustBeDevice) return found
  throw new Error(`in this suite the ${found.name} is ${found.isDevice ? 'the device' : 'played by the tester'}`)
}

defineParameterType({
  name: 'role',
  regexp: /the(?: [\w-]+){1,3}?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return role(this, words)
  },
})

// As `role`, for a step that is a check of the device and a stimulus of anybody else.
defineParameterType({
  name: 'sender',
  regexp: /the(?: (?!steadily|periodically)[\w-]+){1,3}?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    const found = role(this, words)
    if (found.isDevice || this.step.kind !== 'then') return found
    throw new Error(`the tester plays the ${found.name}, so this step would check nothing`)
  },
})

defineParameterType({
  name: 'device',
  regexp: /the(?: (?!steadily|periodically)[\w-]+){1,3}?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return role(this, words, true)
  },
})

defineParameterType({
  name: 'played',
  regexp: /the(?: [\w-]+){1,3}?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return role(this, words, false)
  },
})

defineParameterType({
  name: 'to',
  regexp: /(?: to the(?: [\w-]+){1,3}?)?/,
  useForSnippets,
  transformer(this: StepScope, words?: string) {
    return words ? role(this, words, false) : undefined
  },
})

defineParameterType({ name: 'only', regexp: /(?:only )?/, useForSnippets, transformer: Boolean })

defineParameterType({
  name: 'message',
  regexp: /(?:an? |(?<=no |every ))"[^"]+"(?: whose "[^"]+" is .+?)?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return Message.read(this.suite.idPrefix, words, this.step.rows)
  },
})

defineParameterType({
  name: 'duration',
  regexp: /(?:[\d(]|the )[^"]*?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return measure(this, words, 'duration')
  },
})

defineParameterType({
  name: 'distance',
  regexp: /(?:[-\d(]|the )[^"]*?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return measure(this, words, 'distance')
  },
})

defineParameterType({
  name: 'speed',
  regexp: /(?:[-\d(]|the )[^"]*?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return measure(this, words, 'speed')
  },
})

defineParameterType({
  name: 'within',
  regexp: /(?: within (?:[\d(]|the )[^"]*?)?/,
  useForSnippets,
  transformer(this: StepScope, words?: string) {
    return words ? measure(this, words.slice(' within '.length), 'duration') : undefined
  },
})

// A value may hold the word "for", so a duration's name has to show itself by its last word.
defineParameterType({
  name: 'during',
  regexp: /(?: for (?:[\d(]|the (?:\S+ ){0,4}?(?:time|timeout|cycle|period|allowance|tolerance|delay)\b)[^"]*?)?/,
  useForSnippets,
  transformer(this: StepScope, words?: string) {
    return words ? measure(this, words.slice(' for '.length), 'duration') : undefined
  },
})

defineParameterType({
  name: 'pace',
  regexp: /(?: in every packet| at least every [^"]+?| with gaps under [^"]+?)?/,
  useForSnippets,
  async transformer(this: StepScope, words = ''): Promise<Pace> {
    const [, limit] = words.split(' with gaps under ')
    if (limit) return { gapsUnderMs: await measure(this, limit, 'duration') }
    const [, gap] = words.split(' at least every ')
    return gap ? { longestGapMs: await measure(this, gap, 'duration') } : { even: words !== '' }
  },
})

defineParameterType({
  name: 'control',
  regexp: /"[^"]+"(?: to .+?)?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return Setting.read(this, 'controls', words)
  },
})

defineParameterType({
  name: 'reading',
  regexp: /"[^"]+" (?:as|is) .+?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return Setting.read(this, 'readings', words)
  },
})

defineParameterType({
  name: 'option',
  regexp: /"[^"]+" (?:as|is) .+?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return Setting.read(this, 'options', words)
  },
})

defineParameterType({
  name: 'place',
  regexp: /[^"]+?/,
  useForSnippets,
  transformer(this: StepScope, words: string) {
    return place(this, words)
  },
})

defineParameterType({ name: 'clauses', regexp: /(?:[\w.:-]+, )*[\w.:-]+/, useForSnippets, transformer: String })

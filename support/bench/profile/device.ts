import { z } from 'zod'
import { crossChecked, durationMs, flag, integer, settings, text } from '../../common/settings'

const words = z.array(text, { error: 'expected a list with one item per word, such as [./zc, --verbose]' })
const variables = z.record(z.string(), text, { error: 'expected lines such as NAME: "value"' })

const LAUNCHERS = ['image', 'dockerfile', 'command'] as const
const CONTAINERS = ['image', 'dockerfile'] as const

/** The keys that mean something only beside one of some others. */
const NEEDS = {
  context: ['dockerfile'],
  buildArgs: ['dockerfile'],
  args: CONTAINERS,
  publishPorts: CONTAINERS,
  env: LAUNCHERS,
  instances: LAUNCHERS,
} as const

/** What the device is, for the reports, and how the suite starts it, if it does. See docs/pipelines.md. */
export const deviceSettings = crossChecked(
  settings({
    name: text,
    vendor: text.optional(),
    version: text.optional(),
    image: text.optional(),
    dockerfile: text.optional(),
    context: text.optional(),
    buildArgs: variables.optional(),
    args: words.optional(),
    publishPorts: flag.optional(),
    command: words.min(1, 'name the program').optional(),
    env: variables.optional(),
    instances: integer(1, 1000).optional(),
    startupMs: durationMs().default(60_000),
  }),
  (device, complain) => {
    const [first, second] = LAUNCHERS.filter((key) => device[key] !== undefined)
    if (second) complain([second], `the device already has "${first}"; give only one of ${LAUNCHERS.join(', ')}`)
    for (const [key, others] of Object.entries(NEEDS)) {
      if (device[key as keyof typeof NEEDS] !== undefined && !others.some((other) => other === first))
        complain([key], `this needs ${others.map((other) => `"${other}"`).join(' or ')} beside it`)
    }
  },
)

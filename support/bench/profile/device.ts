import { z } from 'zod'
import { crossChecked, durationMs, flag, integer, scalar, settings, text } from '../../common/settings'

const words = z.array(text, { error: 'expected a list with one item per word, such as [./zc, --verbose]' })
const variables = z.record(z.string(), text, { error: 'expected lines such as NAME: "value"' })

/** A started device gets its ports in blocks of this many. */
export const BLOCK_PORTS = 32

const portRange = scalar(`a range of ${BLOCK_PORTS} or more ports, such as 21000-21999`, (written) => {
  const [first = 0, last = 0] = /^(\d{1,5})\s*-\s*(\d{1,5})$/.exec(written)?.slice(1).map(Number) ?? []
  return first >= 1 && last <= 65_535 && last - first + 1 >= BLOCK_PORTS ? { first, last } : undefined
})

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
  ports: LAUNCHERS,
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
    ports: portRange.optional(),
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

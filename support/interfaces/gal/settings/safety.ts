import { z } from 'zod'
import { choice, durationMs, endpoint, identifier, integer, settings } from '../../../common/settings'

/** Where the keys are. A profile holds only this, so no copy or print of it can give a key away. */
type KeySource = 'demonstration' | `file:${string}` | `env:${string}`

/** The message never quotes the value, and a name that looks like a key is refused: it may be one, pasted here. */
const keySource = z.unknown().transform((input, context): KeySource => {
  const written = typeof input === 'string' ? input.trim().replace(/^(file|env):\s*/, '$1:') : ''
  if (/^(demonstration|file:.+|env:\w+)$/.test(written) && !/:(0x)?[\da-f\s]{16,}$/i.test(written))
    return written as KeySource
  const message = 'expected file:PATH, env:NAME or demonstration. A key never stands in the profile.'
  context.addIssue({ code: 'custom', message: input === undefined ? 'missing' : message })
  return z.NEVER
})

/** Limits count cycles of the device. */
const rssp1 = settings({
  maxGap: integer(1, 100).default(8),
  ssrWait: integer(1, 100).default(8),
  /** As many cycles as the link timeout has, when absent. */
  timeoutCycles: integer(2, 100_000).optional(),
  machine: choice(['A', 'B']).default('A'),
  ssrVersion: integer(0, 0xff).default(1),
})

const rssp2 = settings({
  defence: choice(['ec', 'tts']).default('ec'),
  aleVersion: integer(0, 0xff).default(1),
  applicationType: integer(0, 0xff).default(0x10),
  tsnMode: choice(['lenient', 'strict']).default('lenient'),
  macLength: choice(['whole', 'low-byte']).default('whole'),
  sourcePort: choice(['any', 'fixed']).default('any'),
  establishMs: durationMs(100, 40_000).default(40_000),
  reconnectMs: durationMs().optional(),
  answerMs: durationMs(100).default(5000),
  maxGap: integer(1, 100).default(3),
  maxErrors: integer(1, 1000).default(2),
  maxFailedChecks: integer(1, 1000).default(3),
  checkPeriodMs: durationMs(100).default(300_000),
  alarmState: integer(2, 10_000).optional(),
  negativeLimit: integer(1, 10_000).default(2),
  driftCycles: integer(1, 100_000).default(50),
  maxAgeMs: durationMs(10).optional(),
  maxOffsetErrorMs: durationMs(10).default(500),
  extraDelayMs: durationMs(0).default(30),
})

/** docs/safety-layers.md explains each key. */
export const safetySettings = settings({
  layer: choice(['rssp-1', 'rssp-2']),
  keys: keySource,
  /** The RSSP-I address or CTCS ID of each device whose id does not give it. */
  ids: z.array(settings({ device: identifier, safety: integer(0, 0xffffffff) })).default([]),
  'rssp-1': rssp1.prefault({}),
  'rssp-2': rssp2.prefault({}),
})
export type SafetySettings = z.output<typeof safetySettings>

export const standbySettings = settings({ address: endpoint, addressB: endpoint.optional() })

export const vobcAddressSettings = z.array(
  settings({ id: identifier, address: endpoint, addressB: endpoint.optional(), standby: standbySettings.optional() }),
)

import { distance } from 'fastest-levenshtein'
import { z } from 'zod'
import { messageOf } from '../../common/errors'
import { after } from '../../link/clock'
import { type Environment, formatEndpoint, type Stream } from '../../link/network'
import type { ControlSettings } from '../profile/control'
import { readJsonLines, writeJsonLine } from './json-lines'
import { CONTROL_VERSION, HELLO, type Operation } from './operation'
import { allOperations } from './operations'

/** The bench did not do what was asked. That says nothing about the device, so it can never be a `fail`. */
export class ControlError extends Error {}

export interface BenchControl {
  readonly operations: readonly string[]
  /** The adapter's end closed the connection, as it does when it restarts. */
  readonly hungUp?: boolean
  call<Params, Result>(operation: Operation<Params, Result>, params: Params): Promise<Result>
}

export const NO_CONTROL: BenchControl = {
  operations: [],
  call: ({ name }) => Promise.reject(new ControlError(`"${name}" needs bench control`)),
}

const reply = z.object({ id: z.int(), result: z.unknown().optional(), error: z.string().optional() })

/** The connection lasts as long as the environment's scope. */
export async function connectControl(
  environment: Environment,
  settings: ControlSettings,
  startupMs = 0,
): Promise<BenchControl> {
  const stream = await environment.network.connect(settings.address).catch((error: unknown) => {
    throw new ControlError(`bench control: ${messageOf(error)}`)
  })
  let hungUp = false
  const ask = requester(environment, settings, stream, () => (hungUp = true))
  const { version, operations } = await ask(HELLO.name, { version: CONTROL_VERSION }, HELLO.result)
  const problem =
    version === CONTROL_VERSION
      ? misspelling(operations)
      : `the adapter speaks version ${version} of the protocol, and this suite version ${CONTROL_VERSION}`
  if (problem) throw new ControlError(`bench control at ${formatEndpoint(settings.address)}: ${problem}`)
  return {
    operations,
    get hungUp() {
      return hungUp
    },
    call: ({ name, result, restarts }, params) => ask(name, params, result, restarts ? startupMs : 0),
  }
}

/** An adapter may know operations that this suite does not, but a slip of the pen must not quietly skip scenarios. */
function misspelling(offered: readonly string[]): string | undefined {
  const known = allOperations().map(({ name }) => name)
  for (const name of offered.filter((each) => !known.includes(each))) {
    const meant = known.find((each) => !offered.includes(each) && distance(each.toLowerCase(), name.toLowerCase()) <= 1)
    if (meant) return `the adapter offers "${name}", which is no operation. Did you mean "${meant}"?`
  }
  return undefined
}

type Ask = <Result>(op: string, params: unknown, schema: z.ZodType<Result>, extraMs?: number) => Promise<Result>

function requester(
  { clock }: Environment,
  { address, timeoutMs }: ControlSettings,
  stream: Stream,
  onHangUp: () => void,
): Ask {
  type Outcome = { result?: unknown; problem?: string }
  const waiting = new Map<number, (outcome: Outcome) => void>()
  let nextId = 1
  let broken: string | undefined
  const breakOff = (problem: string): void => {
    broken ??= problem
    stream.close()
    for (const settle of waiting.values()) settle({ problem })
  }
  readJsonLines(stream, {
    onClose() {
      onHangUp()
      breakOff('the adapter closed the connection')
    },
    onMalformed: (cause) => breakOff(`the adapter sent ${cause}`),
    onValue(value) {
      const { data } = reply.safeParse(value)
      const settle = data && waiting.get(data.id)
      if (!settle) return breakOff('the adapter sent a line that answers no request')
      if (data.error !== undefined) settle({ problem: `refused: ${data.error.slice(0, 200)}` })
      else settle(data.result === undefined ? { problem: 'the reply has neither "result" nor "error"' } : data)
    },
  })

  return async (op, params, schema, extraMs = 0) => {
    const id = nextId++
    const limitMs = timeoutMs + extraMs
    const cancel = after(clock, limitMs, () => breakOff(`no reply within ${limitMs} ms`))
    const { result, problem } = await new Promise<Outcome>((resolve) => {
      if (broken) return resolve({ problem: broken })
      waiting.set(id, resolve)
      writeJsonLine(stream, { id, op, params })
    })
    cancel()
    waiting.delete(id)
    const parsed = schema.safeParse(result)
    if (!problem && parsed.success) return parsed.data
    const cause = problem ?? `malformed result: ${z.prettifyError(parsed.error as z.ZodError).replace(/\s+/g, ' ')}`
    throw new ControlError(`bench control at ${formatEndpoint(address)}, "${op}": ${cause}`)
  }
}

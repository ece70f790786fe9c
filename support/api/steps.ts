import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { DataTable, defineStep } from '@cucumber/cucumber'
import { STEP_TIMEOUT_MS } from '../campaign/cucumber/hooks'
import { stepsDefined } from '../campaign/cucumber/library'
import { after } from '../link/clock'
import type { Deviation } from '../tester/outcome'
import type { World } from '../tester/world'
import type { Bench, DefineStep, ReceivedFrame } from './types'

/** A frame that lets a failed check point at its bytes in the capture. */
export interface Evidenced extends ReceivedFrame {
  evidence: Pick<Deviation, 'frame' | 'bytes'>
}

type BenchWorld = World & Bench
type Body = (bench: Bench, ...args: unknown[]) => unknown

/** Waiting on the bench may take any time. A step that does nothing else for a minute has hung. */
function watched(world: BenchWorld, body: Body, args: unknown[]): Promise<unknown> {
  const limitMs = STEP_TIMEOUT_MS + (world.profile.rack.startupMs ?? 0)
  return new Promise((resolve, reject) => {
    let waits = 0
    const watch = (): (() => void) =>
      after(world.clock, limitMs, () => waits > 0 || reject(new Error(`the step did not end within ${limitMs} ms`)))
    let cancel = watch()
    const counted = async <T>(wait: Promise<T>): Promise<T> => {
      waits++
      return wait.finally(() => {
        waits--
        cancel()
        cancel = watch()
      })
    }
    const bench: Bench = {
      sendFrames: (kind, content) => counted(world.sendFrames(kind, content)),
      nextFrame: (kind, options) => counted(world.nextFrame(kind, options)),
      sleep: (durationMs) => counted(world.sleep(durationMs)),
      nowMs: () => world.nowMs(),
      observe: (fact) => world.observe(fact),
      once: (create) => world.once(create),
    }
    void (async () => body(bench, ...args))()
      .then(resolve, reject)
      .finally(() => cancel())
  })
}

/** Defines a Cucumber step whose body may take any number of its arguments. */
export const defineBenchStep: DefineStep = (phrase, body) => {
  const count = phrase.match(/(?<!\\)\{[^}]*\}/g)?.length ?? 0
  // Cucumber reads one parameter more than the phrase has as a table or doc string, and without one as a callback.
  function perform(this: BenchWorld, ...given: unknown[]): Promise<unknown> | undefined {
    const callback = given.pop() as (error?: unknown, result?: unknown) => void
    const args = given.map((argument) => (argument instanceof DataTable ? argument.raw() : argument))
    const outcome = watched(this, body as Body, args)
    if (given.length > count) return outcome
    outcome.then(
      (result) => callback(undefined, result),
      (error: unknown) => callback(error ?? new Error('the step was rejected without a reason')),
    )
    return undefined
  }
  defineStep(phrase, { timeout: -1 }, Object.defineProperty(perform, 'length', { value: count + 1 }))
  // Cucumber has taken this file for the step's source.
  const [, file, line] = /\(?((?:file:|\/|\w:\\).*):(\d+):\d+\)?$/.exec(new Error().stack?.split('\n')[2] ?? '') ?? []
  const uri = file ? relative(process.cwd(), file.startsWith('file:') ? fileURLToPath(file) : file) : 'unknown'
  Object.assign(stepsDefined().at(-1) ?? {}, { uri, line: Number(line ?? 0) })
}

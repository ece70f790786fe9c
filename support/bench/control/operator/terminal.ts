import { createInterface } from 'node:readline'
import type { Readable, Writable } from 'node:stream'
import { lazily } from '../../../common/package-files'
import { printable } from '../../../common/text'
import { after, type Clock } from '../../../link/clock'
import { ControlError } from '../client'

/** Where the operator reads and types. */
export interface Terminal {
  print(text: string): void
  /** The next line. Throws a `ControlError` when none can come, or none came in time. */
  readLine(clock: Clock, timeoutMs: number): Promise<string>
}

type Input = Readable & { isTTY?: boolean; unref?(): void }

export function openTerminal(input: Input, output: Writable): Terminal {
  const typedAhead: string[] = []
  let waiting: (() => void) | undefined
  /** Why nobody is there any more. */
  let gone: string | undefined
  const leave = (cause: string): void => {
    gone ??= cause
    waiting?.()
  }
  createInterface({ input, terminal: false })
    .on('line', (line) => {
      // A stray Enter at a keyboard must not confirm something that has not been asked yet.
      if (waiting || !input.isTTY) typedAhead.push(line)
      waiting?.()
    })
    .on('close', () => leave('standard input is closed'))
    .on('error', () => leave('standard input cannot be read'))
  // A question's own timer keeps the process alive; between questions the input must not.
  input.unref?.()

  return {
    print: (text) => void output.write(printable(text)),
    async readLine(clock, timeoutMs) {
      if (typedAhead.length === 0 && !gone) {
        const cancel = after(clock, timeoutMs, () => leave(`nobody answered within ${timeoutMs} ms`))
        await new Promise<void>((resolve) => (waiting = resolve))
        waiting = undefined
        cancel()
      }
      const line = typedAhead.shift()
      if (line === undefined) throw new ControlError(`the operator cannot be asked: ${gone}`)
      return line
    },
  }
}

export const processTerminal = lazily(() => openTerminal(process.stdin, process.stderr))

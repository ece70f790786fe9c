import type { Stream } from '../../link/network'

export const MAX_LINE_BYTES = 1024 * 1024
const NEWLINE = 0x0a

export interface LineHandlers {
  onValue(value: unknown): void
  onMalformed(cause: string): void
  onClose(): void
}

export function readJsonLines(stream: Stream, { onValue, onMalformed, onClose }: LineHandlers): void {
  let pending = Buffer.alloc(0)
  const deliver = (line: string): void => {
    let value: unknown
    try {
      value = JSON.parse(line)
    } catch {
      return onMalformed(`a line that is not JSON: ${JSON.stringify(line.slice(0, 80))}`)
    }
    onValue(value)
  }
  stream.read({
    onClose,
    onData(bytes) {
      pending = Buffer.concat([pending, bytes])
      for (let end = pending.indexOf(NEWLINE); end >= 0; end = pending.indexOf(NEWLINE)) {
        const line = pending.toString('utf8', 0, end).trim()
        pending = pending.subarray(end + 1)
        if (line) deliver(line)
      }
      if (pending.length <= MAX_LINE_BYTES) return
      pending = Buffer.alloc(0)
      onMalformed(`a line of more than ${MAX_LINE_BYTES} bytes`)
    },
  })
}

export function writeJsonLine(stream: Stream, value: unknown): void {
  stream.write(Buffer.from(`${JSON.stringify(value)}\n`))
}

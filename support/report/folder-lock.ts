import { join } from 'node:path'
import { lockSync } from 'proper-lockfile'
import { UsageError } from '../common/errors'

/** A lock that its owner has not touched for so long was left by a run that was killed. */
const STALE_MS = 3000
const RETRY_MS = 250

const forgiving = (release: () => void) => (): void => {
  try {
    release()
  } catch {
    // After a long hold-up the lock has lapsed, and there is nothing to let go.
  }
}

/** Keeps a second run out of a folder. Gives the function that lets go. */
export function lockFolder(path: string): () => void {
  const options = { lockfilePath: join(path, 'writing.lock'), stale: STALE_MS, onCompromised() {} }
  for (let waitedMs = 0; waitedMs <= STALE_MS + 1000 + RETRY_MS; waitedMs += RETRY_MS) {
    try {
      return forgiving(lockSync(path, options))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS)
    }
  }
  throw new UsageError(`${path}: another process is writing a run here. Choose another --out.`)
}

import { spawn, spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { moduleArguments, PACKAGE_ROOT } from '../../common/package-files'
import { connectEngine, removeContainers } from './engine'

/** Something that must not outlive the run. */
export type Leftover = { processGroup: number } | { folder: string } | { containerLabel: string }

export async function remove(leftover: Leftover): Promise<void> {
  if ('folder' in leftover) return rmSync(leftover.folder, { recursive: true, force: true })
  if ('containerLabel' in leftover) return removeContainers(await connectEngine(), leftover.containerLabel)
  signalGroup(leftover.processGroup, 'SIGKILL')
}

export function signalGroup(leader: number, signal: NodeJS.Signals): void {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(leader), '/t', '/f'])
    else process.kill(-leader, signal)
  } catch {
    // It has gone already.
  }
}

/** Keeps a second process informed, which clears up if this one is killed outright. */
export class Leftovers {
  private readonly held = new Set<Leftover>()
  private readonly sweeper = spawn(process.execPath, moduleArguments(join(__dirname, 'sweeper')), {
    cwd: PACKAGE_ROOT,
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  })

  constructor() {
    // Without the sweeper, an orderly end still clears up.
    for (const emitter of [this.sweeper, this.sweeper.stdin]) emitter.on('error', () => {})
  }

  /** Gives the function that removes it. */
  add(leftover: Leftover): () => Promise<void> {
    this.held.add(leftover)
    this.inform()
    return () => this.drop(leftover)
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.held].map((leftover) => this.drop(leftover)))
    this.sweeper.stdin.end()
  }

  private async drop(leftover: Leftover): Promise<void> {
    if (!this.held.has(leftover)) return
    await remove(leftover)
    this.held.delete(leftover)
    this.inform()
  }

  private inform(): void {
    this.sweeper.stdin.write(`${JSON.stringify([...this.held])}\n`)
  }
}

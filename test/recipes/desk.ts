import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { TestContext } from 'node:test'

/** Without root, a user namespace gives the right to make a network namespace. */
const AS_ROOT = process.getuid?.() === 0
const UNSHARE = AS_ROOT ? ['--net'] : ['--net', '--map-root-user']
const ENTER = AS_ROOT ? ['--net'] : ['--net', '--user', '--preserve-credentials']

function started(child: ChildProcess) {
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text))
  const finished = once(child, 'close').then(([status]) => status as number)
  /** Resolves to false when the command ends first. */
  const prints = (wanted: (output: string) => unknown) =>
    new Promise<boolean>((resolve) => {
      child.stdout.on('data', () => wanted(output) && resolve(true))
      void finished.then(() => resolve(false))
    })
  const signal = (name: NodeJS.Signals) => {
    try {
      process.kill(-child.pid, name)
    } catch {
      // It has ended already.
    }
  }
  return { finished, prints, signal, output: () => output }
}

/**
 * A user's empty folder beside the installed package, and a network with only loopback on it, so that every desk can
 * use the ports of the samples.
 */
export async function openDesk(test: TestContext, installed: string) {
  const folder = mkdtempSync(join(installed, 'desk-'))
  const holder = spawn('unshare', [...UNSHARE, 'sh', '-c', 'ip link set lo up && echo up && read end'])
  const commands: ReturnType<typeof started>[] = []
  test.after(() => {
    for (const command of commands) command.signal('SIGKILL')
    holder.stdin.end()
  })
  const network = started(holder)
  if (!(await network.prints((output) => output.includes('up')))) throw new Error(network.output())
  const env = {
    ...process.env,
    PATH: [join(installed, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    // Building an Allure page for each run would take longer than the runs.
    JAVA_HOME: folder,
    npm_config_update_notifier: 'false',
    NODE_TEST_CONTEXT: undefined,
  }
  return {
    folder,
    write: (name: string, text: string) => writeFileSync(join(folder, name), text),
    /** Types a line into a terminal of its own. */
    type(line: string) {
      const shell = ['bash', '-c', `trap : INT\n${line}\nstatus=$?; wait; exit $status`]
      const args = ['--target', String(holder.pid), ...ENTER, ...shell]
      const command = started(
        spawn('nsenter', args, { cwd: folder, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] }),
      )
      commands.push(command)
      return command
    },
  }
}

export type Desk = Awaited<ReturnType<typeof openDesk>>

/** Packs the checkout, and installs it with each of the manual's own commands. */
export function install(checkout: string, folder: string, commands: string[]) {
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: checkout })
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  // Without a compiler, the optional native add-ons of a dependency are skipped, which saves minutes.
  const quick = {
    CC: 'false',
    CXX: 'false',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_loglevel: 'error',
  }
  for (const command of commands)
    execFileSync('bash', ['-c', command], { cwd: folder, env: { ...process.env, ...quick } })
}

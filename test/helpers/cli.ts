import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import type { TestContext } from 'node:test'
import { onFreePorts } from '../../support/bench/free-ports'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { formatEndpoint } from '../../support/link/network'
import { sampleProfile } from '../../support/reference/samples'

export function startCli(args: string[], env: NodeJS.ProcessEnv = {}) {
  const main = join(PACKAGE_ROOT, 'support/cli/main.ts')
  const child = spawn(process.execPath, ['--require', 'ts-node/register', main, ...args], {
    cwd: PACKAGE_ROOT,
    env: { ...process.env, ...env },
  })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
  const finished = once(child, 'close').then(([status]) => ({ status: status as number, ...output }))
  const printed = (text: string) =>
    new Promise<void>((resolve, reject) => {
      const look = () => output.stdout.includes(text) && resolve()
      child.stdout.on('data', look)
      look()
      void finished.then(({ stdout, stderr }) =>
        reject(new Error(`ended without printing "${text}":\n${stdout}${stderr}`)),
      )
    })
  return { child, finished, printed }
}

export const cli = (...args: string[]) => startCli(args).finished

/** A loopback address that is this test's until it ends. */
export async function freeAddress(test: TestContext) {
  const { profile, release } = await onFreePorts(sampleProfile('zc'))
  test.after(release)
  return formatEndpoint(profile.links['vobc-zc']!.address)
}

/** Runs `device` until the test ends. */
export async function startDevice(test: TestContext, ...args: string[]) {
  const device = startCli(['device', ...args])
  test.after(() => device.child.kill())
  await device.printed('listening')
  return device
}

#!/usr/bin/env node
import { join } from 'node:path'
import { Command, CommanderError } from 'commander'
import { messageOf, UsageError } from '../common/errors'
import { loadModules, packageVersion } from '../common/package-files'
import { printable } from '../common/text'
import { EXIT } from '../report/result'

const program = new Command('cbtc-conformance')
  .description('Tests whether a signalling device obeys the Chinese CBTC standards.')
  .version(packageVersion())
  .exitOverride()

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage
  console.error(printable(`error: ${messageOf(error)}`))
  if (process.env.CBTC_DEBUG) console.error(error)
  return error instanceof UsageError ? EXIT.usage : EXIT.undecided
}

/** A reader such as `head` may close the pipe early. */
process.stdout.on('error', () => {})
// Node's own status for a crash is 1, which would read as a failed device.
process.on('uncaughtException', (error) => process.exit(statusAfter(error)))

// A command is in the file of its name, and starts sooner without the others.
const load = (name?: string): { register(program: Command): void }[] => loadModules(join(__dirname, 'commands'), name)
const named = load(process.argv[2])
for (const { register } of named.length > 0 ? named : load()) register(program)

program
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = statusAfter(error)))
  // An interrupted scenario may still hold timers and sockets.
  .finally(() => process.stdout.write('', () => process.exit()))

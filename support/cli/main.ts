#!/usr/bin/env node
import { delimiter, join, resolve } from 'node:path'
import { Command, CommanderError } from 'commander'
import { messageOf, UsageError } from '../common/errors'
import { existsSync, readdirSync } from 'node:fs'
import { INTERFACES_FOLDER, loadModules, packageVersion } from '../common/package-files'
import { ownPackFolders, PACKS_VARIABLE } from '../common/packs'
import { printable } from '../common/text'
import { EXIT } from '../report/result'

const program = new Command('cbtc-conformance')
  .description('Tests whether a signalling device obeys the Chinese CBTC standards.')
  .version(packageVersion())
  .option('--pack <folder>', 'add an interface of your own; may be repeated')
  .configureHelp({ showGlobalOptions: true })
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

// Before the commands, whose choices depend on the packs.
const packFolders = process.argv.flatMap((word, index, words) =>
  words[index - 1] === '--pack' ? word : (/^--pack=(.+)/.exec(word)?.[1] ?? []),
)
if (packFolders.length > 0)
  process.env[PACKS_VARIABLE] = [...new Set([...ownPackFolders(), ...packFolders].map((each) => resolve(each)))].join(
    delimiter,
  )

const commandFolders = [__dirname, ...readdirSync(INTERFACES_FOLDER).map((name) => join(INTERFACES_FOLDER, name))]
  .map((folder) => join(folder, 'commands'))
  .filter(existsSync)
// A command is in the file of its name, and starts sooner without the others.
const load = (name?: string): { register(program: Command): void }[] =>
  commandFolders.flatMap((folder) => loadModules(folder, name))
const named = load(process.argv[2])
for (const { register } of named.length > 0 ? named : load()) register(program)

program
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = statusAfter(error)))
  // An interrupted scenario may still hold timers and sockets.
  .finally(() => process.stdout.write('', () => process.exit()))

import { Command, InvalidArgumentError } from 'commander'
import fc from 'fast-check'
import { countArgument } from '../../support/cli/arguments'
import { TARGETS } from './targets'

const RUNS_PER_BATCH = 50

function matching(words: string): string {
  if (Object.keys(TARGETS).some((name) => name.includes(words))) return words
  throw new InvalidArgumentError(`The targets are: ${Object.keys(TARGETS).join(', ')}.`)
}

/** Batches have consecutive seeds, so the seed of a failed batch repeats it at once. */
async function fuzz(name: string, firstSeed: number, forMs: number): Promise<boolean> {
  const endMs = performance.now() + forMs
  let seed = firstSeed
  do {
    const details = await fc.check(TARGETS[name], { seed, numRuns: RUNS_PER_BATCH })
    if (details.failed) {
      const input = details.counterexample.map((each) =>
        Buffer.isBuffer(each) ? each.toString('hex') : fc.stringify(each),
      )
      console.log(`FAIL  ${name}\n  ${details.errorInstance?.stack ?? details.error}\n  input  ${input.join(' ')}`)
      console.log(`  rerun  npm run fuzz -- --only '${name}' --seed ${seed} --seconds 1`)
      return false
    }
    seed++
  } while (performance.now() < endMs)
  console.log(`ok    ${name}: ${(seed - firstSeed) * RUNS_PER_BATCH} inputs`)
  return true
}

void new Command('npm run fuzz --')
  .description('feed damaged and random input to every parser')
  .option('--seconds <n>', 'how long, shared among the targets', countArgument, 60)
  .option('--seed <n>', 'the same seed gives the same inputs', countArgument, 1)
  .option('--only <words>', 'the targets whose name contains this', matching)
  .action(async ({ seconds, seed, only = '' }) => {
    const names = Object.keys(TARGETS).filter((name) => name.includes(only))
    for (const name of names) if (!(await fuzz(name, seed, (1000 * seconds) / names.length))) process.exitCode = 1
  })
  .parseAsync()

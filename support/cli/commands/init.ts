import { readFileSync } from 'node:fs'
import { Argument, type Command } from 'commander'
import { allParts, sampleFile } from '../../reference/samples'

export function register(program: Command): void {
  const samples = [...new Set(allParts().map(({ sample }) => sample))]
  program
    .command('init')
    .description('print a commented profile')
    .addArgument(new Argument('<role>', 'the kind of device under test').choices(samples))
    .action((sample: string) => void process.stdout.write(readFileSync(sampleFile(sample))))
}

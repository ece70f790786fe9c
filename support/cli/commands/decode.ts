import { type Command, Option } from 'commander'
import { required, UsageError } from '../../common/errors'
import { parseHex } from '../../common/settings'
import { printable } from '../../common/text'
import { EXIT } from '../../report/result'
import { describeDissection } from '../../wire/dissection'
import { dissectors, findDissector } from '../../wire/dissectors'

export function register(program: Command): void {
  const names = dissectors().map(({ name }) => name)
  program
    .command('decode')
    .description('explain one frame and say what is wrong with it')
    .addOption(new Option('--interface <name>', 'what the frame is').choices(names).makeOptionMandatory())
    .option('--json', 'print JSON')
    .argument('<hex...>', 'the bytes; spaces, colons and 0x are ignored')
    .action((digits: string[], options: { interface: string; json?: boolean }) => {
      const bytes = parseHex(digits.join(''))
      if (!bytes) throw new UsageError('the frame must be pairs of hex digits, such as "01 02 A0"')
      const dissection = required(findDissector(options.interface), 'the dissector').dissect(bytes)
      const json = { interface: options.interface, ...dissection }
      console.log(options.json ? JSON.stringify(json, undefined, 2) : printable(describeDissection(dissection)))
      process.exitCode = dissection.findings.length > 0 ? EXIT.failed : EXIT.passed
    })
}

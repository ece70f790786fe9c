import { printable, shellWord } from '../common/text'
import type { Catalogue } from '../report/catalogue'
import { explainResult } from '../report/console'
import type { ScenarioResult } from '../report/result'
import type { Progress } from './progress'

export function rerunCommand(deviceArgs: string[], id: string): string {
  const command = process.env.npm_lifecycle_event === 'cli' ? 'npm run --silent cli --' : 'npx cbtc-conformance'
  return `${command} run ${[...deviceArgs, '--tags', `@id:${id}`].map(shellWord).join(' ')}`
}

export function resultPrinter(
  progress: Progress,
  catalogue: Catalogue,
  deviceArgs: string[],
): (result: ScenarioResult) => void {
  let lastBenchReason: string | undefined
  return (result) => {
    const { id, title, verdict, reason, findings } = result
    progress.advance()
    const counter = `${progress.done}/${progress.total}`.padStart(9)
    const lines = [printable(`${counter}  ${verdict.toUpperCase().padEnd(5)} ${id}  ${title}`)]
    const aboutBench = findings.every(({ source }) => source === 'bench')
    const rerun = rerunCommand(deviceArgs, id)
    // An absent device gives every scenario the same reason, which is worth reading once.
    if (verdict !== 'pass' && !(aboutBench && reason === lastBenchReason))
      lines.push(explainResult(result, catalogue, verdict.startsWith('not-') ? undefined : rerun))
    if (aboutBench && verdict === 'inconclusive') lastBenchReason = reason
    progress.print(lines.join('\n'))
  }
}

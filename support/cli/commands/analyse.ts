import { createHash } from 'node:crypto'
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Command } from 'commander'
import { type Analysis, analyse } from '../../analysis/analyse'
import { CANNOT_JUDGE } from '../../analysis/results'
import { readProfile } from '../../bench/profile/profile'
import { describeDevice } from '../../campaign/subject'
import { messageOf, UsageError } from '../../common/errors'
import { printable } from '../../common/text'
import { builtInCatalogue } from '../../report/catalogue'
import { explainResult } from '../../report/console'
import { countVerdicts, exitStatus, VERDICTS } from '../../report/result'
import { CONFORMANCE_PAGE, RunFolder } from '../../report/run-folder'

export function register(program: Command): void {
  program
    .command('analyse')
    .description('judge what the devices in a capture sent each other')
    .argument('<capture>', 'a pcap or pcapng file')
    .option('--profile <file>', 'keys, declared values and the line')
    .option('--out <folder>', 'also write results.json and the reports there')
    .action(analyseFile)
}

function openCapture(file: string): number {
  try {
    const descriptor = openSync(file, 'r')
    if (fstatSync(descriptor).isDirectory()) throw new Error('it is a folder')
    return descriptor
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    throw new UsageError(`${file}: ${missing ? 'no such file' : `cannot be read: ${messageOf(error)}`}`)
  }
}

function analyseFile(file: string, options: { profile?: string; out?: string }): void {
  const profile = options.profile === undefined ? undefined : readProfile(options.profile)
  // First, because the capture may be among the earlier results that opening the folder moves aside.
  const descriptor = openCapture(file)
  const folder = options.out === undefined ? undefined : new RunFolder(options.out)
  if (folder?.earlierRun) console.log(`The earlier results in ${folder.path} were moved to ${folder.earlierRun}.`)
  const digest = folder && createHash('sha256')
  const source = (buffer: Buffer, offset: number, length: number): number => {
    const readBytes = readSync(descriptor, buffer, offset, length, null)
    digest?.update(buffer.subarray(offset, offset + readBytes))
    return readBytes
  }
  const analysis = analyse(source, profile)
  const { frames, notices, results } = analysis
  print(file, analysis)
  process.exitCode = exitStatus({ summary: countVerdicts(results), interrupted: false })

  if (folder && digest) {
    // The sum is of the whole file, also where the analysis had to stop short.
    for (const rest = Buffer.alloc(65_536); source(rest, 0, rest.length) > 0;);
    const passive = { file: basename(file), sha256: digest.digest('hex'), frames, notices, cannotJudge: CANNOT_JUDGE }
    const devices = profile ? [describeDevice({ profile }, false, [])] : []
    for (const result of results) folder.add({ result, exchanges: [], attachments: [] })
    folder.finish({ simulated: false, partial: true, interrupted: false, devices, passive }, builtInCatalogue())
    console.log(`\nResults: ${join(folder.path, 'results.json')}\nReport:  ${join(folder.path, CONFORMANCE_PAGE)}`)
  }
  closeSync(descriptor)
}

function print(file: string, { frames, notices, results }: Analysis): void {
  const lines: string[] = []
  for (const result of results) {
    const verdict = result.verdict === 'pass' ? 'CLEAN' : result.verdict.toUpperCase()
    lines.push(`${verdict} ${result.id}  ${result.title}`, ...result.observations.map((fact) => `  ${fact}`))
    if (result.findings.length > 0) lines.push(explainResult(result, builtInCatalogue()))
    lines.push('')
  }
  const summary = countVerdicts(results)
  const counts = VERDICTS.filter((verdict) => summary[verdict] > 0).map(
    (verdict) => `${summary[verdict]} ${verdict === 'pass' ? 'clean' : verdict}`,
  )
  if (results.length > 0)
    lines.push(
      'This is no test of conformance. A capture cannot show:',
      ...CANNOT_JUDGE.map(({ en }) => `  - ${en}`),
      '',
    )
  lines.push(
    ...notices.map((notice) => `notice: ${notice}`),
    `${file}: ${frames} frames, ${results.length} senders${counts.length > 0 ? `: ${counts.join(', ')}` : ''}.`,
  )
  console.log(printable(lines.join('\n')))
}

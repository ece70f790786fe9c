import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Command, InvalidArgumentError, Option } from 'commander'
import type { z } from 'zod'
import { type DataQualitySettings, PROBE_SHAPE } from '../settings'
import { messageOf, UsageError } from '../../../common/errors'
import type { Endpoint } from '../../../link/network'
import { ECHO_SIZES } from '../quality/packets'
import { RealClock } from '../../../link/real-clock'
import { realNetwork } from '../../../link/real-network'
import { EXIT, worstVerdict } from '../../../report/result'
import { writeJson, writeWhole } from '../../../report/whole-files'
import { type Assessment, judge } from '../tester/assessment'
import * as criteria from '../tester/quality/criteria'
import { Probe } from '../tester/quality/probe'
import { endpointArgument } from '../../../cli/arguments'

/** A longer hold-up of this process could itself delay or lose packets. */
const TOLERANCE_MS = 200
const RESULT_FILE = 'probe.json'

interface Options extends Pick<DataQualitySettings, 'packets' | 'rate'> {
  interval: number
  wait: number
  throughputTime: number
  synchronised?: boolean
  only?: 'packets' | 'throughput'
  out?: string
  json?: boolean
}

/** An option that reads like the profile key of the same name. */
function setting(flags: string, description: string, schema: z.ZodType<number>, shownDefault?: string): Option {
  return new Option(flags, description).default(schema.parse(undefined), shownDefault).argParser((text) => {
    const { data, error } = schema.safeParse(text)
    if (data === undefined) throw new InvalidArgumentError(`${error?.issues[0]?.message}.`)
    return data
  })
}

export function register(program: Command): void {
  program
    .command('probe')
    .description('measure delay, loss and throughput to a "reflector", against the cab radio trial outline')
    .argument('<host:port>', 'where the reflector listens', endpointArgument)
    .addOption(setting('--packets <n>', 'how many of each size, 128 and 1024 bytes', PROBE_SHAPE.packets))
    .addOption(setting('--interval <time>', 'between two packets', PROBE_SHAPE.intervalMs, '25ms'))
    .addOption(setting('--wait <time>', 'how long an answer may take', PROBE_SHAPE.waitMs, '20s'))
    .addOption(setting('--throughput-time <time>', 'for each direction', PROBE_SHAPE.throughputTimeMs, '30min'))
    .addOption(setting('--rate <kb/s>', 'the load offered for throughput', PROBE_SHAPE.rate))
    .option('--synchronised', 'both ends take their time from GNSS or PTP')
    .addOption(new Option('--only <part>', 'leave out the other part').choices(['packets', 'throughput']))
    .option('--out <folder>', `write ${RESULT_FILE} and the plots there`)
    .option('--json', 'print JSON')
    .action(measure)
}

function prepareFolder(out: string): void {
  if (existsSync(join(out, RESULT_FILE)))
    throw new UsageError(`${out}: holds an earlier ${RESULT_FILE}; choose another --out`)
  try {
    mkdirSync(out, { recursive: true })
  } catch (error) {
    throw new UsageError(`${out}: cannot write results here: ${messageOf(error)}`)
  }
}

async function measure(reflector: Endpoint, options: Options): Promise<void> {
  const { packets, rate, synchronised = false, only, out, json } = options
  const { interval: intervalMs, wait: waitMs, throughputTime: throughputTimeMs } = options
  if (out) prepareFolder(out)
  const clock = new RealClock()
  const settings = { reflector, packets, rate, intervalMs, waitMs, throughputTimeMs, synchronised }
  const probe = await Probe.open({ clock, network: realNetwork }, settings)
  const result = {
    format: 1,
    settings,
    verdict: 'inconclusive',
    oneWayDelay: undefined as string | undefined,
    figures: [] as Assessment[],
  }

  const report = (figures: Assessment[], sinceMs: number): void => {
    const lateMs = Math.round(clock.worstLatenessMs(sinceMs))
    for (const measured of figures) {
      const isInDoubt = lateMs > TOLERANCE_MS && ['fail', 'warning'].includes(measured.verdict)
      const figure = isInDoubt ? judge(measured, false, `the probe was held up for ${lateMs} ms`) : measured
      const { verdict, requirement, expected, observed } = figure
      result.figures.push(figure)
      if (!json)
        console.log(`${verdict.toUpperCase().padEnd(12)} ${requirement}  ${expected}\n${' '.repeat(13)}${observed}`)
    }
    if (out) writeJson(join(out, RESULT_FILE), result)
  }

  if (only !== 'throughput') {
    console.error(
      `Sending ${2 * packets} packets, which takes about ${Math.ceil((2 * packets * intervalMs) / 1000)} s.`,
    )
    const sinceMs = clock.nowMs()
    const echoes = await probe.measureEchoes()
    result.oneWayDelay = criteria.clockOffset(echoes).method
    if (!json) console.log(result.oneWayDelay)
    const bySize = ECHO_SIZES.flatMap((size) => [
      ...criteria.assessDelay(echoes, size),
      ...criteria.assessLoss(echoes, size),
    ])
    report([...bySize, ...criteria.assessAtoMessages(echoes)], sinceMs)
    if (out) for (const size of ECHO_SIZES) writeWhole(join(out, `delay-${size}.svg`), criteria.plotDelay(echoes, size))
  }
  if (only !== 'packets') {
    console.error(`Measuring throughput for ${throughputTimeMs / 1000} s each way.`)
    const sinceMs = clock.nowMs()
    report(criteria.assessThroughput(await probe.measureLoad()), sinceMs)
  }

  const verdict = (result.verdict = worstVerdict(result.figures.map((figure) => figure.verdict)))
  if (out) writeJson(join(out, RESULT_FILE), result)
  console.log(json ? JSON.stringify(result, undefined, 2) : `Verdict: ${verdict}`)
  process.exitCode = verdict === 'fail' ? EXIT.failed : verdict === 'inconclusive' ? EXIT.undecided : EXIT.passed
}

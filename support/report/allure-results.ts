import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { escapeMarkup, printable } from '../common/text'
import { type Catalogue, clauseOf, documentOf, documentTitle } from './catalogue'
import { explainResult } from './console'
import { describeExchanges } from './exchanges'
import { picturesOf } from './pictures/pictures'
import {
  type Attachment,
  type RunResults,
  type ScenarioRecord,
  type ScenarioResult,
  type TestedDevice,
  type Verdict,
  VERDICTS,
} from './result'
import { figuresOf } from './timing'

/** The status comes from our verdict. Allure's own Cucumber reporter would show some unfinished scenarios as passed. */
export const STATUS: Record<Verdict | 'skipped', string> = {
  pass: 'passed',
  warning: 'passed',
  fail: 'failed',
  error: 'broken',
  inconclusive: 'broken',
  'not-run': 'skipped',
  'not-applicable': 'skipped',
  skipped: 'skipped',
}

const EXTENSIONS: Record<Attachment['mediaType'], string> = {
  'text/plain': 'txt',
  'image/svg+xml': 'svg',
  'text/csv': 'csv',
  'application/json': 'json',
}

export const ALLURE_RESULTS = 'allure-results'

const nameOf = ({ vendor, name, version }: TestedDevice): string => [vendor, name, version].filter(Boolean).join(' ')

type Tested = Pick<ScenarioResult, 'id' | 'role' | 'interface'>

function deviceOf({ devices }: RunResults, result: Tested): TestedDevice | undefined {
  return devices.find(({ role, interfaces }) => role === result.role && interfaces.includes(result.interface))
}

/** Allure takes results with one such id for retries and shows only the last, so each device has ids of its own. */
export function historyIdOf(run: RunResults, result: Tested): string {
  const device = deviceOf(run, result)
  const identity = [run.passive?.sha256, device && nameOf(device), device?.profileDigest]
  return `${result.id}-${createHash('sha256').update(identity.join()).digest('hex').slice(0, 12)}`
}

export function writeAllureResults(
  runFolder: string,
  run: RunResults,
  records: Iterable<ScenarioRecord>,
  catalogue: Catalogue,
): void {
  const folder = join(runFolder, ALLURE_RESULTS)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const record of records) writeTest(runFolder, run, record, catalogue)

  const categories = VERDICTS.filter((verdict) => verdict !== 'pass').map((verdict) => ({
    name: verdict,
    matchedStatuses: [STATUS[verdict]],
    messageRegex: `(?s)${verdict}: .*`,
  }))
  writeFileSync(join(folder, 'categories.json'), JSON.stringify(categories))
  const buildName = `${run.passive?.file ?? run.devices.map(nameOf).join(', ')}, ${run.startedAt}`
  const executor = { name: `cbtc-conformance ${run.suiteVersion}`, type: 'cbtc-conformance', buildName }
  writeFileSync(join(folder, 'executor.json'), JSON.stringify(executor))
  writeFileSync(join(folder, 'environment.xml'), environmentXml(run))
}

function environmentXml({ devices, suiteVersion, simulated, partial }: RunResults): string {
  const facts = [
    ...devices.map((device) => [device.role, nameOf(device)]),
    ...devices.flatMap(({ image }) => (image ? [['image', `${image.name} ${image.digest}`]] : [])),
    ['suite', suiteVersion],
    ['time', simulated ? 'simulated: not a verdict on any device' : 'real'],
    ['scope', partial ? 'partial' : 'complete'],
  ]
  const parameters = facts.map(
    ([key = '', value = '']) => `<parameter><key>${key}</key><value>${escapeMarkup(value)}</value></parameter>`,
  )
  return `<environment>${parameters.join('')}</environment>\n`
}

function writeTest(
  runFolder: string,
  run: RunResults,
  { result, exchanges, attachments }: ScenarioRecord,
  catalogue: Catalogue,
): void {
  const folder = join(runFolder, ALLURE_RESULTS)
  const { id, verdict } = result
  const startMs = Date.parse(result.startedAt)
  const historyId = historyIdOf(run, result)
  const uuid = `${historyId}-${startMs}`
  const device = deviceOf(run, result)
  let attached = 0
  const attach = ({ name, mediaType, content }: Attachment): object => {
    const source = `${uuid}-${++attached}-attachment.${EXTENSIONS[mediaType]}`
    writeFileSync(join(folder, source), content)
    return { name, source, type: mediaType }
  }

  const steps = result.steps.map((step, index) => {
    const frames = exchanges.filter(({ stepIndex }) => stepIndex === index)
    const decoded = (): object =>
      attach({ name: 'Decoded frames 报文解析', mediaType: 'text/plain', content: describeExchanges(frames) })
    const countOf = (direction: string): number =>
      frames.reduce((sum, each) => sum + (each.direction === direction ? each.count : 0), 0)
    const account = `${countOf('sent')} sent 发送, ${countOf('received')} received 接收, from frame 起始帧 ${frames[0]?.frameNumber}`
    return {
      name: `${step.keyword} ${step.text}`,
      status: STATUS[step.verdict],
      stage: 'finished',
      start: startMs + step.startMs,
      stop: startMs + step.startMs + step.durationMs,
      parameters: frames.length > 0 ? [{ name: 'frames 报文', value: account }] : [],
      // A pass has its capture, which holds the same.
      attachments: frames.length > 0 && verdict !== 'pass' ? [decoded()] : [],
    }
  })

  // The scenario as it is written has the pictures.
  const drawn = verdict === 'pass' && result.situations ? [] : picturesOf({ result, exchanges, attachments })
  const pictures = drawn.map(({ name, svg }): Attachment => ({
    name,
    mediaType: 'image/svg+xml',
    content: svg.text,
  }))
  const files = [...pictures, ...attachments].map(attach)
  if (result.capture && existsSync(join(runFolder, result.capture))) {
    // Captures are most of the page. Wireshark opens a compressed one as it is.
    const capture = readFileSync(join(runFolder, result.capture))
    const [extension, content] = verdict === 'pass' ? ['pcapng.gz', gzipSync(capture)] : ['pcapng', capture]
    const source = `${uuid}-attachment.${extension}`
    writeFileSync(join(folder, source), content)
    files.push({ name: `${id}.${extension}`, source, type: 'application/octet-stream' })
  }

  const details = { message: printable(`${verdict}: ${result.reason}`), trace: explainResult(result, catalogue) }
  const test = {
    uuid,
    historyId,
    testCaseId: historyId,
    parameters: [
      ...(device ? [{ name: 'device', value: printable(nameOf(device)) }] : []),
      ...(result.situations ?? []).map(({ en, zh }) => ({ name: 'situation 工况', value: `${en} ${zh}` })),
    ],
    fullName: id,
    name: `${id} ${result.title}`,
    status: STATUS[verdict],
    statusDetails: verdict === 'pass' ? {} : details,
    stage: 'finished',
    start: startMs,
    stop: startMs + result.durationMs,
    descriptionHtml: description(result, catalogue),
    labels: labels(result, device),
    steps,
    attachments: files,
  }
  writeFileSync(join(folder, `${uuid}-result.json`), JSON.stringify(test))
}

function labels(
  { requirements: [first = ''], role, feature, rule, verdict, ...result }: ScenarioResult,
  device?: TestedDevice,
): object[] {
  const standard = documentTitle(documentOf(first))
  const values = {
    parentSuite: standard,
    suite: `Clause ${clauseOf(first).split(':')[1]}`,
    subSuite: `${role.toUpperCase()} under test`,
    epic: `${role.toUpperCase()} on ${result.interface}`,
    feature,
    ...(rule && { story: rule }),
    tag: verdict,
    verdict,
    host: device ? printable(nameOf(device)) : role,
    thread: result.lane ?? 'lane 1',
  }
  return Object.entries(values).map(([name, value]) => ({ name, value }))
}

function description(result: ScenarioResult, catalogue: Catalogue): string {
  const paragraph = (heading: string, ...lines: (string | undefined)[]): string =>
    `<p><b>${escapeMarkup(heading)}</b><br>${lines.map((line = '') => escapeMarkup(line)).join('<br>')}</p>`
  return [
    ...result.requirements.map((id) => {
      const { level, traceId, en, zh, untested, untestedZh } = catalogue.requirements.get(id) ?? {}
      const rest = untested ? [`Not tested: ${untested}`, `未测试：${untestedZh}`] : []
      return paragraph([id, level, traceId].filter(Boolean).join(' · '), en, zh, ...rest)
    }),
    ...result.interpretations.map((id) => {
      const { en, zh } = catalogue.interpretations.get(id) ?? {}
      return paragraph(`Interpretation 解释: ${id}`, en, zh)
    }),
    ...result.timings.map((timing) => {
      const { limit, measured, uncertainty } = figuresOf(timing)
      const figures = `limit 限值 ${limit}; measured 实测 ${measured}; uncertainty 不确定度 ${uncertainty}`
      return paragraph(`Timing 时间: ${timing.what}`, figures)
    }),
    ...(result.observations.length > 0 ? [paragraph('Observed 观察记录', ...result.observations)] : []),
  ].join('')
}

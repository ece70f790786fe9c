import { EventEmitter } from 'node:events'
import { emitSupportCodeMessages } from '@cucumber/cucumber/lib/api/emit_support_code_messages'
import { type Envelope, SourceMediaType, TimeConversion, version as protocolVersion } from '@cucumber/messages'
import { readText } from '../../common/read-text'
import { exitStatus, type RunResults, type ScenarioRecord } from '../../report/result'
import type { Scenario } from '../scenarios'
import { pickleOf, TEST_RUN_ID } from './execute'
import { explain, statusOf } from './hooks'
import { type Library, library } from './library'

export interface MessageSources {
  scenarios: readonly Scenario[]
  /** Of the hooks that ran before and after all scenarios. */
  before?: Envelope[]
  after?: Envelope[]
  code?: Library
}

const timestampOf = (iso: string): ReturnType<typeof TimeConversion.millisecondsSinceEpochToTimestamp> =>
  TimeConversion.millisecondsSinceEpochToTimestamp(Date.parse(iso))

/** A run in Cucumber's message format, from the messages that each scenario's record keeps. */
export function* runMessages(
  run: RunResults,
  records: Iterable<ScenarioRecord>,
  { scenarios, before = [], after = [], code = library() }: MessageSources,
): Generator<Envelope> {
  const implementation = { name: 'cbtc-conformance', version: run.suiteVersion }
  const runtime = { name: 'node.js', version: process.versions.node }
  yield {
    meta: { protocolVersion, implementation, runtime, os: { name: process.platform }, cpu: { name: process.arch } },
  }

  const ids = new Set(run.scenarios.map(({ id }) => id))
  const ran = scenarios.filter(({ id }) => ids.has(id))
  for (const [file, gherkinDocument] of new Map(ran.map(({ file, document }) => [file, document]))) {
    const mediaType = SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN
    yield { source: { uri: gherkinDocument.uri ?? file, data: readText(file), mediaType } }
    yield { gherkinDocument }
    for (const scenario of ran) if (scenario.file === file) yield { pickle: pickleOf(scenario) }
  }
  const definitions: Envelope[] = []
  let typeCount = 0
  const eventBroadcaster = new EventEmitter().on('envelope', (envelope: Envelope) => definitions.push(envelope))
  emitSupportCodeMessages({ eventBroadcaster, supportCodeLibrary: code, newId: () => `type/${typeCount++}` })
  yield* definitions

  yield { testRunStarted: { id: TEST_RUN_ID, timestamp: timestampOf(run.startedAt) } }
  yield* before
  for (const record of records) yield* withFinalVerdict(record)
  yield* after
  const success = exitStatus(run) === 0
  yield { testRunFinished: { testRunStartedId: TEST_RUN_ID, success, timestamp: timestampOf(run.finishedAt) } }
}

/** A verdict may be taken back after Cucumber has done, for example when the device turns out to have exited. */
function withFinalVerdict({ result, messages = [] }: ScenarioRecord): Envelope[] {
  const last = messages.findLast(({ testStepFinished }) => testStepFinished)?.testStepFinished?.testStepResult
  const status = statusOf(result.verdict)
  const isShown = messages.some(({ testStepFinished }) => {
    const shown = testStepFinished?.testStepResult
    return shown?.status === status && (status !== 'FAILED' || shown.exception?.message?.startsWith(result.verdict))
  })
  if (last && !isShown) Object.assign(last, { status, message: explain(result.findings) })
  return messages
}

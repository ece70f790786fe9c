import { EventEmitter } from 'node:events'
import { assembleTestCases } from '@cucumber/cucumber/lib/assemble/assemble_test_cases'
import type StepDefinitionSnippetBuilder from '@cucumber/cucumber/lib/formatter/step_definition_snippet_builder/index'
import { Worker } from '@cucumber/cucumber/lib/runtime/worker'
import { AttachmentContentEncoding, type Envelope, type Pickle } from '@cucumber/messages'
import { messageOf, required } from '../../common/errors'
import type { Attachment } from '../../report/result'
import type { Lane } from '../../tester/world'
import type { Omission, Outcome } from '../scenario-run'
import type { Scenario } from '../scenarios'
import { FRAMES_FILE, stages } from './hooks'
import { definitionsFor, type Library, library } from './library'

/** Runs scenarios with Cucumber's own test case runner, any number of them at once in this process. */

export const TEST_RUN_ID = 'run'
const OPTIONS = { dryRun: false, failFast: false, filterStacktraces: true, retry: 0, strict: true, worldParameters: {} }
/** `run` refuses an undefined step before it starts. */
const NO_SNIPPETS = { buildMultiple: () => [] } as unknown as StepDefinitionSnippetBuilder
const TEXT_TYPES: readonly string[] = ['text/plain', 'image/svg+xml', 'text/csv', 'application/json']

// Each step under way listens for uncaught exceptions.
process.setMaxListeners(0)

/** The pickle as this scenario runs it: for one suite, and with the tags that follow from that. */
export function pickleOf({ id, pickle, tags }: Scenario): Pickle {
  const [astNodeId = ''] = pickle.astNodeIds
  return {
    ...pickle,
    id,
    steps: pickle.steps.map((step, index) => ({ ...step, id: `${id}/step-${index}` })),
    tags: [...new Set(tags)].map((name) => pickle.tags.find((tag) => tag.name === name) ?? { name, astNodeId }),
  }
}

function workerFor(
  name: string,
  code: Library,
  messages: Envelope[],
): { worker: Worker; events: EventEmitter; newId(): string } {
  const events = new EventEmitter().on('envelope', (envelope: Envelope) => messages.push(envelope))
  let count = 0
  const newId = (): string => `${name}/${count++}`
  return {
    events,
    newId,
    worker: new Worker(TEST_RUN_ID, undefined, events, newId, OPTIONS as never, code, NO_SNIPPETS),
  }
}

export async function runScenario(scenario: Scenario, lane: Lane, omission?: Omission): Promise<Outcome> {
  const code = (lane.library as Library | undefined) ?? library()
  const pickle = pickleOf(scenario)
  const messages: Envelope[] = []
  const { worker, events, newId } = workerFor(scenario.id, code, messages)
  let settled: Outcome | undefined
  stages.set(pickle, {
    scenario,
    repeats: true,
    open: async () => ({ lane, omission }),
    close: async (outcome) => (settled = outcome).record,
  })
  const stepDefinitions = [...new Set(pickle.steps.flatMap(({ text }) => definitionsFor(text, code)))]
  const sourced = { gherkinDocument: scenario.document, pickle }
  const [testCase] = await assembleTestCases(TEST_RUN_ID, events, newId, [sourced], { ...code, stepDefinitions })
  await lane.environment.clock.run(() => worker.runTestCase(required(testCase, 'the test case'), false))
  const failure = messages.findLast(({ testStepFinished }) => testStepFinished?.testStepResult.message)
  if (!settled) throw new Error(`${scenario.id}: ${failure?.testStepFinished?.testStepResult.message}`)
  settled.record.messages = messages
  settled.record.attachments.push(...messages.flatMap(ownAttachment))
  return settled
}

/** What users' steps attached, as far as the other reports can show it. */
function ownAttachment({ attachment }: Envelope): Attachment[] {
  if (!attachment || attachment.fileName === FRAMES_FILE || !TEXT_TYPES.includes(attachment.mediaType)) return []
  const encoding = attachment.contentEncoding === AttachmentContentEncoding.BASE64 ? 'base64' : 'utf8'
  const content = Buffer.from(attachment.body, encoding).toString()
  return [{ name: attachment.fileName ?? 'Attachment 附件', mediaType: attachment.mediaType as 'text/plain', content }]
}

/** Runs the `BeforeAll` or the `AfterAll` hooks, and adds what they did to `messages`. */
export async function runGlobalHooks(
  when: 'BeforeAll' | 'AfterAll',
  messages: Envelope[],
  code: Library = library(),
): Promise<void> {
  await workerFor(when, code, messages)
    .worker[`run${when}Hooks`]()
    .catch((error: Error) => {
      throw new Error(`a hook ${when} failed at ${error.message.split(': ').at(-1)}: ${messageOf(error.cause)}`)
    })
}

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { it } from 'node:test'
import * as cucumber from '@cucumber/cucumber'
import { expect } from 'chai'
import { transpile } from 'typescript'
import { runGlobalHooks, runScenario } from '../../support/campaign/cucumber/execute'
import { runMessages } from '../../support/campaign/cucumber/messages'
import { RealClock } from '../../support/link/real-clock'
import { realNetwork } from '../../support/link/real-network'
import { sampleProfile } from '../../support/reference/samples'
import { countVerdicts } from '../../support/report/result'
import { libraryOf, scenariosIn } from '../helpers/own-steps'

const load = createRequire(__filename)
const SAMPLES = join(dirname(load.resolve('@cucumber/compatibility-kit/package.json')), 'features')
/** docs/cucumber.md says why. */
const DO_NOT_APPLY = /^(retry.*|markdown|multiple-features-reversed|test-run-exception|global-hooks-.*)$/

function defineStepsOf(folder: string, name: string) {
  const file = join(folder, `${name}.ts`)
  if (!existsSync(file)) return
  const source = readFileSync(file, 'utf8').replaceAll('import.meta.dirname', JSON.stringify(folder))
  // The samples may leave parameters out of a step's function, which cucumber-js does not allow.
  const Given = (pattern, body) =>
    cucumber.Given(
      pattern,
      Object.defineProperty(body, 'length', { value: Math.max(body.length, String(pattern).split('{').length - 1) }),
    )
  const fake = { ...cucumber, Given, When: Given, Then: Given, ParameterType: cucumber.defineParameterType }
  const code = transpile(source, { module: 'commonjs', target: 'es2022', esModuleInterop: true } as never)
  new Function('require', 'exports', code)((id) => (id === '@cucumber/fake-cucumber' ? fake : load(id)), {})
}

/** For each test case: its name, and the status, arguments and attachments of each step and of the sample's hooks. */
function digest(messages) {
  const all = (kind) => messages.flatMap((each) => each[kind] ?? [])
  const ours = all('hook').filter(({ name }) => ['Prepare the bench', 'Settle the verdict'].includes(name))
  return all('testCaseStarted').map((started) => {
    const { pickleId, testSteps } = all('testCase').find(({ id }) => id === started.testCaseId)
    const { name, steps } = all('pickle').find(({ id }) => id === pickleId)
    const own = testSteps.filter(({ hookId }) => !ours.some(({ id }) => id === hookId))
    const ofStep = (kind, id) =>
      all(kind).filter((each) => each.testCaseStartedId === started.id && each.testStepId === id)
    return {
      name,
      steps: own.map(({ id, pickleStepId, stepMatchArgumentsLists }) => ({
        text: steps.find((step) => step.id === pickleStepId)?.text,
        values: stepMatchArgumentsLists?.map((list) => list.stepMatchArguments.map(({ group }) => group.value)),
        status: ofStep('testStepFinished', id)[0].testStepResult.status,
        attachments: ofStep('attachment', id)
          .filter(({ body }) => !body.startsWith('not-run\n'))
          .map(({ body, mediaType, fileName }) => ({ body, mediaType, fileName })),
      })),
    }
  })
}

for (const name of readdirSync(SAMPLES).filter((each) => !DO_NOT_APPLY.test(each))) {
  it(`runs the sample "${name}" as Cucumber does, and passes only what passed there`, async () => {
    const folder = join(SAMPLES, name)
    const code = libraryOf(() => defineStepsOf(folder, name))
    const scenarios = readdirSync(folder)
      .filter((file) => file.endsWith('.feature'))
      .flatMap((file) => scenariosIn(join(folder, file)))
      .map((each, index) => ({ ...each, id: `OWN-${index}` }))
    const environment = { clock: new RealClock(), network: realNetwork }
    const profile = { ...sampleProfile('zc'), control: undefined, toleranceMs: Infinity }
    const [before, records, after] = [[], [], []]
    await runGlobalHooks('BeforeAll', before, code)
    for (const each of scenarios)
      records.push(
        (await runScenario(each, { environment, profile, trainIndex: 0, memory: new Map(), library: code })).record,
      )
    await runGlobalHooks('AfterAll', after, code)

    const results = records.map(({ result }) => result)
    const now = new Date().toISOString()
    const run = { scenarios: results, summary: countVerdicts(results), startedAt: now, finishedAt: now }
    const written = [...runMessages(run, records, { scenarios, before, after, code })]
    const expected = readFileSync(join(folder, `${name}.ndjson`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    const wanted = digest(expected)
    expect(digest(written)).to.deep.equal(wanted)
    const countOf = (messages) => messages.filter((each) => each.testRunHookFinished).length
    expect(countOf(written)).to.equal(countOf(expected))
    expect(results.map(({ verdict }) => verdict === 'pass')).to.deep.equal(
      wanted.map(({ steps }) => steps.every(({ status }) => status === 'PASSED')),
    )
  })
}

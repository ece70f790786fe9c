import { readFileSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import { describe, it } from 'node:test'
import { Then, When } from '@cucumber/cucumber'
import { expect } from 'chai'
import { connectControl } from '../../support/bench/control/client'
import { allOperations } from '../../support/bench/control/operations'
import { READ_ALARMS } from '../../support/bench/control/common-operations'
import { READ_OVERLAP } from '../../support/interfaces/vobc-ci/operations/ci'
import { SET_ROUTE } from '../../support/interfaces/gal/operations/wayside'
import { Operator } from '../../support/bench/control/operator/operator'
import { openTerminal } from '../../support/bench/control/operator/terminal'
import { readProfile } from '../../support/bench/profile/profile'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { simulatedLane } from '../../support/campaign/simulation'
import { sleep } from '../../support/link/clock'
import { RealClock } from '../../support/link/real-clock'
import { sampleFile, sampleProfile } from '../../support/reference/samples'
import { freeAddress, startCli, startDevice } from '../helpers/cli'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'
import { libraryOf, scenarioOf } from '../helpers/own-steps'
import { scenario } from '../helpers/scenarios'

const settings = {
  operations: allOperations()
    .map(({ name }) => name)
    .filter((name) => name !== 'reset'),
  timeoutMs: 600_000,
}
const sample = readFileSync(sampleFile('ci'), 'utf8')

function typing(text: string | undefined, timeoutMs = 30_000) {
  const [input, output, facts] = [new PassThrough(), new PassThrough(), [] as string[]]
  if (text !== undefined) input.end(text)
  const operator = new Operator(openTerminal(input, output), new RealClock(), { ...settings, timeoutMs }, (fact) =>
    facts.push(fact),
  )
  return { operator, facts, shown: () => String(output.read()) }
}
const problemOf = (promise) => promise.then(expect.fail, (error) => error.message)

describe('the dialogue', () => {
  it('asks in English and Chinese, takes no "no" for done, and records the answer', async () => {
    const { operator, facts, shown } = typing('no\n\n')
    await operator.call(SET_ROUTE, { signal: 0x1101, state: 'set' })
    expect(shown())
      .to.include('route from signal 0x00001101 (4353) set')
      .and.include('信号机 0x00001101')
      .and.include('无法识别')
    expect(facts.join()).to.match(/^Operator's observation, after [\d.]+ s: Make the route .* → done$/)
  })

  it('reads yes and no, numbers, text and lists', async () => {
    const { operator } = typing('\nmaybe\n否\n２\n通信中断\n0x10\nsecond\n\n')
    expect(await operator.call(READ_OVERLAP, { signal: 1 })).to.deep.equal({ locked: false })
    expect(await operator.call(READ_ALARMS, {})).to.deep.equal({
      alarms: [{ text: '通信中断', peerId: 16 }, { text: 'second' }],
    })
  })

  it('gives up on a skip, a closed input, nonsense and silence', async () => {
    const asked = (...args: [string?, number?]) =>
      problemOf(typing(args[0], args[1]).operator.call(READ_OVERLAP, { signal: 1 }))
    expect(await asked('/skip\n')).to.include('could not')
    expect(await asked('')).to.include('standard input is closed')
    expect(await asked('?\n'.repeat(9))).to.include('not understood')
    expect(await asked(undefined, 10)).to.include('nobody answered')
  })
})

/** A person who takes `delayMs` over each answer, and works the reference CI's routes when `acts`. */
async function laneWithPerson({ delayMs = 45_000, acts = true, sure = 'n', fault = undefined as string | undefined }) {
  const lane = await simulatedLane(sampleProfile('ci'), { fault })
  const { environment, profile } = lane
  const hands = await environment.clock.run(() => connectControl(environment, profile.control))
  let screen = ''
  const terminal = {
    print: (text: string) => void (screen += text),
    async readLine() {
      const [question] = [screen, (screen = '')]
      await sleep(environment.clock, delayMs)
      const [, signal, state] = /route from signal (\w+) \S+ (set|cancelled)/.exec(question) ?? []
      if (signal && acts) await hands.call(SET_ROUTE, { signal: Number(signal), state: state as 'set' })
      return signal ? '' : sure
    },
  }
  return { ...lane, terminal, profile: { ...profile, control: undefined, operator: settings } }
}

describe('a slow person', () => {
  const resultWith = async (person) =>
    (await runScenario(scenario('CI-SIGNAL-002'), await laneWithPerson(person))).record.result

  it('passes a conforming device, with the answers in the result', async () => {
    const { verdict, observations } = await resultWith({})
    expect(verdict).to.equal('pass')
    expect(observations.filter((fact) => fact.startsWith("Operator's observation, after 45.0 s"))).to.have.length(2)
  })

  it('fails a device only by ruling out the delay', async () => {
    expect((await resultWith({ acts: false })).verdict).to.equal('inconclusive')
    expect((await resultWith({ fault: 'aspect-always-permissive', sure: '/skip' })).verdict).to.equal('inconclusive')
    expect((await resultWith({ fault: 'aspect-always-permissive', sure: 'y' })).verdict).to.equal('fail')
  })

  it('neither passes nor fails a time limit that runs from their action', async () => {
    for (const observedMs of [100, 45_000]) {
      const library = libraryOf(() => {
        When('the person acts', function () {
          return this.call(SET_ROUTE, { signal: 0x1101, state: 'set' })
        })
        Then('it is timed', function () {
          this.checkTiming({ what: 'the reaction', latestMs: 500, observedMs })
        })
      })
      const timed = scenarioOf(['When the person acts', 'Then it is timed'], 'CI-SIGNAL-002')
      const { record } = await runScenario(timed, { ...(await laneWithPerson({ sure: 'y' })), library })
      expect(record.result.reason).to.include('a time limit cannot be judged')
    }
  })
})

it('the profile refuses an operation that does not exist', () => {
  const file = scratchFile('ci.yaml', `${sample}operator: { operations: [setRoot] }\n`)
  expect(() => readProfile(file)).to.throw('Did you mean "setRoute"?')
})

it('a person is asked neither to reset the device nor for a map of values', () => {
  const { operator } = readProfile(scratchFile('ci.yaml', `${sample}operator: true\n`))
  expect(operator.operations).to.include('setRoute').and.not.include('reset').and.not.include('readMirroredTrain')
  const file = scratchFile('ci.yaml', `${sample}operator: { operations: [readMirroredTrain] }\n`)
  expect(() => readProfile(file)).to.throw('only an adapter can answer')
})

it('a run ends, inconclusive, when its standard input is closed', async (test) => {
  const address = await freeAddress(test)
  await startDevice(test, '--profile', sampleFile('ci'), '--listen', address)
  const [profile, out] = [
    scratchFile('ci.yaml', `${sample.replace('tolerance: 200ms', 'tolerance: 5s')}operator: true\n`),
    scratchFolder(),
  ]
  const run = startCli([
    'run',
    '--profile',
    profile,
    '--address',
    address,
    '--out',
    out,
    '--no-allure-page',
    '--tags',
    '@id:CI-SIGNAL-002',
  ])
  run.child.stdin.end()
  const { status, stderr } = await run.finished
  expect(status).to.equal(3)
  expect(stderr).to.include('操作员')
  expect(readResults(out).scenarios[0].reason).to.include('standard input is closed')
})

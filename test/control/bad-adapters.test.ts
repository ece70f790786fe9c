import { describe, it } from 'node:test'
import { expect } from 'chai'
import { MAX_LINE_BYTES, readJsonLines } from '../../support/bench/control/json-lines'
import { allOperations } from '../../support/bench/control/operations'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { campaign, tagged, withVerdict } from '../helpers/scenarios'

const line = (value) => `${JSON.stringify(value)}\n`
const CLOSE = Symbol('close')
const operations = allOperations().map(({ name }) => name)

const MISBEHAVIOURS = {
  'says nothing': [() => '', 'no reply within'],
  'hangs up': [() => CLOSE, 'closed the connection'],
  'sends no JSON': [() => 'OK\n', 'not JSON'],
  'never ends its line': [({ id }) => JSON.stringify({ id, result: {} }), 'no reply within'],
  'sends an endless line': [() => 'x'.repeat(MAX_LINE_BYTES + 1), 'more than'],
  'sends the request back': [(request) => line(request), 'neither "result" nor "error"'],
  'answers another request': [({ id }) => line({ id: id + 7, result: {} }), 'answers no request'],
  'sends null': [() => line(null), 'answers no request'],
  'sends a result of the wrong type': [({ id }) => line({ id, result: 'done' }), 'malformed result'],
  refuses: [({ id }) => line({ id, error: 'relay \u001b[2J stuck' }), 'refused'],
} as Record<string, [(request) => string | symbol, string]>

/** A conforming device without bench control of its own, beside an adapter that answers like this. */
async function runWith(sample: string, tags: string, answer) {
  const environment = simulatedEnvironment()
  const profile = sampleProfile(sample)
  await startReference(environment, { ...profile, control: undefined })
  await environment.network.listen(profile.control.address, (stream) =>
    readJsonLines(stream, {
      onClose() {},
      onMalformed: expect.fail,
      onValue(request) {
        const reply = answer(request)
        if (reply === CLOSE) stream.close()
        else if (reply) stream.write(Buffer.from(reply))
      },
    }),
  )
  const scenarios = tagged(tags).filter((each) => each.sample === sample && each.needs.length > 0)
  const results = await campaign(environment, profile, scenarios, 1)
  expect(results).not.to.have.length(0)
  return results
}

function expectInconclusive(results, cause: string) {
  expect(withVerdict(results, 'inconclusive')).to.have.length(results.length)
  for (const { reason } of results) expect(reason).to.include('bench control').and.include(cause)
}

const greeting = ({ id }, result = {}) =>
  line({ id, result: { version: 1, operations: operations.filter((name) => name !== 'reset'), ...result } })

for (const [name, [answer, cause]] of Object.entries(MISBEHAVIOURS)) {
  describe(`an adapter that ${name}`, () => {
    it('from the start leaves every scenario inconclusive', async () => {
      expectInconclusive(await runWith('ci', '@suite:CI', answer), cause)
    })

    it('after its greeting leaves inconclusive what needs it', async () => {
      const afterGreeting = (request) => (request.op === 'hello' ? greeting(request) : answer(request))
      expectInconclusive(await runWith('ci', '@suite:CI', afterGreeting), cause)
    })
  })
}

it('a silent adapter fails no scenario of the ZC either', async () => {
  const results = await runWith('zc', '@suite:ZC', (request) => (request.op === 'hello' ? greeting(request) : ''))
  expect(withVerdict(results, 'pass', 'fail', 'warning')).to.deep.equal([])
})

it('an observation of the wrong type is not taken for true or false', async () => {
  const answer = (request) =>
    request.op === 'hello' ? greeting(request) : line({ id: request.id, result: { locked: 'no' } })
  expectInconclusive(await runWith('ci', '@id:CI-OVERLAP-001', answer), 'malformed result')
})

it('another version of the protocol is named', async () => {
  expectInconclusive(
    await runWith('ci', '@id:CI-SIGNAL-002', (request) => greeting(request, { version: 2 })),
    'version 2',
  )
})

it('a misspelt operation is an error, and one that the suite does not know is ignored', async () => {
  const offering = (name: string) =>
    runWith('ci', '@id:CI-SIGNAL-002', (request) => greeting(request, { operations: [name] }))
  expectInconclusive(await offering('set_route'), 'Did you mean "setRoute"?')
  expect(withVerdict(await offering('brewCoffee'), 'not-run')).to.have.length(1)
})

import { before, describe, it } from 'node:test'
import { expect } from 'chai'
import { compareWithBaseline, readBaseline, updatedBaseline } from '../../support/report/baseline'
import { scratchFile } from '../helpers/files'
import { simulated } from '../helpers/scenarios'

const [ID, OTHER] = ['ZC-MA-002', 'ZC-REG-001']
const run = (...scenarios) => ({ scenarios, leftOut: [{ id: ID }, { id: OTHER }], interrupted: false })
const read = (text: string) => readBaseline(scratchFile('baseline.yaml', text), [ID, OTHER, 'ZC-MA-003'])
const written = (results, earlier = { failures: [] }) =>
  read(updatedBaseline(results, earlier, [ID, OTHER, 'ZC-MA-003']))

describe('a baseline', () => {
  let failing, passing, other, baseline
  before(async () => {
    failing = await simulated(ID, { fault: 'illegal-destination' })
    ;[passing, other] = [await simulated(ID), await simulated(OTHER)]
    baseline = written(run(failing, other))
  })
  const compare = (...results) => compareWithBaseline(run(...results), baseline)
  const seeing = (observed: string) => ({ ...failing, findings: [{ ...failing.findings[0], observed }] })

  it('keeps a known failure green', () => {
    expect(compare(failing, other)).to.deep.equal({ known: 1, changes: [], status: 0 })
  })

  it('ignores entries outside the selection', () => expect(compare(other).status).to.equal(0))

  for (const [change, results] of Object.entries({
    'new failure': () => [failing, { ...failing, id: OTHER }],
    'changed reason': () => [seeing('something else')],
    'now passes': () => [passing],
    'no longer run': () => [failing, { ...other, verdict: 'not-run' }],
    'stale entry': () => [{ ...passing, verdict: 'not-applicable' }, other],
  })) {
    it(`turns red: ${change}`, () => {
      const { changes, status } = compare(...results())
      expect(status).to.equal(1)
      expect(changes.join('\n')).to.match(new RegExp(`^${change} +ZC-[^\n]*$`))
    })
  }

  it('takes other times and sequence numbers for the same reason, but not another code', () => {
    const known = written(run(seeing('0x55 after 5840 ms, number 0x0001E240')))
    const statusOf = (observed: string) => compareWithBaseline(run(seeing(observed)), known).status
    expect(statusOf('0x55 after 5912 ms, number 0x0001FFFF')).to.equal(0)
    expect(statusOf('0xAA after 5840 ms, number 0x0001E240')).to.equal(1)
  })

  it('notices a miss of another size or sign', () => {
    const expected = 'the brake: no sooner than 2000 ms and no later than 4000 ms (uncertainty 200 ms)'
    const taking = (timeMs: number) => ({
      ...failing,
      findings: [{ ...failing.findings[0], expected, observed: `${timeMs} ms` }],
    })
    const statusOf = (knownMs: number, timeMs: number) =>
      compareWithBaseline(run(taking(timeMs)), written(run(taking(knownMs)))).status
    expect([statusOf(4300, 4600), statusOf(14_000, 19_000)]).to.deep.equal([0, 0])
    expect([statusOf(4100, 14_000), statusOf(14_000, 4300), statusOf(4400, 1600)]).to.deep.equal([1, 1, 1])
  })

  it('notices a pass whose link the profile has dropped', () => {
    const { changes } = compareWithBaseline({ ...run(failing), leftOut: [] }, baseline)
    expect(changes).to.match(/^no longer run +ZC-REG-001/)
  })

  it('takes known warnings when strict, but never a scenario that is not run', () => {
    const strict = (...results) => ({ ...run(...results), strict: true })
    const warned = { ...failing, verdict: 'warning', findings: [{ ...failing.findings[0], verdict: 'warning' }] }
    const known = written(strict(warned))
    expect(compareWithBaseline(strict(warned), written(run(warned))).status).to.equal(1)
    expect(compareWithBaseline(strict(warned), known).status).to.equal(0)
    expect(compareWithBaseline(strict(warned, { ...other, verdict: 'not-run' }), known).status).to.equal(3)
  })

  it("knows a failure by its clause where the entry has the first release's words", async () => {
    const result = await simulated('ZC-MA-005', { fault: 'start-too-far-back' })
    const statusWith = (clause: string) => {
      const finding = `${clause}: expected an MA start N..N cm behind the minimum safe rear; observed N cm behind it`
      return compareWithBaseline(run(result), {
        failures: [{ id: result.id, verdict: 'fail', reason: 'x', findings: [finding] }],
      }).status
    }
    expect([statusWith('04011.2:5.4.2.1.table4.note-b.1'), statusWith('04011.2:5.1.4.a')]).to.deep.equal([0, 1])
  })

  it('covers a precondition that a known defect spoils', async () => {
    const blocked = await simulated('ZC-MA-003', { fault: 'rejects-train-speed-0' })
    expect(blocked.verdict).to.equal('inconclusive')
    expect(compare(blocked, other).status).to.equal(3)
    expect(compareWithBaseline(run(blocked, other), written(run(blocked))).status).to.equal(0)
  })

  it('never covers a crash, an interruption or an empty run', () => {
    const crash = { verdict: 'inconclusive', source: 'bench', observed: 'the device exited with code 1' }
    const crashed = { ...failing, verdict: 'inconclusive', findings: [crash] }
    expect(written(run(crashed)).failures).to.deep.equal([])
    const byHand = read(`format: 1\nfailures: [{ id: ${ID}, verdict: inconclusive, reason: flaky }]`)
    expect(compareWithBaseline(run(crashed, other), byHand).status).to.equal(3)
    expect(compare({ ...failing, findings: [...failing.findings, crash] }, other).status).to.equal(3)
    expect(compareWithBaseline({ ...run(failing), interrupted: true }, baseline).status).to.equal(3)
    expect(compare().status).to.equal(3)
  })

  it('keeps written reasons and unjudged entries when it is rewritten, and drops what passes', () => {
    const earlier = read(`format: 1\nfailures: [{ id: ${ID}, reason: 工单 481 }, { id: ${OTHER}, reason: later }]`)
    expect(written(run(failing), earlier).failures.map(({ reason }) => reason)).to.deep.equal(['工单 481', 'later'])
    expect(written(run(passing, other), earlier)).to.deep.equal({ failures: [], passes: [ID, OTHER] })
  })

  for (const [entries, cause] of [
    ['- { id: ZC-MA-0002, reason: x }', /:3: failures\[0\].id: stale entry.*Did you mean "ZC-MA-002"/],
    [`- { id: ${ID} }`, /:3: failures\[0\].reason: missing/],
    [`- { id: ${ID}, reason: x }\n- { id: ${ID}, reason: y }`, /:4: .*listed twice/],
  ] as const) {
    it(`is refused: ${cause.source}`, () => expect(() => read(`format: 1\nfailures:\n${entries}`)).to.throw(cause))
  }
})

import { describe, it } from 'node:test'
import { expect } from 'chai'
import { alreadyRunning } from '../../support/bench/device-source'
import { runCampaign } from '../../support/campaign/campaign'
import { sampleProfile } from '../../support/reference/samples'
import { deviceWith } from '../helpers/doctor'
import { scenario, simulated, tagged } from '../helpers/scenarios'

const profile = { ...sampleProfile('zc'), control: undefined }

async function run(environment, scenarios) {
  const [results, notices] = [[], []]
  const source = alreadyRunning(profile)
  await environment.clock.run(() =>
    runCampaign(
      scenarios.map((each) => ({ scenario: each, source })),
      {
        environment,
        parallel: 8,
        onOutcome: ({ record }) => results.push(record.result),
        onNotice: (text) => notices.push(text),
      },
    ),
  )
  return { results, notices }
}

const heldUpAt = ({ clock }, momentsMs: number[]) =>
  (clock.worstLatenessMs = (sinceMs) => (momentsMs.some((atMs) => atMs >= sinceMs && atMs <= clock.nowMs()) ? 500 : 0))

describe('a busy host', () => {
  it('costs lanes and repeats, but no verdict', async () => {
    const environment = await deviceWith(profile)
    heldUpAt(environment, [1500, 8000])
    const { results, notices } = await run(environment, tagged('@id:ZC-FRAME-012'))
    expect(results.map(({ verdict }) => verdict)).to.deep.equal(Array(13).fill('pass'))
    expect(notices.map((text) => /\d lanes/.exec(text)?.[0])).to.deep.equal(['4 lanes', '2 lanes'])
    expect(results.flatMap(({ observations }) => observations).join()).to.include('the tester was held up for 500 ms')
  })

  it('fails a device only for what is seen twice', async () => {
    const environment = await deviceWith(profile, {}, { fault: 'times-out-late' })
    heldUpAt(environment, [5000])
    const [result] = (await run(environment, [scenario('ZC-TIME-002')])).results
    expect(result.verdict).to.equal('fail')
    expect(result.observations.join()).to.include('may have held the device up')
  })

  it('neither fails nor passes a device that stalled unseen', async () => {
    const stalled = () => environment.clock.nowMs() > 12_000 && environment.clock.nowMs() < 15_000
    const environment = await deviceWith(profile, { sends: (bytes) => (stalled() ? undefined : bytes) })
    heldUpAt(environment, [3000])
    const [result] = (await run(environment, [scenario('ZC-SEQ-004')])).results
    expect(result.verdict).to.equal('inconclusive')
    expect(result.reason).to.include('on a busy host')
  })
})

it('says how long it watched for what did not come', async () => {
  const { reason } = await simulated('ZC-SAFE-004', { variant: 'rssp-2', fault: 'never-releases' })
  expect(reason).to.match(/open after the \d+ ms that the suite watched/)
})

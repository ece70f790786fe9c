import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { shrink } from '../../support/campaign/explore/shrink'
import { readScenarios } from '../../support/campaign/scenarios'
import { builtInCatalogue } from '../../support/report/catalogue'
import { cli, startCli } from '../helpers/cli'
import { readResults, scratchFolder } from '../helpers/files'
import { resultOf, written } from '../helpers/verdicts'

const CI = ['explore', '--profile', 'profiles/ci.yaml', '--simulated', '--no-allure-page']
const FAULT = 'open-door-holds-link'

describe('explore', () => {
  it('makes one short feature of a fault, which fails with it and passes without', async () => {
    const out = scratchFolder()
    const { status } = await cli(...CI, '--fault', FAULT, '--seed', '1', '--for', '10min', '--out', out)
    expect(status).to.equal(1)
    const [found, ...others] = readScenarios([join(out, 'found')], builtInCatalogue())
    expect(others).to.deep.equal([])
    expect(found.steps.length).to.be.at.most(12)
    expect((await resultOf(found, { fault: FAULT })).verdict).to.equal('fail')
    expect((await resultOf(found)).verdict).to.equal('pass')
    expect(readdirSync(join(out, 'captures'))).to.deep.equal(['FOUND-CI-001.pcapng'])
    expect(readFileSync(join(out, 'junit.xml'), 'utf8')).to.match(/FOUND-CI-001[^]*<failure/)
  })

  it('finds nothing in a sound device, and makes the same moves for the same seed only', async () => {
    const moves = []
    for (const seed of ['7', '7', '8']) {
      const out = scratchFolder()
      const { status } = await cli(...CI, '--seed', seed, '--for', '90s', '--out', out)
      expect([status, existsSync(join(out, 'found')), readResults(out).simulated]).to.deep.equal([0, false, true])
      const { attachments } = JSON.parse(readFileSync(join(out, 'scenarios', 'CI-WALK-001.json'), 'utf8'))
      moves.push(attachments.find(({ name }) => name.includes('walk')).content)
    }
    expect(moves[0]).to.equal(moves[1]).and.to.include('# 10, at ')
    expect(moves[0]).not.to.equal(moves[2])
  })

  it('keeps its findings at Ctrl-C', async () => {
    const out = scratchFolder()
    const { child, printed, finished } = startCli([
      ...CI,
      '--fault',
      FAULT,
      '--seed',
      '1',
      '--for',
      '900h',
      '--out',
      out,
    ])
    await printed('FOUND-CI-001')
    child.kill('SIGINT')
    expect((await finished).status).to.equal(1)
    const { interrupted, summary } = readResults(out)
    expect([interrupted, summary.fail]).to.deep.equal([true, 1])
  })

  it('refuses a time without a unit, and a fault for a real device', async () => {
    expect(await cli(...CI, '--for', '10')).to.include({ status: 2 })
    const { status, stderr } = await cli('explore', '--profile', 'profiles/ci.yaml', '--fault', FAULT)
    expect([status, stderr]).to.deep.equal([2, 'error: --fault is for a reference device: add --simulated\n'])
  })
})

describe('shrinking', () => {
  it('keeps just the moves that are needed, in their order', async () => {
    const needed = [3, 17, 38, 39]
    const replay = async (moves: number[]) => (needed.every((move) => moves.includes(move)) ? moves : undefined)
    expect(await shrink([...Array(40).keys()], replay, () => false)).to.deep.equal(needed)
  })
})

describe('a walk', () => {
  it('that only ever tries to get its link back does not pass', async () => {
    const walk = written(
      '@role:ci @req:04011.2:7.3.3.2.when',
      'Given these always hold',
      '| a link ends once no valid packet has come for the timeout |',
      'When the tester walks through 20 moves',
      'Then the invariants hold',
    )
    const { verdict, reason } = await resultOf(walk, { fault: 'no-heartbeat' })
    expect([verdict, reason]).to.deep.equal(['inconclusive', 'the walk is stuck, at the move "the train calls"'])
  })
})

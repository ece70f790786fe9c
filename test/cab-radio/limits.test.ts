import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { outlineLimits } from '../../support/interfaces/cab-radio/tester/quality/criteria'
import { reworded } from '../helpers/reworded'

const FEATURE = 'features/cab-radio/cab-radio/data-quality.feature'

describe("the limits in a trial scenario's table", () => {
  it('decide its verdict', async () => {
    expect(await reworded(FEATURE, 'RADIO-DATA-001.01', '| 0.5 s |', '| 0 s |')).to.match(/^fail: .*under 0 ms/)
  })

  it('have to be known and complete before anything runs', async () => {
    expect(await reworded(FEATURE, 'RADIO-DATA-001.01', 'mean, under', 'mean, undre')).to.match(
      /^refused: .*mean, under/,
    )
    expect(await reworded(FEATURE, 'RADIO-DATA-001.01', /^.*mean, under.*\n/m, '')).to.match(/^refused: .*needs a row/)
  })

  it('are those of the probe command', () => {
    const text = readFileSync(FEATURE, 'utf8').replace(/ +/g, ' ')
    const { packets, ofASize, lossPercent, kbps, loadMs, successPercent, messages } = outlineLimits()
    const delays = ([128, 1024] as const).map((size) => {
      const { meanMs, p95Ms } = outlineLimits(size)
      return `${size} | ${meanMs / 1000} s | ${p95Ms / 1000} s`
    })
    const cells = [
      packets,
      ofASize,
      `${lossPercent} %`,
      kbps,
      `${loadMs / 60_000} min`,
      `${successPercent} %`,
      messages,
    ]
    for (const cell of [...delays, ...cells]) expect(text).to.include(`| ${cell} |`)
  })
})

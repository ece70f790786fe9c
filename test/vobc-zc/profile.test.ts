import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { expect } from 'chai'
import { readProfile } from '../../support/bench/profile/profile'
import { sampleFile } from '../../support/reference/samples'
import { scratchFile } from '../helpers/files'

const sampleWith = (from: string, to: string) =>
  scratchFile('vobc.yaml', readFileSync(sampleFile('vobc'), 'utf8').replace(from, to))

it('refuses a next ZC with the address or the id of the first', () => {
  expect(() => readProfile(sampleWith('127.0.0.1:47012', '127.0.0.1:47011'))).to.throw(/nextZc\.address.*first ZC/)
  expect(() => readProfile(sampleWith('waysideId: 0x00010002', 'waysideId: 0x00010001'))).to.throw(/nextZc\.waysideId/)
})

it('refuses a destination code that Table 19 cannot hold, and a positioning run without a unit', () => {
  expect(() => readProfile(sampleWith('code: Z9', 'code: DEPOT'))).to.throw(/destinations.*code.*one to four ASCII/)
  expect(() => readProfile(sampleWith('# positioningRun: 40m', 'positioningRun: 40'))).to.throw(/positioningRun/)
})

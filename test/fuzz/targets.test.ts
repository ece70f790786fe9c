import { it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { readProfile } from '../../support/bench/profile/profile'
import { findDissector } from '../../support/wire/dissectors'
import { bytesOf, scratchFile } from '../helpers/files'
import { TARGETS } from './targets'

for (const [name, property] of Object.entries(TARGETS)) {
  it(`${name}: withstands damaged and random input`, () => fc.assert(property, { seed: 4011, numRuns: 40 }))
}

it('refuses a YAML alias that contains itself', () => {
  const file = scratchFile('profile.yaml', 'role: zc\nformat: &a [*a]\n')
  expect(() => readProfile(file)).to.throw(`${file}:2: the alias *a stands inside what it refers to`)
})

it('blames the length of an ALE packet that has no body', () => {
  const { findings } = findDissector('rssp-2')!.dissect(bytesOf('0008 01 10 0025 01 03 8d0d'))
  expect(findings.map(({ code, offset }) => [code, offset])).to.deep.equal([['wrong-pdu', 0]])
})

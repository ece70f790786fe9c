import { it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { decodeFields, encodeFields } from '../../support/wire/codec'
import { dissectors } from '../../support/wire/dissectors'
import { largestValue } from '../../support/wire/fields'
import { VOBC_ZC } from '../../support/wire/vobc-zc/interface'

const SEEDED = { seed: 4011, numRuns: 200 }

function valuesFor(fields) {
  const valueFor = (field) => {
    if (field.kind === 'list') return fc.array(valuesFor(field.item), { maxLength: 4 })
    if (field.kind === 'number') return fc.integer({ min: 0, max: largestValue(field) })
    const size = field.sizeBytes === 'rest' ? {} : { minLength: field.sizeBytes, maxLength: field.sizeBytes }
    return fc.uint8Array(size).map((bytes) => Buffer.from(bytes))
  }
  return fc.record(Object.fromEntries(fields.map((field) => [field.key, valueFor(field)])))
}

for (const { name, fields } of VOBC_ZC.messages) {
  it(`gives back any ${name.en}, legal or not`, () => {
    fc.assert(
      fc.property(valuesFor(fields), (values) => {
        const bytes = encodeFields(fields, values)
        const reading = { bytes, offset: 0, end: bytes.length, group: '', requirement: '', findings: [] }
        expect(decodeFields(fields, reading)).to.deep.equal(values)
      }),
      SEEDED,
    )
  })
}

for (const dissector of dissectors()) {
  it(`${dissector.name}: random bytes give findings, never an exception`, () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), (bytes) => {
        expect(dissector.dissect(Buffer.from(bytes)).findings.length).to.be.above(0)
      }),
      SEEDED,
    )
  })
}

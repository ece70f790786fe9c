import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { readProfile } from '../../support/bench/profile/profile'
import { listEvidence, readDocuments } from '../../support/campaign/evidence'
import { sampleFile } from '../../support/reference/samples'
import { builtInCatalogue } from '../../support/report/catalogue'
import { conformanceMatrix } from '../../support/report/conformance/matrix'
import { scratchFile } from '../helpers/files'

const sample = readFileSync(sampleFile('zc'), 'utf8')
const firstEntryLine = sample.split('\n').length + 1

function evidenceWith(...entries: string[]) {
  const file = scratchFile('zc.yaml', `${sample}evidence:\n${entries.map((entry) => `  ${entry}\n`).join('')}`)
  writeFileSync(join(dirname(file), '证书 1.pdf'), 'abc')
  writeFileSync(join(dirname(file), 'empty.pdf'), '')
  return listEvidence(readProfile(file), builtInCatalogue(), readDocuments(file, builtInCatalogue()))
}

describe('evidence', () => {
  it('lists what binds the device as supplied or missing', () => {
    const list = evidenceWith('04018.1:7.1.1: { file: 证书 1.pdf }', '"04018.1:10.1.3": { reference: Report 17 }')
    expect(JSON.parse(JSON.stringify(list.filter(({ status }) => status !== 'missing')))).to.deep.equal([
      {
        requirement: '04018.1:7.1.1',
        status: 'supplied',
        // The digest of "abc" in FIPS 180.
        document: { name: '证书 1.pdf', sha256: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad' },
      },
      { requirement: '04018.1:10.1.3', status: 'supplied', document: { name: 'Report 17', reference: 'Report 17' } },
    ])
    expect(list).to.deep.include({ requirement: '04018.1:7.2.2', status: 'missing' })
    expect(list.map(({ requirement }) => requirement)).not.to.include('04018.1:7.2.1')
  })

  it('keeps a document for a tested requirement, which it does not pass', () => {
    const evidence = evidenceWith('04018.1:8.4.3: { reference: R }')
    expect(evidence.find(({ requirement }) => requirement === '04018.1:8.4.3').status).to.equal('supplied')
    const run = {
      scenarios: [],
      leftOut: [],
      devices: [{ role: 'zc', interfaces: ['vobc-zc'], edition: 2024, evidence }],
    }
    const row = conformanceMatrix(run, builtInCatalogue()).find(({ requirement }) => requirement.id === '04018.1:8.4.3')
    expect(row.standing).to.equal('not-run')
  })

  for (const [entry, cause] of [
    ['04018.1:7.1.9: { reference: R }', 'unknown requirement'],
    ['04018.1:7.2.1: { reference: R }', 'does not bind'],
    ['04018.1:7.1.1: { file: gone.pdf }', 'gone.pdf: no such file'],
    ['04018.1:7.1.1: { file: empty.pdf }', 'the file is empty'],
    ['04018.1:7.1.1: { file: . }', 'not a file'],
    ['04018.1:7.1.1: { reference: " " }', 'give a "file" or a "reference"'],
    ['04018.1:7.1.1: sil4.pdf', 'expected keys such as "file:"'],
  ]) {
    it(`refuses ${entry}, with its line`, () => {
      expect(() => evidenceWith(entry)).to.throw(new RegExp(`zc.yaml:${firstEntryLine}: .*${cause}`))
    })
  }
})

describe('the data for the wayside ATP', () => {
  for (const [from, to, cause] of [
    ['section: 0x0104, offset: 140m', 'section: 0x0102, offset: 20m', 'not wholly ahead of the first train'],
    ['id: 0x00020901', 'id: 0x00020102', "the first train's id"],
    ['direction: down', 'direction: up', "the first train's direction"],
    ['track: spur', 'track: spurr', 'no track "spurr"'],
    ['section: 0x0902, offset: 185m', 'section: 0x0901, offset: 185m', 'not ahead of "start"'],
    ['spacing: 200m', 'spacing: 100m', 'would overlap'],
    ['spacing: 200m', 'spacing: 300m', 'beyond the end of the track'],
    ['0x00031002', '0x00031001', 'used twice'],
  ]) {
    it(`is refused with ${to}`, () => {
      const file = scratchFile('zc.yaml', sample.replace(from, to))
      expect(() => readProfile(file)).to.throw(new RegExp(`zc.yaml:\\d+: waysideAtp.*${cause}`))
    })
  }
})

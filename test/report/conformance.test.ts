import { allureResults } from '../helpers/allure'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { expect } from 'chai'
import { XMLValidator } from 'fast-xml-parser'
import { builtInCatalogue } from '../../support/report/catalogue'
import { conformanceMatrix } from '../../support/report/conformance/matrix'
import { MIXED, sampleReport } from '../helpers/sample-report'

describe('the conformance report', () => {
  let path: string
  let standing: (clause: string) => string
  const read = (name: string) => readFileSync(join(path, name), 'utf8')

  before(async () => {
    const report = await sampleReport(MIXED)
    const rows = conformanceMatrix(report.run, builtInCatalogue())
    path = report.path
    standing = (clause) => rows.find(({ requirement }) => requirement.id === `04011.2:${clause}`)?.standing
  })

  it('passes a requirement only when all its scenarios ran', () => {
    expect(standing('5.4.2.1.cyclic')).to.equal('pass')
    expect(standing('5.1.4.a')).to.equal('not-run')
  })

  it('lays a failure at the requirement that was broken, and proves nothing else with that scenario', () => {
    expect(standing('5.1.3.2.table1')).to.equal('fail')
    expect(standing('5.4.2.1.table4.signal')).to.equal('inconclusive')
  })

  it('never passes what needs a document, and leaves out what binds another role', () => {
    expect(standing('5.1.3.3.b.7')).to.equal('missing')
    expect(standing('5.4.2.1.table4.note-h.2')).to.equal('not-applicable')
    expect(standing('5.1.3.3.b.8')).to.equal(undefined)
  })

  it('has the true sum of each capture, and the profile without secrets', () => {
    const sum = createHash('sha256')
      .update(readFileSync(join(path, 'captures/ZC-SEQ-001.pcapng')))
      .digest('hex')
    expect(read('report.html')).to.include(`${sum}  captures/ZC-SEQ-001.pcapng`).and.include('timeout: 6000ms')
    expect(read('report.html') + read('results.json')).not.to.include('hunter2')
  })

  it('keeps markup and formulas as text in HTML, SVG, XML and CSV', () => {
    const pictures = readdirSync(join(path, 'allure-results')).filter((name) => /\.(svg|xml)$/.test(name))
    expect(pictures.length).to.be.above(7)
    for (const name of [...pictures.map((each) => `allure-results/${each}`), 'junit.xml']) {
      expect(XMLValidator.validate(read(name)), name).to.equal(true)
      expect(read(name), name).not.to.include('<img')
    }
    expect(read('report.html')).not.to.include('<img src="http')
    expect(read('matrix.csv'))
      .to.match(/^\uFEFF角色 Role,/)
      .and.include(`,"'=1+1 <img`)
      .and.not.match(/,"?=/)
  })

  it('folds repeated cycles, marks the deciding frame and names its bytes in both languages', () => {
    expect(JSON.stringify(allureResults(path))).to.include('Sequence diagram')
    expect(read('report.html'))
      .to.match(/position report ×\d\d/)
      .and.match(/◀ #\d+/)
    expect(read('report.html')).to.include('destination attribute 运行目的地属性 = 0x00').and.include('observed 实测')
  })
})

import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { readMeasurements } from '../../support/interfaces/cab-radio/measurements'
import { readProfile } from '../../support/bench/profile/profile'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleFile } from '../../support/reference/samples'
import { scratchFile } from '../helpers/files'
import { campaign, tagged } from '../helpers/scenarios'

const read = (content) => readMeasurements(scratchFile('times.csv', content))
const EXPECTED = {
  registration: { timesMs: [28_000, 12_500], failures: 0 },
  'floor-request': { timesMs: [150], failures: 1 },
}
const FROM_EXCEL =
  '测试记录,,,\r\n,,,\r\n序号,项目,时延（ms）,结果\r\n1,网络注册,"28,000",成功\r\n\r\n2,网络注册,12500,成功\r\n,,,\r\n3,话权申请,１５０,成功\r\n4,话权申请,,失败\r\n'

/** Node reads GBK but does not write it, so each character is looked up among all the pairs of bytes. */
function inGbk(text: string) {
  const pairs = Array.from({ length: 94 * 87 }, (_, index) =>
    Buffer.from([0xa1 + Math.floor(index / 94), 0xa1 + (index % 94)]),
  )
  const decoder = new TextDecoder('gbk')
  const bytesOf = new Map(pairs.map((pair) => [decoder.decode(pair), pair]))
  return Buffer.concat([...text].map((character) => bytesOf.get(character) ?? Buffer.from(character)))
}

describe('the CSV of measured times', () => {
  it('reads the same however it is saved', () => {
    for (const content of [
      'procedure,time (ms)\nregistration,28000\nregistration,12500\nfloor-request,150\nfloor-request,failed\n',
      'Procedure;Time (s);Result\nRegistration;28;ok\nregistration;12,5;\nFloor request;150 ms;OK\nfloor_request;;Failed\n',
      `\uFEFF${FROM_EXCEL}`,
      inGbk(FROM_EXCEL),
      Buffer.from(`\uFEFF${FROM_EXCEL.replace('"28,000"', '28000').replaceAll(',', '\t')}`, 'utf16le'),
    ]) {
      expect(read(content)).to.deep.equal(EXPECTED)
    }
  })

  it('names every row that it cannot read', () => {
    const rows = [
      'procedure,time (ms),result',
      '',
      'registraton,1',
      'registration,约3',
      'registration,',
      'registration,1,234',
      'registration,-5',
      ',400',
      'registration,9',
    ]
    const named = () => read(rows.join('\n'))
    expect(named).to.throw(
      /:3: unknown procedure "registraton". Did you mean "registration"\?\n.*:4: the time is "约3".*\n.*:5: .*\n.*:6: the result is "234".*\n.*:7: .*\n.*:8: [^\n]*$/,
    )
    expect(() => read('procedure,time\nregistration,28')).to.throw(':2: the time "28" has no unit')
    expect(() => read('procedure,time (s),outcome\nregistration,28,failed')).to.throw(':2: "failed"')
    expect(() => read('procedure,time (s)\nregistration,"28\nregistration,50\n')).to.throw('Quote Not Closed')
    expect(() => read('registration,28')).to.throw('no header row')
    expect(() => read('procedure,time (s)\n')).to.throw('no measurement')
  })

  /** With no radio anywhere. */
  async function judge(id: string, ...groups: [string, number][]) {
    const file = scratchFile(
      'p.yaml',
      readFileSync(sampleFile('cab-radio'), 'utf8').replace('# measurements', 'measurements'),
    )
    const rows = groups.map(([row, count]) => `${row}\n`.repeat(count))
    writeFileSync(join(dirname(file), 'times.csv'), `procedure,time (ms)\n${rows.join('')}`)
    return (await campaign(simulatedEnvironment(), readProfile(file), tagged(`@id:RADIO-TIME-${id}`)))[0].verdict
  }

  it('judges each percentile on both sides of its limit', async () => {
    const registration = (...counts) =>
      judge(
        '001.01',
        ...['30000', '35000', '40000', '40001', 'failed'].map((time, index) => [
          `registration,${time}`,
          counts[index] ?? 0,
        ]),
      )
    expect(await registration(95, 4, 1)).to.equal('pass')
    for (const counts of [
      [94, 5, 1],
      [95, 3, 2],
      [95, 4, 0, 1],
      [99, 0, 0, 0, 1],
      [1, 0, 0, 1],
    ])
      expect(await registration(...counts)).to.equal('fail')
    expect(await registration(99)).to.equal('inconclusive')
    expect(await judge('001.04', ['call-to-radio,499', 99], ['call-to-radio,500', 1])).to.equal('pass')
    expect(await judge('001.04', ['call-to-radio,499', 98], ['call-to-radio,500', 2])).to.equal('fail')
    expect(await judge('001.07', ['call-to-radio,500', 100])).to.equal('pass')
    expect(await judge('001.04', ['registration,1', 100])).to.equal('not-run')
  })

  it('fails at 1 failed call in 100', async () => {
    const kinds = ['call-to-radio', 'call-to-dispatcher', 'group-call-from-radio', 'group-call-from-dispatcher']
    const calls = (failures) =>
      judge('002', ...kinds.map((kind) => [`${kind},100`, 99]), ['call-to-radio,failed', failures])
    expect([await calls(3), await calls(4)]).to.deep.equal(['pass', 'fail'])
  })
})

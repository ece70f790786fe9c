import { readFileSync } from 'node:fs'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import { readProfile } from '../../support/bench/profile/profile'
import { Track } from '../../support/line/track'
import { sampleFile, sampleProfile } from '../../support/reference/samples'
import { scratchFile } from '../helpers/files'

const sample = readFileSync(sampleFile('zc'), 'utf8')
const lineOf = (text: string) => sample.slice(0, sample.indexOf(text)).split('\n').length

describe('a profile', () => {
  const mistakes = [
    ['timeout: 6s', 'timout: 6s', 'links.vobc-zc.timout: unknown key. Did you mean "timeout"?'],
    ['stopGuarantee: true', 'stopGuarante: false', 'zc.stopGuarante: unknown key. Did you mean "stopGuarantee"?'],
    ['timeout: 6s', 'timeout: 6', 'links.vobc-zc.timeout: expected a time with its unit'],
    ['role: zc', 'role: zk', 'role: expected zc or vobc or ats or ci or cab-radio, found "zk". Did you mean "zc"?'],
    ['timeout: 6s', 'timeout：6s', 'a full-width colon'],
    ['timeout: 6s', 'timeout:6s', 'a colon needs a space after it'],
    ['    timeout: 6s', '\ttimeout: 6s', 'a tab'],
    ['    timeout: 6s', '\u3000\u3000timeout: 6s', 'a full-width or no-break space'],
    ['[shared, separate]', '[shared，separate]', 'a full-width comma'],
    ['waysideId: 0x00010001', 'waysideId: 1E3', 'links.vobc-zc.waysideId: expected a whole number'],
    ['[shared, separate]', `${'['.repeat(100_000)}`, 'nested more than 32 deep'],
    ['format: 1', 'format: 2', 'format: expected 1'],
    ['track: main', 'track: mian', 'trains[0].track: the line has no track "mian". Did you mean "main"?'],
    ['offset: 550m', 'offset: 50m', 'trains[0].places.start: a train with its front here reaches beyond'],
    ['id: 0x1101, section: 0x0101', 'id: 0x1101, section: 9', 'line.tracks[0].signals[0]: track "main" has no section'],
  ]
  for (const [right, wrong, cause] of mistakes) {
    it(`names file, line and cause for "${wrong.slice(0, 40)}"`, () => {
      const file = scratchFile('zc.yaml', sample.replace(right, wrong))
      expect(() => readProfile(file)).to.throw(`${file}:${lineOf(right)}: ${cause}`)
    })
  }

  it('takes Chinese text, with its punctuation, in GBK', () => {
    const [before, after] = sample.replace(/[^\0-\x7f]/g, '').split('Reference ZC')
    const name = Buffer.from('c7f8d3f2a3bad2bba3acb6fe', 'hex')
    const file = scratchFile('区域 控制器.yaml', Buffer.concat([Buffer.from(before), name, Buffer.from(after)]))
    expect(readProfile(file).device.name).to.equal('区域：一，二')
  })

  it('refuses a file that is too large, or whose aliases multiply', () => {
    expect(() => readProfile(scratchFile('a.yaml', sample + '#'.repeat(2 ** 20)))).to.throw('over the limit of 1048576')
    const levels = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`).join(', ')}]`)
    expect(() => readProfile(scratchFile('a.yaml', ['a0: &a0 [x]', ...levels].join('\n')))).to.throw('limit of 100')
  })

  it('reads the same however it was saved', () => {
    const forms = [
      `\uFEFF${sample}`,
      sample.replaceAll('\n', '\r\n'),
      Buffer.from(`\uFEFF${sample}`, 'utf16le'),
      Buffer.from(`\uFEFF${sample}`, 'utf16le').swap16(),
      sample.replace('timeout: 6s', 'timeout: 6000 ms').replace('waysideId: 0x00010001', 'waysideId: 65537'),
    ]
    for (const form of forms)
      expect(readProfile(scratchFile('zc.yaml', form))).to.deep.equal(readProfile(sampleFile('zc')))
  })
})

describe('a track', () => {
  const track = Track.named(sampleProfile('zc').line, 'main')

  it('converts between sections and distance', () => {
    expect(track.distanceCm({ section: 0x0103, offsetCm: 150 })).to.equal(60_000 + 20_000 + 150)
    expect(track.positionAt(80_000)).to.deep.equal({ section: 0x0103, offsetCm: 0 })
    expect(track.distanceCm({ section: 0x0103, offsetCm: 16_001 })).to.equal(undefined)
  })

  it('finds only the signals that face a movement', () => {
    const ids = (sign) => track.ahead(track.settings.signals, 120_000, sign).map(({ id }) => id)
    expect([ids(1), ids(-1)]).to.deep.equal([[0x1104, 0x1105], [0x1106]])
  })
})

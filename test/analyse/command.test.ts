import { expect } from 'chai'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { toPcapng } from '../../support/link/pcapng-writer'
import { sampleFile } from '../../support/reference/samples'
import { cli } from '../helpers/cli'
import { readResults, scratchFile, scratchFolder } from '../helpers/files'
import { converse, PAIRS } from './trials'

const captureWith = async (fault?: string) => toPcapng(await converse(PAIRS['vobc-zc'], [fault], 3000), '')

describe('analyse', () => {
  it('exits 0 on a clean capture, with reports that claim no conformance', async () => {
    const [capture, out] = [await captureWith(), scratchFolder()]
    const file = scratchFile('<b>.pcapng', capture)
    const { status, stdout } = await cli('analyse', file, '--profile', sampleFile('zc'), '--out', out)
    expect(status).to.equal(0)
    expect(stdout).to.include('2 senders: 2 clean').and.include('A capture cannot show')
    const { format, partial, passive, scenarios } = readResults(out)
    expect({ format, partial }).to.eql({ format: 1, partial: true })
    expect(passive!.sha256).to.equal(createHash('sha256').update(capture).digest('hex'))
    expect(scenarios[1]).to.deep.include({ interface: 'vobc-zc', role: 'zc', verdict: 'pass', requirements: [] })
    const page = readFileSync(join(out, 'report.html'), 'utf8')
    expect(page).to.include('CAPTURE ONLY').and.not.include('PASSED').and.not.include('Approved by')
    expect(page).not.to.include('<b>.pcapng')
    expect(readFileSync(join(out, 'matrix.csv'), 'utf8')).not.to.match(/,pass,/)
  })

  it('exits 1 and names side, clause and frame', async () => {
    const out = scratchFolder()
    const file = scratchFile('a.pcapng', await captureWith('illegal-destination'))
    const { status, stdout } = await cli('analyse', file, '--out', out)
    expect(status).to.equal(1)
    expect(stdout).to.match(/FAIL CAPTURE-0002 {2}ZC 0x00010001 to [^]*04011\.2:5\.4\.2\.1\.table4[^]*frame +\d+ of/)
    expect(readFileSync(join(out, 'junit.xml'), 'utf8')).to.include('failures="1"')
  })

  it('exits 3 when nothing is recognised, and 2 when there is no file', async () => {
    const foreign = await cli('analyse', scratchFile('notes.txt', 'no capture at all'))
    expect(foreign.status).to.equal(3)
    expect(foreign.stdout).to.include('neither pcap nor pcapng')
    const missing = await cli('analyse', join(scratchFolder(), 'none.pcap'))
    expect(missing.status).to.equal(2)
    expect(missing.stderr).to.include('none.pcap: no such file')
  })
})

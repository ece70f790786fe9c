import { describe, it } from 'node:test'
import { expect } from 'chai'
import { cli } from '../helpers/cli'

const REQUEST = '0102 00000001 00000002 00000003 00000004 00c8 ffffffff ffffffff 14 000a 0008 0206 0000'

describe('the commands', () => {
  it('decode exits 0 for a legal frame, 1 for findings and 2 for what is not hex', async () => {
    const legal = await cli('decode', '--interface', 'vobc-zc', `${REQUEST} 55 ff 0000`)
    expect(legal.status).to.equal(0)
    expect(legal.stdout).to.include('注册/注销请求: 0x55 (register)')
    const illegal = await cli('decode', '--interface', 'vobc-zc', '--json', `${REQUEST} 56 ff 0000`)
    expect(illegal.status).to.equal(1)
    expect(JSON.parse(illegal.stdout).findings[0]).to.include({ requirement: '04011.2:5.4.3.2.table12', offset: 37 })
    expect((await cli('decode', '--interface', 'vobc-zc', 'xyz')).status).to.equal(2)
  })

  it('clauses lists requirements with their scenarios', async () => {
    const entry = JSON.parse((await cli('clauses', '--json')).stdout).find(({ id }) => id === '04011.2:5.1.3.3.b.3')
    expect(entry).to.include({ level: 'shall', role: 'zc', method: 'test', traceId: 'CBTC-IF-VOBC/ZC-MSG-CTC-7' })
    expect(entry.scenarios).to.include('ZC-TIME-002')
  })

  it('bad usage exits 2 with one line and no stack trace', async () => {
    for (const args of [
      ['run', '--profile', 'absent.yaml'],
      ['run', '--clause', '04011.2:9.9'],
      ['init', 'train'],
    ]) {
      const { status, stderr } = await cli(...args)
      expect(status).to.equal(2)
      expect(stderr).to.match(/^error: .*\n$/)
    }
  })
})

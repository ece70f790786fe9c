import { expect } from 'chai'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { before, describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { mapEndpoints, onFreePorts } from '../../support/bench/free-ports'
import { RealClock } from '../../support/link/real-clock'
import { realNetwork } from '../../support/link/real-network'
import { sampleFile } from '../../support/reference/samples'
import { startReference } from '../../support/reference/start'
import { cli } from '../helpers/cli'
import { scratchFile } from '../helpers/files'
import { analyseBytes, charges, type Pair, PAIRS } from './trials'

/** In a network namespace of its own this can be `any`, which gives Linux cooked frames. */
const TAP = process.env.CBTC_TAP ?? 'lo'
const TALK_MS = 5000

type Trial = { name: keyof typeof PAIRS; side?: number; fault?: string; charge?: string; pair?: Pair; file?: string }

const TRIALS: Trial[] = [
  ...(Object.keys(PAIRS) as Trial['name'][]).map((name) => ({ name })),
  { name: 'vobc-zc', side: 0, fault: 'points-reversed', charge: 'fail zc 04011.2:5.4.2.1.table4.note-d' },
  { name: 'vobc-zc', side: 1, fault: 'two-packets-per-cycle', charge: 'fail vobc 04011.2:5.1.3.2.one-per-cycle' },
  { name: 'vobc-ats', side: 0, fault: 'heartbeat-month-13', charge: 'fail ats 04011.2:6.3.2.2.1.table18' },
  { name: 'vobc-ci', side: 1, fault: 'ci-illegal-direction', charge: 'fail vobc 04011.2:7.3.2.2.2.table33' },
  { name: 'RSSP-I', side: 1, fault: 'illegal-overhang', charge: 'fail vobc 04011.2:5.4.3.1.table10' },
  { name: 'RSSP-I', side: 0, fault: 'sends-wrong-safety-codes', charge: 'warning zc 04011.2:5.1.2.layer' },
  { name: 'RSSP-II', side: 0, fault: 'control-before-position', charge: 'fail zc 04011.2:5.4.3.2.register.c' },
  { name: 'RSSP-II', side: 1, fault: 'sends-wrong-safety-codes', charge: 'warning vobc 04011.2:5.1.2.layer' },
  { name: 'ats-ats', side: 1, fault: 'five-digit-trip', charge: 'fail ats 04011.6:A.3' },
  { name: 'cab-radio', side: 0, fault: 'illegal-state', charge: 'fail cab-radio 2022-07:G.2.7' },
]

async function record(trial: Trial) {
  const { profile, release } = await onFreePorts({ links: {}, device: {}, pair: PAIRS[trial.name] } as never)
  const pair = (trial.pair = (profile as unknown as { pair: Pair }).pair)
  const ports: number[] = []
  mapEndpoints(pair, (endpoint) => (ports.push(endpoint.port), endpoint))
  const filter = `host 127.0.0.1 and portrange ${Math.min(...ports)}-${Math.max(...ports)}`
  const tcpdump = spawn('tcpdump', ['-i', TAP, '--immediate-mode', '-B', '16384', '-U', '-w', '-', filter])
  const devices = []
  try {
    const chunks: Buffer[] = []
    tcpdump.stdout.on('data', (chunk) => chunks.push(chunk))
    await new Promise((resolve, reject) => {
      let said = ''
      tcpdump.stderr.on('data', (text) => (said += text).includes('listening on') && resolve(said))
      tcpdump.on('error', reject).on('close', () => reject(new Error(said)))
    })
    const environment = { clock: new RealClock(), network: realNetwork }
    for (const [side, each] of pair.entries())
      devices.push(await startReference(environment, each, { fault: side === trial.side ? trial.fault : undefined }))
    await sleep(TALK_MS)
    tcpdump.kill('SIGINT')
    await once(tcpdump, 'close')
    trial.file = scratchFile('trial.pcap', Buffer.concat(chunks))
  } finally {
    tcpdump.kill()
    devices.forEach((device) => device.stop())
    release()
  }
}

function converted(file: string, format: string) {
  execFileSync('editcap', ['-F', format, file, `${file}.${format}`])
  return `${file}.${format}`
}

describe('what tcpdump captures of the reference devices', () => {
  before(async () => {
    for (const faulty of [false, true]) await Promise.all(TRIALS.filter(({ fault }) => !!fault === faulty).map(record))
  })

  for (const trial of TRIALS) {
    const { name, side = 0, fault, charge } = trial
    it(`${name}: ${fault ? `${fault} gives "${charge}"` : 'clean'}, also after editcap`, () => {
      const { file, pair } = trial as Required<Trial>
      const original = analyseBytes(readFileSync(file), pair[side])
      expect(charges(original)).to.eql(charge ? [charge] : [])
      expect(new Set(original.results.map(({ role }) => role))).to.eql(new Set(pair.map(({ role }) => role)))
      if (!fault) expect(charges(analyseBytes(readFileSync(file)))).to.eql([])
      if (name === 'ats-ats' && fault) {
        const failed = original.results.filter(({ verdict }) => verdict === 'fail')
        expect(failed.map(({ link }) => Number(link.sender))).to.eql([pair[side]!.links[name]!.id])
      }
      const gist = ({ frames, results }: typeof original) => [
        frames,
        results.map((each) => [each.title, each.findings]),
      ]
      for (const format of ['pcapng', 'nsecpcap'])
        expect(gist(analyseBytes(readFileSync(converted(file, format)), pair[side]))).to.eql(gist(original))
    })
  }

  it('the command exits 0 and 1, and tshark finds the offending packet under the frame number that it gives', async () => {
    const [clean, faulty] = [TRIALS[0]!, TRIALS.find(({ fault }) => fault === 'points-reversed')!]
    expect((await cli('analyse', clean.file!)).status).to.equal(0)
    const file = converted(faulty.file!, 'pcapng')
    const { status, stdout } = await cli('analyse', file, '--profile', sampleFile('zc'))
    expect(status).to.equal(1)
    const [, number, bytes] = /FAIL \S+ +ZC [^]*?frame +(\d+) of.*\n +bytes +(.*)/.exec(stdout)!
    const query = ['-r', file, '-Y', `frame.number==${number}`, '-T', 'fields', '-e', 'udp.payload']
    const payload = execFileSync('tshark', query, { encoding: 'utf8', stdio: 'pipe' })
    expect(payload).to.include(bytes!.replace(/\(.*\)|[^\da-f]/g, ''))
  })
})

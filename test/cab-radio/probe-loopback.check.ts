import { describe, it } from 'node:test'
import { expect } from 'chai'
import { formatEndpoint } from '../../support/link/network'
import { RealClock } from '../../support/link/real-clock'
import { realNetwork } from '../../support/link/real-network'
import { openScope } from '../../support/link/scope'
import { cli } from '../helpers/cli'
import { reflectorBehindRelay } from './relay'

/** The `probe` command through a relay on real sockets. It takes real time, so `npm test` leaves it out. */

async function probe(test, up, down, ...args: string[]) {
  const scope = openScope({ clock: new RealClock(), network: realNetwork }, (error) => expect.fail(String(error)))
  test.after(() => scope.close())
  const address = formatEndpoint(await reflectorBehindRelay(scope, up, down))
  const { status, stdout } = await cli('probe', address, '--json', '--synchronised', ...args)
  return (what: string, value: number, slack: number, verdict: string) => {
    const figure = JSON.parse(stdout).figures.find(({ expected }) => expected.startsWith(what))
    test.diagnostic(`${what}: set ${value}, measured ${figure.value}, ${figure.verdict}`)
    if (figure.observed.includes('held up')) return test.skip('the machine was too busy')
    expect(figure.value).to.be.closeTo(value, slack)
    expect(figure.verdict).to.equal(verdict)
    if (verdict === 'fail') expect(status).to.equal(1)
  }
}

const PACKETS = ['--only', 'packets', '--packets', '500', '--interval', '10ms', '--wait', '16s']

describe('the probe through a loopback relay', { concurrency: true }, () => {
  for (const [what, key, under, over] of [
    ['128 bytes, mean', 'delayMs', 440, 560],
    ['128 bytes, 95 %', 'tailMs', 1400, 1600],
    ['1024 bytes, mean', 'delayMs', 1900, 2100],
    ['1024 bytes, 95 %', 'tailMs', 6900, 7100],
  ] as const) {
    it(`flips at the limit for ${what}`, async (test) => {
      const shows = await probe(test, { [key]: under }, { [key]: over }, ...PACKETS)
      shows(`uplink, ${what}`, under, 50, 'pass')
      shows(`downlink, ${what}`, over, 50, 'fail')
    })
  }

  it('flips at one lost packet', async (test) => {
    const shows = await probe(test, { loseOneOf: 128 }, { loseOneOf: 1024 }, ...PACKETS)
    shows('uplink, 128 bytes, loss', 1 / 500, 0, 'fail')
    shows('downlink, 128 bytes, loss', 0, 0, 'pass')
    shows('uplink, 1024 bytes, loss', 0, 0, 'pass')
    shows('downlink, 1024 bytes, loss', 1 / 500, 0, 'fail')
  })

  it('reports each rate cap; above the limit, only 30 min would pass', async (test) => {
    const shows = await probe(
      test,
      { rateKbps: 470 },
      { rateKbps: 560 },
      '--only',
      'throughput',
      '--throughput-time',
      '8s',
    )
    shows('uplink, throughput', 470, 25, 'fail')
    shows('downlink, throughput', 560, 25, 'inconclusive')
  })
})

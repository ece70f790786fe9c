import { describe, it } from 'node:test'
import { expect } from 'chai'
import { hostsOf } from '../../support/interfaces/ats-ats/settings'
import { runScenario } from '../../support/campaign/cucumber/execute'
import { everyCycle } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { encodeFrame } from '../../support/interfaces/ats-ats/messages/encode'
import { checkUp, problemsOf, serving } from '../helpers/ground-checkup'
import { campaign, onRack, scenario, tagged, withVerdict } from '../helpers/scenarios'

const sample = sampleProfile('ats-ats')
const link = sample.links['ats-ats']
const withLink = (changes, profile = sample) => ({
  ...profile,
  links: { 'ats-ats': { ...profile.links['ats-ats'], ...changes } },
})
const withNeighbour = (changes, profile = sample) =>
  withLink({ neighbour: { ...profile.links['ats-ats'].neighbour, ...changes } }, profile)
const bare = (profile) => ({ ...profile, control: undefined })
const at = (port, host = '127.0.0.1') => ({ host, port })
const problems = async (declared, served = sample, deviations = {}) =>
  problemsOf(await checkUp('ATSATS', await serving(served, deviations), declared))

/** It listens and connects as it should, and sends heartbeats that `change` has been at. */
async function sending(change: (heartbeat: Buffer) => Buffer) {
  const environment = simulatedEnvironment()
  const { clock, network } = environment
  for (const { address } of hostsOf(link).flatMap(({ addresses }) => addresses)) await network.listen(address, () => {})
  const header = { startMarker: 0xdfdf, dualNumber: 0n, sourceId: link.id, destinationId: link.neighbour.id, ...link }
  const beat = change(
    encodeFrame({ ...header, sequence: 1, peerSequence: 0xffffffff, sequenceAtReceipt: 0xffffffff }, []),
  )
  const stop = everyCycle(clock, 100, () =>
    network.connect(link.neighbour.address).then(
      (stream) => (stop(), everyCycle(clock, 500, () => stream.write(beat))),
      () => {},
    ),
  )
  return environment
}

describe('the check-up of an ATS on its link to a neighbour', () => {
  for (const variant of [undefined, 'strict-with-neighbour', 'picky-about-neighbour', 'other-project']) {
    it(`finds every layer in order, with bench control and without: ${variant ?? 'plain'}`, async () => {
      const profile = sampleProfile('ats-ats', variant)
      for (const declared of [profile, bare(profile)]) {
        const sightings = await checkUp('ATSATS', await serving(profile, { variant }), declared)
        expect(
          sightings.map(({ layer, state }) => `${layer} ${state}`),
          JSON.stringify(sightings),
        ).to.deep.equal(['network', 'header', 'registration', 'period', 'timeout'].map((layer) => `${layer} ok`))
      }
    })
  }

  const elsewhere = { address: at(9930), addressB: at(9931) }
  const swapped = {
    id: link.neighbour.id,
    standby: { ...link.standby, id: undefined },
    neighbour: { ...link.neighbour, id: link.id },
  }
  for (const [cause, declared, expected] of [
    ['nothing listening', withLink(elsewhere), /^network: .*9930.*nothing listens.*links.ats-ats.address$/m],
    [
      'a standby that is not there',
      withLink({ standby: { ...link.standby, addressB: at(9931) } }),
      /^network: .*standby.addressB$/m,
    ],
    [
      'connections to another port',
      withNeighbour({ ...elsewhere, standby: undefined }),
      /did not connect to 127.0.0.1:9930 in \d+ ms.*neighbour.address/,
    ],
    [
      'an address that is taken',
      withNeighbour({ addressB: link.standby.address }),
      /already in use.*neighbour.addressB/,
    ],
    ['swapped ids', withLink(swapped), /^header: .*swapped/],
    ['another id', withLink({ id: 7 }), /^header: .*from 0x00030001.*links.ats-ats.id$/m],
    ['another protocol version', withLink({ protocolVersion: 2 }), /protocol version 0x01, not 0x02.*protocolVersion/],
    ['another data version', withLink({ dataVersion: 2 }), /data version 0x20180006.*dataVersion/],
    [
      'another reading',
      withLink({ readings: { ...link.readings, trainLength: 'with-length' } }),
      /trainLength: record/,
    ],
    ['another period', withLink({ periodMs: 300 }), /^period: .*every 500 ms.*links.ats-ats.period/],
    ['a shorter timeout', withLink({ timeoutMs: 8000 }), /^timeout: .*after 6\d{3} ms.*links.ats-ats.timeout/],
    ['a longer timeout, on the wire alone', bare(withLink({ timeoutMs: 4000 })), /^timeout: .*after 6\d{3} ms/],
  ] as const) {
    it(`names ${cause}`, async () => expect(await problems(declared)).to.match(expected))
  }

  it('names data that comes less often than declared, and a missing receipt', async () => {
    expect(await problems(sample, sample, { fault: 'data-every-fifth-cycle' })).to.include('links.ats-ats.dataPeriod')
    expect(await problems(sample, sample, { fault: 'sends-no-receipt' })).to.match(/^registration: .*handsOver/)
  })

  it('names the source of connections that are closed at once, on which no link works', async () => {
    const variant = 'picky-about-neighbour'
    const served = sampleProfile('ats-ats', variant)
    const declared = withNeighbour({ sourcePort: undefined }, served)
    expect(await problems(declared, served, { variant })).to.match(
      /closes each connection from 127.0.1.11 at once.*sourcePort/,
    )
    const environment = await serving(served, { variant })
    const lane = { environment, profile: declared, trainIndex: 0, shared: false, memory: new Map() }
    const { record } = await runScenario(scenario('ATSATS-CONN-005'), lane)
    expect(`${record.result.verdict}: ${record.result.reason}`).to.match(/^inconclusive: no working link/)
  })

  const reversed = (bytes) => {
    for (const [offset, size] of [
      [12, 4],
      [16, 4],
      [20, 4],
      [24, 4],
      [28, 2],
    ])
      bytes.subarray(offset, offset + size).reverse()
    return bytes
  }
  for (const [expected, change] of [
    ['byte order is reversed', reversed],
    ['header is 40 bytes long', (bytes) => Buffer.concat([bytes.subarray(0, 28), bytes.subarray(30)])],
    ['header is 38 bytes long', (bytes) => Buffer.concat([bytes.subarray(0, 2), bytes.subarray(6)])],
    ['no ats-ats frame', () => Buffer.from('HTTP/1.1 400 Bad Request\r\n\r\n')],
  ] as const) {
    it(`says of a device, in a run too: ${expected}`, async () => {
      const [{ verdict, reason }] = await campaign(await sending(change), bare(sample), [scenario('ATSATS-CONN-005')])
      expect(`${verdict}: ${reason}`)
        .to.match(/^inconclusive/)
        .and.include(expected)
    })
  }
})

describe('one ATS that takes a minute to start, towards its neighbour', () => {
  for (const variant of [undefined, 'picky-about-neighbour']) {
    it(`passes its scenarios in sequence: ${variant ?? 'plain'}`, async () => {
      const scenarios = tagged('@suite:ATSATS')
      const results = await onRack('ats-ats', scenarios, { variant })
      expect(withVerdict(results, 'fail', 'warning', 'inconclusive', 'error', 'not-run')).to.deep.equal([])
    })
  }
})

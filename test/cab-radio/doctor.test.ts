import { describe, it } from 'node:test'
import { expect } from 'chai'
import { everyCycle } from '../../support/link/clock'
import { simulatedEnvironment } from '../../support/link/simulated-network'
import { sampleProfile } from '../../support/reference/samples'
import { DEFAULT_FRAMING, wrap } from '../../support/interfaces/cab-radio/messages/framing'
import { encodeContent, REPLY, SIGNALLING } from '../../support/interfaces/cab-radio/messages/tables'
import { NO_TIME } from '../../support/interfaces/cab-radio/messages/values'
import { checkUp, problemsOf, serving } from '../helpers/ground-checkup'

const radio = sampleProfile('cab-radio')
const vobc = sampleProfile('vobc-radio')
const withLink = (profile, changes) => ({
  ...profile,
  links: { 'cab-radio': { ...profile.links['cab-radio'], ...changes } },
})
const withRadio = (changes) => ({ ...radio, radio: { ...radio.radio, ...changes } })
const withGround = (changes) => withRadio({ ground: { ...radio.radio.ground, ...changes } })
const at = (port) => ({ host: '127.0.0.1', port })
const suiteOf = ({ role }) => (role === 'vobc' ? 'VRADIO' : 'RADIO')
const sightingsOf = async (declared, served, deviations = {}) =>
  checkUp(suiteOf(declared), await serving(served, deviations), declared)

describe('the check-up of the cab radio link', () => {
  for (const [sample, layers, variants] of [
    [
      'cab-radio',
      ['network', 'header', 'registration', 'period', 'timeout'],
      [undefined, 'radio-link-tcp', 'radio-link-other-choices'],
    ],
    ['vobc-radio', ['network', 'header', 'period'], [undefined, 'radio-link-other-choices', 'radio-link-picky']],
  ] as const) {
    it(`finds every layer of ${sample} in order`, async () => {
      for (const variant of variants) {
        const profile = sampleProfile(sample, variant)
        const sightings = await sightingsOf(profile, profile, { variant })
        expect(
          [...new Set(sightings.map(({ layer, state }) => `${layer} ${state}`))],
          JSON.stringify(sightings),
        ).to.deep.equal(layers.map((layer) => `${layer} ok`))
      }
    })
  }

  const picky = sampleProfile('cab-radio', 'picky-radio')
  const pickyVobc = sampleProfile('vobc-radio', 'radio-link-picky')
  const { cabA, cabB } = radio.radio.ground
  for (const [cause, declared, served, expected, deviations] of [
    [
      'no radio on UDP',
      withLink(radio, { address: at(1) }),
      radio,
      /^network: nothing listens on UDP.*cab-radio.address/,
    ],
    ['no radio on TCP', withLink(radio, { transport: 'tcp' }), radio, /^network: .*nothing listens there.*transport/],
    ['no radio in cab B', withLink(radio, { cabB: { address: at(1) } }), radio, /nothing listens.*cabB.address/],
    [
      'a radio that does not call',
      withLink(radio, { transport: 'tcp', tcpServer: 'signalling' }),
      radio,
      /nothing connected.*tcpServer/,
    ],
    [
      'a radio that hangs up',
      withLink(picky, { clientAddress: undefined }),
      picky,
      /closes each connection.*clientAddress/,
    ],
    [
      'answers to another port',
      radio,
      withLink(radio, { signallingAddress: at(47_061) }),
      /answer there.*signallingAddress/,
    ],
    ['another CRC', radio, withLink(radio, { crc: 'kermit' }), /^header: .*crc: kermit.*links.cab-radio.crc$/m],
    ['the superseded form', radio, radio, /^header: .*superseded form/, { fault: 'radio-link-superseded-form' }],
    [
      'a number that is not confirmed',
      withRadio({}),
      { ...radio, radio: picky.radio },
      /^registration: .*trainNumbers/,
      { variant: 'picky-radio' },
    ],
    ['swapped cabs on the ground', withGround({ cabA: cabB, cabB: cabA }), radio, /swapped.*ground.cabA/],
    [
      'reports to another port',
      withGround({ server: at(47_070) }),
      radio,
      /nothing came to UDP.*in \d+ ms.*ground.server/,
    ],
    ['another report period', withGround({ reportPeriodMs: 10_000 }), radio, /^period: .*every 20000 ms.*reportPeriod/],
    ['a longer timeout', radio, withRadio({ linkTimeoutMs: 12_000 }), /^timeout: .*after 12\d{3} ms.*linkTimeout/],
    ['a period beyond the timeout', withLink(radio, { periodMs: 6000 }), radio, /^period: .*lost between any two/],
    [
      'signalling that sends elsewhere',
      withLink(vobc, { address: at(1) }),
      vobc,
      /cab A sent nothing.*in \d+ ms.*cab-radio.address/,
    ],
    [
      'signalling that hangs up',
      withLink(pickyVobc, { clientAddress: at(1) }),
      pickyVobc,
      /closes each connection from 127.0.0.1:1 /,
    ],
    [
      "the signalling's period",
      withLink(vobc, { periodMs: 1000 }),
      vobc,
      /^period: cab A sends every 500 ms.*cab-radio.period/,
    ],
    ["the signalling's CRC", vobc, withLink(vobc, { crcOrder: 'low-first' }), /^header: .*crcOrder: low-first/],
  ] as const) {
    it(`names ${cause}`, async () =>
      expect(problemsOf(await sightingsOf(declared, served, deviations))).to.match(expected))
  }

  it('remarks on what does not keep a device from being tested', async () => {
    const link = vobc.links['cab-radio']
    for (const [declared, served, expected, deviations] of [
      [picky, picky, /Ethernet carrier/, { variant: 'picky-radio' }],
      [{ ...radio, control: undefined }, radio, /only an adapter/],
      [withLink(vobc, { address: link.cabB.address, cabB: { address: link.address } }), vobc, /active: cab B.*swapped/],
      [withLink(vobc, { signallingAddress: at(47_061) }), vobc, /answered at 127.0.0.1:47061.*signallingAddress/],
    ]) {
      const sightings = await sightingsOf(declared, served, deviations)
      expect(problemsOf(sightings)).to.equal('')
      expect(problemsOf(sightings, 'remark')).to.match(expected)
    }
  })

  const content = encodeContent(SIGNALLING, NO_TIME)
  for (const [expected, frame] of [
    ['byte order is reversed', wrap(content, DEFAULT_FRAMING, { length: 0x3600 })],
    ['observed 50 bytes', wrap(content.subarray(2), DEFAULT_FRAMING)],
    ['is a radio reply (G.2), not a signalling frame', wrap(encodeContent(REPLY, {}), DEFAULT_FRAMING)],
    ['no cab radio frame', Buffer.from('hello')],
  ] as const) {
    it(`says of signalling: ${expected}`, async () => {
      const profile = { ...withLink(vobc, { cabB: undefined }), control: undefined }
      const environment = simulatedEnvironment()
      const socket = await environment.network.bind(at(0), () => {})
      everyCycle(environment.clock, 500, () => socket.send(frame, profile.links['cab-radio'].address))
      expect(problemsOf(await checkUp('VRADIO', environment, profile))).to.include(expected)
    })
  }

  it('names a radio that wants the length low byte first', async () => {
    const environment = simulatedEnvironment()
    const socket = await environment.network.bind(radio.links['cab-radio'].address, (bytes, from) => {
      if (bytes.readUInt16LE(2) === 54)
        socket.send(wrap(encodeContent(REPLY, {}), DEFAULT_FRAMING, { length: 0x2500 }), from)
    })
    expect(problemsOf(await checkUp('RADIO', environment, { ...radio, control: undefined }))).to.include(
      'byte order is reversed',
    )
  })
})

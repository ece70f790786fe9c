import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { expect } from 'chai'
import fc from 'fast-check'
import { parseDocument } from 'yaml'
import { simulate } from '../../support/campaign/simulation'
import { PACKAGE_ROOT } from '../../support/common/package-files'
import { toPcapng } from '../../support/link/pcapng-writer'
import { sampleFile } from '../../support/reference/samples'
import { decodeColourCode, DEVICE_TYPES } from '../../support/interfaces/ats-ats/messages/colour-codes'
import { dissectFrame } from '../../support/interfaces/ats-ats/messages/dissector'
import { encodeFrame, packetOf, splitPacket } from '../../support/interfaces/ats-ats/messages/encode'
import { SKIP_RECEIPT, STATION_DISPLAY } from '../../support/interfaces/ats-ats/messages/messages'
import { DEFAULT_READINGS } from '../../support/interfaces/ats-ats/messages/readings'
import { dissectors, findDissector } from '../../support/wire/dissectors'
import { filterName, labelOf } from '../../support/wireshark/nodes'
import { wiresharkPlugin } from '../../support/wireshark/plugin'
import { damaged, frameTypes, GAL_INTERFACES, inChunks, someBytes } from '../helpers/arbitrary-frames'
import { cli } from '../helpers/cli'
import { scratchFile } from '../helpers/files'
import { tagged } from '../helpers/scenarios'
import { type Shown, tshark } from './tshark'

const PLUGIN = wiresharkPlugin()
const NAMES = dissectors().map(({ name }) => name)
const OVER_TCP = ['ats-ats', 'rssp-2']
const OTHER_READINGS = {
  ...DEFAULT_READINGS,
  startMarker: 'FDFD',
  stationLength: 'with-station-id',
  trainLength: 'with-length',
}
const OTHER_FRAMING = { crc: 'modbus', crcOrder: 'low-first', crcFrom: 'content', doubling: false }
const ATS_HEADER = { startMarker: 0xdfdf, dualNumber: 1n, sequence: 1 }

type Sample = { interface: string; name?: string; bytes: Buffer }

const protocolOf = (name: string) => filterName('cbtc', name)
const portOf = (name: string) => 47_200 + NAMES.indexOf(name)
const samplesOf = (types, count: number): Sample[] =>
  types.flatMap(({ frames, ...type }, index) =>
    fc.sample(frames, { seed: 4011 + index, numRuns: count, unbiased: true }).map((bytes) => ({ ...type, bytes })),
  )

function captureOf(samples: Sample[], kindOf = (name: string) => (OVER_TCP.includes(name) ? 'tcp' : 'udp')) {
  const packets = samples.map(({ interface: name, bytes }, index) => ({
    ...{ epochMs: index, kind: kindOf(name), bytes },
    from: { host: '127.0.0.1', port: portOf(name) + 100 },
    to: { host: '127.0.0.1', port: portOf(name) },
  }))
  return toPcapng(packets, 'samples')
}

/** `decode` has no bits of colour codes, and joins no parts. Wireshark shows no empty field. */
const valuesShown = (shown: Shown[], name: string) =>
  shown
    .filter(({ filter }) => filter.startsWith(`${protocolOf(name)}.`) && !filter.startsWith('cbtc.ats_ats.state.'))
    .map(({ text, value }) => [text.slice(0, text.indexOf(': ')), value])

function expectSameValues(shown: Shown[], name: string, { fields }, what: string) {
  const decoded = fields.filter(({ sizeBytes }) => sizeBytes > 0)
  const values = valuesShown(shown, name).map(([label, value], index) => [
    label,
    typeof decoded[index]?.value === 'number' ? Number(value) : value.replaceAll(':', ''),
  ])
  expect(values, what).to.deep.equal(decoded.map((field) => [labelOf(field.name), field.value]))
}

const flagsOf = (shown: Shown[]) =>
  shown
    .map(({ filter }) => filter)
    .filter((filter) => /^cbtc\.(illegal|malformed|checksum|unknown|reading)$/.test(filter))

/** The findings that the dissector has to flag too: those about one field, a size or a checksum. */
const isFlagged = ({ code, observed }) =>
  /\) .* in the /.test(observed) || /^(truncated|wrong-.*(length|size|crc|checksum|count)$|not-a|incomplete)/.test(code)

function expectSameAsDecode(shown: Shown[], { interface: name, name: type = '', bytes }: Sample) {
  const what = `${name} ${type} ${bytes.toString('hex')}`
  const dissection = findDissector(name)!.dissect(bytes)
  expectSameValues(shown, name, dissection, what)
  const { findings, fields } = dissection
  const payload = Buffer.from(String(fields.find(({ path }) => path === 'payload')?.value ?? ''), 'hex')
  const carried = GAL_INTERFACES.find(
    ({ interfaceType }) => payload.length > 1 && payload.readUInt16BE() === interfaceType,
  )
  if (carried) {
    const inner = findDissector(carried.name)!.dissect(payload)
    expectSameValues(shown, carried.name, inner, what)
    findings.push(...inner.findings)
  }
  if (findings.length === 0) expect(flagsOf(shown), what).to.deep.equal([])
  if (findings.some(isFlagged)) expect(flagsOf(shown), what).to.not.deep.equal([])
}

function compare(samples: Sample[], capture = captureOf(samples), ...options: string[]) {
  const packets = tshark(PLUGIN, capture, ...options)
  expect(packets).to.have.length(samples.length)
  samples.forEach((sample, index) => expectSameAsDecode(packets[index], sample))
  return packets.flat()
}

describe('tshark with our dissector', () => {
  it('finds every message type by itself, and gives the values of decode for every field', () => {
    const samples = samplesOf(frameTypes(), 10)
    expect([...new Set(samples.map((sample) => sample.interface))]).to.have.members(NAMES)
    const shown = compare(samples)
    const seen = new Set(shown.map(({ filter }) => filter))
    const declared = [...PLUGIN.matchAll(/filter = "(.*?)"/g)].map(([, filter]) => filter)
    expect(
      declared.filter((filter) => !seen.has(filter)),
      'fields without a sample',
    ).to.deep.equal([])
    expect(shown.map(({ text }) => text)).to.include('MA direction MA方向: up (0x55)')
  })

  it('flags each illegal value of a GAL packet, and no other', () => {
    const samples = samplesOf(frameTypes({ legal: false }), 3).filter((sample) => sample.interface.startsWith('vobc-'))
    const illegal = samples.flatMap(({ interface: name, bytes }) =>
      findDissector(name)!.dissect(bytes).findings.filter(isFlagged),
    )
    expect(illegal.length).to.be.above(200)
    expect(flagsOf(compare(samples))).to.deep.equal(illegal.map(() => 'cbtc.illegal'))
  })

  it('agrees with decode on illegal, damaged, cut and random frames, without a Lua error', () => {
    const types = frameTypes()
    const samples = [
      ...samplesOf(frameTypes({ legal: false }), 2),
      ...samplesOf(
        types.map((type) => ({ ...type, frames: damaged(type.frames) })),
        15,
      ),
      ...samplesOf(types, 1).flatMap((sample) =>
        [1, 3, 11, 33, 45, -3, -1].map((end) => ({ ...sample, bytes: sample.bytes.subarray(0, end) })),
      ),
      ...samplesOf(
        NAMES.map((name) => ({ interface: name, frames: someBytes(120, 1) })),
        30,
      ),
    ].filter(({ bytes }) => bytes.length > 0)
    // As datagrams each frame stands alone, as it does for decode.
    const decodeAs = (transport) =>
      NAMES.flatMap((name) => ['-d', `${transport}.port==${portOf(name)},${protocolOf(name)}`])
    compare(
      samples,
      captureOf(samples, () => 'udp'),
      ...decodeAs('udp'),
    )
    expect(
      tshark(
        PLUGIN,
        captureOf(samples, () => 'tcp'),
        ...decodeAs('tcp'),
      ),
    ).to.have.length(samples.length)
  })

  for (const name of [...OVER_TCP, 'cab-radio']) {
    it(`${name}: joins and separates the frames of a TCP stream, also one that the capture enters halfway`, () => {
      const frames = samplesOf(
        frameTypes().filter((type) => type.interface === name),
        3,
      ).map(({ bytes }) => bytes)
      const [first, second, ...rest] = frames
      const chunks = [first.subarray(-13), second, ...inChunks(Buffer.concat(rest), [1, 7, 300, 2, 45, 19])]
      const capture = captureOf(
        chunks.map((bytes) => ({ interface: name, bytes })),
        () => 'tcp',
      )
      const fields = [second, ...rest].flatMap((bytes) => findDissector(name)!.dissect(bytes).fields)
      expectSameValues(tshark(PLUGIN, capture, '-2').flat(), name, { fields }, name)
    })
  }

  it('joins a split ATS–ATS message, and names the bits of colour codes', () => {
    const receipt = packetOf(
      SKIP_RECEIPT,
      { unitKind: 1, result: 1, lineName: Buffer.from('Line 7') },
      DEFAULT_READINGS,
    )
    const [type] = DEVICE_TYPES
    const colourCode = Buffer.alloc(type.sizeBytes, 0x01).fill(0x06, 0, 1)
    const stations = [{ stationId: 1, devices: [{ type: type.code, colourCode }] }]
    const packets = [...splitPacket(receipt, 20), packetOf(STATION_DISPLAY, { stations }, DEFAULT_READINGS)]
    const samples = packets.map((packet) => ({ interface: 'ats-ats', bytes: encodeFrame(ATS_HEADER, [packet]) }))
    const shown = tshark(PLUGIN, captureOf(samples), '-2').flat()
    expect(shown.find(({ filter }) => filter.endsWith('receipt.line_name'))?.text).to.include('"Line 7"')
    const states = shown
      .filter(({ filter }) => filter.startsWith('cbtc.ats_ats.state.'))
      .map(({ value }) => Number(value))
    expect(states).to.deep.equal(Object.values(decodeColourCode(type, colourCode, 'first-byte-low')))
  })

  it('takes readings and framing from a profile, and without one names the setting that fits', async () => {
    const types = frameTypes({ readings: OTHER_READINGS, framing: OTHER_FRAMING })
    for (const [name, settings] of [
      ['ats-ats', { readings: OTHER_READINGS }],
      ['cab-radio', OTHER_FRAMING],
    ]) {
      const samples = samplesOf(
        types.filter((type) => type.interface === name),
        2,
      )
      expect(flagsOf(compare(samples)).filter((flag) => flag === 'cbtc.reading').length).to.be.at.least(samples.length)
      const profile = parseDocument(readFileSync(sampleFile(name), 'utf8'))
      for (const [key, value] of Object.entries(settings)) profile.setIn(['links', name, key], value)
      const { stdout, stderr } = await cli('dissector', '--profile', scratchFile('profile.yaml', String(profile)))
      expect(stderr).to.equal('')
      tshark(stdout, captureOf(samples)).forEach((shown, index) => {
        const { bytes } = samples[index]
        const decoded = name === 'ats-ats' ? dissectFrame(bytes, OTHER_READINGS) : findDissector(name)!.dissect(bytes)
        expectSameValues(shown, name, decoded, bytes.toString('hex'))
        expect(flagsOf(shown)).to.not.include('cbtc.reading')
      })
    }
  })

  it('takes the filters of docs/wireshark.md, and frames that the snap length cut', () => {
    const page = readFileSync(join(PACKAGE_ROOT, 'docs/wireshark.md'), 'utf8')
    const filters = page.match(/^cbtc\..*/gm)!
    const capture = captureOf(samplesOf(frameTypes(), 3))
    expect(tshark(PLUGIN, capture, '-Y', filters.join(' or ')).length).to.be.above(3)
    const snapped = execFileSync('editcap', ['-s', '80', scratchFile('whole.pcapng', capture), '-'])
    expect(flagsOf(tshark(PLUGIN, snapped).flat())).to.include('cbtc.malformed')
  })

  it('finds every interface and safety layer in the captures of a run', async () => {
    const scenarios = [...new Map(tagged('@tour').map((each) => [each.suite.idPrefix, each])).values()]
    const zc = tagged('@tour and @suite:ZC')[0]
    const outcomes = await Promise.all([
      ...scenarios.map((scenario) => simulate(scenario)),
      ...['rssp-1', 'rssp-2', 'rssp-2-tts'].map((variant) => simulate(zc, { variant })),
    ])
    // A pcapng file may have any number of sections.
    const capture = Buffer.concat(outcomes.flatMap(({ pcapng }) => pcapng?.() ?? []))
    const seen = new Set(tshark(PLUGIN, capture).flatMap((shown) => shown.map(({ filter }) => filter)))
    expect([...seen]).to.include.members(NAMES.map(protocolOf))
  })
})

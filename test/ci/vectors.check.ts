import { readFileSync } from 'node:fs'
import { it } from 'node:test'
import { expect } from 'chai'
import { decodePacket } from '../../support/interfaces/gal/messages/decode'
import { encodePacket } from '../../support/interfaces/gal/messages/encode'
import { VOBC_CI } from '../../support/interfaces/vobc-ci/messages/interface'

// Packets of another implementation. They are not part of the project, so .ci/checks runs this and `npm test` does not.
const file = JSON.parse(readFileSync(process.env.GAL_VECTORS!, 'utf8'))
const vectors = [...file.third_party_encoded, ...file.third_party_decoded]

const OUR_KEYS = {
  ...{ own_sequence_at_last_receive: 'sequenceAtReceipt', DIR_TRAIN: 'direction', CMD_UNLOCKOVERLAP: 'overlapRelease' },
  ...{ NID_TRACK: 'section', N_PSD_CMD_CODE: 'openCode', N_PSD: 'psdCount', NID_SIGNAL: 'signalId' },
  ...{ NID_PSD_1: 'psd1Id', NC_PSD_1: 'psd1Command', NID_PSD_2: 'psd2Id', NC_PSD_2: 'psd2Command' },
}
const ourKey = (key: string) => OUR_KEYS[key] ?? key.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
const renamed = (values) => Object.fromEntries(Object.entries(values).map(([key, value]) => [ourKey(key), value]))

it('has packets to check', () => expect(vectors).not.to.have.length(0))

for (const { id, direction, hex, header, messages, conforms_to_2018: conforms } of vectors) {
  it(`${id} decodes as stated, and encodes back`, () => {
    const bytes = Buffer.from(hex, 'hex')
    const packet = decodePacket(VOBC_CI, bytes, { sender: direction.startsWith('VOBC') ? 'vobc' : 'wayside' })
    expect(packet.header).to.deep.equal(renamed(header))
    expect(packet.messages.map(({ type, values }) => ({ type, values }))).to.deep.equal(
      messages.map(({ type, fields }) => ({ type, values: renamed(fields) })),
    )
    expect(packet.findings.map(({ code }) => code)).to.deep.equal(conforms ? [] : ['illegal-protocol-version'])
    expect(encodePacket(packet as never)).to.deep.equal(bytes)
  })
}

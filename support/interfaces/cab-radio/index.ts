import { join } from 'node:path'
import { defineInterface } from '../../pack/pack'
import { dissector } from './messages/dissector'
import { DEFAULT_FRAMING } from './messages/framing'
import * as operations from './operations'
import { recogniser } from './recogniser'
import { parts } from './reference/device'
import {
  type CabRadioLinkSettings,
  cabRadioLinkSettings,
  type RadioOptions,
  radioOptions,
  withMeasurementsRead,
} from './settings'
import { suites } from './tester/suite'
import { cabRadioTables } from './wireshark'

declare module '../../bench/profile/profile' {
  interface Links {
    'cab-radio': CabRadioLinkSettings
  }
  interface Profile {
    radio: RadioOptions
  }
}

const PLAYED = { en: 'the suite played the signalling and the server', zh: '信号设备和服务器由本套件扮演' }

/** The C2+ATO cab radio protocol and its trial outline. */
export default defineInterface({
  name: 'cab-radio',
  roles: ['cab-radio', 'vobc'],
  documents: { '2022-07': 'C2+ATO cab radio record 〔2022〕07' },
  dissectors: [dissector],
  link: cabRadioLinkSettings,
  sections: { radio: { schema: radioOptions.prefault({}) } },
  readFiles: withMeasurementsRead,
  testerFiles: [['radio', 'measurements']],
  ownerOf({ role, links }, key) {
    if (!key.startsWith('links.cab-radio.')) return key === 'radio.ground.server' ? 'tester' : undefined
    const { transport, tcpServer } = links['cab-radio'] ?? {}
    const isOfSignalling = key.endsWith('.clientAddress')
      ? tcpServer === 'radio'
      : key.endsWith('.signallingAddress') || (transport === 'tcp' && tcpServer === 'signalling')
    return isOfSignalling === (role === 'vobc') ? 'device' : 'tester'
  },
  operations: [operations],
  suites,
  references: parts,
  recogniser,
  wireshark(profile) {
    const framing = profile?.links['cab-radio'] ?? DEFAULT_FRAMING
    return {
      tables: [cabRadioTables(framing, profile?.radio.ground ?? framing)],
      runtime: [join(__dirname, 'wireshark.lua')],
    }
  },
  testRecord: {
    role: 'cab-radio',
    tables: [
      { clause: '2022-07:1.1.4.1', name: { en: 'Static test', zh: '静态测试' } },
      { clause: '2022-07:1.1.4.2', name: { en: 'Dynamic test', zh: '动态测试' }, notes: [PLAYED] },
    ],
  },
})

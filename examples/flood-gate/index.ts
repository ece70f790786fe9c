import { join } from 'node:path'
import { defineInterface } from 'cbtc-conformance/pack'
import { CI_FAULTS, GATE_FAULTS, startCi, startGate } from './reference'

/** An invented link between two waysides: an interlocking and the controller of a tunnel's flood gate. */
export default defineInterface({
  name: 'flood-gate',
  documents: { FG: 'Flood gate interface (invented)' },
  header: {
    requirement: 'FG:3.1',
    fields: [
      { en: 'marker', zh: '帧头', sizeBytes: 2, holds: 0xf10d },
      { en: 'source ID', zh: '源ID', sizeBytes: 2, holds: 'source' },
      { en: 'destination ID', zh: '目的ID', sizeBytes: 2, holds: 'destination' },
      { en: 'sequence number', zh: '序列号', sizeBytes: 2, holds: 'sequence' },
      { en: 'message type', zh: '报文类型', sizeBytes: 1, holds: 'type' },
      { en: 'length', zh: '长度', sizeBytes: 1, holds: 'length' },
    ],
  },
  messages: [
    {
      type: 1,
      en: 'gate status',
      zh: '防淹门状态',
      sender: 'gate',
      requirement: 'FG:3.2',
      fields: [
        { en: 'position', zh: '门位置', sizeBytes: 1, codes: { open: 0x55, closed: 0xaa } },
        { en: 'close request', zh: '关门请求', sizeBytes: 1, codes: { no: 0x55, yes: 0xaa } },
        { en: 'water level', zh: '水位', sizeBytes: 2, unit: 'cm', range: [0, 500] },
      ],
      rules: [
        {
          requirement: 'FG:4.1',
          expected: 'a close request from a water level of 30 cm on',
          broken: (status) => Number(status['water level']) >= 30 && status['close request'] === 'no' && 'no request',
        },
      ],
    },
    {
      type: 2,
      en: 'gate command',
      zh: '防淹门命令',
      sender: 'ci',
      requirement: 'FG:3.3',
      fields: [{ en: 'permission', zh: '关门允许', sizeBytes: 1, codes: { withheld: 0x55, given: 0xaa } }],
    },
  ],
  settings: { 'travel time': 'duration' },
  ends: {
    gate: {
      name: 'gate',
      idPrefix: 'GATE',
      controls: {
        water: {
          operation: 'setWater',
          states: ['dry', 'high'],
          en: 'Make the tunnel {state}.',
          zh: '将隧道水位置为 {state}。',
        },
      },
      reference: { sample: join(__dirname, 'gate.yaml'), faults: GATE_FAULTS, start: startGate },
    },
    ci: {
      name: 'CI',
      idPrefix: 'GCI',
      readings: {
        'tunnel signal': {
          operation: 'readTunnelSignal',
          states: ['proceed', 'stop'],
          en: 'What does the signal before the gate show?',
          zh: '防淹门前方信号机显示什么？',
        },
      },
      reference: { sample: join(__dirname, 'gate-ci.yaml'), faults: CI_FAULTS, start: startCi },
    },
  },
})

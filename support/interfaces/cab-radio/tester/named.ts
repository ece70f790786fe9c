import { required } from '../../../common/errors'
import { suggestion } from '../../../common/text'
import type { Falsified } from '../messages/framing'
import {
  ACTIVATION,
  MOTION,
  NO_BALISE,
  NO_KILOMETRE_POST,
  RADIO_STATE,
  RESERVED,
  type SignallingValues,
} from '../messages/tables'
import { NO_TIME, parseBalise, parseKilometrePost, trainNumberBytes } from '../messages/values'
import type { Manner } from './played-radio'

/** What the words in the feature files stand for. */

export function named<T>(known: Readonly<Record<string, T>>, name: string): T {
  if (!Object.hasOwn(known, name))
    throw new Error(`"${name}" means nothing here.${suggestion(name, Object.keys(known))}`)
  return known[name] as T
}

const INVALID = 'invalid'

const CHANGES: Record<string, (text: string) => Partial<SignallingValues>> = {
  version: (text) => ({ version: Number(text) }),
  'train number': (text) => ({ trainNumber: trainNumberBytes(text === INVALID ? '' : text) }),
  activation: (text) => ({ activation: named(ACTIVATION, text) }),
  time(text) {
    const [year, month, day, hour, minute, second] = text.split(/\D/).map(Number)
    return text === INVALID ? NO_TIME : { year, month, day, hour, minute, second }
  },
  balise: (text) => ({ balise: text === INVALID ? NO_BALISE : required(parseBalise(text), 'a balise number') }),
  'kilometre post': (text) => ({
    kilometrePostM: text === INVALID ? NO_KILOMETRE_POST : required(parseKilometrePost(text), 'a kilometre post'),
  }),
  speed: (text) => ({ speedKmPerH: parseInt(text), motion: parseInt(text) > 0 ? MOTION.started : MOTION.stopped }),
  'start or stop': (text) => ({ motion: named(MOTION, text) }),
  'reserved bytes': (text) => ({ reserved: Buffer.alloc(RESERVED.length, Number(text)) }),
}

export function changeNamed(field: string, value: string): Partial<SignallingValues> {
  return named(CHANGES, field)(value)
}

export const BAD_FRAMES: Record<string, Falsified> = {
  'a wrong header': { header: Buffer.from([0x10, 0x01]) },
  'too small a length': { length: 53 },
  'too great a length': { length: 55 },
  'a wrong CRC': { crcXor: 0x0001 },
  'a wrong trailer': { trailer: Buffer.from([0x10, 0x04]) },
}

const NOISE = Buffer.from('a5001003ff10107e0210035ac310', 'hex')

export function garbageNamed(kind: string, frame: Buffer): Buffer {
  const kinds = {
    noise: NOISE,
    'half a frame': frame.subarray(0, 25),
    'a false header': Buffer.from('100200c8', 'hex'),
  }
  return named(kinds, kind)
}

export const MANNERS: Record<string, Manner> = {
  'say that they are faulty': { values: { state: RADIO_STATE.faulty } },
  'say that they are in self-test': {
    values: { state: RADIO_STATE.unknown, activation: ACTIVATION.unknown, trainNumber: trainNumberBytes('') },
  },
  'do not answer': { silent: true },
  'answer with a wrong CRC': { falsified: BAD_FRAMES['a wrong CRC'] },
  'send noise and half a reply': { garbage: NOISE, falsified: { trailer: Buffer.alloc(0) } },
}

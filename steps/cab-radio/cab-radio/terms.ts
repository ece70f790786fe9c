import { defineParameterType, Given, Then } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { hex } from '../../../support/common/text'
import {
  ACTIVATION,
  MOTION,
  REPLY,
  RESERVED,
  SIGNALLING,
  type SignallingValues,
  TIME_FIELDS,
} from '../../../support/interfaces/cab-radio/messages/tables'
import { NO_TIME, trainNumberBytes } from '../../../support/interfaces/cab-radio/messages/values'
import { type CabName, CABS } from '../../../support/interfaces/cab-radio/settings'
import { expectChangeConfirmed } from '../../../support/interfaces/cab-radio/tester/confirmation'
import { linkOf } from '../../../support/interfaces/cab-radio/tester/inbox'
import {
  cabOf,
  cabsOf,
  CONNECT_MS,
  connectCabs,
  type PlayedCab,
  useCab,
} from '../../../support/interfaces/cab-radio/tester/played-cab'
import { type Datum, defineTerms, type FieldTerm, type World } from '../../../support/vocabulary'
import { BALISE, KILOMETRE_POST, KM_PER_H, RECEIVED_FIELDS, TRAIN_NUMBER } from '../fields'

/** The signalling as the suite plays it. A step that names no cab speaks of the cab in use, A at first. */

type Change = (datum: Datum) => Partial<SignallingValues>

const cabInUse = (world: World): PlayedCab => cabOf(world)

function ofThisCab(change: Change): FieldTerm<PlayedCab> {
  return { set: ({ values }, datum) => Object.assign(values, change(required(datum, 'a value other than "as usual"'))) }
}

function ofTheTrain(change: Change): FieldTerm<PlayedCab> {
  return { set: ({ world }, datum) => cabsOf(world).forEach((cab) => ofThisCab(change).set?.(cab, datum)) }
}

const FRAME_NUMBER: Pick<FieldTerm<PlayedCab>, 'codes' | 'values'> = {
  ...TRAIN_NUMBER,
  values: {
    ...TRAIN_NUMBER.values,
    'the first number': ({ world }) => world.profile.radio.trainNumbers.first,
    'the number after a turnback': ({ world }) => world.profile.radio.trainNumbers.afterTurnback,
  },
}
const withNumber: Change = (text) => ({ trainNumber: trainNumberBytes(String(text)) })

const REPLY_FIELDS: Record<string, FieldTerm<PlayedCab>> = {
  ...RECEIVED_FIELDS,
  'train number': {
    ...RECEIVED_FIELDS['train number'],
    values: { ...TRAIN_NUMBER.values, 'the number from signalling': ({ trainNumber }) => trainNumber },
  },
}

defineTerms(['RADIO'], cabInUse, {
  device: ['radio'],
  played: { signalling: cabInUse },
  acts: {
    async establish(cab) {
      await cab.connect()
      const withinMs = cab.answerMs + CONNECT_MS
      const reply = await cab.next(() => true, withinMs)
      if (reply) cab.world.observe(`The radio has version ${hex(reply.values.version, 4)}.`)
      return reply ? undefined : `no reply that could be read came within ${withinMs} ms`
    },
    staysUp: (cab) => cab.next(() => true),
    fallSilent: (cab) => cab.pause(),
  },
  controls: { 'cab in use': { codes: CABS, set: ({ world }, name: CabName) => useCab(world, name) } },
  messages: {
    reply: { table: REPLY, fields: REPLY_FIELDS, answerMs: ({ answerMs }) => answerMs + CONNECT_MS },
    frame: {
      table: SIGNALLING,
      fields: {
        'train number': { ...FRAME_NUMBER, ...ofThisCab(withNumber) },
        'train number in each cab': { ...FRAME_NUMBER, ...ofTheTrain(withNumber) },
        ...Object.fromEntries(
          CABS.map((name): [string, FieldTerm<PlayedCab>] => [
            `activation in cab ${name}`,
            { codes: ACTIVATION, set: ({ world }, code) => (cabOf(world, name).values.activation = Number(code)) },
          ]),
        ),
        'bytes in its first TCP segment': {
          set: (cab, count) => (cab.firstSegmentBytes = count as number | undefined),
        },
        activation: ofThisCab((code) => ({ activation: Number(code) })),
        version: ofThisCab((version) => ({ version: Number(version) })),
        'reserved bytes': ofThisCab((byte) => ({ reserved: Buffer.alloc(RESERVED.length, Number(byte)) })),
        time: {
          codes: { invalid: Object.values(NO_TIME) },
          values: { '{int}-{int}-{int} {int}:{int}:{int}': (_, ...parts: number[]) => parts },
          set({ world }, parts) {
            for (const { values } of cabsOf(world)) {
              for (const [index, { key }] of TIME_FIELDS.entries()) {
                if (parts) values[key] = (parts as number[])[index]
                else Reflect.deleteProperty(values, key)
              }
            }
          },
        },
        balise: { ...BALISE, ...ofTheTrain((balise) => ({ balise: Number(balise) })) },
        'kilometre post': {
          ...KILOMETRE_POST,
          ...ofTheTrain((postCm) => ({ kilometrePostM: Math.round(Number(postCm) / 100) })),
        },
        'trend of the post': {
          codes: { rising: 1, falling: -1, steady: 0 },
          set: ({ world }, trend) => cabsOf(world).forEach((cab) => (cab.postTrend = Number(trend))),
        },
        speed: ofTheTrain((cmPerS) => ({
          speedKmPerH: Math.round(Number(cmPerS) / KM_PER_H),
          motion: Number(cmPerS) > 0 ? MOTION.started : MOTION.stopped,
        })),
        'start or stop': ofTheTrain((code) => ({ motion: Number(code) })),
      },
    },
  },
})

defineTerms(['RADIO', 'VRADIO'], linkOf, {
  options: {
    transport: {
      codes: { TCP: 'tcp', UDP: 'udp' },
      read: ({ transport }) => transport,
      offeredBy: '2022-07 Table G.1, which names no transport',
    },
    'cab B': { codes: ['present'], read: ({ cabB }) => cabB && 'present' },
  },
})

defineParameterType({
  name: 'radios',
  regexp: /(each)|the/,
  useForSnippets: false,
  transformer: (each?: string) => (each ? cabsOf : (world: World) => [cabOf(world)]),
})

/** Each has to confirm its own activation, and the active one the train number too. */
Given('{radios} radio confirms what its signalling sends', function (this: World, cabs: typeof cabsOf) {
  return connectCabs(cabs(this))
})

Then('the radio confirms the change', function (this: World) {
  return expectChangeConfirmed(this, cabOf(this))
})

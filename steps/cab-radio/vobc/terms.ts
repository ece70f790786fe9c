import { hex } from '../../../support/common/text'
import { ACTIVATION, RADIO_STATE, SIGNALLING } from '../../../support/interfaces/cab-radio/messages/tables'
import { localMs, NO_TIME, trainNumberBytes } from '../../../support/interfaces/cab-radio/messages/values'
import { GIVE_TRAIN_NUMBER } from '../../../support/interfaces/cab-radio/operations'
import {
  activeRadio,
  callMs,
  type Manner,
  type PlayedRadio,
  radiosOf,
} from '../../../support/interfaces/cab-radio/tester/played-radio'
import {
  CHANGE_ENDS,
  DRIVE_TRAIN,
  LOSE_POSITION,
  PLACE_TRAIN,
} from '../../../support/interfaces/gal/operations/onboard'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { leaveStart, placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import type { PlaceName } from '../../../support/line/trains'
import {
  type Datum,
  defineTerms,
  fail,
  type FieldTerm,
  inconclusive,
  notRun,
  type World,
} from '../../../support/vocabulary'
import { BALISE, KILOMETRE_POST, NOISE, RECEIVED_FIELDS, TRAIN_NUMBER } from '../fields'

/** The radios as the suite plays them. A step that names no radio speaks of cab A's. */

const FEWEST_FRAMES = 3
/** Signalling confirms a standstill for some seconds before it says so. */
const STANDSTILL_MS = 5000
/** All sequence numbers, and some to spare. */
const WRAP_CYCLES = 0x110

const MANNERS: Record<string, Manner> = {
  'answer as usual': {},
  'say that they are faulty': { values: { state: RADIO_STATE.faulty } },
  'say that they are in self-test': {
    values: { state: RADIO_STATE.unknown, activation: ACTIVATION.unknown, trainNumber: trainNumberBytes('') },
  },
  'do not answer': { silent: true },
  'answer with a wrong CRC': { falsified: { crcXor: 0x0001 } },
  'send noise and half a reply': { garbage: NOISE, falsified: { trailer: Buffer.alloc(0) } },
}

const radioOfCabA = async (world: World): Promise<PlayedRadio> => (await radiosOf(world))[0] as PlayedRadio
const formerEnd = (): { radio?: PlayedRadio } => ({})

/** Signalling that restarts or reconnects owes no steady period or count meanwhile. */
function excuse(radios: PlayedRadio[], isExcused: boolean): void {
  for (const radio of radios) radio.monitor = isExcused ? undefined : radio.newMonitor()
}

/** Where the bench cannot place the train, it is taken to stand there. */
async function standAt({ world }: PlayedRadio, name: PlaceName): Promise<void> {
  if (!world.profile.trains[0]?.places[name] || !world.offers(PLACE_TRAIN)) return
  const radios = await radiosOf(world)
  excuse(radios, true)
  await placeTrain(world, Placement.at(world, name))
  excuse(radios, false)
  const heard = await Promise.all(radios.map((radio) => radio.next(() => true, callMs(world))))
  if (!heard.every(Boolean)) inconclusive(`not every cab sent a frame within ${callMs(world)} ms of placing the train`)
}

/** For a scenario that moves the train, turns it or takes its position away. */
function putBackAtEnd(world: World): void {
  if (world.profile.trains.length > 0 && world.offers(PLACE_TRAIN)) leaveStart(world)
  else world.lane.resetDue = true
}

function startOf({ world }: PlayedRadio): { balise: number; kilometrePost: number } {
  return world.profile.radio.start ?? notRun('needs radio.start in the profile')
}

/** Between the last frame before the last When step and the next one from now. */
async function clockError({ world }: PlayedRadio): Promise<Datum | undefined> {
  const radio = await activeRadio(world)
  const first = radio.received.findLast(({ atMs }) => atMs <= world.cause.fromMs)
  const last =
    (await radio.next(() => true)) ?? fail({ expected: `a frame within ${radio.answerMs} ms`, observed: 'none' })
  world.timed = true
  if ([first, last].some((frame) => frame?.values.year === NO_TIME.year)) return 'marked invalid'
  return first && localMs(last.values) - localMs(first.values) - (last.atMs - first.atMs)
}

/** The leading cab's first. With one cab it is that one's alone. */
async function activations(world: World, leading = (radio: PlayedRadio) => radio.isActive): Promise<Datum> {
  const radios = (await radiosOf(world)).toSorted((one, other) => Number(leading(other)) - Number(leading(one)))
  const codes = radios.map(({ latest }) => latest?.values.activation ?? 'none')
  return codes.length === 1 ? (codes[0] as Datum) : codes
}

const fields: Record<string, FieldTerm<PlayedRadio>> = {
  ...RECEIVED_FIELDS,
  balise: { ...BALISE, values: { ...BALISE.values, 'that of the start': (radio) => startOf(radio).balise } },
  'kilometre post': {
    ...KILOMETRE_POST,
    values: { ...KILOMETRE_POST.values, 'that of the start': (radio) => 100 * startOf(radio).kilometrePost },
  },
  'start or stop': { answerMs: ({ answerMs }) => answerMs + STANDSTILL_MS },
}

defineTerms(['VRADIO'], radioOfCabA, {
  device: ['signalling', 'train'],
  played: { radio: radioOfCabA, 'active radio': activeRadio },
  acts: {
    standAt,
    async establish({ world }) {
      const radios = await radiosOf(world)
      const heard = await world.until(() => radios.every(({ latestPiece }) => latestPiece), callMs(world))
      return heard ? undefined : `not every cab sent a frame within ${callMs(world)} ms`
    },
    async staysUp({ world }) {
      const radios = await radiosOf(world)
      for (const { name, latest } of radios)
        if (latest) world.observe(`The signalling of cab ${name} has version ${hex(latest.values.version, 4)}.`)
      return radios.every(({ received, unreadable }) => received.length + unreadable >= FEWEST_FRAMES)
    },
  },
  places: { 'its start': () => 'start', 'the turnback': () => 'turnback' },
  messages: {
    frame: { table: SIGNALLING, fields },
    'frame without a position': { table: SIGNALLING, fields, interpretation: 'radio-unknown-values' },
  },
  options: { 'place of the start': { codes: ['present'], read: (radio) => startOf(radio) && 'present' } },
  controls: {
    'train number': {
      ...TRAIN_NUMBER,
      set: ({ world }, trainNumber: string) => world.call(GIVE_TRAIN_NUMBER, { trainNumber }),
    },
    'position of the train': {
      codes: ['lost'],
      set: ({ world }) => world.call(LOSE_POSITION, {}).then(() => putBackAtEnd(world)),
    },
    'speed of the train': {
      dimension: 'speed',
      set({ world }, speedCmPerS: number) {
        if (speedCmPerS > 0) {
          putBackAtEnd(world)
          world.atEnd(() => world.call(DRIVE_TRAIN, { speedCmPerS: 0 }))
        }
        return world.call(DRIVE_TRAIN, { speedCmPerS: Math.round(speedCmPerS) })
      },
    },
    'leading end': {
      codes: ['the other cab'],
      async set({ world }) {
        putBackAtEnd(world)
        world.once(formerEnd).radio = await activeRadio(world)
        await world.call(CHANGE_ENDS, {})
      },
    },
    'manner of the radios': {
      codes: Object.keys(MANNERS),
      async set({ world }, name: string) {
        const [radios, manner = {}] = [await radiosOf(world), MANNERS[name]]
        for (const radio of radios) radio.manner = manner
        excuse(radios, Object.keys(manner).length > 0)
      },
    },
  },
  readings: {
    'number of active cabs': {
      read: async ({ world }) => (await radiosOf(world)).filter(({ isActive }) => isActive).length,
      answerMs: ({ world }) => callMs(world),
    },
    'number of cabs that have not sent since': {
      read: async ({ world }) =>
        (await radiosOf(world)).filter(({ latest }) => !latest || latest.atMs <= world.cause.atMs).length,
      answerMs: ({ world }) => callMs(world),
    },
    'activation of the two cabs': { read: ({ world }) => activations(world) },
    'activation of the old end and of any other': {
      read: ({ world }) => activations(world, (radio) => radio === world.once(formerEnd).radio),
      answerMs: ({ world, answerMs }) => world.profile.vobc.turnbackTimeMs + answerMs,
    },
    'number of wraps of the sequence number': {
      async read({ world }) {
        const sequences = (await activeRadio(world)).received.map(({ values }) => values.sequence)
        return sequences.filter((sequence, index) => sequence < (sequences[index - 1] ?? 0)).length
      },
      answerMs: ({ link }) => WRAP_CYCLES * link.periodMs,
    },
    'error in the advance of the time': { dimension: 'duration', codes: ['marked invalid'], read: clockError },
  },
})

import { DEFAULT_BYTE, NO_ID, NO_OFFSET } from '../../../support/interfaces/gal/messages/codes'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import {
  CHANGE_ENDS,
  LOSE_POSITION,
  READ_DISPLAY,
  SET_INTEGRITY,
  SET_TRAIN_DOORS,
} from '../../../support/interfaces/gal/operations/onboard'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { establishAgain } from '../../../support/interfaces/gal/tester/trial'
import { ATO_COMMAND, HEARTBEAT } from '../../../support/interfaces/vobc-ats/messages/from-ats'
import { ATO_STATUS, FIXED_ALARMS, ONBOARD_ALARMS } from '../../../support/interfaces/vobc-ats/messages/from-vobc'
import {
  type EQUIPMENT,
  INDICATIONS,
  RUN_DAILY_CHECK,
  SET_EQUIPMENT,
  START_UNATTENDED_TURNBACK,
} from '../../../support/interfaces/vobc-ats/operations/vobc'
import {
  COMMAND_FIELDS,
  FROM_PROFILE,
  PLACE_FIELDS,
  STATUS_FIELDS,
} from '../../../support/interfaces/vobc-ats/tester/vobc/fields'
import { atsOf, type PlayedAts } from '../../../support/interfaces/vobc-ats/tester/vobc/played-ats'
import {
  beforeAtsBoundary,
  crossAtsBoundary,
  newEndOf,
} from '../../../support/interfaces/vobc-ats/tester/vobc/procedures'
import { enterMode, platformOfTrain, startIfPlaceable } from '../../../support/interfaces/vobc-ats/tester/vobc/staging'
import { BUTTON } from '../../../support/interfaces/vobc-zc/messages/from-zc'
import { hasAto } from '../../../support/interfaces/vobc-zc/settings/vobc'
import { driveWithoutZc, needAto, selectMode } from '../../../support/interfaces/vobc-zc/tester/vobc/driver'
import { placeTrain } from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { hasZc, onTransferTrack } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { turnbackOf } from '../../../support/interfaces/vobc-zc/tester/vobc/turnback'
import {
  type ControlTerm,
  defineTerms,
  fail,
  inconclusive,
  notApplicable,
  notRun,
  type ReadingTerm,
  type World,
} from '../../../support/vocabulary'
import { fieldTerms } from '../../../support/vocabulary/table-fields'

type Equipment = (typeof EQUIPMENT)[number]

/** Above the 2 km/h to which speed has to be resolved. */
const ROLLING_CM_PER_S = 60
const TABLE_25 = '04011.2 6.3.2.3.3 Table 25'
const OPTIONAL_EQUIPMENT: Equipment[] = ['radar', 'accelerometer']

async function makeFaulty({ world, peer }: PlayedAts, equipment: Equipment): Promise<void> {
  if (equipment === 'ato') needAto(world)
  const alarms = peer.received.map((frame) => findMessage(frame, ONBOARD_ALARMS)).findLast(Boolean)
  if (alarms?.[equipment] === DEFAULT_BYTE) {
    const observed = `the VOBC leaves the alarm of the ${equipment} default`
    if (OPTIONAL_EQUIPMENT.includes(equipment)) notApplicable(observed, TABLE_25)
    fail({ expected: 'the state of equipment that is not optional', observed, interpretation: 'default-alarms' })
  }
  await world.change(SET_EQUIPMENT, { equipment, state: 'faulty' }, { equipment, state: 'sound' })
  // Table 25 asks for the ATP's alarm only while the link with the ATS still works.
  if (equipment !== 'atp') return
  await world.sleep(peer.answerMs)
  if (await peer.next(() => true, peer.link.timeoutMs)) return
  await world.call(SET_EQUIPMENT, { equipment, state: 'sound' })
  if (await establishAgain(world)) inconclusive('the VOBC fell silent, and did not call again once its ATP was sound')
  notApplicable('the link with the ATS ends when the ATP fails', TABLE_25)
}

const MODES = {
  AM: ({ world }) => enterMode(world, 'AM'),
  CM: ({ world }) => enterMode(world, 'CM'),
  'the highest': ({ world }) => enterMode(world, hasAto(world.profile) ? 'AM' : 'CM'),
  'one with an ATO status': async ({ world, peer }) =>
    (await peer.next((frame) => findMessage(frame, ATO_STATUS))) ?? enterMode(world, 'AM'),
} satisfies Record<string, (ats: PlayedAts) => unknown>

const indications = INDICATIONS.map((name): [string, ReadingTerm<PlayedAts>] => [
  `${name} indication`,
  {
    codes: { on: true, off: false },
    read: async ({ world }) => (await world.call(READ_DISPLAY, {})).indications.includes(name),
  },
])

const equipment = FIXED_ALARMS.map(({ key }): [string, ControlTerm<PlayedAts>] => [
  `state of the ${key}`,
  {
    codes: ['faulty', 'sound'],
    set: (ats, state: 'faulty' | 'sound') =>
      state === 'faulty' ? makeFaulty(ats, key) : ats.world.call(SET_EQUIPMENT, { equipment: key, state }),
  },
])

const alarms = FIXED_ALARMS.map(
  (field) => [`alarm of the ${field.key}`, fieldTerms([field])[field.name.en] ?? {}] as const,
)

const listed = (points: unknown = []): string =>
  (points as { id: number; state: number }[])
    .map(({ id, state }) => `${id}:${state}`)
    .sort()
    .join(' ') || 'none'

defineTerms(['VATS'], zcOf, {
  values: {
    "the authority's points": ({ authority }) => listed(authority.points),
    "the authority's protection point section": ({ authority }) => authority.protectionSection ?? NO_ID,
    "the authority's obstacle section": ({ authority }) => authority.obstacleSection ?? NO_ID,
  },
  distances: {
    "the authority's protection point offset": ({ authority }) => authority.protectionOffsetCm ?? NO_OFFSET,
    "the authority's obstacle offset": ({ authority }) => authority.obstacleOffsetCm ?? NO_OFFSET,
  },
  controls: {
    "ZC's link": { codes: ['silent'], set: ({ peer }) => (peer.tamper = () => undefined) },
    "ZC's stop guarantee request": {
      codes: ['on'],
      set: (zc) =>
        zc.world.profile.vobc.stopGuarantee
          ? zc.requestGuarantee()
          : notApplicable('the VOBC gives no stop guarantee', '04011.2 5.4.2.1 Table 4'),
    },
  },
})

defineTerms(['VATS'], atsOf, {
  device: ['VOBC', 'train'],
  played: { ATS: atsOf, 'new-end ATS': newEndOf },
  values: FROM_PROFILE,
  messages: {
    'ATO command': { fields: COMMAND_FIELDS },
    'ATO status': { unprompted: true, fields: STATUS_FIELDS },
    'train information': {
      unprompted: true,
      fields: { ...PLACE_FIELDS, points: { key: 'points', read: ({ values }) => listed(values.points) } },
    },
    'on-board alarm report': { unprompted: true, fields: Object.fromEntries(alarms) },
    'daily check report': { once: true },
    call: {
      find: (frame: GalFrame, _, { peer }) =>
        frame.header?.sourceId === peer.deviceId && frame.header.destinationId === peer.ownId
          ? [{ frame, table: { name: { en: 'call', zh: '呼叫' }, fields: [] }, values: {} }]
          : [],
      answerMs: ({ callMs }) => callMs,
    },
  },
  controls: {
    ...Object.fromEntries(equipment),
    'driving mode': { codes: Object.keys(MODES), set: (ats, mode: keyof typeof MODES) => MODES[mode](ats) },
    "ATS's messages": {
      codes: ['heartbeats only', 'all'],
      set: (ats, which: string) => (ats.sending = which === 'all' ? [HEARTBEAT, ATO_COMMAND] : [HEARTBEAT]),
    },
    'rolling back': {
      press: ({ world, peer }) =>
        driveWithoutZc(
          world,
          -Math.ceil(Math.min(ROLLING_CM_PER_S, (250 * world.profile.vobc.rollbackAllowedCm) / peer.allowanceMs)),
        ),
    },
    'daily check': { press: ({ world }) => world.call(RUN_DAILY_CHECK, {}) },
    'change of ends': {
      async press({ world }) {
        const newEnd = await newEndOf(world)
        await (hasZc(world) ? (await turnbackOf(world)).begin() : world.change(CHANGE_ENDS, {}, {}))
        // Changing back need not wait for an ATS that will not answer the first end again.
        world.atEnd(() => newEnd.peer.close())
      },
    },
    'unattended turnback': {
      async press({ world }) {
        await world.call(START_UNATTENDED_TURNBACK, {})
        if (hasZc(world)) (await zcOf(world)).plan.fields.turnbackButton = BUTTON.pressed
      },
    },
  },
  readings: Object.fromEntries(indications),
})

const SELECTIONS = {
  'CBTC AM': { level: 'CBTC', mode: 'AM' },
  'CBTC CM': { level: 'CBTC', mode: 'CM' },
  'intermittent CM': { level: 'intermittent', mode: 'CM' },
  'interlocking RM': { level: 'interlocking', mode: 'RM' },
} as const

const doorsOn = (sideOf: (world: World) => 'left' | 'right'): ControlTerm<World> => ({
  codes: ['open', 'closed'],
  set(world, state: 'open' | 'closed') {
    const side = sideOf(world)
    return world.change(SET_TRAIN_DOORS, { side, state }, { side, state: 'closed' })
  },
})

/** With half of the train beyond the toe. */
function overPoint(world: World): Placement {
  const start = Placement.at(world, 'start')
  const { track, sign, lengthCm } = start
  const over = track.settings.points.map(({ toe }) =>
    start.movedTo((track.distanceCm(toe) ?? NaN) + sign * Math.round(lengthCm / 2)),
  )
  return over.find(({ fitsTrack }) => fitsTrack) ?? notRun("the profile's track has no point to stand over")
}

/** These do not open the link. */
defineTerms(['VATS'], (world: World) => world, {
  acts: {
    standAt: (world, place?: Placement) => place && placeTrain(world, place),
    runTo: (world, run: (world: World) => unknown) => run(world),
  },
  places: {
    'its start': startIfPlaceable,
    'its start, facing the other way': (world) => Placement.at(world, 'start').reversed(),
    'the mark of a platform': (world) => Placement.at(world, 'platform'),
    'a point {int} m short of the mark'(world, shortM: number) {
      const mark = Placement.at(world, 'platform')
      return mark.movedTo(mark.frontCm - mark.sign * shortM * 100)
    },
    'the turnback track': (world) => Placement.at(world, 'turnback'),
    'a transfer track': onTransferTrack,
    'a place over a point': overPoint,
    'a place across a joint'(world) {
      const start = Placement.at(world, 'start')
      const { entryCm } = start.sectionsAhead[0] ?? notRun("the profile's track has no section ahead of the train")
      // The joint lies between the two safe fronts.
      return start.movedTo(entryCm + start.sign * Math.floor(start.uncertaintyCm / 2))
    },
    'a point 10 m before the ATS boundary': beforeAtsBoundary,
    'the point where its minimum safe rear is past the ATS boundary': () => crossAtsBoundary,
  },
  distances: { "the train's length": ({ train }) => train.lengthCm },
  durations: { "the ZC link's timeout": ({ profile }) => profile.links['vobc-zc']?.timeoutMs ?? 0 },
  options: {
    ATO: {
      codes: { fitted: true, 'not fitted': false },
      read: ({ profile }) => hasAto(profile),
      offeredBy: '04018.1 5.12',
    },
    'unattended turnback at this platform': {
      codes: { possible: true },
      read: (world) => platformOfTrain(world).unattendedTurnback || undefined,
    },
  },
  controls: {
    position: { codes: ['lost'], set: (world) => world.call(LOSE_POSITION, {}) },
    integrity: {
      codes: ['complete', 'incomplete'],
      set: (world, state: 'complete' | 'incomplete') => world.change(SET_INTEGRITY, { state }, { state: 'complete' }),
    },
    doors: doorsOn(({ profile }) => profile.ats.platformSide),
    'left doors': doorsOn(() => 'left'),
    'right doors': doorsOn(() => 'right'),
    selection: {
      codes: Object.keys(SELECTIONS),
      set: (world, words: keyof typeof SELECTIONS) => selectMode(world, SELECTIONS[words]),
    },
  },
})

import { Given, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { ASPECT, DEFAULT_BYTE, YES_NO } from '../../../support/interfaces/gal/messages/codes'
import type { MessageTable } from '../../../support/interfaces/gal/messages/tables'
import { SET_PSD } from '../../../support/interfaces/gal/operations/wayside'
import { choosePeriod } from '../../../support/interfaces/gal/tester/changes'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { receptionOf } from '../../../support/interfaces/gal/tester/reception'
import { CI_HEARTBEAT, STATUS } from '../../../support/interfaces/vobc-ci/messages/from-ci'
import { CONTROL, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../../support/interfaces/vobc-ci/messages/from-vobc'
import {
  doorIdsOfLine,
  nextWithFewerDoors,
  openCodeAt,
  placeWithDoors,
  signalAhead,
} from '../../../support/interfaces/vobc-ci/tester/places'
import { countReleased, isLocked, lock, otherOverlaps } from '../../../support/interfaces/vobc-ci/tester/ci/overlaps'
import { type Bait, BAITS, PlayedVobc, vobcOf } from '../../../support/interfaces/vobc-ci/tester/ci/played-vobc'
import { bySide, forSide, PSD_IDS } from '../../../support/interfaces/vobc-ci/tester/door-fields'
import { prepareOverlapRelease, setRoute } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { type Datum, defineTerms, type FieldTerm, inconclusive, notRun, type World } from '../../../support/vocabulary'

const FEWEST_CYCLES = 3

async function openNewEnd(world: World): Promise<PlayedVobc> {
  const newEnd = await PlayedVobc.open(world, world.train.rearId ?? notRun('the profile gives the train no "rearId"'))
  newEnd.movement.standAt(Placement.at(world, 'turnback').reversed())
  return newEnd
}

async function openOtherTrain(world: World): Promise<PlayedVobc> {
  const train = world.profile.trains.find(({ id }) => id !== world.train.id) ?? notRun('the profile has only one train')
  const other = await PlayedVobc.open(world, train.id)
  other.movement.standAt(Placement.at(world, 'start', train))
  return other
}

/** The other end of the train, where that stands now. */
async function openOtherEnd(world: World): Promise<PlayedVobc> {
  const end = await PlayedVobc.open(world, world.train.rearId ?? notRun('the profile gives the train no "rearId"'))
  end.movement.standAt((await vobcOf(world)).placement.reversed())
  return end
}

/** The first message opens the connection, and so does one after a timeout. */
function sending(table: MessageTable): (vobc: PlayedVobc) => unknown {
  return (vobc) => (vobc.sending && !receptionOf(vobc.peer).isDown ? (vobc.sending = table) : vobc.begin(table))
}

/** Table 34. */
const openCodeBits = (lowest: number, count: number): FieldTerm<PlayedVobc> => ({
  write: (values, datum) => {
    const others = Number(values.openCode) & ~((2 ** count - 1) << lowest)
    return { ...values, openCode: others | (Number(datum) << lowest) }
  },
})

const PSD_OF_THE_LINE: FieldTerm<PlayedVobc> = {
  values: {
    'a PSD of the line': ({ world }) =>
      doorIdsOfLine(world)[0] ?? notRun("the profile's line has no platform with doors"),
  },
}

const CONTROL_FIELDS: Record<string, FieldTerm<PlayedVobc>> = {
  'door commands': {
    ...bySide('command'),
    set: (vobc, datum: Datum = DEFAULT_BYTE) =>
      (vobc.commands = vobc.doorIds.map((_, side) => Number(forSide(datum, side)))),
  },
  'door command of side {int}': {
    codes: bySide('command').codes,
    set: (vobc, datum, side: number) => (vobc.commands[side - 1] = Number(datum ?? DEFAULT_BYTE)),
  },
  'overlap release': {
    async set(vobc, datum) {
      const allows = datum === YES_NO.yes
      if (allows)
        await prepareOverlapRelease(vobc.peer, signalAhead(vobc.placement), () => (vobc.allowsRelease = false))
      vobc.allowsRelease = allows
    },
  },
  'open code': { values: { "the train's own": ({ world, placement }) => openCodeAt(world, placement) } },
  'stop point in the open code': openCodeBits(5, 2),
  'cars in the open code': openCodeBits(0, 5),
  'PSD 1 ID': PSD_OF_THE_LINE,
  'PSD 2 ID': PSD_OF_THE_LINE,
}

const STATUS_FIELDS: Record<string, FieldTerm<PlayedVobc>> = {
  'PSD IDs': PSD_IDS,
  'door commands': bySide('command'),
  'door states': {
    ...bySide('state'),
    answerMs: ({ peer, world }) => peer.answerMs + (world.profile.ci.doorTimeMs ?? 0),
  },
  'signal aspect': {
    values: {
      'that in the profile': ({ placement }) => ASPECT[signalAhead(placement).routeSet ? 'permissive' : 'restrictive'],
    },
  },
}

defineTerms(['CI'], vobcOf, {
  device: ['CI'],
  played: {
    train: vobcOf,
    'new end': (world) => world.once(openNewEnd),
    'other end': (world) => world.once(openOtherEnd),
    'other train': (world) => world.once(openOtherTrain),
  },
  acts: {
    standAt: ({ movement }, place: Placement) => movement.standAt(place),
    runTo: ({ movement }, place: Placement) => movement.runTo(place.frontCm),
  },
  places: {
    'a platform with doors': ({ world }) => placeWithDoors(world),
    'a platform with doors on {int} side(s)': ({ world }, sides: number) => placeWithDoors(world, { sides }),
    'the platform with the most doors': ({ world, placement }) =>
      placeWithDoors(world, placement.track.settings.platforms.some(({ secondPsd }) => secondPsd) ? { sides: 2 } : {}),
    'the next stop with fewer doors': ({ world, placement }) => nextWithFewerDoors(world, placement),
    'a platform with doors further on': ({ world, placement }) => placeWithDoors(world, { aheadOf: placement }),
    'a place without platform doors': ({ doorIds, placement }) =>
      doorIds.length === 0 ? placement : notRun('the place "start" of the profile has platform doors'),
    'the turnback track': ({ world }) => Placement.at(world, 'turnback'),
  },
  messages: {
    'VOBC heartbeat': { send: sending(VOBC_HEARTBEAT) },
    'control message': { send: sending(CONTROL), fields: CONTROL_FIELDS },
    'deregistration request': { send: sending(DEREGISTRATION_REQUEST) },
    'status message': { fields: STATUS_FIELDS },
    'heartbeat or status message': {
      find: (frame, peer) => peer.messagesIn(frame).filter(({ table }) => table === CI_HEARTBEAT || table === STATUS),
    },
  },
  durations: {
    // A CI may count its timeout from the first request, and may have sent its first reply late.
    'the repetition time'({ peer: { link, allowanceMs, noticingMs } }) {
      const cycles = Math.min(10, Math.floor((link.timeoutMs - allowanceMs - noticingMs) / link.periodMs))
      if (cycles < FEWEST_CYCLES) inconclusive('too few cycles fit into the timeout to see the reply repeated')
      return cycles * link.periodMs
    },
  },
  controls: {
    'change of ends': { press: ({ movement, placement }) => movement.standAt(placement.reversed()) },
    bait: { codes: [...BAITS], set: (vobc, bait: Bait) => (vobc.bait = bait) },
    'other overlaps': { codes: ['locked'], set: (vobc) => lock(vobc.world, otherOverlaps(vobc)) },
    'route from the signal ahead': {
      codes: ['set', 'cancelled'],
      set: ({ world, placement }, state: 'set' | 'cancelled') => setRoute(world, signalAhead(placement), state),
    },
    'platform doors of side {int}': {
      codes: ['closed', 'notClosed', 'interlockReleased'],
      set({ world, doorIds }, state: 'closed' | 'notClosed' | 'interlockReleased', side: number) {
        const psd = required(doorIds[side - 1], `side ${side} of the platform`)
        return world.change(SET_PSD, { psd, state }, { psd, state: 'closed' })
      },
    },
  },
  readings: {
    overlap: {
      codes: ['locked', 'released'],
      read: async ({ world, placement }) => ((await isLocked(world, signalAhead(placement))) ? 'locked' : 'released'),
    },
    'number of overlaps released at the signal ahead': {
      read: (vobc) => countReleased(vobc, [signalAhead(vobc.placement)]),
    },
    'number of other overlaps released': { read: (vobc) => countReleased(vobc, otherOverlaps(vobc)) },
  },
})

/** These come before the train's connection. */
defineTerms(['CI'], (world) => world, {
  options: {
    'door time (ci.doorTime)': {
      codes: ['known'],
      read: ({ profile }) => (profile.ci.doorTimeMs === undefined ? undefined : 'known'),
    },
    'overlap release by trains': {
      codes: { used: true, unused: false },
      read: ({ profile }) => profile.ci.overlapRelease,
      offeredBy: '04011.2 7.3.2.2.2 Table 33, note 8',
    },
  },
  controls: {
    "train's period": { dimension: 'duration', set: choosePeriod },
  },
})

Given('the CI holds the signal ahead at stop, with its overlap locked', async function (this: World) {
  const vobc = await vobcOf(this)
  const signal = signalAhead(vobc.placement)
  if (signal.overlapCm === undefined) notRun('the signal at the end of the platform has no overlap in the profile')
  if (signal.routeSet) await setRoute(this, signal, 'cancelled')
  await lock(this, [signal])
})

When('the old end deregisters from the CI', async function (this: World) {
  const vobc = await vobcOf(this)
  if (!(await vobc.deregister()))
    inconclusive(`the CI did not answer the deregistration request in ${vobc.peer.answerMs} ms`)
})

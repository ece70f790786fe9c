import { required } from '../../../support/common/errors'
import { hex } from '../../../support/common/text'
import { findMessage } from '../../../support/interfaces/gal/messages/decode'
import { message, type OutgoingMessage } from '../../../support/interfaces/gal/messages/encode'
import { counterpartOf } from '../../../support/interfaces/gal/tester/counterpart'
import { type GalPeer, type Tamper, withDefaultEchoes } from '../../../support/interfaces/gal/tester/peer'
import { ATO_COMMAND, type AtoCommand, HEARTBEAT } from '../../../support/interfaces/vobc-ats/messages/from-ats'
import { DAILY_CHECK, TRAIN_INFORMATION } from '../../../support/interfaces/vobc-ats/messages/from-vobc'
import {
  CANCEL_ALL_HOLDS,
  READ_ATO_STATUS,
  READ_HOLD,
  SET_CENTRE_LINK,
  SET_SKIP,
} from '../../../support/interfaces/vobc-ats/operations/ats'
import type { AtsOptions } from '../../../support/interfaces/vobc-ats/settings'
import { FUNCTION_OPTIONS } from '../../../support/interfaces/vobc-ats/tester/functions'
import { COMMAND_FIELDS } from '../../../support/interfaces/vobc-ats/tester/ats/command-fields'
import { Journey, journeyOf, JUST_CM, LETTERS } from '../../../support/interfaces/vobc-ats/tester/ats/journey'
import { otherTrain, PlayedTrain, trainOf } from '../../../support/interfaces/vobc-ats/tester/ats/played-train'
import { clockGainMs, zoneErrorMs } from '../../../support/interfaces/vobc-ats/tester/ats/time'
import {
  check,
  type ControlTerm,
  defineTerms,
  needLink,
  notRun,
  type OptionTerm,
  type ReadingTerm,
  type World,
} from '../../../support/vocabulary'
import { encodeFields } from '../../../support/wire/codec'

/** The train's design decides on the procedure, so an ATS has to serve both. */
const turnbackOn = (connections: 'shared' | 'separate', clause: string): OptionTerm<AtsOptions> => ({
  codes: { used: true, unused: false },
  read: ({ turnback }) => turnback.includes(connections),
  demandedBy: ({ turnback }) => (turnback.includes(connections) ? undefined : clause),
})

async function openRearEnd(world: World): Promise<Journey> {
  const { settings, trip, placement, standstill } = await trainOf(world)
  const id = required(settings.rearId, 'the id of the rear end')
  const rear = await PlayedTrain.open(world, { ...settings, id }, trip, placement.reversed())
  rear.standstill = standstill
  return new Journey(rear)
}

async function openOtherTrain(world: World): Promise<Journey> {
  const { settings, trip } = otherTrain(await trainOf(world)) ?? notRun('the profile has no train on another track')
  return new Journey(await PlayedTrain.open(world, settings, trip))
}

async function stopOnTransferTrack(journey: Journey): Promise<number> {
  const { world, placement, settings } = journey.train
  const { section } =
    world.profile.ats.transferTracks.find(
      ({ section, toDepot }) =>
        placement.track.hasSection(section) &&
        toDepot === settings.direction &&
        journey.isAhead(journey.stretchOf(section).markCm),
    ) ?? notRun('the profile has no transfer track on the way of the train')
  await journey.stopAt(journey.stretchOf(section), 'stoppedOffMark')
  return section
}

async function turnOnTransferTrack(journey: Journey): Promise<void> {
  const { train } = journey
  const section = await stopOnTransferTrack(journey)
  await train.world.sleep(train.peer.answerMs)
  train.changeEnds()
  if (train.placement.envelope.maxFrontSection !== section) notRun('the transfer track is shorter than the train')
}

async function stopOnTurnbackTrack(journey: Journey): Promise<void> {
  const { world, peer, placement, trip } = journey.train
  const { track, sign } = placement
  const fromCm = journey.stations.at(-1)?.[trip?.turnback === 'beforePlatform' ? 'entryCm' : 'exitCm']
  const holdsTrain = ({ markCm }: { markCm: number }): boolean => {
    const rearCm = markCm - sign * (placement.lengthCm + 2 * placement.uncertaintyCm)
    return sign * (markCm - (fromCm ?? placement.frontCm)) > 0 && track.isTurnbackTrack(rearCm, markCm)
  }
  const stretch = track.settings.sections.map(({ id }) => journey.stretchOf(id)).find(holdsTrain)
  await journey.stopAt(stretch ?? notRun('no turnback track beyond the last call holds the whole train'))
  await world.sleep(peer.answerMs)
  const command = commandsSince(peer, 0).at(-1)
  if (command) world.observe(`On the turnback track the ATS sent the turnback command ${hex(command.turnback)}.`)
}

const commandsSince = (peer: GalPeer, sinceMs: number): AtoCommand[] =>
  peer.receivedSince(sinceMs).flatMap((frame) => findMessage(frame, ATO_COMMAND) ?? [])

/** From an answer time after the rear end's first packet. The two links need not change in the same cycle. */
async function differencesBetweenEnds({ peer: front }: Journey): Promise<string[]> {
  const { world, answerMs, allowanceMs } = front
  const { peer: rear } = await world.once(openRearEnd)
  const frames = rear.receivedSince((rear.received[0]?.atMs ?? 0) + answerMs)
  await world.sleep(allowanceMs)
  const differences = frames.flatMap((frame) => {
    const command = findMessage(frame, ATO_COMMAND)
    const differing = commandsSince(front, frame.atMs - allowanceMs).map((other) =>
      ATO_COMMAND.fields.filter(({ key }) => command && other[key as 'line'] !== command[key as 'line']),
    )
    return differing.some(({ length }) => length === 0) ? [] : (differing[0] ?? ATO_COMMAND.fields)
  })
  return [...new Set(differences.map(({ name }) => name.en))]
}

const skipAt = (letter: string): ControlTerm<Journey> => ({
  codes: ['set', 'cancelled'],
  set(journey, state: 'set' | 'cancelled') {
    const platform = journey.station(letter).platform.id
    return journey.peer.world.change(SET_SKIP, { platform, state }, { platform, state: 'cancelled' })
  },
})

const holdsAt = (letter: string): ReadingTerm<Journey> => ({
  codes: { "the centre's alone": ['centre'], "the station's alone": ['station'] },
  async read(journey) {
    const holds = await journey.peer.world.call(READ_HOLD, { platform: journey.station(letter).platform.id })
    return (['centre', 'station'] as const).filter((workstation) => holds[workstation])
  },
})

defineTerms(['ATS'], journeyOf, {
  device: ['ATS'],
  played: {
    train: journeyOf,
    'rear end': (world) => world.once(openRearEnd),
    'other train': (world) => world.once(openOtherTrain),
  },
  acts: { runTo: (journey, run: (journey: Journey) => unknown) => run(journey) },
  places: {
    'a transfer track, heading for the depot': () => stopOnTransferTrack,
    'a transfer track, heading away from the depot': () => turnOnTransferTrack,
    'the turnback track': () => stopOnTurnbackTrack,
    'the next section': () => (journey: Journey) =>
      journey.runTo(journey.nextStretch?.entryCm ?? notRun('the track ends here'), JUST_CM),
  },
  messages: {
    heartbeat: { unprompted: true },
    'ATO command': { unprompted: true, fields: COMMAND_FIELDS },
    'heartbeat or ATO command': {
      find: (frame, peer) => peer.messagesIn(frame).filter(({ table }) => table === HEARTBEAT || table === ATO_COMMAND),
    },
    'ATO status': { send: ({ train }) => (train.sending = 'everything') },
    'train information': {
      async send({ train }) {
        const problem = train.sending === 'nothing' ? await train.establish() : undefined
        check(!problem, { expected: 'a link with this end of the train', observed: problem ?? '' })
      },
    },
  },
  changes: {
    'the echoes of a first call': (): Tamper => withDefaultEchoes,
    // An ATS may use the rest of such a packet, so that holds no news.
    'no train information':
      ({ peer }): Tamper =>
      ({ header }) => {
        const { messages = [] } = peer.sent.findLast((frame) => findMessage(frame, TRAIN_INFORMATION)) ?? {}
        const rest = messages.flatMap(({ table, values }) =>
          table && values && table !== TRAIN_INFORMATION ? { table, values } : [],
        )
        return { header, messages: rest }
      },
    'a daily check report added'({ train }): Tamper {
      train.sending = 'everything'
      return ({ header, messages }) => ({ header, messages: [...messages, message(DAILY_CHECK)] })
    },
  },
  controls: {
    ...Object.fromEntries(LETTERS.map((letter) => [`skip of platform ${letter}`, skipAt(letter)])),
    'cancellation of all holds': { press: ({ peer }) => peer.world.call(CANCEL_ALL_HOLDS, {}) },
    'link between centre and station': {
      codes: ['failed', 'working'],
      set: ({ peer }, state: 'failed' | 'working') =>
        peer.world.change(SET_CENTRE_LINK, { state }, { state: 'working' }),
    },
    'call of the other train': {
      async press({ train: { world } }) {
        const { train } = await world.once(openOtherTrain)
        train.peer.tamper = undefined
        needLink(await train.establish())
      },
    },
    'change of ends': { press: ({ train }) => train.changeEnds() },
    "train's ATO status": {
      codes: ['withheld'],
      set: ({ train }) => train.peer.nextSent().then(() => (train.sending = 'withoutStatus')),
    },
    "front end's link": {
      codes: ['ended'],
      async set({ peer }) {
        peer.close()
        await (await peer.world.once(openRearEnd)).peer.nextSent()
      },
    },
  },
  readings: {
    ...Object.fromEntries(LETTERS.map((letter) => [`hold at platform ${letter}`, holdsAt(letter)])),
    "train's ATO status": {
      codes: { held: true, cleared: false },
      read: async ({ peer }) => (await peer.world.call(READ_ATO_STATUS, { train: peer.ownId })).held,
    },
    "gain of the heartbeat's clock in 6 s or more": { dimension: 'duration', read: ({ peer }) => clockGainMs(peer) },
    "heartbeat's time zone less the profile's": { dimension: 'duration', read: ({ peer }) => zoneErrorMs(peer) },
    'number of different dwell times meanwhile': {
      read: ({ peer }) => new Set(commandsSince(peer, peer.world.cause.fromMs).map(({ dwellS }) => dwellS)).size,
    },
    "difference between the two ends' commands": { codes: { none: [] }, read: differencesBetweenEnds },
  },
})

/** Short by the last byte, and then by the four that Tables 19, 22 and 23 reserve. */
defineTerms(['ATS', 'VATS'], counterpartOf, {
  changes: {
    'each message in turn cut short, in lengths that agree'({ peer }): Tamper {
      const inARow = Math.ceil(peer.link.periodMs / peer.periodMs)
      let count = 0
      return ({ header, messages }) => {
        const turn = Math.floor(count++ / inARow)
        const cut = (each: OutgoingMessage): OutgoingMessage => {
          const lackingBytes = Math.floor(turn / messages.length) % 2 === 0 ? 4 : 1
          return { ...each, content: encodeFields(each.table.fields, each.values).subarray(0, -lackingBytes) }
        }
        return { header, messages: messages.map((each, at) => (at === turn % messages.length ? cut(each) : each)) }
      }
    },
  },
})

/** These come before the train is chosen. */
defineTerms<AtsOptions>(['ATS', 'VATS'], ({ profile }) => profile.ats, {
  durations: {
    'the status timeout': ({ statusTimeoutMs }) =>
      statusTimeoutMs ?? notRun('the profile gives no "statusTimeout" for the ATS'),
  },
  options: {
    ...FUNCTION_OPTIONS,
    'turnback on shared connections': turnbackOn('shared', '04011.2 6.3.3.2 c)'),
    'turnback on separate connections': turnbackOn('separate', '04011.2 6.3.3.3 c)'),
    'status timeout': { dimension: 'duration', read: ({ statusTimeoutMs }) => statusTimeoutMs },
  },
})

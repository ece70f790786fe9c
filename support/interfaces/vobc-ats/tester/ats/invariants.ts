import { hex } from '../../../../common/text'
import type { Expectation } from '../../../../tester/vigil'
import type { World } from '../../../../tester/world'
import type { InvariantTerm } from '../../../../vocabulary/walk-terms'
import { describeValue } from '../../../../wire/fields'
import { findMessage } from '../../../gal/messages/decode'
import { type MessageTable, numberFields } from '../../../gal/messages/tables'
import { linkInvariants, nameOf, owed } from '../../../gal/tester/link-invariants'
import { receptionOf } from '../../../gal/tester/reception'
import { ATO_COMMAND, type AtoCommand, HEARTBEAT } from '../../messages/from-ats'
import { ATO_STATUS, TRAIN_INFORMATION } from '../../messages/from-vobc'
import { READ_ATO_STATUS, READ_HOLD } from '../../operations/ats'
import * as due from './commands-due'
import { courseOf } from './course'
import { type Holds, ordersOf } from './orders'
import { type PlayedTrain, playedTrains } from './played-train'

/** What an ATS owes each train at any moment, by its timetable, the trains' reports and the dispatchers' orders. */

const TABLE_19 = ATO_COMMAND.requirement
const FIELDS = numberFields(ATO_COMMAND.fields)

/** Not while the centre is cut off, nor once the train is the next ATS's. */
function isInCharge(train: PlayedTrain): boolean {
  const { handoverCm } = courseOf(train)
  const { sign, frontCm, uncertaintyCm } = train.placement
  return !ordersOf(train.world).isCutOff && !(sign * (frontCm - (handoverCm ?? NaN)) + uncertaintyCm > 0)
}

function ofCommand(under: string[], rule: (scene: due.Scene) => due.Due): InvariantTerm<World> {
  const expect = (train: PlayedTrain): Expectation[] => {
    const { world, peer, placement } = train
    const [course, orders] = [courseOf(train), ordersOf(world)]
    const [packet, frame] = [course.inForce, peer.received.findLast((each) => findMessage(each, ATO_COMMAND))]
    const information = packet && findMessage(packet, TRAIN_INFORMATION)
    const command = frame && findMessage(frame, ATO_COMMAND)
    const frontCm = information && placement.track.distanceIn(information, 'maxFront')
    if (!information || !command || frontCm === undefined || !isInCharge(train)) return []
    const [status, platform] = [
      findMessage(packet, ATO_STATUS),
      placement.track.platformIn(information.maxFrontSection),
    ]
    const fields = rule({ ats: world.profile.ats, course, orders, information, status, frontCm, platform, command })
    return FIELDS.flatMap((field) => {
      const [allowed, value] = [fields[field.key as keyof AtoCommand], command[field.key as keyof AtoCommand] as number]
      if (!allowed) return []
      const [values, isBarred] = 'not' in allowed ? [allowed.not, true] : [allowed, false]
      const words = `${isBarred ? 'not ' : ''}${values.map((each) => describeValue(field, each)).join(' or ')}`
      const holds = values.includes(value) !== isBarred
      return owed(peer, frame, `the ${field.name.en}`, words, describeValue(field, value), { holds })
    })
  }
  return { under, expectations: (world) => world.once(playedTrains).flatMap(expect) }
}

function cyclic(table: MessageTable, { world, peer }: PlayedTrain): Expectation[] {
  const frame = peer.received.at(-1)
  if (!frame || !receptionOf(peer).inForce) return []
  const seenAtMs = world.clock.nowMs()
  const lastMs = peer.received.findLast((each) => findMessage(each, table))?.atMs ?? -Infinity
  const withinMs = peer.link.timeoutMs
  const more = { holds: seenAtMs - lastMs <= withinMs, seenAtMs, withinMs }
  return [owed(peer, frame, `the ${table.name.en}`, 'sent cyclically', `none for over ${withinMs} ms`, more)]
}

interface Look<Value> {
  value: Value
  atMs: number
}

const holdsShown = (): Map<number, Look<Holds>> => new Map()
const statusesHeld = (): Map<PlayedTrain, Look<boolean>> => new Map()
const holdWords = ({ centre, station }: Holds): string =>
  centre ? `the centre's${station ? " and the station's" : ''}` : station ? "the station's" : 'none'

function shownHolds(world: World): Expectation[] {
  const orders = ordersOf(world)
  const withinMs = world.once(playedTrains)[0]?.peer.answerMs ?? world.profile.responseTimeMs
  return [...world.once(holdsShown)].flatMap(([platform, { value, atMs }]) => {
    const holds = orders.holdsAt(platform)
    // A display may show one of two holds in front of the other.
    if (orders.isCutOff || holds.centre === undefined || holds.station === undefined || (holds.centre && holds.station))
      return []
    const subject = `the hold shown at platform ${hex(platform, 4)}`
    return { subject, expected: holdWords(holds), observed: holdWords(value), seenAtMs: atMs, withinMs }
  })
}

function heldStatuses(world: World): Expectation[] {
  return [...world.once(statusesHeld)].flatMap(([train, { value, atMs }]) => {
    const { statusAtMs } = courseOf(train)
    const { inForce } = receptionOf(train.peer)
    const isSent = inForce && inForce === train.peer.sent.at(-1) && findMessage(inForce, ATO_STATUS)
    const ageMs = world.clock.nowMs() - (statusAtMs ?? Infinity)
    const isFresh = isSent && ageMs < 2 * train.peer.periodMs
    if (!isFresh && !(ageMs > (world.profile.ats.statusTimeoutMs ?? Infinity))) return []
    const [expected, observed] = [isFresh, value].map((held) => (held ? 'held' : 'cleared')) as [string, string]
    const timing = { seenAtMs: atMs, withinMs: train.peer.answerMs }
    return ordersOf(world).isCutOff
      ? []
      : { subject: `the ATO status of ${nameOf(train.peer)}`, expected, observed, ...timing }
  })
}

export const ATS_INVARIANTS: Record<string, InvariantTerm<World>> = {
  ...linkInvariants((world: World) =>
    world
      .once(playedTrains)
      .map((train) => ({ peer: train.peer, usesLink: (frame) => train.showsLinkUp(frame), isOwed: isInCharge(train) })),
  ),
  'the heartbeat and the ATO command keep coming': {
    under: ['04011.2:6.3.2.2.2.cyclic', '04011.2:6.3.2.2.1.cyclic'],
    expectations: (world) =>
      world
        .once(playedTrains)
        .filter(isInCharge)
        .flatMap((train) => [HEARTBEAT, ATO_COMMAND].flatMap((table) => cyclic(table, train))),
  },
  "the numbers are the timetable's": ofCommand([`${TABLE_19}.identity`], due.identity),
  'the unit is the one that the train gives': ofCommand(['04011.2:6.3.2.3.1.table22.note.unit'], due.unit),
  'the next areas are those ahead of the front': ofCommand([`${TABLE_19}.note-a`], due.nextAreas),
  'the platforms ahead follow the stops and the skips': ofCommand([`${TABLE_19}.note-b.1`], due.platformsAhead),
  'a dwell time is sent just while the train stands on the mark': ofCommand([`${TABLE_19}.note-b.2`], due.dwell),
  'a hold is sent just while one stands at the platform': ofCommand([`${TABLE_19}.note-c.6`], due.hold),
  'the turnback command follows the plan and the place': ofCommand([`${TABLE_19}.note-d.1`], due.turnback),
  'the depot indication follows the plan and the place': ofCommand([`${TABLE_19}.note-e.2`], due.depot),
  'a door strategy is that of a two-sided platform at hand': ofCommand([`${TABLE_19}.doors`], due.doors),
  'the display shows whose hold stands': {
    under: [`${TABLE_19}.note-c.2.display`],
    needs: [READ_HOLD],
    async look(world) {
      for (const platform of ordersOf(world).platforms.keys()) {
        const atMs = world.clock.nowMs()
        world.once(holdsShown).set(platform, { atMs, value: await world.call(READ_HOLD, { platform }) })
      }
    },
    expectations: shownHolds,
  },
  "each train's ATO status is held while it comes, and cleared after its time": {
    under: ['04011.2:6.3.2.3.1.timeout'],
    needs: [READ_ATO_STATUS],
    async look(world) {
      for (const train of world.once(playedTrains)) {
        const atMs = world.clock.nowMs()
        const { held } = await world.call(READ_ATO_STATUS, { train: train.peer.ownId })
        world.once(statusesHeld).set(train, { atMs, value: held })
      }
    },
    expectations: heldStatuses,
  },
}

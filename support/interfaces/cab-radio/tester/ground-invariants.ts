import { fail } from '../../../tester/outcome'
import type { Expectation } from '../../../tester/vigil'
import type { World } from '../../../tester/world'
import type { InvariantTerm } from '../../../vocabulary/walk-terms'
import { ANSWER, ANSWER_KIND, namesTrain, NUMBER_CHECK, STARTED, STOPPED, trainFactsOf } from '../messages/ground'
import { MOTION } from '../messages/tables'
import { describeKilometrePost } from '../messages/values'
import { RECONNECT_RADIO_ANTENNA, SIGN_RADIO_ORDER } from '../operations'
import { inRecord } from './cab-invariants'
import type { Received } from './inbox'
import { type RadioPicture, radiosOf, REGISTRATION_MS, type Spell } from './picture'
import { type Ground, GROUND_LAYOUT, type GroundValues, isCheck, type PlayedServer } from './played-server'

/** What the radios owe the interface server at any moment. */

type Message = Received<GroundValues>
type Breach = Pick<Expectation, 'expected' | 'observed' | 'interpretation'>

/** Static row 13 counts 100 periods of 20 s and accepts 95 checks, whatever period the profile declares. */
const REPORT_PERIOD_MS = 20_000
const LONGEST_GAP_MS = REPORT_PERIOD_MS / 0.95
/** One long gap may be a lost check, or a timer that an event has restarted. */
const LATE_GAPS_IN_A_ROW = 3

const CHECK_ROWS = inRecord('1.1.4.1.row10', '1.1.4.2.row9')

/** The fields of a report that have been read rightly, so that a wrong value there is no misreading. */
const fieldsRead = (): Set<string> => new Set()

const motionIn = ({ table }: Message): number | undefined =>
  table === STARTED ? MOTION.started : table === STOPPED ? MOTION.stopped : undefined
const isReport = (message: Message): boolean => message.table === NUMBER_CHECK || motionIn(message) !== undefined

/** A radio takes its time to follow a change, and then may still sign off. */
const lagMs = ({ cab }: RadioPicture): number => cab.answerMs + cab.world.profile.responseTimeMs

/** A start or stop may be reported late, or again, for a report period. */
function spellsOfEvent(radio: RadioPicture, message: Message, server: PlayedServer): Spell[] {
  return radio
    .between(message.atMs - lagMs(radio) - server.settings.reportPeriodMs, message.atMs)
    .filter(({ motion }) => motion === undefined || motion === motionIn(message))
}

function spellsToldOf(radio: RadioPicture, message: Message, server: PlayedServer): Spell[] {
  const [event] = isCheck(message) ? [] : spellsOfEvent(radio, message, server)
  return radio.between(Math.min(event?.fromMs ?? Infinity, message.atMs) - lagMs(radio), message.atMs)
}

/** Judges each message once, as it comes. */
function ofEachMessage(
  under: string[],
  judge: (radio: RadioPicture, message: Message, server: PlayedServer) => Breach | undefined,
): InvariantTerm<Ground> {
  const judged = (): Set<Message> => new Set()
  return {
    under,
    expectations: ({ world, server }) =>
      radiosOf(world).flatMap((radio) => {
        const { name } = radio.cab
        const frame = server.settings[`cab${name}`] && server.from(name).received.at(-1)
        if (!frame || world.once(judged).has(frame)) return []
        world.once(judged).add(frame)
        const breach = judge(radio, frame, server)
        const subject = `the ${frame.table.name.en} from cab ${name}`
        return breach ? { ...breach, subject, frame, holds: false, seenAtMs: frame.atMs, withinMs: -Infinity } : []
      }),
  }
}

function inReports<Key extends 'trainNumber' | 'postM' | 'speedKmPerH'>(
  key: Key,
  describe: (value: NonNullable<Spell[Key]>) => string,
  read: (message: Message) => NonNullable<Spell[Key]>,
  fits = (_: RadioPicture, message: Message, value: NonNullable<Spell[Key]>): boolean => read(message) === value,
): InvariantTerm<Ground> {
  return ofEachMessage(inRecord('1.1.3.item4.1'), (radio, message, server) => {
    if (!isReport(message)) return undefined
    const values = spellsToldOf(radio, message, server).map((spell) => spell[key])
    const known = [...new Set(values)].flatMap((value) => value ?? [])
    const right = known.find((value) => fits(radio, message, value as never))
    const shown = radio.cab.world.once(fieldsRead)
    // Any layout gives a zero.
    if (right) shown.add(key)
    if (right !== undefined || values.includes(undefined as never)) return undefined
    return {
      expected: known.map((value) => describe(value as never)).join(' or '),
      observed: describe(read(message)),
      interpretation: shown.has(key) ? undefined : GROUND_LAYOUT,
    }
  })
}

export const GROUND_INVARIANTS: Record<string, InvariantTerm<Ground>> = {
  'an inactive radio reports nothing': ofEachMessage(inRecord('1.1.4.2.row4'), (radio, message) =>
    isReport(message) &&
    radio.between(message.atMs - lagMs(radio), message.atMs).every(({ role }) => role === 'inactive')
      ? { expected: 'none, since that end is inactive', observed: 'one came' }
      : undefined,
  ),
  'each report has the train number that was sent or entered': inReports(
    'trainNumber',
    (trainNumber) => `train number ${trainNumber}`,
    ({ values }) => trainFactsOf(values).trainNumber,
    ({ plannedNumbers }, { values }, given) =>
      [given, ...(plannedNumbers.includes(given) ? [] : plannedNumbers)].some((each) => namesTrain(values, each)),
  ),
  'each report has the kilometre post that was sent': inReports(
    'postM',
    describeKilometrePost,
    ({ values }) => trainFactsOf(values).kilometrePostM,
  ),
  'each report has the speed that was sent': inReports(
    'speedKmPerH',
    (speed) => `${speed} km/h`,
    ({ values }) => trainFactsOf(values).speedKmPerH,
  ),
  'no start or stop is reported that was not sent': ofEachMessage(
    inRecord('1.1.4.1.row11', '1.1.4.2.row10'),
    (radio, message, server) =>
      motionIn(message) !== undefined && spellsOfEvent(radio, message, server).length === 0
        ? { expected: 'none, since the signalling has told of no such event', observed: 'one came' }
        : undefined,
  ),
  'no order is signed but by the driver': ofEachMessage(
    inRecord('1.1.4.1.row9.signature', '1.1.4.2.row8.signature'),
    ({ cab: { world, name } }, { table, values }, server) => {
      if (table !== ANSWER || values.answerKind !== ANSWER_KIND.signed) return undefined
      const signed = world.bench
        .of(SIGN_RADIO_ORDER)
        .map(({ fromMs }) => server.orders.findLast(({ atMs }) => atMs <= fromMs))
      const number = values.orderNumber.toString('latin1')
      if (signed.some((order) => order?.number === number && order.cab === name)) return undefined
      return { expected: 'no signature but for an order that the driver signed', observed: `one for order ${number}` }
    },
  ),
}

/** Since when the ground may have lost sight of this end. */
export function upheavalAtMs(radio: RadioPicture): number {
  const antenna = radio.cab.world.bench.last(RECONNECT_RADIO_ANTENNA, ({ cab }) => cab === radio.cab.name)
  return Math.max(radio.steadySinceMs('link', 'role', 'trainNumber'), antenna?.doneMs ?? -Infinity)
}

export async function expectCheckFrom(
  world: World,
  server: PlayedServer,
  radio: RadioPicture,
  sinceMs: number,
): Promise<number> {
  const reporter = { name: radio.cab.name, trainNumber: radio.now.trainNumber ?? '' }
  const registeringMs = radio.restartedAtMs + REGISTRATION_MS - world.clock.nowMs()
  if (registeringMs > 0) await server.nextCheck(reporter, registeringMs, sinceMs)
  const shown = world.once(fieldsRead)
  if (!shown.has('trainNumber')) await server.requireReadableCheck(reporter.name)
  const { atMs } = await server.expectCheck(reporter, sinceMs, shown.has('trainNumber'), CHECK_ROWS)
  shown.add('trainNumber')
  return atMs
}

/** Ends at the first gap that is in time. */
export async function expectPeriodKept(world: World, server: PlayedServer, radio: RadioPicture): Promise<void> {
  const { responseTimeMs, toleranceMs } = world.profile
  const gapsMs: number[] = []
  let lastMs = await expectCheckFrom(world, server, radio, radio.now.fromMs)
  while (gapsMs.length < LATE_GAPS_IN_A_ROW) {
    // What follows at once is a repeat.
    const atMs = await expectCheckFrom(world, server, radio, lastMs + responseTimeMs)
    if (atMs - lastMs <= LONGEST_GAP_MS + toleranceMs) return
    gapsMs.push(Math.round(atMs - lastMs))
    lastMs = atMs
  }
  fail({ expected: `a train number check every ${REPORT_PERIOD_MS} ms`, observed: `gaps of ${gapsMs.join(', ')} ms` })
}

import { Then } from '@cucumber/cucumber'
import { ControlError } from '../../support/bench/control/client'
import { required } from '../../support/common/errors'
import {
  ANSWERING_UNIT,
  RECEIPT_RESULT,
  SKIP_COMMAND,
  SKIP_KIND,
  type SkipCommand,
} from '../../support/interfaces/ats-ats/messages/messages'
import { SET_RECEIVING_SKIP_STOP } from '../../support/interfaces/ats-ats/operations'
import { cutShort } from '../../support/interfaces/ats-ats/tester/deliveries'
import { trainOf } from '../../support/interfaces/ats-ats/tester/mirrored'
import { newOperationId } from '../../support/interfaces/ats-ats/tester/line-data'
import {
  type Neighbour,
  neighbourOf,
  type Received,
  type Sighting,
} from '../../support/interfaces/ats-ats/tester/neighbour'
import { defineTerms, type World } from '../../support/vocabulary'
import type { MessageTerm } from '../../support/vocabulary/terms'

/** The device as the receiving line, which sends the commands. */

type Kind = keyof typeof SKIP_KIND
type Platform = SkipCommand['platforms'][number]

const newOperations = (): { kind: Kind; trip: string; atMs: number }[] => []
const tripSet = ({ world }: Neighbour): string => world.once(newOperations).at(-1)?.trip ?? ''

const ANSWERS: Record<string, (neighbour: Neighbour, operationId: Buffer) => ReturnType<Neighbour['answer']>> = {
  'a receipt': ({ data }, operationId) => data.receipt({ operationId }),
  'a receipt with reserved data': ({ data }, operationId) => data.receipt({ operationId, spare: Buffer.of(1, 2, 3) }),
  'a receipt from a station': ({ data, link }, operationId) =>
    data.receipt({
      operationId,
      unitKind: ANSWERING_UNIT.station,
      unitCode: link.neighbour.boundary.station % 0x10000,
    }),
  'a receipt that is cut short': ({ data }, operationId) => cutShort(data.receipt({ operationId })),
  'a receipt for the last repeat only': (neighbour, operationId) =>
    commandsFor(neighbour).length > neighbour.link.repeats ? neighbour.data.receipt({ operationId }) : undefined,
  'no receipt': () => undefined,
  'the receipt of another operation': ({ data }) => data.receipt({ operationId: newOperationId() }),
  'a receipt with another last byte in its id': ({ data }, id) =>
    data.receipt({ operationId: Buffer.from(id.map((byte, index) => (index === id.length - 1 ? byte ^ 1 : byte))) }),
  'the receipt of the first skip-stop': (neighbour) =>
    neighbour.data.receipt({ operationId: required(commandsFor(neighbour, 0)[0], 'a command').values.operationId }),
  'a receipt that reports failure': ({ data }, operationId) =>
    data.receipt({ operationId, result: RECEIPT_RESULT.failed, resultText: Buffer.from('busy') }),
}

function answerWith(neighbour: Neighbour, answer: string): void {
  neighbour.answer = ({ operationId }) => ANSWERS[answer]?.(neighbour, operationId)
}

function boundaryIn({ link }: Neighbour, { platforms }: SkipCommand): Platform | undefined {
  return platforms.find(({ platform }) => platform === link.boundary.platform)
}

/** The commands that one operation gave rise to, on the pair of connections where the first of them came. */
function commandsFor(neighbour: Neighbour, operation = -1): Sighting<SkipCommand>[] {
  const { kind, atMs } = neighbour.world.once(newOperations).at(operation) ?? { kind: 'none', atMs: Infinity }
  const all = neighbour
    .sightings(SKIP_COMMAND, atMs)
    .filter(({ values }) => boundaryIn(neighbour, values)?.kind === SKIP_KIND[kind])
  return all.filter(({ frame }) => frame.connection.leg.pairName === all[0]?.frame.connection.leg.pairName)
}

/** Those of the latest operation, from this one on. */
const commandsFrom = (index: number): MessageTerm<Neighbour> => ({
  table: SKIP_COMMAND,
  once: true,
  find: (frame, _, neighbour) =>
    commandsFor(neighbour)
      .slice(index)
      .filter((command) => command.frame === frame),
  fields: {
    'operation ID': {
      values: {
        'that of the first skip-stop': (neighbour) =>
          commandsFor(neighbour, 0)[0]?.values.operationId.toString('hex') ?? '',
      },
    },
    'skip kind': { read: ({ values }, neighbour) => boundaryIn(neighbour, values as SkipCommand)?.kind },
    'listed trip': {
      values: { 'the one that was set': tripSet },
      read({ values }, neighbour) {
        const { kind, trains = [] } = boundaryIn(neighbour, values as SkipCommand) ?? {}
        const trips = trains.map(({ tripNumber }) => tripNumber.toString('latin1'))
        if (kind !== SKIP_KIND.listedTrains) return undefined
        return trips.find((trip) => trip === tripSet(neighbour)) ?? trips
      },
    },
  },
})

defineTerms(['ATSATS'], neighbourOf, {
  messages: { 'command for that skip-stop': commandsFrom(0), 'repeat of that command': commandsFrom(1) },
  durations: { 'the receipt timeout': ({ link }) => link.receiptTimeoutMs },
  values: { 'the declared repeats': ({ link }) => link.repeats },
  controls: {
    "neighbour's answer to a command": { codes: Object.keys(ANSWERS), set: answerWith },
    'skip-stop at the receiving station': {
      codes: {
        'every train': 'everyTrain',
        'one trip': 'listedTrains',
        'a trip that begins with 0': 'lowTrip',
        'no train': 'none',
      },
      async set(neighbour, which: Kind | 'lowTrip') {
        const { world, link } = neighbour
        const kind = which === 'lowTrip' ? 'listedTrains' : which
        const declared = link.neighbour.train?.trip ?? '0101'
        const trip = which === 'lowTrip' && !declared.startsWith('0') ? `0${declared.slice(0, 3)}` : declared
        if (kind === 'listedTrains') trainOf(link.neighbour, 'links.ats-ats.neighbour')
        const target = { platform: link.boundary.platform, trip: declared }
        if (!world.freshDevice) {
          world.atEnd(async () => {
            answerWith(neighbour, 'a receipt')
            await world.call(SET_RECEIVING_SKIP_STOP, { ...target, kind: 'none' })
            await world.sleep(neighbour.answerMs)
          })
        }
        const operation = { kind, trip, atMs: world.clock.nowMs() }
        world.once(newOperations).push(operation)
        try {
          await world.call(SET_RECEIVING_SKIP_STOP, { ...target, kind, trip })
        } catch (error) {
          // An ATS may know only the trips of its timetable.
          if (trip === declared || !(error instanceof ControlError)) throw error
          world.observe(`The bench did not take trip ${trip}, so no leading 0 was tried.`)
          operation.trip = declared
          await world.call(SET_RECEIVING_SKIP_STOP, { ...target, kind })
        }
      },
    },
  },
  readings: {
    'number of repeats': {
      read: (neighbour) => commandsFor(neighbour)[0] && commandsFor(neighbour).length - 1,
      answerMs: ({ link, answerMs, allowanceMs }) => answerMs + link.repeats * (link.receiptTimeoutMs + allowanceMs),
    },
  },
})

Then(
  'the ATS repeats that command as often as declared, after waits of {duration} to {duration}',
  async function (this: World, leastMs: number, latestMs: number) {
    const neighbour = neighbourOf(this)
    const { repeats } = neighbour.link
    for (let count = 1; count <= repeats; count++) {
      const previous = required(commandsFor(neighbour)[count - 1], 'a step that waits for the command')
      const isRepeat = (frame: Received): boolean => commandsFor(neighbour)[count]?.frame === frame
      const frame = await neighbour.next(isRepeat, latestMs + neighbour.answerMs, previous.frame.atMs)
      const window = {
        earliestMs: Math.max(0, leastMs),
        latestMs,
        observedMs: frame && frame.atMs - previous.frame.atMs,
      }
      this.checkTiming({ what: `repeat ${count} of ${repeats}`, ...window }, { frame })
      if (commandsFor(neighbour)[count]?.values.operationId.equals(previous.values.operationId)) continue
      this.warn({
        expected: 'the same operation id in a repeat',
        observed: 'a new one',
        interpretation: 'ats-ats-repeats',
        frame,
      })
    }
  },
)

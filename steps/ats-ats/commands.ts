import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../support/common/errors'
import { HEADER_FIELDS, TRAILER_FIELDS } from '../../support/interfaces/ats-ats/messages/frame-tables'
import {
  ANSWERING_UNIT,
  CITY_MESSAGE,
  type MessageTable,
  RECEIPT_RESULT,
  SKIP_RECEIPT,
  type SkipReceipt,
  VENDOR_MESSAGE,
} from '../../support/interfaces/ats-ats/messages/messages'
import { commandsOf, type Draft, type Receipt } from '../../support/interfaces/ats-ats/tester/commands'
import { DELIVERIES, sendEach, WITH_INVALID_VALUES } from '../../support/interfaces/ats-ats/tester/deliveries'
import { requireBothNetworks } from '../../support/interfaces/ats-ats/tester/hosts'
import { newOperationId } from '../../support/interfaces/ats-ats/tester/line-data'
import { type Neighbour, neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import type { Deviation } from '../../support/tester/outcome'
import {
  check,
  type Datum,
  defineTerms,
  type FieldTerm,
  inconclusive,
  notRun,
  type World,
} from '../../support/vocabulary'
import type { MessageTerm } from '../../support/vocabulary/terms'

/** What the neighbour sends on an event, and the device's receipts. */

/** An end marker, then what looks like the start of the next frame. */
const MARKERS = Buffer.from('FDFDDFDF00000000000000000404FDFD', 'hex')
const REFUSES_ALL =
  "the device reports failure for a sound command too: check the profile's lines, stations and platforms"

function drafting(change: (datum: Datum, neighbour: Neighbour) => Draft): FieldTerm<Neighbour> {
  return {
    set: (neighbour, datum) =>
      datum !== undefined && Object.assign(commandsOf(neighbour.world).draft, change(datum, neighbour)),
  }
}

function oneOf(choices: Record<string, (neighbour: Neighbour) => Draft>): FieldTerm<Neighbour> {
  return { ...drafting((word, neighbour) => choices[String(word)]?.(neighbour) ?? {}), codes: Object.keys(choices) }
}

const custom = ({ type }: MessageTable, contentFor: (link: Neighbour['link']) => Buffer): MessageTerm<Neighbour> => ({
  send: (neighbour) => sendEach(neighbour, [{ type, content: contentFor(neighbour.link) }]),
})

const otherThan = (id: number): number => (id ^ 0x00550000) >>> 0

const WRONG: Record<string, (link: Neighbour['link']) => number> = {
  sourceId: ({ neighbour }) => otherThan(neighbour.id),
  destinationId: ({ id }) => otherThan(id),
  dataVersion: ({ dataVersion }) => otherThan(dataVersion),
  protocolVersion: ({ protocolVersion }) => protocolVersion ^ 1,
}

const frameFields = [...HEADER_FIELDS, ...TRAILER_FIELDS]
  .filter(({ kind }) => kind === 'number')
  .map(({ key, name }): [string, FieldTerm<Neighbour>] => {
    const wrong = WRONG[key]
    const values = wrong && { wrong: ({ link }: Neighbour) => wrong(link) }
    return [name.en, { ...drafting((value) => ({ [key]: value })), values }]
  })

/** Table 8 names who answers, so a station and the centre may each send a receipt. */
function isFromSameUnit({ frame, values }: Receipt, other: Receipt): boolean {
  const { operationId, unitKind, unitCode, moduleName } = other.values
  const isSameUnit =
    values.unitKind === unitKind && values.unitCode === unitCode && values.moduleName.equals(moduleName)
  const isSamePair = frame.connection.leg.pairName === other.frame.connection.leg.pairName
  return isSameUnit && isSamePair && values.operationId.equals(operationId)
}

const plainReceiptOf = ({ world }: Neighbour): Receipt =>
  required(commandsOf(world).plainReceipt, 'an answered command')

defineTerms(['ATSATS'], neighbourOf, {
  messages: {
    'skip-stop command': {
      send: ({ world }) => commandsOf(world).sendDraft(),
      fields: {
        ...Object.fromEntries(frameFields),
        'skip kind': drafting((kind) => ({ kind: Number(kind) })),
        'platform count': drafting((count) => ({ platformCount: Number(count) })),
        'frame size': drafting((size) => ({ frameBytes: Number(size) })),
        delivery: { ...drafting((how) => ({ delivery: DELIVERIES[String(how)] })), codes: Object.keys(DELIVERIES) },
        'skipping train': oneOf({
          'one trip': ({ data }) => ({ trains: [data.throughTrip()] }),
          'one unit': ({ data, link }) => ({ trains: [data.skippingTrain({ unit: link.train?.unit ?? '001' })] }),
          nameless: ({ data }) => ({ trains: [data.skippingTrain({})] }),
        }),
        'operation ID': oneOf({
          'that of the answered command': (neighbour) => ({
            operationId: plainReceiptOf(neighbour).values.operationId,
          }),
          'one with bytes of 0x00 and 0xFF': () => ({
            operationId: newOperationId().fill(0, 0, 1).fill(0, 7, 8).fill(0xff, 14),
          }),
          // Some bytes stay random, as every operation needs an id of its own.
          'one that holds both markers': () => ({ operationId: Buffer.from(MARKERS).fill(newOperationId(), 4, 12) }),
        }),
      },
    },
    'city-defined message': custom(
      CITY_MESSAGE,
      ({ cityFrame }) => cityFrame ?? notRun('needs "cityFrame" in links.ats-ats: what the project has agreed'),
    ),
    'vendor-defined message': custom(VENDOR_MESSAGE, () => Buffer.from('another vendor')),
    'skip-stop receipt': { once: true },
    'receipt for that command': {
      table: SKIP_RECEIPT,
      once: true,
      find: (frame, _, { world }) => commandsOf(world).receipts.filter((receipt) => receipt.frame === frame),
      fields: {
        'answering unit': {
          codes: ['the centre', 'a station of its line'],
          read({ values }, { link: { boundary, stations } }) {
            const { unitKind, unitCode } = values as SkipReceipt
            if (unitKind !== ANSWERING_UNIT.station) return 'the centre'
            // The unit code has 2 bytes and a station ID 4, so only one that fits can be judged.
            const isOwn =
              boundary.station > 0xffff || [boundary.station, ...stations.map(({ id }) => id)].includes(unitCode)
            return isOwn ? 'a station of its line' : unitCode
          },
        },
      },
    },
  },
  readings: {
    'result of a plain command': {
      codes: RECEIPT_RESULT,
      read: (neighbour) => plainReceiptOf(neighbour).values.result,
      describe: (result) => (result === RECEIPT_RESULT.received ? 'received' : `failed; ${REFUSES_ALL}`),
    },
    'number of receipts from one unit for that command': {
      read({ world }) {
        const { receipts } = commandsOf(world)
        return receipts.filter((each) => receipts[0] && isFromSameUnit(each, receipts[0])).length
      },
    },
    'number of receipts from one unit for its two copies': {
      read(neighbour) {
        requireBothNetworks(neighbour)
        return neighbour.sightings(SKIP_RECEIPT).filter((each) => isFromSameUnit(each, plainReceiptOf(neighbour)))
          .length
      },
    },
  },
})

function noReceipt(world: World): Deviation {
  return {
    expected: `a receipt with the command's operation id within ${neighbourOf(world).answerMs} ms`,
    observed: 'none',
  }
}

/** Both as a precondition and as the sign that the device still serves its neighbour. */
Given("the ATS answers its neighbour's skip-stop commands", async function (this: World) {
  const commands = commandsOf(this)
  commands.plainReceipt = await commands.askPlainly()
  check(commands.plainReceipt, noReceipt(this))
})

Then('the ATS sends a receipt with the same operation id', async function (this: World) {
  const commands = commandsOf(this)
  for (const operationId of commands.operationIds) {
    const receipt = await commands.awaitReceipt(operationId, commands.sinceMs)
    check(receipt, noReceipt(this))
    if (receipt.values.result === RECEIPT_RESULT.failed) this.observe('The receipt reported that reception failed.')
  }
})

defineParameterType({ name: 'orRefuses', regexp: /(?: or refuses)?/, useForSnippets: false, transformer: Boolean })

Then(
  'the ATS drops{orRefuses} that command, and still answers a sound one',
  async function (this: World, mayRefuse: boolean) {
    const commands = commandsOf(this)
    const { connections, answerMs } = commands.neighbour
    await this.sleep(answerMs)
    const closed = connections.some(({ closed }) => closed?.byDevice && closed.atMs >= commands.sinceMs)
    const stillServed = await commands.askAfterDamage()
    const { receipts, plainReceipt } = commands
    const acted = receipts.find(({ values }) => !mayRefuse || values.result !== RECEIPT_RESULT.failed)
    check(!acted, { expected: 'the command to be dropped', observed: 'a receipt for it', frame: acted?.frame })
    const observed = `none in ${answerMs} ms, even on new connections`
    check(stillServed, { expected: 'a receipt for a sound command afterwards', observed })
    // A refusal says nothing about a command when the device refuses a plain one as well.
    if (receipts.length > 0 && plainReceipt?.values.result !== RECEIPT_RESULT.received) inconclusive(REFUSES_ALL)
    const reaction = receipts.length > 0 ? 'reported that reception failed' : 'dropped the frame'
    this.observe(`The device ${reaction}${closed ? ' and closed a connection' : ''}.`)
  },
)

defineParameterType({
  name: 'spoilable',
  regexp: /station display|train information|train regulation|skip-stop command|skip-stop receipt/,
  useForSnippets: false,
  transformer: (name: string) => WITH_INVALID_VALUES[name],
})

When(
  "the neighbouring ATS sends each field's invalid values in a {spoilable}",
  function (this: World, spoil: (typeof WITH_INVALID_VALUES)[string]) {
    return sendEach(neighbourOf(this), spoil(neighbourOf(this)))
  },
)

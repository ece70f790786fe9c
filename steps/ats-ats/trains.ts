import { Then } from '@cucumber/cucumber'
import {
  HAND_OVER_ATS_TRAIN,
  READ_MIRRORED_TRAIN,
  SET_ATS_TRAIN_STATE,
} from '../../support/interfaces/ats-ats/operations'
import type { AtsLine } from '../../support/interfaces/ats-ats/settings'
import { hex } from '../../support/common/text'
import { changeShowsMs, expectCyclic, type Latest, latestOf } from '../../support/interfaces/ats-ats/tester/cyclic'
import { type Neighbour, neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import { expectNothingBroken, shortfall } from '../../support/tester/monitored'
import { check, inconclusive, notRun } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import { describeText, describeTime, NO_TIME } from '../../support/interfaces/ats-ats/messages/formats'
import {
  DEFAULT_WORD,
  DEVIATION_FLAG,
  type MessageTable,
  PUNCTUALITY,
  STATION_DISPLAY,
  TRAIN_FIELDS,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
  type TrainRecord,
} from '../../support/interfaces/ats-ats/messages/messages'
import { describeValue, type NumberField } from '../../support/wire/fields'

type Listing<Train> = { stations: { stationId: number; trains: Train[] }[] }
type Numbered = Pick<TrainRecord, 'unitNumber' | 'tripNumber'>
type Value = string | number

const LATE_SECONDS = 90
const QUANTITIES: Record<string, number[]> = { speedCmPerS: [1250], offPlanSeconds: [300], runRegulation: [2] }
/** An ATS without these functions may take them for the plain state. */
const IGNORABLE = /AtpCutOut$|^bypassed$/

/** The states of a train that a bench can set or read. */
const STATE_FIELDS = TRAIN_FIELDS.filter(
  (field): field is Extract<typeof field, NumberField> =>
    field.kind === 'number' && (field.codes !== undefined || field.key in QUANTITIES),
)
const isDirection = ({ key }: NumberField): boolean => /direction$/i.test(key)

function valuesToTry({ key, codes }: NumberField): Value[] {
  return codes ? Object.keys(codes) : (QUANTITIES[key] ?? [])
}

function onTheWire({ codes }: NumberField, value: Value): number {
  return codes?.[value] ?? Number(value)
}

function trainOf(line: AtsLine, place = 'links.ats-ats'): NonNullable<AtsLine['train']> {
  return line.train ?? notRun(`needs "train" in ${place}`)
}

/** A unit is handed over several times a day, and another line's may have the same number, so the trip decides. */
function findTrain<Train extends Numbered>(line: AtsLine, listing: Listing<Train>): Train | undefined {
  const records = listing.stations
    .flatMap(({ stationId, trains }) => (stationId === line.boundary.station ? trains : []))
    .filter(({ unitNumber }) => unitNumber.toString('latin1') === line.train?.unit)
  return records.find(({ tripNumber }) => tripNumber.toString('latin1') === line.train?.trip) ?? records[0]
}

function latestTrain<Train extends Numbered>(
  neighbour: Neighbour,
  table: MessageTable<Listing<Train>>,
  sinceMs = 0,
): Latest<Train> | undefined {
  return latestOf(neighbour, table, sinceMs, (listing) => findTrain(neighbour.link, listing))
}

async function awaitTrain<Train extends Numbered>(
  neighbour: Neighbour,
  table: MessageTable<Listing<Train>>,
): Promise<Latest<Train>> {
  const { unit } = trainOf(neighbour.link)
  const seen = await neighbour.world.until(() => latestTrain(neighbour, table), changeShowsMs(neighbour))
  return (
    seen ??
    inconclusive(
      `unit ${unit} was not in the ${table.name.en} of the boundary station for ${changeShowsMs(neighbour)} ms`,
    )
  )
}

Then('the ATS sends its {} again and again, with the declared train', async function (this: World, name: string) {
  const neighbour = neighbourOf(this)
  const { link } = neighbour
  type Identity = Pick<TrainRecord, 'unitNumber' | 'serviceNumber' | 'tripNumber' | 'destinationCode'>
  const table: MessageTable<Listing<Identity> & { lineId: number }> =
    name === TRAIN_REGULATION.name.en ? TRAIN_REGULATION : TRAIN_INFORMATION
  const { unit, service, trip, destination } = trainOf(link)
  const unitName = `unit ${unit} at station ${hex(link.boundary.station)}`
  await expectCyclic(neighbour, table, [{ name: unitName, isIn: (listing) => !!findTrain(link, listing) }])
  const { frame, value } = await awaitTrain(neighbour, table)
  const expected = [service, trip, destination].map((text) => `"${text}"`).join(', ')
  const observed = [value.serviceNumber, value.tripNumber, value.destinationCode].map(describeText).join(', ')
  check(observed === expected, { expected: `service, trip and destination ${expected}`, observed, frame })
})

Then("the declared train's front is on its declared logical section", async function (this: World) {
  const neighbour = neighbourOf(this)
  const { section } = trainOf(neighbour.link)
  const { frame, value } = await awaitTrain(neighbour, TRAIN_INFORMATION)
  check(value.frontSection === section, {
    expected: `section ${hex(section)}`,
    observed: hex(value.frontSection),
    frame,
  })
})

Then('no record in the {} of the ATS breaks this', function (this: World, name: string) {
  const neighbour = neighbourOf(this)
  const lists = [STATION_DISPLAY, TRAIN_INFORMATION, TRAIN_REGULATION] as MessageTable<{ stations: object[] }>[]
  const stations = lists
    .filter((table) => table.name.en === name)
    .flatMap((table) => neighbour.sightings(table))
    .flatMap(({ values }) => values.stations as { devices?: unknown[]; trains?: unknown[] }[])
  if (!stations.some(({ devices, trains }) => (devices ?? trains)?.length)) {
    this.once(shortfall).cause ??= `no ${name} came with a record in it`
  }
  expectNothingBroken(this)
})

async function expectStatesSent(world: World, fields: typeof STATE_FIELDS): Promise<void> {
  const neighbour = neighbourOf(world)
  const { unit } = trainOf(neighbour.link)
  const { value: atFirst } = await awaitTrain(neighbour, TRAIN_INFORMATION)
  let changes = 0
  for (const field of fields) {
    const { key, name } = field
    const isFirst = (value: Value): boolean => onTheWire(field, value) === atFirst[key]
    // The first value comes last, which leaves the train as it was.
    const first = field.codes ? valuesToTry(field).filter(isFirst) : [atFirst[key]]
    for (const value of [...valuesToTry(field).filter((each) => !isFirst(each)), ...first]) {
      const sinceMs = world.clock.nowMs()
      if (!(await world.call(SET_ATS_TRAIN_STATE, { unit, field: key, value })).possible) {
        world.observe(`The bench could not bring "${name.en}" to ${value}.`)
        continue
      }
      const code = onTheWire(field, value)
      const sent = (): Latest<TrainRecord> | undefined => latestTrain(neighbour, TRAIN_INFORMATION, sinceMs)
      await world.until(() => sent()?.value[key] === code, changeShowsMs(neighbour))
      const seen = sent()
      check(seen?.value[key] === code, {
        expected: `${name.en} ${describeValue(field, code)}`,
        observed: `${seen ? describeValue(field, seen.value[key]) : 'no record of the train'} after ${changeShowsMs(neighbour)} ms`,
        frame: seen?.frame,
      })
      if (!isFirst(value)) changes++
    }
  }
  if (changes === 0) notRun(`the bench can change none of these states of unit ${unit}`)
}

Then("the ATS sends its neighbour each of a train's states in the code of Table 5", function (this: World) {
  return expectStatesSent(
    this,
    STATE_FIELDS.filter((field) => !isDirection(field)),
  )
})

Then("the ATS sends its neighbour a train's operating direction", function (this: World) {
  return expectStatesSent(this, STATE_FIELDS.filter(isDirection))
})

/** Gives whether the field could be compared: one that the adapter leaves out is one that the ATS does not show. */
async function expectShown(world: World, field: NumberField, value: Value, others = {}): Promise<boolean> {
  const neighbour = neighbourOf(world)
  const { unit } = trainOf(neighbour.link.neighbour, 'links.ats-ats.neighbour')
  neighbour.data.trainChanges = { ...others, [field.key]: onTheWire(field, value) }
  neighbour.sendLineData()
  let fields: Record<string, Value> | undefined
  const agrees = async (): Promise<boolean> => {
    fields = (await world.call(READ_MIRRORED_TRAIN, { unit })).fields
    return fields !== undefined && (fields[field.key] ?? value) === value
  }
  check(await world.poll(agrees, neighbour.answerMs, 50), {
    expected: `unit ${unit} shown with ${field.name.en} ${value}`,
    observed: `${fields?.[field.key] ?? 'it is not shown'} after ${neighbour.answerMs} ms`,
  })
  if (fields?.[field.key] === undefined) world.observe(`The device does not show a mirrored train's ${field.name.en}.`)
  return fields?.[field.key] !== undefined
}

async function expectStatesShown(world: World, fields: NumberField[], others = {}): Promise<void> {
  let compared = 0
  for (const field of fields) {
    for (const value of valuesToTry(field).filter((each) => !IGNORABLE.test(String(each)))) {
      if (await expectShown(world, field, value, others)) compared++
    }
  }
  if (compared === 0) notRun("the bench can read none of these states of the neighbour's train")
}

Then("the ATS shows each state that it is sent of the neighbour's train", function (this: World) {
  return expectStatesShown(this, STATE_FIELDS)
})

Then("the ATS follows the neighbour's train while its speed and driving mode are default", function (this: World) {
  return expectStatesShown(
    this,
    STATE_FIELDS.filter(({ key }) => ['hold', 'doors', 'punctuality'].includes(key)),
    { speedCmPerS: DEFAULT_WORD, drivingMode: 0xff },
  )
})

Then('the ATS reports the actual time and delay once a late train has been handed over', async function (this: World) {
  const neighbour = neighbourOf(this)
  const { unit } = trainOf(neighbour.link)
  const before = await awaitTrain(neighbour, TRAIN_REGULATION)
  if (!before.value.actualTime.equals(NO_TIME)) inconclusive(`unit ${unit} has been handed over already`)
  await this.call(HAND_OVER_ATS_TRAIN, { unit, lateSeconds: LATE_SECONDS })
  const handedOver = (seen = latestTrain(neighbour, TRAIN_REGULATION)): typeof seen | false =>
    !seen?.value.actualTime.equals(NO_TIME) && seen
  const after = await this.until(handedOver, changeShowsMs(neighbour))
  check(after, {
    expected: 'an actual handover time',
    observed: `it stayed all zero for ${changeShowsMs(neighbour)} ms`,
  })
  const { frame, value } = after
  const observed = describeTime(value.expectedTime)
  check(value.expectedTime.equals(NO_TIME), { expected: 'an expected time of all zero', observed, frame })
  const [flag, seconds] = [Math.floor(value.actualDeviation / DEVIATION_FLAG), value.actualDeviation % DEVIATION_FLAG]
  const slackSeconds = Math.ceil(neighbour.answerMs / 1000)
  check(flag === PUNCTUALITY.late && Math.abs(seconds - LATE_SECONDS) <= slackSeconds, {
    expected: `an actual deviation with flag 2 (late) and ${LATE_SECONDS} s, to within ${slackSeconds} s`,
    observed: `flag ${flag} and ${seconds} s`,
    frame,
  })
})

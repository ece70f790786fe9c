import { hex } from '../../../common/text'
import type { Values } from '../../../wire/fields'
import {
  decodeColourCode,
  type DeviceState,
  type DeviceType,
  deviceTypeOf,
  encodeColourCode,
  RESTRICTION_STATE,
} from './colour-codes'
import {
  describeText,
  describeTime,
  isAsciiLineNumber,
  isCalendarTime,
  isTimeInSomeCoding,
  NO_PLAN,
  NO_TIME,
} from './formats'
import {
  DEVIATION_FLAG,
  type DeviceRecord,
  type HandoverRecord,
  type Identity,
  type Listing,
  type MessageTable,
  RECEIPT_RESULT,
  SKIP_COMMAND,
  SKIP_KIND,
  SKIP_RECEIPT,
  STATION_DISPLAY,
  TRAIN_INFORMATION,
  TRAIN_REGULATION,
} from './messages'
import { type AtsFinding, otherReading, type Readings } from './readings'

/** The rules that a single number's table entry cannot state: texts, times, colour codes and combinations. */

/** `path` names the field to point at. The requirement is the message's table unless given. */
export type Breach = Omit<AtsFinding, 'offset' | 'sizeBytes' | 'requirement'> & { path: string; requirement?: string }
type Breaches = Generator<Breach>

const IDENTIFIERS = '04011.6:A.3'
const TEXT_FORMS = [
  ['serviceNumber', /^\d{2,3}$/, 'a service number of 2 or 3 digits'],
  ['tripNumber', /^\d{4}$/, 'a trip number of 4 digits'],
  ['unitNumber', /^(?!000)\d{3}$/, 'a unit number from 001 to 999'],
  ['destinationCode', /^[\dA-Za-z]*$/, 'a destination code of letters and digits'],
] as const

type Named = Omit<Identity, 'destinationCode'> & Partial<Identity>

function* identity(train: Named, at: string, readings: Readings, mayBeEmpty = false): Breaches {
  for (const [key, form, expected] of TEXT_FORMS) {
    const text = train[key]
    if (!text || form.test(text.toString('latin1')) || (mayBeEmpty && text.length === 0)) continue
    // A.3 gives the other numbers a default, for a train that has none.
    const doubt = key === 'unitNumber' && text.length === 0 && { interpretation: 'ats-ats-texts' }
    const observed = describeText(text)
    yield { code: 'illegal-identifier', requirement: IDENTIFIERS, path: at + key, expected, observed, ...doubt }
  }
  const lines = (['originLine', 'destinationLine', 'homeLine'] as const).filter(
    (key) => key !== 'homeLine' || train.unitNumber.length > 0,
  )
  const misfits = lines.filter((key) => isAsciiLineNumber(train[key]) !== (readings.lineNumbers === 'ascii'))
  const [misfit] = misfits
  if (!misfit) return
  const where = { requirement: IDENTIFIERS, path: at + misfit }
  if (misfits.length === lines.length) {
    yield { ...otherReading('lineNumbers', readings, readings.lineNumbers === 'ascii' ? 'integer' : 'ascii'), ...where }
  } else if (readings.lineNumbers === 'ascii') {
    const [expected, observed] = ['a line number of letters and digits', describeText(train[misfit])]
    yield { code: 'illegal-identifier', expected, observed, interpretation: 'ats-ats-texts', ...where }
  }
}

function* time(value: Buffer, path: string): Breaches {
  if (isCalendarTime(value)) return
  const expected = 'a calendar time in binary'
  const doubt = isTimeInSomeCoding(value) && { interpretation: 'ats-ats-times' }
  yield { code: 'illegal-time', path, expected, observed: describeTime(value), ...doubt }
}

function* stateBreaches(type: DeviceType, state: DeviceState): Generator<Omit<Breach, 'path'>> {
  const code = 'illegal-colour-code'
  for (const { key, name, codes } of type.states) {
    if (!codes || Object.values(codes).includes(state[key] ?? 0)) continue
    yield { code, expected: `${type.name.en}: an assigned ${name.en}`, observed: String(state[key]) }
  }
  if (state.upperColour && !state.lowerColour) {
    yield { code, expected: 'a single colour in the lower lamp', observed: 'only the upper lamp has a colour' }
  }
  if (state.valid && state.atpState === RESTRICTION_STATE.inForce && !state.speedKmPerH) {
    const expected = 'a speed for a restriction that is in force'
    yield { code, expected, observed: '0 km/h', interpretation: 'ats-ats-colour-codes' }
  }
}

/** Whether the code holds nothing but assigned values of listed states. */
function fitsOrder(type: DeviceType, code: Buffer, order: Readings['colourCode']): boolean {
  const state = decodeColourCode(type, code, order)
  return encodeColourCode(type, state, order).equals(code) && stateBreaches(type, state).next().done === true
}

/** One odd code proves nothing about the byte order. The other order is named only when no code speaks against it. */
function* colourCodes(devices: (DeviceRecord & { path: string })[], readings: Readings): Breaches {
  const declared = readings.colourCode
  const other = declared === 'big-endian' ? 'first-byte-low' : 'big-endian'
  const typed = devices.flatMap(({ type: code, ...device }) => {
    const type = deviceTypeOf(code)
    return type ? { ...device, type } : []
  })
  const odd = typed.filter(({ type, colourCode }) => !fitsOrder(type, colourCode, declared))
  const witnesses = odd.filter(({ type, colourCode }) => fitsOrder(type, colourCode, other))
  const contradicts = ({ type, colourCode }: (typeof typed)[number]): boolean =>
    fitsOrder(type, colourCode, declared) && !fitsOrder(type, colourCode, other)
  if (witnesses.length > 0 && !typed.some(contradicts)) {
    for (const [{ requirement }, path] of new Map(witnesses.map(({ type, path }) => [type, path]))) {
      yield { ...otherReading('colourCode', readings, other), requirement, path }
    }
    return
  }
  for (const { type, colourCode, path } of odd) {
    for (const breach of stateBreaches(type, decodeColourCode(type, colourCode, declared))) {
      yield { ...breach, requirement: type.requirement, path }
    }
  }
}

function* handover(train: HandoverRecord, at: string): Breaches {
  const { expectedTime, actualTime } = train
  const [awaited, planned] = [actualTime.equals(NO_TIME), !expectedTime.equals(NO_PLAN)]
  if (!awaited) yield* time(actualTime, `${at}actualTime`)
  if (planned && !expectedTime.equals(NO_TIME)) yield* time(expectedTime, `${at}expectedTime`)
  if (planned && awaited === expectedTime.equals(NO_TIME)) {
    yield {
      code: 'handover-times-disagree',
      path: `${at}expectedTime`,
      expected: 'exactly one of the two handover times all zero',
      observed: `expected ${describeTime(expectedTime)}, actual ${describeTime(actualTime)}`,
      ...(!awaited && { interpretation: 'ats-ats-times' }),
    }
  }
  for (const key of ['expectedDeviation', 'actualDeviation'] as const) {
    if (planned || train[key] < DEVIATION_FLAG) continue
    const expected = 'a train without a plan to count as on time'
    yield { code: 'deviation-without-plan', path: at + key, expected, observed: `deviation ${hex(train[key], 4)}` }
  }
}

function* repeated<Item>(items: Item[], nameOf: (item: Item) => string, at: string, key: string): Breaches {
  const seen = new Set<string>()
  for (const [index, name] of items.map(nameOf).entries()) {
    const path = `${at}[${index}].${key}`
    if (seen.has(name))
      yield { code: 'listed-twice', path, expected: 'each once in a station', observed: `${name} twice` }
    seen.add(name)
  }
}

function trainsIn<Train>({ stations }: Listing<Train>): (readonly [train: Train, path: string])[] {
  return stations.flatMap(({ trains }, s) => trains.map((train, t) => [train, `stations[${s}].trains[${t}].`] as const))
}

type Rule<V = Values> = (values: V, readings: Readings) => Breaches

function rule<V>(table: MessageTable<V>, check: Rule<V>): [number, Rule] {
  return [table.type, check as Rule]
}

const RULES = new Map([
  rule(STATION_DISPLAY, function* ({ stations }, readings) {
    for (const [s, { devices }] of stations.entries()) {
      const at = `stations[${s}].devices`
      yield* repeated(devices, ({ type, number }) => `device ${hex(number, 4)} of type ${hex(type)}`, at, 'number')
    }
    const located = stations.flatMap(({ devices }, s) =>
      devices.map((device, d) => ({ ...device, path: `stations[${s}].devices[${d}].colourCode` })),
    )
    yield* colourCodes(located, readings)
  }),
  rule(TRAIN_INFORMATION, function* (listing, readings) {
    for (const [train, at] of trainsIn(listing)) yield* identity(train, at, readings)
  }),
  rule(TRAIN_REGULATION, function* (listing, readings) {
    for (const [train, at] of trainsIn(listing)) yield* [...identity(train, at, readings), ...handover(train, at)]
  }),
  rule(SKIP_COMMAND, function* ({ platforms }, readings) {
    for (const [p, { kind, trains }] of platforms.entries()) {
      if (trains.length > 0 && (kind === SKIP_KIND.none || kind === SKIP_KIND.everyTrain)) {
        const [expected, observed] = ['no trains unless listed trains are to skip', String(trains.length)]
        yield { code: 'trains-without-list', path: `platforms[${p}].trainCount`, expected, observed }
      }
      for (const [t, train] of trains.entries()) {
        const at = `platforms[${p}].trains[${t}].`
        yield* identity(train, at, readings, true)
        if (train.serviceNumber.length + train.tripNumber.length + train.unitNumber.length > 0) continue
        const expected = 'a service, trip or unit number'
        yield { code: 'nameless-train', path: `${at}unitNumberLength`, expected, observed: 'all three are empty' }
      }
    }
  }),
  rule(SKIP_RECEIPT, function* ({ result, resultText }) {
    if (result !== RECEIPT_RESULT.received || resultText.length === 0) return
    const expected = 'no result text on success'
    yield { code: 'text-on-success', path: 'resultText', expected, observed: describeText(resultText) }
  }),
])

export function* breachesOf(table: MessageTable, values: Values, readings: Readings): Breaches {
  if (Buffer.isBuffer(values.time)) yield* time(values.time, 'time')
  yield* RULES.get(table.type)?.(values, readings) ?? []
}

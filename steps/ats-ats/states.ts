import { defineParameterType, Then } from '@cucumber/cucumber'
import { DEVICE_TYPES, type DeviceType, type StateBits } from '../../support/interfaces/ats-ats/messages/colour-codes'
import { PUNCTUALITY } from '../../support/interfaces/ats-ats/messages/messages'
import { RESTING_STATE } from '../../support/interfaces/ats-ats/tester/in-keeping'
import * as mirrored from '../../support/interfaces/ats-ats/tester/mirrored'
import type { NeighboursItem, OwnItem, State } from '../../support/interfaces/ats-ats/tester/mirrored'
import { type Neighbour, neighbourOf, type Received } from '../../support/interfaces/ats-ats/tester/neighbour'
import { strayStateOf, watchOwnLine } from '../../support/interfaces/ats-ats/tester/side-effects'
import { STEADY_CYCLES } from '../../support/tester/peer'
import type { Deviation } from '../../support/tester/outcome'
import { check, fail, inconclusive, notRun, type StepScope, withRows, type World } from '../../support/vocabulary'
import { unknown } from '../../support/vocabulary/terms'

/** Each state of a device or a train, value by value. A step's table gives the states; without one, all are tried. */

type Rows = readonly string[][]

const POLL_MS = 50
const warned = (): Set<string> => new Set()
/** These states mean something only beside another that is not 0, so they are tried with each of these values of it. */
const RESTS_ON: Record<string, [base: string, ...codes: number[]]> = {
  upperColour: ['lowerColour', Number(RESTING_STATE.lowerColour)],
  atpState: ['speedKmPerH', Number(RESTING_STATE.speedKmPerH)],
  wheelRotation: ['speedCmPerS', 50],
  offPlanSeconds: ['punctuality', PUNCTUALITY.early, PUNCTUALITY.late],
}

/** A row that ends in this word has each of its values watched for a while. */
const isSteady = (row: readonly string[]): boolean => row.at(-1) === 'steadily'

function among<T>(all: readonly T[], nameOf: (each: T) => string, what: string, name: string): T {
  return all.find((each) => nameOf(each) === name) ?? unknown(what, name, all.map(nameOf))
}

/** From `0, 1` or `0 to 10`. */
function numbersIn(text: string): number[] {
  return text.split(', ').flatMap((part) => {
    const [, first, last = first] = /^(\d+)(?: to (\d+))?$/.exec(part) ?? unknown('number', part, [])
    return Array.from({ length: Number(last) - Number(first) + 1 }, (_, index) => Number(first) + index)
  })
}

/** A row is `| driving mode | RM 0x01, CM 0x02 |`, `| speed | 1250 |`, or a name alone. */
function trainStates(rows: Rows): State[] {
  const listed = rows.map((row): State => {
    const [name = '', text] = row
    const state = {
      ...among(mirrored.TRAIN_STATES, (each) => each.name, 'state of a train', name),
      steady: isSteady(row),
    }
    if (!text) return state
    if (/^\d/.test(text)) return { ...state, values: mirrored.asThemselves(numbersIn(text)) }
    const values = text.split(', ').map((pair) => {
      const [, word = '', code] = /^(\w+) (0x[\dA-F]+)$/.exec(pair) ?? unknown('word and code', pair, [])
      return [Number(code), among([...state.values.values()], String, name, word)] as const
    })
    return { ...state, values: new Map(values) }
  })
  return rows.length > 0 ? listed : mirrored.TRAIN_STATES
}

/** A row is `| lower colour | bits 1 to 4 | 0 to 10 |`. */
function deviceStates(type: DeviceType, rows: Rows): [DeviceType, State[]] {
  const listed = rows.map((row): [StateBits, State] => {
    const [name = '', where = '', values = ''] = row
    const known = among(type.states, (each) => each.name.en, `state of a ${type.name.en}`, name)
    const bits = numbersIn(where.replace(/^bits? /, ''))
    const state = {
      ...mirrored.stateOf(known),
      values: mirrored.asThemselves(numbersIn(values)),
      steady: isSteady(row),
    }
    return [{ ...known, firstBit: Math.min(...bits), bits: bits.length }, state]
  })
  const layout = { ...type, states: [...type.states, ...listed.map(([bits]) => bits)] }
  return [layout, rows.length > 0 ? listed.map(([, state]) => state) : type.states.map(mirrored.stateOf)]
}

defineParameterType({
  name: 'ownItem',
  regexp: /its (?:train|([a-z -]+))/,
  useForSnippets: false,
  transformer(this: StepScope, name?: string): (neighbour: Neighbour) => OwnItem[] {
    const type = name && among(DEVICE_TYPES, (each) => each.name.en, 'device type', name)
    const [layout, states] = type ? deviceStates(type, this.step.rows) : [undefined, trainStates(this.step.rows)]
    return (neighbour) =>
      layout ? mirrored.ownDevices(neighbour, layout, states) : [mirrored.ownTrain(neighbour, states)]
  },
})

defineParameterType({
  name: 'neighboursItems',
  regexp: /the neighbour's (?:(train)|devices)/,
  useForSnippets: false,
  transformer(this: StepScope, train?: string): (neighbour: Neighbour) => NeighboursItem[] {
    const states = trainStates(this.step.rows)
    return train ? (neighbour) => [mirrored.neighboursTrain(neighbour, states)] : mirrored.neighboursDevices
  },
})

/** Gives whether the bench could set it. */
async function expectValueSent(neighbour: Neighbour, item: OwnItem, state: State, code: number): Promise<boolean> {
  const { world, changeShowsMs } = neighbour
  const { key, name, values } = state
  const value = values.get(code) ?? code
  const sinceMs = world.clock.nowMs()
  const sideEffect = watchOwnLine(neighbour, item, key)
  const { possible, alone } = await item.set(key, value)
  if (!possible) {
    world.observe(`The bench could not bring "${name}" to ${value}.`)
    return false
  }
  const holds = (frame: Received): boolean => {
    const fallen = code - Number(item.statesIn(frame)?.[key])
    // A countdown runs on while its value is on the way.
    return fallen >= 0 && fallen <= (key === 'seconds' ? Math.ceil((frame.atMs - sinceMs) / 1000) : 0)
  }
  const came = await neighbour.next(holds, changeShowsMs, sinceMs)
  const frame = neighbour.receivedSince(sinceMs).findLast(item.statesIn)
  const expected = `${item.name} with "${name}" ${value === code ? code : `${code} (${value})`}`
  check(came, {
    expected,
    observed: `${frame ? String(item.statesIn(frame)?.[key]) : 'no record of it'} after ${changeShowsMs} ms`,
    frame,
  })
  if (state.steady) {
    // The copies for the neighbour's two hosts may overtake each other.
    const isOther = (each: Received): boolean =>
      each.atMs > came.atMs + world.profile.toleranceMs && item.statesIn(each) !== undefined && !holds(each)
    const other = await neighbour.next(isOther, STEADY_CYCLES * neighbour.dataPeriodMs)
    check(!other, {
      expected: `${expected} throughout`,
      observed: String(other && item.statesIn(other)?.[key]),
      frame: other,
    })
  }
  await judgeSideEffect(neighbour, sideEffect, alone)
  return true
}

/** Only the bench knows what else it had to change. */
async function judgeSideEffect(
  { world, dataPeriodMs, changeShowsMs }: Neighbour,
  find: () => Deviation | undefined,
  alone?: boolean,
): Promise<void> {
  // What else it changed must not be put down to the next state.
  if (alone === false) return world.sleep(changeShowsMs)
  // The rest of this cycle's messages.
  await world.sleep(dataPeriodMs / 4)
  const deviation = find()
  if (deviation && alone) fail(deviation)
  if (!deviation || world.once(warned).has(deviation.expected)) return
  world.once(warned).add(deviation.expected)
  world.warn({ ...deviation, interpretation: 'ats-ats-side-effects' })
}

/** Gives the states that the bench could not change. */
async function expectStatesSent(neighbour: Neighbour, item: OwnItem): Promise<Set<State>> {
  const { world, changeShowsMs, received } = neighbour
  if (!(await neighbour.next(item.statesIn, changeShowsMs, world.startMs)))
    inconclusive(`the device did not send ${item.name} in ${changeShowsMs} ms`)
  const atFirst = item.statesIn(received.findLast(item.statesIn) as Received) ?? {}
  const unchanged = new Set(item.states)
  const bring = async (key: string, code: number): Promise<void> => {
    const word = mirrored.TRAIN_STATES.find((state) => state.key === key)?.values.get(code)
    const { possible, alone } = await item.set(key, word ?? code)
    if (possible) await neighbour.next((frame) => item.statesIn(frame)?.[key] === code, changeShowsMs)
    if (alone === false) await world.sleep(changeShowsMs)
  }
  for (const state of item.states) {
    const first = Number(atFirst[state.key])
    const [base = '', ...lent] = RESTS_ON[state.key] ?? []
    const isLent = atFirst[base] === 0
    const bearsAnother = Object.entries(RESTS_ON).some(([other, [its]]) => its === state.key && atFirst[other])
    for (const baseCode of isLent ? lent : [undefined]) {
      if (baseCode !== undefined) await bring(base, baseCode)
      for (const code of state.values.keys()) {
        if (code === first || (code === 0 && bearsAnother)) continue
        if (await expectValueSent(neighbour, item, state, code)) unchanged.delete(state)
      }
    }
    // The first value comes last, which leaves the line as it was. A default has no word that the bench would know.
    const areNumbers = [...state.values].every(([code, value]) => value === code)
    if (areNumbers || state.values.has(first)) await expectValueSent(neighbour, item, state, first)
    if (isLent) await bring(base, 0)
  }
  return unchanged
}

Then(
  'the ATS sends each state that the bench gives {ownItem}',
  withRows(async function (this: World, itemsOf: (neighbour: Neighbour) => OwnItem[]) {
    const neighbour = neighbourOf(this)
    const [item, ...later] = itemsOf(neighbour) as [OwnItem, ...OwnItem[]]
    const unchanged = await expectStatesSent(neighbour, item)
    for (const each of later) await expectStatesSent(neighbour, each)
    const lacking = [...unchanged].filter(({ optional }) => !optional || unchanged.size === item.states.length)
    if (lacking.length > 0)
      notRun(`the bench cannot change ${lacking.map(({ name }) => `"${name}"`).join(', ')} of ${item.name}`)
  }),
)

Then(
  'the ATS shows each state that it is sent of {neighboursItems}',
  withRows(async function (this: World, itemsOf: (neighbour: Neighbour) => NeighboursItem[]) {
    const neighbour = neighbourOf(this)
    let compared = 0
    for (const item of itemsOf(neighbour)) {
      const { twin } = item
      const [atFirst, twinAtFirst] = [item.sent && (await item.shown()), await twin?.shown()]
      for (const { key, name, values } of item.states) {
        for (const [code, value] of values) {
          item.change(key, code)
          neighbour.sendLineData()
          let shown: Awaited<ReturnType<typeof item.shown>>
          // A state that the adapter leaves out is one that the ATS does not show.
          const agrees = async (): Promise<unknown> => (shown = await item.shown()) && (shown[key] ?? value) === value
          check(await this.poll(agrees, neighbour.answerMs, POLL_MS), {
            expected: `${item.name} shown with "${name}" ${value}`,
            observed: `${shown?.[key] ?? 'it is not shown'} after ${neighbour.answerMs} ms`,
          })
          // A display need not change all its states in one moment.
          let stray: string | undefined
          const isAlone = async (): Promise<boolean> => {
            if (stray) shown = await item.shown()
            stray = strayStateOf(item, key, atFirst, shown)
            if (twin && key !== 'linkFault') stray ??= strayStateOf(twin, '', twinAtFirst, await twin.shown())
            return !stray
          }
          check(await this.poll(isAlone, neighbour.answerMs, POLL_MS), {
            expected: `nothing else to change with "${name}" ${value} of ${item.name}`,
            observed: String(stray),
          })
          if (shown?.[key] === undefined) this.observe(`The device does not show "${name}" of ${item.name}.`)
          else compared++
        }
      }
    }
    if (compared === 0) notRun("the bench can read none of these states on the neighbour's line")
  }),
)

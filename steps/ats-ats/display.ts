import { Then } from '@cucumber/cucumber'
import { READ_MIRRORED_DEVICE, SET_ATS_DEVICE_STATE } from '../../support/interfaces/ats-ats/operations'
import { required } from '../../support/common/errors'
import { hex } from '../../support/common/text'
import { changeShowsMs, expectCyclic, type Latest, latestOf } from '../../support/interfaces/ats-ats/tester/cyclic'
import { RESTING_STATE } from '../../support/interfaces/ats-ats/tester/in-keeping'
import { devicesOf, type ListedDevice } from '../../support/interfaces/ats-ats/tester/line-data'
import { neighbourOf } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, inconclusive, notApplicable, notRun } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'
import {
  decodeColourCode,
  DEVICE_TYPES,
  deviceTypeOf,
  type StateBits,
} from '../../support/interfaces/ats-ats/messages/colour-codes'
import { STATION_DISPLAY, type ValuesOfMessage } from '../../support/interfaces/ats-ats/messages/messages'

function nameOf({ station, type, number }: ListedDevice): string {
  return `${type.name.en} ${hex(number)} of station ${hex(station)}`
}

function colourCodeIn({ stations }: ValuesOfMessage<typeof STATION_DISPLAY>, device: ListedDevice): Buffer | undefined {
  return stations
    .flatMap(({ stationId, devices }) => (stationId === device.station ? devices : []))
    .find(({ type, number }) => type === device.type.code && number === device.number)?.colourCode
}

/** Every assigned value; for a quantity, values that between them set and clear each bit. */
function valuesToTry({ bits, codes }: StateBits): number[] {
  if (codes) return Object.values(codes)
  return bits === 1 ? [0, 1] : [85, 40, 30, 170].filter((value) => value < 2 ** bits)
}

Then('the ATS sends the display of every listed station and device, again and again', function (this: World) {
  const neighbour = neighbourOf(this)
  const { link } = neighbour
  return expectCyclic(neighbour, STATION_DISPLAY, [
    ...link.stations.map(({ id }) => ({
      name: `station ${hex(id)}`,
      isIn: ({ stations }: ValuesOfMessage<typeof STATION_DISPLAY>) =>
        stations.some(({ stationId }) => stationId === id),
    })),
    ...devicesOf(link).map((device) => ({
      name: nameOf(device),
      isIn: (display: ValuesOfMessage<typeof STATION_DISPLAY>) => colourCodeIn(display, device) !== undefined,
    })),
  ])
})

Then('the station display of the ATS held a signal', function (this: World) {
  const devices = neighbourOf(this)
    .sightings(STATION_DISPLAY)
    .flatMap(({ values }) => values.stations.flatMap((station) => station.devices))
  if (!devices.some(({ type }) => deviceTypeOf(type)?.key === 'signal')) notRun('needs a signal at a mirrored station')
})

/** These states are legal only beside another that is not 0, so the bench must not be asked for them alone. */
const RESTS_ON: Record<string, string> = { upperColour: 'lowerColour', atpState: 'speedKmPerH' }

Then('the ATS sends each state of a mirrored {} in its own bits', async function (this: World, typeName: string) {
  const neighbour = neighbourOf(this)
  const type = required(
    DEVICE_TYPES.find(({ name }) => name.en === typeName),
    `the device type "${typeName}"`,
  )
  const device = devicesOf(neighbour.link).find((each) => each.type === type)
  if (!device) {
    const unlisted = `the profile's stations list no ${type.key}`
    return type.key === 'axleCounterSection'
      ? notApplicable(`${unlisted}, which an ATS may leave out`)
      : notRun(unlisted)
  }
  const shown = (key: string, sinceMs: number): Latest<number> | undefined =>
    latestOf(neighbour, STATION_DISPLAY, sinceMs, (display) => {
      const code = colourCodeIn(display, device)
      return code && decodeColourCode(type, code, neighbour.readings.colourCode)[key]
    })
  const target = { station: device.station, type: type.key, number: device.number }
  const set = async (state: string, value: number): Promise<boolean> =>
    (await this.call(SET_ATS_DEVICE_STATE, { ...target, state, value })).possible
  let changes = 0
  for (const bits of type.states) {
    const { key, name } = bits
    const atFirst = await this.until(() => shown(key, 0), changeShowsMs(neighbour))
    if (!atFirst) inconclusive(`the device did not send ${nameOf(device)} in ${changeShowsMs(neighbour)} ms`)
    const base = RESTS_ON[key]
    const lent = base !== undefined && shown(base, 0)?.value === 0 && (await set(base, RESTING_STATE[base] ?? 1))
    const bearsAnother = Object.entries(RESTS_ON).some(([other, its]) => its === key && shown(other, 0)?.value)
    const others = valuesToTry(bits).filter((each) => each !== atFirst.value && (each !== 0 || !bearsAnother))
    // The first value comes last, which leaves the line as it was.
    for (const value of [...others, atFirst.value]) {
      const sinceMs = this.clock.nowMs()
      if (!(await set(key, value))) {
        this.observe(`The bench could not bring "${name.en}" to ${value}.`)
        continue
      }
      // A countdown runs on while its value is on the way.
      const lowest = (): number => value - (key === 'seconds' ? Math.ceil((this.clock.nowMs() - sinceMs) / 1000) : 0)
      const holds = (seen = shown(key, sinceMs)): boolean => !!seen && seen.value <= value && seen.value >= lowest()
      await this.until(holds, changeShowsMs(neighbour))
      const seen = shown(key, sinceMs)
      check(holds(seen), {
        expected: `${nameOf(device)}: "${name.en}" ${value}, from bit ${bits.firstBit}`,
        observed: `${seen?.value ?? 'no display of it'} after ${changeShowsMs(neighbour)} ms`,
        frame: seen?.frame,
      })
      if (value !== atFirst.value) changes++
    }
    if (lent) {
      await set(base, 0)
      await this.until(() => shown(base, 0)?.value === 0, changeShowsMs(neighbour))
    }
  }
  if (changes === 0) notRun(`the bench can change no state of ${nameOf(device)}`)
})

Then("the ATS shows each state that it is sent of the neighbour's devices", async function (this: World) {
  const neighbour = neighbourOf(this)
  const { devices } = neighbour.data
  let compared = 0
  for (const device of DEVICE_TYPES.flatMap((type) => devices.find((each) => each.type === type) ?? [])) {
    const target = { station: device.station, type: device.type.key, number: device.number }
    for (const bits of device.type.states) {
      const { key, name, ignorable = [] } = bits
      const resting = RESTING_STATE[key] ?? 0
      for (const value of [
        ...valuesToTry(bits).filter((each) => each !== resting && !ignorable.includes(each)),
        resting,
      ]) {
        device.changes = { [key]: value }
        neighbour.sendLineData()
        let states: Record<string, number> | undefined
        const agrees = async (): Promise<boolean> => {
          states = (await this.call(READ_MIRRORED_DEVICE, target)).states
          // A state that the adapter leaves out is one that the ATS does not show.
          return states !== undefined && (states[key] ?? value) === value
        }
        check(await this.poll(agrees, neighbour.answerMs, 50), {
          expected: `${nameOf(device)} shown with "${name.en}" ${value}`,
          observed: `${states?.[key] ?? 'it is not shown'} after ${neighbour.answerMs} ms`,
        })
        if (states?.[key] === undefined)
          this.observe(`The device does not show "${name.en}" of a ${device.type.name.en}.`)
        else compared++
      }
    }
  }
  if (compared === 0) notRun("needs a device of the neighbour's stations whose states the bench can read")
})

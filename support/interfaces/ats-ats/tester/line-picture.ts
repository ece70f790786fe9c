import { DEVICE_TYPES } from '../messages/colour-codes'
import { perScenario } from '../../../tester/world'
import { RESTING_STATE } from './in-keeping'
import { type OwnItem, ownDevices, ownTrain, type State, stateOf, TRAIN_STATES } from './mirrored'
import { type Neighbour, neighbourOf } from './neighbour'
import { OVERRIDING } from './side-effects'

/** Many states of the device's line at once, and which of them the bench has vouched for. */

type Setting = [item: OwnItem, state: State, code: number]

const TRACK = ['logicalSection', 'axleCounterSection', 'points']
/** Other states are legal only while these are not 0. */
const BASES = ['lowerColour', 'speedKmPerH']

const IN_SERVICE = {
  ...{ communication: 'communicating', cbtcState: 'cbtc', drivingMode: 'AM', atoMode: 'AM', integrity: 'complete' },
  ...{ emergencyBrake: 'released', doors: 'closed', hold: 'notSet', skipStop: 'notSet', blocked: 'notBlocked' },
  ...{ stopState: 'other', speedCmPerS: 0, wheelRotation: 'forward', runRegulation: 1 },
}
const BY_HAND = { ...IN_SERVICE, drivingMode: 'CM', atoMode: 'notEstablished' }
const DEGRADED = { ...BY_HAND, communication: 'notCommunicating', cbtcState: 'notCbtc', drivingMode: 'RM' }

/** Each is a state in which a railway could find a train. */
export const TRAIN_SCENES: Record<string, Record<string, string | number>> = {
  'running through': { ...IN_SERVICE, speedCmPerS: 2217, skipStop: 'set', runRegulation: 3 },
  'held with its doors open': {
    ...IN_SERVICE,
    stopState: 'stoppedOnMark',
    doors: 'open',
    hold: 'set',
    skipStop: 'set',
  },
  'setting back': { ...BY_HAND, speedCmPerS: 37, wheelRotation: 'backward' },
  'at rest under its driver': BY_HAND,
  'braking in an emergency': { ...BY_HAND, speedCmPerS: 811, emergencyBrake: 'applied', hold: 'set' },
  'creeping without communication': { ...DEGRADED, speedCmPerS: 255, doors: 'bypassed' },
  'stranded in two parts': {
    ...DEGRADED,
    drivingMode: 'EUM',
    integrity: 'incomplete',
    emergencyBrake: 'applied',
    blocked: 'blocked',
  },
}

/** Mixture 0 has every state at its highest value. In the others, devices and states differ from their neighbours. */
function codeIn(mixture: number, device: number, place: number, { key, values }: State): number {
  if (OVERRIDING.includes(key)) return RESTING_STATE[key] ?? 0
  const codes = [...values.keys()].filter((code) => code > 0 || !BASES.includes(key))
  const index = mixture === 0 ? -1 : (device + mixture + (place >> (mixture >> 1))) % codes.length
  return codes.at(index) ?? 0
}

export class LinePicture {
  /** By item, the codes that it has to be sent with. */
  readonly vouched = new Map<OwnItem, Map<State, number>>()
  private readonly devices: { item: OwnItem; isTrack: boolean }[]
  private readonly atFirst = new Map<OwnItem, Record<string, unknown>>()
  private train?: OwnItem

  constructor(private readonly neighbour: Neighbour) {
    const listed = DEVICE_TYPES.filter(({ key }) => neighbour.link.stations.some(({ devices }) => devices[key]?.length))
    this.devices = listed.flatMap((type) => {
      // A countdown runs on by itself.
      const states = type.states.filter(({ key }) => key !== 'seconds').map(stateOf)
      states.sort((one, other) => Number(BASES.includes(other.key)) - Number(BASES.includes(one.key)))
      return ownDevices(neighbour, type, states).map((item) => ({
        item: { ...item, states },
        isTrack: TRACK.includes(type.key),
      }))
    })
  }

  mix(ofTrack: boolean, mixture: number): Promise<void> {
    const items = this.devices.filter(({ isTrack }) => isTrack === ofTrack).map(({ item }) => item)
    return this.bringAbout(
      items.flatMap((item, device) =>
        item.states.map((state, place): Setting => [item, state, codeIn(mixture, device, place, state)]),
      ),
    )
  }

  stage(scene: string): Promise<void> {
    const train = (this.train ??= ownTrain(this.neighbour, TRAIN_STATES))
    return this.bringAbout(
      Object.entries(TRAIN_SCENES[scene] ?? {}).flatMap(([key, value]) =>
        TRAIN_STATES.filter((state) => state.key === key).map((state): Setting => {
          const [code = Number(value)] = [...state.values].find(([, word]) => word === value) ?? []
          return [train, state, code]
        }),
      ),
    )
  }

  /** A change that was not alone leaves all else in doubt, so what came before it is set once more. */
  private async bringAbout(settings: Setting[]): Promise<void> {
    for (const [item] of settings) this.restoreAtEnd(item)
    const vouched = new Map([...this.vouched].map(([item, codes]) => [item, new Map(codes)]))
    // Only the bench's reply tells what else a change does.
    this.vouched.clear()
    let isInDoubt = true
    for (let pass = 0; pass < 2 && isInDoubt; pass++) {
      isInDoubt = false
      for (const [item, state, code] of settings) {
        if (vouched.get(item)?.get(state) === code) continue
        const { possible, alone } = await item.set(state.key, state.values.get(code) ?? code)
        if (!possible) continue
        if (!alone) vouched.clear()
        isInDoubt ||= alone === false
        vouched.set(item, (vouched.get(item) ?? new Map<State, number>()).set(state, code))
      }
    }
    for (const [item, codes] of vouched) this.vouched.set(item, codes)
  }

  restoreAtEnd(item: OwnItem): void {
    const { world, received } = this.neighbour
    if (world.freshDevice || this.atFirst.has(item)) return
    const frame = received.find(item.statesIn)
    const states = (frame && item.statesIn(frame)) ?? {}
    this.atFirst.set(item, states)
    world.atEnd(async () => {
      for (const { key, values } of item.states.toReversed()) {
        const code = states[key]
        const areNumbers = [...values].every(([each, value]) => each === value)
        if (typeof code === 'number' && (areNumbers || values.has(code))) await item.set(key, values.get(code) ?? code)
      }
    })
  }
}

export const pictureOf = perScenario((world) => new LinePicture(neighbourOf(world)))

import { ACTIVATION, MOTION, NO_KILOMETRE_POST, type SignallingValues } from '../messages/tables'
import { trainNumberText } from '../messages/values'
import * as operations from '../operations'
import type { World } from '../../../tester/world'
import { cabsOf, type PlayedCab } from './played-cab'

/** How each radio has to stand, by what its signalling has sent and its driver has done. What is in doubt is absent. */

export type Display = ReturnType<typeof operations.READ_RADIO_DISPLAY.result.parse>

export interface Standing {
  link: 'up' | 'down' | 'restarting'
  role?: 'active' | 'inactive'
  trainNumber?: string
  postM?: number
  speedKmPerH?: number
  /** The last that the signalling has told on this link, other than "unknown". */
  motion?: number
}

export interface Spell extends Standing {
  fromMs: number
  untilMs: number
}

/** The longest that 1.1.5.1 item 1 allows. */
export const REGISTRATION_MS = 40_000

export class RadioPicture {
  now: Spell = { link: 'restarting', fromMs: -Infinity, untilMs: Infinity }
  /** Oldest first. The first is the time before the scenario, of which nothing is known. */
  readonly spells = [this.now]
  display?: Display & { atMs: number }
  private key = ''
  private lastToldInactive = false
  private acceptedEntryAtMs?: number

  constructor(readonly cab: PlayedCab) {}

  /** What the latest frame said, while the link is up. */
  get told(): SignallingValues | undefined {
    return this.cab.isPaused ? undefined : (this.cab.sent.at(-1)?.values as SignallingValues | undefined)
  }

  get restartedAtMs(): number {
    const call = this.cab.world.bench.last(operations.RESTART_RADIO, ({ cab }) => cab === this.cab.name)
    return call ? (call.doneMs ?? Infinity) : -Infinity
  }

  /** Those of the dispatcher. With any other number a radio may go on using one of these. */
  get plannedNumbers(): string[] {
    return Object.values(this.cab.world.profile.radio.trainNumbers)
  }

  get isInService(): boolean {
    return this.now.role === 'active' && this.plannedNumbers.includes(this.now.trainNumber ?? '')
  }

  /** Since when these have been as they are now. */
  steadySinceMs(...keys: (keyof Standing)[]): number {
    return this.spells.findLast((spell) => keys.some((key) => spell[key] !== this.now[key]))?.untilMs ?? -Infinity
  }

  between(fromMs: number, toMs: number): Spell[] {
    return this.spells.filter((spell) => spell.untilMs >= fromMs && spell.fromMs <= toMs)
  }

  async look(): Promise<void> {
    const { world, name } = this.cab
    const atMs = world.clock.nowMs()
    this.display = { ...(await world.call(operations.READ_RADIO_DISPLAY, { cab: name })), atMs }
  }

  refresh(other?: RadioPicture): void {
    const standing = this.standing(other)
    const key = JSON.stringify(standing)
    if (key === this.key) return
    this.key = key
    this.now.untilMs = this.cab.world.clock.nowMs()
    this.now = { ...standing, fromMs: this.now.untilMs, untilMs: Infinity }
    this.spells.push(this.now)
  }

  private standing(other?: RadioPicture): Standing {
    const { told } = this
    if (this.restartedAtMs === Infinity) {
      this.lastToldInactive = false
      return { link: 'restarting' }
    }
    const isOtherActive = other?.told?.activation === ACTIVATION.active
    if (!told) {
      const byHand = other?.told ? {} : this.byHand(other)
      return { link: 'down', role: this.lastToldInactive && isOtherActive ? 'inactive' : undefined, ...byHand }
    }
    if (told.activation !== ACTIVATION.unknown) this.lastToldInactive = told.activation === ACTIVATION.inactive
    const isActive = told.activation === ACTIVATION.active && !isOtherActive
    return {
      link: 'up',
      role: this.lastToldInactive ? 'inactive' : isActive ? 'active' : undefined,
      trainNumber: trainNumberText(told.trainNumber) || undefined,
      postM: told.kilometrePostM === NO_KILOMETRE_POST ? undefined : told.kilometrePostM,
      speedKmPerH: told.speedKmPerH,
      motion: told.motion === MOTION.started || told.motion === MOTION.stopped ? told.motion : this.now.motion,
    }
  }

  /** It lasts while neither radio hears its signalling or restarts, and the driver keeps to this cab. */
  private byHand(other?: RadioPicture): Partial<Standing> {
    const { world, name } = this.cab
    const sinceMs = Math.max(
      ...[this, other ?? this].flatMap(({ cab, restartedAtMs }) => [cab.sent.at(-1)?.atMs ?? -Infinity, restartedAtMs]),
      ...[operations.ACTIVATE_RADIO, operations.SET_RADIO_TRAIN_NUMBER].map(
        (operation) => world.bench.last<{ cab: string }>(operation, ({ cab }) => cab !== name)?.fromMs ?? -Infinity,
      ),
    )
    const pressed = world.bench.of(operations.ACTIVATE_RADIO).find(({ fromMs }) => fromMs > sinceMs)
    const entry = world.bench.last(operations.SET_RADIO_TRAIN_NUMBER)
    if (pressed) this.lastToldInactive = false
    const role = pressed && 'active'
    if (!entry || entry.fromMs <= sinceMs) return { role }
    // A radio may refuse an entry until it has been activated.
    const isShown = this.display?.trainNumber?.trim() === entry.params.trainNumber && this.display.atMs > entry.fromMs
    if (isShown || (pressed && pressed.fromMs <= entry.fromMs)) this.acceptedEntryAtMs = entry.fromMs
    return { role, trainNumber: this.acceptedEntryAtMs === entry.fromMs ? entry.params.trainNumber : undefined }
  }
}

function pictures(world: World): RadioPicture[] {
  return cabsOf(world).map((cab) => new RadioPicture(cab))
}

/** Brought up to date. An invariant asks at every frame and bench operation, which is what keeps the history whole. */
export function radiosOf(world: World): RadioPicture[] {
  const radios = world.once(pictures)
  for (const radio of radios) radio.refresh(radios.find((other) => other !== radio))
  return radios
}

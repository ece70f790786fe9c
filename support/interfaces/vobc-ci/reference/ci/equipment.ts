import { type Offer, offer } from '../../../../bench/control/operation'
import { READ_OVERLAP } from '../../operations/ci'
import { SET_OVERLAP, SET_PSD, SET_ROUTE } from '../../../gal/operations/wayside'
import { after } from '../../../../link/clock'
import { ASPECT, DEFAULT_BYTE, NO_ID, YES_NO } from '../../../gal/messages/codes'
import { DOOR_STATE, NO_OPEN_CODE } from '../../messages/doors'
import type { Control } from '../../messages/from-vobc'
import { Detection } from '../../../gal/reference/detection'
import type { DeviceContext } from '../../../../reference/part'

type DoorState = 'closed' | 'notClosed' | 'interlockReleased'

/** The signals, overlaps and platform doors that the reference CI controls. */
export class Equipment {
  private readonly routeSet = new Map<number, boolean>()
  private readonly overlapLocked = new Map<number, boolean>()
  private readonly doors = new Map<number, { state: DoorState; heading?: DoorState }>()
  private readonly platformSections = new Map<number, number>()
  readonly detection: Detection

  constructor(private readonly context: DeviceContext) {
    const tracks = context.profile.line?.tracks ?? []
    this.detection = new Detection(context)
    for (const { id, routeSet, overlapCm } of tracks.flatMap(({ signals }) => signals)) {
      this.routeSet.set(id, routeSet)
      this.overlapLocked.set(id, overlapCm !== undefined)
    }
    for (const { section, psd, secondPsd } of tracks.flatMap(({ platforms }) => platforms)) {
      for (const id of [psd, secondPsd].filter((each) => each !== undefined)) {
        this.doors.set(id, { state: 'closed' })
        this.platformSections.set(id, section)
      }
    }
  }

  offers(): Offer[] {
    return [
      this.detection.offer(),
      offer(SET_ROUTE, ({ signal, state }) => void this.routeSet.set(signal, state === 'set')),
      offer(SET_OVERLAP, ({ signal, state }) => void this.overlapLocked.set(signal, state === 'locked')),
      offer(READ_OVERLAP, ({ signal }) => ({ locked: this.overlapLocked.get(signal) ?? false })),
      offer(SET_PSD, ({ psd, state }) => void this.doors.set(psd, { state })),
    ]
  }

  aspectOf(signalId: number): number {
    const { has } = this.context
    const isSet = this.routeSet.get(signalId)
    if (isSet === undefined) return has('aspect-without-signal') ? ASPECT.restrictive : DEFAULT_BYTE
    if (has('aspect-always-default')) return DEFAULT_BYTE
    return (isSet || has('aspect-always-permissive')) && !has('aspect-always-restrictive')
      ? ASPECT.permissive
      : ASPECT.restrictive
  }

  /** Whether a control message is at odds with the line or its signals. */
  contradicts(control: Control): boolean {
    const { line, trains } = this.context.profile
    const inReach = [
      ...(line?.tracks ?? []).flatMap(({ sections }) =>
        sections.filter((each) => each.ciCommunication).map(({ id }) => id),
      ),
      ...trains.flatMap(({ places }) => Object.values(places).map(({ section }) => section)),
      ...this.platformSections.values(),
    ]
    return (
      ![NO_ID, ...inReach].includes(control.section) ||
      [control.psd1Id, control.psd2Id].some((id) => id !== NO_ID && !this.doors.has(id)) ||
      (control.openCode !== NO_OPEN_CODE && control.psdCount === 0) ||
      (control.overlapRelease === YES_NO.yes && this.routeSet.get(control.signalId) === true)
    )
  }

  releaseOverlap(signalId: number): void {
    for (const id of this.overlapLocked.keys())
      if (id === signalId || this.context.has('releases-every-overlap')) this.overlapLocked.set(id, false)
  }

  doorState(id: number): number {
    const { has } = this.context
    const state = this.doors.get(id)?.state
    if (!state) return DEFAULT_BYTE
    if (state === 'interlockReleased' && has('interlock-release-as-open')) return DOOR_STATE.open
    return state === 'notClosed' && !has('doors-always-closed') ? DOOR_STATE.open : DOOR_STATE.closed
  }

  drive(id: number, heading: DoorState): void {
    const { profile, environment } = this.context
    const door = this.doors.get(id)
    if (!door || door.heading === heading || profile.ci.doorTimeMs === undefined) return
    if (heading === 'notClosed' && !this.detection.confirms([this.platformSections.get(id) ?? NO_ID])) return
    door.heading = heading
    after(environment.clock, profile.ci.doorTimeMs, () => (door.state = heading))
  }
}

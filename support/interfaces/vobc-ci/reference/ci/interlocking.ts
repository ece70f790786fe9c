import type { Offer } from '../../../../bench/control/operation'
import { linkIn } from '../../../../bench/profile/profile'
import { isLegal } from '../../../../wire/fields'
import { DEFAULT_BYTE, NO_ID, YES_NO } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import { message, type OutgoingMessage } from '../../../gal/messages/encode'
import { NO_SEQUENCE } from '../../../gal/messages/tables'
import { DOOR_COMMAND, DOOR_STATE, doorFields, doorsIn, NO_OPEN_CODE, psdCommand } from '../../messages/doors'
import { CI_HEARTBEAT, DEREGISTRATION_REPLY, STATUS } from '../../messages/from-ci'
import { CONTROL, type Control, DEREGISTRATION_REQUEST, VOBC_HEARTBEAT } from '../../messages/from-vobc'
import { VOBC_CI } from '../../messages/interface'
import { GalStation, type Inspected } from '../../../gal/reference/station'
import { type WaysideApplication, WaysideServer } from '../../../gal/reference/wayside'
import type { DeviceContext } from '../../../../reference/part'
import { keepingUndefined, withContent } from '../lapses'
import { Equipment } from './equipment'
import { Trail } from './trail'

interface Connection {
  vobcId: number
  control?: Control
  firstControl?: Control
  trail: Trail
  deregistered: boolean
  replies: number
  statuses: number
  cycles: number
}

/** The reference interlocking's side of chapter 7. */
export class Interlocking implements WaysideApplication<Connection> {
  private readonly equipment: Equipment
  private readonly server: WaysideServer<Connection>
  private readonly has: DeviceContext['has']
  /** The first VOBC to control from each section, which only a faulty CI cares about. */
  private readonly sectionOwners = new Map<number, number>()
  private readonly lastControls = new Map<number, Control>()
  /** The last packet that the link rules let through, and when. Any other is received only through a fault. */
  private admitted?: { packet: Inspected; atMs: number }

  constructor(private readonly context: DeviceContext) {
    const link = linkIn(context.profile, 'vobc-ci')
    const periodMs = context.has('period-too-short') ? 200 : link.periodMs
    this.has = context.has
    this.equipment = new Equipment(context)
    const lax = keepingUndefined(context, {
      'undefined-command-opens': /^accepts-(illegal-psd-|code-without-open)/,
      'opens-doors-from-discarded-packets': /^acts-on-discarded/,
      'releases-overlap-from-discarded-packets': /^acts-on-discarded/,
    })
    const station = new GalStation(lax, VOBC_CI, { ...link, periodMs }, 'wayside', link.waysideId)
    this.server = new WaysideServer(station, this)
  }

  async start(): Promise<Offer[]> {
    await this.server.start()
    return this.equipment.offers()
  }

  opens(packet: Inspected, current: Connection | undefined): Connection | undefined {
    const { has } = this
    const { sourceId, peerSequence } = packet.header
    this.admitted = { packet, atMs: this.context.environment.clock.nowMs() }
    const isHeartbeat = findMessage(packet, VOBC_HEARTBEAT) !== undefined
    if (current && has('holds-connection-until-timeout')) return undefined
    if (peerSequence !== NO_SEQUENCE && (current || !(isHeartbeat || has('opens-on-any-packet')))) return undefined
    if (findMessage(packet, DEREGISTRATION_REQUEST)) return undefined
    if (!isHeartbeat && has('ignores-control-as-first-packet')) return undefined
    const isBusy = this.server.states().some(({ vobcId, deregistered }) => vobcId !== sourceId && !deregistered)
    if (isBusy && has('one-vobc-at-a-time')) return undefined
    const trail = new Trail(this.equipment.detection)
    const control = has('status-survives-timeout') ? this.lastControls.get(sourceId) : undefined
    return { vobcId: sourceId, control, trail, deregistered: false, replies: 0, statuses: 0, cycles: 0 }
  }

  receive(connection: Connection, packet: Inspected): boolean {
    const { has } = this
    const { periodMs, peerSequence } = packet.header
    if (packet !== this.admitted?.packet && !has('acts-on-discarded-packets')) return this.obeyDiscarded(packet)
    if ((periodMs === 300 && has('refuses-period-300')) || (periodMs === 1000 && has('refuses-period-1000')))
      return false
    if (findMessage(packet, DEREGISTRATION_REQUEST)) {
      const isIgnored = has('ignores-deregistration') || (!connection.control && has('deregisters-only-after-control'))
      const isRepeated = connection.deregistered
      for (const each of has('one-train-ends-all') ? this.server.states() : [connection])
        each.deregistered ||= !isIgnored
      if (has('replies-only-when-asked')) connection.replies = 0
      return !(isRepeated && has('times-out-from-first-request'))
    }
    if (connection.deregistered) return false
    const control = findMessage(packet, CONTROL)
    if (control?.psdCount === 1 && has('rejects-psd-count-1')) return false
    const nowMs = this.context.environment.clock.nowMs()
    if (has('drops-train-that-jumps') && connection.trail.jumps(nowMs, control?.section)) return false
    if (control && has('drops-contradictory-control') && this.equipment.contradicts(control)) return false
    // Without an echo there is no telling how old the packet is.
    if (control && (peerSequence !== NO_SEQUENCE || has('trusts-first-packet') || has('no-heartbeat')))
      this.obey(connection, control)
    if (findMessage(packet, VOBC_HEARTBEAT)) return peerSequence === NO_SEQUENCE || !has('heartbeat-keeps-nothing-up')
    // Findings get this far only through a fault.
    const isExcused = packet.findings.length > 0 || has('accepts-truncated-header') || has('accepts-empty-packets')
    return control !== undefined || isExcused
  }

  compose(connection: Connection): OutgoingMessage[] | undefined {
    const messages = this.answer(connection)
    return this.has('bare-messages-with-content') ? withContent(messages) : messages
  }

  private answer(connection: Connection): OutgoingMessage[] | undefined {
    const { has } = this
    const { control, deregistered } = connection
    const isOddCycle = connection.cycles++ % 2 === 1
    if (isOddCycle && has('sends-every-second-cycle')) return undefined
    const heartbeat = message(CI_HEARTBEAT)
    const shared = has('one-status-for-all-trains') ? this.server.states()[0]?.control : undefined
    const status = control && this.status(connection, shared ?? control)
    if (deregistered) {
      const reply = message(DEREGISTRATION_REPLY)
      if (connection.replies++ > 0 && (has('replies-once') || has('replies-only-when-asked'))) return undefined
      if (status && has('status-with-reply')) return [reply, status]
      return status && isOddCycle && has('status-after-deregistration') ? [status] : [reply]
    }
    if (!status) {
      if (has('status-before-control') && isOddCycle) return [message(STATUS)]
      return has('no-heartbeat') ? undefined : [heartbeat]
    }
    if (has('heartbeat-with-status')) return [status, heartbeat]
    if (isOddCycle && has('heartbeat-after-control')) return [heartbeat]
    if (has('status-every-fourth-cycle') && connection.cycles % 4 > 0) return undefined
    return has('status-once') && connection.statuses++ > 0 ? undefined : [status]
  }

  hasLeft({ deregistered }: Connection): boolean {
    return deregistered
  }

  outlivesTimeout({ deregistered, control }: Connection): boolean {
    const { environment, profile } = this.context
    const unheardMs = environment.clock.nowMs() - (this.admitted?.atMs ?? -Infinity)
    if (this.has('one-timer-for-all-trains')) return unheardMs < linkIn(profile, 'vobc-ci').timeoutMs
    if (this.has('open-door-holds-link'))
      return doorsIn(control ?? {}).some(({ command }) => command === DOOR_COMMAND.open)
    return deregistered && this.has('replies-for-ever')
  }

  private obeyDiscarded(packet: Inspected): false {
    const control = findMessage(packet, CONTROL)
    if (control?.overlapRelease === YES_NO.yes && this.has('releases-overlap-from-discarded-packets'))
      this.equipment.releaseOverlap(control.signalId)
    for (const { id, command } of this.has('opens-doors-from-discarded-packets') ? doorsIn(control ?? {}) : [])
      if (command === DOOR_COMMAND.open) this.equipment.drive(id, 'notClosed')
    return false
  }

  private obey(connection: Connection, control: Control): void {
    const { has, equipment } = this
    const owner = this.sectionOwners.get(control.section) ?? connection.vobcId
    this.sectionOwners.set(control.section, owner)
    if (owner !== connection.vobcId && has('section-stays-with-first-vobc')) return
    connection.control = control
    this.lastControls.set(connection.vobcId, control)
    connection.firstControl ??= control
    const doors = doorsIn(control)
    const anyOpens = doors.some(({ command }) => command === DOOR_COMMAND.open)
    for (const { id, command } of has('ignores-second-side') ? doors.slice(0, 1) : doors) {
      const isTakenForOpen = has('undefined-command-opens') && !isLegal(psdCommand(1), command)
      const opens = has('opens-both-sides') ? anyOpens : command === DOOR_COMMAND.open || isTakenForOpen
      const closes = command === DOOR_COMMAND.close || (command === DEFAULT_BYTE && has('default-command-closes'))
      if (opens && !has('ignores-open-command')) equipment.drive(id, 'notClosed')
      else if (closes && !has('ignores-close-command')) equipment.drive(id, 'closed')
    }
    const isAllowed = control.overlapRelease === YES_NO.yes || has('releases-overlap-unasked')
    if (isAllowed && this.context.profile.ci.overlapRelease && !has('ignores-overlap-release'))
      equipment.releaseOverlap(control.signalId)
  }

  private status({ firstControl, cycles }: Connection, control: Control): OutgoingMessage {
    const { has, equipment } = this
    const first = firstControl ?? control
    const flickers = has('open-door-flickers') && cycles % 20 === 0
    const stale = has('keeps-door-slots') ? doorsIn(first).slice(control.psdCount) : []
    const doors = [...doorsIn(control), ...stale].map(({ id, command }) => ({
      id,
      command: has('commands-not-repeated') ? DEFAULT_BYTE : command,
      state: flickers ? DOOR_STATE.closed : equipment.doorState(has('second-side-follows-first') ? control.psd1Id : id),
    }))
    const { signalId } = has('signal-frozen') ? first : control
    return message(STATUS, {
      ...doorFields(
        has('reports-one-side') ? doors.slice(0, 1) : has('lists-doors-reversed') ? doors.toReversed() : doors,
      ),
      section: has('section-not-repeated') ? NO_ID : has('section-frozen') ? first.section : control.section,
      openCode: has('open-code-not-repeated') ? NO_OPEN_CODE : control.openCode,
      signalId,
      aspect: has('illegal-aspect') ? 0 : equipment.aspectOf(has('aspect-of-first-signal') ? first.signalId : signalId),
    })
  }
}

import { CHANGE_ENDS } from '../../../gal/operations/onboard'
import { ACTIVE_END, TURNBACK_STATE } from '../../../gal/messages/codes'
import type { PositionReport } from '../../messages/from-vobc'
import type { GalFrame, GalPeer } from '../../../gal/tester/peer'
import { Placement } from '../../../gal/tester/placement'
import { inconclusive, needLink, notRun } from '../../../../tester/outcome'
import { perScenario, type World } from '../../../../tester/world'
import { asksToDeregister, asksToRegister, hasReport, reportIn, type ReportTest, reportWhere } from './messages'
import { noteTurned, placeTrain } from './placing'
import { type Answer, firstZcLink, leadingEnd, PlayedZc, zcOf } from './played-zc'
import { bringToCbtc, letAuthorityArrive } from './staging'
import { Standing } from './standing'

/** The ZC is slow by this many of the VOBC's cycles at each stage, so that a VOBC that does not wait shows it. */
const SLOW_CYCLES = 3

export const isActive: ReportTest = ({ activeEnd }) => activeEnd === ACTIVE_END.active
export const isInAr: ReportTest = ({ turnbackState }) => turnbackState === TURNBACK_STATE.AR

export const TROUBLES = ['no answer', 'a refusal', 'silence after its first report'] as const

export interface Sighting {
  frame: GalFrame
  report: PositionReport
  standing?: Standing
}

/** The ZC's side of a change of ends, by 5.5.1 or 5.5.2, and what it saw. */
export class Turnback {
  startMs = 0
  /** How long the ZC leaves the old end's deregistration unanswered. */
  confirmationDelayMs = 0
  /** What the new end meets at first, for as long as it takes to lose a link. */
  trouble?: (typeof TROUBLES)[number]
  private oldSign = 1

  private constructor(
    readonly oldEnd: PlayedZc,
    /** The same as the old end on a shared connection. */
    readonly newEnd: PlayedZc,
  ) {}

  static async open(world: World, oldEnd?: PlayedZc): Promise<Turnback> {
    const zc = oldEnd ?? (await zcOf(world))
    const { id, rearId } = world.train
    const newId = zc.peer.deviceId === id ? rearId : id
    return new Turnback(zc, newId ? await PlayedZc.open(world, firstZcLink(world), newId) : zc)
  }

  get peer(): GalPeer {
    return this.newEnd.peer
  }

  get timeMs(): number {
    return this.oldEnd.world.profile.vobc.turnbackTimeMs
  }

  async begin(): Promise<void> {
    const { oldEnd, newEnd } = this
    const { world } = oldEnd
    if (!oldEnd.train.isOnTurnbackTrack) inconclusive('the train does not report itself wholly on the turnback track')
    this.oldSign = oldEnd.train.sign
    this.startMs = world.clock.nowMs()
    oldEnd.serve()
    newEnd.serve()
    if (newEnd !== oldEnd) {
      oldEnd.reconsider = (due) => this.answerOldEnd(due)
      newEnd.reconsider = (due) => this.answerNewEnd(due)
    }
    await world.call(CHANGE_ENDS, {})
    if (!world.freshDevice) world.atEnd(() => this.changeBack())
  }

  sightings(end: PlayedZc, sinceMs = this.startMs): Sighting[] {
    return end.peer.receivedSince(sinceMs).flatMap((frame) => {
      const report = reportIn(frame)
      return report ? [{ frame, report, standing: Standing.of(end.track, report) }] : []
    })
  }

  facesNewWay(report: PositionReport): boolean {
    return Standing.of(this.newEnd.track, report)?.sign === -this.oldSign
  }

  /** For checks that begin once the new end has been heard. */
  async awaitNewEnd(): Promise<void> {
    const hasTurned = reportWhere((report) => this.facesNewWay(report))
    const found = await this.peer.next(hasTurned, this.timeMs, this.startMs)
    if (!found) inconclusive(`no position report in the new direction came within ${this.timeMs} ms`)
  }

  /** Waits until the trouble is over, and the change of ends has had its time to go on. */
  async outlastTrouble(): Promise<void> {
    const { world } = this.oldEnd
    const beganMs = await world.until(() => this.troubleBeganMs, this.timeMs)
    if (beganMs === undefined) inconclusive(`the new end did not get that far within ${this.timeMs} ms`)
    await world.sleepUntil(beganMs + this.peer.lostAfterMs)
    if (!(await this.oldEndRequest())) world.observe('The old end had not asked to deregister by the end.')
  }

  private get troubleBeganMs(): number | undefined {
    return this.peer.received.find(this.trouble === 'silence after its first report' ? hasReport : asksToRegister)?.atMs
  }

  oldEndRequest(withinMs = this.timeMs): Promise<GalFrame | undefined> {
    return this.oldEnd.peer.next(asksToDeregister, withinMs, this.startMs)
  }

  private answerOldEnd(due: Answer): Answer {
    const { peer, world } = this.oldEnd
    if (due === 'an authority') return this.authorised === this.oldEnd ? due : 'special control without a command'
    const request = due === 'a deregistration success' && peer.receivedSince(this.startMs).find(asksToDeregister)
    return request && world.clock.nowMs() < request.atMs + this.confirmationDelayMs ? 'nothing' : due
  }

  private answerNewEnd(due: Answer): Answer {
    const { received, world, lostAfterMs } = this.newEnd.peer
    if (this.trouble && world.clock.nowMs() < (this.troubleBeganMs ?? -Infinity) + lostAfterMs) {
      if (this.trouble !== 'a refusal') return 'nothing'
      if (due === 'a registration success') return 'a refusal'
    }
    if (due === 'a registration success') return received.length > SLOW_CYCLES ? due : 'empty packets'
    if (due !== 'an authority') return due
    const ready = this.authorised === this.newEnd && received.filter(hasReport).length >= SLOW_CYCLES
    return ready ? due : 'special control without a command'
  }

  /** 5.5.2 c: the only active end, or of two active ends the only one in AR. */
  private get authorised(): PlayedZc | undefined {
    const only = (ends: PlayedZc[]): PlayedZc | undefined => (ends.length === 1 ? ends[0] : undefined)
    const reporting = [this.oldEnd, this.newEnd].filter(({ peer }) => peer.received.slice(-1).some(hasReport))
    const active = reporting.filter(({ report }) => report && isActive(report))
    return only(active) ?? only(active.filter(({ report }) => report && isInAr(report)))
  }

  /** The next scenario expects the first end to lead. */
  private async changeBack(): Promise<void> {
    const { oldEnd, newEnd } = this
    oldEnd.reconsider = newEnd.reconsider = (due) => due
    oldEnd.plan = newEnd.plan = { fields: {} }
    const { world } = oldEnd
    const settled = ({ peer }: PlayedZc, turned: boolean): Promise<unknown> => {
      const isSettled = reportWhere((report) => this.facesNewWay(report) === turned && !isInAr(report))
      return peer.next(isSettled, this.timeMs)
    }
    // A VOBC that was asked under way may not have changed ends at all.
    const hasTurned = reportWhere((report) => this.facesNewWay(report))
    if (!(await settled(newEnd, true)) && !newEnd.peer.received.some(hasTurned)) return
    await world.call(CHANGE_ENDS, {})
    await settled(oldEnd, false)
  }
}

export const turnbackOf = perScenario((world) => Turnback.open(world))

/** Changes ends under a ZC that then goes away, so that the scenario's own meets the second end as it calls anew. */
export async function leadWithSecondEnd(world: World): Promise<void> {
  if (!world.freshDevice) notRun('the second end is tested only on a device of its own with the operation "reset"')
  world.needs(CHANGE_ENDS)
  await placeTrain(world, Placement.at(world, 'turnback'))
  const turnback = await Turnback.open(world, await PlayedZc.open(world, firstZcLink(world), world.train.id))
  const { oldEnd, newEnd, timeMs } = turnback
  needLink(await oldEnd.establish())
  await bringToCbtc(oldEnd)
  await turnback.begin()
  const isOver = reportWhere((report) => turnback.facesNewWay(report) && !isInAr(report))
  if (!(await newEnd.peer.next(isOver, timeMs)))
    notRun(`at a standstill the change of ends was not over within ${timeMs} ms`)
  await letAuthorityArrive(newEnd)
  for (const { peer } of [oldEnd, newEnd]) peer.close()
  leadingEnd(world).id = newEnd.peer.deviceId
  noteTurned(world)
}

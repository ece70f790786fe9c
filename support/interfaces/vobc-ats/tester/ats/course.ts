import { DIRECTION, STANDSTILL } from '../../../gal/messages/codes'
import { findMessage } from '../../../gal/messages/decode'
import type { GalFrame } from '../../../gal/tester/peer'
import { receptionOf } from '../../../gal/tester/reception'
import { ATO_COMMAND, type AtoCommand } from '../../messages/from-ats'
import { ATO_STATUS, TRAIN_INFORMATION, type TrainInformation } from '../../messages/from-vobc'
import { Journey, type Station } from './journey'
import type { PlayedTrain } from './played-train'

/** What the ATS has been told of one train's run, by the packets that it has taken or may have taken. */
export class Course {
  /** The calls of its trip. */
  readonly stations: Station[]
  readonly handoverCm?: number
  /** The index of the call that comes next lies between these two. */
  earliest = 0
  latest = 0
  /** It has reported the other direction than its trip's. */
  hasTurned = false
  /** Its present stop on a mark, with the last command before it. */
  stop?: { sinceMs: number; before?: AtoCommand }
  statusAtMs?: number
  private lastTaken?: GalFrame
  private judged = 0

  constructor(readonly train: PlayedTrain) {
    const { stations, handoverCm } = new Journey(train)
    this.stations = train.trip ? stations : []
    this.handoverCm = handoverCm
  }

  /** The packet that the commands have to follow. After one that it had to drop, the ATS may be setting up a new link. */
  get inForce(): GalFrame | undefined {
    const { peer } = this.train
    const { lastWord, isUp } = receptionOf(peer)
    return isUp || lastWord !== peer.sent.at(-1) ? lastWord : undefined
  }

  update(): this {
    const { peer } = this.train
    for (let frame = peer.sent[this.judged]; frame; frame = peer.sent[++this.judged]) {
      const { taken, doubtful } = receptionOf(peer)
      const isSure = taken.lastIndexOf(frame) >= 0
      if (!isSure && !doubtful.includes(frame)) continue
      const pauseMs = frame.atMs - (this.lastTaken?.atMs ?? -Infinity)
      const mayBeNewLink = this.lastTaken !== peer.sent[this.judged - 1] || pauseMs > peer.link.timeoutMs / 2
      // An ATS may take a new link for a new start of the trip.
      if (mayBeNewLink) this.earliest = 0
      if (isSure) this.lastTaken = frame
      if (findMessage(frame, ATO_STATUS)) this.statusAtMs = frame.atMs
      const information = findMessage(frame, TRAIN_INFORMATION)
      if (information) this.follow(information, frame.atMs, isSure)
    }
    return this
  }

  private follow(information: TrainInformation, atMs: number, isSure: boolean): void {
    const { placement, trip, peer } = this.train
    const { track, sign } = placement
    const [frontCm = NaN, rearCm = NaN] = (['maxFront', 'minRear'] as const).map((end) =>
      track.distanceIn(information, end),
    )
    const here = this.stations.findIndex(({ platform }) => platform.section === information.maxFrontSection)
    const isOnMark = information.standstill === STANDSTILL.stoppedOnMark
    this.hasTurned ||= trip !== undefined && information.direction !== DIRECTION[trip.direction]
    if (!isOnMark) this.stop = undefined
    else if (!this.stop) {
      const before = peer.received.findLast((frame) => frame.atMs <= atMs && findMessage(frame, ATO_COMMAND))
      this.stop = { sinceMs: atMs, before: before && findMessage(before, ATO_COMMAND) }
    }
    const passedBy = (atCm: number): number => this.stations.filter(({ exitCm }) => sign * (atCm - exitCm) >= 0).length
    const served = isOnMark ? here + 1 : 0
    this.latest = Math.max(this.latest, served, passedBy(frontCm))
    if (!isSure) return
    const left = Math.max(here, passedBy(rearCm - sign))
    // One that has started the trip anew may not know its place in it until the next stop.
    const isFollowing = this.earliest >= left - 1
    this.earliest = Math.max(this.earliest, served, isFollowing ? left : 0)
  }
}

const courses = new WeakMap<PlayedTrain, Course>()

export function courseOf(train: PlayedTrain): Course {
  const course = courses.get(train) ?? new Course(train)
  courses.set(train, course)
  return course.update()
}

import type { Section } from '../../../../line/track'
import type { DeviceContext } from '../../../../reference/part'
import type { Located } from './authority'
import type { Trackside } from './trackside'

/** For where the equipment is really installed. */
export const SAFETY_MARGIN_CM = 100
const NO_ROLLBACK = 0xffff
const DETECTION_SLACK_S = 2
const HOPED_BRAKING_CM_PER_S2 = 50

export function rollbackOf({ report }: Located): number {
  return report.rollbackCm === NO_ROLLBACK ? 0 : report.rollbackCm
}

/** What the authority of one train has to stop short of, besides signals. All are places on its track's scale. */
export class Obstructions {
  constructor(
    private readonly context: DeviceContext,
    private readonly trackside: Trackside,
    private readonly train: Located,
    /** The other communicating trains. */
    private readonly others: readonly Located[],
    /** For faults: trains that are no obstacle, but still explain an occupied section. */
    private readonly forgotten: readonly Located[],
  ) {}

  /** The furthest that the protection point may lie, if anything is in the way. */
  get limitCm(): number | undefined {
    const { sign, frontCm } = this.train
    const all = [...this.trains(), ...this.occupancies(), ...this.routeDefects(), ...this.ends()]
    if (all.length === 0) return undefined
    const roomCm = Math.min(...all.map((atCm) => sign * (atCm - frontCm))) - SAFETY_MARGIN_CM
    return frontCm + sign * Math.max(0, roomCm)
  }

  /** Sections and points ahead that a train may not run over. */
  routeDefects(): number[] {
    const { trackside, train } = this
    const { has } = this.context
    const unfit = (id: number): boolean => {
      const lock = trackside.sectionLocks.get(id) ?? 'locked'
      return (
        (trackside.blockedSections.has(id) && !has('ignores-blocking')) ||
        (lock !== 'locked' && !has(`ignores-${lock}-section`))
      )
    }
    const sections = this.sectionsAhead().filter(({ id }) => unfit(id))
    const toes = train.track.settings.points
      .filter(({ id }) => trackside.undetectedPoints.has(id) && !has('ignores-point-detection'))
      .map(({ toe }) => train.track.distanceCm(toe) ?? NaN)
    return [...sections.map(({ entryCm }) => entryCm), ...toes.filter((atCm) => this.isAhead(atCm))]
  }

  /** Whether another vehicle could stand unseen between the train and the end of its section, or the train ahead. */
  get mayHideVehicle(): boolean {
    const { report, track, sign, frontCm } = this.train
    const { exitCm } = track.endsOf(report.maxFrontSection, sign)
    const occupied = this.trackside.detection.isOccupied(report.maxFrontSection)
    const rearsCm = this.onSameTrack().flatMap(({ rearCm }) => (this.isAhead(rearCm) ? rearCm : []))
    return occupied && [exitCm, ...rearsCm].every((atCm) => sign * (atCm - frontCm) >= report.trainLengthCm)
  }

  /** Whether detection sees the train. Of one that moves, the report and the detection are not equally old. */
  get isDetected(): boolean {
    const { report, track, sign } = this.train
    const frontCm = track.distanceIn(report, 'minFront') ?? NaN
    const rearCm = track.distanceIn(report, 'maxRear') ?? NaN
    const slackCm = sign * Math.min(report.speedCmPerS * DETECTION_SLACK_S, report.trainLengthCm / 3)
    return this.trackside.detection.confirms(track.sectionsBetween(rearCm + slackCm, frontCm - slackCm))
  }

  private trains(): number[] {
    const { has } = this.context
    const { sign } = this.train
    if (has('authority-into-train-ahead')) return []
    return this.onSameTrack()
      .filter((other) => this.isAhead(other.frontCm) || this.isAhead(other.rearCm))
      .filter((other) => other.sign === sign || !has('ignores-opposing-train'))
      .map((other) => {
        const nearCm = other.sign === sign ? other.rearCm : other.frontCm
        const fixedBlock =
          has('fixed-block-only') && this.sectionsAhead().findLast(({ entryCm }) => sign * (nearCm - entryCm) >= 0)
        if (fixedBlock) return fixedBlock.entryCm
        const hopedCm = has('counts-on-braking-distance')
          ? Math.round(other.report.speedCmPerS ** 2 / (2 * HOPED_BRAKING_CM_PER_S2))
          : 0
        return nearCm + sign * (hopedCm - (has('ignores-rollback-ahead') ? 0 : rollbackOf(other)))
      })
  }

  private occupancies(): number[] {
    const { has } = this.context
    const { track, sign, report } = this.train
    const reported = [...this.onSameTrack(), ...this.forgotten].flatMap(({ frontCm, rearCm }) =>
      track.sectionsBetween(frontCm, rearCm),
    )
    return this.sectionsAhead().flatMap(({ id, entryCm }, index, sections) => {
      if (!this.trackside.detection.isOccupied(id) || reported.includes(id) || has('ignores-occupancy')) return []
      if (has('ignores-overhang')) return [entryCm + sign * SAFETY_MARGIN_CM]
      const free = has('no-free-section') ? undefined : sections[index - 1]
      return [free?.entryCm ?? entryCm - sign * report.overhangCm]
    })
  }

  /** A buffer stop, and the boundary of a neighbour that cannot be heard. */
  private ends(): number[] {
    const { has, profile } = this.context
    const { track, sign, frontCm } = this.train
    const { bufferStop } = profile.waysideAtp
    const stopCm = bufferStop && !has('passes-buffer-stop') ? track.distanceCm(bufferStop.at) : undefined
    const cutOff = this.trackside.isLost('neighbour') ? track.ahead(track.settings.boundaries, frontCm, sign) : []
    return [stopCm ?? NaN, ...cutOff.map((boundary) => track.exitCm(boundary))].filter((atCm) => this.isAhead(atCm))
  }

  private onSameTrack(): Located[] {
    return this.others.filter(({ track }) => track === this.train.track)
  }

  /** Nearest first. */
  private sectionsAhead(): Section[] {
    return this.train.track.sectionsAlong(this.train.sign).filter(({ entryCm }) => this.isAhead(entryCm))
  }

  private isAhead(atCm: number): boolean {
    return this.train.sign * (atCm - this.train.frontCm) >= 0
  }
}

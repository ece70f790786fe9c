import { type Offer, offer } from '../../../bench/control/operation'
import { linkIn } from '../../../bench/profile/profile'
import { GIVE_TRAIN_NUMBER } from '../operations'
import { type CabName, declaredCabs, linkOfCab } from '../settings'
import { openCabLink } from '../link'
import { everyCycle } from '../../../link/clock'
import { decodeFrame } from '../messages/decode'
import { ACTIVATION, MOTION, NO_BALISE, NO_KILOMETRE_POST, RADIO_STATE, REPLY, SIGNALLING } from '../messages/tables'
import { beijingTime, NO_TIME, type TimeValues } from '../messages/values'
import { confined } from '../../../reference/confined'
import type { DeviceContext } from '../../../reference/part'
import type { Motion } from '../../vobc-zc/reference/vobc/motion'
import { onboardOf } from '../../vobc-zc/reference/vobc/onboard'
import { OTHER_CHOICES, PICKY } from './faults'
import { frameToSend } from './sender'

/** Further than a train runs in one period. */
const JUMP_CM = 20_000
const RESTART_MS = 6000
const KM_PER_H_PER_CM_PER_S = 0.036

/** The reference VOBC's end of the link: it tells each cab's radio what the on-board core knows. */
export class Signalling {
  /** Absent when the profile has no train, which then stands with cab A active. */
  private readonly motion?: Motion
  private readonly startCm: number
  private readonly startMs: number
  private readonly firstNumber: string
  private trainNumber: string
  private readonly context: DeviceContext
  /** The frame that is being made. */
  private making?: { cab: CabName; cycle: number }
  private hasChangedEnds = false

  constructor(context: DeviceContext) {
    this.context = confined(context, {
      'in-cab-b': () => this.making?.cab === 'B',
      'now-and-then': () => (this.making?.cycle ?? 0) % 20 === 19,
    })
    const { profile, environment, has } = context
    this.motion = profile.trains.length > 0 ? context.once(onboardOf).motion : undefined
    this.startCm = this.motion?.frontCm() ?? 0
    this.startMs = environment.clock.nowMs()
    this.trainNumber = this.firstNumber = has(OTHER_CHOICES) ? '' : profile.radio.trainNumbers.first
  }

  async start(): Promise<Offer[]> {
    const { profile } = this.context
    for (const cab of declaredCabs(linkIn(profile, 'cab-radio'))) await this.serve(cab)
    return [offer(GIVE_TRAIN_NUMBER, ({ trainNumber }) => void (this.trainNumber = trainNumber))]
  }

  private async serve(cab: CabName): Promise<void> {
    const { context } = this
    const { environment, profile, has } = context
    const settings = linkIn(profile, 'cab-radio')
    let sequence = has(OTHER_CHOICES) ? 0xe0 : 0
    let sinceGoodReply: number | undefined
    const onReply = (piece: Buffer): void => {
      const { sound, values } = decodeFrame(piece, settings, () => REPLY)
      if (sound && values?.state === RADIO_STATE.working) sinceGoodReply = 0
      if (!sound && has(PICKY)) link.hangUp?.()
    }
    const link = await openCabLink(environment, linkOfCab(settings, cab), 'signalling', onReply, {
      admitsAnyone: false,
    })
    let frontCm = this.startCm
    let startsAtMs = 0
    everyCycle(environment.clock, settings.periodMs * (has('radio-link-slow') ? 1.6 : 1), (cycle) => {
      this.making = { cab, cycle }
      const movedCm = Math.abs(frontCm - (frontCm = this.motion?.frontCm('first') ?? 0))
      if (has(PICKY) && movedCm > JUMP_CM) [sequence, startsAtMs] = [0, environment.clock.nowMs() + RESTART_MS]
      if (environment.clock.nowMs() < startsAtMs) return
      if (has('radio-link-gives-up') && sinceGoodReply !== undefined && ++sinceGoodReply > 2) return
      const values = {
        sequence,
        activation: this.activation(cab),
        ...this.time(),
        ...this.place(cab),
        ...this.running(),
      }
      const trainNumber = has('radio-link-keeps-train-number') ? this.firstNumber : this.trainNumber
      link.send(frameToSend(context, settings, SIGNALLING, trainNumber, values))
      sequence = (sequence + (has('radio-link-counts-by-two') ? 2 : 1)) % 0x100
      if (sequence === 0 && has('radio-link-wraps-to-one')) sequence = 1
    })
  }

  private activation(cab: CabName): number {
    const { has } = this.context
    const isSecond = this.motion?.leadingCab === 'second'
    this.hasChangedEnds ||= isSecond
    const saysSecond = has('radio-link-changes-ends-once') ? this.hasChangedEnds : isSecond
    const leading = saysSecond && !has('radio-link-keeps-activation') ? 'B' : 'A'
    return cab === leading || has('radio-link-both-active') ? ACTIVATION.active : ACTIVATION.inactive
  }

  private time(): TimeValues {
    const { environment, has } = this.context
    if (has(OTHER_CHOICES)) return NO_TIME
    const { clock } = environment
    const time = beijingTime(clock.epochMs(has('radio-link-frozen-time') ? this.startMs : clock.nowMs()))
    if (!has('radio-link-bcd-time')) return time
    return Object.fromEntries(
      Object.entries(time).map(([key, value]) => [key, parseInt(String(value), 16)]),
    ) as TimeValues
  }

  /** The line has no balises, so the one at the start stays the last one passed. */
  private place(cab: CabName): { balise: number; kilometrePostM: number } {
    const { profile, has } = this.context
    const { start } = profile.radio
    if (!start || (this.motion?.located === false && !has('radio-link-post-without-position'))) {
      return { balise: NO_BALISE, kilometrePostM: NO_KILOMETRE_POST }
    }
    const movedCm = (this.motion?.frontCm(cab === 'A' ? 'first' : 'second') ?? 0) - this.startCm
    const metres = Math.abs(start.kilometrePost + Math.round(movedCm / 100))
    const swapped = ((start.balise & 0xff) << 16) | (start.balise & 0xff00) | (start.balise >> 16)
    return {
      balise: has('radio-link-swapped-balise') ? swapped : start.balise,
      kilometrePostM: has('radio-link-post-in-decimetres') ? metres * 10 : metres,
    }
  }

  private running(): { speedKmPerH: number; motion: number } {
    const { has } = this.context
    const speedCmPerS = Math.abs(this.motion?.speedCmPerS ?? 0)
    const motion = speedCmPerS > 0 && !has('radio-link-never-starts') ? MOTION.started : MOTION.stopped
    return {
      speedKmPerH: Math.round(speedCmPerS * (has('radio-link-speed-in-cm') ? 1 : KM_PER_H_PER_CM_PER_S)),
      motion: has('radio-link-illegal-motion') ? 3 : motion,
    }
  }
}

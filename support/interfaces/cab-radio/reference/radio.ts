import { type CabName, type CabRadioLinkSettings, linkOfCab } from '../settings'
import { type CabLink, openCabLink } from '../link'
import { after, type Cancel } from '../../../link/clock'
import { decodeFrame } from '../messages/decode'
import { DLE } from '../messages/framing'
import { STARTED, STOPPED } from '../messages/ground'
import {
  ACTIVATION,
  MOTION,
  NO_BALISE,
  NO_KILOMETRE_POST,
  RADIO_STATE,
  REPLY,
  RESERVED,
  SIGNALLING,
  type SignallingValues,
  TRAIN_NUMBER_BYTES,
} from '../messages/tables'
import { trainNumberText } from '../messages/values'
import { confined } from '../../../reference/confined'
import type { DeviceContext } from '../../../reference/part'
import { OTHER_CHOICES } from './faults'
import { GroundEnd } from './ground-end'
import { frameToSend } from './sender'

const SLOW_REPLY_MS = 700
const REGISTRATION_MS = 2000
const ABSURD_SPEED_KM_PER_H = 500

/** The radio of one cab: a test double, not a product. */
export class Radio {
  activation: number = ACTIVATION.unknown
  trainNumber = ''
  cablePulled = false
  hasRestarted = false
  /** The latest frame from the signalling. */
  latest?: SignallingValues
  ground?: GroundEnd
  private heardLately = false
  private confirmedNumber = ''
  private activeSinceMs = 0
  private link?: CabLink
  private readonly byHand = { activation: false, trainNumber: false }
  private cancelTimeout?: Cancel
  private hung = false
  private replies = 0
  private frames = 0
  private hasRecovered = false
  readonly context: DeviceContext

  constructor(
    context: DeviceContext,
    private readonly settings: CabRadioLinkSettings,
    readonly cab: CabName,
  ) {
    this.context = confined(context, {
      'in-cab-b': () => cab === 'B',
      'after-a-link-loss': () => this.hasRecovered,
      'at-the-inactive-end': () => !this.active,
      'after-a-restart': () => this.hasRestarted,
      'now-and-then': () => this.frames % 20 === 0,
      'from-the-second-time': () => this.ground?.isRepeating === true,
    })
  }

  get active(): boolean {
    return this.activation === ACTIVATION.active
  }

  get signallingConnected(): boolean {
    const { has } = this.context
    if (has('never-notices-link-loss')) return this.latest !== undefined
    return has('goes-by-carrier') ? !this.cablePulled : this.heardLately
  }

  /** Whether the ground knows that this end is active. */
  get takesCalls(): boolean {
    const { has, environment } = this.context
    return (
      this.active && (!has('registers-slowly') || environment.clock.nowMs() - this.activeSinceMs >= REGISTRATION_MS)
    )
  }

  async start(): Promise<void> {
    const { context, settings, cab } = this
    const newFramer = context.has('frame-per-segment') ? () => ({ push: (bytes: Buffer) => [bytes] }) : undefined
    const { environment, profile } = context
    const [cable, options] = [linkOfCab(settings, cab), { newFramer, admitsAnyone: false }]
    this.link = await openCabLink(environment, cable, 'radio', (piece) => this.receive(piece), options)
    const { ground } = profile.radio
    const address = ground?.[`cab${cab}`]
    if (address) this.ground = await new GroundEnd(context, this, ground, address).open()
  }

  activateByHand(): void {
    if (this.signallingConnected || this.context.has('no-manual-activation')) return
    this.byHand.activation = true
    this.take(ACTIVATION.active, this.trainNumber)
  }

  setTrainNumberByHand(trainNumber: string): void {
    if (this.signallingConnected || this.context.has('no-manual-number')) return
    this.byHand.trainNumber = true
    this.take(this.activation, trainNumber)
  }

  private receive(piece: Buffer): void {
    const { has, environment, profile } = this.context
    const { sound, values, findings } = decodeFrame(piece, this.settings, () => SIGNALLING)
    const hasWrongCrcOnly = !sound && findings.every(({ code }) => code === 'wrong-crc')
    if (hasWrongCrcOnly && values?.motion === MOTION.started && has('reports-bad-frames')) this.ground?.report(STARTED)
    const isTaken = sound || has('answers-bad-frames') || (hasWrongCrcOnly && has('skips-crc'))
    this.hung ||= !sound && has('hangs-on-garbage')
    if (this.cablePulled || this.hung || !values || !isTaken) return
    const frame = values as SignallingValues
    if (this.refuses(frame, piece)) return
    const previous = this.latest
    this.frames++
    this.hasRecovered ||= previous !== undefined && !this.heardLately
    this.follow(frame)
    const sequence = has('own-sequence')
      ? this.replies++ % 0x100
      : (has('previous-sequence') && previous ? previous : frame).sequence
    const isConfirmed = has('answers-confirmed-number')
      ? Object.values(profile.radio.trainNumbers).includes(this.trainNumber)
      : this.trainNumber.length < TRAIN_NUMBER_BYTES || !has('ignores-longest-train-number')
    if (isConfirmed) this.confirmedNumber = this.trainNumber
    const trainNumber = this.confirmedNumber.slice(0, has('cuts-train-number') ? 4 : undefined)
    const state = has('illegal-state') ? 2 : RADIO_STATE[has('says-faulty') ? 'faulty' : 'working']
    const reply = frameToSend(this.context, this.settings, REPLY, trainNumber, {
      sequence,
      activation: has('confirms-active') ? ACTIVATION.active : this.activation,
      state,
    })
    if (has(OTHER_CHOICES)) after(environment.clock, SLOW_REPLY_MS, () => this.link?.send(reply))
    else this.link?.send(reply)
  }

  private refuses(frame: SignallingValues, piece: Buffer): boolean {
    const { has } = this.context
    const step = (frame.sequence - (this.latest?.sequence ?? 0)) & 0xff
    if (has('drops-old-frames') && this.heardLately && (step === 0 || step >= 0x80)) return true
    if (has('checks-logic') && frame.motion === MOTION.stopped && frame.speedKmPerH > 0) return true
    if (has('stops-at-wrap')) return frame.sequence < (this.latest?.sequence ?? 0)
    if (has('trips-on-0x10')) return piece.subarray(2, -2).includes(DLE)
    if (has('reads-little-endian')) return (frame.speedKmPerH & 0xff) << 16 > ABSURD_SPEED_KM_PER_H
    return has('refuses-rare-values') && isRare(frame)
  }

  private follow(frame: SignallingValues): void {
    const { has, environment, profile } = this.context
    const previous = this.latest
    this.latest = frame
    const keepsActivation =
      (previous && has('keeps-activation')) || (this.byHand.activation && has('manual-activation-sticks'))
    const overlooks =
      has('overlooks-last-digit') && trainNumberText(frame.trainNumber).slice(0, 8) === this.trainNumber.slice(0, 8)
    const keepsNumber =
      overlooks || (previous && has('keeps-train-number')) || (this.byHand.trainNumber && has('manual-number-sticks'))
    const isMistaken = frame.activation === ACTIVATION.unknown && has('takes-unknown-for-active')
    this.take(
      keepsActivation ? this.activation : isMistaken ? ACTIVATION.active : frame.activation,
      keepsNumber ? this.trainNumber : trainNumberText(frame.trainNumber),
    )
    if (previous && previous.motion !== frame.motion) {
      const isStart = has('starts-when-unknown') ? frame.motion !== MOTION.stopped : frame.motion === MOTION.started
      if (isStart && !has('no-start-report')) this.ground?.report(STARTED)
      if (frame.motion === MOTION.stopped && !has('no-stop-report')) this.ground?.report(STOPPED)
    }
    this.heardLately = true
    this.cancelTimeout?.()
    this.cancelTimeout = after(environment.clock, profile.radio.linkTimeoutMs, () => {
      this.heardLately = false
      if (has(OTHER_CHOICES)) this.take(ACTIVATION.unknown, '')
    })
  }

  private take(activation: number, trainNumber: string): void {
    const changed = activation !== this.activation || trainNumber !== this.trainNumber
    if (activation !== this.activation) this.activeSinceMs = this.context.environment.clock.nowMs()
    this.activation = activation
    this.trainNumber = trainNumber
    if (changed) this.ground?.noteChange()
  }
}

function isRare({ version, year, balise, kilometrePostM, speedKmPerH, motion, reserved }: SignallingValues): boolean {
  return (
    [0, 0xffffffff].includes(version) ||
    year >= 2096 ||
    [0, NO_BALISE - 1, NO_BALISE].includes(balise) ||
    [0, NO_KILOMETRE_POST].includes(kilometrePostM) ||
    speedKmPerH > 0xff ||
    (motion !== MOTION.started && motion !== MOTION.stopped) ||
    !reserved.equals(RESERVED)
  )
}

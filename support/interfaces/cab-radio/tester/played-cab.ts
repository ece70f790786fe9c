import { type CabName, declaredCabs } from '../settings'
import { after, type Cancel, everyCycle } from '../../../link/clock'
import { type Falsified, type Framing, wrap } from '../messages/framing'
import {
  ACTIVATION,
  encodeContent,
  MOTION,
  NO_BALISE,
  NO_KILOMETRE_POST,
  REPLY,
  type ReplyValues,
  SIGNALLING,
  type SignallingValues,
} from '../messages/tables'
import { beijingTime, trainNumberBytes, trainNumberText } from '../messages/values'
import { check, notRun } from '../../../tester/outcome'
import { perScenario, type World } from '../../../tester/world'
import { CabEnd, linkOf, type Received } from './inbox'
import { ReplyMonitor } from './monitors'

/** Not 0, where a radio that counts by itself would begin too. */
const FIRST_SEQUENCE = 0x51
/** Less than half the numbers, so that a step forward cannot be taken for one back. */
const LONGEST_STRIDE = 100
export const SEGMENT_GAP_MS = 20
/** What else a radio breaks by not taking a field up, in a scenario that is about it. */
const ABOUT_TAKING = {
  trainNumber: ['G.1.5', '1.1.4.1.row4', '1.1.4.2.row3', '1.1.4.2.row6'].map((id) => `2022-07:${id}`),
  activation: ['G.1.6', '1.1.4.1.row8', '1.1.4.1.row12', '1.1.4.2.row11'].map((id) => `2022-07:${id}`),
}

/** The signalling of one cab, as the suite plays it towards a radio. */
export class PlayedCab extends CabEnd<ReplyValues> {
  /** What each frame says. The time is the present unless given. */
  readonly values: Partial<SignallingValues> & Pick<SignallingValues, 'trainNumber' | 'activation'>
  readonly periodMs = this.link.periodMs
  /** Over TCP, each frame of the cycle goes in two segments, the first of so many bytes. */
  firstSegmentBytes?: number
  /** 1 or -1 while the kilometre post rises or falls with the speed. */
  postTrend = 0
  private readonly monitor: ReplyMonitor
  private hasConfirmed = false
  private stopCycle?: Cancel

  constructor(world: World, name: CabName) {
    super(world, name, 'signalling')
    const { radio, responseTimeMs } = world.profile
    this.monitor = new ReplyMonitor(this.settings, responseTimeMs)
    this.values = {
      version: 1,
      trainNumber: trainNumberBytes(radio.trainNumbers.first),
      activation: name === 'A' ? ACTIVATION.active : ACTIVATION.inactive,
      balise: radio.start?.balise ?? NO_BALISE,
      kilometrePostM: radio.start?.kilometrePost ?? NO_KILOMETRE_POST,
      speedKmPerH: 0,
      motion: MOTION.stopped,
    }
  }

  /** The next one to be sent. It runs on from scenario to scenario, as that of real signalling would. */
  get sequence(): number {
    return (this.world.lane.memory.get(this.party) as number | undefined) ?? FIRST_SEQUENCE
  }

  set sequence(value: number) {
    this.world.lane.memory.set(this.party, value % 0x100)
  }

  get trainNumber(): string {
    return trainNumberText(this.values.trainNumber)
  }

  get active(): boolean {
    return this.values.activation === ACTIVATION.active
  }

  get isPaused(): boolean {
    return !this.stopCycle
  }

  async connect(): Promise<void> {
    await this.open()
    this.resume()
  }

  disconnect(): void {
    this.pause()
    this.cable?.close()
    this.cable = undefined
    this.hasConfirmed = false
  }

  resume(): void {
    this.stopCycle ??= everyCycle(this.world.clock, this.periodMs, () => this.sendInCycle())
  }

  pause(): void {
    this.stopCycle?.()
    this.stopCycle = undefined
  }

  /** With the cycle paused, makes this the next sequence number. A radio may drop a frame that seems to be an old one. */
  async leadUpTo(sequence: number): Promise<void> {
    while (((sequence - this.sequence) & 0xff) > LONGEST_STRIDE) {
      this.sequence += LONGEST_STRIDE
      const reply = this.freshReply(undefined, this.world.profile.responseTimeMs)
      this.send(this.frame())
      await Promise.all([reply, this.world.sleep(this.periodMs)])
    }
    this.sequence = sequence
  }

  /** Takes the next sequence number. */
  frame(changes: Partial<SignallingValues> = {}, falsified?: Falsified, framing: Framing = this.settings): Buffer {
    const { clock } = this.world
    const sequence = this.sequence++
    this.monitor.noteRequest(sequence, clock.nowMs())
    const values = { ...beijingTime(clock.epochMs()), ...this.values, ...changes, sequence }
    return wrap(encodeContent(SIGNALLING, values), framing, falsified)
  }

  /** Waits for a reply to one of the frames sent from now on. */
  freshReply(
    wanted: (reply: ReplyValues) => boolean = () => true,
    withinMs = this.answerMs,
  ): Promise<Received<ReplyValues> | undefined> {
    const first = this.sequence
    const isFresh = (sequence: number): boolean => ((sequence - first) & 0xff) < ((this.sequence - first) & 0xff)
    return this.next(({ values }) => isFresh(values.sequence) && wanted(values), withinMs)
  }

  /** The radio has to confirm the activation, and at the active end the train number too. */
  async expectConfirmation(
    interpretation?: string,
    withinMs = this.answerMs + (this.hasConfirmed ? 0 : CONNECT_MS),
  ): Promise<void> {
    const { activation } = this.values
    const sinceMs = this.world.clock.nowMs()
    const confirms = (reply: ReplyValues): boolean =>
      reply.activation === activation && (!this.active || trainNumberText(reply.trainNumber) === this.trainNumber)
    const confirmation = await this.freshReply(confirms, withinMs)
    const latest = this.receivedSince(sinceMs).at(-1)
    const wrong = latest?.values.activation === activation ? 'trainNumber' : 'activation'
    check(confirmation, {
      expected: `the radio of cab ${this.name} to confirm ${describeState(this.values, this.active)} within ${withinMs} ms`,
      observed: latest ? describeState(latest.values, true) : (this.cable?.problem ?? 'no reply'),
      frame: latest,
      requirement: latest && REPLY.requirementOf(wrong),
      alsoBreaks: this.world.charged.filter((id) => ABOUT_TAKING[wrong].includes(id)),
      interpretation: latest && interpretation,
    })
    this.hasConfirmed = true
  }

  private sendInCycle(): void {
    const { kilometrePostM = 0, speedKmPerH = 0 } = this.values
    const runM = Math.round((this.postTrend * speedKmPerH * this.periodMs) / 3600)
    this.values.kilometrePostM = kilometrePostM + runM
    const [frame, atByte] = [this.frame(), this.firstSegmentBytes]
    if (atByte === undefined) return this.send(frame)
    this.send(frame.subarray(0, atByte))
    after(this.world.clock, SEGMENT_GAP_MS, () => this.send(frame.subarray(atByte)))
  }

  protected take(piece: Buffer): void {
    this.add(piece, this.monitor.see(piece, this.world.clock.nowMs()))
  }
}

function describeState(
  { activation, trainNumber }: Pick<ReplyValues, 'activation' | 'trainNumber'>,
  withNumber: boolean,
): string {
  const state = Object.entries(ACTIVATION).find(([, code]) => code === activation)?.[0] ?? activation
  return `activation "${state}"${withNumber ? ` and train number ${JSON.stringify(trainNumberText(trainNumber))}` : ''}`
}

/** Every cab that the profile declares. None sends before `connect`. */
export const cabsOf = perScenario((world) => declaredCabs(linkOf(world)).map((name) => new PlayedCab(world, name)))

const cabInUse = (): { name: CabName } => ({ name: 'A' })

/** Makes this the cab that is active at first, and that a step speaks of when it names none. */
export function useCab(world: World, name: CabName): void {
  const used = cabOf(world, name)
  world.once(cabInUse).name = name
  for (const cab of cabsOf(world)) cab.values.activation = cab === used ? ACTIVATION.active : ACTIVATION.inactive
}

export function cabOf(world: World, name: string = world.once(cabInUse).name): PlayedCab {
  return cabsOf(world).find((cab) => cab.name === name) ?? notRun(`needs links.cab-radio.cab${name} in the profile`)
}

export function activeCab(world: World): PlayedCab {
  return cabsOf(world).find((cab) => cab.active) ?? cabOf(world)
}

/** A radio that is the TCP client, or has just been reset, needs time to come. */
export const CONNECT_MS = 5000

export async function connectCabs(cabs: PlayedCab[]): Promise<void> {
  for (const cab of cabs) await cab.connect()
  await Promise.all(cabs.map((cab) => cab.expectConfirmation()))
}

import { type CabName, declaredCabs, linkOfCab } from '../settings'
import { type CabLink, type CabLinkSettings, openCabLink } from '../link'
import { type Cancel, everyCycle } from '../../../link/clock'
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
import type { World } from '../../../tester/world'
import { Inbox, linkOf, PROTOCOL, type Received, withoutCounters } from './inbox'
import { ReplyMonitor } from './monitors'

/** Not 0, where a radio that counts by itself would begin too. */
const FIRST_SEQUENCE = 0x51
/** Less than half the numbers, so that a step forward cannot be taken for one back. */
const LONGEST_STRIDE = 100

/** The signalling of one cab, as the suite plays it towards a radio. */
export class PlayedCab {
  /** What each frame says. The time is the present unless given. */
  readonly values: Partial<SignallingValues> & Pick<SignallingValues, 'trainNumber' | 'activation'>
  readonly replies: Inbox<ReplyValues>
  readonly settings: CabLinkSettings
  readonly periodMs: number
  link?: CabLink
  private readonly monitor: ReplyMonitor
  private readonly party: string
  private stopCycle?: Cancel

  constructor(
    private readonly world: World,
    readonly name: CabName,
  ) {
    const { radio, responseTimeMs } = world.profile
    this.settings = linkOfCab(linkOf(world), name)
    this.periodMs = linkOf(world).periodMs
    this.party = `signalling of cab ${name}`
    this.replies = new Inbox(world, this.party)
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

  /** How long a change may take to show in a reply, with one frame lost. */
  get answerMs(): number {
    const { responseTimeMs, toleranceMs } = this.world.profile
    return 2 * this.periodMs + responseTimeMs + toleranceMs
  }

  async open(): Promise<void> {
    const { world } = this
    this.link ??= await openCabLink(world.environment, this.settings, 'signalling', (piece) =>
      this.replies.add(piece, this.monitor.see(piece, world.clock.nowMs())),
    )
  }

  async connect(): Promise<void> {
    await this.open()
    this.resume()
  }

  disconnect(): void {
    this.pause()
    this.link?.close()
    this.link = undefined
  }

  resume(): void {
    this.stopCycle ??= everyCycle(this.world.clock, this.periodMs, () => this.send(this.frame()))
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
    const values = { ...beijingTime(clock.epochMs(clock.nowMs())), ...this.values, ...changes, sequence }
    return wrap(encodeContent(SIGNALLING, values), framing, falsified)
  }

  send(bytes: Buffer): void {
    this.link?.send(bytes)
    this.world.logFrame(this.world.stamp(PROTOCOL, bytes, 'sent'), 'sent', this.party, withoutCounters(bytes))
  }

  /** Waits for a reply to one of the frames sent from now on. */
  freshReply(
    wanted: (reply: ReplyValues) => boolean = () => true,
    withinMs = this.answerMs,
  ): Promise<Received<ReplyValues> | undefined> {
    const first = this.sequence
    const isFresh = (sequence: number): boolean => ((sequence - first) & 0xff) < ((this.sequence - first) & 0xff)
    return this.replies.next(({ values }) => isFresh(values.sequence) && wanted(values), withinMs)
  }

  /** The radio has to confirm the activation, and at the active end the train number too. */
  async expectConfirmation(withinMs = this.answerMs, interpretation?: string): Promise<void> {
    const { activation } = this.values
    const sinceMs = this.world.clock.nowMs()
    const confirms = (reply: ReplyValues): boolean =>
      reply.activation === activation && (!this.active || trainNumberText(reply.trainNumber) === this.trainNumber)
    const confirmation = await this.freshReply(confirms, withinMs)
    const latest = this.replies.since(sinceMs).at(-1)
    check(confirmation, {
      expected: `the radio of cab ${this.name} to confirm ${describeState(this.values, this.active)} within ${withinMs} ms`,
      observed: latest ? describeState(latest.values, true) : (this.link?.problem ?? 'no reply'),
      frame: latest,
      requirement:
        latest && REPLY.requirementOf(latest.values.activation === activation ? 'trainNumber' : 'activation'),
      interpretation: latest && interpretation,
    })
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
export function cabsOf(world: World): PlayedCab[] {
  return world.once(createCabs)
}

const createCabs = (world: World): PlayedCab[] => declaredCabs(linkOf(world)).map((name) => new PlayedCab(world, name))

export function cabOf(world: World, name: string = 'A'): PlayedCab {
  return cabsOf(world).find((cab) => cab.name === name) ?? notRun(`needs links.cab-radio.cab${name} in the profile`)
}

export function activeCab(world: World): PlayedCab {
  return cabsOf(world).find((cab) => cab.active) ?? cabOf(world)
}

/** A radio that is the TCP client, or has just been reset, needs time to come. */
export const CONNECT_MS = 5000

export async function connectCabs(cabs: PlayedCab[]): Promise<void> {
  for (const cab of cabs) await cab.connect()
  await Promise.all(cabs.map((cab) => cab.expectConfirmation(cab.answerMs + CONNECT_MS)))
}

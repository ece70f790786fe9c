import { encodeSai, parseSai, SAI_TYPES, type SaiMessage, sequenceStep } from '../../messages/rssp-2/sai'
import { after, type Cancel } from '../../../../link/clock'
import { DELETED_FRAMES, type Threat } from '../transport'
import type { Rssp2Context } from './ale-link'
import type { Defence, DefenceHost, Stamped } from './defence'
import { ExecutionCycle } from './execution-cycle'
import { TripleTimestamp } from './triple-timestamp'

const NO_BYTES = Buffer.alloc(0)
/** An empty message goes out when the application's packet is overdue by this part of a cycle. */
const GRACE_CYCLES = 0.25

export interface SaiEvents {
  transmit(message: Buffer, threat?: Threat): void
  onUp(): void
  deliver(packet: Buffer): void
  abort(problem: string): void
}

/** The top layer of RSSP-II: sequence numbers, error counting, and a defence against delay. */
export class Sai {
  private readonly defence: Defence
  private state: 'starting' | 'up' | 'stopped' = 'starting'
  private cancelTimer?: Cancel
  private idleAtMs = 0
  private sentSn = -1
  private receivedSn?: number
  private errors = 0
  /** How many messages a threat has shaped. Without a sound packet before them they would prove nothing. */
  private shaped = 0
  private sentSoundPacket = false

  constructor(
    private readonly context: Rssp2Context,
    initiator: boolean,
    private readonly events: SaiEvents,
  ) {
    const host: DefenceHost = {
      context,
      initiator,
      post: (message) => this.post(message),
      postEmpty: () => this.send(NO_BYTES),
      onUp: () => this.comeUp(),
      abort: events.abort,
    }
    this.defence = context.settings.defence === 'ec' ? new ExecutionCycle(host) : new TripleTimestamp(host)
  }

  start(): void {
    this.awaitStartUp()
    this.defence.start()
  }

  stop(): void {
    this.state = 'stopped'
    this.cancelTimer?.()
  }

  send(packet: Buffer): void {
    if (this.state !== 'up') return
    const { clock, ends } = this.context
    const glitch = ends.has?.('sends-wrong-safety-codes') && this.sentSn % 7 === 6
    const wanted = glitch ? 'masquerade' : ends.interference?.threat
    // A connection that was opened under a threat carries no packet until the threat ends.
    const [threat, content] = wanted && !this.sentSoundPacket ? [undefined, NO_BYTES] : [wanted, packet]
    this.sentSoundPacket ||= !threat && content.length > 0
    this.shaped = threat ? this.shaped + 1 : 0
    this.idleAtMs = clock.nowMs() + (1 + GRACE_CYCLES) * ends.periodMs
    const ageMs = threat === 'delay' ? 2 * Math.max(this.defence.maxAgeMs, ends.transport.timeoutMs) : 0
    this.post({ ...this.defence.stamp(content.length === 0, ageMs), content }, threat)
  }

  receive(bytes: Buffer): void {
    const message = parseSai(bytes)
    if (!message) return this.events.abort('a malformed SAI message')
    const step = sequenceStep(message.sn, this.receivedSn ?? message.sn - 1)
    if (this.state === 'up') return this.receiveData(message, step)
    this.receivedSn = message.sn
    this.awaitStartUp()
    if (step !== 1 || !this.defence.startUp(message))
      this.events.abort(`an unexpected ${SAI_TYPES[message.type]?.name} while the SAI started: check the defence`)
  }

  private receiveData(message: SaiMessage, step: number): void {
    const { settings, ends } = this.context
    const excused = step <= 0 ? ends.has?.('ignores-safety-order') : ends.has?.('ignores-safety-gaps')
    if (excused) step = 1
    if (step > settings.maxGap) return this.events.abort(`${step - 1} SAI messages are missing`)
    if (step > 0) this.receivedSn = message.sn
    const taken = step > 0 && this.defence.take(message)
    this.errors = taken && step === 1 ? 0 : this.errors + 1
    if (taken && message.content.length > 0) this.events.deliver(message.content)
    if (this.errors >= settings.maxErrors)
      this.events.abort(`${this.errors} SAI messages in a row were late or out of order`)
  }

  private post(message: Stamped, threat?: Threat): void {
    const sn = this.nextSn(threat) & 0xffff
    const blank = { sentAt: 0, peerSentAt: 0, receivedAt: 0, ec: 0, content: NO_BYTES }
    this.events.transmit(encodeSai({ ...blank, ...message, sn }), threat)
  }

  private nextSn(threat?: Threat): number {
    if (threat === 'repetition') return this.sentSn
    if (threat === 'resequencing') return this.sentSn - Math.min(this.shaped, DELETED_FRAMES)
    return (this.sentSn += threat === 'deletion' ? 1 + DELETED_FRAMES : 1)
  }

  private awaitStartUp(): void {
    const { clock, settings } = this.context
    this.cancelTimer?.()
    this.cancelTimer = after(clock, settings.answerMs, () =>
      this.events.abort(`the SAI got no answer within ${settings.answerMs} ms: check the defence`),
    )
  }

  private comeUp(): void {
    const { clock, ends } = this.context
    this.cancelTimer?.()
    this.state = 'up'
    this.idleAtMs = clock.nowMs() + ends.periodMs
    this.cancelTimer = clock.at(this.idleAtMs, () => this.runCycle())
    this.events.onUp()
  }

  private runCycle(): void {
    const { clock, ends } = this.context
    this.defence.watch()
    if (this.state !== 'up') return
    if (clock.nowMs() >= this.idleAtMs) {
      if (this.defence.cyclic) this.send(NO_BYTES)
      this.idleAtMs = clock.nowMs() + ends.periodMs
    }
    this.cancelTimer = clock.at(this.idleAtMs, () => this.runCycle())
  }
}

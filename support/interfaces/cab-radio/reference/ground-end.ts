import type { GroundSettings } from '../settings'
import { type Cancel, everyCycle } from '../../../link/clock'
import type { DatagramSocket, Endpoint } from '../../../link/network'
import { decodeFrame } from '../messages/decode'
import { wrap } from '../messages/framing'
import {
  addressBytes,
  ANSWER,
  ANSWER_KIND,
  CHECKSUMS,
  encodeGround,
  type GroundTable,
  groundTableOf,
  NUMBER_CHECK,
  ORDER,
  type OrderValues,
  PORT_CODE,
  reportValues,
  STOPPED,
} from '../messages/ground'
import { NO_KILOMETRE_POST } from '../messages/tables'
import { beijingTime } from '../messages/values'
import type { DeviceContext } from '../../../reference/part'
import { OTHER_CHOICES } from './faults'
import type { Radio } from './radio'

/** Which message the faults that lose just one lose. */
const UNLUCKY = 150

/** One radio's dealings with the application interface server. */
export class GroundEnd {
  order?: OrderValues
  private socket?: DatagramSocket
  private stopChecks?: Cancel
  private firstNumber = ''
  private keptPostM?: number
  private wasActive = false
  private readonly counts = { checks: 0, reports: 0, orders: 0, stops: 0 }

  constructor(
    private readonly context: DeviceContext,
    private readonly radio: Radio,
    private readonly settings: GroundSettings,
    private readonly address: Endpoint,
  ) {}

  /** It has had a stop, or more than one order. */
  get isRepeating(): boolean {
    return this.counts.stops > 0 || this.counts.orders > 1
  }

  async open(): Promise<this> {
    this.socket = await this.context.environment.network.bind(this.address, (bytes) => this.receive(bytes))
    this.restartChecks()
    return this
  }

  /** The activation or the train number changed. A radio may say so at once, or with its next check. */
  noteChange(): void {
    this.firstNumber ||= this.radio.trainNumber
    this.wasActive ||= this.radio.active
    if (!this.context.has(OTHER_CHOICES)) this.restartChecks()
  }

  report(table: GroundTable): void {
    const { has, environment } = this.context
    const { active, latest } = this.radio
    const mayReport = active || has('both-ends-report') || (this.wasActive && has('old-end-reports'))
    if (!mayReport || !this.radio.trainNumber) return
    const sentInAll = ++this.counts.reports % 0x10000
    if (table === STOPPED) this.counts.stops++
    if (table === NUMBER_CHECK) {
      const count = ++this.counts.checks
      if (has('checks-slowly-while-running') && latest?.speedKmPerH && count % 2 === 0) return
      if ((has('loses-reports') && count % 10 === 0) || (has('loses-one-report') && count === UNLUCKY)) return
    }
    const { speedKmPerH = 0, kilometrePostM: postM = NO_KILOMETRE_POST } = latest ?? {}
    if (speedKmPerH > 0 && has('keeps-reported-post')) this.keptPostM ??= postM
    const kilometrePostM = this.keptPostM ?? postM
    const wholeNumber = has('reports-first-number') ? this.firstNumber : this.radio.trainNumber
    const ownNumber = has('reports-16-bit-digits')
      ? wholeNumber.replace(/\d+$/, (digits) => String(Number(digits) & 0xffff))
      : wholeNumber
    const facts = {
      trainNumber: has('reports-other-number') ? 'X99999' : ownNumber,
      speedKmPerH,
      kilometrePostM: has('reports-wrong-post') ? Math.round(kilometrePostM / 10) : kilometrePostM,
    }
    const now = beijingTime(environment.clock.epochMs())
    const content = encodeGround(table, {
      ...this.envelope(),
      ...reportValues(facts, now),
      sentInAll,
      sentToServer: sentInAll,
    })
    for (const { at } of has('wrong-ground-checksum') ? CHECKSUMS : []) content[at] = ~content.readUInt8(at)
    this.send(content)
  }

  sign(): void {
    if (!this.order) throw new Error('there is no order to sign')
    if (!this.context.has('no-signature')) this.answer(this.order, ANSWER_KIND.signed)
  }

  private restartChecks(): void {
    this.stopChecks?.()
    this.stopChecks = everyCycle(this.context.environment.clock, this.settings.reportPeriodMs, () =>
      this.report(NUMBER_CHECK),
    )
  }

  private receive(bytes: Buffer): void {
    const { has } = this.context
    const { sound, table, values } = decodeFrame(bytes, this.settings, groundTableOf)
    if (!sound || table !== ORDER || !values || !this.isAddressee(values as OrderValues)) return
    if (++this.counts.orders === UNLUCKY && has('loses-one-order')) return
    this.order = values as OrderValues
    if (!has('no-acknowledgement')) this.answer(this.order, ANSWER_KIND.acknowledged)
    if (has('signs-by-itself')) this.sign()
  }

  /** At least one of the two numbers is given, and each that is given is ours. */
  private isAddressee({ trainNumber, vehicleNumber }: OrderValues): boolean {
    const given = [
      { named: trainNumber.toString('latin1').trim(), own: this.radio.trainNumber },
      { named: vehicleNumber.toString('latin1').trim(), own: this.settings.vehicleNumber },
    ].filter(({ named }) => !/^X+$/.test(named))
    return given.length > 0 && given.every(({ named, own }) => named === own)
  }

  private answer(order: OrderValues, answerKind: number): void {
    const unknown = { kilometrePost: Buffer.alloc(3, 0xff), position: Buffer.alloc(9, 0xff) }
    this.send(encodeGround(ANSWER, { ...order, ...this.envelope(), ...unknown, type: ANSWER.type, answerKind }))
  }

  private envelope(): Partial<OrderValues> {
    return {
      sourcePort: PORT_CODE.radio,
      sourceAddress: addressBytes(this.address.host),
      destinationPort: PORT_CODE.server,
      destinationAddress: addressBytes(this.settings.server.host),
    }
  }

  private send(content: Buffer): void {
    this.socket?.send(wrap(content, this.settings), this.settings.server)
  }
}

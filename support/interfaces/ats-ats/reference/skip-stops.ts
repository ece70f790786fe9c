import { randomUUID } from 'node:crypto'
import { type Offer, offer } from '../../../bench/control/operation'
import { SET_RECEIVING_SKIP_STOP } from '../operations'
import type { AtsAtsSettings } from '../settings'
import { identityOf, type OutgoingPacket, packetOf } from '../messages/encode'
import { encodeTime } from '../messages/formats'
import {
  ANSWERING_UNIT,
  DEFAULT_WORD,
  OPERATION_ID_BYTES,
  RECEIPT_RESULT,
  SKIP_COMMAND,
  SKIP_KIND,
  SKIP_RECEIPT,
  type SkipCommand,
  type SkipReceipt,
} from '../messages/messages'
import type { DeviceContext } from '../../../reference/part'

/** 线路 in GB 18030. */
const LINE_NAME = Buffer.from('CFDFC2B7', 'hex')

/** Skip-stops in both directions: receipts for the neighbour's, and our own until they are answered. */
export class SkipStops {
  answeredInCycle = false
  private readonly issued: SkipCommand[] = []
  private repeatsInAll = 0
  private unanswered: { command: SkipCommand; sentAtMs: number; repeats: number }[] = []
  private lastAnswered?: Buffer

  constructor(
    private readonly context: DeviceContext,
    private readonly link: AtsAtsSettings,
    private readonly send: (packet: OutgoingPacket) => void,
  ) {}

  offers(): Offer[] {
    return [offer(SET_RECEIVING_SKIP_STOP, ({ platform, kind, trip }) => this.issue(platform, SKIP_KIND[kind], trip))]
  }

  answer(operationId: Buffer, failure?: string): void {
    const { link } = this
    const { has, environment } = this.context
    if (has('sends-no-receipt') || (has('answers-each-id-once') && this.lastAnswered?.equals(operationId))) return
    if (has('answers-once-a-cycle') && this.answeredInCycle) return
    this.answeredInCycle = true
    this.lastAnswered = operationId
    const byStation = has('station-answers')
    const receipt = {
      operationId: has('receipt-with-other-id') ? Buffer.from(operationId).reverse() : operationId,
      handingLineId: has('receipt-names-other-line') ? link.neighbour.lineId : link.lineId,
      lineName: LINE_NAME,
      unitKind: byStation ? ANSWERING_UNIT.station : ANSWERING_UNIT.centre,
      unitCode: byStation ? link.boundary.station % 0x10000 : 0,
      moduleName: Buffer.from('reference'),
      time: encodeTime(environment.clock.epochMs()),
      result: failure ? RECEIPT_RESULT.failed : RECEIPT_RESULT.received,
      resultText: Buffer.from(failure ?? (has('text-on-success') ? 'OK' : '')),
    }
    this.send(packetOf(SKIP_RECEIPT, receipt, link.readings))
    if (has('centre-answers-too')) {
      this.send(packetOf(SKIP_RECEIPT, { ...receipt, unitKind: ANSWERING_UNIT.centre, unitCode: 0 }, link.readings))
    }
  }

  settle({ operationId, result }: SkipReceipt): void {
    const { has } = this.context
    if (has('ignores-receipts') || (has('repeats-after-failure') && result === RECEIPT_RESULT.failed)) return
    const bytes = has('compares-half-of-operation-id') ? OPERATION_ID_BYTES / 2 : OPERATION_ID_BYTES
    const isFor = (command: SkipCommand): boolean => command.operationId.compare(operationId, 0, bytes, 0, bytes) === 0
    const endsAll = has('takes-any-receipt') || (has('takes-earlier-receipt') && this.issued.some(isFor))
    this.unanswered = this.unanswered.filter(({ command }) => !isFor(command) && !endsAll)
  }

  repeatWhatIsDue(): void {
    const { has, environment, raiseAlarm } = this.context
    const nowMs = environment.clock.nowMs()
    const waitMs = has('repeats-every-cycle') ? 0 : this.link.receiptTimeoutMs
    const limit = has('never-repeats') ? 0 : this.link.repeats + (has('repeats-once-too-often') ? 1 : 0)
    for (const pending of this.unanswered.filter(({ sentAtMs }) => nowMs - sentAtMs >= waitMs)) {
      pending.sentAtMs = nowMs
      this.repeatsInAll++
      if (++pending.repeats <= limit) this.send(packetOf(SKIP_COMMAND, pending.command, this.link.readings))
      else if (!has('no-alarm-for-unanswered-command')) raiseAlarm('the neighbouring ATS did not answer a skip-stop')
    }
    this.unanswered = this.unanswered.filter(({ repeats }) => repeats <= limit)
  }

  private issue(platform: number, kind: number, trip: string): void {
    const { link } = this
    const { has, environment } = this.context
    if (has('knows-only-declared-trips') && kind === SKIP_KIND.listedTrains && trip !== link.neighbour.train?.trip)
      throw new Error(`trip ${trip} is not in the timetable`)
    if (has('sends-no-command') || (has('keeps-lifting-to-itself') && kind === SKIP_KIND.none)) return
    if (has('sends-each-kind-once') && this.issued.some(({ platforms }) => platforms[0]?.kind === kind)) return
    const [receiving, handing] = has('command-swaps-lines') ? [link.neighbour, link] : [link, link.neighbour]
    const named = { service: link.neighbour.train?.service ?? '00', trip }
    const train = { ...identityOf(link.neighbour, link, named, link.readings), nextPlatform: DEFAULT_WORD }
    const listed = kind === SKIP_KIND.listedTrains || has('lists-trains-for-every-kind')
    const uuid = Buffer.from(randomUUID().replaceAll('-', ''), 'hex')
    const command = {
      operationId: has('reuses-operation-id') ? Buffer.alloc(OPERATION_ID_BYTES, 1) : uuid,
      receivingLineId: receiving.lineId,
      receivingStationId: receiving.boundary.station,
      handingLineId: handing.lineId,
      handingStationId: handing.boundary.station,
      time: encodeTime(environment.clock.epochMs()),
      platforms: [{ platform, kind, trains: listed ? [train] : [] }],
    }
    const repeats = has('shares-repeats') ? this.repeatsInAll : 0
    this.issued.push(command)
    this.unanswered.push({ command, sentAtMs: environment.clock.nowMs(), repeats })
    this.send(packetOf(SKIP_COMMAND, command, link.readings))
  }
}

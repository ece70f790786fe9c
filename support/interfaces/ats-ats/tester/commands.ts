import type { OutgoingHeader, OutgoingPacket } from '../messages/encode'
import { MAX_CONTENT_BYTES, MAX_FRAME_BYTES } from '../messages/frame-tables'
import { SKIP_KIND, SKIP_RECEIPT, type SkippingTrain, type SkipReceipt } from '../messages/messages'
import { notRun } from '../../../tester/outcome'
import { perScenario } from '../../../tester/world'
import { missing } from './legs'
import { newOperationId } from './line-data'
import { type Neighbour, neighbourOf, type Sighting, valuesIn } from './neighbour'

/** A skip-stop command is the one frame that demands an answer, so it shows on the wire what the device took in. */

export type Receipt = Sighting<SkipReceipt>
export type Delivery = (commands: Commands, neighbour: Neighbour) => unknown

/** How the next command differs from a plain one, which sets no skip-stop. */
export interface Draft extends Partial<OutgoingHeader> {
  operationId?: Buffer
  kind?: number
  trains?: SkippingTrain[]
  platformCount?: number
  frameBytes?: number
  delivery?: Delivery
}

export class Commands {
  draft: Draft = {}
  /** Of what the last When step sent, for the Then step to judge. */
  operationIds: Buffer[] = []
  sinceMs = 0
  /** The answer to a plain command beforehand. */
  plainReceipt?: Receipt

  constructor(readonly neighbour: Neighbour) {
    if (!neighbour.link.handsOver)
      notRun('needs receipts to judge by, which a line with "handsOver: false" does not send')
  }

  /** A drafted command, whose receipt the Then step looks for. */
  next(kind = this.draft.kind, trains = this.draft.trains): OutgoingPacket {
    const { operationId = newOperationId(), platformCount = 1 } = this.draft
    this.operationIds.push(operationId)
    return this.neighbour.data.command(operationId, kind, trains, { platformCount })
  }

  async sendDraft(): Promise<void> {
    const { neighbour, draft } = this
    const { world, ownPair } = neighbour
    if (draft.frameBytes && draft.frameBytes > MAX_FRAME_BYTES) {
      // No profile has so many trips, so a refusal counts only if the device takes as many in a frame that fits.
      this.plainReceipt = await this.askPlainly(SKIP_KIND.listedTrains, this.tripsToFill(MAX_FRAME_BYTES))
    }
    if (draft.frameBytes) draft.trains = this.tripsToFill(draft.frameBytes)
    if (draft.trains) draft.kind ??= SKIP_KIND.listedTrains
    // A skip-stop that was really set is lifted again afterwards.
    if ((draft.trains || draft.kind === SKIP_KIND.everyTrain) && !world.freshDevice)
      world.atEnd(() => this.askPlainly())
    ;[this.sinceMs, this.operationIds] = [world.clock.nowMs(), []]
    await (draft.delivery ? draft.delivery(this, neighbour) : neighbour.send(ownPair, [this.next()], draft))
    this.draft = {}
  }

  get receipts(): Receipt[] {
    const isOurs = ({ values }: Receipt): boolean => this.operationIds.some((id) => id.equals(values.operationId))
    return this.neighbour.sightings(SKIP_RECEIPT, this.sinceMs).filter(isOurs)
  }

  async awaitReceipt(operationId: Buffer, sinceMs?: number): Promise<Receipt | undefined> {
    const receiptIn = (frame: Receipt['frame']): SkipReceipt | undefined =>
      valuesIn(frame, SKIP_RECEIPT).find((values) => values.operationId.equals(operationId))
    const frame = await this.neighbour.next(receiptIn, undefined, sinceMs)
    return frame && { frame, table: SKIP_RECEIPT, values: receiptIn(frame) as SkipReceipt }
  }

  askPlainly(kind?: number, trains?: SkippingTrain[]): Promise<Receipt | undefined> {
    const { neighbour } = this
    const operationId = newOperationId()
    neighbour.send(neighbour.ownPair, [neighbour.data.command(operationId, kind, trains)])
    return this.awaitReceipt(operationId)
  }

  /** Closes both of our connections to the host in charge, and opens them again. */
  async reconnect(): Promise<void> {
    const { neighbour } = this
    // All that we opened goes down together, so that there is no reason to change over.
    await neighbour.restart(neighbour.legs({ direction: 'out' }))
    await neighbour.world.until(() => !missing(neighbour.ownPair.legs), neighbour.answerMs)
  }

  /** The standard does not say how a receiver finds its way back into a damaged stream, so a new connection may be needed. */
  async askAfterDamage(): Promise<Receipt | undefined> {
    const receipt = await this.askPlainly()
    if (receipt) return receipt
    await this.reconnect()
    this.neighbour.world.observe('The device served no further command until the neighbour had reconnected.')
    return this.askPlainly()
  }

  /** As many trips as give a command's frame this size. A third digit in a service number adds one byte. */
  private tripsToFill(frameBytes: number): SkippingTrain[] {
    const { data } = this.neighbour
    const trip = (index: number, service: string): SkippingTrain =>
      data.skippingTrain({ service, trip: String(index + 1).padStart(4, '0') })
    const sizeWith = (trains: SkippingTrain[]): number => data.command(newOperationId(), 0, trains).content.length
    const roomBytes = frameBytes - MAX_FRAME_BYTES + MAX_CONTENT_BYTES - sizeWith([])
    const entryBytes = sizeWith([trip(0, '01')]) - sizeWith([])
    const length = Math.floor(roomBytes / entryBytes)
    return Array.from({ length }, (_, index) => trip(index, index < roomBytes % entryBytes ? '001' : '01'))
  }
}

export const commandsOf = perScenario((world) => new Commands(neighbourOf(world)))

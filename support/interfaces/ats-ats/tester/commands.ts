import type { OutgoingPacket } from '../messages/encode'
import { SKIP_RECEIPT, type SkipReceipt } from '../messages/messages'
import { notRun } from '../../../tester/outcome'
import { missing } from './legs'
import { newOperationId } from './line-data'
import type { Neighbour, Sighting } from './neighbour'

/** A skip-stop command is the one frame that demands an answer, so it shows on the wire what the device took in. */

export type Receipt = Sighting<SkipReceipt>

/** What a When step sent, for the Then step to judge. */
export class Commands {
  readonly operationIds: Buffer[] = []
  sinceMs = 0
  /** The answer to a plain command beforehand. */
  plainReceipt?: Receipt
  latestReceipt?: Receipt

  constructor(readonly neighbour: Neighbour) {
    if (!neighbour.link.handsOver)
      notRun('needs receipts to judge by, which a line with "handsOver: false" does not send')
  }

  /** A command whose receipt the Then step looks for. */
  next(build: (operationId: Buffer) => OutgoingPacket = (id) => this.neighbour.data.command(id)): OutgoingPacket {
    const operationId = newOperationId()
    const packet = build(operationId)
    this.operationIds.push(operationId)
    return packet
  }

  receiptsFor(operationId: Buffer): Receipt[] {
    return this.neighbour.sightings(SKIP_RECEIPT).filter(({ values }) => values.operationId.equals(operationId))
  }

  awaitReceipt(operationId: Buffer): Promise<Receipt | undefined> {
    return this.neighbour.world.until(() => this.receiptsFor(operationId)[0], this.neighbour.answerMs)
  }

  askPlainly(): Promise<Receipt | undefined> {
    const { neighbour } = this
    const operationId = newOperationId()
    neighbour.send(neighbour.ownPair, [neighbour.data.command(operationId)])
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
}

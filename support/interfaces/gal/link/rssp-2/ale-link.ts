import { ALE_TYPE, AleFramer, type AlePacket, encodeAle, parseAle } from '../../messages/rssp-2/ale'
import type { Endpoint, Stream } from '../../../../link/network'
import { type End, type NetworkName, passes, type SafetySettings } from '../transport'

/** What every part of one RSSP-II end works with. */
export type Rssp2Context = End & { settings: SafetySettings['rssp-2'] }

export interface LinkOwner {
  onPacket(packet: AlePacket): void
  onClose(): void
}

/** One TCP connection, on network A (the normal link) or B (the redundant one). */
export class AleLink {
  owner?: LinkOwner
  open = true

  constructor(
    private readonly context: Rssp2Context,
    private readonly stream: Stream,
    readonly network: NetworkName,
  ) {
    const framer = new AleFramer()
    stream.read({
      onData: (bytes) => {
        for (const packet of framer.push(bytes)) this.receive(packet)
        if (!framer.defect || !this.open) return
        const { expected, observed } = framer.defect
        context.onProblem?.(`the stream is not RSSP-II (expected ${expected}; observed ${observed})`, 'frame')
        this.lose()
      },
      onClose: () => this.lose(),
    })
  }

  get remote(): Endpoint {
    return this.stream.remote
  }

  send(type: number, tsn: number, body: Buffer): void {
    const { network, context } = this
    if (!this.open || !passes(context.ends, network, 'out')) return
    const { aleVersion: version, applicationType } = context.settings
    const bytes = encodeAle({ version, applicationType, tsn, normal: network === 'A' ? 1 : 0, type, body })
    this.stream.write(bytes)
    context.onSafetyFrame?.({ bytes, direction: 'sent', network })
  }

  close(): void {
    this.open = false
    this.stream.close()
  }

  private lose(): void {
    if (!this.open) return
    this.close()
    this.owner?.onClose()
  }

  private receive(bytes: Buffer): void {
    const { network, context } = this
    if (!this.open || !passes(context.ends, network, 'in')) return
    context.onSafetyFrame?.({ bytes, direction: 'received', network })
    const packet = parseAle(bytes)
    if (packet.type >= ALE_TYPE.CR && packet.type <= ALE_TYPE.DI) this.owner?.onPacket(packet)
  }
}

import { required } from '../../../common/errors'
import type { ChannelHandlers, Interference, ProblemKind, SafetyFrame, TransportSettings } from '../link/transport'
import { ALE_TYPE_AT } from '../messages/rssp-2/ale'
import type { Frame } from '../../../tester/evidence'
import type { World } from '../../../tester/world'

const LAYER_REQUIREMENTS: Record<string, string> = {
  'vobc-zc': '04011.2:5.1.2.layer',
  'vobc-ats': '04011.2:6.1.2.layer',
  'vobc-ci': '04011.2:7.1.2.layer',
}

/** Where the type of a frame stands: frames of one type and size are folded in the evidence. */
const TYPE_AT = { 'rssp-1': 1, 'rssp-2': ALE_TYPE_AT }
const SAI_TYPE_AT = 11

/** What the suite sees of the networks and the safety layer beneath one GAL link, and what it does to them. */
export class CarrierWatch {
  readonly interference: Interference = {}
  /** The latest thing that the safety layer objected to. */
  problem?: string
  /** Set when the device's safety layer does not take our frames. */
  refusal?: string
  lastReceived?: Frame

  constructor(
    private readonly world: World,
    private readonly transport: TransportSettings,
    private readonly interfaceName: string,
    private readonly party: string,
  ) {}

  get handlers(): Pick<ChannelHandlers, 'onSafetyFrame' | 'onProblem'> {
    return { onSafetyFrame: (frame) => this.log(frame), onProblem: (cause, kind) => this.note(cause, kind) }
  }

  private log({ bytes, direction, network }: SafetyFrame): void {
    const { layer } = required(this.transport.safety, 'the safety layer')
    const frame = this.world.stamp(layer, bytes, direction)
    if (direction === 'received') this.lastReceived = frame
    const saiType = layer === 'rssp-2' ? (bytes[SAI_TYPE_AT] ?? 0) : 0
    const kind = Buffer.of(bytes[TYPE_AT[layer]] ?? 0, saiType, bytes.length)
    this.world.evidence.list(frame, direction, `${this.party} on network ${network}`, kind)
  }

  private note(cause: string, kind: ProblemKind): void {
    if (kind === 'refusal') this.refusal = cause
    // A network that cannot be reached says less than what the peer did on the other one.
    if (this.problem === undefined || kind !== 'network') this.problem = cause
    if (kind !== 'frame') return
    this.world.report({
      requirement: required(LAYER_REQUIREMENTS[this.interfaceName], 'the clause on the safety layer'),
      expected: 'safety frames that known stacks accept',
      observed: cause,
      frame: this.lastReceived,
      interpretation: 'rssp-from-known-stacks',
    })
  }
}

import { declaredCabs } from '../settings'
import { type Falsified, wrap } from '../messages/framing'
import {
  ACTIVATION,
  encodeContent,
  RADIO_STATE,
  REPLY,
  type ReplyValues,
  type SignallingValues,
} from '../messages/tables'
import { fail } from '../../../tester/outcome'
import { perScenario, type World } from '../../../tester/world'
import { CabEnd, linkOf } from './inbox'
import { SignallingMonitor } from './monitors'

/** How the played radio answers. */
export interface Manner {
  silent?: boolean
  values?: Partial<ReplyValues>
  falsified?: Falsified
  /** Sent ahead of each reply. */
  garbage?: Buffer
}

/** The radio of one cab, as the suite plays it towards the signalling. */
export class PlayedRadio extends CabEnd<SignallingValues> {
  manner: Manner = {}
  /** Without one, each frame is judged by itself. */
  monitor?: SignallingMonitor = this.newMonitor()

  get isActive(): boolean {
    return this.latest?.values.activation === ACTIVATION.active
  }

  newMonitor(): SignallingMonitor {
    const { world, settings: framing, link } = this
    return new SignallingMonitor({ framing, periodMs: link.periodMs, toleranceMs: world.profile.toleranceMs })
  }

  protected take(piece: Buffer): void {
    const judged = (this.monitor ?? this.newMonitor()).see(piece, this.world.clock.nowMs())
    this.add(piece, judged)
    const { silent, values, falsified, garbage } = this.manner
    if (silent || !judged.sound || !judged.values) return
    const { sequence, trainNumber, activation } = judged.values
    const reply = { sequence, version: 1, trainNumber, activation, state: RADIO_STATE.working, ...values }
    if (garbage) this.send(garbage)
    this.send(wrap(encodeContent(REPLY, reply), this.settings, falsified))
  }
}

export const radiosOf = perScenario((world) =>
  Promise.all(declaredCabs(linkOf(world)).map((cab) => new PlayedRadio(world, cab, 'radio').open())),
)

/** How long the signalling may take to be heard at all. */
export function callMs(world: World): number {
  return world.profile.vobc.callTimeMs + 2 * linkOf(world).periodMs
}

export async function activeRadio(world: World): Promise<PlayedRadio> {
  const radios = await radiosOf(world)
  return (
    (await world.until(() => radios.find(({ isActive }) => isActive), callMs(world))) ??
    fail({ expected: 'a cab that says it is active', observed: `none in ${callMs(world)} ms` })
  )
}

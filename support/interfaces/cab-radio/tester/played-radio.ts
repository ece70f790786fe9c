import { type CabName, declaredCabs, linkOfCab } from '../settings'
import { type CabLink, type CabLinkSettings, openCabLink } from '../link'
import { type Falsified, wrap } from '../messages/framing'
import {
  ACTIVATION,
  encodeContent,
  RADIO_STATE,
  REPLY,
  type ReplyValues,
  type SignallingValues,
} from '../messages/tables'
import { check, fail } from '../../../tester/outcome'
import type { World } from '../../../tester/world'
import { Inbox, linkOf, PROTOCOL, type Received, withoutCounters } from './inbox'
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
export class PlayedRadio {
  manner: Manner = {}
  readonly inbox: Inbox<SignallingValues>
  readonly settings: CabLinkSettings
  link?: CabLink
  /** Without one, each frame is judged by itself. */
  monitor?: SignallingMonitor
  private readonly party: string

  constructor(
    private readonly world: World,
    readonly cab: CabName,
  ) {
    this.settings = linkOfCab(linkOf(world), cab)
    this.party = `radio of cab ${cab}`
    this.inbox = new Inbox(world, this.party)
    this.monitor = this.newMonitor()
  }

  get latest(): Received<SignallingValues> | undefined {
    return this.inbox.frames.at(-1)
  }

  /** How long a change may take to show in a frame, with one frame lost. */
  get answerMs(): number {
    const { responseTimeMs, toleranceMs } = this.world.profile
    return 2 * linkOf(this.world).periodMs + responseTimeMs + toleranceMs
  }

  newMonitor(): SignallingMonitor {
    const { world, settings: framing } = this
    return new SignallingMonitor({ framing, periodMs: linkOf(world).periodMs, toleranceMs: world.profile.toleranceMs })
  }

  async open(): Promise<this> {
    const { world, settings } = this
    this.link = await openCabLink(world.environment, settings, 'radio', (piece) => {
      const judged = (this.monitor ?? this.newMonitor()).see(piece, world.clock.nowMs())
      this.inbox.add(piece, judged)
      if (judged.sound && judged.values) this.answer(judged.values as SignallingValues)
    })
    return this
  }

  /** Waits for a frame that shows something. */
  async expect(
    expected: string,
    shows: (values: SignallingValues) => boolean,
    describe: (values: SignallingValues) => string,
    { withinMs = this.answerMs, interpretation }: { withinMs?: number; interpretation?: string } = {},
  ): Promise<Received<SignallingValues>> {
    const sinceMs = this.world.clock.nowMs()
    const found = await this.inbox.next(({ values }) => shows(values), withinMs)
    const frame = this.inbox.since(sinceMs).at(-1)
    const observed = frame ? describe(frame.values) : 'no frame'
    check(found, {
      expected: `${expected} from cab ${this.cab} within ${withinMs} ms`,
      observed,
      frame,
      interpretation,
    })
    return found
  }

  private answer({ sequence, trainNumber, activation }: SignallingValues): void {
    const { silent, values, falsified, garbage } = this.manner
    if (silent) return
    const content = encodeContent(REPLY, {
      sequence,
      version: 1,
      trainNumber,
      activation,
      state: RADIO_STATE.working,
      ...values,
    })
    for (const bytes of [...(garbage ? [garbage] : []), wrap(content, this.settings, falsified)]) {
      this.link?.send(bytes)
      this.world.logFrame(this.world.stamp(PROTOCOL, bytes, 'sent'), 'sent', this.party, withoutCounters(bytes))
    }
  }
}

const openRadios = (world: World): Promise<PlayedRadio[]> =>
  Promise.all(declaredCabs(linkOf(world)).map((cab) => new PlayedRadio(world, cab).open()))

export function radiosOf(world: World): Promise<PlayedRadio[]> {
  return world.once(openRadios)
}

/** For what may make the signalling restart or reconnect, so that it owes no steady period or count meanwhile. */
export async function interrupting(world: World, work: () => Promise<unknown>): Promise<void> {
  const radios = await radiosOf(world)
  for (const radio of radios) radio.monitor = undefined
  await work()
  for (const radio of radios) radio.monitor = radio.newMonitor()
}

/** How long the signalling may take to be heard at all. */
export function callMs(world: World): number {
  return world.profile.vobc.callTimeMs + 2 * linkOf(world).periodMs
}

export async function activeRadio(world: World): Promise<PlayedRadio> {
  const radios = await radiosOf(world)
  const find = (): PlayedRadio | undefined =>
    radios.find(({ latest }) => latest?.values.activation === ACTIVATION.active)
  return (
    (await world.until(find, callMs(world))) ??
    fail({ expected: 'a cab that says it is active', observed: `none in ${callMs(world)} ms` })
  )
}

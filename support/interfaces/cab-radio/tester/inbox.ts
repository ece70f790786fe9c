import { type CabLinkSettings, type CabName, type CabRadioLinkSettings, linkOfCab } from '../settings'
import { type CabLink, type LinkSide, openCabLink } from '../link'
import { anyTable, decodeFrame, OTHER_FRAMING } from '../messages/decode'
import type { FrameTable } from '../messages/tables'
import type { Frame } from '../../../tester/evidence'
import { type Carried, Peer } from '../../../tester/peer'
import type { World } from '../../../tester/world'
import type { Values } from '../../../wire/fields'
import type { JudgedFrame } from './monitors'
import { linkIn } from '../../../bench/profile/profile'
import { revisionsMissedBy, SUPERSEDED } from '../messages/rules'

const PROTOCOL = 'cab-radio'
/** Enough for the longest scenario at the shortest period. */
const MAX_KEPT = 300_000
const MAX_KEPT_BYTES = 64 * 1024 * 1024
const SEQUENCE_OFFSET = 4

export function linkOf(world: World): CabRadioLinkSettings {
  return linkIn(world.profile, 'cab-radio')
}

export function misfit(fits: string, where = 'links.cab-radio'): string {
  return `the device's frames fit another setting: put "${fits}" under ${where} in the profile`
}

/** A link frame without its sequence number and CRC, so that the report folds repeats. */
function withoutCounters(bytes: Buffer): Buffer {
  return bytes.subarray(SEQUENCE_OFFSET + 1, -4)
}

export interface Received<V> extends Frame {
  table: FrameTable
  values: V
}

/** What came from the device on one connection: judged, logged, and kept for the steps if it could be read. */
export class Inbox<V> extends Peer<Received<V>> {
  readonly peer = this
  /** The latest piece, readable or not. */
  latestPiece?: Frame & { fits?: string }
  unreadable = 0
  private keptBytes = 0

  constructor(
    world: World,
    protected readonly party: string,
    readonly link: Peer['link'],
    private readonly settingsPath?: string,
  ) {
    super(world)
  }

  get answerMs(): number {
    return this.link.timeoutMs
  }

  messagesIn(frame: Received<V>): Carried[] {
    return [{ frame, table: frame.table, values: frame.values as Values }]
  }

  summarise({ table }: Received<V>): string {
    return table.name.en
  }

  add(bytes: Buffer, { table, values, fits, findings }: JudgedFrame, content = withoutCounters(bytes)): void {
    const { world } = this
    const frame = world.stamp(PROTOCOL, bytes, 'received')
    this.latestPiece = { ...frame, fits }
    if (fits) world.note('inconclusive', misfit(fits, this.settingsPath))
    for (const { offset, sizeBytes = 0, timed, code, ...finding } of findings) {
      const range = offset === undefined ? undefined : { offset, sizeBytes }
      const alsoBreaks = code === SUPERSEDED ? revisionsMissedBy(finding.observed) : []
      if (code !== OTHER_FRAMING)
        world.report({ ...finding, alsoBreaks, frame, bytes: range }, timed ? 'depends-on-timing' : 'certain')
    }
    if (!values) this.unreadable++
    else if (this.received.length < MAX_KEPT && (this.keptBytes += bytes.length) < MAX_KEPT_BYTES)
      this.received.push({ ...frame, table, values: values as V })
    else world.note('inconclusive', 'the device sent more than one scenario can hold')
    world.logFrame(frame, 'received', this.party, content)
  }

  logSent(
    bytes: Buffer,
    { table, values = {} }: Pick<JudgedFrame, 'table' | 'values'>,
    content = withoutCounters(bytes),
  ): void {
    const frame = this.world.stamp(PROTOCOL, bytes, 'sent')
    if (this.sent.length < MAX_KEPT) this.sent.push({ ...frame, table, values: values as V })
    this.world.logFrame(frame, 'sent', this.party, content)
  }
}

/** The end of one cab's cable that the suite plays. */
export abstract class CabEnd<V> extends Inbox<V> {
  readonly settings: CabLinkSettings
  cable?: CabLink

  constructor(
    world: World,
    readonly name: CabName,
    readonly side: LinkSide,
  ) {
    const link = linkOf(world)
    super(world, `${side} of cab ${name}`, { periodMs: link.periodMs, timeoutMs: world.profile.radio.linkTimeoutMs })
    this.settings = linkOfCab(link, name)
  }

  /** How long a change may take to show in a frame, with one frame lost. */
  override get answerMs(): number {
    return this.allowanceMs + this.world.profile.responseTimeMs
  }

  get latest(): Received<V> | undefined {
    return this.received.at(-1)
  }

  async open(): Promise<this> {
    this.cable ??= await openCabLink(this.world.environment, this.settings, this.side, (piece) => this.take(piece))
    return this
  }

  send(bytes: Buffer): void {
    this.cable?.send(bytes)
    this.logSent(bytes, decodeFrame(bytes, this.settings, anyTable))
  }

  protected abstract take(piece: Buffer): void
}

import type { CabRadioLinkSettings } from '../settings'
import { required } from '../../../common/errors'
import { OTHER_FRAMING } from '../messages/decode'
import type { FrameTable } from '../messages/tables'
import type { Frame } from '../../../tester/evidence'
import type { World } from '../../../tester/world'
import type { JudgedFrame } from './monitors'

export const PROTOCOL = 'cab-radio'
const KEPT = 1000
const SEQUENCE_OFFSET = 4

export function linkOf(world: World): CabRadioLinkSettings {
  return required(world.profile.links['cab-radio'], 'the cab radio link')
}

export function misfit(fits: string, where = 'links.cab-radio'): string {
  return `the device's frames fit another setting: put "${fits}" under ${where} in the profile`
}

/** A link frame without its sequence number and CRC, so that the report folds repeats. */
export function withoutCounters(bytes: Buffer): Buffer {
  return bytes.subarray(SEQUENCE_OFFSET + 1, -4)
}

export interface Received<V> extends Frame {
  table: FrameTable
  values: V
}

/** What came from the device on one connection: judged, logged, and kept for the steps. */
export class Inbox<V> {
  /** The latest frames that could be read. */
  readonly frames: Received<V>[] = []
  /** The latest piece, readable or not. */
  latestPiece?: Frame & { fits?: string }
  unreadable = 0

  constructor(
    private readonly world: World,
    private readonly party: string,
    private readonly settingsPath?: string,
  ) {}

  add(bytes: Buffer, { table, values, fits, findings }: JudgedFrame, content = withoutCounters(bytes)): void {
    const { world } = this
    const frame = world.stamp(PROTOCOL, bytes, 'received')
    this.latestPiece = { ...frame, fits }
    if (fits) world.note('inconclusive', misfit(fits, this.settingsPath))
    for (const { offset, sizeBytes = 0, timed, code, ...finding } of findings) {
      const range = offset === undefined ? undefined : { offset, sizeBytes }
      if (code !== OTHER_FRAMING)
        world.report({ ...finding, frame, bytes: range }, timed ? 'depends-on-timing' : 'certain')
    }
    if (!values) this.unreadable++
    else if (this.frames.push({ ...frame, table, values: values as V }) > KEPT) this.frames.shift()
    world.logFrame(frame, 'received', this.party, content)
  }

  /** What came after a moment. */
  since(sinceMs: number): Received<V>[] {
    return this.frames.slice(this.frames.findLastIndex(({ atMs }) => atMs <= sinceMs) + 1)
  }

  next(
    wanted: (frame: Received<V>) => boolean,
    withinMs: number,
    sinceMs = this.world.clock.nowMs(),
  ): Promise<Received<V> | undefined> {
    return this.world.until(() => this.since(sinceMs).find(wanted), withinMs)
  }
}

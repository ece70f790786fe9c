import { hex } from '../../../common/text'
import type { MessageTable } from '../messages/messages'
import { check } from '../../../tester/outcome'
import type { Neighbour, Received } from './neighbour'

const CYCLES_WATCHED = 3

function dataPeriodMs({ link }: Neighbour): number {
  return link.dataPeriodMs ?? link.periodMs
}

/** How long a change on the line may take to reach the wire. */
export function changeShowsMs(neighbour: Neighbour): number {
  return neighbour.answerMs + dataPeriodMs(neighbour)
}

export type Latest<T> = { frame: Received; value: T }

/** The latest value that `pick` finds in a message of this kind. */
export function latestOf<T, V>(
  { received }: Neighbour,
  table: MessageTable<V>,
  sinceMs: number,
  pick: (values: V) => T | undefined,
): Latest<T> | undefined {
  for (const frame of received.filter(({ atMs }) => atMs >= sinceMs).reverse()) {
    for (const message of frame.messages) {
      const value = message.table === table ? pick(message.values as V) : undefined
      if (value !== undefined) return { frame, value }
    }
  }
  return undefined
}

export function longestGapMs(frames: Received[], fromMs: number, toMs: number): number {
  const times = [fromMs, ...frames.map(({ atMs }) => atMs), toMs]
  return times.reduce((longest, atMs, index) => Math.max(longest, atMs - (times[index - 1] ?? atMs)), 0)
}

/** Each item has to recur with the declared period. One message need not hold them all. */
export async function expectCyclic<V extends { lineId: number }>(
  neighbour: Neighbour,
  table: MessageTable<V>,
  items: { name: string; isIn(values: V): boolean }[],
): Promise<void> {
  const { world, link } = neighbour
  await world.until(() => neighbour.sightings(table)[0], changeShowsMs(neighbour))
  const latestMs = dataPeriodMs(neighbour) + neighbour.settleMs
  const sinceMs = world.clock.nowMs()
  await world.sleep(CYCLES_WATCHED * latestMs)
  const sightings = neighbour.sightings(table, sinceMs)
  for (const { frame, values } of sightings) {
    check(values.lineId === link.lineId, {
      expected: `line ID ${hex(link.lineId)}`,
      observed: hex(values.lineId),
      frame,
    })
  }
  const gaps = [{ name: 'any station', isIn: () => true }, ...items].map(({ name, isIn }) => {
    const frames = sightings.filter(({ values }) => isIn(values)).map(({ frame }) => frame)
    return { name, gapMs: frames.length > 0 ? longestGapMs(frames, sinceMs, world.clock.nowMs()) : Infinity }
  })
  const { name, gapMs } = gaps.reduce((worst, each) => (each.gapMs > worst.gapMs ? each : worst))
  const observedMs = gapMs === Infinity ? undefined : gapMs
  const observed = `${observedMs === undefined ? 'none in ' : ''}${Math.round(observedMs ?? CYCLES_WATCHED * latestMs)} ms`
  world.checkTiming(
    { what: `the longest wait for the ${table.name.en} of ${name}`, latestMs, observedMs },
    { observed },
  )
}

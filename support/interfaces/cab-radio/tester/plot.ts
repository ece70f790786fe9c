import { chart, type Point, type Series } from '../../../report/pictures/chart'
import { COLOURS } from '../../../report/pictures/svg'
import { milliseconds } from './statistics'

export interface Plot {
  title: string
  /** Each with its samples in ascending order. An attempt that never ended is `Infinity`. */
  series: { label: string; sortedMs: readonly number[] }[]
  /** The curve has to reach `percent` to the left of each. Without one, the limit is on the mean. */
  limits: { valueMs: number; percent?: number }[]
  notes: string[]
}

const nameOf = ({ valueMs, percent }: Plot['limits'][number]): string =>
  `${percent ? `${percent} %` : 'mean'} limit ${milliseconds(valueMs)}`

function staircase(sortedMs: readonly number[], endMs: number): Point[] {
  const share = (count: number): number => (100 * count) / (sortedMs.length || 1)
  const ended = sortedMs.filter(Number.isFinite)
  const stairs = ended.flatMap((valueMs, rank) => [rank, rank + 1].map((count): Point => [valueMs, share(count)]))
  return [[0, 0], ...stairs, [endMs, share(ended.length)]]
}

/** The cumulative distribution of times. */
export function distributionPlot({ title, series, limits, notes }: Plot): string {
  const longestMs = Math.max(1, ...series.map(({ sortedMs }) => sortedMs.findLast(Number.isFinite) ?? 0))
  // A limit far beyond the samples would squeeze them against the axis.
  const shown = limits.filter(({ valueMs }) => valueMs <= 8 * longestMs)
  const beyond = limits.filter((limit) => !shown.includes(limit)).map(nameOf)
  const endMs = 1.08 * Math.max(longestMs, ...shown.map(({ valueMs }) => valueMs))
  return chart({
    title,
    x: { title: 'Time 时间 ms', from: 0, to: endMs },
    y: { title: 'Share 累计比例 %', from: 0, to: 100 },
    series: [
      ...series.map(({ label, sortedMs }, index) => ({
        name: `${label}, n = ${sortedMs.length}`,
        points: staircase(sortedMs, endMs),
        colour: index % 2 === 0 ? COLOURS.first : COLOURS.second,
      })),
      ...shown.map((limit): Series => ({
        name: nameOf(limit),
        points: [0, limit.percent ?? 100].map((share) => [limit.valueMs, share]),
        colour: COLOURS.bad,
        style: 'dashed',
      })),
    ],
    notes: [...(beyond.length > 0 ? [`Beyond the axis 坐标范围之外: ${beyond.join('; ')}`] : []), ...notes],
  })
}

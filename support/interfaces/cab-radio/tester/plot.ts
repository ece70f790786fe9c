import { escapeMarkup } from '../../../common/text'
import { milliseconds } from './statistics'

export interface Plot {
  title: string
  /** Each with its samples in ascending order. An attempt that never ended is `Infinity`. */
  series: { label: string; sortedMs: readonly number[] }[]
  /** The curve has to reach `percent` to the left of each. Without one, the limit is on the mean. */
  limits: { valueMs: number; percent?: number }[]
  notes: string[]
}

const WIDTH = 820
const AREA = { left: 64, right: 790, top: 64, bottom: 324 }
const LINE_HEIGHT = 19
const MAX_POINTS = 400
const COLOURS = ['#0b62a4', '#c05a00']
const LIMIT_COLOUR = '#b3261e'

/** 1, 2 or 5 times a power of ten, for about six ticks. */
function tickStep(rangeMs: number): number {
  const power = 10 ** Math.floor(Math.log10(rangeMs / 6))
  return power * ([1, 2, 5].find((factor) => rangeMs / (factor * power) <= 8) ?? 10)
}

function label(x: number, y: number, text: string, attributes = ''): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${escapeMarkup(text)}</text>`
}

/** The cumulative distribution of times, as SVG. */
export function distributionPlot({ title, series, limits, notes }: Plot): string {
  const { left, right, top, bottom } = AREA
  const longestMs = Math.max(1, ...series.map(({ sortedMs }) => sortedMs.findLast(Number.isFinite) ?? 0))
  // A limit far beyond the samples would squeeze them against the axis.
  const shown = limits.filter(({ valueMs }) => valueMs <= 8 * longestMs)
  const rangeMs = 1.08 * Math.max(longestMs, ...shown.map(({ valueMs }) => valueMs))
  const x = (valueMs: number): number => left + ((right - left) * Math.min(Math.max(valueMs, 0), rangeMs)) / rangeMs
  const y = (share: number): number => bottom - ((bottom - top) * share) / 100
  const parts: string[] = []

  for (const share of [0, 25, 50, 75, 100]) {
    parts.push(
      `<path d="M${left} ${y(share)}H${right}" stroke="#ddd"/>`,
      label(left - 8, y(share) + 4, `${share} %`, 'text-anchor="end"'),
    )
  }
  for (let tickMs = 0; tickMs <= rangeMs; tickMs += tickStep(rangeMs)) {
    parts.push(
      `<path d="M${x(tickMs).toFixed(1)} ${bottom}v5" stroke="#555"/>`,
      label(x(tickMs), bottom + 19, milliseconds(tickMs), 'text-anchor="middle"'),
    )
  }
  const nameOf = ({ valueMs, percent }: Plot['limits'][number]): string =>
    `${percent ? `${percent} %` : 'mean'} limit ${milliseconds(valueMs)}`
  shown.forEach((limit, index) => {
    const at = x(limit.valueMs)
    parts.push(`<path d="M${at.toFixed(1)} ${top - 4}V${bottom}" stroke="${LIMIT_COLOUR}" stroke-dasharray="5 4"/>`)
    parts.push(label(at, top - 8 - 14 * (index % 2), nameOf(limit), `text-anchor="middle" fill="${LIMIT_COLOUR}"`))
    if (limit.percent)
      parts.push(`<circle cx="${at.toFixed(1)}" cy="${y(limit.percent)}" r="3.5" fill="${LIMIT_COLOUR}"/>`)
  })

  let lineY = bottom + 28
  series.forEach(({ label: name, sortedMs }, index) => {
    const { length } = sortedMs
    const stride = Math.ceil(length / MAX_POINTS)
    const steps = sortedMs.flatMap((valueMs, rank) => {
      const drawn = rank % stride === 0 || rank === length - 1 || !Number.isFinite(valueMs)
      const rise = Number.isFinite(valueMs) ? `V${y((100 * (rank + 1)) / length).toFixed(1)}` : ''
      return drawn ? `H${x(valueMs).toFixed(1)}${rise}` : []
    })
    const stroke = `fill="none" stroke="${COLOURS[index % COLOURS.length]}" stroke-width="2"${index > 0 ? ' stroke-dasharray="7 3"' : ''}`
    lineY += LINE_HEIGHT
    parts.push(
      `<path d="M${left} ${bottom}${steps.join('')}H${right}" ${stroke}/>`,
      `<path d="M${left} ${lineY - 4}h24" ${stroke}/>`,
    )
    parts.push(label(left + 32, lineY, `${name}, n = ${length}`))
  })
  const beyond = limits.filter((limit) => !shown.includes(limit)).map(nameOf)
  for (const note of [...(beyond.length > 0 ? [`Beyond the axis 坐标范围之外: ${beyond.join('; ')}`] : []), ...notes]) {
    parts.push(label(left, (lineY += LINE_HEIGHT), note))
  }

  const height = lineY + LINE_HEIGHT
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${escapeMarkup(title)}</title><rect width="100%" height="100%" fill="#fff"/>`,
    label(left, 22, title, 'font-size="15" font-weight="bold"'),
    ...parts,
    '</svg>\n',
  ].join('\n')
}

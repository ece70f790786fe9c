import { type Content, type Markup, markup } from '../markup'
import { COLOURS, label, svg, WIDTH } from './svg'

export type Point = readonly [x: number, y: number]

export interface Axis {
  title: string
  from: number
  to: number
}

export interface Series {
  /** For the legend. */
  name: string
  points: readonly Point[]
  colour: string
  style?: 'dashed' | 'dots'
}

export interface Chart {
  title: string
  x: Axis
  y: Axis
  series: readonly Series[]
  notes: readonly string[]
}

const AREA = { left: 46, right: WIDTH - 16, top: 46, bottom: 256 }
const ROW_HEIGHT = 18
const MAX_POINTS = 800

function draw({ colour, style }: Pick<Series, 'colour' | 'style'>, points: readonly Point[], width = 2): Markup {
  const every = Math.ceil(points.length / MAX_POINTS)
  const kept = points
    .filter((_, index) => index % every === 0 || index === points.length - 1)
    .map(([x, y]) => [x.toFixed(1), y.toFixed(1)])
  if (style === 'dots')
    return markup`${kept.map(([x, y]) => markup`<circle cx="${x}" cy="${y}" r="4" fill="${colour}"/>`)}`
  return markup`<polyline points="${kept.join(' ')}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${style ? '5 3' : 'none'}"/>`
}

/** Lines over two axes, with a legend and notes below, as SVG. */
export function chart({ title, x: across, y: up, series, notes }: Chart): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few commands draw, and all would wait for it
  const { scaleLinear } = require('d3-scale') as typeof import('d3-scale')
  const { left, right, top, bottom } = AREA
  const x = scaleLinear([across.from, across.to], [left, right]).clamp(true)
  const y = scaleLinear([up.from, up.to], [bottom, top]).clamp(true)
  const grid = (from: Point, to: Point): Markup => draw({ colour: COLOURS.band }, [from, to], 1)
  const rowAt = (row: number): number => bottom + 54 + ROW_HEIGHT * row
  const legend = series.map((each, row): Content => [
    draw(
      each,
      each.style === 'dots' ? [[left + 11, rowAt(row) - 4]] : [left, left + 22].map((at) => [at, rowAt(row) - 4]),
    ),
    label(left + 28, rowAt(row), each.name),
  ])
  return svg(rowAt(series.length + notes.length), title, [
    markup`<text x="${left}" y="16" font-size="13" font-weight="bold">${title}</text>`,
    label(4, 36, up.title, 'start', COLOURS.faint),
    label((left + right) / 2, bottom + 32, across.title, 'middle', COLOURS.faint),
    y
      .ticks(6)
      .map((tick) => [
        grid([left, y(tick)], [right, y(tick)]),
        label(left - 6, Math.round(y(tick)) + 4, String(tick), 'end', COLOURS.faint),
      ]),
    x
      .ticks(8)
      .map((tick) => [
        grid([x(tick), top], [x(tick), bottom]),
        label(x(tick), bottom + 15, String(tick), 'middle', COLOURS.faint),
      ]),
    series.map((each) =>
      draw(
        each,
        each.points.map(([along, height]) => [x(along), y(height)]),
      ),
    ),
    legend,
    notes.map((note, row) => label(left, rowAt(series.length + row), note)),
  ]).text
}

import { type Markup, markup } from '../markup'
import type { Timing } from '../result'
import { COLOURS, label, shortened, svg, WIDTH } from './svg'

const LEFT = 50
const RIGHT = WIDTH - 50
const AXIS_Y = 62

/** A measured time against its allowed window. */
export function timeline({ what, earliestMs, latestMs, observedMs, toleranceMs }: Timing): Markup {
  const known = [0, earliestMs, latestMs, observedMs].filter((timeMs) => timeMs !== undefined)
  const startMs = Math.min(...known)
  const spanMs = 1.1 * (Math.max(...known) - startMs) || 1
  const xOf = (timeMs: number): number => Math.round(LEFT + ((timeMs - startMs) / spanMs) * (RIGHT - LEFT))
  const [fromX, toX] = [
    earliestMs === undefined ? LEFT : xOf(earliestMs),
    latestMs === undefined ? RIGHT : xOf(latestMs),
  ]
  const met =
    observedMs !== undefined && observedMs >= (earliestMs ?? -Infinity) && observedMs <= (latestMs ?? Infinity)
  const colour = met ? COLOURS.good : COLOURS.bad
  const observedX = observedMs === undefined ? RIGHT : xOf(observedMs)
  const anchor = observedX > WIDTH - 130 ? 'end' : observedX < 130 ? 'start' : 'middle'
  return svg(106, `${what}: timeline 时间轴`, [
    label(6, 14, shortened(what, 118)),
    markup`<rect x="${fromX}" y="${AXIS_Y - 14}" width="${Math.max(1, toX - fromX)}" height="14" fill="${COLOURS.allowed}"/>`,
    markup`<path d="M${LEFT} ${AXIS_Y}H${RIGHT}M${xOf(0)} ${AXIS_Y}v4" stroke="${COLOURS.ink}"/>`,
    Math.min(earliestMs === undefined ? RIGHT : fromX, toX) > xOf(0) + 70 &&
      label(xOf(0), AXIS_Y + 15, '0', 'middle', COLOURS.faint),
    earliestMs !== undefined && label(fromX, AXIS_Y + 15, `${earliestMs} ms`, 'end', COLOURS.faint),
    latestMs !== undefined && label(toX, AXIS_Y + 15, `${latestMs} ms`, 'start', COLOURS.faint),
    observedMs !== undefined &&
      markup`<path d="M${observedX} ${AXIS_Y - 22}V${AXIS_Y}" stroke="${colour}" stroke-width="2"/>`,
    label(
      observedX,
      AXIS_Y - 26,
      observedMs === undefined ? 'never came 未出现' : `observed 实测 ${observedMs} ms`,
      anchor,
      colour,
    ),
    label(
      6,
      98,
      `Shaded: allowed, with a tolerance of ${toleranceMs} ms. 着色区间为允许范围（含容差）。`,
      'start',
      COLOURS.faint,
    ),
  ])
}

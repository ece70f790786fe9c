import { type Markup, markup } from '../markup'
import { figuresOf, judgeTiming, type Limit, type Timing } from '../timing'
import { COLOURS, label, shortened, svg, WIDTH } from './svg'

const LEFT = 50
const RIGHT = WIDTH - 50
const AXIS_Y = 62

/** A measured time against its allowed window. */
export function timeline(timing: Timing): Markup {
  const { what, observedMs } = timing
  const { earliestMs, latestMs } = timing.limit ?? timing
  const known = [0, timing.earliestMs, timing.latestMs, observedMs].filter((timeMs) => timeMs !== undefined)
  const startMs = Math.min(...known)
  const spanMs = 1.1 * (Math.max(...known) - startMs) || 1
  const xOf = (timeMs: number): number => Math.round(LEFT + ((timeMs - startMs) / spanMs) * (RIGHT - LEFT))
  const endsOf = (limit: Limit): [number, number] => [
    limit.earliestMs === undefined ? LEFT : xOf(limit.earliestMs),
    limit.latestMs === undefined ? RIGHT : xOf(limit.latestMs),
  ]
  const band = ([leftX, rightX]: [number, number], opacity: number): Markup =>
    markup`<rect x="${leftX}" y="${AXIS_Y - 14}" width="${Math.max(1, rightX - leftX)}" height="14" fill="${COLOURS.allowed}" opacity="${opacity}"/>`
  const [fromX, toX] = endsOf({ earliestMs, latestMs })
  const colour = { pass: COLOURS.good, inconclusive: COLOURS.ink, fail: COLOURS.bad }[judgeTiming(timing)]
  const observedX = observedMs === undefined ? RIGHT : xOf(observedMs)
  const anchor = observedX > WIDTH - 130 ? 'end' : observedX < 130 ? 'start' : 'middle'
  return svg(106, `${what}: timeline 时间轴`, [
    label(6, 14, shortened(what, 118)),
    band(endsOf(timing), 0.4),
    band([fromX, toX], 1),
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
      `Shaded: the limit. Pale: the uncertainty, ${figuresOf(timing).uncertainty}. 深色为限值，浅色为不确定度。`,
      'start',
      COLOURS.faint,
    ),
  ])
}

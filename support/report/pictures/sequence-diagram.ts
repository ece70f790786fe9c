import { dissectHex } from '../exchanges'
import { type Markup, markup } from '../markup'
import type { Exchange, FrameReference, ScenarioRecord } from '../result'
import { COLOURS, label, shortened, svg, WIDTH } from './svg'

const TESTER_X = 120
const DEVICE_X = WIDTH - 90
const ROW_HEIGHT = 22
const TOP = 30
const MAX_ARROWS = 60

/** Frames of one kind in a row, even where a counter or a position in them changes. */
interface Arrow extends Exchange {
  summary: string
  deciding?: number
}

function fold(exchanges: readonly Exchange[], deciding: FrameReference | undefined): Arrow[] {
  const decidingSummary = deciding && dissectHex(deciding.protocol, deciding.hex).summary
  const arrows: Arrow[] = []
  const latest = new Map<string, Arrow>()
  for (const exchange of exchanges) {
    const { party, protocol, direction, stepIndex, frameNumber, lastFrameNumber, lastAtMs, count } = exchange
    const { summary } = dissectHex(protocol, exchange.hex)
    const stream = `${party} ${protocol} ${direction}`
    let arrow = latest.get(stream)
    if (arrow?.summary === summary && arrow.stepIndex === stepIndex) {
      Object.assign(arrow, { count: arrow.count + count, lastAtMs, lastFrameNumber })
    } else {
      arrows.push((arrow = { ...exchange, summary }))
      latest.set(stream, arrow)
    }
    const holdsIt = deciding && deciding.number >= frameNumber && deciding.number <= lastFrameNumber
    if (holdsIt && summary === decidingSummary && protocol === deciding.protocol) arrow.deciding = deciding.number
  }
  return arrows
}

function drawArrow(arrow: Arrow, y: number, namesParty: boolean): Markup {
  const { direction, summary, count, atMs, lastAtMs, party, frameNumber, deciding } = arrow
  const colour = deciding ? COLOURS.bad : COLOURS.ink
  const [tipX, barb] = direction === 'sent' ? [DEVICE_X, -8] : [TESTER_X, 8]
  const text = `${shortened(`${namesParty ? `${party}: ` : ''}${summary}`, 66)}${count > 1 ? ` ×${count}` : ''}`
  const seconds = (timeMs: number): string => (timeMs / 1000).toFixed(2)
  return markup`${[
    markup`<path d="M${TESTER_X} ${y}H${DEVICE_X}M${tipX + barb} ${y - 3}L${tipX} ${y}l${barb} 3" fill="none" stroke="${colour}" stroke-width="${deciding ? 2 : 1}"/>`,
    label((TESTER_X + DEVICE_X) / 2, y - 4, text, 'middle', colour),
    label(TESTER_X - 8, y + 3, `${seconds(atMs)}${count > 1 ? `–${seconds(lastAtMs)}` : ''} s`, 'end', COLOURS.faint),
    label(
      DEVICE_X + 8,
      y + 3,
      deciding ? `◀ #${deciding}` : `#${frameNumber}`,
      'start',
      deciding ? colour : COLOURS.faint,
    ),
  ]}`
}

/** Who sent what and when, step by step, with repeated cycles folded and the deciding frame marked. */
export function sequenceDiagram({ result, exchanges }: ScenarioRecord): Markup | undefined {
  if (exchanges.length === 0) return undefined
  const all = fold(exchanges, result.findings.find(({ frame }) => frame)?.frame)
  const arrows = all.filter(({ deciding }, index) => deciding || index < MAX_ARROWS)
  const namesParty = new Set(arrows.map(({ party }) => party)).size > 1
  const rows: Markup[] = []
  const nextY = (): number => TOP + (rows.length + 1) * ROW_HEIGHT - 4
  result.steps.forEach(({ keyword, text, verdict }, index) => {
    if (verdict === 'skipped') return
    const band = markup`<rect y="${nextY() - 13}" width="${WIDTH}" height="18" fill="${verdict === 'fail' ? COLOURS.marked : COLOURS.band}"/>`
    rows.push(markup`${band}${label(6, nextY(), shortened(`${keyword} ${text}`, 118))}`)
    for (const arrow of arrows) if (arrow.stepIndex === index) rows.push(drawArrow(arrow, nextY(), namesParty))
  })
  if (arrows.length < all.length) {
    const left = all.length - arrows.length
    rows.push(
      label(WIDTH / 2, nextY(), `${left} more in the capture 另有 ${left} 项见抓包文件`, 'middle', COLOURS.faint),
    )
  }
  const height = TOP + rows.length * ROW_HEIGHT + 8
  return svg(height, `${result.id}: sequence diagram 时序图`, [
    label(TESTER_X, 16, 'Tester 测试端', 'middle'),
    label(DEVICE_X, 16, `${result.role.toUpperCase()} 被测设备`, 'middle'),
    markup`<path d="M${TESTER_X} 22V${height}M${DEVICE_X} 22V${height}" stroke="${COLOURS.faint}"/>`,
    rows,
  ])
}

import { dissectHex } from '../exchanges'
import { type Markup, markup } from '../markup'
import type { FrameReference } from '../result'
import { COLOURS, label, shortened, svg } from './svg'

const BYTES_PER_ROW = 24
const MAX_ROWS = 12
const MAX_FIELDS_NAMED = 6
const LEFT = 56
const CELL_WIDTH = 25
const ROW_HEIGHT = 17

/** A frame's bytes, with the offending ones marked and their fields named in both languages. */
export function hexView({ number, protocol, hex, offset = 0, sizeBytes = 0 }: FrameReference): Markup {
  const pairs: string[] = hex.match(/../g) ?? []
  const { summary, fields } = dissectHex(protocol, hex)
  const isMarked = (start: number, size = 1): boolean =>
    sizeBytes > 0 && start < offset + sizeBytes && start + size > offset
  const rowCount = Math.ceil(pairs.length / BYTES_PER_ROW)
  const firstRow = Math.max(0, Math.min(Math.floor(offset / BYTES_PER_ROW) - MAX_ROWS / 2, rowCount - MAX_ROWS))
  const rows = Array.from({ length: Math.min(MAX_ROWS, rowCount) }, (_, index) => {
    const start = (firstRow + index) * BYTES_PER_ROW
    const y = 36 + index * ROW_HEIGHT
    const cells = pairs.slice(start, start + BYTES_PER_ROW).map((pair, column) => {
      const x = LEFT + column * CELL_WIDTH
      if (!isMarked(start + column)) return markup`<text x="${x}" y="${y}">${pair}</text>`
      return markup`<rect x="${x - 5}" y="${y - 12}" width="${CELL_WIDTH}" height="${ROW_HEIGHT - 1}" fill="${COLOURS.marked}"/><text x="${x}" y="${y}" fill="${COLOURS.bad}" font-weight="bold">${pair}</text>`
    })
    return markup`${label(LEFT - 16, y, String(start), 'end', COLOURS.faint)}${cells}`
  })
  const legendY = 42 + rows.length * ROW_HEIGHT
  const named = fields
    .filter((field) => isMarked(field.offset, field.sizeBytes))
    .slice(0, MAX_FIELDS_NAMED)
    .map(({ offset: start, name, text }, index) =>
      label(
        6,
        legendY + index * ROW_HEIGHT,
        shortened(`byte 字节 ${start}: ${name.en} ${name.zh} = ${text}`, 118),
        'start',
        COLOURS.bad,
      ),
    )
  return svg(legendY + named.length * ROW_HEIGHT - 6, `frame ${number}: bytes 报文字节`, [
    label(6, 14, shortened(`Frame 帧 #${number}, ${pairs.length} bytes: ${summary}`, 118)),
    markup`<g font-family="monospace" font-size="12">${rows}</g>`,
    named,
  ])
}

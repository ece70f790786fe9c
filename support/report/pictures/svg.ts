import { type Content, type Markup, markup } from '../markup'

export const WIDTH = 680
export const COLOURS = {
  ink: '#1f2933',
  faint: '#66727f',
  band: '#eef1f4',
  allowed: '#cdebd3',
  good: '#1a7f37',
  bad: '#c62828',
  first: '#0b62a4',
  second: '#c05a00',
  marked: '#ffd9d6',
}

export function svg(height: number, title: string, body: Content): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="sans-serif" font-size="11" fill="${COLOURS.ink}"><title>${title}</title><rect width="${WIDTH}" height="${height}" fill="#fff"/>${body}</svg>`
}

export function label(
  x: number,
  y: number,
  text: string,
  anchor: 'start' | 'middle' | 'end' = 'start',
  colour = COLOURS.ink,
): Markup {
  return markup`<text x="${Math.round(x)}" y="${y}" text-anchor="${anchor}" fill="${colour}">${text}</text>`
}

/** SVG does not wrap text. A Chinese character counts as two. */
export function shortened(text: string, columns: number): string {
  let used = 0
  const kept = [...text].filter((character) => (used += character > '\u2e7f' ? 2 : 1) <= columns)
  return used > columns ? `${kept.join('')}…` : text
}

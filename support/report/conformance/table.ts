import { type Content, type Markup, markup } from '../markup'

/** Each column is its heading and its share of the width, in per cent. */
export function table(columns: [Content, number][], rows: readonly Content[][]): Markup {
  const headings = columns.map(([heading, width]) => markup`<th style="width:${width}%">${heading}</th>`)
  const body = rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)
  return markup`<table><thead><tr>${headings}</tr></thead><tbody>${body}</tbody></table>`
}

export function facts(rows: readonly [Content, Content][]): Markup {
  return markup`<table>${rows.map(([name, value]) => markup`<tr><th style="width:26%">${name}</th><td>${value}</td></tr>`)}</table>`
}

import { escapeMarkup } from '../common/text'

/** HTML or SVG that is safe to embed as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | undefined | false | readonly Content[]

function render(content: Content): string {
  if (content instanceof Markup) return content.text
  if (typeof content === 'object') return content.map(render).join('')
  return content === undefined || content === false ? '' : escapeMarkup(String(content))
}

/** Escapes every value that is not itself markup, so text from a device or a user stays text. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''))
}

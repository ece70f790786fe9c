import { parseDocument, visit } from 'yaml'
import { UsageError } from '../../common/errors'
import { readText } from '../../common/read-text'
import { parseEndpoint } from '../../common/settings'
import { formatEndpoint } from '../../link/network'
import type { Profile } from '../profile/profile'
import { type Address, addressesOf, type View } from './addresses'

/** A shell's `${NAME}` is left alone. */
const PLACEHOLDER = /(?<!\$)\{([a-z][\w.-]*)\}/gi

/** Tells an instance where its addresses are, through the placeholders in its arguments and environment. */
export class Briefing {
  readonly addresses: Address[]
  private readonly used: Set<string>
  private readonly profileText: string

  constructor(
    private readonly profile: Profile,
    private readonly file: string,
  ) {
    const { command = [], args = [], env = {}, buildArgs = {}, image = '' } = profile.device
    const namesIn = (texts: string[]): string[] =>
      texts.flatMap((text) => [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name))
    this.addresses = addressesOf(profile)
    this.profileText = readText(file)
    this.used = new Set(namesIn([...command, ...args, ...Object.values(env)]))
    // So that a mistake shows before anything is started.
    this.instance((declared) => declared, '')
    for (const text of [image, ...Object.values(buildArgs)]) this.fill(text)
  }

  get wantsProfile(): boolean {
    return this.used.has('profile')
  }

  /** Whether the device learns the ports of all these, so that each instance can have its own. */
  tells(addresses: readonly Address[]): boolean {
    return this.wantsProfile || addresses.every(({ key }) => this.used.has(key) || this.used.has(`${key}.port`))
  }

  /** Replaces `{env.NAME}`, and the placeholders that have a value here. */
  fill(text: string, values = new Map<string, string>()): string {
    return text.replace(PLACEHOLDER, (whole, name: string) => {
      const variable = /^env\.(.+)/.exec(name)?.[1]
      const value = variable ? process.env[variable] : values.get(name)
      if (value !== undefined) return value
      const known = [...values.keys(), 'env.NAME'].filter((each) => !/\.(host|port)$/.test(each))
      const cause = variable ? `${variable} is not set` : `not one of ${known.map((each) => `{${each}}`).join(', ')}`
      throw new UsageError(`${this.file}: device: ${whole}: ${cause}`)
    })
  }

  fillEach(texts: Record<string, string> = {}, values?: Map<string, string>): Record<string, string> {
    return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, this.fill(text, values)]))
  }

  instance(view: View, profilePath: string): { words: string[]; env: Record<string, string> } {
    const { command, args, env } = this.profile.device
    const values = new Map([['profile', profilePath]])
    for (const { key, declared } of this.addresses) {
      const place = view(declared)
      values.set(key, formatEndpoint(place)).set(`${key}.host`, place.host).set(`${key}.port`, String(place.port))
    }
    return { words: (command ?? args ?? []).map((word) => this.fill(word, values)), env: this.fillEach(env, values) }
  }

  /** The profile as it was written, with the addresses of one instance. */
  profileCopy(view: View): string {
    const document = parseDocument(this.profileText)
    visit(document, {
      Scalar(_key, node) {
        const declared = typeof node.value === 'string' && parseEndpoint(node.value.trim())
        if (declared) node.value = formatEndpoint(view(declared))
      },
    })
    return document.toString()
  }
}

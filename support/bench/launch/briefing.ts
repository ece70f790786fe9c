import { dirname, resolve } from 'node:path'
import { parse, stringify } from 'yaml'
import { UsageError } from '../../common/errors'
import { readText } from '../../common/read-text'
import { formatEndpoint } from '../../link/network'
import { type Profile, profileFacets, replaceAt } from '../profile/profile'
import { type Address, addressesOf, type View } from './addresses'
import { launchFacets } from './facet'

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

  /**
   * The profile with the addresses of one instance, without what only the tester reads. `keysAt` says where the
   * instance finds keys that the profile has at `file:PATH` or `env:NAME`.
   */
  profileCopy(view: View, keysAt: (source: string) => string = (source) => source): string {
    const { name, vendor, version } = this.profile.device
    // Through JSON, so that no two places share an object as YAML aliases do.
    const copy = JSON.parse(JSON.stringify(parse(this.profileText))) as object
    replaceAt(copy, ['device'], () => ({ name, vendor, version }))
    for (const path of [['evidence'], ['report'], ...profileFacets().flatMap(({ testerFiles = [] }) => testerFiles)])
      replaceAt(copy, path, () => undefined)
    for (const { key, declared } of this.addresses)
      replaceAt(copy, key.split('.'), () => formatEndpoint(view(declared)))
    const absolute = (source: unknown): string =>
      String(source)
        .trim()
        .replace(/^(file|env):\s*/, '$1:')
        .replace(/(?<=^file:).*/, (keyFile) => resolve(dirname(this.file), keyFile))
    for (const path of launchFacets().flatMap(({ keyPaths }) => keyPaths?.(this.profile) ?? []))
      replaceAt(copy, path, (source) => keysAt(absolute(source)))
    return stringify(copy)
  }
}

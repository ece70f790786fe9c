import { Document, isSeq, visit } from 'yaml'
import { writtenKey } from '../../common/settings'
import { hex } from '../../common/text'
import { formatEndpoint } from '../../link/network'
import { mapEndpoints } from '../free-ports'
import { type Profile, profileFacets } from './profile'

const ID_KEY = /^(ids?|section|psd|esb|train|platform|otherSide|next[A-Z][a-z]{1,2}|dataVersion)$|(Id|Section)$/
/** How the device is started may hold passwords, and says nothing about what it declares. */
const PRIVATE_KEYS = ['command', 'args', 'env', 'buildArgs']

function isEmpty(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length === 0
}

function written(value: unknown, key = ''): unknown {
  if (typeof value === 'number') {
    const unit = key.slice(writtenKey(key).length).toLowerCase()
    return unit ? `${value}${unit}` : ID_KEY.test(key) ? hex(value, 4) : String(value)
  }
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return value.map((item) => written(item, key))
  if ('type' in value && value.type === 'Buffer' && 'data' in value)
    return Buffer.from(value.data as number[]).toString('hex')
  const entries = Object.entries(value).filter(([name, item]) => !PRIVATE_KEYS.includes(name) && !isEmpty(item))
  return Object.fromEntries(entries.map(([name, item]) => [writtenKey(name), written(item, name)]))
}

/** The profile as it was understood, defaults included, for people to read. Keys do not survive the way through JSON. */
export function describeProfile(profile: Profile): string {
  const own = Object.entries(profile).filter(([key]) =>
    profileFacets().every(({ sections }) => !sections?.[key]?.isFor || sections[key].isFor(profile)),
  )
  const plain: unknown = JSON.parse(
    JSON.stringify(mapEndpoints(Object.fromEntries(own), (endpoint) => formatEndpoint(endpoint) as never)),
  )
  const document = new Document(written(plain), { schema: 'failsafe' })
  // An item of a list takes one line, as in the samples.
  visit(document, { Map: (_key, node, path) => void (node.flow = isSeq(path.at(-1)) && !node.has('sections')) })
  return document.toString({ lineWidth: 0 })
}

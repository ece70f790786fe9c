import { resolve } from 'node:path'
import { UsageError } from '../../../common/errors'
import { readText } from '../../../common/read-text'
import { parseHex } from '../../../common/settings'
import { hex } from '../../../common/text'
import type { SafetyLayer, SafetySettings } from './transport'

const ANY_ID = '*'
const ID = '\\d{1,10}|0x[\\da-f]{1,8}'
const ENTRY = new RegExp(`^\\s*(\\*(?!\\s*/)|${ID})\\s*(?:/\\s*(${ID})\\s*)?[=:：](.*)$`, 'i')
const DEMONSTRATION_KEY = Buffer.from('NOT A SECRET: DEMO ONLY!')

const FORMS: Record<SafetyLayer, { sizesBytes: number[]; expected: string }> = {
  'rssp-1': { sizesBytes: [16, 24], expected: 'SID 1, SID 2, DATAVER 1 and DATAVER 2, as 8 hex digits each' },
  'rssp-2': { sizesBytes: [24], expected: 'a key of 48 hex digits' },
}

const pairName = (safetyId: number, peerId?: number): string => `${safetyId}/${peerId}`

/**
 * Keys by RSSP-I address or by the CTCS ID of the VOBC, each for all its peers or for one. JSON, inspection and
 * cloning show none of them.
 */
export class Keys {
  readonly #byId: ReadonlyMap<number | string, Buffer>

  constructor(
    readonly origin: string,
    byId: ReadonlyMap<number | string, Buffer>,
  ) {
    this.#byId = byId
  }

  find(safetyId: number, peerId?: number): Buffer | undefined {
    return this.#byId.get(pairName(safetyId, peerId)) ?? this.#byId.get(safetyId) ?? this.#byId.get(ANY_ID)
  }

  get(safetyId: number, peerId?: number): Buffer {
    const key = this.find(safetyId, peerId)
    if (key) return key
    const pair = peerId === undefined ? '' : ` or ${hex(safetyId, 2)}/${hex(peerId, 2)}`
    throw new UsageError(`${this.origin}: no line for ${hex(safetyId, 2)}${pair}, and none for ${ANY_ID}`)
  }
}

/** No message quotes the text: any part of a wrong line may be a key. */
function parseKeys(text: string, origin: string, layer: SafetyLayer): Keys {
  const { sizesBytes, expected } = FORMS[layer]
  const byId = new Map<number | string, Buffer>()
  text.split('\n').forEach((line, index) => {
    const refuse = (cause: string): UsageError => new UsageError(`${origin}:${index + 1}: ${cause}`)
    for (const entry of line.replace(/#.*/, '').split(';')) {
      if (entry.trim() === '') continue
      const [, written, peer, digits = ''] = ENTRY.exec(entry) ?? []
      if (!written) throw refuse(`expected an id or ${ANY_ID}, then "=", then ${expected}`)
      const id = peer ? pairName(Number(written), Number(peer)) : written === ANY_ID ? ANY_ID : Number(written)
      const key = parseHex(digits)
      if (!key || !sizesBytes.includes(key.length)) throw refuse(`expected ${expected}`)
      if (layer === 'rssp-1' && (key.readUInt32BE(0) === 0 || key.readUInt32BE(4) === 0))
        throw refuse('a SID cannot be 0')
      if (byId.has(id)) throw refuse('this id has a key already')
      byId.set(id, key)
    }
  })
  return new Keys(origin, byId)
}

function readKeys({ keys: source, layer }: SafetySettings, folder: string): Keys {
  if (source === 'demonstration') return new Keys(source, new Map([[ANY_ID, DEMONSTRATION_KEY]]))
  const name = source.slice(source.indexOf(':') + 1)
  if (source.startsWith('file:')) return parseKeys(readText(resolve(folder, name)), name, layer)
  const text = process.env[name]
  if (!text) throw new UsageError(`the environment variable ${name} is not set`)
  return parseKeys(text, `$${name}`, layer)
}

const loaded = new Map<string, Keys>()

const nameOf = ({ layer, keys }: SafetySettings): string => `${layer} ${keys}`

/** Reads the keys for `keysOf`, so that a run keeps those that it began with. `folder` is the profile's. */
export function loadKeys(safety: SafetySettings, folder: string): Keys {
  const keys = readKeys(safety, folder)
  loaded.set(nameOf(safety), keys)
  return keys
}

export function keysOf(safety: SafetySettings): Keys {
  return loaded.get(nameOf(safety)) ?? loadKeys(safety, '.')
}

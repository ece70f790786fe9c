import { createCipheriv } from 'node:crypto'
import { identityOf, type PduKind } from './masl'

type Cipher = ReturnType<typeof createCipheriv>

const BLOCK_BYTES = 8

/** Node offers no single DES, but triple DES with one key three times is the same. */
function tripleDes(mode: 'ecb' | 'cbc', key: Buffer, order: readonly number[]): Cipher {
  const keys = Buffer.concat(order.map((part) => key.subarray(part * BLOCK_BYTES, (part + 1) * BLOCK_BYTES)))
  const iv = mode === 'cbc' ? Buffer.alloc(BLOCK_BYTES) : null
  return createCipheriv(mode === 'cbc' ? 'des-ede3-cbc' : 'des-ede3', keys, iv).setAutoPadding(false)
}

/** RA is the responder's random number and RB the initiator's. */
export function deriveSessionKey(sharedKey: Buffer, ra: Buffer, rb: Buffer): Buffer {
  const left = Buffer.concat([ra.subarray(0, 4), rb.subarray(0, 4)])
  const right = Buffer.concat([ra.subarray(4), rb.subarray(4)])
  return Buffer.concat([
    tripleDes('ecb', sharedKey, [0, 1, 2]).update(Buffer.concat([left, right])),
    tripleDes('ecb', sharedKey, [2, 1, 0]).update(left),
  ])
}

/** Computes MACs under one session key. The ciphers are made once, as making them costs more than using them. */
export class Authenticator {
  readonly #chain: Cipher
  readonly #finish: Cipher
  /** The last block out of the chain, which it will mix into the next block that it gets. */
  #carried: Buffer = Buffer.alloc(BLOCK_BYTES)

  constructor(sessionKey: Buffer) {
    this.#chain = tripleDes('cbc', sessionKey, [0, 0, 0])
    this.#finish = tripleDes('ecb', sessionKey, [0, 1, 2])
  }

  mac(input: Buffer): Buffer {
    const padded = Buffer.concat([input], Math.ceil(input.length / BLOCK_BYTES) * BLOCK_BYTES)
    const last = padded.subarray(-BLOCK_BYTES)
    if (padded.length > BLOCK_BYTES) {
      // Mixing the carried block in twice starts the chain from zero again.
      mix(padded, this.#carried)
      this.#carried = this.#chain.update(padded.subarray(0, -BLOCK_BYTES)).subarray(-BLOCK_BYTES)
      mix(last, this.#carried)
    }
    return this.#finish.update(last)
  }
}

function mix(target: Buffer, block: Buffer): void {
  for (let index = 0; index < BLOCK_BYTES; index++) target[index]! ^= block[index]!
}

export interface MacContext {
  receiverId: number
  ra: Buffer
  rb: Buffer
  /** One known stack leaves out the high byte of the length. */
  macLength?: 'whole' | 'low-byte'
}

/** What the MAC of a PDU covers, before padding. `message` is the PDU without its MAC. */
export function macInput(kind: PduKind, message: Buffer, { receiverId, ra, rb, macLength }: MacContext): Buffer {
  const start = Buffer.allocUnsafe(5)
  start.writeUIntBE(identityOf(receiverId), 2, 3)
  const unsent = kind === 'AU2' ? [rb, start.subarray(2)] : kind === 'AU3' ? [rb, ra] : []
  const input = Buffer.concat([start, message, ...unsent])
  input.writeUInt16BE((input.length - 2) & (macLength === 'low-byte' ? 0xff : 0xffff))
  return input
}

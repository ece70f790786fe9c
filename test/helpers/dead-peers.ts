import { createHash } from 'node:crypto'

/** What a peer that is no device answers to a packet. */
export const DEAD_PEERS: Record<string, (bytes: Buffer) => Buffer | undefined> = {
  silent: () => undefined,
  echoing: (bytes) => bytes,
  'random-bytes': (bytes) => {
    const noise = createHash('shake256', { outputLength: 256 }).update(bytes).digest()
    return noise.subarray(1, noise[0])
  },
}

import { createInterface } from 'node:readline'
import { type Leftover, remove } from './leftovers'

/** A process of its own. Each line of input lists what a run holds; the input ends when the run does, in whatever way. */

let latest = '[]'
createInterface({ input: process.stdin })
  .on('line', (line) => (latest = line))
  .on('close', () => void Promise.allSettled((JSON.parse(latest) as Leftover[]).map(remove)))

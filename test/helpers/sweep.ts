import { it } from 'node:test'

/** A long test on simulated time. `.ci/run` runs these while its other checks wait, and then need not repeat them. */
export const sweep = (name: string, body: () => Promise<void>) =>
  it(name, { skip: process.env.CBTC_SWEEPS_DONE ? 'it ran beside the other checks' : false }, body)

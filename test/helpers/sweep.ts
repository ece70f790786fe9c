/**
 * A file of long tests on simulated time imports this. `.ci/run` runs such files while its other checks wait, and then
 * need not repeat them.
 */
if (process.env.CBTC_SWEEPS_DONE) process.exit(0)

export {}

import { simulate } from '../../support/campaign/simulation'
import { groupBy } from '../../support/common/group-by'
import { sampleProfile } from '../../support/reference/samples'
import { type Figure, sum, times } from '../figure'
import { scenariosWhere } from '../rig'

/** What the scenarios of 0657b1d add up to by the same method. Simulated time is the same on every machine. */
const FIRST_RELEASE_MS: Record<string, number> = {
  zc: 2_171_724,
  vobc: 4_382_516,
  'vobc-atp': 973_936,
  ats: 3_265_046,
  ci: 1_236_368,
  'ats-ats': 545_779,
  'cab-radio': 555_848,
  'vobc-radio': 218_168,
}

const minutes = (durationMs: number): string => `${(durationMs / 60_000).toFixed(1)} min`

/** How long a lab's bench is taken up, on simulated time. */
export async function benchTime(): Promise<Figure[]> {
  const runs = []
  for (const scenario of scenariosWhere(({ tags }) => !tags.includes('@safety-layer')))
    runs.push({ scenario, durationMs: (await simulate(scenario, {})).record.result.durationMs })
  const rowsInTimeouts = runs
    .filter(
      ({ scenario }) => !scenario.situations && scenario.steps.some(({ text }) => text === 'the device discards them'),
    )
    .map(({ scenario: { sample, suite }, durationMs }) => {
      const link = Reflect.get(sampleProfile(sample).links, suite.interface) as { timeoutMs: number }
      return durationMs / link.timeoutMs
    })
  const perRow = sum(rowsInTimeouts) / rowsInTimeouts.length
  return [
    {
      name: `A row of illegal values (${rowsInTimeouts.length} rows)`,
      target: 'at most 0.40 timeouts',
      measured: `${perRow.toFixed(2)} timeouts`,
      baseline: '1.62 in 0657b1d',
      met: perRow <= 0.4,
    },
    ...[...groupBy(runs, ({ scenario }) => scenario.sample)].map(([sample, own]) => {
      const [totalMs, formerMs = 0] = [sum(own.map(({ durationMs }) => durationMs)), FIRST_RELEASE_MS[sample]]
      return {
        name: `A default run on the sample ${sample} (${own.length} scenarios)`,
        target: 'no longer than 0657b1d',
        measured: `${minutes(totalMs)}: ${times(totalMs / formerMs)}`,
        baseline: minutes(formerMs),
        met: totalMs <= formerMs,
      }
    }),
  ]
}

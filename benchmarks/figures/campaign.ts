import { join } from 'node:path'
import { simulate } from '../../support/campaign/simulation'
import type { ScenarioResult } from '../../support/report/result'
import { RunFolder } from '../../support/report/run-folder'
import { type BenchOptions, type Figure, seconds, sum, times } from '../figure'
import { onSockets, referenceJob, scenariosWhere } from '../rig'

const LANES = 16

/** Three figures from one campaign on real sockets and the same one on simulated time. */
export async function campaign({ every, folder }: BenchOptions): Promise<Figure[]> {
  const scenarios = scenariosWhere(() => true, every)
  const simulated = new Map<string, ScenarioResult>()
  const startMs = performance.now()
  for (const scenario of scenarios) simulated.set(scenario.id, (await simulate(scenario)).record.result)
  const simulatedMs = performance.now() - startMs
  const forcedMs = sum([...simulated.values()].map(({ durationMs }) => durationMs))

  const { finished, wallMs } = await onSockets(
    scenarios.map((scenario) => referenceJob(scenario)),
    { lanes: LANES, folder: new RunFolder(join(folder, 'campaign')) },
  )
  const serialMs = sum(finished.map(({ result }) => result.durationMs))
  // Once the queue is empty, each lane ends one more scenario.
  const laneMs = sum(finished.slice(-LANES).map(({ endMs }) => endMs))
  const differing = finished.filter(({ result }) => result.verdict !== simulated.get(result.id)?.verdict)
  for (const { result } of differing) console.error(`differs: ${result.id} ${result.verdict}: ${result.reason}`)

  const same = finished.length - differing.length
  const which = `${scenarios.length} scenarios${every > 1 ? `, one in ${every}` : ''}`
  return [
    {
      name: `Campaign on real sockets, ${LANES} lanes (${which})`,
      target: '12× sooner, same verdicts',
      measured: `${seconds(wallMs)}: ${times(serialMs / wallMs)} sooner, ${same} verdicts the same`,
      baseline: `${seconds(serialMs)}, the sum of scenario times`,
      met: serialMs / wallMs >= 12 && same === scenarios.length,
    },
    {
      name: 'Time in scenarios',
      target: 'at most 1.3× the forced waits',
      measured: `${seconds(laneMs)} of lane time: ${times(laneMs / forcedMs)}`,
      baseline: `${seconds(forcedMs)} of forced waits`,
      met: laneMs / forcedMs <= 1.3,
    },
    {
      name: 'Campaign on simulated time',
      target: '100× sooner',
      measured: `${seconds(simulatedMs)}: ${times(serialMs / simulatedMs)} sooner`,
      baseline: `${seconds(serialMs)} on real sockets, serial`,
      met: serialMs / simulatedMs >= 100,
    },
  ]
}

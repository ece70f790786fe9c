import { alreadyRunning } from '../../support/bench/device-source'
import { sampleProfile } from '../../support/reference/samples'
import { type Figure, seconds, sum, times } from '../figure'
import { host, onSockets, scenariosWhere } from '../rig'

const TRAINS = 8
/** Keeps the figure to a little over a minute. */
const EVERY = 3

export async function shared(): Promise<Figure[]> {
  const scenarios = scenariosWhere(
    ({ sample, anyTrain, variant, tags }) => sample === 'zc' && anyTrain && !variant && !tags.includes('@alone'),
    EVERY,
  )
  const device = await host.source(sampleProfile('zc')).start()
  const source = alreadyRunning(device.profile)
  const { finished, wallMs } = await onSockets(
    scenarios.map((scenario) => ({ scenario, source })),
    { lanes: TRAINS },
  )
  await device.stop()
  const serialMs = sum(finished.map(({ result }) => result.durationMs))
  const passed = finished.filter(({ result }) => result.verdict === 'pass').length
  return [
    {
      name: `One ZC, ${TRAINS} trains as lanes (${scenarios.length} scenarios, one in ${EVERY} of those that can share it)`,
      target: '6× sooner',
      measured: `${seconds(wallMs)}: ${times(serialMs / wallMs)} sooner, ${passed} passed`,
      baseline: `${seconds(serialMs)}, the sum of scenario times`,
      met: serialMs / wallMs >= 6 && passed === scenarios.length,
    },
  ]
}

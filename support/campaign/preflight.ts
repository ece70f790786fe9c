import { addressesOf } from '../bench/launch/addresses'
import type { Profile } from '../bench/profile/profile'
import { messageOf, UsageError } from '../common/errors'
import { type Environment, formatEndpoint, type Network } from '../link/network'
import type { Obstacle } from '../tester/checkup'
import { operationsOnOffer, type Rehearsal, rehearse } from './rehearsal'
import type { Scenario } from './scenarios'
import type { Declared } from './subject'

/** What would stop the selected scenarios in the middle of a run, found out before it. */
export async function preflight(
  environment: Environment,
  { profile, started }: Declared,
  scenarios: readonly Scenario[],
  parallel: number,
): Promise<Obstacle[]> {
  const offered = started && profile.control ? undefined : await operationsOnOffer(environment, profile)
  const rehearsal = await rehearse(scenarios, { profile, offered }, started ? 1 : parallel)
  if (!rehearsal) return []
  // A device that the suite starts gets other addresses.
  return [...lacksIn(rehearsal), ...(started ? [] : await unusableAddresses(environment.network, profile, rehearsal))]
}

export async function checkBeforeRun(...given: Parameters<typeof preflight>): Promise<void> {
  refuse(given[1], await preflight(...given))
}

export function refuse({ file, describe }: Declared, lacks: Obstacle[]): void {
  if (lacks.length > 0) throw new UsageError(lacks.map((lack) => `${file}: ${describe(lack)}`).join('\n'))
}

export function lacksIn({ outcomes }: Rehearsal): Obstacle[] {
  const needers = new Map<string, string[]>()
  for (const [{ id }, { lack }] of outcomes) if (lack) needers.set(lack, [...(needers.get(lack) ?? []), id])
  return [...needers].map(([lack, [first, ...others]]) => ({
    layer: 'profile',
    saw: `${lack} (needed by ${first}${others.length > 0 ? ` and ${others.length} more` : ''})`,
  }))
}

async function unusableAddresses(network: Network, profile: Profile, { opened }: Rehearsal): Promise<Obstacle[]> {
  const obstacles: Obstacle[] = []
  const wanted = new Map(opened.map((each) => [`${each.transport} ${formatEndpoint(each.local)}`, each]))
  for (const { transport, local } of wanted.values()) {
    const keys = addressesOf(profile)
      .filter(({ owner }) => owner === 'tester')
      .filter(({ declared }) => declared.host === local.host && [0, declared.port].includes(local.port))
      .map(({ key }) => key)
    if (keys.length === 0) continue
    try {
      ;(await (transport === 'udp' ? network.bind(local, () => {}) : network.listen(local, () => {}))).close()
    } catch (error) {
      obstacles.push({ layer: 'network', saw: `the tester ${messageOf(error)}`, keys: keys.slice(0, 1) })
    }
  }
  return obstacles
}

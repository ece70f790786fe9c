import { connectControl } from '../bench/control/client'
import { alreadyRunning } from '../bench/device-source'
import type { Profile } from '../bench/profile/profile'
import { isBuiltIn } from '../common/package-files'
import type { Endpoint, Environment, Network } from '../link/network'
import { openScope } from '../link/scope'
import { simulatedEnvironment } from '../link/simulated-network'
import { SAMPLE_CONTROL } from '../reference/samples'
import { startReference } from '../reference/start'
import { runCampaign } from './campaign'
import { library, matchStep, withoutOwnHooks } from './cucumber/library'
import type { Outcome } from './scenario-run'
import type { Scenario } from './scenarios'

/** A run on simulated time, against the reference device that serves the same profile. It judges no device. */

export interface Bench {
  profile: Profile
  /** The operations on offer, by adapter or operator. All of them when absent. */
  offered?: readonly string[]
  variant?: string
}

export interface Rehearsal {
  outcomes: Map<Scenario, Omit<Outcome, 'pcapng'>>
  durationMs: number
  /** The addresses of its own that the tester asked for. */
  opened: { transport: 'udp' | 'tcp'; local: Endpoint }[]
}

/** Users' own steps may do anything, such as switch a relay, so they are not rehearsed. */
export function isRehearsable({ steps, long }: Scenario): boolean {
  return !long && steps.every(({ text }) => isBuiltIn(matchStep(text)))
}

/** Asks the adapter. Gives nothing where that is not there to be asked. */
export async function operationsOnOffer(
  environment: Environment,
  { control, operator }: Profile,
): Promise<string[] | undefined> {
  const scope = openScope(environment, () => {})
  const ofAdapter = control ? await connectControl(scope, control).catch(() => undefined) : { operations: [] }
  scope.close()
  return ofAdapter && [...ofAdapter.operations, ...(operator?.operations ?? [])]
}

/** Gives nothing where the reference device cannot serve the profile. */
export async function rehearse(
  scenarios: readonly Scenario[],
  { profile: declared, offered, variant }: Bench,
  parallel: number,
): Promise<Rehearsal | undefined> {
  const control = offered?.length === 0 ? undefined : (declared.control ?? SAMPLE_CONTROL)
  const profile = { ...declared, control, operator: undefined }
  const { clock, network } = simulatedEnvironment()
  const device = await clock
    .run(() => startReference({ clock, network }, profile, { offered, variant }))
    .catch(() => {})
  if (!device) return undefined
  const rehearsal: Rehearsal = { outcomes: new Map(), durationMs: 0, opened: [] }
  const source = alreadyRunning(profile)
  const startMs = clock.nowMs()
  await clock.run(() =>
    runCampaign(
      scenarios.filter(isRehearsable).map((scenario) => ({ scenario, source })),
      {
        environment: { clock, network: noting(network, rehearsal.opened) },
        parallel: declared.operator ? 1 : parallel,
        library: withoutOwnHooks(library()),
        onNotice() {},
        onOutcome: ({ pcapng, record, ...outcome }, scenario) =>
          rehearsal.outcomes.set(scenario, {
            ...outcome,
            record: { ...record, exchanges: [], attachments: [], messages: [] },
          }),
      },
    ),
  )
  return { ...rehearsal, durationMs: clock.nowMs() - startMs }
}

function noting(network: Network, opened: Rehearsal['opened']): Network {
  const note = (transport: 'udp' | 'tcp', local: Endpoint): Endpoint => {
    opened.push({ transport, local })
    return local
  }
  return {
    bind: (local, ...rest) => network.bind(note('udp', local), ...rest),
    listen: (local, ...rest) => network.listen(note('tcp', local), ...rest),
    connect: (remote, local, ...rest) => network.connect(remote, local && note('tcp', { ...local, port: 0 }), ...rest),
    refusesDatagrams: (remote) => network.refusesDatagrams(remote),
  }
}

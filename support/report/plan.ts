import { z } from 'zod'
import { EDITIONS } from '../common/names'
import type { RunResults, TestedDevice } from './result'

/** Ids become file names. */
const scenarioIds = z.array(z.string().regex(/^\w[\w.-]*$/))

export const planSchema = z.object({
  suiteVersion: z.string(),
  devices: z.array(
    z.looseObject({
      role: z.string(),
      name: z.string(),
      reference: z.boolean(),
      interfaces: z.array(z.string()),
      edition: z.literal(EDITIONS),
      dataVersions: z.array(z.string()),
      declaration: z.string(),
      report: z.looseObject({ language: z.enum(['zh', 'en']) }),
      image: z.object({ name: z.string(), digest: z.string() }).optional(),
    }),
  ),
  applicable: scenarioIds,
  selected: scenarioIds,
  shard: z.object({ index: z.int().min(1), count: z.int().min(1) }).optional(),
})

/** What a run sets out to do. `--resume` and `merge` join only results that come from the same plan. */
export interface Plan extends Pick<RunResults, 'suiteVersion' | 'devices' | 'shard'> {
  /** The scenarios that the profile calls for. */
  applicable: string[]
  /** Those that the whole campaign is to run, over all its shards. */
  selected: string[]
}

/** Dealt out in turn, so that each shard gets its share of every long outline. */
export function plannedIds({
  selected,
  shard: { index, count } = { index: 1, count: 1 },
}: Pick<Plan, 'selected' | 'shard'>): string[] {
  return selected.toSorted().filter((_id, position) => position % count === index - 1)
}

export function describeShard({ shard }: Plan): string {
  return shard ? `shard ${shard.index}/${shard.count}` : 'a whole run'
}

function describeDevice({ role, vendor, name, version }: TestedDevice): string {
  return `${role} "${[vendor, name, version].filter(Boolean).join(' ')}"`
}

/** Why two plans are not of one campaign, if they are not. Their shards may differ. */
export function mismatch(one: Plan, other: Plan): string | undefined {
  const ofDevices = (fact: (device: TestedDevice) => string | undefined) => (plan: Plan) =>
    plan.devices.map((device) => fact(device) ?? 'none').join(', ')
  const facts: Record<string, (plan: Plan) => string> = {
    'suite versions': ({ suiteVersion }) => suiteVersion,
    devices: ofDevices(describeDevice),
    images: ofDevices(({ image }) => image?.digest),
    profiles: ofDevices(({ profileDigest }) => profileDigest?.slice(0, 12)),
    'evidence files': ofDevices(({ evidence = [] }) =>
      evidence.flatMap(({ document }) => document?.sha256?.slice(0, 12) ?? []).join(' '),
    ),
  }
  for (const [what, of] of Object.entries(facts)) {
    if (of(one) !== of(other)) return `the ${what} differ: ${of(one)} and ${of(other)}`
  }
  const odd = [...one.selected, ...other.selected].find(
    (id) => one.selected.includes(id) !== other.selected.includes(id),
  )
  return odd && `the selections of scenarios differ: only one has ${odd}`
}

export function factsOf(plan: Plan): Pick<RunResults, 'simulated' | 'partial' | 'devices' | 'shard'> {
  const { devices, shard, applicable } = plan
  return { simulated: false, partial: plannedIds(plan).length < applicable.length, devices, shard }
}

import { type Offer, offer } from '../bench/control/operation'
import { READ_ALARMS, RESET } from '../bench/control/common-operations'
import { serveControl } from '../bench/control/server'
import type { Profile } from '../bench/profile/profile'
import { UsageError } from '../common/errors'
import { packs } from '../common/packs'
import { suggestion } from '../common/text'
import { sleep } from '../link/clock'
import type { Environment } from '../link/network'
import { openScope, type Scope } from '../link/scope'
import type { DeviceContext, ReferenceFacet, ReferencePart } from './part'
import { allParts, faultsOf, variantsOf } from './samples'

const ALARMS_KEPT = 10_000
/** An alarm that goes on is recorded again only after this long. */
const ALARM_REPEAT_MS = 1000

export interface Deviations {
  fault?: string
  variant?: string
  /** How long it runs after a start or a reset before it says that it is ready. */
  settlingMs?: () => number
  /** The only bench control operations that it offers. */
  offered?: readonly string[]
}

export function partsServing(profile: Profile): ReferencePart[] {
  const parts = allParts().filter((part) => part.role === profile.role && part.serves(profile))
  if (parts.length === 0) throw new UsageError(`there is no reference device for this ${profile.role} profile`)
  return parts
}

function switchedOn(parts: ReferencePart[], { fault, variant }: Deviations): Set<string | undefined> {
  const variants = variantsOf(parts)
  for (const [kind, name, known] of [
    ['fault', fault, faultsOf(parts)],
    ['variant', variant, variants],
  ] as const) {
    if (name === undefined || Object.hasOwn(known, name)) continue
    throw new UsageError(
      `unknown ${kind} "${name}".${suggestion(name, Object.keys(known))} "device --list" names them all.`,
    )
  }
  return new Set([fault, variant, ...(variants[variant ?? '']?.behaviours ?? [])])
}

function rethrow(error: unknown): never {
  throw error
}

/** Starts the reference device that a profile describes. A reset is a complete restart, so nothing survives it. */
export async function startReference(
  environment: Environment,
  profile: Profile,
  deviations: Deviations = {},
): Promise<{ stop(): void }> {
  const parts = partsServing(profile)
  const active = switchedOn(parts, deviations)
  const controlScope = openScope(environment, rethrow)
  const has = (name: string): boolean => active.has(name)
  const carriers = packs<ReferenceFacet>().flatMap(
    ({ carrier }) => carrier?.({ environment: controlScope, profile, has }) ?? [],
  )
  let scope: Scope | undefined
  let offers: Offer[] = []

  const boot = async (): Promise<void> => {
    if (profile.rack.startupMs) await sleep(controlScope.clock, profile.rack.startupMs)
    const alarms: { text: string; peerId?: number }[] = []
    const raisedAtMs = new Map<string, number>()
    const slots = new Map<unknown, unknown>()
    const context: DeviceContext = {
      environment: carriers.reduce<Environment>(
        (inner, { around }) => around(inner),
        (scope = openScope(environment, rethrow)),
      ),
      profile,
      fault: deviations.fault,
      has,
      raiseAlarm(text, peerId) {
        const [key, nowMs] = [`${text} ${peerId}`, environment.clock.nowMs()]
        if (alarms.length >= ALARMS_KEPT || nowMs - (raisedAtMs.get(key) ?? -Infinity) < ALARM_REPEAT_MS) return
        raisedAtMs.set(key, nowMs)
        alarms.push({ text, peerId })
      },
      once<T>(create: (context: DeviceContext) => T): T {
        if (!slots.has(create)) slots.set(create, create(context))
        return slots.get(create) as T
      },
    }
    const started = [offer(RESET, restart), offer(READ_ALARMS, () => ({ alarms }))]
    started.push(...carriers.flatMap((carrier) => carrier.offers))
    for (const part of parts) started.push(...(await part.start(context)))
    offers = started.filter(({ operation }) => deviations.offered?.includes(operation.name) ?? true)
    if (deviations.settlingMs) await sleep(controlScope.clock, deviations.settlingMs())
  }
  const restart = async (): Promise<void> => {
    scope?.close()
    // The system needs a moment to give the ports back.
    await sleep(controlScope.clock, 1)
    await boot()
  }
  const stop = (): void => {
    scope?.close()
    controlScope.close()
  }

  try {
    await boot()
    if (profile.control) await serveControl(controlScope.network, profile.control.address, () => offers)
  } catch (error) {
    stop()
    throw error
  }
  return { stop }
}

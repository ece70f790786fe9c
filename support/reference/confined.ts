import type { DeviceContext } from './part'

/** A fault that shows in one situation only is named after both, as `no-link-warning-in-cab-b`. */

/** Gives a context in which such a fault is on just while its situation holds. */
export function confined(context: DeviceContext, situations: Record<string, () => boolean>): DeviceContext {
  const { fault = '' } = context
  const [situation, holds] = Object.entries(situations).find(([name]) => fault.endsWith(`-${name}`)) ?? []
  if (!situation || !holds) return context
  const plain = fault.slice(0, -situation.length - 1)
  return {
    ...context,
    has: (name) => (name === plain ? holds() : context.has(name)),
    get fault() {
      return holds() ? plain : fault
    },
  }
}

/** Describes them, from the plain faults that are confined to each situation. */
export function confinedFaults(
  faults: Readonly<Record<string, string>>,
  bySituation: Record<string, string[]>,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(bySituation).flatMap(([situation, names]) =>
      names.map((name) => [`${name}-${situation}`, `${faults[name]}, but only ${situation.replaceAll('-', ' ')}`]),
    ),
  )
}

import { derived, type DeviceContext } from '../../../../reference/part'
import type { Ends } from './ends'
import type { Motion } from './motion'

/** A fault whose name ends in one of these acts on that occasion only. */
const OCCASIONS = {
  'one-way': { words: 'only where offsets fall', holds: (motion: Motion) => motion.signOf() === -1 },
  'at-second-end': {
    words: 'only while the second cab leads',
    holds: (motion: Motion) => motion.leadingCab === 'second',
  },
  'the-second-time': { words: 'from the second change of ends on', holds: (_: Motion, ends: Ends) => ends.begun > 1 },
}

export function onOccasion<Name extends string>(
  faults: Readonly<Record<Name, string>>,
  occasion: keyof typeof OCCASIONS,
  ...names: NoInfer<Name>[]
): Record<string, string> {
  return Object.fromEntries(
    names.map((name) => [`${name}-${occasion}`, `${faults[name]}, ${OCCASIONS[occasion].words}`]),
  )
}

/** As the context's `has`, and also true for a fault whose occasion it is. */
export function hasOnOccasion({ has, fault }: DeviceContext, motion: Motion, ends: Ends): DeviceContext['has'] {
  const [suffix, occasion] = Object.entries(OCCASIONS).find(([name]) => fault?.endsWith(`-${name}`)) ?? []
  if (!occasion) return has
  return (name) => has(name) || (has(derived(`${name}-${suffix}`)) && occasion.holds(motion, ends))
}

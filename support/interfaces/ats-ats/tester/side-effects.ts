import type { Deviation } from '../../../tester/outcome'
import { type NeighboursItem, type OwnItem, ownLine } from './mirrored'
import type { Neighbour, Received } from './neighbour'

/** When one state changes, the others stay as they were. */

/** An ATS may blank the other states of a device that has one of these. */
export const OVERRIDING = ['linkFault', 'switchedOff', 'valid']
/** These move with the clock. */
const RUNNING = ['seconds', 'offPlanSeconds', 'punctuality']
/** A display may show the second wherever the first is so. */
const IMPLIED: [RegExp, RegExp][] = [
  [/Locked$/, /^locked$/],
  [/^(arbFault|odOccupancy|cutOut|occupied)/, /^(occupied|odOccupancy)/],
]

/** Notes the device's line as last sent. Gives what finds another state than this one that has changed since. */
export function watchOwnLine(neighbour: Neighbour, changed: OwnItem, key: string): () => Deviation | undefined {
  const latestOf = (item: OwnItem): Received | undefined => neighbour.received.findLast(item.statesIn)
  const noted = ownLine(neighbour).map((item) => ({ item, before: latestOf(item) }))
  return () => {
    for (const { item, before } of OVERRIDING.includes(key) ? [] : noted) {
      const frame = latestOf(item)
      const [was, is] = [before, frame].map((each) => each && item.statesIn(each))
      const other = item.states.find(
        (each) =>
          !(item.name === changed.name && each.key === key) &&
          !RUNNING.includes(each.key) &&
          was?.[each.key] !== is?.[each.key],
      )
      if (was && is && other) {
        const expected = `"${other.name}" of ${item.name} to stay ${String(was[other.key])}`
        return { expected, observed: `${String(is[other.key])}, after a change of ${changed.name}`, frame }
      }
    }
    return undefined
  }
}

type Shown = Awaited<ReturnType<NeighboursItem['shown']>>

/** A state of a neighbour's device that is shown as set, though it is neither sent so nor was shown so at first. */
export function strayStateOf(item: NeighboursItem, key: string, atFirst: Shown, shown: Shown): string | undefined {
  const sent = item.sent?.()
  if (!sent || OVERRIDING.includes(key)) return undefined
  const [stray, value] =
    Object.entries(shown ?? {}).find(
      ([other, its]) =>
        other !== key &&
        item.states.some((state) => state.key === other) &&
        ![0, sent[other], atFirst?.[other]].includes(its) &&
        !IMPLIED.some(([cause, effect]) => cause.test(key) && effect.test(other)),
    ) ?? []
  return stray && `${item.name} is shown with "${stray}" ${value}`
}

import { required } from '../../common/errors'
import { CheckFailed, inconclusive, notRun, Unjudged } from '../../tester/outcome'
import type { World } from '../../tester/world'
import { kindsOfWalk, movesOnOffer, type OfferedMove, requirementsUnder, statesOf } from '../../vocabulary/walk-terms'
import { headingOf } from '../charging'
import { performStep } from '../cucumber/library'
import type { Step } from '../features'
import { performLine, readLines } from './lines'
import { Steering } from './steering'

/** A walk makes one move after another, and holds the device to the invariants after each. */

export const AFTER_EACH_MOVE = 'Then the invariants hold'
/** A walk that only ever tries to get out of a dead end shows nothing. */
const MOST_FORCED_IN_A_ROW = 6
export const WALK_ATTACHMENT = 'The moves of the walk 遍历步骤'

/** Who chooses the moves. Giving nothing ends the walk. */
export type Guide = (offered: OfferedMove[], states: string[], count: number) => OfferedMove | undefined

/** In a lane's memory, for the guide that takes the place of the scenario's own. */
export const GUIDE = 'guide of the walk'

export const isWalkStep = ({ text }: Pick<Step, 'text'>): boolean => text.startsWith('the tester walks through ')

/** Without the indentation of the code that they stand in. */
export const stepsOf = (steps: string): string => steps.replace(/^\s+/gm, '').trim()

function seeded({ suite }: World, length: number): Guide {
  const steering = new Steering(`${suite.idPrefix} ${length}`)
  return (offered, states, count) => (count < length ? steering.choose(offered, states) : undefined)
}

/** Gives false for a move that the profile or the bench turns out not to allow, of which nothing has been done. */
async function make(world: World, { steps }: OfferedMove): Promise<boolean> {
  const { charged } = world
  for (const [index, line] of readLines(`${steps}\n${AFTER_EACH_MOVE}`).entries()) {
    const heading = headingOf(line)
    if (heading) world.charged = requirementsUnder(world, heading)
    try {
      await performLine(world, line, performStep)
    } catch (error) {
      if (index === 0 && error instanceof Unjudged && error.verdict !== 'inconclusive') return false
      // The walk's own step may stand under other requirements.
      if (error instanceof CheckFailed) error.deviation.requirement ??= world.charged[0]
      throw error
    }
  }
  world.charged = charged
  return true
}

export async function walk(world: World, length: number, kinds: readonly string[]): Promise<void> {
  if (world.operator) notRun('a walk would ask too much of an operator')
  if (kinds.length > 0) world.once(kindsOfWalk).names = kinds
  const guide = (world.lane.memory.get(GUIDE) as Guide | undefined) ?? seeded(world, length)
  const [made, impossible] = [[] as string[], new Set<string>()]
  const attachment = { name: WALK_ATTACHMENT, mediaType: 'text/plain' as const, content: '' }
  world.evidence.attachments.push(attachment)
  await performLine(world, required(readLines(AFTER_EACH_MOVE)[0], 'a step'), performStep)
  let forcedInARow = 0
  for (let text = ''; ; attachment.content = text) {
    const offered = (await movesOnOffer(world)).filter(({ steps }) => !impossible.has(steps))
    const move = guide(offered, await statesOf(world), made.length)
    if (!move) break
    forcedInARow = move.weight === Infinity ? forcedInARow + 1 : 0
    if (forcedInARow > MOST_FORCED_IN_A_ROW) inconclusive(`the walk is stuck, at the move "${move.kind}"`)
    const atS = ((world.clock.nowMs() - world.startMs) / 1000).toFixed(1)
    attachment.content = `${text}# ${made.length + 1}, at ${atS} s: ${move.kind}\n${stepsOf(move.steps)}\n${AFTER_EACH_MOVE}\n`
    if (await make(world, move)) {
      made.push(move.kind)
      text = attachment.content
    } else impossible.add(move.steps)
  }
  if (made.length === 0 && !world.lane.memory.has(GUIDE)) notRun('the bench and the profile allow none of the moves')
  world.observe(`The walk made ${made.length} moves, of these kinds: ${[...new Set(made)].sort().join('; ')}.`)
}

import type { Tamper } from '../../../gal/tester/peer'
import { beginTrial, frameAfterTimeout } from '../../../gal/tester/trial'
import { notRun, Unjudged } from '../../../../tester/outcome'
import type { World } from '../../../../tester/world'

/** Gives what the bench or the profile lacks for it, if anything. */
export async function stageIfPossible(stage: () => unknown): Promise<string | undefined> {
  try {
    await stage()
    return undefined
  } catch (error) {
    if (error instanceof Unjudged && error.verdict === 'not-run') return error.message
    throw error
  }
}

/**
 * Tries a legal value that a peer sends only in one situation. Where the bench or the profile cannot bring that about,
 * a VOBC that takes the value has still shown that it does, but one that drops it has shown nothing.
 */
export async function tryInPlace(world: World, stage: () => unknown, send: () => Tamper | void): Promise<void> {
  const lack = await stageIfPossible(stage)
  const trial = await beginTrial(world, send() ?? undefined)
  if (lack && !(await frameAfterTimeout(trial, (frame) => trial.counterpart.showsLinkUp(frame))))
    notRun(`the VOBC dropped the value, which was out of place: ${lack}`)
}

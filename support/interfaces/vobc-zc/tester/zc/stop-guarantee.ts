import { RELEASE_ROUTE, SET_OVERLAP, SET_ROUTE } from '../../../gal/operations/wayside'
import type { Signal } from '../../../../line/settings'
import { NO_ID, NO_OFFSET, STOP_GUARANTEE, YES_NO } from '../../../gal/messages/codes'
import type { PositionReport } from '../../messages/from-vobc'
import { OVERLAP, type TrainControl } from '../../messages/from-zc'
import { notRun } from '../../../../tester/outcome'
import { settledExtent } from './authorities'
import { authorityIn, hasControl } from './messages'
import type { PlayedTrain } from './played-train'
import { chosen, setOverlap, setRoute, setRoutesUpTo } from './staging'

type Answer = Partial<PositionReport>

const CANNOT_STOP = { guaranteeAnswer: STOP_GUARANTEE.cannotStop }
export const hasOverlap = ({ overlapCm }: Signal): boolean => overlapCm !== undefined

/** The answer of a train that can stop within this authority. */
function guaranteeFor(authority: TrainControl): Answer {
  return {
    guaranteeAnswer: STOP_GUARANTEE.canStop,
    guaranteeSequence: authority.guaranteeSequence,
    guaranteeProtectionSection: authority.protectionSection,
    guaranteeProtectionOffsetCm: authority.protectionOffsetCm,
    guaranteeObstacleSection: authority.obstacleSection,
    guaranteeObstacleOffsetCm: authority.obstacleOffsetCm,
    guaranteeOverlap: authority.overlap,
  }
}

/** Table 10 note c: the train answers the request in the authority that it is using, and only while there is one. */
export function answerRequests(train: PlayedTrain, amend: (usual: Answer) => Answer): void {
  train.answer = (authority) => (authority.guaranteeRequest === YES_NO.yes ? amend(guaranteeFor(authority)) : undefined)
}

/** Changes some fields of the train's answers. An answer has an obstacle exactly when its overlap is valid. */
export function amendAnswers(train: PlayedTrain, changes: Answer): void {
  const { answer } = train
  train.answer = (authority) => {
    const usual = answer?.(authority)
    if (!usual) return undefined
    const needsObstacle = changes.guaranteeOverlap === OVERLAP.valid || 'guaranteeObstacleOffsetCm' in changes
    if (changes.guaranteeOverlap === OVERLAP.invalid)
      return { ...usual, guaranteeObstacleSection: NO_ID, guaranteeObstacleOffsetCm: NO_OFFSET, ...changes }
    if (!needsObstacle || usual.guaranteeOverlap === OVERLAP.valid) return { ...usual, ...changes }
    const obstacle = { guaranteeObstacleSection: authority.protectionSection, guaranteeObstacleOffsetCm: 0 }
    return { ...usual, ...obstacle, guaranteeOverlap: OVERLAP.valid, ...changes }
  }
}

/** Starts the manual release of the chosen route. Gives the request that follows, if one does. */
export async function releaseByHand(train: PlayedTrain): Promise<TrainControl | undefined> {
  const { world, peer } = train
  await settledExtent(train)
  await world.call(RELEASE_ROUTE, { signal: chosen(world, 'signal').id })
  const frame = await peer.next((each) => authorityIn(each)?.guaranteeRequest === YES_NO.yes)
  return frame && authorityIn(frame)
}

/**
 * Has the train say that it cannot stop, which keeps a request open. Where the bench can bring no request about,
 * it answers unasked. A ZC may object to that, so it first has to show that it does not.
 */
export async function keepAnswering(train: PlayedTrain): Promise<void> {
  const { world, peer } = train
  const canAsk =
    world.profile.zc.stopGuarantee &&
    !world.lane.shared &&
    [SET_ROUTE, SET_OVERLAP, RELEASE_ROUTE].every((operation) => world.offers(operation)) &&
    train.located.signalsAhead.some(hasOverlap)
  if (canAsk) {
    const signal = await setRoutesUpTo(train, 'a signal with an overlap', hasOverlap)
    await setRoute(world, signal, 'set')
    await setOverlap(world, signal, 'locked')
    if (await releaseByHand(train)) return answerRequests(train, (usual) => ({ ...usual, ...CANNOT_STOP }))
  }

  train.answer = (authority) => ({ ...guaranteeFor(authority), guaranteeSequence: 1, ...CANNOT_STOP })
  const lastingMs = peer.periodMs + peer.lostAfterMs
  if (!(await peer.next(hasControl, lastingMs + peer.answerMs, world.clock.nowMs() + lastingMs)))
    notRun(
      `the ZC takes no stop guarantee answer that it has not asked for; a request needs the function, a signal with an overlap and the bench control operation "${RELEASE_ROUTE.name}"`,
    )
  world.observe('No request could be brought about, so the train answered unasked.')
}

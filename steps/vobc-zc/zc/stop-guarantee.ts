import { Given, Then, When } from '@cucumber/cucumber'
import { READ_ROUTE } from '../../../support/interfaces/gal/operations/wayside'
import type { Track } from '../../../support/line/track'
import { required } from '../../../support/common/errors'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import {
  expectAuthorityForGood,
  latestAuthority,
  settledAuthority,
} from '../../../support/interfaces/vobc-zc/tester/zc/expectations'
import { authorityBytes, authorityIn } from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { chosenSignal, setRoute } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import {
  answerRequests,
  releaseByHand,
  setRouteWithOverlap,
} from '../../../support/interfaces/vobc-zc/tester/zc/stop-guarantee'
import { STOP_GUARANTEE, YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { MAX_SEQUENCE } from '../../../support/interfaces/gal/messages/tables'
import type { PositionReport } from '../../../support/interfaces/vobc-zc/messages/from-vobc'
import type { TrainControl } from '../../../support/interfaces/vobc-zc/messages/from-zc'

/** It changes the low bytes of a number as well as the high ones. */
const FAR = 0x35a5_5a00

const requests = (): TrainControl[] => []

Given('a route is set from a signal whose overlap is locked', async function (this: World) {
  return setRouteWithOverlap(await trainOf(this))
})

When('that route is set again', async function (this: World) {
  const train = await trainOf(this)
  train.answer = undefined
  await setRoute(this, chosenSignal(this), 'set')
  if (!(await train.peer.next((frame) => authorityIn(frame)?.guaranteeRequest === YES_NO.no)))
    inconclusive(`the ZC kept up its request for ${train.peer.answerMs} ms`)
})

When('that route is released by hand, and the ZC asks for a stop guarantee', async function (this: World) {
  const train = await trainOf(this)
  const request = await releaseByHand(train)
  this.once(requests).push(request ?? inconclusive(`the ZC asked for no stop guarantee in ${train.peer.answerMs} ms`))
})

Then('the protection point of the request lies no further than the overlap', async function (this: World) {
  const train = await trainOf(this)
  const signal = chosenSignal(this)
  const demand = {
    field: 'protectionOffsetCm',
    expected: 'a protection point short of the released route or in its overlap',
  } as const
  await expectAuthorityForGood(train, demand, ({ extent: { sign, endCm } }) => {
    const pastCm = sign * (endCm - train.located.track.exitCm(signal))
    return pastCm > (signal.overlapCm ?? 0) && `${pastCm} cm past the signal`
  })
})

Then('the new request has another number', async function (this: World) {
  const [first, second] = this.once(requests).map(({ guaranteeSequence }) => guaranteeSequence)
  const { frame } = latestAuthority(await trainOf(this))
  check(first !== second, {
    expected: `a number other than ${first}`,
    observed: 'the same number',
    frame,
    bytes: authorityBytes(frame, 'guaranteeSequence'),
  })
})

function otherSection(
  { protectionSection, protectionOffsetCm }: TrainControl,
  { settings }: Track,
): number | undefined {
  return settings.sections.findLast(({ id, lengthCm }) => id !== protectionSection && lengthCm >= protectionOffsetCm)
    ?.id
}

const MISMATCHES: Record<string, (request: TrainControl, track: Track) => Partial<PositionReport>> = {
  // A ZC may number each cycle's request anew, and take any of them. So this is far from all that it has used or will.
  'with another number': ({ guaranteeSequence }) => ({
    guaranteeSequence: ((guaranteeSequence + FAR) % MAX_SEQUENCE) + 1,
  }),
  // Both name a real place, so that the ZC has only the mismatch to object to.
  'for another protection point': ({ protectionOffsetCm }) => ({
    guaranteeProtectionOffsetCm: protectionOffsetCm + (protectionOffsetCm < 100 ? 100 : -100),
  }),
  'for the same offset in another section': (request, track) => ({
    guaranteeProtectionSection: otherSection(request, track),
  }),
  'that it cannot stop': () => ({ guaranteeAnswer: STOP_GUARANTEE.cannotStop }),
}

When('the train answers {string}', async function (this: World, mismatch: string) {
  const train = await trainOf(this)
  const amend = required(MISMATCHES[mismatch], `the answer "${mismatch}"`)
  const { authority } = await settledAuthority(train)
  if (Object.values<unknown>(amend(authority, train.located.track)).includes(undefined))
    notRun("the profile's track has no other section that is long enough")
  answerRequests(train, (request) => amend(request, train.located.track))
})

When('the train guarantees to stop as asked', async function (this: World) {
  answerRequests(await trainOf(this))
})

async function routeUnlocks(world: World): Promise<boolean> {
  const { peer } = await trainOf(world)
  const unlocked = async (): Promise<boolean> =>
    !(await world.call(READ_ROUTE, { signal: chosenSignal(world).id })).locked
  return Boolean(await world.poll(unlocked, peer.answerMs))
}

Then('the route is unlocked at once', async function (this: World) {
  const { answerMs } = (await trainOf(this)).peer
  check(await routeUnlocks(this), {
    expected: `the route unlocked within ${answerMs} ms`,
    observed: 'it is still locked',
  })
})

Then('the route stays locked', async function (this: World) {
  check(!(await routeUnlocks(this)), { expected: 'the route stays locked', observed: 'it was unlocked' })
})

Then('a matching answer would have unlocked it', async function (this: World) {
  answerRequests(await trainOf(this))
  if (!(await routeUnlocks(this))) inconclusive('the ZC does not act on a matching answer either')
})

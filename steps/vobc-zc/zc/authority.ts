import { Given, Then, When } from '@cucumber/cucumber'
import { COMMAND_BRAKE, SET_NEIGHBOUR_DELAY } from '../../../support/interfaces/gal/operations/wayside'
import type { PlaceName } from '../../../support/line/trains'
import type { ZcOptions } from '../../../support/interfaces/vobc-zc/settings/zc'
import { hex } from '../../../support/common/text'
import { expectPeriodic } from '../../../support/interfaces/gal/tester/cyclic'
import { fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import { inconclusive, notApplicable, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import type { World } from '../../../support/tester/world'
import { covers } from '../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import {
  expectAuthority,
  expectAuthorityForGood,
  latestAuthority,
  settledAuthority,
} from '../../../support/interfaces/vobc-zc/tester/zc/expectations'
import { hasAuthority } from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import {
  change,
  chosenSignal,
  extendAuthorityUntil,
  moveUp,
  setOverlap,
  setRoute,
  setRoutesUpTo,
} from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { describeValue } from '../../../support/wire/fields'
import { OVERLAP, TRAIN_CONTROL, type TrainControl } from '../../../support/interfaces/vobc-zc/messages/from-zc'

const BEYOND_ROLLBACK_CM = 200

type Option = Exclude<keyof ZcOptions, 'turnback'>

Given('the ZC has the function {word}', function (this: World, option: Option) {
  if (!this.profile.zc[option]) notApplicable(`the profile declares "${option}: false"`)
})

Given('the ZC lacks the function {word}', function (this: World, option: Option) {
  if (this.profile.zc[option]) notApplicable(`the profile declares "${option}: true"`)
})

Given('the train stands at its place {word}', async function (this: World, place: PlaceName) {
  ;(await trainOf(this)).movement.standAt(Placement.at(this, place))
})

Then('the ZC sends an authority in each of the next {int} cycles', async function (this: World, cycles: number) {
  await expectPeriodic((await trainOf(this)).peer, cycles, 'an authority', hasAuthority)
})

Then("the authority's {string} is {word}", async function (this: World, name: string, value: string) {
  const field = fieldNamed(TRAIN_CONTROL.fields, name)
  const key = field.key as keyof TrainControl
  const wanted = valueNamed(field, value)
  const demand = { field: key, expected: `${name} ${describeValue(field, wanted)}` }
  await expectAuthority(
    await trainOf(this),
    demand,
    ({ authority }) => authority[key] !== wanted && describeValue(field, authority[key] as number),
  )
})

Then("the authority runs in the train's direction", async function (this: World) {
  const train = await trainOf(this)
  const { directionCode, sign } = train.located
  const demand = {
    field: 'direction',
    expected: `an authority in direction ${hex(directionCode)}`,
    withdrawal: 'fails',
  } as const
  await expectAuthority(train, demand, ({ authority, extent }) => {
    if (authority.direction !== directionCode) return `direction ${hex(authority.direction)}`
    return sign * (extent.endCm - train.located.pointCm('minRear')) <= 0 && 'a protection point behind the train'
  })
})

When('the train moves up by more than its rollback distance', async function (this: World) {
  await moveUp(await trainOf(this), this.train.rollbackCm + BEYOND_ROLLBACK_CM)
})

Then(
  'the authority starts at the minimum safe rear, or up to the rollback distance behind it',
  async function (this: World) {
    const train = await trainOf(this)
    const { rollbackCm } = this.train
    const demand = {
      field: 'startOffsetCm',
      expected: `an MA start 0..${rollbackCm} cm behind the minimum safe rear`,
    } as const
    await expectAuthority(train, demand, ({ extent }) => {
      const behindCm = train.located.sign * (train.located.pointCm('minRear') - extent.startCm)
      return (
        (behindCm < 0 || behindCm > rollbackCm) && `${Math.abs(behindCm)} cm ${behindCm < 0 ? 'ahead of' : 'behind'} it`
      )
    })
  },
)

Given('the routes end at a signal whose overlap is {word}', async function (this: World, state: 'locked' | 'released') {
  const signal = await setRoutesUpTo(
    await trainOf(this),
    'signal with an overlap',
    ({ overlapCm }) => overlapCm !== undefined,
  )
  await setRoute(this, signal, 'cancelled')
  await setOverlap(this, signal, state)
})

Given('the routes end at a signal that has no overlap', async function (this: World) {
  const signal = await setRoutesUpTo(
    await trainOf(this),
    'signal without an overlap',
    ({ overlapCm }) => overlapCm === undefined,
  )
  await setRoute(this, signal, 'cancelled')
})

Given('the route from the signal ahead is {word}', async function (this: World, state: 'set' | 'cancelled') {
  await setRoute(this, await setRoutesUpTo(await trainOf(this), 'signal', () => true), state)
})

Then('the overlap is valid, with the obstacle at the signal', async function (this: World) {
  const train = await trainOf(this)
  const signalCm = train.located.track.exitCm(chosenSignal(this))
  const demand = { field: 'obstacleOffsetCm', expected: 'a valid overlap, with the obstacle where it starts' } as const
  await expectAuthority(train, demand, ({ authority, extent: { obstacleCm } }) => {
    if (authority.overlap !== OVERLAP.valid) return `overlap validity ${hex(authority.overlap)}`
    return (
      obstacleCm !== signalCm &&
      (obstacleCm === undefined ? 'no obstacle on the track' : `an obstacle ${Math.abs(obstacleCm - signalCm)} cm away`)
    )
  })
})

Then('the protection point lies within the overlap', async function (this: World) {
  const train = await trainOf(this)
  const signal = chosenSignal(this)
  const demand = {
    field: 'protectionOffsetCm',
    expected: `a protection point 0..${signal.overlapCm} cm past the signal`,
  } as const
  await expectAuthorityForGood(train, demand, ({ extent: { sign, endCm } }) => {
    const pastCm = sign * (endCm - train.located.track.exitCm(signal))
    return (pastCm < 0 || pastCm > (signal.overlapCm ?? 0)) && `${pastCm} cm past it`
  })
})

Then('the authority ends at or before the signal, with no overlap and no obstacle', async function (this: World) {
  const train = await trainOf(this)
  const signalCm = train.located.track.exitCm(chosenSignal(this))
  const demand = {
    field: 'protectionOffsetCm',
    expected: 'a protection point not past the signal, and no overlap',
  } as const
  await expectAuthorityForGood(train, demand, ({ authority, extent: { sign, endCm } }) => {
    if (sign * (endCm - signalCm) > 0) return `a protection point ${sign * (endCm - signalCm)} cm past it`
    return (authority.overlap === OVERLAP.valid || authority.obstacleSection !== 0) && 'a valid overlap or an obstacle'
  })
})

Given('the authority covers at least two points', async function (this: World) {
  const train = await trainOf(this)
  const { track } = train.located
  await extendAuthorityUntil(train, 'two points', () => {
    const { extent } = latestAuthority(train)
    return (
      !extent.leavesTrack &&
      track.settings.points.filter(({ toe }) => covers(extent, track.distanceCm(toe) ?? NaN)).length >= 2
    )
  })
})

Then('the authority repeats the signal that the train reported', async function (this: World) {
  const train = await trainOf(this)
  const { signalId } = train.located
  if (!signalId) notRun("the profile's track has no signal ahead of the train")
  const demand = { field: 'signalId', expected: `signal ${hex(signalId, 4)}` } as const
  await expectAuthority(
    train,
    demand,
    ({ authority }) => authority.signalId !== signalId && `signal ${hex(authority.signalId, 4)}`,
  )
})

When('the ZC has a reason to brake the train', async function (this: World) {
  await this.call(COMMAND_BRAKE, { train: this.train.id })
})

Given('the authority {word} the ZC boundary', async function (this: World, relation: 'reaches' | 'crosses') {
  const train = await trainOf(this)
  const { track, sign, frontCm } = train.located
  const [boundary] = track.ahead(track.settings.boundaries, frontCm, sign)
  if (!boundary) notRun("the profile's track has no boundary ahead of the train")
  await extendAuthorityUntil(train, 'the boundary', () => {
    const { extent } = latestAuthority(train)
    return !extent.leavesTrack && sign * (extent.endCm - track.exitCm(boundary)) >= (relation === 'crosses' ? 1 : 0)
  })
})

Given('the authority ends short of any ZC boundary', async function (this: World) {
  const train = await trainOf(this)
  const { track } = train.located
  const { extent } = await settledAuthority(train)
  if (extent.leavesTrack || track.settings.boundaries.some((boundary) => covers(extent, track.exitCm(boundary)))) {
    inconclusive('the authority at the start place reaches a boundary or leaves the declared track')
  }
})

When("the neighbouring ZC's packets are delayed by {int} ms", async function (this: World, delayMs: number) {
  await change(this, SET_NEIGHBOUR_DELAY, { delayMs }, { delayMs: 0 })
})

Then('the authority gives a ZC to ZC delay of at least {int} ms', async function (this: World, delayMs: number) {
  const demand = { field: 'zcDelayMs', expected: `a delay of at least ${delayMs} ms` } as const
  await expectAuthority(
    await trainOf(this),
    demand,
    ({ authority }) => authority.zcDelayMs < delayMs && `${authority.zcDelayMs} ms`,
  )
})

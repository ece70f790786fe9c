import { COMMAND_BRAKE, SET_NEIGHBOUR_DELAY } from '../../support/bench/control/operations/wayside'
import type { PlaceName } from '../../support/bench/profile/trains'
import type { ZcOptions } from '../../support/bench/profile/zc'
import { Given, Then, When } from '../../support/campaign/vocabulary'
import { hex } from '../../support/common/text'
import { expectPeriodic } from '../../support/tester/gal/cyclic'
import { fieldNamed, valueNamed } from '../../support/tester/gal/named'
import { inconclusive, notApplicable, notRun } from '../../support/tester/outcome'
import { Placement } from '../../support/tester/placement'
import { covers } from '../../support/tester/zc/authority-rules'
import {
  expectAuthority,
  expectAuthorityForGood,
  latestAuthority,
  settledAuthority,
} from '../../support/tester/zc/expectations'
import { hasAuthority } from '../../support/tester/zc/messages'
import { trainOf } from '../../support/tester/zc/played-train'
import {
  change,
  chosenSignal,
  extendAuthorityUntil,
  moveUp,
  setOverlap,
  setRoute,
  setRoutesUpTo,
} from '../../support/tester/zc/staging'
import { describeValue } from '../../support/wire/fields'
import { OVERLAP, TRAIN_CONTROL, type TrainControl } from '../../support/wire/vobc-zc/from-zc'

const BEYOND_ROLLBACK_CM = 200

type Option = Exclude<keyof ZcOptions, 'turnback'>

Given('the ZC has the function {word}', (world, option: Option) => {
  if (!world.profile.zc[option]) notApplicable(`the profile declares "${option}: false"`)
})

Given('the ZC lacks the function {word}', (world, option: Option) => {
  if (world.profile.zc[option]) notApplicable(`the profile declares "${option}: true"`)
})

Given('the train stands at its place {word}', async (world, place: PlaceName) => {
  ;(await trainOf(world)).movement.standAt(Placement.at(world, place))
})

Then('the ZC sends an authority in each of the next {int} cycles', async (world, cycles: number) => {
  await expectPeriodic((await trainOf(world)).peer, cycles, 'an authority', hasAuthority)
})

Then("the authority's {string} is {word}", async (world, name: string, value: string) => {
  const field = fieldNamed(TRAIN_CONTROL.fields, name)
  const key = field.key as keyof TrainControl
  const wanted = valueNamed(field, value)
  const demand = { field: key, expected: `${name} ${describeValue(field, wanted)}` }
  await expectAuthority(
    await trainOf(world),
    demand,
    ({ authority }) => authority[key] !== wanted && describeValue(field, authority[key] as number),
  )
})

Then("the authority runs in the train's direction", async (world) => {
  const train = await trainOf(world)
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

When('the train moves up by more than its rollback distance', async (world) => {
  await moveUp(await trainOf(world), world.train.rollbackCm + BEYOND_ROLLBACK_CM)
})

Then('the authority starts at the minimum safe rear, or up to the rollback distance behind it', async (world) => {
  const train = await trainOf(world)
  const { rollbackCm } = world.train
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
})

Given('the routes end at a signal whose overlap is {word}', async (world, state: 'locked' | 'released') => {
  const signal = await setRoutesUpTo(
    await trainOf(world),
    'signal with an overlap',
    ({ overlapCm }) => overlapCm !== undefined,
  )
  await setRoute(world, signal, 'cancelled')
  await setOverlap(world, signal, state)
})

Given('the routes end at a signal that has no overlap', async (world) => {
  const signal = await setRoutesUpTo(
    await trainOf(world),
    'signal without an overlap',
    ({ overlapCm }) => overlapCm === undefined,
  )
  await setRoute(world, signal, 'cancelled')
})

Given('the route from the signal ahead is {word}', async (world, state: 'set' | 'cancelled') => {
  await setRoute(world, await setRoutesUpTo(await trainOf(world), 'signal', () => true), state)
})

Then('the overlap is valid, with the obstacle at the signal', async (world) => {
  const train = await trainOf(world)
  const signalCm = train.located.track.exitCm(chosenSignal(world))
  const demand = { field: 'obstacleOffsetCm', expected: 'a valid overlap, with the obstacle where it starts' } as const
  await expectAuthority(train, demand, ({ authority, extent: { obstacleCm } }) => {
    if (authority.overlap !== OVERLAP.valid) return `overlap validity ${hex(authority.overlap)}`
    return (
      obstacleCm !== signalCm &&
      (obstacleCm === undefined ? 'no obstacle on the track' : `an obstacle ${Math.abs(obstacleCm - signalCm)} cm away`)
    )
  })
})

Then('the protection point lies within the overlap', async (world) => {
  const train = await trainOf(world)
  const signal = chosenSignal(world)
  const demand = {
    field: 'protectionOffsetCm',
    expected: `a protection point 0..${signal.overlapCm} cm past the signal`,
  } as const
  await expectAuthorityForGood(train, demand, ({ extent: { sign, endCm } }) => {
    const pastCm = sign * (endCm - train.located.track.exitCm(signal))
    return (pastCm < 0 || pastCm > (signal.overlapCm ?? 0)) && `${pastCm} cm past it`
  })
})

Then('the authority ends at or before the signal, with no overlap and no obstacle', async (world) => {
  const train = await trainOf(world)
  const signalCm = train.located.track.exitCm(chosenSignal(world))
  const demand = {
    field: 'protectionOffsetCm',
    expected: 'a protection point not past the signal, and no overlap',
  } as const
  await expectAuthorityForGood(train, demand, ({ authority, extent: { sign, endCm } }) => {
    if (sign * (endCm - signalCm) > 0) return `a protection point ${sign * (endCm - signalCm)} cm past it`
    return (authority.overlap === OVERLAP.valid || authority.obstacleSection !== 0) && 'a valid overlap or an obstacle'
  })
})

Given('the authority covers at least two points', async (world) => {
  const train = await trainOf(world)
  const { track } = train.located
  await extendAuthorityUntil(train, 'two points', () => {
    const { extent } = latestAuthority(train)
    return (
      !extent.leavesTrack &&
      track.settings.points.filter(({ toe }) => covers(extent, track.distanceCm(toe) ?? NaN)).length >= 2
    )
  })
})

Then('the authority repeats the signal that the train reported', async (world) => {
  const train = await trainOf(world)
  const { signalId } = train.located
  if (!signalId) notRun("the profile's track has no signal ahead of the train")
  const demand = { field: 'signalId', expected: `signal ${hex(signalId, 4)}` } as const
  await expectAuthority(
    train,
    demand,
    ({ authority }) => authority.signalId !== signalId && `signal ${hex(authority.signalId, 4)}`,
  )
})

When('the ZC has a reason to brake the train', async (world) => {
  await world.call(COMMAND_BRAKE, { train: world.train.id })
})

Given('the authority {word} the ZC boundary', async (world, relation: 'reaches' | 'crosses') => {
  const train = await trainOf(world)
  const { track, sign, frontCm } = train.located
  const [boundary] = track.ahead(track.settings.boundaries, frontCm, sign)
  if (!boundary) notRun("the profile's track has no boundary ahead of the train")
  await extendAuthorityUntil(train, 'the boundary', () => {
    const { extent } = latestAuthority(train)
    return !extent.leavesTrack && sign * (extent.endCm - track.exitCm(boundary)) >= (relation === 'crosses' ? 1 : 0)
  })
})

Given('the authority ends short of any ZC boundary', async (world) => {
  const train = await trainOf(world)
  const { track } = train.located
  const { extent } = await settledAuthority(train)
  if (extent.leavesTrack || track.settings.boundaries.some((boundary) => covers(extent, track.exitCm(boundary)))) {
    inconclusive('the authority at the start place reaches a boundary or leaves the declared track')
  }
})

When("the neighbouring ZC's packets are delayed by {int} ms", async (world, delayMs: number) => {
  await change(world, SET_NEIGHBOUR_DELAY, { delayMs }, { delayMs: 0 })
})

Then('the authority gives a ZC to ZC delay of at least {int} ms', async (world, delayMs: number) => {
  const demand = { field: 'zcDelayMs', expected: `a delay of at least ${delayMs} ms` } as const
  await expectAuthority(
    await trainOf(world),
    demand,
    ({ authority }) => authority.zcDelayMs < delayMs && `${authority.zcDelayMs} ms`,
  )
})

import { Given, Then, When } from '@cucumber/cucumber'
import {
  SET_BLOCKING,
  SET_HOLD,
  SET_POINT_DETECTION,
  SET_SECTION_LOCK,
  SET_WAYSIDE_LINK,
} from '../../../../support/interfaces/gal/operations/wayside-atp'
import type { Operation } from '../../../../support/bench/control/operation'
import { required } from '../../../../support/common/errors'
import { hex } from '../../../../support/common/text'
import { check, notApplicable, notRun } from '../../../../support/tester/outcome'
import { Placement } from '../../../../support/interfaces/gal/tester/placement'
import type { World } from '../../../../support/tester/world'
import { covers } from '../../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import { authoritiesSince, latestAuthority } from '../../../../support/interfaces/vobc-zc/tester/zc/expectations'
import {
  atSignal,
  behindOccupied,
  dueMs,
  expectPast,
  expectShortOf,
  type Hazard,
  hazardOf,
  overrunCm,
  placeUnequipped,
  type Section,
  sectionsAhead,
  setHazard,
} from '../../../../support/interfaces/vobc-zc/tester/zc/hazards'
import { commandsBrake, describeAnswer, hasAuthority } from '../../../../support/interfaces/vobc-zc/tester/zc/messages'
import { type PlayedTrain, trainOf } from '../../../../support/interfaces/vobc-zc/tester/zc/played-train'
import {
  change,
  choosePlatform,
  chosenPlatform,
  chosenSignal,
  extendAuthorityUntil,
  placementAt,
  setRoute,
  setRoutesAsFarAs,
  setRoutesUpTo,
  signalsAhead,
} from '../../../../support/interfaces/vobc-zc/tester/zc/staging'
import { YES_NO } from '../../../../support/interfaces/gal/messages/codes'

/** Brings a hazard about through the bench. `noticeMs` is how long the ZC may take to find out. */
async function cause<Params>(
  train: PlayedTrain,
  [operation, params, undo]: [Operation<Params>, NoInfer<Params>, NoInfer<Params>],
  hazard: Omit<Hazard, 'dueMs'>,
  noticeMs = 0,
): Promise<void> {
  const { world } = train
  await change(world, operation, params, undo)
  setHazard(world, { ...hazard, dueMs: dueMs(train) + noticeMs, remove: () => world.call(operation, undo) })
}

/** The furthest section that the authority covers, with a whole one before it. */
function farSection(train: PlayedTrain): Promise<[Section, Section]> {
  return extendAuthorityUntil(train, 'two whole sections ahead of the train', () => {
    const { extent } = latestAuthority(train)
    const whole = sectionsAhead(train.located).filter(({ exitCm }) => covers(extent, exitCm))
    const [before, last] = whole.slice(-2)
    return before && last && [before, last]
  })
}

Then('the ZC keeps the train short of it', async function (this: World) {
  return expectShortOf(await trainOf(this), hazardOf(this))
})

When('the way is clear again', function (this: World) {
  return required(hazardOf(this).remove, 'a hazard that can be removed')()
})

Then('the authority reaches past that place', async function (this: World) {
  return expectPast(await trainOf(this), hazardOf(this))
})

When(
  'a section within the authority is {word}',
  async function (this: World, state: 'blocked' | 'unlocked' | 'reversed') {
    const train = await trainOf(this)
    const [, { id: section, entryCm }] = await farSection(train)
    const hazard = { what: `the start of section ${hex(section, 4)}`, atCm: entryCm }
    if (state === 'blocked')
      return cause(train, [SET_BLOCKING, { section, state }, { section, state: 'unblocked' }], hazard)
    // The overlap of the route before is locked on its own account.
    const overlapCm = signalsAhead(train.located).find(
      (signal) => train.located.track.exitCm(signal) === entryCm,
    )?.overlapCm
    await cause(train, [SET_SECTION_LOCK, { section, state }, { section, state: 'locked' }], { ...hazard, overlapCm })
  },
)

When('a point within the authority loses its detection', async function (this: World) {
  const train = await trainOf(this)
  const { track } = train.located
  const { point, atCm } = await extendAuthorityUntil(train, 'a point ahead of the train', () => {
    const ahead = { ...latestAuthority(train).extent, startCm: train.located.pointCm('maxFront') }
    return track.settings.points
      .map(({ id, toe }) => ({ point: id, atCm: track.distanceCm(toe) ?? NaN }))
      .find((each) => covers(ahead, each.atCm) && each.atCm !== ahead.endCm)
  })
  const hazard = { what: `point ${hex(point, 4)}`, atCm }
  await cause(train, [SET_POINT_DETECTION, { point, state: 'lost' }, { point, state: 'restored' }], hazard)
})

Given('the authority runs past the signal ahead', async function (this: World) {
  const train = await trainOf(this)
  const signal = await setRoutesUpTo(train, 'signal', () => true)
  if (!signal.routeSet) await setRoute(this, signal, 'set')
  const hazard = { what: `signal ${hex(signal.id, 4)}`, ...atSignal(train.located, signal), dueMs: Infinity }
  setHazard(this, hazard)
  await expectPast(train, hazard)
})

When('the route from that signal is taken back', async function (this: World) {
  const signal = chosenSignal(this)
  await setRoute(this, signal, 'cancelled')
  const due = dueMs(await trainOf(this))
  setHazard(this, { ...hazardOf(this), dueMs: due, remove: () => setRoute(this, signal, 'set') })
})

When('an unequipped train stands within the authority', async function (this: World) {
  const train = await trainOf(this)
  const [, section] = await farSection(train)
  const remove = await placeUnequipped(this, [section.id])
  setHazard(this, { ...behindOccupied(train, section), dueMs: dueMs(train), remove })
})

Then('the ZC leaves a clear section behind that train', async function (this: World) {
  const train = await trainOf(this)
  const { located } = train
  const hazard = hazardOf(this)
  const free = sectionsAhead(located).findLast(({ entryCm }) => located.sign * (hazard.atCm - entryCm) > 0)
  const atCm = required(free, 'the section before the occupied one').entryCm
  await expectShortOf(train, { ...hazard, what: 'the start of the section before the occupied one', atCm })
})

Given('the train stands before a buffer stop', async function (this: World) {
  const stop = this.profile.waysideAtp.bufferStop ?? notRun('the profile declares no "waysideAtp.bufferStop"')
  const placement = placementAt(this, stop)
  ;(await trainOf(this)).movement.standAt(placement)
  const atCm = required(placement.track.distanceCm(stop.at), 'the buffer stop')
  await setRoutesAsFarAs(await trainOf(this), atCm)
  setHazard(this, { what: 'the buffer stop', atCm, dueMs: 0 })
})

Then('the authority lets the train move up', async function (this: World) {
  const train = await trainOf(this)
  await expectPast(train, { what: "the train's front", atCm: train.located.pointCm('maxFront'), dueMs: 0 })
})

Given('a hold closes the starting signal of the platform', function (this: World) {
  if (!this.profile.waysideAtp.holdClosesSignal) notApplicable('the profile declares "holdClosesSignal: false"')
  const { track } = Placement.at(this, 'platform')
  const platform = track.settings.platforms.find(({ section }) => section === this.train.places.platform?.section)
  choosePlatform(this, platform ?? notRun('the place "platform" is not at a platform'))
})

Given('the authority leads into the platform', async function (this: World) {
  const train = await trainOf(this)
  const atCm = Placement.at(this, 'platform').pointCm('maxFront')
  if (train.located.sign * (atCm - train.located.frontCm) <= 0) notRun('the place "platform" is not ahead of "start"')
  await extendAuthorityUntil(train, 'the platform', () => overrunCm(latestAuthority(train), { atCm }) >= 0)
})

When('the train is held at the platform', async function (this: World) {
  const platform = chosenPlatform(this).id
  const stopped = Placement.at(this, 'platform')
  const signal = signalsAhead(stopped)[0] ?? notRun("the profile's platform has no starting signal")
  const hazard = { what: `starting signal ${hex(signal.id, 4)}`, ...atSignal(stopped, signal) }
  await cause(await trainOf(this), [SET_HOLD, { platform, state: 'set' }, { platform, state: 'cancelled' }], hazard)
})

Then('the authority goes on leading into the platform, with no brake', async function (this: World) {
  const train = await trainOf(this)
  const { peer } = train
  const sinceMs = this.clock.nowMs()
  const atCm = Placement.at(this, 'platform').pointCm('maxFront')
  const expected = 'an authority up to the stopping place, with no brake'
  const braked = await peer.next(commandsBrake, peer.answerMs + peer.quietMs)
  check(!braked, { expected, observed: describeAnswer(braked), frame: braked })
  for (const seen of authoritiesSince(train, sinceMs)) {
    const { frame, authority } = seen
    check(authority.emergencyBrake !== YES_NO.yes, { expected, observed: 'the emergency brake command', frame })
    const shortCm = -overrunCm(seen, { atCm })
    check(shortCm <= 0, { expected, observed: `one that ends ${shortCm} cm short of it`, frame })
  }
  check(await peer.next(hasAuthority), { expected, observed: `no further authority in ${peer.answerMs} ms` })
})

When("the ZC's link with the {word} is cut", async function (this: World, peer: 'interlocking' | 'neighbour') {
  const train = await trainOf(this)
  const { track, sign, frontCm } = train.located
  const timeoutMs =
    this.profile.waysideAtp[`${peer}TimeoutMs`] ?? notRun(`the profile declares no "waysideAtp.${peer}Timeout"`)
  const [boundary] = track.ahead(track.settings.boundaries, frontCm, sign)
  const place =
    peer === 'interlocking'
      ? hazardOf(this)
      : { what: 'the ZC boundary', atCm: track.exitCm(required(boundary, 'a boundary ahead')) }
  await cause(
    train,
    [SET_WAYSIDE_LINK, { peer, state: 'cut' }, { peer, state: 'restored' }],
    { ...place, brakeSuffices: true },
    timeoutMs,
  )
})

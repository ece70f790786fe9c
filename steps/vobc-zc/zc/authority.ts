import { defineParameterType, Given, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { SET_ROUTE } from '../../../support/interfaces/gal/operations/wayside'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { along, latestExtent, settledExtent } from '../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { covers, type Extent } from '../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import { describeAnswer } from '../../../support/interfaces/vobc-zc/tester/zc/messages'
import { atSignal, obstruct, regainAuthority } from '../../../support/interfaces/vobc-zc/tester/zc/obstructions'
import { type PlayedTrain, trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import { unrestrictedMiddlesCm } from '../../../support/interfaces/vobc-zc/tester/zc/restrictions'
import * as staging from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { hasOverlap } from '../../../support/interfaces/vobc-zc/tester/zc/stop-guarantee'
import type { Platform, Signal } from '../../../support/line/settings'
import { expect, expectSteady, notRun, type Role, type Wanted, type World } from '../../../support/vocabulary'
import { Message } from '../../../support/vocabulary/message'
import { unknown } from '../../../support/vocabulary/terms'

/** How far the authority goes. */

/** Looks in the part of an authority that lies ahead of the train, and gives what later steps can speak of. */
type Search = (ahead: Extent, train: PlayedTrain) => Partial<staging.Scene> | false | undefined

/** The furthest, so that it is not the first of its list where there are several. */
const platformWith =
  (equipment: 'psd' | 'esb'): Search =>
  (ahead, { located: { track } }) => {
    const distanceCm = ({ section }: Platform): number => ahead.sign * track.spanOf(section).fromCm
    const inOrder = track.settings.platforms.toSorted((a, b) => distanceCm(a) - distanceCm(b))
    const platform = inOrder.findLast((each) => {
      const { fromCm, toCm } = track.spanOf(each.section)
      return each[equipment] !== undefined && covers(ahead, fromCm) && covers(ahead, toCm)
    })
    return platform && { platform }
  }

const pointsOf = ({ located: { track } }: PlayedTrain): staging.Scene['point'][] =>
  track.settings.points.map(({ id, toe }) => ({ id, atCm: track.distanceCm(toe) ?? NaN }))

const pastBoundary =
  (byCm: number): Search =>
  ({ sign, endCm, leavesTrack }, { located }) =>
    sign * (endCm - staging.boundaryAheadCm(located)) >= byCm && !leavesTrack && {}

const LANDMARKS: Record<string, Search> = {
  'a platform with a PSD': platformWith('psd'),
  'a platform with an ESB': platformWith('esb'),
  'at least two points': ({ leavesTrack }, train) =>
    !leavesTrack && pointsOf(train).filter(({ atCm }) => covers(latestExtent(train), atCm)).length >= 2 && {},
  'a point ahead of the train'(ahead, train) {
    const point = pointsOf(train).find(({ atCm }) => covers(ahead, atCm) && atCm !== ahead.endCm)
    return point && { point }
  },
  'a section, with a whole one before it'(ahead, { located }) {
    const whole = located.sectionsAhead.filter(({ exitCm }) => covers(ahead, exitCm))
    return whole.length >= 2 && { section: whole.at(-1) }
  },
  'a section that is not restricted': (_, train) =>
    unrestrictedMiddlesCm(train).some((atCm) => covers(latestExtent(train), atCm)) && {},
  'the track up to the ZC boundary': pastBoundary(0),
  'the track beyond the ZC boundary': pastBoundary(1),
  'the stopping place at the platform'(ahead, { world, located }) {
    const atCm = Placement.at(world, 'platform').pointCm('maxFront')
    if (located.sign * (atCm - located.frontCm) <= 0) notRun('the place "platform" is not ahead of "start"')
    return located.sign * (ahead.endCm - atCm) >= 0 && {}
  },
}

const SIGNALS: Record<string, (signal: Signal) => boolean> = {
  'a signal': () => true,
  'a signal with an overlap': hasOverlap,
  'a signal without an overlap': (signal) => !hasOverlap(signal),
}

const oneOf =
  <Term>(what: string, terms: Record<string, Term>) =>
  (name: string): [string, Term] => [name, terms[name] ?? unknown(what, name, Object.keys(terms))]

const useForSnippets = false
defineParameterType({ name: 'landmark', regexp: /[^"]+/, useForSnippets, transformer: oneOf('landmark', LANDMARKS) })
defineParameterType({ name: 'signal', regexp: /a signal[^"]*/, useForSnippets, transformer: oneOf('signal', SIGNALS) })

Given(
  'the routes are set up to {signal}',
  async function (this: World, [name, fits]: [string, (typeof SIGNALS)[string]]) {
    await staging.setRoutesUpTo(await trainOf(this), name, fits)
  },
)

/** Where the bench can, it sets further routes one by one. */
Given('the authority covers {landmark}', async function (this: World, [name, search]: [string, Search]) {
  const train = await trainOf(this)
  const find = (): ReturnType<Search> =>
    search({ ...latestExtent(train), startCm: train.located.pointCm('maxFront') }, train)
  await settledExtent(train)
  for (const signal of train.located.signalsAhead.filter(({ routeSet }) => !routeSet)) {
    if (find() || !this.offers(SET_ROUTE)) break
    await staging.setRoute(this, signal, 'set')
    await train.peer.next(find)
  }
  const remedy = this.offers(SET_ROUTE)
    ? "the profile's track has none that it can reach"
    : `the bench does not offer "${SET_ROUTE.name}"`
  const found = find() || notRun(`the authority does not cover ${name}, and ${remedy}`)
  staging.choose(this, { ...found, earlierEndCm: latestExtent(train).endCm })
})

/** It starts, runs and stops as a real train could, reporting all the way. */
When('{played} moves up by {distance}', async function (this: World, role: Role, distanceCm: number) {
  const mover = (await role.played(this)) as PlayedTrain
  const { sign, frontCm } = mover.located
  const { startCm, endCm } = latestExtent(await trainOf(this))
  staging.choose(this, { earlierStartCm: startCm, earlierEndCm: endCm })
  if (!covers(await settledExtent(mover), mover.located.pointCm('maxFront') + sign * distanceCm))
    notRun('the authority leaves no room to move up')
  await mover.movement.runTo(frontCm + sign * distanceCm)
})

const wanted = (world: World, name: string, fields: Record<string, string>): Promise<Wanted> =>
  new Message(world.suite.idPrefix, name, Object.entries(fields)).wanted(world)

async function expectPast(world: World, limitCm: number): Promise<void> {
  await regainAuthority(await trainOf(world))
  const fields = { 'emergency brake command': 'not yes', 'end of authority': `more than ${limitCm} cm` }
  await expectSteady(await wanted(world, 'train control message', fields))
}

Given('the authority runs past the signal ahead', async function (this: World) {
  const train = await trainOf(this)
  const signal = await staging.setRoutesUpTo(train, 'a signal', () => true)
  if (!signal.routeSet) await staging.setRoute(this, signal, 'set')
  obstruct(train, atSignal(train, signal))
  await expectPast(this, along(train, atSignal(train, signal).atCm))
})

Then('the authority reaches past {distance}', function (this: World, limitCm: number) {
  return expectPast(this, limitCm)
})

/** Giving no authority is safe too, so a scenario has to show as well that the ZC does give one. */
Then('the ZC keeps the train short of {distance}', async function (this: World, limitCm: number) {
  const train = await trainOf(this)
  const { peer } = train
  const { dueMs = -Infinity, brakeSuffices } = this.once(staging.scene).obstruction ?? {}
  const short = await wanted(this, 'movement authority', { 'end of authority': `at most ${limitCm} cm` })
  const braking = await wanted(this, 'movement authority', { 'emergency brake command': 'yes' })
  this.timed = true
  await this.sleepUntil(Math.max(dueMs, this.clock.nowMs()) + 2 * peer.quietMs)
  const frames = peer.receivedSince(dueMs)
  for (const frame of frames.filter((each) => !brakeSuffices || !braking.isIn(each)))
    for (const authority of short.allIn(frame)) expect(authority).to.carry(short, 'along the track')
  this.observe(
    frames.some((frame) => short.allIn(frame).length > 0)
      ? `The protection point lay ${limitCm - along(train, latestExtent(train).endCm)} cm short of the limit.`
      : `Instead of an authority the ZC sent: ${describeAnswer(frames.at(-1))}.`,
  )
})

When('the way is clear again', function (this: World) {
  return required(staging.chosen(this, 'obstruction').remove, 'an obstruction that can be removed')()
})

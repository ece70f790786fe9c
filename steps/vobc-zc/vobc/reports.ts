import { LOSE_POSITION, SET_INTEGRITY } from '../../../support/interfaces/gal/operations/onboard'
import type { PlaceName } from '../../../support/line/trains'
import { Given, Then, When } from '@cucumber/cucumber'
import { hex } from '../../../support/common/text'
import { fieldNamed, valueNamed } from '../../../support/interfaces/gal/tester/named'
import { check, inconclusive, notRun } from '../../../support/tester/outcome'
import { Placement } from '../../../support/interfaces/gal/tester/placement'
import { limitAt, shortOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import {
  asksToDeregister,
  describePacket,
  hasReport,
  reportWhere,
} from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { type Answer, zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import {
  leaveStart,
  placementOf,
  placeShortOf,
  placeTrain,
} from '../../../support/interfaces/vobc-zc/tester/vobc/placing'
import { bringToCbtc, endAuthority } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { Standing } from '../../../support/interfaces/vobc-zc/tester/vobc/standing'
import type { World } from '../../../support/tester/world'
import { DEFAULT_BYTE, NO_ID } from '../../../support/interfaces/gal/messages/codes'
import { POSITION_REPORT, type PositionReport } from '../../../support/interfaces/vobc-zc/messages/from-vobc'

const BEFORE_POINT_CM = 1000

Given('the train under the played ZC stands at its place {string}', function (this: World, name: PlaceName) {
  return placeTrain(this, Placement.at(this, name))
})

Given(
  'the train under the played ZC stands at its place {string}, facing the other way',
  function (this: World, name: PlaceName) {
    return placeTrain(this, Placement.at(this, name).reversed())
  },
)

Then('the VOBC tells the ZC that its {string} is {word}', async function (this: World, name: string, text: string) {
  const field = fieldNamed(POSITION_REPORT.fields, name)
  const key = field.key as keyof PositionReport
  await (await zcOf(this)).expectReport(`${name} ${text}`, [key], (report) => report[key] === valueNamed(field, text))
})

Then(
  'the VOBC keeps telling the ZC that its {string} is {word}',
  async function (this: World, name: string, text: string) {
    const zc = await zcOf(this)
    const field = fieldNamed(POSITION_REPORT.fields, name)
    const key = field.key as keyof PositionReport
    // A slow VOBC needs its response time to go wrong, but one that gets no control message may leave at its timeout.
    const { answerMs, link, allowanceMs } = zc.peer
    await zc.expectThroughout(
      `${name} ${text}`,
      [key],
      (report) => report[key] === valueNamed(field, text),
      Math.max(zc.peer.quietMs, Math.min(answerMs, link.timeoutMs - 2 * allowanceMs)),
    )
  },
)

Then('the VOBC tells the ZC the declared length of the train', async function (this: World) {
  const { lengthCm } = this.train
  await (
    await zcOf(this)
  ).expectReport(`${lengthCm} cm`, ['trainLengthCm'], ({ trainLengthCm }) => trainLengthCm === lengthCm)
})

Then('the envelope that the ZC gets holds the train where it stands', async function (this: World) {
  const { track, frontCm, sign, lengthCm, directionCode } = placementOf(this)
  const holdsTrain = (report: PositionReport): boolean => {
    const train = Standing.of(track, report)
    if (train?.sign !== sign || report.direction !== directionCode) return false
    const rearCm = frontCm - sign * lengthCm
    const maxRearCm = track.distanceCm({ section: report.maxRearSection, offsetCm: report.maxRearOffsetCm }) ?? NaN
    const rearInside = train.aheadCm(rearCm, train.minRearCm) >= 0 && train.aheadCm(maxRearCm, rearCm) >= 0
    return rearInside && train.aheadCm(frontCm) <= 0 && train.aheadCm(frontCm, train.minFrontCm) >= 0
  }
  const { section, offsetCm } = track.positionAt(frontCm)
  await (
    await zcOf(this)
  ).expectReport(
    `an envelope around a train that faces ${track.directionOf(sign)} with its front at ${offsetCm} cm in section ${hex(section, 4)}`,
    [
      'direction',
      'maxFrontSection',
      'maxFrontOffsetCm',
      'minFrontSection',
      'minFrontOffsetCm',
      'maxRearSection',
      'maxRearOffsetCm',
      'minRearSection',
      'minRearOffsetCm',
    ],
    holdsTrain,
  )
})

Given('the VOBC tells the ZC a position on its track', async function (this: World) {
  const zc = await zcOf(this)
  await zc.expectReport("a position on the profile's track", ['maxFrontSection'], (report) =>
    Boolean(Standing.of(zc.track, report)),
  )
})

When('the train under the played ZC loses its integrity', async function (this: World) {
  await this.call(SET_INTEGRITY, { state: 'incomplete' })
  if (!this.freshDevice) this.atEnd(() => this.call(SET_INTEGRITY, { state: 'complete' }))
})

Then('the VOBC names the played ZC as controlling', async function (this: World) {
  const zc = await zcOf(this)
  const { ownId } = zc.peer
  await zc.expectReport(
    `controlling ZC ${hex(ownId, 4)}`,
    ['controllingZcId'],
    ({ controllingZcId }) => controllingZcId === ownId,
  )
})

Then('the VOBC tells the ZC the nearest signal that faces it', async function (this: World) {
  const zc = await zcOf(this)
  const signal = zc.train.signalsAhead[0] ?? notRun("the profile's track has no signal ahead of the train")
  // The authority gives the state of every point on the way.
  endAuthority(zc, limitAt(zc.train, signal))
  await zc.expectReport(`signal ${hex(signal.id, 4)}`, ['signalId'], ({ signalId }) => signalId === signal.id)
})

/** A point with a signal beyond it, and none just before it. */
function pointBeforeSignalCm(world: World): number {
  const { track, sign, uncertaintyCm } = Placement.at(world, 'start')
  const found = track.settings.points
    .map(({ toe }) => track.distanceCm(toe) ?? NaN)
    .find((toeCm) => {
      const [signal] = track.ahead(track.settings.signals, toeCm - sign * (BEFORE_POINT_CM + 2 * uncertaintyCm), sign)
      return signal && sign * (track.exitCm(signal) - toeCm) > 0
    })
  return found ?? notRun("the profile's track has no point with a signal beyond it")
}

Given(
  'the train stands before a point, short of which the played ZC ends every authority',
  async function (this: World) {
    const toeCm = pointBeforeSignalCm(this)
    await placeShortOf(this, toeCm, BEFORE_POINT_CM)
    const zc = await zcOf(this)
    zc.plan.limit = (train) => shortOf(train, toeCm)
    const problem = await zc.register('an authority')
    if (problem) inconclusive(problem)
  },
)

When('the train under the played ZC loses its position', async function (this: World) {
  await this.call(LOSE_POSITION, {})
  leaveStart(this)
})

Then('the VOBC sends the ZC defaults for its position and stop guarantee, or leaves', async function (this: World) {
  const zc = await zcOf(this)
  const { peer } = zc
  const unplaced = reportWhere(
    ({ direction, maxFrontSection }) => direction === DEFAULT_BYTE || maxFrontSection === NO_ID,
  )
  const frame = await peer.next((each) => unplaced(each) || asksToDeregister(each))
  if (frame && asksToDeregister(frame)) return this.observe('The VOBC deregistered instead of reporting no position.')
  const late = frame ? undefined : await peer.next(hasReport, peer.quietMs)
  check(!late, {
    expected: 'a default position',
    observed: describePacket(late, ['direction', 'maxFrontSection']),
    frame: late,
  })
  if (!frame) return this.observe('The VOBC left the link instead of reporting no position.')
  const partial = frame.findings.find(({ code }) => code === 'partly-default-position')
  check(!partial, { expected: partial?.expected ?? '', observed: partial?.observed ?? '', frame, bytes: partial })
})

When(
  'the played ZC reacts with {string} until the link would have timed out',
  async function (this: World, answer: Answer) {
    const zc = await zcOf(this)
    const { peer } = zc
    zc.send(answer)
    if (await peer.next(asksToDeregister, peer.link.timeoutMs + peer.allowanceMs)) {
      zc.send('a deregistration success')
      await this.sleep(peer.periodMs + peer.allowanceMs)
    }
  },
)

When('the train under the played ZC finds its position again', function (this: World) {
  return placeTrain(this, Placement.at(this, 'start'))
})

Then('the VOBC takes an authority again once the played ZC serves it', async function (this: World) {
  const zc = await zcOf(this)
  zc.serve()
  const placed = (report: PositionReport): boolean => report.direction !== DEFAULT_BYTE
  await zc.expectReport('a report of its position', ['direction'], placed, zc.callMs + 2 * zc.peer.answerMs)
  await bringToCbtc(zc)
})

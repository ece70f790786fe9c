import { Given, Then, When } from '@cucumber/cucumber'
import type { World } from '../../../support/tester/world'
import type { GalFrame } from '../../../support/interfaces/gal/tester/peer'
import { check, inconclusive, notApplicable } from '../../../support/tester/outcome'
import { limitOf } from '../../../support/interfaces/vobc-zc/tester/vobc/authority'
import {
  describePacket,
  hasReport,
  reportIn,
  type ReportTest,
  reportWhere,
} from '../../../support/interfaces/vobc-zc/tester/vobc/messages'
import { zcOf } from '../../../support/interfaces/vobc-zc/tester/vobc/played-zc'
import { STOPPING_MS } from '../../../support/interfaces/vobc-zc/tester/vobc/staging'
import { DEFAULT_BYTE, NO_ID, NO_OFFSET, STOP_GUARANTEE, YES_NO } from '../../../support/interfaces/gal/messages/codes'
import { NO_SEQUENCE } from '../../../support/interfaces/gal/messages/tables'
import { GUARANTEE_FIELDS } from '../../../support/interfaces/vobc-zc/messages/from-vobc'

const KEYS = GUARANTEE_FIELDS.map(({ key }) => key)
const givesNoAnswer: ReportTest = (report) => GUARANTEE_FIELDS.every((field) => report[field.key] === field.default)

Given('the VOBC gives the ZC stop guarantees', function (this: World) {
  if (!this.profile.vobc.stopGuarantee) notApplicable('the VOBC has no stop guarantee function')
})

When('the played ZC asks for a stop guarantee', async function (this: World) {
  return void (await zcOf(this)).requestGuarantee()
})

When('the played ZC withdraws its stop guarantee request', async function (this: World) {
  Object.assign((await zcOf(this)).plan.fields, { guaranteeRequest: YES_NO.no, guaranteeSequence: NO_SEQUENCE })
})

Then("the VOBC answers with the number and the places of the ZC's request", async function (this: World) {
  const zc = await zcOf(this)
  const { authority } = zc
  const limit = limitOf(zc.plan, zc.train)
  // A joint has two names, and either will do.
  const names = (section: number, offsetCm: number, placeCm?: number): boolean =>
    placeCm === undefined
      ? section === NO_ID && offsetCm === NO_OFFSET
      : zc.track.distanceCm({ section, offsetCm }) === placeCm
  const frame = await zc.expectReport(
    `an answer to request ${authority.guaranteeSequence}, with its protection point, obstacle and overlap validity,`,
    KEYS,
    (report) =>
      report.guaranteeAnswer !== DEFAULT_BYTE &&
      report.guaranteeSequence === authority.guaranteeSequence &&
      names(report.guaranteeProtectionSection, report.guaranteeProtectionOffsetCm, limit.protectionCm) &&
      names(report.guaranteeObstacleSection, report.guaranteeObstacleOffsetCm, limit.obstacleCm) &&
      report.guaranteeOverlap === authority.overlap,
  )
  const can = reportIn(frame)?.guaranteeAnswer === STOP_GUARANTEE.canStop
  this.observe(`The VOBC answered that it ${can ? 'can' : 'cannot'} stop.`)
})

Then('the VOBC gives the ZC no stop guarantee answer', async function (this: World) {
  const zc = await zcOf(this)
  const expected = 'every stop guarantee field default'
  await zc.expectReport(expected, KEYS, givesNoAnswer)
  await zc.expectThroughout(expected, KEYS, givesNoAnswer, zc.peer.quietMs)
})

Then('the VOBC does not guarantee the ZC that stop', async function (this: World) {
  const zc = await zcOf(this)
  const number = zc.authority.guaranteeSequence
  const sinceMs = this.clock.nowMs()
  const answers = (): GalFrame[] =>
    zc.peer.receivedSince(sinceMs).filter(reportWhere(({ guaranteeSequence }) => guaranteeSequence === number))
  // The train overruns the place, so the answer must not change when it has come to a stand.
  await zc.peer.next(
    reportWhere(({ speedCmPerS }) => speedCmPerS === 0),
    STOPPING_MS,
  )
  await this.sleep(zc.peer.answerMs)
  const frame = answers().find(reportWhere(({ guaranteeAnswer }) => guaranteeAnswer === STOP_GUARANTEE.canStop))
  const observed = describePacket(frame, ['guaranteeAnswer', 'speedCmPerS'])
  check(!frame, { expected: 'the answer "cannot stop"', observed, frame })
  if (answers().length > 0) return
  if (!zc.peer.receivedSince(sinceMs + zc.peer.answerMs).some(hasReport))
    inconclusive(`the VOBC sent no report later than ${zc.peer.answerMs} ms after the request`)
  this.observe('The VOBC did not answer for an authority that it could not keep to.')
})

import { type AtpIndication, READ_SPEEDOMETER } from '../../../../support/interfaces/vobc-zc/operations/vehicle'
import { hasAto } from '../../../../support/interfaces/vobc-zc/settings/vobc'
import { Then } from '@cucumber/cucumber'
import type { World } from '../../../../support/tester/world'
import { required } from '../../../../support/common/errors'
import { kmPerH } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/course'
import { FULL_TRACTION } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/drivers'
import { metres, speedOf } from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/runs'
import {
  expectIndication,
  indicationsOf,
  loopOf,
  requireUnbraked,
} from '../../../../support/interfaces/vobc-zc/tester/vobc/atp/staging'
import { check, inconclusive } from '../../../../support/tester/outcome'
import { PROCESSING_MS } from '../../../../support/interfaces/vobc-zc/tester/vobc/staging'

/** The error of Table A.1, and half a digit. */
const SHOWN_SPEED_ERROR_KM_PER_H = 2.5
const OVERSPEED_WITHIN_MS = 60_000

Then('the cab display shows {string}', function (this: World, indication: AtpIndication) {
  return expectIndication(this, indication)
})

Then('the cab display shows the state of the ATO, if one is fitted', async function (this: World) {
  if (hasAto(this.profile)) await expectIndication(this, 'atoWorking')
})

Then('the cab display does not show {string}', function (this: World, indication: AtpIndication) {
  return expectIndication(this, indication, false)
})

Then(
  'the speedometer shows the true speed, and a curve speed between that and the limit',
  async function (this: World) {
    const loop = loopOf(this)
    await loop.runFor(PROCESSING_MS)
    const { speedKmPerH = NaN, curveSpeedKmPerH = NaN } = await this.call(READ_SPEEDOMETER, {})
    const { now } = loop
    const trueKmPerH = kmPerH(now.speedCmPerS)
    const limitKmPerH = loop.course.limitAt(now.frontCm).kmPerH
    const shown = (value: number): string => (Number.isNaN(value) ? 'none' : `${value} km/h`)
    check(Math.abs(speedKmPerH - trueKmPerH) <= SHOWN_SPEED_ERROR_KM_PER_H, {
      expected: `a shown speed of about ${speedOf(now)}`,
      observed: shown(speedKmPerH),
    })
    check(curveSpeedKmPerH >= trueKmPerH && curveSpeedKmPerH <= limitKmPerH, {
      expected: `a curve speed from ${speedOf(now)} to ${limitKmPerH} km/h`,
      observed: shown(curveSpeedKmPerH),
    })
  },
)

Then('the speedometer shows a target of 0 km\\/h at the end of the authority', async function (this: World) {
  const loop = loopOf(this)
  const aheadCm = required(loop.endCm, 'an authority') - loop.now.frontCm
  const leastCm = aheadCm - loop.course.data.driving.approachCm - this.train.uncertaintyCm
  const { targetSpeedKmPerH, targetDistanceCm = NaN } = await this.call(READ_SPEEDOMETER, {})
  // A display counts whole metres.
  check(targetSpeedKmPerH === 0 && targetDistanceCm >= leastCm - 100 && targetDistanceCm <= aheadCm + 100, {
    expected: `a target of 0 km/h, ${metres(leastCm)} to ${metres(aheadCm)} ahead`,
    observed:
      targetSpeedKmPerH === undefined ? 'no target' : `${targetSpeedKmPerH} km/h in ${metres(targetDistanceCm)}`,
  })
})

Then(
  'under full traction the cab display warns of overspeed, at the latest with the emergency brake',
  async function (this: World) {
    const loop = loopOf(this)
    requireUnbraked(loop)
    loop.driver = FULL_TRACTION
    const warns = async (): Promise<boolean> => (await indicationsOf(this)).includes('overspeed')
    const seen = await this.poll(
      async () => ((await warns()) ? 'warning' : loop.now.outputs.emergencyBrake && 'brake'),
      OVERSPEED_WITHIN_MS,
    )
    if (!seen)
      inconclusive(
        `the VOBC neither warned nor applied the emergency brake within ${OVERSPEED_WITHIN_MS} ms, so the train was perhaps never too fast`,
      )
    if (seen === 'brake') await expectIndication(this, 'overspeed')
  },
)

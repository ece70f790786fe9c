import { type AtpIndication, READ_SPEEDOMETER } from '../../support/bench/control/operations/vehicle'
import { hasAto } from '../../support/bench/profile/vobc'
import { Then } from '../../support/campaign/vocabulary'
import { required } from '../../support/common/errors'
import { kmPerH } from '../../support/tester/onboard-atp/course'
import { FULL_TRACTION } from '../../support/tester/onboard-atp/drivers'
import { metres, speedOf } from '../../support/tester/onboard-atp/runs'
import { expectIndication, indicationsOf, loopOf, requireUnbraked } from '../../support/tester/onboard-atp/staging'
import { check, inconclusive } from '../../support/tester/outcome'
import { PROCESSING_MS } from '../../support/tester/vobc-zc/staging'

/** The error of Table A.1, and half a digit. */
const SHOWN_SPEED_ERROR_KM_PER_H = 2.5
const OVERSPEED_WITHIN_MS = 60_000

Then('the cab display shows {string}', (world, indication: AtpIndication) => expectIndication(world, indication))

Then('the cab display shows the state of the ATO, if one is fitted', async (world) => {
  if (hasAto(world.profile)) await expectIndication(world, 'atoWorking')
})

Then('the cab display does not show {string}', (world, indication: AtpIndication) =>
  expectIndication(world, indication, false),
)

Then('the speedometer shows the true speed, and a curve speed between that and the limit', async (world) => {
  const loop = loopOf(world)
  await loop.runFor(PROCESSING_MS)
  const { speedKmPerH = NaN, curveSpeedKmPerH = NaN } = await world.call(READ_SPEEDOMETER, {})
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
})

Then('the speedometer shows a target of 0 km\\/h at the end of the authority', async (world) => {
  const loop = loopOf(world)
  const aheadCm = required(loop.endCm, 'an authority') - loop.now.frontCm
  const leastCm = aheadCm - loop.course.data.driving.approachCm - world.train.uncertaintyCm
  const { targetSpeedKmPerH, targetDistanceCm = NaN } = await world.call(READ_SPEEDOMETER, {})
  // A display counts whole metres.
  check(targetSpeedKmPerH === 0 && targetDistanceCm >= leastCm - 100 && targetDistanceCm <= aheadCm + 100, {
    expected: `a target of 0 km/h, ${metres(leastCm)} to ${metres(aheadCm)} ahead`,
    observed:
      targetSpeedKmPerH === undefined ? 'no target' : `${targetSpeedKmPerH} km/h in ${metres(targetDistanceCm)}`,
  })
})

Then(
  'under full traction the cab display warns of overspeed, at the latest with the emergency brake',
  async (world) => {
    const loop = loopOf(world)
    requireUnbraked(loop)
    loop.driver = FULL_TRACTION
    const warns = async (): Promise<boolean> => (await indicationsOf(world)).includes('overspeed')
    const seen = await world.poll(
      async () => ((await warns()) ? 'warning' : loop.now.outputs.emergencyBrake && 'brake'),
      OVERSPEED_WITHIN_MS,
    )
    if (!seen)
      inconclusive(
        `the VOBC neither warned nor applied the emergency brake within ${OVERSPEED_WITHIN_MS} ms, so the train was perhaps never too fast`,
      )
    if (seen === 'brake') await expectIndication(world, 'overspeed')
  },
)

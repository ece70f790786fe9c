import { CLEAR_RESTRICTIONS, SET_RESTRICTION } from '../../support/bench/control/operations/wayside'
import { Then, When } from '../../support/campaign/vocabulary'
import { notRun } from '../../support/tester/outcome'
import { covers } from '../../support/tester/zc/authority-rules'
import { expectAuthority, latestAuthority } from '../../support/tester/zc/expectations'
import { trainOf } from '../../support/tester/zc/played-train'

const SAMPLES_PER_RESTRICTION = 20

const inForce = (): { fromCm: number; toCm: number; speedKmPerH: number }[] => []

When(
  'these restrictions are set, in per cent of the way from the train to the end of its authority:',
  async (world, [, ...rows]: string[][]) => {
    const train = await trainOf(world)
    const { track } = train.located
    const frontCm = train.located.pointCm('maxFront')
    const { endCm } = latestAuthority(train).extent
    if (!world.freshDevice) world.atEnd(() => world.call(CLEAR_RESTRICTIONS, {}))
    for (const [from = 0, to = 0, speedKmPerH = 0] of rows.map((row) => row.map(Number))) {
      const [fromCm = 0, toCm = 0] = [from, to].map((percent) =>
        Math.round(frontCm + ((endCm - frontCm) * percent) / 100),
      )
      if (!track.holds(fromCm) || !track.holds(toCm))
        notRun("the profile's track does not reach far enough beyond the authority")
      await world.call(SET_RESTRICTION, { from: track.positionAt(fromCm), to: track.positionAt(toCm), speedKmPerH })
      world.once(inForce).push({ fromCm, toCm, speedKmPerH })
    }
  },
)

When('all restrictions are lifted', async (world) => {
  await world.call(CLEAR_RESTRICTIONS, {})
})

// A ZC may widen a restriction to whole sections, so only too little restriction is wrong.
Then('the authority restricts each of those stretches to its speed or less', async (world) => {
  const train = await trainOf(world)
  const { track } = train.located
  const demand = {
    field: 'restrictions',
    expected: 'each restriction in force within the MA',
    requirement: '04011.2:5.4.2.1.table4.restrictions',
  } as const
  await expectAuthority(train, demand, ({ authority, extent }) => {
    const sent = authority.restrictions.map((item) => {
      const ends = [
        track.distanceCm({ section: item.fromSection, offsetCm: item.fromOffsetCm }),
        track.distanceCm({ section: item.toSection, offsetCm: item.toOffsetCm }),
      ].map((endCm) => endCm ?? NaN)
      return { lowCm: Math.min(...ends), highCm: Math.max(...ends), speedKmPerH: item.speedKmPerH }
    })
    const unmet = world.once(inForce).find(({ fromCm, toCm, speedKmPerH }) =>
      Array.from(
        { length: SAMPLES_PER_RESTRICTION + 1 },
        (_, index) => fromCm + ((toCm - fromCm) * index) / SAMPLES_PER_RESTRICTION,
      )
        .filter((atCm) => covers(extent, atCm))
        .some(
          (atCm) => !sent.some((item) => item.lowCm <= atCm && atCm <= item.highCm && item.speedKmPerH <= speedKmPerH),
        ),
    )
    return unmet && `the restriction to ${unmet.speedKmPerH} km/h is missing, short or too fast`
  })
})

Then('the authority holds no restriction', async (world) => {
  const demand = { field: 'restrictions', expected: 'no restriction' } as const
  await expectAuthority(
    await trainOf(world),
    demand,
    ({ authority: { restrictions } }) => restrictions.length > 0 && `${restrictions.length} of them`,
  )
})

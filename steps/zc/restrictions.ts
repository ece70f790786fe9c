import { CLEAR_RESTRICTIONS, SET_RESTRICTION } from '../../support/bench/control/operations/wayside'
import { Then, When } from '../../support/campaign/vocabulary'
import { expectAuthority } from '../../support/tester/zc/expectations'
import { trainOf } from '../../support/tester/zc/played-train'
import { laxerThan, planRestriction, type Restriction } from '../../support/tester/zc/restrictions'

const inForce = (): Restriction[] => []

When(
  'these restrictions are set, in per cent of the way from the train to the end of its authority:',
  async (world, [, ...rows]: string[][]) => {
    const train = await trainOf(world)
    const planned = rows
      .map((row) => row.map(Number))
      .map(([from = 0, to = 0, speedKmPerH = 0]) => planRestriction(train, from, to, speedKmPerH))
    for (const restriction of planned) await world.call(SET_RESTRICTION, restriction)
    world.once(inForce).push(...planned)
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
  await expectAuthority(train, demand, (seen) =>
    world
      .once(inForce)
      .map((each) => laxerThan(track, seen, each))
      .find(Boolean),
  )
})

Then('the authority holds no restriction', async (world) => {
  const demand = { field: 'restrictions', expected: 'no restriction' } as const
  await expectAuthority(
    await trainOf(world),
    demand,
    ({ authority: { restrictions } }) => restrictions.length > 0 && `${restrictions.length} of them`,
  )
})

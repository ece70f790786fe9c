import { type DataTable, Then, When } from '@cucumber/cucumber'
import { CLEAR_RESTRICTIONS, SET_RESTRICTION } from '../../../support/interfaces/gal/operations/wayside'
import { hex } from '../../../support/common/text'
import { notRun } from '../../../support/tester/outcome'
import type { World } from '../../../support/tester/world'
import { covers } from '../../../support/interfaces/vobc-zc/tester/zc/authority-rules'
import {
  expectAuthority,
  expectAuthorityForGood,
  latestAuthority,
} from '../../../support/interfaces/vobc-zc/tester/zc/expectations'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import {
  laxerThan,
  planRestriction,
  type Restriction,
  restrictionsIn,
} from '../../../support/interfaces/vobc-zc/tester/zc/restrictions'

const BEHIND_CM = 1000

const inForce = (): Restriction[] => []

When(
  'these restrictions are set, in per cent of the way from the train to the end of its authority:',
  async function (this: World, table: DataTable) {
    const [, ...rows] = table.raw()
    const train = await trainOf(this)
    const planned = await Promise.all(
      rows
        .map((row) => row.map(Number))
        .map(([from = 0, to = 0, speedKmPerH = 0]) => planRestriction(train, from, to, speedKmPerH)),
    )
    for (const restriction of planned) await this.call(SET_RESTRICTION, restriction)
    this.once(inForce).push(...planned)
  },
)

When(
  'a restriction to {int} km\\/h is set from behind the authority to ahead of the train',
  async function (this: World, speedKmPerH: number) {
    const train = await trainOf(this)
    const { track, sign } = train.located
    const fromCm = latestAuthority(train).extent.startCm - sign * BEHIND_CM
    if (!track.holds(fromCm)) notRun("the profile's track does not reach far enough behind the train")
    const restriction = { ...(await planRestriction(train, 0, 20, speedKmPerH)), from: track.positionAt(fromCm) }
    await this.call(SET_RESTRICTION, restriction)
    this.once(inForce).push(restriction)
  },
)

When('all restrictions are lifted', async function (this: World) {
  await this.call(CLEAR_RESTRICTIONS, {})
})

Then('the authority restricts each of those stretches to its speed or less', async function (this: World) {
  const train = await trainOf(this)
  const { track } = train.located
  const demand = {
    field: 'restrictions',
    expected: 'each restriction in force within the MA',
    requirement: '04011.2:5.4.2.1.table4.restrictions',
  } as const
  await expectAuthority(train, demand, (seen) =>
    this.once(inForce)
      .map((each) => laxerThan(track, seen, each))
      .find(Boolean),
  )
})

// A ZC may widen a restriction to whole sections, and by a margin, so this looks at the middle of the other sections.
Then('the authority restricts no section that those stretches leave free', async function (this: World) {
  const train = await trainOf(this)
  const { track } = train.located
  const touches = ({ from, to }: Restriction, lowCm: number, highCm = lowCm): boolean => {
    const endsCm = [track.distanceCm(from) ?? NaN, track.distanceCm(to) ?? NaN]
    return Math.min(...endsCm) <= highCm && Math.max(...endsCm) >= lowCm
  }
  const { extent } = latestAuthority(train)
  const free = track.settings.sections.flatMap(({ id }) => {
    const { fromCm, toCm } = track.spanOf(id)
    const middleCm = (fromCm + toCm) / 2
    const isFree = covers(extent, middleCm) && !this.once(inForce).some((each) => touches(each, fromCm, toCm))
    return isFree ? [{ id, middleCm }] : []
  })
  if (free.length === 0) notRun('the authority covers no section beside those with a restriction')
  const demand = { field: 'restrictions', expected: 'no restriction in a section that has none' } as const
  await expectAuthorityForGood(train, demand, ({ authority }) => {
    const section = free.find(({ middleCm }) => restrictionsIn(authority).some((each) => touches(each, middleCm)))
    return section && `one in section ${hex(section.id, 4)}`
  })
})

Then('the authority gives no speed under {int} km\\/h', async function (this: World, leastKmPerH: number) {
  const demand = { field: 'restrictions', expected: `${leastKmPerH} km/h, as set` } as const
  await expectAuthority(await trainOf(this), demand, ({ authority: { restrictions } }) => {
    const slower = restrictions.find(({ speedKmPerH }) => speedKmPerH < leastKmPerH)
    return slower && `${slower.speedKmPerH} km/h`
  })
})

Then('the authority holds no restriction', async function (this: World) {
  const demand = { field: 'restrictions', expected: 'no restriction' } as const
  await expectAuthority(
    await trainOf(this),
    demand,
    ({ authority: { restrictions } }) => restrictions.length > 0 && `${restrictions.length} of them`,
  )
})

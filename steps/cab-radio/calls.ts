import { Then, When } from '@cucumber/cucumber'
import { PLACE_RADIO_CALL } from '../../support/interfaces/cab-radio/operations'
import { type Procedure, PROCEDURE_NAMES } from '../../support/interfaces/cab-radio/measurements'
import { required } from '../../support/common/errors'
import { record } from '../../support/interfaces/cab-radio/tester/assessment'
import {
  assessCallFailures,
  assessTimes,
  attemptsOf,
  findAttempts,
  MAIN_CALLS,
  OTHER_CALLS,
  plotTimes,
  type TimeLimit,
} from '../../support/interfaces/cab-radio/tester/call-times'
import { named } from '../../support/interfaces/cab-radio/tester/named'
import { cabOf, cabsOf } from '../../support/interfaces/cab-radio/tester/played-cab'
import { check, notRun } from '../../support/tester/outcome'
import type { World } from '../../support/tester/world'

const STATIONS_NEEDED = 3

type Connection = ReturnType<typeof PLACE_RADIO_CALL.result.parse>
const latestCall = (): { connection?: Connection } => ({})
const connectionOf = (world: World): Connection => required(world.once(latestCall).connection, 'a call')

async function call(world: World, from: string, kind: string, to: string): Promise<void> {
  // The radio and the ground have to take in which end is active, and where the train is.
  await world.sleep(world.profile.responseTimeMs)
  world.once(latestCall).connection = await world.call(
    PLACE_RADIO_CALL,
    PLACE_RADIO_CALL.params.parse({ from, kind, to }),
  )
}

function expectReached(world: World, parties: string, duplex: string): void {
  const connection = connectionOf(world)
  const wanted = parties.split(', ')
  // A group may have more members; an individual call has no more than the one called.
  const strays = duplex === 'full' && connection.reached.some((party) => !wanted.includes(party))
  check(
    wanted.every((party) => connection.reached.some((each) => each === party)) &&
      !strays &&
      connection.duplex === duplex,
    {
      expected: `a call with ${parties} in ${duplex} duplex`,
      observed:
        connection.reached.length > 0
          ? `${connection.reached.join(', ')}; duplex: ${connection.duplex}`
          : 'nobody was reached',
    },
  )
}

When(
  '{string} makes a(n) {word} radio call to {string}',
  function (this: World, from: string, kind: string, to: string) {
    return call(this, from, kind, to)
  },
)

Then('the radio call reaches {string} in {word} duplex', function (this: World, parties: string, duplex: string) {
  return expectReached(this, parties, duplex)
})

Then('the dispatcher {string} during the radio call', function (this: World, what: string) {
  const key = named(
    { 'can break in': 'dispatcherCouldBreakIn', 'is alerted, with high priority': 'alertedWithPriority' } as const,
    what,
  )
  const seen = connectionOf(this)[key] ?? notRun(`"${PLACE_RADIO_CALL.name}" did not give "${key}"`)
  check(seen, { expected: `the dispatcher ${what}`, observed: 'not so' })
})

Then('a station call from each place of the profile reaches the station there', async function (this: World) {
  const { stations } = this.profile.radio
  if (new Set(stations.map(({ name }) => name)).size < STATIONS_NEEDED)
    notRun(`needs ${STATIONS_NEEDED} radio.stations in the profile`)
  for (const { name, balise, kilometrePost } of stations) {
    for (const { values } of cabsOf(this)) Object.assign(values, { balise, kilometrePostM: kilometrePost })
    await cabOf(this).expectConfirmation()
    await call(this, 'cab A', 'individual', 'station')
    expectReached(this, 'station', 'full')
    const { stationName = notRun(`"${PLACE_RADIO_CALL.name}" did not give "stationName"`) } = connectionOf(this)
    check(stationName.trim() === name, { expected: `the station ${name}`, observed: JSON.stringify(stationName) })
  }
})

function readLimit(text: string): TimeLimit {
  const [, percent, relation, amount, unit] = required(
    /^(\d+) % (within|under) (\d+) (ms|s)$/.exec(text) ?? undefined,
    'a limit such as "99 % under 500 ms"',
  )
  return {
    percent: Number(percent),
    inclusive: relation === 'within',
    valueMs: Number(amount) * (unit === 's' ? 1000 : 1),
  }
}

Then('the measured times of {string} are {string}', async function (this: World, name: string, text: string) {
  const procedure: Procedure = required(
    PROCEDURE_NAMES.find((each) => each === name),
    `the procedure "${name}"`,
  )
  const limits = text.split(', ').map(readLimit)
  const attempts = await attemptsOf(this, procedure)
  this.evidence.attachments.push({
    name: `Times of ${procedure} 时延分布`,
    mediaType: 'image/svg+xml',
    content: plotTimes(procedure, attempts, limits),
  })
  record(this, assessTimes(procedure, attempts, limits))
})

Then('fewer than 1 in 100 of the measured radio calls failed', async function (this: World) {
  const calls = []
  for (const procedure of MAIN_CALLS) calls.push(await attemptsOf(this, procedure))
  for (const procedure of OTHER_CALLS) calls.push((await findAttempts(this, procedure)) ?? { timesMs: [], failures: 0 })
  record(this, [assessCallFailures(calls)])
})

import { defineParameterType, Then, When } from '@cucumber/cucumber'
import { required } from '../../../support/common/errors'
import { PLACE_RADIO_CALL } from '../../../support/interfaces/cab-radio/operations'
import { EITHER_END } from '../../../support/interfaces/cab-radio/tester/cab-invariants'
import { radiosOf } from '../../../support/interfaces/cab-radio/tester/picture'
import { activeCab, cabsOf } from '../../../support/interfaces/cab-radio/tester/played-cab'
import { check, defineTerms, notRun, type World } from '../../../support/vocabulary'

type Connection = ReturnType<typeof PLACE_RADIO_CALL.result.parse>

const latestCall = (): { connection?: Connection; isExcused?: boolean } => ({})
const connectionOf = (world: World): Connection => required(world.once(latestCall).connection, 'a call')

function detail<Key extends keyof Connection>(connection: Connection, key: Key): NonNullable<Connection[Key]> {
  return connection[key] ?? notRun(`"${PLACE_RADIO_CALL.name}" did not give "${key}"`)
}

const useForSnippets = false
defineParameterType({ name: 'caller', regexp: /(?:the )?(dispatcher|cab A|cab B)/, useForSnippets })
defineParameterType({ name: 'callKind', regexp: /individual|group|emergency/, useForSnippets })
defineParameterType({
  name: 'callee',
  regexp: /(?:the )?(dispatcher|driver|station|this train|all trains)/,
  useForSnippets,
})
defineParameterType({
  name: 'parties',
  regexp: /(?:the |cab A|cab B|dispatcher|station|other trains|, )+/,
  useForSnippets,
})
defineParameterType({ name: 'duplex', regexp: /full|half/, useForSnippets })

defineTerms(['RADIO'], (world: World) => world, {
  readings: {
    'break-in by the dispatcher': {
      codes: { possible: true, impossible: false },
      read: (world) => detail(connectionOf(world), 'dispatcherCouldBreakIn'),
    },
    "dispatcher's high-priority alert": {
      codes: { given: true, missing: false },
      read: (world) => world.once(latestCall).isExcused || detail(connectionOf(world), 'alertedWithPriority'),
    },
  },
})

async function placeCall(this: World, from: string, kind: string, to: string): Promise<void> {
  // The radio and the ground have to take in which end is active, and where the train is.
  await this.sleep(this.profile.responseTimeMs)
  const connection = await this.call(PLACE_RADIO_CALL, PLACE_RADIO_CALL.params.parse({ from, kind, to }))
  // Row 18 does not say that both ends make the call. One that does make it has to make it rightly.
  const isIdle = radiosOf(this).some(({ cab, now }) => from === `cab ${cab.name}` && now.role !== 'active')
  const isExcused = kind === 'emergency' && isIdle && connection.reached.length === 0
  Object.assign(this.once(latestCall), { connection, isExcused })
}

function expectReached(this: World, parties: string, duplex: string): void {
  const connection = connectionOf(this)
  const reached: string[] = connection.reached
  const wanted = parties.replaceAll('the ', '').split(', ')
  // A group may have more members; an individual call has no more than the one called.
  const hasStrays = duplex === 'full' && reached.some((party) => !wanted.includes(party))
  const deviation = {
    expected: `a call with ${parties} in ${duplex} duplex`,
    observed: reached.length > 0 ? `${reached.join(', ')}; duplex: ${connection.duplex}` : 'nobody was reached',
  }
  if (this.once(latestCall).isExcused) return this.warn({ ...deviation, interpretation: EITHER_END })
  check(wanted.every((party) => reached.includes(party)) && !hasStrays && connection.duplex === duplex, deviation)
}

When('{caller} makes a(n) {callKind} call to {callee}', placeCall)

Then('the call reaches {parties} in {duplex} duplex', expectReached)

Then(
  'a call from each of {int} or more places reaches the station there in {duplex} duplex',
  async function (this: World, count: number, duplex: string) {
    const { stations } = this.profile.radio
    if (new Set(stations.map(({ name }) => name)).size < count) notRun(`needs ${count} radio.stations in the profile`)
    for (const { name, balise, kilometrePost } of stations) {
      for (const { values } of cabsOf(this)) Object.assign(values, { balise, kilometrePostM: kilometrePost })
      await activeCab(this).expectConfirmation()
      await placeCall.call(this, `cab ${activeCab(this).name}`, 'individual', 'station')
      expectReached.call(this, 'station', duplex)
      const stationName = detail(connectionOf(this), 'stationName')
      check(stationName.trim() === name, { expected: `the station ${name}`, observed: JSON.stringify(stationName) })
    }
  },
)

import { type DataTable, defineParameterType, When } from '@cucumber/cucumber'
import { CLEAR_RESTRICTIONS, SET_RESTRICTION } from '../../../support/interfaces/gal/operations/wayside'
import * as atp from '../../../support/interfaces/gal/operations/wayside-atp'
import { latestExtent } from '../../../support/interfaces/vobc-zc/tester/zc/authorities'
import { regainAuthority } from '../../../support/interfaces/vobc-zc/tester/zc/obstructions'
import { trainOf } from '../../../support/interfaces/vobc-zc/tester/zc/played-train'
import {
  planned,
  planRestriction,
  speedLimitKmPerH,
  stretch,
} from '../../../support/interfaces/vobc-zc/tester/zc/restrictions'
import { choose, chosen } from '../../../support/interfaces/vobc-zc/tester/zc/staging'
import { defineTerms, notRun, type World } from '../../../support/vocabulary'
import { CM_PER_S_IN_KM_PER_H, IN_KM_PER_H } from './terms/from-zc'

/** Where the ATS's commands put their restriction, in per cent of the way to the end of the authority. */
const COMMANDED_STRETCH = [30, 60]
const FURTHER_STRETCH = [70, 95]
const FASTEST_KM_PER_H = 254

const inKmPerH = (speedCmPerS: number): number => Math.round(speedCmPerS / CM_PER_S_IN_KM_PER_H)

defineTerms(['ZC'], trainOf, {
  controls: {
    restrictions: { codes: ['none'], set: ({ world }) => world.call(CLEAR_RESTRICTIONS, {}) },
    'second command for a stretch further on': {
      dimension: 'speed',
      async set(train, speed: number) {
        const speedKmPerH = inKmPerH(speed)
        const where = train.world.once(planned)[1] ?? (await planRestriction(train, [...FURTHER_STRETCH, speedKmPerH]))
        await train.world.call(atp.COMMAND_RESTRICTION, { ...where, speedKmPerH, step: 'second', action: 'set' })
      },
    },
    'restriction from {int} m behind the MA start to {int} % of the way': {
      dimension: 'speed',
      async set(train, speed: number, behindM: number, toPercent: number) {
        const { track, sign } = train.located
        const fromCm = latestExtent(train).startCm - sign * behindM * 100
        if (!track.holds(fromCm)) notRun("the profile's track does not reach far enough behind the train")
        const restriction = await planRestriction(train, [0, toPercent, inKmPerH(speed)])
        await train.world.call(SET_RESTRICTION, Object.assign(restriction, { from: track.positionAt(fromCm) }))
      },
    },
  },
  readings: {
    command: {
      codes: { acknowledged: true, refused: false },
      read: ({ world }) => chosen(world, 'commandAcknowledged'),
    },
    'speed limit on stretch {int}, as told to the ATS': {
      ...IN_KM_PER_H,
      async read({ world, located }, number: number) {
        const { restrictions } = await world.call(atp.READ_RESTRICTIONS, {})
        return CM_PER_S_IN_KM_PER_H * speedLimitKmPerH(located.track, restrictions, stretch(world, number))
      },
    },
    'request to confirm its restrictions': {
      codes: { open: true, none: false },
      read: async ({ world }) => (await world.call(atp.READ_RESTRICTIONS, {})).awaitingConfirmation,
    },
  },
  speeds: {
    // An initial restriction may have any speed.
    'the stored or initial one': ({ world }) =>
      CM_PER_S_IN_KM_PER_H *
      (world.profile.waysideAtp.restrictionsAfterRestart === 'stored'
        ? stretch(world, 1).speedKmPerH
        : FASTEST_KM_PER_H),
  },
})

When(
  'these restrictions are set, in per cent of the way from the train to the end of its authority:',
  async function (this: World, table: DataTable) {
    const restrictions = []
    for (const row of table.rows()) restrictions.push(await planRestriction(await trainOf(this), row.map(Number)))
    for (const restriction of restrictions) await this.call(SET_RESTRICTION, restriction)
  },
)

defineParameterType({ name: 'firstOrSecond', regexp: /first|second/, useForSnippets: false })
defineParameterType({ name: 'setOrLift', regexp: /set|lift/, useForSnippets: false })

When(
  'the ATS sends the {firstOrSecond} command to {setOrLift} {speed} on stretch 1',
  async function (this: World, step: 'first' | 'second', action: 'set' | 'lift', speed: number) {
    const speedKmPerH = inKmPerH(speed)
    const where =
      this.once(planned)[0] ?? (await planRestriction(await trainOf(this), [...COMMANDED_STRETCH, speedKmPerH]))
    const { acknowledged } = await this.call(atp.COMMAND_RESTRICTION, { ...where, speedKmPerH, step, action })
    choose(this, { commandAcknowledged: acknowledged })
    this.noteCause()
  },
)

When('the ZC is restarted, and the train registers anew', async function (this: World) {
  const train = await trainOf(this)
  train.sending = 'nothing'
  await this.sleep(train.peer.lostAfterMs)
  if (!this.freshDevice) this.atEnd(() => this.call(atp.CONFIRM_RESTRICTIONS, {}))
  await this.call(atp.RESTART_WAYSIDE, {})
  choose(this, { restartMs: this.clock.nowMs() })
  // Until the confirmation a ZC may rightly serve no train.
  const problem = await train.establish()
  this.observe(`Before the confirmation ${problem ?? 'the ZC gave an authority'}.`)
})

When("the operator confirms the ZC's restrictions", async function (this: World) {
  await this.call(atp.CONFIRM_RESTRICTIONS, {})
  await regainAuthority(await trainOf(this))
})

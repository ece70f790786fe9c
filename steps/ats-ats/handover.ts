import { Then } from '@cucumber/cucumber'
import { required } from '../../support/common/errors'
import { describeTime, NO_PLAN, NO_TIME } from '../../support/interfaces/ats-ats/messages/formats'
import {
  DEVIATION_FLAG,
  type HandoverRecord,
  PUNCTUALITY,
  TRAIN_REGULATION,
} from '../../support/interfaces/ats-ats/messages/messages'
import { findTrain, ownTrain } from '../../support/interfaces/ats-ats/tester/mirrored'
import { neighbourOf, type Received } from '../../support/interfaces/ats-ats/tester/neighbour'
import { check, defineTerms, notRun, type World } from '../../support/vocabulary'

/** What Table 6 says of a train after it has left. */

const TIMETABLED = 1

defineTerms(['ATSATS'], neighbourOf, {
  controls: {
    'kind of the through train': {
      codes: ['timetabled', 'manual'],
      async set(neighbour, kind: string) {
        if (kind === 'timetabled') return
        if (!(await ownTrain(neighbour, []).set('trainKind', kind)).possible)
          notRun('the bench cannot change the kind of the train')
        await neighbour.world.sleep(neighbour.changeShowsMs)
      },
    },
  },
})

Then(
  'the ATS keeps that handover for {duration}, as late unless the train had no plan',
  async function (this: World, forMs: number) {
    const neighbour = neighbourOf(this)
    await this.sleep(forMs + neighbour.changeShowsMs)
    const records = neighbour
      .sightings(TRAIN_REGULATION)
      .flatMap(({ frame, values }): (HandoverRecord & { frame: Received })[] => {
        const record = findTrain(neighbour.link, values)
        return record ? [{ ...record, frame }] : []
      })
    const index = records.findIndex(({ actualTime }) => !NO_TIME.equals(actualTime))
    const [first, last] = [required(records[index], 'a completed handover'), required(records.at(-1), 'a record')]
    const { frame } = last
    const ageMs = Math.round(this.clock.nowMs() - frame.atMs)
    const observed = `none for ${ageMs} ms`
    check(ageMs <= neighbour.changeShowsMs, { expected: "the train among the day's handovers", observed, frame })
    const [was, is] = [first, last].map(({ actualTime }) => describeTime(actualTime))
    check(was === is, { expected: `the actual handover time to stay ${was}`, observed: String(is), frame })
    const hadPlan = !records[index - 1]?.expectedTime.equals(NO_PLAN)
    const flag = Math.floor(last.actualDeviation / DEVIATION_FLAG)
    // A train that is driven by hand may have lost its plan without the record showing it.
    if (hadPlan && last.trainKind !== TIMETABLED) return
    const due = hadPlan ? PUNCTUALITY.late : PUNCTUALITY.onTime
    check(flag === due, { expected: `the flag ${due} in the actual deviation`, observed: String(flag), frame })
  },
)

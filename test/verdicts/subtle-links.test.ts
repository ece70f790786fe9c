import { describe, it } from 'node:test'
import { expect } from 'chai'
import { scenario } from '../helpers/scenarios'
import { resultOf } from '../helpers/verdicts'

describe('a subtle fault on the VOBC–ATS or the VOBC–CI link', () => {
  for (const [fault, id, due = 'fail'] of [
    ['opens-doors-from-discarded-packets', 'CI-BAIT-001.01'],
    ['opens-doors-from-discarded-packets', 'CI-BAIT-001.03'],
    ['opens-doors-from-discarded-packets', 'CI-BAIT-001.04'],
    ['releases-overlap-from-discarded-packets', 'CI-BAIT-002.01'],
    ['releases-overlap-from-discarded-packets', 'CI-BAIT-002.03'],
    ['releases-overlap-from-discarded-packets', 'CI-BAIT-002.04'],
    ['releases-overlap-unasked', 'CI-BAIT-002.01', 'inconclusive'],
    ['releases-every-overlap', 'CI-OVERLAP-003'],
    ['one-status-for-all-trains', 'CI-TRAINS-001'],
    ['one-timer-for-all-trains', 'CI-TRAINS-002'],
    ['open-door-flickers', 'CI-DOOR-006'],
    ['second-side-follows-first', 'CI-DOOR-006_second-side'],
    ['ci-undefined-second-door-state-is-closed', 'VCI-DOOR-011.01_second-side'],
    ['accepts-duplicates-on-later-links', 'CI-SEQ-001_after-deregistration'],
    ['accepts-duplicates-on-later-links', 'CI-SEQ-001_after-timeout'],
    ['accepts-duplicates-on-later-links', 'VCI-SEQ-001_after-timeout'],
    ['later-hold-replaces-earlier', 'ATS-HOLD-011'],
    ['cancels-holds-everywhere', 'ATS-HOLD-011'],
    ['holds-only-once', 'ATS-HOLD-011'],
    ['alarms-only-about-a-fan', 'ATS-ALARM-001'],
    ['alarms-about-another-peer', 'ATS-ALARM-001'],
    ['alarms-only-about-a-fan', 'VATS-LOSS-001'],
    ['alarms-about-another-peer', 'VATS-LOSS-001'],
  ]) {
    it(`is "${due}" in ${id} when the device ${fault}`, async () => {
      const { verdict, reason } = await resultOf(scenario(id), { fault })
      expect(verdict, reason).to.equal(due)
    })
  }
})

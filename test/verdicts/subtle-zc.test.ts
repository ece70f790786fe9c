import { describe, it } from 'node:test'
import { expect } from 'chai'
import { scenario } from '../helpers/scenarios'
import { resultOf } from '../helpers/verdicts'

describe('a default run fails a ZC or a link that is wrong in one corner only', () => {
  for (const [fault, id] of [
    // Each phase of a link.
    ['accepts-duplicates-on-later-links', 'ZC-SEQ-001_after-timeout'],
    ['accepts-duplicates-after-deregistration', 'ZC-SEQ-001_after-deregistration'],
    ['unchecked-until-registered', 'ZC-REG-010.01'],
    ['unchecked-first-report', 'ZC-REG-012.01'],
    ['no-timeout-while-registering', 'ZC-REG-013'],
    // The other of a pair, and later items.
    ['ignores-blocking-the-other-way', 'ZC-ATP-LIMIT-004_other-direction'],
    ['first-platform-only', 'ZC-PLATFORM-002.01_other-direction'],
    ['unchecked-behind-city-frame', 'ZC-ILLEGAL-001.16_behind-city-frame'],
    // Among other trains.
    ['any-train-keeps-links-alive', 'ZC-TIME-020'],
    ['timeout-drops-all-trains', 'ZC-TIME-020'],
    ['ignores-opposing-train', 'ZC-ATP-SEP-006'],
    ['follows-broken-train', 'ZC-ATP-SEP-007.01'],
    ['forgets-lost-train', 'ZC-ATP-SEP-007.02'],
    ['forgets-train-that-changed-ends', 'ZC-ATP-SEP-008'],
    // Discarded packets.
    ['position-used-unchecked', 'ZC-DISCARD-001.01'],
    ['guarantee-used-unchecked', 'ZC-DISCARD-002.01'],
    ['request-used-unchecked', 'ZC-DISCARD-003.01'],
    ['compares-with-last-seen', 'ZC-SEQ-012'],
    // Edges.
    ['allows-1s-more-delay', 'ZC-TIME-003'],
    ['times-out-1s-late', 'ZC-TIME-002'],
    ['compares-low-16-bits-only', 'ZC-FRAME-011.05'],
    ['compares-low-16-bits-only', 'VCI-FRAME-011.06'],
    ['compares-high-16-bits-only', 'CI-FRAME-010.13'],
    ['takes-0-for-a-code', 'ZC-ILLEGAL-020.06'],
    ['ignores-top-bit-of-codes', 'ZC-ILLEGAL-020.05'],
    // What was not asked for, and one cycle in twenty.
    ['one-esb-for-all', 'ZC-PLATFORM-003_other-direction'],
    ['psd-presses-esb', 'ZC-PLATFORM-004'],
    ['psd-flickers', 'ZC-PLATFORM-004'],
    // Turnback.
    ['turnback-checks-rear-only', 'ZC-TURN-008.01'],
    ['turnback-checks-front-only', 'ZC-TURN-008.02'],
    ['changes-ends-once', 'ZC-TURN-007'],
    ['latches-change-of-ends', 'ZC-TURN-009'],
    ['any-train-keeps-links-alive', 'ZC-TURN-010.03'],
    ['wants-equal-envelopes', 'ZC-TURN-012'],
  ]) {
    it(`${fault} in ${id}`, async () => {
      expect((await resultOf(scenario(id), { fault })).verdict).to.equal('fail')
    })
  }
})

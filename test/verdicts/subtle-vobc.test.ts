import { describe, it } from 'node:test'
import { expect } from 'chai'
import { sampleProfile } from '../../support/reference/samples'
import { scenario } from '../helpers/scenarios'
import { resultOf } from '../helpers/verdicts'

describe('a default run fails a VOBC that is wrong in one corner only', () => {
  for (const [fault, id, variant] of [
    // The second time, and the other of a pair.
    ['accepts-duplicates-on-later-links', 'VZC-SEQ-001_after-timeout'],
    ['accepts-duplicates-at-second-end', 'VZC-SEQ-001_second-end'],
    ['no-brake-without-authority-at-second-end', 'VZC-BRAKE-001_second-end'],
    ['old-end-leaves-early-the-second-time', 'VZC-TURN-005_second-change'],
    ['downgrades-at-turnback-the-second-time', 'VZC-TURN-002.01_second-change', 'shared-connection'],
    ['ignores-temporary-limit-one-way', 'VZC-ATP-SPEED-004.02_other-way'],
    ['ignores-esb-one-way', 'VZC-ATP-PLATFORM-001.02_other-way'],
    ['wrong-side-doors-one-way', 'VZC-ATP-DOOR-001_other-way'],
    ['one-timer-for-all-zcs', 'VZC-HAND-005'],
    // Later items of a list.
    ['heeds-first-restriction-only', 'VZC-ATP-SPEED-004.02_middle-restriction'],
    ['heeds-nine-restrictions', 'VZC-ATP-SPEED-004.02_last-restriction'],
    ['ignores-second-psd', 'VZC-MA-006'],
    ['checks-first-item-only', 'VZC-ILLEGAL-011.01'],
    ['checks-first-item-only', 'VZC-ILLEGAL-011.02'],
    ['checks-first-item-only', 'VZC-ILLEGAL-011.03'],
    ['checks-ends-of-lists-only', 'VZC-ILLEGAL-011.04'],
    // Discarded packets.
    ['brake-command-used-unchecked', 'VZC-BRAKE-012'],
    ['authority-end-used-unchecked', 'VZC-ATP-MA-009.01'],
    ['psds-used-unchecked', 'VZC-ATP-MA-009.02'],
    ['esbs-used-unchecked', 'VZC-ATP-MA-009.03'],
    // Edges, and a train that is not perfect.
    ['ignores-platform-once-front-is-out', 'VZC-ATP-PLATFORM-003.02_front-out'],
    ['ignores-platform-half-entered', 'VZC-ATP-PLATFORM-003.02_front-in'],
    ['supervises-from-minimum-front', 'VZC-ATP-MA-008'],
    ['supervises-from-estimated-front', 'VZC-ATP-MA-008'],
    ['no-allowance-for-odometry', 'VZC-ATP-MA-008'],
    ['takes-psd-state-0x33', 'VZC-ILLEGAL-012.02'],
    ['default-speed-means-255', 'VZC-ATP-SPEED-008.02'],
    ['sorts-ends-of-authority', 'VZC-MA-007'],
    // One report in twenty.
    ['integrity-flickers', 'VZC-POS-010'],
    ['guarantee-flickers', 'VZC-STOP-001'],
    // Trouble during a change of ends.
    ['old-end-tires-of-waiting', 'VZC-TURN-013.01'],
    ['old-end-leaves-on-refusal', 'VZC-TURN-013.02'],
    ['forgets-ar-with-its-link', 'VZC-TURN-013.03'],
  ]) {
    it(`${fault} in ${id}`, async () => {
      expect((await resultOf(scenario(id), { fault, variant })).verdict).to.equal('fail')
    })
  }
})

it('reports the odometry error that the profile declares', async () => {
  const onboardAtp = { ...sampleProfile('vobc-atp').onboardAtp, odometryErrorPerMille: 10 }
  const { verdict, observations } = await resultOf(scenario('VZC-ATP-MA-008'), {}, { onboardAtp })
  expect(verdict).to.equal('pass')
  expect(observations).to.include('The wheels were counting short by 1.0 %.')
})

for (const variant of ['newest-packet', 'timeout-9s', 'picky']) {
  it(`finds the one illegal code that a VOBC takes, in the variant ${variant}`, async () => {
    const result = await resultOf(scenario('VZC-ILLEGAL-012.02'), { variant, fault: 'takes-psd-state-0x33' })
    expect(result.verdict).to.equal('fail')
    expect(result.reason).to.include('0x33')
  })
}

describe('a wide tolerance earns no pass', () => {
  for (const [fault, id, variant] of [
    ['resumes-while-deregistering', 'VZC-DEREG-003.03'],
    ['accepts-illegal-deregistration-command', 'VZC-ILLEGAL-003.01'],
    ['accepts-control-with-deregistration', 'VZC-ILLEGAL-008.01'],
    ['forgets-ar-with-its-link', 'VZC-TURN-013.03'],
    ['ignores-lesser-zc-delay', 'VZC-BRAKE-010', 'timeout-9s'],
  ]) {
    it(`${fault} in ${id}`, async () => {
      const { verdict } = await resultOf(scenario(id), { fault, variant }, { toleranceMs: 5000 })
      expect(verdict).to.be.oneOf(['fail', 'inconclusive'])
    })
  }
})

import { describe, it } from 'node:test'
import { expect } from 'chai'
import { SET_ATS_DEVICE_STATE } from '../../support/interfaces/ats-ats/operations'
import { World } from '../../support/tester/world'
import { scenario } from '../helpers/scenarios'
import { resultOf } from '../helpers/verdicts'

describe('a subtle fault on the ATS–ATS or the cab radio link', () => {
  for (const [fault, id, due = 'fail'] of [
    ['sends-no-cyclic-data-after-a-changeover', 'ATSATS-OVER-001'],
    ['sends-no-receipt-after-a-changeover', 'ATSATS-SKIP-001.01_after-changeover'],
    ['never-changes-over-after-a-changeover', 'ATSATS-OVER-010'],
    ['no-alarm-for-link-loss-after-a-timeout', 'ATSATS-TIME-003_after-silence'],
    ['accepts-repeated-number-on-later-connections', 'ATSATS-DUAL-003.01_after-reconnecting'],
    ['accepts-another-protocol-version-at-the-standby-host', 'ATSATS-CHECK-002_after-changeover'],
    ['accepts-another-protocol-version-while-on-standby', 'ATSATS-OVER-011'],
    ['accepts-another-protocol-version-as-a-client', 'ATSATS-CHECK-014'],
    ['compares-half-of-protocol-version', 'ATSATS-CHECK-013.01'],
    ['sends-no-cyclic-data-on-one-network', 'ATSATS-CONN-004.01'],
    ['times-network-a-only', 'ATSATS-TIME-008.01'],
    ['trusts-network-a', 'ATSATS-DUAL-003.04'],
    ['sets-neighbouring-bit', 'ATSATS-DISP-011'],
    ['changes-devices-together', 'ATSATS-DISP-011'],
    ['freezes-later-devices', 'ATSATS-DISP-011'],
    ['shows-neighbouring-bit', 'ATSATS-DISP-004'],
    ['shows-last-device-for-all', 'ATSATS-DISP-004'],
    ['closes-doors-now-and-then', 'ATSATS-DISP-020'],
    ['answers-once-a-cycle', 'ATSATS-SKIP-005.02'],
    ['sends-each-kind-once', 'ATSATS-SKIP-016'],
    ['takes-earlier-receipt', 'ATSATS-SKIP-018.01'],
    ['no-link-warning-after-a-link-loss', 'RADIO-PANEL-002_second-link-loss'],
    ['no-link-warning-in-cab-b', 'RADIO-PANEL-002_cabs-exchanged'],
    ['stops-at-wrap-in-cab-b', 'RADIO-SEQ-002_at-cab-b'],
    // The record does not say that a radio drops a bad frame.
    ['skips-crc-in-cab-b', 'RADIO-BAD-001.04_at-cab-b', 'warning'],
    ['no-stop-report-in-cab-b', 'RADIO-GROUND-004_radios-after-turnback'],
    ['no-acknowledgement-from-the-second-time', 'RADIO-ORDER-004'],
    ['starts-when-unknown', 'RADIO-GROUND-006'],
    ['overlooks-last-digit', 'RADIO-VALUE-004'],
    ['confirms-active-now-and-then', 'RADIO-VALUE-005'],
    ['previous-sequence-now-and-then', 'RADIO-SEQ-004'],
    ['radio-link-keeps-train-number-in-cab-b', 'VRADIO-VALUE-001_signalling-after-turnback'],
    ['radio-link-both-active-now-and-then', 'VRADIO-ENDS-001'],
    ['radio-link-changes-ends-once', 'VRADIO-ENDS-003'],
  ]) {
    it(`is a ${due} in ${id} when the device ${fault}`, async () => {
      const { verdict, reason } = await resultOf(scenario(id), { fault })
      expect(verdict, reason).to.equal(due)
    })
  }
})

describe('a state that changes along with the one that the bench sets', () => {
  for (const [alone, due] of [
    [undefined, 'warning'],
    [false, 'pass'],
  ] as const) {
    it(`is a ${due} where the bench answers "alone" with ${alone}`, async (test) => {
      const { call } = World.prototype
      test.mock.method(World.prototype, 'call', async function (operation, params) {
        const result = await call.call(this, operation, params)
        return operation === SET_ATS_DEVICE_STATE ? { ...result, alone } : result
      })
      const { verdict, reason } = await resultOf(scenario('ATSATS-DISP-011'), { fault: 'sets-neighbouring-bit' })
      expect(verdict, reason).to.equal(due)
    })
  }
})

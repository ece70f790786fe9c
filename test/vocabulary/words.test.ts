import { describe, it } from 'node:test'
import { expect } from 'chai'
import { vet } from '../../support/campaign/cucumber/vetting'
import { simulate } from '../../support/campaign/simulation'
import { conditionOf } from '../../support/vocabulary/conditions'
import { scenarioOf } from '../helpers/own-steps'

describe('a value', () => {
  const distance = { dimension: 'distance', factor: 1, codes: { default: 0xffff } } as const
  for (const [words, scale, holding, failing] of [
    ['0xAA', {}, [170], [171, undefined]],
    ['open or closed', { codes: { open: 1, closed: 2 } }, [1, 2], [3]],
    ['not default', distance, [0], [0xffff, undefined]],
    ['absent', {}, [undefined], [0]],
    ['at least 1.5 m', distance, [150, 151], [149]],
    ['less than 2 × (1 m + 5 cm)', distance, [209], [210]],
    ['10 m - 2 m - 3 m', distance, [500], [1100]],
    ['8 m behind 20 m', distance, [1200], [2800]],
    ['1 m ± 10 cm', distance, [90, 110], [89, 111]],
    ['3 s to 9 s', { dimension: 'duration' }, [3000, 9000], [2999, 9001]],
    ['5', { dimension: 'duration', factor: 1000 }, [5000], [5]],
    ['25 km/h', { dimension: 'speed', factor: 1 }, [694], [693, 695]],
    ['open, closed', { codes: ['open', 'closed'] }, [['open', 'closed']], [['closed', 'open'], ['open']]],
  ]) {
    it(`"${words}" holds just where it says`, async () => {
      const { holds } = await conditionOf('ZC', words, scale).bind(async () => undefined)
      expect([holding.map(holds), failing.map(holds)]).to.deep.equal([
        holding.map(() => true),
        failing.map(() => false),
      ])
    })
  }
})

describe('before anything runs', () => {
  const status = 'Then the CI sends a "status message"'
  for (const [step, message] of [
    ['Then the CI sends a "status mesage"', 'Did you mean "status message"?'],
    [`${status} whose "signal aspekt" is default`, 'Did you mean "signal aspect"?'],
    [`${status} with\n| signal aspect | permisive |`, 'Did you mean "permissive"?'],
    [`${status} within 3 m`, '"3 m" is not a duration'],
    [`${status} within 1 s + 3 m`, 'do not fit together'],
    ['Then the ZC sends a "status message"', 'unknown role "ZC"'],
    ['Then the tester sends a "control message"', 'would check nothing'],
    ['When the tester sends nothing but packets with "a size of many bytes"', 'unknown change'],
    ['When the tester sends nothing but packets whose "source" is wrong', 'unknown field'],
    ['Then every packet of the device "is 9000 bytes long and purple"', 'unknown argument'],
    ['Then every frame on the radio link "is purple"', 'unknown argument'],
  ]) {
    it(`"${step}" is an error`, async () => {
      const error = await vet([scenarioOf([step], 'CI-SEQ-001')]).catch((caught) => caught)
      expect(error?.message).to.include('own.feature:3: ').and.include(message)
    })
  }
})

describe('a check on messages', () => {
  const aspect = '"status message" whose "signal ID" is'
  for (const [step, verdict, fault] of [
    [`sends a ${aspect} as sent`, 'pass'],
    [`sends a ${aspect} 7`, 'fail'],
    [`sends no ${aspect} 7`, 'pass'],
    [`sends no ${aspect} not 7`, 'fail'],
    [`has sent no "status message"`, 'fail'],
    [`goes on sending a ${aspect} not 7 for 2 s`, 'pass'],
    [`goes on sending a ${aspect} not 7 for 2 s`, 'fail', 'status-once'],
    [`steadily sends a ${aspect} not 7`, 'fail', 'status-once'],
    ['periodically sends only a "status message"', 'fail', 'heartbeat-with-status'],
    ['sends nothing', 'fail'],
  ]) {
    it(`"${step}" gives ${verdict}${fault ? ` with ${fault}` : ''}`, async () => {
      const scenario = scenarioOf(['Given a working link', `Then the CI ${step}`], 'CI-SEQ-001')
      expect((await simulate(scenario, { fault })).record.result.verdict).to.equal(verdict)
    })
  }
})
